"""Where studs may stand: each rule with its figures, at its limit and just past it."""

import pytest
from beams import RE_ENTRANT, TRAPEZOIDAL, checks, notes, plates, rows
from girder import designed, table
from pytest import approx

ALONG = TRAPEZOIDAL | {"ribs": "parallel"}
ANCHORED = RE_ENTRANT | {"reinforces": "anchored"}
CONNECTOR = {"resistance_kn": 200, "ductile": True}
PAIRS = {"zones": rows(150, 2)}
THIN = plates(300, 8, (130, 7.5))


def detailed(**changes):
    """Keys that name no other input are those of the studs."""
    own = ("zones", "height_mm", "diameter_mm", "gauge_mm", "connector")
    changes = {f"studs__{key}" if key in own else key: value for key, value in changes.items()}
    return designed(s=1, **changes)


def edge(m):
    return {"to": "edge", "distance_m": m}


RULES = [
    ("least spacing", {}, lambda v: {"zones": rows(v)}, 95, 94),
    ("least spacing", {}, lambda v: {"zones": rows(v, to_m=3) + rows(200, from_m=3)}, 95, 94),
    ("longest length", {}, lambda v: {"zones": rows(v)}, 780, 781),
    ("longest length", {"slab__depth_mm": 200}, lambda v: {"zones": rows(v)}, 800, 801),
    (
        "longest length",
        {},
        lambda v: {
            "zones": rows(150, to_m=3) + rows(150, from_m=2.85 + v / 1e3, to_m=8.1 + v / 1e3)
        },
        780,
        781,
    ),
    (
        "longest length",
        {},
        lambda v: {"zones": rows(150, from_m=(v - 75) / 1e3, to_m=8.25 + (v - 75) / 1e3)},
        780,
        781,
    ),
    (
        "longest length",
        {},
        lambda v: {"zones": rows(150, from_m=0.75 - (v - 75) / 1e3, to_m=9 - (v - 75) / 1e3)},
        780,
        781,
    ),
    ("whole ribs", {"slab__deck": RE_ENTRANT}, lambda v: {"zones": rows(v)}, 300, 299),
    ("2 d above", {"slab__deck": ALONG}, lambda v: {"height_mm": v}, 98, 97),
    ("2 d above", {"slab__deck": RE_ENTRANT, "code": "UK"}, lambda v: {"height_mm": v}, 89, 88),
    ("AD 424", {"slab__deck": ALONG, "code": "UK"}, lambda v: {"height_mm": v}, 95, 94),
    (
        "AD 424",
        {"slab__deck": ALONG | {"height_mm": 58}, "code": "UK"},
        lambda v: {"height_mm": v},
        95,
        94,
    ),
    (
        "2 d above",
        {"slab__deck": ALONG | {"height_mm": 61}, "code": "UK"},
        lambda v: {"height_mm": v},
        99,
        98,
    ),
    (
        "2 d above",
        {"slab__deck": ALONG, "code": "UK", "diameter_mm": 20},
        lambda v: {"height_mm": v},
        100,
        99,
    ),
    (
        "above the deck",
        {"slab__deck": ALONG, "connector": CONNECTOR},
        lambda v: {"height_mm": v},
        60,
        59,
    ),
    ("inside the slab", {}, lambda v: {"height_mm": v}, 130, 131),
    ("bottom bars", {}, lambda v: {"slab__bottom_bars_level_mm": 90 - v}, 30, 29),
    ("bottom bars", {"diameter_mm": 16}, lambda v: {"slab__bottom_bars_level_mm": 92 - v}, 30, 29),
    ("bottom bars", {"diameter_mm": 25}, lambda v: {"slab__bottom_bars_level_mm": 88 - v}, 30, 29),
    ("gauge", PAIRS, lambda v: {"gauge_mm": v}, 47.5, 47),
    ("gauge", PAIRS | {"slab__deck": RE_ENTRANT}, lambda v: {"gauge_mm": v}, 76, 75),
    ("inside the rib", PAIRS | {"slab__deck": ALONG}, lambda v: {"gauge_mm": v - 19}, 120, 121),
    (
        "inside the rib",
        PAIRS | {"slab__deck": RE_ENTRANT | {"ribs": "parallel"}},
        lambda v: {"gauge_mm": v - 19},
        110,
        111,
    ),
    (
        "2.5 t_f",
        PAIRS | {"section": THIN, "gauge_mm": 50},
        lambda v: {"diameter_mm": v},
        18.75,
        19,
    ),
    (
        "2.5 t_f",
        {"section": THIN, "slab__deck": ANCHORED},
        lambda v: {"diameter_mm": v},
        18.75,
        19,
    ),
    ("flange edge", PAIRS, lambda v: {"gauge_mm": 181 - 2 * v}, 20, 19),
    ("flange edge", {}, lambda v: {"section": plates(200, 8, (19 + 2 * v, 10))}, 20, 19),
    ("slab edge", {}, lambda v: {"left": edge(v / 1e3), "right": edge(0.5)}, 114, 113),
    ("slab edge", PAIRS, lambda v: {"right": edge((v + 38) / 1e3)}, 114, 113),
]


