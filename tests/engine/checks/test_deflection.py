"""Deflections stage by stage, against closed forms and virtual work."""

import re

import numpy as np
import pytest
from beams import BARS, TRAPEZOIDAL, checks, notes, steps, worst
from blocks import connectors, options, slab
from girder import (
    designed,
    girder,
    hogging,
    point,
    remarks,
    shrinkage_curvature,
    steel,
    uncracked,
    with_bars,
)
from msgspec.structs import replace
from perforated import rectangle
from pytest import approx

from cbeam_gui import Load, Project, check_project

E, L, N_0 = 210e3, 9000, 210 / 33
I_A, I_C = steel().I, uncracked().I
I_SHORT, I_LASTING = uncracked(N_0).I, uncracked(3.2 * N_0).I
STAGED = {"auto_self_weight": False, "creep": "staged", "creep_coefficient": 2}
LIMITED = {"limits": {"after_hardening_mm": 50, "casting_ratio": 200}}
X = np.linspace(0, L, 41)
BARE = {"studs": {}}


def sag(w, I, x=L / 2):
    return w * x * (L**3 - 2 * L * x**2 + x**3) / (24 * E * I)


def sag_under(force, at, I, x):
    near, far = np.minimum(x, at), L - np.maximum(x, at)
    return force * near * far * (L**2 - near**2 - far**2) / (6 * L * E * I)


def assert_deflections(result, rel=1e-6, **expected):
    """Both the figure and the check, which the sheet works out separately."""
    for name, value in expected.items():
        assert result.values[f"deflection_{name}_mm"] == approx(value, rel=rel, abs=1e-9), name
        id = "construction_deflection" if name == "steel" else f"deflection_{name}"
        for check in [each for each in result.checks if each.id == id][:1]:
            assert check.demand == approx(value, rel=rel, abs=1e-9), name


def test_each_load_bends_the_section_of_its_stage():
    result = designed(8, 4, 10, options=options(**LIMITED))
    assert_deflections(
        result,
        steel=sag(8, I_A),
        imposed=sag(10, I_C),
        total=sag(8, I_A) + sag(14, I_C),
        after_hardening=sag(14, I_C),
    )
    limits = {
        each.id: (each.capacity, each.at) for each in result.checks if "deflection" in each.id
    }
    assert limits == {
        "deflection_imposed": (25, 4500),
        "deflection_total": (36, 4500),
        "deflection_after_hardening": (50, 4500),
        "construction_deflection": (45, 4500),
    }
    assert "Total deflection, at 4.50 m" in [str(part.title) for part in result.parts]
    assert "at most 20" in remarks(result)


@pytest.mark.parametrize(
    ("limits", "id", "expected"),
    [
        ({"imposed_ratio": 500}, "imposed", 18),
        ({"total_ratio": 300}, "total", 30),
        ({"after_hardening_ratio": 450}, "after_hardening", 20),
        ({"after_hardening_ratio": 450, "after_hardening_mm": 19}, "after_hardening", 19),
        ({"after_hardening_ratio": 450, "after_hardening_mm": 21}, "after_hardening", 20),
    ],
)
def test_the_limits_may_be_given(limits, id, expected):
    result = designed(q=10, options=options(limits=limits))
    assert worst(result, f"deflection_{id}").capacity == approx(expected)


def test_without_a_limit_there_is_no_check_in_construction_or_after_hardening():
    ids = {each.id for each in designed(8, 4, 10).checks if "deflection" in each.id}
    assert ids == {"deflection_imposed", "deflection_total"}


@pytest.mark.parametrize(
    ("more", "share"),
    [({}, 0.3), ({"imposed_category": "C"}, 0.6), ({"long_term_share": 0.45}, 0.45)],
)
def test_creep_and_shrinkage_add_to_the_total(more, share):
    result = designed(8, 4, 10, options=STAGED | LIMITED | more | {"shrinkage": "always"})
    later = sag(4 + 10 * share, I_LASTING) + sag(10 - 10 * share, I_SHORT)
    later += shrinkage_curvature(2.1 * N_0) * L**2 / 8
    assert_deflections(
        result, imposed=sag(10, I_SHORT), total=sag(8, I_A) + later, after_hardening=later
    )


