import numpy as np
import pytest

from cbeam_gui.drawings.chart import Axis, Series, plot, ticks
from cbeam_gui.drawings.legend import Pen
from cbeam_gui.drawings.primitives import Ink, Shape
from cbeam_gui.drawings.sketch import Sketch
from cbeam_gui.engine.working.text import Text


def plotted(inspector, xs, ys):
    sketch = Sketch(inspector.frame())
    series = [Series(Text("Curve"), Pen(Ink.DEMAND), xs, ys)]
    chart = plot(sketch, sketch.box, Axis(Text("x (m)"), 1e3), Axis(Text("y (kN)")), series)
    drawing = sketch.finish()
    shapes = [m for m in drawing.marks if isinstance(m, Shape) and m.stroke is Ink.DEMAND]
    return chart, drawing, shapes[-1].paths


@pytest.mark.parametrize(
    ("low", "high", "most", "expected"),
    [
        (0, 9, 5, [0, 2, 4, 6, 8]),
        (-130, 470, 4, [0, 200, 400]),
        (0, 1, 2, [0, 0.5, 1]),
        (0.28, 0.61, 4, [0.3, 0.4, 0.5, 0.6]),
    ],
)
def test_ticks_are_round(low, high, most, expected):
    assert ticks(low, high, most) == pytest.approx(expected)


def test_a_tick_stands_where_its_value_is_plotted(inspector):
    _, drawing, (path,) = plotted(inspector, [0, 7000, 9000], [0, 400, 100])
    glyphs = {each.text: each for each in inspector.glyphs(drawing)}
    assert glyphs["7"].x + 2.8 == pytest.approx(path[1][0], abs=0.5)
    assert glyphs["400"].y - 3.6 == pytest.approx(path[1][1], abs=0.5)
    assert {"Curve", "x (m)", "y (kN)"} <= set(glyphs)


def test_a_curve_breaks_at_nan_and_keeps_its_jumps(inspector):
    xs, ys = [0, 1, 1, 2, 3, 4, 5], [5, 5, -5, -5, np.nan, 1, 2]
    chart, _, paths = plotted(inspector, xs, ys)
    expected = [(chart.x(x), chart.y(y)) for x, y in zip(xs, ys, strict=True)]
    assert paths == [expected[:4], expected[5:]]


def test_a_thinned_curve_stays_on_the_true_one(inspector):
    xs = np.linspace(0, 9000, 2000)
    ys = 100 * np.abs(np.sin(xs / 900))
    chart, _, (path,) = plotted(inspector, xs, ys)
    assert len(path) < 200
    drawn = np.interp(chart.x(xs), *zip(*path, strict=True))
    assert np.abs(drawn - chart.y(ys)).max() < 0.11


def test_a_curve_that_is_all_zero_still_has_axes(inspector):
    _, drawing, _ = plotted(inspector, [0, 1000], [0, 0])
    assert not inspector.faults(drawing)
    assert "0.5" in inspector.words(drawing)
