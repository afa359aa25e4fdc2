"""Printing, exporting and comparing a job with a floor."""

import io

import pytest
from pypdf import PdfReader
from PySide6.QtWidgets import QApplication

from cbeam_gui.engine.inputs import Project
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.working.text import Text
from cbeam_gui.project import files
from cbeam_gui.ui.dialogs.changes import ChangesDialog
from cbeam_gui.ui.dialogs.sheet_preview import SheetPreviewDialog
from cbeam_gui.ui.model.document import Document
from tests.support.one_bay import one_bay

JOB = Project(floors=(one_bay(),))


@pytest.fixture(autouse=True)
def floor_in_view(window):
    window.controller.open(Document(JOB))
    window.document.wait()
    window.settings.detail = "summary"


def text_of(data):
    return "".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)


def change(window, path, value):
    window.controller.change_floor(Text("Floor"), lambda floor: put(floor, path, value))


def test_the_preview_starts_at_the_picked_member_and_widens_to_every_one(window, user, monkeypatch):
    seen = []

    def use(preview):
        seen.append(text_of(preview.data))
        assert not preview.members.isEnabled()
        user.pick(preview.scope, preview.scope.values[0])
        seen.append(text_of(preview.data))
        user.pick(preview.members, True)
        seen.append(text_of(preview.data))

    monkeypatch.setattr(SheetPreviewDialog, "exec", use)
    window.controller.pick_members([5])
    user.run("preview")
    assert ["S4 · Level 1" in each for each in seen] == [True, False, True]
    assert ["Loading plan" in each for each in seen] == [False, True, True]


def test_a_fault_stops_the_sheets_and_the_schedule_with_its_cause(window, dialogs, tmp_path):
    change(window, ("members", 3, "end_m"), (3.0, 4.0))
    dialogs.answers.append(tmp_path / "a.pdf")
    window.commands.sheets.export_job()
    window.commands.schedule.export()
    assert len(dialogs.said) == 2 and not list(tmp_path.glob("a.*"))
    assert all("Level 1" in each and "nothing" in each for each in dialogs.said)


def test_the_schedule_has_the_floor_as_it_is_after_the_last_edit(window, user, dialogs, tmp_path):
    change(window, ("loads", 1, "kn_m2"), 2.25)
    dialogs.answers.append(tmp_path / "rows.csv")
    window.commands.schedule.export()
    assert (tmp_path / "rows.csv").read_text("utf-8-sig").count(",2.25,") == 2
    window.controller.pick_members([0, 3])
    window.commands.schedule.copy()
    copied = QApplication.clipboard().text().splitlines()
    assert [each.split("\t")[0] for each in copied] == ["name", "P1", "S2"]


def test_the_list_of_changes_has_the_floors(window, user, dialogs, tmp_path, monkeypatch):
    files.save_project(JOB, tmp_path / "a.cbeam")
    change(window, ("loads", 1, "kn_m2"), 2.25)
    listed = []
    monkeypatch.setattr(ChangesDialog, "exec", lambda self: listed.append(self.list.toPlainText()))
    dialogs.answers.append(tmp_path / "a.cbeam")
    user.run("compare")
    assert "2.25 kN/m²" in listed[0] and "Reactions at A1; A2; B1; B2" in listed[0]
