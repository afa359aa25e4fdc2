"""The tool that picks items, and drags them and their handles."""

import math
from collections.abc import Callable, Collection, Sequence
from typing import NamedTuple

import numpy as np

from ....drawings.plan.extent import Extent, Lines, between, edges
from ....drawings.plan.picture import PlanPicture
from ....engine.inputs import Floor
from ....engine.inputs.problems import InputError, refusal
from ....engine.inputs.spec import Path, Point
from ....engine.plan.records import Region
from ....engine.working.text import Notation, Text
from ....project.plan_edits import points
from .editor import PlanEditor, lone_grid_line, moved
from .finding import PlanItems
from .gesture import NO_LINES, Gesture, Ghost, Pointer, ToolSettings, run_words
from .snapping import Snap
from .typed import typed_number, typed_point

_MOST_WITH_HANDLES = 8
_MOST_STRETCHED = 1200
"""With more members, the ghost of a dragged grid line or column is only itself."""


class Handle(NamedTuple):
    """An end or a corner of an item, or the middle of a side, which becomes a ``new`` corner."""

    item: Path
    corner: int
    at: Point
    new: bool = False

    def placed(self, floor: Floor, to: Point) -> Floor:
        """A floor with the handle somewhere else."""
        edit = points.add_corner if self.new else points.move_corner
        return edit(floor, self.item, self.corner, to)


def handles_of(floor: Floor, picked: Sequence[Path], reach: float) -> list[Handle]:
    """The handles of a few picked items. Those too close together to be grasped are left out."""
    found = []
    for item in picked if len(picked) <= _MOST_WITH_HANDLES else ():
        corners = points.points_at(floor, item)
        if len(corners) < 2 or max(math.dist(corners[0], each) for each in corners) < 2 * reach:
            continue
        found += [Handle(item, n, at) for n, at in enumerate(corners)]
        if item[0] not in ("members", "walls"):
            ring = corners + corners[:1] if points.is_polygon(floor, item) else corners
            found += [
                Handle(item, n, between(ring[n - 1], ring[n], 0.5), new=True)
                for n in range(1, len(ring))
                if math.dist(ring[n - 1], ring[n]) > 6 * reach
            ]
    return found


def handle_at(editor: PlanEditor, pointer: Pointer) -> Handle | None:
    """The handle under the pointer."""
    handles = handles_of(editor.floor, editor.picked, pointer.reach)
    nearest = min(handles, key=lambda each: math.dist(each.at, pointer.at), default=None)
    return nearest if nearest and math.dist(nearest.at, pointer.at) <= pointer.reach else None


def items_at(editor: PlanEditor, pointer: Pointer) -> list[Path]:
    """The items under the pointer, the likeliest first."""
    if pointer.bubble is not None:
        return [("grid", pointer.bubble)]
    return editor.items.at(pointer.at, pointer.reach)


def lines_of(picture: PlanPicture, items: Sequence[Path]) -> Lines:
    """The lines of some items."""
    members = picture.member_lines[[int(each[1]) for each in items if each[0] == "members"]]
    return np.vstack([members, *(picture.lines_of(e) for e in items if e[0] != "members")])


def handle_ghost(floor: Floor, handle: Handle, to: Snap) -> Ghost:
    """An item as it would be, with its handle at another place."""
    try:
        picture = PlanPicture.of(handle.placed(floor, to.at))
    except InputError as error:
        return Ghost(snap=to, remark=error.problems[0].cause)
    remark = run_words(*ends) if len(ends := picture.points_of(handle.item)) == 2 else None
    return Ghost(picture.lines_of(handle.item), snap=to, remark=remark)


def handle_origin(floor: Floor, handle: Handle) -> Point:
    """What a handle is kept square to: the other end of a line, or else its own old place."""
    corners = points.points_at(floor, handle.item)
    return corners[1 - handle.corner] if len(corners) == 2 and not handle.new else handle.at


