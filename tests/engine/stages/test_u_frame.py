"""Buckling in hogging: the inverted U-frame, the beams that need no calculation, and braces."""

import re
from itertools import product
from math import pi, sqrt

import numpy as np
import pytest
from beams import BARS, RE_ENTRANT, TRAPEZOIDAL, checked, checks, notes, steps, worst
from blocks import F_SD, Plated, connectors, options, slab
from girder import (
    SLAB,
    designed,
    figures,
    point,
    remarks,
    shrinkage_curvature,
    steel,
    uncracked,
    with_bars,
)
from pytest import approx
from scipy.optimize import brentq

E, G, L, H_S = 210e3, 210e3 / 2.6, 9000, 385
GIRDER, BARE = Plated(), steel()
I_AFZ = 15 * 200**3 / 12
I_Z = 2 * I_AFZ + 370 * 10**3 / 12
I_T = 2 * 200 * 15**3 / 3 * (1 - 0.63 * 15 / 200) + 370 * 10**3 / 3
K_2 = E * 10**3 / (4 * (1 - 0.3**2) * H_S)
M_SH = 1.5 * E * uncracked().I * shrinkage_curvature()
ROLLED = {"depth_mm": 400, "width_mm": 200, "web_mm": 10, "flange_mm": 15, "root_mm": 0}
EDGE = {"to": "edge", "distance_m": 0.5}


def two_spans(s=20, q=0, bars=1200, braces=(), more=None, **changes):
    plain = {
        "spans_m": [9, 9],
        "slab": slab(bars),
        "studs": connectors(100),
        "construction": {"braces_m": list(braces)},
        "options": options(global_analysis="uncracked", **more or {}),
    }
    return designed(0, s, q, **plain | changes)


def plain_slab(h_c=SLAB):
    """EI of the cracked slab, for each millimetre along the beam."""
    a_s, d = 0.785, h_c / 2
    x = max(np.roots([1 / 24, a_s, -a_s * d]))
    return E * (x**3 / 36 + a_s * (d - x) ** 2)


def ribbed_slab(b_0, h_p, pitch):
    a_e, z = b_0 * h_p / (12 * pitch), SLAB / 2
    return E * (0.785 * a_e * z**2 / (0.785 + a_e) + a_e * h_p**2 / 12)


def spring(alpha=3, EI=None, a=1000):
    return 1 / (a / (alpha * (EI or plain_slab())) + 1 / K_2)


@pytest.mark.parametrize(
    ("changes", "k_s"),
    [
        ({}, spring()),
        ({"left": EDGE, "more": {"four_or_more_beams": True}}, spring(2)),
        ({"more": {"four_or_more_beams": True}}, spring(4)),
        ({"left": {"to": "beam", "distance_m": 3}}, spring(a=3000)),
        ({"slab": slab(1200, deck=TRAPEZOIDAL)}, spring(EI=ribbed_slab(145, 60, 300))),
        ({"slab": slab(1200, deck=RE_ENTRANT)}, spring(EI=ribbed_slab(110, 51, 150))),
        ({"slab": slab(1200, deck=TRAPEZOIDAL | {"ribs": "parallel"})}, spring(EI=plain_slab(70))),
    ],
)
def test_the_slab_and_the_web_are_springs_in_series(changes, k_s):
    assert steps(two_spans(**changes), "k_s") == approx([k_s / 1e3])


def factor(hogs, length, k_s):
    """C_4 by sine waves. ``hogs`` is the moment at shares of the length, from the support."""
    t = (np.arange(600) + 0.5) / 600
    waves = np.arange(1, 41) * pi
    work = (slopes := np.cos(np.outer(waves, t))) * hogs(t) / hogs(0) @ slopes.T / 300

    def strut(spring):
        scale = (waves**2 + spring / waves**2) ** -0.5
        return 1 / np.linalg.eigvalsh(scale[:, None] * work * scale)[-1]

    bedding = (k_s * length**2 + G * I_T * pi**2) * length**2 / (E * I_AFZ * H_S**2)
    C_4 = pi * strut(bedding) / sqrt(bedding)
    return min(C_4, strut(pi**4) / pi) if bedding > pi**4 else C_4


