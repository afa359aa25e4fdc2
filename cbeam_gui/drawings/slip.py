"""The slip analysis: slip and stud force along the beam, and the way to collapse."""

import numpy as np

from ..engine.calculation.result import Result, Slip
from ..engine.calculation.slip import wants_slip
from ..engine.diagrams import governing_span
from ..engine.mechanics.slip import SlipState
from ..engine.working.lines import Remark
from ..engine.working.text import Notation, Text
from .chart import Axis, Series, plot, plot_strip
from .diagrams import DEMAND, RESISTANCE
from .elevation import MARKER, pickable
from .legend import REMARK, Pen
from .primitives import Drawing, Frame, Ink
from .sketch import DASHED, DOTTED, Sketch, message

_SERVICE = Pen(Ink.TEXT, DOTTED, 1.1)
_SPENT = Pen(Ink.FAIL, symbol="cross")
_DESIGN = Pen(Ink.ACCENT, symbol="dot")


def _absence(result: Result, frame: Frame) -> Drawing:
    """Why there is nothing to draw, in the words that end the working."""
    if wants_slip(result):
        return message(frame, Text("Analysing slip…"))
    remarks = [line.text for line in result.parts[-1].lines if isinstance(line, Remark)]
    return message(frame, remarks[-1], Ink.WARNING)


def along(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The figure of slip and stud force along the beam, unsigned and against their limits.

    The key gives the greatest of each.
    """
    found = result.slip
    if found is None or not (found.history.at_load or found.service):
        return _absence(result, frame)
    sketch, places = Sketch(frame), [row.x for row in found.rows]
    states = [
        (name, pen, state)
        for name, pen, state in (
            (Text("Design load"), DEMAND, found.history.at_load),
            (Text("Service"), _SERVICE, found.service),
        )
        if state
    ]
    slips: list[Series] = []
    forces: list[Series] = []
    for name, pen, state in states:
        slip, force = np.abs(state.slips), np.abs(state.stud_forces)
        for series, values, unit in ((slips, slip, 1.0), (forces, force, 1e3)):
            peak = sketch.number(float(values.max()) / unit, 3)
            title = Text("{state} {peak}", state=name, peak=peak)
            series.append(Series(title, pen, places, values, brief=name))
    if found.capacity is not None:
        name = Text("Capacity {s:g}", s=found.capacity)
        slips.append(Series(name, RESISTANCE, None, found.capacity, brief=Text("Capacity")))
    if found.history.at_load is None:
        slips.append(Series(Text("Collapses below the design load"), REMARK, None, 0.0))
    limits = [row.resistance for row in found.rows]
    forces.append(Series(Notation("P_Rd"), RESISTANCE, places, limits))
    if found.service:
        stays = Text("Elastic in service") if found.elastic else Text("Some yield in service")
        forces.append(Series(stays, REMARK, None, 0.0))
    if x is not None:
        slips.append(Series(None, MARKER, x, None))
        forces.append(Series(None, MARKER, x, None))

    box, axis = sketch.box, Axis(Notation("x (m)"), 1e3, high=result.layout.length)
    middle = box.top + 0.52 * box.height
    upper = plot_strip(sketch, box._replace(bottom=middle), axis, Axis(Text("Slip (mm)")), slips)
    force_axis = Axis(Text("Force on a row (kN)"), 1e3)
    plot_strip(sketch, box._replace(top=middle + 0.2 * sketch.em), axis, force_axis, forces)
    return pickable(sketch, result.layout, upper.x, x)


def collapse(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The chart of load against deflection, with slip, up to collapse.

    The load, measured by its greatest moment. Past the slip capacity the curve is dashed.
    """
    found, span = result.slip, governing_span(result)
    if found is None or span is None or not found.history.curve:
        return _absence(result, frame)
    sketch, design = Sketch(frame), found.history.at_load
    points = [(state.deflection, state.moment) for state in found.history.curve]
    series = [Series(None, Pen(Ink.MUTED, DOTTED, 0.8), (0, points[0][0]), (0, points[0][1]))]
    if spent := _capacity_reached(found):
        count, point = spent
        beyond, points = [point, *points[count:]], [*points[:count], point]
        dashed, brief = Pen(Ink.DEMAND, DASHED, 0.8), Text("With slip")
        series.append(Series(None, dashed, *zip(*beyond, strict=True), brief=brief))
        series.append(Series(Text("Slip reaches {s:g} mm", s=found.capacity), _SPENT, *point))
    series.insert(0, Series(Text("With slip"), Pen(Ink.DEMAND), *zip(*points, strict=True)))
    M_Rd, M_Ed = span.worst.M_Rd, design.moment if design else span.peak.state.M_Ed
    name = Text("Code: M_Rd = {M}", M=sketch.number(M_Rd / 1e6))
    series.append(Series(name, RESISTANCE, None, M_Rd, brief=Notation("M_Rd")))
    name = Text("Design load: M_Ed = {M}", M=sketch.number(M_Ed / 1e6))
    series.append(Series(name, Pen(Ink.ACCENT, DOTTED), None, M_Ed, brief=Notation("M_Ed")))
    if design:
        series.append(Series(None, _DESIGN, design.deflection, design.moment))
    axes = Axis(Text("Deflection (mm)")), Axis(Text("Load, as its greatest moment (kNm)"), 1e6)
    chart = plot(sketch, sketch.box, *axes, series)
    last = found.history.curve[-1]
    chart.note(sketch.figure(last.moment / 1e6), last.deflection, last.moment, Ink.DEMAND)
    if design:
        name = Notation("{w} mm", w=sketch.number(design.deflection, 3))
        chart.note(name, design.deflection, design.moment, _DESIGN.ink, below=True)
    return sketch.finish()


def _capacity_reached(found: Slip) -> tuple[int, tuple[float, float]] | None:
    """How many states of the curve lie within the slip capacity, and where it is reached."""
    curve, capacity = found.history.curve, found.capacity
    for count, state in enumerate(curve):
        if capacity is not None and state.greatest_slip > capacity:
            pair: tuple[SlipState, ...] = curve[max(0, count - 1) : count + 1]
            slips = [each.greatest_slip for each in pair]
            deflection = np.interp(capacity, slips, [each.deflection for each in pair])
            moment = np.interp(capacity, slips, [each.moment for each in pair])
            return count, (float(deflection), float(moment))
    return None
