"""The deck and the slab of a floor: what its plan tells each member, and what comes back."""

import json

import pytest
from beams import TRAPEZOIDAL, notes
from floors import floor_of, turned
from msgspec.structs import replace
from plans import box, column, line
from pytest import approx

from cbeam_gui.drawings.plan.deck import prop_lines, props_key
from cbeam_gui.drawings.plan.picture import PlanPicture
from cbeam_gui.engine.analysis.actions import Action
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.floor.deck_panels import panels_short_of_props
from cbeam_gui.engine.inputs import Project, Wall
from cbeam_gui.engine.sizing.job import size_job
from cbeam_gui.project import catalogue
from cbeam_gui.sheet.floor.site import site_needs

COMPOSITE = {"area_mm2_per_m": 1200, "centroid_mm": 30, "sagging_knm_per_m": 9, "tau_u_mpa": 0.3}


def strip(xs=(0, 2, 5, 7.5), loads=(), rim=0.3, depth=130, angle=0, **deck):
    """Secondaries S1… of 6 m at these places, on the primaries P1 and P2."""
    laid = {key: value for key, value in TRAPEZOIDAL.items() if key != "ribs"} | deck
    slab = {"depth_mm": depth, "concrete": "C30/37", "transverse_bars_mm2_per_m": 565}
    members = [line(f"S{n}", (x, 0), (x, 6)) | {"group": "S"} for n, x in enumerate(xs, 1)]
    members += [line(f"P{n}", (0, y), (xs[-1], y)) | {"group": "P"} for n, y in ((1, 0), (2, 6))]
    plan = {
        "slab": slab | {"deck": laid, "mesh": "below_heads"},
        "studs": {"diameter_mm": 19, "height_mm": 100, "zones": [{"spacing_mm": 300}]},
        "deck_angle_deg": angle,
        "outline_m": box(-rim, -0.3, xs[-1] + 0.3, 6.3),
        "columns": [column(f"C{x}{y}", x, y) for x in (0, xs[-1]) for y in (0, 6)],
        "members": members,
        "loads": [{"action": "imposed", "kn_m2": 2}, *loads],
    }
    return floor_of(**json.loads(json.dumps(plan)))


def checked(*args, **changes):
    return FloorChecker().check(strip(*args, **changes))


def patch(size, *corners, action="imposed"):
    return {"action": action, "kn_m2": size, "outline_m": box(*corners)}


def test_a_member_has_the_longest_rib_of_the_panels_along_it():
    for floor in (strip(), turned(strip())):
        found = FloorChecker().check(floor)
        spans = [each.values.get("slab", {}).get("deck_span_m") for each in found.results]
        assert spans[:4] == approx([2, 3, 3, 2.5], abs=1e-4)
        assert spans[4:] == [None, None]


def test_skew_ribs_span_onto_the_primaries_too():
    spans = [each.values["slab"]["deck_span_m"] for each in checked(angle=30).results]
    assert spans == approx([each / 0.75**0.5 for each in (2, 3, 3, 2.5, 3, 3)], abs=1e-4)


def test_a_member_has_the_greatest_overhang_that_it_takes():
    found = checked(rim=0.8)
    assert [each.plan.overhang_m for each in found.beams] == approx([0.8, 0, 0, 0.3, 0.3, 0.3])
    assert ["The overhang" in notes(each) for each in found.results] == [True] + [False] * 5


@pytest.mark.parametrize(
    ("patches", "imposed"),
    [
        ([patch(3, 0, 0, 1, 1)], [5, 5, 2, 2]),
        ([patch(3, 0, 0, 2.01, 6)], [5, 5, 2, 2]),
        ([patch(3, 0, 0, 2.1, 6)], [5, 5, 5, 2]),
        ([patch(3, -0.3, 0, 0, 6)], [2, 2, 2, 2]),
        ([patch(3, 0, 0, 2, 3), patch(4, 0, 3, 2, 6)], [6, 6, 2, 2]),
        ([patch(3, 0, 0, 6, 3), patch(4, 5.5, 2, 7, 6)], [5, 5, 9, 9]),
        ([patch(3, 0, 0, 2, 3), patch(4, 0, 0, 2, 3, action="superimposed")], [5, 5, 2, 2]),
    ],
)
def test_a_member_has_the_greatest_sum_of_area_loads_in_its_panels(patches, imposed):
    assert [each.plan.panels.loads.imposed for each in checked(loads=patches).beams[:4]] == imposed


