"""The class of the steel alone, its effective section, and its resistance with shear."""

from math import pi, sqrt

import numpy as np
import pytest
from beams import checked, checks, notes, plates, steps, worst
from girder import Section, block, designed, figures, joined, lines, point, remarks
from pytest import approx

CLASS = "Class of the bare steel"
EPSILON = sqrt(235 / 355)


def bare(section=None, s=1, **changes):
    chosen = {"section": section} if section else {}
    return designed(s=s, studs__zones=[], **chosen | changes)


def gross(h, t_w, top, bottom, r=0):
    """With depths from the top of the steel."""
    fillets, arm = 2 * (1 - pi / 4) * r**2, 0.223368 * r
    return joined(
        block(top[0], 0, top[1]),
        block(t_w, top[1], h - top[1] - bottom[1]),
        block(bottom[0], h - bottom[1], bottom[1]),
        *[Section(fillets, z, 0.01509 * r**4) for z in (top[1] + arm, h - bottom[1] - arm)],
    )


def elastic_modulus(section, h):
    return section.I / max(section.z, h - section.z)


def plastic_modulus(h, t_w, b, t_f):
    return b * t_f * (h - t_f) + t_w * (h - 2 * t_f) ** 2 / 4


def effective(h, t_w, top, bottom, r=0):
    """EN 1993-1-5 4.4, in S355, with the top flange in compression."""
    whole, c = gross(h, t_w, top, bottom, r), h - top[1] - bottom[1] - 2 * r
    b_c = whole.z - top[1] - r
    psi = (b_c - c) / b_c
    k = 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 + 1e-9 else 5.98 * (1 - psi) ** 2
    slenderness = c / t_w / (28.4 * EPSILON * sqrt(k))
    rho = min(1, (slenderness - 0.055 * (3 + psi)) / slenderness**2)
    return joined(whole, block(-t_w, top[1] + r + 0.4 * rho * b_c, (1 - rho) * b_c))


def effective_modulus(h, *sizes):
    return elastic_modulus(effective(h, *sizes), h)


@pytest.mark.parametrize(("c_t", "found"), [(9, 1), (9.05, 2), (10, 2), (10.05, 3), (14, 3)])
def test_a_flange_keeps_its_class_up_to_the_limit(c_t, found):
    flange = (10 + 20 * c_t, 10)
    result = bare(plates(400, 10, flange, grade="S235"))
    W = plastic_modulus(400, 10, *flange) if found < 3 else gross(400, 10, flange, flange).I / 200
    assert f"flange is Class {found}" in remarks(result)
    assert worst(result, "bending").capacity == approx(235 * W)


@pytest.mark.parametrize(
    ("grade", "c_t", "inside"), [("S235", 14.05, 0), ("S355", 11.35, 1), ("S355", 11.45, 0)]
)
def test_a_class_4_flange_is_outside_the_scope(grade, c_t, inside):
    result = bare(plates(400, 10, (10 + 20 * c_t, 10), grade=grade))
    assert (result.verdict != "outside_scope") == ("M_Rd_knm" in result.values) == bool(inside)


def test_a_rolled_section_is_measured_between_its_fillets():
    found = figures(checked(), CLASS)
    assert found["c/t_f"] == approx((180 - 8.6 - 42) / 27)
    assert (found["c/t_w"], found["c/t_lim,1"]) == approx((331 / 8.6, 72 * (235 / 355) ** 0.5))


@pytest.mark.parametrize(
    ("c_t", "found"), [(72, 1), (72.1, 2), (83, 2), (83.1, 3), (124, 3), (124.1, 4)]
)
def test_a_web_in_bending_keeps_its_class_up_to_the_limit(c_t, found):
    h, flange = 40 + 8 * c_t, (250, 20)
    result = bare(plates(h, 8, flange, grade="S235"))
    W = plastic_modulus(h, 8, *flange) if found < 3 else gross(h, 8, flange, flange).I / (h / 2)
    assert f"web is Class {found}" in remarks(result)
    capacity = worst(result, "bending").capacity
    assert capacity == approx(235 * W) if found < 4 else 0.9 < capacity / (235 * W) < 0.999


