"""The signs that grow with what they hold: fractions, roots, brackets and powers."""

import math

from ..lettering import ASCENT, DESCENT
from ..primitives import Font, Frame, Shape
from .boxes import Box, beside, plain

_AXIS = 0.31
"""The height of a minus sign, and so of a fraction's bar, in font sizes."""

_WEIGHT = 0.06


def fraction(above: Box, below: Box, size: float, reading: str) -> Box:
    """One box over another, with a bar between them."""
    gap, margin = 0.17 * size, 0.1 * size
    nested = max(above.height, below.height) > 2 * size
    width = max(above.width, below.width) + (1.0 if nested else 0.6) * size
    y = -_AXIS * size
    marks = [
        *above.at((width - above.width) / 2, y - gap / 2 - above.descent),
        Shape([[(margin, y), (width - margin, y)]], width=_WEIGHT * size),
        *below.at((width - below.width) / 2, y + gap + below.ascent),
    ]
    return Box(width, above.height + gap / 2 - y, below.height + gap + y, marks, reading)


def root(inner: Box, size: float) -> Box:
    """A box under a square root sign."""
    top, foot = -inner.ascent - 0.1 * size, inner.descent - 0.1 * size
    start = 0.75 * size
    width = start + inner.width + 0.2 * size
    tick = foot - min(0.45 * (foot - top), 0.7 * size)
    sign = [
        (0.05 * size, tick + 0.08 * size),
        (0.18 * size, tick),
        (0.38 * size, foot),
        (0.65 * size, top),
        (width - 0.05 * size, top),
    ]
    marks = [Shape([sign], width=_WEIGHT * size), *inner.at(start, 0.0)]
    return Box(width, 0.15 * size - top, inner.descent, marks, f"√({inner.reading})")


def raised(base: Box, exponent: Box, size: float, reading: str) -> Box:
    """A base with its exponent, which stands at its top however tall it is."""
    lift = base.ascent - ASCENT * size
    if exponent.height < (ASCENT + DESCENT) * size - 1e-6:
        lift += 0.4 * size
    marks = [*base.marks, *exponent.at(base.width, -lift)]
    ascent = max(base.ascent, lift + exponent.ascent)
    return Box(base.width + exponent.width, ascent, base.descent, marks, base.reading + reading)


def enclose(pieces: list[Box], signs: str, frame: Frame, size: float) -> list[Box]:
    """Put a pair of brackets, ``()`` or ``||``, round a row that may still break."""
    ascent = max(piece.ascent for piece in pieces)
    descent = max(piece.descent for piece in pieces)
    if ascent + descent < 1.6 * size:
        opening, closing = (plain(sign, frame, Font(size)) for sign in signs)
    else:
        opening, closing = (_tall(sign, ascent, descent, size) for sign in signs)
    pieces = [beside([opening, pieces[0]]), *pieces[1:]]
    return [*pieces[:-1], beside([pieces[-1], closing])]


def _tall(sign: str, ascent: float, descent: float, size: float) -> Box:
    width = 0.5 * size
    bulge = {"(": -0.28, ")": 0.28, "|": 0.0}[sign] * size
    top, height = 0.05 * size - ascent, ascent + descent - 0.15 * size
    turns = [math.pi * n / 10 for n in range(11)]
    curve = [
        (width / 2 + bulge * (math.sin(turn) ** 1.6 - 0.5), top + height * (1 - math.cos(turn)) / 2)
        for turn in turns
    ]
    return Box(width, ascent, descent, [Shape([curve], width=1.2 * _WEIGHT * size)], sign)