def section_factor(bars):
    e = (9700 + bars) * BARE.I / (9700 * (SLAB / 2 + 200) * bars)
    I_2 = with_bars({"mm2_per_m": bars, "depth_mm": 35}).I
    return H_S * I_2 / BARE.I / ((H_S**2 / 4 + (BARE.I + I_Z) / 9700) / e + H_S)


def critical(C_4, length, k_s, k_U):
    return k_U * C_4 / length * sqrt((G * I_T + k_s * length**2 / pi**2) * E * I_AFZ)


def reduction(M_Rk, M_cr):
    """On curve c, for a welded section."""
    slenderness = sqrt(M_Rk / M_cr)
    Phi = (1 + 0.49 * (slenderness - 0.2) + slenderness**2) / 2
    return min(1, 1 / (Phi + sqrt(Phi**2 - slenderness**2)))


def expected(s=20, q=0, length=L, bars=1200, hole=None, k_s=None, M_Rk=None, M_Rd=None):
    """M_Ed and M_b,Rd of the length beside the support, under its worst pattern."""
    M_Rk = M_Rk or GIRDER.moment(500 * bars, SLAB - 35, hole=hole)
    M_Rd = M_Rd or GIRDER.moment(F_SD * bars, SLAB - 35, hole=hole)
    k_s, found = spring() if k_s is None else k_s, []
    for g, here, there in product((1.35, 1), (1.5 * q, 0), (1.5 * q, 0)):
        w, M_B = g * s + here, (g * s + (here + there) / 2) * L**2 / 8

        def hogs(t, w=w, M_B=M_B):
            return (M_B / L - w * t * length / 2) * (L - t * length)

        M_cr = critical(factor(hogs, length, k_s), length, k_s, section_factor(bars))
        found.append((M_B + M_SH, reduction(M_Rk, M_cr) * M_Rd))
    return max(found, key=lambda each: each[0] / each[1])


def buckling(result):
    check = worst(result, "hogging_buckling")
    return check.demand, check.capacity


@pytest.mark.parametrize(("s", "q"), [(20, 0), (10, 15), (2, 25), (1, 1)])
def test_a_span_buckles_under_its_worst_pattern_with_shrinkage(s, q):
    result = two_spans(s, q)
    assert buckling(result) == approx(expected(s, q), rel=1e-3)
    assert figures(result, "Buckling in hogging, from")["k_U"] == approx(section_factor(1200))


@pytest.mark.parametrize("length", [2.25, 3.6])
def test_braces_shorten_the_length(length):
    result = two_spans(braces=[9 - length, 9 + length])
    assert buckling(result) == approx(expected(length=1e3 * length), rel=2e-4)


@pytest.mark.parametrize("braces", [[5.4, 15.75], [2.25, 12.6]])
def test_the_weaker_of_two_braced_lengths_governs(braces):
    worse = min(expected(length=6750), expected(length=3600))
    assert buckling(two_spans(braces=braces)) == approx(worse, rel=2e-4)


@pytest.mark.parametrize(("brace", "ends"), [(6.75, "9.00 to 18.00"), (11.25, "0.00 to 9.00")])
def test_a_brace_on_one_side_leaves_the_other_to_govern(brace, ends):
    result = two_spans(braces=[brace])
    assert buckling(result) == approx(expected(), rel=1e-3)
    assert f"Buckling in hogging, from {ends} m" in [str(part.title) for part in result.parts]


@pytest.mark.parametrize(
    "changes",
    [{"left": EDGE, "right": EDGE}, {"slab": slab(1200, transverse_bars_mm2_per_m=0)}],
)
def test_a_slab_with_no_second_beam_or_no_transverse_bars_is_no_spring(changes):
    assert buckling(two_spans(**changes)) == approx(expected(k_s=0), rel=1e-3)


