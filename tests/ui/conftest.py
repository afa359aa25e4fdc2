"""A window to drive as a user would, with its modal dialogs answered from a script."""

from contextlib import contextmanager

import pytest
from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QCheckBox, QComboBox

from cbeam_gui.project import examples
from cbeam_gui.ui.commands import file_commands
from cbeam_gui.ui.dialogs.schedule_preview.dialog import SchedulePreviewDialog
from cbeam_gui.ui.model import background
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.model.settings import Settings
from cbeam_gui.ui.widgets import long_work, prompts
from cbeam_gui.ui.window import Window


class Dialogs:
    """``answers`` are taken in turn: a button's text, a name or a path. With none, it cancels."""

    def __init__(self):
        self.answers = []
        self.said = []

    def take(self, *_):
        return self.answers.pop(0) if self.answers else None

    def choose(self, parent, headline, details, *answers, way_out, good_news=False):
        self.said.append(" ".join(map(str, [headline, *details])))
        answer = self.take() if answers else None
        return None if answer is None else [str(each) for each in answers].index(answer)

    def preview(self, dialog):
        """The answer is the text of the button that accepts, or a function of the dialog."""
        while dialog.reader.working:
            QTest.qWait(5)
        answer = self.take()
        if callable(answer):
            answer(dialog)
        elif answer == dialog.accept_button.text():
            dialog.accept_button.click()


class User:
    def __init__(self, window):
        self.window = window

    def editor(self, *path):
        editor = self.window.inputs.reveal(path)
        assert editor is not None and editor.isVisible(), path
        return editor

    def type(self, *path_and_text):
        *path, text = path_and_text
        editor = self.editor(*path)
        editor.selectAll()
        if text:
            QTest.keyClicks(editor, text)
        else:
            QTest.keyClick(editor, Qt.Key.Key_Delete)
        return editor

    def choose(self, *path_and_value):
        *path, value = path_and_value
        self.pick(self.editor(*path), value)

    def pick(self, combo, value):
        assert isinstance(combo, QComboBox)
        combo.setCurrentIndex(combo.values.index(value))
        combo.activated.emit(combo.currentIndex())

    def tick(self, *path):
        editor = self.editor(*path)
        assert isinstance(editor, QCheckBox)
        editor.click()

    def run(self, command):
        action = self.window.menus.actions[command]
        assert action.isEnabled(), command
        action.trigger()

    def find(self, kind, text=None):
        """The one visible widget of a kind, or the one with this text."""
        QApplication.processEvents()
        found = [each for each in self.window.findChildren(kind) if each.isVisible()]
        (one,) = [each for each in found if text is None or each.text() == text]
        return one

    def load(self, *beams):
        project = replace(examples.first_project(), beams=beams)
        self.window.controller.open(Document(project))


@pytest.fixture(autouse=True)
def patience(monkeypatch):
    """The window waits for all work, so that no test depends on the speed of the machine."""
    monkeypatch.setattr(background, "PATIENCE_S", 120)


@pytest.fixture
def cancelling(monkeypatch):
    """Within this, all long work is too slow to wait for, and the user cancels it."""

    @contextmanager
    def cancelled():
        with monkeypatch.context() as patch:
            patch.setattr(background, "wait_briefly", lambda _: False)
            patch.setattr(long_work, "wait_for", lambda *_, **__: False)
            yield

    return cancelled


@pytest.fixture
def dialogs(monkeypatch):
    script = Dialogs()
    monkeypatch.setattr(prompts, "choose", script.choose)
    monkeypatch.setattr(SchedulePreviewDialog, "exec", lambda dialog: script.preview(dialog))
    for name in ("file_to_open", "file_to_write", "name"):
        monkeypatch.setattr(prompts, name, script.take)
    return script


@pytest.fixture
def office():
    return examples.first_project().beams[0]


@pytest.fixture
def window(qtbot, dialogs, monkeypatch):
    made = Window(Document(examples.first_project()), Settings())
    made.resize(1366, 700)
    made.setUpdatesEnabled(False)  # painting is most of the cost, and few tests need it
    made.show()
    made.activateWindow()
    qtbot.addWidget(
        made,
        before_close_func=lambda _: monkeypatch.setattr(
            file_commands.FileCommands, "may_drop", lambda _: True
        ),
    )
    qtbot.waitUntil(made.isActiveWindow)
    return made


@pytest.fixture
def user(window):
    return User(window)
