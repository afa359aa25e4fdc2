"""Charts with round ticks, units and a key."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..engine.working.text import Text
from .labels import Annotation, LabelPosition, Rect, around
from .legend import Entry, Pen, key_in_column, key_in_rows, key_width
from .lettering import letter
from .primitives import Ink, Point
from .read_out import ReadAxis, ReadCurve, ReadOut
from .sketch import Scale, Sketch


class Axis(NamedTuple):
    """The title, unit and range of one axis of a chart.

    ``unit`` is the size of the title's unit in the values' own, as 1e3 is of kN in N.

    The axis covers ``low`` to ``high``, in the values' unit, and whatever else is plotted.
    """

    title: Text
    unit: float = 1.0
    low: float = 0.0
    high: float = 0.0
    downward: bool = False


@dataclass(frozen=True)
class Series:
    """A curve, broken where ``y`` is NaN. Without ``x`` or ``y`` it is a line right across.

    A pen with a fill fills down to zero. Without a ``name`` the series is not in the key, and
    is read out as part of the last named one with its pen. ``brief`` names it in a read-out,
    which gives a level line only if it has one.
    """

    name: Text | None
    pen: Pen
    x: ArrayLike | None
    y: ArrayLike | None
    brief: Text | None = field(default=None, kw_only=True)


class Chart(NamedTuple):
    """A chart that has been drawn, for adding notes to it."""

    sketch: Sketch
    area: Rect
    x: Scale
    y: Scale

    def note(
        self, text: Text | Sequence[Text], x: float, y: float, ink: Ink, below: bool = False
    ) -> None:
        """Write beside the point (x, y), given in the values' own units."""
        point = (self.x(x), self.y(y))
        spots = around(*point, 0.4 * self.sketch.em, below)
        within = self.area._replace(left=self.area.left + 2, bottom=self.area.bottom - 1)
        with self.sketch.clipped(self.area):
            self.sketch.label(Annotation(text, spots, ink, self.sketch.small, within, leader=point))


