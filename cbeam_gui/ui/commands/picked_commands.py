"""What the commands of the beam list do to a floor, a group or members. Each is one undo step."""

from collections.abc import Callable
from dataclasses import dataclass

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ...engine.floor.verdict import listed_names
from ...engine.inputs.inheritance import Level
from ...engine.working.text import Text
from ...project.plan_edits import moving
from ..model import floor_names
from ..model.controller import Controller
from ..model.floor_pick import FloorPick
from ..widgets import prompts
from .floor_commands import FloorCommands


@dataclass(eq=False)
class PickedCommands:
    """Duplicate, Rename, Delete and Move, for what is picked in the floor in view."""

    parent: QWidget
    controller: Controller
    floors: FloorCommands
    say: Callable[[Text], None]

    @property
    def _pick(self) -> FloorPick:
        pick = self.controller.document.pick
        assert pick
        return pick

    def duplicate(self) -> None:
        """Copy the floor. A member's copy needs a place, which only the plan can give."""
        if self._pick.level is Level.FLOOR:
            self.floors.duplicate()
        else:
            why = Text(
                "Copy members on the plan or in its tables, where you give the copies a place."
            )
            prompts.tell(self.parent, Text("Nothing was duplicated"), [why])

    def rename(self) -> None:
        """Ask for a new name for the floor, the group or the member in view."""
        pick = self._pick
        old = pick.inputs.item(pick.holder).name
        title = Text("Rename “{name}”", name=old)
        if (name := prompts.name(self.parent, title, Text("Name"), old)) is not None:
            with prompts.reporting(self.parent, Text("Nothing was changed")):
                floor_names.rename(self.controller, pick.view, name)

    def can_delete(self) -> bool:
        """Always, so that the only floor of a job can say why it stays."""
        return True

    def delete(self) -> None:
        """Delete the picked members, or after a question the group or the floor."""
        pick = self._pick
        name = pick.inputs.item(pick.holder).name
        if pick.level is Level.FLOOR and not self.floors.can_delete():
            why = Text("A job needs at least one beam or floor.")
            prompts.tell(self.parent, Text("Nothing was deleted"), [why])
            return
        if pick.level is Level.FLOOR:
            headline = Text("Delete the floor “{name}”?", name=name)
            count = Text("Members: {n}", n=len(pick.floor.members))
            if prompts.confirm(self.parent, headline, [count], Text("Delete")) is not None:
                self.floors.delete()
            return
        members = pick.members
        paths = [("members", n) for n in members]
        names = [pick.floor.members[n].name for n in members]
        if pick.level is Level.GROUP:
            headline = Text("Delete the group “{name}”?", name=name)
            kept = Text("If you keep its members, they keep all their inputs.")
            answers = (Text("Keep its members"), Text("Delete its members too"))
            answer = prompts.confirm(self.parent, headline, [kept], *answers) if members else 0
            if answer is None:
                return
            paths = [("groups", pick.holder.number), *(paths if answer else ())]
            names = [name, *(names if answer else ())]
        self.controller.change_floor(Text("Delete"), lambda f: moving.delete(f, paths), pick=())
        self.say(Text("Deleted {names}. Undo takes that back.", names=listed_names(names)))

    def can_move(self) -> bool:
        """Whether a floor is picked, and there are others."""
        return self._pick.level is Level.FLOOR and len(self.controller.project.floors) > 1

    def move(self, step: int) -> None:
        """Move the floor one place up (-1) or down (1)."""
        floors, at = list(self.controller.project.floors), self._pick.view.floor or 0
        to = max(0, at + step)
        floors.insert(to, floors.pop(at))
        self.controller.change_project(Text("Move"), lambda job: replace(job, floors=tuple(floors)))
