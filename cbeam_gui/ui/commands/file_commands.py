"""New, Open, Save and recovery: the ways in which a job enters and leaves the window."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ...engine.inputs import Project
from ...engine.inputs.problems import InputError
from ...engine.working.text import Text
from ...project import files, library, recovery
from ...project.reader import UnfinishedProject
from ...project.starting import started
from ..model.autosave import Autosave
from ..model.controller import Controller
from ..model.document import Document
from ..model.settings import Settings
from ..widgets import long_work, prompts
from .guard import InputGuard
from .locations import JOBS_AND_SHEETS, FileLocations

_UNSAVED = Text("Fix this input before saving")


def _prepare(project: Project) -> Project:
    """Load what draws and edits a plan, which would hold up the window for the first floor."""
    if project.floors:
        from ...drawings.plan import key, layers, load_path, picture  # noqa: F401
        from ...project.plan_edits import adding, bays, ducts, floors  # noqa: F401
    return project


def _read(path: Path) -> Callable[[], Document]:
    stamp = files.stamp(path)
    draft = files.open_draft(path)
    _prepare(draft.project if isinstance(draft, UnfinishedProject) else draft)
    return (
        partial(Document, draft) if files.is_sheet(path) else partial(Document, draft, path, stamp)
    )


def read_document(path: Path) -> Document:
    """The document of a job file or a sheet. Raises FileError or InputError.

    Unfinished work opens too. A sheet gives its job, which then needs a file of its own.
    """
    return _read(path)()


@dataclass(eq=False)
class FileCommands:
    """The commands that open, save and recover a job."""

    parent: QWidget
    controller: Controller
    settings: Settings
    autosave: Autosave
    guard: InputGuard
    locations: FileLocations
    say: Callable[[Text], None]

    def may_drop(self) -> bool:
        """Whether the open job may go, after an offer to save it."""
        if not self.controller.document.modified:
            return True
        answer = prompts.confirm(
            self.parent,
            Text("Save the changes to “{name}”?", name=self.controller.document.name),
            [Text("Otherwise they are lost.")],
            Text("Save"),
            Text("Discard"),
        )
        return (self.save() and self.may_drop()) if answer == 0 else answer == 1

    def new(self) -> None:
        """Start a job with the default beam."""
        if self.may_drop():
            with prompts.reporting(self.parent, Text("Cannot start a new job")):
                job = Project(beams=(library.default_beam("B1"),))
                self.controller.open(Document(started(job)))

    def open_chosen(self) -> None:
        """Ask for a job or a sheet, and open it."""
        if path := prompts.file_to_open(
            self.parent, Text("Open"), self.locations.folder(), JOBS_AND_SHEETS
        ):
            self.open_path(path)

    def open_path(self, path: Path) -> None:
        """Open a job or a sheet."""
        if self.may_drop():
            with prompts.reporting(self.parent, Text("Cannot open “{name}”", name=path.name)):
                reading = Text("Reading “{name}”…", name=path.name)
                if not (document := long_work.run(self.parent, reading, lambda _: _read(path))):
                    return
                self.controller.open(document())
                self.settings.remember(path)
                if self.controller.document.path is None:
                    self.say(
                        Text(
                            "Opened the job inside “{name}”. Saving gives it its own file.",
                            name=path.name,
                        )
                    )

    def open_example(self, path: Path) -> None:
        """Open an example as a job without a file."""
        if self.may_drop():
            reading = Text("Reading “{name}”…", name=path.name)
            job = long_work.run(self.parent, reading, lambda _: _prepare(files.open_project(path)))
            if job:
                self.controller.open(Document(started(job)))

    def save(self) -> bool:
        """Save the job, and say whether that was done."""
        path = self.controller.document.path
        return self.guard.all_storable(_UNSAVED) and self._write(path) if path else self.save_as()

    def save_as(self) -> bool:
        """Save the job under a new name, and say whether that was done."""
        if not self.guard.all_storable(_UNSAVED):
            return False
        kinds = [(Text("CBeam job"), f"*{files.SUFFIX}")]
        path = prompts.file_to_write(
            self.parent, Text("Save as"), self.locations.suggested(files.SUFFIX), kinds
        )
        return path is not None and self._write(path)

    def _write(self, path: Path, *, overwrite: str | None = None) -> bool:
        """``overwrite`` is the stamp of another's version that the user has agreed to replace."""
        document, headline = self.controller.document, Text("The job was not saved")
        own_file = document.path is not None and files.same_file(path, document.path)
        expected = overwrite or (document.stamp if own_file else None)
        project = document.project
        save = partial(files.save_project, project, path, draft=True, expected=expected)
        try:
            stamp = long_work.see_through(self.parent, Text("Saving…"), save)
        except files.ChangedOnDisk as error:
            kept = Text(
                "If you overwrite it, that version is kept as “{name}”.",
                name=files.backup_path(path).name,
            )
            answer = prompts.confirm(
                self.parent, headline, [error.message, kept], Text("Save as…"), Text("Overwrite")
            )
            if answer == 1:
                return self._write(path, overwrite=error.stamp)
            return answer == 0 and self.save_as()
        except files.FileError as error:
            answer = prompts.confirm(self.parent, headline, [error.message], Text("Save as…"))
            return answer == 0 and self.save_as()
        except InputError as error:
            prompts.tell(self.parent, headline, [problem.message for problem in error.problems])
            return False
        self.controller.mark_saved(project, path, stamp)
        self.settings.remember(path)
        if document.invalid() or any(each and not each.totals for each in document.floor_results):
            self.say(Text("Saved “{name}”, with inputs still to be fixed.", name=path.name))
        else:
            self.say(Text("Saved “{name}”.", name=path.name))
        return True

    def offer_recovery(self) -> None:
        """Offer what crashes left, newest first, until one is taken. The rest wait."""
        taken = False
        for left in recovery.abandoned():
            if taken:
                left.recovery.release()
            else:
                taken = self._offer(left)

    def _offer(self, left: recovery.AbandonedCopy) -> bool:
        name = left.origin.name if left.origin else Text("Untitled")
        details = Text(
            "CBeam stopped with unsaved changes to “{name}”. A copy was kept at {time}.",
            name=name,
            time=f"{left.kept_at:%Y-%m-%d %H:%M}",
        )
        answers = (Text("Recover"), Text("Discard"))
        headline = Text("Recover your work?")
        answer = prompts.choose(
            self.parent, headline, [details], *answers, way_out=Text("Ask next time")
        )
        if answer == 1:
            left.recovery.discard()
        elif answer == 0:
            with prompts.reporting(self.parent, Text("The copy cannot be read")):
                draft = long_work.see_through(
                    self.parent, Text("Reading “{name}”…", name=name), left.recovery.draft
                )
                document = Document(draft, left.origin, left.recovery.stamp())
                document.saved = None
                self.controller.open(document)
                self.autosave.adopt(left.recovery)
                return True
        left.recovery.release()
        return False
