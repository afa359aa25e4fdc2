"""Every value and choice of rule of each annex."""

import pytest
from msgspec.structs import fields

from cbeam_gui.engine.annexes.annex import Annex
from cbeam_gui.engine.annexes.table import ANNEXES

CODES = ("EN", "UK", "SIA")
COMMON = {
    "gamma_G": 1.35,
    "gamma_G_favourable": 0.9,
    "gamma_Q": 1.5,
    "psi_0": {"A": 0.7, "B": 0.7, "C": 0.7, "D": 0.7, "E": 1.0},
    "psi_2": {"A": 0.3, "B": 0.3, "C": 0.6, "D": 0.6, "E": 0.8},
    "construction_load": 0.75e-3,
    "lambda_LT_0": 0.4,
    "beta_LT": 0.75,
    "gamma_C": 1.5,
    "gamma_S": 1.15,
    "f_sk": 500,
    "cot_in_compression": 2,
    "cot_in_tension": 1.25,
    "gamma_V": 1.25,
    "imposed_ratio": 360,
    "total_ratio": 250,
    "least_frequency": 4,
}
BY_CODE = {
    "xi": (0.85, 0.925, 0.85),
    "psi_fire": (
        {"A": 0.3, "B": 0.3, "C": 0.6, "D": 0.6, "E": 0.8},
        {"A": 0.5, "B": 0.5, "C": 0.7, "D": 0.7, "E": 0.9},
        None,
    ),
    "admits_annex_d": (True, False, True),
    "voids_heat_sprayed_beams": (False, True, False),
    "expressions_6_10ab": (True, True, False),
    "area_reduction": ("recommended", "linear", None),
    "deck_construction_load": (0, 0.75e-3, 0),
    "deck_deflection_caps": (False, True, False),
    "gamma_M0": (1.0, 1.0, 1.05),
    "gamma_M1": (1.0, 1.0, 1.05),
    "factors_confirmed": (True, False, True),
    "yields_confirmed_to": (40, 0, 40),
    "eta": (1.2, 1.0, 1.2),
    "curve_d_beyond": (None, 3.1, None),
    "any_rolled_section": (False, True, False),
    "greatest_f_ck": (60, 60, 50),
    "aggregate_factor": (False, False, True),
    "own_modular_ratios": (False, False, True),
    "other_width_rule": (False, False, True),
    "least_stud_height": (3, 3, 4),
    "short_studs_on_shallow_deck": (False, True, False),
    "k_mod_below_heads": (1.0, 0.9, 1.0),
    "mesh_below_heads": (30, 10, 30),
    "k_mod_is_national": (False, True, False),
    "partial_with_unequal_flanges": (True, True, False),
    "admits_p405": (True, True, False),
    "usual_min_degree": ("EN", "P405", "EN"),
    "usual_families": ((), ("UB", "UC"), ()),
}


@pytest.mark.parametrize("name", COMMON)
def test_a_value_that_the_codes_share(name):
    assert [getattr(ANNEXES[code], name) for code in CODES] == [COMMON[name]] * 3


@pytest.mark.parametrize("name", BY_CODE)
def test_a_national_value(name):
    assert tuple(getattr(ANNEXES[code], name) for code in CODES) == BY_CODE[name]


def test_no_field_goes_without_its_expected_value():
    labels = {"key", "title", "order", "since", "documents", "statement", "yield_clause"}
    pinned = {*COMMON, *BY_CODE, "thicknesses", "yields"}
    assert {field.name for field in fields(Annex)} - labels == pinned


@pytest.mark.parametrize("code", ["EN", "SIA"])
def test_the_yield_strengths_of_en_1993_table_3_1(code):
    assert ANNEXES[code].thicknesses == (40, 80)
    assert ANNEXES[code].yields == {
        "S235": (235, 215),
        "S275": (275, 255),
        "S355": (355, 335),
        "S420": (420, 390),
        "S460": (460, 430),
    }


def test_the_uk_takes_the_yield_strengths_of_en_10025():
    assert ANNEXES["UK"].thicknesses == (16, 40, 63, 80, 100, 150)
    assert ANNEXES["UK"].yields == {
        "S235": (235, 225, 215, 215, 215, 195),
        "S275": (275, 265, 255, 245, 235, 225),
        "S355": (355, 345, 335, 325, 315, 295),
        "S420": (420, 400, 390, 370, 360, 340),
        "S460": (460, 440, 430, 410, 400, 380),
    }
