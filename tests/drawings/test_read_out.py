import numpy as np
import pytest

from cbeam_gui.drawings.chart import Axis, Series, plot
from cbeam_gui.drawings.legend import Pen
from cbeam_gui.drawings.primitives import Drawing, Ink
from cbeam_gui.drawings.sketch import DASHED, Sketch
from cbeam_gui.engine.working.text import Language, Text

SOLID, BROKEN = Pen(Ink.DEMAND), Pen(Ink.RESISTANCE, DASHED)
RISING = Series(Text("Rising"), SOLID, (0, 10e3), (0, 200e6))


@pytest.fixture
def read(inspector):
    def at(x, *series, y=50e6, **frame):
        sketch = Sketch(inspector.frame(**frame))
        axes = Axis(Text("x (m)"), 1e3, high=10e3), Axis(Text("Moment (kNm)"), 1e6)
        chart = plot(sketch, sketch.box, *axes, series)
        (read_out,) = sketch.finish().read_outs
        shown = Drawing(sketch.frame.width, sketch.frame.height, read_out((chart.x(x), chart.y(y))))
        assert not inspector.faults(shown)
        return [each.text for each in inspector.glyphs(shown)]

    return at


@pytest.mark.parametrize("x, place, value", [(2500, "2.5 m", "50 kNm"), (9900, "9.9 m", "198 kNm")])
def test_a_curve_is_read_between_its_points_in_the_axes_units(read, x, place, value):
    assert read(x, RISING) == [place, "Rising", value]


def test_it_uses_the_decimal_mark_of_the_language(read):
    assert read(1234, RISING, language=Language("de", {}, ","))[::2] == ["1,23 m", "24,68 kNm"]


@pytest.mark.parametrize("x, y", [(-200, 50e6), (10.2e3, 50e6), (5e3, -20e6)])
def test_nothing_is_read_outside_the_axes(read, x, y):
    assert read(x, RISING, y=y) == []


def test_a_curve_is_not_read_in_a_gap_or_past_its_end_or_where_it_turns_back(read):
    gap = Series(Text("Gap"), BROKEN, (0, 4e3, 6e3, 10e3), (1e6, np.nan, np.nan, 1e6))
    short = Series(Text("Short"), BROKEN, (0, 4e3), (1e6, 1e6))
    turning = Series(Text("Turning"), BROKEN, (0, 9e3, 8e3), (0, 1e6, 2e6))
    assert read(5e3, RISING, gap, short, turning) == ["5 m", "Rising", "100 kNm"]


def test_an_envelope_gives_the_bounds_that_are_off_the_axis(read):
    xs = (0, 4e3, 6e3, 10e3)
    high = Series(Text("In the key"), SOLID, xs, (100e6, 20e6, 0, 0), brief=Text("M"))
    low = Series(None, SOLID, xs, (0, 0, -20e6, -100e6))
    assert read(8e3, high, low)[1:] == ["M", "−60 kNm"]
    assert read(5e3, high, low)[1:] == ["M", "10 kNm", "M", "−10 kNm"]
