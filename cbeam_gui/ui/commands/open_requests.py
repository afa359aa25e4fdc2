"""Files that the system asks the running program to open, as the Finder does."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QThread, QTimer
from PySide6.QtWidgets import QApplication

from ...project import files
from .file_commands import FileCommands

_POLL_MS = 100


class OpenRequests(QObject):
    """Opens the file last asked for, once no dialog or command is using the open job.

    ``before`` is called first, as it is ahead of every command.
    """

    def __init__(self, commands: FileCommands, before: Callable[[], None]) -> None:
        super().__init__(commands.parent)
        self._commands, self._before = commands, before
        self._path = Path()
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._open)

    def add(self, name: str) -> None:
        """Ask for a job or a sheet. At the start macOS sends Python's own arguments too."""
        if Path(name).suffix.lower() in (files.SUFFIX, ".pdf"):
            self._path = Path(name)
            self._timer.start()

    def _open(self) -> None:
        if QApplication.activeModalWidget() or QThread.currentThread().loopLevel() > 1:
            return
        self._timer.stop()
        current = self._commands.controller.document.path
        if not (current and files.same_file(current, self._path)):
            self._before()
            self._commands.open_path(self._path)
