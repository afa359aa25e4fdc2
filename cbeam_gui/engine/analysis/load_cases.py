"""The load cases on the bare steel, and on the finished beam."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..geometry.layout import Layout
from ..mechanics.frame import Array, Response, solve
from ..mechanics.steel import E_A
from ..standards.en1991_1_6_2005 import WORKING_AREA_SIDE
from ..standards.en1994_1_1_2004.service import VIBRATING_SHARE
from .actions import Action, AppliedLoad
from .mesh import Mesh

_PATCH_STEP = 250.0


class SteelStage(NamedTuple):
    """Rows: self-weight, dry concrete, then the ``wet``, ``construction`` and ``patches`` ones.

    ``own`` has the first two again, without what other beams' props hold: what stays on the bare
    steel. ``held`` is the stations of the supports and any props.
    """

    line: Array
    point: Array
    response: Response
    held: list[int]
    wet: slice
    construction: slice
    patches: slice
    own: slice


def patch_starts(layout: Layout) -> list[float]:
    """Where the working area is tried: from each segment's middle outward, and at its ends."""
    half, last = WORKING_AREA_SIDE / 2, max(0.0, layout.length - WORKING_AREA_SIDE)
    centres = set()
    for start, end, _ in layout.segments:
        step = max(_PATCH_STEP, (end - start) / 40)
        reach = int((end - start) / 2 / step)
        centres |= {(start + end) / 2 + n * step for n in range(-reach, reach + 1)}
        centres |= {start + half, end - half}
    return sorted({min(last, max(0.0, centre - half)) for centre in centres})


def steel_stage(
    layout: Layout,
    mesh: Mesh,
    loads: tuple[Array, Array],
    props: Sequence[float],
    patch: float,
    later: Array | None = None,
) -> SteelStage:
    """The steel on its supports and props.

    ``patch`` is the working area's extra line load, and ``later`` the point loads of self-weight
    and dry concrete that other beams' props hold.
    """
    held = [mesh.index(x) for x in sorted((*layout.supports, *props))]
    line, point = (
        np.concatenate(
            (table[:2], bays * table[Action.WET_CONCRETE], bays * table[Action.CONSTRUCTION])
        )
        for table, bays in zip(loads, mesh.bays(held), strict=True)
    )
    fixed = len(line)
    if patch:
        rows = [patch * mesh.patch(x, x + WORKING_AREA_SIDE) for x in patch_starts(layout)]
        line = np.concatenate((line, rows))
        point = np.concatenate((point, np.zeros((len(rows), len(mesh.x)))))
    patches, own = slice(fixed, len(line)), slice(0, 2)
    if later is not None:
        own = slice(len(line), None)
        line, point = np.concatenate((line, line[:2])), np.concatenate((point, point[:2] - later))
    response = solve(mesh.x, held, E_A * layout.steel.I_y, line, point)
    middle = 1 + fixed // 2
    wet, construction = slice(2, middle), slice(middle, fixed)
    return SteelStage(line, point, response, held, wet, construction, patches, own)


def prop_forces(layout: Layout, cast: SteelStage) -> Array:
    """The upward force of the props, as [row, station]."""
    forces = np.zeros(cast.point.shape)
    if layout.props:
        props = [
            n for n, x in enumerate(sorted((*layout.supports, *layout.props))) if x in layout.props
        ]
        forces[:, [cast.held[n] for n in props]] = cast.response.reactions[:, props]
    return forces


def released(layout: Layout, loads: tuple[Array, Array], cast: SteelStage) -> tuple[Array, Array]:
    """The self-weight and dry concrete that reach the finished beam when any props come out."""
    line, point = loads[0][:2], loads[1][:2]
    if layout.fully_propped:
        return line, point
    later = point - cast.point[cast.own]
    return np.zeros(line.shape), prop_forces(layout, cast)[cast.own] + later


SUPERIMPOSED, SHRINKAGE, MODE, LASTING_ON_STEEL, STRUCK, STRUCK_ON_STEEL, _IMPOSED = range(2, 9)


class FinalStage(NamedTuple):
    """Rows: released self-weight and concrete, those named above, then imposed load bay by bay.

    The imposed load comes three times: on the short-term stiffness, on the long-term one, and on
    the steel alone, which the slip rule needs. The mode loads neighbouring bays in opposite
    directions, as they vibrate. The struck rows are the released weight as it first acts.
    """

    line: Array
    point: Array
    response: Response
    imposed: slice
    imposed_lasting: slice
    imposed_on_steel: slice
    EI: Array


def final_stage(
    layout: Layout,
    mesh: Mesh,
    loads: tuple[Array, Array],
    release: tuple[Array, Array],
    inertia: Array,
    shrinkage: Array,
) -> FinalStage:
    """``inertia`` is [short-term, lasting, shrinkage, dynamic, striking, steel] by interval."""
    held = [mesh.index(x) for x in layout.supports]
    count = len(layout.segments)
    tables = []
    for table, freed, bays in zip(loads, release, mesh.bays(held), strict=True):
        rows = np.zeros((_IMPOSED + 3 * count, table.shape[1]))
        rows[:2], rows[SUPERIMPOSED] = freed, table[Action.SUPERIMPOSED]
        rows[MODE] = (MASS @ table) * _in_turn(bays)
        rows[STRUCK] = rows[STRUCK_ON_STEEL] = rows[0] + rows[1]
        rows[LASTING_ON_STEEL] = rows[STRUCK] + rows[SUPERIMPOSED]
        rows[_IMPOSED:].reshape(3, count, -1)[:] = bays * table[Action.IMPOSED]
        tables.append(rows)
    line, point = tables
    stiffnesses = [1, 1, 1, 2, 3, 5, 4, 5] + [0] * count + [1] * count + [5] * count
    EI = (E_A * inertia).take(stiffnesses, axis=0)
    curvature = np.zeros(line.shape)
    curvature[SHRINKAGE] = shrinkage
    a, b, c = (slice(_IMPOSED + n * count, _IMPOSED + (n + 1) * count) for n in range(3))
    return FinalStage(line, point, solve(mesh.x, held, EI, line, point, curvature), a, b, c, EI)


def _in_turn(bays: Array) -> Array:
    """1 in the first bay, −1 in the next, and so on."""
    signs: Array = np.array([(-1.0) ** n for n in range(len(bays))]) @ bays
    return signs


def vibrating(
    layout: Layout, mesh: Mesh, final: FinalStage, loads: Sequence[AppliedLoad], *, as_mode: bool
) -> Response:
    """One row: the share of these loads that vibrates, on the dynamic stiffness."""
    held = [mesh.index(x) for x in layout.supports]
    line, point = (
        np.array([(MASS @ table) * (_in_turn(bays) if as_mode else 1)])
        for table, bays in zip(mesh.spread(loads), mesh.bays(held), strict=True)
    )
    return solve(mesh.x, held, final.EI[MODE], line, point)


MASS = np.array([1.0, 1.0, 0.0, 0.0, 1.0, VIBRATING_SHARE])
"""The share of each action that vibrates."""
