"""What is painted over the plan: the picked items, their load path, and the edit in the making."""

import math
from collections.abc import Iterable, Sequence

from PySide6.QtGui import QPainter

from ....drawings.labels import Rect
from ....drawings.plan.extent import Lines, Projection, between, segments
from ....drawings.plan.load_path import LoadTrail
from ....drawings.primitives import Drawing, Ink, Point, Shape
from ....drawings.sketch import DASHED, circle
from ...widgets.canvas import paint
from .gesture import Ghost
from .selecting import Handle


class Overlay:
    """Paints marks that let the plan show through."""

    def __init__(self, painter: QPainter, projection: Projection, em: float, dark: bool) -> None:
        self._painter, self._projection, self._em, self._dark = painter, projection, em, dark

    def _paint(self, opacity: float, *shapes: Shape) -> None:
        self._painter.setOpacity(opacity)
        paint(self._painter, Drawing(0, 0, list(shapes)), self._dark)
        self._painter.setOpacity(1.0)

    def _squares(self, points: Iterable[Point], reach: float) -> list[list[Point]]:
        r = reach * self._em
        return [
            Rect(x - r, y - r, x + r, y + r).corners for x, y in self._projection.points(points)
        ]

    def _split(self, lines: Lines) -> tuple[list[list[Point]], list[Point]]:
        """Lines in the view, and the places of those that have no length."""
        spots = (lines[:, :2] == lines[:, 2:]).all(axis=1)
        return self._projection.strokes(lines[~spots]), [
            (x, y) for x, y in lines[spots, :2].tolist()
        ]

    def halo(self, lines: Lines, opacity: float) -> None:
        """A band along some items."""
        strokes, spots = self._split(lines)
        width = min(0.85 * self._em, max(0.4 * self._em, self._projection.scale))
        self._paint(
            opacity,
            Shape(strokes, Ink.ACCENT, None, width),
            Shape(self._squares(spots, 0.75), None, Ink.ACCENT),
        )

    def load_path(self, path: LoadTrail) -> None:
        """The carried slab, arrows along the carriers, and rings where the load goes down."""
        projection, em = self._projection, self._em
        self._paint(0.16, Shape([projection.region(e) for e in path.slab], None, Ink.DEMAND))
        heads = []
        for start, end in path.legs:
            a, b = projection(start), projection(end)
            if (length := math.dist(a, b)) > 2.6 * em:
                tip, (x, y) = (between(b, a, back * em / length) for back in (1.1, 2.1))
                dx, dy = 0.45 * (tip[0] - x), 0.45 * (tip[1] - y)
                heads += (
                    [[tip, (x - dy, y + dx), (x + dy, y - dx)]] if projection.shows(tip) else []
                )
        legs = projection.strokes(segments(path.legs))
        rings = [circle(*at, 0.8 * em) for at in projection.points(path.feet)]
        self._paint(0.22, Shape(legs, Ink.DEMAND, None, 0.6 * em))
        closed = [ring + ring[:1] for ring in rings]
        self._paint(1.0, Shape(heads, None, Ink.DEMAND), Shape(closed, Ink.DEMAND, None, 1.8))

    def handles(self, handles: Sequence[Handle]) -> None:
        """A square on each end and corner, and a dot where a corner can be added."""
        dots = self._projection.points(each.at for each in handles if each.new)
        self._paint(
            1.0,
            Shape(
                self._squares((e.at for e in handles if not e.new), 0.36),
                Ink.ACCENT,
                Ink.PAPER,
                1.6,
            ),
            Shape([circle(*at, 0.28 * self._em) for at in dots], Ink.ACCENT, Ink.PAPER, 1.2),
        )

    def ghost(self, ghost: Ghost) -> None:
        """The edit in the making."""
        projection, em = self._projection, self._em
        if ghost.area:
            self._paint(0.14, Shape([projection.region(ghost.area)], None, Ink.ACCENT))
        strokes, spots = self._split(ghost.lines)
        shapes = [
            Shape(strokes, Ink.ACCENT, None, 1.6, DASHED if ghost.dashed else ()),
            Shape(self._squares(spots, 0.35), None, Ink.ACCENT),
        ]
        if ghost.snap:
            for x, y in projection.points([ghost.snap.at]):
                r = (0.65 if ghost.snap.on else 0.4) * em
                diamond = [(x - r, y), (x, y - r), (x + r, y), (x, y + r), (x - r, y)]
                cross = [[(x - r, y), (x + r, y)], [(x, y - r), (x, y + r)]]
                shapes.append(Shape([diamond] if ghost.snap.on else cross, Ink.ACCENT, None, 1.8))
        self._paint(1.0, *shapes)
