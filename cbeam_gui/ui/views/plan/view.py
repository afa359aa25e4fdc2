"""A plan that can be zoomed and panned. A drawing's point is one device-independent pixel."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QFocusEvent,
    QFontInfo,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QGraphicsItem

from ....drawings.labels import Rect
from ....drawings.legend import REMARK, Entry
from ....drawings.plan.extent import Extent, Projection
from ....drawings.plan.grid import MARGIN
from ....drawings.plan.key import SCALE_ROOM, deck_key, key_drawing, long_panels_key, scale_bar
from ....drawings.plan.layers import Layer, PlanMarks, PlanStyle
from ....drawings.plan.loads import whole_slab_sums
from ....drawings.plan.picture import PlanPicture
from ....drawings.primitives import Drawing, Frame, Ink, Point, Shape, shifted
from ....engine.floor.results import FloorResult
from ....engine.inputs import Floor
from ....engine.working.text import Notation, Text
from ...model import faults, words
from ...widgets.canvas import copy_as_image, measure, paint
from ...widgets.inks import colour, is_dark
from .image import PlanImage, Viewing

_LEAST_FONT = 11
_STILL_MS = 120
_KEY_ROWS = 3
_LEAST_FOOT = 3.0
"""The height that is kept for the key, in font sizes."""

_ZOOM_STEP = 1.4
_ARROWS = {
    Qt.Key.Key_Left: (1, 0),
    Qt.Key.Key_Right: (-1, 0),
    Qt.Key.Key_Up: (0, 1),
    Qt.Key.Key_Down: (0, -1),
}


class _Painting(QGraphicsItem):
    """An item over the whole view, which paints in the view's own pixels."""

    def __init__(self, paints: Callable[[QPainter], None]) -> None:
        super().__init__()
        self._paints = paints

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, 1e5, 1e5)

    def paint(self, painter: QPainter, *_: object) -> None:
        self._paints(painter)


