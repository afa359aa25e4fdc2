"""What members bear on, and the framing that is refused."""

from pathlib import Path

import pytest
from floors import plan_of, shifted
from plans import bay, box, column, found, line, messages, void
from pytest import approx

from cbeam_gui.engine.plan.take_down import take_down
from cbeam_gui.project.reader import read_project

REFUSED = Path(__file__).parents[2] / "data" / "floor-refused"


def bears_on(floor, name):
    on = (each.on for each in found(floor)[name].bearings)
    return [getattr(floor, kind)[number].name for kind, number in on]


@pytest.mark.parametrize("off", [-0.02, -0.015, 0.015, 0.02])
def test_an_end_that_touches_moves_onto_its_support(off):
    exact, near = found(bay()), found(bay(line("S2", (3, 0), (3, 6 + off))))
    assert near["S2"].end == (3, 6)
    assert near == exact


@pytest.mark.parametrize("off", [-0.021, 0.021, 0.3])
def test_an_end_that_misses_bears_on_nothing_and_that_is_its_only_fault(off):
    (fault,) = take_down(bay(line("S2", (3, 0), (3, 6 + off)))).faults
    assert "“S2” bears on nothing" in str(fault.problem.cause)
    assert (fault.problem.path, fault.at) == (("members", 3, "end_m"), (3, 6 + off))


def test_carriers_move_first():
    floor = bay(line("P2", (0, 6.015), (9, 6.015)), line("S2", (3, 0), (3, 6.03)))
    assert found(floor)["S2"].spans_m == (6,)


def test_a_column_comes_before_a_wall_and_a_wall_before_a_member():
    wall = line("W", (3, 6), (3, 8))
    assert bears_on(bay(), "S2") == ["P1", "P2"]
    assert bears_on(bay(walls=[wall]), "S2") == ["P1", "W"]
    both = bay(walls=[wall], columns=[column("K", 3, 6)])
    assert bears_on(both, "S2") == ["P1", "K"]
    assert bears_on(both, "P2") == ["C4", "K", "C3"]
    assert found(both)["P2"].spans_m == (3, 6)


def test_a_member_is_continuous_over_a_wall_that_it_crosses():
    floor = bay(walls=[line("W", (2, 2), (4, 2))])
    member = found(floor)["S2"]
    assert member.spans_m == (2, 4)
    assert member.bearings[1] == (("walls", 0), (3, 2), 1)


@pytest.mark.parametrize(("off", "spans"), [(0.02, (2, 4)), (0.021, (6,))])
def test_a_member_is_continuous_over_a_column_that_it_touches(off, spans):
    assert found(bay(columns=[column("K", 3 + off, 2)]))["S2"].spans_m == spans


def test_of_several_members_an_end_takes_the_one_that_carries_the_others():
    through = line("A", (0, 3), (6, 3), over=["S2"])
    floor = bay(through, line("B", (3, 3), (6, 5)))
    assert bears_on(floor, "B") == ["S2", "S3"]
    assert bears_on(floor, "A") == ["S1", "S2", "S3"]
    order = take_down(floor).order
    assert order.index(6) < order.index(3) < order.index(0)


def test_members_that_overshoot_from_both_sides_bear_on_the_one_between():
    floor = bay(line("A", (0, 3), (3.015, 3)), line("B", (2.985, 3), (6, 3)))
    assert (bears_on(floor, "A"), bears_on(floor, "B")) == (["S1", "S2"], ["S2", "S3"])


def cantilevers(*more, reach=2):
    arms = [
        line(name, (x, 0), (x, 6 + reach), cantilever="end", over=["P2"])
        for name, x in (("S2", 3), ("S3", 6))
    ]
    return bay(*arms, *more)


def test_a_free_end_carries_a_member():
    members = found(cantilevers(line("T", (3, 8), (6, 8))))
    assert (members["S2"].spans_m, members["S2"].cantilever_right_m) == ((6,), 2)
    assert members["S2"].carries == ((6, 0, 8),)


def test_a_free_end_carries_a_member_that_runs_over_it():
    fascia = line("T", (2, 8), (7, 8), cantilever="both", over=["S2", "S3"])
    member = found(cantilevers(fascia))["T"]
    assert (member.cantilever_left_m, member.spans_m, member.cantilever_right_m) == (1, (3,), 1)


def strip(*places, **more):
    """One member, over columns."""
    return plan_of(
        outline_m=box(0, -0.3, places[-1], 0.3),
        columns=[column(f"C{x}", x, 0) for x in places],
        members=[line("B", (0, 0), (places[-1], 0), **more)],
    )


@pytest.mark.parametrize(
    ("good", "bad", "words"),
    [
        (strip(0, 0.5), strip(0, 0.49), "span of 0.49 m"),
        (strip(0, 40), strip(0, 40.01), "span of 40.01 m"),
        (strip(*range(6)), strip(*range(7)), "6 spans"),
        (strip(0.1, 5, cantilever="start"), strip(0.09, 5, cantilever="start"), "of 0.09 m"),
        (strip(15, 25, cantilever="start"), strip(15.1, 25, cantilever="start"), "of 15.1 m"),
    ],
)
def test_a_member_keeps_to_what_a_beam_allows(good, bad, words):
    assert messages(good) == []
    (message,) = messages(bad)
    assert words in message and "“B”" in message


