"""The plan under the mouse and the keys: it hands them to the tool in use."""

import math

from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPalette
from PySide6.QtWidgets import QApplication, QFrame, QLabel

from ....drawings.plan.load_path import LoadTrail, load_path_of
from ....drawings.sketch import message
from ....engine.inputs.spec import Path
from ....engine.working.text import Notation, Text
from ...model import words
from ...widgets.basic import em
from ...widgets.canvas import paint
from ...widgets.inks import is_dark
from .editor import PlanEditor
from .gesture import Gesture, Pointer, ToolSettings
from .overlay import Overlay
from .readouts import faults_near, readout
from .selecting import Selecting, handle_at, handles_of, items_at, lines_of
from .view import PlanView

_REACH = 0.75
"""Of the pointer, in font sizes."""

_MOST_TRACED = 6
"""The load path is shown for no more picked members than this."""

_BEGIN = Text(
    "The plan is empty. Start with grid lines (G), columns (C) or the slab's outline (O)."
)

Button, Modifier, Cursor = Qt.MouseButton, Qt.KeyboardModifier, Qt.CursorShape


class _Card(QLabel):
    """The read-out beside the pointer."""

    def __init__(self, view: PlanView) -> None:
        super().__init__(view)
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setAttribute(Qt.WidgetAttribute.WA_TransparentForMouseEvents)
        self.setFrameShape(QFrame.Shape.StyledPanel)
        self.setBackgroundRole(QPalette.ColorRole.ToolTipBase)
        self.setForegroundRole(QPalette.ColorRole.ToolTipText)
        self.setAutoFillBackground(True)
        self.setMargin(4)
        self.hide()
        self._view, self._html = view, ""

    def tell(self, lines: list[Text], beside: QPointF) -> None:
        if (html := "<br>".join(map(words.rich, lines))) != self._html:
            self._html = html
            title, mark, rest = html.partition("<br>")
            self.setText(f"<b>{title}</b>{mark}{rest}" if rest else title)
            self.setWordWrap(False)
            width = min(self.sizeHint().width(), em(self, 26), self._view.width())
            self.setWordWrap(True)
            self.resize(width, self.heightForWidth(width))
        gap, room = em(self, 1.3), self._view.size()
        x, y = round(beside.x()) + gap, round(beside.y()) + gap
        x -= (self.width() + 2 * gap) * (x + self.width() > room.width())
        y -= (self.height() + 2 * gap) * (y + self.height() > room.height())
        self.move(max(0, x), max(0, y))
        self.setVisible(bool(lines))


