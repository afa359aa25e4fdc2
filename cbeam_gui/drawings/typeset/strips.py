"""Strips: the full-width slices of a column of text, between which a page may break."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..primitives import Drawing
from .boxes import Box, Mark

_MOST_LINES = 8
"""In one strip, so that a strip always fits on a page."""


class PlacedBox(NamedTuple):
    """A box with its origin at (x, y) from the strip's top left."""

    x: float
    y: float
    box: Box


@dataclass
class Strip:
    """A full-width slice of a column of text, inside which no page breaks.

    ``ground`` is painted under the boxes, and ``keep`` holds the strip to the next one.

    A table's row names its ``header``, which is repeated when the row starts a page. A heading has
    its ``level``, counted from 1.
    """

    height: float
    boxes: list[PlacedBox] = field(default_factory=list)
    ground: list[Mark] = field(default_factory=list)
    keep: bool = False
    header: "Strip | None" = None
    level: int = 0

    @property
    def reading(self) -> str:
        """The strip's words, as plain text."""
        return " ".join(placed.box.reading for placed in self.boxes if placed.box.reading)


class TextColumn(NamedTuple):
    """Lines that start at x, or that end there when set ``right``."""

    x: float
    lines: Sequence[Box]
    right: bool = False


def side_by_side(
    columns: Sequence[TextColumn], padding: float, leading: float = 1.0
) -> list[Strip]:
    """Columns side by side with their first baselines level, and padding above and below."""
    strips = []
    for start in range(0, max(len(column.lines) for column in columns), _MOST_LINES):
        slices = [(each, each.lines[start : start + _MOST_LINES]) for each in columns]
        baseline = padding + max(lines[0].ascent for _, lines in slices if lines)
        strip = Strip(0.0)
        for column, lines in slices:
            y = baseline - (lines[0].ascent if lines else 0.0)
            for box in lines:
                strip.boxes.append(
                    PlacedBox(column.x - box.width * column.right, y + box.ascent, box)
                )
                strip.height = max(strip.height, y + box.height + padding)
                y += box.height + leading
        strips.append(strip)
    return strips


def height(strips: Iterable[Strip]) -> float:
    """The height of strips that stand one under another."""
    return sum(strip.height for strip in strips)


def keep_together(strips: list[Strip]) -> list[Strip]:
    """Hold these strips to each other and to the next."""
    for strip in strips:
        strip.keep = True
    return strips


def stacked(strips: Iterable[Strip], width: float) -> Drawing:
    """One drawing of the strips, each under the last."""
    drawing = Drawing(width, 0.0)
    for strip in strips:
        drawing.marks += Box(width, marks=strip.ground).at(0.0, drawing.height)
        for x, y, box in strip.boxes:
            drawing.marks += box.at(x, drawing.height + y)
        drawing.height += strip.height
    return drawing
