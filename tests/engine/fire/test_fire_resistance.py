"""The load, the heating and the resistance in fire, against closed forms and thin strips."""

import math

import numpy as np
import pytest
from beams import (
    BOARD,
    SPRAY,
    TRAPEZOIDAL,
    checked,
    checks,
    notes,
    plates,
    rows,
    steps,
    worst,
)
from extremes import false_lines
from hot_strips import DEGREES, K_C, K_Y, heated, plastic_moment
from pytest import approx

from cbeam_gui.engine.stages.fire.design import FireDesign
from cbeam_gui.engine.working.lines import Table

WEIGHTLESS = {"options__auto_self_weight": False}
GIRDER = plates(500, 10, (200, 20), (250, 25))
OFFICE = [{"action": "superimposed", "kn_m": 10}, {"action": "imposed", "kn_m": 20}]


def at(theta, minutes=60):
    return {"minutes": minutes, "protection": {"kind": "by_others", "limit_c": theta}}


def point(kn, x, action="superimposed", **more):
    return {"action": action, "kn": kn, "at_m": x, **more}


def state_of(result):
    assert false_lines(result) == []
    found = result.stages[FireDesign].state
    assert steps(result, "M_fi,Rd") == approx([found.governing.M_Rd / 1e6])
    assert steps(result, "M_fi,Ed") == approx([worst(result, "fire_bending").demand / 1e6])
    return found


@pytest.mark.parametrize(
    ("code", "use", "psi"), [("EN", "B", 0.3), ("EN", "E", 0.8), ("UK", "A", 0.5), ("UK", "D", 0.7)]
)
def test_the_load_is_the_permanent_one_and_a_share_of_the_imposed(code, use, psi):
    loads = [*OFFICE, {"action": "construction", "kn_m": 5}]
    changes = {"code": code, "options__imposed_category": use, "construction__props": 1}
    found = checked(fire=at(500), loads=loads, **WEIGHTLESS, **changes).values["fire"]
    w = 10 + psi * 20
    assert (found["psi"], found["M_Ed_knm"], found["V_Ed_kn"]) == approx((psi, w * 81 / 8, w * 4.5))


@pytest.mark.parametrize("psi", [0, 1])
def test_a_given_psi_is_an_override(psi):
    found = checked(fire=at(500) | {"psi": psi}, loads=OFFICE, **WEIGHTLESS)
    assert found.values["fire"]["V_Ed_kn"] == approx(45 + 90 * psi)
    assert f"is set to {psi} by the user (otherwise: 0.3)" in notes(found)


def test_a_triangular_load_peaks_off_the_middle_and_shears_the_right_end():
    load = {"action": "superimposed", "kn_m": 0, "end_kn_m": 30}
    found = checked(fire=at(500), loads=[load, point(99, 0), point(99, 9)], **WEIGHTLESS)
    assert found.values["fire"]["M_Ed_knm"] == approx(30 * 81 / (9 * math.sqrt(3)))
    assert (worst(found, "fire_shear").demand, worst(found, "fire_shear").at) == approx((9e4, 9e3))
    assert state_of(found).sections[0].place.x == approx(9000 / math.sqrt(3), abs=0.01)


def test_bending_is_checked_at_every_critical_place_but_the_supports():
    loads = [point(90, 2), {"action": "imposed", "kn_m": 1, "from_m": 5, "to_m": 7}]
    loads += [point(5, 1, "construction")]
    zones = rows(150, to_m=4.2) + rows(300, from_m=4.2)
    found = checked(fire=at(500) | {"psi": 0}, loads=loads, studs__zones=zones, **WEIGHTLESS)
    places = {round(each.place.x): each.place for each in state_of(found).sections}
    assert sorted(places) == sorted([2000, 4200, 5000, 7000, *range(900, 9000, 900)])
    assert places[2000][1:] == (approx(140e6), approx(70e3), (13,), (31,))
    assert places[7000][1:3] == approx((40e6, 20e3))


