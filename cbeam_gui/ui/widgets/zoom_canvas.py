"""A canvas that zooms and pans. Its drawing is made again, so lettering keeps its size."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QApplication, QMenu, QToolButton

from ...drawings.labels import Rect
from ...drawings.magnified import magnified
from ...drawings.primitives import Drawing, Frame
from ...engine.working.text import Text
from ..model import words
from .canvas import Canvas, menu_entry

Key = Qt.Key

_WHOLE = Rect(0.0, 0.0, 1.0, 1.0)
_STEP = 1.4
_MOST_ON_A_CHART, _MOST_ELSEWHERE = 50, 4
_ARROWS = {Key.Key_Left: (1, 0), Key.Key_Right: (-1, 0), Key.Key_Up: (0, 1), Key.Key_Down: (0, -1)}
_SHOW_ALL = Text("Show all")


class ZoomCanvas(Canvas):
    """A chart zooms along its x axis, and its y axis fits what is in view; other figures enlarge.

    ``in_view`` is in shares of the whole, so it outlasts the drawing while the user types.
    """

    in_view = _WHOLE
    _of_chart = False
    _grip: QPointF | None = None
    _panned = False

    @property
    def zoomed(self) -> bool:
        """Whether a part is shown, and not the whole."""
        return self.in_view != _WHOLE

    @cached_property
    def _box(self) -> pg.ViewBox:
        """Keeps the range within its limits. It paints nothing."""
        box = pg.ViewBox(enableMenu=False, defaultPadding=0)
        box.hide()
        self.addItem(box)
        box.setLimits(xMin=0, xMax=1, yMin=0, yMax=1)
        box.setRange(xRange=(0, 1), yRange=(0, 1))
        box.sigRangeChanged.connect(self._follow_box)
        return box

    @cached_property
    def way_back(self) -> QToolButton:
        """The button that shows the whole again, in a corner while the view is zoomed."""
        made = QToolButton(self)
        made.setText(words.caption(_SHOW_ALL))
        made.setToolTip(words.paragraphs(Text("Or double-click, or press 0.")))
        made.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        made.clicked.connect(self.show_all)
        font = made.font()
        font.setPixelSize(round(self.frame.font_size))
        made.setFont(font)
        made.adjustSize()
        return made

    def _follow_box(self) -> None:
        (left, right), (top, bottom) = self._box.viewRange()
        self.in_view = Rect(left, top, right, bottom) if right - left < 0.999 else _WHOLE
        self.way_back.setVisible(self.zoomed)
        self.show_drawing(self._draw)

    def _made(self, draw: Callable[[Frame], Drawing], frame: Frame) -> Drawing:
        view = self.in_view
        if not self.zoomed:
            return draw(frame)
        if self._of_chart:
            return draw(replace(frame, along=(view.left, view.right)))
        return magnified(draw, frame, view)

    @property
    def _area(self) -> Rect:
        """Where what is in view is painted."""
        chart = self.chart
        return chart.area if chart else Rect(0, 0, self.width(), self.height())

    def zoom(self, factor: float, at: QPointF | None = None) -> None:
        """Enlarge about a point; with none, about the marked place or the middle."""
        if not self.drawing.marks:
            return
        area, view, chart, place = self._area, self.in_view, self.chart, self.drawing.place
        if not self.zoomed:
            self._of_chart = chart is not None
        most = _MOST_ON_A_CHART if self._of_chart else _MOST_ELSEWHERE
        if at is None:
            at = QPointF((area.left + area.right) / 2, (area.top + area.bottom) / 2)
            if chart and place is not None and area.left <= chart.x.scale(place) <= area.right:
                at.setX(chart.x.scale(place))
        across = min(max((at.x() - area.left) / area.width, 0.0), 1.0)
        down = min(max((at.y() - area.top) / area.height, 0.0), 1.0)
        centre = (view.left + across * view.width, view.top + down * view.height)
        share = min(max(view.width / factor, 1 / most), 1.0) / view.width
        self._box.scaleBy((share, share), centre)

    def pan(self, dx: float, dy: float) -> None:
        """Slide a zoomed drawing by some pixels."""
        if self.zoomed:
            area, view = self._area, self.in_view
            self._box.translateBy((-dx / area.width * view.width, -dy / area.height * view.height))

    def reveal(self, share: float) -> None:
        """Pan a zoomed chart to a share of its x axis, unless that is in view."""
        view = self.in_view
        if self._of_chart and self.zoomed and not view.left <= share <= view.right:
            self._box.translateBy((share - (view.left + view.right) / 2, 0))

    def show_all(self) -> None:
        """Go back to the whole drawing."""
        if self.zoomed:
            self._box.setRange(xRange=(0, 1), yRange=(0, 1))

    def menu(self) -> QMenu:
        menu = super().menu()
        menu.addSeparator()
        menu_entry(menu, Text("Zoom in"), "+", lambda: self.zoom(_STEP))
        menu_entry(menu, Text("Zoom out"), "-", lambda: self.zoom(1 / _STEP), self.zoomed)
        menu_entry(menu, _SHOW_ALL, "0", self.show_all, self.zoomed)
        return menu

    def cursor_shape(self, at: QPointF | None) -> Qt.CursorShape:
        if not self.zoomed:
            return super().cursor_shape(at)
        return Qt.CursorShape.ClosedHandCursor if self._panned else Qt.CursorShape.OpenHandCursor

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.zoomed:  # inside a chart's axes, it hides nothing of the key
            area, button = self._area, self.way_back
            button.move(round(area.right) - button.width() - 2, round(area.top) + 2)

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        if abs(turn.x()) > abs(turn.y()):
            self.pan(turn.x() / 2, 0)
        elif turn.y():
            self.zoom(_STEP ** (turn.y() / 120), event.position())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.zoomed and event.button() == Qt.MouseButton.LeftButton:
            self._grip, self._panned = event.position(), False
        else:
            super().mousePressEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is None or not event.buttons() & Qt.MouseButton.LeftButton:
            self._grip, self._panned = None, False
            super().mouseMoveEvent(event)
            return
        by = event.position() - self._grip
        if self._panned or by.manhattanLength() >= QApplication.startDragDistance():
            self._grip, self._panned = event.position(), True
            self._read_at(None)
            self.pan(by.x(), by.y())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        """While zoomed a drag pans, so only a click picks a place."""
        if self._grip is not None and not self._panned and (place_at := self.drawing.place_at):
            self.picked.emit(place_at(self._grip.x()))
        self._grip, self._panned = None, False
        self.viewport().update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.zoomed:
            self.show_all()
        else:
            self.mousePressEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, shift = event.key(), event.modifiers() & Qt.KeyboardModifier.ShiftModifier
        if key in (Key.Key_Plus, Key.Key_Equal):
            self.zoom(_STEP)
        elif key == Key.Key_Minus:
            self.zoom(1 / _STEP)
        elif key in (Key.Key_0, Key.Key_Escape) and self.zoomed:
            self.show_all()
        elif key in _ARROWS and self.zoomed and (shift or not (self.chart or self.drawing.stops)):
            dx, dy = _ARROWS[Key(key)]
            self.pan(dx * self.width() / 8, dy * self.height() / 8)
        else:
            super().keyPressEvent(event)
