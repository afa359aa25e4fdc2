"""One part of the working, typeset as on the sheet, and the way to all the others."""

from collections.abc import Sequence
from dataclasses import replace

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QFocusEvent, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QAbstractScrollArea, QFrame, QToolButton, QWidget

from ....drawings.primitives import Drawing, Frame, Glyphs, Ink
from ....drawings.typeset.working import part_drawing
from ....engine.working.lines import Line, Part
from ....engine.working.text import Notation, Text
from ...model import words
from ...widgets import inks, theme
from ...widgets.basic import ComboBox, column, em, row
from ...widgets.canvas import measure, paint

_MARGIN = 6


class TypesetView(QAbstractScrollArea):
    """One part of the working, typeset to the width there is when it is about to be seen."""

    def __init__(self) -> None:
        super().__init__()
        self.part: Part | None = None
        self._line: Line | None = None
        self._drawing: Drawing | None = None
        self.scrolled = False
        self.verticalScrollBar().actionTriggered.connect(self._note_scrolling)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(em(self, 1.5))
        self.setAccessibleName(words.plain(Text("Working")))

    def show_part(self, part: Part | None, line: Line | None = None) -> None:
        """Given a line of the part, keep it in view until the reader has ``scrolled``."""
        if part and self.part and part.title != self.part.title:
            self.scrolled = False
        self.part, self._line, self._drawing = part, line, None
        self.viewport().update()

    def _note_scrolling(self) -> None:
        self.scrolled = True

    @property
    def drawing(self) -> Drawing:
        """The part as it is painted."""
        if self._drawing is None:
            self._drawing = Drawing(0, 0)
            if self.part:
                self._drawing = self._set(self.part)
        return self._drawing

    def _set(self, part: Part) -> Drawing:
        width, height = self.viewport().width() - 2 * _MARGIN, self.viewport().height()
        frame = Frame(max(width, em(self, 15)), height, measure, words.language(), em(self, 0.95))
        drawing = part_drawing(part, frame)
        bar = self.verticalScrollBar()
        bar.setPageStep(height)
        bar.setRange(0, max(0, round(drawing.height) + _MARGIN - height))
        if self._line and not self.scrolled:
            upto = next(n for n, line in enumerate(part.lines, 1) if line is self._line)
            above = Part(part.chapter, part.title, part.lines[:upto], part.order)
            end = (drawing if upto == len(part.lines) else part_drawing(above, frame)).height
            bar.setValue(round(end) + _MARGIN - height)
        return drawing

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._drawing = None

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def paintEvent(self, event: QPaintEvent) -> None:
        dark = theme.is_dark()
        with QPainter(self.viewport()) as painter:  # first, so that a fault leaves no old working
            painter.fillRect(event.rect(), inks.colour(Ink.PAPER, dark))
        drawing = self.drawing
        top = self.verticalScrollBar().value()
        low, high = top - 40, top + self.height() + 40
        seen = [m for m in drawing.marks if not isinstance(m, Glyphs) or low < m.y < high]
        with QPainter(self.viewport()) as painter:
            if self.hasFocus():
                painter.setPen(self.palette().highlight().color())
                painter.drawRect(self.viewport().rect().adjusted(0, 0, -1, -1))
            painter.translate(_MARGIN, -top)
            paint(painter, replace(drawing, marks=seen), dark)


class WorkingPane(QWidget):
    """One part of the working, under the controls that reach the others.

    ``browsed`` gives the index of a part that the user turned to.
    """

    browsed = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self._titles: list[tuple[Text, Text]] = []
        self.typeset = TypesetView()
        self.contents = ComboBox()
        self.contents.setAccessibleName(words.plain(Text("Part of the working")))
        self.contents.setToolTip(
            words.paragraphs(Text("Every part of the working, in sheet order"))
        )
        self.contents.activated.connect(self.browsed)
        self.back = self._turner(Qt.ArrowType.LeftArrow, Text("Previous part of the working"), -1)
        self.on = self._turner(Qt.ArrowType.RightArrow, Text("Next part of the working"), 1)
        top = row(self.contents, self.back, self.on, margin=1, spacing=2)
        top.setStretch(0, 1)
        self.setLayout(column(top, self.typeset, spacing=0))

    def _turner(self, arrow: Qt.ArrowType, name: Text, step: int) -> QToolButton:
        made = QToolButton()
        made.setArrowType(arrow)
        made.setAutoRaise(True)
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        made.setToolTip(words.paragraphs(name))
        made.setAccessibleName(words.plain(name))
        made.clicked.connect(lambda: self.browsed.emit(self.contents.currentIndex() + step))
        return made

    def show_parts(self, parts: Sequence[Part], index: int, line: Line | None) -> None:
        """Offer these parts, and show one with ``line`` in view."""
        titles = [(part.chapter, part.title) for part in parts]
        if titles != self._titles:
            self._titles = titles
            self.contents.clear()
            names = (Notation("{a} › {b}", a=chapter, b=title) for chapter, title in titles)
            self.contents.addItems([words.plain(name) for name in names])
        self.contents.setCurrentIndex(index)
        self.back.setEnabled(index > 0)
        self.on.setEnabled(index < len(parts) - 1)
        self.typeset.show_part(parts[index] if parts else None, line)
