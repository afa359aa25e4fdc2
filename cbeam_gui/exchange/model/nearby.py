"""Finding the lines of a plan that are near a place, among thousands."""

import math
from collections.abc import Sequence

import shapely

from ...engine.inputs.spec import Point
from ...engine.plan.lines import Straight, Straights

PARALLEL_DEG = 2.0


class NearbyLines:
    """Lines as they were when it was made. It gives indices, and may give some that are farther."""

    def __init__(self, lines: Sequence[Straight]) -> None:
        self._tree = Straights(lines).tree if lines else None

    def at(self, point: Point, reach: float) -> list[int]:
        return self._within(point, point, reach)

    def along(self, line: Straight, reach: float) -> list[int]:
        return self._within(line.start, line.end, reach)

    def _within(self, one: Point, other: Point, reach: float) -> list[int]:
        if self._tree is None:
            return []
        (left, right), (low, high) = (sorted(each) for each in zip(one, other, strict=True))
        diagonal = shapely.linestrings([(left - reach, low - reach), (right + reach, high + reach)])
        return sorted(self._tree.query(diagonal).tolist())


def parallel(one: Straight, other: Straight) -> bool:
    """Whether two lines run the same way, or opposite ways."""
    return one.angle_to(other.ux, other.uy) <= PARALLEL_DEG


def meeting(line: Straight, other: Straight) -> tuple[float, float] | None:
    """How far along each of two lines they meet, if need be when produced; None if parallel."""
    if parallel(line, other):
        return None
    along = other.place(line.start)[1] / (line.ux * other.uy - line.uy * other.ux)
    return along, other.place(line.point(along))[0]


def heading_deg(line: Straight) -> float:
    """A line's direction, from 0 up to 180°."""
    return round(math.degrees(math.atan2(line.uy, line.ux)), 3) % 180
