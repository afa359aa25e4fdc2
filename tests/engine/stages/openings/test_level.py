"""An opening that is placed by its level below the top of the steel."""

import pytest
from beams import notes, plates
from girder import designed
from perforated import circle

from cbeam_gui.engine.edits.opening_drag import Grip, dragged
from cbeam_gui.engine.inputs import Opening
from cbeam_gui.engine.inputs.problems import InputError


def result(h, opening):
    return designed(q=10, openings=[opening], section=plates(h, 10, (200, 15)))


@pytest.mark.parametrize(("h", "offset"), [(400, -20), (600, 80)])
def test_it_keeps_its_level_in_any_section(h, offset):
    level = result(h, circle(3, 200) | {"level_mm": 220})
    assert level.layout.openings[0].centre == 220
    assert level.values == result(h, circle(3, 200, offset)).values
    assert "not used" not in notes(level)


def test_an_offset_beside_a_level_is_said_to_be_unused():
    found = result(500, circle(3, 200, 30) | {"level_mm": 240})
    assert found.layout.openings[0].centre == 240
    assert "“Above mid-depth” does not apply" in notes(found)


def test_a_level_that_cuts_a_flange_is_named():
    with pytest.raises(InputError) as raised:
        result(330, circle(3, 200) | {"level_mm": 220})
    assert [each.path[2:] for each in raised.value.problems] == [("openings", 0, "level_mm")]


@pytest.mark.parametrize(("dz", "level"), [(0, 226.7), (40, 270), (-40, 190)])
def test_dragging_changes_the_level(dz, level):
    hole = Opening(shape="circular", at_m=3, depth_mm=200, level_mm=226.7)
    moved = dragged(hole, Grip(), 500, dz, 50)
    assert (moved.at_m, moved.level_mm, moved.offset_mm) == (3.5, level, 0)


def test_a_deeper_section_is_not_advised_for_a_top_tee_that_it_cannot_deepen():
    assert "or use a deeper section" in notes(result(500, circle(3, 200, 120)))
    said = notes(result(500, circle(3, 200) | {"level_mm": 130}))
    assert "or lower it" in said and "or use a deeper section" not in said
