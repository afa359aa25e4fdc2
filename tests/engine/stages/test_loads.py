"""The weights, the loads that are entered, and their combinations."""

import pytest
from beams import RE_ENTRANT, checked, notes, steps, worst
from girder import designed, lines, point, table
from pytest import approx

STEEL = 9700e-6 * 7850 * 9.81e-3
DRY, WET = 0.13 * 25, 0.13 * 26
DECKED = (130 - 51 + 51 * (110 + 135) / 2 / 150) / 1e3
"""The mean depth of the slab on re-entrant deck, in metres."""
SIDE = {"to": "beam", "distance_m": 3}


def weighed(**changes):
    return designed(**{"options": {}} | changes)


def listed(result):
    """The rows of the table of loads: kN/m², kN/m, kN, from and to, by action and label."""
    (found,) = [line for line in lines(result, "Characteristic loads") if hasattr(line, "rows")]
    return {(str(action), str(label)): rest for _, action, label, *rest in found.rows}


def all_along(kn_m2, width):
    return approx([kn_m2, kn_m2 * width, None, 0, 9])


def test_every_load_is_listed_with_its_size_and_place():
    loads = [
        {"action": "imposed", "label": "store", "kn_m2": 4, "from_m": 2, "to_m": 5.5},
        {"action": "superimposed", "label": "wall", "kn_m": 7, "from_m": 6},
        {"action": "construction", "label": "skip", "kn": 12, "at_m": 2.5},
    ]
    assert listed(weighed(loads=loads, left=SIDE, right=SIDE, slab__deck=RE_ENTRANT)) == {
        ("Self-weight", "Steel beam"): approx([None, STEEL, None, 0, 9]),
        ("Self-weight", "Deck"): all_along(0.14, 3),
        ("Dry concrete", "Slab"): all_along(25 * DECKED, 3),
        ("Wet concrete", "Slab"): all_along(26 * DECKED, 3),
        ("Construction load", "People and small equipment"): all_along(0.75, 3),
        ("Construction load", "skip"): approx([None, None, 12, 2.5, None]),
        ("Superimposed dead", "wall"): approx([None, 7, None, 6, 9]),
        ("Imposed", "store"): approx([4, 12, None, 2, 5.5]),
    }


@pytest.mark.parametrize(
    ("slab", "dry", "wet"),
    [
        ({}, DRY, WET),
        ({"concrete": "LC30/33", "density_kg_m3": 1800}, 0.13 * 19, 0.13 * 20),
        ({"dry_kn_m3": 24, "wet_extra_kn_m3": 2.5}, 0.13 * 24, 0.13 * 26.5),
        ({"deck_sag_mm": 10}, 0.14 * 25, 0.14 * 26),
        ({"weight_kn_m2": 3.5}, 3.5, 3.5 * 26 / 25),
        ({"weight_kn_m2": 3.5, "deck": RE_ENTRANT}, 3.5, 3.36 * 26 / 25 + 0.14 * 1.35 / 1.5),
    ],
)
def test_the_slab_weighs_more_wet_than_dry(slab, dry, wet):
    values = weighed(**{f"slab__{key}": value for key, value in slab.items()}).values
    assert values["M_Ed_knm"] == approx(1.35 * (STEEL + dry) * 81 / 8)
    assert values["M_Ed_construction_knm"] == approx((1.35 * STEEL + 1.5 * (wet + 0.75)) * 81 / 8)


@pytest.mark.parametrize("key", ["slab__weight_kn_m2", "slab__dry_kn_m3"])
@pytest.mark.parametrize(
    ("percent", "kind"),
    [(85.1, None), (84.9, "warning"), (50.1, "warning"), (49.9, "outside_scope")],
)
def test_a_slab_that_is_given_too_little_weight_is_doubted(key, percent, kind):
    result = weighed(**{key: percent / 100 * (DRY if "weight" in key else 25)})
    found = [note.kind for note in result.notes if f"only {percent:.0f} %" in str(note.text)]
    assert found == [kind] * bool(kind)


