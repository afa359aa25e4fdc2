import math

import beams
import pytest
from msgspec.structs import replace

from cbeam_gui import InputError, Load, Project, Rates, Sizing, Verdict, check, design
from cbeam_gui.engine.inputs import Opening
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.sizing.choices import sections_for
from cbeam_gui.engine.sizing.comparison import HEADINGS, compare
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.engine.sizing.search import Search
from cbeam_gui.engine.sizing.setting import BeamInJob
from cbeam_gui.engine.stages.dynamics import DynamicDeflections
from cbeam_gui.engine.stages.floor_response import PrimaryBeam
from cbeam_gui.project import catalogue
from cbeam_gui.project.examples import examples
from cbeam_gui.project.files import open_project

IPE = Sizing(families=("IPE",))


def vibrating_floor():
    return open_project(next(each for each in examples() if "vibration" in each.name))


def test_a_primary_is_sized_for_its_sized_secondaries_and_a_locked_beam_is_kept():
    secondary, locked = (
        beams.beam(section__designation="HEM 600"),
        beams.beam(name="L", locked=True),
    )
    link = Load(from_beam="B1", at_m=3.0, count=2)
    primary = replace(secondary, name="P", spans_m=(6.0,), load_width_m=0.0, loads=(link,))
    sized = design(Project(sizing=IPE, beams=(primary, secondary, locked)))
    assert {each.verdict for each in sized.results} == {Verdict.PASS}
    assert sized.project.beams[2] == locked
    assert sized.project.beams[1].section.designation.startswith("IPE")
    assert design(sized.project).project == sized.project
    heavy = design(Project(sizing=IPE, beams=(primary, replace(secondary, locked=True))))
    assert heavy.results[0].values["M_Ed_knm"] > sized.results[0].values["M_Ed_knm"]


def test_a_primary_is_made_stiff_enough_for_the_floor_that_it_carries():
    job = replace(vibrating_floor(), sizing=Sizing(families=("UB",)))
    light = replace(job.beams[0], section=catalogue.rolled("UB 406x140x46", "S355"), locked=True)
    job = put(job, ("beams", 0), put(light, ("construction", "camber_mm"), 10.0))
    plain, calm = design(put(job, ("beams", 0, "vibration"), None)), design(job)
    assert not calm.obstacles
    assert {each.verdict for each in calm.results} == {Verdict.PASS}
    assert beams.worst(calm.results[0], "vibration").passed
    assert calm.results[1].values["steel_kg"] > plain.results[1].values["steel_kg"]


def test_the_section_is_deep_enough_for_an_opening():
    opening = Opening(shape="circular", at_m=3.0, depth_mm=330.0)
    beam = replace(beams.beam(section__designation="IPE 600"), openings=(opening,))
    (result,) = design(Project(sizing=IPE, beams=(beam,))).results
    assert result.verdict is Verdict.PASS and beams.worst(result, "opening").passed
    assert 400 <= result.layout.steel.h < 600


def test_wrong_limits_are_named():
    with pytest.raises(InputError, match=r"sizing\.target_utilisation"):
        design(Project(sizing=Sizing(target_utilisation=1.2), beams=(beams.beam(),)))


def test_cost_and_carbon_by_hand():
    beam = beams.beam(section__grade="S460", construction={"props": 2, "camber_mm": 20})
    rates = Rates(rolled_per_t=1000, grade_percent=5, per_stud=2, per_camber=50, per_prop=30)
    found = figures_of(beam, rates)
    mass = 9 * 66.3  # IPE 400, as published
    stud = 7850e-9 * math.pi / 4 * (19**2 * (100 - 7.6) + 28.5**2 * 7.6)
    assert (found.mass, found.depth, found.studs) == pytest.approx((mass, 400, 60), rel=2e-3)
    assert found.cost == pytest.approx(1.1 * mass + 60 * 2 + 50 + 2 * 30, rel=2e-3)
    assert found.carbon == pytest.approx(1.55 * mass + 1.99 * 60 * stud, rel=2e-3)


def test_the_comparison_has_one_passing_design_of_each_kind():
    beam = beams.beam()
    found = compare(
        BeamInJob([beam], beam.name), sections_for(beam, catalogue.sections(), IPE), IPE
    )
    bare, elastic, full, partial = (check(each.proposal.beam) for each in found)
    assert {each.verdict for each in (bare, elastic, full, partial)} == {Verdict.PASS}
    assert not bare.layout.composite
    assert elastic.beam.options.resistance == "elastic"
    assert partial.values["eta"] < 1 <= full.values["eta"]
    assert bare.values["steel_kg"] > elastic.values["steel_kg"] >= full.values["steel_kg"]
    assert {len(each.cells) for each in found} == {len(HEADINGS)}


def test_a_floor_is_sized_again_on_the_primary_that_it_got():
    """A flexible primary adds modal mass, so the rigid one of the first round asks too much."""
    sizing = Sizing(objective="depth", families=("HEM",), greatest_depth_mm=300)
    project = replace(vibrating_floor(), sizing=sizing)
    sized = design(project)
    secondary = project.beams[0]
    rigid = BeamInJob(
        [secondary], secondary.name, [PrimaryBeam("P1", 9000.0, DynamicDeflections(0.0, 0.0))]
    )
    first = Search(rigid, sections_for(secondary, catalogue.sections(), sizing), sizing).best(
        "depth"
    )
    assert not sized.obstacles and {each.verdict for each in sized.results} == {Verdict.PASS}
    assert sized.results[0].layout.steel.h < first.figures.depth
