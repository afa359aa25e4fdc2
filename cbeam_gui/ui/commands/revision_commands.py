"""Issuing a revision of the job, and comparing it with an earlier one."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from PySide6.QtWidgets import QWidget

from ...engine.working.text import Text
from ...project import files
from ...project.issuing import issued
from ..model.controller import Controller
from ..model.document import EarlierRevision
from ..model.scope import whole_job
from ..widgets import long_work, prompts
from .guard import InputGuard
from .locations import JOBS_AND_SHEETS, FileLocations


@dataclass(eq=False)
class RevisionCommands:
    """The commands that issue a revision, and compare the job with an earlier one."""

    parent: QWidget
    controller: Controller
    guard: InputGuard
    locations: FileLocations
    say: Callable[[Text], None]

    def issue(self) -> None:
        """Ask for a mark, a date and a description, and record them in the job."""
        from ..dialogs.issue_revision import IssueRevisionDialog

        guard, controller = self.guard, self.controller
        checked = guard.has_results(whole_job(controller.project))
        if not (checked and guard.all_storable(Text("Fix this input first"))):
            return
        dialog = IssueRevisionDialog(self.parent, controller.project.job)
        if dialog.exec():
            issue = partial(issued, revision=dialog.revision)
            controller.change_project(Text("Issue a revision"), issue)
            mark = controller.project.job.revision
            self.say(Text("Issued revision {mark}. Save the job, and export it.", mark=mark))
        dialog.deleteLater()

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
