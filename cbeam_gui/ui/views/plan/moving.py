"""The tools that move or copy what is picked, and one end or corner, from point to point."""

from ....engine.inputs.spec import Point
from ....engine.working.text import Text
from .editor import PlanEditor
from .gesture import Gesture, Ghost, Pointer, ToolSettings, run_words
from .selecting import Handle, handle_ghost, handle_label, handle_origin, items_at, lines_of
from .typed import typed_point


class Moving(Gesture):
    """Moves the picked items from one point to another. With none, the first click picks."""

    def __init__(self, editor: PlanEditor, settings: ToolSettings) -> None:
        super().__init__(editor, settings)
        self._base: Point | None = None

    @property
    def origin(self) -> Point | None:
        return self._base

    @property
    def hint(self) -> Text:
        if not self.editor.picked:
            return Text("Click an item to pick it.")
        if self._base is None:
            return Text("Click a point to measure from, or type @dx; dy.")
        return Text("Click where that point goes, or type it. Esc ends.")

    def hover(self, pointer: Pointer) -> None:
        to, base, picked = self.snapped(pointer), self._base, self.editor.picked
        self.ghost = Ghost(snap=to if picked else None)
        if base is not None:
            by = to.at[0] - base[0], to.at[1] - base[1]
            lines = lines_of(self.editor.items.picture, picked) + by * 2
            self.ghost = Ghost(lines, snap=to, remark=run_words(base, to.at))

    def click(self, pointer: Pointer) -> None:
        if self.editor.picked:
            super().click(pointer)
        else:
            self.editor.pick(items_at(self.editor, pointer)[:1])

    def drag(self, start: Pointer, pointer: Pointer) -> None:
        if self._base is None:
            if not self.editor.picked:
                self.click(start)
            self.give(self.snapped(start).at)
        self.hover(pointer)

    def type(self, typed: str) -> bool:
        if self._base is None and typed.strip().startswith("@") and self.editor.picked:
            return self._shift(typed_point(typed, (0.0, 0.0)))
        return super().type(typed)

    def give(self, point: Point) -> bool:
        if not self.editor.picked:
            return False
        if self._base is None:
            self._base = point
            return True
        return self._shift((point[0] - self._base[0], point[1] - self._base[1]))

    def _shift(self, by: Point) -> bool:
        self.finished = self.editor.move(self.editor.picked, by)
        return self.finished

    def finish(self) -> None:
        self.finished = True

    def cancel(self) -> bool:
        self.ghost, self._base = Ghost(), None
        return False


class Copying(Moving):
    """Copies the picked items, again and again. Each copy is measured from the last."""

    def _shift(self, by: Point) -> bool:
        copied = self.editor.copy(self.editor.picked, by)
        if copied and self._base is not None:
            self._base = self._base[0] + by[0], self._base[1] + by[1]
        return copied


class MovingHandle(Gesture):
    """Puts one end or corner at a clicked or typed point."""

    def __init__(self, editor: PlanEditor, settings: ToolSettings, handle: Handle) -> None:
        super().__init__(editor, settings)
        self._handle = handle

    @property
    def origin(self) -> Point:
        return self._handle.at

    @property
    def hint(self) -> Text:
        return Text("Click its new place, or type x; y or @dx; dy.")

    def hover(self, pointer: Pointer) -> None:
        floor, handle = self.editor.floor, self._handle
        to = self.snapped(pointer, handle_origin(floor, handle), [handle.item])
        self.ghost = handle_ghost(floor, handle, to)

    def click(self, pointer: Pointer) -> None:
        self.hover(pointer)
        if self.ghost.snap:
            self.give(self.ghost.snap.at)

    def give(self, point: Point) -> bool:
        handle = self._handle
        self.finished = self.editor.apply(handle_label(handle), lambda f: handle.placed(f, point))
        return self.finished

    def floor_changed(self) -> None:
        self.finished = True
