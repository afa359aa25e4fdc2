"""Inputs that are each in range, but absurd together, never pass."""

import pytest
from beams import BARS, beam, checked, notes

from cbeam_gui.engine.inputs.problems import InputError

WEIGHTLESS = {"options__auto_self_weight": False}
SHORT_STUDS = {"studs__height_mm": 90}


def rolled(**changes):
    sizes = {"depth_mm": 400, "width_mm": 100, "web_mm": 9, "flange_mm": 10, "root_mm": 10}
    return {"section": {"grade": "S355", "dimensions": sizes | changes}}


def beside(distance):
    return {"left": {"to": "beam", "distance_m": distance}}


@pytest.mark.parametrize(
    ("inside", "outside", "reason"),
    [
        ({"spans_m": [0.8]}, {"spans_m": [0.79]}, "beam theory"),
        (rolled(flange_mm=50), rolled(flange_mm=51), "torsion constant"),
        (rolled(web_mm=15), rolled(web_mm=16), "torsion constant"),
        (rolled(root_mm=30), rolled(root_mm=31), "torsion constant"),
        (beside(0.18), beside(0.17), "width of a flange"),
        (SHORT_STUDS | {"slab__depth_mm": 101}, {"slab__depth_mm": 100}, "at least 101 mm deep"),
        ({"construction__camber_mm": 180}, {"construction__camber_mm": 181}, "at most 180 mm"),
        # The slab holds 120.65 mm of concrete, or 3.016 kN/m², on a deck of 0.14 kN/m².
        ({"slab__weight_kn_m2": 1.66}, {"slab__weight_kn_m2": 0.44}, "only 10 %"),
        ({"slab__dry_kn_m3": 12.6}, {"slab__dry_kn_m3": 12}, "only 48 %"),
        (WEIGHTLESS, WEIGHTLESS | {"loads": []}, "No load bends"),
        (
            WEIGHTLESS | {"loads": [{"action": "imposed", "kn": 50, "at_m": 8.9}]},
            WEIGHTLESS | {"loads": [{"action": "imposed", "kn": 50, "at_m": 9}]},
            "No load bends",
        ),
    ],
)
def test_just_inside_and_outside_the_scope(inside, outside, reason):
    assert checked(**inside).verdict != "outside_scope"
    result = checked(**outside)
    assert result.verdict == "outside_scope" and reason in str(result.notes[0].text)


def test_a_light_slab_draws_a_warning():
    assert "only 80 %" in notes(checked(slab__dry_kn_m3=20))
    assert "of the weight" not in notes(checked(slab__dry_kn_m3=24))


def test_bars_cannot_overlap():
    beam(slab__support_bars=BARS | {"mm2_per_m": 9400})  # touching 12 mm bars give 9425 mm²/m
    with pytest.raises(InputError, match=r"support_bars\.mm2_per_m.*when they touch"):
        beam(slab__support_bars=BARS | {"mm2_per_m": 9450})
