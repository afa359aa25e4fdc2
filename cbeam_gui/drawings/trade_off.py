"""The passing designs of a search: their depth against their mass, cost or carbon."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..engine.calculation.describe import section_name
from ..engine.sizing.search import Proposal
from ..engine.working.text import Text
from .chart import Axis, Series, plot
from .legend import Pen
from .primitives import Drawing, Frame, Ink, Point
from .sketch import DOTTED, Sketch

MEASURES = {"mass": Text("Mass (kg)"), "cost": Text("Cost"), "carbon": Text("Carbon (kgCO₂e)")}


@dataclass
class Scatter(Drawing):
    """A drawing of designs as points. ``points`` has the position of each in the frame."""

    points: Sequence[Point] = ()


def trade_off(designs: Sequence[Proposal], measure: str, chosen: int, frame: Frame) -> Scatter:
    """The chart of one design or more. The one at the index ``chosen`` is marked and named."""
    sketch = Sketch(frame)
    points = [(each.figures.depth, getattr(each.figures, measure)) for each in designs]
    least: list[Point] = []
    for point in sorted(points):
        if not least or point[1] < least[-1][1]:
            least.append(point)
    series = [Series(None, Pen(Ink.MUTED, DOTTED, 1.0), *zip(*least, strict=True))]
    for name, pen, studded in (
        (Text("Composite"), Pen(Ink.RESISTANCE, symbol="ring"), True),
        (Text("Bare steel"), Pen(Ink.TEXT, symbol="square"), False),
    ):
        own = [p for p, d in zip(points, designs, strict=True) if bool(d.figures.studs) is studded]
        if own:
            series.append(Series(name, pen, *zip(*own, strict=True)))
    if chosen >= 0:
        series.append(Series(Text("Previewed"), Pen(Ink.ACCENT, symbol="dot"), *points[chosen]))
    depths = [depth for depth, _ in points]
    across = Axis(Text("Depth of the steel (mm)"), low=min(depths) - 25, high=max(depths) + 25)
    chart = plot(sketch, sketch.box, across, Axis(MEASURES[measure]), series)
    if chosen >= 0:
        chart.note(section_name(designs[chosen].beam.section), *points[chosen], Ink.ACCENT, True)
    marks = sketch.finish().marks
    places = [(chart.x(x), chart.y(y)) for x, y in points]
    return Scatter(frame.width, frame.height, marks, points=places)
