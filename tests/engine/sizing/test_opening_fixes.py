"""The fixes that are offered for an opening, each set against a plain check of the beam."""

import pytest
from msgspec.structs import replace

from cbeam_gui.engine import edits
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.geometry.opening_steps import practical_anchorage
from cbeam_gui.engine.inputs import Opening, Stiffener
from cbeam_gui.engine.sizing.opening_fixes import FLATS, OpeningTrials
from cbeam_gui.project import examples
from cbeam_gui.project.files import open_project


@pytest.fixture(scope="module")
def example():
    path = next(each for each in examples.examples() if "stiffened" in each.stem)
    return open_project(path).beams[0]


@pytest.fixture
def bare(example):
    return edits.stiffened(example, 0, False)


def passes(beam, *openings):
    return check(replace(beam, openings=openings)).verdict is Verdict.PASS


def test_the_example_needs_its_stiffener(example, bare):
    (duct,) = example.openings
    assert (duct.length_mm, duct.depth_mm) == (600, 300)
    assert not OpeningTrials(check(example), 0).wants_fixing
    assert OpeningTrials(check(bare), 0).wants_fixing


def test_no_lesser_stiffener_passes(bare):
    found = OpeningTrials(check(bare), 0).least_stiffener().opening
    flat = found.stiffener
    assert passes(bare, found)
    offered = check(replace(bare, openings=(found, *bare.openings[1:])))
    needed = offered.values["openings"][0]["anchorage_needed_mm"]
    assert flat.anchorage_mm % 50 == 0 and 0 <= flat.anchorage_mm - 1.25 * needed < 50
    assert offered.governing.id != "stiffener"
    for n, b, t in FLATS[: FLATS.index((flat.sides, flat.width_mm, flat.thickness_mm))]:
        lesser = Stiffener(sides=n, width_mm=b, thickness_mm=t, anchorage_mm=500)
        assert not passes(bare, replace(found, stiffener=lesser))


def test_no_nearer_place_passes(bare):
    (duct,) = bare.openings
    found = OpeningTrials(check(bare), 0).nearest_place().opening
    assert passes(bare, found)
    steps = round(abs(found.at_m - duct.at_m) / 0.05)
    nearer = [duct.at_m + 0.05 * n for n in range(1 - steps, steps)]
    assert not any(passes(bare, replace(duct, at_m=x)) for x in nearer if x > 0.35)


def test_an_opening_beyond_a_limit_is_brought_back_into_the_scope(bare):
    beam = replace(bare, openings=(Opening(shape="circular", at_m=0.16, depth_mm=300),))
    trials = OpeningTrials(check(beam), 0)
    assert trials.result.verdict is Verdict.OUTSIDE_SCOPE and trials.wants_fixing
    assert trials.least_stiffener() is None and passes(beam, trials.nearest_place().opening)


def test_places_beside_another_opening_agree_with_the_whole_beam(example):
    (duct,) = example.openings
    pipe = Opening(shape="circular", at_m=duct.at_m + 2, depth_mm=200)
    trials = OpeningTrials(check(replace(example, openings=(duct, pipe))), 1)
    for n in range(8, 24, 2):
        moved = replace(pipe, at_m=duct.at_m + 0.05 * n + 0.01)
        assert trials.tried(moved).passes == passes(example, duct, moved)


def test_a_short_anchorage_is_a_failure_of_its_opening(example):
    (duct,) = example.openings
    short = replace(duct, stiffener=replace(duct.stiffener, anchorage_mm=140))
    assert not OpeningTrials(check(example), 0).tried(short).passes


def test_a_cancelled_search_offers_nothing(bare):
    trials = OpeningTrials(check(bare), 0, lambda: True)
    assert trials.least_stiffener() is None and trials.nearest_place() is None


@pytest.mark.parametrize(
    ("needed", "room", "target", "length"),
    [
        (160, 900, 1, 200),
        (161, 900, 1, 250),
        (161, 900, 0.5, 350),
        (161, 189, 1, 180),
        (1900, 9000, 1, 2000),
    ],
)
def test_an_anchorage_is_round_and_has_a_margin_where_there_is_room(needed, room, target, length):
    assert practical_anchorage(needed, room, target) == length
