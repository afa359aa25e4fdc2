"""The main job from end to end, and the window's commands."""

import io
import os
import subprocess
import sys
from collections import Counter

import pytest
from pypdf import PdfReader
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QMenu

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.result import Verdict
from cbeam_gui.engine.working.numbers import ratio_text
from cbeam_gui.project import examples, files
from cbeam_gui.project.starting import started
from cbeam_gui.ui import app
from cbeam_gui.ui.commands import table
from cbeam_gui.ui.model.settings import Settings, load_settings, settings_path
from cbeam_gui.ui.views.forms.picker import SectionPicker
from cbeam_gui.ui.widgets import theme


def test_edit_each_tab_then_undo_save_reopen_and_export(window, user, dialogs, tmp_path):
    window.setUpdatesEnabled(True)
    first = window.document.project
    assert window.results.banner.verdict.said().startswith("✔ PASS")

    def choose_section():
        user.run("page_1")
        search = user.find(SectionPicker).search
        QTest.keyClicks(search, "533x210x92")
        QTest.keyClick(search, Qt.Key.Key_Return)

    steps = (
        lambda: user.type("spans_m", 0, "10,5"),
        choose_section,
        lambda: user.type("slab", "depth_mm", "160"),
        lambda: user.choose("studs", "zones", 0, "per_row", 2),
        lambda: user.type("loads", 0, "kn_m2", "2.25"),
        lambda: user.choose("options", "partial_method", "linear"),
    )
    for tab, step in enumerate(steps):
        before = window.document.outcome.values
        step()
        QApplication.processEvents()
        result = check(window.document.beam)
        assert window.inputs.currentIndex() == tab
        assert window.document.outcome.values == result.values != before
        assert window.results.banner.verdict.said().endswith(ratio_text(result.utilisation))
    edited = window.document.project
    assert edited.beams[0].spans_m == (10.5,)
    assert edited.beams[0].section.designation == "UB 533x210x92"

    for _ in steps:
        user.run("undo")
    assert window.document.project == first
    assert not window.isWindowModified() and not window.menus.actions["undo"].isEnabled()
    assert user.editor("spans_m", 0).text() == f"{first.beams[0].spans_m[0]:g}"
    for _ in steps:
        user.run("redo")
    assert window.isWindowModified()

    job, sheet = tmp_path / "floor.cbeam", tmp_path / "floor.pdf"
    dialogs.answers += [job, job, sheet]
    user.run("save")
    assert not window.isWindowModified() and window.windowTitle().startswith("floor")
    user.run("new")
    assert window.document.project != edited
    user.run("open")
    assert window.document.project == edited
    user.run("export")
    assert "533" in PdfReader(io.BytesIO(sheet.read_bytes())).pages[0].extract_text()
    assert files.open_project(sheet) == edited
    assert dialogs.said == []


def test_every_command_runs_and_can_be_cancelled(window, user, monkeypatch):
    monkeypatch.setattr(QDialog, "exec", lambda self: 0)
    window.settings.detail = "summary"
    user.run("duplicate")
    for key, action in window.menus.actions.items():
        if key != "quit" and action.isEnabled():
            action.trigger()
    assert window.isVisible() and isinstance(window.document.outcome.verdict, Verdict)
    window.commands.view.use_theme("light")


def test_shortcuts_and_menu_letters_are_unique(window):
    keys = Counter(key.toString() for a in window.menus.actions.values() for key in a.shortcuts())
    assert max(keys.values()) == 1 and "" not in keys
    for menu in (window.menuBar(), *window.menuBar().findChildren(QMenu)):
        letters = [a.text().split("&")[1][0].lower() for a in menu.actions() if "&" in a.text()]
        assert len(letters) == len(set(letters)), letters


