"""The resistance of a section in sagging, against stress blocks and staged stresses."""

from math import pi, sqrt

import pytest
from beams import RE_ENTRANT, rows, steps, worst
from blocks import F_CD, Plated, apart, connectors, options, slab
from girder import P_RD, SLAB, WIDTH, N, Section, block, designed, joined, point, remarks, table
from pytest import approx

GIRDER = Plated()
SLENDER = Plated(700, 8, (200, 20), (200, 20))
"""Its web is Class 3 when bare."""
CLASS_4 = Plated(900, 7, (200, 20), (200, 20))
M_UNIT = 9000**2 / 8


def bending(result):
    return worst(result, "bending")


@pytest.mark.parametrize(
    ("width", "kn", "case", "place"),
    [
        (2000, 150, "Case 1", "slab"),
        (1000, 150, "Case 2", "flange"),
        (500, 150, "Case 3", "web"),
        (2000, 60, "Case 6", "flange"),
        (2000, 30, "Case 7", "web"),
    ],
)
def test_each_case_of_the_stress_block(width, kn, case, place):
    result = designed(q=20, studs=connectors(kn), **apart(width))
    N_cf = GIRDER.N_cf(width)
    N_c = min(N_cf, 30e3 * kn)
    assert bending(result).capacity == approx(GIRDER.sagging(N_c, width))
    assert bending(result).demand == approx(1.5 * 20 * M_UNIT)
    assert result.values["M_pl_Rd_knm"] == approx(GIRDER.sagging(N_cf, width) / 1e6)
    assert result.values["eta"] == approx(N_c / N_cf)
    assert bending(result).clause.endswith("6.2.1.2" if N_c == N_cf else "6.2.1.3")
    assert case in remarks(result)
    assert result.pna == place


def test_the_straight_line_runs_from_the_steel_to_full_connection():
    result = designed(q=20, studs=connectors(40), options=options(partial_method="linear"))
    M_a, M_pl = GIRDER.moment(), GIRDER.sagging(2210e3)
    assert bending(result).capacity == approx(M_a + 1200 / 2210 * (M_pl - M_a))


def beta(steel, width, depth=SLAB):
    N_cf = steel.N_cf(width, depth)
    x_pl = N_cf / (0.85 * F_CD * width) + steel.axis(N_cf)
    return min(1, 1 - 0.6 * (x_pl / (steel.h + depth) - 0.15))


@pytest.mark.parametrize(("f_y", "width"), [(460, 2200), (420, 2200), (460, 1000), (460, 720)])
def test_beta_follows_the_depth_of_the_axis(f_y, width):
    steel = Plated(f_y=f_y)
    result = designed(q=20, section=steel.given, studs=connectors(200), **apart(width))
    assert beta(steel, width) < 1
    assert bending(result).capacity == approx(
        beta(steel, width) * steel.sagging(steel.N_cf(width), width)
    )


@pytest.mark.parametrize(("nudge", "clause"), [(1.001, "6.2.1.2"), (0.999, "6.2.1.5")])
def test_a_high_grade_is_elastic_with_the_axis_below_two_fifths_of_the_depth(nudge, clause):
    axis = 0.4 * 530 - SLAB
    width = nudge * 460 * 10 * (400 - 2 * axis) / (0.85 * F_CD * SLAB)
    result = designed(q=20, section=Plated(f_y=460).given, **apart(width))
    assert bending(result).clause.endswith(clause)
    assert ("exceeds 0.4 (h_slab + h)" in remarks(result)) == (nudge < 1)


@pytest.mark.parametrize(("nudge", "hole"), [(0.99, None), (1.01, "above")])
def test_beyond_class_2_beta_takes_the_axis_of_the_effective_web(nudge, hole):
    steel = Plated(800, 7, (200, 15), (200, 15), 460)
    # With less than half of the web compressed, Class 2 allows it 41.5 ε t_w.
    axis = 15 + nudge * 41.5 * steel.epsilon * 7
    N_cf = 460 * 7 * (800 - 2 * axis)
    result = designed(q=5, section=steel.given, **apart(N_cf / (0.85 * F_CD * SLAB)))
    assert steel.axis(N_cf, hole="above") > axis + 1
    assert steps(result, "x_pl") == approx([SLAB + steel.axis(N_cf, hole=hole)])
    assert ("that of the effective web" in remarks(result)) == bool(hole)


@pytest.mark.parametrize("kn", [25, 70])
def test_beta_caps_a_partial_connection_but_does_not_scale_it(kn):
    steel = Plated(f_y=460)
    most = beta(steel, WIDTH) * steel.sagging(2210e3)
    result = designed(q=20, section=steel.given, studs=connectors(kn))
    assert (steel.sagging(30e3 * kn) > most) == (kn == 70)
    assert bending(result).capacity == approx(min(most, steel.sagging(30e3 * kn)))


