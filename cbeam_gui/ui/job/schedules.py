"""Commands that carry beams to and from a spreadsheet."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QApplication

from ...engine.inputs.problems import refusal
from ...engine.text import Text
from ...project import edits
from ...project.schedule.delimited import read_delimited
from ...project.schedule.exporting import Schedule, schedule
from ...project.schedule.importing import Imported, import_schedule, paste_schedule
from .. import ask, filing, words
from . import beams, cells
from .model import KEYS

if TYPE_CHECKING:
    from ..window import Window


def _schedule(window: "Window", rows: Sequence[int]) -> Schedule:
    document = window.document
    chosen = [document.project.beams[row] for row in rows]
    return schedule(chosen, [document.outcomes[row] for row in rows], words.language())


def export(window: "Window") -> None:
    rows = range(len(window.document.outcomes))
    if not window.all_valid(rows):
        return
    kinds = [(Text("Excel workbook"), "*.xlsx"), (Text("Comma-separated text"), "*.csv")]
    if path := ask.file_to_write(
        window, Text("Export the schedule"), filing.suggested(window, ""), kinds
    ):
        with ask.reporting(window, Text("The schedule was not exported")):
            table = _schedule(window, rows)
            table.write(path)
            window.say(Text("Exported “{name}”.", name=path.name))
            if table.warnings:
                ask.tell(window, Text("Exported, but a row cannot hold everything"), table.warnings)


def copy(window: "Window") -> None:
    rows = window.beams.chosen()
    if window.all_valid(rows):
        QApplication.clipboard().setText(_schedule(window, rows).text())
        window.say(Text("Rows copied, with their headings: {n}", n=len(rows)))


def import_file(window: "Window") -> None:
    if not window.all_valid(range(len(window.document.outcomes))):
        return
    kinds = [(Text("Schedules"), "*.xlsx *.csv *.tsv *.txt")]
    if path := ask.file_to_open(window, Text("Import a schedule"), filing.folder(window), kinds):
        with ask.reporting(window, Text("Cannot import “{name}”", name=path.name)):
            _take(
                window, import_schedule(path, window.document.project, update=True), Text("Import")
            )


def paste(window: "Window") -> None:
    """Rows under their headings go to the beams they name; bare cells go where the cursor is."""
    text, language = QApplication.clipboard().text(), words.language()
    with ask.reporting(window, Text("Nothing was pasted")):
        if window.showing_schedule and not read_delimited(text, language.decimal).header():
            _paste_cells(window, [line.split("\t") for line in text.splitlines()])
        elif window.all_valid(range(len(window.document.outcomes))):
            _take(window, paste_schedule(text, window.document.project, language), Text("Paste"))


def _paste_cells(window: "Window", block: list[list[str]]) -> None:
    rows, left = window.beams.chosen(), window.beams.selection.currentIndex().column()
    if len(block) == 1 and KEYS[left] != "name":
        block *= len(rows)
    else:
        rows = list(range(rows[0], len(window.document.outcomes)))
    keys = [key for key in KEYS[left:] if key in cells.HEADINGS]
    if (
        not block
        or KEYS[left] not in keys
        or len(block) > len(rows)
        or max(map(len, block)) > len(keys)
    ):
        raise refusal(
            Text("The cells do not fit here. To add beams, copy their rows with the headings.")
        )
    lines = zip(rows, block, strict=False)
    typed = [
        cells.Typed(row, *cell) for row, line in lines for cell in zip(keys, line, strict=False)
    ]
    beams.type_cells(window, [cell for cell in typed if cell.text.strip()])


def _take(window: "Window", imported: Imported, label: Text) -> None:
    project = window.document.project
    names = {beam.name for beam in project.beams}
    known = sum(beam.name in names for beam in imported.beams)
    counts = Text("Beams added: {new}; updated: {old}", new=len(imported.beams) - known, old=known)
    details = list(imported.warnings)
    if known < len(imported.beams):
        first = project.beams[0].name
        details.insert(
            0, Text("New beams take what their rows leave out from “{name}”.", name=first)
        )
    if not details or ask.confirm(window, counts, details, label) is not None:
        window.controller.change_project(label, lambda job: edits.merge(job, imported.beams))
        window.show_schedule(True)
        window.say(counts)
