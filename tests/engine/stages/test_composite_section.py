"""Effective widths, modular ratios and the stiffness of each region."""

import pytest
from beams import RE_ENTRANT, notes, rows, steps
from blocks import F_SD, apart, options, slab
from girder import SLAB, block, designed, figures, joined, shrinkage_curvature, steel, uncracked
from pytest import approx
from structuralcodes.codes import ec2_2004

N_0 = 210 / 33
WIDE = apart(8000)
STAGED = {"auto_self_weight": False, "creep": "staged"}


def widths(result, symbol="b_eff"):
    return {
        str(part.title).split(":")[0]: line.value
        for part in result.parts
        for line in part.lines
        if getattr(line, "symbol", "") == symbol and "effective width" in str(part.title)
    }


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        (WIDE, 2250),
        (apart(2200), 2200),
        (WIDE | {"left": {"to": "edge", "distance_m": 0.4}}, 400 + 1125),
        (WIDE | {"studs__zones": rows(150, 2)}, 76 + 2250),
        (WIDE | {"studs__zones": rows(150, 2), "studs__gauge_mm": 100}, 100 + 2250),
        (WIDE | {"studs__zones": rows(150, 2, to_m=4) + rows(150, from_m=4)}, 2250),
        (apart(2000) | {"studs__zones": rows(150, 2)}, 2000),
    ],
)
def test_the_effective_width_of_a_simple_span(changes, expected):
    assert designed(q=10, **changes).values["b_eff_mm"] == approx(expected)


@pytest.mark.parametrize("side", ["left", "right"])
def test_the_gauge_counts_only_as_far_as_the_slab_reaches(side):
    edge = {side: {"to": "edge", "distance_m": 0.03}}
    result = designed(q=10, studs__zones=rows(150, 2), **WIDE | edge)
    assert result.values["b_eff_mm"] == approx(2 * 30 + 1125)


def test_each_region_of_a_continuous_beam_has_its_own_width():
    result = designed(q=10, spans_m=[8, 10, 6], cantilever_right_m=1.5, slab=slab(1200), **WIDE)
    spans = [0.85 * 8000 / 4, 0.7 * 10000 / 4, 0.7 * 6000 / 4]
    supports = [18000 / 16, 16000 / 16, 2 * 1500 / 4]
    assert list(widths(result).values()) == approx([*supports, *spans, supports[-1]])
    assert [each["b_eff_mm"] for each in result.values["supports"]] == approx(supports)
    end = 0.55 * spans[0] / 2 + 0.025 * 0.85 * 8000
    assert steps(result, "b_eff,0") == approx([2 * end])


def test_each_cantilever_has_the_width_at_its_own_support():
    tips = {"cantilever_left_m": 1, "cantilever_right_m": 2}
    result = designed(q=10, slab=slab(1200), **tips, **WIDE)
    assert list(widths(result).values()) == approx([500, 1000, 500, 0.7 * 9000 / 4, 1000])


def sia_width(l_0, b_i=1500, b_0=0):
    return b_0 + 2 * min(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i)


@pytest.mark.parametrize(("rule", "expected"), [("EN", 2250), ("SIA262", sia_width(9000))])
def test_the_swiss_width_is_shown_and_used_only_on_request(rule, expected):
    result = designed(q=10, code="SIA", options=options(effective_width=rule), **apart(3000))
    assert steps(result, "b_eff,262") == approx([sia_width(9000)])
    assert result.values["b_eff_mm"] == approx(expected)


def test_the_swiss_widths_over_supports():
    changes = {"code": "SIA", "options": options(effective_width="SIA262"), "slab": slab(1200)}
    result = designed(q=10, spans_m=[8, 10], cantilever_right_m=2, **changes, **apart(3000))
    expected = [sia_width(0.15 * 18000), sia_width(0.15 * 10000 + 2000)]
    assert [each["b_eff_mm"] for each in result.values["supports"]] == approx(expected)