def round_step(least: float) -> float:
    """The first of 1, 2, 5, 10, 20 and so on, at any power of ten, that reaches ``least``."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(n * power for n in (1, 2, 5, 10) if n * power >= least * (1 - 1e-9))


def ticks(low: float, high: float, most: float) -> list[float]:
    """Round values in the range, at most ``most`` steps across it."""
    step = round_step((high - low) / max(most, 2))
    first, last = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9)
    return [n * step for n in range(first, last + 1)]


def plot(sketch: Sketch, box: Rect, x: Axis, y: Axis, series: Sequence[Series]) -> Chart:
    """A chart with its key in a column on the right, or above it if the box is narrow."""
    em, entries = sketch.em, _entries(series)
    area = box._replace(top=box.top + 1.7 * em, bottom=box.bottom - 2.7 * em)
    if box.width > 2 * box.height:
        width = min(key_width(sketch, entries), 0.42 * box.width)
        key_in_column(sketch, entries, box._replace(left=box.right - width))
        area = area._replace(right=box.right - width - 1.5 * em)
    else:
        rows = box._replace(top=box.top + 1.3 * em, bottom=box.top + 0.5 * box.height)
        top = key_in_rows(sketch, entries, rows, 0) + 0.5 * em
        area = area._replace(top=top, right=box.right - em)
    chart = _draw(sketch, area, x, y, series)
    sketch.label(Annotation(y.title, [LabelPosition(box.left, box.top, 0, 0)], rank=-1))
    middle = (chart.area.left + chart.area.right) / 2
    sketch.label(Annotation(x.title, [LabelPosition(middle, box.bottom, 0.5, 1)], rank=-1))
    return chart


def plot_strip(
    sketch: Sketch,
    box: Rect,
    x: Axis,
    y: Axis,
    series: Sequence[Series],
    more: Sequence[Entry] = (),
) -> Chart:
    """A low, wide chart: the key, with ``more`` entries, shares a row with the title."""
    em = sketch.em
    sketch.label(Annotation(y.title, [LabelPosition(box.left, box.top, 0, 0)], rank=-1))
    indent = letter(y.title, sketch.frame).width + 1.5 * em
    rows = box._replace(bottom=box.top + max(2.6 * em, 0.35 * box.height))
    top = key_in_rows(sketch, [*_entries(series), *more], rows, indent) + 0.45 * em
    right = box.right - letter(x.title, sketch.frame, sketch.small).width - 1.2 * em
    chart = _draw(sketch, Rect(box.left, top, right, box.bottom - 1.4 * em), x, y, series)
    spot = LabelPosition(box.right, chart.area.bottom + 0.5 * em, 1, 0)
    sketch.label(Annotation(x.title, [spot], font=sketch.small, rank=-1))
    return chart


def _entries(series: Sequence[Series]) -> list[Entry]:
    return [(each.name, each.pen) for each in series if each.name]


def _readable(series: Sequence[Series], across: tuple[float, float]) -> list[ReadCurve]:
    names: dict[Pen, Text] = {}
    curves = []
    briefed: set[Pen] = set()
    for each in series:
        pen, x, y = each.pen, each.x, each.y
        if each.brief:
            briefed.add(pen)
        if x is None and pen in briefed:
            x = across
        if name := each.brief or each.name or names.get(pen):
            names[pen] = name
            if pen.width and not pen.symbol and x is not None and y is not None:
                curves.append(ReadCurve(name, pen, x, y))
    return curves


def _extent(axis: Axis, values: Sequence[ArrayLike | None]) -> tuple[float, float]:
    known = np.concatenate([[axis.low, axis.high], *(np.ravel(v) for v in values if v is not None)])
    known = known[np.isfinite(known)]
    low, high = float(known.min()), float(known.max())
    return (low, high) if high - low > 1e-6 * axis.unit else (low, low + axis.unit)


def _in_view(series: Series, start: float, end: float) -> ArrayLike | None:
    """The values of a series between two places, with those where it passes them."""
    if series.x is None or series.y is None:
        return series.y if series.pen.width else None
    xs, ys = np.broadcast_arrays(np.ravel(series.x), np.ravel(series.y))
    found = [ys[(start <= xs) & (xs <= end)]]
    for edge in () if series.pen.symbol else (start, end):
        (n,) = np.nonzero((xs[:-1] - edge) * (xs[1:] - edge) < 0)
        found.append(ys[n] + (ys[n + 1] - ys[n]) * (edge - xs[n]) / (xs[n + 1] - xs[n]))
    return np.concatenate(found)


def _zoomed_extent(
    axis: Axis, series: Sequence[Series], start: float, end: float
) -> tuple[float, float]:
    """The range of what is in view, which need not reach zero."""
    values = [_in_view(each, start, end) for each in series]
    known = np.concatenate([[], *(np.ravel(v) for v in values if v is not None)])
    known = known[np.isfinite(known)]
    if not len(known) or np.ptp(known) < 1e-3 * np.abs(known).max():
        return _extent(axis, [known])
    return _extent(axis._replace(low=known[0], high=known[0]), [known])


def _draw(sketch: Sketch, box: Rect, x: Axis, y: Axis, series: Sequence[Series]) -> Chart:
    """Axes and curves. The ticks' numbers take their room from the left of the box."""
    em = sketch.em
    box = box._replace(bottom=max(box.bottom, box.top + em))
    zoomed, (start, end) = sketch.frame.zoomed, _extent(x, [each.x for each in series])
    if zoomed:
        start, end = (start + share * (end - start) for share in sketch.frame.along)
        low, high = _zoomed_extent(y, series, start, end)
    else:
        low, high = _extent(y, [each.y for each in series])
    margin = (high - low) * min(0.2, 1.7 * em / box.height)
    if low < 0 < high:
        margin /= 1.5
    low -= margin * (low != 0 if zoomed else low < 0)
    high += margin * (high != 0 if zoomed else high > 0)
    levels = ticks(low / y.unit, high / y.unit, box.height / (em + box.height / 14))
    numbers = [sketch.figure(level, 6) for level in levels]
    widest = max((letter(n, sketch.frame, sketch.small).width for n in numbers), default=0.0)
    left = box.left + max(2.4 * em, widest) + 0.7 * em
    area = box._replace(left=left, right=max(box.right, left + em))
    ends = (area.top, area.bottom) if y.downward else (area.bottom, area.top)
    chart = Chart(
        sketch, area, Scale.between(start, end, left, area.right), Scale.between(low, high, *ends)
    )
    axes_read = ReadAxis(x.title, x.unit, chart.x), ReadAxis(y.title, y.unit, chart.y)
    sketch.read_outs.append(
        ReadOut(sketch.frame, area, *axes_read, _readable(series, (start, end)))
    )
    places = ticks(start / x.unit, end / x.unit, area.width / (4 * em))
    across = [chart.x(place * x.unit) for place in places]
    down = [chart.y(level * y.unit) for level in levels]
    curves = [(each.pen, _paths(chart, each)) for each in series]

    zero = chart.y(min(max(0.0, low), high))
    with sketch.clipped(area):
        for pen, paths in curves:
            if pen.fill:
                closed = [[(path[0][0], zero), *path, (path[-1][0], zero)] for path in paths]
                sketch.areas(closed, pen.fill, None)
    grid = [[(at, area.top), (at, area.bottom)] for at in across]
    sketch.lines(grid + [[(left, at), (area.right, at)] for at in down], Ink.GRID, 0.5)
    tick = 0.25 * em
    axes = [[(left, area.top), (left, area.bottom)], [(left, zero), (area.right, zero)]]
    axes += [[(at, area.bottom), (at, area.bottom + tick)] for at in across]
    sketch.lines(axes + [[(left - tick, at), (left, at)] for at in down], Ink.MUTED, 0.8)
    with sketch.clipped(area):
        for pen, paths in sorted(curves, key=lambda curve: curve[0].symbol is not None):
            if pen.symbol:
                sketch.symbols(pen.symbol, [point for path in paths for point in path], pen.ink)
            elif pen.width:
                sketch.lines(paths, pen.ink, pen.width, pen.dash)

    spots = [LabelPosition(left - 0.6 * em, at, 1) for at in down]
    spots += [LabelPosition(at, area.bottom + 0.5 * em, 0.5, 0) for at in across]
    numbers += [sketch.figure(place, 6) for place in places]
    for number, spot in zip(numbers, spots, strict=True):
        sketch.label(Annotation(number, [spot], Ink.MUTED, sketch.small, rank=-1))
    return chart


