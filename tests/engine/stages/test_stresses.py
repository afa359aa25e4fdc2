"""Staged elastic stresses, and the moment at which the first fibre reaches its limit."""

import pytest
from beams import BARS, plates, steps, worst
from girder import (
    SLAB,
    T_W,
    WIDTH,
    H,
    N,
    Section,
    block,
    designed,
    figures,
    joined,
    point,
    remarks,
    shrinkage_force,
    steel,
    uncracked,
    with_bars,
)
from pytest import approx

ELASTIC = {"options__resistance": "elastic"}
PROPPED = {"construction__props": "full"}
STAGED = {"auto_self_weight": False, "creep": "staged", "creep_coefficient": 2}
N_0, N_L = 210 / 33, 3.2 * 210 / 33
MIDDLE, FOOT = 9000**2 / 8, SLAB + H
NARROW, WIDE = (140, 12), (260, 20)


def resistance(result):
    return result.values["M_Rd_knm"] * 1e6


def in_compression(others, n, slab):
    """The section with only the concrete above its own axis."""
    depth = slab
    for _ in range(30):
        section = joined(others, block(WIDTH / n, 0, depth))
        depth = min(slab, section.z)
    return section


def test_stresses_in_service_add_up_stage_by_stage():
    result = designed(g=4, s=6, q=10, options=STAGED)
    stages = [(steel(), 4), (uncracked(N_L), 6), (uncracked(N_0), 10)]
    top, foot = ([each.stress(w * MIDDLE, depth) for each, w in stages] for depth in (SLAB, FOOT))
    slab = sum(uncracked(n).stress(w * MIDDLE, 0) / n for n, w in ((N_L, 6), (N_0, 10)))
    expected = {
        "σ_a,bot": foot[0],
        "σ_c,bot": sum(foot[1:]),
        "σ_a,top": top[0],
        "σ_c,top": sum(top[1:]),
        "σ_slab": slab,
        "σ": sum(foot),
    }
    found = figures(result, "Stress in service")
    assert {symbol: found[symbol] for symbol in expected} == approx(expected)


@pytest.mark.parametrize(
    ("top", "bottom", "g", "depth", "limit"),
    [((200, 15), (200, 15), 4, FOOT, 355), (NARROW, WIDE, 24, SLAB, -355)],
    ids=["bottom", "top"],
)
def test_a_flange_yields_first(top, bottom, g, depth, limit):
    result = designed(g=g, s=2, q=3, section=plates(H, T_W, top, bottom), **ELASTIC)
    bare, M_a = steel(top, bottom), 1.35 * g * MIDDLE
    reserve = limit - bare.stress(M_a, depth)
    assert resistance(result) == approx(M_a + reserve / uncracked(N, bare).stress(1, depth))


def test_lasting_and_short_term_load_grow_together_to_first_yield():
    result = designed(g=8, s=6, q=4, options=STAGED | {"resistance": "elastic"})
    M_a, M_L, M_S = 1.35 * 8 * MIDDLE, 1.35 * 6 * MIDDLE, 1.5 * 4 * MIDDLE
    later = uncracked(N_L).stress(M_L, FOOT) + uncracked(N_0).stress(M_S, FOOT)
    k = (355 - steel().stress(M_a, FOOT)) / later
    assert resistance(result) == approx(M_a + k * (M_L + M_S))


def test_weak_concrete_reaches_its_limit_first():
    result = designed(g=4, q=10, slab__concrete="C20/25", **ELASTIC | PROPPED)
    assert resistance(result) == approx(20 / 1.5 * N / uncracked().stress(-1, 0))


def test_weak_bars_in_compression_reach_their_limit_first():
    changes = {"options__modular_ratio": 60, "options__factors": {"gamma_S": 2}}
    result = designed(q=10, slab__compression_bars=BARS, **changes | ELASTIC)
    assert resistance(result) == approx(250 / uncracked(60, with_bars(BARS)).stress(-1, 35))


@pytest.mark.parametrize("bars", [None, BARS])
@pytest.mark.parametrize("slab", [130, 250])
def test_concrete_in_tension_is_left_out(slab, bars):
    result = designed(s=6, q=10, slab__depth_mm=slab, slab__compression_bars=bars, options=STAGED)
    others = joined(steel(slab=slab), Section(1131 if bars else 0, 35, 0))
    stress = sum(
        in_compression(others, n, slab).stress(w * MIDDLE, slab + H)
        for n, w in ((N_L, 6), (N_0, 10))
    )
    assert worst(result, "service_stress").demand == approx(stress)
    parts = [str(part.title) for part in result.parts]
    assert parts.count("Section for stresses") == (bool(bars) or slab == 250)


