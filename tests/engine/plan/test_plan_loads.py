"""The take-down of the slab and of each kind of load, against closed forms."""

from math import cos, log, pi, sin, sqrt

import pytest
from floors import plan_of, turned
from plans import bay, box, column, found, line, messages, moment, shares_by_name, void
from pytest import approx

from cbeam_gui.engine.inputs.in_plan import Share
from cbeam_gui.engine.plan.take_down import take_down


def walls(corners, prefix="W"):
    ends = zip(corners, [*corners[1:], corners[0]], strict=True)
    return [line(f"{prefix}{n + 1}", a, b) for n, (a, b) in enumerate(ends)]


def totals(floor, load=0):
    return {name: each.total for name, each in shares_by_name(floor, load).items() if each.total}


def test_one_bay():
    items = found(bay())
    assert items["S2"].taken.slab == Share(((0, 6, 3, 3),))
    assert items["S1"].taken.slab == Share(((0, 6, 1.8, 1.8),))
    assert items["P1"].taken.slab == Share(((0, 9, 0.3, 0.3),))
    assert items["C1"].slab == Share(points=((0, 0.09),))
    assert (items["P1"].tributary_m2, items["P1"].load_width_m) == (2.7 + 18, 0.3)
    down = take_down(bay())
    assert [(len(p.region.outline), p.deck_span_m) for p in down.panels] == [(4, 3)] * 3
    assert down.panels[0].longest_rib == ((0, 3), (3, 3))
    assert [len(each.holes) for each in down.overhangs] == [1]
    assert down.area_m2 == approx(9.6 * 6.6)


def test_a_triangle_of_slab_gives_triangles_of_load():
    corners = [(0, 0), (3, 0), (0, 4)]
    items = found(plan_of(outline_m=corners, walls=walls(corners)))
    assert items["W1"].slab == Share()
    assert items["W2"].slab.pieces == ((0, 5, 1.2, 0),)
    assert items["W3"].slab.pieces == ((0, 4, 0, 1.5),)


def test_ribs_stop_at_a_bearer_that_ends_inside_a_panel():
    room = box(0, 0, 4, 6)
    floor = plan_of(outline_m=room, walls=[*walls(room), line("X", (1, 0), (1, 2))])
    items = found(floor)
    assert items["X"].slab.pieces == ((0, 2, 2, 2),)
    assert items["W2"].slab.pieces == ((0, 2, 1.5, 1.5), (2, 6, 2, 2))
    assert take_down(floor).panels[0].deck_span_m == 4


def test_a_panel_spans_round_a_core():
    room, core = box(0, 0, 7, 6), box(2, 2, 4, 4)
    floor = plan_of(outline_m=room, voids=[void(core)], walls=walls(room) + walls(core, "K"))
    assert totals(floor, None) == {"W2": 17, "W4": 16, "K2": 3, "K4": 2}
    assert len(take_down(floor).panels[0].region.holes) == 1


def test_walls_that_miss_by_a_touch_still_enclose_a_panel():
    def room(gap):
        sides = [*walls(box(0, 0, 4, 6))[:3], line("W4", (0, 6), (0, gap))]
        return plan_of(outline_m=box(0, 0, 4, 6), walls=sides)

    assert totals(room(0.02), None)["W2"] == approx(12)
    assert "unsupported" in messages(room(0.021))[0]


def test_a_member_that_passes_beside_a_column_still_closes_its_panels():
    floor = bay(columns=[column("K", 3, 5.985)])
    assert len(take_down(floor).panels) == 3
    assert sum(totals(floor, None).values()) == approx(9.6 * 6.6, rel=1e-6)


def test_a_slab_edge_runs_along_a_bearer_if_it_touches():
    assert totals(bay(rim=-0.02), None)["S2"] == approx(5.96 * (1.5 + (9 - 0.02**2) / 6))
    message = messages(bay(rim=-0.021))[0]
    assert "unsupported" in message and "edge cuts its ribs" in message


