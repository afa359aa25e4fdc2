"""The command on Windows and macOS, with stand-ins for their consoles."""

import ctypes
import errno
import io
import os
import subprocess
import sys
from types import SimpleNamespace

import pytest
from PySide6.QtWidgets import QMessageBox

import cbeam_gui as cb
from cbeam_gui.cli import commands, console, main, no_console


@pytest.fixture(autouse=True)
def jobs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    cb.save_project(cb.Project(beams=(cb.new_beam("Träger η"),)), "good.cbeam")


@pytest.fixture
def boxes(qapp, monkeypatch):
    shown = []
    monkeypatch.setattr(QMessageBox, "exec", lambda box: shown.append(box.text()))
    return shown


def without_console(monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)


@pytest.mark.parametrize(
    ("words", "cause"), [(["none.cbeam"], "no such file"), (["a.cbeam", "b.cbeam"], "a.cbeam")]
)
def test_without_a_console_a_box_says_why_no_window_opens(boxes, monkeypatch, words, cause):
    without_console(monkeypatch)
    assert main(words) == 2 and cause in boxes[0] and sys.stderr is None


def test_without_a_console_a_defect_names_the_log(boxes, monkeypatch):
    without_console(monkeypatch)
    monkeypatch.setattr(commands, "run", lambda _: 1 / 0)
    assert main([]) == 3 and "ZeroDivisionError" in boxes[0] and "cbeam.log" in boxes[0]


def test_a_command_never_waits_for_a_box(boxes, monkeypatch):
    without_console(monkeypatch)
    assert [main(["check", name]) for name in ("good.cbeam", "none.cbeam")] == [0, 2]
    assert not boxes


def test_an_application_started_by_the_finder_has_no_console(boxes, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "platform", "darwin")
    assert main(["none.cbeam"]) == 2 and len(boxes) == (os.getppid() == 1)
    monkeypatch.setattr(os, "getppid", lambda: 1)
    assert main(["none.cbeam"]) == 2 and "no such file" in boxes[-1]


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_without_qt_the_system_shows_the_box(monkeypatch, platform):
    shown = []
    user32 = SimpleNamespace(MessageBoxW=lambda owner, text, title, kind: shown.append(text))
    monkeypatch.setattr(ctypes, "windll", SimpleNamespace(user32=user32), raising=False)
    monkeypatch.setattr(subprocess, "run", lambda command, **_: shown.append(command[-1]))
    with monkeypatch.context() as patch:
        patch.setitem(sys.modules, "PySide6.QtWidgets", None)
        patch.setattr(sys, "platform", platform)
        no_console.with_message_box(lambda: print("DLL load failed", file=sys.stderr) or 2)
    assert shown == ["DLL load failed"]


@pytest.mark.parametrize("library", ["msgspec", "numpy", "PySide6"])
def test_any_library_that_fails_to_load_is_named_in_a_box(library):
    code = (
        f"import sys; sys.path[:] = {sys.path!r}; sys.modules[{library!r}] = sys.stderr = None\n"
        "from cbeam_gui.cli import main, no_console\n"
        "no_console._qt_box = lambda text: print(ascii(text)); sys.exit(main([]))"
    )
    done = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True)
    assert done.returncode in (2, 3) and library in done.stdout


class Refusing(io.StringIO):
    def __init__(self, number):
        super().__init__()
        self.number = number

    def write(self, text):
        raise OSError(self.number, os.strerror(self.number))


def test_a_pipe_closed_on_windows_keeps_the_verdict(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stdout", Refusing(errno.EINVAL))
    assert main(["check", "good.cbeam"]) == 0
    with pytest.raises(SystemExit, match="0"):
        main(["--help"])
    assert capsys.readouterr().err == ""


def test_a_full_disk_is_still_an_error(capsys, monkeypatch):
    monkeypatch.setattr(sys, "stdout", Refusing(errno.ENOSPC))
    with pytest.raises(SystemExit, match="2"):
        main(["check", "good.cbeam"])
    assert "Cannot print" in capsys.readouterr().err


@pytest.mark.parametrize("encoding", ["cp1252", "cp437", "cp850", "cp932", "cp1251", "mac_roman"])
def test_every_code_page_prints_the_result(monkeypatch, encoding):
    stream = io.TextIOWrapper(io.BytesIO(), encoding)
    monkeypatch.setattr(sys, "stdout", stream)
    assert main(["check", "good.cbeam"]) == 0
    printed = stream.buffer.getvalue().decode(encoding)
    assert "PASS" in printed and "?" not in printed


@pytest.mark.parametrize(
    ("encoding", "text", "printed"),
    [
        ("cp1252", "12 × 10⁻⁶, 10³ mm², 5 cm⁴", "12 × 10^-6, 10³ mm², 5 cm4"),
        ("ascii", "Σσ ≤ √3·λ at 550 °C †", "Sigmasigma <= sqrt3*lambda at 550 degC *"),
        ("ascii", "¾ of Maß 梁", "3/4 of Mass ?"),
    ],
)
def test_a_stand_in_never_reads_as_another_number(encoding, text, printed):
    assert console.printable(text, SimpleNamespace(encoding=encoding)) == printed
