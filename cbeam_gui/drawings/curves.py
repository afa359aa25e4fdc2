"""Charts of how the design would change: with its connection, its span and its load."""

from itertools import cycle

from ..engine import diagrams
from ..engine.calculation.result import Result
from ..engine.working.text import Notation, Text
from .chart import Axis, Series, plot
from .legend import Pen
from .primitives import Drawing, Frame, Ink
from .sketch import CHAIN, DASHED, DASHES, DOTTED, Sketch

_DESIGN = Pen(Ink.ACCENT, symbol="dot")
_DEGREE = Text("Degree of connection η")


def connection(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The chart of M_Rd against η by each method, with η_min, M_Ed and this design."""
    found = diagrams.connection_curve(result)
    assert found is not None
    sketch = Sketch(frame)
    series = [
        Series(name, Pen(Ink.RESISTANCE, dash), found.eta, values)
        for (name, values), dash in zip(found.curves, cycle(((), DASHED, DASHES[3])))
    ]
    name: Text = Notation("M_Ed = {M} kNm", M=sketch.number(found.M_Ed / 1e6))
    series.append(Series(name, Pen(Ink.DEMAND, DOTTED), None, found.M_Ed, brief=Notation("M_Ed")))
    if found.eta_min is not None:
        name = Notation("η_min = {eta:.3f}", eta=found.eta_min)
        series.append(Series(name, Pen(Ink.FAIL, CHAIN, 1.0), found.eta_min, None))
    eta = min(found.design_eta, float(found.eta[-1]))
    series.append(Series(Text("This design"), _DESIGN, eta, found.M_Rd))
    least = min(found.M_Ed, found.M_Rd, *(float(values.min()) for _, values in found.curves))
    moments = Axis(Text("Resistance M_Rd (kNm)"), 1e6, low=0.8 * least, high=least)
    chart = plot(sketch, sketch.box, Axis(_DEGREE, high=1.0), moments, series)
    name = Notation(
        "η = {eta:.3f}; {M} kNm", eta=found.design_eta, M=sketch.number(found.M_Rd / 1e6)
    )
    chart.note(name, eta, found.M_Rd, _DESIGN.ink)
    return sketch.finish()


def minimum_degree(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The chart of the minimum degree of shear connection against span, for each rule."""
    found = diagrams.degree_curves(result)
    assert found is not None
    sketch = Sketch(frame)
    inks = cycle((Ink.DEMAND, Ink.RESISTANCE, Ink.LOAD, Ink.TEXT))
    series = [
        Series(name, Pen(ink, dash), found.span, values)
        for (name, values), ink, dash in zip(found.curves, inks, cycle(((), *DASHES)))
    ]
    span, eta = found.design_span, min(found.eta, 1.0)
    needed = Text("Needed: η_min = {eta:.3f}", eta=found.eta_min)
    provided = Text("This beam: η = {eta:.3f}", eta=found.eta)
    series[:0] = [
        Series(provided, _DESIGN, span, eta),
        Series(needed, Pen(Ink.TEXT, symbol="square"), span, found.eta_min),
    ]
    axes = Axis(Text("Span (m)"), 1e3), Axis(_DEGREE, high=1.0)
    plot(sketch, sketch.box, *axes, series)
    return sketch.finish()


def load_deflection(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The chart of load against deflection up to first yield, unpropped and propped."""
    found = diagrams.load_deflection(result)
    assert found is not None
    sketch = Sketch(frame)
    pens = [Pen(Ink.DEMAND), Pen(Ink.LOAD, DASHED)]
    series = [
        Series(path.title, pen, *zip(*path.points, strict=True))
        for path, pen in zip(found.paths, cycle(pens))
    ]
    yields = [path.points[-1] for path in found.paths]
    series.append(Series(Text("First yield"), _DESIGN, *zip(*yields, strict=True)))
    if found.plastic_load is not None:
        name = Text(
            "Plastic load at full connection, {q} kN/m", q=sketch.number(found.plastic_load, 3)
        )
        series.append(
            Series(
                name, Pen(Ink.RESISTANCE, CHAIN), None, found.plastic_load, brief=Text("Plastic")
            )
        )
    name = Text("Self-weight {q} kN/m", q=sketch.number(found.self_weight, 3))
    series.append(
        Series(
            name, Pen(Ink.MUTED, DOTTED, 1.0), None, found.self_weight, brief=Text("Self-weight")
        )
    )
    reach = 1.25 * max(deflection for deflection, _ in yields)
    axes = (
        Axis(Text("Deflection at mid-span, without slip (mm)"), high=reach),
        Axis(Text("Total load (kN/m)")),
    )
    chart = plot(sketch, sketch.box, *axes, series)
    for (deflection, load), pen in zip(yields, cycle(pens)):
        name = Notation(
            "{q} kN/m; {w} mm", q=sketch.number(load, 3), w=sketch.number(deflection, 3)
        )
        chart.note(name, deflection, load, pen.ink, below=load < max(q for _, q in yields))
    return sketch.finish()
