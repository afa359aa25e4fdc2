"""The web between two openings and beside one, and the utilisations that are drawn."""

from math import sqrt

import pytest
from beams import checks, notes, plates
from girder import figures, lines, point, table, titled
from perforated import circle, elongated, ratios, rectangle
from pytest import approx
from tees import Case, at_opening, at_post, beside, horizontal_shear, strut, strut_force

from cbeam_gui.engine.diagrams import passing_bands, web_view
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.stages.openings.web import WebResults

PLAIN = Case()
PROPPED = {"construction__props": "full"}
PAIRS = {
    "close circles": (PLAIN, circle(1.5, 260), circle(1.9, 260)),
    "unlike circles": (PLAIN, circle(1.5, 200, 40), circle(1.87, 280, -10)),
    "circles just close": (PLAIN, circle(1.5, 200), circle(1.975, 250)),
    "circles just apart": (PLAIN, circle(1.5, 200), circle(1.976, 250)),
    "close rectangles": (PLAIN, rectangle(1.5, 220, 300, 20), rectangle(2.1, 240, 400)),
    "rectangles apart": (PLAIN, rectangle(6.8, 240, 400), rectangle(7.6, 220, 300, 20)),
    "one of each": (PLAIN, circle(1.5, 260), rectangle(1.9, 240, 200)),
    "elongated, just close": (PLAIN, elongated(1.5, 240, 500), elongated(2.368, 240, 500)),
    "elongated, just apart": (PLAIN, elongated(1.5, 240, 500), elongated(2.369, 240, 500)),
    "rolled": (Case(t_w=7, bottom=(180, 14), r=18), circle(1.5, 260), circle(1.9, 260)),
    "twice the depth apart": (PLAIN, circle(1.5, 200), circle(2.53, 260)),
    "ordinary web": (PLAIN, circle(1.5, 200), circle(2.531, 260)),
    "twice the length apart": (PLAIN, rectangle(2, 240, 500), circle(3.35, 200)),
    "a weak top tee": (
        Case(studs=0, q=10),
        rectangle(1, 200, 400, 50),
        rectangle(1.6, 180, 400, 50),
    ),
    "a weak bottom tee": (Case(q=20), rectangle(1, 200, 400, -50), rectangle(1.6, 220, 400, -45)),
    "circles that bend their post": (Case(q=30), circle(1, 200, -50), circle(1.35, 260, -20)),
    "unlike levers": (PLAIN, circle(4.3, 120, 90), circle(4.6, 280, -10)),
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
    post = case.designed(left, right, **PROPPED).stages[WebResults].finished.posts[1]
    assert post.x == approx((at_opening(case, left).end + at_opening(case, right).start) / 2)
    found = {str(each.title): each.ratio for each in post.criteria}
    assert found == approx(at_post(case, left, right), rel=1e-3, abs=1e-4)


@pytest.mark.parametrize(("name", "count"), [("close circles", 1), ("unlike levers", 2)])
def test_the_change_in_the_bottom_tees_force_is_shown_only_where_it_governs(name, count):
    case, *openings = PAIRS[name]
    result = case.designed(*openings, **PROPPED)
    found = result.stages[WebResults].finished.posts[1].working.lines
    assert sum(getattr(line, "symbol", "") in ("V_wp,0", "V_wp") for line in found) == count


def test_a_post_whose_tees_share_the_shear_freely_has_no_moment():
    case, *openings = PAIRS["close circles"]
    found = lines(case.designed(*openings, **PROPPED), "Web post, at 1.70 m")
    (moment,) = [line for line in found if getattr(line, "symbol", "") == "M_wp"]
    assert moment.value == 0 and "leave no moment" in str(moment.title)


@pytest.mark.parametrize("at", [0.5, 0.93, 8.5])
def test_an_end_post_is_checked_in_shear_up_to_the_support(at):
    opening, s = circle(at, 260), 1e3 * min(at, 9 - at)
    side, posts = (
        at_opening(PLAIN, opening),
        PLAIN.designed(opening).stages[WebResults].finished.posts,
    )
    V_wp = horizontal_shear(PLAIN, PLAIN.shear(0), s, [side], side.N_b)
    assert {str(each.title): each.ratio for each in posts[at > 4].criteria} == approx(
        {"horizontal shear": V_wp / ((s - 130) * 3550 / sqrt(3)), "buckling": beside(PLAIN, side)},
        rel=1e-3,
    )


@pytest.mark.parametrize(("at", "setback", "n"), [(0.25, None, 0), (0.33, 80, 0), (8.67, 80, 1)])
def test_an_end_post_narrower_than_its_opening_is_deep_is_a_strut(at, setback, n):
    opening, s = circle(at, 240), 1e3 * min(at, 9 - at)
    result, side = PLAIN.designed(opening, end_setback_mm=setback), at_opening(PLAIN, opening)
    assert result.values["posts"][n] == approx(
        {
            "width_mm": 130,
            "V_wp_kn": horizontal_shear(PLAIN, PLAIN.shear(0), s, [side], side.N_b) / 1e3,
            "N_Ed_kn": strut_force(side) / 1e3,
            "N_Rd_kn": strut(PLAIN, 600, 65) / 1e3,
        },
        rel=1e-3,
    )
    assert ("enter the end setback" in notes(result)) == (setback is None)
    assert "any notch" in notes(result)


@pytest.mark.parametrize(("at", "narrow", "warned"), [(0.359, 1, 1), (0.36, 0, 1), (0.52, 0, 0)])
def test_the_widths_at_which_an_end_post_is_ordinary(at, narrow, warned):
    result = PLAIN.designed(circle(at, 240))
    assert ("N_Rd_kn" in result.values["posts"][0]) == narrow
    assert ("enter the end setback" in notes(result)) == warned


def test_an_end_post_beside_a_rectangle_bends():
    opening = rectangle(0.5, 200, 300)
    side = at_opening(PLAIN, opening)
    V_wp = horizontal_shear(PLAIN, PLAIN.shear(0), 500, [side], side.N_b)
    found = ratios(PLAIN.designed(opening))["Web post: bending"]
    assert found == approx(V_wp * 100 / (350**2 * 3550 / 6), rel=1e-3)


@pytest.mark.parametrize(
    ("grade", "stocky", "slender"),
    [
        ("S355", circle(2, 250), circle(2, 250.1)),
        ("S275", rectangle(2, 200, 300), rectangle(2, 200.1, 300)),
        ("S460", circle(2, 219.6), circle(2, 219.7)),
    ],
)
def test_a_stocky_web_has_no_strut_beside_an_opening(grade, stocky, slender):
    section = plates(400, 10, (180, 14), grade=grade)
    assert "Web post: buckling" not in ratios(PLAIN.designed(stocky, section=section))
    assert "Web post: buckling" in ratios(PLAIN.designed(slender, section=section))


@pytest.mark.parametrize(
    ("opening", "near", "far"),
    [(circle(3, 200), 2.701, 2.7), (rectangle(3, 160, 300), 3.549, 3.55)],
)
def test_a_load_near_an_opening_joins_the_strut_on_its_side(opening, near, far):
    def posts(at):
        loads = [point("superimposed", 1e-3, at), point("imposed", 2e-3, at)]
        return PLAIN.designed(opening, loads=loads).values["posts"]

    side, n = at_opening(PLAIN, opening), near > 3
    loaded = posts(near)
    assert loaded[n]["N_Ed_kn"] / loaded[n]["N_Rd_kn"] == approx(beside(PLAIN, side, 4), rel=1e-3)
    assert all("N_Ed_kn" not in each for each in (loaded[not n], *posts(far)))


def test_a_close_post_takes_the_design_value_of_a_load_or_a_prop_on_it():
    pair = circle(4.28, 260), circle(4.72, 260)
    loads = [point("superimposed", 10, 4.5), point("imposed", 20, 4.5)]
    result = PLAIN.designed(*pair, loads=loads, construction__props=1)
    post = result.values["posts"][1]
    assert post["N_Ed_kn"] == approx(post["V_wp_kn"] + 43.5)
    prop = figures(result, "Web post in construction, at 4.50")["F_Ed"]
    assert prop == approx(1.25 * 4.5 * (1.35 * 4 + 1.5 * 0.75))


def test_the_governing_opening_is_worked_in_full_and_the_rest_are_listed():
    near, middle = rectangle(1, 220, 300), circle(4.4, 280)
    result = PLAIN.designed(near, middle, **PROPPED)
    expected = [at_opening(PLAIN, each).ratios for each in (near, middle)]
    assert table(result, "Opening: every utilisation") == {
        x: approx(list(each.values()), rel=1e-3) for x, each in zip((1, 4.4), expected, strict=True)
    }
    worst = max(zip((1000, 4400), expected, strict=True), key=lambda each: max(each[1].values()))
    assert {each.at for each in checks(result, "opening")} == {worst[0]}


def test_an_opening_that_fails_in_another_way_is_worked_too():
    result = Case(q=50).designed(rectangle(1, 220, 500), circle(4.4, 280), **PROPPED)
    failing = {(each.at, str(each.title)) for each in checks(result, "opening") if not each.passed}
    assert {(1000, "Opening: Vierendeel bending"), (4400, "Opening: bending")} <= failing


def test_a_single_opening_needs_no_list():
    assert not [
        part for part in PLAIN.designed(circle(2, 260)).parts if "Opening: every" in str(part.title)
    ]


def test_the_drawn_utilisations_are_the_worst_of_both_stages():
    case, openings = Case(g=12, s=1, q=1), (circle(1.5, 260), circle(1.9, 260), circle(6, 300))
    result = case.designed(*openings)
    view = web_view(result)

    def greatest(title):
        stages = [
            table(result, f"{title}{stage}: every").values() for stage in ("", " in construction")
        ]
        return [max(u or 0 for u in (*a, *b)) for a, b in zip(*stages, strict=True)]

    assert view.openings == approx(greatest("Opening"))
    extents = [(0, 1370), (1630, 1770), (2030, 5850), (6150, 9000)]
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
        return result.verdict != "outside_scope" and max(ratios(result).values()) <= 1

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