def test_a_light_slab_is_not_doubted_where_none_of_it_is_carried():
    result = weighed(slab__weight_kn_m2=0.5, load_width_m=0)
    assert result.values["M_Ed_knm"] == approx(1.35 * STEEL * 81 / 8)


@pytest.mark.parametrize(("share", "warned"), [(0.5, True), (0.499, False)])
def test_self_weight_of_half_the_slab_may_be_the_slab_again(share, warned):
    slab = 25 * DECKED + 0.14
    for load in ({"kn_m2": share * slab}, {"kn_m": 9 * share * slab, "from_m": 2, "to_m": 5}):
        loads = [{"action": "self_weight", **load}, point("self_weight", 50, 3)]
        assert ("counted twice" in notes(checked(loads=loads))) == warned


def test_nothing_is_counted_twice_with_no_loaded_width_or_no_weight_added():
    assert "counted twice" not in notes(weighed(g=9, load_width_m=0))
    assert "counted twice" not in notes(designed(g=9))


@pytest.mark.parametrize(("width", "covered"), [(2, 2), (4, 3)])
@pytest.mark.parametrize(("depth", "q_ca"), [(280, 0.75), (400, 1.04), (600, 1.5)])
def test_the_working_area_is_three_metres_square(width, covered, depth, q_ca):
    side = {"to": "beam", "distance_m": width}
    result = weighed(left=side, right=side, slab__depth_mm=depth, spans_m=[7])
    w = 1.35 * STEEL + 1.5 * width * (0.026 * depth + 0.75)
    area = 1.5 * (q_ca - 0.75) * covered * 3 * (7 / 4 - 3 / 8)
    assert result.values["M_Ed_construction_knm"] == approx(w * 49 / 8 + area)


def test_a_load_at_the_far_end_stands_on_the_support():
    result = designed(s=4, spans_m=[8.03], loads=[point("imposed", 100, 8.03)])
    assert result.values["M_Ed_knm"] == approx(1.35 * 4 * 8.03**2 / 8)


@pytest.mark.parametrize(("given", "taken"), [(8.999, 8.999), (8.9999995, 9)])
def test_only_a_rounding_error_moves_a_load_to_the_end(given, taken):
    result = designed(s=4, loads=[point("imposed", 100, given)])
    assert listed(result)["Imposed", ""][3] == approx(taken, abs=1e-9)


@pytest.mark.parametrize("depth", [130, 400])
def test_typed_self_weight_is_slab_on_the_area_that_it_implies(depth):
    concrete = DECKED + (depth - 130) / 1e3
    q_ca, slab = max(0.75, 2.6 * concrete), 25 * concrete + 0.14
    loads = [
        point("self_weight", 60, 4.5),
        {"action": "self_weight", "kn_m": 5, "from_m": 3, "to_m": 6},
    ]
    result = weighed(loads=loads, load_width_m=0, slab__deck=RE_ENTRANT, slab__depth_mm=depth)
    steel, typed = STEEL * 81 / 8, 60 * 9 / 4 + 15 * (9 / 4 - 3 / 8)
    assert result.values["M_Ed_knm"] == approx(1.35 * (steel + typed))
    wet = 1.35 * steel + 1.5 * typed * (26 / 25 + q_ca / slab)
    assert result.values["M_Ed_construction_knm"] == approx(wet)
    assert f" {75 / slab:.1f} m²" in notes(result)
    assert f" {75 / slab * q_ca:.1f} kN" in notes(result)


def test_an_entered_construction_load_leaves_typed_self_weight_permanent():
    loads = [point("self_weight", 60, 4.5), point("construction", 10, 4.5)]
    result = weighed(loads=loads, load_width_m=0)
    moment = 1.35 * (STEEL * 81 / 8 + 60 * 9 / 4) + 1.5 * 10 * 9 / 4
    assert result.values["M_Ed_construction_knm"] == approx(moment)
    assert "factored as permanent" in notes(result)


