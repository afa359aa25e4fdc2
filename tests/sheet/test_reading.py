"""A checker can follow the working: each operand was stated earlier, and means one thing."""

from functools import partial

import pytest
from beams import checked, random_beam
from detailed import random_cut, random_decked, random_hot
from floors import random_floor
from in_fire import mixed_bay
from members import random_member
from msgspec.structs import replace
from perforated import random_perforated
from reading import meanings, stated_by, unexplained

from cbeam_gui import InputError, Project, Result, check, check_floors, open_project
from cbeam_gui.engine.floor.job import JobChecker
from cbeam_gui.engine.working.lines import Calculation, Given, Table
from cbeam_gui.engine.working.text import Text
from cbeam_gui.engine.working.units import KN
from cbeam_gui.folders import RESOURCES


def faults(result):
    found = [(part.chapter, f"{line.symbol}: {why}") for part, line, why in unexplained(result)]
    found += [(at, f"{symbol} means {titles}") for (at, symbol), titles in meanings(result).items()]
    return [f"{chapter}, {why}" for chapter, why in found]


@pytest.mark.parametrize("make", [random_beam, random_perforated, random_member])
def test_seeded_beams(make):
    results = []
    for seed in range(60):
        try:
            results.append(check(make(seed)))
        except InputError:
            continue
    assert len(results) > 40
    assert sorted({each for result in results for each in faults(result)}) == []


@pytest.mark.parametrize(
    ("make", "chapter"),
    [
        (random_hot, "Fire"),
        (random_decked, "Deck and slab"),
        (random_cut, "Web openings"),
        (partial(random_perforated, continuous=True), "Web openings"),
    ],
    ids=["fire, bearings and notches", "deck figures", "two parents", "continuous"],
)
def test_the_rarer_chapters(make, chapter):
    results = [check(make(seed)) for seed in range(16)]
    assert sum(any(str(part.chapter) == chapter for part in each.parts) for each in results) > 2
    assert sorted({each for result in results for each in faults(result)}) == []


@pytest.mark.parametrize("seed", range(3))
def test_the_members_of_a_floor(seed):
    floor = random_floor(seed, (2, 1)) if seed else mixed_bay()
    (found,) = check_floors(Project(floors=(floor,)))
    members = [found.in_full(n) for n in set(found.twins)]
    assert len(members) > 2
    assert sorted({each for member in members for each in faults(member)}) == []


@pytest.mark.parametrize("path", sorted(RESOURCES.glob("examples/*.cbeam")), ids=lambda p: p.stem)
def test_examples(path):
    for result in JobChecker().check_all(open_project(path).beams):
        assert isinstance(result, Result) and faults(result) == []


def with_lines(result, change):
    parts = tuple(replace(part, lines=change(part.lines)) for part in result.parts)
    return Result(**{**vars(result), "parts": parts})


def test_the_reading_sees_a_value_that_is_left_out():
    cut = with_lines(
        checked(), lambda lines: [each for each in lines if getattr(each, "symbol", "") != "f_y"]
    )
    assert "f_y is not stated" in {why for _, _, why in unexplained(cut)}


def test_the_reading_sees_a_second_meaning():
    other = Given("f_y", 1.0, KN, Text("Reaction"), "")
    twice = with_lines(checked(), lambda lines: [*lines, other])
    assert "f_y was last another value" in {why for _, _, why in unexplained(twice)}
    assert "f_y" in {symbol for _, symbol in meanings(twice)}


def test_a_numbered_operand_is_read_from_its_own_row():
    table = Table((Text("Load W_i (kN)"),), ((2.0,), (None,), (5.0,)), "")
    stated = {each.symbol: each.values for each in stated_by(table)}
    assert stated == {"W_i": (2e3, 5e3), "W_1": (2e3,), "W_3": (5e3,)}


def test_a_symbol_is_excused_only_in_its_own_chapters():
    other = [Given("δ_lim", 1.0, KN, Text(title), "") for title in ("Limit", "Reaction")]
    found = meanings(with_lines(checked(), lambda lines: [*lines, *other]))
    assert {str(chapter) for chapter, _ in found} >= {"Loads", "Ultimate limit state"}


@pytest.mark.parametrize(
    ("make", "seed"),
    [(random_decked, 69), (random_hot, 39), (random_decked, 205), (random_beam, 208)],
    ids=[
        "stress at a prop",
        "a web of two classes",
        "a load in one of three spans",
        "a load where it hogs",
    ],
)
def test_rare_beams(make, seed):
    assert faults(check(make(seed))) == []


def test_a_uniformly_loaded_span_derives_its_moments():
    (beam,) = open_project(RESOURCES / "examples" / "01-office.cbeam").beams
    lines = [line for part in check(beam).parts for line in part.lines]
    found = {line.symbol: line.value for line in lines if isinstance(line, Calculation)}
    loads = {"M_d": 1.35 * 3 + 1.5 * 10.5, "M_k": 13.5, "M_a": 9.006, "M_L": 3, "M_S": 10.5}
    for symbol, load in loads.items():
        assert found[symbol] == pytest.approx(load * 9000**2 / 8, rel=1e-4)
    assert found["h_c"] == 140 - 60 - 15
