"""Moment, shear and deflection along the beam, each under its elevation."""

from collections.abc import Iterator
from itertools import cycle

import numpy as np

from ..engine import diagrams
from ..engine.calculation.result import Result
from ..engine.diagrams.shapes import Array, Diagrams, Envelope
from ..engine.geometry.layout import Layout
from ..engine.working.text import Notation, Text
from .chart import Axis, Chart, Series
from .elevation import MARKER, elevation, elevation_over
from .legend import REMARK, Pen
from .lettering import amount, number
from .loading import IN_USE, construction_stage_actions
from .primitives import Drawing, Frame, Ink
from .sketch import DASHED, DASHES, DOTTED

DEMAND = Pen(Ink.DEMAND, fill=Ink.DEMAND_FILL)
RESISTANCE = Pen(Ink.RESISTANCE, DASHED)
_MOMENT = Axis(Text("Moment (kNm)"), 1e6, downward=True)
_SHEAR = Axis(Text("Shear (kN)"), 1e3)
_SLIGHT = 0.03
"""A peak below this share of the greatest is not written."""
_OFF_SCALE = 2.5
"""A shear resistance this many times the shear would flatten the diagram, and is only named."""


def moment(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The moment diagram, on the tension side. A beam not analysed has its elevation alone."""
    found = diagrams.diagrams(result)
    if found is None:
        remark = (Text("Not analysed: outside the scope"), REMARK)
        return elevation(result, frame, x, IN_USE, [remark]).finish()
    peaks = _moment_peaks(result.layout, found.moment)
    series = _envelope(Notation("M_Ed"), found.moment)
    if resistance := found.resistance:
        name = Text("M_Rd of a solid web") if result.layout.openings else Notation("M_Rd")
        series.append(Series(name, RESISTANCE, resistance.x, resistance.high))
        series.append(Series(None, RESISTANCE, resistance.x, resistance.low))
        if len(peaks) > 1:
            series.append(Series(Text("Peaks: M_Ed / M_Rd"), REMARK, None, 0.0))
    if x is not None:
        section = diagrams.section_at(result, x)
        value = (section.M_Ed or 0.0) * (-1 if section.hogging else 1)
        series.append(_marker(frame, x, value / 1e6, "kNm"))
    view, chart = elevation_over(result, frame, x, IN_USE, _MOMENT, series)
    _note_moments(chart, peaks, resistance)
    return view.finish()


def construction_stage(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The moment diagram of the bare steel in the construction stage."""
    envelope = _analysed(result).construction_moment
    assert envelope is not None
    series = _envelope(Text("M_Ed on the bare steel"), envelope)
    if resistance := _analysed(result).construction_resistance:
        name = Text("M_Rd of the solid section, before any buckling")
        brief = Notation("M_Rd")
        series.append(Series(name, RESISTANCE, resistance.x, resistance.high, brief=brief))
        series.append(Series(None, RESISTANCE, resistance.x, resistance.low))
    if x is not None:
        series.append(_marker(frame, x, _greatest(envelope, x) / 1e6, "kNm"))
    view, chart = elevation_over(
        result, frame, x, construction_stage_actions(result.beam.options), _MOMENT, series
    )
    _note_moments(chart, _moment_peaks(result.layout, envelope, result.layout.props), resistance)
    return view.finish()


def shear(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The shear diagram."""
    found = _analysed(result)
    envelope, limit = found.shear, found.V_Rd
    series = _envelope(Notation("V_Ed"), envelope)
    if found.construction_shear:
        series += _envelope(
            Text("Construction stage"), found.construction_shear, Pen(Ink.TEXT, DOTTED, 0.9)
        )
    if limit is not None:
        value = number(limit / 1e3, frame)
        if result.layout.openings:
            series.append(Series(Text("V_Rd of a solid web = {V} kN", V=value), REMARK, None, 0.0))
        elif limit > _OFF_SCALE * _size(envelope):
            name = Text("V_Rd = {V} kN, off the scale", V=value)
            series.append(Series(name, REMARK, None, 0.0))
        else:
            name = Notation("V_Rd = {V} kN", V=value)
            series.append(Series(name, RESISTANCE, None, limit, brief=Notation("V_Rd")))
            series.append(Series(None, RESISTANCE, None, -limit))
    if x is not None:
        series.append(_marker(frame, x, _greatest(envelope, x) / 1e3, "kN"))
    view, chart = elevation_over(result, frame, x, None, _SHEAR, series)
    for at, peak in _peaks(result.layout, envelope):
        chart.note(chart.sketch.figure(peak / 1e3), at, peak, DEMAND.ink, below=peak < 0)
    return view.finish()


def deflection(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The diagram of the deflections."""
    *parts, (name, total) = _analysed(result).deflections
    series = _envelope(name, total)
    for (name, part), dash in zip(parts, cycle(DASHES)):
        series += _envelope(name, part, Pen(Ink.TEXT, dash, 0.9))
    if camber := result.beam.construction.camber_mm:
        series.append(Series(Text("Camber of {w:g} mm not deducted", w=camber), REMARK, None, 0.0))
    if x is not None:
        series.append(_marker(frame, x, _greatest(total, x), "mm", 3))
    axis = Axis(Text("Deflection (mm)"), downward=True)
    view, chart = elevation_over(result, frame, x, None, axis, series)
    for at, peak in _peaks(result.layout, total):
        chart.note(chart.sketch.figure(peak, 3), at, peak, DEMAND.ink, below=peak > 0)
    if len(result.layout.segments) == 1:
        for _, part in parts:
            for at, peak in _peaks(result.layout, part):
                chart.note(chart.sketch.figure(peak, 3), at, peak, Ink.TEXT)
    return view.finish()


def _analysed(result: Result) -> Diagrams:
    found = diagrams.diagrams(result)
    assert found is not None
    return found


def _at(xs: Array, values: Array, x: float) -> float:
    return float(np.interp(x, xs, values))


def _envelope(name: Text, envelope: Envelope, pen: Pen = DEMAND) -> list[Series]:
    """The outer bounds on either side of the axis."""
    xs, high, low = envelope
    series = [Series(name, pen, xs, np.maximum(high, 0))]
    if low.min() < -1e-6 * _size(envelope):
        series.append(Series(None, pen, xs, np.minimum(low, 0)))
    return series


def _size(envelope: Envelope) -> float:
    return float(max(envelope.high.max(), -envelope.low.min(), 1e-6))


def _greatest(envelope: Envelope, x: float) -> float:
    """The value of greatest size at a place, on either side of a jump."""
    xs, high, low = envelope
    return max((_at(xs, side, x + step) for side in (high, low) for step in (-1e-6, 1e-6)), key=abs)


def _marker(frame: Frame, x: float, value: float, unit: str, digits: int = 4) -> Series:
    """A line at the picked place, whose value the key gives."""
    figure = amount(value, frame, digits)
    name = Text("{value} {unit} at {x:.2f} m", value=figure, unit=unit, x=x / 1e3)
    return Series(name, MARKER, x, None)


def _peaks(layout: Layout, envelope: Envelope) -> list[tuple[float, float]]:
    """The greatest and least value of each span and cantilever, largest first."""
    least = _SLIGHT * _size(envelope)
    found = set(_extremes(layout, envelope, least))
    return sorted(found, key=lambda peak: (-abs(peak[1]), peak))


def _extremes(layout: Layout, envelope: Envelope, least: float) -> Iterator[tuple[float, float]]:
    xs, high, low = envelope
    for segment in layout.segments:
        # Where x repeats at a support, the first value belongs to the span on its left.
        first = max(0, int(np.searchsorted(xs, segment.start + 1e-6)) - 1)
        inside = slice(first, int(np.searchsorted(xs, segment.end - 1e-6)) + 1)
        for sign, values in ((1, high[inside]), (-1, low[inside])):
            index = int(np.argmax(sign * values))
            if sign * values[index] > least:
                yield float(xs[inside][index]), float(values[index])


def _moment_peaks(
    layout: Layout, envelope: Envelope, props: tuple[float, ...] = ()
) -> list[tuple[float, float]]:
    """The peak of each span and over each support and prop, largest first."""
    peaks = [peak for peak in _peaks(layout, envelope) if peak[1] > 0]
    for at in (*(layout.supports[index] for index in layout.hogging), *props):
        if (value := _at(envelope.x, envelope.low, at)) < -_SLIGHT * _size(envelope):
            peaks.append((at, value))
    return sorted(peaks, key=lambda peak: -abs(peak[1]))


def _note_moments(
    chart: Chart, peaks: list[tuple[float, float]], resistance: Envelope | None
) -> None:
    """A lone peak and its resistance are named; several are written as pairs, to save room."""
    digits = 4 if len(peaks) <= 3 else 3
    for at, value in peaks:
        limit = np.nan
        if resistance:
            limit = _at(resistance.x, resistance.high if value > 0 else resistance.low, at)
        demand = chart.sketch.figure(value / 1e6, digits)
        capacity = None if np.isnan(limit) else chart.sketch.figure(limit / 1e6, digits)
        if len(peaks) > 1:
            pair = Notation("{a} / {b}", a=demand, b=capacity) if capacity else demand
            chart.note(
                [pair, demand] if len(peaks) > 5 else pair, at, value, Ink.TEXT, below=value > 0
            )
            continue
        named = Notation("M_Ed = {M}", M=demand)
        chart.note(named, at, value, DEMAND.ink, below=limit < value)
        if capacity:
            named = Notation("M_Rd = {M}", M=capacity)
            chart.note(named, at, limit, RESISTANCE.ink, below=limit > value)