def test_steel_that_yields_under_the_wet_slab_has_only_its_own_resistance():
    M_el = 355 * steel().I / 200
    below, above = (designed(g=k * M_el / (1.35 * MIDDLE), q=1, **ELASTIC) for k in (0.99, 1.01))
    assert resistance(below) == approx(0.99 * M_el + 3.55 / uncracked().stress(1, FOOT))
    assert resistance(above) == approx(M_el)
    assert ["yields before" in remarks(each) for each in (below, above)] == [False, True]


def test_one_flange_that_yields_under_the_wet_slab_is_enough():
    M_el = 355 / steel(NARROW, WIDE).stress(-1, SLAB)
    section = plates(H, T_W, NARROW, WIDE)
    result = designed(g=1.01 * M_el / (1.35 * MIDDLE), q=1, section=section, **ELASTIC)
    assert resistance(result) == approx(M_el)


@pytest.mark.parametrize(("moment", "stands_in"), [(0, True), (990, True), (1010, False)])
def test_the_reserve_is_found_even_with_no_load_on_the_finished_beam(moment, stands_in):
    result = designed(g=8, s=moment / 2 / 1.35 / MIDDLE, q=moment / 2 / 1.5 / MIDDLE, **ELASTIC)
    M_a = 1.35 * 8 * MIDDLE
    reserve = (355 - steel().stress(M_a, FOOT)) / uncracked().stress(1, FOOT)
    assert resistance(result) == approx(M_a + reserve)
    assert ("1 kNm stands in" in remarks(result)) == stands_in
    assert steps(result, "k")[-1] == approx(reserve / (1e6 if stands_in else moment))


@pytest.mark.parametrize(
    ("bottom", "g", "depth", "limit"),
    [((300, 14), 12, FOOT, 355), ((400, 30), 31, SLAB, -355)],
    ids=["bottom", "top"],
)
def test_shrinkage_counts_against_a_class_3_flange(bottom, g, depth, limit):
    result = designed(g=g, s=2, q=3, section=plates(H, T_W, (300, 14), bottom))
    bare, M_a, force = steel((300, 14), bottom), 1.35 * g * MIDDLE, shrinkage_force()
    section = uncracked(N, bare)
    shrinkage = section.stress(force * (section.z - SLAB / 2), depth) - force / section.A
    reserve = limit - bare.stress(M_a, depth) - shrinkage
    assert resistance(result) == approx(M_a + reserve / section.stress(1, depth))


def test_over_a_support_only_the_steel_and_the_bars_count():
    result = designed(g=4, q=10, cantilever_right_m=3, slab__support_bars=BARS, **ELASTIC)
    M_a = 1.35 * 4 * 3000**2 / 2
    reserve = (355 - steel().stress(M_a, FOOT)) / with_bars(BARS).stress(1, FOOT)
    assert result.values["supports"][0]["M_Rd_knm"] == approx((M_a + reserve) / 1e6)


@pytest.mark.parametrize(("props", "M_a", "faces"), [(0, 8, (0, H)), (1, -2, (H, 0))])
@pytest.mark.parametrize(("t_w", "effective"), [(3.6, True), (3.7, False)])
def test_a_class_4_web_loses_part_of_its_depth_from_the_bare_steel(
    t_w, effective, props, M_a, faces
):
    result = designed(
        g=8,
        loads=[point("imposed", 100, 4.5)],
        section=plates(H, t_w, (200, 15)),
        construction__props=props,
    )
    # EN 1993-1-5 4.4 in pure bending, with 185 mm of the web in compression.
    slenderness = 370 / t_w / (28.4 * (235 / 355) ** 0.5 * 23.92**0.5)
    kept = 185 * (slenderness - 0.11) / slenderness**2 if effective else 185
    section = joined(
        block(200, 0, 15),
        block(t_w, 15, 0.4 * kept),
        block(t_w, 200 - 0.6 * kept, 185 + 0.6 * kept),
        block(200, 385, 15),
    )
    found = figures(result, "Stress in service")
    assert (found["σ_a,top"], found["σ_a,bot"]) == approx(
        [section.stress(abs(M_a) * MIDDLE, z) for z in faces]
    )
    assert ("stresses are on its effective section" in remarks(result)) == effective
