"""What happens to an error that nothing expected: it is logged and shown, and the job lives on."""

from types import TracebackType

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtWidgets import QMessageBox, QWidget

from ...engine.working.text import Notation, Text
from ...project.log import log_error
from ..model.autosave import Autosave
from ..model.controller import Controller
from ..widgets import prompts


class ErrorReporter(QObject):
    """The handler that logs and shows unexpected errors.

    An error may come while painting, and again at every repaint: so the message waits for the event
    loop, and one that has been shown is not shown again until the job has changed.
    """

    _raised = Signal(object)

    def __init__(self, parent: QWidget, controller: Controller, autosave: Autosave) -> None:
        super().__init__(parent)
        self._parent, self._autosave = parent, autosave
        self._seen: set[str] = set()
        self.box: QMessageBox | None = None
        self._raised.connect(self._show, Qt.ConnectionType.QueuedConnection)
        controller.changed.connect(self._seen.clear)

    def hook(
        self, kind: type[BaseException], error: BaseException, trace: TracebackType | None
    ) -> None:
        """Report an error; this is for ``sys.excepthook``."""
        if repr(error) not in self._seen:
            self._seen.add(repr(error))
            self._raised.emit(error)

    def _show(self, error: BaseException) -> None:
        details: list[Text] = [
            Notation("{error}", error=f"{type(error).__name__}: {error}"[:300]),
            Text("Your job is still open. Save it, and undo the last change if this recurs."),
        ]
        if path := log_error(error):
            details.append(Text("The details are in “{path}”.", path=str(path)))
        self._autosave.keep()
        if not self.box:
            self.box = prompts.message(self._parent, Text("CBeam met an unexpected error"), details)
            self.box.finished.connect(self._closed)
            self.box.open()

    def _closed(self) -> None:
        self.box = None
