"""What the plan's tools work on: the floor in view, the picked items, and the way to edit them."""

from collections.abc import Callable, Collection, Iterable

from PySide6.QtCore import QObject, Signal

from ....drawings.plan.layers import Layer
from ....drawings.plan.picture import PlanPicture
from ....engine.inputs import Floor
from ....engine.inputs.problems import InputError
from ....engine.inputs.spec import Path, Point
from ....engine.working.text import Text
from ....project.plan_edits import moving
from ....project.plan_edits.adding import LISTS, added, within_job
from ....project.plan_edits.floors import member_count
from ....project.plan_edits.grid import move_grid_line
from ....project.plan_edits.names import beam_names
from ....project.plan_edits.points import SLAB
from ...model.controller import Controller
from .finding import LAYERS, PlanItems


class PlanEditor(QObject):
    """The floor in view and its picked items. The controller holds which members are picked.

    ``refused`` gives the cause of an edit that could not be made, and ``remarked`` news of one that
    was. ``items_picked`` gives the paths after each pick on the plan.
    """

    refused = Signal(object)
    remarked = Signal(object)
    items_picked = Signal(object)

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self.controller = controller
        self.layers: Collection[Layer] = frozenset(Layer)
        self.snapping = True
        self._others: list[Path] = []
        self._seen: tuple[object, ...] = ()
        self._members: tuple[int, ...] = ()
        self._items: tuple[Collection[Layer], PlanItems] | None = None

    @property
    def floor(self) -> Floor:
        """The floor in view. The tools are out of reach while there is none."""
        floor = self.controller.document.floor
        assert floor is not None
        return floor

    @property
    def items(self) -> PlanItems:
        """The items that are shown, for finding and snapping."""
        held, floor = self._items, self.floor
        if held is None or held[0] != self.layers or held[1].picture.floor is not floor:
            held = self._items = self.layers, PlanItems(PlanPicture.of(floor), self.layers)
        return held[1]

    @property
    def taken(self) -> set[str]:
        """The names that a new member cannot have."""
        return beam_names(self.controller.project)

    @property
    def members(self) -> tuple[int, ...]:
        """The indices of the picked members."""
        return tuple(self.controller.document.picked_members)

    @property
    def picked(self) -> list[Path]:
        """The picked items, of those that are shown."""
        hidden = [key for key, layer in LAYERS.items() if layer not in self.layers]
        others = (each for each in self._others if each[0] not in hidden)
        return [*(("members", n) for n in self.members), *others]

    def follow(self) -> None:
        """Let go of the other items once their indices may have changed, or a beam is picked."""
        document = self.controller.document
        floor = document.floor
        sizes = (
            [len(getattr(floor, key)) for key in LISTS] + [bool(floor.outline_m)] if floor else []
        )
        seen, members = (id(document), document.floor_index, *sizes), self.members
        if seen != self._seen or (members and members != self._members):
            self._others = []
        self._seen, self._members = seen, members

    def pick(self, paths: Iterable[Path]) -> None:
        """Pick these items, and no others."""
        paths = list(dict.fromkeys(paths))
        members = _member_indices(paths)
        if members != self.members:
            self.controller.pick_members(members)
        self._hold(paths)

    def _hold(self, paths: list[Path]) -> None:
        self.follow()
        self._others = [each for each in paths if each[0] != "members"]
        self.items_picked.emit(self.picked)

    def apply(self, label: Text, change: Callable[[Floor], Floor], pick_new: bool = False) -> bool:
        """Make one undo step, or say why not. ``pick_new`` picks what it adds."""
        before = self.floor
        try:
            after = change(before)
            if (more := len(after.members) - len(before.members)) > 0:
                within_job(member_count(self.controller.project) + more)
        except InputError as error:
            self.refuse(label, error)
            return False
        if pick_new:
            redrawn = after.outline_m and after.outline_m != before.outline_m
            new = added(before, after) or ([SLAB] if redrawn else [])
            self.controller.change_floor(label, change, pick=_member_indices(new))
            self._hold(new)
        elif after != before:
            self.controller.change_floor(label, change)
        return True

    def refuse(self, label: Text, error: InputError) -> None:
        """Say why something could not be done."""
        self.refused.emit(Text("{field}: {cause}", field=label, cause=error.problems[0].cause))

    def move(self, paths: Collection[Path], offset: Point) -> bool:
        """Move items."""
        label = Text("Move a grid line") if lone_grid_line(paths) is not None else Text("Move")
        return self.apply(label, lambda floor: moved(floor, paths, offset))

    def copy(self, paths: Collection[Path], offset: Point) -> bool:
        """Copy items, and pick the copies."""
        if not any(offset):
            self.refused.emit(Text("A copy needs a place of its own."))
            return False
        if list(paths) == [SLAB]:
            self.refused.emit(Text("A floor has only one outline."))
            return False
        taken = self.taken
        return self.apply(Text("Copy"), lambda f: moving.copy(f, paths, offset, taken), True)

    def delete(self) -> None:
        """Delete the picked items."""
        if paths := self.picked:
            self.apply(Text("Delete"), lambda floor: moving.delete(floor, paths), pick_new=True)


def _member_indices(paths: Iterable[Path]) -> tuple[int, ...]:
    return tuple(int(each[1]) for each in paths if each[0] == "members")


def lone_grid_line(paths: Collection[Path]) -> int | None:
    """The index of a grid line, if that is all that these items are."""
    return next((int(e[1]) for e in paths if e[0] == "grid"), None) if len(paths) == 1 else None


def moved(floor: Floor, paths: Collection[Path], offset: Point) -> Floor:
    """A floor with items moved. A column or a lone grid line takes along what stands on it."""
    if (index := lone_grid_line(paths)) is None:
        return moving.move(floor, paths, offset)
    line = floor.grid[index]
    to = (line.y_m or 0.0) + offset[1] if line.x_m is None else line.x_m + offset[0]
    return move_grid_line(floor, index, to)