@pytest.mark.parametrize("hogging", [False, True])
@pytest.mark.parametrize(("near", "far"), [((200, 20), (220, 20)), ((220, 22), (200, 18))])
def test_unequal_flanges_move_every_limit_of_the_web(near, far, hogging):
    """``near`` is the flange in compression."""
    c = 900 - near[1] - far[1]
    alpha = 0.5 + (far[0] * far[1] - near[0] * near[1]) / (2 * 7 * c)
    psi = 1 - c / (gross(900, 7, near, far).z - near[1])
    if alpha > 0.5:
        limits = [396 / (13 * alpha - 1), 456 / (13 * alpha - 1), 42 / (0.67 + 0.33 * psi)]
    else:
        limits = [36 / alpha, 41.5 / alpha, 62 * (1 - psi) * sqrt(-psi)]
    flanges = (far, near) if hogging else (near, far)
    result = designed(g=5, section=plates(900, 7, *flanges), construction__props=int(hogging))
    title = CLASS + " in hogging" * hogging
    found = figures(result, title)
    assert (found["α"], found["ψ"]) == approx((alpha, psi))
    assert found["c/t_f"] == approx((near[0] - 7) / (2 * near[1]))
    assert [found[f"c/t_lim,{n}"] for n in (1, 2, 3)] == approx([EPSILON * k for k in limits])


@pytest.mark.parametrize(
    ("top", "bottom"), [((250, 20), (250, 20)), ((250, 20), (300, 25)), ((300, 25), (250, 20))]
)
def test_a_class_4_web_loses_the_part_that_buckles(top, bottom):
    result = designed(g=5, section=plates(1000, 6, top, bottom), construction__props=1)
    moduli = effective_modulus(1000, 6, top, bottom), effective_modulus(1000, 6, bottom, top)
    found = [each.capacity for each in checks(result, "construction_bending")]
    assert found == approx([355 * W for W in moduli])
    assert steps(result, "A_fc") == approx([top[0] * top[1], bottom[0] * bottom[1]])
    assert figures(result, "Buckling in construction")["W_y"] == approx(moduli[1] / 1e3)


def test_the_fillets_of_a_rolled_class_4_web_stay():
    sizes = {"depth_mm": 1000, "width_mm": 250, "web_mm": 6, "flange_mm": 20, "root_mm": 25}
    result = bare({"dimensions": sizes, "grade": "S355"})
    W = effective_modulus(1000, 6, (250, 20), (250, 20), 25)
    assert worst(result, "bending").capacity == approx(355 * W, rel=1e-5)
    assert steps(result, "ψ")[0] == approx(-1)


@pytest.mark.parametrize(("c_t", "found"), [(124, 3), (124.1, 4)])
def test_the_class_3_limit_of_a_rolled_web_is_between_the_fillets(c_t, found):
    sizes = {"depth_mm": 90 + 6 * c_t, "width_mm": 250, "web_mm": 6, "flange_mm": 20, "root_mm": 25}
    assert f"web is Class {found}" in remarks(bare({"dimensions": sizes, "grade": "S235"}))


def test_stresses_take_the_effective_section():
    top, bottom = (250, 20), (300, 25)
    result = designed(g=20, section=plates(1000, 6, top, bottom), studs__zones=[])
    stress = 20 * 81e6 / 8 / effective_modulus(1000, 6, top, bottom)
    assert worst(result, "service_stress").demand == approx(stress)


def test_over_a_prop_the_first_stresses_take_the_section_that_is_effective_in_hogging():
    top, bottom = (250, 20), (300, 25)
    result = bare(plates(1000, 6, top, bottom), s=0, g=20, construction__props=1)
    sagging, hogging = effective(1000, 6, top, bottom), effective(1000, 6, bottom, top)
    x = np.linspace(0, 4500, 451)
    released = 5 / 16 * 20 * 9000 * x
    first = 20 * x * (9000 - x) / 2 - released
    at_top = np.where(first < 0, -hogging.stress(first, 1000), sagging.stress(first, 0))
    stress = np.abs(at_top + sagging.stress(released, 0)).max()
    assert worst(result, "service_stress").demand == approx(stress, rel=1e-3)


@pytest.mark.parametrize(("share", "inside"), [(0.999, True), (1.001, False)])
def test_the_web_must_hold_the_flange_from_buckling_into_it(share, inside):
    # h_w/t_w = 0.4 (E/f_y) √(h_w t_w/A_fc), solved for h_w.
    h_w = share * (0.4 * 210e3 / 355) ** 2 * 5**3 / (300 * 25)
    result = bare(plates(h_w + 50, 5, (300, 25)))
    assert ("buckle into it" not in notes(result)) == ("M_Rd_knm" in result.values) == inside
    assert (f"h_w = {h_w:.1f} mm is within that depth" in remarks(result)) == inside


def test_a_class_4_web_that_is_wholly_compressed_is_outside_the_scope():
    result = bare(plates(600, 4, (60, 8), (1000, 80)))
    assert result.verdict == "outside_scope" and "wholly compressed" in notes(result)


@pytest.mark.parametrize(("h", "inside"), [(600, True), (1000, False)])
@pytest.mark.parametrize(
    "changes",
    [{"spans_m": [9, 9]}, {"openings": [{"shape": "circular", "at_m": 4.5, "depth_mm": 200}]}],
)
def test_a_class_4_web_needs_a_simple_span_without_openings(changes, h, inside):
    result = bare(plates(h, 6, (200, 20)), **changes)
    assert ("web is Class 4" not in notes(result)) == inside


