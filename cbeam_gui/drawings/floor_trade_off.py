"""A floor's steel, carbon and depth, side by side against one variable."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ..engine.sizing.trade_offs import FloorPoint
from ..engine.working.text import Notation, Text
from .chart import Axis, Chart, Series, plot_bare
from .labels import Annotation, LabelPosition, Rect
from .legend import Pen, key_in_rows
from .lettering import letter, wrap
from .primitives import Drawing, Font, Frame, Glyphs, Ink, Point, Shape
from .sketch import DOTTED, Sketch, circle


class Variable(NamedTuple):
    """What a trade-off varies: the title of its axis, its least range, and its decimal places."""

    title: Text
    least_range: float
    places: int

    def written(self, value: float) -> Text:
        """One of its values, as a number."""
        return Notation("{value:.2f}", value=value) if self.places else Notation("{n:.0f}", n=value)


class Quantity(NamedTuple):
    """One of a floor's figures, with the size of its title's unit in the figure's own."""

    figure: str
    title: Text
    unit: float

    def of(self, point: FloorPoint) -> float:
        """Its value at a point; NaN where there is no floor."""
        return getattr(point.figures, self.figure) if point.figures else math.nan

    def written(self, point: FloorPoint) -> Text:
        """That value, as a number."""
        if not point.figures:
            return Notation("–")
        value = self.of(point) / self.unit
        return (
            Notation("{value:.2f}", value=value) if self.unit > 1 else Notation("{n:.0f}", n=value)
        )


SECTIONS = Variable(Text("Different sections"), 3.0, 0)
SPACING = Variable(Text("Spacing (m)"), 1.0, 2)
QUANTITIES = (
    Quantity("mass", Text("Steel (t)"), 1e3),
    Quantity("carbon", Text("Carbon (tCO₂e)"), 1e3),
    Quantity("depth", Text("Depth (mm)"), 1.0),
)
PRESENT = Text("Present floor")

_PASSES = Text("Passes"), Pen(Ink.DEMAND, symbol="dot")
_OPEN = Text("Passes, span not checked"), Pen(Ink.WARNING, symbol="wedge")
_FAILS = Text("Fails"), Pen(Ink.FAIL, symbol="cross")
_NOW = PRESENT, Pen(Ink.TEXT, symbol="square")
_LEAST_RANGE = 0.1
"""Of an upright axis, as a share of its values, so that a trifle does not look like a saving."""


@dataclass
class FloorPlots(Drawing):
    """The three plots. ``places`` has each point's index with its position, in each of them."""

    places: Sequence[tuple[int, Point]] = ()
    reach: float = 0.0

    def index_at(self, at: Point) -> int | None:
        """The point that is nearest to a position, if one is within reach."""
        gaps = ((_distance(at, place), n) for n, place in self.places)
        distance, index = min(gaps, default=(math.inf, None))
        return index if distance <= self.reach else None


def _distance(at: Point, place: Point) -> float:
    """A point with no figures is a line from top to bottom, which yields to any symbol near it."""
    return abs(at[0] - place[0]) + 10 if math.isnan(place[1]) else math.dist(at, place)


def standing(point: FloorPoint) -> tuple[Text, Pen]:
    """Whether a point passes, in words and as a symbol."""
    return _FAILS if point.failure else _OPEN if point.cautions else _PASSES


def change(point: FloorPoint, present: FloorPoint, quantity: Quantity) -> Text:
    """By how much a figure differs from the present floor's."""
    if point is present or not (point.figures and present.figures and quantity.of(present)):
        return Notation("")
    percent = round(100 * (quantity.of(point) / quantity.of(present) - 1), 1)
    sign = "+" if percent > 0 else "−" if percent < 0 else ""
    return Notation("{sign}{percent:.1f} %", sign=sign, percent=abs(percent))


def floor_plots(
    variable: Variable, points: Sequence[FloorPoint], chosen: int, frame: Frame
) -> FloorPlots:
    """The plots of the present floor, which is the first point, and of the others in order."""
    sketch = Sketch(frame)
    em, box = sketch.em, sketch.box
    used = {standing(each) for each in points[1:]}
    entries = [_NOW, *(each for each in (_PASSES, _OPEN, _FAILS) if each in used)]
    top = key_in_rows(sketch, entries, box, 0) + 0.5 * em
    width, places = box.width / len(QUANTITIES), list[tuple[int, Point]]()
    for n, quantity in enumerate(QUANTITIES):
        room = Rect(box.left + n * width, top, box.left + (n + 1) * width - em, box.bottom)
        chart = _plot(sketch, room, variable, quantity, points, chosen)
        places += [(k, (chart.x(p.value), chart.y(quantity.of(p)))) for k, p in enumerate(points)]
    # A point that lies on the present floor is the one to be picked there.
    places = [(k, (x + 0.01 * (k == 0), y)) for k, (x, y) in places]
    plots = FloorPlots(frame.width, frame.height, sketch.finish().marks, places=places)
    plots.reach, plots.read_outs = 2.5 * em, [partial(_read, plots, variable, points, frame)]
    return plots


