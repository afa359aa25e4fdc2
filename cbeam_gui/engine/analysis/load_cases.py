"""The named load cases, on the bare steel and on the finished beam."""

from collections.abc import Mapping, Sequence
from enum import IntEnum, StrEnum, auto
from functools import cache

import numpy as np

from ..geometry.layout import BeamGeometry
from ..mechanics.frame import Array, Response, solve
from ..mechanics.steel import E_A
from ..standards.en1991_1_6_2005 import WORKING_AREA_SIDE
from ..standards.en1994_1_1_2004.service import VIBRATING_SHARE
from ..working.record import Record
from .actions import OWN_WEIGHT, WEIGHTS, Action, AppliedLoad
from .mesh import LoadTables, Mesh

_PATCH_STEP = 250.0

MASS = np.array([1.0, 1.0, 0.0, 0.0, 1.0, VIBRATING_SHARE])
"""The share of each action that vibrates."""


class LoadCase(StrEnum):
    """A load case, or a family of them such as one for each bay."""

    SELF_WEIGHT = auto()
    DRY_SLAB = auto()
    OWN_WEIGHT = auto()
    """The last two. On the finished beam they are what reaches it when any props are struck."""

    WET_CONCRETE = auto()
    CONSTRUCTION = auto()
    WORKING_AREA = auto()
    """Its extra load, in each place where it is tried."""
    KEPT_WEIGHT = auto()
    """The own weight that stays on the bare steel: without what other beams' props hold."""

    SUPERIMPOSED = auto()
    PERMANENT = auto()
    """Own weight and superimposed load."""
    SHRINKAGE = auto()
    VIBRATING = auto()
    """The weight that vibrates, with neighbouring bays loaded in opposite directions."""
    STRUCK = auto()
    """The own weight as it first acts, before creep."""
    IMPOSED = auto()
    IMPOSED_LONG_TERM = auto()

    # The slip rule needs the same loads on the steel alone.
    PERMANENT_ON_STEEL = auto()
    STRUCK_ON_STEEL = auto()
    IMPOSED_ON_STEEL = auto()


class Stiffness(IntEnum):
    """The stiffnesses of the finished beam."""

    SHORT_TERM = 0
    LONG_TERM = auto()
    SHRINKAGE = auto()
    DYNAMIC = auto()
    STRUCK = auto()
    STEEL = auto()


_ONCE = {
    LoadCase.SELF_WEIGHT: Stiffness.LONG_TERM,
    LoadCase.DRY_SLAB: Stiffness.LONG_TERM,
    LoadCase.SUPERIMPOSED: Stiffness.LONG_TERM,
    LoadCase.SHRINKAGE: Stiffness.SHRINKAGE,
    LoadCase.VIBRATING: Stiffness.DYNAMIC,
    LoadCase.PERMANENT_ON_STEEL: Stiffness.STEEL,
    LoadCase.STRUCK: Stiffness.STRUCK,
    LoadCase.STRUCK_ON_STEEL: Stiffness.STEEL,
}
_BY_BAY = {
    LoadCase.IMPOSED: Stiffness.SHORT_TERM,
    LoadCase.IMPOSED_LONG_TERM: Stiffness.LONG_TERM,
    LoadCase.IMPOSED_ON_STEEL: Stiffness.STEEL,
}


class SolvedCases(Record, frozen=True):
    """Load cases that were solved together, with the rows that each has in every array.

    ``held`` is the stations of the supports and any props.
    """

    rows: Mapping[LoadCase, slice]
    line: Array
    point: Array
    tilt: Array
    response: Response
    held: list[int]
    EI: Array | float

    def total(self, values: Array, case: LoadCase) -> Array:
        """The sum of a case's rows."""
        rows = self.rows[case]
        found: Array = values[rows.start] if rows.stop - rows.start == 1 else values[rows].sum(0)
        return found

    def deflection(self, case: LoadCase) -> Array:
        return self.total(self.response.deflection, case)

    def moment(self, case: LoadCase) -> Array:
        return self.total(self.response.moment, case)

    def reactions(self, case: LoadCase) -> Array:
        return self.total(self.response.reactions, case)


