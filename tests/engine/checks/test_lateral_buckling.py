"""Buckling of the bare steel, against an energy solution in sine waves."""

from math import pi, sqrt
from typing import NamedTuple

import numpy as np
import pytest
from beams import TRAPEZOIDAL, checks, plates, steps, worst
from girder import designed, figures, point, remarks
from pytest import approx

E, G = 210e3, 210e3 / 2.6
FINISHED = "Lateral-torsional"


class Steel(NamedTuple):
    h: float
    t_f: float
    I_z: float
    I_t: float
    W: float

    @property
    def I_w(self):
        return self.I_z * (self.h - self.t_f) ** 2 / 4


WELDED = Steel(
    400,
    15,
    2e7 + 370e3 / 12,
    (2 * (200 - 0.63 * 15) * 15**3 + 370e3) / 3,
    3000 * 385 + 2.5 * 370**2,
)
PUBLISHED = {
    "IPE 300": Steel(300, 10.7, 604e4, 19.9e4, 628e3),
    "IPE 400": Steel(400, 13.5, 1320e4, 51.3e4, 1310e3),
    "UB 610x178x82": Steel(598.6, 12.8, 1210e4, 48.8e4, 2190e3),
}


def uniform(s, L):
    euler = pi**2 * E * s.I_z / L**2
    return sqrt(euler * (G * s.I_t + euler * s.I_w / s.I_z))


def critical(s, a, b, moment, line=0, forces=(), held=False):
    """The greatest M_Ed, and M_cr, between forks. ``forces`` have a place and act on a face."""
    L, z = b - a, s.h / 2
    x, k = (np.arange(300) + 0.5) * L / 300, np.arange(1, 13) * pi / L
    waves, M = np.sin(np.outer(k, x)), moment(a + x)
    bend = k**4 * L / 2
    stiffness = np.diag([*(E * s.I_z * bend), *(E * s.I_w * bend + G * s.I_t * k**2 * L / 2)])
    coupled = (k[:, None] ** 2 * waves * M) @ waves.T * L / 300
    tipping = np.eye(12) * line * z * L / 2
    for at, force in forces:
        tipping += force * z * np.outer(*[np.sin(k * (at - a))] * 2)
    work = np.block([[0 * coupled, coupled], [coupled.T, tipping]])
    free = np.vstack((-z * np.eye(12), np.eye(12))) if held else np.eye(24)
    inverse = np.linalg.eigvals(np.linalg.solve(free.T @ stiffness @ free, free.T @ work @ free))
    M_Ed = np.abs(moment(np.linspace(a, b, 601))).max()
    return M_Ed, M_Ed / inverse.real.max()


def welded_resistance(M_Rk, M_cr, alpha=0.49):
    slenderness = sqrt(M_Rk / M_cr)
    Phi = (1 + alpha * (slenderness - 0.2) + slenderness**2) / 2
    return M_Rk * min(1, 1 / (Phi + sqrt(Phi**2 - slenderness**2)))


def rolled_resistance(M_Rk, M_cr, alpha, C_1=1):
    slenderness = sqrt(M_Rk / M_cr)
    Phi = (1 + alpha * (slenderness - 0.4) + 0.75 * slenderness**2) / 2
    chi = 1 / (Phi + sqrt(Phi**2 - 0.75 * slenderness**2))
    f = min(1, 1 - 0.5 * (1 - max(0.6, C_1**-0.5)) * (1 - 2 * (slenderness - 0.8) ** 2))
    return M_Rk * min(1, 1 / slenderness**2, chi / f)


def bare(*args, **changes):
    return designed(*args, **{"studs__zones": []} | changes)


def rolled(name, grade="S355"):
    return {"designation": name, "grade": grade}


def parabola(w, L):
    return lambda x: w * x * (L - x) / 2


def assert_buckles(check, M_Ed, M_b_Rd, at):
    assert (check.demand, check.at) == approx((M_Ed, at), rel=2e-3)
    assert check.capacity == approx(M_b_Rd, rel=0.01)


@pytest.mark.parametrize(("code", "gamma"), [("EN", 1), ("SIA", 1.05)])
def test_a_welded_span_is_loaded_on_its_top_face_and_gets_no_factor_f(code, gamma):
    result = bare(s=20, code=code)
    M_Ed, M_cr = critical(WELDED, 0, 9000, parabola(27, 9000), 27)
    check, found = worst(result, "buckling"), figures(result, FINISHED)
    assert_buckles(check, M_Ed, welded_resistance(WELDED.W * 355, M_cr) / gamma, 4500)
    assert (found["M_cr"], found["C"]) == approx((M_cr / 1e6, M_cr / uniform(WELDED, 9000)), 0.01)
    assert "free tip" not in remarks(result) and "f" not in found