def test_the_characteristic_resistance_keeps_the_effective_web():
    assert buckling(two_spans(bars=2800)) == approx(expected(bars=2800, hole="below"), rel=1e-3)


def test_an_elastic_section_buckles_from_its_first_yield():
    M_el = 355 / with_bars({"mm2_per_m": 1200, "depth_mm": 35}).stress(1, SLAB + 400)
    found = buckling(two_spans(more={"resistance": "elastic"}))
    assert found == approx(expected(M_Rk=M_el, M_Rd=M_el), rel=1e-3)


def test_a_greater_factor_for_buckling_lowers_the_resistance():
    M_Ed, M_b_Rd = expected()
    found = buckling(two_spans(more={"factors": {"gamma_M1": 1.1}}))
    assert found == approx((M_Ed, M_b_Rd / 1.1), rel=1e-3)


CLOSE = [9 + 0.45 * n for n in range(-5, 6) if n]


@pytest.mark.parametrize(("bars", "hole"), [(1200, None), (2800, "below")])
def test_a_section_that_does_not_buckle_takes_shrinkage_only_in_class_3(bars, hole):
    M_Rd = GIRDER.moment(F_SD * bars, SLAB - 35, hole=hole)
    found = buckling(two_spans(bars=bars, braces=CLOSE))
    assert found == approx((27 * L**2 / 8 + bool(hole) * M_SH, M_Rd))


def test_an_overhang_with_no_bars_buckles_as_the_bare_section_in_its_frame():
    """A load on its tip hogs the whole span, in a straight line."""
    result = designed(
        loads=[point("superimposed", 100, 10)],
        cantilever_right_m=1,
        construction={"braces_m": [10]},
    )
    M_cr = critical(factor(lambda t: 1 - t, L, spring()), L, spring(), 1)
    M_b_Rd = reduction(GIRDER.moment(), M_cr) * GIRDER.moment()
    assert buckling(result) == approx((135e6, M_b_Rd), rel=1e-3)


def test_each_support_is_checked_for_the_lengths_that_hog_most_at_it():
    loads = [point("superimposed", 50, 0), point("superimposed", 20, 13)]
    tips = {"cantilever_left_m": 2, "cantilever_right_m": 2}
    result = designed(loads=loads, slab=slab(1200), construction={"braces_m": [0]}, **tips)
    assert [each.demand for each in checks(result, "hogging_buckling")] == approx([135e6, 54e6])
    parts = [str(part.title) for part in result.parts if "hogging, from" in str(part.title)]
    assert [each[-16:] for each in parts] == [" 2.00 to 11.00 m", "11.00 to 13.00 m"]


def test_a_support_that_never_hogs_has_no_check_of_buckling():
    result = designed(loads=[point("superimposed", 50, 4.5)], cantilever_right_m=2, slab=slab(1200))
    assert "hogging_buckling" not in [each.id for each in result.checks]


@pytest.mark.parametrize("bottom", [(210, 15), (200, 16)])
def test_unequal_flanges_are_outside_the_scope(bottom):
    result = two_spans(section=Plated(bottom=bottom).given)
    assert result.verdict == "outside_scope"
    assert "only for equal flanges" in notes(result)


def advised_braces(result):
    failed = [each for each in checks(result, "hogging_buckling") if not each.passed]
    assert failed
    found = [re.search(r"bottom flange at (.*) m,", str(each.advice))[1] for each in failed]
    return [float(x) for each in found for x in re.findall(r"[\d.]+\d|\d", each)]


def loaded_to(share):
    """The load on two spans that uses this share of the section's resistance."""
    return share * GIRDER.moment(F_SD * 1200, SLAB - 35) / (1.35 * L**2 / 8)