def test_the_swiss_ratios_are_three_and_two_times_the_short_term_one():
    n_0 = 21 / 38 ** (1 / 3)
    result = designed(
        0, 4, 10, code="SIA", options={"auto_self_weight": False, "shrinkage": "always"}
    )
    total = sag(7, uncracked(3 * n_0).I) + sag(7, uncracked(n_0).I)
    assert_deflections(result, total=total + shrinkage_curvature(2 * n_0) * L**2 / 8)


def slipped(w, I, k):
    return sag(w, I) + k * (sag(w, I_A) - sag(w, I))


ETA = 900 / 2210


def test_slip_adds_to_every_composite_deflection():
    result, k = designed(8, 4, 10, studs=connectors(30), options=STAGED | LIMITED), 0.3 * (1 - ETA)
    later = slipped(7, I_LASTING, k) + slipped(7, I_SHORT, k)
    assert_deflections(
        result, imposed=slipped(10, I_SHORT, k), total=sag(8, I_A) + later, after_hardening=later
    )


@pytest.mark.parametrize(("kn", "k"), [(30, 0.5 * (1 - ETA)), (100, 0)])
def test_on_full_props_only_the_creep_of_the_self_weight_comes_after_hardening(kn, k):
    built = {"props": "full"}
    result = designed(8, 4, 0, studs=connectors(kn), options=STAGED | LIMITED, construction=built)
    total = slipped(12, I_LASTING, k)
    assert_deflections(result, steel=0, total=total, after_hardening=total - slipped(8, I_SHORT, k))
    assert "construction_deflection" not in [each.id for each in result.checks]


@pytest.mark.parametrize(
    ("given", "n_struck", "n"),
    [({"auto_self_weight": False}, N_0, 2 * N_0), (options(), 12, 12)],
)
def test_a_prop_hands_its_reaction_to_the_composite_beam(given, n_struck, n):
    result = designed(8, 4, 10, options=given | LIMITED, construction={"props": 1})
    R = 1.25 * 8 * L / 2
    total = sag_under(R, L / 2, uncracked(n).I, L / 2) + sag(14, uncracked(n).I)
    struck = sag_under(R, L / 2, uncracked(n_struck).I, L / 2)
    on_props = (sag(8, I_A, X) - sag_under(R, L / 2, I_A, X)).max()
    assert_deflections(result, steel=on_props, total=total, after_hardening=total - struck)


@pytest.mark.parametrize(("nudge", "slips"), [(0.999, True), (1, False)])
def test_slip_counts_below_half_connection(nudge, slips):
    result = designed(q=10, studs=connectors(nudge * 1105 / 25, 180))
    assert_deflections(result, imposed=slipped(10, I_C, slips * 0.3 * (1 - nudge / 2)))


@pytest.mark.parametrize(("height", "slips"), [(80, False), (81, True)])
def test_slip_counts_in_ribs_over_80_mm(height, slips):
    deep = slab(depth_mm=130 + height, deck=TRAPEZOIDAL | {"height_mm": height})
    result = designed(q=10, slab=deep, studs=connectors(100, 300) | {"height_mm": 125})
    I = uncracked(bare=steel(slab=130 + height)).I
    assert_deflections(result, imposed=slipped(10, I, slips * 0.3 * (1 - 1500 / 2210)))


def test_the_weight_that_other_props_hold_bends_the_finished_beam():
    secondary = girder(10, construction={"props": "full"})
    carrier = girder(s=4, studs=connectors(30), options=STAGED | LIMITED)
    loads = (*carrier.loads, Load(from_beam="B1", at_m=4.5))
    result, _ = check_project(Project(beams=(replace(carrier, name="P1", loads=loads), secondary)))
    k = 0.5 * (1 - ETA)

    def held(I):
        return (1 - k) * sag_under(45e3, L / 2, I, L / 2) + k * sag_under(45e3, L / 2, I_A, L / 2)

    total = held(I_LASTING) + slipped(4, I_LASTING, k)
    assert_deflections(result, total=total, after_hardening=total - held(I_SHORT))


