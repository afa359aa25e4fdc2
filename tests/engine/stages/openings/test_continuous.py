"""Openings in the sagging part of continuous spans."""

import pytest
from beams import BARS, checked, notes, steps
from girder import P_RD, designed, figures, lines
from perforated import cells, circle, ratios, rectangle
from pytest import approx
from tees import Case, at_opening

from cbeam_gui.engine.stages.u_frame import UFrame

TWO = {"spans_m": [9, 9], "construction__props": "full"}
BARE = TWO | {"studs__zones": []}
COMPOSITE = TWO | {"slab__support_bars": BARS}
G, Q = 1.35 * 4, 1.5 * 12


def test_it_must_lie_wholly_where_the_full_load_sags():
    for inside, beyond in ((6.649, 6.651), (11.351, 11.349)):
        assert "openings" in designed(s=4, q=12, openings=[circle(inside, 200)], **BARE).values
        assert "not wholly" in notes(designed(s=4, q=12, openings=[circle(beyond, 200)], **BARE))


def test_it_takes_the_worst_patterns():
    found = designed(s=4, q=12, openings=[circle(2, 200)], **BARE).values
    R_A = 9 * (3 * G / 8 + 7 * Q / 16)
    assert found["openings"][0]["M_Ed_knm"] == approx(2 * R_A - 2 * (G + Q))
    assert found["openings"][0]["V_Ed_kn"] == approx(R_A - 1.9 * (G + Q), rel=1e-4)
    assert [each["width_mm"] for each in found["posts"]] == [1900, 6900]


def test_its_shear_is_at_least_an_eighth_of_the_spans_imposed_load():
    loads = [{"action": "imposed", "kn": 8, "at_m": 0.5}]
    found = designed(s=4, q=12, loads=loads, openings=[circle(3.6, 200)], **BARE).values
    assert found["openings"][0]["V_Ed_kn"] == approx((9 * Q + 12) / 8)


def test_where_a_pattern_hogs_it_is_also_bare_steel_with_its_bottom_tee_compressed():
    case, opening = Case(t_w=7, g=0, studs=0), rectangle(6, 160, 400)
    result = case.designed(opening, **TWO)
    M_Ed = Q * 9 / 16 * 6 - 4 * (3 * 9 / 8 * 6 - 18)
    V_Ed = (G + Q) * (6.2 - 3 * 9 / 8)
    expected = at_opening(case, opening, hogging=(1e6 * M_Ed, 1e3 * V_Ed)).ratios
    found = ratios(result)
    assert {k: found[f"Opening in hogging: {k}"] for k in expected} == approx(expected, rel=1e-3)
    assert "Opening in hogging: shear" not in ratios(
        designed(s=12, q=2, openings=[opening], **BARE)
    )


def test_beside_a_prop_the_pour_hogs_it_and_its_posts():
    found = ratios(designed(g=4, q=4, openings=[circle(4.1, 300)], construction__props=1))
    assert found["Opening in construction, in hogging: bending"] > 0.02
    assert "Web post in construction, in hogging: buckling" in found


def test_the_bars_take_their_force_off_the_studs_towards_a_support():
    result = designed(s=4, q=12, openings=[circle(6, 200)], **COMPOSITE)
    N_s = BARS["mm2_per_m"] * 500 / 1.15
    assert figures(result, "Opening, at")["N_c,Rd"] == approx((20 * P_RD - N_s) / 1e3)


@pytest.mark.parametrize(
    ("at", "L_e", "x"), [(1, 7650, 1000), (6, 7650, 1650), (11.8, 6300, 1450), (21, 7650, 1650)]
)
def test_the_width_is_measured_from_the_nearer_end_of_the_equivalent_span(at, L_e, x):
    wide = {"to": "beam", "distance_m": 3}
    three = COMPOSITE | {"spans_m": [9, 9, 9], "left": wide, "right": wide}
    result = designed(s=4, q=12, openings=[circle(at, 200)], **three)
    assert steps(result, "b_eff,o") == approx([2 * (3 * L_e / 32 + x / 8)])


def test_it_takes_the_worse_of_before_and_after_redistribution():
    def found(percent):
        changes = {"options__redistribution_percent": percent, "spans_m": [8, 8]}
        result = checked(openings=[circle(5, 200)], slab__support_bars=BARS, **changes)
        return result.values["openings"][0]

    before, after = found(0), found(10)
    assert after["M_Ed_knm"] > 1.01 * before["M_Ed_knm"] and after["V_Ed_kn"] == before["V_Ed_kn"]


@pytest.mark.parametrize(
    ("web", "solid"),
    [
        ({"openings": [circle(2, 200)]}, None),
        ({"openings": [circle(2, 200), circle(5.6, 200)]}, 0.95),
        ({"cells": cells(200, 500, from_m=1, to_m=3)}, 0.9),
    ],
)
def test_cells_or_a_hogged_opening_weaken_the_u_frame(web, solid):
    result = checked(spans_m=[8, 8], slab__support_bars=BARS, **web)
    assert ("The beam meets" in notes(result)) == (solid is None)
    if solid:
        (k_1,), (k_2,) = steps(result, "k_1"), steps(result, "k_2")
        springs = [1 / (1 / k_1 + 1 / (share * k_2)) for share in (1, solid)]
        assert steps(result, "k_s")[:2] == approx(springs)
        frame = result.stages[UFrame]
        assert frame.k_s(0, 8000) / frame.k_s(8000, 16000) == approx(springs[1] / springs[0])


def test_each_span_has_its_own_share_and_a_cantilever_that_of_its_back_span():
    def deflections(*openings):
        result = designed(q=12, openings=list(openings), cantilever_left_m=2, **BARE)
        found = [each.demand for each in result.checks if each.id == "deflection_imposed"]
        return found, steps(result, "k_o")

    (solid, _), (holed, (k_o,)) = deflections(), deflections(rectangle(5, 240, 500))
    assert k_o > 0.02
    assert holed == approx([(1 + k_o) * solid[0], (1 + k_o) * solid[1], solid[2]])


def test_the_share_of_a_continuous_span_is_against_its_own_deflection_under_full_load():
    def added(**changes):
        (line,) = [
            line
            for part in designed(q=12, openings=[circle(3.6, 260)], **BARE | changes).parts
            for line in part.lines
            if getattr(line, "symbol", "") == "k_o"
        ]
        return line.arguments

    (M_1, delta_1, _, _), (M_2, delta_2, _, _) = added(spans_m=[9]), added()
    # At 0.4 L the moment is 0.07 w L² against 0.12, and mid-span sags 2/384 against 5/384.
    assert (M_2 / delta_2) / (M_1 / delta_1) == approx(0.07 / 0.12 * 5 / 2, rel=3e-3)


def test_a_span_that_the_full_load_leaves_level_is_measured_with_fixed_ends():
    three = BARE | {"spans_m": [9, 8.5, 9]}
    result = designed(q=12, openings=[rectangle(14.25, 240, 500)], **three)
    (line,) = [each for each in lines(result) if getattr(each, "symbol", "") == "k_o"]
    fixed = 12 * 8500**4 / (384 * 210e3 * result.layout.steel.I_y)
    assert line.arguments[1::2] == approx((fixed, fixed), rel=2e-3)


def test_the_least_shear_comes_from_the_load_on_the_openings_own_span():
    loads = [{"action": "imposed", "kn": 8, "at_m": 17.5}]
    result = designed(s=4, q=12, loads=loads, openings=[circle(12.5, 200)], **BARE)
    assert figures(result, "Opening, at")["Q_d"] == approx(9 * Q + 1.5 * 8)
