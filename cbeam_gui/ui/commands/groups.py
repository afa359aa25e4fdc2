"""The groups of commands, each made with only what it needs."""

from collections.abc import Callable

from ...engine.working.text import Text
from ..model.autosave import Autosave
from ..model.controller import Controller
from ..model.settings import Settings
from ..views.beam_model import BeamTableModel
from ..views.workspace import Workspace
from .beam_commands import BeamCommands
from .design_commands import DesignCommands
from .export_commands import ExportCommands
from .file_commands import FileCommands
from .floor_commands import FloorCommands
from .guard import InputGuard
from .help_commands import HelpCommands
from .library_commands import LibraryCommands
from .locations import FileLocations
from .model_commands import ModelCommands
from .picked_commands import PickedCommands
from .revision_commands import RevisionCommands
from .schedule_commands import ScheduleCommands
from .sheet_commands import SheetCommands
from .view_commands import ViewCommands


class Commands:
    """Every group of commands. Only the table of menus sees them all."""

    def __init__(
        self,
        controller: Controller,
        settings: Settings,
        autosave: Autosave,
        beams: BeamTableModel,
        workspace: Workspace,
        *,
        say: Callable[[Text], None],
        theme_changed: Callable[[], None],
    ) -> None:
        parent = workspace.window()
        guard = InputGuard(parent, controller, workspace.show_input, workspace.open_fault)
        locations = FileLocations(controller, settings)
        self.controller, self.settings, self.quit = controller, settings, parent.close
        self.files = FileCommands(parent, controller, settings, autosave, guard, locations, say)
        self.beams = BeamCommands(parent, controller, beams, guard, say)
        self.library = LibraryCommands(parent, controller, say)
        self.schedule = ScheduleCommands(
            parent,
            controller,
            settings,
            beams,
            workspace,
            self.beams.type_cells,
            guard,
            locations,
            say,
            lambda path: self.models.import_path(path),
        )
        self.sheets = SheetCommands(parent, controller, settings, beams, guard, locations, say)
        self.exports = ExportCommands(parent, controller, settings, guard, locations, say)
        self.revisions = RevisionCommands(parent, controller, guard, locations, say)
        self.sizing = DesignCommands(controller, workspace, guard)
        self.floors = FloorCommands(
            parent, controller, self.sizing.size_floor, lambda: workspace.show_plan(True), say
        )
        self.models = ModelCommands(
            parent, controller, workspace, self.floors, guard, locations, say
        )
        self._picked = PickedCommands(parent, controller, self.floors, say)
        self.view = ViewCommands(controller, settings, workspace, theme_changed)
        self.help = HelpCommands(parent, settings, locations, say)

    @property
    def listed(self) -> BeamCommands | PickedCommands:
        """The commands on what is selected in the list: single beams, or a floor and its parts."""
        return self._picked if self.controller.document.pick else self.beams