@pytest.mark.parametrize(
    ("name", "code", "L", "alpha"),
    [
        ("IPE 300", "EN", 3, 0.34),
        ("IPE 400", "UK", 3, 0.49),
        ("IPE 400", "EN", 12, 0.49),
        ("UB 610x178x82", "EN", 3, 0.49),
        ("UB 610x178x82", "UK", 3, 0.76),
    ],
)
def test_a_rolled_span_gains_by_the_shape_of_its_moment_diagram(name, code, L, alpha):
    result, s = bare(s=10, spans_m=[L], section=rolled(name), code=code), PUBLISHED[name]
    M_Ed, M_cr = critical(s, 0, 1e3 * L, parabola(13.5, 1e3 * L), 13.5)
    resistance = rolled_resistance(s.W * 355, M_cr, alpha, 1.13)
    assert_buckles(worst(result, "buckling"), M_Ed, resistance, 500 * L)
    assert figures(result, FINISHED)["C_1"] == approx(1.13, abs=0.005)


def test_c_1_of_a_central_point_load_is_the_tabulated_one():
    result = bare(loads=[point("imposed", 50, 2)], spans_m=[4], section=rolled("IPE 400"))
    assert figures(result, FINISHED)["C_1"] == approx(1.36, abs=0.01)


def dimensions(width):
    sizes = {"depth_mm": 620, "width_mm": width, "web_mm": 12, "flange_mm": 15, "root_mm": 12}
    return {"dimensions": sizes, "grade": "S355"}


@pytest.mark.parametrize(
    ("section", "alpha"),
    [
        (dimensions(310), 0.34),
        (dimensions(309), 0.49),
        (dimensions(200), 0.49),
        (dimensions(199), 0.76),
        (plates(400, 10, (200, 15)), 0.49),
        (plates(400, 10, (199, 15)), 0.76),
        (plates(400, 10, (199, 15), (260, 15)), 0.76),
        (plates(400, 10, (260, 15), (199, 15)), 0.76),
    ],
)
def test_the_curve_follows_the_depth_over_the_narrower_flange(section, alpha):
    assert figures(bare(s=5, section=section, code="UK"), FINISHED)["α_LT"] == alpha


def test_a_class_3_section_buckles_on_its_elastic_modulus():
    I = (300 * 400**3 - 290 * 372**3) / 12
    found = figures(bare(s=5, section=plates(400, 10, (300, 14))), FINISHED)
    assert (found["W_y"], found["M_Rk"]) == approx((I / 200e3, I / 200 * 355e-6))


@pytest.mark.parametrize(("restraints", "a", "b"), [([3], 3, 9), ([6], 0, 6), ([3, 6], 3, 6)])
def test_each_length_between_restraints_buckles_alone(restraints, a, b):
    result = bare(s=40, construction__restraints_m=restraints)
    M_Ed, M_cr = critical(WELDED, 1e3 * a, 1e3 * b, parabola(54, 9000), 54)
    check = worst(result, "buckling")
    assert_buckles(check, M_Ed, welded_resistance(WELDED.W * 355, M_cr), 500 * (a + b))
    assert figures(result, FINISHED)["C"] == approx(M_cr / uniform(WELDED, 1e3 * (b - a)), 0.01)
    assert f"between {a:.2f} and {b:.2f} m" in str(check.advice)
    assert f"from {a:.2f} to {b:.2f} m" in str(result.parts[check.part].title)


@pytest.mark.parametrize(("restraints", "a", "b"), [([2, 4.9], 2, 4.9), ([2, 3], 3, 9)])
def test_the_greater_ratio_governs_whichever_length_has_the_lower_critical_moment(restraints, a, b):
    loads = [point("superimposed", 200, 2)]
    result = bare(loads=loads, load_width_m=0, construction__restraints_m=restraints)
    M_Ed, M_cr = critical(WELDED, 1e3 * a, 1e3 * b, lambda x: 60e3 * (9000 - x))
    resistance = welded_resistance(WELDED.W * 355, M_cr)
    assert_buckles(worst(result, "buckling"), M_Ed, resistance, 500 * (a + b))


def on_a_prop(L, g, **changes):
    """Under self-weight alone, kept on both bays by a construction load on the first support."""
    loads = [point("construction", 1, 0)]
    return designed(g=g, loads=loads, load_width_m=0, spans_m=[L], construction__props=1, **changes)


def over_a_prop(w, L):
    return lambda x: w * x * (L - x) / 2 - 5 * w * L / 16 * np.minimum(x, L - x)


