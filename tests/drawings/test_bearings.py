"""Notches and bearings on the elevation, and in detail."""

import pytest
from beams import checked

from cbeam_gui.drawings.bearing_details import bearing_details
from cbeam_gui.drawings.elevation import loaded_beam
from cbeam_gui.drawings.primitives import Ink, Shape

WEB = {
    "notches": [{"end": "left", "length_mm": 120, "top_mm": 50, "bottom_mm": 40}],
    "bearings": [{"support": 2, "length_mm": 150, "end_mm": 25}],
    "loads": [{"action": "imposed", "kn": 50, "at_m": 3, "bearing_mm": 300}],
}


def test_the_elevation_has_them_to_scale(inspector):
    drawing = loaded_beam(checked(**WEB), inspector.frame())
    ((left, _, right, _),) = inspector.filled(drawing, Ink.CONCRETE)
    along = lambda x: 9000 * (x - left) / (right - left)  # noqa: E731
    blocks = [along(x) for box in inspector.filled(drawing, Ink.ACCENT)[-2:] for x in box[::2]]
    assert blocks == pytest.approx([2850, 3150, 8925, 9075])
    (steel,) = [m.paths[0] for m in drawing.marks if isinstance(m, Shape) and m.fill is Ink.STEEL]
    top, foot = steel[0][1], steel[-2][1]
    corners = [(round(along(x)), round(400 * (y - top) / (foot - top))) for x, y in steel]
    left_end = [(130, 0), (130, 50), (10, 50), (10, 360), (130, 360), (130, 400)]
    assert corners == [*left_end, (9100, 400), (9100, 0)]


def test_the_details_give_each_force_and_its_sizes(inspector):
    words = inspector.words(bearing_details(checked(**WEB), inspector.frame()))
    for each in ("Left notch: 0.", "Load at 3.00 m: 0.", "Support B: 0.", "75/", "s = 150", "120"):
        assert each in words


def test_a_narrow_figure_shows_what_is_nearest(inspector):
    words = inspector.words(bearing_details(checked(**WEB), inspector.frame(200), 9000))
    assert "Support B" in words and "1 of 3 shown" in words and "notch" not in words


def test_a_notch_outside_the_scope_is_drawn_but_not_rated(inspector):
    result = checked(**WEB, section__grade="S460")
    words = inspector.words(bearing_details(result, inspector.frame()))
    assert "Left notch" in words and "Left notch:" not in words and "Not checked" in words


@pytest.mark.parametrize("size", [(760, 250), (420, 280), (180, 120), (500, 60)])
@pytest.mark.parametrize("mm", [1, 2000])
def test_any_size_stays_in_the_frame(inspector, size, mm):
    cut = {"length_mm": mm, "top_mm": mm, "bottom_mm": mm, "gap_mm": mm}
    result = checked(
        notches=[{"end": "right", **cut}],
        bearings=[{"support": 1, "length_mm": mm, "end_mm": mm}],
        loads=[{"action": "imposed", "kn": 5, "at_m": x, "bearing_mm": mm} for x in (0, 9)],
    )
    for x in (0, 9000):
        assert inspector.faults(bearing_details(result, inspector.frame(*size), x)) == []
    assert inspector.faults(loaded_beam(result, inspector.frame(size[0]))) == []
