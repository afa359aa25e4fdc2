"""A part of the plan, its place in a drawing, and lines and areas cut to it."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ...engine.plan.records import Region
from ..labels import Rect
from ..primitives import Point

Lines = NDArray[np.float64]
"""Straight lines, each a row of x and y at its start and then at its end."""

_LEAST_M = 2.0


class Extent(NamedTuple):
    """A box on the plan, in metres with y up."""

    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def round(cls, points: Iterable[Point]) -> "Extent":
        """The least box that holds some points."""
        xs, ys = zip(*points, strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.bottom + self.top) / 2

    @property
    def corners(self) -> tuple[Point, ...]:
        """Anticlockwise from the bottom left."""
        left, bottom, right, top = self
        return (left, bottom), (right, bottom), (right, top), (left, top)

    def holds(self, point: Point) -> bool:
        """Whether a point is in the box."""
        return self.left <= point[0] <= self.right and self.bottom <= point[1] <= self.top

    def grown(self, by: float) -> "Extent":
        """The box with this much more on every side."""
        return Extent(self.left - by, self.bottom - by, self.right + by, self.top + by)


class Projection(NamedTuple):
    """Puts the origin at (x, y) of a drawing, at ``scale`` points a metre, cut to ``box``."""

    x: float
    y: float
    scale: float
    box: Rect

    @classmethod
    def fitting(cls, extent: Extent, room: Rect, box: Rect) -> "Projection":
        """The largest picture of an extent, in the middle of the room."""
        across = max(room.width, 1.0) / max(extent.width, _LEAST_M)
        scale = min(across, max(room.height, 1.0) / max(extent.height, _LEAST_M))
        return cls.centred(extent, scale, room, box)

    @classmethod
    def centred(cls, extent: Extent, scale: float, room: Rect, box: Rect) -> "Projection":
        """The picture of an extent at a scale, in the middle of the room."""
        x, y = extent.centre
        left, top, right, bottom = room
        return cls((left + right) / 2 - scale * x, (top + bottom) / 2 + scale * y, scale, box)

    def __call__(self, point: Point) -> Point:
        return self.x + self.scale * point[0], self.y - self.scale * point[1]

    def on_plan(self, x: float, y: float) -> Point:
        """The place on the plan of a point of the drawing."""
        return (x - self.x) / self.scale, (self.y - y) / self.scale

    def shows(self, point: Point) -> bool:
        """Whether a point of the drawing is in the box."""
        left, top, right, bottom = self.box
        return left <= point[0] <= right and top <= point[1] <= bottom

    def points(self, points: Iterable[Point]) -> list[Point]:
        """Those of some places that are shown, in the drawing."""
        return [at for each in points if self.shows(at := self(each))]

    def whole(self, lines: Lines) -> Lines:
        """Lines of the plan in the drawing, uncut."""
        return np.asarray(lines * ((self.scale, -self.scale) * 2) + (self.x, self.y) * 2)

    def cut(self, lines: Lines) -> tuple[Lines, NDArray[np.intp]]:
        """What the box holds of lines of the drawing, and the indices of those lines."""
        start, run = lines[:, :2], lines[:, 2:] - lines[:, :2]
        with np.errstate(all="ignore"):
            safe = np.where(run == 0, 1e-12, run)
            near, far = (self.box[:2] - start) / safe, (self.box[2:] - start) / safe
            first = np.minimum(near, far).max(axis=1, initial=0.0, keepdims=True)
            last = np.maximum(near, far).min(axis=1, initial=1.0, keepdims=True)
            kept = np.flatnonzero(first <= last)
            return np.hstack([start + first * run, start + last * run])[kept], kept

    def strokes(self, lines: Lines) -> list[list[Point]]:
        """Lines of the plan as a shape's paths."""
        return paths_of(self.cut(self.whole(lines))[0])

    def area(self, ring: Sequence[Point]) -> list[Point]:
        """A polygon of the plan as a path to fill. It may cross itself."""
        points = [self(each) for each in ring]
        if all(map(self.shows, points)):
            return points
        for axis, limit, way in zip((0, 1, 0, 1), self.box, (1, 1, -1, -1), strict=True):
            kept = []
            for a, b in pairwise(points + points[:1]):
                inside_a, inside_b = way * (a[axis] - limit), way * (b[axis] - limit)
                if inside_a >= 0:
                    kept.append(a)
                if inside_a * inside_b < 0:
                    kept.append(between(a, b, inside_a / (inside_a - inside_b)))
            points = kept
        return points

    def region(self, region: Region) -> list[Point]:
        """A polygon with holes, as one path to fill by the even-odd rule."""
        first = region.outline[:1]
        holes = (point for hole in region.holes for point in (*first, *hole, *hole[:1], *first))
        return self.area([*region.outline, *holes])


