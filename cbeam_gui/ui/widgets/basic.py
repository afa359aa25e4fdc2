"""Small widgets that the forms, the results and the dialogs share."""

from collections.abc import Callable
from itertools import groupby

from PySide6.QtCore import QEvent, QRect, QSize, Qt
from PySide6.QtGui import (
    QFont,
    QFontMetrics,
    QKeyEvent,
    QKeySequence,
    QPainter,
    QPaintEvent,
    QPalette,
    QPen,
    QWheelEvent,
)
from PySide6.QtWidgets import (
    QBoxLayout,
    QComboBox,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QSplitter,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QTabBar,
    QTabWidget,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...engine.working.text import Notation, Text
from ..model import words
from . import theme

_WINDOW_KEYS = (Qt.Key.Key_D, Qt.Key.Key_E, Qt.Key.Key_K)


class Label(QLabel):
    """A label that shows a Text with its subscripts. ``tone`` is one of the theme's."""

    def __init__(
        self, text: Text | None = None, *, wrap: bool = False, bold: bool = False, tone: str = ""
    ) -> None:
        super().__init__()
        self._text: Text | None = None
        self._bold, self._tone = bold, tone
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(wrap)
        self.say(text)

    def say(self, text: Text | None, tone: str | None = None) -> None:
        """Show another text, and perhaps another tone."""
        said = (text, self._tone if tone is None else tone)
        if said != (self._text, self._tone):
            self._text, self._tone = said
            self._write()

    def _write(self) -> None:
        html = words.rich(self._text) if self._text else ""
        if self._bold:
            html = f"<b>{html}</b>"
        if self._tone:
            html = f'<span style="color:{theme.colour(self._tone).name()}">{html}</span>'
        self.setText(html)

    def said(self) -> str:
        """What it shows, as plain text."""
        return words.plain(self._text) if self._text else ""

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._write()
        super().changeEvent(event)


def paint_text(painter: QPainter, room: QRect, text: Text) -> None:
    """One line with its subscripts, cut short where the room ends."""
    font, small = painter.font(), QFont(painter.font())
    small.setPointSizeF(0.75 * painter.fontInfo().pointSizeF())
    for low, runs in groupby(text.runs(words.language()), lambda run: run.subscript):
        whole = "".join(run.text for run in runs)
        painter.setFont(small if low else font)
        metrics = QFontMetrics(painter.font())
        fitted = metrics.elidedText(whole, Qt.TextElideMode.ElideRight, room.width())
        painter.drawText(room.translated(0, 3 * low), Qt.AlignmentFlag.AlignVCenter, fitted)
        if fitted != whole:
            return
        room.setLeft(room.left() + metrics.horizontalAdvance(fitted))


class ElidedLabel(QWidget):
    """A label of one line that never changes the layout. Its tooltip holds the whole text."""

    def __init__(self, *, bold: bool = False) -> None:
        super().__init__()
        self._text: Text = Notation("")
        font = self.font()
        font.setBold(bold)
        self.setFont(font)
        self.setFixedHeight(self.fontMetrics().height() + 3)

    def say(self, text: Text) -> None:
        """Show another text."""
        if text != self._text:
            self._text = text
            self.setToolTip(words.paragraphs(text))
            self.setAccessibleName(self.said())
            self.update()

    def said(self) -> str:
        """The whole text, as plain characters."""
        return words.plain(self._text)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            paint_text(painter, self.rect(), self._text)


def hint(text: Text | None = None, *, wrap: bool = True) -> Label:
    """A label in grey."""
    label = Label(text, wrap=wrap)
    label.setForegroundRole(QPalette.ColorRole.PlaceholderText)
    return label


class ComboBox(QComboBox):
    """A drop-down list that the wheel scrolls past, and that a long entry does not widen."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
        self.setMinimumContentsLength(4)
        self.setMaxVisibleItems(20)

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def paintEvent(self, event: QPaintEvent) -> None:
        """An entry that is too long ends in an ellipsis, and not in half a letter."""
        option = QStyleOptionComboBox()
        self.initStyleOption(option)
        box, field = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
        room = self.style().subControlRect(box, option, field, self).width() - 2
        right = Qt.TextElideMode.ElideRight
        if self.currentIndex() < 0:
            option.currentText = self.placeholderText()
            for role in (QPalette.ColorRole.ButtonText, QPalette.ColorRole.Text):
                option.palette.setBrush(role, self.palette().placeholderText())
        option.currentText = self.fontMetrics().elidedText(option.currentText, right, room)
        painter = QStylePainter(self)
        with painter:
            painter.drawComplexControl(box, option)
            painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, option)

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()


class TabBar(QTabBar):
    """Tabs little wider than their titles, so that all of them fit a narrow pane."""

    def __init__(self) -> None:
        super().__init__()
        self._covered = 0
        self.setDocumentMode(True)

    def cover(self, width: int) -> None:
        """Ask to be at least as wide as what stands below."""
        self._covered = width
        self.updateGeometry()

    def sizeHint(self) -> QSize:
        return super().sizeHint().expandedTo(QSize(self._covered, 0))

    def tabSizeHint(self, index: int) -> QSize:
        width = self.fontMetrics().horizontalAdvance(self.tabText(index)) + em(self, 0.85)
        return QSize(width, super().tabSizeHint(index).height())

    def minimumTabSizeHint(self, index: int) -> QSize:
        return self.tabSizeHint(index)

    def paintEvent(self, event: QPaintEvent) -> None:
        """The style would clip the titles to its own, wider margins."""
        with QPainter(self) as painter:
            painter.fillRect(0, self.height() - 1, self.width(), 1, self.palette().mid())
            arrows = [each.x() for each in self.findChildren(QToolButton) if each.isVisible()]
            painter.setClipRect(0, 0, min(arrows, default=self.width()), self.height())
            for index in filter(self.isTabVisible, range(self.count())):
                room, current = self.tabRect(index), index == self.currentIndex()
                role = QPalette.ColorRole.Accent if current else QPalette.ColorRole.WindowText
                painter.setPen(self.palette().color(role))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextHideMnemonic
                painter.drawText(room, flags, self.tabText(index))
                if current:
                    painter.fillRect(
                        room.adjusted(2, room.height() - 3, -2, 0), painter.pen().color()
                    )
                if current and self.hasFocus():
                    painter.setPen(QPen(painter.pen().color(), 1, Qt.PenStyle.DotLine))
                    painter.drawRect(room.adjusted(2, 2, -3, -5))


class Tabs(QTabWidget):
    """A tab widget with the narrow ``TabBar``."""

    def __init__(self) -> None:
        super().__init__()
        self.setTabBar(TabBar())
        self.setDocumentMode(True)


class LineEdit(QLineEdit):
    """A line of text that leaves Undo, Redo and the window's own keys to the window."""

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ShortcutOverride and _is_for_window(event):
            return False
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if not _is_for_window(event):
            super().keyPressEvent(event)


def _is_for_window(event: QEvent) -> bool:
    """On Linux a line would take Ctrl+D, E and K for editing, and two of them delete text."""
    if not isinstance(event, QKeyEvent):
        return False
    if event.modifiers() == Qt.KeyboardModifier.ControlModifier and event.key() in _WINDOW_KEYS:
        return True
    return any(map(event.matches, (QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo)))


def button(text: Text, pressed: Callable[[], object]) -> QPushButton:
    """A push button that calls ``pressed``."""
    made = QPushButton(words.caption(text))
    made.setAutoDefault(False)
    made.clicked.connect(lambda: pressed())
    return made


def remove_button(tip: Text, pressed: Callable[[], object]) -> QToolButton:
    """A small button that removes an item."""
    made = QToolButton()
    made.setText("✕")
    made.setAutoRaise(True)
    made.setToolTip(words.paragraphs(tip))
    made.setAccessibleName(words.plain(tip))
    made.clicked.connect(lambda: pressed())
    return made


Member = QWidget | QLayout | None
"""None stands for stretch."""


def row(*members: Member, margin: int = 0, spacing: int = 5) -> QBoxLayout:
    """A layout of members side by side."""
    return _fill(QHBoxLayout(), members, margin, spacing)


def column(*members: Member, margin: int = 0, spacing: int = 4) -> QBoxLayout:
    """A layout of members one under another."""
    return _fill(QVBoxLayout(), members, margin, spacing)


def _fill(box: QBoxLayout, members: tuple[Member, ...], margin: int, spacing: int) -> QBoxLayout:
    box.setContentsMargins(margin, margin, margin, margin)
    box.setSpacing(spacing)
    for member in members:
        if member is None:
            box.addStretch(1)
        elif isinstance(member, QLayout):
            box.addLayout(member)
        else:
            box.addWidget(member)
    return box


def panel(layout: QLayout) -> QWidget:
    """A plain widget that holds a layout."""
    made = QWidget()
    made.setLayout(layout)
    return made


def splitter(name: str, direction: Qt.Orientation, *shares: tuple[QWidget, int]) -> QSplitter:
    """Panes in these proportions. Their sizes are remembered under the name."""
    made = QSplitter(direction)
    made.setObjectName(name)
    for widget, _ in shares:
        made.addWidget(widget)
    made.setSizes([100 * share for _, share in shares])
    return made


def em(widget: QWidget, count: float) -> int:
    """A length that grows with the font: about 13 pixels each at the usual size."""
    return round(count * widget.fontInfo().pixelSize())
