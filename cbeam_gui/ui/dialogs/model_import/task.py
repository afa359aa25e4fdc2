"""Reading and framing a model beside the window, so that nothing freezes."""

from collections.abc import Callable
from concurrent import futures
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from PySide6.QtCore import QObject, QTimer, Signal
from PySide6.QtWidgets import QDialog, QProgressBar, QWidget

from ....engine.working.progress import Progress
from ....engine.working.text import Text
from ....exchange.model.levels import ModelLevel, levels
from ....exchange.model.records import BuildingModel
from ....exchange.opening import read_model
from ...model import background
from ...widgets.basic import Label, button, column, em, row

_PATIENCE_S = 0.05
_POLL_MS = 30
_STEPS = 100

Work = Callable[[Progress], Any]
Then = Callable[[futures.Future[Any]], object]


class BackgroundTask(QObject):
    """Work in another thread. Starting more cancels what is under way."""

    progressed = Signal(int)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._worker = background.Worker()
        self._running: tuple[background.Errand[Any], Then] | None = None
        self._timer = QTimer(self, singleShot=True, interval=_POLL_MS)
        self._timer.timeout.connect(self._collect)

    @property
    def working(self) -> bool:
        """Whether some work is under way."""
        return self._running is not None

    def start(self, work: Work, then: Then) -> None:
        """Do some work. ``then`` is given its outcome in this thread, at once if it is quick."""
        self.cancel()
        self._running = background.Errand(self._worker, work), then
        background.wait([self._running[0].future], _PATIENCE_S)
        self._collect()

    def cancel(self) -> None:
        """Drop the work that is under way."""
        running, self._running = self._running, None
        if running:
            running[0].cancel()

    def _collect(self) -> None:
        if self._running is None:
            return
        errand, then = self._running
        if errand.future.done():
            self._running = None
            background.tidy_up()
            then(errand.future)
        else:
            self.progressed.emit(round(_STEPS * errand.share))
            self._timer.start()


class OpenedModel(NamedTuple):
    """A model that has beams, with its file's name and its levels."""

    name: str
    model: BuildingModel
    levels: tuple[ModelLevel, ...]


class ModelProgress(QDialog):
    """The progress of reading a model, with a button to cancel it."""

    def __init__(self, parent: QWidget, path: Path) -> None:
        super().__init__(parent)
        self.setWindowTitle("CBeam")
        self._path = path
        self._outcome: futures.Future[OpenedModel] | None = None
        self._task, self.bar = BackgroundTask(self), QProgressBar(maximum=0, textVisible=False)
        self._task.progressed.connect(self._show_progress)
        label = Label(Text("Reading “{name}”…", name=path.name), wrap=True)
        self.cancel = button(Text("Cancel"), self.reject)
        self.setLayout(column(label, self.bar, row(None, self.cancel), margin=12, spacing=10))
        self.setMinimumWidth(em(self, 28))

    def read(self) -> OpenedModel | None:
        """The model; None if the user cancels. Raises InputError or FileError."""
        self._task.start(partial(_opened, self._path), self._finish)
        if self._task.working:
            self.exec()
        self._task.cancel()
        self.deleteLater()
        return self._outcome.result() if self._outcome else None

    def _show_progress(self, done: int) -> None:
        self.bar.setMaximum(_STEPS if done else 0)
        self.bar.setValue(done)

    def _finish(self, outcome: futures.Future[OpenedModel]) -> None:
        self._outcome = outcome
        self.accept()


def _opened(path: Path, progress: Progress) -> OpenedModel:
    model = read_model(path, progress)
    return OpenedModel(path.name, model, levels(model))