@pytest.mark.parametrize(
    "changes",
    [
        {"s": loaded_to(0.78)},
        {"s": loaded_to(0.68)},
        {"s": loaded_to(0.99)},
        {"s": loaded_to(0.9), "braces": [8.1]},
        {"s": loaded_to(0.85), "more": {"factors": {"gamma_M1": 1.1}}},
        {"s": 20, "q": 26, "spans_m": [7, 10, 6]},
        {"s": 70, "spans_m": [6], "cantilever_left_m": 3.6},
    ],
)
def test_the_advised_braces_stop_the_buckling(changes):
    result = two_spans(**changes)
    braces = advised_braces(result)
    supports = [each.at / 1e3 for each in checks(result, "hogging_bending")]
    assert all(min(abs(x - at) for at in supports) < 3 for x in braces)
    braced = two_spans(**changes | {"braces": [*changes.get("braces", ()), *braces]})
    assert worst(braced, "hogging_buckling").passed


def test_a_beam_that_just_buckles_is_braced_halfway_along_each_hogging_length():
    M_Ed, M_b_Rd = expected()
    s = 20 * (1.01 * M_b_Rd - M_SH) / (M_Ed - M_SH)
    assert advised_braces(two_spans(s)) == [9 - 1.125, 9 + 1.125]


def test_a_short_braced_length_that_still_buckles_is_halved():
    result = two_spans(loaded_to(0.85), braces=[9 - 1.35, 9 + 1.35])
    assert advised_braces(result) == approx([9 - 1.35 / 2, 9 + 1.35 / 2])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"s": loaded_to(1.01)}, "more resistance"),
        ({"s": loaded_to(0.95), "more": {"factors": {"gamma_M1": 1.1}}}, "each side"),
    ],
)
def test_no_places_are_named_where_no_braces_would_do(changes, words):
    assert words in str(worst(two_spans(**changes), "hogging_buckling").advice)


def rolled(s=20, q=0, grade="S355", sizes=None, **changes):
    section = {"grade": grade, "dimensions": ROLLED | (sizes or {})}
    return two_spans(s, q, **{"code": "UK", "section": section} | changes)


def why_calculated(result):
    found = re.findall(r"so buckling is calculated: (.*)\.", remarks(result))
    assert bool(found) != ("6.4.3" in notes(result))
    return "".join(found)


@pytest.mark.parametrize("bars", [1200, 2800])
def test_a_beam_that_needs_no_calculation_keeps_its_whole_resistance(bars):
    result = rolled(bars=bars)
    bending = worst(result, "hogging_bending")
    assert buckling(result) == (bending.demand, bending.capacity)
    assert figures(result, "Buckling in hogging")["χ_LT"] == 1
    assert not why_calculated(result)


def line(start, end, action="imposed", kn_m=2):
    return {"action": action, "kn_m": kn_m, "from_m": start, "to_m": end}


@pytest.mark.parametrize(
    ("met", "not_met", "words"),
    [
        ({"spans_m": [7.5, 9]}, {"spans_m": [7.49, 9]}, "20 %"),
        ({"spans_m": [9, 9, 7.5]}, {"spans_m": [9, 9, 7.49]}, "20 %"),
        ({"cantilever_left_m": 1.35}, {"cantilever_left_m": 1.36}, "15 %"),
        ({"cantilever_right_m": 1.35}, {"cantilever_right_m": 1.36}, "15 %"),
        ({"loads": [line(0, 9)]}, {"loads": [line(0, 8.99)]}, "not uniform"),
        ({"loads": [line(9, 18)]}, {"loads": [line(9.01, 18)]}, "not uniform"),
        ({"loads": [line(2, 4, "construction")]}, {"loads": [line(2, 4)]}, "not uniform"),
        ({"loads": [point("imposed", 9, 9)]}, {"loads": [point("imposed", 9, 4)]}, "not uniform"),
        (
            {"cantilever_left_m": 1, "loads": [point("imposed", 9, 1)]},
            {"cantilever_left_m": 1, "loads": [point("imposed", 9, 0)]},
            "not uniform",
        ),
        ({"q": 26.99}, {"q": 27.01}, "40 %"),
        (
            {"q": 24.97, "more": {"combination": "6.10ab"}},
            {"q": 24.98, "more": {"combination": "6.10ab"}},
            "40 %",
        ),
        (
            {"loads": [line(0, 9, kn_m=26), line(9, 18, kn_m=26)]},
            {"loads": [line(9, 18, kn_m=28)]},
            "40 %",
        ),
        ({}, {"slab": slab(1200, transverse_bars_mm2_per_m=0)}, "no transverse bars"),
        ({"left": EDGE}, {"left": EDGE, "right": EDGE}, "no other beam"),
        (
            {"slab": slab(1200, deck=RE_ENTRANT)},
            {"slab": slab(1200, deck=RE_ENTRANT | {"ribs": "parallel"})},
            "ribs run along",
        ),
        ({}, {"section": GIRDER.given}, "not rolled"),
        ({}, {"code": "EN"}, "not an IPE"),
    ],
)
def test_each_condition_for_needing_no_calculation(met, not_met, words):
    assert not why_calculated(rolled(**met))
    assert words in why_calculated(rolled(**not_met))


