"""The natural frequency, stresses in service, and yield over an inner support."""

from math import sqrt

import numpy as np
import pytest
from beams import checks, notes, steps, worst
from blocks import Plated, connectors, options, slab
from girder import (
    SLAB,
    H,
    designed,
    figures,
    hogging,
    point,
    shrinkage_curvature,
    steel,
    uncracked,
    with_bars,
)
from perforated import rectangle
from pytest import approx

E, L, N_0 = 210e3, 9000, 210 / 33
BARE, WHOLE, DYNAMIC = steel(), uncracked(), uncracked(210 / 38)
TOP, FOOT, M_UNIT = SLAB, SLAB + H, L**2 / 8
STAGED = {"auto_self_weight": False, "creep": "staged", "creep_coefficient": 2}


def frequency(w, I=DYNAMIC.I):
    return 18 / sqrt(5 * w * L**4 / (384 * E * I))


def assert_frequency(result, expected, rel=1e-6):
    assert result.values["frequency_hz"] == approx(expected, rel=rel)
    assert worst(result, "frequency").capacity == approx(expected, rel=rel)


def test_the_permanent_load_and_a_tenth_of_the_imposed_vibrate():
    result = designed(8, 4, 30, loads=[{"action": "construction", "kn_m": 5}])
    assert_frequency(result, frequency(15))
    assert worst(result, "frequency").demand == 4


def test_the_least_frequency_may_be_given():
    result = designed(15, options=options(limits={"frequency_hz": 6}))
    assert worst(result, "frequency").utilisation == approx(6 / frequency(15))


def test_a_point_load_vibrates_too():
    result = designed(loads=[point("imposed", 500, 4.5)])
    assert_frequency(result, 18 / sqrt(50e3 * L**3 / (48 * E * DYNAMIC.I)))


def test_neighbouring_spans_swing_in_opposite_directions():
    assert_frequency(designed(8, 4, 30, spans_m=[9, 9], studs={}), frequency(15, BARE.I))


def test_openings_lower_the_frequency():
    result = designed(15, openings=[rectangle(2.25, 260, 640)])
    assert_frequency(result, frequency(15 * (1 + steps(result, "k_o")[0])))


def test_a_beam_that_nothing_bends_is_outside_the_scope():
    result = designed(loads=[point("imposed", 10, 0)])
    assert result.verdict == "outside_scope"
    assert "No load bends" in notes(result)


def stress(result):
    check = worst(result, "service_stress")
    assert check.capacity == 355
    return check.demand, check.at


def test_stresses_add_up_stage_by_stage():
    result = designed(8, 4, 10, options=STAGED)
    stages = ((8, BARE), (4, uncracked(3.2 * N_0)), (10, uncracked(N_0)))
    assert stress(result) == approx((sum(on.stress(w * M_UNIT, FOOT) for w, on in stages), L / 2))
    found = figures(result, "Stress in service, at 4.50 m")
    concrete = stages[1][1].stress(4, 0) / (3.2 * N_0) + stages[2][1].stress(10, 0) / N_0
    assert found["σ_slab"] == approx(concrete * M_UNIT)


def test_a_small_top_flange_may_have_the_greatest_stress():
    plated = Plated(top=(150, 15), bottom=(300, 20))
    bare = plated.elastic()
    expected = bare.stress(20 * M_UNIT, TOP) + uncracked(bare=bare).stress(2 * M_UNIT, TOP)
    assert stress(designed(20, 0, 2, section=plated.given)) == approx((-expected, L / 2))


@pytest.mark.parametrize("bottom", [(200, 15), (300, 20)])
@pytest.mark.parametrize("share", [0.98, 1.02])
def test_the_stress_is_taken_where_it_is_greatest(share, bottom):
    """One load is on the bare steel, and the other on the finished beam."""
    bare = Plated(bottom=bottom).elastic()
    whole = uncracked(bare=bare)

    def at(x, kn):
        M_a, M_c = (1e3 * P * min(x, a) * (L - max(x, a)) / L for P, a in ((60, 1800), (kn, 7200)))
        return max(abs(bare.stress(M_a, z) + whole.stress(M_c, z)) for z in (TOP, FOOT))

    kn = share * min(np.arange(40, 200, 0.1), key=lambda kn: abs(at(1800, kn) - at(7200, kn)))
    loads = [point("self_weight", 60, 1.8), point("imposed", kn, 7.2)]
    x = 1800 if share < 1 else 7200
    result = designed(loads=loads, section=Plated(bottom=bottom).given)
    assert stress(result) == approx((at(x, kn), x))


def test_a_bare_beam_has_its_greatest_stress_over_the_support():
    result = designed(8, 4, 10, spans_m=[9, 9], studs={})
    assert stress(result) == approx((BARE.stress(22 * M_UNIT, FOOT), L))


def test_a_load_in_the_second_span_gives_the_greatest_stress_under_itself():
    result = designed(loads=[point("imposed", 100, 13.5)], spans_m=[9, 9], studs={})
    assert stress(result) == approx((BARE.stress(13 / 64 * 100e3 * L, FOOT), 13500))


def cracked(bars):
    return with_bars({"mm2_per_m": bars, "depth_mm": 35})


