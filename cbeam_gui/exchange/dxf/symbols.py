"""The signs of a framing plan, which the plan and its key share. They follow its text height."""

import math

from ...drawings.plan.slab import deck_arrow
from ...engine.inputs.spec import Point
from .lettering import turned

WALL_THICKNESS = 200.0
JOINT_RADIUS = 0.5
"""In text heights."""


def column_corners(at: Point, height: float) -> list[Point]:
    """A square: a column's size is not known."""
    r = 0.7 * height
    return turned(((-r, -r), (r, -r), (r, r), (-r, r)), at, 0.0)


def wall_corners(
    start: Point, angle: float, length: float, thickness: float = WALL_THICKNESS
) -> list[Point]:
    """A strip along a wall's centre line."""
    r = thickness / 2
    return turned(((0.0, -r), (length, -r), (length, r), (0.0, r)), start, angle)


def free_end(at: Point, angle: float, height: float) -> list[Point]:
    """An open arrowhead at the tip of a cantilever, which runs from there at an angle."""
    back, aside = 1.3 * height, 0.55 * height
    return turned(((0.0, 0.0), (back, -aside), (back, aside), (0.0, 0.0)), at, angle)


def span_arrow(at: Point, angle: float, reach: float) -> list[Point]:
    """The sign for the way that the deck spans."""
    return turned(tuple(deck_arrow((0.0, 0.0), 0.0, reach)), at, angle)


def arrowhead(tip: Point, tail: Point, height: float) -> list[Point]:
    """The point of a leader."""
    angle = math.degrees(math.atan2(tail[1] - tip[1], tail[0] - tip[0]))
    back, aside = 0.9 * height, 0.22 * height
    return turned(((0.0, 0.0), (back, -aside), (back, 0.0), (back, aside)), tip, angle)