def _plot(
    sketch: Sketch,
    box: Rect,
    variable: Variable,
    quantity: Quantity,
    points: Sequence[FloorPoint],
    chosen: int,
) -> Chart:
    em, (present, *found) = sketch.em, points
    xs = [each.value for each in points]
    ys = [quantity.of(each) for each in points if each.figures] or [0.0]
    across = Axis(variable.title, 1.0, *_range(xs, variable.least_range, 0.08))
    up = Axis(quantity.title, quantity.unit, *_range(ys, _LEAST_RANGE * max(ys), 0.14))
    passing = [(each.value, quantity.of(each)) for each in found if not each.failure]
    series = [
        Series(None, Pen(Ink.FAIL, DOTTED, 1.0), each.value, None)
        for each in found
        if not each.figures
    ]
    if present.figures:
        series.append(Series(None, Pen(Ink.MUTED, DOTTED, 1.0), None, quantity.of(present)))
    if passing:
        series.append(Series(None, Pen(Ink.DEMAND), *zip(*passing, strict=True)))
    area = box._replace(top=box.top + 1.5 * em, bottom=box.bottom - 2.7 * em)
    chart = plot_bare(sketch, area, across, up, series)
    spots = {
        k: (chart.x(p.value), chart.y(quantity.of(p))) for k, p in enumerate(points) if p.figures
    }
    if chosen > 0 and chosen in spots:
        sketch.areas([circle(*spots[chosen], 0.8 * em)], Ink.TENSION, Ink.ACCENT)
    if 0 in spots:
        (x, y), half = spots.pop(0), 0.48 * em
        sketch.areas([Rect(x - half, y - half, x + half, y + half).corners], Ink.PAPER)
    for k, spot in spots.items():
        pen = standing(points[k])[1]
        sketch.symbols(pen.symbol or "dot", [spot], pen.ink)
    corner, middle = LabelPosition(box.left, box.top, 0, 0), (chart.area.left + area.right) / 2
    sketch.label(Annotation(up.title, [corner], font=sketch.bold, rank=-1))
    below = LabelPosition(middle, box.bottom, 0.5, 1)
    sketch.label(Annotation(across.title, [below], Ink.MUTED, rank=-1))
    return chart


def _range(values: Sequence[float], least: float, margin: float) -> tuple[float, float]:
    low, high = min(values), max(values)
    more = max(0.0, least - (high - low)) / 2 + margin * max(least, high - low)
    return max(0.0, low - more), high + more


def _read(
    plots: FloorPlots, variable: Variable, points: Sequence[FloorPoint], frame: Frame, at: Point
) -> list[Shape | Glyphs]:
    """A ring round the point under the cursor in every plot, and a box of its figures."""
    if (index := plots.index_at(at)) is None:
        return []
    em, point = frame.font_size, points[index]
    rings = [circle(x, y, 0.75 * em) for n, (x, y) in plots.places if n == index and point.figures]
    marks: list[Shape | Glyphs] = [
        Shape([[*each, each[0]] for each in rings], Ink.ACCENT, None, 1.5)
    ]
    font, step, pad = Font(0.9 * em), 1.25 * em, 0.5 * em
    rows = [[letter(each, frame, font) for each in row] for row in _rows(variable, points, index)]
    widths = [max(each.width for each in column) + 0.8 * em for column in zip(*rows, strict=True)]
    words, pen = standing(point)
    said = words if index else Notation("{name}: {words}", name=PRESENT, words=words)
    lines = wrap(said, frame, frame.width / 2, font._replace(bold=True))
    width = max(sum(widths), *(each.width for each in lines)) + 2 * pad
    height = step * (len(rows) + len(lines)) + 2 * pad
    left = at[0] + 1.5 * em if at[0] < frame.width / 2 else at[0] - 1.5 * em - width
    top = max(1.0, min(at[1] - height / 2, frame.height - height - 1))
    box = Rect(left, top, left + width, top + height)
    marks.append(Shape([box.corners], Ink.MUTED, Ink.PAPER, 0.7))
    left, y = left + pad, top + pad - 0.35 * em
    for line in lines:
        marks += line.at(left, y := y + step, pen.ink)
    for name, value, difference in rows:
        marks += name.at(left, y := y + step)
        marks += value.at(box.right - pad - widths[2] - value.width, y)
        marks += difference.at(box.right - pad - difference.width, y, Ink.MUTED)
    return marks


def _rows(
    variable: Variable, points: Sequence[FloorPoint], index: int
) -> Iterator[tuple[Text, Text, Text]]:
    point = points[index]
    yield variable.title, variable.written(point.value), Notation("")
    for each in QUANTITIES if point.figures else ():
        yield each.title, each.written(point), change(point, points[0], each)
