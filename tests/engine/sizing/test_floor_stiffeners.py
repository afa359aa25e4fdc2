"""Sizing a floor that a duct runs through."""

import pytest
from msgspec.structs import replace
from pytest import approx

from cbeam_gui import Project, Rates, Sizing, new_beam
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Opening
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.engine.sizing.groups import with_designs
from cbeam_gui.engine.sizing.job import floor_sizer, size_floor
from cbeam_gui.engine.working.progress import no_progress
from cbeam_gui.project import catalogue
from cbeam_gui.project.plan_edits.ducts import Duct, run_duct
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor

SECTIONS = {f"IPE {h}": catalogue.sections()[f"IPE {h}"] for h in (400, 450, 500, 550, 600)}
SIZING = Sizing(families=("IPE",), greatest_camber_mm=0, choose_stiffeners=True)
BARS = {("slab", "transverse_bars_mm2_per_m"): 785.0}


@pytest.fixture(scope="module")
def bay():
    layout = RegularLayout(bays_x_m=(6.0,), bays_y_m=(10.0,), spacing_m=3.0)
    floor = regular_floor(
        layout, replace(new_beam("B1"), section=catalogue.rolled("IPE 550", "S355"))
    )
    members = tuple(replace(each, group=each.name[0]) for each in floor.members)
    groups = tuple(replace(floor.groups[0], name=name) for name in "SP")
    return replace(floor, members=members, groups=groups, inputs=floor.inputs | BARS)


@pytest.fixture(scope="module")
def ducted(bay):
    return run_duct(bay, Duct((-1, 1.5), (7, 1.5), 260, 650, level_mm=220)).floor


def sized(floor, sizing=SIZING):
    return size_floor(Project(floors=(floor,), sizing=sizing), 0, SECTIONS)


def flats(beams):
    return {each.name: each.openings[0].stiffener for each in beams if each.openings}


def test_each_member_gets_the_stiffener_that_it_needs_at_the_level_of_the_duct(ducted):
    found, plain = sized(ducted), sized(ducted, replace(SIZING, choose_stiffeners=False))
    assert found.passes and not any(flats(plain.result.beams).values())
    chosen = flats(found.result.beams)
    assert chosen["S2"] and chosen["S1"] == chosen["S3"] != chosen["S2"]
    assert not plain.passes or found.groups[0].after.mass < plain.groups[0].after.mass
    masses = [figures_of(each, Rates()).mass for each in found.result.beams if each.openings]
    assert found.groups[0].after.mass == approx(sum(masses))
    assert {hole.centre for each in found.result.outcomes for hole in each.layout.openings} == {220}
    assert sized(found.floor).floor == found.floor


def test_the_designs_of_one_group_come_with_their_stiffeners(ducted):
    sizer = floor_sizer(Project(floors=(ducted,), sizing=SIZING), 0, SECTIONS)
    group = sizer.groups[0]
    search, kind = sizer.search(group, no_progress)
    best = search.best("mass", wanted=kind)
    applied = FloorChecker().check(with_designs(ducted, {group: best.design}))
    assert all(applied.outcomes[n].verdict == "pass" for n in group.members)
    masses = [figures_of(applied.beams[n], Rates()).mass for n in group.members]
    assert flats(applied.beams)["S2"] and best.figures.mass == approx(sum(masses))


def test_like_members_that_inherit_an_opening_still_do(bay):
    hole = Opening(shape="rectangular", at_m=1.5, depth_mm=260, length_mm=1000)
    secondaries, primaries = bay.groups
    edges = replace(secondaries, name="E", inputs=secondaries.inputs | {("openings",): (hole,)})
    members = (replace(m, group="E") if m.name in ("S1", "S3") else m for m in bay.members)
    found = sized(replace(bay, groups=(edges, secondaries, primaries), members=tuple(members)))
    assert found.passes and found.floor.groups[0].inputs[("openings",)][0].stiffener
    assert not any(("openings",) in each.inputs for each in found.floor.members)
