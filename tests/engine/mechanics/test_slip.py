"""The slip analysis against closed forms, its limits, statics and a separate fibre model."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from cbeam_gui.engine.mechanics.slip import (
    LineLoad,
    NotConvergedError,
    PointLoad,
    SlipBeam,
    SlipLoading,
    StudRow,
    load_to_collapse,
    solver,
    state_under,
)
from cbeam_gui.engine.mechanics.steel import E_A, i_section

L = 9000.0
IPE_300 = i_section(300, 7.1, 150, 10.7, 150, 10.7, 15, True)
P_RD = 0.29 * 19**2 * math.sqrt(25 * 31000) / 1.25


def rows(count, stiffness=70e3, resistance=P_RD, span=L):
    return tuple(StudRow((i + 0.5) * span / count, stiffness, resistance) for i in range(count))


def uniform(intensity):
    return (LineLoad(0, L, intensity),)


LECTURE = SlipBeam(L, IPE_300, 235, 2250, 64, 110, 31000, 0.85 * 25 / 1.5, rows(18))
# A thin, narrow flange high above the steel stays wholly in compression, as Newmark assumes.
UNCRACKED = replace(LECTURE, b_eff=800, h_c=40, slab_depth=140)
EA_C = 31000 * 800 * 40
EA = 1 / (1 / (E_A * IPE_300.A) + 1 / EA_C)
LEVER = 150 + 140 - 20
EI_APART = E_A * IPE_300.I_y + EA_C * 40**2 / 12
EI_FULL = EI_APART + EA * LEVER**2


def sag(intensity, EI):
    return 5 * intensity * L**4 / (384 * EI)


@pytest.mark.parametrize("k", [50, 140, 1000])
def test_linear_range_matches_newmark(k):
    q, beam = 5.0, replace(UNCRACKED, rows=rows(200, k * L / 200))
    state = state_under(beam, SlipLoading(composite=uniform(q)))
    alpha = math.sqrt(k * EI_FULL / (EA * EI_APART))
    x = np.array([row.x for row in beam.rows]) - L / 2
    shape = np.sinh(alpha * x) / (alpha * math.cosh(alpha * L / 2)) - x
    assert state.slips == approx(q * LEVER / (EI_APART * alpha**2) * shape, rel=2e-3)
    assert state.stud_forces == approx(np.array(state.slips) * k * L / 200)
    extra = (L**2 / 8 - (1 - 1 / math.cosh(alpha * L / 2)) / alpha**2) / alpha**2
    expected = sag(q, EI_FULL) + q * (1 / EI_APART - 1 / EI_FULL) * extra
    assert state.deflection == approx(expected, rel=1e-3)


def test_lecture_beam_matches_a_separate_fibre_model():
    service = state_under(LECTURE, SlipLoading(composite=uniform(15)))
    design = load_to_collapse(LECTURE, SlipLoading(composite=uniform(22.5))).at_load
    assert service.deflection == approx(28.25, rel=0.005)
    assert design.greatest_slip == approx(3.074, rel=0.02)


STIFF = replace(UNCRACKED, rows=rows(200, 1e10, 1e7))


def test_stiff_studs_give_full_interaction_after_the_steel_has_carried_the_wet_slab():
    state = state_under(STIFF, SlipLoading(uniform(3), uniform(5)))
    assert state.composite_deflection == approx(sag(5, EI_FULL), rel=1e-3)
    assert state.deflection == approx(sag(3, E_A * IPE_300.I_y) + sag(5, EI_FULL), rel=1e-3)
    assert state.moment == approx(8 * L**2 / 8, rel=1e-4)
    assert state.greatest_slip < 1e-5


def test_a_prop_hands_its_reaction_to_the_composite_beam():
    state = state_under(replace(STIFF, props=(L / 2,)), SlipLoading(bare=uniform(6)))
    reaction = 5 / 8 * 6 * L
    assert state.deflection == approx(reaction * L**3 / (48 * EI_FULL), rel=1e-3)
    between_middle_rows = reaction * (L / 4 - L / 200 / 8)
    force = between_middle_rows * EA * LEVER / EI_FULL
    assert sum(state.stud_forces[:100]) == approx(force, rel=1e-3)


@pytest.mark.parametrize("studs", [(), rows(1), rows(18, resistance=1.0)])
def test_without_a_connection_the_steel_acts_alone(studs):
    loading = SlipLoading(composite=(PointLoad(L / 2, 30e3),))
    history = load_to_collapse(replace(LECTURE, rows=studs), loading)
    assert history.at_load.deflection == approx(30e3 * L**3 / (48 * E_A * IPE_300.I_y), rel=2e-3)
    assert history.collapse_factor * 30e3 * L / 4 == approx(IPE_300.W_pl * 235, rel=1e-3)


@pytest.mark.parametrize("resistance", [P_RD, 1e6])
@pytest.mark.parametrize("bare", [0.0, 8.0])
def test_the_curve_flattens_at_the_plastic_moment(resistance, bare):
    """The steel's axis is in its top flange or above it, and the rows are few enough to slip."""
    beam = replace(LECTURE, rows=rows(26, resistance=resistance))
    N_a = IPE_300.A * 235
    N_c = min(N_a, 13 * resistance)
    block, in_flange = N_c / (beam.f_c * beam.b_eff), (N_a - N_c) / (2 * 235 * 150)
    M_pl = N_a * 150 + N_c * (110 - block / 2) - (N_a - N_c) * in_flange / 2
    history = load_to_collapse(beam, SlipLoading(uniform(bare), (PointLoad(L / 2, 50e3),)))
    assert bare * L**2 / 8 + history.collapse_factor * 50e3 * L / 4 == approx(M_pl, rel=1e-3)
    first, second, *_, before, last = history.curve
    assert last.moment == approx(M_pl, rel=0.01)
    assert flexibility(before, last) > 20 * flexibility(first, second)