@pytest.mark.parametrize("minutes", [15, 120])
def test_unprotected_plates_heat_by_their_own_factors(minutes):
    found = checked(fire={"minutes": minutes}, section=GIRDER)
    k_sh = 0.9 * (170 + math.hypot(455, 25)) / 840
    wanted = [heated(F, minutes, k_sh) for F in (88, 200, 60)]
    assert state_of(found).theta == approx([each[-1] for each in wanted])
    assert steps(found, "Δθ_a") == approx([wanted[0][-1] - wanted[0][-2]])
    (part,) = (each for each in found.parts if "Heating" in str(each.title))
    (table,) = (line for line in part.lines if isinstance(line, Table))
    assert [row[1] for row in table.rows] == approx([1, *np.linspace(0, minutes, 7)[1:]])
    for step, time, gas, *theta in table.rows:
        assert gas == approx(20 + 345 * math.log10(8 * time + 1))
        assert theta == approx([each[int(step)] for each in wanted])


@pytest.mark.parametrize(
    ("protection", "cover", "factors"),
    [
        (SPRAY, (0.12, 350, 1200, 0.012), (88, 200, 110)),
        (BOARD, (0.2, 800, 1700, 0.012), [1250 / 14.8] * 3),
    ],
)
def test_protected_steel_heats_by_its_factors_with_those_for_voids(protection, cover, factors):
    fire = {"minutes": 90, "protection": protection | {"thickness_mm": 12}}
    ribbed = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300)}
    found = checked(code="UK", fire=fire, section=GIRDER, **ribbed)
    wanted = [heated(1.5 * F, 90, cover=cover) for F in factors]
    assert state_of(found).theta == approx([each[-1] for each in wanted])
    assert steps(found, "Δθ_a") == approx([wanted[0][-1] - wanted[0][-2]])
    printed = [F for plate in "1w2b" for F in steps(found, f"F_{plate},v")]
    assert printed == approx([1.5 * F for F in dict.fromkeys(factors)])


@pytest.mark.parametrize(
    ("code", "h_w", "buckles"), [("EN", 414, 0), ("EN", 490, 1), ("UK", 497, 0)]
)
def test_a_slender_web_buckles_in_shear(code, h_w, buckles):
    """72 ε_fi is 49.8, and η is 1.2 or 1. At 700 °C, k_y is 0.23 and k_E 0.13."""
    section = plates(h_w + 32, 10, (200, 16))
    found = checked(fire=at(700), code=code, section=section, options__factors={"gamma_M0": 1.2})
    V_pl = 0.23 * h_w * 10 * 355 / math.sqrt(3) / 1e3
    slenderness = math.sqrt(0.23 / 0.13) * h_w / (864 * 0.85 * math.sqrt(235 / 355))
    assert found.values["fire"]["V_pl_Rd_kn"] == approx(V_pl)
    V_Rd = V_pl * (0.83 / slenderness if buckles else 1)
    assert (
        found.values["fire"]["V_Rd_kn"] == worst(found, "fire_shear").capacity / 1e3 == approx(V_Rd)
    )
    assert worst(found, "fire_shear").symbols[1] == ("V_b,fi,Rd" if buckles else "V_pl,fi,Rd")


def test_buckling_never_raises_the_shear_resistance():
    found = checked(fire=at(350), section=plates(452, 10, (200, 16)))
    assert steps(found, "V_b,fi,Rd")[0] > steps(found, "V_pl,fi,Rd")[0]
    assert found.values["fire"]["V_Rd_kn"] == found.values["fire"]["V_pl_Rd_kn"]


@pytest.mark.parametrize(
    ("theta", "concrete", "k_u", "k_c"),
    [(350, {}, 1.25, 0.98), (750, {}, 0.47, 0.85), (350, {"concrete": "LC30/33"}, 1.25, 1)],
)
def test_a_stud_is_weakened_by_the_top_flanges_heat(theta, concrete, k_u, k_c):
    slab = {"depth_mm": 130, "concrete": "C30/37", **concrete}
    E_cm = 33000 * ((1800 / 2200) ** 2 if concrete else 1)
    found = checked(fire=at(theta), slab=slab | ({"density_kg_m3": 1800} if concrete else {}))
    P_1, P_2 = 0.8 * 450 * math.pi * 19**2 / 4, 0.29 * 19**2 * math.sqrt(30 * E_cm)
    wanted = min(0.8 * k_u * P_1, k_c * P_2) / 1e3
    assert [found.values["fire"]["P_Rd_kn"]] == steps(found, "P_fi,Rd") == approx([wanted])


