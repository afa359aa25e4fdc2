"""The real and the practical limits on an opening's size and place, each on both sides."""

import re

import pytest
from beams import notes, plates
from girder import designed, point, table
from perforated import cells, circle, elongated, rectangle, stiffened
from pytest import approx

from cbeam_gui.engine.working.text import Text

SECTION = plates(500, 10, (200, 15), (200, 16))
REAL, PRACTICAL = "beyond the method's limits", "beyond a practical limit"
LOAD = "distance to a point load or prop"
YES = Text("yes")


def broken(kind, openings, **changes):
    result = designed(q=10, **{"section": SECTION, "openings": openings} | changes)
    assert (result.verdict == "outside_scope") == (REAL in notes(result))
    assert kind == REAL or result.verdict != "outside_scope"
    return set(re.findall(rf"{kind}[^:]*: the (.*?) is \d", notes(result)))


@pytest.mark.parametrize(
    ("rule", "openings", "limit", "beyond"),
    [
        ("depth", lambda v: [circle(4, v)], 400, 1),
        ("depth", lambda v: [elongated(4, v, 500)], 400, 1),
        ("depth", lambda v: [rectangle(4, v, 400)], 350, 1),
        ("depth", lambda v: [rectangle(4, 100, v, -10)], 875, 1),
        ("length", lambda v: [stiffened(rectangle(4, 300, v))], 1200, 1),
        ("top tee", lambda v: [circle(4, 380, v)], 15, 1),
        ("bottom tee", lambda v: [circle(4, 380, v)], -14, -1),
        ("top tee", lambda v: [rectangle(4, 350, 400, v)], 25, 1),
        ("bottom tee", lambda v: [rectangle(4, 350, 400, v)], -25, -1),
        ("top tee", lambda v: [rectangle(4, 350, v)], 750, 1),
        ("top tee", lambda v: [elongated(4, 400, v)], 720, 1),
        ("web post", lambda v: [circle(1, 300), circle(v, 200)], 1.34, -0.001),
        ("web post", lambda v: [circle(1, 200), elongated(v, 200, 400)], 1.5, -0.001),
        ("web post", lambda v: [rectangle(1, 200, 300), circle(v, 200)], 1.4, -0.001),
        ("end post", lambda v: [circle(v, 300)], 0.225, -0.001),
        ("end post", lambda v: [rectangle(v, 200, 300)], 8.7, 0.001),
    ],
)
def test_each_real_limit_is_inclusive(rule, openings, limit, beyond):
    assert rule not in broken(REAL, openings(limit))
    assert rule in broken(REAL, openings(limit + beyond))


@pytest.mark.parametrize(
    ("rule", "openings", "limit", "beyond"),
    [
        ("length", lambda v: [rectangle(1.5, 200, v)], 300, 1),
        ("length", lambda v: [stiffened(rectangle(1.5, 200, v))], 500, 1),
        ("length", lambda v: [rectangle(v, 200, 400)], 2.837, -0.002),
        ("bottom tee, for this top tee", lambda v: [circle(4, 200, v)], -50, -1),
        ("bottom tee, for this top tee", lambda v: [circle(4, 200, v)], 75, 1),
        ("bottom tee, for this top tee", lambda v: [rectangle(4, 200, 300, v)], 0, -1),
        ("bottom tee, for this top tee", lambda v: [rectangle(4, 200, 300, v)], 50, 1),
        ("end post", lambda v: [circle(v, 300)], 0.3, -0.001),
        ("end post", lambda v: [rectangle(v, 200, 300)], 8.35, 0.001),
        ("end post", lambda v: [rectangle(v, 350, 520)], 0.78, -0.001),
        ("web post", lambda v: [circle(1, 300), circle(v, 300)], 1.42, -0.001),
        ("web post", lambda v: [rectangle(1, 200, 300), rectangle(v, 200, 300)], 1.6, -0.001),
    ],
)
def test_each_practical_limit_is_inclusive(rule, openings, limit, beyond):
    assert not broken(PRACTICAL, openings(limit))
    assert broken(PRACTICAL, openings(limit + beyond)) == {rule}


