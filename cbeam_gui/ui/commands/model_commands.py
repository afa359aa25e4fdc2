"""The command that makes a floor from a building model."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ...engine.inputs import Floor
from ...engine.inputs.floor import MOST_MEMBERS
from ...engine.working.text import Text
from ...exchange.opening import IFC_SUFFIXES, SAF_SUFFIXES
from ...project.plan_edits import floors, names
from ...project.starting import started
from ..model.controller import Controller
from ..model.floor_summary import open_queries
from ..views.workspace import Workspace
from ..widgets import prompts
from .floor_commands import FloorCommands
from .guard import InputGuard
from .locations import FileLocations

_IMPORT = Text("Import a model")


@dataclass(eq=False)
class ModelCommands:
    """The command that imports a level of an IFC or SAF model, in one undo step."""

    parent: QWidget
    controller: Controller
    workspace: Workspace
    floors: FloorCommands
    guard: InputGuard
    locations: FileLocations
    say: Callable[[Text], None]

    def import_chosen(self) -> None:
        """Ask for a model, and import a level of it."""
        patterns = " ".join(f"*{each}" for each in (*IFC_SUFFIXES, *SAF_SUFFIXES))
        kinds = [(Text("IFC and SAF models"), patterns)]
        if self._has_source() and (
            path := prompts.file_to_open(self.parent, _IMPORT, self.locations.folder(), kinds)
        ):
            self.import_path(path)

    def import_path(self, path: Path) -> None:
        """Import a level of a model. It takes the place of an untouched first beam."""
        from ..dialogs.model_import.dialog import ModelImportDialog
        from ..dialogs.model_import.task import ModelProgress

        if not self._has_source():
            return
        controller = self.controller
        with prompts.reporting(self.parent, Text("Cannot import “{name}”", name=path.name)):
            if (opened := ModelProgress(self.parent, path).read()) is None:
                return
            job = self.floors.job_to_extend()
            dialog = ModelImportDialog(
                self.parent,
                opened,
                controller.document.floor or controller.beam,
                decks=controller.library.untabulated_decks(),
                taken=names.beam_names(job),
                room=MOST_MEMBERS - floors.member_count(job),
            )
            floor = dialog.floor if dialog.exec() else None
            dialog.deleteLater()
            if floor:
                controller.change_project(
                    _IMPORT, lambda _: started(floors.add_floor(job, floor)), floor=len(job.floors)
                )
                self._show(controller.project.floors[-1])

    def _has_source(self) -> bool:
        """Whether the floor or the beam in view can give its inputs to a new floor."""
        document = self.controller.document
        if document.floor:
            return self.guard.all_storable(Text("Fix this input first"))
        return self.guard.all_valid([document.current])

    def _show(self, floor: Floor) -> None:
        if open_queries(floor):
            self.workspace.show_queries()
        elif self.workspace.showing_schedule:
            self.workspace.show_schedule(False)
        self.say(Text("Imported “{name}”. Members: {n}.", name=floor.name, n=len(floor.members)))
