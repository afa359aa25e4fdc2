"""The minimum degree of connection of whole beams, by the Eurocode and by SCI P405."""

import pytest
from beams import BARS, RE_ENTRANT, TRAPEZOIDAL, notes, plates, rows, steps, worst
from girder import P_RD, designed, lines, point, remarks
from pytest import approx

from cbeam_gui.engine.standards.sci_p405 import RULES

ALONG = TRAPEZOIDAL | {"ribs": "parallel"}
OUTSIDE = "P405 does not cover"


def g(a, b, L, f_y=355):
    return min(1, 1 - 355 / f_y * (a - b * L))


def unequal(ratio, grade="S355"):
    return plates(400, 10, (200, 15), (200, 15 * ratio) if ratio < 2 else (100 * ratio, 30), grade)


def eurocode(L=12, **changes):
    return designed(**{"s": 1, "spans_m": [L], "studs__zones": rows(100)} | changes)


@pytest.mark.parametrize(
    ("changes", "least"),
    [
        ({}, 0.61),
        ({"L": 4}, 0.4),
        ({"L": 26}, 1),
        ({"section": unequal(1, "S275")}, g(0.75, 0.03, 12, 275)),
        ({"section": unequal(1.5)}, 0.61 + 0.27 / 4),
        ({"section": unequal(3)}, 0.88),
        ({"section": unequal(3), "L": 21}, 1),
        ({"section": unequal(3.01)}, 1),
        ({"section": unequal(0.99)}, 1),
        ({"code": "SIA"}, 0.61),
        ({"code": "SIA", "section": unequal(1.01)}, 1),
        ({"cantilever_left_m": 1, "slab__support_bars": BARS}, 0.61),
    ],
)
def test_the_eurocode_rule(changes, least):
    result = eurocode(**changes)
    assert result.values["eta_min"] == worst(result, "degree_of_connection").demand == approx(least)
    assert ("does not shorten" in remarks(result)) == ("cantilever_left_m" in changes)


def test_continuity_shortens_the_equivalent_span():
    result = eurocode(spans_m=[12, 14, 13], slab__support_bars=BARS)
    found = [each.demand for each in result.checks if each.symbols == ("η_min", "η")]
    assert found == approx([g(0.75, 0.03, L) for L in (0.85 * 12, 0.7 * 14, 0.85 * 13)])


def test_the_advice_counts_the_studs_that_the_minimum_degree_needs():
    check = worst(eurocode(studs__zones=rows(600)), "degree_of_connection")
    assert (check.capacity, check.at) == approx((10 * P_RD / 2210e3, 6000))
    assert "Needs 17 studs" in str(check.advice)  # 0.61 × 2210/81.66


WIDE = TRAPEZOIDAL | {"trough_top_mm": 130, "trough_bottom_mm": 110}


@pytest.mark.parametrize(
    ("changes", "relaxed"),
    [
        ({}, True),
        ({"studs__height_mm": 76}, True),
        ({"studs__zones": rows(300, from_m=0.3)}, True),
        ({"studs__zones": rows(300, from_m=0.45, to_m=11.85)}, False),
        ({"options__partial_method": "plastic"}, False),
        ({"studs__diameter_mm": 20}, False),
        ({"studs__connector": {"resistance_kn": 70, "ductile": True}}, False),
        ({"studs__zones": rows(300, 2)}, False),
        ({"studs__zones": rows(450)}, False),
        ({"slab__deck": None}, False),
        ({"slab__deck": WIDE | {"ribs": "parallel"}}, False),
        ({"slab__deck": WIDE | {"trough_top_mm": 129}}, False),
        ({"slab__deck": TRAPEZOIDAL | {"height_mm": 61}}, False),
    ],
)
def test_one_stud_in_each_wide_rib_relaxes_the_linear_method(changes, relaxed):
    plain = {"slab__deck": WIDE, "studs__zones": rows(300), "options__partial_method": "linear"}
    assert eurocode(**plain | changes).values["eta_min"] == approx(0.48 if relaxed else 0.61)


def p405(L=12, **changes):
    """So overloaded by its self-weight that u = 1, unless that is changed."""
    plain = {"g": 200, "q": 3, "spans_m": [L], "options__min_degree": "P405"}
    return designed(**plain | {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300)} | changes)


TABLE = {
    "any": ((0.75, 0.03), (1.433, 0.054), 0.40, 0.28),
    "any heavy": ((0.855, 0.048), (1.577, 0.072), 0.40, 0.28),
    "any 1:3": ((0.30, 0.015), (0.435, 0.021), 0.55, 0.39),
    "unpropped": ((0.802, 0.029), (2.019, 0.070), 0.30, 0.25),
    "unpropped heavy": ((0.833, 0.034), (2.048, 0.081), 0.30, 0.25),
    "unpropped 1:3": ((0.322, 0.014), (0.434, 0.011), 0.42, 0.30),
}