def _rows(counts: Mapping[LoadCase, int]) -> dict[LoadCase, slice]:
    rows, start = {}, 0
    for case, count in counts.items():
        rows[case] = slice(start, start := start + count)
    rows[LoadCase.OWN_WEIGHT] = slice(
        rows[LoadCase.SELF_WEIGHT].start, rows[LoadCase.DRY_SLAB].stop
    )
    return rows


def patch_starts(layout: BeamGeometry) -> list[float]:
    """Where the working area is tried: from each segment's middle outward, and at its ends."""
    half, last = WORKING_AREA_SIDE / 2, max(0.0, layout.length - WORKING_AREA_SIDE)
    centres = set()
    for start, end, _ in layout.segments:
        step = max(_PATCH_STEP, (end - start) / 40)
        reach = int((end - start) / 2 / step)
        centres |= {(start + end) / 2 + n * step for n in range(-reach, reach + 1)}
        centres |= {start + half, end - half}
    return sorted({min(last, max(0.0, centre - half)) for centre in centres})


@cache
def _bare_rows(bays: int, patches: int, kept_apart: bool) -> Mapping[LoadCase, slice]:
    rows = _rows(
        {
            LoadCase.SELF_WEIGHT: 1,
            LoadCase.DRY_SLAB: 1,
            LoadCase.WET_CONCRETE: bays,
            LoadCase.CONSTRUCTION: bays,
            LoadCase.WORKING_AREA: patches,
            LoadCase.KEPT_WEIGHT: len(OWN_WEIGHT),
        }
    )
    return rows if kept_apart else rows | {LoadCase.KEPT_WEIGHT: rows[LoadCase.OWN_WEIGHT]}


def bare_steel_cases(
    layout: BeamGeometry,
    mesh: Mesh,
    loads: LoadTables,
    props: Sequence[float] = (),
    patch: float = 0.0,
    later: Array | None = None,
) -> SolvedCases:
    """The cases of the steel on its supports and props.

    ``patch`` is the working area's extra line load, and ``later`` the point loads of own weight
    that other beams' props hold.
    """
    held = [mesh.index(x) for x in sorted((*layout.supports, *props))]
    if layout.simple and not props:  # one bay, whose rows are those of the actions
        count, (lines, points, tilts) = 1, ([table[: Action.CONSTRUCTION + 1]] for table in loads)
    else:
        masks = mesh.bays(held)
        count = len(masks[0])
        lines, points, tilts = (
            [table[WEIGHTS], bays * table[Action.WET_CONCRETE], bays * table[Action.CONSTRUCTION]]
            for table, bays in zip(loads, masks, strict=True)
        )
    starts = patch_starts(layout) if patch else []
    if starts:
        lines.append(np.array([patch * mesh.patch(x, x + WORKING_AREA_SIDE) for x in starts]))
        points.append(np.zeros((len(starts), len(mesh.x))))
        tilts.append(np.zeros((len(starts), len(mesh.h))))
    if later is not None:
        lines.append(loads.line[WEIGHTS])
        points.append(loads.point[WEIGHTS] - later)
        tilts.append(loads.tilt[WEIGHTS])
    line, point, tilt = np.concatenate(lines), np.concatenate(points), np.concatenate(tilts)
    rows, EI = _bare_rows(count, len(starts), later is not None), E_A * layout.steel.I_y
    response = solve(mesh.x, held, EI, line, point, tilt=tilt)
    return SolvedCases(rows, line, point, tilt, response, held, EI)


def prop_forces(layout: BeamGeometry, bare: SolvedCases) -> Array:
    """The upward force of the props, as [row, station]."""
    forces = np.zeros(bare.point.shape)
    if layout.props:
        props = [
            n for n, x in enumerate(sorted((*layout.supports, *layout.props))) if x in layout.props
        ]
        forces[:, [bare.held[n] for n in props]] = bare.response.reactions[:, props]
    return forces


def released(layout: BeamGeometry, loads: LoadTables, bare: SolvedCases) -> LoadTables:
    """The self-weight and dry concrete that reach the finished beam when any props come out."""
    line, point = loads.line[WEIGHTS], loads.point[WEIGHTS]
    if layout.fully_propped:
        return LoadTables(line, point, loads.tilt[WEIGHTS])
    kept = bare.rows[LoadCase.KEPT_WEIGHT]
    later, none = point - bare.point[kept], np.zeros(line.shape)
    return LoadTables(
        none, prop_forces(layout, bare)[kept] + later if layout.props else later, none
    )


