"""The room left for a plan's labels. It serves thousands of them, at any angle."""

import math
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..labels import LEADING, LabelPosition, Rect
from ..lettering import ASCENT, Lettering
from ..primitives import Frame, Glyphs, Ink, Point, Shape
from .extent import Lines

Cells = tuple[slice, slice]

_CELLS_PER_EM = 6


class PlacedLabel(NamedTuple):
    """A label in its place: its glyphs, the cells that it takes, and what is blanked behind it."""

    glyphs: Sequence[Glyphs]
    cells: Sequence[Cells]
    blanks: Sequence[Sequence[Point]] = ()


class LabelRoom:
    """Coarse grids over a drawing: where labels and symbols stand, and where lines pass.

    A label keeps off a line if it can, and blanks out a faint one.
    """

    def __init__(self, frame: Frame, box: Rect) -> None:
        self.box = box
        self.cell = frame.font_size / _CELLS_PER_EM
        shape = (int(frame.height / self.cell) + 2, int(frame.width / self.cell) + 2)
        self._taken = np.zeros(shape, dtype=np.bool_)
        self._inked = np.zeros(shape, dtype=np.bool_)
        self._faint = np.zeros(shape, dtype=np.bool_)

    def ink(self, lines: Lines, faint: bool = False) -> None:
        """Note lines of the drawing, which are inside the frame."""
        if not len(lines):
            return
        start, run = lines[:, :2] / self.cell, (lines[:, 2:] - lines[:, :2]) / self.cell
        counts = np.abs(run).max(axis=1).astype(np.intp) + 1
        steps = np.arange(counts.sum()) - np.repeat(np.cumsum(counts) - counts, counts)
        column, row = (
            (np.repeat(start[:, n], counts) + steps * np.repeat(run[:, n] / counts, counts))
            .astype(np.intp)
            .clip(0, self._inked.shape[1 - n] - 1)
            for n in (0, 1)
        )
        (self._faint if faint else self._inked)[row, column] = True

    def cells(self, left: float, top: float, right: float, bottom: float) -> Cells | None:
        """The cells that a box touches, or None if it leaves the room."""
        box, cell = self.box, self.cell
        if not (box[0] <= left and box[1] <= top and right <= box[2] and bottom <= box[3]):
            return None
        rows = slice(int(top / cell), int(bottom / cell) + 1)
        return rows, slice(int(left / cell), int(right / cell) + 1)

    def outline(self, cells: Cells) -> list[Point]:
        """The corners of some cells."""
        (rows, columns), cell = cells, self.cell
        box = Rect(columns.start * cell, rows.start * cell, columns.stop * cell, rows.stop * cell)
        return box.corners

    def strip(self, at: Point, way: Point, length: float, height: float) -> list[Cells] | None:
        """The cells of a turned box round a point, or None if they are not all free."""
        ux, uy = way
        pieces = 1 if abs(ux * uy) * length < self.cell else math.ceil(2 * length / height)
        step = length / pieces
        dx, dy = (abs(ux) * step + abs(uy) * height) / 2, (abs(uy) * step + abs(ux) * height) / 2
        found = []
        for piece in range(pieces):
            along = (piece + 0.5) * step - length / 2
            x, y = at[0] + ux * along, at[1] + uy * along
            cells = self.cells(x - dx, y - dy, x + dx, y + dy)
            if cells is None or np.count_nonzero(self._taken[cells]):
                return None
            found.append(cells)
        return found

    def crossed(self, cells: Iterable[Cells]) -> float:
        """About the length of line that passes through some cells."""
        return self.cell * sum([int(np.count_nonzero(self._inked[each])) for each in cells])

    def faint(self, cells: Iterable[Cells]) -> bool:
        """Whether a faint line passes through some cells."""
        return any(np.count_nonzero(self._faint[each]) for each in cells)

    def faint_at(self, x: float, y: float) -> bool:
        """Whether a faint line passes through a letter at a point."""
        r = self.cell * _CELLS_PER_EM / 2
        cells = self.cells(x - r, y - r, x + r, y + r)
        return cells is not None and self.faint([cells])

    def take(self, cells: Iterable[Cells], taken: bool = True) -> None:
        """Keep labels out of some cells, or let them in again."""
        for each in cells:
            self._taken[each] = taken

    def keep_clear(self, points: Iterable[Point], reach: float) -> None:
        """Keep labels off the symbols at some points."""
        cell = self.cell
        for x, y in points:
            rows = slice(max(0, int((y - reach) / cell)), int((y + reach) / cell) + 1)
            self._taken[rows, max(0, int((x - reach) / cell)) : int((x + reach) / cell) + 1] = True

    def write(
        self,
        lines: Sequence[Lettering],
        spots: Iterable[LabelPosition],
        ink: Ink,
        over_lines: bool = True,
    ) -> PlacedLabel | None:
        """Place level text at the first spot that is clear of lines, or else crosses the least."""
        size = lines[0].size
        width = max(line.width for line in lines) + 0.3 * size
        height = lines[0].height + (len(lines) - 1) * LEADING * size
        best = None
        for x, y, across, down in spots:
            left, top = x - across * width, y - down * height
            if cells := self.strip((left + width / 2, top + height / 2), (1, 0), width, height):
                firm = self.crossed(cells)
                crossed = firm + self.cell / 2 * self.faint(cells)
                if (over_lines or not firm) and (best is None or crossed < best[0]):
                    best = crossed, Rect(left, top, left + width, top + height), cells
                if not crossed:
                    break
        if best is None:
            return None
        crossed, box, cells = best
        self.take(cells)
        glyphs = [
            each
            for n, line in enumerate(lines)
            for each in line.at(
                box.left + 0.15 * size, box.top + (ASCENT + n * LEADING) * size, ink
            )
        ]
        return PlacedLabel(glyphs, cells, [box.corners] if crossed or len(lines) > 1 else ())


def marks_of(labels: Sequence[PlacedLabel]) -> list[Shape | Glyphs]:
    """The marks of some labels, with the lines behind them blanked out."""
    blanks = [blank for label in labels for blank in label.blanks]
    return [Shape(blanks, None, Ink.PAPER), *(each for label in labels for each in label.glyphs)]
