"""Sizes of a beam whose inputs may be out of range."""

from ..inputs import Beam


def length(beam: Beam) -> float | None:
    """The overall length in metres; None while a span or a cantilever is negative."""
    parts = (beam.cantilever_left_m, *beam.spans_m, beam.cantilever_right_m)
    return round(beam.length_m, 6) if min(parts) >= 0 else None


def concrete_flange(beam: Beam) -> float | None:
    """The depth of concrete above the deck in millimetres; None while a depth is negative."""
    deck = beam.slab.deck
    taken = (deck.height_mm, deck.stiffener_mm) if deck else ()
    return beam.slab.depth_mm - sum(taken) if min((beam.slab.depth_mm, *taken)) >= 0 else None
