"""Studs against the elastic shear flow."""

import pytest
from beams import BARS, checks, rows
from girder import P_RD, designed, figures, point, steel, uncracked
from pytest import approx

ELASTIC = {"options__resistance": "elastic"}
SLAB_FORCE = steel().A * (steel().z - uncracked().z) / uncracked().I
"""For each unit of moment. A row takes the change in it over the length that it serves."""


def moment(w, x):
    return w * x * (9000 - x) / 2


def flow(result):
    (found,) = checks(result, "degree_of_connection")
    return found


@pytest.mark.parametrize(("props", "w"), [(0, 1.35 * 6 + 15), ("full", 1.35 * 10 + 15)])
def test_the_end_row_takes_the_flow_from_the_load_on_the_finished_beam(props, w):
    found = flow(designed(g=4, s=6, q=10, construction__props=props, **ELASTIC))
    assert found.at in (75, 8925)
    assert (found.demand, found.capacity) == approx((moment(w, 150) * SLAB_FORCE, P_RD))


@pytest.mark.parametrize(("at", "row"), [(3, 75), (6, 8925)])
def test_the_worst_row_may_be_at_either_end(at, row):
    found = flow(designed(q=10, loads=[point("imposed", 90, at)], **ELASTIC))
    assert (found.at, found.demand) == approx((row, 1.5 * (60e3 + 44250) * 150 * SLAB_FORCE))


@pytest.mark.parametrize(("start", "end", "row"), [(3, 5, 3250), (4, 6, 5750)])
def test_a_row_between_zones_serves_to_midway_on_each_side(start, end, row):
    zones = [
        *rows(150, 2, to_m=start),
        *rows(500, from_m=start, to_m=end),
        *rows(150, 2, from_m=end),
    ]
    result = designed(q=60, studs__zones=zones, **ELASTIC)
    # Its neighbours are 325 and 500 mm away.
    force = (moment(90, 3500) - moment(90, 3087.5)) * SLAB_FORCE
    found = flow(result)
    assert (found.at, found.demand, found.capacity) == approx((row, force, P_RD))
    assert figures(result, f"Elastic shear flow, at the row at {row / 1e3:.2f} m")["s_row"] == 412.5
    served = 412.5 * P_RD / force
    assert f"Near {row / 1e3:.2f} m each row can serve only {served:.0f} mm" in str(found.advice)


def test_a_pair_of_studs_bears_twice_as_much():
    assert flow(designed(q=10, studs__zones=rows(300, 2), **ELASTIC)).capacity == approx(2 * P_RD)


def test_each_span_is_checked_on_its_own_rows():
    changes = {"slab__support_bars": BARS, "options__global_analysis": "uncracked"}
    result = designed(
        q=10,
        spans_m=[6, 9],
        studs__zones=[*rows(150, to_m=6), *rows(150, from_m=6)],
        **changes | ELASTIC,
    )
    first, second = checks(result, "degree_of_connection")
    # The support's moment is 7.875 w m², and the shear is taken 75 mm from it.
    assert (first.at, first.demand) == approx((5925, 15 * (2925 + 7875 / 6) * 150 * SLAB_FORCE))
    assert (second.at, second.demand) == approx((6075, 15 * (4425 + 7875 / 9) * 150 * SLAB_FORCE))
