"""Commands that carry beams to and from a spreadsheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

from ...engine.inputs.problems import refusal
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ...exchange.opening import is_model
from ...exchange.schedule.exporting import Schedule, schedule
from ...exchange.schedule.grid import CellGrid
from ...exchange.schedule.importing import open_schedule, pasted_grid
from ...project import edits
from ..model import schedule_cells, words
from ..model.controller import Controller
from ..model.schedule_cells import TypedCell
from ..model.scope import FloorPart, floor_parts, selection, single_rows, whole_job
from ..model.settings import Settings
from ..views.beam_model import KEYS, BeamTableModel
from ..views.workspace import Workspace
from ..widgets import long_work, prompts
from .guard import InputGuard
from .locations import FileLocations


@dataclass(eq=False)
class ScheduleCommands:
    """The commands that export, import, copy and paste the schedule."""

    parent: QWidget
    controller: Controller
    settings: Settings
    beams: BeamTableModel
    workspace: Workspace
    type_cells: Callable[[list[TypedCell]], None]
    guard: InputGuard
    locations: FileLocations
    say: Callable[[Text], None]
    import_model: Callable[[Path], None]

    def _schedule(self, scope: Sequence[int | FloorPart]) -> Schedule | None:
        """None if the user cancels."""
        document, rows = self.controller.document, single_rows(scope)
        beams = [document.project.beams[row] for row in rows]
        outcomes = [document.outcomes[row] for row in rows]
        floors, members, results = [], [], document.floor_results
        for part in floor_parts(scope):
            found = results[part.floor]
            assert found
            if part.member is None:
                floors.append(found)
            else:
                members.append((found, part.member))
        make = partial(schedule, beams, outcomes, words.language(), floors, members)
        return long_work.run(self.parent, Text("Making the schedule…"), lambda _: make())

    def export(self) -> None:
        """Write the whole schedule to a file."""
        scope = whole_job(self.controller.project)
        if not self.guard.has_results(scope):
            return
        kinds = [(Text("Excel workbook"), "*.xlsx"), (Text("Comma-separated text"), "*.csv")]
        if path := prompts.file_to_write(
            self.parent, Text("Export the schedule"), self.locations.suggested(""), kinds
        ):
            with prompts.reporting(self.parent, Text("The schedule was not exported")):
                if (table := self._schedule(scope)) is None:
                    self.say(Text("The export was cancelled."))
                    return
                long_work.see_through(self.parent, Text("Saving…"), partial(table.write, path))
                self.say(Text("Exported “{name}”.", name=path.name))
                if table.warnings:
                    prompts.tell(
                        self.parent,
                        Text("Exported “{name}”, with warnings", name=path.name),
                        table.warnings,
                    )

    def copy(self) -> None:
        """Put the selected beams on the clipboard, as rows under their headings."""
        scope = selection(self.controller.document, self.beams.chosen())
        if self.guard.has_results(scope) and (table := self._schedule(scope)):
            QApplication.clipboard().setText(table.text())
            self.say(Text("Rows copied, with their headings: {n}", n=len(table.rows) - 1))

    def import_file(self) -> None:
        """Add and update beams from a schedule file."""
        if not self.guard.all_valid():
            return
        kinds = [(Text("Schedules"), "*.xlsx *.csv *.tsv *.txt")]
        path = prompts.file_to_open(
            self.parent, Text("Import a schedule"), self.locations.folder(), kinds
        )
        if path and is_model(path):
            self.import_model(path)
        elif path:
            self._preview(
                partial(open_schedule, path),
                Text("Import “{name}”", name=path.name),
                Text("Import"),
                Text("Cannot import “{name}”", name=path.name),
            )

    def paste(self) -> None:
        """Paste rows with headings into the beams they name, or bare cells at the cursor."""
        text, language = QApplication.clipboard().text(), words.language()
        refused = Text("Nothing was pasted")
        with prompts.reporting(self.parent, refused):
            if not text.strip():
                raise refusal(Text("The clipboard holds no text. Copy rows with their headings."))
            at_cursor = self.workspace.showing_schedule and self.beams.chosen()
            if at_cursor and not schedule_cells.has_headings(text):
                self._paste_cells([line.split("\t") for line in text.splitlines()])
            elif self.guard.all_valid():
                self._preview(
                    lambda *_: pasted_grid(text, language),
                    Text("Paste from a spreadsheet"),
                    Text("Paste"),
                    refused,
                )

    def _paste_cells(self, block: list[list[str]]) -> None:
        rows, left = self.beams.chosen(), self.beams.selection.currentIndex().column()
        if len(block) == 1 and KEYS[left] != "name":
            block *= len(rows)
        else:
            rows = list(range(rows[0], len(self.controller.document.outcomes)))
        keys = [key for key in KEYS[left:] if key in schedule_cells.HEADINGS]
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
            TypedCell(row, *cell) for row, line in lines for cell in zip(keys, line, strict=False)
        ]
        self.type_cells([cell for cell in typed if cell.text.strip()])

    def _preview(
        self,
        source: Callable[[Progress, str | None], CellGrid],
        title: Text,
        action: Text,
        refused: Text,
    ) -> None:
        """Show how the rows are read and, if the user agrees, take them in one undo step."""
        from ..dialogs.schedule_preview.dialog import SchedulePreviewDialog

        project = self.controller.project
        dialog = SchedulePreviewDialog(self.parent, project, self.settings, source, title, action)
        if not dialog.unopened:
            dialog.exec()
        beams, unopened = dialog.beams, dialog.unopened
        dialog.deleteLater()
        if unopened:
            prompts.tell(self.parent, refused, unopened)
        elif beams:
            names = {beam.name for beam in project.beams}
            known = sum(beam.name in names for beam in beams)
            self.controller.change_project(action, lambda job: edits.merge(job, beams))
            self.workspace.show_schedule(True)
            self.say(Text("Beams added: {new}; updated: {old}", new=len(beams) - known, old=known))