def test_each_deflection_is_taken_at_its_own_worst_place():
    loads = [point("self_weight", 80, 1.8), point("imposed", 60, 7.2)]
    result = designed(loads=loads, studs=connectors(200), options=options(**LIMITED))
    first, later = sag_under(80e3, 1800, I_A, X), sag_under(60e3, 7200, I_C, X)
    total = first + later
    assert_deflections(
        result,
        steel=first.max(),
        imposed=later.max(),
        total=total.max(),
        after_hardening=later.max(),
    )
    assert worst(result, "deflection_total").at == approx(X[total.argmax()])
    assert worst(result, "deflection_after_hardening").at == approx(X[later.argmax()])
    assert steps(result, "δ_tot")[-1] == approx(total[later.argmax()])


def test_partial_loads_deflect_as_their_sum_of_point_loads():
    loads = [
        {"action": a, "kn_m": 10, "from_m": 0, "to_m": 4.5} for a in ("self_weight", "imposed")
    ]
    unit = sum(sag_under(10 * 4.5, at, 1, X) for at in np.arange(2.25, 4500, 4.5)).max()
    result = designed(loads=loads, studs=connectors(200), options=options(**LIMITED))
    assert_deflections(
        result, 1e-5, steel=unit / I_A, imposed=unit / I_C, total=unit / I_A + unit / I_C
    )


@pytest.mark.parametrize("at", [1.8, 4.5])
def test_openings_soften_each_stage_by_its_own_share(at):
    loads = [point("self_weight", 80, at), point("imposed", 60, 9 - at)]
    changes = {"openings": [rectangle(2.25, 260, 640)], "options": options(**LIMITED)}
    changes |= {"studs": connectors(200)}
    result = designed(loads=loads, **changes)
    (early,), (late,) = steps(result, "k_o,a"), steps(result, "k_o")
    first = (1 + early) * sag_under(80e3, 1e3 * at, I_A, X)
    later = (1 + late) * sag_under(60e3, L - 1e3 * at, I_C, X)
    total = first + later
    assert min(early, late) > 0.02
    assert_deflections(
        result,
        steel=first.max(),
        imposed=later.max(),
        total=total.max(),
        after_hardening=later.max(),
    )
    cambered = designed(loads=loads, construction={"camber_mm": 1e-3}, **changes)
    assert worst(cambered, "deflection_total").demand == approx(total.max(), abs=2e-3)


def test_openings_soften_the_steel_under_a_partial_load():
    loads = [{"action": "self_weight", "kn_m": 10, "from_m": 0, "to_m": 4.5}]
    holed = {"openings": [rectangle(2.25, 260, 640)], "options": options(**LIMITED)}
    result = designed(loads=loads, **holed)
    solid = sum(sag_under(10 * 4.5, at, I_A, X) for at in np.arange(2.25, 4500, 4.5)).max()
    expected = (1 + steps(result, "k_o,a")[0]) * solid
    assert_deflections(result, 1e-5, steel=expected, total=expected)


def test_openings_soften_the_first_deflection_on_striking_props():
    holed = {"openings": [rectangle(2.25, 260, 640)], "construction": {"props": "full"}}
    result = designed(8, options=STAGED | LIMITED, **holed)
    creep = sag(8, I_LASTING) - sag(8, I_SHORT)
    assert_deflections(result, after_hardening=(1 + steps(result, "k_o")[0]) * creep)


def cambered(camber, *loads, **changes):
    changes = {"options": options(**LIMITED), "construction": {"camber_mm": camber}} | changes
    return designed(*loads, **changes)


ARCH = 4 * X / L * (1 - X / L)


def test_camber_offsets_the_total_and_the_wet_deflection_only():
    result = cambered(10, 15, 4, 10)
    assert worst(result, "deflection_total").demand == approx(sag(15, I_A) + sag(14, I_C) - 10)
    assert worst(result, "construction_deflection").demand == approx(sag(15, I_A) - 10)
    assert_deflections(result, imposed=sag(10, I_C), after_hardening=sag(14, I_C))


