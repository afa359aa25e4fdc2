"""Moving a grid line, with what stands on it.

The bays on each side stretch, and all beyond an outer line goes with it. The work is done for a
line at an x; a plan is mirrored about the diagonal for a line at a y.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple

from msgspec.structs import replace

from ...engine.inputs import Floor, GridLine, Member, Wall
from ...engine.inputs.spec import Point, put
from ...engine.plan.records import TOUCH_M
from ...engine.working.text import Text
from .joints import Line, bent_with, carried_along, kept_together
from .points import checked, points_of, refuse, tidy, with_points

_OVERHANG_M = 1.0 + TOUCH_M
"""A corner of the slab that is as near as this to the frame keeps its distance."""
_TRIMMED_M = 0.5
"""So does a corner of a void or a load."""
_SMALL_M = 1.0
"""A void or a load that is no wider than this keeps its size."""
_DRAWN = ("members", "walls", "columns", "voids", "deck_areas", "loads")


class _Stretch(NamedTuple):
    """The line's move, the lines on each side that stay, and the places of all the lines."""

    old: float
    new: float
    before: float | None
    after: float | None
    lines: Sequence[float]

    def shift(self, x: float) -> float:
        """How far a point moves that keeps its proportion."""
        fixed = self.before if x < self.old else self.after
        if fixed is None or abs(x - self.old) <= TOUCH_M:
            return self.new - self.old
        if abs(x - fixed) <= TOUCH_M:
            return 0.0
        return (self.new - self.old) * max(0.0, (x - fixed) / (self.old - fixed))

    def moved(self, point: Point) -> Point:
        return point[0] + self.shift(point[0]), point[1]


class _Anchor(NamedTuple):
    """A joint, or a stretch of a line at an x, with how far it moves."""

    x: float
    low: float
    high: float
    shift: float


def move_grid_line(floor: Floor, index: int, to_m: float) -> Floor:
    """Move a grid line to another x or y. One that nothing stands on moves alone.

    Columns, and the ends of members and walls, go with it or keep their proportion between it and
    the next line; what bore on something still does. The slab keeps its overhang, and a cantilever
    its length. A void or a load follows the beams that it lies against, and otherwise keeps its
    size. Raises InputError for a move up to the next line, or past it.
    """
    line = floor.grid[index]
    key = "y_m" if line.x_m is None else "x_m"
    ((to_m, _),) = checked(("grid", index, key), [(to_m, 0.0)])
    old = getattr(line, key)
    if old is not None and old != to_m:
        if key == "y_m":
            floor = _mirrored(_stretched(_mirrored(floor), index, old, to_m, key))
        else:
            floor = _stretched(floor, index, old, to_m, key)
    return put(floor, ("grid", index, key), to_m)


def _mirrored(floor: Floor) -> Floor:
    changes = {
        key: tuple(_each_point(item, lambda p: (p[1], p[0])) for item in getattr(floor, key))
        for key in _DRAWN
    }
    return replace(
        floor,
        grid=tuple(GridLine(name=each.name, x_m=each.y_m, y_m=each.x_m) for each in floor.grid),
        outline_m=tuple((y, x) for x, y in floor.outline_m),
        **changes,
    )


def _each_point(item: Any, moved: Callable[[Point], Point]) -> Any:
    return with_points(item, map(moved, points_of(item)))


def _stretched(floor: Floor, index: int, old: float, new: float, key: str) -> Floor:
    bearers: list[Member | Wall] = [*floor.members, *floor.walls]
    joints = [point for item in (*bearers, *floor.columns) for point in points_of(item)]
    if all(abs(x - old) > TOUCH_M for x, _ in joints):
        return floor
    stretch = _stretch(floor, index, old, new, key)
    lines = [(each.start_m, each.end_m) for each in bearers]
    places = [column.at_m for column in floor.columns]
    tips = {tip: to for member in floor.members for tip, to in _free_ends(member, stretch)}
    new_lines, new_places = kept_together(lines, places, stretch.moved, tips)
    framed = [
        with_points(each, _settled(line, points_of(each)))
        for each, line in zip(bearers, new_lines, strict=True)
    ]
    posts, new_posts = ([(at, at) for at in each] for each in (places, new_places))
    anchors = _anchors(stretch, lines + posts, new_lines + new_posts)
    floor = replace(
        floor,
        members=tuple(framed[: len(floor.members)]),
        walls=tuple(framed[len(floor.members) :]),
        columns=tuple(
            with_points(column, _settled([at], [column.at_m]))
            for column, at in zip(floor.columns, new_places, strict=True)
        ),
    )
    return _with_shapes(floor, stretch, anchors, lines, new_lines)


def _settled(points: Iterable[Point], were: Iterable[Point]) -> tuple[Point, ...]:
    """Tidy points, of which those that did not move stay exactly as they were."""
    pairs = zip(points, were, strict=True)
    return tuple(was if math.dist(point, was) < 1e-7 else tidy(point) for point, was in pairs)


