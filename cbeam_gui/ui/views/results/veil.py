"""The cover over results that do not belong to the inputs."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QStackedLayout, QWidget
from shiboken6 import isValid

from ....engine.working.text import Text
from ...model import words
from ...widgets import theme

WRONG_INPUT = Text("Out of date: fix the marked input")
CHECKING = Text("Checking the floor…")
CHECKING_BEAM = Text("Out of date: checking…")

_CENTRED = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap


class _Veil(QWidget):
    def __init__(self, opacity: int) -> None:
        super().__init__()
        self.reason, self._opacity = WRONG_INPUT, opacity

    def paintEvent(self, event: QPaintEvent) -> None:
        text, room = words.plain(self.reason), self.rect().adjusted(24, 0, -24, 0)
        mist = self.palette().window().color()
        with QPainter(self) as painter:
            mist.setAlpha(self._opacity)
            painter.fillRect(self.rect(), mist)
            font = painter.font()
            font.setBold(True)
            painter.setFont(font)
            plate = painter.boundingRect(room, _CENTRED, text)
            painter.setPen(theme.colour("stale"))
            painter.setBrush(self.palette().base())
            painter.drawRect(plate.adjusted(-18, -10, 18, 10))
            painter.drawText(room, _CENTRED, text)


class Veiled(QWidget):
    """Some results under a veil that can be drawn. An ``opaque`` one leaves nothing to read."""

    def __init__(self, body: QWidget, *, opaque: bool = False) -> None:
        super().__init__()
        self._body, self.veil = body, _Veil(255 if opaque else 205)
        self._focused: QWidget | None = None
        layers = QStackedLayout(self)
        layers.setStackingMode(QStackedLayout.StackingMode.StackAll)
        layers.addWidget(self.veil)
        layers.addWidget(body)
        self.veil.hide()

    def cover(self, reason: Text | None) -> None:
        """Draw the veil and say why, or with None lift it."""
        if reason and reason != self.veil.reason:
            self.veil.reason = reason
            self.veil.update()
        if reason is None:
            self._body.setEnabled(True)
            if self.veil.hasFocus() and self._focused and isValid(self._focused):
                self._focused.setFocus()
            self.veil.hide()
            return
        self.veil.show()
        if (focused := self.window().focusWidget()) and self._body.isAncestorOf(focused):
            self._focused = focused  # or Qt would hand the keys to some input field
            self.veil.setFocus()
        self._body.setEnabled(False)