BOW_TIE = [(0, 0), (9, 6), (9, 0), (0, 6)]


@pytest.mark.parametrize(
    ("floor", "path", "words"),
    [
        (bay(line("X", (3, 3), (4, 3), cantilever="end")), "members[6]", "fewer than two"),
        (bay(line("S2", (3, 0), (3, 6), cantilever="end")), "members[3].cantilever", "“P2”"),
        (bay(line("S1", (0, 0), (0, 6), cantilever="start")), "members[2].cantilever", "“C1”"),
        (bay(line("S2", (3, 0), (3, 6), over=["S3"])), "members[3].over[0]", "not meet"),
        (bay(line("X", (3, 6), (3, 0))), "members[6]", "“S2” and “X” overlap"),
        (bay(line("X", (3.01, 1), (3.01, 4))), "members[6]", "“S2” and “X” overlap"),
        (bay(walls=[line("W", (0, -1), (0, 2))]), "walls[0]", "“S1” and “W” overlap"),
        (bay(columns=[column("K", 0.02, 0)]), "columns[4]", "“C1” and “K” overlap"),
        (bay(columns=[column("K", 0, 0)]), "columns[4]", "“C1” and “K” overlap"),
        (bay(line("X", (0, 3), (6, 3))), "members[6]", "“S2” and “X” cross at x = 3 m, y = 3 m"),
        (bay(line("X", (1, 1), (1, 1.01))), "members[6]", "no length"),
        (bay(walls=[line("W", (1, 1), (1, 1))]), "walls[0]", "no length"),
        (bay(outline_m=[]), "outline_m", "three corners"),
        (bay(outline_m=[(0, 0), (1, 1), (2, 2)]), "outline_m", "no area"),
        (bay(outline_m=BOW_TIE), "outline_m", "crosses itself at x = 4.5 m, y = 3 m"),
        (bay(voids=[void(BOW_TIE)]), "voids[0].outline_m", "“V” crosses itself"),
        (bay(voids=[void(box(20, 0, 22, 2))]), "voids[0].outline_m", "“V” is off the slab"),
        (bay(voids=[void(box(-1, -1, 10, 7))]), "voids", "no slab"),
        (bay(deck_areas=[{"outline_m": BOW_TIE, "deck_angle_deg": 9}]), "deck_areas[0]", "itself"),
        (bay(loads=[{"kn_m2": 1, "outline_m": BOW_TIE}]), "loads[0].outline_m", "load 1 crosses"),
        (bay(loads=[{"kn_m": 1, "path_m": [(1, 1), (1, 1)]}]), "loads[0].path_m", "no length"),
        (plan_of(outline_m=box(0, 0, 5, 5)), "outline_m", "unsupported"),
    ],
)
def test_one_mistake_gives_one_fault_with_its_place(floor, path, words):
    down = take_down(floor)
    (fault,) = down.faults
    assert str(fault.problem.message).startswith(path)
    assert words in str(fault.problem.message)
    assert fault.at is not None or not floor.outline_m
    assert (down.members, down.panels, down.area_m2) == ((), (), 0)


def test_members_may_cross_on_a_column():
    members = found(bay(line("X", (0, 3), (6, 3)), columns=[column("K", 3, 3)]))
    assert members["X"].spans_m == members["S2"].spans_m == (3, 3)


def test_two_members_over_each_other_are_a_loop():
    floor = bay(line("X", (0, 3), (6, 3), over=["S2"]), line("S2", (3, 0), (3, 6), over=["X"]))
    (fault,) = take_down(floor).faults
    assert str(fault.problem.cause).endswith("loop: S2, X")
    assert (fault.at, fault.also) == ((3, 3), (("members", 6),))


def test_separate_mistakes_are_listed_together():
    short = line("S3", (6, 0), (6, 5))
    floor = bay(short, line("X", (0, 3), (6, 3)), loads=[{"kn": 1, "at_m": (20, 0)}])
    assert len(listed := messages(floor)) == 3
    assert all(word in " ".join(listed) for word in ("cross", "nothing", "off the slab"))


def test_a_fault_is_placed_on_a_national_grid():
    (fault,) = take_down(shifted(bay(line("X", (0, 3), (6, 3))), 2600000.25, 1200000.5)).faults
    assert fault.at == approx((2600003.25, 1200003.5), abs=1e-6)
    assert "x = 2600003.25 m, y = 1200003.5 m" in str(fault.problem.cause)


@pytest.mark.parametrize(
    ("file", "words"),
    [
        ("end-on-nothing", ("nothing", "S2")),
        ("loop", ("loop", "R1", "R2", "R3", "R4")),
        ("crossing", ("cross", "T1", "S2")),
        ("untrimmed-void", ("unsupported", "Stair")),
        ("load-off-slab", ("off the slab", "Cladding")),
    ],
)
def test_the_refused_samples(file, words):
    (message,) = messages(read_project((REFUSED / f"{file}.json").read_bytes()).floors[0])
    assert all(word in message for word in words)