def rule(name, slip, L, u=1.0, cells=None):
    six, ten, share, floor = TABLE[name]
    if "1:3" in name and slip == 6 and L > 20:
        return 1
    a, b = six if slip == 6 else ten
    factor = cells or (u**2 if slip == 6 else 1)
    return min(1, max((1 - a + b * L) * factor, share * u, floor))


def listed(result):
    """The value of each rule that applies, by its name and slip."""
    (found,) = [line for line in lines(result, "Degree of") if hasattr(line, "rows")]
    names = [(name, slip) for name in TABLE for slip in (6, 10)]
    return {
        name: row[-1]
        for name, each in zip(names, RULES, strict=True)
        for row in found.rows
        if str(each.name) in str(row[1])
    }


@pytest.mark.parametrize(
    ("L", "changes", "applying"),
    [
        (22, {}, [("any", 6), ("any", 10), ("unpropped", 10)]),
        (16, {"construction__props": 1}, [("any", 6), ("any", 10)]),
        (16, {"slab__deck": RE_ENTRANT}, [("any", 6), ("unpropped", 6)]),
        (16, {"slab__deck": ALONG}, [("any", 6), ("unpropped", 6)]),
        (16, {"slab__deck": None}, [("any", 6)]),
        (16, {"slab__deck": ALONG, "construction__props": "full"}, [("any", 6)]),
        (18, {"q": 7}, [("any heavy", 6), ("any heavy", 10), ("unpropped heavy", 10)]),
        (18.3, {"q": 7}, [("unpropped heavy", 10)]),
        (12, {"q": 7, "slab__deck": ALONG}, [("any heavy", 6), ("unpropped heavy", 6)]),
    ],
)
def test_p405_takes_the_least_of_the_rules_that_apply(L, changes, applying):
    result, values = p405(L, **changes), {each: rule(*each, L) for each in applying}
    assert listed(result) == approx(values)
    assert result.values["eta_min"] == approx(min(values.values()))
    assert "favourable side" in notes(result) and OUTSIDE not in notes(result)


@pytest.mark.parametrize("L", [12, 20, 21])
@pytest.mark.parametrize("ratio", [1.5, 3])
@pytest.mark.parametrize(
    ("deck", "families"),
    [
        (TRAPEZOIDAL, [("any", 6), ("any", 10), ("unpropped", 10)]),
        (ALONG, [("any", 6), ("unpropped", 6)]),
    ],
)
def test_each_rule_is_interpolated_with_its_own_partner(L, ratio, deck, families):
    result = p405(L, section=unequal(ratio), slab__deck=deck)
    pairs = [(rule(name, slip, L), rule(f"{name} 1:3", slip, L)) for name, slip in families]
    least = min(one + (ratio - 1) / 2 * (three - one) for one, three in pairs)
    assert result.values["eta_min"] == approx(least)
    assert steps(result, "r_f") == approx([ratio])
    assert [listed(result)[each] for each in families] == approx([one for one, _ in pairs])


def partial_resistance(N_c, h_c):
    """Of the girder, with its plastic axis in the web."""
    steel = 355 * (3000 * 385 + 2.5 * 370**2) - N_c**2 / (4 * 10 * 355)
    assert N_c < 3700 * 355 and N_c <= 17e3 * h_c
    return steel + N_c * (200 + 130 - N_c / 34e3)


@pytest.mark.parametrize("u", [0.5, 0.8, 0.95])
def test_the_six_millimetre_rules_fall_with_the_square_of_the_utilisation(u):
    M_Rd = partial_resistance(15 * P_RD, 130)
    w = u * M_Rd / 18e6
    result = p405(g=(w - 4.5) / 1.35, slab__deck=None, studs__zones=rows(400))
    assert steps(result, "u") == approx([u])
    assert result.values["eta_min"] == approx(rule("any", 6, 12, u))


@pytest.mark.parametrize(
    ("changes", "level"),
    [
        ({"q": 6}, "normal"),
        ({"q": 0, "s": 6.01}, "heavy"),
        ({"q": 8}, "heavy"),
        ({"q": 0, "s": 8.01}, "beyond heavy"),
        ({"q": 4.5, "options__factors": {"gamma_Q": 2}}, "normal"),
        ({"q": 4.51, "options__factors": {"gamma_Q": 2}}, "heavy"),
        ({"q": 6, "options__factors": {"gamma_Q": 2}}, "heavy"),
        ({"q": 6.01, "options__factors": {"gamma_Q": 2}}, "beyond heavy"),
    ],
)
def test_the_level_of_load_goes_by_the_factored_and_the_unfactored_load(changes, level):
    assert f"The load is {level}" in remarks(p405(**changes))


