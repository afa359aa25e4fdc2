"""A member's surroundings: skew ribs, its sides, and what its sheet must say."""

import pytest
from beams import BARS, RE_ENTRANT, TRAPEZOIDAL, checked, notes, rows, steps, worst
from girder import remarks
from members import member
from pytest import approx

from cbeam_gui.engine.calculation.describe import studs_line
from cbeam_gui.engine.working.text import Text

STEEP = {"ribs": "skew", "trough_angle_deg": 60.0}
SHALLOW = {"ribs": "skew", "trough_angle_deg": None, "deck_restrains": False}
ALONG = {"slab__deck__ribs": "parallel"}
RIBBED = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300)}
TWO_SPANS = {"spans_m": [9, 6], "slab__support_bars": BARS}
FLOOR = {"vibration": {"bays_along": 2, "bays_across": 2}}


def both_ways(**changes):
    return checked(**changes), checked(**changes | ALONG)


@pytest.mark.parametrize(("deck", "per_row"), [(RE_ENTRANT, 1), (TRAPEZOIDAL, 2), (TRAPEZOIDAL, 1)])
def test_a_stud_has_the_lesser_resistance(deck, per_row):
    changes = {"slab__deck": deck, "studs__zones": rows(300, per_row)}
    typed = [each.values["P_Rd_kn"] for each in both_ways(**changes)]
    for result in (member(STEEP, **changes), member(SHALLOW, **changes | ALONG)):
        assert result.values["P_Rd_kn"] == approx(min(typed))
        assert steps(result, "P_Rd,t") + steps(result, "P_Rd,l") == approx(typed)


def test_the_scope_of_transverse_ribs_binds_skew_ones():
    thick = {"studs__diameter_mm": 22} | ALONG
    assert checked(**thick).verdict != "outside_scope"
    assert member(SHALLOW, **thick).verdict == "outside_scope"


