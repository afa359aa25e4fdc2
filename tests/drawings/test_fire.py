"""The drawings of fire. Expected figures are those of the cases."""

import random

import numpy as np
import pytest
from msgspec.structs import replace

from cbeam_gui.drawings.fire_curves import heating, resistance
from cbeam_gui.drawings.fire_section import fire_section
from cbeam_gui.drawings.gallery import FIGURES
from cbeam_gui.drawings.plan.colouring import SCHEMES
from cbeam_gui.drawings.plan.picture import PlanPicture
from cbeam_gui.drawings.primitives import Ink
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.diagrams import fire
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Fire, Protection
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import ENGLISH
from cbeam_gui.project import catalogue
from tests.drawings.test_any_beam import FRAMES, WORDY, any_beam
from tests.support.in_fire import BOARDS, case, mixed_bay


def test_the_curves_pass_through_the_published_figures():
    result = check(case("sprayed-girder"))
    found = fire.fire_heating(result)
    at_the_end = [np.interp(180, *found.protected.curve(n)) for n in range(3)]
    assert at_the_end == pytest.approx([643.5, 750.6, 479], rel=0.002)
    assert np.interp([30, 120], *found.gas) == pytest.approx([842, 1049], abs=0.5)
    _, protected = fire.fading_resistances(result)
    assert np.interp(180, protected.minutes, protected.M_Rd) == pytest.approx(666e6, rel=0.01)


def test_the_unprotected_curve_meets_the_load_at_the_time_unprotected():
    bare, _ = fire.fading_resistances(check(case("boarded-bare")))
    assert np.interp(16.8, bare.minutes, bare.M_Rd) > 80.85e6
    assert np.interp(17.2, bare.minutes, bare.M_Rd) < 80.85e6


def test_with_open_voids_the_protected_curves_end_at_the_period():
    beam = case("open-voids")
    assert fire.fire_heating(check(beam)).protected.end == 60
    assert fire.fire_heating(check(put(beam, ("fire", "voids"), "filled"))).protected.end > 60


def test_shear_has_a_chart_only_when_it_governs(inspector):
    def words(name):
        return inspector.words(resistance(check(case(name)), inspector.frame()))

    assert "Vfi,Ed = 62.71" in words("sprayed-girder") and "138.3" in words("sprayed-girder")
    assert "Shear" not in words("boarded-bare")
    for expected in ("Mfi,Ed = 80.85 at 3.50 m", "86.12", "R60", "it lasts 17 min"):
        assert expected in words("boarded-bare")


def test_the_section_names_its_protection_and_temperatures(inspector):
    result = check(case("sprayed-girder"))
    words = inspector.words(
        fire_section(result, inspector.frame(900, 300), fire.fire_place(result))
    )
    for expected in ("Spray 25 mm", "voids filled", "Top flange 479 °C", "Web 751 °C"):
        assert expected in words
    assert "Bottom flange 644 °C" in words and "Mfi,Rd = 662 kNm" in words


def test_the_slab_has_the_temperatures_of_its_top_and_its_lowest_layer(inspector):
    """In Table D.5 at 30 minutes, x = 115 mm is at 60 °C, and x = 15 mm halfway from 470 to 350."""
    beam = put(put(case("unprotected-solid"), ("slab", "depth_mm"), 120.0), ("fire", "minutes"), 30)
    drawing = fire_section(check(beam), inspector.frame(900, 300), 2000)
    assert "Slab 60–410 °C" in inspector.words(drawing)


def test_boards_are_to_scale_and_unprotected_steel_has_none(inspector):
    boarded, bare = (
        fire_section(check(case("boarded-bare", n)), inspector.frame(), 3500) for n in (0, 1)
    )
    ((left, top, right, bottom),) = inspector.filled(boarded, Ink.PROTECTION)
    assert (right - left) / (bottom - top) == pytest.approx((150 + 26) / (300 + 13))
    assert not inspector.filled(bare, Ink.PROTECTION)


def test_a_bare_beam_of_class_3_in_fire_has_elastic_stresses():
    beam = replace(case("boarded-bare"), section=catalogue.rolled("HE 260 A", "S275"))
    view = fire.fire_section_at(check(beam), 3500).view
    ((top, bottom),) = [[stress for _, stress in each.steel] for each in view.stages]
    assert view.block is None
    assert top == pytest.approx(-bottom) == pytest.approx(view.M_Rd / 836.4e3, rel=0.002)


def test_nothing_of_fire_is_offered_outside_its_scope():
    def offered(beam):
        return {each.key for each in FIGURES if each.applies(check(beam))} & {"heating", "fire"}

    assert offered(case("by-others")) == {"heating", "fire"}
    assert not offered(case("by-others", 2))


def in_fire(seed):
    rng = random.Random(seed)
    protection = (
        None,
        Protection(kind="by_others"),
        Protection(kind="box", **BOARDS),
        Protection(kind="contour", thickness_mm=rng.choice((5, 30, 100)), **BOARDS),
    )[seed % 4]
    asked = Fire(minutes=rng.choice((15, 60, 240)), voids="filled", protection=protection)
    beams = (any_beam(100 * seed + n) for n in range(100))
    results = (check(replace(each, fire=asked)) for each in beams if each.simple)
    return next(filter(fire.checked_in_fire, results))


@pytest.mark.parametrize("seed", range(16))
def test_any_beam_is_legible_and_its_block_balances(inspector, seed):
    result, rng = in_fire(seed), random.Random(seed)
    length, governing = result.layout.length, fire.fire_place(result)
    frame = inspector.frame(*FRAMES[seed % len(FRAMES)], language=rng.choice((ENGLISH, WORDY)))
    for draw in (heating, resistance):
        assert not inspector.faults(draw(result, frame))
    for x in (governing, rng.choice((0, length)), rng.uniform(0, length)):
        assert not inspector.faults(fire_section(result, frame, x))
    view = fire.fire_section_at(result, governing).view
    assert view.M_Rd / 1e6 == pytest.approx(result.values["fire"]["M_Rd_knm"])
    if view.block:
        forces = view.block.resultants
        assert sum(each.force for each in forces) == pytest.approx(0, abs=1)
        assert -sum(each.force * each.depth for each in forces) == pytest.approx(view.M_Rd, abs=1e3)


def test_the_plan_gives_each_limiting_temperature_and_sets_the_others_apart():
    floor = put(mixed_bay(), ("loads", 1, "kn_m2"), 30.0)
    result = FloorChecker().check(floor)
    (scheme,) = [each for each in SCHEMES if each.key == "fire"]
    pens, tags, key = scheme.colour(PlanPicture.of(floor, result), ENGLISH)
    named = [{pen: str(text) for text, pen in key}[pen] for pen in pens]
    assert [named[n] for n in (0, 1, 5)] == [
        "no fire period",
        "✘ fails in fire",
        "⚠ outside the scope",
    ]
    limit = int(result.results[3].values["fire"]["theta_cr_c"])
    low, high = map(int, named[3].removesuffix(" °C").split("–"))
    assert low <= limit <= high and tags[3] == f"{limit} °C" and tags[0] == tags[5] == ""
    assert len({(pen.dash, pen.width) for _, pen in key}) == len(key)
    assert not any(scheme.colour(PlanPicture.of(floor), ENGLISH).tags)
