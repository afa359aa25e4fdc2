"""The grid of a plan, with bubbles that stay in view and the distances between them."""

from itertools import pairwise
from typing import NamedTuple

from ...engine.working.text import Notation
from ..labels import LabelPosition
from ..primitives import Font, Glyphs, Ink, Point, Shape
from ..sketch import CHAIN, circle
from .room import PlacedLabel
from .sketch import PlanSketch
from .wording import one_line

MARGIN = 3.9
"""The room that the bubbles need above the plan and to its left, in font sizes."""

_RADIUS = 0.85


class Bubble(NamedTuple):
    """The name of a grid line, by that line's index, in the drawing."""

    line: int
    at: Point
    radius: float


def draw_grid(sketch: PlanSketch) -> list[Bubble]:
    """Add the grid lines. Their bubbles are drawn later, over the rest."""
    projection, em, extent = sketch.projection, sketch.em, sketch.picture.extent
    box, radius = projection.box, _RADIUS * em
    left, top = projection((extent.left, extent.top))
    right, bottom = projection((extent.right, extent.bottom))
    out, edge = (MARGIN - _RADIUS - 0.4) * em, radius + 0.3 * em
    x_first, y_first = max(left - out, box.left + edge), max(top - out, box.top + edge)
    x_last, y_last = min(right + 0.6 * em, box.right), min(bottom + 0.6 * em, box.bottom)
    paths, bubbles = [], []
    for index, line in enumerate(sketch.floor.grid):
        x, y = projection((line.x_m or 0.0, line.y_m or 0.0))
        if line.x_m is not None:
            start, end = (x, y_first), (x, y_last)
        elif line.y_m is not None:
            start, end = (x_first, y), (x_last, y)
        else:
            continue
        if projection.shows(start) and start <= end:
            paths.append([start, end])
            if cells := sketch.room.strip(start, (1, 0), 2 * radius, 2 * radius):
                sketch.room.take(cells)
                bubbles.append(Bubble(index, start, radius))
    on_paper = sketch.thin < 1
    ink, width = (Ink.MUTED, 0.25) if on_paper else (Ink.GRID, 1.0)
    sketch.add(Shape(paths, ink, None, width, CHAIN if on_paper else ()))
    return bubbles


def draw_bubbles(sketch: PlanSketch, bubbles: list[Bubble]) -> None:
    """Add the bubbles, and the distances between neighbours."""
    grid, measure = sketch.floor.grid, sketch.frame.measure
    rings = [circle(*each.at, each.radius) for each in bubbles]
    sketch.add(Shape(rings, Ink.MUTED, Ink.PAPER, sketch.thin))
    for line, (x, y), radius in bubbles:
        name, font = one_line(grid[line].name), Font(sketch.em)
        if measure(name, font) > 1.7 * radius:
            font = Font(0.7 * sketch.em)
        while len(name) > 1 and measure(name, font) > 1.9 * radius:
            name = name.rstrip("…")[:-1] + "…"
        glyphs = Glyphs(x - measure(name, font) / 2, y + 0.36 * font.size, name, font)
        sketch.labels.append(PlacedLabel([glyphs], ()))
    at = {each.line: each.at for each in bubbles}
    along_x = [(each.x_m, n) for n, each in enumerate(grid) if each.x_m is not None]
    along_y = [(e.y_m, n) for n, e in enumerate(grid) if e.x_m is None and e.y_m is not None]
    for lines in (along_x, along_y):
        for (low, one), (high, other) in pairwise(sorted(lines)):
            if one in at and other in at and (high - low) * sketch.projection.scale > 4 * sketch.em:
                (x0, y0), (x1, y1) = at[one], at[other]
                spots = [LabelPosition((x0 + x1) / 2, (y0 + y1) / 2, n) for n in (0.5, 0.25)]
                distance = Notation("{m}", m=round(high - low, 3))
                sketch.write([distance], spots, Ink.MUTED, over_lines=False)