class PlanBoard(PlanView):
    """The plan that is edited. The left button works the tool, and the other two pan.

    ``acted`` follows whatever may have changed the tool's state. ``menu_wanted`` gives the pointer,
    if any, and the place on the screen.
    """

    acted = Signal()
    menu_wanted = Signal(object, QPoint)

    def __init__(self, editor: PlanEditor, settings: ToolSettings) -> None:
        self.editor = editor
        self.gesture: Gesture = Selecting(editor, settings)
        self.pointer: Pointer | None = None
        self.hovered: Path | None = None
        self._place: tuple[QPointF, Qt.KeyboardModifier] | None = None
        self._pressed: tuple[Qt.MouseButton, QPointF, Pointer] | None = None
        self._dragging = False
        self._clicked: Path | None = None
        self._traced: tuple[object, tuple[int, ...], LoadTrail] = None, (), LoadTrail()
        super().__init__()
        self.card = _Card(self)
        self.moved.connect(self.track)

    @property
    def load_path(self) -> LoadTrail:
        """Of the picked members."""
        picture, members = self.picture, self.editor.members
        if picture is None or picture.result is None or len(members) > _MOST_TRACED:
            return LoadTrail()
        taken = picture.result.take_down
        if self._traced[0] is not taken or self._traced[1] != members:
            self._traced = taken, members, load_path_of(picture, members)
        return self._traced[2]

    def let_go(self) -> None:
        """Ignore the rest of a drag."""
        self._pressed, self._dragging = None, False

    def track(self) -> None:
        """Bring the ghost and the read-out up to the pointer, the view and the floor."""
        self.hovered = self.pointer = None
        lines: list[Text] = []
        panning = self._dragging and self._pressed and self._pressed[0] != Button.LeftButton
        cursor = Cursor.ClosedHandCursor if panning else Cursor.ArrowCursor
        if self._place and self.picture and not panning and not self.gesture.finished:
            self.pointer = pointer = self._pointer(*self._place)
            if self._dragging and self._pressed:
                self.gesture.drag(self._pressed[2], pointer)
            else:
                self.gesture.hover(pointer)
            ghost = self.gesture.ghost
            said = tuple(filter(None, (ghost.remark, ghost.snap and ghost.snap.on)))
            lines = [Notation("{said}", said=said)] if said else []
            if not isinstance(self.gesture, Selecting):
                cursor = Cursor.CrossCursor
            elif not self._dragging:
                self.hovered = next(iter(items_at(self.editor, pointer)), None)
                self._clicked = self._clicked if self._clicked == self.hovered else None
                if self.hovered and not self._clicked:
                    lines = readout(self.picture, self.hovered)
                near = faults_near(self.picture, pointer.at, 1.2 * pointer.reach)
                lines += [each for each in near if each not in lines]
                cursor = Cursor.SizeAllCursor if handle_at(self.editor, pointer) else cursor
        self.card.tell(lines, self._place[0] if self._place else QPointF())
        self.viewport().setCursor(cursor)
        self.redraw()
        self.acted.emit()

    def _pointer(self, place: QPointF, keys: Qt.KeyboardModifier) -> Pointer:
        projection, at, marks = self.projection, (place.x(), place.y()), self.image.marks
        present = marks and self.picture and marks.picture.floor.grid == self.picture.floor.grid
        bubbles = marks.bubbles if marks and present else ()
        return Pointer(
            projection.on_plan(*at),
            _REACH * self.frame.font_size / projection.scale,
            bool(keys & Modifier.ControlModifier),
            bool(keys & Modifier.ShiftModifier),
            bool(keys & Modifier.AltModifier),
            next((each.line for each in bubbles if math.dist(each.at, at) <= each.radius), None),
        )

    def paint_over(self, painter: QPainter) -> None:
        picture = self.picture
        if picture is None:
            return
        projection, size, picked = self.projection, self.frame.font_size, self.editor.picked
        overlay = Overlay(painter, projection, size, is_dark(self.palette()))
        selecting = isinstance(self.gesture, Selecting)
        if selecting:
            overlay.load_path(self.load_path)
        overlay.halo(lines_of(picture, picked), 0.45)
        if self.hovered and self.hovered not in picked:
            overlay.halo(lines_of(picture, [self.hovered]), 0.2)
        if selecting:
            overlay.handles(handles_of(picture.floor, picked, _REACH * size / projection.scale))
        if selecting and picture.is_empty:
            paint(painter, message(self.frame, _BEGIN), is_dark(self.palette()))
        overlay.ghost(self.gesture.ghost)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self.setFocus()
        if self.picture and self._pressed is None:
            self._place = event.position(), event.modifiers()
            self._pressed = event.button(), event.position(), self._pointer(*self._place)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        last, self._place = self._place, (event.position(), event.modifiers())
        if self._pressed and not event.buttons() & self._pressed[0]:
            self.let_go()  # the release went to another window
            self.gesture.cancel()
        if self._pressed and last:
            button, start, _ = self._pressed
            by = event.position() - (last[0] if self._dragging else start)
            self._dragging |= by.manhattanLength() >= QApplication.startDragDistance() / 2
            if self._dragging and button != Button.LeftButton:
                self.pan(by.x(), by.y())
                return
        self.track()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed is None or event.button() != self._pressed[0]:
            return
        (button, _, start), dragged = self._pressed, self._dragging
        self.let_go()
        self._place = event.position(), event.modifiers()
        pointer = self._pointer(*self._place)
        if button == Button.LeftButton:
            clicked = self.hovered
            self.gesture.drop(start, pointer) if dragged else self.gesture.click(start)
            self._clicked = clicked  # its read-out would cover its load path
        self.track()
        if button == Button.RightButton and not dragged:
            self.card.hide()
            self.menu_wanted.emit(pointer, event.globalPosition().toPoint())

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if event.button() == Button.MiddleButton:
            self.fit()
        elif event.button() == Button.RightButton or isinstance(self.gesture, Selecting):
            self.mousePressEvent(event)
        elif self.picture:
            self.gesture.double_click()
            self.track()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """The mouse's menu waits for the release, since a drag with that button pans."""
        if self.picture and event.reason() == QContextMenuEvent.Reason.Keyboard:
            self.menu_wanted.emit(None, self.mapToGlobal(self.rect().center()))

    def leaveEvent(self, event: QEvent) -> None:
        if self._pressed is None:
            self._place = None
            self.track()

    def _modifiers_changed(self, event: QKeyEvent) -> None:
        if self._place and event.key() in (Qt.Key.Key_Shift, Qt.Key.Key_Control, Qt.Key.Key_Alt):
            self._place = self._place[0], event.modifiers()
            self.track()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        self._modifiers_changed(event)
        super().keyPressEvent(event)

    def keyReleaseEvent(self, event: QKeyEvent) -> None:
        self._modifiers_changed(event)
        event.ignore()
