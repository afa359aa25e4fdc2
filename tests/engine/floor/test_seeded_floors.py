"""Seeded floors balance, and their results do not depend on how they are drawn or listed."""

from functools import cache

import pytest
from floors import mirrored, random_floor, reordered, shifted, turned

from cbeam_gui.engine.floor.checker import FloorChecker

SEEDS = range(6)


@cache
def checked(seed):
    return FloorChecker().check(random_floor(seed))


def figures(found):
    """Every ratio of every member, and what each column and wall takes, by name."""
    floor, totals = found.floor, found.totals
    ratios = {
        (each.beam.name, each.verdict, id): max(c.utilisation for c in each.checks if c.id == id)
        for each in found.results
        for id in {check.id for check in each.checks}
    }
    supports = zip((*floor.columns, *floor.walls), (*totals.columns, *totals.walls), strict=True)
    forces = {
        (item.name, action): force / 1e3
        for item, load in supports
        for action, force in (load.forces.items() if load else ())
    }
    return ratios | forces


@pytest.mark.parametrize("seed", SEEDS)
def test_a_seeded_floor_balances(seed):
    totals = checked(seed).totals
    for action, applied in totals.applied.items():
        passed_on = applied + totals.surplus[action]
        assert totals.reactions[action] == pytest.approx(passed_on, rel=2e-5)
        assert -1e-6 * applied <= totals.surplus[action] < applied / 2


@pytest.mark.parametrize("change", [turned, mirrored, shifted, reordered])
@pytest.mark.parametrize("seed", SEEDS)
def test_a_floor_gives_the_same_results_however_it_is_drawn(seed, change):
    found, redrawn = checked(seed), FloorChecker().check(change(random_floor(seed)))
    assert redrawn.verdict is found.verdict
    assert figures(redrawn) == pytest.approx(figures(found), rel=2e-3, abs=1e-3)
