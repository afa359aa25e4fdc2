"""A model's coordinates, turned so that z is up, and the curves between its nodes."""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ...engine.working.text import Text
from ..model.records import Place
from .book import NODES, SafBook
from .rows import SafRow, key

UP: Place = (0.0, 0.0, 1.0)
COORDINATES = ("Coordinate X", "Coordinate Y", "Coordinate Z")
TOUCHING = 0.002
"""In metres."""

_CHORDS = 16
_CHORD_ANGLE = math.radians(10)
_VERTICAL = re.compile(r"(minus)?([xyz])(?:axis)?(?:vertical|up)?")
_NODES_AFTER_FIRST = {"line": 1, "circulararc": 2, "parabolicarc": 2, "bezier": 3}

Curve = list[Place]
"""The points along one segment. A straight one has two."""


def minus(a: Place, b: Place) -> Place:
    return a[0] - b[0], a[1] - b[1], a[2] - b[2]


def dot(a: Place, b: Place) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


def cross(a: Place, b: Place) -> Place:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def blend(*terms: tuple[float, Place]) -> Place:
    """The sum of vectors, each times its factor."""
    x, y, z = (sum(factor * vector[n] for factor, vector in terms) for n in range(3))
    return x, y, z


def direction(vector: Place) -> Place | None:
    """The vector of unit length, unless it has next to none."""
    size = math.hypot(*vector)
    return (vector[0] / size, vector[1] / size, vector[2] / size) if size > 1e-6 else None


def in_line(start: Place, point: Place, end: Place) -> bool:
    """Whether a point lies on the straight line between two others."""
    along = direction(minus(end, start))
    if along is None:
        return math.dist(start, point) <= TOUCHING
    reach = min(max(dot(minus(point, start), along), 0.0), math.dist(start, end))
    return math.dist(point, blend((1, start), (reach, along))) <= TOUCHING


class ModelSpace:
    """The model's nodes in metres. ``vertical`` is its upright axis, and ``sign`` its sense."""

    def __init__(self, book: SafBook) -> None:
        words = re.sub(r"^\s*[-−]", "minus", book.setting("Global coordinate system")[0])
        found = _VERTICAL.fullmatch(key(words) or "z")
        if not found:
            allowed = ", ".join(f"{sign}{n} vertical" for sign in ("", "minus ") for n in "XYZ")
            raise book.unknown_setting("Global coordinate system", allowed)
        self.vertical, self.sign = "xyz".index(found[2]), -1.0 if found[1] else 1.0
        axes = (1.0, 0.0, 0.0), (0.0, 1.0, 0.0), UP
        up, east = blend((self.sign, axes[self.vertical])), axes[self.vertical == 0]
        self._axes = east, cross(up, east), up
        self._nodes = book[NODES]
        self.places = {name: self.point(row) for name, row in self._nodes.named.items()}

    def turned(self, vector: Sequence[float]) -> Place:
        x, y, z = (dot(axis, (vector[0], vector[1], vector[2])) + 0.0 for axis in self._axes)
        return x, y, z

    def point(self, row: SafRow) -> Place:
        """The point that a row's coordinates give."""
        return self.turned([row.length(heading) for heading in COORDINATES])

    def node(self, row: SafRow, heading: str, name: str | None = None) -> Place:
        """The place of the node that a cell names."""
        return self.places[row.find(heading, self._nodes, name).name]

    def line(self, row: SafRow) -> list[Curve]:
        """The segments of a member, from its start to its end."""
        if not row.text("Nodes") and row.text("Begin node"):
            points = [self.node(row, "Begin node"), self.node(row, "End node")]
        else:
            points = self._points(row, 2)
        return list(_curves(row, "Segments", points))

    def outline(self, row: SafRow) -> list[Curve]:
        """The edges of a surface or an opening, the last of which ends where the first starts."""
        kinds = [key(each) for each in row.items("Edges")]
        if kinds == ["circleandpoint"]:
            centre, (x, y, z), *_ = self._points(row, 2)
            dx, dy = x - centre[0], y - centre[1]
            side, far = (centre[0] - dy, centre[1] + dx, z), (x - 2 * dx, y - 2 * dy, z)
            return [_arc((x, y, z), side, far, whole=True)]
        points = self._points(row, 3 if kinds == ["circleby3points"] else 2)
        if kinds == ["circleby3points"]:
            return [_arc(*points[:3], whole=True)]
        closed = points if points[0] == points[-1] else [*points, points[0]]
        return list(_curves(row, "Edges", closed))

    def _points(self, row: SafRow, least: int) -> list[Place]:
        points = [self.node(row, "Nodes", name) for name in row.items("Nodes")]
        if len(points) < least:
            cause = Text("needs at least {n} nodes, with semicolons between them", n=least)
            raise row.refusal("Nodes", cause)
        return points


