"""Advice on a failed degree of connection names exactly the changes that make the beam pass."""

import pytest
from beams import RE_ENTRANT, TRAPEZOIDAL, checked, rows, worst

LOW = {"slab__mesh": "below_heads"}
PHRASES = {
    "pairs": "studs in pairs",
    "pairs, low mesh": "with the mesh below their heads",
    "low mesh": "the mesh below the stud heads",
    "P405": "P405",
    "elastic": "elastic resistance",
    "no studs": "no studs",
}


def floor(span, imposed, section="IPE 400", deck=TRAPEZOIDAL, zones=None, **changes):
    return {
        "spans_m": [span],
        "section__designation": section,
        "slab__deck": deck,
        "studs__zones": zones or rows(300),
        "loads": [{"action": "imposed", "kn_m2": imposed}],
        **changes,
    }


def applied(beam):
    """The beam with each remedy in it."""
    pairs = beam | {"studs__zones": [zone | {"per_row": 2} for zone in beam["studs__zones"]]}
    return {
        "pairs": pairs,
        "pairs, low mesh": pairs | LOW,
        "low mesh": beam | LOW,
        "P405": beam | {"options__min_degree": "P405"},
        "elastic": beam | {"options__resistance": "elastic"},
        "no studs": beam | {"studs__zones": []},
    }


def named(beam):
    check = worst(checked(**beam), "degree_of_connection")
    assert not check.passed
    found = {name for name, phrase in PHRASES.items() if phrase in str(check.advice)}
    return found - {"pairs"} if "pairs, low mesh" in found else found


def passing(beam):
    """Low mesh is not named with pairs where either of the two is enough."""
    found = {name for name, each in applied(beam).items() if checked(**each).verdict == "pass"}
    return found - {"pairs, low mesh"} if found & {"pairs", "low mesh"} else found


@pytest.mark.parametrize(
    ("beam", "remedy"),
    [
        (floor(9, 6.5, deck=RE_ENTRANT), "pairs"),
        (floor(9, 6.5), "pairs, low mesh"),
        (floor(9, 6.5, zones=rows(300, 2)), "low mesh"),
        (floor(9, 6), "P405"),
        (floor(9, 3), "elastic"),
        (floor(7, 1, zones=rows(600)), "no studs"),
    ],
)
def test_each_remedy_is_named_when_it_makes_the_whole_beam_pass(beam, remedy):
    assert remedy in named(beam)
    assert named(beam) == passing(beam)


def test_nothing_is_offered_to_a_beam_that_would_fail_anyway():
    beam = floor(9, 25)
    assert named(beam) == passing(beam) == set()
    assert "whole beam" not in str(worst(checked(**beam), "degree_of_connection").advice)


def test_pairs_are_not_offered_on_a_flange_too_narrow_for_them():
    beam = floor(9, 2, "UB 356x127x39", RE_ENTRANT, rows(450))
    assert not worst(checked(**applied(beam)["pairs"]), "stud_detailing").passed
    assert named(beam) == passing(beam) and "pairs" not in named(beam)


@pytest.mark.parametrize("deck", [RE_ENTRANT, TRAPEZOIDAL])
@pytest.mark.parametrize("left_over", [{}, {"studs__gauge_mm": 170, "options__k_mod": 0.5}])
def test_pairs_are_tried_and_named_at_four_diameters_whatever_is_left_in_the_form(deck, left_over):
    check = worst(checked(**floor(9, 6.5, deck=deck), **left_over), "degree_of_connection")
    assert "studs in pairs, 76 mm apart" in str(check.advice)


def test_pairs_keep_the_gauge_of_a_zone_that_has_them():
    zones = rows(300, 2, to_m=0.6) + rows(300, from_m=0.6)
    beam = floor(9, 6.5, deck=RE_ENTRANT, zones=zones, studs__gauge_mm=90)
    assert "in pairs, 90 mm apart" in str(worst(checked(**beam), "degree_of_connection").advice)


def test_studs_that_break_a_detailing_rule_are_said_to_be_needless_only_if_they_are():
    def advice(span):
        result = checked(spans_m=[span], studs__height_mm=80)
        return str(worst(result, "stud_detailing").advice)

    assert checked(spans_m=[6], studs__zones=[]).verdict == "pass" and "no studs" in advice(6)
    assert checked(spans_m=[11], studs__zones=[]).verdict == "fail" and "no studs" not in advice(11)
