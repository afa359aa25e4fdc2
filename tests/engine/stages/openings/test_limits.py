"""The limits on an opening's size and place, as the sheet lists them."""

import pytest
from beams import checks, plates
from girder import designed, point, table
from perforated import circle, rectangle
from pytest import approx

TITLE = "Size and place of the openings"
CLEAR = "distance to a point load or prop"


def limits(*openings, **changes):
    result = designed(
        q=10, section=plates(500, 10, (200, 15), (200, 20)), openings=openings, **changes
    )
    return {
        rule: (given, sign, approx(limit))
        for rule, (given, sign, limit, _) in table(result, TITLE).items()
    }


def test_the_limits_for_a_circle():
    assert limits(circle(2, 300, 20)) == {
        "depth": (300, "≤", 400),
        "top tee": (80, "≥", 45),
        "bottom tee": (120, "≥", 50),
        "least bottom tee, for this top tee": (120, "≥", 40),
        "greatest bottom tee, for this top tee": (120, "≤", 240),
        "end post": (1850, "≥", 150),
    }


def test_the_limits_for_a_rectangle():
    assert limits(rectangle(7, 300, 400, 20)) == {
        "length": (400, "≤", 450),
        "depth": (300, "≤", 350),
        "top tee": (80, "≥", 50),
        "bottom tee": (120, "≥", 50),
        "least bottom tee, for this top tee": (120, "≥", 80),
        "greatest bottom tee, for this top tee": (120, "≤", 160),
        "end post": (1800, "≥", 500),
    }


def test_a_long_rectangle_needs_a_deeper_top_tee_and_a_wider_end_post():
    found = limits(rectangle(4, 300, 700))
    assert (found["top tee"], found["end post"]) == ((100, "≥", 70), (3650, "≥", 700))


@pytest.mark.parametrize(("at", "longest"), [(2.44, 450), (2.46, 750), (6.54, 750), (6.56, 450)])
def test_shear_is_high_once_either_end_enters_an_outer_quarter_of_the_span(at, longest):
    assert limits(rectangle(at, 300, 400))["length"][2] == longest


@pytest.mark.parametrize(
    ("openings", "post"),
    [
        ([circle(1, 300), circle(1.5, 300), circle(2.1, 300)], (200, "≥", 120)),
        ([circle(3.9, 300), circle(4.5, 300), circle(5, 300)], (200, "≥", 90)),
        ([rectangle(1, 300, 400), circle(2, 200)], (700, "≥", 400)),
        ([circle(3.5, 200), rectangle(4.5, 300, 400)], (700, "≥", 200)),
    ],
)
def test_the_tightest_post_is_listed(openings, post):
    assert limits(*openings)["web post"] == post


def patch(start, end):
    return {"action": "imposed", "kn_m": 20, "from_m": start, "to_m": end}


@pytest.mark.parametrize(
    ("changes", "gap"),
    [
        ({"loads": [point("imposed", 9, 2), point("imposed", 9, 5)]}, 850),
        ({"loads": [point("imposed", 9, 1), point("imposed", 9, 4)]}, 850),
        ({"loads": [point("imposed", 9, 3)]}, 0),
        ({"loads": [patch(2, 2.499)]}, 351),
        ({"loads": [patch(3.5, 3.999)]}, 350),
        ({"construction__props": 1}, 1350),
    ],
)
def test_the_distance_to_the_nearest_point_load_short_load_or_prop(changes, gap):
    assert limits(circle(3, 300), **changes)[CLEAR] == (approx(gap), "≥", 250)
    assert limits(rectangle(3, 200, 300), **changes)[CLEAR] == (approx(gap), "≥", 500)


@pytest.mark.parametrize("load", [patch(2, 2.5), point("imposed", 9, 0), point("imposed", 9, 9)])
def test_a_long_load_or_one_on_a_support_needs_no_distance(load):
    assert CLEAR not in limits(circle(3, 300), loads=[load])


def test_a_broken_limit_fails_at_the_opening_that_breaks_it_most():
    result = designed(q=1, openings=[circle(2, 322), circle(4, 330), circle(6, 200)])
    (depth,) = [each for each in checks(result, "opening") if str(each.title) == f"{TITLE}: depth"]
    assert (depth.at, depth.utilisation, result.verdict) == (4000, approx(330 / 320), "fail")
