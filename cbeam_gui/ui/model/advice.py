"""Finds the advice that needs trial checks, off the interface thread."""

from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from ...engine.calculation.result import Result
from ...engine.working.progress import Progress
from ...engine.working.text import Deferred, Text
from ...project.log import log_error
from . import background

_POLL_MS = 25
_WORKER = background.Worker()


def if_found(advice: Text | None) -> Text | None:
    """A check's advice, unless reading it would set off its trials."""
    return None if isinstance(advice, Deferred) and not advice.found else advice


def _read(texts: list[Text], progress: Progress) -> None:
    for text in texts:
        str(text)


class AdviceFinder(QObject):
    """The finder of the latest result's advice. ``finished`` fires if that comes late."""

    finished = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._result: Result | None = None
        self._errand: background.Errand[None] | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    def follow(self, result: Result | None) -> None:
        """Drop the last result, and start on this one."""
        if result is self._result:
            return
        if self._errand:
            self._errand.cancel()
        self._timer.stop()
        self._result, self._errand = result, None
        advice = (check.advice for check in (result.checks if result else ()))
        if wanted := [each for each in advice if each and if_found(each) is None]:
            self._errand = background.Errand(_WORKER, partial(_read, wanted))
            # The edit may have waited for its check already.
            if not self._collect(background.PATIENCE_S / 2):
                self._timer.start()

    def _collect(self, seconds: float) -> bool:
        """Whether the work has ended. A fault of ours in it is logged."""
        if not (self._errand and background.wait([self._errand.future], seconds)):
            return False
        if isinstance(error := self._errand.future.exception(), Exception):
            log_error(error)
        self._errand = None
        self._timer.stop()
        background.tidy_up()
        return True

    def _poll(self) -> None:
        if self._collect(0):
            self.finished.emit()