def test_the_weakest_zones_stud_is_reported_and_each_zone_counts_its_own():
    zones = rows(150, 2, to_m=1.5) + rows(150, from_m=1.5)
    found = checked(fire=at(750), studs__zones=zones)
    single, paired = (k * 0.8 * 0.47 * 0.8 * 450 * math.pi * 19**2 / 4e3 for k in (0.85, 0.7))
    assert found.values["fire"]["P_Rd_kn"] == approx(paired)
    first = min(state_of(found).sections, key=lambda each: each.place.x)
    assert first.N_c / 1e3 == approx(12 * paired)
    assert steps(found, "P_fi,Rd,1") + steps(found, "P_fi,Rd,2") == approx([single, paired])


def test_a_thin_slab_limits_the_force_and_its_hot_underside_is_lost():
    """At 120 minutes x = 70, 60 … 20 mm count, and x = 10 and 2.5 mm do not."""
    edge = {"to": "edge", "distance_m": 0.25}
    changes = {"slab__deck": None, "slab__depth_mm": 75, "left": edge, "right": edge}
    found = checked(fire=at(350, 120), **changes)
    k_c = np.interp([306, 342, 415, 493, 591, 697], DEGREES, K_C)
    N_c, depth = 30 * 500 * 10 * k_c.sum(), k_c @ np.arange(5, 60, 10) / k_c.sum()
    middle = state_of(found).sections[0]
    assert [middle.N_c, 1e3 * steps(found, "N_cf,fi")[0]] == approx([N_c] * 2)
    wanted = plastic_moment(found.layout.steel, [355] * 3, N_c, 75 - depth)
    assert middle.M_Rd == approx(wanted, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "buckled"),
    [
        ({}, ()),
        ({"studs__zones": rows(600)}, ()),
        ({"section": GIRDER, "loads": [point(250, 1), point(40, 8)]}, ()),
        ({"loads": [point(900, 0.5)]}, ()),
        ({"section": plates(500, 10, (250, 12)), "studs__zones": rows(600)}, (2,)),
        ({"section": plates(900, 8, (200, 20)), "studs__zones": rows(600)}, (1,)),
        ({"section": plates(900, 8, (250, 12)), "studs__zones": rows(600)}, (1, 2)),
        ({"section": plates(400, 8, (150, 10), (400, 40)), "studs__zones": rows(600)}, ()),
    ],
)
def test_the_plastic_moment_at_every_place_agrees_with_thin_strips(changes, buckled):
    fire = {"minutes": 60, "protection": SPRAY | {"thickness_mm": 12}}
    found = checked(fire=fire, slab__deck=None, options__resistance="elastic", **changes)
    state, s = state_of(found), found.layout.steel
    f_1, f_w, f_2 = 355 * np.interp(state.theta, DEGREES, K_Y)
    x = 130 - np.arange(5, 130, 10)
    theta_c = np.interp(
        x, [10, 20, 30, 40, 50, 60, 80, 100], [642, 525, 421, 327, 250, 175, 140, 100]
    )
    layers = 30 * 2250 * 10 * np.interp(theta_c, DEGREES, K_C) * (x > 10)
    studs, P_Rd = np.array(found.layout.zones[0].rows), state.P_Rd[1]
    for each in state.sections:
        share = each.place.V_Ed / state.V_Rd
        web = f_w * (1 - min(1, max(0, 2 * share - 1) ** 2))
        steel = f_1 * s.b_b * s.t_b + web * s.A_w + f_2 * s.b_t * s.t_t
        fewest = min((studs < each.place.x - 0.5).sum(), (studs > each.place.x + 0.5).sum())
        N_c = min(steel, layers.sum(), fewest * P_Rd)
        used = np.clip(N_c - (np.cumsum(layers) - layers), 0, layers)[:-1]
        height = used @ (x[:-1] + 5 - 5 * used / layers[:-1]) / N_c if N_c else 0
        assert each.N_c == approx(N_c)
        wanted = plastic_moment(s, (f_1, web, f_2), N_c, height, buckled)
        assert each.M_Rd == approx(wanted, rel=2e-3, abs=1e4)
        assert sum(block.force for block in each.blocks) == approx(0, abs=1e-3)
    ratio = max(each.place.M_Ed / each.M_Rd for each in state.sections if each.M_Rd)
    assert worst(found, "fire_bending").utilisation == approx(ratio)


