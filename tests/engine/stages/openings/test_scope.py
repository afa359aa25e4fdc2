"""The scope, bad input, and the cell rule of SCI P405."""

import pytest
from beams import BARS, checked, notes, plates, steps
from perforated import cells, circle, elongated, rectangle, stiffened
from pytest import approx

from cbeam_gui.engine.inputs.problems import InputError


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"openings": [circle(3, 200) | {"stiffened": True}]}, "has no stiffener"),
        ({"openings": [stiffened(circle(3, 200))]}, "only at a rectangular or elongated"),
        ({"spans_m": [3.5, 9], "slab__support_bars": BARS}, "not wholly where the beam sags"),
        ({"cantilever_left_m": 3.5, "slab__support_bars": BARS}, "is in a cantilever"),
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
        ({"openings": [elongated(3, 200, None)]}, "length_mm", "needs a value"),
        ({"openings": [elongated(3, 200, 200)]}, "length_mm", "more than the depth"),
        ({"openings": [stiffened(rectangle(3, 300, 400))]}, "gap_mm", "meet a flange"),
        ({"openings": [stiffened(rectangle(3, 320, 400))]}, "thickness_mm", "meet a flange"),
        ({"cells": cells(250, 500, filled=[19])}, "filled", "the run has only 18"),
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


@pytest.mark.parametrize("filled", [[], [1, 39]])
def test_large_regular_cells_take_the_factor_of_p405_in_place_of_the_utilisation(filled):
    """The example of §5.5: (1 − (0.75 − 0.03 L)) × 0.6."""
    found, u = minimum_degree(cells=cells(300, 450, filled=filled))
    assert u**2 > 0.6
    assert found == approx((1 - (0.75 - 0.03 * 18)) * 0.6)


@pytest.mark.parametrize(
    "web",
    [
        {"cells": cells(299, 450)},
        {"cells": cells(300, 450, from_m=3, to_m=15)},
        {"cells": cells(300, 1500)},
        {"cells": cells(300, 450, filled=[20])},
        {"openings": [circle(5, 300), circle(13, 300)]},
    ],
)
def test_small_or_local_openings_leave_the_rule_for_a_solid_web(web):
    found, u = minimum_degree(**web)
    assert found == approx((1 - (0.75 - 0.03 * 18)) * u**2)
