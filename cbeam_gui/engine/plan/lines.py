"""Straight lines on a plan, and the rounding that makes like places equal."""

from collections.abc import Sequence
from math import atan2, degrees, hypot
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

from ..inputs.spec import Point
from .records import TOUCH_M

Numbers = NDArray[Any]
Shape = Any
"""A shapely geometry, or an array of them."""

NOISE_M = 1e-6
REACH_M = TOUCH_M + NOISE_M
"""The distance of touching, with room for the arithmetic."""

STEEP_DEG = 45.0


def millionths(value: float) -> int:
    """The nearest whole number of millionths. The bias keeps noise from deciding a half."""
    return round(value * 1e6 + 0.0331)


def tidy(value: float) -> float:
    """A value rounded to a millionth."""
    return round(value * 1e6 + 0.0331) / 1e6


class PlanOrigin(NamedTuple):
    """A point near the plan, from which it is worked: national grids leave too few digits."""

    x: float
    y: float

    def local(self, point: Point) -> Point:
        return point[0] - self.x, point[1] - self.y

    def on_plan(self, point: Sequence[float]) -> Point:
        return tidy(point[0] + self.x), tidy(point[1] + self.y)


class Straight:
    """A line from a start to an end. Places are along it, and square to it on its left."""

    __slots__ = ("end", "length", "start", "ux", "uy", "x", "y")

    def __init__(self, start: Point, end: Point) -> None:
        self.start, self.end = start, end
        self.x, self.y = start
        dx, dy = end[0] - self.x, end[1] - self.y
        self.length = length = hypot(dx, dy)
        self.ux, self.uy = (dx / length, dy / length) if length else (1.0, 0.0)

    def place(self, point: Point) -> Point:
        """How far a point is along the line, and to its left."""
        dx, dy = point[0] - self.x, point[1] - self.y
        return dx * self.ux + dy * self.uy, dy * self.ux - dx * self.uy

    def point(self, along: float, left: float = 0.0) -> Point:
        return self.x + along * self.ux - left * self.uy, self.y + along * self.uy + left * self.ux

    def nearest(self, point: Point) -> tuple[float, float]:
        """How far along the line its nearest point is, and how far away."""
        dx, dy = point[0] - self.x, point[1] - self.y
        along = dx * self.ux + dy * self.uy
        along = 0.0 if along < 0 else self.length if along > self.length else along
        return along, hypot(dx - along * self.ux, dy - along * self.uy)

    def crossing(self, other: "Straight") -> float | None:
        """How far along this line another passes through it; None if it does not."""
        (s0, c0), (s1, c1) = self.place(other.start), self.place(other.end)
        if c0 * c1 >= 0:
            return None
        along = s0 + (s1 - s0) * c0 / (c0 - c1)
        return along if 0 <= along <= self.length else None

    def angle_to(self, ux: float, uy: float) -> float:
        """The acute angle to a direction, rounded to 0.1°."""
        across, along = abs(self.ux * uy - self.uy * ux), abs(self.ux * ux + self.uy * uy)
        return round(degrees(atan2(across, along)) * 10 + 1e-5) / 10


class Straights:
    """Many lines, in arrays and in a search tree."""

    def __init__(self, lines: Sequence[Straight]) -> None:
        self.lines = lines
        rows = [(*each.start, *each.end, each.ux, each.uy, each.length) for each in lines]
        table = np.array(rows, dtype=float).reshape(-1, 7)
        self.starts, self.ends = table[:, 0:2], table[:, 2:4]
        self.directions, self.lengths = table[:, 4:6], table[:, 6]
        self.shapes = shapely.linestrings(table[:, :4].reshape(-1, 2, 2))
        self.tree = shapely.STRtree(self.shapes)

    def near(self, shapes: Shape, distance: float = REACH_M) -> Numbers:
        """Two rows: the index of a shape, and of a line within a distance of it."""
        grown = shapely.bounds(shapes).reshape(-1, 4) + np.array([-1, -1, 1, 1]) * distance
        pairs: Numbers = self.tree.query(shapely.box(*grown.T))
        apart = shapely.distance(shapes[pairs[0]], self.shapes[pairs[1]])
        return pairs[:, apart <= distance]

    def near_points(self, points: Sequence[Point] | Numbers) -> list[list[int]]:
        """For each point, the lines that it touches."""
        spots = np.array(points, dtype=float).reshape(-1, 2)
        which, lines = self.tree.query(shapely.box(*(spots - REACH_M).T, *(spots + REACH_M).T))
        touching = self.nearest(lines, spots[which])[1] <= REACH_M
        return grouped(len(spots), which[touching], lines[touching])

    def places(self, lines: Numbers, points: Numbers) -> tuple[Numbers, Numbers]:
        """How far each point is along its line, and to the left of it."""
        (dx, dy), (ux, uy) = (points - self.starts[lines]).T, self.directions[lines].T
        return dx * ux + dy * uy, dy * ux - dx * uy

    def nearest(self, lines: Numbers, points: Numbers) -> tuple[Numbers, Numbers]:
        """How far along its line the nearest point to each point is, and how far away."""
        along, left = self.places(lines, points)
        within = np.clip(along, 0, self.lengths[lines])
        return within, np.hypot(along - within, left)

    def points(self, lines: Numbers, along: Any, left: Any) -> Numbers:
        (x, y), (ux, uy) = self.starts[lines].T, self.directions[lines].T
        return np.stack([x + along * ux - left * uy, y + along * uy + left * ux], axis=-1)

    def pairs(self) -> Numbers:
        """Two rows: lines that touch, each pair once."""
        low = np.minimum(self.starts, self.ends) - REACH_M
        high = np.maximum(self.starts, self.ends) + REACH_M
        found: Numbers = self.tree.query(shapely.box(*low.T, *high.T))
        found = found[:, found[0] < found[1]]
        return found[:, shapely.distance(self.shapes[found[0]], self.shapes[found[1]]) <= REACH_M]

    def crossings(self, first: Numbers, second: Numbers, clear: float) -> tuple[Numbers, Numbers]:
        """Which pairs cross with all four ends clear of the other line, and where on the first."""
        s0, c0 = self.places(first, self.starts[second])
        s1, c1 = self.places(first, self.ends[second])
        d0, d1 = (self.places(second, ends[first])[1] for ends in (self.starts, self.ends))
        crossed = (c0 * c1 < 0) & (d0 * d1 < 0)
        for one, other in ((first, second), (second, first)):
            for ends in (self.starts, self.ends):
                crossed &= self.nearest(one, ends[other])[1] > clear
        s0, s1, c0, c1 = s0[crossed], s1[crossed], c0[crossed], c1[crossed]
        return crossed, s0 + (s1 - s0) * c0 / (c0 - c1)


def grouped(count: int, keys: Numbers, values: Numbers) -> list[list[Any]]:
    """For each key below a count, its values."""
    groups: list[list[Any]] = [[] for _ in range(count)]
    for key, value in zip(keys.tolist(), values.tolist(), strict=True):
        groups[key].append(value)
    return groups
