"""A member's sides, ribs, restraints and the floor that vibrates with it."""

from math import radians, tan

import pytest
from floors import plan_of
from plans import bay, box, column, found, line, messages, void
from pytest import approx


def side(look):
    return look.side.to, look.side.distance_m


def test_the_sides_of_one_bay():
    items = found(bay())
    assert (side(items["S1"].left), side(items["S1"].right)) == (("edge", 0.3), ("beam", 3))
    assert items["S1"].left[1:] == (3, ("outline_m",), None, 0.3)
    assert items["S1"].right[1:] == (3, ("members", 3), 3, None)
    assert side(items["P1"].left) == ("beam", 6)


@pytest.mark.parametrize(("rim", "distance"), [(0, 0.02), (-0.015, 0.02), (0.03, 0.03)])
def test_a_bearer_wins_where_it_touches_the_edge(rim, distance):
    items = found(bay(rim=rim))
    assert side(items["S2"].left) == side(items["S1"].right) == ("beam", 3)
    assert side(items["S1"].left) == ("edge", distance)


def test_a_member_off_the_slab_has_edges_and_takes_nothing():
    items = found(bay(outline_m=box(-0.3, -0.3, 6.3, 6.3)))
    member = items["S4"]
    assert side(member.left) == side(member.right) == ("edge", 0.02)
    assert (member.tributary_m2, member.deck_restrains, member.ribs) == (0, False, "transverse")
    assert side(items["P1"].left) == ("edge", 0.02)


def test_a_distance_is_kept_within_30_m():
    look = found(
        plan_of(
            outline_m=box(0, 0, 3, 40),
            walls=[line("A", (0, 0), (0, 40)), line("B", (3, 0), (3, 40))],
            members=[line("P", (0, 0), (3, 0)), line("Q", (0, 40), (3, 40))],
        )
    )["P"].left
    assert (*side(look), look.spacing_m) == ("beam", 30, 30)


def test_a_fanning_neighbour_is_measured_15_percent_from_each_end():
    look = found(bay(line("S3", (5, 0), (7, 6))))["S2"].right
    assert (*side(look), look.at_m, look.spacing_m) == ("beam", 2.3, 0.9, 3.7)


@pytest.mark.parametrize(("reach", "distance"), [(0.899, 3), (0.901, 1)])
def test_a_bearer_counts_only_inside_the_end_zones(reach, distance):
    floor = bay(walls=[line("W", (4, 0.1), (4, reach))])
    assert side(found(floor)["S2"].right) == ("beam", distance)


@pytest.mark.parametrize(("reach", "distance"), [(0.14, 3), (0.16, 1)])
def test_a_cantilever_has_its_own_end_zone(reach, distance):
    arm = line("S2", (3, -1), (3, 6), cantilever="start", over=["P1"])
    sides = [line("A", (4, -1), (4, reach - 1)), line("B", (6, -1), (6, -0.01))]
    rim = [line("C", (0, -1), (0, -0.01))]
    floor = bay(arm, walls=sides + rim, outline_m=box(-0.3, -1, 9, 6), columns=[])
    assert side(found(floor)["S2"].right)[1] == distance


@pytest.mark.parametrize(("angle", "seen"), [(44.9, ("beam", 1)), (45, ("beam", 3))])
def test_only_a_bearer_at_under_45_degrees_ends_a_look(angle, seen):
    floor = bay(walls=[line("W", (4, 2), (4 + tan(radians(angle)), 3))])
    assert side(found(floor)["S2"].right) == seen


@pytest.mark.parametrize(("angle", "seen"), [(44.9, ("edge", 0.5)), (45, ("beam", 3))])
def test_in_an_end_zone_only_an_edge_at_under_45_degrees_counts(angle, seen):
    hole = [(3.5, 0.2), (3.5 + 0.4 * tan(radians(angle)), 0.6), (4.2, 0.2)]
    assert side(found(bay(voids=[void(hole)]))["S2"].right) == seen


@pytest.mark.parametrize(("reach", "seen"), [(0.02, ("beam", 3)), (0.03, ("edge", 0.02))])
def test_in_the_last_20_mm_nothing_counts(reach, seen):
    assert side(found(bay(voids=[void(box(2.8, -0.2, 3.2, reach))]))["S2"].right) == seen


