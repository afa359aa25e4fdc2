"""Sizing chooses a cellular beam's parents and depth."""

import pytest
from beams import notes
from cellular import CELLS, cellular_beam
from msgspec.structs import replace

from cbeam_gui import Project, Sizing, check, new_beam, open_project
from cbeam_gui.engine.sizing import choices
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.engine.sizing.job import size_floor, size_job
from cbeam_gui.engine.sizing.search import Search
from cbeam_gui.engine.sizing.setting import BeamInJob
from cbeam_gui.folders import RESOURCES
from cbeam_gui.project import catalogue
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor

NAMES = ("IPE 400", "IPE 450", "IPE 500", "IPE 550", "IPE 600", "HEA 400", "HEA 450", "HEA 500")
PARENTS = {name: catalogue.sections()[name] for name in NAMES}
LIMITS = Sizing(families=("IPE", "HEA"), greatest_camber_mm=0)


def sized(beam, sizing=LIMITS):
    return size_job(Project(beams=(beam,), sizing=sizing), PARENTS)


@pytest.mark.parametrize("load", [2, 7])
def test_no_lighter_candidate_passes_with_the_same_studs(load):
    given = cellular_beam(loads=[{"action": "imposed", "kn_m2": load}])
    found = sized(given).project.beams[0]
    assert check(found).verdict == "pass"
    assert found.cells == given.cells
    assert "Cutting these parents" not in notes(check(found))
    tried = [replace(found, section=each) for each in choices.sections_for(given, PARENTS, LIMITS)]
    passing = (each for each in tried if check(each).verdict == "pass")
    assert found == min(passing, key=lambda each: figures_of(each, LIMITS.rates).mass)


def test_each_depth_is_what_the_cut_gives_with_the_cells_where_they_are():
    found = {
        tuple(each.designation for each in section.cellular.parents): section.depth_mm
        for section in choices.sections_for(cellular_beam(), PARENTS, LIMITS)
    }
    # The cut adds 181.9. One parent would have its cells 15 higher, which costs 30.
    assert found["IPE 450", "HEA 400"] == found["IPE 450", "IPE 450"] == 600
    assert ("HEA 400", "IPE 450") not in found


def test_the_greatest_depth_holds():
    job = sized(cellular_beam(), replace(LIMITS, greatest_depth_mm=570))
    assert job.passes
    assert job.project.beams[0].section.depth_mm <= 570


def test_cells_that_no_beam_can_have_are_given_as_the_cause():
    given = cellular_beam(cells=[CELLS | {"spacing_mm": 440}])
    job = sized(given)
    assert job.project.beams[0] == given
    assert "No design" in str(job.obstacles["B1"])


def test_a_group_of_cellular_beams_stays_cellular():
    given = cellular_beam(cells=[CELLS | {"from_m": 0.3}])
    floor = regular_floor(
        RegularLayout(bays_x_m=(6.0,), bays_y_m=(12.0,), spacing_m=3.0), new_beam("B", "EN")
    )
    cut = {("section",): given.section, ("cells",): given.cells}
    n = next(n for n, each in enumerate(floor.groups) if each.name.startswith("S"))
    groups = list(floor.groups)
    groups[n] = replace(groups[n], inputs=groups[n].inputs | cut)
    project = Project(floors=(replace(floor, groups=tuple(groups)),), sizing=LIMITS)
    found = size_floor(project, 0, PARENTS)
    assert found.result.verdict == "pass"
    section = found.floor.groups[n].inputs["section",]
    assert section.cellular
    assert section != given.section


def test_the_trade_off_runs_from_the_lightest_to_the_shallowest():
    given = cellular_beam()
    sections = choices.sections_for(given, PARENTS, LIMITS)
    front = Search(BeamInJob([given], "B1"), sections, LIMITS).front()
    assert all(check(each.beam).verdict == "pass" for each in front)
    assert front[0].beam == sized(given).project.beams[0]
    shallowest = sized(given, replace(LIMITS, objective="depth")).project.beams[0]
    assert min(each.figures.depth for each in front) == shallowest.section.depth_mm


def test_the_trade_off_has_the_lightest_beam_at_every_depth():
    given = cellular_beam(loads=[{"action": "imposed", "kn_m2": 2}])
    sections = choices.sections_for(given, PARENTS, LIMITS)
    front = Search(BeamInJob([given], "B1"), sections, LIMITS).front()
    for section in sections:
        if check(tried := replace(given, section=section)).verdict == "pass":
            mass, depth, *_ = figures_of(tried, LIMITS.rates)
            assert any(e.figures.mass <= mass and e.figures.depth <= depth for e in front)


def test_a_bare_beam_is_not_passed_over_when_no_studs_are_enough_for_any_section():
    job = open_project(RESOURCES / "examples" / "18-two-parents.cbeam")
    given = job.beams[0]
    loads = (replace(e, kn_m2=1.8 * e.kn_m2) if e.kn_m2 else e for e in given.loads)
    given = replace(given, loads=tuple(loads))
    found = size_job(replace(job, beams=(given,)), catalogue.sections()).project.beams[0]
    assert not found.studs.zones and check(found).verdict == "pass"
    # The least of all the candidates, each checked in turn.
    assert figures_of(found, job.sizing.rates).mass == pytest.approx(2671, rel=0.02)
