"""Commands that make calculation sheets. What only they need is imported on first use."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ...project import files
from ..model import languages
from ..model.controller import Controller
from ..model.scope import FloorPart, floor_parts, name_of, selection, whole_job
from ..model.settings import Settings
from ..views.beam_model import BeamTableModel
from ..widgets import long_work, prompts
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
    _warnings: list[Text] = field(default_factory=list, init=False)
    """Those of the sheets that were made last."""

    def make(self, scope: Sequence[int | FloorPart], detail: str) -> bytes | None:
        """The PDF of these beams and floors; None if the user cancelled, or was told why not."""
        headline = Text("Fix this input first: each sheet carries the whole job")
        if not (self.guard.has_results(scope) and self.guard.all_storable(headline)):
            return None
        project, earlier = self.controller.project, self.controller.document.earlier
        floors = [each for each in floor_parts(scope) if each.member is None]
        all_members, language = self.settings.all_members, languages.sheet_language(self.settings)
        warnings: list[Text] = []

        def made(progress: Progress) -> bytes:
            from ...sheet.document import sheet_bytes

            return sheet_bytes(
                project,
                beams=[name_of(project, each) for each in scope if each not in floors],
                floors=[each.floor for each in floors],
                all_members=all_members,
                detail=detail,
                since=earlier and earlier.project,
                language=language,
                progress=progress,
                warn=warnings.append,
            )

        with prompts.reporting(self.parent, Text("Cannot make the sheets")):
            if data := long_work.run(self.parent, Text("Making the sheets…"), made):
                self._warnings = warnings
                return data
        self.say(Text("No sheets were made."))
        return None

    def export(self, scope: Sequence[int | FloorPart], made: bytes | None = None) -> None:
        """Write the full sheets of these beams and floors, or those already ``made`` of them."""
        if not self.guard.has_results(scope):
            return
        part = name_of(self.controller.project, scope[0]) if len(scope) == 1 else ""
        start, kinds = self.locations.suggested(".pdf", part), [(Text("Sheets"), "*.pdf")]
        path = prompts.file_to_write(self.parent, Text("Export the sheets"), start, kinds)
        if path and (data := made or self.make(scope, "full")):
            with prompts.reporting(self.parent, Text("The sheets were not exported")):
                write = partial(files.write_atomically, path, data)
                long_work.see_through(self.parent, Text("Saving…"), write)
                self.say(Text("Exported “{name}”.", name=path.name))
                if self._warnings:
                    headline = Text("Exported “{name}”, with warnings", name=path.name)
                    prompts.tell(self.parent, headline, self._warnings)

    def export_selected(self) -> None:
        """Write the full sheets of the selected beams, or of the floor in view."""
        self.export(selection(self.controller.document, self.beams.chosen()))

    def export_job(self) -> None:
        """Write the full sheets of every beam and floor."""
        self.export(whole_job(self.controller.project))

    def toggle_all_members(self) -> None:
        """Switch between a sheet for each member of a floor, and one for each group."""
        self.settings.all_members = not self.settings.all_members

    def preview(self) -> None:
        """Show the sheets of the selected beams, or of the floor in view, to print or export."""
        scope = selection(self.controller.document, self.beams.chosen())
        if self.guard.has_results(scope):
            from ..dialogs.sheet_preview import SheetPreviewDialog

            dialog = SheetPreviewDialog(
                self.parent,
                self.controller.document,
                self.settings,
                scope,
                self.make,
                self.export,
                lambda: self._warnings,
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
