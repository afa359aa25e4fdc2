"""Whole beams against published examples and separate calculations."""

import pytest

import cbeam_gui
from cbeam_gui.engine.inputs import Zone
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.verification import trials
from cbeam_gui.verification.cases import CASES, FOLDER


@pytest.mark.parametrize("case", CASES, ids=lambda case: case.name)
def test_case(case):
    trial = trials.run(case)
    assert trial.fault is None
    assert [each for each in trial.comparisons if not each.agrees] == []
    assert trial.agrees
    published = any(each.origin is trials.ValueOrigin.PUBLISHED for each in trial.comparisons)
    assert published == bool(case.source)


def test_every_file_belongs_to_a_case():
    used = {path for case in CASES for path in (case.project_file, case.reference_file)}
    assert set(FOLDER.iterdir()) == used


def test_elastic_resistance_of_the_propped_beam_of_example_2_10():
    beam = cbeam_gui.open_project(FOLDER / "unpropped-deflection.cbeam").beams[0]
    beam = put(put(beam, ("options", "resistance"), "elastic"), ("construction", "props"), "full")
    beam = put(beam, ("studs", "zones"), (Zone(spacing_mm=250.0),))
    assert cbeam_gui.check(beam).values["M_Rd_knm"] == pytest.approx(212, rel=0.005)
