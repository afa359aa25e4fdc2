"""The true shape of an opening."""

import math

from ..geometry.openings import PlacedOpening

_ARC = 16


def corner_radius(opening: PlacedOpening) -> float:
    """Half the depth of a circle or an elongated opening, and 0 for a rectangle."""
    return opening.depth / 2 if opening.round else 0.0


def outline_of(opening: PlacedOpening) -> list[tuple[float, float]]:
    """Its edge, in distances along the beam and depths from the top of the steel."""
    r, top = corner_radius(opening), opening.centre - opening.depth / 2
    if not r:
        foot = top + opening.depth
        return [
            (opening.start, top),
            (opening.end, top),
            (opening.end, foot),
            (opening.start, foot),
        ]
    turns = [math.pi * n / _ARC for n in range(_ARC + 1)]
    return [
        (x + side * r * math.sin(turn), opening.centre - side * r * math.cos(turn))
        for x, side in ((opening.end - r, 1), (opening.start + r, -1))
        for turn in turns
    ]


def depth_at(opening: PlacedOpening, x: float) -> float:
    """Its depth at a place between its ends."""
    r = corner_radius(opening)
    into_end = max(abs(x - opening.x) - (opening.length / 2 - r), 0.0)
    return 2 * math.sqrt(max(r**2 - into_end**2, 0.0)) if r else opening.depth


def flats_of(opening: PlacedOpening) -> list[tuple[float, float, float, float]]:
    """The start, top, end and foot of the flat along each edge, if it has a stiffener."""
    if not (flat := opening.stiffener):
        return []
    start, end = opening.start - flat.anchorage_mm, opening.end + flat.anchorage_mm
    near = opening.depth / 2 + flat.gap_mm
    far, centre = near + flat.thickness_mm, opening.centre
    return [(start, centre - far, end, centre - near), (start, centre + near, end, centre + far)]
