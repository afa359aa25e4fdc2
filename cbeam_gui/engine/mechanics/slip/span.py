"""The statics of a simple span, on a mesh of cells with two Gauss sections in each."""

import math
from itertools import pairwise

import numpy as np

from .inputs import LineLoad, Load, PointLoad, SlipBeam, SlipLoading
from .materials import Array

_CELLS = 80
_GAUSS = 0.5 + np.array([-0.5, 0.5]) / math.sqrt(3)


class SlipMesh:
    """Cells that end at every row, prop and load.

    ``nodes`` are the cells' ends. Each of the ``sections`` stands for one of the ``lengths``, and
    its bay is the number of rows to its left.
    """

    def __init__(self, beam: SlipBeam, loading: SlipLoading) -> None:
        rows = [row.x for row in beam.rows]
        places = {0.0, beam.span, *rows, *beam.props}
        for load in (*loading.bare, *loading.composite):
            start, end = (load.start, load.end) if isinstance(load, LineLoad) else (load.x, load.x)
            size = load.intensity if isinstance(load, LineLoad) else load.force
            if not (0 <= start <= end <= beam.span and 0 <= size < math.inf):
                raise ValueError("loads must lie on the span and act downward")
            places |= {start, end}
        starts = [
            np.linspace(a, b, math.ceil(_CELLS * (b - a) / beam.span), endpoint=False)
            for a, b in pairwise(sorted(places))
        ]
        self.span = beam.span
        self.nodes: Array = np.append(np.concatenate(starts), beam.span)
        cells = np.diff(self.nodes)
        self.sections: Array = (self.nodes[:-1, None] + cells[:, None] * _GAUSS).ravel()
        self.lengths: Array = np.repeat(cells / 2, 2)
        self.bays = np.repeat(np.searchsorted(rows, self.nodes[:-1], side="right"), 2)

    def moments(self, loads: tuple[Load, ...], x: Array) -> Array:
        """Sagging moments at these places."""
        x = np.append(x, self.span)
        from_left = np.zeros(len(x))
        for load in loads:
            if isinstance(load, LineLoad):
                reach = np.clip(x, load.start, load.end)
                from_left += load.intensity * (reach - load.start) * (x - (reach + load.start) / 2)
                if load.growth:
                    t, length = reach - load.start, load.end - load.start
                    force, moment = t * (t / length - 1) / 2, t**2 * (t / length / 3 - 1 / 4)
                    from_left += load.growth * (force * (x - load.start) - moment)
            else:
                from_left += load.force * np.maximum(x - load.x, 0.0)
        moments: Array = from_left[-1] * (x[:-1] / self.span) - from_left[:-1]
        return moments

    def prop_loads(self, loads: tuple[Load, ...], props: tuple[float, ...]) -> tuple[Load, ...]:
        """The upward forces of rigid props on a uniform elastic beam under these loads."""
        if not props:
            return ()
        unit = np.array([self.moments((PointLoad(x, 1.0),), self.sections) for x in props])
        weighted = unit * self.lengths
        forces = np.linalg.solve(weighted @ unit.T, weighted @ self.moments(loads, self.sections))
        return tuple(PointLoad(x, -float(force)) for x, force in zip(props, forces, strict=True))

    def deflections(self, curvature: Array) -> Array:
        """Downward deflections of the nodes, from the curvatures of the sections."""
        kinks = curvature * self.lengths
        turn, moment = (np.append(0.0, np.cumsum(v)[1::2]) for v in (kinks, kinks * self.sections))
        rise = turn * self.nodes - moment
        deflections: Array = rise[-1] * (self.nodes / self.span) - rise
        return deflections
