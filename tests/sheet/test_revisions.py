import io
import subprocess
import sys

import pytest
from msgspec.structs import replace
from pypdf import PdfReader

from cbeam_gui.drawings.primitives import Frame, Shape
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs import Load
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.writer import fingerprint
from cbeam_gui.sheet.beam_sheet import beam_sheet
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.revision_bars import WEIGHT, mark_changes
from cbeam_gui.sheet.revisions import RevisionComparison, changes

FRAME = Frame(520, 0, lambda text, font: 0.5 * font.size * len(text))
LOADS = ("beams", 0, "loads")


def listed(earlier, project):
    return [tuple(map(str, change)) for change in changes(earlier, project)]


def barred(old, new):
    """The readings of the lines with a bar, and of those without."""
    before, after = (beam_sheet(check(each), FRAME, 700, True).strips for each in (old, new))
    mark_changes(after, before)
    marked = [
        any(isinstance(mark, Shape) and mark.width == WEIGHT for mark in strip.ground)
        for strip in after
    ]
    return [
        [strip.reading for strip, bar in zip(after, marked, strict=True) if bar is wanted]
        for wanted in (True, False)
    ]


@pytest.fixture(scope="module")
def loaded(floor):
    loads = (Load(action="superimposed", kn_m=3.0), Load(action="imposed", kn_m=10.0))
    return put(put(floor, LOADS, loads), ("beams", 0, "spans_m"), (8.0,))


def test_the_same_job_has_no_changes_and_no_bars(floor):
    assert listed(floor, put(floor, ("beams", 0, "locked"), True)) == []
    assert barred(floor.beams[0], floor.beams[0])[0] == []


def test_a_change_reaches_the_beam_that_carries_it(loaded):
    found = listed(loaded, put(loaded, (*LOADS, 1, "kn_m"), 15.0))
    assert ("B1", "Loads, no. 2: Line load", "10 kN/m", "15 kN/m") in found
    assert [beam for beam, what, *_ in found if what == "Verdict and utilisation"] == ["B1", "P1"]


def test_a_beam_listed_without_those_it_carries_gives_their_reactions(loaded):
    revised = put(loaded, (*LOADS, 1, "kn_m"), 15.0)
    found = RevisionComparison(loaded, revised, ["P1"]).of_beam(revised.beams[2])
    rows = [tuple(map(str, each)) for each in found]
    assert ("P1", "Reaction of B1 at support A: Imposed", "40 kN", "60 kN") in rows


def test_deeper_slabs_list_each_input_and_each_verdict_and_no_more(floor):
    deeper = [put(beam, ("slab", "depth_mm"), beam.slab.depth_mm + 1) for beam in floor.beams]
    found = listed(floor, replace(floor, beams=tuple(deeper)))
    assert [each[0] for each in found] == [beam.name for beam in deeper for _ in range(2)]
    assert {each[1] for each in found[1::2]} == {"Verdict and utilisation"}


def test_a_check_that_starts_or_stops_failing_is_named(office):
    strict = put(office, ("beams", 0, "options", "limits", "frequency_hz"), 12.0)
    _, verdict, check_row = listed(office, strict)
    assert verdict[2].startswith("PASS 0.") and verdict[3].endswith("(Natural frequency)")
    assert check_row[1] == "Starts to fail: Natural frequency"
    assert check_row[2].startswith("PASS 0.") and verdict[3].startswith(check_row[3])
    *_, back = listed(strict, office)
    assert back[1:] == ("No longer fails: Natural frequency", check_row[3], check_row[2])


def test_removing_a_load_does_not_change_those_after_it(loaded):
    found = listed(loaded, put(loaded, LOADS, loaded.beams[0].loads[1:]))
    assert [each for each in found if each[1].startswith("Loads")] == [
        ("B1", "Loads, no. 1", "Action: Superimposed dead; Line load: 3 kN/m", "–")
    ]


def test_beams_added_removed_and_renamed(floor):
    first, second, primary = floor.beams
    new = replace(first, name="B3", spans_m=(6.0,))
    job = replace(floor.job, revision="B")
    assert listed(
        floor, replace(floor, job=job, beams=(first, replace(second, name="S2"), new))
    ) == [
        ("", "Revision", "A", "B"),
        ("S2", "Name", "B2", "S2"),
        ("B3", "Beam", "–", "added"),
        (primary.name, "Beam", "in the job", "removed"),
    ]


def test_an_earlier_beam_that_was_invalid(office):
    found = listed(put(office, ("beams", 0, "spans_m"), (9000.0,)), office)
    assert found[-1][1:3] == ("Verdict and utilisation", "invalid input")
    assert found[-1][3].startswith("PASS 0.")


def test_a_label_bars_only_the_lines_that_print_it(loaded):
    beam = loaded.beams[0]
    marked, plain = barred(beam, put(beam, ("loads", 0, "label"), "Partitions"))
    assert any("Partitions" in each for each in marked)
    assert not any("Partitions" in each for each in plain)
    assert not any(" = " in each for each in marked if "Partitions" not in each)


def test_stronger_studs_bar_the_shank_but_not_the_concrete(office):
    (beam,) = office.beams
    marked, plain = barred(put(beam, ("studs", "fu_mpa"), 440.0), beam)
    assert "Strength f_u 450 N/mm²" in marked and "Diameter d 19 mm" in plain
    assert any("P_Rd,s = " in each for each in marked)
    assert any("P_Rd,c = " in each for each in plain)


def test_the_sheet_lists_the_changes(office):
    revised = put(office, ("beams", 0, "construction", "camber_mm"), 12.5)
    pages = PdfReader(io.BytesIO(sheet_bytes(revised, detail="summary", since=office))).pages
    words = " ".join(pages[1].extract_text().split())
    assert "Changes since revision A" in words and "Construction: Camber" in words
    assert "Compared with: Office; 2026-03-02" in words
    marks = [fingerprint(job.beams[0], job) for job in (office, revised)]
    assert "Fingerprint {} {}".format(*marks) in words


def test_the_list_needs_no_reportlab():
    code = "import sys, cbeam_gui.sheet.revisions; sys.exit('reportlab' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