@pytest.mark.parametrize(("compressed", "alpha"), [(4320, None), (4411.7, 10 / 620)])
def test_the_web_is_in_tension_until_the_axis_leaves_the_fillets(compressed, alpha):
    """The flange and its fillets are 4331.7 mm², and the whole is 13 623.4 mm²."""
    connector = {"resistance_kn": 0.355 * (13623.4 - 2 * compressed) / 30, "ductile": True}
    sizes = {"depth_mm": 700, "width_mm": 200, "web_mm": 8, "flange_mm": 20, "root_mm": 20}
    result = checked(studs__connector=connector, section={"dimensions": sizes, "grade": "S355"})
    assert alpha is None or approx(alpha, rel=5e-3) in steps(result, "α")
    assert ("web is in tension" in remarks(result)) == (alpha is None)


V_RD = 3700 * 355 / sqrt(3)
WEB = 355 * 10 * 370**2 / 4
M_PL = 355 * plastic_modulus(400, 10, 200, 15)


@pytest.mark.parametrize(("share", "rho"), [(0.499, 0), (0.505, 1e-4), (0.55, 0.01), (0.9, 0.64)])
def test_shear_above_half_the_resistance_weakens_the_web(share, rho):
    result = bare(s=0, loads=[point("imposed", 2 * share * V_RD / 1500, 0.6)], spans_m=[1.2])
    check = worst(result, "bending")
    assert (check.demand, check.capacity) == approx((share * V_RD * 600, M_PL - rho * WEB))
    assert result.values["V_Ed_kn"] == approx(share * V_RD / 1e3)
    assert steps(result, "ρ") == approx([rho] * bool(rho))


def test_an_elastic_resistance_falls_with_shear_as_the_plastic_one_does():
    load, flange = point("imposed", 1.8 * 3720 * 355 / sqrt(3) / 1500, 0.6), (300, 14)
    result = bare(plates(400, 10, flange), s=0, loads=[load], spans_m=[1.2])
    left = 1 - 0.64 * 2.5 * 372**2 / plastic_modulus(400, 10, *flange)
    M_el = 355 * gross(400, 10, flange, flange).I / 200
    assert worst(result, "bending").capacity == approx(left * M_el)


def test_a_section_under_high_shear_can_govern_over_the_greatest_moment():
    result = bare(s=2, loads=[point("superimposed", 560, 0.4)])
    V = 1.35 * (560e3 * 8.6 / 9 + 2 * 4100)
    M = 1.35 * (560e3 * 8.6 / 9 * 400 + 400 * 8600)
    check = worst(result, "bending")
    assert (check.at, check.demand) == approx((400, M))
    assert check.capacity == approx(M_PL - (2 * V / V_RD - 1) ** 2 * WEB)


def test_high_shear_governs_beside_a_greater_moment_that_has_none():
    loads = [point("superimposed", 500, at) for at in (0.5, 8.5)]
    result = bare(s=2, loads=loads)
    V, check = 1.35 * 508e3, worst(result, "bending")
    assert check.demand == approx(1.35 * (250e6 + 500 * 8500))
    assert check.capacity == approx(M_PL - (2 * V / V_RD - 1) ** 2 * WEB)
    assert result.values["M_Ed_knm"] == approx(1.35 * (250 + 2 * 81 / 8))
    assert f"at {check.at / 1e3:.2f} m" in str(result.parts[check.part].title)


def test_hogging_is_checked_at_the_root_of_an_overhang_with_its_shear():
    load = point("superimposed", 0.8 * V_RD / 1350, 4.5)
    result = bare(s=0, loads=[load], spans_m=[4], cantilever_right_m=0.5)
    check = worst(result, "hogging_bending")
    assert (check.at, check.demand) == approx((4000, 0.8 * V_RD * 500))
    assert check.capacity == approx(M_PL - 0.36 * WEB)
    assert worst(result, "bending").demand == approx(0, abs=1)


def test_the_greatest_moment_on_wet_concrete_may_be_the_hogging_one():
    result = designed(g=10, construction__props=1)
    assert result.values["M_Ed_construction_knm"] == approx((13.5 + 1.125) * 4.5**2 / 8)


def test_each_limit_of_the_web_is_named_for_its_class():
    working = lines(bare(plates(900, 8, (250, 20), grade="S235")), CLASS)
    limits = [line for line in working if getattr(line, "symbol", "").startswith("c/t_lim")]
    assert [(str(line.title)[:7], line.value) for line in limits] == [
        (f"Class {n}", approx(limit)) for n, limit in enumerate((72, 83, 124), 1)
    ]