def _paths(chart: Chart, series: Series) -> list[list[Point]]:
    area = chart.area
    xs, ys = np.broadcast_arrays(
        _points(chart.x, series.x, (area.left, area.right)),
        _points(chart.y, series.y, (area.top, area.bottom)),
    )
    points = zip(xs.tolist(), ys.tolist(), strict=True)
    runs = [list(run) for known, run in groupby(points, lambda p: math.isfinite(p[1])) if known]
    return runs if series.pen.symbol else [_thinned(run) for run in runs]


def _points(scale: Scale, values: ArrayLike | None, ends: tuple[float, float]) -> ArrayLike:
    if values is None:
        return ends
    return np.ravel(scale.origin + scale.factor * np.asarray(values, dtype=float))


def _thinned(path: list[Point]) -> list[Point]:
    """Leave out the points that a straight line passes within a tenth of a point of."""
    kept = path[:1]
    x0, y0 = last = path[0]
    least, most = -math.inf, math.inf
    for point in path[1:]:
        x, y = point
        if x <= last[0] or not least <= (y - y0) / (x - x0) <= most:
            if last != kept[-1]:
                kept.append(last)
            (x0, y0), least, most = last, -math.inf, math.inf
        if x > x0:
            least, most = (
                max(least, (y - 0.1 - y0) / (x - x0)),
                min(most, (y + 0.1 - y0) / (x - x0)),
            )
        else:
            kept.append(point)
            x0, y0 = point
        last = point
    return kept if last == kept[-1] else [*kept, last]