@pytest.mark.parametrize(
    ("changes", "n"),
    [
        ({"options": {"auto_self_weight": False}}, 2 * N_0),
        ({"options": STAGED}, N_0),
        ({"options": options(modular_ratio=15)}, 15),
        ({"options": {"auto_self_weight": False, "imposed_category": "E"}}, N_0),
        ({"options": {"auto_self_weight": False}, "code": "SIA"}, 21 / 38 ** (1 / 3)),
    ],
)
def test_the_stiffness_under_imposed_load(changes, n):
    result = designed(q=10, **changes)
    assert result.values["I_imposed_cm4"] == approx(uncracked(n).I / 1e4)
    assert ("does not cover storage" in notes(result)) == ("E" in changes["options"].values())


def test_the_ribs_are_left_out_of_the_stiffness():
    result = designed(q=10, slab=slab(deck=RE_ENTRANT | {"stiffener_mm": 9}))
    whole = joined(steel(), block(1000 / 12, 0, SLAB - 60))
    assert result.values["I_imposed_cm4"] == approx(whole.I / 1e4)


def creep(h_0, days, humidity=50):
    alphas = ec2_2004.alpha_1(38), ec2_2004.alpha_2(38)
    return ec2_2004.phi_0(
        ec2_2004.phi_RH(h_0, 38, humidity, *alphas),
        ec2_2004.beta_fcm(38),
        ec2_2004.beta_t0(days),
    )


RIBS = 51 * (110 + 135) / 2 / 150


@pytest.mark.parametrize(
    ("changes", "h_0", "factor"),
    [
        ({}, 130, 1),
        ({"slab": slab(deck=RE_ENTRANT)}, 2 * (79 + RIBS), 1),
        ({"slab": slab(concrete="LC30/33", density_kg_m3=1800)}, 130, (1800 / 2200) ** 2),
    ],
)
def test_load_creeps_from_its_age_and_shrinkage_from_the_first_day(changes, h_0, factor):
    given = STAGED | {"humidity_percent": 65, "loading_age_days": 14}
    found = figures(designed(q=10, options=given, **changes), "Modular")
    n_0 = N_0 / factor
    assert found["n_L"] == approx(n_0 * (1 + 1.1 * factor * creep(h_0, 14, 65)))
    assert found["n_sh"] == approx(n_0 * (1 + 0.55 * factor * creep(h_0, 1, 65)))
    assert found["n_dyn"] == approx(210 / (38 if factor == 1 else 22))


def test_a_slab_that_camber_thins_dries_sooner():
    built = {"props": "full", "camber_mm": 15, "pour": "to_level"}
    result = designed(q=10, options=STAGED | {"auto_self_weight": True}, construction=built)
    assert figures(result, "Modular")["n_L"] == approx(N_0 * (1 + 1.1 * creep(115, 28)))


def test_a_given_creep_coefficient_serves_for_shrinkage_too():
    found = figures(designed(q=10, options=STAGED | {"creep_coefficient": 2}), "Modular")
    assert (found["n_L"], found["n_sh"]) == approx((3.2 * N_0, 2.1 * N_0))


@pytest.mark.parametrize(("span", "counts"), [(10.6, False), (10.61, True)])
def test_shrinkage_counts_beyond_a_span_of_twenty_depths(span, counts):
    values = designed(q=10, spans_m=[span]).values
    expected = counts * shrinkage_curvature() * (1e3 * span) ** 2 / 8
    assert values["deflection_total_mm"] - values["deflection_imposed_mm"] == approx(expected)


def test_lightweight_concrete_always_shrinks_and_by_more():
    values = designed(q=10, slab=slab(concrete="LC30/33", density_kg_m3=1800)).values
    expected = 500 / 325 * shrinkage_curvature() * 9000**2 / 8
    assert values["deflection_total_mm"] - values["deflection_imposed_mm"] == approx(expected)


@pytest.mark.parametrize(
    ("concrete", "f_ctm"),
    [
        ("C30/37", ec2_2004.fctm(30)),
        ("C50/60", ec2_2004.fctm(50)),
        ("C55/67", 4.2),
        ("C60/75", 4.4),
    ],
)
def test_the_slab_over_a_support(concrete, f_ctm):
    result = designed(q=10, spans_m=[9, 9], slab=slab(1500, concrete=concrete), **apart(800))
    found = figures(result, "Support B: effective")
    assert (found["A_s"], found["N_s"]) == approx((1200, 1.2 * F_SD))
    assert found["f_ctm"] == approx(f_ctm, rel=1e-3)
