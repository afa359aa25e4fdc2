"""The places at which the 3 m working area is tried."""

from beams import beam

from cbeam_gui.engine.analysis.load_cases import patch_starts
from cbeam_gui.engine.geometry.layout import lay_out


def starts(*spans_m):
    return patch_starts(lay_out(beam(spans_m=spans_m)))


def test_it_moves_in_steps_of_250_mm_and_stays_on_the_beam():
    assert starts(9) == list(range(0, 6001, 250))


def test_a_long_span_takes_forty_steps():
    assert starts(20) == list(range(0, 17001, 500))


def test_it_is_also_tried_hard_against_each_side_of_a_support():
    in_first, in_second = range(50, 4551, 250), range(4650, 9151, 250)
    assert starts(6.1, 6.1) == sorted({0, *in_first, 3100, 6100, *in_second, 9200})
