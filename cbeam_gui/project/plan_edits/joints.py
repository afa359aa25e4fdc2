"""Keeping what bears on something on it, while the plan is stretched or a column is moved."""

import math
from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from itertools import pairwise

from ...engine.inputs.spec import Point
from ...engine.plan.records import TOUCH_M

Line = tuple[Point, Point]


def kept_together(
    lines: Sequence[Line],
    columns: Sequence[Point],
    moved: Callable[[Point], Point],
    tips: Mapping[Point, Point],
) -> tuple[list[Line], list[Point]]:
    """Where the bearers and the columns go, given the move of any point and those of free ends.

    A stretch would take an end, or a column, off a skew bearer. The column slides along y until it
    is under the bearer again, and the end along its own line.
    """
    ends = [end for line in lines for end in line]
    new_ends = _following(ends, list(map(moved, ends)), list(tips), list(tips.values()))
    places = list(map(moved, columns))
    for n, on in _touching(columns, lines):
        if _inside(columns[n], lines[on]):
            x, y = places[n]
            bearer = new_ends[2 * on], new_ends[2 * on + 1]
            places[n] = _seated((x, y), (x, y + 1), bearer)
    new_ends = _following(ends, new_ends, columns, places)
    return _reseated(lines, new_ends, columns, range(len(lines))), places


def with_columns(
    lines: Sequence[Line], columns: Sequence[Point], moved: Mapping[Point, Point]
) -> list[Line]:
    """Where members go when some columns are moved.

    The ends on those columns go along, unless a member would be left with no length. An end that
    bore on such a member slides along its own line.
    """
    ends = [end for line in lines for end in line]
    new_ends = _following(ends, ends.copy(), list(moved), list(moved.values()))
    for n, line in enumerate(lines):
        if math.dist(*new_ends[2 * n : 2 * n + 2]) <= TOUCH_M:
            new_ends[2 * n : 2 * n + 2] = line
    swung = {n // 2 for n, end in enumerate(ends) if new_ends[n] != end}
    return _reseated(lines, new_ends, columns, swung)


def _reseated(
    lines: Sequence[Line], new_ends: list[Point], columns: Sequence[Point], bearers: Container[int]
) -> list[Line]:
    """The lines with their new ends, of which any that came off one of the bearers is put back."""
    ends = [end for line in lines for end in line]
    stretched = list(zip(new_ends[::2], new_ends[1::2], strict=True))
    on_columns = {n for n, _ in _touching(ends, [(at, at) for at in columns])}
    for n, on in _touching(ends, lines):
        borne = on in bearers and n not in on_columns and _inside(ends[n], lines[on])
        if borne and _off(new_ends[n], stretched[on]) > _off(ends[n], lines[on]) + 1e-6:
            new_ends[n] = _seated(new_ends[n], stretched[n // 2][1 - n % 2], stretched[on])
    return list(zip(new_ends[::2], new_ends[1::2], strict=True))


def carried_along(
    points: Sequence[Point], lines: Sequence[Line], moved: Sequence[Line]
) -> dict[Point, Point]:
    """Where those points go that lie on a line: as far along it as they were.

    Of several lines the shortest counts, since a point at a joint goes with the joint.
    """
    borne = {}
    for n, on in sorted(_touching(points, lines), key=lambda pair: -math.dist(*lines[pair[1]])):
        share = _share(points[n], lines[on])
        was, now = _at(lines[on], share), _at(moved[on], share)
        borne[points[n]] = points[n][0] + now[0] - was[0], points[n][1] + now[1] - was[1]
    return borne


def bent_with(
    side: Line, moved: Line, lines: Sequence[Line], new_lines: Sequence[Line], reach: float
) -> list[Point]:
    """The corners that a skew side of the slab needs, where its edge beams no longer line up."""
    (ax, ay), (bx, by) = side
    length = math.dist(*side)
    if min(abs(bx - ax), abs(by - ay)) <= TOUCH_M:
        return []
    corners = {}
    for line, new in zip(lines, new_lines, strict=True):
        first, second = (_off(end, side) for end in line)
        if max(first, second) <= reach < math.dist(*line) and abs(first - second) <= reach / 2:
            for end, now in zip(line, new, strict=True):
                share = _share(end, side)
                if reach < share * length < length - reach:
                    x, y = _at(side, share)
                    corners[round(share * length, 1)] = x + now[0] - end[0], y + now[1] - end[1]
    wanted = [moved[0], *(corners[along] for along in sorted(corners)), moved[1]]
    kept = wanted[:1]
    for corner, following in pairwise(wanted[1:]):
        if _off(corner, (kept[-1], following)) > TOUCH_M:
            kept.append(corner)
    return kept[1:]


def _following(
    points: Sequence[Point], moved: list[Point], leaders: Sequence[Point], led: Sequence[Point]
) -> list[Point]:
    """The moved points, of which those that touched a leader have moved just as it did."""
    for n, leader in _touching(points, [(at, at) for at in leaders]):
        (x, y), was, now = points[n], leaders[leader], led[leader]
        moved[n] = x + now[0] - was[0], y + now[1] - was[1]
    return moved


def _touching(points: Sequence[Point], lines: Sequence[Line]) -> Iterator[tuple[int, int]]:
    """The indices of each point and line that touch."""
    import shapely

    if not (points and lines):
        return
    shapes = shapely.linestrings(lines)
    for n, (start, end) in enumerate(lines):
        if start == end:
            shapes[n] = shapely.Point(start)
    found = shapely.STRtree(shapes).query(shapely.points(points), "dwithin", TOUCH_M + 1e-9)
    yield from zip(found[0].tolist(), found[1].tolist(), strict=True)


def _inside(point: Point, line: Line) -> bool:
    return all(math.dist(point, end) > TOUCH_M for end in line)


def _share(point: Point, line: Line) -> float:
    """How far along a line its nearest point is, from 0 to 1."""
    (ax, ay), (bx, by) = line
    along = (point[0] - ax) * (bx - ax) + (point[1] - ay) * (by - ay)
    return min(1.0, max(0.0, along / ((bx - ax) ** 2 + (by - ay) ** 2 or 1.0)))


def _at(line: Line, share: float) -> Point:
    (ax, ay), (bx, by) = line
    return ax + (bx - ax) * share, ay + (by - ay) * share


def _off(point: Point, line: Line) -> float:
    return math.dist(point, _at(line, _share(point, line)))


def _seated(point: Point, towards: Point, bearer: Line) -> Point:
    """Where the line through two points meets a bearer; if it does not, the nearest point."""
    (ax, ay), (bx, by) = bearer
    dx, dy = towards[0] - point[0], towards[1] - point[1]
    across = (bx - ax) * dy - (by - ay) * dx
    share = ((point[0] - ax) * dy - (point[1] - ay) * dx) / across if abs(across) > 1e-9 else -1.0
    return _at(bearer, share if 0 <= share <= 1 else _share(point, bearer))
