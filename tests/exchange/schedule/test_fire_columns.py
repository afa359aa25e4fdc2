"""Fire in an exported schedule."""

import pytest
from msgspec.structs import replace

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.exchange.schedule.exporting import schedule
from cbeam_gui.exchange.schedule.importing import paste_schedule
from tests.support.in_fire import boarded_bay, case, mixed_bay


def exported(*beams, floor=None):
    floors = [FloorChecker().check(floor)] if floor else []
    return schedule(beams, [check(each) for each in beams], floors=floors)


def rows(*beams, floor=None):
    header, *body = exported(*beams, floor=floor).rows
    return [dict(zip(header, row, strict=True)) for row in body]


def test_the_fire_columns_follow_the_others_and_only_where_there_is_fire():
    beam = case("boarded-bare")
    (cold,), (hot,) = rows(replace(beam, fire=None)), rows(beam)
    assert list(hot)[: len(cold)] == list(cold)
    assert dict(list(hot.items())[len(cold) :]) == {
        "fire_minutes": 60,
        "fire_verdict": "pass",
        "fire_limit_c": 630,
        "fire_profile_per_m": 188,
        "fire_box_per_m": 140,
        "fire_web_limit_c": 797,
        "fire_web_per_m": 282,
        "fire_protection": "Boards, as a box",
        "fire_properties": "λ_p = 0.2 W/mK; ρ_p = 800 kg/m³; c_p = 1700 J/kgK",
        "fire_thickness_mm": 13,
        "fire_voids": "open",
        "fire_area_m2": (2 * 0.3 + 0.15) * 7,
    }


def test_a_row_says_when_it_fails_in_fire_or_is_not_checked():
    failing, outside = rows(case("by-others", 1), case("by-others", 2))
    assert failing["fire_verdict"] == "fail"
    assert {key: value for key, value in outside.items() if "fire" in key and value} == {
        "fire_verdict": "outside_scope"
    }


def test_a_floor_has_its_whole_area_unless_a_member_is_not_checked():
    primaries, secondaries = rows(floor=boarded_bay())
    assert (primaries["fire_area_m2"], secondaries["fire_area_m2"]) == (21.6, 19.68)
    assert primaries["floor_fire_area_m2"] == secondaries["floor_fire_area_m2"] == 41.28
    primaries, secondaries, outside = rows(floor=mixed_bay())
    assert primaries["fire_protection"].startswith("P2: R180, Boards, as a box, 5 mm")
    assert primaries["fire_minutes"] is secondaries["floor_fire_area_m2"] is None
    for words in ("S1: R90", "S2, S3: R60"):
        assert words in secondaries["fire_protection"]
    assert outside["fire_verdict"] == "outside_scope"


def test_import_passes_the_columns_over_and_never_drops_the_fire():
    beam = case("by-others")
    assert rows(beam)[0]["not_carried"] == "fire"
    text = exported(beam).text()
    beams, warnings = paste_schedule(text, Project(beams=(beam,)))
    assert beams == (beam,) and not any("fire_" in str(each) for each in warnings)
    with pytest.raises(InputError, match="fire"):
        paste_schedule(text, Project(beams=(replace(beam, fire=None),)))
