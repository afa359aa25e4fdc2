"""The pruned search for the worst buckling, against solving every pattern."""

import math

import numpy as np
import pytest
from beams import BARS, TRAPEZOIDAL, checked, plates

from cbeam_gui.engine.mechanics.buckling import load_factors
from cbeam_gui.engine.mechanics.buckling_bounds import least_factors, rough_factors
from cbeam_gui.engine.mechanics.steel import G_A
from cbeam_gui.engine.stages import buckling_search
from cbeam_gui.engine.stages.buckling import buckling_lengths
from cbeam_gui.engine.stages.classification import ClassifiedBeam
from cbeam_gui.engine.stages.construction import ConstructionStage
from cbeam_gui.engine.working.progress import Cancelled, watched

FREE = {"slab__deck": TRAPEZOIDAL | {"ribs": "parallel"}}
CONTINUOUS = {"spans_m": [8, 6.3, 9], "slab__support_bars": BARS}
POINTS = [
    {"action": "construction", "kn": 60, "at_m": 2.3},
    {"action": "self_weight", "kn": 40, "at_m": 7.1},
    {"action": "imposed", "kn_m2": 3},
]
BEAMS = {
    "held": {"construction__props": 7},
    "free": {"construction__props": 6, **FREE},
    "unequal spans": {"construction__props": 4, **CONTINUOUS},
    "cantilevers": {
        "construction__props": 5,
        "cantilever_left_m": 3,
        "cantilever_right_m": 1.2,
        "slab__support_bars": BARS,
        **FREE,
    },
    "point loads": {"construction__props": 6, "loads": POINTS},
    "restraints": {"construction__props": 9, "construction__restraints_m": [1.3, 7.6], **FREE},
    "restraining props": {
        "construction__props": 3,
        "construction__props_restrain": True,
        "loads": POINTS,
        **CONTINUOUS,
        **FREE,
    },
    "many restraints": {
        "construction__restraints_m": [0.7, 3, 4.1, 7.5, 11, 13, 14.9, 22],
        "cantilever_right_m": 2.5,
        **CONTINUOUS,
    },
    "level pour": {"construction__props": 6, "construction__pour": "to_level"},
    "working area": {
        "construction__props": 5,
        "slab__depth_mm": 400,
        "options__combination": "6.10ab",
    },
    "large bottom flange": {
        "construction__props": 6,
        "section": plates(600, 8, (160, 10), (320, 20)),
        **FREE,
    },
    "large top flange": {"construction__props": 6, "section": plates(500, 8, (260, 16), (180, 12))},
    "stocky": {"construction__props": 6, "spans_m": [3], "section": plates(300, 12, (300, 25))},
}


@pytest.fixture(params=BEAMS, scope="module")
def casting(request):
    stages = checked(**BEAMS[request.param]).stages
    return stages[ClassifiedBeam], stages[ConstructionStage].effects


def lengths(beam, effects):
    props = [x / 1e3 for x in beam.layout.props if beam.props_restrain]
    return buckling_lengths(beam, effects, (*beam.restraints_m, *props))


def test_the_search_finds_the_worst_of_every_pattern_and_no_bound_is_exceeded(casting):
    beam, effects = casting
    curve, stresses = buckling_search._Curve(beam), []
    for each in lengths(beam, effects):
        length = buckling_search._PatternedLength(beam, beam.steel, effects, each)
        if not len(length.rows):
            continue
        bounds = np.minimum(*[length.ceilings(curve, closely=each) for each in (True, False)])
        ceilings = dict(zip(length.rows, bounds, strict=True))
        for row, case in length.solved(length.rows):
            stresses.append(curve.stress(case))
            assert stresses[-1] <= ceilings[row] * (1 + 1e-12)
    found = buckling_search.worst_buckling(beam, beam.steel, effects)
    assert curve.stress(found) == pytest.approx(max(stresses), rel=1e-10)


def test_few_of_the_patterns_of_five_spans_on_nine_props_are_solved(monkeypatch):
    counts, solve = [], buckling_search.load_factors

    def counted(steel, x, moments, *loads, **ends):
        counts.append(len(moments))
        return solve(steel, x, moments, *loads, **ends)

    monkeypatch.setattr(buckling_search, "load_factors", counted)
    checked(spans_m=[9] * 5, slab__support_bars=BARS, construction__props=9)
    assert 0 < sum(counts) < 0.05 * (3 * 2**12 + 2 * 2**11)


@pytest.mark.parametrize("size", [2, 3, 24])
def test_the_least_factor_of_any_mix_is_no_more_than_the_true_one(size):
    pick = np.random.default_rng(size)
    halves, mixes = pick.normal(size=(6, size, size)), pick.normal(size=(300, 6))
    work = halves + halves.swapaxes(1, 2)
    greatest = np.linalg.eigvalsh(np.tensordot(mixes, work, 1))[:, -1]
    assert (least_factors(work, mixes) * greatest <= 1).all()


def test_the_least_factor_is_exact_with_two_shapes():
    work = np.array([[[3.0, 0], [0, 0]], [[0, 1], [1, 1]]])
    (factor,) = least_factors(work, np.array([[1.0, 1.0]]))
    assert factor == pytest.approx(1 / (2 + math.sqrt(2)), rel=1e-5)


@pytest.mark.parametrize("top_held", [True, False])
@pytest.mark.parametrize("free_end", [None, "left", "right"])
def test_the_rough_factor_is_no_more_than_the_true_one(casting, top_held, free_end):
    steel, pick = casting[0].steel, np.random.default_rng(1)
    x = np.linspace(0, pick.uniform(300, 12_000), 9)
    moments = np.concatenate(([[1e8] * 9, [-1e8] * 9], pick.normal(0, 1e8, (10, 9))))
    moments[2:4] = 0
    line, (point, props) = np.zeros((12, 8)), np.zeros((2, 12, 9))
    line[4:], point[2, (0, 4, 8)], props[3, (0, 4, 8)] = pick.uniform(0, 30, (8, 8)), 1e5, 1e5
    ends = {"top_held": top_held, "free_end": free_end}
    true = load_factors(steel, x, moments, line, point, props=props, **ends)
    rough = rough_factors(steel, x, moments, line, point, props, **ends)
    assert (rough <= true).all()
    if steel.rolled and not free_end:  # it is exact under uniform moment
        assert rough[1] == pytest.approx(true[1], rel=1e-5)


@pytest.mark.parametrize(("free_end", "springs"), [(None, 4), ("right", 1)])
def test_without_warping_a_prop_topples_the_beam_as_a_strut_on_a_spring(free_end, springs):
    """F h equals the torsional stiffness: 4 G I_t/L at mid-length, and G I_t/L at a tip."""
    steel = checked().layout.steel
    x, F = np.linspace(0, 1e6, 3), 1e3
    props = np.array([[0, 0, F] if free_end else [0, F, 0]])
    nothing = np.zeros((1, 3)), np.zeros((1, 2)), np.zeros((1, 3))
    (found,) = rough_factors(steel, x, *nothing, props, top_held=True, free_end=free_end)
    assert found == pytest.approx(springs * G_A * steel.I_t / (1e6 * F * steel.h), rel=1e-3)


def test_the_search_can_be_cancelled(casting):
    def cancel():
        raise Cancelled

    beam, effects = casting
    with watched(cancel), pytest.raises(Cancelled):
        buckling_search.worst_buckling(beam, beam.steel, effects)
