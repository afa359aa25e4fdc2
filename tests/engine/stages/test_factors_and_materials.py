"""Partial factors, the steel's strength, its resistance to shear, and the concrete."""

from math import sqrt

import pytest
from beams import BARS, checks, notes, plates, steps
from girder import designed, figures, lines
from pytest import approx

EPSILON = sqrt(235 / 355)


def factors(**changes):
    return tuple(lines(designed(q=10, **changes), "Partial and combination factors")[0].rows[0])


def test_each_code_has_its_own_factors():
    assert factors(code="EN") == (1.35, 1.5, 0.85, 0.7, 1, 1, 1.5, 1.15, 1.25)
    assert factors(code="UK", options__imposed_category="E")[2:4] == (0.925, 1)
    assert factors(code="SIA")[4:6] == (1.05, 1.05)


def test_an_override_replaces_only_its_own_factor():
    given = {"gamma_Q": 1.6, "psi_0": 0, "gamma_M1": 1.1, "gamma_V": 1.3}
    assert factors(options__factors=given) == (1.35, 1.6, 0.85, 0, 1, 1.1, 1.5, 1.15, 1.3)


@pytest.mark.parametrize(
    ("code", "web", "top", "bottom", "f_y"),
    [
        ("EN", 10, 40, 40, 355),
        ("EN", 10, 41, 20, 335),
        ("EN", 10, 20, 41, 335),
        ("EN", 41, 20, 20, 335),
        ("EN", 10, 80, 80, 335),
        ("UK", 10, 16, 16, 355),
        ("UK", 10, 16, 17, 345),
        ("UK", 10, 150, 150, 295),
    ],
)
def test_the_thickest_plate_sets_the_yield_strength(code, web, top, bottom, f_y):
    section = plates(600, web, (300, top), (300, bottom))
    assert designed(q=10, code=code, section=section).values["fy_mpa"] == f_y


@pytest.mark.parametrize(("code", "most"), [("EN", 80), ("UK", 150)])
def test_a_plate_beyond_the_table_is_outside_the_scope(code, most):
    result = designed(q=10, code=code, section=plates(900, 20, (400, most + 1)))
    assert result.verdict == "outside_scope" and f"thicker than {most} mm" in notes(result)


def test_the_plastic_resistances_of_a_welded_section():
    values, f_yd = designed(q=10, code="SIA").values, 355 / 1.05
    assert values["M_pl_a_Rd_knm"] == approx((3000 * 385 + 10 * 370**2 / 4) * f_yd / 1e6)
    assert values["V_pl_Rd_kn"] == approx(3700 * f_yd / sqrt(3) / 1e3)


def test_a_rolled_section_has_the_shear_area_of_the_tables():
    result = designed(q=10, section={"designation": "IPE 400", "grade": "S355"})
    assert result.values["V_pl_Rd_kn"] == approx(4269 * 355 / sqrt(3) / 1e3, rel=2e-4)


@pytest.mark.parametrize(("code", "stocky"), [("EN", 488), ("UK", 585)])
def test_shear_buckling_is_checked_beyond_72_epsilon_over_eta(code, stocky):
    inside, beyond = (
        designed(q=10, code=code, section=plates(h_w + 30, 10, (200, 15)))
        for h_w in (stocky, stocky + 1)
    )
    assert not steps(inside, "V_b,Rd") and "can buckle in shear" not in notes(inside)
    assert steps(beyond, "V_b,Rd") and "can buckle in shear" in notes(beyond)


@pytest.mark.parametrize(
    ("h_w", "symbol", "depth"), [(500, "V_pl,Rd", 500), (700, "V_b,Rd", 0.83 * 864 * EPSILON)]
)
def test_shear_is_held_to_the_lesser_of_yield_and_buckling(h_w, symbol, depth):
    (shear,) = checks(designed(q=10, section=plates(h_w + 30, 10, (200, 15))), "shear")
    assert shear.symbols[1] == symbol
    assert shear.capacity == approx(depth * 10 * 355 / sqrt(3))


@pytest.mark.parametrize(
    ("code", "inside", "outside"),
    [("EN", "C20/25", "C16/20"), ("EN", "C60/75", "C70/85"), ("SIA", "C50/60", "C55/67")],
)
def test_the_range_of_concrete(code, inside, outside):
    assert designed(q=10, code=code, slab__concrete=inside).verdict != "outside_scope"
    result = designed(q=10, code=code, slab__concrete=outside)
    assert result.verdict == "outside_scope" and f"{outside} is outside" in notes(result)


def test_the_lightest_concrete():
    inside, outside = (
        designed(q=10, slab__concrete="LC30/33", slab__density_kg_m3=rho) for rho in (1750, 1749)
    )
    assert inside.verdict != "outside_scope"
    assert outside.verdict == "outside_scope" and "at least 1750 kg/m³" in notes(outside)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, {"f_ck": 30, "f_cd": 20, "E_cm": 33000, "f_sd": 434.78}),
        ({"slab__concrete": "C32/40"}, {"f_ck": 32, "E_cm": 33346}),
        ({"code": "SIA", "options__k_E": 8000}, {"E_cm": 26896, "n_pl": 19.888}),
        ({"slab__concrete": "LC30/33", "slab__density_kg_m3": 1760}, {"E_cm": 21120, "η_1": 0.88}),
    ],
)
def test_the_concrete(changes, expected):
    found = figures(designed(q=10, **changes), "Concrete and bars")
    assert {symbol: found[symbol] for symbol in expected} == approx(expected, rel=1e-4)


def test_normal_concrete_has_its_whole_tensile_strength():
    result = designed(q=10, spans_m=[9, 9], slab__support_bars=BARS)
    assert steps(result, "f_ctm")[0] == approx(2.8965, rel=1e-4)


def test_the_slab_of_an_edge_beam_bends_across_to_the_next_beam():
    result = designed(
        q=40,
        spans_m=[9, 12],
        slab__support_bars=BARS,
        left={"to": "edge", "distance_m": 0.4},
        right={"to": "beam", "distance_m": 2.5},
    )
    assert steps(result, "k_1")[0] == approx(2 * steps(result, "(EI)_2")[0] / 2.5)
