"""Whole floors: the samples, balance, symmetry, a take-down by brute force, and the plan's key."""

import json
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
import shapely
from floors import mirrored, plan_of, random_floor, reordered, shifted, turned
from msgspec.structs import astuple, replace
from plans import bay, box, found, line, moment, shares
from pytest import approx
from sampled_floor import SampledFloor, wall_maze

from cbeam_gui.engine.inputs.in_plan import Share
from cbeam_gui.engine.plan.carried import bay_at, carried_slab, load_path
from cbeam_gui.engine.plan.key import plan_key
from cbeam_gui.engine.plan.take_down import take_down
from cbeam_gui.project.reader import read_project

ROOT = Path(__file__).parents[3]
CASES = ROOT / "tests" / "data" / "cases" / "floor"


def sample(name):
    return read_project((CASES / f"{name}.cbeam").read_bytes()).floors[0]


def placed(floor):
    """The slab, as None, and the loads with a place of their own."""
    return [None, *(n for n, load in enumerate(floor.loads) if not load.whole_slab)]


@pytest.mark.parametrize("name", sorted(path.stem for path in CASES.glob("*.cbeam")))
def test_the_samples_plan_figures(name):
    floor = sample(name)
    expected = json.loads((CASES / f"{name}.expected.json").read_text("utf-8"))
    members = found(floor)
    for member, figures in expected["beams"].items():
        own = members[member]
        derived = {
            "plan.tributary_m2": own.tributary_m2,
            "plan.load_width_m": own.load_width_m,
            "plan.left.distance_m": own.left.side.distance_m,
            "plan.right.distance_m": own.right.side.distance_m,
            **{f"plan.restraints_m.{n}": at for n, at in enumerate(own.restraints_m)},
        }
        for key, value in figures["calculated"].items():
            if key.startswith("plan.") and key.split(".")[1] not in ("vibration", "alpha_A"):
                assert derived[key] == approx(value, rel=2e-4), (member, key)


def assert_balanced(floor, down):
    assert not down.faults
    for load in placed(floor):
        total = sum(each.total - each.excess for each in shares(down, load).values())
        assert total == approx(down.area_m2 if load is None else down.extents[load], rel=1e-5)


def figures(floor, down, swap=False):
    """Numbers that do not depend on where the plan lies, or on the order of its lists."""
    numbers = []
    for _, m in sorted(zip((each.name for each in floor.members), down.members, strict=True)):
        length = m.cantilever_left_m + sum(m.spans_m) + m.cantilever_right_m
        numbers += [*m.spans_m, m.tributary_m2, *m.restraints_m, m.deck_restrains]
        numbers += [m.trough_angle_deg or 0, *(each or 0 for each in m.extent or ())]
        for look in (m.right, m.left) if swap else (m.left, m.right):
            numbers += [look.side.share_m, look.side.distance_m, look.spacing_m or 0]
        taken = [m.taken.slab, *(share for _, share in m.taken.loads)]
        numbers += [sum(moment(each, length, t * length) for each in taken) for t in (0.3, 0.5)]
    return numbers


@pytest.mark.parametrize("seed", range(12))
def test_seeded_floors_balance_wherever_they_lie(seed):
    floor = random_floor(seed)
    down = take_down(floor)
    assert_balanced(floor, down)
    expected = approx(figures(floor, down), rel=5e-4, abs=1e-5)
    for other, swap in (
        (shifted(turned(floor, 29 * seed)), False),
        (reordered(mirrored(floor)), True),
    ):
        moved = take_down(other)
        assert_balanced(other, moved)
        assert figures(other, moved, swap) == expected


@pytest.mark.parametrize("name", ["three-by-two", "voids", "mixed-loads", "cantilever"])
def test_shares_are_exactly_equal_wherever_the_plan_lies(name):
    def exact(floor):
        return [(m.taken, m.spans_m, m.tributary_m2, m.extent) for m in take_down(floor).members]

    floor = sample(name)
    assert exact(floor) == exact(shifted(turned(floor))) == exact(mirrored(turned(floor, 200)))


def test_members_in_like_places_are_equal():
    members = take_down(shifted(turned(sample("three-by-two")))).members
    assert len({(m.taken, m.tributary_m2, m.left.side, m.right.side) for m in members}) == 6


def assert_as_sampled(floor, down, step):
    sampled = SampledFloor(floor)
    for load in placed(floor):
        rows = sampled.landings(None if load is None else floor.loads[load], step)
        taken = shares(down, load)
        for n, length in enumerate(sampled.lengths):
            _, places, forces = rows[rows[:, 0] == n].T
            expected = (forces * np.minimum(places, length - places)).sum() / 2
            derived = moment(taken.get(n, Share()), length, length / 2)
            assert derived == approx(expected, rel=0.015, abs=0.01 * length), (load, n)
    for n, m in enumerate(down.members):
        ends = m.cantilever_left_m or m.spans_m[0], m.cantilever_right_m or m.spans_m[-1]
        for side, look in ((1, m.left), (-1, m.right)):
            assert look.side.share_m == approx(max(sampled.side(n, side, *ends), 0.02), abs=0.005)


