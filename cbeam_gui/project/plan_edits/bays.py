"""Filling a bay with secondary beams."""

import math
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from ...engine.inputs import Beam, Floor
from ...engine.inputs.spec import Point, fields
from ...engine.plan.records import TOUCH_M
from ...engine.working.text import Text
from .adding import appended, within_job
from .likeness import made_like, most_like
from .names import FreeNames, names_in_use
from .points import checked, refuse, tidy

LEAST_SPACING_M = 0.1
_SHORTEST_M = fields(Beam)["spans_m"].spec.low or 0.0


def spaces_within(length: float, spacing: float) -> int:
    """The fewest equal spaces in a length that are no wider than the spacing."""
    return max(1, math.ceil(length / spacing - 1e-6))


def fill_bay(
    floor: Floor,
    ring: Sequence[Point],
    *,
    spacing_m: float | None = None,
    count: int | None = None,
    taken: Collection[str] = (),
    islands: Sequence[Sequence[Point]] = (),
) -> Floor:
    """Add evenly spaced members across a bay, square to its ribs, each made like a member nearby.

    Give their greatest spacing, or their number. They stop at the ``islands`` of framing in it.
    """
    lines = secondaries(floor, ring, spacing_m=spacing_m, count=count, islands=islands)
    within_job(len(floor.members) + len(lines))
    like = most_like(floor, *max(lines, key=lambda line: math.dist(*line)))
    names = FreeNames(names_in_use(floor, "members", taken))
    first = like.name if like else "S1"
    return appended(
        floor, "members", (made_like(floor, like, names.like(first), *each) for each in lines)
    )


def secondaries(
    floor: Floor,
    ring: Sequence[Point],
    *,
    spacing_m: float | None = None,
    count: int | None = None,
    islands: Sequence[Sequence[Point]] = (),
) -> list[tuple[Point, Point]]:
    """The ends of the members that ``fill_bay`` would add. One too short for a span is left out."""
    ring = checked((), ring)
    angle = math.radians((deck_angle(floor, ring) + 45) % 180 - 45)
    cos, sin = math.cos(angle), math.sin(angle)
    # The members run up the plan, or to the right, like those of a regular floor.
    way = 1 if angle < math.pi / 4 else -1
    x0, y0 = ring[0]
    turned, *holes = (
        [
            ((x - x0) * cos + (y - y0) * sin, way * ((y - y0) * cos - (x - x0) * sin))
            for x, y in each
        ]
        for each in (ring, *islands)
    )
    low, high = min(u for u, _ in turned), max(u for u, _ in turned)
    spaces = _spaces(high - low, spacing_m, count)

    def on_plan(u: float, v: float) -> Point:
        return tidy((x0 + u * cos - way * v * sin, y0 + u * sin + way * v * cos))

    lines = [
        (on_plan(u, start), on_plan(u, end))
        for u in (low + (high - low) * n / spaces for n in range(1, spaces))
        for start, end in _cuts([turned, *holes], u)
        if end - start >= _SHORTEST_M - 1e-9
    ]
    if not lines:
        cause = Text(
            "The bay is {width:.3g} m wide along the ribs, and needs no beam at this spacing.",
            width=high - low,
        )
        raise refuse((), cause)
    return lines


def _spaces(width: float, spacing_m: float | None, count: int | None) -> int:
    if count is not None and spacing_m is None:
        if count < 1 or width / (count + 1) < LEAST_SPACING_M:
            most = max(0, math.floor(width / LEAST_SPACING_M + 1e-9) - 1)
            raise refuse((), Text("The number of beams must be from 1 to {most}.", most=most))
        spaces = count + 1
    elif spacing_m is not None and count is None:
        if not spacing_m >= LEAST_SPACING_M:
            raise refuse((), Text("The spacing must be at least {m} m.", m=LEAST_SPACING_M))
        spaces = spaces_within(width, spacing_m)
    else:
        raise ValueError("give either the spacing or the count")
    within_job(spaces - 1)
    return spaces


def deck_angle(floor: Floor, ring: Sequence[Point]) -> float:
    """That of the last deck area which covers most of the bay, or else the floor's."""
    from shapely import Polygon, make_valid

    if len(ring) < 3 or not (bay := Polygon(ring)).is_valid:
        raise refuse((), Text("Beams or walls must enclose the bay."))
    for area in reversed(floor.deck_areas):
        shape = make_valid(Polygon(area.outline_m if len(area.outline_m) >= 3 else None))
        if shape.intersection(bay).area > bay.area / 2:
            return area.deck_angle_deg
    return floor.deck_angle_deg


def _cuts(rings: Sequence[Sequence[Point]], u: float) -> Iterator[tuple[float, float]]:
    """The stretches of the line at u that have the bay on both sides, and so lie on no edge."""
    snapped = ([(u if abs(at - u) <= TOUCH_M else at, v) for at, v in ring] for ring in rings)
    edges = [sorted(edge) for ring in snapped for edge in pairwise([*ring, ring[0]])]
    sides = []
    for crossed in (
        [(a, b) for a, b in edges if a[0] < u <= b[0]],
        [(a, b) for a, b in edges if a[0] <= u < b[0]],
    ):
        met = sorted(a[1] + (b[1] - a[1]) * (u - a[0]) / (b[0] - a[0]) for a, b in crossed)
        sides.append(list(zip(met[::2], met[1::2], strict=True)))
    for start, end in sides[0]:
        for other_start, other_end in sides[1]:
            yield max(start, other_start), min(end, other_end)
