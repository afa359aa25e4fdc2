"""Boxes of marks on a baseline, and the ways to put them together."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from ..lettering import ASCENT, DESCENT, REMEMBERED
from ..primitives import Font, Frame, Glyphs, Ink, Shape

Mark = Shape | Glyphs


class Box(NamedTuple):
    """A typeset box: marks that start at the origin, which is on their baseline.

    ``reading`` is what they say as one line of plain text.
    """

    width: float
    ascent: float = 0.0
    descent: float = 0.0
    marks: Sequence[Mark] = ()
    reading: str = ""

    @property
    def height(self) -> float:
        """The ascent and the descent together."""
        return self.ascent + self.descent

    def at(self, x: float, y: float) -> list[Mark]:
        """The marks with the origin moved to (x, y)."""
        return [
            Glyphs(mark.x + x, mark.y + y, mark.text, mark.font, mark.ink, mark.angle)
            if isinstance(mark, Glyphs)
            else mark._replace(paths=[[(a + x, b + y) for a, b in path] for path in mark.paths])
            for mark in self.marks
        ]


BREAK = Box(0.0)
"""The piece that starts a new line."""


@lru_cache(maxsize=REMEMBERED)
def plain(text: str, frame: Frame, font: Font, ink: Ink = Ink.TEXT) -> Box:
    """A string exactly as it is."""
    marks = (Glyphs(0.0, 0.0, text, font, ink),) if text else ()
    return Box(frame.measure(text, font), ASCENT * font.size, DESCENT * font.size, marks, text)


def beside(boxes: Iterable[Box]) -> Box:
    """Boxes in a row. Neighbouring plain strings in one style become one run of glyphs."""
    marks: list[Mark] = []
    x = ascent = descent = 0.0
    reading = ""
    run: Glyphs | None = None
    for box in boxes:
        only = box.marks[0] if len(box.marks) == 1 else None
        if not isinstance(only, Glyphs) or only.x or only.y or only.text != box.reading:
            marks += box.at(x, 0.0) if x else box.marks
            run = None
        elif run and run.font == only.font and run.ink is only.ink:
            marks[-1] = run = Glyphs(run.x, 0.0, run.text + only.text, run.font, run.ink)
        else:
            run = Glyphs(x, 0.0, only.text, only.font, only.ink)
            marks.append(run)
        x += box.width
        ascent, descent = max(ascent, box.ascent), max(descent, box.descent)
        reading += box.reading
    return Box(x, ascent, descent, marks, reading)


def fill(pieces: Iterable[Box], width: float, indent: float = 0.0) -> list[Box]:
    """Break a row of pieces into lines, indenting all but the first."""
    lines: list[list[Box]] = [[]]
    used = 0.0
    for piece in pieces:
        if lines[-1] and (piece is BREAK or used + piece.width > width):
            lines.append([Box(indent)])
            used = indent
        lines[-1].append(piece)
        used += piece.width
    return [beside(line) for line in lines]


def rectangle(
    x: float, y: float, width: float, height: float, fill: Ink | None, stroke: Ink | None = None
) -> Shape:
    """A rectangle from its top left corner."""
    corners = [(x, y), (x + width, y), (x + width, y + height), (x, y + height), (x, y)]
    return Shape([corners], stroke, fill, 0.6)


def rule(x: float, y: float, width: float, ink: Ink = Ink.GRID, weight: float = 0.5) -> Shape:
    """A horizontal line."""
    return Shape([[(x, y), (x + width, y)]], ink, width=weight)
