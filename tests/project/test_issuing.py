"""Issuing revisions, and knowing whether a job is still as it was issued."""

import json
from datetime import date

import pytest
from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.cli import main
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import examples
from cbeam_gui.project.issuing import as_printed, issued, proposed, unissued, with_history
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import fingerprint, project_bytes
from tests.support.one_bay import one_bay

JOB = cb.Project(beams=(cb.new_beam("B1"),))
A = cb.Revision(mark="A", date="2026-03-02", description="For tender")
B = cb.Revision(mark="B", date="2026-04-01")


@pytest.mark.parametrize(
    ("marks", "following"),
    [
        ((), "A"),
        (("A", "B"), "C"),
        (("B", "A"), "C"),
        (("Z",), "AA"),
        (("c",), "d"),
        (("P09",), "P10"),
        (("0",), "1"),
        (("Rev A",), "Rev B"),
        (("Tender",), "Tender 2"),
        (("-",), "A"),
    ],
)
def test_the_next_mark_follows_the_latest(marks, following):
    job = cb.Job(revisions=tuple(replace(A, mark=mark) for mark in marks))
    assert proposed(job) == cb.Revision(mark=following, date=date.today().isoformat())


def test_a_typed_mark_that_was_never_issued_is_proposed_and_flagged():
    assert proposed(cb.Job(revision="P1")).mark == "P1"
    draft = put(issued(JOB, A), ("job", "revision"), "C1")
    assert proposed(draft.job).mark == "C1"
    assert (as_printed(draft).revision, as_printed(draft).date) == ("C1 (not issued)", "")


@pytest.mark.parametrize(
    ("wrong", "cause"),
    [
        ({"mark": " a "}, "mark: “a” has already been issued"),
        ({"mark": " "}, "mark: needs a value"),
        ({"mark": "x" * 21}, "mark: has 21 characters"),
        ({"date": "2026-02-30"}, "date: “2026-02-30” is not a date"),
        ({"date": "20260401"}, "date: “20260401” is not a date"),
        ({"date": "2026-03-01"}, "date: is before 2026-03-02"),
        ({"description": "x" * 201}, "description: has 201 characters"),
    ],
)
def test_a_bad_revision_is_refused_when_issued_and_when_read(wrong, cause):
    first = issued(JOB, A)
    with pytest.raises(cb.InputError, match=cause):
        issued(first, replace(B, **wrong))
    tree = json.loads(project_bytes(issued(first, B)))
    tree["job"]["revisions"][1] |= wrong
    with pytest.raises(cb.InputError, match=rf"job.revisions\[1\].{next(iter(wrong))}"):
        read_project(json.dumps(tree).encode())


def test_the_hundredth_revision_is_the_last():
    history = tuple(replace(A, mark=str(n)) for n in range(99))
    full = issued(put(JOB, ("job", "revisions"), history), A)
    with pytest.raises(cb.InputError, match="at most 100"):
        issued(full, B)


@pytest.mark.parametrize("path", examples.examples(), ids=lambda path: path.stem)
def test_an_issued_job_is_still_so_when_it_is_opened_again(path):
    data = project_bytes(issued(cb.open_project(path), A))
    assert json.loads(data)["format"] == 2
    again = read_project(data)
    assert unissued(again) is None
    assert (as_printed(again).revision, as_printed(again).date) == ("A", "2026-03-02")


@pytest.mark.parametrize(
    ("path", "value", "counts"),
    [
        (("beams", 0, "spans_m"), (8.0,), True),
        (("job", "checker"), "KL", True),
        (("sizing", "comparison_on_sheet"), True, True),
        (("sizing", "objective"), "depth", False),
        (("beams", 0, "locked"), True, False),
        (("job", "paper"), "Letter", False),
        (("job", "date"), "2027-01-01", False),
    ],
)
def test_a_change_that_shows_on_the_sheets_ends_the_issue(path, value, counts):
    shown = as_printed(put(issued(JOB, A), path, value))
    assert (shown.revision, shown.date) == (("A (modified)", "") if counts else ("A", A.date))


def test_a_change_to_a_floor_ends_the_issue():
    job = issued(cb.Project(floors=(one_bay(),)), A)
    assert "changed since revision A" in str(unissued(put(job, ("floors", 0, "name"), "Roof")))


def test_issuing_leaves_a_beams_fingerprint_alone():
    assert fingerprint(JOB.beams[0], issued(JOB, A)) == fingerprint(JOB.beams[0], JOB)


def test_the_jobs_mark_follows_a_correction_or_a_removal():
    job = issued(issued(JOB, A), B).job
    first, second = job.revisions
    assert with_history(job, (first, replace(second, mark="B1"))).revision == "B1"
    assert with_history(job, (first,)) == issued(JOB, A).job
    assert with_history(job, ()) == JOB.job


def test_the_command_issues_the_next_mark_and_refuses_a_repeated_one(tmp_path, capsys):
    cb.save_project(JOB, path := str(tmp_path / "job.cbeam"))
    assert main(["issue", path, "-o", path, "--date", A.date, "--description", "For\ntender"]) == 0
    assert main(["issue", path, "-o", path, "--date", B.date]) == 0
    assert main(["issue", path, "-o", path, "--mark", "B"]) == 2
    assert "“B” has already been issued" in capsys.readouterr().err
    kept = cb.open_project(path).job.revisions
    assert [replace(each, fingerprint="") for each in kept] == [A, B]
