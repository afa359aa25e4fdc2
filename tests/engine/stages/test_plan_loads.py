"""The loads on a member of a floor."""

import pytest
from beams import BARS, beam, notes, steps, worst
from girder import lines, remarks
from members import as_member, carrying, member, ratios, share
from msgspec.structs import replace
from pytest import approx

from cbeam_gui.engine.analysis.actions import Action
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs import Load
from cbeam_gui.engine.inputs.in_plan import PlanLoad, Share
from cbeam_gui.engine.stages.loads import Loading, floor_weights
from cbeam_gui.engine.stages.spans import SpanResistances
from cbeam_gui.engine.working.lines import Table

SOLID = {"slab__deck": None, "slab__mesh": "below_heads"}
THICK = SOLID | {"slab__depth_mm": 400}
"""Its working area carries 1.04 kN/m²."""
LEVEL = {"construction": {"pour": "to_level"}}
PEAKED = share((0, 0), (4.5, 6), (9, 0))
FLOOR = {"vibration": {"bays_along": 2, "bays_across": 2}}
OPENING = {"openings": [{"shape": "circular", "at_m": 3, "depth_mm": 200}]}


def curved(count=60):
    """A parabola with a mean of 3, in short pieces."""
    return share(*[(9 * n / count, 18 * n * (count - n) / count**2) for n in range(count + 1)])


def primary(count=2, places=(3, 6), **changes):
    links = tuple(Load(from_beam="S", count=count, at_m=at) for at in places)
    side = {"to": "beam", "distance_m": 9}
    usual = {"loads": [], "left": side, "right": side, "load_width_m": 0}
    return replace(beam(**usual | {"section__designation": "IPE 600"} | changes), loads=links)


@pytest.mark.parametrize(
    "changes",
    [
        {},
        THICK,
        LEVEL,
        FLOOR,
        OPENING,
        {"construction": {"props": 2}},
        {"construction": {"props": "full"}},
        {"options": {"min_degree": "P405"}, "code": "UK"},
        {"slab__deck__ribs": "parallel"},
        {"spans_m": [7, 7], "cantilever_right_m": 1, "slab__support_bars": BARS},
    ],
)
def test_uniform_shares_give_the_typed_beam(changes):
    typed = beam(**changes)
    found, expected = check(as_member(typed)), check(typed)
    assert found.verdict is expected.verdict
    assert ratios(found) == approx(ratios(expected))
    assert [each.design for each in found.reactions] == approx(
        [each.design for each in expected.reactions]
    )


def test_the_slab_and_the_area_loads_act_through_the_share():
    result = member({"slab": PEAKED}, **SOLID)
    steel = steps(result, "g_a")[0] * 81 / 8
    triangle = 6 * 81 / 12
    in_use = 1.35 * (steel + (3.25 + 1) * triangle) + 1.5 * 3 * triangle
    assert result.values["M_Ed_knm"] == approx(in_use)
    wet = 1.35 * steel + 1.5 * (3.38 + 0.75) * triangle
    assert result.values["M_Ed_construction_knm"] == approx(wet)
    totals = {action: kn / 1e3 for action, kn in result.stages[Loading].totals.items()}
    assert list(totals.values())[1:] == approx([27 * each for each in (3.25, 3.38, 0.75, 1, 3)])


def test_the_weights_of_the_floor_come_from_its_inputs():
    assert list(floor_weights(beam(**SOLID)).values()) == approx([0, 3.25, 3.38, 0.75])
    assert floor_weights(beam())[Action.SELF_WEIGHT] == approx(0.14)
    assert list(floor_weights(beam(options__auto_self_weight=False)).values()) == [0, 0, 0, 0.75]


def test_a_curve_gives_no_critical_section_and_keeps_no_opening_away():
    result = member({"slab": curved()}, **OPENING)
    assert [round(at.state.x) for at in result.stages[SpanResistances].spans[0].critical] == [4500]
    assert result.verdict == "pass"
    assert steps(result, "M_Q")[-1] == approx(3 * 4.5 * 5 * 81 / 48, rel=1e-3)


