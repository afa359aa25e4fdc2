"""Line loads that vary, against closed forms and PyCBA."""

import json

import numpy as np
import pytest
from beams import BARS, beam, notes, steps, worst
from girder import designed, girder, remarks, table, uncracked
from pycba import BeamAnalysis
from pytest import approx

from cbeam_gui.engine.analysis.actions import Action, AppliedLoad
from cbeam_gui.engine.analysis.statics import (
    fixed_deflection,
    load_group,
    pinned_deflection,
    span_moments,
)
from cbeam_gui.engine.analysis.varying import Piece, mean_and_variation
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.slip import with_slip
from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.mechanics.frame import solve
from cbeam_gui.engine.mechanics.slip import LineLoad, SlipBeam, SlipLoading
from cbeam_gui.engine.mechanics.slip.span import SlipMesh
from cbeam_gui.engine.stages.redistribution import DesignEffects
from cbeam_gui.engine.working.text import Text
from cbeam_gui.engine.working.work import Work
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import project_bytes

L, E = 9000, 210e3


def ramp(first, last, action="imposed", **extent):
    return {"action": action, "kn_m": first, "end_kn_m": last, **extent}


@pytest.mark.parametrize("seed", range(8))
def test_the_solver_is_exact_on_a_coarse_mesh(seed):
    rng = np.random.default_rng(seed)
    left, right = rng.integers(0, 2, 2) * bool(seed)
    supports = (left + np.cumsum([0, *rng.integers(1, 4, 1 + seed % 4)])).tolist()
    x = np.cumsum([0, *rng.uniform(1000, 4000, supports[-1] + right)])
    EI, first, last = rng.uniform((2e13, 0, 0), (2e14, 50, 50), (len(x) - 1, 3)).T[:, None]
    found = solve(x, supports, EI, (first + last) / 2, np.zeros((1, len(x))), tilt=last - first)

    restraints = np.zeros(2 * len(x))
    restraints[2 * np.array(supports)] = -1
    other = BeamAnalysis(np.diff(x), EI[0], restraints)
    for n in range(len(x) - 1):
        other.add_trap(n + 1, first[0, n], last[0, n])
    other.analyze(npts=10)
    results = other.beam_results
    assert found.reactions[0] == approx(results.R, rel=1e-9)
    assert found.moment[0, :-1] == approx([each.M[1] for each in results.vRes], abs=1)
    assert found.deflection[0] == approx(-results.D[::2], abs=1e-8)


def test_a_triangle_on_a_simple_span():
    result = designed(s=1e-6, loads=[ramp(0, 30)])
    assert [each.forces[Action.IMPOSED] for each in result.reactions] == approx([45e3, 90e3])
    assert result.values["M_Ed_knm"] == approx(1.5 * 30 * 81 / (9 * 3**0.5))
    assert steps(result, "M_Q")[-1] == approx(30 * 81 / (9 * 3**0.5))
    assert worst(result, "bending").at == approx(L / 3**0.5)
    assert result.values["V_Ed_kn"] == approx(1.5 * 90)
    greatest = 0.006522 * 30 * L**4 / (E * uncracked().I)
    assert result.values["deflection_imposed_mm"] == approx(greatest, rel=1e-3)
    rows = table(result, "Characteristic loads").values()
    line, total = next(row[3:5] for row in rows if str(row[0]) == "Imposed")
    assert (str(line), total) == ("0 to 30", approx(135))


def test_moments_and_shears_between_stations():
    effects = designed(s=1e-6, loads=[ramp(0, 30)]).stages[DesignEffects].effects
    x = 3333.0
    moments, shears = effects.inside(x)
    assert moments[-1] == approx(30 * x * (L**2 - x**2) / (6 * L), rel=1e-12)
    assert shears[-1] == approx(30 * (L**2 - 3 * x**2) / (6 * L), rel=1e-12)


