"""What the figures of openings, vibration and slip say, read from their marks."""

import pytest
from beams import checked, rows

from cbeam_gui.drawings import diagrams, slip
from cbeam_gui.drawings.openings import openings
from cbeam_gui.drawings.primitives import Ink, Shape
from cbeam_gui.drawings.section import cross_section
from cbeam_gui.drawings.vibration import vibration
from cbeam_gui.engine.calculation.slip import with_slip
from cbeam_gui.engine.diagrams import passing_bands, web_view
from cbeam_gui.engine.stages.floor_response import FloorVibration

ROUND = {"shape": "circular", "at_m": 1.5, "depth_mm": 200}
FAILING = {"shape": "rectangular", "at_m": 8.0, "depth_mm": 260, "length_mm": 650}


@pytest.fixture(scope="module")
def holed():
    return checked(openings=[ROUND, FAILING])


def outlines(drawing, ink):
    """(width, height) of each closed line in this ink."""
    return [
        (max(xs) - min(xs), max(ys) - min(ys))
        for mark in drawing.marks
        if isinstance(mark, Shape) and mark.stroke is ink and not mark.fill
        for xs, ys in (zip(*path, strict=True) for path in mark.paths if len(path) > 4)
    ]


@pytest.mark.parametrize("draw", [diagrams.moment, diagrams.shear, diagrams.deflection])
def test_each_elevation_rates_its_openings_in_words_and_colour(inspector, holed, draw):
    drawing = draw(holed, inspector.frame())
    texts = {glyphs.text: glyphs.ink for glyphs in inspector.glyphs(drawing)}
    good, bad = web_view(holed).openings
    assert (texts[f"{good:.2f}"], texts[f"✘{bad:.2f}"]) == (Ink.PASS, Ink.FAIL)
    ((short, _),), ((long, _),) = outlines(drawing, Ink.PASS), outlines(drawing, Ink.FAIL)
    assert long / short == pytest.approx(650 / 200)


def test_the_construction_figure_leaves_out_ratios_that_are_not_its_own(inspector, holed):
    _, bad = web_view(holed).openings
    assert f"{bad:.2f}" not in inspector.words(
        diagrams.construction_stage(holed, inspector.frame())
    )


def test_the_picked_opening_is_drawn_to_scale_under_its_bands(inspector):
    holed = checked(openings=[ROUND, FAILING | {"at_m": 5.0, "depth_mm": 200, "length_mm": 300}])
    drawing = openings(holed, inspector.frame(), 1000.0)
    words = inspector.words(drawing)
    width, height = max(outlines(drawing, Ink.PASS))
    assert width == pytest.approx(height) and "Ø200 at 1.50 m" in words
    bands = passing_bands(holed, holed.layout.openings[0])
    assert len(bands) == 2
    assert all(f"{start / 1e3:.2f}–{end / 1e3:.2f}" in words for start, end in bands)
    assert {1500, 5000} <= set(drawing.stops)


def test_without_a_place_the_worst_opening_is_shown(inspector, holed):
    words = inspector.words(openings(holed, inspector.frame()))
    assert "650 × 260 at 8.00 m" in words and "Where this 650 × 260 would pass" in words


def test_an_unchecked_opening_has_no_utilisation(inspector):
    drawing = openings(checked(openings=[ROUND | {"stiffened": True}]), inspector.frame())
    assert "Not checked" in inspector.words(drawing) and not outlines(drawing, Ink.PASS)


def test_the_cross_section_shows_the_chord_that_it_cuts(inspector, holed):
    def gap(x):
        drawing = cross_section(holed, inspector.frame(), x)
        assert "solid web" in inspector.words(drawing)
        _, top, _, foot = max(inspector.filled(drawing, Ink.STEEL), key=lambda b: b[3] - b[1])
        (edges,) = [m for m in drawing.marks if isinstance(m, Shape) and m.stroke is Ink.PASS]
        return 400 * (edges.paths[1][0][1] - edges.paths[0][0][1]) / (foot - top)

    assert (gap(1500), gap(1560)) == pytest.approx((200, 160))
    assert "Opening" not in inspector.words(cross_section(holed, inspector.frame(), 3000))


def test_the_floor_that_moves_is_to_scale(inspector):
    result = checked(vibration={"bays_along": 3, "bays_across": 2, "bay_width_m": 9, "use": "home"})
    drawing, floor = vibration(result, inspector.frame()), result.stages[FloorVibration].response
    left, top, right, bottom = inspector.filled(drawing, Ink.DEMAND_FILL)[-1]
    assert (right - left) / (bottom - top) == pytest.approx(floor.moving[0] / floor.moving[1])
    words = inspector.words(drawing)
    for said in (f"✘ R = {floor.response:.2f}", "Limit 2", "3 × 9 m", "no primary beam"):
        assert said in words


def test_slip_is_shown_against_its_limits(inspector):
    result = checked(options__slip_analysis=True, studs__zones=rows(600))
    for draw in (slip.along, slip.collapse):
        assert inspector.words(draw(result, inspector.frame())) == "Analysing slip…"
    result = with_slip(result)
    words = inspector.words(slip.along(result, inspector.frame()))
    assert f"Design load {result.values['slip']['uls_mm']:.3g}" in words and "Capacity 6" in words
    assert "Slip reaches 6 mm" in inspector.words(slip.collapse(result, inspector.frame()))


def test_an_opening_beyond_a_limit_passes_nowhere(inspector):
    result = checked(openings=[ROUND, FAILING | {"depth_mm": 300}])
    words = inspector.words(openings(result, inspector.frame()))
    assert "650 × 300 at 8.00 m" in words and "Not checked" in words


def test_a_stiffened_slot_is_drawn_to_scale_with_its_forces(inspector):
    flats = {"sides": 2, "width_mm": 80, "thickness_mm": 10, "anchorage_mm": 250}
    slot = ROUND | {"shape": "elongated", "length_mm": 500, "stiffener": flats}
    result = checked(openings=[slot])
    drawing = openings(result, inspector.frame())
    length, depth = max(outlines(drawing, Ink.PASS))
    left, top, right, foot = max(inspector.filled(drawing, Ink.TEXT), key=lambda b: b[2] - b[0])
    sizes = [500 * each / length for each in (depth, right - left, foot - top)]
    assert sizes == pytest.approx([200, 1000, 10])
    words, (values,) = inspector.words(drawing), result.values["openings"]
    assert "80 × 10 flats on both sides" in words and f"{values['M_Ed_knm']:.0f} kNm" in words


def test_a_filled_cell_is_no_opening(inspector):
    run = {"diameter_mm": 200, "spacing_mm": 1000}
    count = [
        len(outlines(diagrams.moment(checked(cells=[each]), inspector.frame()), Ink.PASS))
        for each in (run, run | {"filled": [1, 2]})
    ]
    assert count == [9, 7]
