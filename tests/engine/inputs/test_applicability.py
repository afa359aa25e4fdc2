"""An input that does not apply has no bearing on the result."""

import random

import pytest
from beams import beam, random_beam
from msgspec.structs import replace
from scrambling import scrambled

from cbeam_gui.engine.annexes.table import ANNEXES
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.report import result_json
from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import Beam, Opening, Vibration
from cbeam_gui.engine.inputs.applicability import in_form, in_use, set_but_unused
from cbeam_gui.engine.inputs.spec import fields, put


def figures(checked):
    (found,) = result_json([check(checked)])["beams"]
    return found


@pytest.mark.parametrize("seed", range(120))
def test_the_beam_in_use_gives_the_same_numbers(seed):
    raw = random_beam(seed)
    if seed % 5 == 0:
        raw = put(raw, ("studs", "zones"), ())
    if seed % 3 == 0 and raw.simple:
        raw = replace(raw, vibration=Vibration())
    raw = scrambled(raw, random.Random(seed))
    used = in_use(raw)
    assert not beam_problems(used) and in_use(used) is used
    expected, found = figures(raw), figures(used)
    if any(set_but_unused(raw)):
        found["notes"] = expected["notes"]
    assert found == expected


def test_only_what_does_not_apply_is_reset():
    plain = beam(options__creep="staged", options__humidity_percent=80)
    assert in_use(plain) is plain
    swiss = replace(plain, code="SIA")
    assert in_use(swiss) == beam(code="SIA") and in_use(swiss).slab is swiss.slab


def test_the_items_of_a_list_are_reset_too():
    circle = Opening(shape="circular", at_m=3.0, depth_mm=200.0)
    odd = replace(beam(), openings=(circle, replace(circle, length_mm=300.0)))
    assert in_use(odd).openings == (circle, circle)


def test_an_input_that_earns_a_note_stays_in_the_form_while_it_is_set():
    path, swiss = ("options", "combination"), beam(code="SIA")
    assert not in_form(swiss, path) and not list(set_but_unused(swiss))
    swiss = put(swiss, path, "6.10ab")
    assert in_form(swiss, path) and [each for each, _ in set_but_unused(swiss)] == [path]


def test_the_codes_on_offer_are_the_annexes():
    assert list(fields(Beam)["code"].spec.choices) == list(ANNEXES)
