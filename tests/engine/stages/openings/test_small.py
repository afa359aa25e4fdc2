"""Small openings: each condition for needing no check, on both sides."""

import pytest
from beams import BARS, notes, plates, steps, worst
from girder import designed, point
from perforated import cells, circle, elongated, rectangle
from pytest import approx

from cbeam_gui.engine.stages.openings.situation import OpeningSituations
from cbeam_gui.engine.stages.openings.trial import trial

THIN = {"section": plates(400, 5, (200, 15))}
BARE = {"studs__zones": [], "construction__props": "full"}


def small(*openings, q=5, **changes):
    """Whether the first needs no check."""
    result = designed(q=q, openings=list(openings), **changes)
    at = openings[0]["at_m"]
    said = f"at {at:.2f} m is small, and needs no check" in notes(result)
    assert said == ({"at_m": approx(at)} in result.values["openings"])
    return said


@pytest.mark.parametrize(
    ("openings", "changes", "limit", "beyond"),
    [
        (lambda v: [circle(3, v)], {}, 370 / 3, 0.1),
        (lambda v: [circle(3, v)], THIN, 100, 0.1),
        (lambda v: [circle(3, 100, v)], {}, 35, 0.1),
        (lambda v: [circle(3, 100, v)], {}, -35, -0.1),
        (lambda v: [rectangle(3, 60, v, 35)], {}, 80, 0.2),
        (lambda v: [elongated(3, 60, v, 35)], {}, 100, 0.2),
        (lambda v: [circle(v, 100)], {}, 0.25, -0.001),
        (lambda v: [circle(v, 100)], {"end_setback_mm": 50}, 8.7, 0.001),
        (lambda v: [circle(v, 100)], {"end_setback_mm": 50}, 0.3, -0.001),
        (lambda v: [circle(v, 100)], {"construction__props": 1}, 4.25, 0.001),
        (lambda v: [circle(v, 100)], {"loads": [point("imposed", 5, 3)]}, 3.25, -0.001),
        (lambda v: [circle(v, 100), circle(3, 160)], {}, 3.33, -0.001),
        (lambda v: [circle(v, 100), circle(3, 260)], {}, 3.44, -0.001),
    ],
)
def test_its_size_and_place(openings, changes, limit, beyond):
    assert small(*openings(limit), **changes)
    assert not small(*openings(limit + beyond), **changes)


@pytest.mark.parametrize(("share", "expected"), [(0.999, True), (1.001, False)])
def test_the_solid_section_needs_a_reserve_in_bending_and_in_shear_at_each_stage(share, expected):
    most, W_pl = share * (1 - 74 / 370), 200 * 15 * 385 + 10 * 370**2 / 4
    w = most * 355 * W_pl / (9000**2 / 8)
    assert small(circle(4.5, 74), q=w / 1.5, **BARE) == expected
    assert small(circle(4.5, 74), q=0, g=(w - 1.5 * 0.75) / 1.35) == expected
    V_Rd = 3700 * 355 / 3**0.5
    w = most * V_Rd / (1000 - 263)
    assert small(circle(0.3, 74), q=0, s=w / 1.35, spans_m=[2], **BARE) == expected


def test_the_composite_section_gives_the_reserve_of_a_finished_beam():
    solid = worst(designed(q=10), "bending").utilisation
    assert steps(designed(q=10, openings=[circle(4.5, 74)]), "u_M") == [approx(solid)]


def test_a_small_opening_changes_nothing_and_any_other_softens_the_beam():
    def figures(q, *openings):
        result = designed(q=q, openings=list(openings), **BARE)
        return [worst(result, id).utilisation for id in ("buckling", "deflection_imposed")]

    assert figures(5, circle(4.5, 120)) == figures(5)
    assert all(a > b for a, b in zip(figures(30, circle(4.5, 120)), figures(30), strict=True))


def test_a_small_opening_has_no_posts_and_may_be_where_the_beam_hogs():
    result = designed(q=5, openings=[circle(2, 200), circle(3, 60), circle(4, 200)])
    assert [each["width_mm"] for each in result.values["posts"]] == [1900, 1800, 4900]
    two = {"spans_m": [9, 9], "slab__support_bars": BARS}
    assert small(circle(8.5, 60), **two)
    assert designed(q=65, openings=[circle(8.5, 60)], **two).verdict == "outside_scope"


def test_many_small_openings_share_one_note():
    result = designed(q=5, cells=cells(60, 1000))
    assert notes(result).count("needs no check") == 1 and result.values["posts"] == []


@pytest.mark.parametrize(
    ("x", "expected"), [(299, False), (300, True), (8700, True), (8701, False)]
)
def test_a_trial_opening_is_small_where_a_real_one_would_be(x, expected):
    result = designed(q=5, openings=[circle(3, 100)], end_setback_mm=50)
    moved = result.layout.openings[0]._replace(x=x)
    assert (trial(result.stages[OpeningSituations], [], moved) == 0) == expected
