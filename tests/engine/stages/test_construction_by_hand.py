"""The bare steel, against hand calculations. IPE 400 weighs 0.650 kN/m."""

import math
from itertools import product

import numpy as np
import pytest
from beams import checked, checks, notes, plates, steps, worst

from cbeam_gui.engine.analysis import effects
from cbeam_gui.engine.analysis.actions import Action
from cbeam_gui.engine.stages.redistribution import DesignEffects

MEAN_DEPTH = 130 - 51 + 51 * 122.5 / 150
STEEL = 0.6504 + 3 * 0.14
WET, DRY = (3 * unit_weight * MEAN_DEPTH / 1e3 for unit_weight in (26, 25))
EI = 210e6 * 23130e-8


@pytest.mark.parametrize(("kind", "factor"), [("variable", 1.5), ("permanent", 1.35)])
def test_construction_moment(kind, factor):
    load = 1.35 * STEEL + factor * WET + 1.5 * 3 * 0.75
    result = checked(options__wet_concrete=kind)
    assert worst(result, "construction_bending").demand / 1e6 == pytest.approx(
        load * 81 / 8, rel=1e-3
    )
    assert worst(result, "construction_shear").demand / 1e3 == pytest.approx(load * 4.5, rel=1e-3)


def test_a_thick_slab_brings_in_the_working_area():
    result = checked(slab__deck=None, slab__depth_mm=500)
    uniform, patch = 1.35 * 0.6504 + 1.5 * 3 * (13 + 0.75), 1.5 * 3 * (1.3 - 0.75)
    expected = uniform * 81 / 8 + patch * 3 * (9 / 4 - 3 / 8)
    assert worst(result, "construction_bending").demand / 1e6 == pytest.approx(expected, rel=1e-3)


def test_one_prop_takes_five_eighths_and_gives_it_to_the_composite_beam():
    result, own = checked(construction__props=1), STEEL + DRY
    state = result.stages[DesignEffects].effects.state(4500)
    assert state.M_steel / 1e6 == pytest.approx(-own * 4.5**2 / 8, rel=1e-3)
    assert (state.M_G - state.M_steel) / 1e6 == pytest.approx(
        5 / 8 * own * 9 * 9 / 4 + 3 * 81 / 8, rel=1e-3
    )
    assert result.values["M_Ed_knm"] == pytest.approx(checked().values["M_Ed_knm"])
    assert result.reactions[0].forces[Action.DRY_SLAB] / 1e3 == pytest.approx(DRY * 4.5)
    assert len(checks(result, "construction_bending")) == 2
    assert checks(result, "construction_buckling")


def test_full_props_leave_nothing_to_check_in_construction():
    result = checked(construction__props="full")
    assert not [each for each in result.checks if each.id.startswith("construction")]
    assert result.values["deflection_steel_mm"] == 0


def test_ponding_matches_repeated_pouring():
    def sag(load):
        return 5e3 * load * 9**4 / (384 * EI)

    depth = 0
    for _ in range(30):
        depth = 0.7 * (sag(STEEL + WET + 3 * 26 * depth / 1e3) - 5)
    result = checked(construction={"pour": "to_level", "camber_mm": 5})
    assert steps(result, "t_pond") == [pytest.approx(depth, rel=1e-3)]
    assert result.values["deflection_steel_mm"] == pytest.approx(
        sag(STEEL + DRY + 75 * depth / 1e3), rel=1e-3
    )


def test_ponding_that_never_settles_is_outside_the_scope():
    result = checked(construction__pour="to_level", section__designation="IPE 140")
    assert result.verdict == "outside_scope"
    assert "never settles" in notes(result)


