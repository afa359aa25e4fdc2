"""The course of a fire: the heating of the gas and the steel, and the resistance that is left."""

import math

from ..engine.calculation.result import Result
from ..engine.diagrams.fire import SteelHeating, fading_resistances, fire_heating
from ..engine.stages.fire.design import FireDesign
from ..engine.stages.fire.limits import FireLimits
from ..engine.working.text import Notation, Text
from ..engine.working.work import utilisation
from .chart import Axis, Chart, Series, plot_strip
from .labels import Annotation, LabelPosition, Rect
from .legend import REMARK, Pen
from .primitives import Drawing, Frame, Ink
from .sketch import CHAIN, DASHED, DASHES, DOTTED, Sketch

_GAS = Pen(Ink.FAIL, width=0.7)
_PLATES = (
    (Text("Bottom flange"), Pen(Ink.DEMAND, width=1.7)),
    (Text("Web"), Pen(Ink.ACCENT, DASHED, 1.4)),
    (Text("Top flange"), Pen(Ink.RESISTANCE, CHAIN, 1.4)),
)
_UNPROTECTED = Pen(Ink.MUTED, DOTTED, 1.2)
_RESISTANCE = Pen(Ink.RESISTANCE, width=1.7)
_LIMIT = Pen(Ink.TEXT, DASHES[3], 0.8)
_LOAD = Pen(Ink.DEMAND, DASHED)
_PERIOD = Pen(Ink.TEXT, DASHES[4], 0.8)
_AT_THE_END = Pen(Ink.TEXT, symbol="dot")
_SPENT = Pen(Ink.FAIL, symbol="cross")


