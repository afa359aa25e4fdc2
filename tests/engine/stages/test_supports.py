"""Resistance over a support, redistribution from it, and the studs that anchor its bars."""

import re
from math import sqrt

import pytest
from beams import checks, notes, rows, worst
from blocks import F_SD, Plated, connectors, options, slab
from girder import (
    SLAB,
    WIDTH,
    designed,
    figures,
    joined,
    point,
    remarks,
    shrinkage_curvature,
    uncracked,
)
from girder import Section as Part
from pytest import approx

GIRDER, L, M_UNIT, LEVER = Plated(), 9000, 9000**2 / 8, SLAB - 35
M_SH = 1.5 * 210e3 * uncracked().I * shrinkage_curvature()
"""Over the middle of two uncracked spans."""
ROLLED = {
    "grade": "S355",
    "dimensions": {"depth_mm": 400, "width_mm": 200, "web_mm": 10, "flange_mm": 15, "root_mm": 0},
}
"""The same shape, which under the UK's rules needs no calculation of buckling."""


def two_spans(g=0, s=20, q=0, bars=1200, more=None, **changes):
    plain = {"spans_m": [9, 9], "slab": slab(bars), "studs": connectors(100)}
    given = options(**{"global_analysis": "uncracked"} | (more or {}))
    return designed(g, s, q, **plain | {"options": given} | changes)


def support(result):
    return result.values["supports"][0]


def hogging(result):
    check = worst(result, "hogging_bending")
    return check.demand, check.capacity


def cracked(bars, steel=GIRDER):
    return joined(steel.elastic(), Part(bars, 35, 0))


def elastic(bars, M_a=0, steel=GIRDER):
    whole, bare = cracked(bars, steel), steel.elastic()
    fibres = [(355 - abs(bare.stress(M_a, z)), z) for z in (SLAB, SLAB + steel.h)]
    fibres += [(F_SD, 35)] * bool(bars)
    return M_a + min(left / abs(whole.stress(1, z)) for left, z in fibres)


def least_bars():
    z_0 = uncracked(210 / 33).z - SLAB / 2
    k_c = min(1, 0.3 + 1 / (1 + SLAB / (2 * z_0)))
    return 355 / 235 * 0.3 * 30 ** (2 / 3) / 500 * sqrt(k_c) * WIDTH * SLAB


def bars_at_limit(constant):
    """With which the web is just in Class 1, for 396, or in Class 2, for 456."""
    alpha = (constant * GIRDER.epsilon / 37 + 1) / 13
    return (2 * alpha - 1) * 3700 * 355 / F_SD


@pytest.mark.parametrize(
    ("bars", "section_class"),
    [
        (0.999 * bars_at_limit(396), 1),
        (1.001 * bars_at_limit(396), 2),
        (0.999 * bars_at_limit(456), 2),
    ],
)
def test_in_class_1_or_2_the_bars_and_the_whole_steel_are_plastic(bars, section_class):
    result, M_Rd = two_spans(5, 10, 8, bars), GIRDER.moment(bars * F_SD, LEVER)
    assert hogging(result) == approx(((1.35 * 15 + 1.5 * 8) * M_UNIT, M_Rd))
    assert support(result)["class"] == section_class
    assert support(result)["M_shrinkage_knm"] == approx(M_SH / 1e6)
    assert "Case 5" in remarks(result)
    assert worst(result, "hogging_bending").clause.endswith("6.2.1.2")


@pytest.mark.parametrize("bars", [1.001 * bars_at_limit(456), 2800, 4000])
def test_a_class_3_web_is_effective_and_takes_shrinkage(bars):
    result, N_s = two_spans(bars=bars), bars * F_SD
    assert hogging(result) == approx((27 * M_UNIT + M_SH, GIRDER.moment(N_s, LEVER, hole="below")))
    assert support(result)["class"] == 3
    assert support(result)["M_pl_Rd_knm"] == approx(GIRDER.moment(N_s, LEVER) / 1e6)
    assert ("Case 4" in remarks(result)) == (bars == 4000)