def sheared(share, kn, steel=GIRDER, **changes):
    """A 3 m span with a central load that gives this share of the shear resistance."""
    load = point("imposed", 2 * share * steel.V_pl / 1.5e3, 1.5)
    studs = connectors(kn, ductile=changes.pop("ductile", True))
    result = designed(loads=[load], spans_m=[3], section=steel.given, studs=studs, **changes)
    return 1e6 * result.values["M_Rd_knm"]


@pytest.mark.parametrize("share", [0.5, 0.52, 0.8])
@pytest.mark.parametrize("kn", [80, 200])
def test_high_shear_weakens_the_web(share, kn):
    N_c, rho = min(10e3 * kn, GIRDER.N_cf(750)), (2 * share - 1) ** 2
    assert sheared(share, kn) == approx(GIRDER.sagging(N_c, 750, rho=rho))


def test_the_slab_pushes_no_harder_than_the_sheared_steel_pulls():
    N = (9700 - 0.64 * 3700) * 355
    expected = N * (200 + 300 - N / (0.85 * F_CD * 750) / 2)
    assert sheared(0.9, 400, slab=slab(depth_mm=300)) == approx(expected)


def test_high_shear_lowers_both_ends_of_the_straight_line():
    N_cf = GIRDER.N_cf(750)
    M_a, M_pl = GIRDER.moment(rho=0.36), GIRDER.sagging(N_cf, 750, rho=0.36)
    found = sheared(0.8, 80, options=options(partial_method="linear"))
    assert found == approx(M_a + 800e3 / N_cf * (M_pl - M_a))


def test_beta_caps_the_sheared_section():
    steel = Plated(f_y=460)
    most = beta(steel, 750) * steel.sagging(steel.N_cf(750), 750, rho=0.36)
    assert sheared(0.8, 160, steel) == approx(most)


def composite(steel, width=WIDTH, n=N):
    return joined(steel.elastic(), block(width / n, 0, SLAB))


def first_yield(steel, M_a=0, width=WIDTH, shrinkage=(0, 0)):
    """The moment that the composite section can add."""
    bare, whole, foot = steel.elastic(), composite(steel, width), SLAB + steel.h
    left = [
        (steel.f_y - abs(bare.stress(M_a, z)) - abs(more)) / abs(whole.stress(1, z))
        for z, more in zip((SLAB, foot), shrinkage, strict=True)
    ]
    return min(*left, F_CD * N / -whole.stress(1, 0))


def test_an_elastic_resistance_adds_the_stages():
    result = designed(g=15, q=20, options=options(resistance="elastic"))
    M_a = 1.35 * 15 * M_UNIT
    assert bending(result).capacity == approx(M_a + first_yield(GIRDER, M_a))


def test_high_shear_lowers_an_elastic_resistance_as_it_does_the_plastic_one():
    N_cf = GIRDER.N_cf(750)
    kept = GIRDER.sagging(N_cf, 750, rho=0.36) / GIRDER.sagging(N_cf, 750)
    found = sheared(0.8, 200, options=options(resistance="elastic"))
    assert found == approx(kept * first_yield(GIRDER, width=750))


def non_linear(N_c, M_a=0, width=WIDTH):
    M_c, whole, N_cf = first_yield(GIRDER, M_a, width), composite(GIRDER, width), GIRDER.N_cf(width)
    N_el = 9700 * whole.stress(M_c, SLAB + 200)
    if N_c < N_el:
        return M_a + M_c * N_c / N_el
    M_el = M_a + M_c
    return M_el + (GIRDER.sagging(N_cf, width) - M_el) * (min(N_c, N_cf) - N_el) / (N_cf - N_el)


@pytest.mark.parametrize("kn", [20, 65, 100])
def test_studs_that_are_not_ductile_follow_two_straight_lines(kn):
    result = designed(g=15, s=5, q=15, studs=connectors(kn, ductile=False))
    assert bending(result).capacity == approx(non_linear(30e3 * kn, 1.35 * 15 * M_UNIT))
    assert bending(result).clause.endswith("6.2.1.2" if kn == 100 else "6.2.1.4")


def test_high_shear_lowers_those_lines_as_it_does_the_plastic_resistance():
    N_cf = GIRDER.N_cf(750)
    kept = GIRDER.sagging(N_cf, 750, rho=0.36) / GIRDER.sagging(N_cf, 750)
    assert sheared(0.8, 100, ductile=False) == approx(kept * non_linear(1000e3, width=750))