@pytest.mark.parametrize("seed", range(5))
def test_seeded_floors_against_brute_force(seed):
    floor = random_floor(seed, (2, 1))
    assert_as_sampled(floor, take_down(floor), 0.06)


@pytest.mark.parametrize("seed", range(16))
def test_awkward_walls_against_brute_force(seed):
    floor = plan_of(**wall_maze(seed))
    if any(each.problem.path[0] == "loads" for each in take_down(floor).faults):
        floor = replace(floor, loads=floor.loads[:1])
    down = take_down(floor)
    farthest = SampledFloor(floor).farthest_overhang(0.04)
    if down.faults:
        assert farthest > 0.95
    else:
        assert farthest <= 1
        assert_balanced(floor, down)
        assert_as_sampled(floor, down, 0.03)


def test_progress_rises_and_can_cancel():
    told = []
    take_down(sample("mixed-loads"), lambda done, total: told.append(done / total))
    assert told == sorted(told) and (told[0], told[-1]) == (0, 1)

    def cancel(done, total):
        if done:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        take_down(bay(), cancel)


def test_the_key_holds_the_plan_and_not_the_sizes():
    floor = sample("mixed-loads")
    first, *others = floor.members
    sizes = {"kn": 1.0}, {"label": "Piano"}, {"at_m": (7.0, 3.0)}
    heavier, renamed, moved = (
        replace(floor, loads=(*floor.loads[:-1], replace(floor.loads[-1], **each)))
        for each in sizes
    )
    same = [heavier, replace(floor, groups=(), members=(replace(first, group=None), *others))]
    assert {plan_key(each) for each in same} == {plan_key(floor)}
    assert all(astuple(take_down(each)) == astuple(take_down(floor)) for each in same)
    changes = {"end_m": (9.0, 0.01)}, {"cantilever": "end"}, {"over": ("S1",)}, {"name": "X"}
    different = [
        floor,
        renamed,
        moved,
        replace(floor, deck_angle_deg=1.0),
        replace(floor, walls=()),
    ]
    different += [replace(floor, members=(replace(first, **each), *others)) for each in changes]
    assert len({plan_key(each) for each in different}) == len(different)


def test_shapely_is_imported_only_to_take_a_floor_down():
    modules = ", ".join(f"cbeam_gui.engine.plan.{name}" for name in ("take_down", "key", "carried"))
    code = f"import sys, {modules}; sys.exit('shapely' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], cwd=ROOT, check=False).returncode == 0


def test_the_slab_that_a_member_carries():
    floor = bay()
    down = take_down(floor)

    def shaded(member):
        return shapely.union_all([shapely.Polygon(*r) for r in carried_slab(floor, down, member)])

    primary = shapely.Polygon(box(1.5, 0, 7.5, 3)) | shapely.Polygon(box(0, -0.3, 9, 0))
    assert (shaded(0) ^ primary).area < 1e-3
    assert (shaded(3) ^ shapely.Polygon(box(1.5, 0, 4.5, 6))).area < 1e-3


@pytest.mark.parametrize("name", ["three-by-two", "cantilever", "two-directions"])
def test_on_a_regular_floor_the_shading_is_the_tributary_area(name):
    floor = shifted(turned(sample(name)))
    down = take_down(floor)
    for n, member in list(enumerate(down.members))[:9]:
        area = sum(shapely.Polygon(*each).area for each in carried_slab(floor, down, n))
        assert area == approx(member.tributary_m2, rel=1e-3)


def test_the_load_path_runs_to_the_columns_once():
    path = load_path(take_down(bay(line("T", (3, 2), (6, 2)))), 6)
    assert [each.at for each in path[:6]] == [(3, 2), (6, 2), (3, 0), (3, 6), (6, 0), (6, 6)]
    assert sorted(each.on for each in path[6:]) == [("columns", n) for n in range(4)]


def test_a_bay_is_found_on_an_unfinished_plan():
    floor = bay(line("S2", (3, 0), (3, 5.99)), line("S3", (6, 0), (6, 5)), outline_m=[])
    assert set(bay_at(floor, (1, 1)).outline) == set(box(0, 0, 3, 6))
    assert set(bay_at(floor, (4, 1)).outline) == set(box(3, 0, 9, 6))
    assert bay_at(floor, (-1, 1)) is bay_at(plan_of(), (0, 0)) is None
    assert carried_slab(floor, take_down(floor), 0) == load_path(take_down(floor), 0) == ()