@cache
def _finished_rows(bays: int) -> tuple[Mapping[LoadCase, slice], list[int]]:
    """With the stiffness of each row."""
    rows = _rows(dict.fromkeys(_ONCE, 1) | dict.fromkeys(_BY_BAY, bays))
    rows[LoadCase.PERMANENT] = slice(
        rows[LoadCase.SELF_WEIGHT].start, rows[LoadCase.SUPERIMPOSED].stop
    )
    stiffnesses = [*_ONCE.values(), *[each for each in _BY_BAY.values() for _ in range(bays)]]
    return rows, [int(each) for each in stiffnesses]


@cache
def _mixes(bays: int) -> tuple[Array, Array]:
    """The share of each action, and of each released weight, in every row of the finished beam."""
    rows, stiffnesses = _finished_rows(bays)
    actions = np.zeros((len(stiffnesses), len(Action)))
    weights = np.zeros((len(stiffnesses), len(OWN_WEIGHT)))
    weights[rows[LoadCase.OWN_WEIGHT]] = np.eye(len(OWN_WEIGHT))
    for case in (LoadCase.STRUCK, LoadCase.STRUCK_ON_STEEL, LoadCase.PERMANENT_ON_STEEL):
        weights[rows[case]] = 1
    for case in (LoadCase.SUPERIMPOSED, LoadCase.PERMANENT_ON_STEEL):
        actions[rows[case], Action.SUPERIMPOSED] = 1
    for case in _BY_BAY:
        actions[rows[case], Action.IMPOSED] = 1
    actions[rows[LoadCase.VIBRATING]] = MASS
    return actions, weights


def finished_cases(
    layout: BeamGeometry,
    mesh: Mesh,
    loads: LoadTables,
    release: LoadTables,
    inertia: Array,
    shrinkage: Array,
    alpha_A: float = 1.0,
) -> SolvedCases:
    """The cases of the finished beam. ``inertia`` is [stiffness, interval].

    The imposed load has been multiplied by ``alpha_A``, which the vibrating weight does not take.
    """
    held = [mesh.index(x) for x in layout.supports]
    rows, stiffnesses = _finished_rows(len(layout.segments))
    from_actions, from_release = _mixes(len(layout.segments))
    if alpha_A < 1:
        from_actions = from_actions.copy()
        from_actions[rows[LoadCase.VIBRATING], Action.IMPOSED] /= alpha_A
    line, point, tilt = (
        from_actions @ table + from_release @ freed
        for table, freed in zip(loads, release, strict=True)
    )
    if len(layout.segments) > 1:
        for found, bays in zip((line, point, tilt), mesh.bays(held), strict=True):
            found[rows[LoadCase.VIBRATING]] = _as_mode(found[rows[LoadCase.VIBRATING]], bays)
            for case in _BY_BAY:
                found[rows[case]] *= bays
    EI = (E_A * inertia).take(stiffnesses, axis=0)
    curvature = np.zeros(line.shape)
    curvature[rows[LoadCase.SHRINKAGE]] = shrinkage
    response = solve(mesh.x, held, EI, line, point, curvature, tilt)
    return SolvedCases(rows, line, point, tilt, response, held, EI)


def _as_mode(loads: Array, bays: Array) -> Array:
    """Downward in the first bay, upward in the next, and so on."""
    if len(bays) == 1:
        return loads
    found: Array = loads * (np.array([(-1.0) ** n for n in range(len(bays))]) @ bays)
    return found


def vibrating(
    mesh: Mesh, finished: SolvedCases, loads: Sequence[AppliedLoad], *, as_mode: bool
) -> Response:
    """One case: the share of these loads that vibrates, on the dynamic stiffness."""
    line, point, tilt = (
        np.array([_as_mode(MASS @ table, bays) if as_mode else MASS @ table])
        for table, bays in zip(mesh.spread(loads), mesh.bays(finished.held), strict=True)
    )
    assert isinstance(finished.EI, np.ndarray)
    EI = finished.EI[finished.rows[LoadCase.VIBRATING]]
    return solve(mesh.x, finished.held, EI, line, point, tilt=tilt)
