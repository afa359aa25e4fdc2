"""Floor vibration, by hand and against the two floors of SCI P354 Appendix D."""

from math import exp, pi, sqrt

import pytest
from beams import BARS, beam, checked, notes, plates, steps
from msgspec.structs import replace
from pytest import approx

from cbeam_gui.engine.floor.job import JobChecker
from cbeam_gui.engine.inputs import Load
from cbeam_gui.engine.stages.floor_response import FloorVibration
from cbeam_gui.engine.standards import sci_p354 as p354

SOLID = {"depth_mm": 130, "concrete": "C30/37", "transverse_bars_mm2_per_m": 393}
FLOOR = {"bays_along": 2, "bays_across": 3, "walk_m": 15}
E_A, E_C = 210_000, 38_000


def test_the_two_accelerations_against_appendix_d():
    """The figures are as Alpaca4d's test notes quote them. Both floors use W_g, which is 8/f."""
    office = p354.resonant.function(746, 8 / 9.30, 1, 10_226.8, 0.0468)
    light = p354.transient.function(1181.26, 13.6, 746, 8 / 13.6)
    found = [p354.response_factor.function(a) for a in (office, light)]
    assert found == approx([9.48, 39.99], rel=0.005)  # 13.6 Hz is rounded


def secondary(span=9, **changes):
    given = {"section": plates(450, 9, (190, 14)), "slab": SOLID, "vibration": FLOOR}
    return beam(spans_m=[span], **given | changes)


def primary(depth):
    found = beam(
        spans_m=[6], section=plates(depth, 12, (200, 18)), slab=SOLID, load_width_m=0, loads=[]
    )
    return replace(found, name="P1", loads=(Load(from_beam="B1", at_m=3, count=2),))


def composite(h, t_w, b, t_f, b_eff):
    """The steel's weight in N/mm, and the uncracked second moment."""
    A, A_c = 2 * b * t_f + (h - 2 * t_f) * t_w, b_eff * 130 * E_C / E_A
    own = (b * h**3 - (b - t_w) * (h - 2 * t_f) ** 3) / 12 + A_c * 130**2 / 12
    return A * 7850e-9 * 9.81, own + A * A_c / (A + A_c) * (h / 2 + 65) ** 2


def by_hand(L, primary_depth=None):
    """Both frequencies, the modal mass and the response factor."""
    steel, I_b = composite(450, 9, 190, 14, min(3000, L / 4))
    w, I_s = steel + 3 * (25 * 0.13 + 1 + 0.1 * 3), 130**3 / 12
    slab, bent = w / 3000 * 3000**4 / (384 * E_C * I_s), 5 * w * L**4 / (384 * E_A * I_b)
    f = f_A = 18 / sqrt(slab + bent)
    f_B, L_x = 0, 3
    if primary_depth:
        own, I_p = composite(primary_depth, 12, 200, 18, 1500)
        below = (w * L * 6000**3 / 48 + 5 * own * 6000**4 / 384) / (E_A * I_p)
        f_B, L_x = 18 / sqrt(slab + bent / 5 + below), 6
        f = min(f_A, f_B)
    m = w / 3 * 1000 / 9.81
    length = min(2 * L / 1e3, 1.09 * 1.1 * (E_A * I_b / 1e6 / (m * 3 * f**2)) ** 0.25)
    eta = 0.5 if f < 5 else 0.21 * f - 0.55 if f < 6 else 0.71
    M = m * length * min(3 * L_x, eta * 1.15**2 * (E_C * I_s / 1e3 / (m * f**2)) ** 0.25)
    W = f / 5 if f < 5 else 1 if f < 16 else 16 / f
    rho = 1 - exp(-2 * pi * 0.03 * 15 * 2 / 1.52)
    a = 74.6 * W * rho / (2 * M * 0.03) if f <= 10 else 2 * pi * 185 / (M * f**0.3) * 746 / 700 * W
    return f_A, f_B, M, a / sqrt(2) / 0.005


def figures(result):
    floor = result.stages[FloorVibration].response
    return floor.f_secondary, floor.f_primary or 0, floor.modal_mass, floor.response


@pytest.mark.parametrize("span", [5, 7, 9, 11.5, 13])
def test_a_floor_on_rigid_supports(span):
    (result,) = JobChecker().check_all([secondary(span)])
    assert figures(result) == approx(by_hand(1e3 * span), rel=2e-3)
    assert "its supports are rigid" in notes(result)


def test_the_floor_follows_its_primary_beam_through_edits():
    checker, first = JobChecker(), secondary()
    for depth in (600, 250, 600):
        result = checker.check_all([first, primary(depth)])[0]
        assert figures(result) == approx(by_hand(9000, depth), rel=2e-3)
    assert checker.check_all([first, primary(600)])[0] is result
    longer = checker.check_all([primary(600), secondary(11)])[1]
    assert figures(longer) == approx(by_hand(11_000, 600), rel=2e-3)
    assert figures(checker.check_all([first])[0]) == approx(by_hand(9000), rel=2e-3)


def test_a_primary_without_a_stiffness_denies_a_pass():
    broken = replace(primary(600), spans_m=(2.0,))
    result = JobChecker().check_all([secondary(), broken])[0]
    assert result.verdict == "outside_scope"
    assert "needs the stiffness of P1" in notes(result)


def test_below_3_hz_the_floor_fails_and_has_no_response_factor():
    result = checked(spans_m=[15], vibration={})
    assert [each.passed for each in result.checks if each.id == "vibration"] == [False]
    assert not steps(result, "R")


@pytest.mark.parametrize(
    ("floor", "limit"),
    [({}, 8), ({"use": "shop"}, 4), ({"use": "home"}, 2), ({"response_limit": 12}, 12)],
)
def test_the_limit_follows_the_use(floor, limit):
    assert [c.capacity for c in checked(vibration=floor).checks if c.id == "vibration"][1] == limit


def test_a_wall_along_the_beam_is_not_mass_all_over_the_floor():
    loads = [{"action": "imposed", "kn_m2": 3}]
    wall = {"action": "superimposed", "kn_m": 12}
    plain, walled = (checked(vibration={}, loads=each) for each in (loads, [*loads, wall]))
    assert steps(walled, "m") == approx(steps(plain, "m"))
    assert walled.stages[FloorVibration].response.f_0 < plain.stages[FloorVibration].response.f_0


def test_a_pass_that_rests_on_a_very_short_walk_draws_a_warning():
    result = checked(vibration={"use": "shop", "walk_m": 1})
    assert result.stages[FloorVibration].response.response < 4
    assert "Single steps would give" in notes(result)


@pytest.mark.parametrize(
    "changes",
    [
        {"studs__zones": []},
        {"load_width_m": 0, "loads": []},
        {"spans_m": [9, 9], "slab__support_bars": BARS},
    ],
)
def test_only_a_composite_secondary_span_is_covered(changes):
    result = checked(vibration={}, **changes)
    assert result.verdict == "outside_scope"
    assert "Floor vibration is covered" in notes(result)
