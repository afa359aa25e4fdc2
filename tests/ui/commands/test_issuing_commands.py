"""Issuing a revision in the window, and correcting the history."""

from PySide6.QtTest import QTest

from cbeam_gui.ui.dialogs.issue_revision import IssueRevisionDialog
from cbeam_gui.ui.dialogs.job_details import JobDetailsDialog


def issue(user, monkeypatch, fill):
    def run(dialog):
        fill(dialog)
        return dialog.buttons.buttons()[0].isEnabled()

    monkeypatch.setattr(IssueRevisionDialog, "exec", run)
    user.run("issue")


def retype(editor, text):
    editor.selectAll()
    QTest.keyClicks(editor, text)


def test_an_issue_is_one_undo_step_and_its_errors_name_the_field(window, user, monkeypatch):
    issue(user, monkeypatch, lambda dialog: retype(dialog.editors["description"], "For tender"))
    first = window.document.project
    assert [(each.mark, each.description) for each in first.job.revisions] == [("A", "For tender")]

    def fill(dialog):
        day = dialog.editors["date"].text()
        retype(dialog.editors["mark"], "A")
        retype(dialog.editors["date"], "3/4/26")
        said = dialog.complaint.said()
        assert "Mark: “A” has already" in said and "Date: “3/4/26” is not a date" in said
        assert not dialog.buttons.buttons()[0].isEnabled()
        retype(dialog.editors["mark"], "C1")
        retype(dialog.editors["date"], day)

    issue(user, monkeypatch, fill)
    assert window.document.project.job.revision == "C1"
    user.run("undo")
    assert window.document.project == first


def test_the_history_is_corrected_in_the_job_details(window, user, monkeypatch):
    for _ in "ABC":
        issue(user, monkeypatch, lambda dialog: None)

    def correct(dialog):
        history, ok = dialog.history, dialog.buttons.buttons()[0]
        history.remove.click()
        history.table.item(1, 0).setText("A")
        assert not ok.isEnabled() and "Mark, no. 2" in dialog.complaint.said()
        history.table.item(1, 0).setText("B1")
        assert dialog.editors["revision"].text() == "B1"
        return ok.isEnabled()

    monkeypatch.setattr(JobDetailsDialog, "exec", correct)
    user.run("details")
    assert [each.mark for each in window.document.project.job.revisions] == ["A", "B1"]
