"""The length of web that a stiffener can have beyond its opening."""

from collections.abc import Sequence

from .layout import BeamGeometry
from .openings import PlacedOpening


def anchorage_room(
    layout: BeamGeometry, opening: PlacedOpening, others: Sequence[PlacedOpening] | None = None
) -> float:
    """How far its flats can run on before the steel ends, or another opening cuts their line.

    ``others`` stand in for the layout's openings.
    """
    flat = opening.stiffener
    assert flat
    first, last = layout.supports[0] == 0, layout.supports[-1] == layout.length
    setback = layout.setback or 0.0
    found = [opening.start - setback * first, layout.length - setback * last - opening.end]
    lever = (opening.depth + flat.thickness_mm) / 2 + flat.gap_mm
    for other in layout.openings if others is None else others:
        nearest = abs(abs(other.centre - opening.centre) - lever) - flat.thickness_mm / 2
        if other.x != opening.x and nearest < other.depth / 2 - 1e-6:
            found.append(opening.clear_of(other.start, other.end))
    return min(found)


def within_room(
    layout: BeamGeometry, opening: PlacedOpening, others: Sequence[PlacedOpening] | None = None
) -> PlacedOpening:
    """The opening, with the anchorage that its flats lose for want of room."""
    if not (flat := opening.stiffener):
        return opening
    room = max(0.0, anchorage_room(layout, opening, others))
    return opening._replace(lost=max(0.0, flat.anchorage_mm - room))