def test_every_example_opens_with_every_tab_and_figure(window, user):
    listed = table.MENUS[0].items[4].listed(window.commands)
    assert len(listed) == len(examples.examples())
    tabs = window.results.figures.tabs
    for command in listed:
        command.run(window.commands)
        window.document.wait()
        assert window.document.path is None and not window.document.invalid()
        if window.document.floor:
            window.controller.pick_members([0])
            window.results.details.setCurrentWidget(window.results.figures.apart)
        for index in range(window.inputs.count()):
            window.inputs.setCurrentIndex(index)
        window.results.figures.offer_tabs()
        for index in filter(tabs.isTabVisible, range(tabs.count())):
            tabs.setCurrentIndex(index)
            assert window.results.figures.figure.drawing.marks


def test_it_fits_a_small_screen(window, user):
    user.run("page_0")
    for index in range(window.inputs.count()):
        window.inputs.setCurrentIndex(index)
        QApplication.processEvents()
        assert window.inputs.currentWidget().horizontalScrollBar().maximum() == 0
    least = window.minimumSizeHint()
    assert least.width() <= 1200 and least.height() <= 600


def test_state_is_remembered(window, user, dialogs, tmp_path, qtbot):
    dialogs.answers.append(tmp_path / "a.cbeam")
    user.run("save")
    user.run("dark")
    user.run("page_3")
    window.results.figures.tabs.setCurrentIndex(1)
    assert window.close()
    again = app.start(None)
    qtbot.addWidget(again)
    assert again.document.path == tmp_path / "a.cbeam"
    assert again.settings.recent == [str(tmp_path / "a.cbeam")]
    assert (again.inputs.currentIndex(), again.results.figures.tabs.currentIndex()) == (3, 1)
    assert theme.is_dark()
    again.commands.view.use_theme("light")


def test_a_bad_file_on_the_command_line_is_explained(dialogs, tmp_path, qtbot):
    window = app.start(tmp_path / "gone.cbeam")
    qtbot.addWidget(window)
    qtbot.waitUntil(lambda: bool(dialogs.said))
    assert "no such file" in dialogs.said[0]
    assert window.document.project == started(examples.first_project())


@pytest.mark.parametrize("data", [b"", b"{", b'{"tab": "x"}', b'{"recent": ["\xff"]}'])
def test_damaged_settings_give_the_defaults(data):
    settings_path().parent.mkdir(parents=True)
    settings_path().write_bytes(data)
    assert load_settings() == Settings()


def test_launch_leaves_the_heavy_libraries_alone():
    code = (
        "import sys; from PySide6.QtWidgets import QApplication; from cbeam_gui.ui import app;"
        "a = QApplication(); w = app.start(None); a.processEvents();"
        "print([*{'reportlab', 'openpyxl', 'pypdf', 'pypdfium2'} & sys.modules.keys()])"
    )
    environment = {**os.environ, "QT_QPA_PLATFORM": "offscreen"}
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, env=environment)
    assert done.stdout.strip() == b"[]", done.stderr


def test_every_input_tab_stays_in_sight_when_marked_wrong(window, user):
    user.type("spans_m", 0, "x")
    user.type("slab", "depth_mm", "x")
    user.type("studs", "height_mm", "x")
    bar = window.inputs.tabBar()
    assert sum(bar.tabText(n).startswith("✘") for n in range(bar.count())) == 3
    assert window.inputs.minimumWidth() >= sum(bar.tabSizeHint(n).width() for n in range(7))


def test_the_windows_keys_work_from_a_field_and_leave_its_text(window, user):
    editor = user.editor("spans_m", 0)
    editor.setCursorPosition(0)
    QTest.keyClick(editor, Qt.Key.Key_D, Qt.KeyboardModifier.ControlModifier)
    assert [beam.spans_m for beam in window.document.project.beams] == [(9.0,), (9.0,)]
    editor = user.editor("spans_m", 0)
    editor.setCursorPosition(0)
    QTest.keyClick(editor, Qt.Key.Key_K, Qt.KeyboardModifier.ControlModifier)
    assert window.results.checks.hasFocus() and editor.text() == "9"
