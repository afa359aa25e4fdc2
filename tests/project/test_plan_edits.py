import math

import pytest
from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.engine.inputs import Column, Floor, FloorLoad, GridLine, Member, Project
from cbeam_gui.engine.inputs.floor_validation import relation_problems, stored_problems
from cbeam_gui.engine.inputs.inheritance import member_inputs
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.shared import BeamInputs
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.plan_edits import (
    adding,
    bays,
    floors,
    grid,
    groups,
    loads,
    moving,
    names,
    points,
)
from cbeam_gui.project.regular_floor import RegularLayout, regular_floor

LAYOUT = RegularLayout(bays_x_m=(9.0, 9.0), bays_y_m=(6.0, 6.0), spacing_m=3.0, cladding_kn_m=4.0)
FLOOR = regular_floor(LAYOUT, cb.new_beam("B", "EN"))
"""P1 to P6, and then S1 to S14."""
HOLE = ((3.0, 1.0), (6.0, 1.0), (6.0, 3.0), (3.0, 3.0))
HEAVY = cb.rolled("IPE 600", "S355")


def sound(floor):
    assert not [*stored_problems(floor), *relation_problems(floor)]
    return floor


def index(floor, name):
    return [member.name for member in floor.members].index(name)


def ends(floor, name):
    member = floor.members[index(floor, name)]
    return member.start_m, member.end_m


def with_void():
    floor = adding.add_void(FLOOR, HOLE)
    return adding.add_load(floor, FloorLoad(action="superimposed", kn_m=2.0, along="V1"))


def with_heavy_primaries():
    number = [group.name for group in FLOOR.groups].index("Primary 9 m")
    return put(FLOOR, ("groups", number, "inputs"), BeamInputs({("section",): HEAVY})), number


def test_a_new_member_joins_the_group_of_the_one_most_like_it():
    floor = sound(adding.add_member(FLOOR, (1.5, 0), (1.5, 6), taken={"S15"}))
    assert (floor.members[-1].name, floor.members[-1].group) == ("S16", "Secondary 6 m")
    assert adding.added(FLOOR, floor) == [("members", 20)]


@pytest.mark.parametrize(("length", "joins"), [(7.7, True), (7.6, False)])
def test_a_much_shorter_member_takes_the_section_but_neither_group_nor_camber(length, joins):
    given = BeamInputs({("section",): HEAVY, ("construction", "camber_mm"): 20.0})
    floor = replace(FLOOR, groups=tuple(replace(each, inputs=given) for each in FLOOR.groups))
    floor = sound(adding.add_member(floor, (0, 3), (length, 3)))
    inputs = member_inputs(floor, floor.members[-1])
    assert (floor.members[-1].group is not None, inputs["section",]) == (joins, HEAVY)
    assert inputs["construction", "camber_mm"] == (20 if joins else 0)


def test_a_new_column_takes_the_name_of_its_grid_lines():
    floor = moving.delete(FLOOR, [("columns", 4)])
    assert adding.add_column(floor, (9.01, 6)).columns[-1].name == "B2"
    assert adding.add_column(floor, (4, 6)).columns[-1].name == "Col1"


@pytest.mark.parametrize(
    ("edit", "cause"),
    [
        (lambda: adding.add_member(FLOOR, (1, 1), (1, 1.01)), "same place"),
        (lambda: adding.add_wall(FLOOR, (0, 0), (math.nan, 0)), "must lie within"),
        (lambda: adding.add_void(FLOOR, HOLE[:2]), "three corners"),
        (lambda: adding.set_outline(FLOOR, [(n, n % 2) for n in range(2001)]), "2001 corners"),
        (lambda: adding.add_load(FLOOR, FloorLoad(action="imposed", kn_m2=-1.0)), "outside"),
        (lambda: names.rename(FLOOR, ("members", 0), "S1"), "already in use"),
        (lambda: names.rename(FLOOR, ("members", 0), "B1", {"B1"}), "already in use"),
        (lambda: names.rename(with_void(), ("voids", 0), "outline"), "already in use"),
        (lambda: names.rename(FLOOR, ("columns", 0), " "), "needs a value"),
        (lambda: grid.move_grid_line(FLOOR, 1, 18), "cannot reach or pass grid line C"),
        (lambda: groups.assign(FLOOR, [0], "X"), "no group called"),
        (lambda: bays.fill_bay(FLOOR, HOLE, spacing_m=3), "needs no beam"),
        (lambda: bays.fill_bay(FLOOR, HOLE, count=0), "from 1 to 29"),
        (lambda: floors.delete_floor(Project(floors=(FLOOR,)), 0), "at least one"),
    ],
)
def test_an_impossible_edit_is_refused_with_its_cause(edit, cause):
    with pytest.raises(InputError, match=cause):
        edit()


