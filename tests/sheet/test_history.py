"""The issued revisions on paper."""

import io
from datetime import date

from pypdf import PdfReader

from cbeam_gui.engine.inputs import Project, Revision
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.examples import examples
from cbeam_gui.project.files import open_project
from cbeam_gui.project.issuing import issued
from cbeam_gui.sheet.document import sheet_bytes
from cbeam_gui.sheet.revisions import changes
from tests.support.one_bay import one_bay


def with_issues(project, marks):
    for n, mark in enumerate(marks, 1):
        said = f"Issue {n} <b>&amp; {{x}} M_Ed"
        project = issued(project, Revision(mark=mark, date=f"2025-01-0{n}", description=said))
    return project


def pages(project, **options):
    read = PdfReader(io.BytesIO(sheet_bytes(project, detail="summary", **options)))
    return [" ".join(page.extract_text().split()) for page in read.pages]


def test_page_one_has_the_history_as_typed_and_every_page_the_latest(office):
    first, *rest = pages(with_issues(office, ["P1", "P2"]))
    assert "P1 2025-01-01 Issue 1 <b>&amp; {x} M_Ed" in first and "P2 2025-01-02 Issue 2" in first
    assert all("Revision P2 Date 2025-01-02" in page and "Issue 1" not in page for page in rest)


def test_a_long_history_is_listed_whole_once(office):
    first, *rest = pages(with_issues(office, "ABCDEFG"))
    assert "latest 6 of 7" in first and "Issue 2" in first and "Issue 1" not in first
    assert " ".join(rest).count("Issue 1") == 1


def test_a_changed_job_does_not_pass_for_its_last_issue(office):
    printed = pages(put(with_issues(office, "AB"), ("beams", 0, "spans_m"), (8.0,)))
    assert "Not issued: changed since revision B." in printed[0]
    assert all(f"Revision B (modified) Date {date.today()}" in page for page in printed)


def test_a_floor_and_each_of_its_members_start_with_the_history():
    printed = pages(with_issues(Project(floors=(one_bay(),)), "A"))
    starts = [page for page in printed if "What the site must provide" in page]
    assert len(starts) >= 3 and all("A 2025-01-01 Issue 1" in page for page in starts)


def test_a_comparison_names_the_new_mark_and_does_not_repeat_the_history(office):
    found = changes(with_issues(office, "A"), with_issues(office, "AB"))
    assert [(str(each.subject), str(each.after)) for each in found] == [
        ("Revision", "B"),
        ("Date", "2025-01-02"),
    ]


def test_six_revisions_cost_the_office_beam_no_page():
    job = open_project(next(path for path in examples() if path.stem == "01-office"))
    changed = put(with_issues(job, "ABCDEF"), ("job", "checker"), "KL")
    assert (
        len({len(PdfReader(io.BytesIO(sheet_bytes(each))).pages) for each in (job, changed)}) == 1
    )
