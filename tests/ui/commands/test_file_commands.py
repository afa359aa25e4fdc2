"""No way of leaving the window loses work."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from msgspec.structs import replace
from PySide6.QtWidgets import QApplication

from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import examples, files, recovery
from cbeam_gui.project.log import log_path
from cbeam_gui.ui.dialogs.unexpected_errors import ErrorReporter
from cbeam_gui.ui.widgets import long_work, prompts

CAMBER = ("construction", "camber_mm")


def saved(user, dialogs, path):
    dialogs.answers.append(path)
    user.run("save")
    return path


def test_unsaved_work_is_dropped_only_on_request(window, user, dialogs, tmp_path):
    user.type(*CAMBER, "15")
    edited = window.document.project
    assert not window.close()
    dialogs.answers += ["Save"]  # and then no file is chosen
    user.run("new")
    assert window.document.project == edited
    dialogs.answers += ["Save", tmp_path / "a.cbeam"]
    user.run("new")
    assert files.open_project(tmp_path / "a.cbeam") == edited != window.document.project
    user.type(*CAMBER, "16")
    dialogs.answers += ["Discard"]
    assert window.close() and not recovery.abandoned()


def test_an_edit_that_comes_during_a_save_stays_unsaved(
    window, user, dialogs, tmp_path, monkeypatch
):
    def slow(parent, label, work):
        window.controller.set(CAMBER, 25.0)
        return work()

    user.type(*CAMBER, "15")
    monkeypatch.setattr(long_work, "see_through", slow)
    dialogs.answers += ["Save", tmp_path / "a.cbeam"]  # and the second question is cancelled
    assert not window.close() and window.isWindowModified()
    assert files.open_project(tmp_path / "a.cbeam").beams[0].construction.camber_mm == 15
    assert window.document.beam.construction.camber_mm == 25


def test_a_first_release_s_job_is_saved_as_it_was_opened(window, user, tmp_path):
    """That release allowed a number that is too close to zero to calculate with."""
    job = files.open_project(Path(__file__).parents[2] / "releases" / "1.0.0" / "job.cbeam")
    path = tmp_path / "a.cbeam"
    files.save_project(put(job, ("beams", 0, *CAMBER), 1e-60), path, draft=True)
    before = path.read_bytes()
    window.commands.files.open_path(path)
    assert [each.path for each in window.document.problems] == [CAMBER]
    assert not window.isWindowModified() and window.commands.files.save()
    assert path.read_bytes() == before and b'"format": 1' in before
    user.type(*CAMBER, "0")
    assert not window.controller.stale


def test_a_number_out_of_range_is_saved_as_typed_but_text_is_refused(
    window, user, dialogs, tmp_path
):
    user.type("spans_m", 0, "9000")
    path = saved(user, dialogs, tmp_path / "a.cbeam")
    window.commands.files.open_path(path)
    assert window.document.beam.spans_m == (9000,) and window.controller.stale
    editor = user.type("spans_m", 0, "9 m")
    user.run("page_4")
    user.run("save")
    assert "“9 m” is not a number" in dialogs.said[-1] and editor.hasFocus()
    assert window.isWindowModified()
    assert files.open_project(path, draft=True).beams[0].spans_m == (9000,)


def test_a_job_that_would_not_open_again_is_not_saved(window, user, dialogs, tmp_path):
    window.controller.set(("construction", "restraints_m"), (1.0,) * 101)
    assert not saved(user, dialogs, tmp_path / "a.cbeam").exists()
    assert "the most is 100" in dialogs.said[0] and window.isWindowModified()


def test_a_file_changed_on_disk_is_overwritten_only_on_request(window, user, dialogs, tmp_path):
    path = saved(user, dialogs, tmp_path / "a.cbeam")
    theirs = replace(window.document.project, beams=(examples.new_beam("Theirs"),))
    files.save_project(theirs, path)
    user.type(*CAMBER, "15")
    user.run("save")
    assert "changed by another" in dialogs.said[-1] and files.open_project(path) == theirs
    dialogs.answers.append("Overwrite")
    user.run("save")
    assert files.open_project(path) == window.document.project
    assert files.open_project(files.backup_path(path)) == theirs


def change_from_outside(path, name="Theirs"):
    """The file keeps its old time, as after a copy from a server."""
    before = path.stat()
    theirs = replace(files.open_project(path), beams=(examples.new_beam(name),))
    files.save_project(theirs, path)
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    return theirs


def crash_and_recover(window, dialogs, lost=()):
    """Leave the recovery files as a crash would, less those with a ``lost`` ending."""
    window.autosave.keep()
    window.autosave.wait()
    for kept in list(recovery.recovery_folder().iterdir()):
        if kept.suffix not in (".lock", *lost):
            shutil.copy(kept, kept.with_stem(f"{kept.stem}0"))
    dialogs.answers += ["Discard", "Recover"]
    window.commands.files.new()
    window.commands.files.offer_recovery()


@pytest.mark.parametrize("crashes", [1, 2])
def test_recovered_work_does_not_overwrite_an_outside_change(
    window, user, dialogs, tmp_path, crashes
):
    path = saved(user, dialogs, tmp_path / "a.cbeam")
    user.type(*CAMBER, "15")
    theirs = change_from_outside(path)
    for camber in range(crashes):
        user.type(*CAMBER, f"2{camber}")
        crash_and_recover(window, dialogs)
    user.run("save")
    assert "changed by another" in dialogs.said[-1] and files.open_project(path) == theirs


@pytest.mark.parametrize(("lost", "asks"), [((), False), ((".stamp",), True)])
def test_recovered_work_is_saved_at_once_only_if_the_file_is_known_to_be_the_same(
    window, user, dialogs, tmp_path, lost, asks
):
    path = saved(user, dialogs, tmp_path / "a.cbeam")
    for camber in ("14", "15"):
        user.run("save")
        user.type(*CAMBER, camber)
        window.autosave.keep()
    crash_and_recover(window, dialogs, lost)
    os.utime(path, (2e9, 2e9))
    user.run("save")
    assert window.isWindowModified() == asks == ("changed by another" in dialogs.said[-1])


@pytest.mark.parametrize("opened_as", ["a.cbeam", "link.cbeam"])
def test_save_as_knows_the_open_file_by_another_path(
    window, user, dialogs, tmp_path, monkeypatch, opened_as
):
    path = saved(user, dialogs, tmp_path / "a.cbeam")
    (tmp_path / "link.cbeam").symlink_to(path)
    monkeypatch.chdir(tmp_path)
    window.commands.files.open_path(Path(opened_as))
    theirs = change_from_outside(path)
    dialogs.answers.append(path)
    user.run("save_as")
    assert "changed by another" in dialogs.said[-1] and files.open_project(path) == theirs


def test_a_change_made_while_the_question_is_open_is_asked_about_too(
    window, user, dialogs, tmp_path, monkeypatch
):
    path = saved(user, dialogs, tmp_path / "a.cbeam")
    change_from_outside(path)

    def overwrite_after_a_while(*_, **__):
        change_from_outside(path, "Later")
        monkeypatch.setattr(prompts, "choose", dialogs.choose)
        return 1

    monkeypatch.setattr(prompts, "choose", overwrite_after_a_while)
    user.run("save")
    assert "changed by another" in dialogs.said[-1]
    assert files.open_project(path).beams[0].name == "Later"


def test_a_read_only_file_offers_another_name(window, user, dialogs, tmp_path):
    saved(user, dialogs, tmp_path / "a.cbeam").chmod(0o444)
    user.type(*CAMBER, "15")
    dialogs.answers += ["Save as…", tmp_path / "b.cbeam"]
    user.run("save")
    assert "read-only" in dialogs.said[0] and window.document.path.name == "b.cbeam"


def test_a_damaged_file_leaves_the_open_job(window, dialogs, tmp_path):
    (tmp_path / "a.cbeam").write_text('{"beams": [')
    before = window.document
    window.commands.files.open_path(tmp_path / "a.cbeam")
    assert "cut off" in dialogs.said[0] and window.document is before


TYPIST = """
import pathlib, sys
from PySide6.QtCore import QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from cbeam_gui.project.recovery import recovery_folder
from cbeam_gui.ui import app

