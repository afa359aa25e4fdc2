"""Crack control over a support, to EN 1994-1-1 7.4."""

import pytest
from beams import BARS, checks
from girder import SLAB, WIDTH, designed, figures, shrinkage_curvature, steel, uncracked, with_bars
from pytest import approx

F_CTM = 0.3 * 30 ** (2 / 3)
K_C = 0.3 + 1 / (1 + SLAB / (2 * (uncracked(210 / 33).z - SLAB / 2)))
FORCE = 0.9 * K_C * 0.8 * F_CTM * WIDTH * SLAB
"""What the bars must hold when the slab first cracks."""


def over_support(bars=BARS, **changes):
    plain = {"spans_m": [8, 8], "options__global_analysis": "uncracked"}
    result = designed(g=4, s=6, q=10, slab__support_bars=bars, **plain | changes)
    return result, checks(result, "cracking")


def bar_stress(moment, bars):
    section, bare = with_bars(bars), steel()
    alpha, rho = section.A * section.I / (bare.A * bare.I), bars["mm2_per_m"] / 1e3 / SLAB
    return section.stress(-moment, bars["depth_mm"]) + 0.4 * F_CTM / (alpha * rho)


@pytest.mark.parametrize(("width", "stress"), [(0.4, 320), (0.3, 280), (0.2, 240)])
def test_the_least_bars_work_at_the_stress_that_their_size_allows(width, stress):
    _, (least, _) = over_support(options__crack_width_mm=width)
    assert (least.demand, least.capacity) == approx((FORCE / stress, 1131), rel=1e-3)
    assert least.at == 8000


def test_the_advice_rounds_up_to_an_area_that_passes():
    _, (least, _) = over_support(BARS | {"mm2_per_m": 500})
    needed = int(least.demand) + 1
    assert f"at least {needed} mm²/m" in str(least.advice)
    for area, passes in ((needed, True), (needed - 1, False)):
        assert over_support(BARS | {"mm2_per_m": area})[1][0].passed == passes


def test_with_no_bars_the_least_area_is_that_at_yield():
    _, (least,) = over_support(None)
    assert (least.demand, least.capacity, least.passed) == (approx(FORCE / 500), 0, False)
    assert f"at least {int(FORCE / 500) + 1} mm²/m" in str(least.advice)


def test_a_bar_beyond_the_table_fails_on_its_size():
    _, (size,) = over_support(BARS | {"bar_mm": 25}, options__crack_width_mm=0.2)
    assert (size.demand, size.capacity, size.passed) == (approx(25 * 2.9 / F_CTM), 25, False)
    assert len(over_support(BARS | {"bar_mm": 24.9}, options__crack_width_mm=0.2)[1]) == 2


@pytest.mark.parametrize(
    ("changes", "load"),
    [
        ({}, 6 + 0.3 * 10),
        ({"options__imposed_category": "C"}, 6 + 0.6 * 10),
        ({"construction__props": "full"}, 4 + 6 + 0.3 * 10),
    ],
)
def test_the_bars_carry_the_lasting_load_on_the_finished_beam_and_shrinkage(changes, load):
    _, (_, width) = over_support(**changes)
    M_sh = 1.5 * 210e3 * uncracked().I * shrinkage_curvature()
    assert width.demand == approx(bar_stress(load * 8e6 + M_sh, BARS))


def test_redistribution_does_not_ease_the_cracks():
    (before, (_, first)), (after, (_, second)) = (
        over_support(construction__braces_m=[7.5, 8.5], options__redistribution_percent=each)
        for each in (0, 20)
    )
    assert after.values["supports"][0]["M_Ed_knm"] < before.values["supports"][0]["M_Ed_knm"]
    assert second.demand == approx(first.demand)


@pytest.mark.parametrize(("area", "spacing", "limit"), [(1131, 100, 360), (565.5, 200, 320)])
def test_either_the_size_or_the_spacing_of_the_bars_will_do(area, spacing, limit):
    result, (_, width) = over_support(BARS | {"mm2_per_m": area})
    assert figures(result, "Crack control")["s_bar"] == approx(spacing, rel=1e-4)
    assert width.capacity == approx(limit, rel=1e-3)