@pytest.mark.parametrize("rim", [0, 0.015, -0.015])
def test_a_void_may_be_flush_with_its_trimmers(rim):
    trimmers = line("T1", (3, 2), (6, 2)), line("T2", (3, 4), (6, 4))
    floor = turned(bay(*trimmers, voids=[void(box(3 + rim, 2 + rim, 6 - rim, 4 - rim))]))
    assert len(take_down(floor).panels) == 4
    assert sum(totals(floor, None).values()) == approx(9.6 * 6.6 - (3 - 2 * rim) * (2 - 2 * rim))


@pytest.mark.parametrize("left", [-1, -0.3, -0.29])
def test_a_void_may_touch_the_outline(left):
    floor = turned(bay("S1", voids=[void(box(left, 0.2, 2.8, 5.8))]))
    assert take_down(floor).area_m2 == approx(9.6 * 6.6 - 3.1 * 5.6)
    assert found(floor)["S2"].left.side.distance_m == 0.2


def test_a_small_void_is_loaded_as_slab():
    down = take_down(bay(voids=[void(box(1, 2, 1.6, 2.8))]))
    assert down.area_m2 == approx(9.6 * 6.6)
    assert "Trim it with bars" in str(down.warnings[0])
    (fault,) = take_down(bay(voids=[void(box(1, 2, 1.6, 2.801))])).faults
    assert fault.problem.path == ("voids", 0)
    assert "unsupported" in str(fault.problem.cause) and fault.region


@pytest.mark.parametrize(("part", "angle"), [(0.049, 0), (0.05, None), (0.95, None), (0.951, 90)])
def test_a_deck_area_sets_a_panel_s_direction_or_misses_it(part, angle):
    down = take_down(
        bay(deck_areas=[{"outline_m": box(-1, -1, 3 * part, 7), "deck_angle_deg": 90}])
    )
    if angle is None:
        assert ["direction" in str(each.problem.cause) for each in down.faults] == [True]
    else:
        assert [panel.deck_angle_deg for panel in down.panels] == [angle, 0, 0]
        assert down.panels[0].deck_span_m == (6 if angle else 3)


def test_the_last_deck_area_wins():
    areas = [{"outline_m": box(0, 0, x, 6), "deck_angle_deg": a} for x, a in ((6, 90), (3, 30))]
    assert [each.deck_angle_deg for each in take_down(bay(deck_areas=areas)).panels] == [30, 90, 0]


def test_an_overhang_may_reach_one_metre():
    assert messages(bay(outline_m=box(-1, 0, 9, 6))) == []
    (fault,) = take_down(bay(outline_m=box(-1.001, 0, 9, 6))).faults
    assert "unsupported" in str(fault.problem.cause)
    assert fault.at[0] == approx(-1.0005, abs=1e-4)
    assert messages(bay(rim=0.707)) == []
    assert len(messages(bay(rim=0.708))) == 4


def test_a_void_s_rim_goes_to_the_nearest_beam():
    trimmers = line("T1", (3, 2), (6, 2)), line("T2", (3, 4), (6, 4))
    pieces = found(bay(*trimmers, voids=[void(box(3.2, 2.2, 5.8, 3.8))]))["T1"].taken.slab.pieces
    assert pieces == ((0, 0.2, 0, 0.2), (0.2, 2.8, 0.2, 0.2), (2.8, 3, 0.2, 0))


def test_a_parabola_parts_a_wall_s_end_from_another_wall():
    """Places nearer to (0, 0) than to y = 1 lie under y = (1 − x²)/2."""
    sides = [line("A", (0, -2), (0, 0)), line("B", (-2, 1), (2, 1))]
    items = found(plan_of(outline_m=box(-1, 0, 1, 1), walls=sides))
    assert items["A"].slab.points == ((2, approx(2 / 3, rel=1e-4)),)
    assert items["A"].slab.total + items["B"].slab.total == approx(2, abs=2e-6)
    assert moment(items["B"].slab, 4, 2) == approx(4 / 3 - 3 / 8, rel=1e-3)


@pytest.mark.parametrize(("c", "factor"), [(0.5, 1), (0.501, 1.167), (0.9, 1.3)])
def test_a_load_far_out_levers_on_the_ribs_behind(c, factor):
    loads = [{"kn_m": 1, "path_m": [(-c, 1), (-c, 5)]}, {"kn": 1, "at_m": (-c, 2), "label": "Tank"}]
    floor = bay(outline_m=box(-0.9, 0, 9, 6), loads=loads)
    (_, path), (_, point) = found(floor)["S1"].taken.loads
    assert path == Share(((1, 5, factor, factor),), (), (1, 5), approx(4 * (factor - 1)))
    assert point == Share((), ((2, factor),), (), approx(factor - 1))
    assert len(found(floor)["S1"].warnings) == len(take_down(floor).warnings) == 2 * (factor > 1)
    assert factor == 1 or "“Tank”" in str(found(floor)["S1"].warnings[1])


