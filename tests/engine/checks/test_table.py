"""The table of checks: its rows, its order, and the list of what it leaves unchecked."""

import pkgutil
from pathlib import Path

import pytest
from beams import BARS, beam, checked, random_beam

from cbeam_gui.engine import checks
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.input_records import input_records
from cbeam_gui.engine.calculation.run import calculate
from cbeam_gui.engine.checks import subjects
from cbeam_gui.engine.checks.rows import Check, Report
from cbeam_gui.engine.checks.table import CHECKS, TABLE, not_checked
from cbeam_gui.engine.geometry.stud_rows import StudLayout
from cbeam_gui.engine.stages.chapters import ULTIMATE
from cbeam_gui.engine.stages.conditions import always, bare
from cbeam_gui.engine.stages.connection import Connection
from cbeam_gui.engine.stages.loads import Loading
from cbeam_gui.engine.stages.steel import SteelBeam
from cbeam_gui.engine.stages.table import STAGES, inputs_of
from cbeam_gui.engine.working.text import Text
from cbeam_gui.engine.working.units import ONE
from cbeam_gui.engine.working.work import OutsideScope, Work

EDGE = {"to": "edge", "distance_m": 0.3}


def stocky_web(w: Work, steel: SteelBeam) -> None:
    w.part(Text("Web"))
    w.check(Text("Web"), "", ("h/t_w", "40"), steel.steel.h / 8.6, 40, ONE, advice=Text("Web"))


def refuse(w: Work, steel: SteelBeam) -> None:
    raise OutsideScope(Text("Web"))


def row(run=stocky_web, needs=(SteelBeam,), applies=always):
    return Check(id="web", chapter=ULTIMATE, needs=needs, applies=applies, run=run)


def test_a_row_works_only_the_stages_that_it_needs():
    stages = calculate(input_records(beam()), rows=[row()])
    assert stages.greatest_utilisation == pytest.approx(400 / 8.6 / 40)
    assert stages[SteelBeam].f_y == 355
    assert stages.get(Loading) is None


def test_a_row_is_left_out_where_it_does_not_apply():
    assert not calculate(input_records(beam()), rows=[row(applies=bare)]).worked


def test_a_refusal_ends_the_pass():
    stages = calculate(input_records(beam()), rows=[row(refuse), row()])
    assert stages.stopped is not None
    assert stages.greatest_utilisation == 0


def test_a_row_must_name_what_its_function_takes():
    with pytest.raises(TypeError, match="stocky_web"):
        row(needs=(Loading,))


def test_every_record_comes_from_the_inputs_or_from_a_stage():
    steps = [*STAGES.values(), *(each for each in TABLE if isinstance(each, Report))]
    needed = {record for step in steps for record in step.records}
    assert needed <= {*STAGES, *input_records(beam())}
    assert set(STAGES) <= needed | set(TABLE)


def test_every_file_of_checks_has_a_row():
    files = {each.name for each in pkgutil.iter_modules(checks.__path__)}
    used = {each.run.__module__.rpartition(".")[2] for each in CHECKS}
    assert files - used == {"rows", "subjects", "table"}


def test_the_construction_stage_reads_no_studs_but_bending_does():
    reads_studs = {each.id for each in CHECKS if StudLayout in inputs_of(each)}
    assert "bending" in reads_studs
    assert not reads_studs & {"construction_bending", "construction_buckling", "shear"}
    assert StudLayout in inputs_of(STAGES[Connection])


def test_a_covered_beam_gets_every_check_that_applies_and_needs_no_special_case():
    ids = {each.id for each in checked(spans_m=[8, 8], slab__support_bars=BARS).checks}
    assert {"hogging_bending", "hogging_buckling", "cracking", "bending", "shear"} <= ids


@pytest.mark.parametrize("seed", range(30))
def test_each_result_comes_from_a_row_that_applies(seed):
    found = check(random_beam(seed))
    assert {each.id for each in found.checks} <= {
        each.id for each in CHECKS if each.applies(found.beam)
    }


def test_the_manual_lists_every_id():
    manual = (Path(__file__).parents[3] / "docs" / "json.md").read_text("utf-8")
    assert [each.id for each in CHECKS if f"`{each.id}`" not in manual] == []


@pytest.mark.parametrize(
    ("subject", "listed", "unlisted"),
    [
        (subjects.CLADDING, {"left": EDGE}, {}),
        (
            subjects.CLADDING,
            {"left": EDGE},
            {"left": EDGE, "options__limits": {"after_hardening_mm": 20}},
        ),
        (subjects.PROPS, {"construction__props": 1}, {}),
        (subjects.PLANE_ROUND_STUDS, {"slab__deck__ribs": "parallel"}, {}),
    ],
)
def test_a_subject_is_listed_where_it_concerns_the_beam_and_no_check_covers_it(
    subject, listed, unlisted
):
    assert subject.text in [note.text for note in not_checked(beam(**listed))]
    assert subject.text not in [note.text for note in not_checked(beam(**unlisted))]