def test_those_lines_stop_at_beta_times_the_plastic_resistance():
    """These heavy flanges do not yield until beyond it."""
    steel, studs = Plated(270, 8, (400, 30), (400, 30), 460), connectors(68, ductile=False)
    result = designed(q=90, section=steel.given, studs=studs, options=options(modular_ratio=35))
    most = beta(steel, WIDTH) * steel.sagging(2210e3)
    assert 460 / composite(steel, n=35).stress(1, SLAB + 270) > most
    assert bending(result).capacity == approx(most)


@pytest.mark.parametrize("kn", [5, 10, 60])
def test_a_class_3_web_loses_its_middle_in_sagging(kn):
    result = designed(q=20, section=SLENDER.given, studs=connectors(kn))
    alpha = (SLENDER.axis(30e3 * kn) - 20) / 660
    hole = "above" if 41.5 * SLENDER.epsilon / alpha < 660 / 8 else None
    assert bool(hole) == (kn < 60)
    assert result.values["M_Rd_knm"] == approx(SLENDER.sagging(30e3 * kn, hole=hole) / 1e6)


@pytest.mark.parametrize(("nudge", "hole"), [(1.001, None), (0.999, "above")])
def test_the_web_is_class_2_up_to_its_limit_on_the_stress_block(nudge, hole):
    alpha = 41.5 * SLENDER.epsilon / (660 / 8)
    N_c = nudge * (1 - 2 * alpha) * 660 * 8 * 355
    result = designed(q=20, section=SLENDER.given, studs=connectors(N_c / 30e3))
    assert result.values["M_Rd_knm"] == approx(SLENDER.sagging(N_c, hole=hole) / 1e6)


@pytest.mark.parametrize("kn", [5, 60])
def test_the_straight_line_starts_from_the_steel_with_its_effective_web(kn):
    linear = options(partial_method="linear")
    result = designed(q=20, section=SLENDER.given, studs=connectors(kn), options=linear)
    M_a, M_pl = SLENDER.moment(hole="above"), SLENDER.sagging(2210e3)
    assert result.values["M_Rd_knm"] == approx((M_a + 30 * kn / 2210 * (M_pl - M_a)) / 1e6)


def test_a_class_3_web_at_full_connection_loses_its_middle_too():
    steel = Plated(700, 8, (150, 15), (340, 25))
    result = designed(q=20, section=steel.given)
    assert result.values["M_Rd_knm"] == approx(steel.sagging(2210e3, hole="above") / 1e6)


def shrinkage_stresses(steel):
    whole, force = composite(steel), 325e-6 * 210e3 / N * WIDTH * SLAB
    M = force * (whole.z - SLAB / 2)
    return [whole.stress(M, z) - force / whole.A for z in (SLAB, SLAB + steel.h)]


def elastic_with_shrinkage(steel, g):
    M_a = 1.35 * g * M_UNIT
    return (M_a + first_yield(steel, M_a, shrinkage=shrinkage_stresses(steel))) / 1e6


@pytest.mark.parametrize(
    "changes",
    [
        {"studs": connectors(5, ductile=False)},
        {"studs": connectors(5), "options": options(resistance="elastic")},
    ],
)
def test_an_elastic_span_with_a_class_3_web_takes_shrinkage(changes):
    result = designed(g=40, q=20, section=SLENDER.given, **changes)
    assert result.values["M_Rd_knm"] == approx(elastic_with_shrinkage(SLENDER, 40))


THIN = Plated(400, 10, (176, 10), (200, 15))
"""Its top flange is Class 3, and its edges just beyond 9 t ε from a single stud."""
UNIT = 10 * THIN.epsilon


def is_elastic(result):
    return bending(result).clause.endswith("6.2.1.5")


def test_a_class_3_flange_makes_the_span_elastic_with_shrinkage():
    result = designed(g=15, q=20, section=THIN.given)
    assert result.values["M_Rd_knm"] == approx(elastic_with_shrinkage(THIN, 15))


def test_a_class_3_flange_does_not_matter_when_all_the_steel_pulls():
    result = designed(q=10, section=THIN.given, studs=connectors(150), **apart(2000))
    assert bending(result).capacity == approx(THIN.sagging(THIN.N_cf(2000), 2000))
    assert "No steel is in compression" in remarks(result)


def test_where_a_class_3_flange_is_compressed_the_steel_alone_may_do():
    loads = [point("imposed", 1, 0.9)]
    result = designed(q=10, loads=loads, section=THIN.given, studs=connectors(150), **apart(2000))
    bare = THIN.elastic(0)
    assert table(result, "Critical")[0.9][3] == approx(355 * bare.I / bare.z / 1e6)
    assert not is_elastic(result)


def test_where_the_steel_alone_will_not_do_the_whole_span_is_elastic():
    loads = [point("imposed", 1, 2.7)]
    result = designed(q=30, loads=loads, section=THIN.given, studs=connectors(150), **apart(2000))
    assert is_elastic(result)


