"""The bays that bearers enclose."""

from itertools import pairwise
from math import floor

import numpy as np
import shapely

from ..inputs.spec import Point
from .lines import NOISE_M, REACH_M, Numbers, Shape, Straight, Straights
from .polygons import rings_of

Stretch = tuple[int, float, float]
"""A bearer, with how far along it the two ends of an edge are."""

BayEdge = tuple[Point, Point, Stretch]

_ON_LINE_M = 1e-5
_CELL_M = 4e-6


class _Nodes:
    """Gives points that differ only by noise the same coordinates."""

    def __init__(self) -> None:
        self._known: dict[Point, Point] = {}
        self._cells: dict[tuple[int, int], Point] = {}

    def __call__(self, point: Point) -> Point:
        node = self._known.get(point)
        if node is None:
            x, y, margin = point[0] / _CELL_M + 0.5, point[1] / _CELL_M + 0.5, NOISE_M / _CELL_M
            node = self._cells.get((floor(x), floor(y)))
            if node is None:
                node = point
                for column in {floor(x - margin), floor(x + margin)}:
                    for row in {floor(y - margin), floor(y + margin)}:
                        self._cells.setdefault((column, row), point)
            self._known[point] = node
        return node


class EnclosedBays:
    """Bearers cut at every joint, and the polygons between them.

    Bearers that touch without meeting are joined by a short edge, which counts as the end of one.
    """

    def __init__(self, bearers: Straights) -> None:
        self.bearers = bearers
        self.edges = _noded(bearers)
        lines = np.array([key for key in self.edges if key[0] < key[1]]).reshape(-1, 2, 2)
        shapes = shapely.get_parts(shapely.polygonize(shapely.linestrings(lines)))
        corners = shapely.bounds(shapes).round(4)
        self.shapes: Shape = shapes[np.lexsort((corners[:, 0], corners[:, 1]))]
        self.rings = rings_of(self.shapes)

    def outlines(self) -> list[list[BayEdge]]:
        """Each bay's edges, with the bay on their left. A bearer inside it has an edge each way."""
        edges = self.edges
        found = [
            [(a, b, edges[a, b]) for ring in rings for a, b in pairwise(ring)]
            for rings in self.rings
        ]
        used = {(a, b) for outline in found for a, b, _ in outline}
        inner = [(a, b) for a, b in edges if (a, b) not in used and (b, a) not in used]
        if inner:
            middles = shapely.points(np.array(inner).mean(axis=1))
            for n, bay in shapely.STRtree(self.shapes).query(middles, "within").T.tolist():
                found[bay].append((*inner[n], edges[inner[n]]))
        return found

    def corners(self) -> dict[Point, list[tuple[int, float]]]:
        """Each joint and end, with the bearers that leave it: +1 forwards, and −1 backwards."""
        found: dict[Point, list[tuple[int, float]]] = {}
        for (a, _), (bearer, start, stop) in self.edges.items():
            if start != stop:
                found.setdefault(a, []).append((bearer, 1.0 if stop > start else -1.0))
        return found


def _noded(bearers: Straights) -> dict[tuple[Point, Point], Stretch]:
    """Every edge between two joints, both ways."""
    pairs = bearers.pairs()
    ties = _ties(bearers, np.hstack([pairs, pairs[::-1]]))
    every = bearers
    if ties:
        every = Straights([*bearers.lines, *(line for line, _ in ties)])
        pairs = every.pairs()
    node = _Nodes()
    tips = [(node(line.start), node(line.end)) for line in every.lines]
    joints = [
        {start: 0.0, end: line.length} for (start, end), line in zip(tips, every.lines, strict=True)
    ]
    one, other = np.hstack([pairs, pairs[::-1]])
    for end, points in enumerate((every.starts, every.ends)):
        along, away = every.nearest(other, points[one])
        on = away <= _ON_LINE_M
        for n, k, s in zip(one[on].tolist(), other[on].tolist(), along[on].tolist(), strict=True):
            joints[k].setdefault(tips[n][end], s)
    crossed, along = every.crossings(pairs[0], pairs[1], _ON_LINE_M)
    for (n, k), s in zip(pairs[:, crossed].T.tolist(), along.tolist(), strict=True):
        point = node(every.lines[n].point(s))
        joints[n].setdefault(point, s)
        joints[k].setdefault(point, every.lines[k].nearest(point)[0])
    edges: dict[tuple[Point, Point], Stretch] = {}
    count = len(bearers.lines)
    for n, places in enumerate(joints):
        for a, b in pairwise(sorted(places, key=places.__getitem__)):
            if (a, b) not in edges:
                bearer, start, stop = (n, places[a], places[b]) if n < count else ties[n - count][1]
                edges[a, b], edges[b, a] = (bearer, start, stop), (bearer, stop, start)
    return edges


def _ties(bearers: Straights, pairs: Numbers) -> list[tuple[Straight, Stretch]]:
    """A line across each gap between a bearer's end and another bearer that it touches."""
    one, other = pairs
    found: dict[tuple[Point, Point], Stretch] = {}
    for end, points in enumerate((bearers.starts, bearers.ends)):
        along, away = bearers.nearest(other, points[one])
        gap = (away > _ON_LINE_M) & (away <= REACH_M)
        for n, k, s in zip(
            one[gap].tolist(), other[gap].tolist(), along[gap].tolist(), strict=True
        ):
            line = bearers.lines[n]
            tip, at = (line.end, line.length) if end else (line.start, 0.0)
            found.setdefault((tip, bearers.lines[k].point(s)), (n, at, at))
    return [(Straight(*ends), stretch) for ends, stretch in found.items()]