def test_a_wide_overhang_s_own_excess_is_no_tributary_area():
    member = found(bay(outline_m=box(-0.9, 0, 9, 6)))["S1"]
    assert member.taken.slab.excess == approx(6 * (0.9**2 - 0.5**2) / (2 * 3))
    assert member.taken.slab.total == approx(member.tributary_m2 + member.taken.slab.excess)
    assert (member.tributary_m2, member.warnings) == (14.4, ())


@pytest.mark.parametrize(("angle", "excess"), [(45, 0.9 / (3 * sqrt(2))), (45.1, 0)])
def test_only_ribs_at_45_degrees_or_more_give_a_lever(angle, excess):
    load = {"kn": 1, "at_m": (-0.9, 1)}
    floor = bay(outline_m=box(-0.9, 0, 9, 6), deck_angle_deg=angle, loads=[load])
    assert shares_by_name(floor)["S1"].excess == approx(excess, abs=1e-6)
    assert found(floor)["S1"].warnings


def test_the_lever_follows_ribs_that_shorten():
    """L runs from 4 m to 0.2 m, so the excess is the integral of 0.8/L."""
    corners = [(0, 0), (4, 0), (0.2, 6), (0, 6)]
    outline = [(-0.8, 0), (4, 0), (0.2, 6), (-0.8, 6)]
    load = {"kn_m": 1, "path_m": [(-0.8, 0), (-0.8, 6)]}
    share = shares_by_name(plan_of(outline_m=outline, walls=walls(corners), loads=[load]))["W4"]
    assert share.excess == approx(0.8 * 6 / 3.8 * log(20), rel=1e-5)
    assert share.breaks == ()


@pytest.mark.parametrize(
    ("at", "taken"),
    [
        ((4, 2), {"S2": ((2, 0.666667),), "S3": ((2, 0.333333),)}),
        ((3.02, 2), {"S2": ((2, 1),)}),
        ((3.03, 2), {"S2": ((2, 0.99),), "S3": ((2, 0.01),)}),
        ((3, 0.01), {"P1": ((3, 1),)}),
        ((4.5, 0.02), {"P1": ((4.5, 1),)}),
        ((4.5, 0.021), {"S2": ((0.021, 0.5),), "S3": ((0.021, 0.5),)}),
        ((0.01, 0.01), {"C1": ((0, 1),)}),
        ((-0.2, -0.2), {"C1": ((0, 1),)}),
        ((5, -0.32), {"P1": ((5, 1),)}),
    ],
)
def test_a_point_load(at, taken):
    shares = shares_by_name(bay(loads=[{"kn": 1, "at_m": at}]))
    assert {name: share.points for name, share in shares.items()} == taken


def test_a_load_midway_between_two_bearers_is_shared():
    sides = [line("A", (0, 0), (4, 0)), line("B", (0, 1), (4, 1))]
    load = {"kn_m": 1, "path_m": [(1, 0.5), (3, 0.5)]}
    assert totals(plan_of(outline_m=box(0, 0, 4, 1), walls=sides, loads=[load])) == {"A": 1, "B": 1}


def test_a_line_load_across_the_ribs_and_along_them():
    shares = shares_by_name(bay(loads=[{"kn_m": 1, "path_m": [(0.75, 1), (0.75, 4), (3, 4)]}]))
    assert shares["S1"] == Share(((1, 4, 0.75, 0.75),), ((4, 2.25 * 0.375),), (1, 4))
    assert shares["S2"] == Share(((1, 4, 0.25, 0.25),), ((4, 2.25 * 0.625),), (1, 4))


@pytest.mark.parametrize(("y", "taken"), [(0.02, {"P1": 3}), (0.021, {"S2": 1.5, "S3": 1.5})])
def test_a_line_load_goes_straight_to_a_bearer_that_it_runs_along(y, taken):
    assert totals(bay(loads=[{"kn_m": 1, "path_m": [(3, y), (6, y)]}])) == taken


