"""Continuous beams and cantilevers, against the usual coefficients and hand calculations."""

import math

import pytest
from beams import BARS, checked, checks, notes, plates, rows, steps, worst

from cbeam_gui.engine import diagrams
from cbeam_gui.engine.stages.composite_section import CompositeSections
from cbeam_gui.engine.stages.spans import SpanResistances

G, Q = 1.35 * 10, 1.5 * 12
LINE_LOADS = [{"action": "superimposed", "kn_m": 10}, {"action": "imposed", "kn_m": 12}]
BRACED = {"props": "full", "braces_m": [8.3, 9.7]}


def two_spans(options=(), **changes):
    usual = {
        "spans_m": [9, 9],
        "slab__support_bars": BARS,
        "loads": LINE_LOADS,
        "construction": {"props": "full"},
        "section": {"designation": "IPE 400", "grade": "S235"},
        "options": {"auto_self_weight": False, "global_analysis": "uncracked", **dict(options)},
    }
    return checked(**usual | changes)


def test_imposed_load_is_patterned():
    values = two_spans().values
    reaction = (3 / 8 * G + 7 / 16 * Q) * 9
    assert values["M_Ed_knm"] == pytest.approx(reaction**2 / (2 * (G + Q)))
    assert values["supports"][0]["M_Ed_knm"] == pytest.approx((G + Q) * 81 / 8)
    assert values["V_Ed_kn"] == pytest.approx(5 / 8 * (G + Q) * 9)


def test_wet_concrete_is_patterned():
    wet = 3 * (26 * (130 - 51 + 51 * 122.5 / 150) / 1e3 + 0.75) * 1.5
    own = 1.35 * (0.6504 + 0.42)
    result = checked(spans_m=[9, 9], slab__support_bars=BARS)
    sagging, hogging = (each.demand / 1e6 for each in checks(result, "construction_bending"))
    assert sagging == pytest.approx(
        ((3 / 8 * own + 7 / 16 * wet) * 9) ** 2 / (2 * (own + wet)), rel=1e-3
    )
    assert hogging == pytest.approx((own + wet) * 81 / 8, rel=1e-3)
    assert checks(result, "construction_buckling")


def test_effective_widths_by_region():
    far = {"to": "beam", "distance_m": 8}
    result = two_spans(spans_m=[8, 10, 8], cantilever_right_m=2, left=far, right=far)
    assert [
        each.span.flange.width.total for each in result.stages[SpanResistances].spans
    ] == pytest.approx([1700, 1750, 1400])
    assert [each["b_eff_mm"] for each in result.values["supports"]] == pytest.approx(
        [1125, 1125, 1000]
    )


def test_redistribution_keeps_equilibrium():
    values = two_spans(
        {"redistribution_percent": 30}, construction=BRACED, loads=LINE_LOADS[:1]
    ).values
    support = 0.7 * G * 81 / 8
    assert values["supports"][0]["M_Ed_knm"] == pytest.approx(support)
    assert values["M_Ed_knm"] == pytest.approx((G * 4.5 - support / 9) ** 2 / (2 * G))


@pytest.mark.parametrize(
    ("changes", "options", "percent"),
    [
        ({"construction": BRACED}, {"global_analysis": "cracked"}, "25 %"),
        ({"section": plates(500, 8, (160, 12), grade="S355")}, {}, "buckling reduces"),
        ({"spans_m": [9], "cantilever_left_m": 2}, {}, "holds a cantilever"),
    ],
)
def test_redistribution_is_limited(changes, options, percent):
    small = {"slab__support_bars": BARS | {"mm2_per_m": 600}}
    assert percent in notes(two_spans({"redistribution_percent": 40} | options, **small, **changes))


def test_the_studs_anchor_the_bars_first():
    result = two_spans(studs__zones=rows(300), section={"designation": "IPE 500", "grade": "S235"})
    span = result.stages[SpanResistances].spans[0]
    count = sum(span.design.state.x < x < 9000 for x in result.layout.zones[0].rows)
    N_s = 1131 * 1.125 * 500 / 1.15 / 1e3
    assert result.values["N_c_kn"] == pytest.approx(count * result.values["P_Rd_kn"] - N_s)
    assert not worst(two_spans(studs__zones=rows(1500)), "hogging_connection").passed


