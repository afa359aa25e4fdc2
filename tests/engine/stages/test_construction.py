"""The design effects on the bare steel in construction."""

import pytest
from beams import BARS, checks, notes, worst
from girder import CONSTRUCTION, designed, remarks
from pytest import approx

STEEL = 9700e-6 * 7850 * 9.81e-3
WET = 0.13 * 26
TWO_SPANS = {"spans_m": [8, 8], "slab__support_bars": BARS}
TREATMENTS = pytest.mark.parametrize(("action", "gamma"), [("variable", 1.5), ("permanent", 1.35)])


def poured(action="variable", **changes):
    return designed(s=7, q=9, options={"wet_concrete": action}, **changes)


@TREATMENTS
def test_a_simple_span(action, gamma):
    result, w = poured(action), 1.35 * STEEL + gamma * WET + 1.5 * CONSTRUCTION
    assert result.values["M_Ed_construction_knm"] == approx(w * 81 / 8)
    assert worst(result, "construction_bending").demand == approx(w * 81e6 / 8)
    assert worst(result, "construction_shear").demand == approx(w * 4500)
    assert "on or off" not in remarks(result) and "working area" not in remarks(result)


@TREATMENTS
@pytest.mark.parametrize("changes", [TWO_SPANS, {"spans_m": [16], "construction__props": 1}])
def test_concrete_is_poured_on_one_bay_or_both(action, gamma, changes):
    result, g, q = poured(action, **changes), 1.35 * STEEL, gamma * WET + 1.5 * CONSTRUCTION
    sagging, hogging = checks(result, "construction_bending")
    reaction = (3 * g / 8 + 7 * q / 16) * 8000
    assert sagging.demand == approx(reaction**2 / (2 * (g + q)))
    assert hogging.demand == approx((g + q) * 8e6)
    assert worst(result, "construction_shear").demand == approx((g + q) * 5000)
    assert "on or off" in remarks(result) and "not patterned" not in notes(result)
    assert ("multiplied by γ_G/γ_Q" in remarks(result)) == (action == "permanent")


@TREATMENTS
def test_the_working_area_takes_a_tenth_of_a_heavy_slab(action, gamma):
    result, wet = poured(action, slab__depth_mm=400), 0.4 * 26
    w, extra = 1.35 * STEEL + gamma * wet + 1.5 * CONSTRUCTION, 1.5 * (0.1 * wet - CONSTRUCTION)
    # Its 3 m stand at mid-span for the moment, and against a support for the shear.
    assert worst(result, "construction_bending").demand == approx(
        (w * 81 / 8 + extra * 5.625) * 1e6
    )
    assert worst(result, "construction_shear").demand == approx((w * 4.5 + extra * 2.5) * 1e3)
    assert "adds 0.290 kN/m over 3 m" in remarks(result)


def test_a_slab_entered_as_a_load_warns_only_where_it_should_be_patterned():
    assert "not patterned" in notes(designed(g=4, **TWO_SPANS))
    assert "not patterned" not in notes(designed(g=4))