def paths_of(lines: Lines) -> list[list[Point]]:
    """Lines as a shape's paths."""
    return [[(x0, y0), (x1, y1)] for x0, y0, x1, y1 in lines.tolist()]


def segments(paths: Iterable[Sequence[Point]]) -> Lines:
    """The straight pieces of some paths."""
    pieces = [(*a, *b) for path in paths for a, b in pairwise(path)]
    return np.array(pieces, dtype=float).reshape(-1, 4)


def edges(rings: Iterable[Sequence[Point]]) -> Lines:
    """The sides of some polygons."""
    return segments([*ring, *ring[:1]] for ring in rings)


def between(a: Point, b: Point, share: float) -> Point:
    """The point at a share of the way from one to another."""
    return a[0] + share * (b[0] - a[0]), a[1] + share * (b[1] - a[1])


def middle(points: Sequence[Point]) -> Point:
    """The mean of some points."""
    return sum(x for x, _ in points) / len(points), sum(y for _, y in points) / len(points)


def crossing(one: tuple[Point, Point], other: tuple[Point, Point]) -> Point | None:
    """Where two lines cross, or very nearly meet."""
    ((ax, ay), (bx, by)), ((cx, cy), (dx, dy)) = one, other
    turn = (bx - ax) * (dy - cy) - (by - ay) * (dx - cx)
    if not turn:
        return None
    along_one = ((cx - ax) * (dy - cy) - (cy - ay) * (dx - cx)) / turn
    along_other = ((cx - ax) * (by - ay) - (cy - ay) * (bx - ax)) / turn
    met = -0.02 <= along_one <= 1.02 and -0.02 <= along_other <= 1.02
    return between(*one, along_one) if met else None


def chords(sides: Lines, way: Point, offset: float) -> list[tuple[Point, Point]]:
    """The stretches inside a polygon of the line that runs one way, ``offset`` from the origin."""
    ux, uy = way
    start, end = (sides[:, n + 1] * ux - sides[:, n] * uy - offset for n in (0, 2))
    met = (start < 0) != (end < 0)
    share = (start[met] / (start[met] - end[met]))[:, None]
    points = sides[met, :2] + share * (sides[met, 2:] - sides[met, :2])
    ordered = [(x, y) for x, y in points[np.argsort(points @ way)].tolist()]
    return list(zip(ordered[::2], ordered[1::2], strict=False))


def encloses(ring: Sequence[Point], at: Point) -> bool:
    """Whether a point is inside a polygon, by the even-odd rule."""
    x, y = at
    sides = pairwise([*ring, *ring[:1]])
    met = (
        x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in sides
        if (y0 < y) != (y1 < y)
    )
    return sum(each < x for each in met) % 2 == 1


def inside(ring: Sequence[Point]) -> Point:
    """A point well inside a polygon, which need not be convex."""
    centre = Extent.round(ring).centre
    found = chords(edges([ring]), (1.0, 0.0), centre[1])
    return middle(max(found, key=lambda chord: chord[1][0] - chord[0][0])) if found else centre