@pytest.mark.parametrize(("net", "moves"), [(17.8, False), (18.2, True), (40, True)])
def test_from_half_the_limit_the_worst_place_is_found_after_camber(net, moves):
    shape = sag_under(1e3, 1800, I_A, X)
    kn = ((net + 40 * ARCH) / np.maximum(shape, 1e-12))[1:-1].min()
    result = cambered(40, loads=[point("self_weight", kn, 1.8)])
    left = kn * shape - 40 * ARCH
    assert worst(result, "deflection_total").demand == approx(
        net if moves else left[shape.argmax()]
    )
    assert worst(result, "construction_deflection").demand == approx(net)


@pytest.mark.parametrize(("excess", "warned"), [(0.95, False), (1.05, True)])
def test_a_camber_beyond_the_permanent_deflection_draws_a_warning(excess, warned):
    result = cambered(sag(8, I_A) + sag(4, I_C) + excess, 8, 4, 10)
    assert ("stays arched" in notes(result)) == warned


def advised_camber(result, n=0):
    check = checks(result, "deflection_total")[n]
    found = re.search(r"camber of (\d+) mm", str(check.advice))
    assert not check.passed
    return found and int(found[1])


@pytest.mark.parametrize(("excess", "camber"), [(0.5, 5), (14.9, 15), (15.1, 20), (29, 30)])
def test_the_advised_camber_is_the_least_multiple_of_5_mm_that_passes(excess, camber):
    g = (36 + excess - sag(10, I_C)) / sag(1, I_A)
    assert advised_camber(designed(g, 0, 10)) == camber
    assert worst(cambered(camber, g, 0, 10), "deflection_total").passed
    assert not worst(cambered(camber - 5, g, 0, 10), "deflection_total").passed


def test_the_advised_camber_covers_the_worst_place_under_a_load_to_one_side():
    loads = [point("self_weight", 700, 1.8)]
    needed = ((sag_under(700e3, 1800, I_A, X) - 36)[1:-1] / ARCH[1:-1]).max()
    camber = advised_camber(designed(loads=loads))
    assert camber - 5 < needed < camber
    assert worst(cambered(camber, loads=loads), "deflection_total").passed


@pytest.mark.parametrize(("permanent", "camber"), [(9.9, None), (10.1, 10)])
def test_no_camber_beyond_the_permanent_deflection_is_advised(permanent, camber):
    result = designed(permanent / sag(1, I_A), 0, 33 / sag(1, I_C))
    assert advised_camber(result) == camber


def overhung(side, *loads, **changes):
    return designed(*loads, **BARE | {f"cantilever_{side}_m": 3} | changes)


def by_bay(result, id, side):
    """The checks of the span and of the cantilever."""
    return checks(result, id)[:: -1 if side == "left" else 1]


def tip(w, a=3000):
    return w * a**3 * (3 * a + 4 * L) / (24 * E * I_A)


def lift(w, a=3000):
    return w * L**3 * a / (24 * E * I_A)


@pytest.mark.parametrize("side", ["left", "right"])
def test_imposed_load_is_patterned_for_a_span_and_its_cantilever(side):
    span, cantilever = by_bay(overhung(side, q=10), "deflection_imposed", side)
    assert (span.demand, span.capacity) == approx((sag(10, I_A), 25))
    assert (cantilever.demand, cantilever.capacity) == approx((tip(10), 6000 / 360))
    assert cantilever.at == (0 if side == "left" else 12000)


@pytest.mark.parametrize("side", ["left", "right"])
def test_a_bay_that_only_rises_is_reported_at_its_middle_or_its_tip(side):
    start = 3 if side == "left" else 0
    on_span = overhung(side, loads=[point("imposed", 10, start + 4.5)])
    on_tip = overhung(side, loads=[point("imposed", 10, 12 - 4 * start)])
    cantilever = by_bay(on_span, "deflection_imposed", side)[1]
    span = by_bay(on_tip, "deflection_imposed", side)[0]
    assert (cantilever.demand, cantilever.at) == approx((0, 12000 - 4000 * start))
    assert (span.demand, span.at) == approx((0, 4500 + 1000 * start))