def test_a_class_3_web_loses_its_middle():
    result = two_spans(section=plates(600, 10, (220, 18)))
    support, strip, N_s = (
        result.values["supports"][0],
        200 * math.sqrt(235 / 355),
        1131 * 1.125 * 500 / 1.15,
    )
    tension = 2 * strip - N_s / 3550  # the depth of web above the axis
    pulled = -N_s * -95 - 3550 * tension * (18 + tension / 2) - 355 * 3960 * 9
    pushed = 3550 * strip * (18 + tension + strip / 2 + 582 - strip / 2) + 355 * 3960 * 591
    assert support["class"] == 3
    assert support["M_Rd_knm"] == pytest.approx((pulled + pushed) / 1e6)
    assert support["M_Rd_knm"] < support["M_pl_Rd_knm"]


def test_too_few_bars_give_an_elastic_resistance_and_fail_crack_control():
    result = two_spans(slab__support_bars=BARS | {"mm2_per_m": 200})
    assert "too few for a plastic" in notes(result)
    area, arm = 225, 130 - 35 + 200
    shift = area * arm / (8446 + area)
    inertia = 23130e4 + 8446 * shift**2 + area * (arm - shift) ** 2
    assert result.values["supports"][0]["M_Rd_knm"] == pytest.approx(
        235 * inertia / (200 + shift) / 1e6, rel=1e-3
    )
    assert not worst(result, "cracking").passed
    assert two_spans(slab__support_bars=None).verdict == "fail"


def test_least_bars_for_cracking():
    # 12 mm bars in C30/37 allow 320 N/mm² at 0.4 mm; k_c is 0.3 + 1/(1 + h_c/(2 z_0)).
    result, flange = two_spans(), 1125 * 79 * 33 / 210
    z_0 = 8446 * (330 - 39.5) / (8446 + flange)
    expected = 0.9 * min(1, 0.3 + 1 / (1 + 79 / (2 * z_0))) * 0.8 * 2.896 * 1125 * 79 / 320
    assert checks(result, "cracking")[0].demand == pytest.approx(expected, rel=3e-3)


def test_shrinkage_adds_one_and_a_half_free_moments_over_the_middle_support():
    result = two_spans()
    flange = result.stages[CompositeSections].slabs[0]
    expected = 1.5 * 210e3 * flange.shrinkage.I * flange.kappa / 1e6
    assert result.values["supports"][0]["M_shrinkage_knm"] == pytest.approx(expected)


def test_braces_raise_the_buckling_resistance():
    section = {"section": plates(600, 9, (160, 14)), "spans_m": [9, 9]}
    free = worst(two_spans(**section), "hogging_buckling")
    braced = worst(
        two_spans(**section, construction={"props": "full", "braces_m": [7.8, 10.2]}),
        "hogging_buckling",
    )
    assert braced.utilisation < 0.9 * free.utilisation


def test_unequal_flanges_in_hogging_are_outside_the_scope():
    result = two_spans(section=plates(500, 10, (160, 12), (240, 16)))
    assert result.verdict == "outside_scope"


def test_a_cantilever_is_determinate_and_can_lift_the_far_support():
    result = two_spans(spans_m=[4], cantilever_right_m=3.5)
    assert result.values["supports"][0]["M_Ed_knm"] == pytest.approx((G + Q) * 3.5**2 / 2)
    force = (18 * 3.5**2 / 2 - 9 * (8 - 3.5**2 / 2)) / 4
    assert f"Support A lifts in use: hold it down for a design force of {force:.1f} kN" in notes(
        result
    )
    assert checks(result, "deflection_imposed")[1].capacity == pytest.approx(7000 / 360)
    assert diagrams.section_at(result, 4000).hogging


def test_equal_spans_vibrate_as_one_simple_span():
    bare = {"studs__zones": []}
    assert two_spans(**bare).values["supports"][0]["M_Ed_knm"] == pytest.approx((G + Q) * 81 / 8)
    assert steps(two_spans(**bare), "f") == pytest.approx(
        steps(two_spans(**bare, spans_m=[9]), "f")
    )


def test_service_stress_over_a_support_includes_shrinkage():
    result = two_spans(section={"designation": "IPE 400", "grade": "S355"})
    cracked = result.stages[CompositeSections].supports[0].cracked
    moment = 22 * 81 / 8 + result.values["supports"][0]["M_shrinkage_knm"]
    expected = 1e6 * moment * (530 - cracked.z) / cracked.I
    assert worst(result, "service_stress").demand == pytest.approx(expected)