def held_by(zones, gauge=76, **changes):
    studs = {"height_mm": 100, "gauge_mm": gauge, "zones": zones}
    return not is_elastic(designed(q=20, section=THIN.given, studs=studs, **changes))


@pytest.mark.parametrize(("nudge", "held"), [(0.999, True), (1.001, False)])
def test_close_studs_near_its_edges_hold_a_class_3_flange(nudge, held):
    assert held_by(rows(nudge * 22 * UNIT, 2)) == held
    assert held_by(rows(150, 2), gauge=176 - 2 * nudge * 9 * UNIT) == held
    deck = RE_ENTRANT | {"pitch_mm": nudge * 15 * UNIT, "trough_top_mm": 80}
    deck |= {"trough_bottom_mm": 100}
    assert held_by(rows(deck["pitch_mm"], 2), slab=slab(deck=deck)) == held


def test_only_studs_in_pairs_all_along_hold_that_flange():
    left, right = {"from_m": 0, "to_m": 4}, {"from_m": 4, "to_m": 9}
    assert held_by(rows(150, 2, **left) + rows(160, 2, **right))
    assert not held_by(rows(150, 2, **left) + rows(150, 1, **right))
    assert not held_by(rows(150, 2, **left) + rows(200, 2, **right))
    assert not held_by(rows(150, 2, **left) + rows(150, 2, from_m=4.1, to_m=9))
    assert not held_by(rows(150, 2, from_m=0.1, to_m=9))
    assert not held_by(rows(150, 2, from_m=0, to_m=8.9))


def test_a_held_flange_has_its_plastic_resistance():
    result = designed(q=20, section=THIN.given, studs__zones=rows(150, 2))
    assert 60 * P_RD > 2210e3
    assert bending(result).capacity == approx(THIN.sagging(2210e3))


def test_each_span_holds_its_flange_with_its_own_studs():
    steel = Plated(400, 10, (176, 10), (176, 10))
    close, wide = rows(150, 2, from_m=9, to_m=18), rows(300, 2, from_m=0, to_m=9)
    result = designed(
        q=20, spans_m=[9, 9], section=steel.given, slab=slab(1200), studs__zones=wide + close
    )
    clauses = {each.at > 9000: each.clause[-7:] for each in result.checks if each.id == "bending"}
    assert clauses == {False: "6.2.1.5", True: "6.2.1.2"}


def stress_ratio(steel, M_a, M_c):
    top, foot = (
        steel.elastic().stress(M_a, SLAB + z) + composite(steel).stress(M_c, SLAB + z)
        for z in (steel.top[1], steel.h - steel.bottom[1])
    )
    return foot / top


def effective_modulus(steel):
    """EN 1993-1-5 4.4, for equal flanges."""
    slenderness = steel.h_w / steel.t_w / (28.4 * steel.epsilon * sqrt(5.98 * 4))
    rho, b_c = (slenderness - 0.11) / slenderness**2, steel.h_w / 2
    hole = block(-steel.t_w, steel.top[1] + 0.4 * rho * b_c, (1 - rho) * b_c)
    left = joined(steel.elastic(0), hole)
    return left.I / left.z


@pytest.mark.parametrize(("g", "section_class"), [(10, 3), (26, 3), (30, 4)])
def test_the_staged_stresses_decide_between_class_3_and_4(g, section_class):
    result = designed(g=g, q=10, section=CLASS_4.given, studs=connectors(10))
    psi = stress_ratio(CLASS_4, 1.35 * g, 1.5 * 10)
    assert (62 * CLASS_4.epsilon * (1 - psi) * sqrt(-psi) >= 860 / 7) == (section_class == 3)
    assert approx(psi) in steps(result, "ψ")
    plastic, alone = CLASS_4.sagging(300e3, hole="above"), 355 * effective_modulus(CLASS_4)
    assert result.values["M_Rd_knm"] == approx((plastic if section_class == 3 else alone) / 1e6)


def test_a_class_4_web_leaves_only_the_steel_in_an_elastic_span_too():
    elastic = options(resistance="elastic")
    result = designed(g=90, q=10, section=CLASS_4.given, studs=connectors(10), options=elastic)
    assert result.values["M_Rd_knm"] == approx(355 * effective_modulus(CLASS_4) / 1e6)


def test_root_fillets_shorten_the_web_whose_stresses_count():
    sizes = {"depth_mm": 900, "width_mm": 200, "web_mm": 7, "flange_mm": 20, "root_mm": 15}
    section = {"grade": "S355", "dimensions": sizes}
    result = designed(s=10, section=section, studs=connectors(10))
    fillets = Section((4 - pi) * 15**2, SLAB + 450, 0)
    z = joined(composite(CLASS_4), fillets).z - SLAB
    assert approx((865 - z) / (35 - z)) in steps(result, "ψ")
