"""The scope of fire, its inputs, the class and the section factors."""

import math

import pytest
from beams import (
    BARS,
    BOARD,
    RE_ENTRANT,
    SPRAY,
    TRAPEZOIDAL,
    beam,
    checked,
    greatest_by_id,
    notes,
    plates,
    rows,
    worst,
)
from msgspec.structs import replace
from pytest import approx

from cbeam_gui import InputError, Verdict
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.edits import set_input
from cbeam_gui.engine.inputs import Fire, Protection
from cbeam_gui.engine.stages.fire.exposure import FireExposure
from cbeam_gui.engine.working.lines import NoteKind

OTHERS = {"kind": "by_others"}
COATED = {"minutes": 60, "protection": OTHERS}
RIBBED = {"slab__deck": TRAPEZOIDAL, "studs__zones": rows(300)}
BARE = {"studs__zones": []}
GIRDER = plates(500, 10, (200, 20), (250, 25))  # 14 800 mm²


def exposure(fire=COATED, **changes):
    return checked(fire=fire, **changes).stages[FireExposure]


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"code": "SIA"}, "under SIA"),
        ({"spans_m": [8, 8], "slab__support_bars": BARS}, "simple span"),
        ({"cantilever_right_m": 1, "slab__support_bars": BARS}, "cantilever"),
        ({"openings": [{"shape": "circular", "at_m": 3, "depth_mm": 150}]}, "openings"),
        ({"studs__connector": {"resistance_kn": 40, "ductile": True}}, "connector"),
        ({"studs__height_mm": 75}, "at least 76 mm"),
        (BARE | {"slab__deck": None}, "transverse deck"),
        (BARE | {"slab__deck__ribs": "parallel"}, "transverse deck"),
        (BARE | {"section": plates(500, 10, (250, 12))}, "Class 4 in fire"),
        (BARE | {"section": plates(800, 8, (200, 20))}, "Class 4 in fire"),
        (BARE | {"slab__deck": TRAPEZOIDAL}, "Fill the voids"),
        (RIBBED | {"fire__minutes": 120}, "Fill the voids"),
    ],
)
def test_outside_the_scope_the_cold_checks_are_still_made(changes, cause):
    found = checked(fire=COATED, **changes)
    cold = checked(**{key: value for key, value in changes.items() if "fire" not in key})
    (why,) = (str(note.text) for note in found.notes if note.kind is NoteKind.OUTSIDE_SCOPE)
    assert cause in why and "fire" in why.lower()
    assert found.verdict is Verdict.OUTSIDE_SCOPE is not cold.verdict
    assert found.values == cold.values and greatest_by_id(found) == greatest_by_id(cold)


@pytest.mark.parametrize(
    "changes",
    [
        {"studs__height_mm": 76},
        BARE | {"studs__height_mm": 60},
        BARE | {"slab__deck": TRAPEZOIDAL, "fire__voids": "filled"},
        BARE | {"slab__deck": TRAPEZOIDAL, "fire__protection": None},
        RIBBED | {"fire__minutes": 90},
        RIBBED | {"fire__minutes": 240, "fire__protection": None},
        RIBBED | {"fire__minutes": 120, "slab__deck__ribs": "parallel"},
        {"fire__minutes": 120, "slab__deck__trough_bottom_mm": 120},
    ],
)
def test_just_inside_the_scope(changes):
    assert "fire" in checked(fire=COATED, **changes).values


def test_fire_is_listed_as_not_checked_until_it_is_and_then_the_slab_and_connections_are():
    def listed(found):
        unchecked = (str(note.text) for note in found.notes if note.kind is NoteKind.NOT_CHECKED)
        return [each for each in unchecked if "fire" in each.lower()]

    assert listed(checked()) == ["Fire"]
    slab, connections = listed(checked(fire=COATED))
    assert "insulation, integrity and strength" in slab and "connections" in connections


@pytest.mark.parametrize(
    ("protection", "key"),
    [
        (BOARD | {"limit_c": 500}, "limit_c"),
        (OTHERS | {"thickness_mm": 10}, "thickness_mm"),
        (OTHERS | {"density_kg_m3": 500}, "density_kg_m3"),
        (SPRAY | {"conductivity_w_mk": None}, "conductivity_w_mk"),
        (SPRAY | {"specific_heat_j_kgk": None}, "specific_heat_j_kgk"),
        (SPRAY | {"thickness_mm": 4.9}, "thickness_mm"),
        (OTHERS | {"limit_c": 751}, "limit_c"),
    ],
)
def test_a_protection_takes_its_own_kinds_keys_and_no_others(protection, key):
    with pytest.raises(InputError, match=f"fire.protection.{key}"):
        checked(fire={"minutes": 60, "protection": protection})


