"""Sizing with bearings and notches, for a beam and in a floor."""

import pytest
from beams import beam, worst
from msgspec.structs import replace

from cbeam_gui import InputError, Notch, Project, Sizing, SupportBearing, check_floors, new_beam
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs.inheritance import flattened
from cbeam_gui.engine.sizing import choices
from cbeam_gui.engine.sizing.job import size_floor
from cbeam_gui.engine.sizing.search import Search
from cbeam_gui.engine.sizing.setting import BeamInJob
from cbeam_gui.project import catalogue
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor

IPE = {f"IPE {n}": catalogue.sections()[f"IPE {n}"] for n in (240, 300, 360, 400, 450, 500, 600)}
LIMITS = Sizing(families=("IPE",), greatest_camber_mm=0)
DOUBLE = Notch(end="left", length_mm=80.0, top_mm=85.0, bottom_mm=30.0)
"""It needs a depth of 425 mm."""
POST = {"action": "imposed", "kn": 240, "at_m": 2.0}


def lightest(given):
    sections = choices.sections_for(given, IPE, LIMITS)
    return Search(BeamInJob([given], given.name), sections, LIMITS).best("mass").beam


def lightest_of_all(given):
    for section in choices.sections_for(given, IPE, LIMITS):
        for studs in choices.stud_choices(given, zoned=False):
            if check(choices.built(given, section, studs, 0)).verdict == "pass":
                return section
    return None


@pytest.mark.parametrize(
    "web",
    [
        {"notches": [{"end": "left", "length_mm": 80, "top_mm": 85, "bottom_mm": 30}]},
        {"bearings": [{"support": 1, "length_mm": 10}]},
        {"loads": [POST | {"bearing_mm": 0}]},
    ],
    ids=["notch outside the scope", "bearing", "interaction"],
)
def test_the_web_makes_the_lightest_section_heavier(web):
    plain = {"spans_m": [4.0], "loads": [POST], "slab__transverse_bars_mm2_per_m": 785}
    given = beam(**plain | web)
    found = lightest(given)
    assert found.section == lightest_of_all(given)
    assert found.section.dimensions.depth_mm > lightest(beam(**plain)).section.dimensions.depth_mm


def bay(template=None):
    layout = RegularLayout(bays_x_m=(5.0,), bays_y_m=(7.5,), spacing_m=2.5)
    return regular_floor(layout, template or new_beam("B1"))


def given(holder, key, *items):
    return replace(holder, inputs=holder.inputs | flattened((key,), items))


def test_a_group_is_sized_for_the_notch_of_one_member():
    floor = given(bay(), "bearings", SupportBearing(support=2, length_mm=100.0))
    n = next(n for n, member in enumerate(floor.members) if member.name.startswith("S"))
    members = list(floor.members)
    members[n] = given(members[n], "notches", DOUBLE)
    project = Project(floors=(replace(floor, members=tuple(members)),), sizing=LIMITS)
    found = size_floor(project, 0, IPE).result
    assert found.verdict == "pass"
    assert found.beams[n].section.designation == "IPE 450"
    assert [k for k, each in enumerate(found.results) if "notches" in each.values] == [n]
    for result in found.results:
        assert worst(result, "web_bearing").demand == pytest.approx(result.reactions[1].design)


def test_a_bearing_that_does_not_fit_a_member_names_it():
    floor = given(bay(), "bearings", SupportBearing(support=3, length_mm=100.0))
    with pytest.raises(InputError, match="only 2 supports, for S1"):
        check_floors(Project(floors=(floor,)))


def test_a_new_floor_copies_neither_from_its_template():
    seat = SupportBearing(support=2, length_mm=100.0)
    assert bay(replace(new_beam("B1"), notches=(DOUBLE,), bearings=(seat,))) == bay()