def heating(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The temperatures of the gas and of each plate against time."""
    design, found = result.stages[FireDesign], fire_heating(result)
    fire, sketch = design.heated.exposure.fire, Sketch(frame)
    series = [Series(Text("Gas"), _GAS, *found.gas)]
    if found.protected:
        series += _plates(found.protected)
    if fire.protection:
        name = Text("Bottom flange, unprotected") if design.heated.studs else Text("Unprotected")
        bare = found.unprotected
        series.append(Series(name, _UNPROTECTED, *bare.curve(0)))
    else:
        series += _plates(found.unprotected)
    ends = sorted(set(design.state.theta), reverse=True)
    assumed = Text("As checked") if fire.protection and not found.protected else None
    series.append(Series(assumed, _AT_THE_END, fire.minutes, ends))
    if (critical := result.stages[FireLimits].theta_cr) is not None:
        series.append(Series(None, _LIMIT, None, critical, brief=Notation("θ_cr")))
    chart = _plot(
        sketch, sketch.box, fire.minutes, found.end, Axis(Text("Temperature (°C)")), series
    )
    if critical is not None:
        _name_limit(chart, critical)
    for theta in ends:
        chart.note(sketch.figure(round(theta)), fire.minutes, theta, Ink.TEXT, theta < ends[0])
    return sketch.finish()


def _name_limit(chart: Chart, theta: float) -> None:
    sketch, area, y = chart.sketch, chart.area, chart.y(theta)
    spots = [
        LabelPosition(area.left + share * area.width, y + 2 * way, 0, (1 - way) / 2)
        for share in (0.3, 0.45, 0.15, 0.6, 0.02)
        for way in (-1, 1)
    ]
    name = Notation("θ_cr = {theta} °C", theta=math.floor(theta))
    sketch.label(Annotation(name, spots, font=sketch.small, within=area, rank=1))


def _plates(steel: SteelHeating) -> list[Series]:
    if steel.plates[0] == steel.plates[1] == steel.plates[2]:
        return [Series(Text("All the steel"), _PLATES[0][1], *steel.curve(0))]
    return [Series(name, pen, *steel.curve(n)) for n, (name, pen) in enumerate(_PLATES)]


def resistance(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The resistance to bending against time, over that to shear if shear governs."""
    design, sketch = result.stages[FireDesign], Sketch(frame)
    box = sketch.box
    if _shear_ratio(design) > design.state.governing.utilisation:
        middle = box.top + 0.54 * box.height
        _fading(sketch, box._replace(top=middle + 0.2 * sketch.em), result, shear=True)
        box = box._replace(bottom=middle)
    _fading(sketch, box, result, shear=False)
    return sketch.finish()


def _shear_ratio(design: FireDesign) -> float:
    return utilisation(design.heated.load.V_Ed, design.state.V_Rd)


def _fading(sketch: Sketch, box: Rect, result: Result, *, shear: bool) -> None:
    design, (bare, protected) = result.stages[FireDesign], fading_resistances(result)
    fire, at = design.heated.exposure.fire, design.state.governing
    load: Text
    name: Text
    if shear:
        axis, symbol = Axis(Text("Shear (kN)"), 1e3), Notation("V_fi,Rd")
        effect, left = design.heated.load.V_Ed, design.state.V_Rd
        load = Notation("V_fi,Ed = {V}", V=sketch.number(effect / axis.unit))
    else:
        axis, symbol = Axis(Text("Moment (kNm)"), 1e6), Notation("M_fi,Rd")
        effect, left = at.place.M_Ed, at.M_Rd
        figure = sketch.number(effect / axis.unit)
        load = Text("M_fi,Ed = {M} at {x:.2f} m", M=figure, x=at.place.x / 1e3)
    series = []
    if not shear and design.state.shear > max(at.utilisation, _shear_ratio(design)):
        series.append(Series(Text("⚠ A bearing or a notch governs"), REMARK, None, 0.0))
    for found in filter(None, (protected, bare)):
        name, pen = symbol, _RESISTANCE
        if fire.protection and found is bare:
            name, pen = Text("Unprotected"), _UNPROTECTED
        series.append(Series(name, pen, found.minutes, found.V_Rd if shear else found.M_Rd))
    brief = Notation("V_fi,Ed") if shear else Notation("M_fi,Ed")
    series.append(Series(load, _LOAD, None, effect, brief=brief))
    by_others = fire.protection and not protected
    theta = design.state.theta.web
    name = Text("{symbol} at {theta} °C", symbol=symbol, theta=theta)
    series.append(Series(name if by_others else None, _AT_THE_END, fire.minutes, left))
    series += _time_unprotected(result, effect, shear=shear)
    chart = _plot(sketch, box, fire.minutes, bare.minutes[-1], axis, series)
    chart.note(sketch.figure(left / axis.unit), fire.minutes, left, Ink.TEXT, left < effect)


def _time_unprotected(result: Result, effect: float, *, shear: bool) -> list[Series]:
    """A cross where the curve meets the load; only words if another check or place ends it."""
    time, (bare, _) = result.stages[FireLimits].unprotected_minutes, fading_resistances(result)
    after = (bare.V_Rd if shear else bare.M_Rd)[bare.minutes > time + 1e-6]
    name = Text("Unprotected, it lasts {time} min", time=math.floor(time))
    if len(after) and after[0] < effect:
        return [Series(None if shear else name, _SPENT, time, effect)]
    return [] if shear else [Series(name, REMARK, None, 0.0)]


def _plot(
    sketch: Sketch, box: Rect, period: int, end: float, axis: Axis, series: list[Series]
) -> Chart:
    marked = Series(None, _PERIOD, period, None)
    chart = plot_strip(sketch, box, Axis(Notation("t (min)"), high=end), axis, [*series, marked])
    at, area = chart.x(period), chart.area
    spots = [
        LabelPosition(at + way * 3, y, (1 - way) / 2, down)
        for y, down in ((area.top, 0), (area.bottom - 2, 1))
        for way in (-1, 1)
    ]
    name = Notation("R{minutes}", minutes=period)
    with sketch.clipped(area.widened(3)):
        sketch.label(Annotation(name, spots, font=sketch.small._replace(bold=True), within=area))
    return chart
