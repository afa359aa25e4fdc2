"""Sizing keeps a beam's openings, and can choose their stiffeners."""

import pytest
from beams import beam
from msgspec.structs import replace
from pytest import approx

from cbeam_gui import Project, Rates, Sizing, check
from cbeam_gui.engine.sizing.figures import figures_of
from cbeam_gui.engine.sizing.job import size_job
from cbeam_gui.engine.sizing.opening_fixes import OpeningTrials
from cbeam_gui.project import catalogue

NAMES = ("457x191x67", "533x210x82", "533x210x92", "610x229x101", "686x254x125", "762x267x147")
SECTIONS = {f"UB {name}": catalogue.sections()[f"UB {name}"] for name in NAMES}
DUCT = {"shape": "rectangular", "at_m": 2.2, "depth_mm": 340, "length_mm": 850}
FLATS = {"sides": 2, "width_mm": 100, "thickness_mm": 10, "anchorage_mm": 300}


def ducted(*openings):
    return beam(
        section={"designation": "UB 533x210x92", "grade": "S355"},
        slab__transverse_bars_mm2_per_m=565,
        loads=[{"action": "imposed", "kn_m2": 7}],
        openings=list(openings),
    )


def sized(given, **limits):
    sizing = Sizing(families=("UB",), greatest_camber_mm=0, **limits)
    job = size_job(Project(beams=(given,), sizing=sizing), SECTIONS)
    assert job.passes
    return job.project.beams[0]


def test_the_least_stiffener_saves_steel():
    plain, stiffened = (sized(ducted(DUCT), choose_stiffeners=each) for each in (False, True))
    assert plain.openings == ducted(DUCT).openings
    assert figures_of(stiffened, Rates()).mass < figures_of(plain, Rates()).mass
    without = check(replace(stiffened, openings=plain.openings))
    assert without.verdict != "pass"
    assert stiffened.openings[0] == OpeningTrials(without, 0).least_stiffener().opening


@pytest.mark.parametrize("choose", [False, True])
def test_a_stiffener_that_is_not_needed_is_kept_unless_they_are_chosen(choose):
    small = DUCT | {"depth_mm": 200, "length_mm": 300, "at_m": 4.5, "stiffener": FLATS}
    found = sized(ducted(small), choose_stiffeners=choose)
    assert (found.openings[0].stiffener is None) == choose


def test_only_the_openings_that_need_one_are_stiffened_within_the_target():
    long, small = DUCT | {"length_mm": 1000}, DUCT | {"at_m": 6, "depth_mm": 150, "length_mm": 200}
    found = sized(ducted(long, small), choose_stiffeners=True, target_utilisation=0.9)
    assert [each.stiffener is not None for each in found.openings] == [True, False]
    assert check(found).utilisation <= 0.9


def test_stiffeners_count_as_plate():
    plain, stiffened = (
        figures_of(ducted(DUCT | each), Rates()) for each in ({}, {"stiffener": FLATS})
    )
    kg = 4 * 100 * 10 * (850 + 600) * 7850e-9
    assert stiffened.mass - plain.mass == approx(kg)
    assert stiffened.cost - plain.cost == approx(2.6 * kg)
    assert stiffened.carbon - plain.carbon == approx(2.46 * kg)
