"""The shear planes in the slab, and the sheeting that may help to tie them."""

from math import ceil, sqrt

import pytest
from beams import BARS, RE_ENTRANT, checks, notes, plates, rows
from girder import P_RD, designed, point
from pytest import approx

F_SD = 500 / 1.15
STRUT = 0.5 * 0.6 * (1 - 30 / 250) * 20
IN_RIB = 0.85 * P_RD
N_CF = 17 * 1000 * 130


def sheared(spacing=400, per_row=1, **changes):
    return designed(**{"s": 5, "studs__zones": rows(spacing, per_row)} | changes)


def demands(result):
    """The stress on each plane, and its bars in mm² for each mm."""
    return [each.demand for each in checks(result, "longitudinal_shear")]


def plane(flow, h_f, cot=2.0):
    return [flow / h_f, flow / cot / F_SD]


def test_half_the_flow_crosses_the_flange_and_all_of_it_passes_round_the_studs():
    result, flow = sheared(slab__mesh="below_heads"), P_RD / 400
    assert demands(result) == approx(plane(flow / 2, 130) + plane(flow, 228.5))
    found = [each.capacity for each in checks(result, "longitudinal_shear")]
    assert found == approx([STRUT, 0.785, STRUT, 2 * 0.785])


def test_the_wider_side_takes_its_share():
    result = sheared(left={"to": "edge", "distance_m": 0.3})
    assert demands(result)[:2] == approx(plane(P_RD / 400 * 500 / 800, 130))


def test_the_flow_stops_at_full_connection_unless_the_design_is_elastic():
    assert demands(sheared(100))[0] == approx(N_CF / 4500 / 2 / 130)
    elastic = sheared(100, options__resistance="elastic")
    assert demands(elastic)[0] == approx(P_RD / 100 / 2 / 130)


def test_a_major_point_load_shortens_the_length_that_delivers_the_slab_force():
    result = sheared(100, s=0, loads=[point("imposed", 50, 3)])
    assert demands(result)[0] == approx(N_CF / 3000 / 2 / 130)


@pytest.mark.parametrize("mirrored", [False, True])
def test_a_zone_is_capped_only_by_the_length_that_it_lies_in(mirrored):
    spacings = (100, 300)[:: -1 if mirrored else 1]
    zones = rows(spacings[0], to_m=4.5) + rows(spacings[1], from_m=4.5)
    assert demands(sheared(studs__zones=zones))[0] == approx(N_CF / 4500 / 2 / 130)


def test_the_densest_zone_governs():
    zones = rows(500, to_m=7) + rows(200, from_m=7)
    assert demands(sheared(studs__zones=zones))[:2] == approx(plane(P_RD / 200 / 2, 130))


def test_a_light_flow_still_needs_the_least_bars():
    result = sheared(750, slab__depth_mm=200)
    assert demands(result)[1] == approx(0.08 * sqrt(30) / 500 * 200)


def stressed(v_Ed, **changes):
    """Connectors that are not ductile put this stress on the flange."""
    connector = {"resistance_kn": v_Ed * 2 * 130 * 0.1}
    return sheared(100, studs__connector=connector, **changes)


@pytest.mark.parametrize(("share", "cot"), [(0.5, 2), (0.8, 2), (12 / 13, 1.5), (1, 1), (1.2, 1)])
def test_the_strut_is_as_flat_as_crushing_allows(share, cot):
    result = stressed(share * STRUT)
    assert demands(result)[:2] == approx(plane(share * STRUT * 130, 130, cot))
    assert checks(result, "longitudinal_shear")[0].passed == (share <= 1)


def test_lightweight_concrete_crushes_sooner():
    result = sheared(slab__concrete="LC30/33", slab__density_kg_m3=1800)
    nu = 0.5 * (0.4 + 0.6 * 1800 / 2200) * (1 - 30 / 250)
    assert checks(result, "longitudinal_shear")[0].capacity == approx(nu * 10)


def test_a_flange_in_tension_has_a_steeper_strut_and_the_whole_flow():
    result = sheared(150, spans_m=[9, 9], slab__support_bars=BARS)
    found = [e.demand for e in checks(result, "longitudinal_shear") if "Support B" in str(e.title)]
    assert found == approx(plane(P_RD / 300, 130, 1.25) + plane(P_RD / 150, 228.5, 1.25))


@pytest.mark.parametrize(
    ("changes", "flow", "length"),
    [
        ({"per_row": 2, "spacing": 600}, P_RD / 300, 228.5 + 76),
        ({"studs__zones": rows(500, 2, to_m=3) + rows(500, from_m=3)}, P_RD / 250, 228.5),
        ({"studs__connector": {"resistance_kn": 60, "ductile": True}}, 150, 200),
    ],
)
def test_the_plane_round_the_studs_is_the_shortest_that_encloses_a_row(changes, flow, length):
    assert demands(sheared(**changes))[2:] == approx(plane(flow, length))


@pytest.mark.parametrize(
    ("changes", "crossing"),
    [
        ({}, 0),
        ({"slab__bottom_bars_mm2_per_m": 300}, 0.6),
        ({"slab__bottom_bars_mm2_per_m": 0, "slab__mesh": "below_heads"}, 0),
    ],
)
def test_only_bars_below_the_heads_cross_the_plane_round_the_studs(changes, crossing):
    assert checks(sheared(**changes), "longitudinal_shear")[3].capacity == approx(crossing)


