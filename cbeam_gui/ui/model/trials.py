"""Runs trials of a changed beam off the interface thread."""

from collections.abc import Callable, Iterable
from concurrent.futures import Future
from threading import Event
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from ...engine.calculation.result import Result, Verdict
from ...engine.inputs.inheritance import Level
from ...engine.working.progress import Cancelled, watched
from ...project.log import log_error
from . import background
from .controller import Controller

Search = Callable[[Callable[[], bool]], Iterable[Any]]
"""Gives its findings one by one. Its argument says whether it has been cancelled."""

_POLL_MS = 25
_PAUSE_MS = 120


def editable_result(controller: Controller) -> Result | None:
    """The result in view, if it is up to date and is of the very beam that an edit would change."""
    outcome, pick = controller.document.outcome, controller.document.pick
    own = pick is None or pick.level is Level.MEMBER
    return outcome if own and isinstance(outcome, Result) else None


def _work(search: Search, cancelled: Event, found: list[Any]) -> None:
    def watch() -> None:
        if cancelled.is_set():
            raise Cancelled

    try:
        watch()
        with watched(watch):
            for each in search(cancelled.is_set):
                found.append(each)
    except Cancelled:
        pass
    except Exception as error:  # a fault of ours must cost only the rest of the search
        log_error(error)


class TrialRunner(QObject):
    """One search at a time; a newer one cancels the last. ``found`` is of the newest alone.

    The worker touches nothing of Qt's: it is polled. ``advanced`` says that there is more.
    """

    advanced = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.found: list[Any] = []
        self._running: Future[None] | None = None
        self._worker = background.Worker()
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)
        self._cancelled = latest = [Event()]
        self.destroyed.connect(lambda: latest[0].set())

    @property
    def working(self) -> bool:
        """Whether a search has yet to report its end."""
        return self._running is not None

    def start(self, search: Search) -> None:
        """Drop what was found, and start again."""
        self.cancel()
        self._cancelled[0] = Event()
        self._running = self._worker.submit(_work, search, self._cancelled[0], self.found)
        self._timer.start()

    def cancel(self) -> None:
        """Drop the search, with what it found."""
        self._cancelled[0].set()
        self.found = []

    def _poll(self) -> None:
        if self._running and self._running.done():
            self._running = None
            self._timer.stop()
        background.tidy_up()
        self.advanced.emit()


class FailureSearch(TrialRunner):
    """A search that starts once the edits pause, if the beam in view does not pass.

    What it has found always belongs to the job as it now is, and to ``result``.
    """

    def __init__(self, parent: QObject, controller: Controller) -> None:
        super().__init__(parent)
        self.controller = controller
        self.result: Result | None = None
        self._project, self._view = controller.project, controller.document.view
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self.begin)
        controller.changed.connect(self.follow)
        self.follow()

    @property
    def needed(self) -> bool:
        """Whether there is anything to search for."""
        return self.result is not None and self.result.verdict is not Verdict.PASS

    def subject(self) -> Result | None:
        """The result to search from."""
        return editable_result(self.controller)

    def search(self, result: Result) -> Search:
        """The work for the other thread, which must read nothing that the window changes."""
        raise NotImplementedError

    def follow(self) -> None:
        """Drop what was found for any other result or state of the job."""
        result, project = self.subject(), self.controller.project
        view = self.controller.document.view._replace(members=())
        if result is not self.result or project is not self._project or view != self._view:
            self.result, self._project, self._view = result, project, view
            self.cancel()
            if self.needed:
                self._pause.start()
            self.advanced.emit()

    def begin(self) -> None:
        """Start now."""
        if self.result and self.needed:
            self.start(self.search(self.result))

    def cancel(self) -> None:
        self._pause.stop()
        super().cancel()