@pytest.mark.parametrize("size", [0, 0.01])
@pytest.mark.parametrize(
    ("key", "place", "unit_moment"),
    [("kn", {"at_m": 4.5}, 9 / 4), ("kn_m", {}, 81 / 8)],
)
def test_a_construction_load_of_nothing_counts_as_none(size, key, place, unit_moment):
    loads = [point("self_weight", 60, 4.5), {"action": "construction", key: size, **place}]
    result = weighed(loads=loads, load_width_m=0)
    factor = 1.35 if size else 1.5 * (WET + 0.75) / DRY
    moment = 1.35 * STEEL * 81 / 8 + factor * 60 * 9 / 4 + 1.5 * size * unit_moment
    assert result.values["M_Ed_construction_knm"] == approx(moment)
    assert ("factored as permanent" in notes(result)) == bool(size)


@pytest.mark.parametrize(("label", "shown"), [("B7", "B7, as slab"), ("", "Typed self-weight")])
def test_typed_self_weight_is_listed_as_slab(label, shown):
    result = weighed(loads=[point("self_weight", 60, 4.5) | {"label": label}], load_width_m=0)
    forces = [row[2] for (_, name), row in listed(result).items() if name == shown]
    assert sorted(forces) == approx([60 * 0.75 / DRY, 60, 60 * WET / DRY])


@pytest.mark.parametrize(("width", "typed"), [(0.998, True), (1, False), (1.2, False)])
def test_self_weight_is_slab_only_when_the_loaded_width_is_less_than_the_slab(width, typed):
    loads = [point("self_weight", 20, 4.5), {"action": "self_weight", "kn_m2": 0.5}]
    result = weighed(loads=loads, load_width_m=width)
    w = 1.35 * (STEEL + 0.5 * width) + 1.5 * (WET + 0.75) * width
    factor = 1.5 * (WET + 0.75) / DRY if typed else 1.35
    assert result.values["M_Ed_construction_knm"] == approx(w * 81 / 8 + factor * 20 * 9 / 4)
    assert "factored as permanent" not in notes(result)


@pytest.mark.parametrize(("wet", "gamma"), [("variable", 1.5), ("permanent", 1.35)])
def test_the_table_of_combinations_has_every_factor(wet, gamma):
    result = weighed(options={"wet_concrete": wet, "combination": "6.10ab"})
    assert list(table(result, "Load combinations").values()) == [
        approx([1.35, 1.5, 1.35, None, gamma, 1.5, None, None]),
        approx([1.35, 1.05, 1.35, 1.35, None, None, 1.35, 1.05]),
        approx([1.1475, 1.5, 1.1475, 1.1475, None, None, 1.1475, 1.5]),
        approx([1, 1, 1, 1, None, None, 1, 1]),
    ]


@pytest.mark.parametrize(
    ("code", "s", "q", "w"),
    [
        ("EN", 20, 2, 1.35 * 20 + 1.05 * 2),
        ("EN", 5, 10, 0.85 * 1.35 * 5 + 15),
        ("UK", 5, 10, 0.925 * 1.35 * 5 + 15),
        ("SIA", 5, 10, 1.35 * 5 + 15),
    ],
)
def test_the_worse_of_6_10a_and_6_10b_governs_except_under_sia(code, s, q, w):
    result = designed(s=s, q=q, code=code, options__combination="6.10ab")
    assert worst(result, "shear").demand == approx(w * 4500)
    assert ("no expressions 6.10a" in notes(result)) == (code == "SIA")


def test_the_loaded_width_is_half_way_to_a_beam_and_all_the_way_to_an_edge():
    assert steps(checked(left={"to": "edge", "distance_m": 0.4}), "b_l")[0] == approx(1900)
