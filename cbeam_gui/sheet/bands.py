"""Stretches of a page in one column or two.

The two columns stay apart until they are printed, so that each gets its own revision bars.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from ..drawings.primitives import Frame
from ..drawings.typeset.boxes import Box
from ..drawings.typeset.strips import PlacedBox, Strip

_GUTTER = 18.0


class PageBand(NamedTuple):
    """A stretch of a page: one full-width column, or a left and a right one."""

    left: Sequence[Strip]
    right: Sequence[Strip] = ()


def half_width(frame: Frame) -> Frame:
    """The frame of one of two columns."""
    return replace(frame, width=(frame.width - _GUTTER) / 2)


def in_reading_order(bands: Iterable[PageBand]) -> list[Strip]:
    """The strips of these bands, each left column before its right one."""
    return [strip for band in bands for column in band for strip in column]


def joined(bands: Iterable[PageBand], frame: Frame) -> list[Strip]:
    """The bands as one column of full-width strips."""
    offset = (frame.width + _GUTTER) / 2
    return [
        strip for band in bands for strip in (_merged(band, offset) if band.right else band.left)
    ]


def _merged(band: PageBand, offset: float) -> list[Strip]:
    """A page may break only where neither column has a strip under way."""
    placed = [
        (round(foot - strip.height, 3), x, strip)
        for x, column in zip((0.0, offset), band, strict=True)
        for foot, strip in zip(accumulate(each.height for each in column), column, strict=True)
    ]
    merged: list[Strip] = []
    start = 0.0
    for top, x, strip in sorted(placed, key=lambda each: each[:2]):
        if not merged or top >= start + merged[-1].height - 0.01:
            merged.append(Strip(0.0))
            start = top
        last, y = merged[-1], top - start
        last.height = max(last.height, y + strip.height)
        last.keep |= strip.keep
        last.ground += Box(0.0, marks=strip.ground).at(x, y)
        last.boxes += [PlacedBox(each.x + x, each.y + y, each.box) for each in strip.boxes]
    return merged