@pytest.mark.parametrize(
    ("grade", "most"),
    [("S235", 15.1), ("S275", 13.9), ("S355", 12.3), ("S420", 10.8), ("S460", 10.8)],
)
def test_the_section_parameter_is_limited_by_grade(grade, most):
    def F(h):
        return (1 + 10 * (h - 15) / (4 * 200 * 15)) * ((h - 15) / 10) ** 0.75 * (15 / 200) ** 0.25

    h = max(h for h in range(300, 700) if F(h) <= most)
    assert not why_calculated(rolled(grade=grade, sizes={"depth_mm": h}))
    assert "F exceeds" in why_calculated(rolled(grade=grade, sizes={"depth_mm": h + 1}))


@pytest.mark.parametrize(
    ("grade", "shallow", "deep"),
    [
        ("S235", "IPE 600", "IPE 750x220"),
        ("S275", "IPE 550", "IPE 600"),
        ("S355", "IPE 400", "IPE O 400"),
        ("S420", "IPE 270", "IPE 300"),
        ("S460", "IPE 270", "IPE 300"),
        ("S235", "HEB 800", "HEM 800"),
        ("S275", "HEB 700", "HEM 700"),
        ("S355", "HEB 650", "HEA 700"),
        ("S420", "HEB 500", "HEM 500"),
        ("S460", "HEB 500", "HEA 550"),
    ],
)
def test_only_sections_up_to_a_depth_need_no_calculation(grade, shallow, deep):
    def why(name):
        section = {"designation": name, "grade": grade}
        return why_calculated(checked(spans_m=[9, 9], section=section, slab__support_bars=BARS))

    assert not why(shallow)
    assert "deeper than" in why(deep)


@pytest.mark.parametrize(
    ("name", "F", "exempt"),
    [
        ("IPE 270", 10.84, True),
        ("IPE 270", 10.86, False),
        ("IPE A 270", 10.79, True),
        ("IPE A 270", 10.81, False),
        (None, 10.79, True),
        (None, 10.81, False),
    ],
)
def test_f_is_rounded_to_one_decimal_for_the_sections_of_table_6_1_alone(name, F, exempt):
    def parameter(t_w):
        return (1 + t_w * 260 / (4 * 135 * 10)) * (260 / t_w) ** 0.75 * (10 / 135) ** 0.25

    t_w = brentq(lambda t_w: parameter(t_w) - F, 4, 12)
    sizes = {"depth_mm": 270, "width_mm": 135, "web_mm": t_w, "flange_mm": 10, "root_mm": 15}
    result = rolled(s=5, section={"designation": name, "grade": "S460", "dimensions": sizes})
    assert steps(result, "F") == approx([F])
    assert why_calculated(result) == ("" if exempt else "the section parameter F exceeds 10.8")
