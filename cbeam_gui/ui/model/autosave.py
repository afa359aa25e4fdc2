"""Keeps a recovery copy of unsaved work, written off the interface thread."""

import sys
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QObject, QTimer, Signal

from ...engine.inputs import Project
from ...project.files import FileError
from ...project.recovery import Recovery
from . import background
from .controller import Controller

_DELAY_MS = 700
_POLL_MS = 100


class Autosave(QObject):
    """The keeper of the open job's recovery copy.

    ``failed`` gives a Text when no copy can be kept.
    """

    failed = Signal(object)

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self._recovery = Recovery()
        self._kept: Project | None = None
        self._writer = background.Worker()
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self.keep)
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._tidy_up)
        controller.changed.connect(self._changed)

    def _changed(self) -> None:
        if not self._controller.document.modified:
            self.discard()
        elif not self._timer.isActive():
            self._timer.start()

    def keep(self) -> None:
        """Write the copy now, if there is unsaved work."""
        document = self._controller.document
        if document.modified and document.project is not self._kept:
            self._kept = document.project
            work = (document.project, document.path, document.stamp)
            self._submit(self._write, self._recovery, *work)

    def _submit(self, work: Callable[..., None], *arguments: object) -> None:
        self._writer.submit(work, *arguments)
        self._poll.start()

    def _tidy_up(self) -> None:
        if background.tidy_up():
            self._poll.stop()

    def _write(
        self, recovery: Recovery, project: Project, origin: Path | None, stamp: str | None
    ) -> None:
        try:
            recovery.keep(project, origin, stamp)
        except FileError as error:
            self.failed.emit(error.message)
        except Exception as error:  # the executor would keep it to itself
            sys.excepthook(type(error), error, error.__traceback__)

    def discard(self) -> None:
        """Delete the copy."""
        self._timer.stop()
        if self._kept:
            self._kept = None
            self._submit(self._recovery.discard)

    def adopt(self, recovery: Recovery) -> None:
        """Go on with the copy that the open document was recovered from."""
        self.discard()
        self._recovery, self._kept = recovery, self._controller.project

    def wait(self) -> None:
        """Return once all that was asked for is on the disk."""
        self._writer.finish()
        self._tidy_up()
