"""The one routine that places labels: inside the frame, and never on one another."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..engine.working.text import Text
from .lettering import ASCENT, Lettering, wrap
from .primitives import Font, Frame, Glyphs, Ink, Point, Shape

LEADING = 1.2
"""From one line of a label to the next, in font sizes."""

_CELL = 1.5
_SIDE_GAP = 3.0
_SINK = 0.14
"""A box has room for subscripts, so to look centred it sits this much lower, in font sizes."""


class Rect(NamedTuple):
    """A rectangle in a drawing, with y running downward."""

    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        """The size across."""
        return self.right - self.left

    @property
    def height(self) -> float:
        """The size downward."""
        return self.bottom - self.top

    @property
    def corners(self) -> list[Point]:
        """The four corners, clockwise from the top left."""
        left, top, right, bottom = self
        return [(left, top), (right, top), (right, bottom), (left, bottom)]

    def widened(self, by: float) -> "Rect":
        """The rectangle with this much more at its left and its right."""
        return Rect(self.left - by, self.top, self.right + by, self.bottom)

    def meets(self, other: "Rect") -> bool:
        """Whether two rectangles overlap."""
        return (
            self[1] < other[3] and other[1] < self[3] and self[0] < other[2] and other[0] < self[2]
        )


class LabelPosition(NamedTuple):
    """Where a label may go: the point (x, y) is this far ``across`` and ``down`` its box."""

    x: float
    y: float
    across: float = 0.5
    down: float = 0.5


class Annotation(NamedTuple):
    """A label to be placed: its wordings, fullest first, and its positions, best first.

    It slides to stay ``within`` a box, breaks into lines at ``width``, and reads upward when
    ``upright``. With a ``leader`` it is joined to that point if it lands away from it. Labels are
    placed by ``rank``, lowest first, and one that finds no room is left out. A ``lengthwise`` one
    speaks of the whole width of its box, and so follows the part of it that a zoom shows.
    """

    text: Text | Sequence[Text]
    spots: Sequence[LabelPosition]
    ink: Ink = Ink.TEXT
    font: Font | None = None
    within: Rect | None = None
    width: float = float("inf")
    upright: bool = False
    leader: Point | None = None
    rank: int = 0
    lengthwise: bool = False


def around(x: float, y: float, gap: float, below: bool = False) -> list[LabelPosition]:
    """Label positions round a point, in three widening rings, from above or ``below`` it."""
    first = 1 if below else -1
    ways = [(0, first), (1, first), (-1, first), (0, -first), (1, -first), (-1, -first)]
    return [
        LabelPosition(x + dx * reach, y + dy * reach, (1 - dx) / 2, (1 - dy) / 2)
        for reach in (gap, 3.5 * gap, 7 * gap)
        for dx, dy in (*ways, (1, 0), (-1, 0))
    ]


def place(
    labels: Iterable[Annotation], shapes: Sequence[Shape], frame: Frame
) -> list[Shape | Glyphs]:
    """The marks for the labels. They keep off lines where they can, and else blank them out."""
    inked = _inked(shapes, frame)
    taken: list[Rect] = []
    crossed: set[Rect] = set()
    leaders: list[tuple[Point, Point]] = []
    glyphs: list[Glyphs] = []
    for label in sorted(labels, key=lambda label: label.rank):
        found = _best(label, frame, taken, inked)
        if found is None:
            continue
        lines, box, spot, clear = found
        glyphs += _written(label, lines, box, spot.across)
        if not clear:
            crossed.add(box)
        if label.leader:
            x, y = label.leader
            end = (min(max(x, box.left - 1), box.right + 1), min(max(y, box.top), box.bottom))
            if abs(end[0] - x) + abs(end[1] - y) > 1.1 * frame.font_size:
                leaders.append((label.leader, end))
                swept = Rect(min(x, end[0]), min(y, end[1]), max(x, end[0]), max(y, end[1]))
                inked[_cells(swept)] = True
                crossed.update(other for other in taken if other.meets(swept))
        taken.append(box)
    blanks = [box.widened(1.5).corners for box in taken if box in crossed]
    return [Shape(leaders, Ink.MUTED, width=0.5), Shape(blanks, None, Ink.PAPER), *glyphs]


def _cells(box: Rect) -> tuple[slice, slice]:
    left, top, right, bottom = box
    rows = slice(int(top / _CELL + 0.5), int(bottom / _CELL + 0.5))
    return rows, slice(int(left / _CELL), int(right / _CELL) + 1)


def _best(
    label: Annotation, frame: Frame, taken: list[Rect], inked: NDArray[np.bool_]
) -> tuple[list[Lettering], Rect, LabelPosition, bool] | None:
    """The first wording that stands clear of lines, or else the first that fits at all."""
    best = None
    for text in [label.text] if isinstance(label.text, Text) else label.text:
        lines = wrap(text, frame, label.width, label.font)
        if found := _room(label, lines, frame, taken, inked):
            if found[2]:
                return lines, *found
            best = best or (lines, *found)
    return best


def _room(
    label: Annotation,
    lines: list[Lettering],
    frame: Frame,
    taken: list[Rect],
    inked: NDArray[np.bool_],
) -> tuple[Rect, LabelPosition, bool] | None:
    """The best free box, and whether it is clear of lines as well as of labels."""
    width = max(line.width for line in lines)
    height = lines[0].height + (len(lines) - 1) * LEADING * lines[0].size
    if label.upright:
        width, height = height, width
    room = label.within or Rect(0, 0, frame.width, frame.height)
    x_min, x_max = max(room.left, 1), min(room.right, frame.width - 1) - width
    y_min, y_max = max(room.top, 1), min(room.bottom, frame.height - 1) - height
    if x_max < x_min or y_max < y_min:
        return None
    best, least = None, 0
    for spot in label.spots:
        left = min(max(spot.x - spot.across * width, x_min), x_max)
        sink = _SINK * lines[0].size if spot.down == 0.5 and not label.upright else 0.0
        top = min(max(spot.y - spot.down * height + sink, y_min), y_max)
        box = Rect(left, top, left + width, top + height)
        if any(map(box.widened(_SIDE_GAP).meets, taken)):
            continue
        crossed = int(np.count_nonzero(inked[_cells(box)]))
        if not crossed:
            return box, spot, True
        if best is None or 2 * crossed < least:
            best, least = (box, spot, False), crossed
    return best


def _written(label: Annotation, lines: list[Lettering], box: Rect, across: float) -> list[Glyphs]:
    glyphs = []
    for index, line in enumerate(lines):
        drop = (ASCENT + index * LEADING) * line.size
        if label.upright:
            glyphs += line.at(box.left + drop, box.bottom, label.ink, 90)
        else:
            glyphs += line.at(
                box.left + across * (box.width - line.width), box.top + drop, label.ink
            )
    return glyphs


def _inked(shapes: Sequence[Shape], frame: Frame) -> NDArray[np.bool_]:
    """A coarse grid of the frame, true where a line other than a grid line passes."""
    columns, rows = int(frame.width / _CELL) + 1, int(frame.height / _CELL) + 1
    grid = np.zeros((rows, columns), dtype=np.bool_)
    points: list[Point] = []
    lifts = []
    for shape in shapes:
        if shape.stroke not in (None, Ink.GRID):
            for path in shape.paths:
                points += path
                if shape.fill:
                    points += path[:1]
                lifts.append(len(points) - 1)
    if len(points) > 1:
        xs, ys = np.array(list(zip(*points, strict=True))) / _CELL
        dx, dy = np.diff(xs, append=xs[-1]), np.diff(ys, append=ys[-1])
        dx[lifts] = dy[lifts] = 0
        counts = np.minimum(np.maximum(abs(dx), abs(dy)), columns + rows).astype(np.intp) + 1
        each = np.repeat(np.arange(len(xs)), counts)
        share = (np.arange(len(each)) - (np.cumsum(counts) - counts)[each]) / counts[each]
        row = (ys[each] + share * dy[each]).astype(np.intp).clip(0, rows - 1)
        grid[row, (xs[each] + share * dx[each]).astype(np.intp).clip(0, columns - 1)] = True
    return grid