def flexibility(before, after):
    return (after.deflection - before.deflection) / (after.factor - before.factor)


def test_collapse_below_the_load_is_a_result():
    loading = SlipLoading(composite=uniform(45))
    history = load_to_collapse(LECTURE, loading)
    assert history.at_load is None
    assert state_under(LECTURE, loading) is None
    assert 0.99 * history.collapse_factor < history.curve[-1].factor < history.collapse_factor < 1


@pytest.mark.parametrize(("props", "load"), [((), 15), ((L / 2,), 30)])
def test_collapse_under_the_bare_loads_leaves_no_curve(props, load):
    history = load_to_collapse(
        replace(LECTURE, props=props), SlipLoading(uniform(load), uniform(1))
    )
    assert (history.collapse_factor, history.curve, history.at_load) == (0, (), None)


def test_an_unloaded_beam_never_collapses():
    history = load_to_collapse(LECTURE, SlipLoading())
    assert (history.collapse_factor, history.at_load.deflection) == (math.inf, 0)


def test_no_number_comes_from_an_unfinished_iteration(monkeypatch):
    monkeypatch.setattr(solver, "_ITERATIONS", 2)
    with pytest.raises(NotConvergedError):
        state_under(LECTURE, SlipLoading(composite=uniform(22.5)))


@pytest.mark.parametrize(
    "change",
    [{"rows": rows(4)[::-1]}, {"span": L / 2}, {"rows": rows(4, resistance=0)}, {"props": (L,)}],
)
def test_a_beam_that_makes_no_sense_is_refused(change):
    with pytest.raises(ValueError, match="must"):
        replace(LECTURE, **change)


@pytest.mark.parametrize("load", [PointLoad(L + 1, 1), LineLoad(5, 4, 1), LineLoad(0, L, -1)])
def test_a_load_off_the_span_or_upward_is_refused(load):
    with pytest.raises(ValueError, match="loads must"):
        state_under(LECTURE, SlipLoading(composite=(load,)))


def random_beam(seed):
    rng = np.random.default_rng(seed)
    pick = rng.uniform
    span = pick(3000, 22000)
    h = span / pick(12, 30)
    b = pick(0.3, 0.6) * h
    plates = (h / pick(30, 90), b, h / pick(20, 45), b * pick(1, 1.8), h / pick(15, 40))
    steel, f_yd, h_c = i_section(h, *plates, 0, False), pick(235, 460), pick(50, 200)
    stud = (10 ** pick(4, 6), pick(2e4, 2e5))
    studs = tuple(StudRow(x, *stud) for x in np.sort(pick(0, span, rng.choice([2, 10, 40, 100]))))
    props = tuple(np.linspace(0, span, rng.integers(2, 6))[1:-1])
    slab = (pick(300, span / 4), h_c, h_c + rng.choice([0, 60]), pick(15e3, 39e3), pick(11, 34))
    q = 8 * steel.W_pl * f_yd / span**2
    composite = (
        LineLoad(*np.sort(pick(0, span, 2)), pick(0, 1.5) * q),
        PointLoad(pick(0, span), pick(0, 0.5) * q * span),
    )
    loading = SlipLoading((LineLoad(0, span, pick(0, 0.95) * q),), composite)
    return SlipBeam(span, steel, f_yd, *slab, studs, props), loading


@pytest.mark.parametrize("seed", range(15))
def test_random_beams_balance_and_mirror(seed):
    beam, loading = random_beam(seed)
    history = load_to_collapse(beam, loading)
    assert np.all(np.diff([state.deflection for state in history.curve]) > 0)
    resistance = beam.rows[0].resistance
    for state in history.curve:
        assert sum(state.stud_forces) == approx(0, abs=1e-3 * resistance)
        assert max(map(abs, state.stud_forces)) <= 1.001 * resistance

    span, (line, point) = beam.span, loading.composite
    flipped = tuple(replace(row, x=span - row.x) for row in reversed(beam.rows))
    loads = (
        LineLoad(span - line.end, span - line.start, line.intensity),
        PointLoad(span - point.x, point.force),
    )
    mirror = load_to_collapse(replace(beam, rows=flipped), replace(loading, composite=loads))
    assert mirror.collapse_factor == approx(history.collapse_factor, rel=1e-4)
    last, other = history.curve[-1], mirror.curve[-1]
    assert other.deflection == approx(last.deflection, rel=0.01)
    assert -np.array(other.slips[::-1]) == approx(last.slips, abs=0.01 * last.greatest_slip)
