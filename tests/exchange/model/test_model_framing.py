import math

import pytest

from cbeam_gui.engine.plan.take_down import take_down
from cbeam_gui.engine.working.text import Text
from tests.support.models import (
    bar,
    box,
    imported,
    kinds,
    line,
    member,
    post,
    report,
    slab,
    solid,
    span,
    wall,
)

CUT = solid((0, 0), (5.8, 0), "B"), post((0, 0))
"""A beam with its end 0.2 m short of x = 6."""


def end_with(*items):
    return member(imported(*CUT, *items)).end_m


@pytest.mark.parametrize(
    ("heights", "holds"),
    [
        ({"bottom": 2.49}, True),
        ({"bottom": 2.5}, False),
        ({"top": 3.6}, True),
        ({"top": 3.59}, False),
    ],
)
def test_a_support_rises_from_well_below_to_the_underside(heights, holds):
    for support in (post((6, 0), **heights), wall((6, -2), (6, 2), **heights)):
        assert end_with(support) == ((6, 0) if holds else (5.8, 0))


@pytest.mark.parametrize(("top", "columns"), [(3.6, 1), (3.59, 0)])
def test_the_underside_of_a_line_is_less_its_depth(top, columns):
    found = imported(line((0, 0), (6, 0)), post((6, 0), top=top), analysis=True)
    assert len(found.floor.columns) == columns


def test_lengths_of_a_column_or_a_wall_count_as_one():
    assert end_with(post((6, 0), top=3), post((6, 0), bottom=3)) == (6, 0)
    assert end_with(post((6, 0), top=2.8), post((6, 0), bottom=3)) == (5.8, 0)
    assert end_with(wall((6, -2), (6, 2), top=3), wall((6, 2), (6, -2), bottom=3)) == (6, 0)


def test_a_point_support_at_the_level_is_a_column_and_is_not_doubled():
    supports = (("N1", (0, 0, 4)), ("N2", (6, 0, 4)), ("N3", (3, 0, 0)))
    found = imported(line((0, 0), (6, 0), "B"), post((0, 0), "A"), point_supports=supports)
    assert [each.name for each in found.floor.columns] == ["A", "N2"] and not kinds(found)


def test_a_column_under_deep_beams_carries_a_shallow_one_too():
    deep = [solid((6, y), (6, 0), depth=0.6, section="IPE 600") for y in (-5, 5)]
    assert end_with(*deep, post((6, 0), top=3.4)) == (6, 0)


@pytest.mark.parametrize(
    ("at", "moves"),
    [
        ((6.3, 0), True),
        ((6.31, 0), False),
        ((5.5, 0), True),
        ((5.49, 0), False),
        ((6, 0.15), True),
        ((6, 0.16), False),
    ],
)
def test_an_end_moves_to_a_column_within_reach(at, moves):
    assert end_with(post(at)) == (at if moves else (5.8, 0))


@pytest.mark.parametrize(("x", "moves"), [(6.1, True), (6.11, False), (5.5, True), (5.49, False)])
def test_an_end_moves_along_its_line_to_a_beam_or_a_wall_within_reach(x, moves):
    for carrier in (solid((x - 1, -2), (x + 1, 2)), wall((x, -2), (x, 2))):
        assert end_with(carrier) == ((x, 0) if moves else (5.8, 0))


@pytest.mark.parametrize(("x", "end"), [(5.98, 6), (5.97, 5.97)])
def test_a_column_wins_within_twenty_millimetres(x, end):
    assert end_with(post((6, 0)), solid((x, -2), (x, 2))) == (end, 0)


def test_an_end_follows_a_carrier_that_has_moved_to_its_columns():
    carrier = solid((5.9, -2.8), (5.9, 2.8))
    assert end_with(carrier, post((6, -3)), post((6, 3))) == (6, 0)


def test_an_end_is_not_left_on_steel_that_was_cut_away():
    found = imported(*CUT, solid((6, -0.1), (6, 5)), wall((5.95, 0.1), (9, 0.1)))
    assert member(found).end_m == (5.8, 0) and kinds(found) == ["loose_end"]


def test_a_beam_that_lies_on_top_is_no_support():
    assert end_with(solid((6, -2), (6, 2), top=4.3)) == (5.8, 0)


