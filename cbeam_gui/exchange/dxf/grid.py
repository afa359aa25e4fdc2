"""The grid of a framing plan: its lines, its bubbles and the distances between them."""

import math
from itertools import pairwise

import shapely

from ...drawings.plan.extent import Extent
from ...engine.inputs import Floor
from ...engine.inputs.spec import Point
from .canvas import DrawingLayer, DxfCanvas
from .labels import near
from .lettering import Caption, printable_line, text_width
from .room import DrawingRoom


def draw_grid(canvas: DxfCanvas, floor: Floor, extent: Extent, room: DrawingRoom) -> None:
    """Add the grid, with its bubbles above the plan and to its left, clear of every label."""
    along_y = [(1e3 * each.x_m, each.name) for each in floor.grid if each.x_m is not None]
    along_x = [(1e3 * each.y_m, each.name) for each in floor.grid if each.y_m is not None]
    _draw_lines(canvas, sorted(along_y), extent, room, upright=True)
    _draw_lines(canvas, sorted(along_x), extent, room, upright=False)


def _draw_lines(
    canvas: DxfCanvas,
    lines: list[tuple[float, str]],
    extent: Extent,
    room: DrawingRoom,
    upright: bool,
) -> None:
    h = canvas.height
    depth = extent.height if upright else extent.width

    def point(across: float, out: float) -> Point:
        return (across, extent.top + out) if upright else (extent.left - out, across)

    for across, name in lines:
        words = printable_line(name)
        radius, out = 1.3 * h * max(1.35, math.hypot(text_width(words) / 2, 0.8)), 6 * h
        while room.crossed(bubble := shapely.Point(point(across, out + radius)).buffer(radius))[0]:
            out += h
        room.take(bubble)
        line = [point(across, -depth - 2 * h), point(across, out)]
        room.take_lines([line], firm=False)
        canvas.line(DrawingLayer.GRID, line)
        canvas.circle(DrawingLayer.GRID, point(across, out + radius), radius)
        canvas.write([Caption(words, point(across, out + radius), 1.3 * h)], DrawingLayer.GRID)
    for (low, _), (high, _) in pairwise(lines):
        words = f"{high - low:.0f}"
        if high - low > h * (text_width(words) + 1):
            spots = [point((low + high) / 2, 4.5 * h)]
            canvas.write(near(words, spots, h, room, 0.0 if upright else 90.0), DrawingLayer.GRID)
