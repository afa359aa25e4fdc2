"""A floor on paper."""

import io
import re

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

import cbeam_gui as cb
from cbeam_gui.drawings.primitives import Frame
from cbeam_gui.engine.floor.checker import FloorChecker
from cbeam_gui.engine.inputs import Rates
from cbeam_gui.engine.inputs.plan import FloorLoad
from cbeam_gui.engine.inputs.shared import PRESENT
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.sizing.quantities import floor_quantities
from cbeam_gui.engine.working.progress import no_progress
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.floor.fingerprints import MemberFingerprints, floor_fingerprint
from cbeam_gui.sheet.floor.floor_sheet import floor_sheet, governing_members
from cbeam_gui.sheet.floor.member_sheet import member_sheet
from cbeam_gui.sheet.floor.site import site_needs
from cbeam_gui.sheet.painter import measure
from tests.support.one_bay import given, one_bay

FRAME = Frame(520, 0, measure)
P1, P2, S1, S2, S3, S4 = range(6)


def check(floor):
    return FloorChecker().check(floor)


def lines(strips):
    return [" ".join(strip.reading.split()) for strip in strips if strip.reading]


def floor_lines(floor):
    return lines(floor_sheet(check(floor), Rates(), FRAME, 700, True, no_progress))


def member_lines(floor, index):
    return lines(member_sheet(check(floor), index, FRAME, 700, False).strips)


def printed(project, **options):
    return PdfReader(io.BytesIO(sheet_bytes(project, detail="summary", **options)))


def subjects(pdf):
    found = (re.search(r"(\w+) · Level 1", page.extract_text()) for page in pdf.pages)
    return list(dict.fromkeys(each[1] for each in found if each))


@pytest.fixture(scope="module")
def job(office):
    return replace(office, floors=(one_bay(),))


def test_quantities_follow_from_the_tables_of_sections():
    """IPE 500 weighs 90.7 kg/m and IPE 330 49.1; a stud stands in each 150 mm."""
    rates = Rates(rolled_carbon=2.0, stud_carbon=0.0)
    found = floor_quantities(check(one_bay()), rates)
    steel = 18 * 90.7 + 24 * 49.1
    assert [(each.name, each.members) for each in found.groups] == [
        ("P", (P1, P2)),
        ("S", (S1, S2, S3, S4)),
    ]
    assert found.total.steel_kg == pytest.approx(steel, rel=2e-3)
    assert found.total.studs == 42 / 0.15
    assert found.per_m2.carbon_kg == pytest.approx(2 * steel / 61.75, rel=2e-3)


def test_the_sheet_has_the_loads_reactions_and_totals_of_the_bay():
    said = floor_lines(one_bay())
    assert said[1].startswith("PASS Every member passes.")
    assert "(1) – Superimposed dead The whole slab 1 kN/m² 61.75 m² 61.75" in said
    quarter = next(each for each in said if each.startswith("B2 (9, 6)")).split()
    assert quarter[7:9] == ["15.4", "46.3"]  # 1 and 3 kN/m² on a quarter of the slab
    assert "Superimposed dead 61.75 0 61.75 0" in said
    assert any(each.startswith("S 4 IPE 330 S355 6 40 studs") and " S2 " in each for each in said)
    assert any(re.fullmatch(r"Per m² of 61.8 m² 0.68 45.5 4.53 \S+", each) for each in said)


def test_the_contents_and_bookmarks_lead_to_each_sheet_and_the_job_opens_whole(job, tmp_path):
    cb.write_sheet(job, tmp_path / "a.pdf", detail="summary")
    pdf = PdfReader(tmp_path / "a.pdf")
    assert cb.open_project(tmp_path / "a.pdf") == job
    assert subjects(pdf) == ["P1", "S2"]
    contents = pdf.pages[0].extract_text()
    for row, mark in (("Schedule by group", "Governs"), (r"\nS2\s+S\s.*?PASS", "S2 · Level 1")):
        number = int(re.search(row + r"\s+(\d+)", contents, re.S)[1])
        assert mark in pdf.pages[number - 1].extract_text()
    tops = [each.title for each in pdf.outline if not isinstance(each, list)]
    under = [each.title for each in pdf.outline[-1] if not isinstance(each, list)]
    assert tops == ["Contents", "B1", "Level 1"] and under[-2:] == ["P1", "S2"]


def test_members_and_floors_are_chosen_by_name(job):
    alone = printed(job, beams=["S4"])
    assert subjects(alone) == ["S4"] and "Contents" not in alone.pages[0].extract_text()
    every = printed(job, beams=["Level 1"], all_members=True)
    assert subjects(every) == ["P1", "P2", "S1", "S2", "S3", "S4"]
    assert "Single beams" not in every.pages[0].extract_text()
    with pytest.raises(cb.InputError, match="no beam or floor called “S9”"):
        printed(job, beams=["S9"])


def test_a_floor_with_a_fault_is_refused_and_the_rest_still_prints(job):
    broken = put(job, ("floors", 0, "members", S2, "end_m"), (3.0, 4.0))
    for beams in (None, ["S1"]):
        with pytest.raises(cb.InputError, match=r"floors\[0\].*nothing"):
            printed(broken, beams=beams)
    assert printed(broken, beams=["B1"]).pages


