"""What a linked beam brings: weight that its props hold, and loads that lie on it alone."""

import pytest
from beams import notes, steps, worst
from girder import girder, point, steel, uncracked
from msgspec.structs import replace
from pytest import approx

from cbeam_gui import Load, Project, check_project

STEEL = 9700e-6 * 7850 * 9.81e-3
DRY, WET = 0.13 * 25, 0.13 * 26
HELD = "other beams' props hold"


def job(beam, q=0, loads=(), **changes):
    """The beam and its like, at the middle of a 6 m primary with no weight of its own."""
    carrier = girder(q=q, loads=loads, name="P1", spans_m=[6], load_width_m=0, **changes)
    link = Load(from_beam="B1", at_m=3.0, count=2)
    return check_project(Project(beams=(beam, replace(carrier, loads=(*carrier.loads, link)))))


def middle(kn, I):
    return 1e3 * kn * 6000**3 / (48 * 210e3 * I)


@pytest.mark.parametrize(("props", "share"), [(0, 0), (1, 5 / 8), (2, 11 / 15), ("full", 1)])
def test_the_weight_that_props_hold_goes_onto_the_finished_primary(props, share):
    _, carrier = job(girder(options={}, construction__props=props))
    weight, values = 9 * (STEEL + DRY), carrier.values
    first, later = middle((1 - share) * weight, steel().I), middle(share * weight, uncracked().I)
    assert values["deflection_steel_mm"] == approx(first, abs=1e-9)
    assert values["deflection_total_mm"] == approx(first + later)
    assert values["M_Ed_knm"] == approx(1.35 * weight * 1.5)
    wet = 9 * (1.35 * STEEL + 1.5 * (WET + 0.75))
    assert values["M_Ed_construction_knm"] == approx(wet * 1.5)
    assert (HELD in notes(carrier)) == bool(props)


@pytest.mark.parametrize("camber", [0, 2])
@pytest.mark.parametrize("props", [0, 1, "full"])
def test_the_deflection_in_construction_takes_the_weight_as_if_no_props_held_it(props, camber):
    _, carrier = job(
        girder(options={}, construction__props=props),
        construction__camber_mm=camber,
        options__limits={"casting_ratio": 250},
    )
    check = worst(carrier, "construction_deflection")
    whole = middle(9 * (STEEL + DRY), steel().I)
    assert (check.demand, check.capacity) == approx((whole - camber, 24))


def test_a_fully_propped_primary_takes_everything_when_finished_and_needs_no_such_note():
    _, carrier = job(girder(options={}, construction__props=1), construction__props="full")
    assert carrier.values["deflection_total_mm"] == approx(middle(9 * (STEEL + DRY), uncracked().I))
    assert HELD not in notes(carrier)


@pytest.mark.parametrize(("props", "share"), [(0, 0), (1, 5 / 8), ("full", 1)])
def test_only_the_wet_concrete_that_no_prop_holds_takes_out_camber(props, share):
    built = {"pour": "to_level", "camber_mm": 10}
    _, carrier = job(girder(options={}, construction__props=props), construction=built)
    present = middle((1 - share) * 9 * (STEEL + WET), steel().I)
    assert steps(carrier, "δ_wet,r") == approx([present], abs=1e-9)


@pytest.mark.parametrize(("props", "c"), [(0, 0.3), ("full", 0.5)])
def test_a_primary_under_propped_beams_slips_as_a_propped_beam(props, c):
    zones = [{"per_row": 1, "spacing_mm": 600}]
    _, carrier = job(girder(q=4, options={}, construction__props=props), studs__zones=zones)
    eta = 5 * 81.6563 / (17 * 130)
    composite, bare = middle(36, uncracked().I), middle(36, steel().I)
    slipped = composite + c * (1 - eta) * (bare - composite)
    assert carrier.values["deflection_imposed_mm"] == approx(slipped, rel=1e-5)


@pytest.mark.parametrize(
    ("on_beam", "on_primary", "added"),
    [
        ([point("superimposed", 12, 3)], [], 2 * 8),
        ([point("imposed", 60, 6)], [], 2 * 2),
        ([{"action": "superimposed", "kn_m": 2}], [], 2 * 9),
        ([{"action": "superimposed", "kn_m2": 2, "from_m": 3}], [], 2 * 4),
        ([{"action": "self_weight", "kn_m": 1}], [], 2 * 4.5),
        ([], [{"action": "superimposed", "kn_m": 4}], 5 / 8 * 24),
        ([], [{"action": "imposed", "kn_m": 8}], 5 / 8 * 4.8),
    ],
)
def test_the_floor_alone_leaves_off_the_loads_that_lie_on_one_beam(on_beam, on_primary, added):
    """``added`` is the load at the primary's middle that would deflect it as much."""
    floor = [{"action": "superimposed", "kn_m2": 1}, {"action": "imposed", "kn_m2": 3}]
    beam, _ = job(girder(loads=floor + on_beam, options={}, vibration={}), loads=on_primary)
    I, weight = uncracked(210 / 38).I, 9 * (STEEL + DRY + 1.3)
    assert steps(beam, "δ_p") == approx([middle(weight + added, I), middle(weight, I)])
    assert steps(beam, "w_fl") == approx([weight / 9])


def test_with_no_weight_added_a_line_of_self_weight_is_the_floor():
    beam, _ = job(girder(g=5, s=2, vibration={}))
    I = uncracked(210 / 38).I
    assert steps(beam, "δ_p") == approx([middle(63, I), middle(45, I)])
