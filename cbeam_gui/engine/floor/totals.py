"""A floor's balance: the loads on its plan, and what its columns and walls take. In newtons."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..analysis.actions import Action
from ..annexes.table import annex_of
from ..calculation.result import Result
from ..inputs import Beam, Floor
from ..inputs.inheritance import unplaced_beam
from ..mechanics.frame import Array
from ..mechanics.steel import GRAVITY
from ..plan.records import TakeDown, Taken
from ..stages.entered_loads import ACTIONS
from ..stages.loads import Loading, floor_weights
from ..working.text import Notation, Text
from .members import plan_load
from .results import FloorResult, FloorTotals, Forces, LoadOnPlan, SupportLoad

_ACTIONS = tuple(Action)
_UPLIFT, _DESIGN = len(_ACTIONS), len(_ACTIONS) + 1


class _Passed(NamedTuple):
    """What one member passes on: a row for each support, by action, with uplift and design."""

    rows: Array
    surplus: Array


def floor_totals(found: FloorResult) -> FloorTotals:
    """The totals of a floor in which every member has a result."""
    floor, take_down, results = found.floor, found.take_down, found.results
    counts = Counter(found.twins)
    distinct = [(results[n], count) for n, count in counts.items()]
    steel_kg = sum(n * each.layout.steel.kg_per_m * each.beam.length_m for each, n in distinct)
    slab = unplaced_beam(floor.inputs, floor.code)
    loads = tuple(_placed_loads(floor, take_down, slab, steel_kg, distinct))
    applied = np.zeros(len(_ACTIONS))
    for load in loads:
        applied[load.action] += load.force
    passed = {n: _passed(results[n]) for n in counts}
    direct = _DirectLoads(floor, slab)
    below = (*take_down.columns, *take_down.walls)
    taken = np.array([direct.row(each) for each in below])
    first = {"columns": 0, "walls": len(floor.columns)}
    for framed, twin in zip(take_down.members, found.twins, strict=True):
        for bearing, row in zip(framed.bearings, passed[twin].rows, strict=True):
            if bearing.on.kind != "members":
                taken[first[bearing.on.kind] + bearing.on.number] += row
    surplus = np.zeros(len(_ACTIONS))
    for n, count in counts.items():
        surplus += count * passed[n].surplus
    for each in (*(framed.taken for framed in take_down.members), *below):
        if each.slab.excess or each.loads:
            surplus += direct.excess(each)
    supports = [_support_load(row) for row in taken.tolist()]
    known = not np.isnan(surplus).any()
    return FloorTotals(
        take_down.area_m2,
        steel_kg,
        sum(count * each.layout.stud_count for each, count in distinct),
        max((panel.deck_span_m for panel in take_down.panels), default=0.0),
        tuple(supports[: len(floor.columns)]),
        tuple(supports[len(floor.columns) :]),
        _forces(applied.tolist()),
        _forces(surplus.tolist()) if known else None,
        _forces(taken.sum(axis=0).tolist()) if known else None,
        loads,
    )


def _forces(row: Sequence[float]) -> Forces:
    return dict(zip(_ACTIONS, row, strict=False))


def _support_load(row: Sequence[float]) -> SupportLoad | None:
    if np.isnan(row[0]):
        return None
    return SupportLoad(_forces(row), row[_UPLIFT], row[_DESIGN])


def reactions_known(result: Result) -> bool:
    """Whether a member's reactions are all that it will put on its supports."""
    return bool(result.reactions) and not result.reactions[0].provisional


def _passed(result: Result) -> _Passed:
    """As through a link: the greatest of any pattern, and no relief. NaN where it is not known.

    A simple span is given no surplus, so that any load that it loses breaks the balance.
    """
    if not reactions_known(result):
        rows = np.full((len(result.beam.spans_m) + 1, _DESIGN + 1), np.nan)
        return _Passed(rows, rows[0, :_UPLIFT])
    rows = np.array(
        [
            [*[max(each.forces[action], 0.0) for action in _ACTIONS], each.uplift, each.design]
            for each in result.reactions
        ]
    )
    if result.beam.simple:
        return _Passed(rows, np.zeros(len(_ACTIONS)))
    carried = result.stages[Loading].totals
    return _Passed(rows, rows[:, :_UPLIFT].sum(axis=0) - [carried[each] for each in _ACTIONS])


def _placed_loads(
    floor: Floor,
    take_down: TakeDown,
    slab: Beam,
    steel_kg: float,
    distinct: Sequence[tuple[Result, int]],
) -> Iterator[LoadOnPlan]:
    """The loads as the plan measures them, and not as the members' shares add up."""
    if slab.options.auto_self_weight:
        yield LoadOnPlan(Action.SELF_WEIGHT, Text("Steel beams"), GRAVITY / 1e3, "kn_kg", steel_kg)
    for action, label, size in _slab_loads(slab):
        yield LoadOnPlan(action, label, size, "kn_m2", take_down.area_m2)
    for action in (Action.DRY_SLAB, Action.WET_CONCRETE):
        loadings = ((each.stages.get(Loading), count) for each, count in distinct)
        if ponding := sum(count * each.ponding.get(action, 0) for each, count in loadings if each):
            yield LoadOnPlan(action, Text("Ponding"), ponding / 1e3, "kn", 1.0)
    for load, extent in zip(floor.loads, take_down.extents, strict=True):
        given, label = plan_load(load, Taken().slab), Notation("{label}", label=load.label)
        yield LoadOnPlan(ACTIONS[load.action], label, given.size, given.kind, extent)


def _slab_loads(slab: Beam) -> list[tuple[Action, Text, float]]:
    """The area loads that every part of the slab has, in kN/m²."""
    labels = {
        Action.SELF_WEIGHT: Text("Deck"),
        Action.DRY_SLAB: Text("Slab"),
        Action.WET_CONCRETE: Text("Slab"),
        Action.CONSTRUCTION: Text("People and small equipment"),
    }
    return [(action, labels[action], size) for action, size in floor_weights(slab).items() if size]


class _DirectLoads:
    """What a bearer takes straight from the slab and from the loads on it."""

    def __init__(self, floor: Floor, slab: Beam) -> None:
        self._on_slab = np.zeros(len(_ACTIONS))
        for action, _, size in _slab_loads(slab):
            self._on_slab[action] += 1e3 * size
        self._loads = [plan_load(load, Taken().slab) for load in floor.loads]
        for load in self._loads:
            self._on_slab[ACTIONS[load.action]] += 1e3 * load.size * load.whole_slab
        annex, given = annex_of(slab), slab.options.factors
        g, q = given.gamma_G or annex.gamma_G, given.gamma_Q or annex.gamma_Q
        wet = q if slab.options.wet_concrete == "variable" else g
        self._combinations = np.array([[g, g, 0, 0, g, q], [g, 0, wet, q, 0, 0]])

    def row(self, taken: Taken) -> Array:
        """By action, with no uplift, and the design force by expression 6.10."""
        row = np.zeros(_DESIGN + 1)
        if taken.loads or taken.slab.pieces or taken.slab.points:
            row[:_UPLIFT] = forces = self._sum(taken, "total")
            row[_DESIGN] = (self._combinations @ forces).max()
        return row

    def excess(self, taken: Taken) -> Array:
        """What the lever of a wide overhang adds."""
        return self._sum(taken, "excess")

    def _sum(self, taken: Taken, part: str) -> Array:
        forces: Array = self._on_slab * getattr(taken.slab, part)
        for index, share in taken.loads:
            load = self._loads[index]
            forces[ACTIONS[load.action]] += 1e3 * load.size * getattr(share, part)
        return forces
