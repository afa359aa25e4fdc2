"""A floor's steel, carbon and depth, side by side against one variable."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from ..engine.sizing.trade_offs import FloorPoint
from ..engine.working.text import Notation, Text
from .chart import Chart, ticks
from .labels import Annotation, LabelPosition, Rect
from .legend import Pen, key_in_rows
from .lettering import letter
from .primitives import Drawing, Font, Frame, Glyphs, Ink, Point, Shape
from .sketch import DOTTED, Scale, Sketch, circle


class Variable(NamedTuple):
    """What a trade-off varies: the title of its axis, its least range, and its decimal places."""

    title: Text
    least_range: float
    places: int

    def written(self, value: float) -> Text:
        """One of its values, as a number."""
        return Notation("{value:.2f}", value=value) if self.places else Notation("{n:.0f}", n=value)


class PlottedQuantity(NamedTuple):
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
    PlottedQuantity("mass", Text("Steel (t)"), 1e3),
    PlottedQuantity("carbon", Text("Carbon (tCO₂e)"), 1e3),
    PlottedQuantity("depth", Text("Depth (mm)"), 1.0),
)
PRESENT = Text("Present floor")

_PASSES = Text("Passes"), Pen(Ink.DEMAND, symbol="dot")
_FAILS = Text("Fails"), Pen(Ink.FAIL, symbol="cross")
_NONE = Text("No design"), Pen(Ink.FAIL, DOTTED, 1.0)
_NOW = PRESENT, Pen(Ink.TEXT, symbol="square")
_LEAST_RANGE = 0.1
"""Of an upright axis, as a share of its values, so that a trifle does not look like a saving."""


@dataclass
class FloorPlots(Drawing):
    """The three plots. ``places`` has, for each of them, the position of every point."""

    places: Sequence[Sequence[Point]] = ()
    reach: float = 0.0

    def index_at(self, at: Point) -> int | None:
        """The nearest point within reach. One that lies on the present floor comes before it."""
        distance, index = min(
            (_distance(at, place) + (n == 0), n)
            for plot in self.places
            for n, place in enumerate(plot)
        )
        return index if distance <= self.reach else None


def _distance(at: Point, place: Point) -> float:
    """A point with no figures is a line from top to bottom, which yields to any symbol near it."""
    return abs(at[0] - place[0]) + 10 if math.isnan(place[1]) else math.dist(at, place)


def standing(point: FloorPoint) -> tuple[Text, Pen]:
    """Whether a point passes, in words and as a symbol."""
    if point.failure:
        return _FAILS if point.figures else _NONE
    if caution := point.caution:
        return caution.brief, Pen(Ink.WARNING, symbol="wedge" if caution.long else "ring")
    return _PASSES


def change(point: FloorPoint, present: FloorPoint, quantity: PlottedQuantity) -> Text:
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
    entries = list(dict.fromkeys([_NOW, *map(standing, points[1:])]))
    top = key_in_rows(sketch, entries, box, 0) + 0.5 * em
    width, places = box.width / len(QUANTITIES), []
    for n, quantity in enumerate(QUANTITIES):
        room = Rect(box.left + n * width, top, box.left + (n + 1) * width - em, box.bottom)
        chart = _axes(sketch, room, variable, quantity, points)
        places.append([(chart.x(each.value), chart.y(quantity.of(each))) for each in points])
        _points(chart, points, places[-1], chosen)
    plots = FloorPlots(frame.width, frame.height, sketch.finish().marks, places=places)
    plots.reach, plots.read_outs = 2.5 * em, [partial(_read, plots, variable, points, frame)]
    return plots


def _axes(
    sketch: Sketch,
    box: Rect,
    variable: Variable,
    quantity: PlottedQuantity,
    points: Sequence[FloorPoint],
) -> Chart:
    """Axes that cover the points, and need not reach zero."""
    em, unit = sketch.em, quantity.unit
    left, top = box.left + 3 * em, box.top + 1.6 * em
    area = Rect(left, top, max(box.right, left + em), max(box.bottom - 2.7 * em, top + em))
    ys = [quantity.of(each) for each in points if each.figures] or [unit]
    start, end = _range([each.value for each in points], variable.least_range, 0.08)
    low, high = _range(ys, _LEAST_RANGE * max(*ys, 1.0), 0.14)
    x, y = Scale.between(start, end, left, area.right), Scale.between(low, high, area.bottom, top)
    across = ticks(start, end, area.width / (1.8 * em))
    across = [each for each in across if variable.places or each == round(each)]
    levels = ticks(low / unit, high / unit, area.height / (1.3 * em))
    grid = [[(x(at), top), (x(at), area.bottom)] for at in across]
    grid += [[(left, y(at * unit)), (area.right, y(at * unit))] for at in levels]
    sketch.lines(grid, Ink.GRID, 0.5)
    sketch.lines([[(left, top), (left, area.bottom), (area.right, area.bottom)]], Ink.MUTED, 0.8)
    numbers = [(at, LabelPosition(x(at), area.bottom + 0.3 * em, 0.5, 0)) for at in across]
    numbers += [(at, LabelPosition(left - 0.4 * em, y(at * unit), 1)) for at in levels]
    for value, spot in numbers:
        sketch.label(Annotation(sketch.figure(value, 6), [spot], Ink.MUTED, sketch.small, rank=-1))
    corner = LabelPosition(box.left, box.top, 0, 0)
    sketch.label(Annotation(quantity.title, [corner], font=sketch.bold, rank=-1))
    below = LabelPosition((left + area.right) / 2, box.bottom, 0.5, 1)
    sketch.label(Annotation(variable.title, [below], Ink.MUTED, rank=-1))
    return Chart(sketch, area, x, y)


def _range(values: Sequence[float], least: float, margin: float) -> tuple[float, float]:
    low, high = min(values), max(values)
    more = max(0.0, least - (high - low)) / 2 + margin * max(least, high - low)
    return max(0.0, low - more), high + more


def _points(chart: Chart, points: Sequence[FloorPoint], places: list[Point], chosen: int) -> None:
    """A line joins those that pass, and a level one runs through the present floor."""
    sketch, area, em = chart.sketch, chart.area, chart.sketch.em
    found, (x, y), half = list(zip(points, places, strict=True))[1:], places[0], 0.48 * em
    missing = [[(at, area.top), (at, area.bottom)] for each, (at, _) in found if not each.figures]
    sketch.lines(missing, Ink.FAIL, 1.0, DOTTED)
    if chosen > 0 and points[chosen].figures:
        sketch.areas([circle(*places[chosen], 0.8 * em)], Ink.TENSION, Ink.ACCENT)
    sketch.lines([[place for each, place in found if not each.failure]], Ink.DEMAND, 1.3)
    if points[0].figures:
        sketch.lines([[(area.left, y), (area.right, y)]], Ink.MUTED, 1.0, DOTTED)
        sketch.areas([Rect(x - half, y - half, x + half, y + half).corners], Ink.PAPER)
    for each, place in found:
        if symbol := (pen := standing(each)[1]).symbol:
            sketch.symbols(symbol, [place], pen.ink)


def _read(
    plots: FloorPlots, variable: Variable, points: Sequence[FloorPoint], frame: Frame, at: Point
) -> list[Shape | Glyphs]:
    """The point under the cursor: what it is, in place of the key, and its figure in each plot."""
    if (index := plots.index_at(at)) is None:
        return []
    em, point = frame.font_size, points[index]
    words, pen = standing(point)
    name = Notation("{title}: {value}", title=variable.title, value=variable.written(point.value))
    heading = Notation("{name} · {words}", name=name if index else PRESENT, words=words)
    marks: list[Shape | Glyphs] = [
        Shape([Rect(1, 1, frame.width, 1.9 * em).corners], None, Ink.PAPER)
    ]
    marks += letter(heading, frame, Font(em, bold=True)).at(0.5 * em, 1.3 * em, pen.ink)
    for quantity, places in zip(QUANTITIES, plots.places, strict=True) if point.figures else ():
        (x, y), said = places[index], quantity.written(point)
        if index and points[0].figures:
            said = Notation(
                "{value} ({change})", value=said, change=change(point, points[0], quantity)
            )
        tag, ring = letter(said, frame, Font(0.9 * em)), circle(x, y, 0.75 * em)
        end = frame.width * (QUANTITIES.index(quantity) + 1) / len(QUANTITIES)
        left = max(1.0, min(x - tag.width / 2 - 0.4 * em, end - tag.width - 1.3 * em))
        top = y - 2.6 * em if y > frame.height / 2 else y + 1.1 * em
        box = Rect(left, top, left + tag.width + 0.8 * em, top + 1.5 * em)
        marks.append(Shape([[*ring, ring[0]]], Ink.ACCENT, None, 1.5))
        marks.append(Shape([box.corners], Ink.ACCENT, Ink.PAPER, 0.7))
        marks += tag.at(left + 0.4 * em, top + 1.07 * em)
    return marks