qt = QApplication()
window = app.start(pathlib.Path(sys.argv[1]))
qt.processEvents()
for path, text in ((("construction", "camber_mm"), "17"), (("left", "distance_m"), "2,x")):
    editor = window.inputs.reveal(path)
    editor.selectAll()
    QTest.keyClicks(editor, text)
timer = QTimer(interval=20)
timer.timeout.connect(lambda: any(recovery_folder().glob("*.cbeam")) and print("kept", flush=True))
timer.start()
QTimer.singleShot(30_000, lambda: qt.exit(1))
qt.exec()
"""


def test_work_survives_the_program_being_killed_in_mid_edit(window, user, dialogs, tmp_path):
    path = tmp_path / "floor.cbeam"
    files.save_project(examples.first_project(), path)
    with subprocess.Popen([sys.executable, "-c", TYPIST, path], stdout=subprocess.PIPE) as child:
        try:
            assert child.stdout.readline().strip() == b"kept"
            window.commands.files.offer_recovery()
            assert dialogs.said == []  # a running program's copy is not offered
        finally:
            child.kill()
    dialogs.answers.append("Recover")
    window.commands.files.offer_recovery()
    assert window.document.path == path and window.isWindowModified()
    assert window.document.beam.construction.camber_mm == 17
    assert [problem.path for problem in window.document.problems] == [("left", "distance_m")]
    user.type("left", "distance_m", "2.5")
    user.run("save")
    window.autosave.wait()
    assert files.open_project(path).beams[0].construction.camber_mm == 17
    assert not list(recovery.recovery_folder().iterdir())


def test_an_unexpected_error_is_logged_and_shown_once_and_the_job_survives(window, user):
    user.type(*CAMBER, "15")
    faults = ErrorReporter(window, window.controller, window.autosave)
    for _ in range(3):
        faults.hook(KeyError, KeyError("<lost>"), None)
    QApplication.processEvents()
    assert "&lt;lost&gt;" in faults.box.text() and log_path().read_text().count("KeyError") == 1
    faults.box.close()
    window.autosave.wait()
    (copy,) = recovery.recovery_folder().glob("*.cbeam")
    assert files.open_project(copy) == window.document.project
