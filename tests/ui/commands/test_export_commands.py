import gc
import threading

import pytest
from exported_floors import bay, bay_plan
from floors import floor_of
from msgspec.structs import replace
from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication
from saf_models import one_bay, saved

import cbeam_gui as cb
from cbeam_gui.engine.working.text import Text
from cbeam_gui.exchange import floor_files
from cbeam_gui.exchange.model.importing import import_floor
from cbeam_gui.exchange.model.levels import levels
from cbeam_gui.exchange.saf.reading import is_saf, read_saf
from cbeam_gui.ui.model import background
from cbeam_gui.ui.model.document import Document
from cbeam_gui.ui.widgets.long_work import WaitingDialog

COMMANDS = ("export_ifc", "export_dxf", "export_saf")


@pytest.fixture
def show(user):
    def show(*floors):
        user.window.controller.open(Document(cb.Project(floors=floors)))
        user.window.controller.show_floor(len(floors) - 1)
        user.window.menus.refresh()

    return show


def test_they_need_a_floor_and_the_copy_needs_a_model(user, show):
    def enabled():
        return [user.window.menus.actions[each].isEnabled() for each in COMMANDS]

    assert enabled() == [False, False, False]
    show(bay().floor)
    assert enabled() == [True, True, False]


@pytest.mark.parametrize("ending", ["ifc", "dxf"])
def test_the_floor_in_view_is_written_as_it_is_now(user, show, dialogs, tmp_path, ending):
    first, second = floor_of(**bay_plan("abcde", name="Ground")), bay().floor
    show(first, second)
    controller = user.window.controller
    controller.document.wait()
    loads = (replace(second.loads[0], kn_m2=40),)
    floors = (first, replace(second, loads=loads))
    controller.change_project(Text("Edit"), lambda job: replace(job, floors=floors))
    dialogs.answers = [path := tmp_path / f"out.{ending}"]
    user.run(f"export_{ending}")
    text = path.read_text("utf-8")
    assert "Level 1" in text and "Ground" not in text and "fail" in text.lower()
    assert "with warnings Floor “Level 1” does not pass" in dialogs.said[0]


def test_a_floor_with_faults_is_written_as_not_checked(user, show, dialogs, tmp_path):
    show(replace(bay().floor, columns=()))
    dialogs.answers = [tmp_path / "out.dxf"]
    user.run("export_dxf")
    assert "not checked" in (tmp_path / "out.dxf").read_text("utf-8")
    assert "gives no result" in dialogs.said[0]


def test_what_cannot_be_drawn_is_refused_before_a_name_is_asked(user, show, dialogs, tmp_path):
    floor = bay().floor
    show(replace(floor, members=(replace(floor.members[0], end_m=floor.members[0].start_m),)))
    dialogs.answers = [tmp_path / "out.ifc"]
    user.run("export_ifc")
    assert dialogs.answers and dialogs.said[0].startswith("Fix floor “Level 1” first")


def test_the_copy_never_replaces_its_model(user, show, dialogs, tmp_path):
    path = saved(one_bay(), tmp_path)
    model, before = read_saf(path), path.read_bytes()
    show(import_floor(model, levels(model)[0], bay().floor).floor)
    dialogs.answers = [path, path, path, tmp_path / "copy.xlsx"]
    user.run("export_saf")
    assert "also an input" in dialogs.said[0]
    user.run("export_saf")
    assert is_saf(tmp_path / "copy.xlsx") and path.read_bytes() == before


def test_cancelling_stops_the_other_thread_and_keeps_the_old_file(
    user, show, dialogs, tmp_path, monkeypatch, qtbot
):
    threads, ended = [], threading.Event()

    def endless(found, job, progress):
        threads.append(threading.current_thread())
        try:
            while not ended.wait(0.01):
                progress(0, 10)
        finally:
            ended.set()

    def cancel():
        for each in QApplication.topLevelWidgets():
            if isinstance(each, WaitingDialog) and each.isVisible():
                each.cancel.click()

    monkeypatch.setattr(floor_files, "ifc_file", endless)
    show(bay().floor)
    user.window.controller.document.wait()
    (path := tmp_path / "out.ifc").write_text("old")
    dialogs.answers = [path]
    monkeypatch.setattr(background, "PATIENCE_S", 0)
    timer = QTimer(interval=20, timeout=cancel)
    timer.start()
    user.run("export_ifc")
    timer.stop()
    qtbot.waitUntil(lambda: ended.is_set() and background.tidy_up() and gc.isenabled())
    assert threads != [threading.main_thread()] and path.read_text() == "old"
    assert dialogs.said == []