def handle_label(handle: Handle) -> Text:
    """The name of the undo step."""
    if handle.new:
        return Text("Add a corner")
    return Text("Move an end") if handle.item[0] in ("members", "walls") else Text("Move a corner")


class Selecting(Gesture):
    """Picks by click and by box. A drag moves what it starts on, or with Ctrl copies it."""

    def __init__(self, editor: PlanEditor, settings: ToolSettings) -> None:
        super().__init__(editor, settings)
        self._follow: Callable[[Pointer], None] | None = None
        self._drop: Callable[[], object] | None = None
        self._stretch: tuple[object, tuple[Lines, Text | None]] = None, (NO_LINES, None)

    @property
    def hint(self) -> Text:
        if self._follow:
            return Text("Shift keeps it square, Ctrl copies, Alt frees the snap, Esc cancels.")
        picked = self.editor.picked
        if lone_grid_line(picked) is not None:
            return Text("Drag the grid line, or type its position: what stands on it goes along.")
        if picked:
            return Text("Drag to move, or type @dx; dy. Ctrl+drag copies. Right-click for more.")
        return Text("Click or drag a box to pick. The wheel zooms, and the right button pans.")

    def click(self, pointer: Pointer) -> None:
        found, picked = items_at(self.editor, pointer)[:1], self.editor.picked
        if pointer.ctrl and found and found[0] in picked:
            self.editor.pick(each for each in picked if each != found[0])
        else:
            self.editor.pick(picked + found if pointer.ctrl or pointer.shift else found)

    def drag(self, start: Pointer, pointer: Pointer) -> None:
        if self._follow is None:
            self._follow = self._grasp(start)
        self._follow(pointer)

    def drop(self, start: Pointer, pointer: Pointer) -> None:
        self.drag(start, pointer)
        drop = self._drop
        self.cancel()
        if drop:
            drop()

    def cancel(self) -> bool:
        dragging = self._follow is not None
        self._follow, self._drop, self.ghost = None, None, Ghost()
        self._stretch = None, (NO_LINES, None)
        return dragging

    def floor_changed(self) -> None:
        self.cancel()

    def type(self, typed: str) -> bool:
        picked, relative = self.editor.picked, typed.strip().startswith("@")
        if not picked:
            raise refusal(Text("Pick something to move, or choose a tool."))
        if (index := lone_grid_line(picked)) is not None:
            line, value = self.editor.floor.grid[index], typed_number(typed.strip().lstrip("@"))
            by = value if relative else value - (line.x_m or line.y_m or 0.0)
            return self.editor.move(picked, (by, by))
        if relative or "<" in typed:
            return self.editor.move(picked, typed_point(typed, (0.0, 0.0)))
        places = [at for each in picked for at in points.points_at(self.editor.floor, each)]
        if len(places) != 1:
            raise refusal(Text("Type @dx; dy to move what is picked."))
        (x, y), (x0, y0) = typed_point(typed, None), places[0]
        return self.editor.move(picked, (x - x0, y - y0))

    def _grasp(self, start: Pointer) -> Callable[[Pointer], None]:
        """What a drag does follows from what it starts on."""
        editor = self.editor
        if not start.ctrl and (handle := handle_at(editor, start)):
            return lambda pointer: self._reshape(handle, pointer)
        found, picked = items_at(editor, start), editor.picked
        held = next((each for each in found if each in picked), None)
        if held is None:
            # A box may start in a void, and with Shift it may start anywhere.
            on_line = start.bubble is not None or editor.items.near(start.at, start.reach)
            if start.shift or not on_line:
                return lambda pointer: self._band(start, pointer)
            picked = [held := found[0]]
        if (index := lone_grid_line(picked)) is not None:
            return lambda pointer: self._slide(index, start, pointer)
        corners = editor.items.picture.points_of(held) or (start.at,)
        anchor = min(corners, key=lambda each: math.dist(each, start.at))
        lines, carried = lines_of(editor.items.picture, picked), frozenset(picked)
        return lambda pointer: self._carry(carried, lines, anchor, start, pointer)

    def _band(self, start: Pointer, pointer: Pointer) -> None:
        box, touching = Extent.round([start.at, pointer.at]), pointer.at[0] < start.at[0]
        self.ghost = Ghost(edges([box.corners]), Region(box.corners), dashed=touching)
        kept = self.editor.picked if start.shift or start.ctrl else []
        self._drop = lambda: self.editor.pick(kept + self.editor.items.within(box, touching))

    def _reshape(self, handle: Handle, pointer: Pointer) -> None:
        floor = self.editor.floor
        to = self.snapped(pointer, handle_origin(floor, handle), [handle.item])
        self.ghost, label = handle_ghost(floor, handle, to), handle_label(handle)
        self._drop = lambda: self.editor.apply(label, lambda floor: handle.placed(floor, to.at))

    def _carry(
        self, items: frozenset[Path], lines: Lines, anchor: Point, start: Pointer, pointer: Pointer
    ) -> None:
        """The item's nearest end or corner is what snaps."""
        at = anchor[0] + pointer.at[0] - start.at[0], anchor[1] + pointer.at[1] - start.at[1]
        to = self.snapped(pointer._replace(at=at), anchor, () if pointer.ctrl else items)
        by = to.at[0] - anchor[0], to.at[1] - anchor[1]
        lines, remark = lines + by * 2, run_words(anchor, to.at)
        if not pointer.ctrl and any(each[0] == "columns" for each in items):
            more, cause = self._taken_along(items, by)
            lines, remark = np.vstack([lines, more]), cause or remark
        self.ghost = Ghost(lines, snap=to, remark=remark)
        self._drop = lambda: self._put_down(items, by, pointer.ctrl)

    def _put_down(self, items: Collection[Path], by: Point, copy: bool) -> None:
        """Nothing is picked before this, since a pick may rearrange the window under a drag."""
        if set(items) != set(self.editor.picked):
            self.editor.pick(items)
        (self.editor.copy if copy else self.editor.move)(items, by)

    def _slide(self, index: int, start: Pointer, pointer: Pointer) -> None:
        floor, item = self.editor.floor, ("grid", index)
        line = floor.grid[index]
        axis, old = int(line.x_m is None), line.x_m or line.y_m or 0.0
        by = self.stepped(old + pointer.at[axis] - start.at[axis], pointer) - old
        offset = (0.0, by) if axis else (by, 0.0)
        remark: Text = Notation(
            "{axis} = {m} m ({by:+g})", axis="xy"[axis], m=round(old + by, 3), by=round(by, 3)
        )
        lines = self.editor.items.picture.lines_of(item) + offset * 2
        self._drop = lambda: self._put_down([item], offset, pointer.ctrl)
        if not pointer.ctrl:
            more, cause = self._taken_along([item], offset)
            lines, remark = np.vstack([lines, more]), cause or remark
        self.ghost = Ghost(lines, remark=remark)

    def _taken_along(self, items: Collection[Path], offset: Point) -> tuple[Lines, Text | None]:
        """The lines that a grid line or a column would take along, or why it cannot go there."""
        if self._stretch[0] != offset and len(self.editor.floor.members) <= _MOST_STRETCHED:
            self._stretch = offset, self._stretched(items, offset)
        return self._stretch[1]

    def _stretched(self, items: Collection[Path], offset: Point) -> tuple[Lines, Text | None]:
        before = self.editor.items
        try:
            after = PlanItems(PlanPicture.of(moved(self.editor.floor, items, offset)), ())
        except InputError as error:
            return NO_LINES, error.problems[0].cause
        lines = after.lines
        return lines[(lines != before.lines[: len(lines)]).any(axis=1)], None
