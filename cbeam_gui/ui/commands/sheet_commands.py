"""Commands that make calculation sheets. What only they need is imported on first use."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ...engine.working.text import Text
from ...project import files
from ..model import languages
from ..model.controller import Controller
from ..model.settings import Settings
from ..views.beam_model import BeamTableModel
from ..widgets import prompts
from .guard import InputGuard
from .locations import FileLocations


@dataclass(eq=False)
class SheetCommands:
    """The commands that make, preview and export calculation sheets."""

    parent: QWidget
    controller: Controller
    settings: Settings
    beams: BeamTableModel
    guard: InputGuard
    locations: FileLocations
    say: Callable[[Text], None]

    def make(self, rows: Sequence[int], detail: str) -> bytes | None:
        """The PDF of these beams; None when the user cancelled, or has been told why not."""
        headline = Text("Fix this input first: each sheet carries the whole job")
        if not (self.guard.all_valid(rows) and self.guard.all_storable(headline)):
            return None
        from ...sheet.document import sheet_bytes

        project, earlier = self.controller.project, self.controller.document.earlier
        with (
            prompts.reporting(self.parent, Text("Cannot make the sheets")),
            prompts.progress(self.parent, Text("Making the sheets…")) as progress,
        ):
            return sheet_bytes(
                project,
                beams=[project.beams[row].name for row in rows],
                detail=detail,
                since=earlier and earlier.project,
                language=languages.sheet_language(self.settings),
                progress=progress,
            )
        self.say(Text("No sheets were made."))
        return None

    def export(self, rows: Sequence[int], made: bytes | None = None) -> None:
        """Write the full sheets of these beams, or those already ``made`` of them."""
        if not self.guard.all_valid(rows):
            return
        part = self.controller.project.beams[rows[0]].name if len(rows) == 1 else ""
        start, kinds = self.locations.suggested(".pdf", part), [(Text("Sheets"), "*.pdf")]
        path = prompts.file_to_write(self.parent, Text("Export the sheets"), start, kinds)
        if path and (data := made or self.make(rows, "full")):
            with prompts.reporting(self.parent, Text("The sheets were not exported")):
                files.write_atomically(path, data)
                self.say(Text("Exported “{name}”.", name=path.name))

    def export_selected(self) -> None:
        """Write the full sheets of the selected beams."""
        self.export(self.beams.chosen())

    def preview(self) -> None:
        """Show the sheets of the selected beams, for printing or export."""
        if self.guard.all_valid(self.beams.chosen()):
            from ..dialogs.sheet_preview import SheetPreviewDialog

            dialog = SheetPreviewDialog(
                self.parent,
                self.controller.document,
                self.settings,
                self.beams.chosen(),
                self.make,
                self.export,
            )
            if dialog.remake():
                dialog.exec()
            dialog.deleteLater()

    def edit_job_details(self) -> None:
        """Ask for what the title block shows."""
        from ..dialogs.job_details import JobDetailsDialog

        dialog = JobDetailsDialog(self.parent, self.controller.project.job, self.locations.folder())
        if dialog.exec():
            label = Text("Job details")
            self.controller.change_project(label, lambda old: replace(old, job=dialog.job))
        dialog.deleteLater()