def test_corners_are_added_moved_and_removed():
    path = ("voids", 0)
    floor = points.add_corner(with_void(), path, 1, (4.5, 0.5))
    floor = points.remove_corner(points.move_corner(floor, path, 0, (3, 2)), path, 4)
    assert floor.voids[0].outline_m == ((3, 2), (4.5, 0.5), (6, 1), (6, 3))


def test_moving_takes_only_what_is_named():
    floor = moving.move(with_void(), [("members", 7), ("voids", 0)], (0.1, 0))
    assert ends(floor, "S2") == ((3.1, 0), (3.1, 6)) and ends(floor, "S3") == ends(FLOOR, "S3")
    assert floor.voids[0].outline_m[0] == (3.1, 1) and floor.loads[-1].along == "V1"


def test_references_among_copies_follow_the_copies():
    floor = put(with_void(), ("members", 7, "over"), ("P3",))
    chosen = [("members", 2), ("members", 7), ("voids", 0), ("loads", 3)]
    floor = sound(moving.copy(floor, chosen, (0, 20)))
    assert [(each.name, each.over) for each in floor.members[-2:]] == [("P7", ()), ("S15", ("P7",))]
    assert (floor.loads[-1].along, floor.voids[-1].outline_m[0]) == ("V2", (3, 21))


def test_deleting_loses_no_load_and_leaves_no_dangling_name():
    floor = put(with_void(), ("members", 7, "over"), ("P3",))
    floor = sound(moving.delete(floor, [("members", 2), ("voids", 0)]))
    assert floor.members[index(floor, "S2")].over == ()
    assert (floor.loads[-1].along, floor.loads[-1].path_m) == (None, (*HOLE, HOLE[0]))


def test_renaming_keeps_references():
    floor = put(with_void(), ("members", 7, "over"), ("P3",))
    for path, name in ((("members", 2), "Spine"), (("voids", 0), "Stair"), (("groups", 0), "Rim")):
        floor = sound(names.rename(floor, path, name))
    assert floor.members[7].over == ("Spine",)
    assert (floor.loads[-1].along, floor.members[0].group) == ("Stair", "Rim")


@pytest.mark.parametrize("turn", [0, 30, 90])
def test_a_bay_is_filled_square_to_its_ribs(turn):
    def turned(x, y):
        cos, sin = math.cos(math.radians(turn)), math.sin(math.radians(turn))
        return x * cos - y * sin, x * sin + y * cos

    ring = [turned(*corner) for corner in ((0, 0), (9, 0), (9, 9), (0, 6))]
    floor = Floor(name="F", code="EN", deck_angle_deg=turn)
    filled = bays.fill_bay(floor, ring, spacing_m=3.2)
    assert filled == bays.fill_bay(floor, ring, count=2)
    assert [member.name for member in filled.members] == ["S1", "S2"]
    for member, (x, top) in zip(filled.members, ((3, 7), (6, 8)), strict=True):
        found = sorted((member.start_m, member.end_m), key=lambda end: math.hypot(*end))
        assert max(map(math.dist, found, (turned(x, 0), turned(x, top)))) < 1e-5


@pytest.mark.parametrize(
    ("line", "to", "bays_x", "bays_y"),
    [(1, 7.5, (7.5, 10.5), (6, 6)), (2, 19.5, (9, 10.5), (6, 6)), (4, 7, (9, 9), (7, 5))],
)
def test_a_moved_grid_line_gives_the_floor_of_those_bays(line, to, bays_x, bays_y):
    moved = sound(grid.move_grid_line(FLOOR, line, to))
    xs = [sum(bays_x[:n]) + bays_x[n] * k / 3 for n in range(2) for k in range(3)] + [sum(bays_x)]
    assert [ends(moved, f"S{n}")[1] for n in range(1, 8)] == [(x, bays_y[0]) for x in xs]
    assert ends(moved, "P4") == ((bays_x[0], bays_y[0]), (sum(bays_x), bays_y[0]))
    assert moved.columns[4].at_m == (bays_x[0], bays_y[0])
    assert moved.outline_m[::2] == ((-0.3, -0.3), (sum(bays_x) + 0.3, sum(bays_y) + 0.3))


