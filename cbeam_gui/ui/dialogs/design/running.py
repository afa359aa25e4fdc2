"""A search of the Design dialog, which runs off the window's thread."""

from collections.abc import Callable, Iterator
from functools import partial
from queue import SimpleQueue

from PySide6.QtCore import QCoreApplication, QObject, QTimer, Signal

from ....engine.working.progress import Progress
from ...model import background

Finding = Callable[[], object]
"""Shows something that a search has found. It is called on the window's thread."""

_POLL_MS = 25
_WORKER = background.Worker()


class RunningSearch(QObject):
    """One search, whose findings are shown one at a time as they arrive.

    ``progressed`` gives the share that is done, and ``ended`` what it raised, or None. After
    ``cancel`` nothing more is shown or signalled. The object deletes itself once the worker has let
    go, which may be after the dialog has closed.
    """

    progressed = Signal(float)
    ended = Signal(object)

    def __init__(self, search: Callable[[Progress], Iterator[Finding]]) -> None:
        super().__init__(application := QCoreApplication.instance())
        assert application
        self._wanted, self._findings = True, SimpleQueue[Finding]()
        self._errand = background.Errand(_WORKER, partial(_gather, search, self._findings))
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._timer.start()
        application.aboutToQuit.connect(self.cancel)

    def cancel(self) -> None:
        """Stop the search at its next report of progress."""
        self._wanted = False
        self._errand.cancel()

    def _poll(self) -> None:
        done = self._errand.future.done()
        background.tidy_up()
        if self._wanted:
            self.progressed.emit(self._errand.share)
        if self._wanted and not self._findings.empty():
            self._findings.get()()
        if done and (not self._wanted or self._findings.empty()):
            self._timer.stop()
            self.deleteLater()
            if self._wanted:
                self.ended.emit(self._errand.future.exception())


def _gather(
    search: Callable[[Progress], Iterator[Finding]],
    findings: SimpleQueue[Finding],
    progress: Progress,
) -> None:
    for finding in search(progress):
        findings.put(finding)
