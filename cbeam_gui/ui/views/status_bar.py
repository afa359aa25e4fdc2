"""The line at the foot of the window."""

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QStatusBar

from ...engine.working.text import Text
from ..model import words
from ..model.controller import Controller
from ..widgets.basic import Label

_MESSAGE_MS = 8000
_TICK_MS = 250


class StatusBar(QStatusBar):
    """The status bar: passing messages, work in the background, and the revision compared with."""

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self.busy, self._comparing = Label(), Label()
        self.addPermanentWidget(self.busy)
        self.addPermanentWidget(self._comparing)
        self._ticker = QTimer(self, singleShot=True, interval=_TICK_MS)
        self._ticker.timeout.connect(self._show_work)
        controller.changed.connect(self._refresh)
        self._refresh()

    def say(self, text: Text | None) -> None:
        """Show a message for a few seconds; None clears it."""
        self.showMessage(words.plain(text) if text else "", _MESSAGE_MS)

    def _show_work(self) -> None:
        document = self._controller.document
        beams = document.checks.beams.task
        running = [(beams.share, document.name)] if beams else []
        running += [(e.task.share, e.floor.name) for e in document.checks.floors if e.task]
        if running:
            share, name = max(running)
            said = Text("Checking “{name}”… {done:.0f} %", name=name, done=100 * share)
            self.busy.say(said if share else Text("Checking…"))
            self._ticker.start()
        else:
            self.busy.say(Text("Analysing slip…") if self._controller.slip.working else None)

    def _refresh(self) -> None:
        self._show_work()
        earlier = self._controller.document.earlier
        self._comparing.say(earlier and Text("Compared with “{name}”", name=earlier.name))