def test_a_void_follows_the_beams_that_trim_it_and_a_small_one_keeps_its_size():
    small = ((7.0, 1.0), (7.5, 1.0), (7.5, 1.5), (7.0, 1.5))
    moved = grid.move_grid_line(adding.add_void(with_void(), small), 1, 12)
    assert moved.voids[0].outline_m == ((4, 1), (8, 1), (8, 3), (4, 3))
    assert math.dist(*moved.voids[1].outline_m[:2]) == pytest.approx(0.5)


def test_an_end_stays_on_a_skew_bearer():
    floor = Floor(
        name="F",
        code="EN",
        grid=tuple(GridLine(name=name, x_m=x) for name, x in (("A", 0), ("B", 4), ("C", 8))),
        columns=(Column(name="A", at_m=(0, 6)), Column(name="C", at_m=(8, 10))),
        members=(
            Member(name="P", start_m=(0, 6), end_m=(8, 10)),
            Member(name="S", start_m=(4, 0), end_m=(4, 8)),
        ),
    )
    assert ends(grid.move_grid_line(floor, 1, 6), "S") == ((6, 0), (6, 9))


def test_a_skew_edge_bends_with_its_beams():
    posts = ((0, 0), (4, 3), (8, 6))
    floor = Floor(
        name="F",
        code="EN",
        grid=tuple(GridLine(name=str(x), x_m=x) for x, _ in posts),
        columns=tuple(Column(name=str(at), at_m=at) for at in posts),
        members=tuple(Member(name=str(n), start_m=posts[n], end_m=posts[n + 1]) for n in (0, 1)),
        outline_m=((-0.3, 0.4), (7.7, 6.4), (8, 0)),
    )
    moved = grid.move_grid_line(floor, 1, 2)
    assert moved.outline_m == ((-0.3, 0.4), (1.7, 3.4), (7.7, 6.4), (8, 0))


def test_a_line_that_nothing_stands_on_moves_alone():
    floor = adding.add_grid_line(FLOOR, x_m=24)
    assert grid.move_grid_line(floor, 6, 4) == put(floor, ("grid", 6, "x_m"), 4)


def test_leaving_a_group_changes_no_member():
    floor, number = with_heavy_primaries()
    for after in (groups.assign(floor, [2], None), moving.delete(floor, [("groups", number)])):
        assert sound(after).members[2].group is None and groups.altered(floor, after) == []
        assert member_inputs(after, after.members[2])["section",] == HEAVY


def test_a_new_group_has_the_section_of_its_first_member_and_says_whom_that_alters():
    floor, _ = with_heavy_primaries()
    after = sound(groups.make_group(floor, [2, 7]))
    assert member_inputs(after, after.members[7])["section",] == HEAVY
    assert groups.altered(floor, after) == ["S2"]


def test_a_duplicate_floor_has_names_of_its_own():
    floor = put(FLOOR, ("members", 7, "over"), ("P3",))
    job = floors.duplicate_floor(Project(beams=(cb.new_beam("P8"),), floors=(floor,)), 0)
    copy = sound(job.floors[1])
    assert copy.name == "Level 2"
    assert [member.name for member in copy.members[:3]] == ["P7", "P9", "P10"]
    assert copy.members[7].over == ("P10",)
    assert not list(relation_problems(copy, {"P8", *names.member_names(floor)}))
    with pytest.raises(InputError, match="already in use"):
        floors.rename_floor(job, 1, "Level 1")
    assert floors.delete_floor(job, 0).floors == (copy,)


def test_a_job_cannot_grow_past_its_limit_of_members():
    half = replace(FLOOR, members=FLOOR.members[:1] * 10_001)
    with pytest.raises(InputError, match="20002 members"):
        floors.duplicate_floor(Project(floors=(half,)), 0)


def test_a_load_that_takes_its_own_points_starts_where_it_acted():
    floor = sound(loads.set_place(loads.set_place(FLOOR, 1, loads.OWN_POINTS), 2, loads.OWN_POINTS))
    assert floor.loads[1].outline_m == FLOOR.outline_m
    assert floor.loads[2].path_m == (*FLOOR.outline_m, FLOOR.outline_m[0])
    assert loads.set_place(loads.set_place(floor, 1, None), 2, "outline") == FLOOR