def test_a_change_of_kind_drops_the_other_kinds_values():
    path, boarded = ("fire", "protection", "kind"), beam(fire=COATED | {"protection": BOARD})
    assert set_input(boarded, path, "contour", None).fire.protection.density_kg_m3 == 800
    coated = set_input(boarded, path, "by_others", None)
    assert coated.fire.protection == Protection(kind="by_others")
    assert check(coated).verdict is Verdict.PASS


@pytest.mark.parametrize(
    ("width", "wanted"), [(134, 1), (135, 2), (148, 2), (149, 3), (203, 3), (204, 4)]
)
def test_the_flange_is_classified_with_less_epsilon(width, wanted):
    """ε_fi is 0.6916, so the limits on (b − 10)/20 are 6.22, 6.92 and 9.68."""
    found = exposure(section=plates(400, 10, (width, 10)))
    assert (found.section_class, found.buckled) == (wanted, ("top",) * (wanted == 4))


@pytest.mark.parametrize(("h_w", "wanted"), [(497, 1), (499, 2), (575, 3), (857, 3), (859, 4)])
def test_the_web_is_classified_with_less_epsilon(h_w, wanted):
    """72, 83 and 124 ε_fi are 49.8, 57.4 and 85.8."""
    found = exposure(section=plates(h_w + 40, 10, (200, 20)))
    assert (found.section_class, found.buckled) == (wanted, ("web",) * (wanted == 4))


@pytest.mark.parametrize(
    ("deck", "voids", "exposed"),
    [
        (None, "open", False),
        (RE_ENTRANT | {"trough_bottom_mm": 127.5}, "open", False),
        (RE_ENTRANT | {"trough_bottom_mm": 127}, "open", True),
        (RE_ENTRANT | {"trough_bottom_mm": 127}, "filled", False),
        (TRAPEZOIDAL | {"ribs": "parallel", "trough_bottom_mm": 170}, "open", False),
        (TRAPEZOIDAL | {"ribs": "parallel", "trough_bottom_mm": 169}, "open", True),
    ],
)
def test_the_section_factors_of_a_composite_beam(deck, voids, exposed):
    found = exposure(COATED | {"voids": voids}, section=GIRDER, slab__deck=deck)
    assert found.exposed == exposed and found.k_void == 1
    assert (found.profile, found.box) == approx((1680 / 14800, 1250 / 14800))
    assert found.plates == approx((0.088, 0.2, 0.11 if exposed else 0.06))
    assert found.k_sh == approx(0.9 * (170 + math.hypot(455, 25)) / 840)


@pytest.mark.parametrize(("deck", "top"), [(RE_ENTRANT, 0), (TRAPEZOIDAL, 200)])
def test_a_bare_beam_heats_as_a_whole_and_by_its_top_if_that_is_exposed(deck, top):
    found = exposure({"minutes": 30}, section=GIRDER, slab__deck=deck, **BARE)
    assert found.plates == approx([(1680 + top) / 14800] * 3)
    assert (found.box, found.web) == approx(((1250 + top) / 14800, 0.2))
    assert found.k_sh == approx(0.9 * (1250 + top) / (1680 + top))


@pytest.mark.parametrize(
    ("code", "protection", "minutes", "k_void"),
    [
        ("EN", None, 60, 1),
        ("EN", SPRAY, 90, 1),
        ("UK", SPRAY, 60, 1.3),
        ("UK", SPRAY, 90, 1.5),
        ("EN", BOARD, 15, 1.3),
        ("EN", OTHERS, 90, 1.5),
    ],
)
def test_open_voids_raise_the_section_factors(code, protection, minutes, k_void):
    found = exposure({"minutes": minutes, "protection": protection}, code=code, **RIBBED)
    factors = [found.box] * 3 if protection is BOARD else found.plates
    assert found.k_void == k_void
    assert found.protected == approx([k_void * each for each in factors])


def test_the_sheet_says_what_the_site_must_provide():
    found = checked(fire={"minutes": 60, "voids": "filled", "protection": BOARD}, **RIBBED)
    assert "are filled" in notes(found) and "fire assessment" in notes(found)
    assert worst(found, "fire_bending").passed


def test_a_period_may_be_written_with_a_decimal_point():
    found = check(replace(beam(), fire=Fire(minutes=30.0)))
    assert type(found.stages[FireExposure].fire.minutes) is int
    assert (
        found.values
        == checked(fire={"minutes": 30.0}).values
        == checked(fire={"minutes": 30}).values
    )
