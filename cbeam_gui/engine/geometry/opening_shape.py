"""The tees and the rectangle that an opening acts as."""

from ..standards import sci_p355 as p355
from .openings import PlacedOpening


def tee_depths(h: float, opening: PlacedOpening, share: float = 1.0) -> tuple[float, float]:
    """The depths of the top and bottom tees, with this share of the opening's depth cut out."""
    return (
        opening.centre - share * opening.depth / 2,
        h - opening.centre - share * opening.depth / 2,
    )


def vierendeel_size(opening: PlacedOpening) -> tuple[float, float]:
    """The share of the depth, and the length, of the rectangle that it acts as."""
    return (
        (p355.CIRCLE_DEPTH, p355.CIRCLE_LENGTH * opening.depth)
        if opening.circular
        else (1.0, opening.length)
    )
