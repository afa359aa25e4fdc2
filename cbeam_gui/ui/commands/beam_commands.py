"""Commands on the job's list of beams. Each is one undo step."""

from collections.abc import Callable
from dataclasses import dataclass

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ...engine.edits import by_name
from ...engine.geometry.validation import beam_problems
from ...engine.inputs import Project
from ...engine.working.text import Notation, Text
from ...project import edits, examples, neighbours
from ..model import schedule_cells
from ..model.controller import Controller
from ..model.schedule_cells import TypedCell
from ..views.beam_model import BeamTableModel
from ..widgets import prompts
from .guard import InputGuard


@dataclass(eq=False)
class BeamCommands:
    """The commands that add, remove, rename and order beams."""

    parent: QWidget
    controller: Controller
    beams: BeamTableModel
    guard: InputGuard
    say: Callable[[Text], None]

    def add(self) -> None:
        """Add the default beam at the end, with the slab and studs of what is in view."""
        controller, singles = self.controller, self.controller.project.beams
        name, at = singles[-1].name.strip() if singles else "", len(singles)
        name = name or "B1"
        beam = controller.library.beam or examples.new_beam(name, controller.beam.code)
        started = neighbours.started_from(beam, controller.beam)
        beam = beam if beam_problems(started) else started
        added = [replace(beam, name=name)]
        controller.change_project(Text("Add a beam"), lambda job: edits.add(job, added), at)

    def duplicate(self) -> None:
        """Copy the selected beams."""
        rows = self.beams.chosen()
        first = rows[-1] + 1
        self.controller.change_project(Text("Duplicate"), lambda j: edits.duplicate(j, rows), first)
        self.beams.select(list(range(first, first + len(rows))))

    def rename(self) -> None:
        """Ask for a new name for the beam in view."""
        row, beam = self.controller.document.current, self.controller.beam
        if (
            name := prompts.name(self.parent, Text("Rename the beam"), Text("Name"), beam.name)
        ) is not None:
            self.type_cells([TypedCell(row, "name", name)])

    def delete(self) -> None:
        """Delete the selected beams, asking first if others carry them."""
        rows = self.beams.chosen()
        if carriers := edits.carriers(self.controller.project, rows):
            effect = Text(
                "Their reactions load {names}, which will have no result until you fix those "
                "loads.",
                names=", ".join(carriers),
            )
            if (
                prompts.confirm(self.parent, Text("Delete the beams?"), [effect], Text("Delete"))
                is None
            ):
                return
        names = [self.controller.project.beams[row].name for row in rows]
        with prompts.reporting(self.parent, Text("Nothing was deleted")):
            self.controller.change_project(Text("Delete"), lambda j: edits.delete(j, rows), rows[0])
            self.say(Text("Deleted {names}. Undo takes that back.", names=", ".join(names)))

    def move(self, step: int) -> None:
        """Move the selected beams one place up (-1) or down (1)."""
        rows, count = self.beams.chosen(), len(self.controller.project.beams)
        before = max(0, rows[0] - 1) if step < 0 else min(count, rows[-1] + 2)
        first = before - sum(row < before for row in rows)
        self.controller.change_project(Text("Move"), lambda j: edits.move(j, rows, before), first)
        self.beams.select(list(range(first, first + len(rows))))

    def sort(self, key: str) -> None:
        """Sort by a column: upward, or downward if the beams are in that order already."""
        if key not in schedule_cells.HEADINGS and not self.guard.beams_checked():
            return
        rows = list(self.controller.document.rows)
        keys = [self.beams.sort_key(row, key) for row in rows]
        order = sorted(rows, key=keys.__getitem__)
        if order == rows:
            order = sorted(rows, key=keys.__getitem__, reverse=True)
        current = order.index(self.controller.document.current)
        self.controller.change_project(Text("Sort"), lambda j: edits.reorder(j, order), current)
        self.beams.select([current])

    def can_delete(self) -> bool:
        """Whether anything could be left."""
        return self.can_move() or bool(self.controller.project.floors)

    def can_move(self) -> bool:
        """Whether there are several single beams."""
        return len(self.controller.project.beams) > 1

    def type_cells(self, typed: list[TypedCell]) -> None:
        """Take in what was typed or pasted into cells of the schedule."""
        controller = self.controller
        sections = (
            *controller.library.sections,
            *(beam.section for beam in controller.project.beams),
        )
        label = Notation(
            "{keys}",
            keys=tuple({cell.key: schedule_cells.HEADINGS[cell.key] for cell in typed}.values()),
        )
        warnings: list[Text] = []

        def change(job: Project) -> Project:
            job, found = schedule_cells.typed_into(
                job, typed, by_name(sections), controller.document.unreadable
            )
            warnings.extend(found)
            return job

        with prompts.reporting(self.parent, Text("Nothing was changed")):
            controller.change_project(label, change)
            if warnings:
                prompts.tell(self.parent, Text("Check these changes"), warnings)