def test_a_concrete_beam_is_kept_as_a_wall_only_where_nothing_else_serves():
    concrete = solid((6, -2), (6, 2), "RC", top=3.7, steel=False, concrete=True)
    found = imported(*CUT, concrete, wall((5.9, -2), (5.9, 2), bearing=False))
    assert [each.name for each in found.floor.walls] == ["RC"] and not kinds(found)
    assert not imported(*CUT, concrete, post((6, 0))).floor.walls


def test_a_partition_takes_load_only_as_a_last_resort_and_with_a_query():
    partitions = [wall((x, -2), (x, 2), bearing=False) for x in (3, 6)]
    found = imported(*CUT, *partitions)
    assert [each.start_m[0] for each in found.floor.walls] == [6]
    assert kinds(found) == ["doubtful_wall"] and "doubtful_wall" in kinds(found, None)
    assert not imported(*span(), *partitions).floor.walls
    assert end_with(wall((6, 0.1), (6, 2), bearing=False)) == (5.8, 0)


def test_an_end_on_nothing_stays_and_is_queried_at_its_place():
    (query,) = [each for each in imported(*CUT).queries if each.member]
    assert (query.kind, query.at, query.end) == ("loose_end", (5.8, 0), "end")


def test_walls_meet_at_corners_and_a_lintel_rests_on_their_ends():
    walls = [wall((0, 0.1), (0, 3)), wall((0.1, 3), (5.9, 3)), wall((6, 3), (6, 0))]
    walls += [wall((0, 0), (2.2, 0)), wall((3.8, 0), (5.9, 0)), wall((1, 3), (4, 3))]
    found = imported(solid((2, 0), (4, 0), "B"), *walls, slab(box(0, 0, 6, 3)))
    assert not found.queries and len(found.floor.walls) == 5
    plan = take_down(found.floor)
    assert not plan.faults and len(plan.panels) == 1


def test_a_wall_is_left_out_where_a_beam_lies_along_it():
    found = imported(*span(), wall((-3, 0), (6, 0)))
    assert [(each.start_m, each.end_m) for each in found.floor.walls] == [((-3, 0), (0, 0))]
    assert kinds(found) == ["along_wall"]


def pieces(gap=0.0, **second):
    return line((0, 0), (3, 0), "B"), line((6, 0), (3 + gap, 0), **second)


@pytest.mark.parametrize(
    ("items", "count"),
    [
        (pieces(0.05), 1),
        (pieces(0.06), 2),
        (pieces(section="IPE 330"), 2),
        (pieces(material="S275"), 2),
        (pieces(releases=(False, True)), 2),
        (pieces(releases=(True, False)), 1),
        ((*pieces(), post((3, 0))), 2),
        ((*pieces(), post((3, 0), bottom=4, top=7)), 1),
        ((*pieces(), wall((3, -1), (3, 1))), 2),
        ((*pieces(), line((3, -1), (3, 1), section="IPE 200")), 3),
        ((*pieces(), line((3, 0), (3, 1))), 2),
        ((line((0, 0), (3, 0)), line((3, 0), (6, 0.2))), 2),
    ],
)
def test_like_pieces_in_line_are_joined_unless_something_is_there(items, count):
    assert len(imported(*items, analysis=True).floor.members) == count


def test_a_joined_member_keeps_its_pieces_in_order():
    first, second = pieces(0.02, name="Other")
    found = imported(second, first, analysis=True)
    (whole,) = found.floor.members
    ids = dict(zip((whole.start_m, whole.end_m), whole.origin.ids, strict=True))
    assert ids == {(0, 0): first.id, (6, 0): second.id}
    assert "across 20 mm" in report(found)["Joined"][0]


@pytest.mark.parametrize(
    ("section", "through", "tie"),
    [("IPE 270", "B", False), ("IPE 330", "X", False), ("HEB 300", "B", True), ("?", "B", True)],
)
def test_the_deeper_line_runs_through_and_a_tie_is_queried(section, through, tie):
    cross = line((3, -3), (3, 0), "X", section), line((3, 0), (3, 3), "Y", section)
    found = imported(*cross, *pieces(), analysis=True)
    assert [each.name for each in found.floor.members if len(each.origin.ids) == 2] == [through]
    assert ("tie" in kinds(found, "B"), "tie" in kinds(found, "X")) == (tie, tie)


@pytest.mark.parametrize(("top", "asked"), [(4.05, []), (3.95, []), (3.94, ["off_level"])])
def test_a_top_off_the_level_is_queried(top, asked):
    others = [solid((0, y), (6, y)) for y in (3, 6)]
    assert kinds(imported(*span(top=top), *others)) == asked


