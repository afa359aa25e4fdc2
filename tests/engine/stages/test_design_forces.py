"""Design moments and shears, against statics."""

import pytest
from beams import checked, checks
from girder import designed, figures, lines, point, remarks
from pytest import approx

from cbeam_gui.engine.working.zero_terms import operands


def test_a_simple_span_shows_its_loads_and_their_moments():
    result = designed(g=4, s=6, q=20, studs__zones=[])
    expected = {"w_G": 10, "w_Q": 20, "M_G": 101.25, "M_Q": 202.5, "M_Ed": 440.4375}
    found = figures(result, "Bending, at")
    assert {symbol: found[symbol] for symbol in expected} == approx(expected)


@pytest.mark.parametrize(("at", "end"), [(3, 0), (6, 9000)])
def test_the_shear_of_a_simple_span_is_at_the_end_nearer_a_point_load(at, end):
    result = designed(s=10, loads=[point("imposed", 90, at)])
    (shear,) = checks(result, "shear")
    assert (shear.at, shear.demand) == approx((end, 1.35 * 45e3 + 1.5 * 60e3))


@pytest.mark.parametrize(
    ("changes", "place", "length"),
    [
        # The overhang's 2 w m² adds a third of w to the span's 3 w.
        ({"spans_m": [6], "cantilever_right_m": 2}, 6000, 10 / 3),
        ({"spans_m": [6], "cantilever_left_m": 2}, 2000, 10 / 3),
        ({"spans_m": [8, 8]}, 8000, 5),
    ],
)
def test_the_shear_of_a_continuous_beam_is_beside_its_hogging_support(changes, place, length):
    result = designed(s=10, q=20, studs__zones=[], **changes)
    (shear,) = checks(result, "shear")
    assert (shear.at, shear.demand) == approx((place, 43.5e3 * length))
    found = figures(result, "Shear")
    assert (found["V_G"], found["V_Q"]) == approx((10 * length, 20 * length))


def test_a_continuous_beam_shows_the_parts_of_its_moment():
    found = figures(designed(s=10, q=20, spans_m=[8, 8], studs__zones=[]), "Hogging, at")
    assert (found["M_G"], found["M_Q"], found["M_Ed"]) == approx((80, 160, 348))


@pytest.mark.parametrize(
    ("s", "q", "name", "w"), [(30, 5, "6.10a", 45.75), (10, 20, "6.10b", 41.475)]
)
def test_the_worse_of_two_expressions_is_named(s, q, name, w):
    result = designed(s=s, q=q, options__combination="6.10ab")
    assert f"Expression {name} governs." in remarks(result)
    assert (result.values["M_Ed_knm"], result.values["V_Ed_kn"]) == approx((w * 81 / 8, w * 4.5))


def test_a_single_expression_is_not_named():
    assert "Expression" not in remarks(designed(s=10, q=20))


def test_a_sum_names_the_rows_of_the_table_of_loads():
    result = checked()
    (sum_,) = [each for each in lines(result, "Natural") if getattr(each, "symbol", "") == "w_f"]
    rows = {str(row[1]): row[0] for row in lines(result, "Characteristic loads")[0].rows}
    named = {each.symbol for each in operands(sum_.printed()[0])}
    assert f"w_{rows['Imposed']}" in named and f"w_{rows['Wet concrete']}" not in named