@pytest.mark.parametrize(
    ("rise", "told", "warned"), [(0.048, 0, 0), (0.052, 1, 0), (16.6, 1, 0), (16.7, 1, 1)]
)
def test_a_rise_is_reported_and_beyond_the_limit_draws_a_warning(rise, told, warned):
    load = {"action": "imposed", "kn_m": rise / lift(1), "from_m": 0, "to_m": 9}
    result = overhung("right", loads=[load])
    words = f"Imposed deflection: the greatest rise is {rise:.1f} mm"
    assert (words in remarks(result), words in notes(result)) == (told, warned)


def test_the_greatest_rise_in_total_counts_the_permanent_load():
    result = overhung("right", s=4, q=10)
    assert f"Total deflection: the greatest rise is {lift(14) - tip(4):.1f} mm" in remarks(result)


def test_camber_arches_the_span_but_not_the_cantilever():
    span_only = {"action": "self_weight", "kn_m": 10, "from_m": 3, "to_m": 12}
    loads = [span_only, {"action": "imposed", "kn_m": 40, "from_m": 0, "to_m": 3}]
    result = overhung(
        "left", loads=loads, construction={"camber_mm": 5}, options=options(**LIMITED)
    )
    span, cantilever = by_bay(result, "deflection_total", "left")
    assert (span.demand, cantilever.demand) == approx((sag(10, I_A) - 5, tip(40) - lift(10)))
    assert by_bay(result, "construction_deflection", "left")[0].demand == approx(span.demand)


def test_camber_is_advised_for_a_span_but_never_for_a_cantilever():
    span_only = {"action": "self_weight", "kn_m": 48 / sag(1, I_A), "from_m": 3, "to_m": 12}
    assert advised_camber(overhung("left", loads=[span_only]), 1) == 15
    assert advised_camber(overhung("left", loads=[point("self_weight", 80, 0)]), 0) is None


def cracked(I):
    return lambda x: np.where(abs(x - L) < 0.15 * L, with_bars(BARS).I, I)


def first_of_two(loads=(0, 0), I=I_C, kappa=0):
    """Along the first span, by virtual work. No ``I`` stands for the bare steel."""
    inertia = cracked(I) if I else lambda x: np.full_like(x, I_A)
    free = lambda x: np.where(abs(x - L) < 0.15 * L, 0, kappa)  # noqa: E731
    M_B, x = hogging((L, L), loads, inertia, free), (np.arange(2000) + 0.5) * L / 2000
    curvature = (loads[0] * x * (L - x) / 2 - M_B * x / L) / (E * inertia(x)) + free(x)
    unit = np.minimum.outer(X, x) * (L - np.maximum.outer(X, x)) / L
    return unit @ curvature * L / 2000


def test_two_spans_crack_creep_shrink_and_slip():
    given = STAGED | LIMITED | {"shrinkage": "always"}
    changes = {"spans_m": [9, 9], "slab": slab(1131), "studs": connectors(30), "options": given}
    result = designed(8, 4, 10, **changes)
    k = 0.3 * (1 - result.values["eta"])

    def with_slip(loads, I):
        return (1 - k) * first_of_two(loads, I) + k * first_of_two(loads, None)

    first, imposed = first_of_two((8, 8), None), with_slip((10, 0), I_SHORT)
    shrinkage = first_of_two(I=uncracked(2.1 * N_0).I, kappa=shrinkage_curvature(2.1 * N_0))
    later = with_slip((4, 4), I_LASTING) + with_slip((3, 0), I_LASTING) + 0.7 * imposed + shrinkage
    total = first + later
    assert_deflections(
        result,
        1e-4,
        steel=first.max(),
        imposed=imposed.max(),
        total=total.max(),
        after_hardening=later.max(),
    )
    rise = -with_slip((0, 10), I_SHORT).min()
    assert f"Imposed deflection: the greatest rise is {rise:.1f} mm" in remarks(result)
