"""Commands on the job's list of beams. Each is one undo step."""

from typing import TYPE_CHECKING

from msgspec.structs import replace

from ...engine.edits import by_name
from ...engine.inputs import Project
from ...engine.text import Notation, Text
from ...project import edits, examples
from .. import ask
from . import cells

if TYPE_CHECKING:
    from ..window import Window


def add(window: "Window") -> None:
    controller = window.controller
    name, at = controller.project.beams[-1].name.strip() or "B1", len(controller.project.beams)
    beam = controller.library.beam or examples.new_beam(name, controller.beam.code)
    added = [replace(beam, name=name)]
    controller.change_project(Text("Add a beam"), lambda job: edits.add(job, added), at)


def duplicate(window: "Window") -> None:
    rows = window.beams.chosen()
    first = rows[-1] + 1
    window.controller.change_project(Text("Duplicate"), lambda j: edits.duplicate(j, rows), first)
    window.beams.select(list(range(first, first + len(rows))))


def rename(window: "Window") -> None:
    row, beam = window.document.current, window.document.beam
    if (name := ask.name(window, Text("Rename the beam"), Text("Name"), beam.name)) is not None:
        type_cells(window, [cells.Typed(row, "name", name)])


def delete(window: "Window") -> None:
    rows = window.beams.chosen()
    if carriers := edits.carriers(window.document.project, rows):
        effect = Text(
            "Their reactions load {names}, which will have no result until you mend those loads.",
            names=", ".join(carriers),
        )
        if ask.confirm(window, Text("Delete the beams?"), [effect], Text("Delete")) is None:
            return
    names = [window.document.project.beams[row].name for row in rows]
    with ask.reporting(window, Text("Nothing was deleted")):
        window.controller.change_project(Text("Delete"), lambda j: edits.delete(j, rows), rows[0])
        window.say(Text("Deleted {names}. Undo takes that back.", names=", ".join(names)))


def move(window: "Window", step: int) -> None:
    """Move the selected beams one place up (-1) or down (1)."""
    rows, count = window.beams.chosen(), len(window.document.project.beams)
    before = max(0, rows[0] - 1) if step < 0 else min(count, rows[-1] + 2)
    first = before - sum(row < before for row in rows)
    window.controller.change_project(Text("Move"), lambda j: edits.move(j, rows, before), first)
    window.beams.select(list(range(first, first + len(rows))))


def sort(window: "Window", key: str) -> None:
    """Sort by a column: upward, or downward if the beams are in that order already."""
    rows = list(range(len(window.document.project.beams)))
    keys = [window.beams.sort_key(row, key) for row in rows]
    order = sorted(rows, key=keys.__getitem__)
    if order == rows:
        order = sorted(rows, key=keys.__getitem__, reverse=True)
    current = order.index(window.document.current)
    window.controller.change_project(Text("Sort"), lambda j: edits.reorder(j, order), current)
    window.beams.select([current])


def type_cells(window: "Window", typed: list[cells.Typed]) -> None:
    controller = window.controller
    sections = (*controller.library.sections, *(beam.section for beam in controller.project.beams))
    label = Notation(
        "{keys}", keys=tuple({cell.key: cells.HEADINGS[cell.key] for cell in typed}.values())
    )
    warnings: list[Text] = []

    def change(job: Project) -> Project:
        job, found = cells.typed_into(job, typed, by_name(sections), controller.document.unreadable)
        warnings.extend(found)
        return job

    with ask.reporting(window, Text("Nothing was changed")):
        controller.change_project(label, change)
        if warnings:
            ask.tell(window, Text("Check these changes"), warnings)