def test_where_a_load_starts_or_stops_the_beam_s_rules_apply():
    patch = share((2, 1), (2.9, 1), breaks=(2, 2.9))
    wall = PlanLoad("superimposed", "Wall", "kn_m", 40, False, None, patch)
    post = PlanLoad("imposed", "Post", "kn", 50, False, None, Share(points=((6, 0.5),)))
    typed = [
        {"action": "superimposed", "kn_m": 40, "from_m": 2, "to_m": 2.9},
        {"action": "imposed", "kn": 25, "at_m": 6},
    ]
    found, expected = member({"more": (wall, post)}, loads=[]), check(beam(loads=typed))
    assert ratios(found) == approx(ratios(expected))
    assert found.stages[SpanResistances].spans[0].major == approx((2000, 2900, 6000))


def test_each_share_is_printed_once_with_the_loads_that_use_it():
    post = PlanLoad("imposed", "Post", "kn", 50, False, None, Share(points=((6, 0.5),)))
    result = member({"slab": curved(7), "more": (post,)})
    slab, point = [each for each in lines(result, "Shares") if isinstance(each, Table)]
    cells = [cell for row in slab.rows for cell in row]
    assert cells == approx([v for n in range(8) for v in (9 * n / 7, 18 * n * (7 - n) / 49)])
    assert point.rows == ((6, None, None, None, 0.5),)
    (listed,) = [each for each in lines(result, "Characteristic loads") if isinstance(each, Table)]
    found = {str(row[2]): row[3:] for row in listed.rows}
    assert found["Post, 50 kN × s2"][2] == approx(25)
    assert found["Imposed × s1"][0:3:2] == approx((3, 3 * curved(7).total))


@pytest.mark.parametrize(("share_of_it", "category"), [(Share(), "B"), (PEAKED, "E")])
def test_a_load_brings_its_category_where_it_reaches(share_of_it, category):
    store = PlanLoad("imposed", "", "kn_m2", 1, False, "E", share_of_it)
    assert member({"more": (store,)}).reactions[0].category == category


@pytest.mark.parametrize(("area", "width"), [(18, 2), (54, 3)])
def test_the_working_area_is_taken_once_and_not_passed_on(area, width):
    secondary = member(**THICK)
    assert secondary.reactions[0].forces[Action.CONSTRUCTION] == approx(0.75e3 * 13.5)
    result = carrying(as_member(primary(**THICK), Share(), tributary_m2=area), S=secondary)
    assert result.stages[Loading].patch == approx((1.04 - 0.75) * width)
    assert result.reactions[0].forces[Action.CONSTRUCTION] == approx(0.75e3 * 27)
    assert result.stages[Loading].totals[Action.CONSTRUCTION] == approx(0.75e3 * 54)


def test_ponding_follows_the_share():
    result = member({"slab": PEAKED}, **SOLID | LEVEL)
    (t,), (k,), (I,) = (steps(result, each) for each in ("t_pond", "k_pond", "I_a"))
    assert k == approx(26e-6 * 6000 * 9000**4 / (120 * 210e3 * 1e4 * I))
    expected = {Action.DRY_SLAB: 25 * 27 * t, Action.WET_CONCRETE: 26 * 27 * t}
    assert result.stages[Loading].ponding == approx(expected)
    assert result.stages[Loading].totals[Action.DRY_SLAB] == approx(25 * 27 * (130 + t))


@pytest.mark.parametrize(("area", "width"), [(20, 3), (36, 4)])
def test_ponding_and_the_load_level_take_the_tributary_width_where_it_is_greater(area, width):
    typed = primary(left={"to": "beam", "distance_m": 3}, right={"to": "beam", "distance_m": 3})
    built, options = replace(typed.construction, pour="to_level"), typed.options
    typed = replace(typed, construction=built, options=replace(options, min_degree="P405"))
    result = carrying(as_member(typed, Share(), tributary_m2=area), S=member())
    assert steps(result, "b_pond") == approx([1e3 * width])
    assert steps(result, "b_r") == approx([width])