@pytest.mark.parametrize(
    ("ribs", "angle", "pitch"), [("skew", 60, 346.41), ("transverse", 82, 302.95)]
)
def test_rows_stand_in_the_troughs_along_the_member(ribs, angle, pitch):
    result = member({"ribs": ribs, "trough_angle_deg": angle}, **RIBBED)
    (zone,) = result.layout.zones
    assert (zone.spacing, len(zone.rows)) == approx((pitch, 9000 // pitch), rel=1e-4)
    assert worst(result, "stud_detailing").passed
    assert str(studs_line(result.beam)).endswith(f"at {pitch:.0f} mm")
    assert f"troughs are {pitch:.0f} mm apart" in notes(result)


def test_zones_share_one_grid_of_troughs():
    zones = rows(300, to_m=3) + rows(600, from_m=3)
    result = member(STEEP, **RIBBED | {"studs__zones": zones})
    places = [(x - 4500) / 346.41 for zone in result.layout.zones for x in zone.rows]
    assert places == approx([*range(-12, -4), *range(-4, 13, 2)], abs=1e-3)


def test_spacing_is_in_whole_pitches_only_where_there_are_troughs():
    off = RIBBED | {"studs__zones": rows(260)}
    assert not worst(member(STEEP, **off), "stud_detailing").passed
    free = member(SHALLOW, **off | ALONG)
    assert worst(free, "stud_detailing").passed
    assert free.layout.zones[0].spacing == 260
    assert "must be cut" in notes(free)
    assert "must be cut" not in notes(member(STEEP)) + notes(member(**ALONG))


def test_a_pair_must_fit_the_rib_and_the_plane_round_it_is_not_checked():
    wide = {"studs__zones": rows(300, 2), "studs__gauge_mm": 100}
    assert worst(member(**wide), "stud_detailing").passed
    assert not worst(member(STEEP, **wide), "stud_detailing").passed
    assert "k_l stands" in notes(member(STEEP))


def test_skew_sheeting_is_not_reinforcement():
    counted = {"slab__deck__reinforces": "continuous"}
    assert "not counted" not in notes(member(**counted))
    assert "ribs are skew to the beam" in notes(member(STEEP, **counted))


def test_the_relaxed_minimum_degree_needs_transverse_ribs():
    changes = RIBBED | {"options__partial_method": "linear", "spans_m": [12]}
    assert member({"trough_angle_deg": 85}, **changes).values["eta_min"] == approx(0.48)
    assert member(STEEP, **changes).values["eta_min"] == approx(0.61)


def test_p405_takes_the_way_with_the_greater_minimum():
    changes = RIBBED | {"options__min_degree": "P405", "spans_m": [14]}
    changes |= {"section__designation": "IPE 450"}
    result = member(STEEP, **changes)
    (u,) = steps(result, "u")
    assert result.values["eta_min"] == approx(u**2 * (1 - 0.802 + 0.029 * 14))
    assert member(**changes).values["eta_min"] < result.values["eta_min"]


def test_the_deck_holds_the_flange_only_where_the_plan_says():
    free = worst(checked(**ALONG), "construction_buckling").utilisation
    loose = member({"deck_restrains": False})
    assert worst(loose, "construction_buckling").utilisation == approx(free)
    assert "holds it sideways" not in notes(loose)
    assert "construction_buckling" not in {each.id for each in member(STEEP).checks}


def test_the_u_frame_takes_the_softer_slab_and_the_greatest_spacing():
    across, along = (steps(each, "k_1")[0] for each in both_ways(**TWO_SPANS))
    assert along < across
    assert steps(member(STEEP, **TWO_SPANS), "k_1") == approx([along])
    assert steps(member({"left_spacing_m": 4}, **TWO_SPANS), "k_1") == approx([across * 3 / 4])
    equal = TWO_SPANS | {"spans_m": [7, 7], "loads": [{"action": "imposed", "kn_m2": 2}]}
    assert "6.4.3" in notes(member(**equal))
    assert "ribs are skew to the beam" in remarks(member(STEEP, **equal))


@pytest.mark.parametrize(("bay", "worse"), [(9, 1), (1.5, 0)])
def test_vibration_takes_the_lower_frequency_and_the_greater_response(bay, worse):
    changes = {"vibration": {"bays_along": 1, "bays_across": 1, "bay_width_m": bay}}
    typed = [each.values["vibration"] for each in both_ways(**changes)]
    found = member(STEEP, **changes).values["vibration"]
    assert typed[worse]["response_factor"] > typed[1 - worse]["response_factor"]
    assert found == approx(typed[worse] | {"f_0_hz": typed[1]["f_0_hz"]})


def test_vibration_takes_the_greatest_spacing():
    near, far = (steps(member({"right_spacing_m": b}, **FLOOR), "δ_s")[0] for b in (3, 4.5))
    assert far == approx(near * 1.5**4)


@pytest.mark.parametrize(("distance", "edge"), [(1.0, True), (1.05, False)])
def test_only_an_edge_within_a_metre_makes_an_edge_beam(distance, edge):
    changes = {"left": {"to": "edge", "distance_m": distance}, "options__min_degree": "P405"}
    said = notes(member(**changes))
    assert ("it is an edge beam" in said, "cladding" in said) == (edge, edge)
    assert "it is an edge beam" in notes(checked(**changes))


@pytest.mark.parametrize(
    ("plan", "words"),
    [
        ({"joints_restrain": True}, "against twist before the concrete is poured"),
        ({"runs_over": True}, "that one must have no studs"),
        ({"under_continuous": True}, "it must have no studs, and its web needs checking"),
        ({"warnings": (Text("Trim the void."),)}, "Trim the void."),
    ],
)
def test_the_sheet_says_what_the_plan_takes_for_granted(plan, words):
    assert words in notes(member(plan))
    assert words not in notes(member())


def test_a_query_keeps_a_member_from_passing_but_not_from_loading_others():
    result, settled = member({"queries": ("Which grade?",)}), member()
    assert (result.verdict, settled.verdict) == ("outside_scope", "pass")
    assert "Which grade?" in notes(result)
    assert (result.reactions, result.values) == (settled.reactions, settled.values)
