"""The window on macOS, with stand-ins for the Finder and the system's menu bar."""

import subprocess
import sys

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QDialog, QMenu, QMenuBar

from cbeam_gui.project import examples, files
from cbeam_gui.ui.commands import open_requests


@pytest.fixture
def job(tmp_path):
    files.save_project(examples.first_project(), tmp_path / "Level 2.cbeam")
    return tmp_path / "Level 2.cbeam"


@pytest.fixture
def native(monkeypatch):
    monkeypatch.setattr(QMenuBar, "isNativeMenuBar", lambda _: True)


def in_menu_bar(window):
    """Not through ``QAction.menu``, after which an old PySide deletes the menu."""
    bar = window.menuBar()
    menus = [each for each in bar.findChildren(QMenu) if each.parent() is bar and each.title()]
    return [each for menu in menus for each in menu.actions()]


def test_a_file_opened_in_the_finder_reaches_the_window(job):
    code = f"""
import os, sys
sys.path[:] = {sys.path!r}
from PySide6.QtCore import QTimer
from PySide6.QtGui import QFileOpenEvent
from cbeam_gui.ui import app

def start(path, start=app.start):
    window, application = start(path), app.Application.instance()
    for name in sys.argv[1], "cbeam_gui":
        QTimer.singleShot(0, lambda n=name: application.sendEvent(application, QFileOpenEvent(n)))
    window.controller.changed.connect(lambda: window.document.name == "Level 2" and os._exit(42))
    return window

app.start = start
app.run(None)
"""
    assert subprocess.call([sys.executable, "-c", code, job], timeout=120) == 42


def test_a_request_waits_for_a_dialog_and_spares_unsaved_work(
    window, user, dialogs, job, qtbot, monkeypatch
):
    monkeypatch.setattr(open_requests, "_POLL_MS", 0)
    requests = open_requests.OpenRequests(window.commands.files, window.workspace.close_cell)
    user.type("spans_m", 0, "8")
    dialog = QDialog(window)
    dialog.open()
    requests.add(str(job))
    qtbot.wait(20)
    assert not dialogs.said
    dialog.close()
    qtbot.waitUntil(lambda: bool(dialogs.said))
    assert "Save the changes" in dialogs.said[0] and window.document.beam.spans_m == (8,)


def test_only_quit_and_about_move_to_the_programs_menu(native, window):
    role = QAction.MenuRole
    named = [each for each in in_menu_bar(window) if each.text()]
    assert "&Theme" in [each.text() for each in named]
    assert {each.text(): each.menuRole() for each in named if each.menuRole() != role.NoRole} == {
        "&Quit": role.QuitRole,
        "&About CBeam": role.AboutRole,
    }


def test_the_menu_bar_has_no_keys_that_are_the_lists_or_the_systems(native, window):
    keys = {keys.toString() for each in in_menu_bar(window) for keys in each.shortcuts()}
    systems = {"Ctrl+H", "Ctrl+M", "Ctrl+Space", "Ctrl+Tab", "Ctrl+Shift+Q", "Ctrl+Shift+3"}
    assert "Ctrl+S" in keys and keys.isdisjoint({"Del", "Ctrl+C", "Ctrl+V", *systems})
    assert not any("Ctrl+Alt" in each for each in keys)  # which is AltGr on Windows


def test_a_beam_is_deleted_without_a_del_key_or_from_the_menu(native, window, user):
    user.run("duplicate")
    user.run("duplicate")
    window.beam_list.setFocus()
    QTest.keyClick(window.beam_list, Qt.Key.Key_Backspace, Qt.KeyboardModifier.ControlModifier)
    assert len(window.document.project.beams) == 2
    next(each for each in in_menu_bar(window) if each.text() == "De&lete").trigger()
    assert len(window.document.project.beams) == 1
