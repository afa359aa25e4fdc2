"""Keeps other threads and the garbage collector from holding up the window."""

import gc
import sys

from PySide6.QtCore import QObject, Qt, QTimer
from PySide6.QtGui import QGuiApplication

from . import background

_SWITCH_S = 0.0002
"""The longest wait for the interpreter, each time that Qt calls Python."""
_BEAT_MS = 5


class Pacer(QObject):
    """The event loop's pulse while there is work. Work gives way when a beat is late."""

    def __init__(self, application: QGuiApplication) -> None:
        super().__init__(application)
        sys.setswitchinterval(_SWITCH_S)
        gc.freeze()  # the modules and the window stay, so no collection need walk them
        gc.set_threshold(*background.COLLECTION_THRESHOLDS)
        self._timer = QTimer(self, interval=_BEAT_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._beat)
        self._timer.start()
        background.RIGHT_OF_WAY.wake = self._wake
        application.applicationStateChanged.connect(_collect_unseen)

    def _wake(self) -> None:
        if not self._timer.isActive():
            background.RIGHT_OF_WAY.beat()
            self._timer.start()

    def _beat(self) -> None:
        if background.tidy_up():
            self._timer.stop()
        background.RIGHT_OF_WAY.beat()


def _collect_unseen(state: Qt.ApplicationState) -> None:
    """A full collection can be felt, so it is made when the user turns to another program."""
    if state != Qt.ApplicationState.ApplicationActive and gc.get_count()[2]:
        gc.collect()