def test_in_low_shear_the_real_limits_on_length_and_posts_are_the_only_ones():
    assert not broken(PRACTICAL, [rectangle(4, 200, 500), rectangle(4.75, 200, 500)])
    assert not broken(PRACTICAL, [circle(4, 300), circle(4.39, 300)])


def test_with_no_studs_a_post_between_circles_may_be_narrower():
    def pair(at):
        return {"openings": [circle(4, 300), circle(at, 300)], "studs__zones": []}

    assert broken(PRACTICAL, **pair(4.389)) == broken(PRACTICAL, **pair(4.33)) == {"web post"}
    assert broken(REAL, **pair(4.329)) == {"web post"}


def test_a_stiffened_top_tee_need_not_be_a_tenth_of_the_length():
    assert not broken(REAL, [stiffened(rectangle(4, 350, 900))])


@pytest.mark.parametrize(("t_w", "expected"), [(4.775, set()), (4.77, {"depth of the web"})])
def test_the_slenderest_web(t_w, expected):
    assert broken(REAL, [circle(4, 300)], section=plates(500, t_w, (200, 15))) == expected


@pytest.mark.parametrize("at", [0.3, 8.7])
def test_the_setback_comes_off_an_end_post(at):
    assert not broken(REAL, [circle(at, 300)], end_setback_mm=75)
    assert broken(REAL, [circle(at, 300)], end_setback_mm=76) == {"end post"}


def patch(start, end):
    return {"action": "imposed", "kn_m": 20, "from_m": start, "to_m": end}


@pytest.mark.parametrize(
    "bearing",
    [
        {"loads": [point("imposed", 9, 4.5)]},
        {"loads": [patch(4.5, 4.999)]},
        {"construction__props": 1},
    ],
)
def test_an_opening_keeps_clear_of_point_loads_short_loads_and_props(bearing):
    assert not broken(PRACTICAL, [circle(4.1, 300)], **bearing)
    assert broken(PRACTICAL, [circle(4.101, 300)], **bearing) == {LOAD}
    assert not broken(PRACTICAL, [rectangle(3.85, 200, 300)], **bearing)
    assert broken(PRACTICAL, [rectangle(3.851, 200, 300)], **bearing) == {LOAD}
    assert not broken(REAL, [circle(4.275, 300)], **bearing)
    assert broken(REAL, [circle(4.276, 300)], **bearing) == {LOAD}


@pytest.mark.parametrize("load", [patch(0.3, 0.8), point("imposed", 9, 0)])
def test_a_long_load_or_one_on_a_support_needs_no_distance(load):
    assert not broken(PRACTICAL, [circle(0.35, 300)], loads=[load])


def test_the_sheet_lists_the_tightest_of_each_real_limit():
    openings = [circle(2, 300, 20), circle(2.5, 280), circle(8, 260)]
    result = designed(q=10, section=SECTION, openings=openings)
    assert table(result, "Size and place of the openings") == {
        "depth of the web": [2, 469, "≤", approx(1210 * (235 / 355) ** 0.5), YES],
        "depth": [2, 300, "≤", 400, YES],
        "top tee": [2, 80, "≥", 45, YES],
        "bottom tee": [2.5, 110, "≥", 46, YES],
        "web post": [2, 210, "≥", 90, YES],
        "end post": [8, 870, "≥", 65, YES],
    }
    assert "practical limit" not in notes(result)


def test_a_run_of_cells_draws_one_warning_for_each_limit():
    result = designed(q=10, section=SECTION, cells=cells(300, 400))
    assert notes(result).count("practical limit") == 1
    assert "the web post is 100 mm, and the least is 120 mm" in notes(result)


def test_a_slot_is_checked_as_the_opening_that_contains_it():
    slot, deep = (designed(q=10, openings=[rectangle(3, h_o, 500)]) for h_o in (60, 200))
    assert slot.values == deep.values
    assert "checked as 200 mm deep" in notes(slot) and "slot" not in notes(deep)


def test_a_filled_cell_is_solid_web():
    result = designed(q=10, section=SECTION, cells=cells(300, 1500, filled=[2, 6]))
    assert [each["at_m"] for each in result.values["openings"]] == [0.75, 3.75, 5.25, 6.75]
    assert [each["width_mm"] for each in result.values["posts"]] == [600, 2700, 1200, 1200, 2100]
    assert "A filled cell is solid web" in notes(result)
