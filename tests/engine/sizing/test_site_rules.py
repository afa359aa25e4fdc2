"""Sizing obeys the rules for props, the level pour, and the deflection after hardening."""

import pytest
from beams import RE_ENTRANT, beam, steps, worst
from msgspec.structs import replace
from pytest import approx

from cbeam_gui import Load, Project, Sizing, check, check_project, design

IPE = Sizing(families=("IPE",))
ALONG = RE_ENTRANT | {"ribs": "parallel"}


def sized(*beams, sizing=IPE):
    """The results of the sized job, checked afresh."""
    found = design(Project(sizing=sizing, beams=beams))
    results = check_project(found.project)
    assert not found.obstacles and {each.verdict for each in results} == {"pass"}
    return results


def test_props_are_never_taken_to_restrain_unless_the_user_says_so():
    (free,), (held,) = (
        sized(beam(slab__deck=ALONG, construction={"props": 2, "props_restrain": given}))
        for given in (False, True)
    )
    assert not free.beam.construction.props_restrain and held.beam.construction.props_restrain
    assert free.values["steel_kg"] > held.values["steel_kg"]
    unheld = replace(held.beam, construction=replace(held.beam.construction, props_restrain=False))
    assert not worst(check(unheld), "construction_buckling").passed


def test_a_level_pour_is_sized_with_the_slab_that_its_camber_leaves():
    (result,) = sized(beam(spans_m=[12], construction={"pour": "to_level"}))
    camber, (I,), (A,) = (
        result.beam.construction.camber_mm,
        steps(result, "I_a"),
        steps(result, "A_a"),
    )
    unit = 5 * 12000**4 / (384 * 210e3 * 1e4 * I)
    delta, k = unit * (A * 7850 * 9.81e-7 + 3 * (0.14 + 0.026 * 120.65)), unit * 0.078
    assert camber > 0
    assert steps(result, "t_pond") == approx([max(0, 0.7 * (delta - camber) / (1 - 0.7 * k))])
    assert sum(steps(result, "r_thin")) == approx(max(0, (camber - delta) / (1 - 0.7 * k)))


def test_camber_on_props_never_leaves_the_stud_heads_standing_out_of_a_level_slab():
    given = {"spans_m": [12], "studs__height_mm": 120, "construction__props": "full"}
    given["options__limits"] = {"total_ratio": 600}
    (even,), (level,) = (
        sized(beam(**given, construction__pour=pour)) for pour in ("constant_thickness", "to_level")
    )
    assert level.beam.construction.camber_mm <= 130 - 120 < even.beam.construction.camber_mm


def test_a_linked_job_that_is_poured_to_a_level_passes_on_its_own_sagging_primaries():
    side, level = {"to": "beam", "distance_m": 9}, {"pour": "to_level"}
    primary = beam(
        name="P1",
        left=side,
        right=side,
        slab__deck=ALONG,
        slab__transverse_bars_mm2_per_m=1005,
        construction=level | {"restraints_m": [3, 6]},
    )
    links = tuple(Load(from_beam="B1", at_m=at, count=2) for at in (3.0, 6.0))
    primary = replace(primary, load_width_m=0.0, loads=links)
    sizing = replace(IPE, greatest_camber_mm=0)
    secondary, _ = sized(beam(construction=level), primary, sizing=sizing)
    assert steps(secondary, "s_sup")[0] > 5
    assert secondary.values["M_Ed_knm"] > check(secondary.beam).values["M_Ed_knm"]


@pytest.mark.parametrize(
    "limits",
    [
        {"after_hardening_mm": 9},
        {"after_hardening_ratio": 1000},
        {"after_hardening_mm": 30, "after_hardening_ratio": 1000},
    ],
)
def test_the_limit_after_hardening_is_obeyed(limits):
    (free,), (result,) = sized(beam()), sized(beam(options__limits=limits))
    assert result.values["deflection_after_hardening_mm"] <= 9
    assert worst(result, "deflection_after_hardening").capacity == approx(9)
    assert free.values["deflection_after_hardening_mm"] > 9
    assert free.values["steel_kg"] < result.values["steel_kg"]