def support_moments(bars=1200):
    """Over the middle of two spans: from 1 kN/m on the finished beam, and from shrinkage."""

    def inertia(x):
        return np.where(abs(x - L) < 0.15 * L, cracked(bars).I, WHOLE.I)

    def curvature(x):
        return np.where(abs(x - L) < 0.15 * L, 0, shrinkage_curvature())

    return hogging((L, L), (1, 1), inertia), hogging((L, L), (0, 0), inertia, curvature)


M_1, M_SH = support_moments()


def over_support(g, later, early=1.0, late=1.0):
    on_steel = BARE.stress(early * g * M_UNIT, FOOT)
    return on_steel + cracked(1200).stress(late * later * M_1 + M_SH, FOOT)


def two_spans(g, s, q, **changes):
    plain = {"spans_m": [9, 9], "slab": slab(1200), "studs": connectors(300)}
    return designed(g, s, q, **plain | changes)


def in_span(g, s, q, early=1.0, late=1.0):
    x = np.linspace(0, L, 41)
    free = x * (L - x) / 2
    M_a, M_c = (
        g * (free - early * M_UNIT * x / L),
        (s + q) * free - late * (s + q / 2) * M_1 * x / L,
    )
    return (BARE.stress(M_a, FOOT) + WHOLE.stress(M_c, FOOT)).max()


def test_the_cracked_section_over_a_support_takes_shrinkage_too():
    assert stress(two_spans(15, 5, 10)) == approx((over_support(15, 15), L), rel=1e-5)


def at_yield(g):
    """The later load with which the steel over the support just yields."""
    return (355 - over_support(g, 0)) / (over_support(0, 1) - over_support(0, 0))


@pytest.mark.parametrize(("nudge", "f_2"), [(0.999, 1), (1.001, 0.7)])
def test_steel_that_yields_over_an_inner_support_sheds_its_later_moment(nudge, f_2):
    later = nudge * at_yield(25)
    result = two_spans(25, later - 10, 10)
    expected = max(over_support(25, later, 1, f_2), in_span(25, later - 10, 10, 1, f_2))
    assert stress(result)[0] == approx(expected, rel=1e-5)
    assert ("f_2 = 0.7" in notes(result)) == (f_2 < 1)


G_YIELD = 355 / BARE.stress(M_UNIT, FOOT)


@pytest.mark.parametrize(("nudge", "early", "late"), [(0.999, 1, 0.7), (1.001, 0.5, 0.5)])
def test_steel_that_yields_under_its_self_weight_sheds_half_of_every_moment(nudge, early, late):
    g = nudge * G_YIELD
    result = two_spans(g, 2, 4)
    expected = max(over_support(g, 6, early, late), in_span(g, 2, 4, early, late))
    assert stress(result)[0] == approx(expected, rel=1e-5)
    assert f"f_2 = {late}" in notes(result)
    t = np.linspace(0, 1, 41)
    first = g * L**4 / (E * BARE.I) * ((t - 2 * t**3 + t**4) / 24 - early * (t - t**3) / 48)
    assert result.values["deflection_steel_mm"] == approx(first.max())


def imposed_deflection(q, f_2):
    x, at = (np.arange(2000) + 0.5) * L / 2000, np.linspace(0, L, 41)
    I = np.where(x > 0.85 * L, cracked(1200).I, WHOLE.I)
    unit = np.minimum.outer(at, x) * (L - np.maximum.outer(at, x)) / L
    return (unit @ (q * (x * (L - x) - f_2 * M_1 * x / L) / 2 / (E * I))).max() * L / 2000


def test_the_shed_moment_adds_to_the_deflection_but_leaves_the_frequency():
    result, light = two_spans(25, 0, 40), two_spans(25 / 4, 0, 10)
    assert result.values["deflection_imposed_mm"] == approx(imposed_deflection(40, 0.7), rel=1e-5)
    assert light.values["deflection_imposed_mm"] == approx(imposed_deflection(10, 1), rel=1e-5)
    assert result.values["frequency_hz"] == approx(light.values["frequency_hz"] / 2)


@pytest.mark.parametrize(
    ("changes", "sheds"),
    [
        ({"slab": slab(1600)}, "B"),
        ({"slab": slab(2500)}, ""),
        ({"options": options(resistance="elastic")}, ""),
        ({"spans_m": [9], "cantilever_left_m": 4.5, "cantilever_right_m": 4.5}, ""),
        ({"spans_m": [9, 9, 9]}, "BC"),
    ],
)
def test_only_an_inner_support_in_class_1_or_2_may_yield(changes, sheds):
    result = two_spans(25, 0, 45, **changes)
    assert "".join(n for n in "ABCD" if f"{n}: the steel yields" in notes(result)) == sheds
    assert sheds or not checks(result, "service_stress")[0].passed


def test_the_root_of_a_cantilever_keeps_its_whole_moment():
    result = two_spans(25, 0, 45, spans_m=[9], cantilever_left_m=4.5)
    expected = BARE.stress(25 * M_UNIT, FOOT) + cracked(1200).stress(45 * M_UNIT, FOOT)
    assert stress(result) == approx((expected, 4500))