def test_cladding_goes_to_the_edge_beams_and_round_the_corners_to_the_columns():
    floor = bay(loads=[{"kn_m": 1, "along": "outline"}])
    corners = dict.fromkeys(("C1", "C2", "C3", "C4"), 0.6)
    assert totals(floor) == {"P1": 9, "P2": 9, "S1": 6, "S4": 6, **corners}
    assert shares_by_name(floor)["P1"].breaks == ()
    assert take_down(floor).extents == (32.4,)


def test_a_patch_is_cut_to_the_slab():
    floor = bay(loads=[{"kn_m2": 1, "outline_m": box(-5, 1, 1.5, 3)}])
    shares = shares_by_name(floor)
    assert shares["S1"] == Share(((1, 3, 1.425, 1.425),), breaks=(1, 3))
    assert shares["S2"] == Share(((1, 3, 0.375, 0.375),), breaks=(1, 3))
    assert take_down(floor).extents == (3.6,)


@pytest.mark.parametrize("x", [0.5, 1.3, 2.2, 3, 4.1, 5.5])
def test_a_curved_load_has_few_pieces_and_the_right_moments(x):
    """A triangular patch gives the far beam w = x²/24, and so M = x (216 − x³)/288."""
    share = shares_by_name(bay(loads=[{"kn_m2": 1, "outline_m": [(0, 0), (3, 6), (0, 6)]}]))["S2"]
    assert moment(share, 6, x) == approx(x * (216 - x**3) / 288, rel=1e-3)
    assert share.total == approx(3, rel=1e-6)
    assert 1 < len(share.pieces) <= 8 and share.breaks == ()


@pytest.mark.parametrize(
    ("key", "on", "off"),
    [
        ("at_m", (5, -0.32), (5, -0.321)),
        ("path_m", [(1, 1), (5, -0.32)], [(1, 1), (5, -0.321)]),
        ("outline_m", box(1, -2, 2, -0.29), box(1, -2, 2, -0.3)),
    ],
)
def test_a_load_off_the_slab_is_refused(key, on, off):
    size = {"at_m": "kn", "path_m": "kn_m", "outline_m": "kn_m2"}[key]
    assert messages(bay(loads=[{size: 1, key: on}])) == []
    (message,) = messages(bay(loads=[{size: 1, key: off}]))
    assert message.startswith(f"loads[0].{key}: load 1 is off the slab")


def test_in_a_void_only_a_bearer_takes_a_load():
    def floor(path):
        return bay(voids=[void(box(-1, 0.2, 2.8, 5.8))], loads=[{"kn_m": 1, "path_m": path}])

    assert totals(floor([(0, 1), (0, 5)])) == {"S1": 4}
    assert "off the slab" in messages(floor([(1, 1), (1, 5)]))[0]


def test_a_cantilever_gives_its_slab_to_the_root_and_a_span_shares_it():
    """S2 takes 3 m of slab, and a further 0.6 m along each side of its 1 m cantilever."""
    arm = line("S2", (3, 0), (3, 7), cantilever="end", over=["P2"])
    outline = [(0, 0), (9, 0), (9, 6), (3.3, 6), (3.3, 7), (2.7, 7), (2.7, 6), (0, 6)]
    items = found(bay(arm, outline_m=outline))
    assert items["S2"].tributary_m2 == approx(18 + 0.6 - 0.09)
    assert items["P1"].tributary_m2 == 18
    assert items["P2"].tributary_m2 == approx(18.6)


def test_an_outline_of_2000_corners():
    radius, count = 0.9, 2000
    circle = [
        (radius * cos(2 * pi * n / count), radius * sin(2 * pi * n / count)) for n in range(count)
    ]
    floor = plan_of(outline_m=circle, walls=[line("W", (-radius, 0), (radius, 0))])
    share = found(floor)["W"].slab
    assert share.total == approx(pi * radius**2, rel=1e-5)
    assert moment(share, 1.8, 0.9) == approx(radius**3 * (pi / 2 - 2 / 3), rel=1e-3)
    assert len(share.pieces) <= 12
