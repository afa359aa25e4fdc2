"""Line loads that vary along the beam, in straight pieces."""

from functools import lru_cache
from typing import NamedTuple

from msgspec import Struct

_HAIR = 1e-4
"""In mm: an overlap that is only rounding."""
_EVEN = 1e-5
"""A load that strays no further than this share from its mean is uniform."""


class Piece(NamedTuple):
    """A line load that varies linearly, from ``first`` at its start to ``last`` at its end."""

    start: float
    end: float
    first: float
    last: float

    def at(self, x: float) -> float:
        return self.first + (self.last - self.first) * (x - self.start) / (self.end - self.start)

    def between(self, start: float, end: float) -> "Piece":
        """The part of it between two places, which must overlap it."""
        if start <= self.start and end >= self.end:
            return self
        start, end = max(start, self.start), min(end, self.end)
        return Piece(start, end, self.at(start), self.at(end))

    @property
    def total(self) -> float:
        return (self.first + self.last) / 2 * (self.end - self.start)


class Variation(Struct, frozen=True, cache_hash=True):
    """How a line load varies, as multiples of its mean. The pieces are in order."""

    pieces: tuple[Piece, ...]


@lru_cache(maxsize=256)  # every action on a floor's slab varies in the same way
def resultant(variation: Variation, x: float) -> tuple[float, float]:
    """The load to the left of a place, for a mean of 1, and its centre."""
    force = moment = 0.0
    for piece in variation.pieces:
        if piece.start >= x:
            break
        start, end, first, last = piece if piece.end <= x else piece.between(piece.start, x)
        length = end - start
        force += (part := (first + last) / 2 * length)
        moment += part * start + (first + 2 * last) * length**2 / 6
    return force, moment / force if force else x


def mean_and_variation(
    pieces: list[Piece], start: float, end: float
) -> tuple[float, Variation | None]:
    """The mean of some pieces between two places, and how they vary; None if they do not."""
    mean = sum([each.total for each in pieces]) / (end - start)
    if not mean or level(pieces, start, end) is not None:
        return mean, None
    return mean, Variation(
        tuple([Piece(a, b, first / mean, last / mean) for a, b, first, last in pieces])
    )


def level(pieces: list[Piece], start: float, end: float) -> float | None:
    """The one value that some pieces have all the way between two places, if they have one."""
    inside = [
        each.between(start, end)
        for each in pieces
        if each.start < end - _HAIR and each.end > start + _HAIR
    ]
    mean = sum([each.total for each in inside]) / (end - start)
    even = all(abs(value - mean) <= _EVEN * mean for each in inside for value in each[2:])
    return mean if even else None
