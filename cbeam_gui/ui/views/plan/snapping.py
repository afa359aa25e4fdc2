"""Where the pointer is taken to be: on what is near it, square to the last point, or on a step."""

import math
from collections.abc import Collection, Iterator
from itertools import combinations
from typing import NamedTuple

from ....drawings.plan.extent import between, crossing
from ....engine.inputs.spec import Path, Point
from ....engine.working.text import Text
from ....project.plan_edits.points import tidy
from .finding import PlanItems

Line = tuple[Point, Point]

_STEPS_M = (0.01, 0.05, 0.1, 0.25, 0.5, 1.0, 5.0, 10.0)
_MOST_NEAR = 12
_FAR_M = 1000.0
_SQUARE = Text("square")


class Snap(NamedTuple):
    """A place, with what it lies on unless it is only a round one."""

    at: Point
    on: Text | None = None


def step_for(reach: float) -> float:
    """The round step at a zoom where the pointer reaches this far."""
    return next((step for step in _STEPS_M if step >= 0.5 * reach), _STEPS_M[-1])


def snap(
    items: PlanItems,
    at: Point,
    reach: float,
    origin: Point | None = None,
    without: Collection[Path] = (),
) -> Snap:
    """The place meant by a pointer. ``origin`` is the last point; ``without`` are being moved."""
    near = _near(items, at, reach, without)
    for candidates in (_points(near), _squares(near, origin)):
        scored = [
            (math.dist(each.at, at) + handicap * reach, n, each)
            for n, (handicap, each) in enumerate(candidates)
            if math.dist(each.at, at) <= reach
        ]
        if scored:
            best = min(scored)[2]
            return best._replace(at=tidy(best.at))
    step = step_for(reach)
    for key, (start, end) in near:
        if length := math.dist(start, end):
            along = min(length, max(0.0, _rounded(_share(start, end, at) * length, step)))
            on = Text("grid line") if key == "grid" else Text("on the line")
            return Snap(tidy(between(start, end, along / length)), on)
    if origin is not None:
        for axis in (0, 1):
            if abs(at[1 - axis] - origin[1 - axis]) <= reach:
                run = _rounded(at[axis] - origin[axis], step)
                return Snap(tidy((origin[0] + run * (1 - axis), origin[1] + run * axis)), _SQUARE)
    return Snap(tidy((_rounded(at[0], step), _rounded(at[1], step))))


def squared(origin: Point, at: Point) -> Point:
    """The nearest point that is straight along x or y from the origin."""
    along_x = abs(at[0] - origin[0]) >= abs(at[1] - origin[1])
    return (at[0], origin[1]) if along_x else (origin[0], at[1])


def _rounded(value: float, step: float) -> float:
    return round(value / step) * step


def _share(start: Point, end: Point, at: Point) -> float:
    """How far along a line the foot of a point is."""
    dx, dy = end[0] - start[0], end[1] - start[1]
    return ((at[0] - start[0]) * dx + (at[1] - start[1]) * dy) / (dx * dx + dy * dy)


def _near(
    items: PlanItems, at: Point, reach: float, without: Collection[Path]
) -> list[tuple[str, Line]]:
    """The lines within reach, by kind. A grid line runs on past the plan."""
    near = []
    for n in items.near(at, reach):
        if (owner := items.owners[n]) not in without and owner[0] != "grid":
            x0, y0, x1, y1 = items.lines[n].tolist()
            near.append((str(owner[0]), ((x0, y0), (x1, y1))))
    del near[_MOST_NEAR:]
    x, y = (_rounded(each, _FAR_M) for each in at)
    for n, line in enumerate(items.picture.floor.grid):
        if ("grid", n) in without:
            continue
        if line.x_m is not None and abs(line.x_m - at[0]) <= reach:
            near.append(("grid", ((line.x_m, y - _FAR_M), (line.x_m, y + _FAR_M))))
        elif line.y_m is not None and abs(line.y_m - at[1]) <= reach:
            near.append(("grid", ((x - _FAR_M, line.y_m), (x + _FAR_M, line.y_m))))
    return near[: 2 * _MOST_NEAR]


def _points(near: list[tuple[str, Line]]) -> Iterator[tuple[float, Snap]]:
    """Columns, ends, corners, mid-points and crossings, each after its handicap."""
    for key, (start, end) in near:
        if key == "columns":
            yield -0.4, Snap(start, Text("column"))
        elif key in ("members", "walls"):
            yield from ((0.0, Snap(each, Text("end"))) for each in (start, end))
            yield 0.2, Snap(between(start, end, 0.5), Text("mid-point"))
        elif key != "grid":
            yield from ((0.2, Snap(each, Text("corner"))) for each in (start, end))
    for (one, line), (other, across) in combinations(near, 2):
        if {one, other} <= {"grid", "members", "walls"} and (met := _meeting(line, across)):
            yield 0.1, Snap(met, Text("grid") if one == other == "grid" else Text("crossing"))


def _squares(near: list[tuple[str, Line]], origin: Point | None) -> Iterator[tuple[float, Snap]]:
    """Where a line from the origin meets another at right angles, or runs along x or y to it."""
    if origin is None:
        return
    x, y = origin
    axes = (((x - _FAR_M, y), (x + _FAR_M, y)), ((x, y - _FAR_M), (x, y + _FAR_M)))
    for rank, (_, line) in enumerate(near):
        if line[0] != line[1] and 0 <= (share := _share(*line, origin)) <= 1:
            yield 0.1 * rank + 0.1, Snap(between(*line, share), _SQUARE)
        for axis in axes:
            if met := _meeting(line, axis):
                yield 0.1 * rank, Snap(met, _SQUARE)


def _meeting(one: Line, other: Line) -> Point | None:
    """Where two lines really cross."""
    met = crossing(one, other)
    on_both = met and all(-1e-9 <= _share(*line, met) <= 1 + 1e-9 for line in (one, other))
    return met if on_both else None