def stress_ratio(steel, bars, M_a, M_c):
    top, foot = (
        steel.elastic().stress(M_a, z) + cracked(bars, steel).stress(M_c, z)
        for z in (SLAB + 15, SLAB + steel.h - 15)
    )
    return top / foot


def test_the_staged_stresses_with_shrinkage_classify_a_slender_web():
    result = two_spans(10, 5, 8, 2500)
    psi = stress_ratio(GIRDER, 2500, 13.5 * M_UNIT, (6.75 + 12) * M_UNIT + M_SH)
    assert figures(result, "Hogging")["ψ"] == approx(psi)


def test_root_fillets_shorten_the_web_whose_stresses_count():
    section = {"grade": "S355", "dimensions": ROLLED["dimensions"] | {"root_mm": 10}}
    result = two_spans(bars=3000, section=section)
    z = joined(Part(9700 + (4 - 3.14159) * 100, 330, 0), Part(3000, 35, 0)).z - SLAB
    assert figures(result, "Hogging")["ψ"] == approx((25 - z) / (375 - z), rel=1e-5)


def test_a_support_that_nothing_hogs_is_classified_on_its_cracked_section():
    result = designed(loads=[point("superimposed", 50, 4.5)], cantilever_right_m=2, slab=slab(2500))
    assert figures(result, "Hogging")["ψ"] == approx(stress_ratio(GIRDER, 2500, 0, 1))
    assert hogging(result)[0] == approx(0, abs=1)


@pytest.mark.parametrize(("t_w", "covered"), [(5.7, True), (5.55, False)])
def test_a_class_4_web_over_a_support_is_outside_the_scope(t_w, covered):
    steel = Plated(t_w=t_w)
    psi = stress_ratio(steel, 2500, 0, 1)
    assert (370 / t_w <= 42 * steel.epsilon / (0.67 + 0.33 * psi)) == covered
    assert ("web is Class 4" not in notes(two_spans(bars=2500, section=steel.given))) == covered


@pytest.mark.parametrize("share", [0.5, 0.52, 0.9])
@pytest.mark.parametrize(("bars", "hole"), [(1200, None), (2800, "below")])
def test_high_shear_at_a_support_weakens_the_web(share, bars, hole):
    s = share * GIRDER.V_pl / (1.35 * 5 / 8 * L)
    expected = GIRDER.moment(bars * F_SD, LEVER, (2 * share - 1) ** 2, hole)
    assert hogging(two_spans(s=s, bars=bars))[1] == approx(expected)


def test_high_shear_lowers_an_elastic_resistance_as_it_does_the_plastic_one():
    s = 0.9 * GIRDER.V_pl / (1.35 * 5 / 8 * L)
    kept = GIRDER.moment(1200 * F_SD, LEVER, 0.64) / GIRDER.moment(1200 * F_SD, LEVER)
    assert hogging(two_spans(s=s, more={"resistance": "elastic"}))[1] == approx(
        kept * elastic(1200)
    )


@pytest.mark.parametrize(("g", "bars"), [(10, 1200), (0, 1200), (0, 300)])
def test_an_elastic_resistance_adds_the_stages_and_takes_shrinkage(g, bars):
    result = two_spans(g, 10, bars=bars, more={"resistance": "elastic"})
    expected = (1.35 * (g + 10) * M_UNIT + M_SH, elastic(bars, 1.35 * g * M_UNIT))
    assert hogging(result) == approx(expected)
    assert figures(result, "Hogging")["M_L,sh"] == approx((13.5 * M_UNIT + M_SH) / 1e6)
    assert worst(result, "hogging_bending").clause.endswith("6.2.1.5")