@pytest.mark.parametrize(
    ("width", "kn", "modulus"),
    [(200, 20, "W_pl"), (300, 20, "W_el"), (200, 390, "W_pl"), (300, 390, "W_el")],
)
def test_a_bare_beam_is_plastic_or_elastic_and_loses_web_to_shear(width, kn, modulus):
    section = plates(400, 10, (width, 20))
    found = checked(
        fire=at(600), section=section, studs__zones=[], loads=[point(kn, 1)], **WEIGHTLESS
    )
    s, V_Rd = found.layout.steel, 0.47 * 3600 * 355 / math.sqrt(3)
    rho = max(0, 2 * kn * 8e3 / 9 / V_Rd - 1) ** 2
    W = getattr(s, modulus) * (1 - rho * 10 * 360**2 / 4 / s.W_pl)
    assert state_of(found).governing.M_Rd == approx(0.47 / 0.85 * W * 355)
    assert steps(found, "ρ")[-1:] == approx([rho] * (kn > 20))
    assert not {"N_c_kn", "P_Rd_kn", "thickness_mm"} & set(found.values["fire"])


@pytest.mark.parametrize(
    ("fire", "deck", "kappa"),
    [
        ({"minutes": 30}, {}, 0.7),
        ({"minutes": 30}, {"slab__deck": TRAPEZOIDAL}, 1),
        (at(350), {}, 0.85),
    ],
)
def test_kappa_1(fire, deck, kappa):
    found = checked(fire=fire, studs__zones=[], loads=[point(1, 4)], **WEIGHTLESS, **deck)
    state = state_of(found)
    share = min(1, np.interp(state.theta.web, DEGREES, K_Y) / kappa)
    assert state.governing.M_Rd == approx(share * found.layout.steel.W_pl * 355)


FACTORED = {"options__factors": {"gamma_M0": 1.1, "gamma_M1": 1.25}, **WEIGHTLESS}


@pytest.mark.parametrize("support", [1, 2])
def test_a_bearing_support_takes_the_load_over_it_and_the_webs_stiffness(support):
    loads = [*OFFICE, point(30, 0), point(40, 9)]
    bearings = [{"support": support, "length_mm": 50}]
    found = checked(fire=at(600), loads=loads, bearings=bearings, **FACTORED)
    _, hot = checks(found, "fire_shear")
    F_Rk = 1.25 * worst(found, "web_bearing").capacity
    assert hot.demand == approx(72e3 + (30e3, 40e3)[support - 1])
    assert hot.capacity == approx(math.sqrt(0.47 * 0.31) * F_Rk)
    assert state_of(found).shear == approx(hot.utilisation)


def test_the_worst_load_on_the_flange_limits_the_webs_temperature():
    loads = [point(100, 3, bearing_mm=50), point(400, 6, "imposed", bearing_mm=50)]
    found = checked(fire=at(600), loads=loads, **FACTORED)
    _, hot = checks(found, "fire_shear")
    assert (hot.demand, hot.at) == approx((120e3, 6000))
    theta = found.values["fire"]["theta_cr_web_c"]
    for limit, passes in ((theta, True), (theta + 0.1, False)):
        again = checked(fire=at(limit), loads=loads, **FACTORED)
        assert worst(again, "fire_shear").passed == passes


@pytest.mark.parametrize(("end", "V_Ed"), [("left", 200e3), ("right", 25e3)])
def test_a_notch_is_weakened_with_the_web(end, V_Ed):
    notches = [{"end": end, "length_mm": 140, "top_mm": 60}]
    found = checked(fire=at(600), loads=[point(225, 1)], notches=notches, **FACTORED)
    (cold,), (_, shear, bending) = found.values["notches"], checks(found, "fire_shear")
    V_Rd = 0.47 * 1.1e3 * cold["V_Rd_kn"]
    M_Rd = 0.47 * 355e3 * cold["W_el_cm3"] * (1 - max(0, 2 * V_Ed / V_Rd - 1) ** 2)
    assert (shear.demand, shear.capacity) == approx((V_Ed, V_Rd))
    assert (bending.demand, bending.capacity) == approx((150 * V_Ed, M_Rd))
    assert state_of(found).shear == approx(worst(found, "fire_shear").utilisation)


def test_a_moment_that_is_level_between_two_loads_is_taken_at_the_middle():
    found = checked(fire=at(500), loads=[point(50, 3), point(50, 6)], **WEIGHTLESS)
    assert state_of(found).sections[0].place[:3] == approx((4500, 150e6, 0))
