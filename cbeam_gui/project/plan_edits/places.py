"""Where a new item starts, until it is given its place."""

from collections.abc import Sequence

from ...engine.inputs import Floor
from ...engine.inputs.spec import Point
from .points import points_of, tidy

_BAY_M = 6.0
_OVERHANG_M = 0.3


def _bounds(points: Sequence[Point]) -> tuple[Point, Point]:
    xs, ys = zip(*points or [(0.0, 0.0), (_BAY_M, _BAY_M)], strict=True)
    return (min(xs), min(ys)), (max(xs), max(ys))


def _joints(floor: Floor) -> list[Point]:
    items = (*floor.members, *floor.walls, *floor.columns)
    return [point for item in items for point in points_of(item)]


def _rectangle(low: Point, high: Point, margin: float) -> tuple[Point, ...]:
    left, bottom, right, top = low[0] - margin, low[1] - margin, high[0] + margin, high[1] + margin
    return tuple(map(tidy, ((left, bottom), (right, bottom), (right, top), (left, top))))


def free_line(floor: Floor) -> tuple[Point, Point]:
    """A line to the right of the whole frame, where it meets nothing."""
    if not (joints := _joints(floor)):
        return (0.0, 0.0), (0.0, _BAY_M)
    (_, y), (x, _) = _bounds(joints)
    return tidy((x + _BAY_M / 2, y)), tidy((x + _BAY_M / 2, y + _BAY_M))


def middle(floor: Floor) -> Point:
    """The middle of the slab, or else of the frame."""
    low, high = _bounds(floor.outline_m or _joints(floor))
    return round((low[0] + high[0]) / 2, 1) + 0.0, round((low[1] + high[1]) / 2, 1) + 0.0


def square(floor: Floor) -> tuple[Point, ...]:
    """A square of 2 m in the middle of the floor."""
    return _rectangle(middle(floor), middle(floor), 1.0)


def round_frame(floor: Floor) -> tuple[Point, ...]:
    """The rectangle round the frame, with the usual overhang."""
    return _rectangle(*_bounds(_joints(floor)), _OVERHANG_M)


def next_grid_place(floor: Floor, axis: int) -> float:
    """An x (0) or a y (1) one bay past the grid and the frame, so that nothing stands on it."""
    lines = ((line.x_m, line.y_m)[axis] for line in floor.grid)
    used = [*(at for at in lines if at is not None), *(point[axis] for point in _joints(floor))]
    return round(max(used, default=-_BAY_M) + _BAY_M, 6)


def next_corner(points: Sequence[Point], after: int, closed: bool) -> Point:
    """The middle of the side that follows a corner; after the end of a path, 1 m farther in x."""
    x, y = points[after] if points else (0.0, 0.0)
    if not closed and after == len(points) - 1:
        return x + 1, y
    following = points[(after + 1) % len(points)]
    return (x + following[0]) / 2, (y + following[1]) / 2
