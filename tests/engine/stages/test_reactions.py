"""Reactions, prop forces and uplift, against statics."""

import pytest
from beams import BARS, notes
from girder import (
    CONSTRUCTION,
    designed,
    hogging,
    point,
    remarks,
    shrinkage_curvature,
    table,
    uncracked,
)
from pytest import approx

STEEL = 9700e-6 * 7850 * 9.81e-3
DRY, WET = 0.13 * 25, 0.13 * 26
TWO_SPANS = {"spans_m": [8, 8], "slab__support_bars": BARS, "options__global_analysis": "uncracked"}
OVERHANG = {"spans_m": [4], "cantilever_right_m": 2, "studs__zones": []}


def weighed(**changes):
    return designed(s=6, q=20, options__auto_self_weight=True, **changes)


def reactions(result):
    """Each action's reactions from the left, from a table in which equal supports share a row."""
    rows = table(result, "Characteristic reactions")
    by_support = sorted((name, row) for names, row in rows.items() for name in names.split(", "))
    part = next(each for each in result.parts if "Characteristic reactions" in str(each.title))
    actions = map(str, part.lines[-1].headings[1:])
    return {action: [row[n] for _, row in by_support] for n, action in enumerate(actions)}


def times(w, *lengths):
    return approx([w * each for each in lengths], rel=1e-5, abs=1e-6)


@pytest.mark.parametrize("props", [0, 1, 2, "full"])
def test_a_simple_span_ends_with_half_of_each_load_however_it_is_propped(props):
    result = weighed(construction__props=props)
    assert reactions(result) == {
        "Self-weight": times(STEEL, 4.5, 4.5),
        "Dry concrete": times(DRY, 4.5, 4.5),
        "Wet concrete": times(WET, 4.5, 4.5),
        "Construction load": times(CONSTRUCTION, 4.5, 4.5),
        "Superimposed dead": times(6, 4.5, 4.5),
        "Imposed": times(20, 4.5, 4.5),
    }
    assert ("as if unpropped" in remarks(result)) == bool(props)


def test_the_working_area_stands_against_each_support_in_turn():
    found = reactions(weighed(slab__depth_mm=400))
    assert found["Construction load"] == times(
        CONSTRUCTION * 4.5 + (1.04 - CONSTRUCTION) * 2.5, 1, 1
    )


def test_two_spans_take_the_worst_pattern_for_each_support():
    M_sh = 1.5 * 210e3 * uncracked().I * shrinkage_curvature() / 1e6
    assert reactions(weighed(**TWO_SPANS)) == {
        "Self-weight": times(STEEL, 3, 10, 3),
        "Dry concrete": times(DRY, 3, 10, 3),
        "Wet concrete": times(WET, 3.5, 10, 3.5),
        "Construction load": times(CONSTRUCTION, 3.5, 10, 3.5),
        "Superimposed dead": times(6, 3, 10, 3),
        "Imposed": times(20, 3.5, 10, 3.5),
        "Imposed, least": times(20, -0.5, 0, -0.5),
        "Shrinkage": times(M_sh / 8, -1, 2, -1),
    }


def test_a_reaction_gains_by_redistribution_but_does_not_lose():
    braced = {
        "spans_m": [5, 6],
        "construction__braces_m": [4.5, 5.5],
        "options__redistribution_percent": 20,
    }
    before, after = (
        reactions(weighed(**TWO_SPANS | braced | change))
        for change in ({"options__redistribution_percent": 0}, {})
    )
    moved = 0.2 * hogging((5000, 6000), (1, 1)) / 1e6
    for action, w in (("Dry concrete", STEEL + DRY), ("Superimposed dead", 6), ("Imposed", 20)):
        gained = [b - a for a, b in zip(before[action], after[action], strict=True)]
        assert gained == times(w * moved, 1 / 5, 0, 1 / 6)


@pytest.mark.parametrize(
    ("depth", "working_area"), [(130, 0), (400, (1.04 - CONSTRUCTION) * 2.84722)]
)
def test_a_prop_takes_five_eighths_of_the_span(depth, working_area):
    # 3 m of load centred over the prop of a 9 m span puts 2.8472 m of it on the prop.
    dry, wet = depth * 0.025, depth * 0.026
    design = 5.625 * (1.35 * STEEL + 1.5 * (wet + CONSTRUCTION)) + 1.5 * working_area
    found = table(weighed(construction__props=1, slab__depth_mm=depth), "Props")
    assert found == {4.5: approx([design, 5.625 * (STEEL + dry)], rel=1e-5)}


@pytest.mark.parametrize(("tip", "warning"), [(24.06, None), (24.07, "0.1"), (40, "12.0")])
def test_nine_tenths_of_the_permanent_load_holds_a_support_down(tip, warning):
    loads = [point("superimposed", 40, 2), point("imposed", tip, 6)]
    told = notes(designed(loads=loads, load_width_m=0, **OVERHANG))
    assert ("lifts" in told) == bool(warning)
    assert (
        f"Support A lifts in use: hold it down for a design force of {warning} kN" in told
    ) == bool(warning)


def test_concrete_on_an_overhang_alone_lifts_the_far_support():
    # The steel holds it down by 1.5 w, and the overhang's load lifts it by w/2.
    force = 1.5 * (WET + CONSTRUCTION) / 2 - 0.9 * 1.5 * STEEL
    told = f"Support A lifts in construction: hold it down for a design force of {force:.1f} kN"
    assert told in notes(weighed(**OVERHANG))
    assert "lifts in construction" not in notes(weighed(construction__props="full", **OVERHANG))
