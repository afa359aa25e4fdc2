"""Comparing the job with an earlier revision of it."""

from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QWidget

from ...engine.working.text import Text
from ...project import files
from ..model.controller import Controller
from ..model.document import EarlierRevision
from ..model.scope import whole_job
from ..widgets import long_work, prompts
from .guard import InputGuard
from .locations import JOBS_AND_SHEETS, FileLocations


@dataclass(eq=False)
class RevisionCommands:
    """The commands that compare the job with an earlier revision."""

    parent: QWidget
    controller: Controller
    guard: InputGuard
    locations: FileLocations

    def compare(self) -> None:
        """Ask for the earlier job or sheet, and list the changes."""
        title = Text("Choose the earlier revision")
        if path := prompts.file_to_open(
            self.parent, title, self.locations.folder(), JOBS_AND_SHEETS
        ):
            with prompts.reporting(self.parent, Text("Cannot open “{name}”", name=path.name)):
                reading = Text("Reading “{name}”…", name=path.name)
                read = partial(files.open_project, path, draft=True)
                if earlier := long_work.run(self.parent, reading, lambda _: read()):
                    self.controller.compare_with(EarlierRevision(path.name, earlier))
                    self.show_changes()

    def show_changes(self) -> None:
        """List the changes since the earlier revision."""
        earlier = self.controller.document.earlier
        project = self.controller.project
        if not (earlier and self.guard.has_results(whole_job(project))):
            return
        from ...sheet.revisions import changes
        from ..dialogs.changes import ChangesDialog

        compared = partial(changes, earlier.project, project)
        found = long_work.run(self.parent, Text("Comparing the revisions…"), compared)
        if found is not None:
            dialog = ChangesDialog(self.parent, self.controller, earlier, found)
            dialog.exec()
            dialog.deleteLater()
