from pathlib import Path

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication, QComboBox, QLineEdit, QMessageBox, QWidget

from cbeam_gui.engine.working.text import Text
from cbeam_gui.project.files import job_name
from cbeam_gui.ui.widgets import prompts
from cbeam_gui.ui.widgets.prompts import file_to_write
from cbeam_gui.ui.widgets.save_dialog import SaveDialog

KINDS = [(Text("Excel workbook"), "*.xlsx"), (Text("Comma-separated text"), "*.csv")]


@pytest.fixture
def parent(qtbot):
    qtbot.addWidget(widget := QWidget())
    return widget


@pytest.fixture
def save_as(parent, qtbot, tmp_path, monkeypatch):
    """Type a name in Qt's own dialog and agree to all; gives the name and the questions."""

    def run(typed, kind=0):
        questions = []

        def agree():
            if isinstance(box := QApplication.activeModalWidget(), QMessageBox):
                questions.append(box.text())
                box.button(QMessageBox.StandardButton.Yes).click()

        def use(dialog):
            dialog.show()
            field = dialog.findChild(QLineEdit, "fileNameEdit")
            field.selectAll()
            qtbot.keyClicks(field, typed)
            if kind:
                kinds = dialog.findChild(QComboBox, "fileTypeCombo")
                qtbot.keyClick(kinds, "C")
            timer = QTimer(interval=1, timeout=agree)
            timer.start()
            dialog.accept()
            timer.stop()
            return dialog.result()

        monkeypatch.setattr(SaveDialog, "exec", use)
        return file_to_write(parent, Text("Save as"), tmp_path / "Job 1.2", KINDS).name, questions

    return run


@pytest.mark.parametrize(
    ("typed", "kind", "name"),
    [
        ("Level 2.5", 0, "Level 2.5.xlsx"),
        ("Level 2.5", 1, "Level 2.5.csv"),
        ("Level 2", 0, "Level 2.xlsx"),
        ("Level 2.", 0, "Level 2.xlsx"),
        ("Level 2.CSV", 0, "Level 2.CSV"),
        ("", 0, "Job 1.2.xlsx"),
        ("", 1, "Job 1.2.csv"),
    ],
)
def test_the_ending_is_added(save_as, typed, kind, name):
    assert save_as(typed, kind) == (name, [])


def test_the_question_is_about_the_file_that_is_written(save_as, tmp_path):
    (tmp_path / "Level 2.5").touch()
    assert save_as("Level 2.5") == ("Level 2.5.xlsx", [])
    (tmp_path / "Level 2.5.xlsx").touch()
    _, (question,) = save_as("Level 2.5")
    assert "Level 2.5.xlsx" in question


@pytest.mark.parametrize("answer", [0, None])
def test_a_dialog_of_the_system_that_adds_no_ending(parent, tmp_path, monkeypatch, answer):
    (path := tmp_path / "Level 2.5.xlsx").touch()
    accepted = iter([1, 0])
    monkeypatch.setattr(SaveDialog, "exec", lambda _: next(accepted))
    monkeypatch.setattr(SaveDialog, "selectedFiles", lambda _: [str(tmp_path / "Level 2.5")])
    monkeypatch.setattr(prompts, "confirm", lambda *_: answer)
    chosen = file_to_write(parent, Text("Save as"), tmp_path / "a", KINDS)
    assert chosen == (path if answer == 0 else None)


@pytest.mark.parametrize("name", ["Level 2.5", "Level 2.5.cbeam", "Level 2.5.CBEAM"])
def test_a_job_keeps_the_dots_of_its_name(name):
    assert job_name(Path(name)) == "Level 2.5"
