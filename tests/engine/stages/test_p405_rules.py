"""The minimum degree of connection. P405's expressions are as its section 5 prints them."""

import pytest
from beams import BARS, RE_ENTRANT, TRAPEZOIDAL, checked, notes, plates, rows, worst

from cbeam_gui.engine.stages.p405_minimum import rule_value
from cbeam_gui.engine.stages.p405_rules import P405Conditions
from cbeam_gui.engine.standards.sci_p405 import RULES
from cbeam_gui.engine.working.lines import Table

# In the order of the publication: the expression in k = 355/f_y, L and u, then both floors.
# The line is never above 1, and u² multiplies it after that cap.
PRINTED = [
    (lambda k, L, u: min(1, 1 - k * (0.75 - 0.03 * L)) * u * u, 0.40, 0.28),
    (lambda k, L, u: 1 - k * (1.433 - 0.054 * L), 0.40, 0.28),
    (lambda k, L, u: min(1, 1 - k * (0.855 - 0.048 * L)) * u * u, 0.40, 0.28),
    (lambda k, L, u: 1 - k * (1.577 - 0.072 * L), 0.40, 0.28),
    (lambda k, L, u: min(1, 1 - k * (0.30 - 0.015 * L)) * u * u, 0.55, 0.39),
    (lambda k, L, u: 1 - k * (0.435 - 0.021 * L), 0.55, 0.39),
    (lambda k, L, u: min(1, 1 - k * (0.802 - 0.029 * L)) * u * u, 0.30, 0.25),
    (lambda k, L, u: 1 - k * (2.019 - 0.070 * L), 0.30, 0.25),
    (lambda k, L, u: min(1, 1 - k * (0.833 - 0.034 * L)) * u * u, 0.30, 0.25),
    (lambda k, L, u: 1 - k * (2.048 - 0.081 * L), 0.30, 0.25),
    (lambda k, L, u: min(1, 1 - k * (0.322 - 0.014 * L)) * u * u, 0.42, 0.30),
    (lambda k, L, u: 1 - k * (0.434 - 0.011 * L), 0.42, 0.30),
]
P405 = {"code": "UK", "options__min_degree": "P405"}
RIBBED = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300)}


def imposed(load):
    return [{"action": "imposed", "kn_m2": load}]


@pytest.mark.parametrize("number", range(12))
@pytest.mark.parametrize(
    ("f_y", "L", "u"),
    [(460, 18, 0.95), (460, 17.5, 0.95), (355, 17, 1), (235, 4, 0.9), (235, 4, 0.3)],
)
def test_each_p405_rule(number, f_y, L, u):
    expression, working, floor = PRINTED[number]
    expected = min(1, max(expression(355 / f_y, L, u), working * u, floor))
    found = rule_value(RULES[number], P405Conditions(f_y, u, 1, "normal", None, None), L)
    assert found == pytest.approx(expected)


@pytest.mark.parametrize("number", [4, 10])
def test_unequal_flanges_need_full_connection_beyond_20_m_however_lightly_used(number):
    assert rule_value(RULES[number], P405Conditions(355, 0.3, 3, "normal", None, None), 20.5) == 1


def applied(result):
    (table,) = (
        line
        for part in result.parts
        for line in part.lines
        if isinstance(line, Table) and line.clause == "SCI P405 5"
    )
    names = [str(row[1]) for row in table.rows]
    return [n for n, rule in enumerate(RULES) if any(str(rule.name) in each for each in names)]