def _curves(row: SafRow, heading: str, points: list[Place]) -> Iterator[Curve]:
    kinds = row.items(heading)
    if all(key(kind) in ("line", "polyline") for kind in kinds):
        yield from map(list, pairwise(points))
        return
    counts = [_nodes_after_first(row, heading, kind) for kind in kinds]
    if counts.count(0) == 1:
        counts[counts.index(0)] = len(points) - 1 - sum(counts)
    if sum(counts) != len(points) - 1 or min(counts) < 1:
        cause = Text("“{text}” does not fit the number of nodes", text=row.text(heading)[:60])
        raise row.refusal(heading, cause)
    first = 0
    for kind, count in zip(kinds, counts, strict=True):
        yield _curve(key(kind), points[first : first + count + 1])
        first += count


def _nodes_after_first(row: SafRow, heading: str, kind: str) -> int:
    """The nodes that a segment adds; none for a spline that does not say."""
    if spline := re.fullmatch(r"spline([0-9]{0,4})", key(kind)):
        return int(spline[1] or 1) - 1
    if key(kind) in _NODES_AFTER_FIRST:
        return _NODES_AFTER_FIRST[key(kind)]
    allowed = "Line, Circular Arc, Parabolic Arc, Bezier, Spline"
    cause = Text("“{value}” is not one of {allowed}", value=kind[:60], allowed=allowed)
    raise row.refusal(heading, cause)


def _curve(kind: str, points: list[Place]) -> Curve:
    if all(in_line(points[0], point, points[-1]) for point in points):
        return [points[0], points[-1]]
    if kind == "circulararc":
        return _arc(*points)
    if kind == "parabolicarc":
        start, middle, end = points
        return _bezier([start, blend((2, middle), (-0.5, start), (-0.5, end)), end])
    return _bezier(points) if kind == "bezier" else points


def _bezier(controls: list[Place]) -> Curve:
    n = len(controls) - 1
    return [
        blend(*((math.comb(n, i) * t**i * (1 - t) ** (n - i), p) for i, p in enumerate(controls)))
        for t in (step / _CHORDS for step in range(_CHORDS + 1))
    ]


def _arc(*points: Place, whole: bool = False) -> Curve:
    """The arc through three points, or the whole of their circle."""
    start, middle, end = points
    a, b = minus(middle, start), minus(end, start)
    normal = cross(a, b)
    axis = direction(normal)
    if axis is None:
        return list(points)
    scale = 0.5 / dot(normal, normal)
    out = blend((-scale * dot(a, a), cross(b, normal)), (-scale * dot(b, b), cross(normal, a)))
    centre, ahead = minus(start, out), cross(axis, out)
    last = minus(end, centre)
    angle = math.tau if whole else math.atan2(dot(last, ahead), dot(last, out)) % math.tau
    steps = max(2, math.ceil(angle / _CHORD_ANGLE - 1e-9))
    turns = (angle * step / steps for step in range(1, steps))
    between = (blend((1, centre), (math.cos(t), out), (math.sin(t), ahead)) for t in turns)
    return [start, *between, start if whole else end]