def _stretch(floor: Floor, index: int, old: float, new: float, key: str) -> _Stretch:
    named = {line.x_m: line.name for line in floor.grid if line.x_m is not None}
    before = max((x for x in named if x < old - TOUCH_M), default=None)
    after = min((x for x in named if x > old + TOUCH_M), default=None)
    for x, way in ((before, 1), (after, -1)):
        if x is not None and (new - x) * way <= 2 * TOUCH_M:
            cause = Text("cannot reach or pass grid line {name}, at {m} m", name=named[x], m=x)
            raise refuse(("grid", index, key), cause)
    return _Stretch(old, new, before, after, sorted(named))


def _free_ends(member: Member, stretch: _Stretch) -> Iterable[tuple[Point, Point]]:
    """Each free end and where it goes: with the nearest grid line that the member crosses."""
    for which, tip, root in (
        ("start", member.start_m, member.end_m),
        ("end", member.end_m, member.start_m),
    ):
        if member.cantilever in (which, "both"):
            low, high = sorted((tip[0], root[0]))
            crossed = [x for x in stretch.lines if low - TOUCH_M <= x <= high + TOUCH_M]
            x = min(crossed, key=lambda x: abs(x - tip[0]), default=root[0])
            yield tip, (tip[0] + stretch.shift(x), tip[1])


def _anchors(stretch: _Stretch, lines: Sequence[Line], moved: Sequence[Line]) -> list[_Anchor]:
    anchors = {_Anchor(x, -math.inf, math.inf, stretch.shift(x)) for x in stretch.lines}
    for (start, end), new in zip(lines, moved, strict=True):
        if abs(start[0] - end[0]) <= TOUCH_M:
            low, high = sorted((start[1], end[1]))
            anchors.add(_Anchor(start[0], low, high, new[0][0] - start[0]))
        else:
            pairs = zip((start, end), new, strict=True)
            anchors.update(_Anchor(x, y, y, to[0] - x) for (x, y), to in pairs)
    return sorted(anchors)


def _with_shapes(
    floor: Floor, stretch: _Stretch, frame: list[_Anchor], lines: list[Line], moved: list[Line]
) -> Floor:
    outline = _reshaped(floor.outline_m, stretch, frame, _OVERHANG_M, keep_size=False)
    voids = [_reshaped(void.outline_m, stretch, frame, _TRIMMED_M) for void in floor.voids]
    rings = zip([floor.outline_m, *map(points_of, floor.voids)], [outline, *voids], strict=True)
    edges = [
        (edge, new)
        for ring, new_ring in rings
        for edge, new in zip(_sides(ring), _sides(new_ring), strict=True)
    ]
    anchors = sorted({*frame, *_anchors(stretch, [e for e, _ in edges], [n for _, n in edges])})
    areas = (
        with_points(each, _reshaped(each.outline_m, stretch, anchors, _TRIMMED_M, keep_size=False))
        for each in floor.deck_areas
    )
    spots = [p for load in floor.loads if not load.outline_m for p in points_of(load)]
    borne = carried_along(spots, [*lines, *(e for e, _ in edges)], [*moved, *(n for _, n in edges)])
    loads = []
    for load in floor.loads:
        points = points_of(load)
        free = _reshaped(points, stretch, anchors, _TRIMMED_M)
        if not load.outline_m:
            pairs = zip(points, free, strict=True)
            free = _settled((borne.get(point, to) for point, to in pairs), points)
        loads.append(with_points(load, free))
    bent = (
        (new[0], *map(tidy, bent_with(side, new, lines, moved, _OVERHANG_M)))
        for side, new in edges[: len(outline)]
    )
    return replace(
        floor,
        outline_m=tuple(corner for corners in bent for corner in corners),
        voids=tuple(map(with_points, floor.voids, voids)),
        deck_areas=tuple(areas),
        loads=tuple(loads),
    )


def _sides(ring: Sequence[Point]) -> list[Line]:
    return list(zip(ring, [*ring[1:], *ring[:1]], strict=True))


def _reshaped(
    points: Sequence[Point],
    stretch: _Stretch,
    anchors: Sequence[_Anchor],
    reach: float,
    keep_size: bool = True,
) -> tuple[Point, ...]:
    """A shape whose corners follow the anchors within reach. Corners in line stay in line."""
    if not points:
        return ()
    ties: dict[float, tuple[float, float]] = {}
    for x, y in points:
        first = bisect_left(anchors, x - reach, key=lambda each: each.x)
        for anchor in anchors[first : bisect_right(anchors, x + reach, key=lambda each: each.x)]:
            beyond = max(anchor.low - y, y - anchor.high, 0.0)
            if beyond <= reach:
                tie = math.hypot(anchor.x - x, beyond), anchor.shift
                ties[x] = min(ties.get(x, tie), tie)
    low, high = min(x for x, _ in points), max(x for x, _ in points)
    one_bay = not any(low + reach < x < high - reach for x in stretch.lines)

    def shift(x: float) -> float:
        if keep_size and ties and high - low <= _SMALL_M:
            return min(ties.values())[1]
        if x in ties:
            return ties[x][1]
        if not (keep_size and one_bay):
            return stretch.shift(x)
        if ties:
            return ties[min(ties, key=lambda tied: abs(tied - x))][1]
        return stretch.shift((low + high) / 2)

    return _settled(((x + shift(x), y) for x, y in points), points)
