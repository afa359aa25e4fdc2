"""A search of the Design dialog, which runs off the window's thread."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from queue import SimpleQueue
from threading import Event

from PySide6.QtCore import QCoreApplication, QObject, QTimer, Signal

from ....engine.working.progress import Progress
from ...model import background

Finding = Callable[[], object]
"""Shows something that a search has found. It is called on the window's thread."""

_POLL_MS = 25
_WORKER = background.Worker()


class _Abandoned(Exception):
    """Nobody waits for the search any longer."""


class RunningSearch(QObject):
    """One search, whose findings are shown one at a time as they arrive.

    ``ended`` gives what it raised, or None. After ``cancel`` nothing more is shown or signalled.
    The object deletes itself once the worker has let go, which may be after the dialog has closed.
    """

    progressed = Signal(int, int)
    ended = Signal(object)

    def __init__(self, search: Callable[[Progress], Iterator[Finding]]) -> None:
        super().__init__(application := QCoreApplication.instance())
        assert application
        self._stop, self._findings = Event(), SimpleQueue[Finding]()
        self._share = (0, 0)
        self._future = _WORKER.submit(self._work, search)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._timer.start()
        application.aboutToQuit.connect(self.cancel)

    def cancel(self) -> None:
        """Stop the search at its next report of progress."""
        self._stop.set()

    def _work(self, search: Callable[[Progress], Iterator[Finding]]) -> None:
        with suppress(_Abandoned):
            self._progress(0, 0)
            for finding in search(self._progress):
                self._findings.put(finding)

    def _progress(self, done: int, total: int) -> None:
        if self._stop.is_set():
            raise _Abandoned
        self._share = (done, total)

    def _poll(self) -> None:
        done = self._future.done()
        if not self._stop.is_set():
            self.progressed.emit(*self._share)
        if not (self._stop.is_set() or self._findings.empty()):
            self._findings.get()()
        if done and (self._stop.is_set() or self._findings.empty()):
            self._timer.stop()
            self.deleteLater()
            background.tidy_up()
            if not self._stop.is_set():
                self.ended.emit(self._future.exception())
