"""The signs of a framing plan, which the plan and its key share."""

from ...drawings.plan.slab import deck_arrow
from ...engine.inputs.spec import Point
from .lettering import turned

COLUMN_SIDE = 250.0
WALL_THICKNESS = 200.0
JOINT_RADIUS = 90.0
_TICK = 150.0


def column_corners(at: Point, side: float = COLUMN_SIDE) -> list[Point]:
    """A square: a column's size is not known."""
    r = side / 2
    return turned(((-r, -r), (r, -r), (r, r), (-r, r)), at, 0.0)


def wall_corners(
    start: Point, angle: float, length: float, thickness: float = WALL_THICKNESS
) -> list[Point]:
    """A strip along a wall's centre line."""
    r = thickness / 2
    return turned(((0.0, -r), (length, -r), (length, r), (0.0, r)), start, angle)


def free_end(at: Point, angle: float, reach: float = _TICK) -> list[Point]:
    """A tick across the tip of a cantilever."""
    return turned(((0.0, -reach), (0.0, reach)), at, angle)


def span_arrow(at: Point, angle: float, reach: float) -> list[Point]:
    """The sign for the way that the deck spans."""
    return turned(tuple(deck_arrow((0.0, 0.0), 0.0, reach)), at, angle)