def test_the_advised_bars_are_just_enough():
    needed = ceil(1e3 * P_RD / 200 / 4 / F_SD)
    for area in (needed - 1, needed):
        result = sheared(200, slab__transverse_bars_mm2_per_m=area, slab__mesh="below_heads")
        for check in checks(result, "longitudinal_shear")[1::2]:
            assert check.passed == (area == needed)
            assert check.passed or f"Needs {needed} mm²/m" in str(check.advice)


SHEET = RE_ENTRANT | {"thickness_mm": 0.5, "yield_mpa": 200, "reinforces": "anchored"}
EDGE = {"to": "edge", "distance_m": 0.5}
ELASTIC = {"options__resistance": "elastic", "slab__concrete": "C50/60"}
"""Its flow is not capped, and its struts lie as flat as they may."""


def sheeted(deck=(), per_row=1, **changes):
    return sheared(150, per_row, slab__deck=SHEET | dict(deck), **ELASTIC | changes)


def bearing(a):
    return min(6, 1 + a / (1.1 * 19)) * 1.1 * 19 * 0.5 * 200


def flange(b):
    return {"section": plates(400, 10, (b, 15))}


def bars(per_row, tension):
    return ((IN_RIB if per_row == 1 else 1.4 * P_RD) / 150 / 4 - tension) / F_SD


@pytest.mark.parametrize(
    ("deck", "per_row", "changes", "tension"),
    [
        ({"reinforces": "no"}, 1, {}, 0),
        ({"reinforces": "continuous"}, 2, {}, 100),
        ({"reinforces": "continuous"}, 2, {"options__factors": {"gamma_M0": 1.25}}, 80),
        ({}, 1, {}, bearing(35) / 300),
        ({}, 2, {}, bearing(35) / 150),
        ({"end_distance_mm": 31.35}, 1, {}, bearing(31.35) / 300),
        ({"end_distance_mm": 90}, 1, {}, bearing(70.5) / 300),
        ({"end_distance_mm": 90}, 2, {}, bearing(38) / 150),
        ({"end_distance_mm": 90}, 2, {"studs__gauge_mm": 150}, bearing(70.5) / 150),
        ({"end_distance_mm": 90}, 1, {"left": EDGE}, bearing(90) / 150),
        ({}, 1, flange(121.7), bearing(31.35) / 300),
        ({}, 1, flange(100) | {"left": EDGE}, bearing(35) / 150),
        ({}, 2, {"studs__gauge_mm": 62.7}, bearing(31.35) / 150),
    ],
)
def test_sheeting_takes_tension_off_the_bars(deck, per_row, changes, tension):
    result = sheeted(deck, per_row, **changes)
    assert demands(result)[1:] == approx([bars(per_row, tension)])
    assert "not counted" not in notes(result)
    in_turn = "reinforces" not in deck and per_row == 1 and "left" not in changes
    assert ("ends in turn" in notes(result)) == in_turn


@pytest.mark.parametrize(
    ("deck", "per_row", "changes", "why"),
    [
        ({"ribs": "parallel"}, 1, {}, "along the beam"),
        ({"reinforces": "continuous"}, 1, {"left": EDGE}, "edge beam"),
        ({"welding": "holes"}, 1, {}, "welded through"),
        ({}, 1, {"studs__connector": {"resistance_kn": 70}}, "welded through"),
        ({"end_distance_mm": 31.3}, 1, {}, "1.65 d"),
        ({}, 1, flange(121.6), "121.7 mm"),
        ({}, 2, {"studs__gauge_mm": 62.6}, "62.7 mm"),
    ],
)
def test_sheeting_that_is_not_anchored_counts_for_nothing(deck, per_row, changes, why):
    result = sheeted(deck, per_row, **changes)
    v_Ed, needed = demands(result)
    assert needed == approx(v_Ed * 79 / 2 / F_SD)
    assert why in notes(result)


def test_sheeting_never_counts_towards_the_least_bars():
    result = sheeted({"reinforces": "continuous", "thickness_mm": 1})
    assert demands(result)[1] == approx(0.08 * sqrt(50) / 500 * 79)


@pytest.mark.parametrize(("sheet", "both"), [(0.5, False), (1, True)])
def test_single_studs_can_need_more_bars_than_the_pairs_with_the_greater_flow(sheet, both):
    zones = rows(150, 2, to_m=3) + rows(150, from_m=3)
    deck = {"thickness_mm": sheet, "yield_mpa": 200 if sheet < 1 else 450}
    result = sheeted(deck, studs__zones=zones)
    stresses = [1.4 * P_RD / 300 / 79, IN_RIB / 300 / 79]
    assert demands(result)[::2] == approx(stresses[: 1 + both])


def test_on_a_wider_side_the_greater_flow_of_the_pairs_outweighs_their_anchorage():
    zones = rows(150, 2, to_m=3) + rows(150, from_m=3)
    deck, near = {"thickness_mm": 1, "yield_mpa": 450}, {"to": "beam", "distance_m": 0.5}
    result = sheeted(deck, studs__zones=zones, left=near)
    assert demands(result)[::2] == approx([2 / 3 * 1.4 * P_RD / 150 / 79])
