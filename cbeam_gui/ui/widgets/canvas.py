"""Paints a drawing on screen. A drawing's point is one device-independent pixel."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, lru_cache

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QLineF, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QContextMenuEvent,
    QFocusEvent,
    QFont,
    QFontDatabase,
    QFontInfo,
    QFontMetricsF,
    QImage,
    QKeyEvent,
    QKeySequence,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QWheelEvent,
)
from PySide6.QtWidgets import QApplication, QGraphicsItem, QMenu, QWidget

from ...drawings.lettering import BOLD_FILE, ITALIC_FILE, REGULAR_FILE
from ...drawings.primitives import Drawing, Font, Frame, Glyphs, Ink, Point, Shape
from ...drawings.read_out import ReadOut
from ...engine.working.text import ENGLISH, Language, Text
from ..model import words
from .inks import colour, is_dark

_LEAST_FONT = 11
_IMAGE_DENSITY = 3
"""Pixels to a point of a copied image: 288 to the inch."""
_LEAST_IMAGE = (640, 360)
_READING_STEPS = 40


@cache
def _family() -> str:
    loaded = [
        QFontDatabase.addApplicationFont(str(f)) for f in (REGULAR_FILE, BOLD_FILE, ITALIC_FILE)
    ]
    return max(QFontDatabase.applicationFontFamilies(loaded[0]), key=len)


@lru_cache(maxsize=128)
def _qt_font(font: Font) -> QFont:
    """Unhinted, so that text is as wide on a dense screen as it was measured."""
    made = QFont(_family())
    made.setPixelSize(max(1, round(font.size)))
    made.setBold(font.bold)
    made.setItalic(font.italic and not font.bold)
    made.setKerning(False)
    made.setHintingPreference(QFont.HintingPreference.PreferNoHinting)
    return made


@lru_cache(maxsize=128)
def _metrics(font: Font) -> QFontMetricsF:
    return QFontMetricsF(_qt_font(font))


@lru_cache(maxsize=8192)
def measure(text: str, font: Font) -> float:
    """The width of a text on screen."""
    return _metrics(font).horizontalAdvance(text)


@lru_cache(maxsize=256)
def _pen(ink: Ink | None, dark: bool, width: float = 1.0, dash: tuple[float, ...] = ()) -> QPen:
    if ink is None:
        return QPen(Qt.PenStyle.NoPen)
    pen = QPen(colour(ink, dark), width)
    pen.setCapStyle(Qt.PenCapStyle.FlatCap)
    if dash:
        pen.setDashPattern([length / width for length in dash])
    return pen


def paint(painter: QPainter, drawing: Drawing, dark: bool) -> None:
    """Paint with the drawing's top left corner at the painter's origin."""
    painter.save()
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    font = ink = None
    for mark in drawing.marks:
        if isinstance(mark, Shape):
            _shape(painter, mark, dark)
            ink = None
            continue
        if mark.font != font:
            painter.setFont(_qt_font(font := mark.font))
        if mark.ink is not ink:
            painter.setPen(_pen(ink := mark.ink, dark))
        _glyphs(painter, mark)
    painter.restore()


def copy_as_image(drawing: Drawing) -> None:
    """Put a drawing on the clipboard, on white whatever the theme, and fine enough to print."""
    width, height = (round(size * _IMAGE_DENSITY) for size in (drawing.width, drawing.height))
    image = QImage(width, height, QImage.Format.Format_RGB32)
    image.fill(colour(Ink.PAPER, False))
    with QPainter(image) as painter:
        painter.scale(_IMAGE_DENSITY, _IMAGE_DENSITY)
        paint(painter, drawing, False)
    per_metre = round(96 * _IMAGE_DENSITY / 0.0254)
    image.setDotsPerMeterX(per_metre)
    image.setDotsPerMeterY(per_metre)
    QApplication.clipboard().setImage(image)


def menu_entry(
    menu: QMenu, text: Text, keys: str, run: Callable[[], object], enabled: bool = True
) -> None:
    """Add a command to a context menu, with the keys that the widget itself takes for it."""
    action = menu.addAction(words.caption(text))
    action.setShortcut(QKeySequence(keys))
    action.setShortcutVisibleInContextMenu(True)
    action.setEnabled(enabled)
    action.triggered.connect(lambda: run())


def _shape(painter: QPainter, shape: Shape, dark: bool) -> None:
    if shape.clip:
        left, top, right, bottom = shape.clip
        painter.save()
        painter.setClipRect(QRectF(left, top, right - left, bottom - top))
        _shape(painter, shape._replace(clip=None), dark)
        painter.restore()
        return
    painter.setPen(_pen(shape.stroke, dark, shape.width, shape.dash))
    if shape.fill:
        painter.setBrush(colour(shape.fill, dark))
    draw = painter.drawPolygon if shape.fill else painter.drawPolyline
    lines = []
    for points in shape.paths:
        if len(points) == 2:
            lines.append(QLineF(*points[0], *points[1]))
        elif points:
            draw([QPointF(x, y) for x, y in points])
    if lines:
        painter.drawLines(lines)


def _glyphs(painter: QPainter, glyphs: Glyphs) -> None:
    if glyphs.angle:
        painter.save()
        painter.translate(glyphs.x, glyphs.y)
        painter.rotate(-glyphs.angle)
        painter.drawText(QPointF(), glyphs.text)
        painter.restore()
    else:
        painter.drawText(QPointF(glyphs.x, glyphs.y), glyphs.text)


class _Picture(QGraphicsItem):
    """The one item of a canvas, which paints the whole drawing."""

    def __init__(self) -> None:
        super().__init__()
        self.drawing = Drawing(0, 0)
        self.dark = False

    def boundingRect(self) -> QRectF:
        return QRectF(0, 0, 1e5, 1e5)

    def paint(self, painter: QPainter, *_: object) -> None:
        paint(painter, self.drawing, self.dark)


class Canvas(pg.GraphicsView):  # type: ignore[misc]
    """A view of a drawing at its own size, which is made only when it is about to be seen.

    ``picked`` gives a place along the beam in millimetres, chosen by mouse or by arrow keys.
    A chart is read out under the cursor, or where the arrow keys have gone.
    """

    picked = Signal(float)

    def __init__(self, parent: QWidget | None = None, language: Language = ENGLISH) -> None:
        self._picture = _Picture()
        self._draw: Callable[[Frame], Drawing] | None = None
        self._drawn_for: Frame | None = None
        self._cursor: Point | None = None
        self.language = language
        super().__init__(parent, background=None)
        self.setCacheMode(self.CacheModeFlag.CacheNone)
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.viewport().setAutoFillBackground(False)
        self.addItem(self._picture)

    def show_drawing(self, draw: Callable[[Frame], Drawing] | None) -> None:
        """Show what ``draw`` makes for the room there is; None leaves the canvas blank."""
        self._draw, self._drawn_for = draw, None
        self.viewport().update()

    @property
    def frame(self) -> Frame:
        """The room for the drawing."""
        size = max(_LEAST_FONT, round(0.85 * QFontInfo(self.font()).pixelSize()))
        return Frame(self.width(), self.height(), measure, self.language, size)

    @property
    def drawing(self) -> Drawing:
        """What is shown, made now if it is out of date."""
        frame = self.frame
        if frame != self._drawn_for:
            # Blank first: should drawing fail, the last beam's picture must not stay up.
            self._drawn_for, self._picture.drawing = frame, Drawing(0, 0)
            if self._draw:
                self._picture.drawing = self._made(self._draw, frame)
        return self._picture.drawing

    def _made(self, draw: Callable[[Frame], Drawing], frame: Frame) -> Drawing:
        return draw(frame)

    @property
    def chart(self) -> ReadOut | None:
        """The axes of the drawing's first chart."""
        return next((each for each in self.drawing.read_outs if isinstance(each, ReadOut)), None)

    def copy_image(self) -> None:
        """Copy what is in view. A small canvas is drawn larger, so that no label is left out."""
        if self._draw:
            frame, (width, height) = self.frame, _LEAST_IMAGE
            frame = replace(frame, width=max(frame.width, width), height=max(frame.height, height))
            copy_as_image(self._made(self._draw, frame))

    def menu(self) -> QMenu:
        """The context menu."""
        menu = QMenu(self)
        menu_entry(menu, Text("Copy as image"), "Ctrl+C", self.copy_image, bool(self._draw))
        return menu

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = self.menu()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.popup(event.globalPos())

    @property
    def read_out(self) -> Drawing:
        """The marks that read the drawing at the cursor."""
        drawing, point = self.drawing, self._cursor
        marks = [mark for read in drawing.read_outs for mark in read(point)] if point else []
        return Drawing(drawing.width, drawing.height, marks)

    def _read_at(self, point: Point | None) -> None:
        self._cursor = point
        if self._picture.drawing.read_outs:
            self.viewport().update()
        if self._picture.drawing.faces:
            self.viewport().setCursor(self.cursor_shape(QPointF(*point) if point else None))

    def cursor_shape(self, at: QPointF | None) -> Qt.CursorShape:
        """The cursor for a point of the drawing."""
        pickable = self.drawing.place_at is not None
        return Qt.CursorShape.PointingHandCursor if pickable else Qt.CursorShape.ArrowCursor

    def paintEvent(self, event: QPaintEvent) -> None:
        self._picture.dark = is_dark(self.palette())
        try:
            self._picture.drawing = self.drawing
        finally:
            super().paintEvent(event)  # nothing else clears the viewport, which is opaque
        cursor = QPointF(*self._cursor) if self._cursor else None
        self.viewport().setCursor(self.cursor_shape(cursor))

    def drawBackground(self, painter: QPainter, rect: QRectF) -> None:
        painter.fillRect(rect, colour(Ink.PAPER, self._picture.dark))

    def drawForeground(self, painter: QPainter, rect: QRectF) -> None:
        if self._cursor:
            paint(painter, self.read_out, self._picture.dark)
        if self.hasFocus():
            painter.setPen(self.palette().highlight().color())
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(self.rect().adjusted(0, 0, -1, -1))

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() in (QEvent.Type.PaletteChange, QEvent.Type.FontChange):
            self.viewport().update()

    def focusInEvent(self, event: QFocusEvent) -> None:
        self.viewport().update()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        if not self.underMouse():
            self._cursor = None
        self.viewport().update()

    def wheelEvent(self, event: QWheelEvent) -> None:
        event.ignore()

    def leaveEvent(self, event: QEvent) -> None:
        self._read_at(None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.mouseMoveEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._read_at((event.position().x(), event.position().y()))
        if event.buttons() & Qt.MouseButton.LeftButton and (place_at := self.drawing.place_at):
            self.picked.emit(place_at(event.position().x()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy_image()
        elif self.drawing.stops:
            self._step_place(event)
        else:
            self._step_reading(event)

    def _step_reading(self, event: QKeyEvent) -> None:
        way = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(Qt.Key(event.key()))
        if not (way and (chart := self.chart)):
            event.ignore()
            return
        area = chart.area
        x = (self._cursor[0] if self._cursor else area.left) + way * area.width / _READING_STEPS
        self._read_chart_at(chart, x)

    def _read_chart_at(self, chart: ReadOut, x: float) -> None:
        area = chart.area
        self._read_at((min(max(x, area.left), area.right), (area.top + area.bottom) / 2))

    def _step_place(self, event: QKeyEvent) -> None:
        drawing = self.drawing
        here = drawing.place or 0.0
        choices = {
            Qt.Key.Key_Left: [x for x in drawing.stops if x < here - 1][-1:],
            Qt.Key.Key_Right: [x for x in drawing.stops if x > here + 1],
            Qt.Key.Key_Home: list(drawing.stops),
            Qt.Key.Key_End: list(drawing.stops[-1:]),
        }.get(Qt.Key(event.key()))
        if choices:
            self.picked.emit(choices[0])
            if chart := self.chart:
                self._read_chart_at(chart, chart.x.scale(choices[0]))
        else:
            event.ignore()