@pytest.mark.parametrize(
    ("changes", "area", "alpha"),
    [
        ({}, 40, 0.75),
        ({}, 15, 1),
        ({}, 200, 0.55),
        ({"options__imposed_category": "C"}, 200, 0.6),
        ({"options__imposed_category": "E"}, 200, 1),
        ({"options__combination": "6.10ab"}, 200, 1),
        ({"code": "UK"}, 200, 0.8),
        ({"code": "SIA"}, 200, 1),
        ({"cantilever_left_m": 1}, 200, 1),
    ],
)
def test_the_reduction_for_area(changes, area, alpha):
    assert member({"tributary_m2": area}, **changes).values["alpha_A"] == 1
    result = member({"tributary_m2": area, "reduce_imposed": True}, **changes)
    assert result.values["alpha_A"] == approx(alpha)
    assert ("is not reduced:" in notes(result)) is (alpha == 1 and area > 20)


def test_it_reduces_the_member_but_not_its_reactions_or_its_mass():
    reduced = member({"tributary_m2": 40, "reduce_imposed": True}, **FLOOR)
    whole = member({"tributary_m2": 40}, **FLOOR)
    assert whole.values["M_Ed_knm"] - reduced.values["M_Ed_knm"] == approx(1.5 * 0.25 * 9 * 81 / 8)
    key = "deflection_imposed_mm"
    assert reduced.values[key] == approx(0.75 * whole.values[key])
    assert steps(reduced, "α_A") == approx([0.75])
    for key in ("frequency_hz", "vibration"):
        assert reduced.values[key] == approx(whole.values[key])
    assert reduced.reactions[0].forces == approx(whole.reactions[0].forces)
    assert reduced.reactions[0].design == approx(whole.reactions[0].design)
    assert reduced.stages[Loading].totals == approx(whole.stages[Loading].totals)


def test_the_floor_s_mass_is_that_of_the_whole_slab_s_loads_over_the_area():
    plant = PlanLoad("superimposed", "", "kn_m2", 5, False, None, PEAKED)
    alone, loaded = (member({"slab": PEAKED, "more": m}, **SOLID | FLOOR) for m in ((), (plant,)))
    mass = (steps(alone, "g_a")[0] / 3 + 3.25 + 1 + 0.3) / 9.81e-3
    assert steps(alone, "m") == steps(loaded, "m") == approx([mass])
    assert steps(loaded, "δ_f")[-1] == approx(steps(alone, "δ_f")[0])
    assert loaded.values["vibration"]["f_0_hz"] < alone.values["vibration"]["f_0_hz"]
    assert worst(loaded, "vibration").utilisation >= worst(alone, "vibration").utilisation
    assert "worked again without them" in remarks(loaded)


@pytest.mark.parametrize(
    ("changes", "warns"),
    [
        ({}, False),
        ({"count": 1}, True),
        ({"count": 1, "left": {"to": "edge", "distance_m": 1.5}}, False),
        ({"count": 1, "load_width_m": 4.5}, False),
        ({"places": [3], "spans_m": [6]}, False),
        ({"places": [3]}, False),
        ({"count": 1, "places": [3], "spans_m": [6]}, True),
    ],
)
def test_a_primary_is_warned_of_links_that_bring_too_little_floor(changes, warns):
    result = carrying(primary(**changes), S=check(beam()))
    assert ("missing reaction" in notes(result)) is warns


def test_a_member_is_not_warned_of_floor_that_the_plan_sends_elsewhere():
    result = carrying(as_member(primary(1), Share(), tributary_m2=27), S=member())
    assert "missing reaction" not in notes(result)
    assert "loaded width" not in notes(member({"slab": Share()}))
