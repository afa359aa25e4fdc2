"""Stages are reused after an edit, and the result is that of a cold check."""

import random

import pytest
from beams import BARS, beam, random_beam, rows
from msgspec.structs import replace

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.report import result_json
from cbeam_gui.engine.calculation.result import Result
from cbeam_gui.engine.inputs import Beam
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.stages.global_analysis import GlobalAnalysis
from cbeam_gui.engine.stages.spans import SpanResistances
from cbeam_gui.engine.stages.steel import SteelBeam
from cbeam_gui.engine.stages.u_frame import UFrame

THREE_SPANS = {"spans_m": [8, 8, 8], "slab__support_bars": BARS}
GROUPS = ("studs", "slab", "section", "construction", "options")


def everything(result: Result):
    working = [(str(part.title), len(part.lines)) for part in result.parts]
    return result_json([result]), working


def test_a_change_of_studs_keeps_the_analysis():
    before = check(beam(**THREE_SPANS))
    after = check(beam(**THREE_SPANS, studs__zones=rows(300)), earlier=before)
    for kept in (SteelBeam, UFrame, GlobalAnalysis):
        assert after.stages[kept] is before.stages[kept]
    assert after.stages[SpanResistances] is not before.stages[SpanResistances]


def test_a_change_of_load_keeps_the_steel():
    before = check(beam())
    after = check(beam(loads=[{"action": "imposed", "kn_m2": 5}]), earlier=before)
    assert after.stages[SteelBeam] is before.stages[SteelBeam]
    assert after.stages[GlobalAnalysis] is not before.stages[GlobalAnalysis]


def single_edits(first: Beam, other: Beam):
    """``first``, with each input in turn as ``other`` has it."""
    for name in Beam.__struct_fields__:
        ours, theirs = getattr(first, name), getattr(other, name)
        if name in GROUPS:
            for key in ours.__struct_fields__:
                if getattr(ours, key) != getattr(theirs, key):
                    yield put(first, (name, key), getattr(theirs, key))
        elif ours != theirs:
            yield replace(first, **{name: theirs})


@pytest.mark.parametrize("seed", range(25))
def test_any_edit_gives_the_result_of_a_cold_check(seed):
    first = random_beam(seed)
    edits = list(single_edits(first, random_beam(seed + 1000)))
    random.Random(seed).shuffle(edits)
    earlier, compared = check(first), 0
    as_it_was = everything(earlier)
    for edited in edits[:14]:
        try:
            cold = check(edited)
        except InputError:
            continue
        assert everything(check(edited, earlier=earlier)) == everything(cold)
        compared += 1
    assert compared >= 4
    assert everything(earlier) == as_it_was