def test_a_class_3_flange_gives_an_elastic_resistance():
    steel = Plated(400, 10, (260, 15), (260, 15))
    result = two_spans(section=steel.given, bars=1300)
    assert hogging(result)[1] == approx(elastic(1300, steel=steel))
    assert support(result)["class"] == 3


@pytest.mark.parametrize("nudge", [0.999, 1.001])
def test_too_few_bars_give_an_elastic_resistance(nudge):
    bars = nudge * least_bars()
    result = two_spans(bars=bars)
    expected = elastic(bars) if nudge < 1 else GIRDER.moment(bars * F_SD, LEVER)
    assert hogging(result)[1] == approx(expected)
    asked = re.findall(r"has under (\d+) mm²/m", notes(result))
    assert asked == [str(int(least_bars()) + 1)] * (nudge < 1)


def test_the_expression_that_loads_the_bare_steel_most_may_govern():
    result = two_spans(20, 0, 9.1, more={"resistance": "elastic", "combination": "6.10ab"})
    pairs = [
        ((20 * g + 9.1 * q) * M_UNIT + M_SH, elastic(1200, 20 * g * M_UNIT))
        for g, q in ((1.35, 1.05), (0.85 * 1.35, 1.5))
    ]
    assert pairs[0][0] < pairs[1][0]
    assert hogging(result) == approx(pairs[0])


@pytest.mark.parametrize("side", ["left", "right"])
@pytest.mark.parametrize(
    ("span", "overhang", "bare"),
    [(6, 1, True), (6, 1.01, False), (9, 1.35, True), (9, 1.36, False)],
)
def test_the_bare_steel_carries_a_short_overhang(span, overhang, bare, side):
    result = designed(s=20, spans_m=[span], **{f"cantilever_{side}_m": overhang})
    M_Rd = GIRDER.moment() if bare else elastic(0)
    assert hogging(result) == approx((27e6 * overhang**2 / 2, M_Rd))
    assert ("carries the overhang" in notes(result)) == bare
    ids = {each.id for each in result.checks}
    assert ids & {"cracking", "hogging_connection"} == (
        set() if bare else {"cracking", "hogging_connection"}
    )


def test_a_bare_overhang_with_a_class_3_web_is_elastic():
    steel = Plated(700, 8, (200, 20), (200, 20))
    result = designed(s=20, cantilever_right_m=1, section=steel.given)
    assert hogging(result)[1] == approx(elastic(0, steel=steel))


def test_a_short_span_is_no_overhang():
    result = designed(s=20, spans_m=[1, 9])
    assert not worst(result, "cracking").passed


def redistributed(percent, bars=1200, g=0, more=None, **changes):
    more = {"redistribution_percent": percent} | (more or {})
    return two_spans(g, 20, 0, bars, more, **{"section": ROLLED, "code": "UK"} | changes)


@pytest.mark.parametrize(
    ("asked", "bars", "taken"),
    [
        (15, 1200, 15),
        (40, 1.101 * least_bars(), 40),
        (40, 1.099 * least_bars(), 30),
        (30, 1700, 30),
        (40, 1700, 30),
        (40, 2500, 20),
        (40, 900, 20),
    ],
)
def test_redistribution_is_cut_to_what_the_class_allows(asked, bars, taken):
    result, kept = redistributed(asked, bars), 1 - taken / 100
    assert support(result)["M_Ed_knm"] == approx(kept * 27 * M_UNIT / 1e6)
    assert result.values["M_Ed_knm"] == approx(27 * (4.5 - kept * 9 / 8) ** 2 / 2)
    assert (f"{taken} % is redistributed" in notes(result)) == (taken < asked)


@pytest.mark.parametrize(("bars", "on_steel", "later"), [(1200, 0.6, 0.6), (2500, 1, 0.8)])
def test_in_class_3_the_moment_on_the_bare_steel_stays(bars, on_steel, later):
    expected = 1.35 * (10 * on_steel + 20 * later) * M_UNIT / 1e6
    assert support(redistributed(40, bars, g=10))["M_Ed_knm"] == approx(expected)