def test_a_new_size_of_a_load_reaches_the_slab_with_the_same_take_down():
    checker = FloorChecker()
    one, other = (checker.check(strip(loads=[patch(size, 0, 0, 1, 1)])) for size in (3, 4))
    assert one.take_down is other.take_down
    assert other.beams[0].plan.panels.loads.imposed == 6


@pytest.mark.parametrize(
    ("load", "warned"),
    [
        ({"kn": 5, "at_m": [1, 3]}, ["S1", "S2"]),
        ({"kn": 0, "at_m": [1, 3]}, []),
        ({"kn": 5, "at_m": [2.01, 3]}, []),
        ({"kn_m": 5, "path_m": [[2, 0], [2, 6]]}, []),
        ({"kn_m": 5, "path_m": [[5, 3], [7.5, 3]]}, ["S3", "S4"]),
        ({"kn_m": 5, "along": "outline"}, []),
    ],
)
def test_a_line_or_point_load_inside_a_panel_draws_a_warning(load, warned):
    results = checked(loads=[{"action": "superimposed", **load}]).results
    assert [each.beam.name for each in results if "not checked for it" in notes(each)] == warned


def test_ponding_in_the_deck_is_among_the_floors_loads_and_balances():
    dry, found = checked(), checked(declared={"inertia_cm4_per_m": 90})
    a = 0.7 * 5 / 384 * (0.1 + 0.099 * 26) * 3**4 / 189 * 1e3  # the 3 m panel alone ponds
    added = found.totals.applied[Action.DRY_SLAB] - dry.totals.applied[Action.DRY_SLAB]
    assert added == approx(25 * a * 6 * (2.5 + 2.75))
    assert next(each for each in found.checks if each.id == "equilibrium").passed


@pytest.mark.parametrize(("declared", "depths"), [(COMPOSITE, 50), ({"centroid_mm": 30}, 35)])
def test_a_slab_that_is_checked_may_span_50_depths(declared, depths):
    found = checked((0, 5, 7), props=1, declared=declared)
    span = next(each for each in found.checks if each.id == "deck_span")
    assert (span.demand, span.capacity) == approx((5000, depths * 130))
    assert len(PlanPicture.of(found.floor, found).long_panels) == (depths == 35)


@pytest.mark.parametrize(
    ("deck", "short"),
    [
        ({}, [4]),
        ({"props": 1}, []),
        ({"declared": {"table_span_m": 4}}, []),
        ({"declared": {"table_span_m": 2.5}}, [4]),
        ({"declared": {"table_span_m": 1.5}}, [2, 4]),
    ],
)
def test_the_plan_marks_the_panels_that_need_props(deck, short):
    found = checked((0, 2, 6), **deck)
    spans = sorted(found.take_down.panels[n].deck_span_m for n in panels_short_of_props(found))
    assert spans == short
    key = [str(text) for text, _ in props_key(PlanPicture.of(found.floor, found))]
    assert ("⚠ the deck needs props" in key) == bool(short)


def test_a_panel_between_walls_is_listed_as_not_checked_and_has_the_guard():
    floor = strip((0, 4))
    walls = tuple(Wall(name=f"W{x}", start_m=(x, 0), end_m=(x, 6)) for x in (0, 4))
    found = FloorChecker().check(replace(floor, members=floor.members[2:], walls=walls))
    assert "span between walls" in notes(found)
    assert panels_short_of_props(found) == {0}
    assert "span between walls" not in notes(FloorChecker().check(floor))


def test_rows_of_props_are_drawn_evenly_and_the_site_is_told_of_them():
    found = checked((0, 4.5), props=2, sheet_spans=2)
    ends = [x for ends in prop_lines(found.take_down.panels[0], 2) for x, _ in ends]
    assert ends == approx([1.5, 1.5, 3, 3])
    needs = {str(need): members for need, members in site_needs(found).items()}
    assert [needs[each] for each in needs if "rows in each bay: 2" in each] == [[0, 1]]
    assert needs["Deck sheets that each run over 2 bays or more."] == [0, 1]


def test_sizing_sizes_a_floors_beams_regardless_of_its_slab_and_says_so():
    some = {name: catalogue.sections()[name] for name in ("IPE 160", "IPE 330", "IPE 600")}
    sized = size_job(Project(floors=(strip(declared={"table_span_m": 2.6}),)), some)
    assert sized.results[1].beam.section.designation == "IPE 330"
    assert list(sized.obstacles) == ["Level 1"]
    assert "cannot mend the slab beside S2, S3" in str(sized.obstacles["Level 1"])
    assert not sized.passes