def test_buckling_of_an_unrestrained_span():
    # The three-factor formula with C_1 = 1.127, C_2 = 0.454 and the load 200 mm up.
    euler, height = math.pi**2 * 210e3 * 1318e4 / 9000**2, 0.454 * 200
    M_cr = (
        1.127 * euler * (math.sqrt(490e9 / 1318e4 + 80769 * 51.08e4 / euler + height**2) - height)
    )
    slenderness = math.sqrt(1307e3 * 355 / M_cr)
    phi = 0.5 * (1 + 0.49 * (slenderness - 0.4) + 0.75 * slenderness**2)
    chi = 1 / (phi + math.sqrt(phi**2 - 0.75 * slenderness**2))
    found = worst(checked(slab__deck__ribs="parallel"), "construction_buckling")
    assert found.capacity == pytest.approx(chi * 1307e3 * 355, rel=0.015)
    assert not found.passed


def test_restraints_mend_buckling_and_transverse_deck_prevents_it():
    held = checked(slab__deck__ribs="parallel", construction__restraints_m=[3, 6])
    assert worst(held, "construction_buckling").passed
    assert "construction_buckling" not in {each.id for each in checked().checks}


def test_a_class_3_flange_gives_the_elastic_modulus():
    # HEA 300 in S355: c/t = 8.48 > 10 ε, and W_el = 1260 cm³.
    result = checked(section__designation="HEA 300")
    assert worst(result, "construction_bending").capacity == pytest.approx(1260e3 * 355, rel=2e-3)


@pytest.mark.parametrize(
    ("section", "spans", "part"),
    [(plates(900, 6, (250, 20)), [9, 9], "web"), (plates(400, 10, (320, 10)), [9], "flange")],
)
def test_class_4_is_outside_the_scope(section, spans, part):
    result = checked(section=section, spans_m=spans)
    assert result.verdict == "outside_scope"
    assert f"{part} is Class 4" in notes(result)


def test_shear_buckling_of_a_slender_web():
    slenderness = 760 / (86.4 * 8 * math.sqrt(235 / 355))
    expected = 0.83 / slenderness * 355 * 760 * 8 / math.sqrt(3)
    assert worst(checked(section=plates(800, 8, (250, 20))), "shear").capacity == pytest.approx(
        expected
    )


def test_a_beam_without_studs_is_bare_steel():
    result = checked(studs__zones=[])
    assert worst(result, "bending").capacity == pytest.approx(1307e3 * 355, rel=1e-3)
    assert result.values["deflection_imposed_mm"] == pytest.approx(
        5e3 * 9 * 9**4 / (384 * EI), rel=1e-3
    )
    assert checks(checked(studs__zones=[], slab__deck=None), "buckling")


@pytest.mark.parametrize(
    "changes",
    [
        {"spans_m": [8] * 4, "section__designation": "UB 356x127x33"},
        {"spans_m": [14], "section__designation": "UB 305x102x25", "construction__props": 2},
        {
            "spans_m": [7, 10],
            "cantilever_left_m": 2,
            "construction__props": 1,
            "slab__deck__ribs": "parallel",
        },
        {"spans_m": [24], "section__designation": "IPE 200", "construction__props": 8},
    ],
)
def test_buckling_finds_the_worst_of_every_pattern(changes, monkeypatch):
    found = worst(checked(**changes), "construction_buckling").utilisation

    def every_bay_on_or_off(moments, _):
        return np.eye(len(moments)), np.array(list(product((1.0, 0.0), repeat=len(moments))))

    monkeypatch.setattr(effects, "arrangements", every_bay_on_or_off)
    assert found == pytest.approx(
        worst(checked(**changes), "construction_buckling").utilisation, rel=0.005
    )


def test_a_slender_overhang_gets_no_more_than_its_tabulated_length():
    result = checked(
        spans_m=[5],
        cantilever_right_m=5,
        slab__deck__ribs="parallel",
        construction__restraints_m=[1, 2, 3, 4],
    )
    euler = math.pi**2 * 210e3 * 1318e4 / 12500**2
    expected = euler * math.sqrt(490e9 / 1318e4 + 80769 * 51.08e4 / euler)
    assert steps(result, "M_cr")[0] == pytest.approx(expected / 1e6, rel=0.01)