AREA = {"action": "imposed", "kn_m2": 4}


@pytest.mark.parametrize(
    ("width", "loads", "M_k", "M_1"),
    [
        (None, [AREA], 72, 18),
        (2, [AREA], 144, 36),
        (2, [point("imposed", 10, 6)], 30, 36),
        (0.5, [AREA], 36, 9),
        (0.5, [{"action": "imposed", "kn_m": 4}], 72, 18),
        (0, [point("imposed", 12, 3)], 27, 13.5),
        (0.25, [point("imposed", 12, 9)], 27, 4.5 + 0.75 * 13.5),
        (0, [point("imposed", 12, at) for at in (2.4, 7.2, 9.6)], 63.36, 7.2 * 4.8 / 2),
        (0, [point("imposed", 12, 3), point("imposed", 1.2, 6)], 28.8, 13.5),
    ],
)
def test_the_load_is_measured_against_one_kilonewton_on_each_square_metre(width, loads, M_k, M_1):
    result = p405(g=0, q=0, loads=loads, load_width_m=width)
    found = [steps(result, symbol)[-1] for symbol in ("M_k", "q_k", "q_Ed")]
    assert found == approx([M_k, M_k / M_1, 1.5 * M_k / M_1])


def test_one_sentence_says_why_the_other_rules_do_not_apply():
    said = " ".join(str(line.text) for line in lines(p405(), "Degree of") if hasattr(line, "text"))
    assert "do not apply: the load is normal; the flanges are equal; unpropped with 6 mm" in said


def test_the_worse_combination_gives_the_factored_level():
    result = p405(s=4, q=2, options__combination="6.10ab")
    assert steps(result, "q_Ed") == approx([0.85 * 1.35 * 4 + 1.5 * 2])


def test_a_continuous_span_has_the_load_level_of_a_simple_one():
    changes = {"spans_m": [8, 10, 12], "slab__support_bars": BARS, "load_width_m": 0.5}
    result = p405(g=0, s=2, q=3, **changes)
    assert steps(result, "q_k") == approx([5] * 3)
    assert steps(result, "q_Ed") == approx([7.2] * 3)
    result = p405(g=0, q=0, loads=[point("imposed", 20, 11), point("imposed", 9, 4)], **changes)
    assert steps(result, "M_k")[:2] == approx([18, 42])
    assert steps(result, "M_1")[1] == approx(0.5 * 100 / 8 + 0.5 * 10.5)


@pytest.mark.parametrize(
    ("load", "M_d", "share", "unpropped"),
    [
        (point("imposed", 20, 6), 90, 0.699, True),
        (point("imposed", 20, 6), 90, 0.701, False),
        ({"action": "imposed", "kn_m": 4, "from_m": 3, "to_m": 9}, 81, 0.701, False),
        ({"action": "imposed", "kn_m": 4}, 108, 0.9, True),
    ],
)
def test_uneven_loads_may_cause_70_percent_of_the_moment_of_an_unpropped_beam(
    load, M_d, share, unpropped
):
    result = p405(g=M_d * (1 / share - 1) / (1.35 * 18), q=0, loads=[load])
    assert (("unpropped", 10) in listed(result)) == unpropped


def deck(**changes):
    return {"slab__deck": TRAPEZOIDAL | changes}


CLOSE = deck(pitch_mm=200)
SOLID = {"slab__deck": None}
TALL = {"studs__height_mm": 125, "slab__depth_mm": 150}


