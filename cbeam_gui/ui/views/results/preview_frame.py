"""The mark on results that show a fix which has not been applied."""

from PySide6.QtCore import QEvent, QObject, Qt
from PySide6.QtGui import QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QWidget

from ....engine.working.text import Text
from ...model import words
from ...widgets import theme

PREVIEW = Text("PREVIEW")


def paint_dashes(painter: QPainter, widget: QWidget) -> None:
    """The dashed outline of a preview, just inside a widget."""
    painter.setPen(QPen(widget.palette().accent(), 1, Qt.PenStyle.DashLine))
    painter.drawRect(widget.rect().adjusted(0, 0, -1, -1))


class PreviewFrame(QWidget):
    """A tint and a dashed outline over a widget, perhaps with a tag in one ``corner``."""

    def __init__(self, over: QWidget, corner: Qt.AlignmentFlag | None) -> None:
        super().__init__(over)
        self._over, self._corner = over, corner
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.hide()

    def mark(self, previewing: bool) -> None:
        """Show or hide it."""
        if previewing:
            self.setGeometry(self._over.rect())
            self.raise_()
            self._over.installEventFilter(self)
        else:
            self._over.removeEventFilter(self)
        self.setVisible(previewing)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Resize:
            self.setGeometry(self._over.rect())
        return False

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), theme.colour("preview", 14))
            paint_dashes(painter, self)
            if self._corner is None:
                return
            font = painter.font()
            font.setBold(True)
            font.setPointSizeF(0.8 * self.fontInfo().pointSizeF())
            painter.setFont(font)
            word = words.plain(PREVIEW)
            room = self.rect().adjusted(6, 1, -6, -1)
            tag = painter.boundingRect(room, self._corner, word).adjusted(-6, -1, 6, 1)
            painter.fillRect(tag, self.palette().accent())
            painter.setPen(self.palette().base().color())
            painter.drawText(tag, Qt.AlignmentFlag.AlignCenter, word)
