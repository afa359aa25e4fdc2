import pytest

from cbeam_gui.drawings.loading import IN_USE, construction_stage_actions, profiles, totals
from cbeam_gui.drawings.outlines import deck_line, steel_outline
from cbeam_gui.engine.analysis.actions import Action, AppliedLoad
from cbeam_gui.engine.analysis.varying import Piece, mean_and_variation
from cbeam_gui.engine.inputs import Deck, Options
from cbeam_gui.engine.mechanics.steel import i_section
from cbeam_gui.engine.working.text import Text


def area(points):
    edges = zip(points, [*points[1:], points[0]], strict=True)
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in edges)) / 2


def test_a_rolled_outline_has_the_tabulated_area():
    ipe300 = i_section(300, 7.1, 150, 10.7, 150, 10.7, 15, True)
    assert area(steel_outline(ipe300, 130)) == pytest.approx(5380, rel=0.003)


def test_a_welded_outline_has_its_wide_flange_at_the_bottom():
    outline = steel_outline(i_section(600, 12, 200, 15, 300, 20, 0, False), 100)
    assert area(outline) == pytest.approx(200 * 15 + 565 * 12 + 300 * 20)
    assert max(outline) == (150, 700)


@pytest.mark.parametrize(
    ("shape", "top", "bottom"), [("trapezoidal", 170, 120), ("re-entrant", 240, 280)]
)
def test_the_ribs_hold_their_mean_width_of_concrete(shape, top, bottom):
    deck = Deck(
        shape=shape,
        ribs="parallel",
        height_mm=60,
        pitch_mm=300,
        trough_top_mm=top,
        trough_bottom_mm=bottom,
        thickness_mm=1,
        weight_kn_m2=0.1,
    )
    line = deck_line(deck, -300, 600, 130)
    assert (line[0], line[-1]) == ((-300, 130), (600, 130))
    assert area([(600, 70), (-300, 70), *line]) == pytest.approx(3 * 60 * (top + bottom) / 2)


def test_loads_are_summed_by_stretch_point_and_stage():
    loads = [
        AppliedLoad(action, start, end, value, Text("Load"))
        for action, start, end, value in (
            (Action.SELF_WEIGHT, 0, 9000, 1),
            (Action.DRY_SLAB, 0, 9000, 7),
            (Action.WET_CONCRETE, 0, 9000, 8),
            (Action.IMPOSED, 0, 2000, 5),
            (Action.IMPOSED, 2000, 4000, 5),
            (Action.SUPERIMPOSED, 3000, 3000, 20e3),
            (Action.IMPOSED, 3000, 3000, 30e3),
        )
    ]
    assert totals(loads, IN_USE) == (
        [(0, 4000, 8, 5), (4000, 9000, 8, 0)],
        [(3000, 3000, 20e3, 30e3)],
    )
    assert totals(loads, construction_stage_actions(Options())) == ([(0, 9000, 1, 8)], [])
    assert totals(loads, construction_stage_actions(Options(wet_concrete="permanent"))) == (
        [(0, 9000, 9, 0)],
        [],
    )


def test_a_varying_load_is_drawn_on_top_of_the_uniform_ones():
    mean, variation = mean_and_variation([Piece(0, 4000, 0, 8), Piece(4000, 9000, 8, 3)], 0, 9000)
    loads = [
        AppliedLoad(Action.DRY_SLAB, 0, 6000, 7, Text("Load")),
        AppliedLoad(Action.IMPOSED, 0, 9000, mean, Text("Load"), variation=variation),
    ]
    assert profiles(loads, IN_USE) == [
        [(0, 7, 0), (4000, 7, 8), (4000, 7, 8), (6000, 7, 6)],
        [(6000, 0, 6), (9000, 0, 3)],
    ]
    assert totals(loads, IN_USE) == ([(0, 6000, 7, 8), (6000, 9000, 0, 6)], [])
