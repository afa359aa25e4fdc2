"""What must hold for any opening, and the cases in which one could pass wrongly."""

import json
import math
import random

import pytest
from beams import TRAPEZOIDAL, beam, checked, notes, plates, random_beam, rows, steps
from girder import designed
from msgspec.structs import replace
from perforated import cells, circle, random_perforated, ratios, rectangle
from plane_stress import deflection
from pytest import approx

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.report import result_json
from cbeam_gui.engine.diagrams import passing_bands, web_view
from cbeam_gui.engine.geometry.layout import steel_of
from cbeam_gui.engine.inputs import Opening
from cbeam_gui.engine.mechanics.tee import tee
from cbeam_gui.engine.stages.openings.situation import OpeningSituations
from cbeam_gui.engine.stages.openings.trial import trial
from cbeam_gui.engine.stages.openings.web import WebResults

NAMES = {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "exp": math.exp, "pi": math.pi}


@pytest.mark.parametrize("seed", range(16))
def test_forces_balance_and_printed_lines_give_their_results(seed):
    result = check(random_perforated(seed, continuous=seed % 4 == 3))
    data = json.loads(json.dumps(result_json([result]), allow_nan=False))
    for step in data["beams"][0]["steps"]:
        if step["arithmetic"]:
            again = eval(step["arithmetic"], {"__builtins__": {}}, NAMES)
            assert again == approx(step["value"], rel=0.005, abs=1e-9), step
    web, layout = result.stages.get(WebResults), result.layout
    assert web or result.verdict == "outside_scope"
    for at in [at for each in web.situations for at in each.openings] if web else ():
        N_c, N_t, N_b = at.forces
        z_t, z_b = at.tees.top.z, layout.steel.h - at.tees.bottom.z
        about_the_top = N_c * (layout.h_slab - layout.h_c / 2) - N_t * z_t + N_b * z_b
        assert (N_c + N_t, about_the_top) == approx((N_b, at.M_Ed))


@pytest.mark.parametrize("seed", range(30))
def test_a_smaller_opening_is_no_worse(seed):
    pick, start = (
        random.Random(seed),
        replace(random_beam(seed, continuous=False), fire=None, bearings=(), notches=()),
    )
    h, shape = steel_of(start.section).h, pick.choice(["circular", "rectangular"])
    at_m, offset = start.length_m * pick.uniform(0.08, 0.92), h * pick.uniform(-0.03, 0.03)
    depth, length, before = 0.55 * h, 0.55 * h * pick.uniform(0.8, 2.4), math.inf
    for _ in range(8):
        sizes = {"depth_mm": depth, "length_mm": length if shape == "rectangular" else None}
        opening = Opening(shape=shape, at_m=at_m, offset_mm=offset, **sizes)
        result = check(replace(start, openings=(opening,)))
        if result.stages.get(WebResults):
            found = max(ratios(result).values(), default=0)
            assert found <= 1.01 * before
            before = min(before, found)
        depth, length = depth * pick.uniform(0.8, 1), length * pick.uniform(0.8, 1)


@pytest.mark.parametrize("props", [0, 1, "full"])
def test_a_mirrored_beam_gives_the_same_utilisations(props):
    def build(flip):
        zones = [(150, 0, 2.5), (300, 2.5, 9)]
        return checked(
            openings=[rectangle(flip(2.5), 220, 450, 10), circle(flip(3.2), 260)],
            loads=[{"action": "imposed", "kn": 120, "at_m": flip(6)}],
            studs__zones=[
                rows(s, from_m=min(flip(a), flip(b)), to_m=max(flip(a), flip(b)))[0]
                for s, a, b in zones
            ],
            construction__props=props,
        )

    assert ratios(build(lambda x: x))
    assert ratios(build(lambda x: x)) == approx(ratios(build(lambda x: 9 - x)), rel=1e-3, abs=1e-6)


def test_a_vanishing_opening_leaves_the_solid_beam():
    short = {"spans_m": [3], "loads": [{"action": "imposed", "kn_m": 250}], "studs__zones": []}
    solid = checked(**short, construction__props="full")
    before = {each.id: each.utilisation for each in solid.checks}
    assert before["shear"] > 0.6
    # Beside a point load it is checked, however small.
    short["loads"] += [{"action": "imposed", "kn": 1e-3, "at_m": 1.51}]
    pierced = checked(**short, construction__props="full", openings=[circle(1.5, 10)])
    found = ratios(pierced)
    assert max(found.values()) < 1
    assert steps(pierced, "k_o")[0] < 1e-3
    assert found["Opening: bending"] == approx(before["bending"], rel=0.002)
    assert steps(pierced, "V_o,Rd")[0] == approx(steps(solid, "V_pl,Rd")[0], rel=0.025)


def test_an_ordinary_cellular_beam_passes_and_says_that_the_method_is_unverified():
    result = checked(
        code="UK",
        spans_m=[12],
        section=plates(560, 8.5, (180, 13)),
        cells=cells(400, 600),
        slab__deck=TRAPEZOIDAL,
        studs__zones=rows(300),
        options={"min_degree": "P405"},
        construction={"camber_mm": 30},
    )
    assert result.verdict == "pass"
    assert "No published example checks a composite opening or a web post" in notes(result)
    view = web_view(result)
    assert view.openings == approx(view.openings[::-1], rel=1e-3)
    assert max(view.openings) == max(c.utilisation for c in result.checks if c.id == "opening")


