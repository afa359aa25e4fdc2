"""A floor's Notes tab, which also has the notes of its members."""

from floor_jobs import floor_job

from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.views.results.floor_report import FloorReport


def test_a_floor_shows_its_members_warnings_once_and_what_they_leave_out(window, user, qtbot):
    window.controller.open(Document(floor_job()))
    report = window.findChild(FloorReport)
    report.tabs.setCurrentWidget(report.notes)
    qtbot.waitUntil(lambda: "Connections" in report.notes.toPlainText())
    assert "typical limit" not in report.notes.toPlainText()
    user.type("slab", "deck", "thickness_mm", "0.5")
    user.type("slab", "depth_mm", "260")
    qtbot.waitUntil(lambda: "typical limit" in report.notes.toPlainText())
    (line,) = [e for e in report.notes.toPlainText().splitlines() if "The deck's span" in e]
    assert "S2" in line and "P1" not in line
    assert "⚠" in report.tabs.tabText(3)