@pytest.mark.parametrize("held", [False, True])
@pytest.mark.parametrize("name", [None, "IPE 400"])
def test_a_prop_tips_the_beam_over_from_below_and_allows_no_factor_f(name, held):
    changes = {"section": rolled(name)} if name else {}
    result = on_a_prop(12, 40, slab__deck=TRAPEZOIDAL if held else None, **changes)
    s = PUBLISHED.get(name, WELDED)
    M_Ed, M_cr = critical(s, 0, 12000, over_a_prop(54, 12000), 54, [(6000, 405e3)], held)
    resistance = (rolled_resistance if name else welded_resistance)(s.W * 355, M_cr, 0.49)
    check = worst(result, "construction_buckling")
    assert_buckles(check, M_Ed, resistance, 6000)
    assert "at the props" in str(check.advice) and "Each prop pushes up" in remarks(result)
    found = figures(result, "Buckling in construction")
    assert "f" not in found and found["R_prop"] == approx(5 / 8 * 54 * 12, rel=1e-3)


@pytest.mark.parametrize("held", [False, True])
def test_a_prop_that_restrains_halves_the_length(held):
    deck, s = TRAPEZOIDAL if held else None, PUBLISHED["IPE 400"]
    result = on_a_prop(
        12, 40, slab__deck=deck, construction__props_restrain=True, section=rolled("IPE 400")
    )
    M_Ed, M_cr = critical(s, 0, 6000, over_a_prop(54, 12000), 54, held=held)
    C_1 = 1 if held else critical(s, 0, 6000, over_a_prop(54, 12000))[1] / uniform(s, 6000)
    check = worst(result, "construction_buckling")
    assert check.demand == approx(M_Ed, rel=1e-3) and check.at in (3000, 9000)
    assert check.capacity == approx(rolled_resistance(s.W * 355, M_cr, 0.49, C_1), rel=0.01)
    assert "Each prop pushes up" not in remarks(result) and not steps(result, "R_prop")


def test_props_are_gone_from_the_finished_beam():
    result = bare(s=20, construction={"props": 1, "props_restrain": True})
    M_Ed, M_cr = critical(WELDED, 0, 9000, parabola(27, 9000), 27)
    assert_buckles(worst(result, "buckling"), M_Ed, welded_resistance(WELDED.W * 355, M_cr), 4500)


def test_transverse_deck_holds_a_beam_that_only_sags():
    held = bare(s=20, slab__deck=TRAPEZOIDAL)
    assert "cannot buckle" in remarks(held)
    assert not [each for each in held.checks if "buckling" in each.id]
    along = bare(s=20, slab__deck=TRAPEZOIDAL | {"ribs": "parallel"})
    assert checks(along, "buckling")[0].capacity == worst(bare(s=20), "buckling").capacity


@pytest.mark.parametrize(("side", "tip", "at"), [("left", 0, 3000), ("right", 16, 13000)])
def test_a_slender_overhang_is_two_and_a_half_times_as_long_and_has_no_factor_f(side, tip, at):
    s, loads = PUBLISHED["IPE 300"], [point("superimposed", 10, tip)]
    span = {"spans_m": [10], "construction__restraints_m": [4, 7] if tip else [9, 12]}
    result = bare(loads=loads, **span, section=rolled("IPE 300"), **{f"cantilever_{side}_m": 6})
    resistance = rolled_resistance(s.W * 355, uniform(s, 15000), 0.34)
    assert_buckles(worst(result, "buckling"), 81e6, resistance, at)
    assert "2.5 L" in remarks(result) and "f" not in figures(result, FINISHED)


@pytest.mark.parametrize(("side", "tip", "at"), [("left", 0, 2500), ("right", 4.5, 2000)])
def test_the_span_behind_an_overhang_has_its_factor_f(side, tip, at):
    s, loads = PUBLISHED["IPE 400"], [point("superimposed", 100, tip)]
    result = bare(
        loads=loads,
        spans_m=[4],
        load_width_m=0,
        construction__restraints_m=[tip],
        section=rolled("IPE 400"),
        **{f"cantilever_{side}_m": 0.5},
    )
    M_Ed, M_cr = critical(s, 0, 4000, lambda x: -67.5e6 * x / 4000)
    resistance = rolled_resistance(s.W * 355, M_cr, 0.49, M_cr / uniform(s, 4000))
    assert_buckles(worst(result, "buckling"), M_Ed, resistance, at)
    assert "free tip" not in remarks(result)


def test_the_deepest_opening_is_taken_to_run_the_whole_length():
    found = figures(bare(s=5, cells=[{"diameter_mm": 240, "spacing_mm": 400}]), FINISHED)
    assert found["W_y"] == approx((WELDED.W - 10 * 240**2 / 4) / 1e3)
    assert found["I_t"] == approx((WELDED.I_t - 240e3 / 3) / 1e4)