@pytest.mark.parametrize(("rule", "beam", "giving", "limit", "past"), RULES)
def test_a_rule_is_met_at_its_limit_and_broken_just_past_it(rule, beam, giving, limit, past):
    met, broken = (detailed(**beam | giving(value)) for value in (limit, past))
    assert [each.passed for each in checks(met, "stud_detailing")] == [True]
    (row,) = [row for title, row in table(met, "Stud detailing").items() if rule in title]
    assert (row[0], row[2]) == approx((limit, limit))
    (check,) = checks(broken, "stud_detailing")
    assert rule in str(check.title) and broken.verdict == "fail"
    assert (check.demand, check.capacity) == approx((max(limit, past), min(limit, past)))


def test_the_least_spacing_also_holds_between_two_zones():
    # On one grid, the first zone ends in the rib at 2.775 m and the second starts at 2.925 m.
    zones = rows(300, to_m=2.85) + rows(450, from_m=2.85)
    found = table(detailed(zones=zones, slab__deck=RE_ENTRANT), "Stud detailing")
    assert found["least spacing, 5 d"][0] == approx(150)
    assert found["longest length without a stud"][0] == approx(450)


@pytest.mark.parametrize(
    "changes",
    [
        {"section": THIN},
        {"section": THIN, "slab__deck": ANCHORED, "left": edge(0.4)},
        {"section": THIN, "slab__deck": ANCHORED | {"end_distance_mm": 20}},
        {"connector": CONNECTOR, "zones": rows(50, 2), "gauge_mm": 300, "section": THIN},
        {"connector": CONNECTOR, "slab__bottom_bars_level_mm": 90},
        {"slab__deck": RE_ENTRANT, "slab__bottom_bars_level_mm": 90},
        {"slab__deck": ALONG, "zones": rows(170)},
    ],
)
def test_a_rule_is_not_applied_to_what_it_does_not_concern(changes):
    assert [each.passed for each in checks(detailed(**changes), "stud_detailing")] == [True]


@pytest.mark.parametrize(("h_sc", "cover"), [(110, None), (110.5, "19.5"), (130, "0"), (131, None)])
def test_under_20_mm_of_cover_draws_a_warning(h_sc, cover):
    told = notes(detailed(height_mm=h_sc))
    assert f" {cover} mm of cover" in told if cover else "of cover" not in told


@pytest.mark.parametrize(
    ("changes", "bar"),
    [
        ({"left": edge(0.3)}, None),
        ({"left": edge(0.299)}, 10),
        ({"left": edge(0.299), "diameter_mm": 16}, 8),
        ({"left": edge(0.339)} | PAIRS, None),
        ({"left": edge(0.337)} | PAIRS, 10),
    ],
)
def test_studs_under_300_mm_from_an_edge_need_u_bars(changes, bar):
    told = notes(detailed(**changes))
    assert f"U-bars of at least {bar} mm" in told if bar else "U-bars" not in told


@pytest.mark.parametrize(
    ("changes", "stated"),
    [
        ({}, True),
        ({"diameter_mm": 18.75}, False),
        (PAIRS, False),
        ({"slab__deck": ANCHORED}, False),
    ],
)
def test_single_studs_on_a_thin_flange_are_said_to_stand_over_the_web(changes, stated):
    assert ("stands over the web" in notes(detailed(section=THIN, **changes))) == stated


def test_the_highest_level_of_the_bottom_bars_is_stated_when_it_is_not_given():
    assert "at most 80 mm above" in notes(detailed(height_mm=120))
    assert "after welding" in notes(detailed())
    assert "after welding" not in notes(detailed(connector=CONNECTOR))
    for changes in ({"slab__bottom_bars_level_mm": 40}, {"slab__deck": RE_ENTRANT}):
        assert "bottom bars" not in notes(detailed(**changes))