@pytest.mark.parametrize(("x", "seen"), [(4.49, ("edge", 1.49)), (4.51, ("beam", 3))])
def test_the_least_share_wins_and_a_small_void_does_not_hide_the_spacing(x, seen):
    look = found(bay(voids=[void(box(x, 2, x + 0.5, 2.5))]))["S2"].right
    assert (side(look), look.spacing_m) == (seen, 3)
    assert look.met == (("voids", 0) if seen[0] == "edge" else ("members", 4))


@pytest.mark.parametrize(
    ("theta", "ribs", "troughs"),
    [
        (79.96, "transverse", 80),
        (79.94, "skew", 79.9),
        (44.96, "skew", 45),
        (44.94, "skew", None),
        (10.06, "skew", None),
        (10.04, "parallel", None),
    ],
)
def test_the_angle_to_the_ribs(theta, ribs, troughs):
    member = found(bay(deck_angle_deg=90 + theta))["S2"]
    assert (member.ribs, member.trough_angle_deg) == (ribs, troughs)
    assert member.deck_restrains == (member.extent is not None) == (troughs is not None)


def test_ribs_that_turn_at_a_member_are_skew_and_still_hold_it():
    member = found(bay(deck_areas=[{"outline_m": box(0, 0, 3, 6), "deck_angle_deg": 90}]))["S2"]
    assert (member.ribs, member.trough_angle_deg, member.deck_restrains) == ("skew", 90, True)
    assert (member.panels, member.extent) == ((0, 1), None)


@pytest.mark.parametrize(
    ("low", "high", "held"), [(2, 3, 1), (2, 3.01, 0), (0, 1, 1), (4.99, 6, 0)]
)
def test_the_deck_holds_a_flange_across_a_gap_of_one_metre(low, high, held):
    trimmers = [line(f"T{y}", (0, y), (3, y)) for y in (low, high) if 0 < y < 6]
    items = found(bay(*trimmers, voids=[void(box(0.1, low + 0.1, 2.9, high - 0.1))]))
    assert (items["S1"].deck_restrains, items["S2"].deck_restrains) == (held, True)


@pytest.mark.parametrize(("angle", "places"), [(45, (1, 3, 6)), (44.9, (3, 6))])
def test_a_member_restrains_at_45_degrees_or_more(angle, places):
    brace = line("X", (1, 0), (3, 2 * tan(radians(angle))))
    assert found(bay(brace))["P1"].restraints_m == places


def test_a_joint_counts_once_and_not_on_a_cantilever():
    arms = [
        line(f"S{n}", (x, 0), (x, 8), cantilever="end", over=["P2"]) for n, x in ((2, 3), (3, 6))
    ]
    ties = [line("A", (0, 2), (3, 2)), line("B", (3, 2), (6, 2)), line("C", (3, 7), (6, 7))]
    items = found(bay(*arms, *ties))
    assert (items["S2"].restraints_m, items["P2"].restraints_m) == ((2,), (3, 6))
    assert items["S2"].extent is None


def test_the_floor_that_vibrates_ends_at_edges_and_walls():
    assert found(bay())["S2"].extent == approx((6.6, 9.6, 9))
    assert found(bay())["S1"].extent is None
    assert found(bay(walls=[line("W", (7, 2), (7, 4))]))["S2"].extent == approx((6.6, 7.3, 9))
    assert found(bay(walls=[line("W", (3, 6), (3, 8))]))["S2"].extent == approx((6.3, 9.6, 3))
    assert found(bay(columns=[column("K", 5, 0)]))["S2"].extent.end_span_m == 4


def test_only_a_large_void_ends_the_floor_that_vibrates():
    assert found(bay(voids=[void(box(7, 2.8, 7.5, 3.2))]))["S2"].extent.across_m == 9.6
    assert found(bay(voids=[void(box(6.2, 0.2, 8.8, 5.8))]))["S2"].extent.across_m == 6.5


@pytest.mark.parametrize("y", [0.1, 0.5, 3])
def test_a_skew_edge_that_starts_on_a_member_is_at_no_distance(y):
    hole = [(3, y), (3.2, y + 0.6), (3.5, y + 0.6)]
    assert side(found(bay(voids=[void(hole)]))["S2"].right) == ("edge", 0.02)


def test_a_fault_gives_its_place_to_the_millimetre():
    twins = [column(name, 4.12345, 2) for name in "KL"]
    assert any("x = 4.123 m, y = 2 m" in each for each in messages(bay(columns=twins)))