def test_a_cracked_analysis_allows_less():
    cracked = {"global_analysis": "cracked"}
    before, after = (support(redistributed(p, more=cracked))["M_Ed_knm"] for p in (0, 40))
    assert after == approx(0.75 * before)


@pytest.mark.parametrize("side", ["left", "right"])
def test_nothing_is_redistributed_from_a_cantilever(side):
    result = redistributed(20, spans_m=[9], **{f"cantilever_{side}_m": 1.2})
    assert support(result)["M_Ed_knm"] == approx(27 * 1.2**2 / 2)
    assert "holds a cantilever" in notes(result)


@pytest.mark.parametrize(("braces", "kept"), [([], 1), ([7.2, 8.1, 9.9, 10.8], 0.8)])
def test_nothing_is_redistributed_where_buckling_comes_first(braces, kept):
    result = redistributed(20, code="EN", construction={"braces_m": braces})
    assert support(result)["M_Ed_knm"] == approx(kept * 27 * M_UNIT / 1e6)
    assert ("buckling reduces" in notes(result)) == (kept == 1)


def test_shrinkage_that_would_help_is_left_out():
    """Over a cantilever's root it gives no moment at all."""
    assert support(designed(s=20, cantilever_left_m=2, slab=slab(1200)))["M_shrinkage_knm"] == 0


@pytest.mark.parametrize(("sparse", "ends"), [(0, "3.38 to 9.00"), (1, "9.00 to 14.62")])
def test_the_side_with_fewer_studs_must_anchor_the_bars(sparse, ends):
    spacings = (300, 150)[:: 1 - 2 * sparse]
    zones = rows(spacings[0], to_m=9) + rows(spacings[1], from_m=9)
    result = two_spans(studs=connectors(20, zones=zones))
    (check,) = checks(result, "hogging_connection")
    assert (check.demand, check.capacity) == approx((1200 * F_SD, 19 * 20e3))
    assert f"from {ends} m" in str(check.advice)
    assert f"Studs for the bars, from {ends} m" in [str(part.title) for part in result.parts]


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_cantilever_anchors_the_bars_with_the_studs_up_to_its_tip(side):
    result = two_spans(spans_m=[9], **{f"cantilever_{side}_m": 1.5})
    assert worst(result, "hogging_connection").capacity == approx(10 * 100e3)


@pytest.mark.parametrize(
    ("changes", "count"),
    [({}, 1), ({"studs": connectors(100, ductile=False)}, 2), ({"bars": 900}, 2)],
)
def test_without_a_plastic_hinge_the_studs_follow_the_shear_flow(changes, count):
    assert len(checks(two_spans(**changes), "hogging_connection")) == count


@pytest.mark.parametrize(("s", "q"), [(20, 0), (10, 10)])
def test_the_bars_are_anchored_as_far_as_any_pattern_hogs(s, q):
    """That is furthest under 1.0 G, with 1.5 Q on the other span."""
    ((a, b),) = re.findall(r"anchored from (\S+) to (\S+) m", notes(two_spans(s=s, q=q)))
    zero = 9 * (0.75 - 1.5 * q / s / 8)
    assert zero - 0.23 < float(a) <= zero
    assert float(b) == approx(18 - float(a), abs=0.011)


def test_longitudinal_shear_takes_the_studs_in_the_hogging_length_only():
    def flow(start, end):
        close = rows(100, from_m=start, to_m=end)
        zones = rows(300, to_m=start) + close + rows(300, from_m=end)
        result = two_spans(studs=connectors(60, zones=zones), slab=slab(1200, mesh="below_heads"))
        return max(
            c.utilisation for c in checks(result, "longitudinal_shear") if "Support" in str(c.title)
        )

    assert flow(6, 7.2) == approx(3 * flow(5.4, 6.6))
    assert flow(10.8, 12) == approx(3 * flow(11.4, 12.6))
