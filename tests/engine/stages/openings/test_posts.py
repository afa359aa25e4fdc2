"""The web between two openings and beside one, and the utilisations that are drawn."""

from math import sqrt

import pytest
from beams import checks
from girder import figures, lines, table, titled
from perforated import circle, ratios, rectangle
from pytest import approx
from tees import Case, at_opening, at_post, beside, horizontal_shear

from cbeam_gui.engine.diagrams import passing_bands, web_view
from cbeam_gui.engine.inputs.problems import InputError

PLAIN = Case()
PROPPED = {"construction__props": "full"}
PAIRS = {
    "close circles": (PLAIN, circle(1.5, 260), circle(1.9, 260)),
    "unlike circles": (PLAIN, circle(1.5, 200, 40), circle(1.87, 280, -20)),
    "circles just close": (PLAIN, circle(1.5, 200), circle(1.975, 250)),
    "circles just apart": (PLAIN, circle(1.5, 200), circle(1.976, 250)),
    "close rectangles": (PLAIN, rectangle(1.5, 220, 300, 20), rectangle(2.1, 240, 400)),
    "rectangles apart": (PLAIN, rectangle(6.8, 240, 400), rectangle(7.6, 220, 300, 20)),
    "one of each": (PLAIN, circle(1.5, 260), rectangle(1.9, 240, 200)),
    "twice the depth apart": (PLAIN, circle(1.5, 200), circle(2.525, 250)),
    "ordinary web": (PLAIN, circle(1.5, 200), circle(2.526, 250)),
    "twice the length apart": (PLAIN, rectangle(2, 240, 500), circle(3.35, 200)),
    "a weak top tee": (
        Case(studs=0, q=10),
        rectangle(1, 200, 400, 50),
        rectangle(1.6, 180, 400, 50),
    ),
    "a weak bottom tee": (Case(q=20), rectangle(1, 200, 400, -50), rectangle(1.6, 220, 400, -45)),
    "circles that bend their post": (Case(q=30), circle(1, 200, -70), circle(1.35, 260, -40)),
    "unlike levers": (PLAIN, circle(4.3, 120, 100), circle(4.6, 280, -20)),
    "few studs": (PLAIN._replace(studs=600), circle(2.05, 260), circle(2.45, 260)),
    "a slab with little room": (
        Case(bottom=(380, 30), q=62, studs=75),
        circle(3.1, 200),
        circle(3.5, 260),
    ),
}


@pytest.mark.parametrize("name", PAIRS)
def test_the_post_between_two_openings(name):
    case, left, right = PAIRS[name]
    (listed,) = lines(case.designed(left, right, **PROPPED), "Web post: every utilisation")
    headings, (x, *row) = listed.headings[1:], listed.rows[1]
    assert x == approx((at_opening(case, left).end + at_opening(case, right).start) / 2e3)
    found = {str(name): u for name, u in zip(headings, row, strict=True) if u is not None}
    assert found == approx(at_post(case, left, right), rel=1e-3, abs=1e-4)


def test_the_sheet_gives_the_lesser_shear_that_each_tee_carries_on_either_side():
    case, *openings = PAIRS["a weak bottom tee"]
    sides = [at_opening(case, each) for each in openings]
    found = figures(case.designed(*openings, **PROPPED), "Web post, at 1.30 m")
    assert found["V_t,max"] == approx(min(at.V_top for at in sides) / 1e3, rel=1e-3)
    assert found["V_b,max"] == approx(min(at.V_bottom for at in sides) / 1e3, rel=1e-3)


@pytest.mark.parametrize(("name", "count"), [("close circles", 1), ("unlike levers", 2)])
def test_the_change_in_the_bottom_tees_force_is_shown_only_where_it_governs(name, count):
    case, *openings = PAIRS[name]
    result = case.designed(*openings, **PROPPED)
    found = result.parts[titled(result, "Web post: horizontal shear").part].lines
    assert [getattr(line, "symbol", "") for line in found].count("V_wp") == count


def test_a_post_whose_tees_share_the_shear_freely_has_no_moment():
    case, *openings = PAIRS["close circles"]
    found = lines(case.designed(*openings, **PROPPED), "Web post, at 1.70 m")
    (moment,) = [line for line in found if getattr(line, "symbol", "") == "M_wp"]
    assert moment.value == 0 and "leave no moment" in str(moment.title)


@pytest.mark.parametrize("at", [0.5, 0.93, 8.5])
def test_an_end_post_is_checked_in_shear_up_to_the_support(at):
    opening, s = circle(at, 260), 1e3 * min(at, 9 - at)
    side, found = at_opening(PLAIN, opening), ratios(PLAIN.designed(opening, **PROPPED))
    V_wp = horizontal_shear(PLAIN, PLAIN.shear(0), s, [side], side.N_b)
    expected = {
        "horizontal shear": V_wp / ((s - 130) * 3550 / sqrt(3)),
        "buckling": beside(PLAIN, side),
    }
    posts = {
        key.removeprefix("Web post: "): u for key, u in found.items() if key.startswith("Web post")
    }
    assert posts == approx(expected, rel=1e-3)


