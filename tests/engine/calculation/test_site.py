"""What the site must provide: each need appears with its cause, and not without it."""

import pytest

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.report import beam_json
from cbeam_gui.engine.calculation.site import other_notes, site_needs
from cbeam_gui.engine.working.lines import NoteKind
from tests.support.beams import BARS, BOARD, TRAPEZOIDAL, checked, plates, random_beam, rows

FLAT = {"sides": 2, "width_mm": 80, "thickness_mm": 10, "anchorage_mm": 200}
DUCT = {"shape": "rectangular", "at_m": 3.0, "depth_mm": 200, "length_mm": 400}
TWO_SPANS = {"spans_m": [9.0, 9.0], "slab__support_bars": BARS}
PAIRS = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300, 2)}


def said(**changes):
    return " ".join(map(str, site_needs(checked(**changes))))


@pytest.mark.parametrize(
    ("words", "changes"),
    [
        ("camber of 25 mm", {"construction__camber_mm": 25}),
        ("Props at 3; 6 m", {"construction__props": 2}),
        ("Props all along", {"construction__props": "full"}),
        ("at every prop", {"construction__props": 1, "construction__props_restrain": True}),
        ("sideways movement at 2; 4.5 m", {"construction__restraints_m": [4.5, 2]}),
        ("kept for good", {"studs__zones": []}),
        ("A web stiffener", {"section": plates(700, 7, (250, 16))}),
        ("150 mm long at 9 m", {"bearings": [{"support": 2, "length_mm": 150}]}),
        ("Both flanges held", {"bearings": [{"support": 1, "length_mm": 150}]}),
        ("80 × 10 mm in S355, on both sides", {"openings": [DUCT | {"stiffener": FLAT}]}),
        ("5 mm throat", {"openings": [DUCT | {"stiffener": FLAT}]}),
        ("in the cells at", {"cells": [{"diameter_mm": 250, "spacing_mm": 400, "filled": [1]}]}),
        ("U-bars of at least 10 mm", {"left": {"to": "edge", "distance_m": 0.25}}),
        ("mesh at least", PAIRS | {"slab__mesh": "below_heads"}),
        ("393 mm²/m below the stud heads", {"slab__deck": None, "slab__mesh": "below_heads"}),
        ("top of the bottom bars", {"slab__deck": None}),
        ("Support B: 1131 mm²/m of 12 mm bars", TWO_SPANS),
        ("bottom flange held", TWO_SPANS),
        ("for good, at 7.5 m", TWO_SPANS | {"construction__braces_m": [7.5]}),
        ("Support A held down", TWO_SPANS | {"spans_m": [3.0, 9.0]}),
        ("with no joint", {"slab__deck__reinforces": "continuous"}),
        ("from the end of each sheet", {"slab__deck__reinforces": "anchored"}),
        ("across the beam, or is anchored", {"slab__deck__ribs": "parallel"}),
        ("No props under the deck", {"code": "UK", "options__min_degree": "P405"} | PAIRS),
        ("No props under the deck", {"options__resistance": "elastic"}),
        ("staggered", {"slab__deck__reinforces": "anchored"}),
        ("directly over the web", {"section": plates(400, 10, (150, 7), (150, 14))}),
        ("middle of the concrete flange", TWO_SPANS | {"spans_m": [6.0, 9.0]}),
        ("rows in each bay: 1", {"slab__deck__props": 1}),
        ("over 3 bays", {"slab__deck__sheet_spans": 3}),
        ("R60: Boards, as a box, with a thick", {"fire": {"minutes": 60, "protection": BOARD}}),
        (
            "R60: By others, to a lim",
            {"fire": {"minutes": 60, "protection": {"kind": "by_others"}}},
        ),
        ("Filling in the voids", {"fire": {"minutes": 30, "voids": "filled"}}),
    ],
)
def test_a_need_comes_only_with_its_cause(words, changes):
    assert words in said(**changes) and words not in said()


@pytest.mark.parametrize(
    ("words", "changes"),
    [
        ("Deck fixed to the top flange", {"slab__deck__ribs": "parallel"}),
        ("against twist at every support", {"construction__props": "full"}),
        ("No props under the beam", {"construction__props": 1}),
        ("No props under the beam", {"studs__zones": []}),
        ("constant thickness", {"construction__pour": "to_level"}),
        ("Transverse bars in the slab: 393 mm²/m", {"studs__zones": []}),
    ],
)
def test_a_usual_need_goes_when_nothing_relies_on_it(words, changes):
    assert words in said() and words not in said(**changes)


def test_the_json_has_the_list_and_keeps_every_note():
    result = checked(construction__props=1)
    found, rigid = beam_json(result), "The props are rigid"
    assert any("Props at 4.5 m" in each for each in found["site"])
    assert any(rigid in each for each in found["notes"])
    assert rigid not in str(other_notes(result, NoteKind.ASSUMPTION))


def test_every_seeded_beam_has_a_list_that_says_nothing_twice():
    for seed in range(40):
        listed = list(map(str, site_needs(check(random_beam(seed)))))
        assert listed and len(set(listed)) == len(listed) and "None" not in "".join(listed)
