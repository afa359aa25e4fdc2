"""A duct drawn across a floor. Its secondaries run from y = 0 to 8, at x = 0, 3 … 18."""

import math

import pytest
from msgspec.structs import replace

from cbeam_gui.engine.geometry.layout import steel_of
from cbeam_gui.engine.inputs import Opening
from cbeam_gui.engine.inputs.inheritance import member_inputs
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.project import catalogue
from cbeam_gui.project.plan_edits.ducts import Duct, DuctFate, run_duct


def member(floor, name):
    return next(each for each in floor.members if each.name == name)


def openings(floor, name):
    return member_inputs(floor, member(floor, name)).get(("openings",)) or ()


def steel(floor, name):
    return steel_of(member_inputs(floor, member(floor, name))[("section",)])


def test_a_dragged_duct_cuts_each_beam_in_one_step(hand):
    hand.type("u")
    hand.drag((1.5, 3), (10.5, 3))
    assert hand.steps == ["Draw a duct"]
    hole = Opening(shape="circular", at_m=3, depth_mm=200, level_mm=steel(hand.floor, "S2").h / 2)
    assert [openings(hand.floor, f"S{n}") for n in range(1, 6)] == [(), *[(hole,)] * 3, ()]
    assert "An opening in S2, S3, S4." in hand.pane.hint.said()
    assert hand.view.picture.openings[0] == (pytest.approx((3, 2.9)), pytest.approx((3, 3.1)))
    hand.controller.undo()
    assert not hand.view.picture.openings


@pytest.mark.parametrize(("depth", "cause"), [("900", "cut a flange"), ("deep", "Depth")])
def test_a_duct_that_cuts_nothing_says_why(hand, depth, cause):
    hand.type("u")
    hand.pane.strip.editors["duct_depth_mm"].setText(depth)
    hand.drag((1.5, 3), (4.5, 3))
    assert not hand.steps and cause in hand.pane.hint.said()


@pytest.mark.parametrize(("width", "shape"), [(None, "elongated"), (200, "rectangular")])
def test_an_opening_is_longer_at_an_angle(two_bays, width, shape):
    (hole,) = openings(run_duct(two_bays, Duct((2, 2), (4, 4), 200, width)).floor, "S2")
    needed = 200 * math.sqrt(2) + steel(two_bays, "S2").t_w
    assert (hole.shape, hole.at_m) == (shape, 3) and needed <= hole.length_mm < needed + 5


def test_inherited_openings_stay(two_bays):
    first = Opening(shape="circular", at_m=5, depth_mm=200)
    floor = replace(two_bays, inputs=two_bays.inputs | {("openings",): (first,)})

    def run(y, depth=200):
        return run_duct(floor, Duct((2, y), (4, y), depth))

    assert [each.at_m for each in openings(run(3).floor, "S2")] == [5, 3]
    assert openings(run(3).floor, "S3") == (first,)
    assert run(5.02, 150).fates == {DuctFate.HELD: ["S2"]}
    assert run(5.03, 150).fates == {DuctFate.CLASH: ["S2"]}


def test_a_duct_is_level_through_beams_of_two_depths(two_bays):
    deep = {("section",): catalogue.rolled("IPE 600", "S355")}
    members = [
        replace(each, group=None, inputs=member_inputs(two_bays, each) | deep)
        if each.name == "S3"
        else each
        for each in two_bays.members
    ]
    floor = replace(two_bays, members=tuple(members))
    cut = run_duct(floor, Duct((2, 3), (7, 3), 150)).floor
    assert openings(cut, "S3")[0].level_mm == openings(cut, "S2")[0].level_mm
    low = run_duct(floor, Duct((2, 3), (7, 3), 50, level_mm=500))
    assert low.fates == {DuctFate.UNDER: ["S2"], DuctFate.CUT: ["S3"]} and not low.blocked


def test_beams_that_are_in_the_way_are_named(two_bays):
    run = run_duct(two_bays, Duct((2, 0.05), (4, 0.05), 200))
    assert run.fates == {DuctFate.ALONG: ["P1"], DuctFate.AT_END: ["S2"]}
    assert run.blocked and run.floor == two_bays
    with pytest.raises(InputError, match="crosses no beam"):
        run_duct(two_bays, Duct((1, 3), (2, 3), 200))
