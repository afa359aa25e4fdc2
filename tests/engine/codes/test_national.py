"""The values that differ between the codes."""

import pytest

from cbeam_gui.engine.annexes.table import ANNEXES


@pytest.mark.parametrize(
    ("name", "EN", "UK", "SIA"),
    [
        ("gamma_M", 1.0, 1.0, 1.05),
        ("xi", 0.85, 0.925, 0.85),
        ("eta", 1.2, 1.0, 1.2),
        ("greatest_f_ck", 60, 60, 50),
        ("k_mod_below_heads", 1.0, 0.9, 1.0),
        ("any_rolled_section", False, True, False),
        ("curve_d_beyond", None, 3.1, None),
    ],
)
def test_a_national_value(name, EN, UK, SIA):
    assert [getattr(ANNEXES[code], name) for code in ("EN", "UK", "SIA")] == [EN, UK, SIA]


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
