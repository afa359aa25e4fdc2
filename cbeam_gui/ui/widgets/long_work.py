"""Long work that a command waits for: done in another thread, with its progress and Cancel."""

from collections.abc import Callable
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtWidgets import QApplication, QDialog, QProgressBar, QWidget

from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ..model import background
from .basic import Label, button, column, em, row

T = TypeVar("T")

Share = Callable[[], float | None]
"""How much of some work is done, from 0 to 1; None once it has ended."""

_UNSEEN_MS = 300
_POLL_MS = 15
_STEPS = 1000
_WORKER, _WRITER = background.Worker(), background.Worker()


class WaitingDialog(QDialog):
    """The progress of long work. It is accepted when the work ends, and rejected by Cancel."""

    def __init__(self, parent: QWidget, label: Text, share: Share, may_cancel: bool) -> None:
        super().__init__(parent)
        self._share, self._may_cancel = share, may_cancel
        self.setWindowTitle("CBeam")
        self.setWindowFlag(Qt.WindowType.WindowCloseButtonHint, may_cancel)
        self.bar = QProgressBar(textVisible=False, maximum=0)
        self.bar.setMinimumWidth(em(self, 26))
        self.cancel = button(Text("Cancel"), self.reject)
        self.cancel.setEnabled(may_cancel)
        box = column(Label(label), self.bar, row(None, self.cancel), margin=14, spacing=10)
        self.setLayout(box)
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._poll)

    def follow(self) -> bool:
        """Whether the work ended. Input is held back until there has been time to show this."""
        self._timer.start()
        unseen = QEventLoop(self)
        self.finished.connect(unseen.quit)
        QTimer.singleShot(_UNSEEN_MS, unseen, unseen.quit)
        unseen.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        if self._timer.isActive():
            self.exec()
        return self.result() == QDialog.DialogCode.Accepted

    def _poll(self) -> None:
        background.tidy_up()
        if (share := self._share()) is None:
            self.accept()
        elif share and self.isVisible():
            self.bar.setMaximum(_STEPS)
            self.bar.setValue(round(share * _STEPS))

    def done(self, result: int) -> None:
        if self._may_cancel or result == QDialog.DialogCode.Accepted:
            self._timer.stop()
            super().done(result)


def wait_for(parent: QWidget, label: Text, share: Share, *, may_cancel: bool = True) -> bool:
    """Show the progress of work that is under way. False if the user cancels."""
    dialog = WaitingDialog(QApplication.activeModalWidget() or parent, label, share, may_cancel)
    try:
        return dialog.follow()
    finally:
        dialog.deleteLater()


def run(
    parent: QWidget, label: Text, work: Callable[[Progress], T], *, unwind: bool = False
) -> T | None:
    """What the work gives or raises; None if the user cancels. It must touch no widget.

    Cancelled work goes on until its next checkpoint. With ``unwind``, that is waited for.
    """
    errand = background.Errand(_WORKER, work)
    if _ended(parent, label, errand, may_cancel=True):
        return errand.future.result()
    errand.cancel()
    if unwind:
        _ended(parent, label, errand, may_cancel=False)
    return None


def see_through(parent: QWidget, label: Text, work: Callable[[], T]) -> T:
    """As ``run``, for work that cannot be left half done, such as writing a file."""
    errand = background.Errand(_WRITER, lambda _: work())
    _ended(parent, label, errand, may_cancel=False)
    return errand.future.result()


def _ended(parent: QWidget, label: Text, errand: background.Errand[T], *, may_cancel: bool) -> bool:
    def share() -> float | None:
        return None if errand.future.done() else errand.share

    quick = background.wait_briefly([errand.future])
    background.tidy_up()
    return quick or wait_for(parent, label, share, may_cancel=may_cancel)
