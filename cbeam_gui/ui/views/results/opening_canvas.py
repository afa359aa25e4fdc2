"""A figure whose single openings can be dragged and resized."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QContextMenuEvent, QFocusEvent, QKeyEvent, QMouseEvent, QWheelEvent

from ....drawings.held_opening import HeldOpening, held_opening
from ....drawings.primitives import Drawing, Ink, WebFace
from ....drawings.web import ink_of
from ....engine.calculation.result import Result
from ....engine.edits.opening_drag import Grip, dragged
from ....engine.geometry.opening_steps import place_step
from ....engine.geometry.openings import PlacedOpening, place_opening
from ....engine.geometry.validation import beam_problems
from ....engine.inputs import Opening
from ....engine.inputs.spec import put
from ....engine.working.numbers import ratio_text
from ....engine.working.text import Text
from ...model import words
from ...model.controller import Controller
from ...model.trials import TrialRunner, editable_result
from ...widgets.zoom_canvas import ZoomCanvas

Cursor, Modifier = Qt.CursorShape, Qt.KeyboardModifier

_REACH = 4.0
"""Of the pointer beyond a side, and the least movement that counts, in pixels."""


@dataclass
class _Hold:
    """A drag: what it began with, and the last opening on its way that could be cut."""

    result: Result
    index: int
    grip: Grip
    face: WebFace
    start: QPointF
    opening: Opening
    moving: bool = False


def _grip(face: WebFace, opening: PlacedOpening, at: QPointF) -> Grip | None:
    """The middle half of even a small opening moves it."""
    x, y = face.at(opening.x, opening.centre)
    reaches = (opening.length * face.along / 2, opening.depth * face.down / 2)
    sides = []
    for away, half in zip((at.x() - x, at.y() - y), reaches, strict=True):
        if abs(away) > half + _REACH:
            return None
        on_side = abs(away) > max(half - _REACH, half / 2, 2)
        sides.append(on_side * (1 if away > 0 else -1))
    return Grip(*sides) if face.left <= at.x() <= face.right else None


def _cursor(grip: Grip) -> Qt.CursorShape:
    if all(grip):
        return Cursor.SizeFDiagCursor if grip.along == grip.down else Cursor.SizeBDiagCursor
    if any(grip):
        return Cursor.SizeHorCursor if grip.along else Cursor.SizeVerCursor
    return Cursor.SizeAllCursor


def _places(
    hold: _Hold, opening: Opening, cancelled: Callable[[], bool]
) -> Iterator[tuple[float, bool]]:
    from ....engine.sizing.opening_fixes import OpeningTrials

    for each in OpeningTrials(hold.result, hold.index, cancelled).along(opening):
        yield 1e3 * each.opening.at_m, each.passes


def _here(
    hold: _Hold, opening: Opening, _: Callable[[], bool]
) -> Iterator[tuple[float | None, Text | None]]:
    from ....engine.sizing.opening_fixes import OpeningTrials

    trial = OpeningTrials(hold.result, hold.index).tried(opening)
    yield trial.ratio, trial.hindrance


class OpeningCanvas(ZoomCanvas):
    """The job changes only when an opening is let go, so a drag is one undo step.

    Meanwhile ``places`` tries its size all along the beam, and ``here`` tries it where it is.
    """

    def __init__(self, controller: Controller) -> None:
        self._hold: _Hold | None = None
        super().__init__(language=words.language())
        self._controller, self._ignoring = controller, False
        self.places, self.here = TrialRunner(self), TrialRunner(self)
        for search in (self.places, self.here):
            search.advanced.connect(self.viewport().update)
        controller.changed.connect(self._follow)

    def _follow(self) -> None:
        if self._hold and self._hold.result is not editable_result(self._controller):
            self._let_go()

    def _let_go(self) -> None:
        """The rest of the button's drag does nothing."""
        self._hold, self._ignoring = None, self._hold is not None
        self.places.cancel()
        self.here.cancel()
        self.viewport().update()

    def _hold_at(self, at: QPointF) -> _Hold | None:
        result = editable_result(self._controller)
        if result is None or not result.beam.openings:
            return None
        singles = [each for each in result.layout.openings if each.path[0] == "openings"]
        for face in self.drawing.faces:
            for each in sorted(singles, key=lambda o: abs(face.at(o.x, 0)[0] - at.x())):
                if (grip := _grip(face, each, at)) is not None:
                    index = int(each.path[1])
                    return _Hold(result, index, grip, face, at, result.beam.openings[index])
        return None

    def _drag(self, hold: _Hold, event: QMouseEvent) -> None:
        by, keys = event.position() - hold.start, event.modifiers()
        dx, dy = (each if abs(each) >= _REACH else 0.0 for each in (by.x(), by.y()))
        if not (hold.moving or dx or dy):
            return
        if keys & Modifier.ShiftModifier:
            dx, dy = (dx, 0.0) if abs(dx) >= abs(dy) else (0.0, dy)
        beam, before = hold.result.beam, hold.opening if hold.moving else None
        step = None if keys & Modifier.AltModifier else place_step(hold.result.layout.length)
        dx, dz = dx / hold.face.along, dy / hold.face.down
        wanted = dragged(beam.openings[hold.index], hold.grip, dx, dz, step)
        level = replace(wanted, offset_mm=hold.opening.offset_mm, level_mm=hold.opening.level_mm)
        for opening in (wanted, level):  # it slides along a flange that it meets
            if not beam_problems(put(beam, ("openings", hold.index), opening)):
                hold.opening = opening
                break
        hold.moving, now = True, hold.opening
        if now != before:
            self.here.start(partial(_here, hold, now))
            if before is None or replace(before, at_m=now.at_m) != now:
                self.places.start(partial(_places, hold, now))
            self.viewport().update()

    @property
    def held(self) -> HeldOpening | None:
        """The opening that is being dragged, with what is known of it so far."""
        if not ((hold := self._hold) and hold.moving):
            return None
        layout, opening = hold.result.layout, hold.opening
        verdict, ink = [Text("Checking…")], Ink.MUTED
        for ratio, hindrance in self.here.found[:1]:
            if ratio is None:
                verdict, ink = [hindrance, Text("Outside the scope here.")], Ink.WARNING
            elif hindrance:
                verdict, ink = [hindrance, Text("✘ Something else would fail.")], Ink.FAIL
            elif ratio == 0:
                verdict, ink = [Text("✔ It needs no check.")], Ink.PASS
            else:
                figure, ink = self.language.number(ratio_text(ratio)), ink_of(ratio)
                passes = Text("✔ Passes at {ratio}.", ratio=figure)
                verdict = [passes if ratio <= 1 else Text("✘ Fails at {ratio}.", ratio=figure)]
        placed = place_opening(opening, hold.index, layout.steel)
        places, step = list(self.places.found), place_step(layout.length)
        return HeldOpening(placed, opening.offset_mm, verdict, ink, places, step, opening.level_mm)

    @property
    def read_out(self) -> Drawing:
        held = self.held
        return held_opening(held, self.drawing.faces, self.frame) if held else super().read_out

    def cursor_shape(self, at: QPointF | None) -> Qt.CursorShape:
        usual = super().cursor_shape(at)
        hold = self._hold or (self._hold_at(at) if at is not None else None)
        return _cursor(hold.grip) if hold else usual

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() != Qt.MouseButton.LeftButton:
            self._let_go()
            return
        self._hold, self._ignoring = self._hold_at(event.position()), False
        super().mousePressEvent(event) if self._hold is None else self.setFocus()

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not event.buttons() & Qt.MouseButton.LeftButton:
            if self._hold:  # the release went to another window
                self._let_go()
            self._ignoring = False
        if self._hold:
            self._cursor = event.position().x(), event.position().y()
            self._drag(self._hold, event)
        elif not self._ignoring:
            super().mouseMoveEvent(event)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if (hold := self._hold) is None:
            super().mouseReleaseEvent(event)
            return
        self._let_go()
        if hold.opening != hold.result.beam.openings[hold.index]:
            label = Text("Resize an opening") if any(hold.grip) else Text("Move an opening")
            path = ("openings", hold.index)
            self._controller.change_beam(label, lambda beam: put(beam, path, hold.opening))
        self.picked.emit(1e3 * hold.opening.at_m)

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self._hold is None:
            super().wheelEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        """The right button that cancels a drag opens no menu."""
        if not (self._hold or self._ignoring):
            super().contextMenuEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._hold is None:
            super().keyPressEvent(event)
        elif event.key() == Qt.Key.Key_Escape:
            self._let_go()

    def focusOutEvent(self, event: QFocusEvent) -> None:
        self._let_go()
        super().focusOutEvent(event)
