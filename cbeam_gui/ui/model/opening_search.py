"""Runs trials of an opening off the interface thread."""

from collections.abc import Callable, Iterable
from concurrent.futures import Future
from threading import Event
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from ...engine.calculation.result import Result
from ...engine.inputs.inheritance import Level
from ...project.log import log_error
from . import background
from .controller import Controller

Search = Callable[[Callable[[], bool]], Iterable[Any]]
"""Gives its findings one by one. Its argument says whether it has been cancelled."""

_POLL_MS = 25


def editable_result(controller: Controller) -> Result | None:
    """The result in view, if it is up to date and is of the very beam that an edit would change."""
    outcome, pick = controller.document.outcome, controller.document.pick
    own = pick is None or pick.level is Level.MEMBER
    return outcome if own and isinstance(outcome, Result) else None


def _work(search: Search, cancelled: Event, found: list[Any]) -> None:
    try:
        for each in () if cancelled.is_set() else search(cancelled.is_set):
            found.append(each)
    except Exception as error:  # a fault of ours must cost only the rest of the search
        log_error(error)


class OpeningSearch(QObject):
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
