"""What changed in a floor: the list, the plan and the bars."""

import io

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from cbeam_gui.drawings.primitives import Frame
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Project, Rates
from cbeam_gui.engine.inputs.plan import FloorLoad
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.progress import no_progress
from cbeam_gui.project.catalogue import rolled
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.floor.floor_sheet import floor_sheet
from cbeam_gui.sheet.floor.revised_plan import revised_items
from cbeam_gui.sheet.painter import measure
from cbeam_gui.sheet.revision_bars import mark_changes
from cbeam_gui.sheet.revisions import changes
from tests.support.one_bay import given, one_bay

FRAME = Frame(520, 0, measure)
BAY = one_bay()
ON_A_COLUMN = one_bay(FloorLoad(action="imposed", kn=10.0, at_m=(9.0, 6.0)))


def listed(old, new):
    found = changes(Project(floors=old), Project(floors=new))
    return {str(c.subject): tuple(" ".join(str(e).split()) for e in c[2:]) for c in found}


def marked(old, new):
    return {f"{each.how.value} {each.name}" for each in revised_items(old, new, FRAME)}


def test_an_unchanged_floor_has_no_changes_and_a_renamed_one_has_one():
    assert listed((BAY,), (BAY,)) == {} and not marked(BAY, BAY)
    assert listed((BAY,), (replace(BAY, name="Roof"),)) == {"Name": ("Level 1", "Roof")}


def test_floors_are_added_and_removed():
    assert listed((), (BAY,)) == {"Floor": ("–", "added")}
    assert listed((BAY,), ()) == {"Floor": ("in the job", "removed")}


def test_a_load_on_a_column_changes_only_that_column():
    found = listed((BAY,), (ON_A_COLUMN,))
    assert list(found) == ["Loads, no. 3", "Reactions at B2 (kN)"]
    before, now = found["Reactions at B2 (kN)"]
    assert before.startswith("Imposed 46.3;") and now.startswith("Imposed 56.3;")
    assert marked(BAY, ON_A_COLUMN) == {"+ Load 3"}
    assert marked(ON_A_COLUMN, BAY) == {"− Load 3"}


def test_bars_stand_beside_the_load_its_column_and_the_sums():
    old, new = (
        floor_sheet(FloorChecker().check(each), Rates(), FRAME, 700, True, no_progress)
        for each in (BAY, ON_A_COLUMN)
    )
    plain = [len(strip.ground) for strip in new]
    mark_changes(new, old)
    barred = [s.reading for s, n in zip(new, plain, strict=True) if len(s.ground) > n]
    assert [each.split(" ")[0] for each in barred] == [
        "",
        "(3)",
        "Imposed",
        "Imposed",
        "B2",
        "Total",
    ]


def test_a_groups_section_changes_its_members_and_the_totals():
    heavier = BAY.groups[1].inputs | {("section",): rolled("IPE 360", "S355")}
    new = put(BAY, ("groups", 1, "inputs"), heavier)
    found = listed((BAY,), (new,))
    assert found["Group S: Section: Rolled section"] == ("IPE 330", "IPE 360")
    before, now = (float(each.split()[0]) for each in found["Total steel"])
    assert now - before == pytest.approx(24 * (57.1 - 49.1), abs=3)
    assert "Verdict and utilisation of S2; S3" in found
    assert marked(BAY, new) == {"Δ S1", "Δ S2", "Δ S3", "Δ S4"}


def test_a_members_check_that_starts_to_fail_is_named_and_supports_share_a_line():
    found = listed((BAY,), (given(BAY, 3, options__limits__frequency_hz=15.0),))
    (turned,) = (each for each in found if "fail" in each)
    assert turned == "S2: Starts to fail: Natural frequency"
    assert [each[:4] for each in found[turned]] == ["PASS", "FAIL"]
    off_centre = one_bay(FloorLoad(action="imposed", kn=10.0, at_m=(3.0, 1.0)))
    assert sum(each.startswith("Reactions") for each in listed((BAY,), (off_centre,))) == 1


def test_members_are_moved_removed_added_and_renamed():
    p1, p2, s1, s2, _, s4 = given(BAY, 2, construction__props=1).members
    moved = replace(s2, start_m=(4.0, 0.0), end_m=(4.0, 6.0))
    added = replace(s2, name="N", start_m=(7.0, 0.0), end_m=(7.0, 6.0))
    new = replace(BAY, members=(p1, p2, s1, moved, added, replace(s4, name="Edge")))
    found = listed((BAY,), (new,))
    assert found["Member N"] == ("–", "added") and found["Member S3"] == ("in the job", "removed")
    assert found["Member S2: Start"] == ("(3, 0)", "(4, 0)")
    assert found["Member Edge: Name"] == ("S4", "Edge")
    assert found["Member S1: Construction: Props"] == ("not given", "1 in each span")
    assert marked(BAY, new) == {"Δ S1", "Δ S2", "− S2", "+ N", "− S3", "Δ Edge"}


def test_an_earlier_revision_with_a_fault_is_still_compared():
    broken = Project(floors=(put(BAY, ("members", 3, "end_m"), (3.0, 4.0)),))
    data = sheet_bytes(Project(floors=(BAY,)), since=broken, detail="summary")
    said = " ".join(
        " ".join(p.extract_text() for p in PdfReader(io.BytesIO(data)).pages[:2]).split()
    )
    assert "Verdict invalid input PASS" in said and "Changes on the plan of Level 1" in said
