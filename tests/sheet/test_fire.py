"""Fire on paper. Expected figures are those of the cases, or are worked by hand."""

import pytest

from cbeam_gui.drawings.primitives import Frame
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Rates
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.sizing.quantities import floor_quantities
from cbeam_gui.sheet.beam_sheet import beam_sheet
from cbeam_gui.sheet.floor.fire_schedule import fire_strips
from cbeam_gui.sheet.floor.site import site_needs
from cbeam_gui.sheet.painter import measure
from tests.support.in_fire import boarded_bay, case, mixed_bay
from tests.support.one_bay import one_bay

FRAME = Frame(520, 0, measure)


def lines(strips):
    return [" ".join(strip.reading.split()) for strip in strips if strip.reading]


def sheet(beam, full=False):
    found = beam_sheet(check(beam), FRAME, 700, full)
    return " ".join(lines(found.first_page)), " ".join(lines(found.strips))


def schedule(floor):
    result = FloorChecker().check(floor)
    strips = fire_strips(result, floor_quantities(result, Rates()), Frame(1200, 0, measure))
    return result, lines(strips)


def test_the_specification_is_rounded_to_the_safe_side():
    first, whole = sheet(case("boarded-bare"))
    assert "R60: Boards, as a box" in first and "with a thickness of 13 mm" in first
    for expected in (
        "Specification for fire protection",
        "Limiting temperature 630 °C",
        "profile 188 /m; box 140 /m",
        "797 °C; 282 /m",
        f"Area to be coated {(2 * 0.3 + 0.15) * 7:.1f} m²",
    ):
        assert expected in whole


def test_protection_by_others_is_specified_to_the_critical_temperature():
    first, whole = sheet(case("by-others"), full=True)
    assert "By others (Intumescent coating), to a limiting temperature of 671 °C" in first
    assert "762 °C; 260 /m" in whole and "Not to be ordered" not in whole
    for title in ("Heating in fire", "Resistance in fire", "Cross-section in fire"):
        assert title in whole


def test_a_specification_that_fails_says_so():
    first, whole = sheet(case("by-others", 1))
    assert "rely on" not in first
    assert "Not to be ordered" in whole and "Limiting temperature 700 °C" in whole


def test_the_factors_include_that_for_open_voids():
    """An IPE 360 has a box factor of (2 × 360 + 170) / 7273 mm², which is 122.4 /m."""
    _, whole = sheet(case("open-voids", 2))
    assert "box 184 /m" in whole and "May stay open" in whole and "= 1.5 †" in whole


@pytest.mark.parametrize("beam", [("boarded-bare", 1), ("by-others", 2)])
def test_there_is_no_specification_without_protection_or_outside_the_scope(beam):
    assert "Specification for" not in sheet(case(*beam))[1]


def test_a_group_has_the_worst_of_its_members_and_the_floor_its_whole_area():
    result, rows = schedule(put(boarded_bay(), ("loads", 1, "kn_m2"), 15.0))
    figures = [each.values["fire"] for each in result.results[2:]]
    limits, depths = ({each[key] for each in figures} for key in ("theta_cr_c", "thickness_mm"))
    assert len(limits) > 1 and len(depths) > 1
    assert rows[2].startswith(f"S 4 IPE 330 R60 {int(min(limits))} ")
    secondaries, primaries = 4 * 6 * (2 * 0.33 + 0.16), 2 * 9 * (2 * 0.5 + 0.2)
    assert rows[2].endswith(f"as a box {max(depths):g} – {secondaries:.1f} PASS")
    assert rows[3] == f"Total {secondaries + primaries:.1f}"


def test_members_that_are_treated_differently_have_their_own_rows():
    result, rows = schedule(mixed_bay())
    assert [row.split(" IPE")[0] for row in rows[1:5]] == ["P2 1", "S1 1", "S2; S3 2", "S4 1"]
    assert rows[1].endswith("FAIL") and " R90 " in rows[2] and "R60" not in rows[4]
    assert any("P2; S1 to S3: Boards, as a box; λ_p = 0.2 W/mK" in row for row in rows)
    assert any("total leaves out" in row for row in rows)
    assert rows[-1].endswith("No fire period is given for: P1.")
    needs = {str(need): members for need, members in site_needs(result).items()}
    fire = {members[0]: need for need, members in needs.items() if need.startswith("Fire")}
    assert list(fire) == [1, 2, 3] and "better than" in fire[1] and "R90: Boards" in fire[2]


def test_a_floor_without_fire_has_no_fire_schedule():
    assert schedule(one_bay())[1] == []