def test_progress_counts_sheets_and_can_cancel(job):
    steps = []

    def stop_after_the_floor(done, total):
        steps.append((done, total))
        if done == 2:
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        printed(job, progress=stop_after_the_floor)
    assert steps[-1] == (2, 4) and steps == sorted(steps)


def test_a_failing_member_governs_and_one_outside_the_scope_is_printed_too():
    heavy = FloorLoad(action="imposed", kn=400.0, at_m=(9.0, 3.0))
    floor = put(one_bay(heavy), ("members", S1, "queries"), ("Is it there?",))
    found = check(floor)
    assert governing_members(found, floor_quantities(found, Rates())) == [P1, S4, S1]
    said = floor_lines(floor)
    assert "Members that fail: 1 of 6. Members that are not verified: 1 of 6." in said[1]
    assert any(re.match(r"S4 1 S4 .* FAIL", each) for each in said)
    assert sum("Is it there?" in each for each in said) == 1


def test_identical_members_of_no_group_share_a_sheet():
    floor = one_bay()
    members = tuple(replace(each, group=None) for each in floor.members)
    floor = replace(floor, members=members, groups=(), inputs=floor.inputs | floor.groups[0].inputs)
    found = check(floor)
    chosen = governing_members(found, floor_quantities(found, Rates()))
    assert S2 in chosen and S3 not in chosen and S1 in chosen
    assert member_lines(floor, S2)[0].endswith("is identical to S3.")


def test_a_floor_that_fails_only_its_deck_span_says_so():
    floor = replace(one_bay(), deck_span_limit_m=2.9)
    assert floor_lines(floor)[1].startswith("FAIL The floor fails its check: Deck span.")
    assert member_lines(floor, S2)[0].startswith("Floor Level 1: FAIL.")
    assert "loads are in doubt (Deck span)" in member_lines(floor, S2)[0]
    assert "in doubt" not in member_lines(one_bay(), S2)[0]


def test_a_members_sheet_says_where_each_load_and_width_came_from():
    safe = FloorLoad(action="imposed", label="Safe", kn=30.0, at_m=(4.0, 2.0))
    said = member_lines(one_bay(safe), S2)
    assert "A 0 member P1, 3.000 m from its start (3, 0) 6" in said
    assert any(re.fullmatch(r"Right side \S+ member S3 3 half 1.5 3", each) for each in said)
    assert "(2) Offices Imposed 3 kN/m² 0 6 9 9 54" in said
    assert "(3) Safe Imposed 30 kN 2 – – – 20" in said  # two thirds, by the lever rule


def test_a_primarys_sheet_names_its_links_restraints_and_the_givers_of_its_inputs():
    floor = given(one_bay(), P1, construction__restraints_m=(1.0,), construction__props=1)
    said = member_lines(floor, P1)
    assert {"1 an input of the member", "3 the joint with S2", "2.25 18 20.25 9 0.25"} <= set(said)
    assert any(re.fullmatch(r"6 S3 A .* 9 27", each) for each in said)  # half of 18 m²
    assert {"Overall depth h_slab 130 mm floor", "Rolled section IPE 500 group"} <= set(said)
    assert {"Props 1 in each span member", "Camber δ_camber 0 mm"} <= set(said)


def test_the_site_is_told_what_each_member_needs():
    plates = cb.Plates(
        depth_mm=900, web_mm=6, top_width_mm=250, top_thickness_mm=15,
        bottom_width_mm=250, bottom_thickness_mm=15,
    )  # fmt: skip
    floor = given(one_bay(), S3, construction__props=1, construction__restraints_m=(2.0,))
    slender = floor.groups[0].inputs | {("section",): cb.Section(grade="S355", plates=plates)}
    needs = site_needs(check(put(floor, ("groups", 0, "inputs"), slender)))

    def who(words):
        return [members for text, members in needs.items() if words in str(text)]

    assert who("Props") == who("at 2 m") == [[S3]]
    assert who("Joints") == who("A web stiffener") == [[P1, P2]]


def changed_fingerprints(before, after):
    old, new = MemberFingerprints(check(before)), MemberFingerprints(check(after))
    assert floor_fingerprint(before, Rates()) != floor_fingerprint(after, Rates())
    return {n for n in range(6) if old(n) != new(n)}


def test_a_fingerprint_follows_the_load_down_and_vibration_and_the_pour_up():
    floor = one_bay()
    point = FloorLoad(action="imposed", kn=5.0, at_m=(3.0, 3.0))
    assert changed_fingerprints(floor, one_bay(point)) == {S2, P1, P2}
    assert changed_fingerprints(floor, given(floor, P1, construction__props=1)) == {P1}
    walked = replace(floor, inputs=floor.inputs | {("vibration",): PRESENT})
    assert changed_fingerprints(walked, given(walked, P1, construction__props=1)) == {P1, S2, S3}
    level = replace(floor, inputs=floor.inputs | {("construction", "pour"): "to_level"})
    assert changed_fingerprints(level, given(level, P1, construction__props=1)) >= {P1, P2, S2, S3}
