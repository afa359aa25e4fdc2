"""Stud resistance, its scope, detailing and longitudinal shear."""

import math

import pytest
from beams import TRAPEZOIDAL, checked, checks, notes, plates, rows, steps, worst

RIBBED = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300)}
PAIRS = RIBBED | {"studs__zones": rows(300, 2)}
K_PAIR = 0.7
SHANK = 0.8 * 450 * math.pi * 19**2 / 4 / 1.25


@pytest.mark.parametrize(
    ("changes", "k"),
    [
        ({"slab__deck__thickness_mm": 1.2}, 1.0),
        ({"slab__deck__welding": "holes"}, 0.75),
        (RIBBED | {"slab__deck__ribs": "parallel"}, 0.6 * 145 / 60 * (100 / 60 - 1)),
        (PAIRS, 0.7 * K_PAIR),
        (PAIRS | {"slab__mesh": "below_heads"}, K_PAIR),
        (PAIRS | {"slab__mesh": "below_heads", "code": "UK"}, 0.9 * K_PAIR),
        ({"studs__zones": rows(150, 2)}, K_PAIR),
    ],
)
def test_deck_factor(changes, k):
    values = checked(**changes).values
    assert (values["k_deck"], values["P_Rd_kn"]) == pytest.approx((k, k * SHANK / 1e3))


def test_a_row_at_the_section_counts_on_neither_side():
    values = checked(spans_m=[9.15]).values  # 61 rows, the middle one at mid-span
    assert values["N_c_kn"] == pytest.approx(30 * values["P_Rd_kn"])


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"studs__diameter_mm": 13}, "16 to 25"),
        ({"studs__height_mm": 56}, "3 d"),
        ({"code": "SIA", "studs__height_mm": 75}, "4 d"),
        (RIBBED | {"studs__height_mm": 60}, "do not reach"),
        (
            RIBBED | {"slab__deck__height_mm": 86, "slab__depth_mm": 150, "studs__height_mm": 125},
            "at most 85",
        ),
        (RIBBED | {"slab__deck__trough_top_mm": 60, "slab__deck__trough_bottom_mm": 50}, "as wide"),
        ({"studs__diameter_mm": 22}, "up to 20"),
        ({"studs__diameter_mm": 16, "slab__deck__welding": "holes"}, "19 and 22"),
        ({"slab__concrete": "C16/20"}, "from 20 to 60"),
        ({"slab__concrete": "C55/67", "code": "SIA"}, "from 20 to 50"),
        ({"slab__concrete": "LC30/33", "slab__density_kg_m3": 1700}, "1750"),
        ({"section": plates(900, 20, (400, 90))}, "thicker than 80"),
    ],
)
def test_outside_the_scope_there_is_a_reason_and_no_resistance(changes, reason):
    result = checked(**changes)
    assert result.verdict == "outside_scope"
    assert reason in notes(result)
    assert "M_Rd_knm" not in result.values


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"slab__deck": None, "studs__zones": rows(90)}, "least spacing"),
        ({"studs__zones": rows(900)}, "longest length"),
        ({"studs__zones": rows(150, to_m=4) + rows(150, from_m=5)}, "longest length"),
        ({"studs__zones": rows(200)}, "whole ribs"),
        (RIBBED | {"studs__height_mm": 95}, "2 d above"),
        ({"studs__height_mm": 135}, "inside the slab"),
        (PAIRS | {"studs__gauge_mm": 70}, "gauge"),
        (PAIRS | {"section": plates(300, 8, (140, 7.5), grade="S235")}, "2.5 t_f"),
        (PAIRS | {"studs__gauge_mm": 130}, "flange edge"),
        (PAIRS | {"slab__deck__ribs": "parallel", "studs__gauge_mm": 105}, "inside the rib"),
        ({"left": {"to": "edge", "distance_m": 0.1}}, "slab edge"),
    ],
)
def test_each_detailing_rule_can_fail(changes, rule):
    (found,) = checks(checked(**changes), "stud_detailing")
    assert not found.passed
    assert rule in str(found.title)


def test_limits_are_inclusive_and_the_uk_takes_95_mm_on_60_mm_deck():
    assert worst(checked(**RIBBED, studs__height_mm=98), "stud_detailing").passed
    assert worst(checked(**RIBBED, studs__height_mm=95, code="UK"), "stud_detailing").passed


def test_cover_and_a_near_edge_draw_warnings():
    text = notes(checked(studs__height_mm=115, left={"to": "edge", "distance_m": 0.2}))
    assert "15 mm of cover" in text
    assert "U-bars" in text


def test_declared_connectors_are_used_as_given_and_flagged():
    result = checked(studs__connector={"resistance_kn": 30, "ductile": True})
    assert result.values["N_c_kn"] == pytest.approx(30 * 30)
    assert "declares the connectors" in notes(result)
    assert steps(checked(studs__connector={"resistance_kn": 30}), "N_c,el")


def ties(result):
    return checks(result, "longitudinal_shear")[1].demand


@pytest.mark.parametrize(
    ("left", "share"),
    [({"to": "beam", "distance_m": 3}, 0.5), ({"to": "edge", "distance_m": 0.375}, 0.75)],
)
def test_transverse_bars_follow_the_studs_provided(left, share):
    result = checked(left=left, section__designation="IPE 500", studs__zones=rows(300))
    assert ties(result) == pytest.approx(share * 0.85 * SHANK / 300 / 2 / (500 / 1.15))


def test_the_flow_is_capped_at_full_connection():
    result = checked(studs__zones=rows(150, 2))
    assert steps(result, "v_L") == [pytest.approx(result.values["N_cf_kn"] / 4.5)]


def test_sheeting_counts_only_where_it_can():
    assert steps(checked(slab__deck__reinforces="continuous"), "a_sf,req") == [0]
    anchored = checked(slab__deck__reinforces="anchored")
    assert steps(anchored, "P_pb,Rd") == [pytest.approx((1.1 * 19 + 35) * 350 / 1e3)]
    near = checked(slab__deck__reinforces="anchored", slab__deck__end_distance_mm=25)
    assert ties(near) == ties(checked()) > ties(anchored)
    assert "not counted" in notes(near)


def test_a_solid_slab_needs_bars_below_the_heads():
    assert not worst(checked(slab__deck=None), "longitudinal_shear").passed
    assert worst(checked(slab__deck=None, slab__mesh="below_heads"), "longitudinal_shear").passed
    assert worst(
        checked(slab__deck=None, slab__bottom_bars_mm2_per_m=320), "longitudinal_shear"
    ).passed
