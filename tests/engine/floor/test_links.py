"""A beam that carries others, and the upward pull that it can take from them."""

from math import pi, sqrt

import pytest
from beams import BARS, notes, worst
from girder import CONSTRUCTION, girder, lines, point, steel, uncracked
from msgspec.structs import replace
from pytest import approx

from cbeam_gui.engine.floor.job import check_project
from cbeam_gui.engine.inputs import Load, Project
from cbeam_gui.engine.inputs.problems import InputError

PULL = "can pull this beam upward"


def carrying(source, *links, **changes):
    carrier = girder(s=5, **changes)
    loads = (*carrier.loads, *[Load(from_beam="B1", **link) for link in links])
    return check_project(Project(beams=(replace(carrier, name="P1", loads=loads), source)))[0]


def lifting(newtons):
    """A load on its 2 m overhang lifts the far end of a 3 m span by this design force."""
    load = point("imposed", newtons / 1e3, 5)
    return girder(loads=[load], spans_m=[3], cantilever_right_m=2, load_width_m=0, studs__zones=[])


def test_each_linked_beam_brings_the_reaction_of_the_support_that_is_named():
    source = girder(loads=[point("imposed", 90, 3)])
    for support, kn in ((1, 60), (2, 30)):
        result = carrying(source, {"at_m": 4.5, "count": 3, "support": support})
        assert result.values["M_Ed_knm"] == approx(1.35 * 5 * 81 / 8 + 1.5 * 3 * kn * 9 / 4)
        assert f"3 × B1 at {'AB'[support - 1]}" in {str(load.label) for load in result.loads}
    with pytest.raises(InputError, match="only 2 supports"):
        carrying(source, {"at_m": 4.5, "support": 3})


def test_a_permanent_upward_reaction_gives_no_relief():
    load = point("superimposed", 3, 5)
    source = girder(loads=[load], spans_m=[3], cantilever_right_m=2, studs__zones=[])
    assert carrying(source, {"at_m": 4.5}).values["M_Ed_knm"] == approx(1.35 * 5 * 81 / 8)


@pytest.mark.parametrize(
    ("own", "other", "used"), [("B", "C", 1.05), ("B", "E", 1.5), ("E", "B", 1.5)]
)
def test_the_more_onerous_use_is_taken(own, other, used):
    source = girder(q=0.2, options__imposed_category=other)
    options = {"options__imposed_category": own, "options__combination": "6.10ab"}
    result = carrying(source, {"at_m": 4.5}, **options)
    assert result.values["M_Ed_knm"] == approx(1.35 * 5 * 81 / 8 + used * 0.9 * 9 / 4)
    assert (f"category {other}, so" in notes(result)) == (own == "B")


def test_a_pull_of_up_to_50_newtons_is_ignored():
    assert PULL not in notes(carrying(lifting(49), {"at_m": 3}))
    assert PULL in notes(carrying(lifting(51), {"at_m": 3}))


def test_only_the_support_that_lifts_pulls():
    assert PULL not in notes(carrying(lifting(2000), {"at_m": 3, "support": 2}))


def test_the_warning_adds_up_the_hogging_under_each_pull():
    result = carrying(lifting(2000), {"at_m": 3, "count": 2}, {"at_m": 4.5})
    assert f"B1 {PULL}. The hogging, at most 12.5 kNm" in notes(result)


def critical_moment(L):
    I_z, I_t = 2e7 + 370 * 10**3 / 12, (400 * 15**3 + 370 * 10**3) / 3
    euler = pi**2 * 210e3 * I_z / L**2
    return sqrt(euler * (210e3 / 2.6 * I_t + euler * 385**2 / 4))


@pytest.mark.parametrize(
    ("L", "moment"),
    [(9000, critical_moment(9000)), (3000, steel().I / 200 * 355)],
    ids=["buckling", "yield"],
)
def test_hogging_beyond_a_quarter_of_what_the_bare_steel_bears_is_outside_the_scope(L, moment):
    limit = (moment / 4) / (L / 4)
    inside, outside = (
        carrying(lifting(share * limit), {"at_m": L / 2e3}, spans_m=[L / 1e3])
        for share in (0.97, 1.03)
    )
    assert inside.verdict != "outside_scope" and "too small to govern" in notes(inside)
    assert outside.verdict == "outside_scope" and PULL in notes(outside)


def test_any_pull_on_a_continuous_beam_is_outside_the_scope():
    result = carrying(lifting(100), {"at_m": 3}, spans_m=[9, 9], slab__support_bars=BARS)
    assert result.verdict == "outside_scope" and PULL in notes(result)


@pytest.mark.parametrize(("props", "held"), [(0, 0), (1, 5 / 8), ("full", 1)])
def test_what_the_props_of_a_linked_beam_hold_goes_onto_the_finished_beam(props, held):
    source = girder(construction__props=props, options__auto_self_weight=True)
    result = carrying(source, {"at_m": 4.5, "count": 2})
    own, wet = 9700e-6 * 7850 * 9.81e-3, 0.13 * 26
    linked, middle = 9000 * (own + 0.13 * 25) * 9000 / 4, 9000**2 / 8
    stress = steel().stress((1 - held) * linked, 530)
    stress += uncracked().stress(held * linked + 5 * middle, 530)
    assert worst(result, "service_stress").demand == approx(stress)
    construction = (
        9 * (1.35 * own + 1.5 * (wet + CONSTRUCTION)) * 9 / 4 + 1.5 * CONSTRUCTION * 81 / 8
    )
    assert result.values["M_Ed_construction_knm"] == approx(construction)
    listed = [row[1:] for row in lines(result, "Characteristic loads")[0].rows]
    forces = {str(row[0]): row[4] for row in listed if "held by props" in str(row[1])}
    expected = {"Self-weight": own, "Dry concrete": 0.13 * 25, "Wet concrete": wet}
    assert forces == approx({action: 9 * w * held for action, w in expected.items() if held})
    dry = [row for row in listed if str(row[0]) == "Dry concrete" and row[4] is not None]
    assert len(dry) == 1 + (0 < held < 1)
