"""A drawing in the making: lines, arrows, dimensions and symbols, with the labels placed last."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Literal, NamedTuple

from ..engine.working.text import Notation, Text
from .labels import Annotation, LabelPosition, Rect, place
from .lettering import number
from .primitives import Drawing, Font, Frame, Glyphs, Ink, Point, Shape, WebFace

THIN = 0.6
DASHED = (5.0, 2.5)
DOTTED = (1.5, 2.0)
CHAIN = (8.0, 2.0, 1.5, 2.0)
DASHES = (DASHED, DOTTED, CHAIN, (11.0, 3.0), (6.0, 2.0, 1.5, 2.0, 1.5, 2.0), (2.5, 5.0))
"""Patterns that tell curves apart without colour."""

Symbol = Literal["dot", "ring", "square", "cross", "wedge"]


class Scale(NamedTuple):
    """A straight-line map from a quantity to points."""

    origin: float
    factor: float

    @classmethod
    def between(cls, low: float, high: float, start: float, end: float) -> "Scale":
        """The scale that maps ``low`` to ``start`` and ``high`` to ``end``."""
        factor = (end - start) / (high - low)
        return cls(start - low * factor, factor)

    def __call__(self, value: float) -> float:
        return self.origin + self.factor * value

    def value_at(self, point: float) -> float:
        """The quantity at a point."""
        return (point - self.origin) / self.factor


def circle(x: float, y: float, radius: float) -> list[Point]:
    """The points of a circle."""
    sides = 8 if radius < 2 else 20
    turns = [math.tau * n / sides for n in range(sides)]
    return [(x + radius * math.cos(turn), y + radius * math.sin(turn)) for turn in turns]


class Sketch:
    """A drawing in the making. ``em`` is the font size, by which all spacing goes."""

    def __init__(self, frame: Frame) -> None:
        self.frame = frame
        self.em = em = frame.font_size
        self.box = Rect(0.5 * em, 0.4 * em, frame.width - 0.5 * em, frame.height - 0.3 * em)
        self.bold = Font(em, bold=True)
        self.small = Font(0.9 * em)
        self.read_outs: list[Callable[[Point], list[Shape | Glyphs]]] = []
        self.faces: list[WebFace] = []
        self._shapes: list[Shape] = []
        self._labels: list[Annotation] = []

    def number(self, value: float, digits: int = 4) -> str:
        """A number in the frame's language."""
        return number(value, self.frame, digits)

    def figure(self, value: float, digits: int = 4) -> Text:
        """A bare number as a label's text."""
        return Notation("{value}", value=self.number(value, digits))

    def lines(
        self,
        paths: Sequence[Sequence[Point]],
        ink: Ink = Ink.TEXT,
        width: float = THIN,
        dash: tuple[float, ...] = (),
    ) -> None:
        """Add polylines."""
        if paths:
            self._shapes.append(Shape(paths, ink, None, width, dash))

    def areas(
        self, paths: Sequence[Sequence[Point]], fill: Ink, outline: Ink | None = Ink.TEXT
    ) -> None:
        """Add filled polygons."""
        if paths:
            self._shapes.append(Shape(paths, outline, fill, THIN))

    def label(self, label: Annotation) -> None:
        """Add a label, which is placed when the sketch is finished."""
        self._labels.append(label)

    @contextmanager
    def clipped(self, box: Rect) -> Iterator[None]:
        """In a zoomed frame, keep what is drawn meanwhile to a box."""
        shapes, labels = len(self._shapes), len(self._labels)
        yield
        if self.frame.zoomed:
            self._shapes[shapes:] = [each._replace(clip=box) for each in self._shapes[shapes:]]
            kept = (self._in_view(each, box) for each in self._labels[labels:])
            self._labels[labels:] = filter(None, kept)

    def _in_view(self, label: Annotation, box: Rect) -> Annotation | None:
        """Only a lengthwise label may move: any other would stand over the wrong place."""
        if label.lengthwise and (room := label.within):
            left, right = max(room.left, box.left), min(room.right, box.right)
            spots = [spot._replace(x=(left + right) / 2) for spot in label.spots]
            return label._replace(spots=spots, within=room._replace(left=left, right=right))
        x = (label.leader or label.spots[0])[0]
        return label if box.left - 1 <= x <= box.right + 1 else None

    def arrows(
        self, arrows: Iterable[tuple[Point, Point]], ink: Ink, width: float, head: float
    ) -> None:
        """Arrows, each from its tail to its tip."""
        shafts, heads = [], []
        for (x0, y0), (x1, y1) in arrows:
            if length := math.hypot(x1 - x0, y1 - y0):
                share = min(1.0, head / length)
                dx, dy = (x1 - x0) * share, (y1 - y0) * share
                x, y = x1 - dx, y1 - dy
                shafts.append([(x0, y0), (x, y)])
                heads.append([(x1, y1), (x - dy / 3, y + dx / 3), (x + dy / 3, y - dx / 3)])
        self.lines(shafts, ink, width)
        self.areas(heads, ink, None)

    def symbols(self, symbol: Symbol, points: Iterable[Point], ink: Ink) -> None:
        """Add a symbol at each point."""
        r = 0.3 * self.em
        if symbol == "cross":
            strokes = [[(x - r, y - d), (x + r, y + d)] for x, y in points for d in (r, -r)]
            self.lines(strokes, ink, 1.3)
        elif symbol == "wedge":
            self.areas([[(x, y - r), (x + r, y + r), (x - r, y + r)] for x, y in points], ink, ink)
        elif symbol == "square":
            self.areas(
                [Rect(x - r, y - r, x + r, y + r).corners for x, y in points], Ink.PAPER, ink
            )
        else:
            fill = ink if symbol == "dot" else Ink.PAPER
            self.areas([circle(x, y, r) for x, y in points], fill, ink)

    def dimension(
        self, start: Point, end: Point, text: Text | Sequence[Text], side: int = -1, rank: int = 0
    ) -> None:
        """A level or upright dimension line, with its text before it (-1) or after it (1)."""
        (x0, y0), (x1, y1) = start, end
        tick, gap = 0.22 * self.em, 0.2 * self.em * side
        ends = [[(x - tick, y + tick), (x + tick, y - tick)] for x, y in (start, end)]
        self.lines([[start, end], *ends], Ink.MUTED)
        x, y, edge = (x0 + x1) / 2, (y0 + y1) / 2, (1 - side) / 2
        if x0 == x1:
            spots = [LabelPosition(x + gap, y, edge, down) for down in (0.5, 1, 0)]
        else:
            spots = [LabelPosition(x, y + gap, across, edge) for across in (0.5, 1, 0)]
        self.label(Annotation(text, spots, font=self.small, upright=x0 == x1, rank=rank))

    def finish(self) -> Drawing:
        """The drawing, with its labels placed."""
        marks = [*self._shapes, *place(self._labels, self._shapes, self.frame)]
        size = self.frame.width, self.frame.height
        return Drawing(*size, marks, read_outs=self.read_outs, faces=self.faces)


def message(frame: Frame, text: Text, ink: Ink = Ink.MUTED) -> Drawing:
    """A drawing of words, in place of a figure."""
    sketch = Sketch(frame)
    middle = LabelPosition(frame.width / 2, frame.height / 2)
    sketch.label(Annotation(text, [middle], ink, width=0.8 * frame.width))
    return sketch.finish()