@pytest.mark.parametrize(
    ("item", "asked"),
    [
        (post((3, 0.15), bottom=4.13, top=7), ["loaded"]),
        (post((3, 0.16), bottom=4.13, top=7), []),
        (post((6, 0), bottom=4.2, top=7), []),
        (post((3, 0), bottom=4.4, top=7), []),
        (solid((3, 0.1), (3, 1.11), is_i=False), ["loaded"]),
        (solid((3, 0.1), (3, 1.1), is_i=False), []),
        (solid((3, 0.31), (3, 3), is_i=False), []),
        (solid((3, -2), (3, 2), top=4.3, steel=False), ["loaded"]),
        (solid((3, -2), (3, 2), top=4.45, steel=False), []),
        (solid((3, -2), (3, 2), top=4.6, depth=0.6), ["loaded"]),
        (solid((5.7, 0.1), (3, 1), is_i=False), []),
        (line((3, 0), (6, 3), axial_only=True), []),
        (bar((3, 0, 3.85), (6, 0, 0), axial_only=True), ["loaded"]),
        (wall((1, 0), (5, 0), bottom=4.13, top=7), ["loaded"]),
        (wall((1, 0), (5, 0), bottom=4.13, top=7, bearing=False), []),
        (wall((3, -1), (3, 1)), ["passes_over"]),
        (post((3, 0.15)), ["passes_over"]),
        (post((3, 0.16)), []),
        (solid((3, -2), (3, 2), depth=0.5, section="IPE 500"), ["crossing"]),
    ],
)
def test_what_bears_on_a_beam_or_stands_under_it_is_queried(item, asked):
    assert kinds(imported(*span(), item)) == asked


def test_a_column_that_is_passed_over_supports_the_beam():
    floor = imported(*span(), post((2, 0.1))).floor
    assert take_down(floor).members[0].spans_m == (2, 4)


def test_grades_and_oddities_are_queried():
    found = imported(*span(material="St 52", oddities=(Text("A haunch"),)))
    assert kinds(found) == ["grade", "oddity"] and member(found).queries[1] == "A haunch"


TWO = (solid((0, 0), (6, 0), "B"), solid((0, 3), (6, 3)))


def test_the_slab_at_the_level_gives_the_outline_and_voids():
    planks = slab(box(-0.3, -0.3, 3, 3.3), (box(1, 1, 2, 2),)), slab(box(3.02, -0.3, 6.3, 3.3))
    found = imported(*TWO, *planks, slab(box(-9, -9, 9, 9), bottom=0), slab(box(20, 0, 30, 9)))
    assert found.floor.outline_m == box(-0.3, -0.3, 6.3, 3.3) and not found.floor.queries
    assert [each.outline_m for each in found.floor.voids] == [box(1, 1, 2, 2)]


@pytest.mark.parametrize(("gap", "right"), [(0.55, 6), (0.65, 4)])
def test_a_slab_in_parts_is_queried(gap, right):
    floor = imported(*TWO, slab(box(0, 0, 4, 3)), slab(box(4 + gap, 0, 6, 3))).floor
    assert floor.outline_m == box(0, 0, right, 3) and "separate parts" in floor.queries[0]


@pytest.mark.parametrize(("half", "voids"), [(0.35, 0), (0.36, 1)])
def test_a_hole_that_only_lets_a_column_through_is_no_void(half, voids):
    found = imported(*span(), slab(box(-1, -1, 7, 1), (box(-half, -half, half, half),)))
    assert len(found.floor.voids) == voids
    assert ("let a column through" in str(report(found))) == (not voids)


def test_a_beam_outside_the_slab_is_queried():
    assert "outline" in kinds(imported(*TWO, slab(box(0, 1, 6, 3))))
    assert "outline" not in kinds(imported(*TWO, slab(box(0, 0.2, 6, 3))))


def test_with_no_slab_the_outline_is_the_hull_and_is_queried():
    found = imported(*TWO)
    assert found.floor.outline_m == box(0, 0, 6, 3) and kinds(found, None) == ["no_slab"]


@pytest.mark.parametrize(("length", "angle"), [(11.9, 90), (12.1, 30)])
def test_ribs_run_square_to_most_of_the_length(length, angle):
    skew = solid(
        (0, 9), (length * math.cos(2 * math.pi / 3), 9 + length * math.sin(2 * math.pi / 3))
    )
    assert imported(*TWO, skew).floor.deck_angle_deg == angle
