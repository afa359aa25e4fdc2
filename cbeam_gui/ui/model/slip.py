"""Runs the slip analysis of the beam in view, off the interface thread."""

from dataclasses import replace
from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from ...engine.calculation.result import Result
from ...engine.calculation.slip import wants_slip, with_slip
from ...engine.inputs.spec import put
from ...engine.working.lines import Note, NoteKind
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ...project.log import log_error
from . import background

_PAUSE_MS = 200
_POLL_MS = 25


def _analysed(result: Result, progress: Progress) -> Result:
    try:
        return with_slip(result)
    except Exception as error:  # a fault of ours must not cost the checks
        log_error(error)
        fault = Text("The slip analysis met an unexpected error; the details are in the log.")
        beam = put(result.beam, ("options", "slip_analysis"), False)
        return replace(result, beam=beam, notes=(Note(NoteKind.WARNING, fault), *result.notes))


class SlipRunner(QObject):
    """The runner of the slip analysis: of the latest result only, once the edits pause.

    The worker touches nothing of Qt's: it is polled, so the window may go while it runs.
    ``finished`` says that ``complete`` has more to give.
    """

    finished = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._wanted: Result | None = None
        self._running: background.Errand[Result] | None = None
        self._done: tuple[Result, Result] | None = None
        self._worker = background.Worker()
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._advance)

    @property
    def working(self) -> bool:
        """Whether an analysis is waiting or running."""
        return self._wanted is not None

    def complete(self, result: Result) -> Result:
        """This result with its slip analysis if that is ready. If not, it is started."""
        if self._done and self._done[0] is result:
            self.cancel()
            return self._done[1]
        if not wants_slip(result):
            self.cancel()
        elif result is not self._wanted:
            self.cancel()
            self._wanted = result
            self._timer.start(_PAUSE_MS)
        return result

    def cancel(self) -> None:
        """Drop the analysis that is wanted."""
        if self._running:
            self._running.cancel()
        self._wanted = self._running = None
        self._timer.stop()

    def _advance(self) -> None:
        if (result := self._wanted) is None:
            return
        self._running = self._running or background.Errand(self._worker, partial(_analysed, result))
        background.tidy_up()
        if self._running.future.done():
            self._done = (result, self._running.future.result())
            self.cancel()
            self.finished.emit()
        else:
            self._timer.start(_POLL_MS)