def test_it_is_patterned_span_by_span():
    """On two equal spans, a triangle rising to the middle hogs it by w L²/30 from one span."""
    load = [ramp(0, 24, to_m=6), ramp(24, 0, from_m=6)]
    result = designed(s=1e-6, loads=load, spans_m=[6, 6], studs={})
    assert result.values["supports"][0]["M_Ed_knm"] == approx(1.5 * 24 * 36 / 15)
    assert result.reactions[0].forces[Action.IMPOSED] == approx(24e3 * 6 * (1 / 6 - 1 / 30))


@pytest.mark.parametrize("props", [0, 1, "full"])
def test_two_opposite_triangles_are_a_uniform_load(props):
    actions = ("self_weight", "construction", "superimposed", "imposed")
    pairs = [ramp(*ends, action) for action in actions for ends in ((0, 9), (9, 0))]
    even = [{"action": action, "kn_m": 9} for action in actions]
    found, expected = (
        designed(loads=each, construction={"props": props}) for each in (pairs, even)
    )
    assert [each.utilisation for each in found.checks] == approx(
        [each.utilisation for each in expected.checks]
    )


def test_fixed_and_pinned_deflections_of_a_triangle_are_half_the_uniform_ones():
    mean, variation = mean_and_variation([Piece(0, L, 0, 8)], 0, L)
    loads = [AppliedLoad(Action.IMPOSED, 0, L, mean, Text("Load"), variation=variation)]
    assert fixed_deflection(loads, L, 1e8) == approx(8 * L**4 / (768 * E * 1e8))
    assert pinned_deflection(loads, L, 1e8) == approx(5 * 8 * L**4 / (768 * E * 1e8))


@pytest.mark.parametrize("x", [L / 4, 3 * L / 4])
def test_fixed_and_pinned_deflections_under_a_load_at_either_quarter_point(x):
    loads = [AppliedLoad(Action.IMPOSED, x, x, 1e4, Text("Load"))]
    assert fixed_deflection(loads, L, 1e8) == approx(1e4 * L**3 / (384 * E * 1e8))
    assert pinned_deflection(loads, L, 1e8) == approx(11 * 1e4 * L**3 / (768 * E * 1e8))


@pytest.mark.parametrize(("x", "share"), [(L / 3, 1 / 9), (L / 2, 1 / 8)])
def test_the_printed_moment_of_a_uniform_load_at_a_third_and_at_the_middle(x, share):
    group = load_group("G", [AppliedLoad(Action.IMPOSED, 0, L, 8.0, Text("Load"))], L)
    found = span_moments(Work(), (group, group), (Text("Moment"),) * 2, x)
    assert found == approx([share * 8 * L**2] * 2)


def test_the_slip_analysis_takes_it():
    shape = designed(q=1).layout.steel
    mesh = SlipMesh(SlipBeam(L, shape, 355, 1000, 130, 130, 33e3, 17, ()), SlipLoading())
    x = np.array([1000.0, 4000.0, 8000.0])
    assert mesh.moments((LineLoad(0, L, 15, 30),), x) == approx(30 * x * (L**2 - x**2) / (6 * L))
    result = with_slip(designed(s=1, loads=[ramp(0, 30)], options__slip_analysis=True))
    assert result.slip.history.at_load.moment == approx(1e6 * result.values["M_Ed_knm"], rel=1e-3)


@pytest.mark.parametrize(("last", "exempt"), [(2, True), (2.5, False)])
def test_it_is_not_uniform_for_the_rule_that_spares_a_calculation_of_buckling(last, exempt):
    result = check(beam(spans_m=[7, 7], slab__support_bars=BARS, loads=[ramp(2, last)]))
    assert ("not uniform over whole spans" not in remarks(result)) is exempt
    assert ("6.4.3" in notes(result)) is exempt


def test_it_is_saved_in_format_2():
    project = Project(beams=(girder(loads=[ramp(0, 30)]),))
    saved = project_bytes(project)
    assert json.loads(saved)["format"] == 2
    assert read_project(saved).beams == project.beams


def test_only_a_line_load_has_an_end_value():
    with pytest.raises(InputError, match=r"end_kn_m.*only for a line load"):
        designed(loads=[{"action": "imposed", "kn_m2": 1, "end_kn_m": 2}])
