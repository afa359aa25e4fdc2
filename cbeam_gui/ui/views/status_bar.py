"""The line at the foot of the window."""

from PySide6.QtWidgets import QStatusBar

from ...engine.working.text import Text
from ..model import words
from ..model.controller import Controller
from ..widgets.basic import Label

_MESSAGE_MS = 8000


class StatusBar(QStatusBar):
    """The status bar: passing messages, work in the background, and the revision compared with."""

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self.busy, self._comparing = Label(), Label()
        self.addPermanentWidget(self.busy)
        self.addPermanentWidget(self._comparing)
        controller.changed.connect(self._refresh)
        self._refresh()

    def say(self, text: Text | None) -> None:
        """Show a message for a few seconds; None clears it."""
        self.showMessage(words.plain(text) if text else "", _MESSAGE_MS)

    def _refresh(self) -> None:
        self.busy.say(Text("Analysing slip…") if self._controller.slip.working else None)
        earlier = self._controller.document.earlier
        self._comparing.say(earlier and Text("Compared with “{name}”", name=earlier.name))
