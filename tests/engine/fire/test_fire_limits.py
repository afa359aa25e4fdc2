"""The critical temperature, the time unprotected, the thickness needed and the specification."""

import math

import pytest
from beams import BOARD, SPRAY, TRAPEZOIDAL, beam, checked, notes, plates, rows, worst
from hot_strips import heated
from pytest import approx

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.checks.table import FOR_VERDICT
from cbeam_gui.engine.stages.fire.limits import FireLimits
from cbeam_gui.engine.stages.fire.search import furthest_passing

OTHERS = {"kind": "by_others"}
PLATED = {
    "section": plates(400, 10, (200, 20)),  # 11 600 mm², W_pl 1844 cm³, 118.97 and 86.21 /m
    "studs__zones": [],
    "options__auto_self_weight": False,
}
HOPELESS = {"loads": [{"action": "superimposed", "kn_m": 200}]}


def bare(k_y, kappa, **fire):
    """A bare beam whose moment needs this k_y."""
    kn = 4 * k_y / kappa * 1844e3 * 355 / 9e6
    loads = [{"action": "superimposed", "kn": kn, "at_m": 4.5}]
    return checked(fire={"minutes": 60, **fire}, loads=loads, **PLATED)


def passes(found):
    return all(worst(found, id).passed for id in ("fire_shear", "fire_bending"))


def test_the_critical_temperatures_of_a_bare_beam():
    found = bare(0.3499, 0.85, protection=OTHERS).values["fire"]
    k_y = 2 * 0.3499 / 0.85 * 1844e3 / 9e3 / (3600 / math.sqrt(3))
    assert found["theta_cr_c"] == 650.0
    assert found["theta_cr_web_c"] == approx(900 - (k_y - 0.06) / 0.0005 - 0.05, abs=0.05)


@pytest.mark.parametrize(("k_y", "theta"), [(0.23, 700), (0.06, 900), (0.04, 1000), (0.025, 1075)])
def test_the_time_unprotected_is_the_last_step_that_passes(k_y, theta):
    history = heated(1380 / 11.6, 240, 0.9 * 1000 / 1380)
    last = max(n for n, each in enumerate(history) if each <= theta)
    assert bare(k_y, 0.7).values["fire"]["unprotected_minutes"] == approx(last / 12)


def test_the_time_unprotected_stops_at_four_hours():
    assert bare(0.005, 0.7).values["fire"]["unprotected_minutes"] == 240


def test_the_thickness_needed_is_the_least_that_keeps_the_steel_cool_enough():
    found = bare(0.47, 0.85, protection=BOARD).values["fire"]
    d = found["thickness_needed_mm"]
    theta = [heated(1000 / 11.6, 60, cover=(0.2, 800, 1700, t / 1e3))[-1] for t in (d, d - 0.01)]
    assert theta[0] <= 600 < theta[1]
    assert found["thickness_mm"] == math.ceil(d)


@pytest.mark.parametrize("minutes", [60, 240])
def test_a_composite_beam_passes_at_its_limits_and_fails_beyond_them(minutes):
    def behind(protection):
        return checked(fire={"minutes": minutes, "psi": 1, "protection": protection})

    found = behind(SPRAY).values["fire"]
    d, theta = found["thickness_needed_mm"], found["theta_cr_c"]
    thin = behind(SPRAY | {"thickness_mm": d - 0.01})
    assert passes(behind(SPRAY | {"thickness_mm": d})) and not passes(thin)
    assert thin.values["fire"]["thickness_needed_mm"] == d
    assert f"Needs {math.ceil(d)} mm" in str(thin.governing.advice)
    hot = behind(OTHERS | {"limit_c": theta + 0.1})
    assert passes(behind(OTHERS | {"limit_c": theta})) and not passes(hot)
    assert f"below {int(theta)} °C" in str(hot.governing.advice)


def test_the_thinnest_protection_may_be_more_than_enough():
    found = checked(fire={"minutes": 15, "protection": SPRAY}).values["fire"]
    assert found["thickness_needed_mm"] == found["thickness_mm"] == 5


def test_where_no_thickness_serves_the_greatest_is_checked():
    poor = SPRAY | {"conductivity_w_mk": 0.5, "density_kg_m3": 50}
    found = checked(fire={"minutes": 240, "psi": 1, "protection": poor})
    values = found.values["fire"]
    assert (values["thickness_needed_mm"], values["thickness_mm"]) == (None, 100)
    assert "Even 100 mm" in str(worst(found, "fire_bending").advice)


def test_a_beam_that_fails_cold_has_no_limits():
    found = checked(fire={"minutes": 60, "protection": OTHERS}, **HOPELESS)
    values = found.values["fire"]
    assert (values["theta_cr_c"], values["unprotected_minutes"]) == (None, 0)
    assert "No protection is enough" in str(worst(found, "fire_bending").advice)
    assert "Others must protect" not in notes(found)


def test_an_unprotected_beam_is_told_how_long_it_lasts():
    found = checked(fire={"minutes": 60})
    time = int(found.values["fire"]["unprotected_minutes"])
    assert f"lasts {time} minutes" in str(found.governing.advice)
    assert found.stages[FireLimits].specification is None


@pytest.mark.parametrize("limit", [None, 500])
def test_the_specification_has_the_limit_and_the_factors_with_voids(limit):
    ribbed = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300), "section": PLATED["section"]}
    found = checked(fire={"minutes": 90, "protection": OTHERS | {"limit_c": limit}}, **ribbed)
    values, spec = found.values["fire"], found.stages[FireLimits].specification
    assert values["theta_bottom_c"] == (limit or 350)
    assert (spec.minutes, spec.limit_c) == (90, limit or int(values["theta_cr_c"]))
    assert (spec.web_limit_c, spec.voids_filled) == (int(values["theta_cr_web_c"]), False)
    assert (
        f"limiting temperature of {spec.limit_c:g} °C at a section factor of 179 /m (boxed: 130 /m)"
        f". The web's own limit is {spec.web_limit_c} °C, at 300 /m."
    ) in notes(found)


def test_a_candidate_in_sizing_has_the_same_checks_without_the_searches():
    hot = beam(fire={"minutes": 60, "protection": SPRAY})
    brief = check(hot, rows=FOR_VERDICT)
    assert brief.stages.get(FireLimits) is None and brief.checks == check(hot).checks


@pytest.mark.parametrize("turn", [-1, 0, 1, 499, 999, 1000])
@pytest.mark.parametrize(
    "shape",
    [
        lambda d: 2 ** (d / 100),
        lambda d: 0.0 if d <= 0 else 99.0,
        lambda d: 1 + max(d, -1) ** 3 / 9,
    ],
)
def test_the_search_finds_the_turn_in_few_trials_whatever_the_shape(shape, turn):
    tried = []

    def ratio(step):
        tried.append(step)
        return shape(step - turn)

    assert furthest_passing(ratio, 0, 1000, 600, 100) == (turn if turn >= 0 else None)
    assert len(tried) == len(set(tried)) <= 26
    assert furthest_passing(lambda step: ratio(-step), 0, -1000, -600, 100) == (
        -turn if turn >= 0 else None
    )