class PlanView(pg.GraphicsView):  # type: ignore[misc]
    """A floor's plan, with its key. It only shows: ``PlanPane`` adds the tools.

    The wheel zooms, and dragging pans. It stays fitted to its room until the user does either.
    """

    moved = Signal()

    def __init__(self) -> None:
        self.picture: PlanPicture | None = None
        self.plan_style = PlanStyle()
        self.image = PlanImage()
        self._fitted: Extent | None = None
        self._fitted_in: tuple[Extent, Rect] | None = None
        self._grip: QPointF | None = None
        self._key: tuple[object, Drawing] = (None, Drawing(0, 0))
        self._entries: tuple[object, list[Entry]] = (None, [])
        super().__init__(background=None)
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.viewport().setAutoFillBackground(False)
        self.setAccessibleName(words.plain(Text("Plan")))
        self.box = pg.ViewBox(lockAspect=True, enableMenu=False, defaultPadding=0)
        self.box.setLimits(minXRange=0.2, minYRange=0.05)
        self.setCentralItem(self.box)
        self.box.setRange(xRange=(0, 20), yRange=(0, 12))
        self.box.sigRangeChangedManually.connect(self._navigated)
        self._still = QTimer(self, singleShot=True, interval=_STILL_MS)
        self._still.timeout.connect(self.redraw)
        self.addItem(_Painting(self._paint))

    def sizeHint(self) -> QSize:
        return QSize(560, 380)

    def show_floor(self, floor: Floor | None, result: FloorResult | None = None) -> None:
        """Show a floor, with its result if that is of this very floor. The view stays as it is."""
        was = self.picture
        now = None if floor is None else PlanPicture.of(floor, result)
        if not (was and now and was.floor is now.floor and was.result is now.result):
            self.picture = now
            if now and (not was or self._outgrown(was, now)):
                self.fit()
            self.redraw()

    def _outgrown(self, was: PlanPicture, now: PlanPicture) -> bool:
        """Whether an edit took the plan out of a view that the user has left fitted."""
        if self._fitted is None or now.floor is was.floor or now.extent == was.extent:
            return False
        return len(self.projection.points(now.extent.corners)) < 4

    def set_style(self, style: PlanStyle) -> None:
        """Show other layers, or another colouring."""
        self.plan_style = style
        self.redraw()

    def redraw(self) -> None:
        """Ask for the view to be painted."""
        self.viewport().update()

    @property
    def frame(self) -> Frame:
        """The room that there is."""
        size = max(_LEAST_FONT, round(0.85 * QFontInfo(self.font()).pixelSize()))
        return Frame(self.width(), self.height(), measure, words.language(), size)

    @property
    def projection(self) -> Projection:
        """Between the plan's metres and the view's pixels."""
        self._keep_fitted()
        (left, right), (_, top) = self.box.viewRange()
        scale = max(1, self.width()) / (right - left)
        box = Rect(0, 0, self.width(), max(1, self.height() - _LEAST_FOOT * self.frame.font_size))
        return Projection(-left * scale, top * scale, scale, box)

    @property
    def marks(self) -> PlanMarks | None:
        """What is shown, made now if it is out of date."""
        if self.picture is None:
            return None
        dark, density = is_dark(self.palette()), self.devicePixelRatioF()
        viewing = Viewing(self.projection, self.frame, self.plan_style, dark, density)
        self.image.bring_up_to(self.picture, viewing, self._still.isActive())
        return self.image.marks

    def fit(self, extent: Extent | None = None) -> None:
        """Fill the view with a part of the plan, or with all of it."""
        self._fitted = extent or (self.picture.extent if self.picture else None)
        self._fitted_in = None
        self._still.stop()
        self.redraw()
        self.moved.emit()

    def reveal(self, points: Sequence[Point]) -> None:
        """Pan to some points, unless one of them, or their middle, is in view."""
        projection = self.projection
        if points and not projection.points([*points, Extent.round(points).centre]):
            x, y = projection(Extent.round(points).centre)
            self.pan(self.width() / 2 - x, self.height() / 2 - y)

    def pan(self, dx: float, dy: float) -> None:
        """Slide the plan by some pixels."""
        scale = self.projection.scale
        self.box.translateBy(x=-dx / scale, y=dy / scale)
        self._navigated()

    def zoom(self, factor: float) -> None:
        """Enlarge the plan about the middle of the view."""
        self._keep_fitted()
        self.box.scaleBy(s=(1 / factor, 1 / factor))
        self._navigated()

    def _navigated(self) -> None:
        self._fitted = None
        self._still.start()
        self.redraw()
        self.moved.emit()

    def _keep_fitted(self) -> None:
        width, height = self.width(), self.height()
        box = Rect(0, 0, width, height)
        if self._fitted is None or self._fitted_in == (self._fitted, box):
            return
        self._fitted_in, em = (self._fitted, box), self.frame.font_size
        before = (MARGIN + 0.2 if self.picture and self.picture.floor.grid else 2.2) * em
        below = self.foot + 1.8 * em
        room = Rect(before, before, width - 2.2 * em, height - below)
        fitted = Projection.fitting(self._fitted, room, box)
        (left, top), (right, bottom) = fitted.on_plan(0, 0), fitted.on_plan(width, height)
        self.box.setGeometry(QRectF(0, 0, width, height))
        self.box.setRange(xRange=(left, right), yRange=(bottom, top), padding=0)

    def key_entries(self) -> list[Entry]:
        """The faults that have no place, the pens, and the loads on the whole slab."""
        picture, style = self.picture, self.plan_style
        if picture is None:
            return []
        if self._entries[0] != (picture, style):
            floor = picture.floor
            placed = {id(fault) for fault, _ in picture.fault_places()}
            unplaced = [each for each in picture.faults if id(each) not in placed][:2]
            entries: list[Entry] = [
                (Notation("✘ {cause}", cause=faults.explain(floor, each.problem)), REMARK)
                for each in (faults.as_typed(floor, fault) for fault in unplaced)
            ]
            entries += style.scheme.colour(picture, words.language()).key
            entries += long_panels_key(picture)
            entries += whole_slab_sums(picture) if Layer.LOADS in style.layers else []
            entries += deck_key(picture) if Layer.DECK in style.layers and not unplaced else []
            self._entries = (picture, style), entries
        return self._entries[1]

    @property
    def key(self) -> Drawing:
        """The key, for the foot of the view."""
        frame, entries = self.frame, self.key_entries()
        em = frame.font_size
        width = max(8 * em, frame.width - (SCALE_ROOM + 1) * em)
        frame = replace(frame, width=width, height=1.25 * _KEY_ROWS * em + 3)
        if self._key[0] != (entries, frame):
            self._key = (entries, frame), key_drawing(entries, frame)
        return self._key[1]

    @property
    def foot(self) -> float:
        """The height of the band that holds the key."""
        em = self.frame.font_size
        return max(_LEAST_FOOT * em, self.key.height + 0.4 * em)

    def copy_image(self) -> None:
        """Copy what is in view, over its key and its scale."""
        if self.picture is None:
            return
        frame = self.frame
        em, top = frame.font_size, frame.height - self.foot
        marks = [*PlanMarks(self.picture, self.projection, frame, self.plan_style).drawing().marks]
        marks.append(Shape([Rect(0, top, frame.width, frame.height).corners], None, Ink.PAPER))
        marks += shifted(self.key.marks, 0.5 * em, top + 0.25 * em)
        marks += scale_bar(self.projection.scale, frame.width - em, top + 1.3 * em, frame)
        copy_as_image(Drawing(frame.width, frame.height, marks))

    def paint_over(self, painter: QPainter) -> None:
        """Paint what lies over the plan and under its key."""

    def _paint(self, painter: QPainter) -> None:
        dark, frame = is_dark(self.palette()), self.frame
        em, paper = frame.font_size, colour(Ink.PAPER, dark)
        painter.fillRect(self.rect(), paper)
        if self.picture is None or self.image.marks is None:
            return
        self.image.draw(painter, self.projection)
        self.paint_over(painter)
        top = round(frame.height - self.foot)
        painter.fillRect(QRectF(0, top, frame.width, frame.height - top), paper)
        painter.fillRect(QRectF(0, top, frame.width, 1), colour(Ink.GRID, dark))
        marks = shifted(self.key.marks, 0.5 * em, top + 0.25 * em)
        marks += scale_bar(self.projection.scale, frame.width - em, top + 1.3 * em, frame)
        paint(painter, Drawing(frame.width, frame.height, marks), dark)
        if self.hasFocus():
            painter.setPen(self.palette().highlight().color())
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def paintEvent(self, event: QPaintEvent) -> None:
        try:
            _ = self.marks
        finally:
            super().paintEvent(event)  # nothing else clears the viewport, which is opaque

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self.redraw()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.redraw()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self.redraw()

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._keep_fitted()
        self.box.updateMatrix()  # it finds the pointer by a matrix that waits for the next paint
        super().wheelEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip = event.position()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None and event.buttons():
            by, self._grip = event.position() - self._grip, event.position()
            self.pan(by.x(), by.y())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grip = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = event.key()
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            event.ignore()
        elif key in _ARROWS:
            dx, dy = _ARROWS[Qt.Key(key)]
            self.pan(dx * self.width() // 8, dy * self.height() // 8)
        elif key in (Qt.Key.Key_Plus, Qt.Key.Key_Equal, Qt.Key.Key_PageUp):
            self.zoom(_ZOOM_STEP)
        elif key in (Qt.Key.Key_Minus, Qt.Key.Key_PageDown):
            self.zoom(1 / _ZOOM_STEP)
        elif key == Qt.Key.Key_Home:
            self.fit()
        else:
            event.ignore()