@pytest.mark.parametrize(
    ("inside", "outside", "reason"),
    [
        ({"code": "UK"}, {"code": "SIA"}, "SIA 264"),
        ({}, {"cantilever_left_m": 1, "slab__support_bars": BARS}, "not a simple span"),
        ({}, {"left": {"to": "edge", "distance_m": 0.5}}, "edge beam"),
        ({"L": 22}, {"L": 22.01}, "22 m"),
        ({"section": unequal(3)}, {"section": unequal(3.01)}, "1 to 3 times"),
        ({}, {"section": unequal(0.99)}, "1 to 3 times"),
        ({}, {"studs__diameter_mm": 20}, "19 mm studs"),
        ({}, {"studs__connector": {"resistance_kn": 70, "ductile": True}}, "19 mm studs"),
        (SOLID | {"studs__height_mm": 95}, SOLID | {"studs__height_mm": 94.9}, "95 mm high"),
        (
            {"slab__deck": RE_ENTRANT, "studs__zones": rows(450)},
            SOLID | {"studs__zones": rows(451)},
            "450 mm apart",
        ),
        (SOLID | {"slab__depth_mm": 180}, SOLID | {"slab__depth_mm": 181}, "180 mm"),
        ({}, deck(welding="holes"), "not welded through"),
        (deck(height_mm=65), deck(height_mm=65.1), "35 mm above"),
        (CLOSE | {"studs__zones": rows(399)}, CLOSE | {"studs__zones": rows(400)}, "every trough"),
        (
            deck(pitch_mm=200, ribs="parallel") | {"studs__zones": rows(400)},
            CLOSE | {"studs__zones": rows(400)},
            "every trough",
        ),
        (deck(height_mm=80) | TALL, deck(height_mm=80.1) | TALL, "80 mm"),
        ({"slab__depth_mm": 160}, {"slab__depth_mm": 160.1}, "100 mm of concrete"),
        ({"q": 8}, {"q": 8.01}, "exceeds 12"),
        ({"q": 6, "section": unequal(1.5)}, {"q": 6.01, "section": unequal(1.5)}, "heavy load on"),
        (SOLID | {"q": 7, "L": 18}, SOLID | {"q": 7, "L": 18.01}, "end at 18 m"),
    ],
)
def test_p405_covers_a_beam_up_to_each_limit_of_its_scope(inside, outside, reason):
    assert OUTSIDE not in notes(p405(**inside))
    (why,) = [line for line in notes(p405(**outside)).splitlines() if OUTSIDE in line]
    assert reason in why


@pytest.mark.parametrize(
    ("q", "L", "ratio", "least"),
    [
        (6, 12, 1, 0.61),
        (6.1, 12, 1, g(0.855, 0.048, 12)),
        (9, 5.4, 1, g(0.75, 0.03, 5.4)),
        (7, 12, 2, (1 + g(0.855, 0.048, 12)) / 2),
        (7, 12, 0.9, 1),
    ],
)
def test_outside_p405_a_load_above_normal_takes_the_greater_rule(q, L, ratio, least):
    result = p405(L, q=q, section=unequal(ratio), studs__diameter_mm=20)
    assert result.values["eta_min"] == approx(least)
    assert ("no rule for this beam" in notes(result)) == (q > 6)


@pytest.mark.parametrize(("q", "spacing", "warned"), [(6, 300, 0), (6.1, 300, 1), (6.1, 100, 0)])
def test_the_eurocode_rule_only_warns_of_a_load_above_normal(q, spacing, warned):
    result = eurocode(s=0, q=q, studs__zones=rows(spacing))
    assert result.values["eta_min"] == approx(0.61)
    assert ("above the normal level" in notes(result)) == bool(warned)


def cells(diameter=250, spacing=400, **extent):
    return [{"diameter_mm": diameter, "spacing_mm": spacing, **extent}]


@pytest.mark.parametrize(
    ("run", "regular"),
    [
        (cells(222), True),
        (cells(221), False),
        (cells(spacing=500), True),
        (cells(spacing=501), False),
        (cells(from_m=0.4, to_m=11.7), True),
        (cells(from_m=0.41, to_m=11.71), False),
        (cells(from_m=0.3, to_m=11.6), True),
        (cells(from_m=0.29, to_m=11.59), False),
        (cells(to_m=6) + cells(from_m=6), False),
    ],
)
def test_large_cells_throughout_the_span_lower_the_minimum_degree(run, regular):
    result = p405(cells=run, slab__deck=None)
    assert result.values["eta_min"] == approx(0.4 if regular else 0.61)


def test_cells_multiply_each_rule_by_the_factor_for_its_flanges():
    found = listed(p405(20, cells=cells(), section=unequal(1.5)))
    wanted = {key: rule(*key, 20, cells=0.9 if "1:3" in key[0] else 0.6) for key in found}
    assert len(found) == 6 and found == approx(wanted)


@pytest.mark.parametrize(("u", "slip"), [(0.8, 6), (0.75, 6), (0.5, 6), (0.5, 10)])
def test_the_factor_for_cells_stands_in_place_of_the_utilisation(u, slip):
    """Whether u² is above or below 0.6."""
    w = u * partial_resistance(17e3 * 70, 70) / 50e6
    result = p405(20, g=(w - 4.5) / 1.35, cells=cells())
    assert listed(result)["any", slip] == approx(rule("any", slip, 20, u, cells=0.6))
