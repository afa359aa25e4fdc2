"""Each limit on a section or a camber, from both sides."""

import pytest
from beams import beam

from cbeam_gui import Sizing, check
from cbeam_gui.engine.sizing.buildable import broken_by_camber, buildable, cambers, most_camber
from cbeam_gui.engine.stages.deflections import Deflections
from cbeam_gui.project import catalogue


@pytest.mark.parametrize(("deepest", "within"), [(240, True), (239.9, False), (None, True)])
def test_a_section_may_be_as_deep_as_the_limit(deepest, within):
    sizing = Sizing(greatest_depth_mm=deepest)
    assert buildable(catalogue.rolled("IPE 240", "S355"), sizing) is within


def test_cambers_go_in_fives_up_to_a_hundredth_of_the_span_or_the_limit():
    assert cambers(beam(spans_m=[3]), Sizing()) == [0, 10, 15, 20, 25, 30]
    assert cambers(beam(spans_m=[2.99]), Sizing())[-1] == 25
    assert cambers(beam(), Sizing(greatest_camber_mm=20)) == [0, 10, 15, 20]


@pytest.mark.parametrize(
    ("key", "kept", "broken"),
    [
        ("least_camber_span_m", 9, 9.01),
        ("least_camber_mm", 20, 20.1),
        ("greatest_camber_mm", 20, 19.9),
    ],
)
def test_the_limit_that_a_camber_breaks_is_named(key, kept, broken):
    result = check(beam(spans_m=[9], construction={"camber_mm": 20}))
    assert not list(broken_by_camber(result, Sizing(**{key: kept})))
    assert list(broken_by_camber(result, Sizing(**{key: broken}))) == [key]
    assert not list(broken_by_camber(check(beam()), Sizing(**{key: broken})))


def test_the_share_is_of_the_steels_deflection_at_the_middle():
    result = check(beam(construction={"camber_mm": 10}))
    curves = result.stages[Deflections].curves
    assert most_camber(result, None) == pytest.approx(curves.permanent.max())
    share = 10 / curves.steel.max()
    assert not list(broken_by_camber(result, Sizing(camber_share=1.001 * share)))
    assert list(broken_by_camber(result, Sizing(camber_share=0.999 * share))) == ["camber_share"]


def test_the_shortest_span_decides_whether_a_beam_may_be_cambered():
    result = check(beam(spans_m=[9, 7], studs__zones=[], construction={"camber_mm": 10}))
    assert list(broken_by_camber(result, Sizing(least_camber_span_m=7.5))) == [
        "least_camber_span_m"
    ]
