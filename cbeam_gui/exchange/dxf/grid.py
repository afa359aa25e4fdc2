"""The grid of a framing plan: its lines, its bubbles and the distances between them."""

import math
from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import shapely

from ...drawings.plan.picture import PlanPicture
from ...engine.inputs.spec import Point
from .canvas import DrawingLayer, DxfCanvas
from .labels import near
from .lettering import Caption, printable_line, text_width
from .room import DrawingRoom

_TAIL, _DISTANCES, _HEAD = 2.0, 4.5, 6.0
"""From the plan's edge, in text heights."""


class _Lines(NamedTuple):
    """The grid lines that run one way, in order. They are named above the plan, or to its left."""

    named: list[tuple[float, str]]
    upright: bool
    edge: float
    depth: float

    def point(self, across: float, out: float) -> Point:
        return (across, self.edge + out) if self.upright else (self.edge - out, across)

    def line(self, across: float, height: float, out: float) -> list[Point]:
        return [self.point(across, -self.depth - _TAIL * height), self.point(across, out)]


def _both_ways(picture: PlanPicture) -> tuple[_Lines, _Lines]:
    grid, box = picture.floor.grid, picture.extent
    along_y = sorted((1e3 * each.x_m, each.name) for each in grid if each.x_m is not None)
    along_x = sorted((1e3 * each.y_m, each.name) for each in grid if each.y_m is not None)
    return (
        _Lines(along_y, True, 1e3 * box.top, 1e3 * box.height),
        _Lines(along_x, False, 1e3 * box.left, 1e3 * box.width),
    )


def grid_lines(picture: PlanPicture, height: float) -> Iterator[list[Point]]:
    """The lines, as far as their nearest bubbles."""
    for lines in _both_ways(picture):
        yield from (lines.line(across, height, _HEAD * height) for across, _ in lines.named)


def draw_grid(canvas: DxfCanvas, picture: PlanPicture, room: DrawingRoom) -> None:
    """Add the grid. A bubble moves out until it is clear of the labels and the other bubbles."""
    h = canvas.height
    for lines in _both_ways(picture):
        paths, bubbles = [], []
        for across, name in lines.named:
            words = printable_line(name)
            radius = 1.3 * h * max(1.35, math.hypot(text_width(words) / 2, 0.8))
            out = _HEAD * h + radius
            while room.crossed(bubble := shapely.Point(lines.point(across, out)).buffer(radius))[0]:
                out += h
            room.take(bubble)
            paths.append(shapely.LineString(lines.line(across, h, out)))
            bubbles.append(bubble)
            canvas.circle(DrawingLayer.GRID, lines.point(across, out), radius)
            canvas.write([Caption(words, lines.point(across, out), 1.3 * h)], DrawingLayer.GRID)
        for part in shapely.get_parts(shapely.difference(paths, shapely.union_all(bubbles))):
            canvas.line(DrawingLayer.GRID, [part.coords[0], part.coords[-1]])
        for (low, _), (high, _) in pairwise(lines.named):
            words = f"{high - low:.0f}"
            if high - low > h * (text_width(words) + 1):
                spots = [lines.point((low + high) / 2, _DISTANCES * h)]
                written = near(words, spots, h, room, 0.0 if lines.upright else 90.0)
                canvas.write(written, DrawingLayer.GRID)
