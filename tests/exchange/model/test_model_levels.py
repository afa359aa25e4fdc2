import math

import pytest

from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.exchange.model.bars import BarRole, role_of
from cbeam_gui.exchange.model.levels import chosen_level, levels
from cbeam_gui.exchange.model.records import Storey
from tests.support.models import bar, building, imported, kinds, line, post, solid, span


def sloping(degrees):
    return bar(
        (0, 0, 0), (6 * math.cos(math.radians(degrees)), 0, 6 * math.sin(math.radians(degrees)))
    )


@pytest.mark.parametrize(
    ("given", "role"),
    [
        (solid((0, 0), (0.5, 0)), BarRole.BEAM),
        (solid((0, 0), (0.49, 0)), BarRole.SHORT),
        (line((0, 0), (0.2, 0)), BarRole.BEAM),
        (line((0, 0), (0, 0)), BarRole.UNPLACED),
        (line((0, 0), (math.nan, 0)), BarRole.UNPLACED),
        (sloping(2), BarRole.BEAM),
        (sloping(2.1), BarRole.SLOPING),
        (sloping(84.9), BarRole.SLOPING),
        (sloping(85), BarRole.COLUMN),
        (line((0, 0), (6, 0), steel=None), BarRole.BEAM),
        (line((0, 0), (6, 0), steel=False), BarRole.NOT_STEEL),
        (line((0, 0), (6, 0), axial_only=True), BarRole.AXIAL),
        (line((0, 0), (6, 0), straight=False), BarRole.CURVED),
        (line((0, 0), (6, 0), upright=False), BarRole.TILTED),
        (line((0, 0), (6, 0), is_i=False), BarRole.NOT_I),
    ],
)
def test_a_bar_is_judged_by_what_it_is(given, role):
    assert role_of(given) is role


@pytest.mark.parametrize(
    "name", ["RHS200x100x8", "SHS 100/5", "UPN 200", "L100x10", "PFC200*90*30", "1/2 IPE 300"]
)
def test_a_name_alone_can_tell_another_shape(name):
    assert role_of(line((0, 0), (6, 0), section=name)) is BarRole.NOT_I


@pytest.mark.parametrize("name", ["W16X31", "Type 7", "CS4", "C1", ""])
def test_a_name_that_may_be_an_i_is_not_lost(name):
    assert role_of(line((0, 0), (6, 0), section=name)) is BarRole.BEAM


@pytest.mark.parametrize(
    ("aside", "lower", "count"), [(0.05, 0, 1), (0.06, 0, 2), (0, 0.05, 1), (0, 0.06, 2)]
)
def test_of_two_beams_along_one_line_the_longer_is_kept(aside, lower, count):
    shorter = solid((0.1, aside), (5.9, aside), top=4 - lower)
    (level,) = levels(building(shorter, solid((0, 0), (6, 0), "long")))
    assert len(level.beams) == count and level.beams[-1].name == "long"


def test_beams_that_only_lap_are_both_kept():
    assert len(levels(building(solid((0, 0), (6, 0)), solid((5, 0), (9, 0))))[0].beams) == 2


def test_a_double_of_another_section_is_queried():
    assert kinds(imported(*span(), solid((0.1, 0), (5.9, 0)))) == []
    assert kinds(imported(*span(), solid((0.1, 0), (5.9, 0), section="IPE 200"))) == ["section"]


def at_tops(*tops, storeys=()):
    beams = [solid((0, n), (6, n), top=top) for n, top in enumerate(tops)]
    return levels(building(*beams, storeys=tuple(Storey(*each) for each in storeys)))


def test_a_step_of_over_half_a_metre_starts_a_level_at_its_commonest_height():
    assert [each.height for each in at_tops(4.5, 4, 4)] == [4]
    assert [each.name for each in at_tops(4.51, 4, 4, -3)] == ["-3.00", "+4.00", "+4.51"]


def test_a_level_is_named_for_the_nearest_storey_within_a_metre():
    assert at_tops(4, storeys=[("Low", 3), ("Far", 5.5)])[0].name == "Low"
    assert at_tops(4, storeys=[("Low", 2.99)])[0].name == "+4.00"
    assert [each.name for each in at_tops(3.2, 4, storeys=[("One", 4.1)])] == ["+3.20", "One"]


def test_a_level_is_chosen_by_its_name_and_else_by_its_height():
    found = at_tops(4, 8, storeys=[("8", 4), ("Roof", 8)])
    heights = [chosen_level(found, typed).height for typed in ("8", "roof", "+8.5", "3,5")]
    assert heights == [4, 8, 8, 4]
    for typed in (None, "8.51", "Attic", "nan"):
        with pytest.raises(InputError, match=r"8 \(\+4.00 m\), 1 beam; Roof \(\+8.00 m\)"):
            chosen_level(found, typed)
    assert chosen_level(found[:1], None) is found[0]


def test_a_model_with_no_beam_is_refused_with_what_it_holds():
    with pytest.raises(
        InputError, match=r"no steel beam.*Columns: 1; Bars that are not of steel: 1"
    ):
        levels(building(post((0, 0)), solid((0, 0), (6, 0), steel=False)))
