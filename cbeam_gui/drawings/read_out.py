"""The values of a chart's curves under the cursor."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..engine.working.text import Notation, Text
from .labels import Rect
from .legend import Pen
from .lettering import amount, letter
from .primitives import Font, Frame, Glyphs, Ink, Point, Shape
from .sketch import Scale, circle

_UNIT = re.compile(r"\(([^()]+)\)$")


class ReadAxis(NamedTuple):
    """An axis as it was drawn: its title, the size of the title's unit, and its scale."""

    title: Text
    unit: float
    scale: Scale


class ReadCurve(NamedTuple):
    """A curve that can be read. Curves of one name are the bounds of one envelope."""

    name: Text
    pen: Pen
    x: ArrayLike
    y: ArrayLike


@dataclass(frozen=True)
class ReadOut:
    """Gives the marks that read a chart at a point; none outside its ``area``."""

    frame: Frame
    area: Rect
    x: ReadAxis
    y: ReadAxis
    curves: Sequence[ReadCurve]

    def __call__(self, point: Point) -> list[Shape | Glyphs]:
        at, area = point[0], self.area
        if not (area.left <= at <= area.right and area.top <= point[1] <= area.bottom):
            return []
        place = self.x.scale.value_at(at)
        if not (found := list(self._values(place))):
            return []
        marks: list[Shape | Glyphs] = [
            Shape([[(at, area.top), (at, area.bottom)]], Ink.MUTED, width=0.7)
        ]
        marks += [
            Shape([circle(at, self.y.scale(value), 2.5)], curve.pen.ink, Ink.PAPER, 1.2)
            for curve, value in found
        ]
        return marks + self._table(point, place, found)

    def _values(self, place: float) -> Iterator[tuple[ReadCurve, float]]:
        """Of an envelope's bounds, one that lies on the axis is left out."""
        named: dict[Text, dict[float, ReadCurve]] = {}
        for curve in self.curves:
            xs, ys = np.broadcast_arrays(np.ravel(curve.x), np.ravel(curve.y))
            if len(xs) > 1 and xs[0] <= place <= xs[-1] and (np.diff(xs) >= 0).all():
                value = float(np.interp(place, xs, ys))
                if np.isfinite(value):
                    named.setdefault(curve.name, {})[value] = curve
        for bounds in named.values():
            yield from ((c, value) for value, c in bounds.items() if value or len(bounds) == 1)

    def _words(self, axis: ReadAxis, value: float, digits: int) -> Text:
        unit = _UNIT.search(axis.title.render(self.frame.language))
        figure = amount(value / axis.unit, self.frame, digits)
        return Notation("{value} {unit}", value=figure, unit=unit[1] if unit else "")

    def _table(
        self, point: Point, place: float, found: Sequence[tuple[ReadCurve, float]]
    ) -> list[Shape | Glyphs]:
        """A row for each curve, on the side of the cursor that has more room."""
        frame, em = self.frame, self.frame.font_size
        font, step, pad = Font(0.9 * em), 1.25 * em, 0.45 * em
        heading = letter(
            self._words(self.x, place, 4 if frame.zoomed else 3), frame, font._replace(bold=True)
        )
        names = [letter(curve.name, frame, font) for curve, _ in found]
        values = [letter(self._words(self.y, value, 4), frame, font) for _, value in found]
        width = max(each.width for each in names) + max(each.width for each in values) + 3.1 * em
        width, height = width + 2 * pad, step * (len(found) + 1) + 2 * pad
        x, y = point
        left = x + em if x < frame.width / 2 else x - em - width
        left = max(1.0, min(left, frame.width - width - 1))
        top = max(1.0, min(y - height / 2, frame.height - height - 1))
        box = Rect(left, top, left + width, top + height)
        marks: list[Shape | Glyphs] = [Shape([box.corners], Ink.MUTED, Ink.PAPER, 0.7)]
        left, line = left + pad, top + pad + 0.9 * em
        marks += heading.at(left, line)
        for (curve, _), name, value in zip(found, names, values, strict=True):
            line += step
            pen, level = curve.pen, line - 0.3 * em
            sample = [(left, level), (left + 1.8 * em, level)]
            marks.append(Shape([sample], pen.ink, None, pen.width, pen.dash))
            marks += name.at(left + 2.2 * em, line)
            marks += value.at(box.right - pad - value.width, line)
        return marks
