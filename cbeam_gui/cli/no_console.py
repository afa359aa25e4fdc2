"""Says in a message box why the window did not open, when there is no console to say it in."""

import io
import os
import sys
from collections.abc import Callable, Sequence
from contextlib import redirect_stderr, suppress
from pathlib import PurePath

from .console import Status

_TITLE = "CBeam"
_MOST_LINES = 12
_WINDOWS_ERROR_IN_FRONT = 0x10 | 0x10000  # MB_ICONERROR, MB_SETFOREGROUND
_MACOS_ALERT = (
    f'on run argv\ndisplay alert "{_TITLE}" message (item 1 of argv) as critical\nend run'
)


def is_unheard(words: Sequence[str]) -> bool:
    """Whether the window is asked for, and its errors would reach nobody.

    A command gets no box, which would hold up the script that gave it.
    """
    if len(words) > 1 and not PurePath(words[0]).suffix:
        return False
    if sys.stderr is None:
        return True
    # The Finder gives an application streams that lead nowhere.
    return sys.platform == "darwin" and getattr(sys, "frozen", False) and os.getppid() == 1


def with_message_box(run: Callable[[], int]) -> int:
    """The exit status of ``run``. If it fails, the last that it said is shown."""
    with redirect_stderr(io.StringIO()) as said:
        try:
            status = run()
        except SystemExit as stop:
            status = int(stop.code or 0)
    if status in (Status.UNUSABLE, Status.DEFECT):
        message = "\n".join(said.getvalue().splitlines()[-_MOST_LINES:])
        try:
            _qt_box(message)
        except (ImportError, OSError):
            with suppress(OSError):
                _system_box(message)
    return status


def lacks_display() -> bool:
    """Whether Qt would end the process for want of a screen."""
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    return sys.platform == "linux" and not any(map(os.environ.get, screens))


def _qt_box(message: str) -> None:
    if lacks_display():
        return
    from PySide6.QtCore import Qt
    from PySide6.QtWidgets import QApplication, QMessageBox

    if not QApplication.instance():
        QApplication(sys.argv[:1])
    box = QMessageBox(QMessageBox.Icon.Critical, _TITLE, message)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.exec()


def _system_box(message: str) -> None:
    if sys.platform == "win32":
        import ctypes

        ctypes.windll.user32.MessageBoxW(None, message, _TITLE, _WINDOWS_ERROR_IN_FRONT)
    elif sys.platform == "darwin":
        import subprocess

        subprocess.run(["/usr/bin/osascript", "-e", _MACOS_ALERT, "--", message], check=False)
