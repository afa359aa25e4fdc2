"""The marks of the members' web openings on a plan."""

import math

from ..primitives import Ink, Shape
from .sketch import PlanSketch


def draw_openings(sketch: PlanSketch) -> None:
    """A box on the member for each: as long as the opening, but never too small to see."""
    projection, boxes, places = sketch.projection, [], []
    across = min(0.32 * sketch.em, 0.3 * projection.scale)
    for ends in sketch.picture.openings:
        (x0, y0), (x1, y1) = projection(ends[0]), projection(ends[1])
        x, y, length = (x0 + x1) / 2, (y0 + y1) / 2, math.hypot(x1 - x0, y1 - y0)
        if length and projection.shows((x, y)):
            ux, uy, along = (x1 - x0) / length, (y1 - y0) / length, max(length / 2, across)
            corners = ((-along, -across), (along, -across), (along, across), (-along, across))
            boxes.append([(x + ux * a - uy * b, y + uy * a + ux * b) for a, b in corners])
            places.append((x, y))
    if boxes:
        sketch.add(Shape(boxes, Ink.TEXT, Ink.PAPER, sketch.thin))
        sketch.room.keep_clear(places, across)