@pytest.mark.parametrize(
    ("changes", "numbers"),
    [
        ({}, [0, 6]),
        (RIBBED, [0, 1, 7]),
        (RIBBED | {"slab__deck__ribs": "parallel"}, [0, 6]),
        ({"slab__deck": None}, [0]),
        (RIBBED | {"construction__props": 1}, [0, 1]),
        ({"loads": imposed(6)}, [0, 6]),
        ({"loads": imposed(6.1)}, [2, 8]),
        (RIBBED | {"loads": imposed(8)}, [2, 3, 9]),
        (RIBBED | {"loads": imposed(7), "spans_m": [18.3]}, [9]),
        (RIBBED | {"section": plates(500, 10, (160, 12), (240, 16))}, [0, 1, 4, 5, 7, 11]),
        ({"section": plates(500, 10, (160, 12), (240, 16))}, [0, 4, 6, 10]),
        ({"loads": [{"action": "imposed", "kn": 30, "at_m": 4.5}]}, [0, 6]),
        ({"loads": [{"action": "imposed", "kn": 80, "at_m": 4.5}], "slab__weight_kn_m2": 1.7}, [0]),
    ],
)
def test_which_p405_rules_apply(changes, numbers):
    assert applied(checked(**P405, **changes)) == numbers


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"spans_m": [9, 9], "slab__support_bars": BARS}, "not a simple span"),
        ({"left": {"to": "edge", "distance_m": 0.5}}, "edge beam"),
        ({"spans_m": [22.5]}, "exceeds 22 m"),
        ({"section": plates(500, 10, (160, 10), (300, 20))}, "not 1 to 3"),
        ({"section": plates(500, 12, (200, 16), (180, 16))}, "not 1 to 3"),
        ({"studs__diameter_mm": 16}, "19 mm studs"),
        ({"studs__height_mm": 94}, "at least 95 mm"),
        ({"slab__deck__welding": "holes"}, "not welded through"),
        (RIBBED | {"slab__deck__height_mm": 70, "slab__depth_mm": 150}, "less than 35 mm"),
        ({"slab__deck__ribs": "parallel", "studs__zones": rows(460)}, "450 mm apart"),
        (
            {"slab__deck": TRAPEZOIDAL | {"pitch_mm": 200}, "studs__zones": rows(400)},
            "not every trough",
        ),
        (
            RIBBED | {"slab__deck__height_mm": 82, "studs__height_mm": 125, "slab__depth_mm": 160},
            "higher than 80",
        ),
        ({"slab__deck": None, "slab__depth_mm": 185}, "deeper than 180"),
        ({"slab__depth_mm": 155}, "more than 100 mm"),
    ],
)
def test_outside_p405_the_eurocode_rule_is_used_and_the_reason_given(changes, reason):
    result = checked(**P405, **changes)
    assert reason in notes(result)
    eurocode = checked(code="UK", **changes)
    assert result.values["eta_min"] == eurocode.values["eta_min"] >= 0.4


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        # 1 − (0.855 − 0.048 × 9) = 0.577, against the Eurocode's 0.52.
        ({"loads": imposed(8.1)}, 0.577),
        ({"loads": imposed(7), "left": {"to": "edge", "distance_m": 0.5}}, 0.577),
        # At 4 m it is 0.337, below the Eurocode's 0.4.
        ({"loads": imposed(8.1), "spans_m": [4]}, 0.4),
        # Flanges 1:2 put it halfway to 1.
        ({"loads": imposed(7), "section": plates(500, 10, (160, 12), (240, 16))}, 0.7885),
        ({"loads": imposed(7), "spans_m": [18.3], "construction__props": "full"}, 1),
    ],
)
def test_outside_p405_a_load_above_normal_takes_the_greater_of_two_rules(changes, expected):
    result = checked(**P405, **changes)
    assert result.values["eta_min"] == pytest.approx(expected)
    assert "P405 has no rule for this beam" in notes(result)


def test_the_eurocode_rule_warns_above_normal_load():
    assert "above the normal level" in notes(checked(loads=imposed(7)))
    assert "above the normal level" not in notes(checked(loads=imposed(5)))


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, 0.52),
        ({"spans_m": [26]}, 1),
        ({"section": plates(500, 10, (160, 10), (300, 16))}, 1 - (0.30 - 0.015 * 9)),
        ({"section": plates(500, 10, (160, 10), (300, 17))}, 1),
        ({"section": plates(500, 10, (160, 12), (240, 16)), "code": "SIA"}, 1),
        ({"spans_m": [12], "options__partial_method": "linear"}, 0.48),
        ({"spans_m": [12], "options__partial_method": "linear", "studs__zones": rows(300)}, 0.61),
        (
            {"spans_m": [12], "options__partial_method": "linear", "studs__zones": rows(150, 2)},
            0.61,
        ),
        (
            {
                "spans_m": [12],
                "options__partial_method": "linear",
                "slab__deck": RE_ENTRANT | {"trough_top_mm": 100},
            },
            0.61,
        ),
        ({"spans_m": [12], "cantilever_left_m": 0.2, "slab__support_bars": BARS}, 0.61),
    ],
)
def test_eurocode_minimum(changes, expected):
    assert checked(**changes).values["eta_min"] == pytest.approx(expected)


def test_advice_counts_the_studs_needed_and_those_that_fit():
    # N_cf = 0.85 × 20 × 2250 × 70 = 2678 kN, and 0.52 × 2678 / 69.4 = 20.06 studs.
    advice = str(worst(checked(**RIBBED), "degree_of_connection").advice)
    assert "Needs 21 studs" in advice
    assert "Only 15 fit at one per rib" in advice