def test_the_strut_beside_an_opening_is_half_as_wide_as_that_is_deep():
    found = lines(PLAIN.designed(circle(2, 260), **PROPPED), "Web post, at 0.94 m")
    (width,) = [line for line in found if getattr(line, "symbol", "") == "b_w"]
    assert (width.value, str(width.title)) == (130, "Width of the strut, 0.5 h_o")


@pytest.mark.parametrize(
    ("case", "small", "large"),
    [
        (Case(top=(180, 12.5), bottom=(180, 12.5)), circle(2, 124.9), circle(2, 125.1)),
        (PLAIN, circle(2, 100, 36), circle(2, 100, 36.1)),
        (PLAIN, circle(2, 100, -34), circle(2, 100, -34.1)),
        (PLAIN, rectangle(2, 60, 80, 36), rectangle(2, 60, 80.2, 36)),
        (Case(t_w=5), circle(2, 101.6), circle(2, 101.8)),
    ],
    ids=["a third of the web", "the top flange", "the bottom flange", "a diagonal", "25 t_w ε"],
)
def test_a_small_opening_has_no_strut_beside_it(case, small, large):
    assert "Web post: buckling" not in ratios(case.designed(small))
    assert "Web post: buckling" in ratios(case.designed(large))


def test_each_check_is_worked_at_its_own_worst_opening():
    near, middle = rectangle(1, 220, 300), circle(4.4, 280)
    result = PLAIN.designed(near, middle, **PROPPED)
    expected = [at_opening(PLAIN, each).ratios for each in (near, middle)]
    assert table(result, "Opening: every utilisation") == {
        x: approx(list(each.values()), rel=1e-3) for x, each in zip((1, 4.4), expected, strict=True)
    }
    places = {str(each.title): each.at for each in checks(result, "opening") if not each.rule}
    assert places == {
        "Opening: bending": 4400,
        "Opening: shear": 1000,
        "Opening: Vierendeel bending": 1000,
    }
    assert figures(result, "Opening, at 4.40 m")["M_Ed"] == approx(PLAIN.moment(4400) / 1e6)


def test_a_single_opening_needs_no_list():
    assert not [
        part for part in PLAIN.designed(circle(2, 260)).parts if "every util" in str(part.title)
    ]


def test_the_drawn_utilisations_are_the_worst_of_both_stages_and_of_any_broken_limit():
    case, openings = Case(g=12, s=1, q=1), (circle(1.5, 260), circle(1.9, 260), circle(6, 330))
    result = case.designed(*openings)
    view = web_view(result)

    def greatest(title):
        stages = [
            table(result, f"{title}{stage}: every").values() for stage in ("", " in construction")
        ]
        return [max(u or 0 for u in (*a, *b)) for a, b in zip(*stages, strict=True)]

    assert view.openings[:2] == approx(greatest("Opening")[:2])
    assert view.openings[2] == approx(46 / 35)
    extents = [(0, 1370), (1630, 1770), (2030, 5835), (6165, 9000)]
    assert list(view.posts) == [
        approx((*ends, u)) for ends, u in zip(extents, greatest("Web post"), strict=True)
    ]


@pytest.mark.parametrize(
    ("case", "others", "moved"),
    [
        (PLAIN, [circle(2.4, 260), circle(6.6, 260)], circle(4.5, 200)),
        (Case(t_w=6, q=17), [circle(2, 240), circle(7, 240)], circle(4.5, 280)),
        (
            Case(t_w=6, q=14),
            [rectangle(3, 240, 300), rectangle(6, 240, 300)],
            rectangle(4.5, 240, 360),
        ),
    ],
    ids=["limits", "posts between circles", "posts between rectangles"],
)
def test_an_opening_passes_at_the_ends_of_each_band_and_fails_a_step_beyond(case, others, moved):
    def passes(x):
        try:
            result = case.designed(*others, moved | {"at_m": x / 1e3}, **PROPPED)
        except InputError:
            return False
        return max(ratios(result).values()) <= 1

    result = case.designed(*others, moved, **PROPPED)
    bands = passing_bands(result, result.layout.openings[1])
    assert bands
    for first, last in bands:
        assert [passes(x) for x in (first - 150, first, last, last + 150)] == [
            False,
            True,
            True,
            False,
        ]


def test_the_strut_takes_all_the_shear_when_both_tees_are_spent():
    case = Case(studs=0, q=60)
    found = titled(case.designed(circle(4, 260), **PROPPED), "Web post: buckling")
    assert found.demand == approx(case.shear(3870), rel=1e-4)