def test_an_opening_between_equal_loads_takes_the_shear_of_one_alone():
    loads = [{"action": "imposed", "kn": 120, "at_m": x} for x in (3, 6)]
    result = checked(
        loads=loads, options={"auto_self_weight": False}, openings=[rectangle(4.5, 280, 600)]
    )
    at = result.stages[WebResults].finished.openings[0]
    assert at.V_Ed == approx(1.5 * 120e3 / 3)


def test_one_tee_cannot_give_its_whole_shear_and_its_whole_moment():
    result = checked(section=plates(560, 8.5, (180, 13)), openings=[circle(4.5, 400)])
    at = result.stages[WebResults].finished.openings[0]
    unweakened = 2 * tee(result.layout.steel, True, 100).W_pl * 355 / 180
    assert at.carried[0] < at.tees.top.V_Rd < unweakened


def test_elastic_design_leaves_the_construction_moment_in_the_tees():
    result = checked(openings=[circle(4.5, 260)], options={"resistance": "elastic"})
    stage, _, (at,), _ = result.stages[WebResults].finished
    assert at.forces[1] == approx(1.35 * stage.moment(4500).M_steel / at.tees.h_eff)


def test_a_slender_stem_counts_to_its_class_3_limit_in_compression_and_whole_in_tension():
    result = checked(section=plates(800, 8, (250, 20)), openings=[rectangle(4.5, 300, 700)])
    outstand = 14 * 8 * (epsilon := math.sqrt(235 / 355))
    stem = outstand / math.sqrt(1 - (36 * 8 * epsilon / 700) ** 2)
    assert steps(result, "N_t,Rd")[-1] == approx((250 * 20 + 8 * stem) * 0.355)
    assert steps(result, "N_b,Rd")[-1] == approx((250 * 20 + 8 * 230) * 0.355)


def test_an_edge_beam_loses_width_on_its_inner_side_near_a_support():
    result = checked(left={"to": "edge", "distance_m": 0.3}, openings=[circle(1, 200)])
    assert steps(result, "b_eff,o") == approx([300 + 3 * 9000 / 32 + 1000 / 8])


def test_the_passing_bands_agree_with_moving_the_opening():
    start = beam(openings=[rectangle(4.5, 260, 600)])
    result = check(start)
    ((first, last),) = passing_bands(result, result.layout.openings[0])
    for x, passes in [(first - 150, False), (first, True), (last, True), (last + 150, False)]:
        moved = check(replace(start, openings=(replace(start.openings[0], at_m=x / 1e3),)))
        assert (max(ratios(moved).values(), default=2) <= 1) == passes


def test_a_neighbour_that_breaks_its_own_limit_only_keeps_a_trial_a_post_away():
    result = check(beam(openings=[rectangle(2.0, 290, 600), circle(6.0, 150)]))
    assert result.verdict == "outside_scope" and "the depth is 290 mm" in notes(result)
    web, (deep, moved) = result.stages[OpeningSituations], result.layout.openings
    passes = [trial(web, [deep], moved._replace(x=x)) <= 1 for x in (900, 1326, 2674, 3100)]
    assert passes == [True, False, False, True]


@pytest.mark.parametrize("length", [1000, 2000])
def test_a_slot_taken_as_deep_as_the_steel_leaves_its_flanges_to_calculate_with(length):
    result = designed(s=4, q=12, openings=[rectangle(2.5, 100, length), circle(7, 200)])
    assert result.verdict == "outside_scope" and "the depth is" in notes(result)
    assert steps(result, "W_y") == approx([200 * 15 * 385 / 1e3])
    web, (slot, other) = result.stages[OpeningSituations], result.layout.openings
    assert trial(web, [], other) <= trial(web, [slot], other) < 1
    assert trial(web, [slot], other._replace(x=slot.end + 350)) == approx(0.5 * length / 250)


@pytest.fixture(scope="module")
def solid_deflection():
    return deflection(3600, 360, 8, (160, 14), lambda x, y: False)


@pytest.mark.parametrize(
    "web",
    [
        {"openings": [rectangle(x, 199.2, 300) for x in (0.75, 2.85)]},
        {"openings": [circle(x, 250) for x in (0.75, 2.85)]},
        {"cells": cells(240, 330)},
    ],
)
def test_the_added_deflection_against_a_plane_stress_model(web, solid_deflection):
    result = checked(spans_m=[3.6], section=plates(360, 8, (160, 14)), studs__zones=[], **web)

    def is_void(x, y):
        return any(
            math.hypot(x - hole.x, y) < hole.depth / 2
            if hole.circular
            else abs(x - hole.x) < hole.length / 2 and abs(y) < hole.depth / 2
            for hole in result.layout.openings
        )

    added = deflection(3600, 360, 8, (160, 14), is_void) - solid_deflection
    in_bending = 5 * 3600**4 / (384 * 210_000 * result.layout.steel.I_y)
    assert 0.9 < steps(result, "k_o")[0] * in_bending / added < 1.4
