"""The geometric limits, the scope, bad input, and the cell rule of SCI P405."""

import pytest
from beams import BARS, checked, notes, plates, steps
from perforated import cells, circle, rectangle
from pytest import approx

from cbeam_gui.engine.inputs.problems import InputError

PREFIX = "Size and place of the openings: "


def broken(openings, **changes):
    result = checked(section=plates(500, 10, (200, 15)), openings=openings, **changes)
    found = {str(each.title) for each in result.checks if not each.passed}
    assert result.verdict == "fail" or not found
    return {title.removeprefix(PREFIX) for title in found if title.startswith(PREFIX)}


@pytest.mark.parametrize(
    ("rule", "openings", "limit", "beyond"),
    [
        ("depth", lambda v: [circle(4, v)], 400, 1),
        ("depth", lambda v: [rectangle(4, v, 400)], 350, 1),
        ("length", lambda v: [rectangle(1.5, 200, v)], 300, 1),
        ("length", lambda v: [rectangle(4, 200, v)], 500, 1),
        ("top tee", lambda v: [circle(4, 380, v)], 15, 1),
        ("bottom tee", lambda v: [circle(4, 380, v)], -15, -1),
        ("top tee", lambda v: [rectangle(4, 350, 400, v)], 25, 1),
        ("top tee", lambda v: [rectangle(4, 350, v)], 750, 1),
        ("least bottom tee, for this top tee", lambda v: [circle(4, 200, v)], -50, -1),
        ("greatest bottom tee, for this top tee", lambda v: [circle(4, 200, v)], 75, 1),
        ("least bottom tee, for this top tee", lambda v: [rectangle(4, 200, 300, v)], 0, -1),
        ("greatest bottom tee, for this top tee", lambda v: [rectangle(4, 200, 300, v)], 50, 1),
        ("end post", lambda v: [circle(v, 300)], 0.3, -0.001),
        ("end post", lambda v: [rectangle(v, 200, 300)], 8.35, 0.001),
        ("end post", lambda v: [rectangle(v, 350, 520)], 0.78, -0.001),
        ("web post", lambda v: [circle(1, 300), circle(v, 300)], 1.42, -0.001),
        ("web post", lambda v: [circle(4, 300), circle(v, 300)], 4.39, -0.001),
        ("web post", lambda v: [rectangle(1, 200, 300), rectangle(v, 200, 300)], 1.6, -0.001),
        ("web post", lambda v: [rectangle(4, 200, 300), rectangle(v, 200, 300)], 4.45, -0.001),
    ],
)
def test_each_limit_is_inclusive(rule, openings, limit, beyond):
    assert rule not in broken(openings(limit))
    assert rule in broken(openings(limit + beyond))


@pytest.mark.parametrize(
    "bearing",
    [
        {"loads": [{"action": "imposed", "kn": 40, "at_m": 4.5}]},
        {"loads": [{"action": "imposed", "kn_m": 200, "from_m": 4.5, "to_m": 4.7}]},
        {"construction__props": 1},
    ],
)
def test_an_opening_keeps_clear_of_point_loads_and_props(bearing):
    rule = {"distance to a point load or prop"}
    assert not broken([circle(4.1, 300)], **bearing)
    assert broken([circle(4.11, 300)], **bearing) == rule
    assert not broken([rectangle(3.85, 200, 300)], **bearing)
    assert broken([rectangle(3.86, 200, 300)], **bearing) == rule
    assert broken([rectangle(4.5, 200, 300)], **bearing) == rule


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"openings": [circle(3, 200) | {"stiffened": True}]}, "stiffened opening"),
        ({"spans_m": [9, 9], "slab__support_bars": BARS}, "only in a simple span"),
        ({"cantilever_right_m": 1, "slab__support_bars": BARS}, "only in a simple span"),
        ({"studs__height_mm": 70}, "needs ductile studs"),
    ],
)
def test_what_the_method_does_not_cover_is_outside_the_scope(changes, reason):
    result = checked(**{"openings": [circle(3, 200)]} | changes)
    assert result.verdict == "outside_scope"
    assert reason in notes(result)


@pytest.mark.parametrize(
    ("web", "field", "cause"),
    [
        ({"openings": [circle(3, 340)]}, "depth_mm", "cuts a flange"),
        ({"openings": [circle(3, 340, 10)]}, "depth_mm", "cuts a flange"),
        ({"openings": [circle(3, 200, 100)]}, "offset_mm", "cuts a flange"),
        ({"cells": cells(200, 400, offset_mm=-100)}, "offset_mm", "cuts a flange"),
        ({"cells": cells(250, 400, from_m=12)}, "from_m", "beyond the end"),
        ({"openings": [circle(8.95, 200)]}, "at_m", "beyond the end"),
        ({"openings": [circle(3, 200), circle(3.1, 200)]}, "at_m", "leaves no web"),
        ({"openings": [rectangle(3, 200, None)]}, "length_mm", "needs a value"),
        ({"openings": [circle(3, 200) | {"length_mm": 300}]}, "length_mm", "only for a rect"),
        ({"cells": cells(250, 250)}, "spacing_mm", "leaves no web"),
        ({"cells": cells(250, 400, to_m=10)}, "to_m", "beyond the end"),
        ({"cells": cells(250, 400, from_m=5, to_m=4)}, "from_m", "before the zone's end"),
        ({"cells": cells(250, 400, to_m=0.4)}, "diameter_mm", "holds no cell"),
    ],
)
def test_an_opening_that_cannot_be_cut_names_its_field(web, field, cause):
    with pytest.raises(InputError, match=cause) as error:
        checked(**web)
    assert error.value.problems[0].path[-1] == field


def minimum_degree(**web):
    """Of a propped 18 m beam, heavily used in bending, and its utilisation."""
    result = checked(
        code="UK",
        spans_m=[18],
        section=plates(530, 12, (170, 15)),
        construction__props="full",
        options={"min_degree": "P405"},
        **web,
    )
    return steps(result, "η_min")[-1], steps(result, "u")[0]


def test_large_regular_cells_take_the_factor_of_p405_in_place_of_the_utilisation():
    """The example of §5.5: (1 − (0.75 − 0.03 L)) × 0.6."""
    found, u = minimum_degree(cells=cells(300, 450))
    assert u**2 > 0.6
    assert found == approx((1 - (0.75 - 0.03 * 18)) * 0.6)


@pytest.mark.parametrize(
    "web",
    [
        {"cells": cells(299, 450)},
        {"cells": cells(300, 450, from_m=3, to_m=15)},
        {"cells": cells(300, 1500)},
        {"openings": [circle(5, 300), circle(13, 300)]},
    ],
)
def test_small_or_local_openings_leave_the_rule_for_a_solid_web(web):
    found, u = minimum_degree(**web)
    assert found == approx((1 - (0.75 - 0.03 * 18)) * u**2)
