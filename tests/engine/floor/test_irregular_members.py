"""Members whose sides change along them, and a floor with no automatic self-weight."""

import pytest
from floor_files import floor_data, floor_of
from pytest import approx

from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.stages.composite_section import CompositeSections


def members(data):
    return {each.beam.name: each for each in FloorChecker().check(floor_of(data)).results}


def notes(result):
    return " ".join(str(note.text) for note in result.notes)


def with_member(start, end):
    data = floor_data("one-bay")
    data["members"].append({"name": "T", "start_m": start, "end_m": end, "group": "S"})
    return members(data)


@pytest.mark.parametrize(
    ("name", "corners", "in_turn"),
    [
        ("S1", None, False),
        ("S2", None, True),
        ("S2", (3.9, 3, 4.2, 3.3), True),
        ("S2", (3.3, 0.3, 5.7, 7.2), False),
    ],
    ids=["edge", "inner", "beside a duct", "beside a void all along"],
)
def test_studs_anchor_two_sheets_in_turn_wherever_two_meet(name, corners, in_turn):
    data = floor_data("one-bay")
    data["slab"]["deck"]["reinforces"] = "anchored"
    if corners:
        a, b, c, d = corners
        data["voids"] = [{"name": "V", "outline_m": [[a, b], [c, b], [c, d], [a, d]]}]
    said = notes(members(data)[name])
    assert "not counted" not in said
    assert ("two sheet ends in turn" in said) == in_turn


def test_a_member_that_joins_at_a_shallow_angle_only_takes_that_side_of_the_flange():
    found = with_member([3, 2], [6, 7.5])
    assert Verdict.OUTSIDE_SCOPE not in {each.verdict for each in found.values()}
    (slab,) = found["S2"].stages[CompositeSections].slabs
    assert slab.width.total == approx(7500 / 8 + 20 / 2)


def test_members_side_by_side_need_room_for_their_flanges():
    assert "0.15 m away" in notes(with_member([3.15, 0], [3.15, 7.5])["S2"])
    assert "m away" not in notes(with_member([3.17, 0], [3.17, 7.5])["S2"])


def test_a_members_line_loads_are_not_said_to_be_the_floors_mass():
    data = floor_data("one-bay", vibration={}, options={"auto_self_weight": False})
    result = members(data)["S2"]
    assert "vibration" in {check.id for check in result.checks}
    assert "stand for the floor" not in notes(result)


@pytest.mark.parametrize(("gap", "passes"), [(0.113, False), (0.115, True)])
def test_a_beam_close_by_does_not_hide_an_edge_from_the_studs(gap, passes):
    """A diagonal meets S2 at mid-span, and a duct lies on the same side. 6 d is 114 mm."""
    data = floor_data("one-bay")
    data["members"].append({"name": "T", "start_m": [3, 3], "end_m": [5, 7.5], "group": "S"})
    x = 3 + gap
    data["voids"] = [{"name": "V", "outline_m": [[x, 2], [3.5, 2], [3.5, 2.3], [x, 2.3]]}]
    found = members(data)["S2"]
    assert found.beam.right.to == "beam"
    assert all(each.passed for each in found.checks if each.id == "stud_detailing") == passes


def test_of_a_hidden_edge_on_each_side_the_nearer_counts():
    data = floor_data("one-bay")
    for name, x in (("T", 5), ("U", 1)):
        data["members"].append({"name": name, "start_m": [3, 3], "end_m": [x, 7.5], "group": "S"})
    data["voids"] = [
        {"name": name, "outline_m": [[a, 2], [b, 2], [b, 2.3], [a, 2.3]]}
        for name, a, b in (("V", 3.2, 3.5), ("W", 2.5, 2.89))
    ]
    found = members(data)["S2"]
    assert found.beam.plan.hidden_edge_m == pytest.approx(0.11)
    assert not all(each.passed for each in found.checks if each.id == "stud_detailing")
