"""New, Open, Save and recovery: the ways in which a job enters and leaves the window."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

from ..engine.inputs import Project
from ..engine.inputs.problems import InputError
from ..engine.text import Text
from ..project import files, library, recovery
from . import ask, words
from .document import Document

if TYPE_CHECKING:
    from .window import Window

JOBS_AND_SHEETS = ((Text("CBeam jobs and sheets"), f"*{files.SUFFIX} *.pdf"),)
_UNSAVED = Text("Mend this input before saving")


def read_document(path: Path) -> Document:
    """Unfinished work opens too. A sheet gives its job, which then needs a file of its own."""
    stamp = files.stamp(path)
    draft = files.open_draft(path)
    return Document(draft) if files.is_sheet(path) else Document(draft, path, stamp)


def document_name(document: Document) -> str:
    if document.path:
        return document.path.stem
    return document.project.job.title.strip() or words.plain(Text("Untitled"))


def folder(window: "Window") -> Path:
    """Where file dialogs start: beside the job, or beside the last one."""
    path = window.document.path or next(map(Path, window.settings.recent), None)
    return path.parent if path else Path.home()


def suggested(window: "Window", ending: str, part: str = "") -> Path:
    stem = f"{document_name(window.document)} {part}".strip()
    return folder(window) / (re.sub(r'[\x00-\x1f<>:"/\\|?*]', "-", stem)[:100] + ending)


def may_drop(window: "Window") -> bool:
    """Whether the open job may go, after an offer to save it."""
    if not window.document.modified:
        return True
    answer = ask.confirm(
        window,
        Text("Save the changes to “{name}”?", name=document_name(window.document)),
        [Text("Otherwise they are lost.")],
        Text("Save"),
        Text("Discard"),
    )
    return save(window) if answer == 0 else answer == 1


def new(window: "Window") -> None:
    if may_drop(window):
        with ask.reporting(window, Text("Cannot start a new job")):
            window.controller.open(Document(Project(beams=(library.default_beam("B1"),))))


def open_chosen(window: "Window") -> None:
    if path := ask.file_to_open(window, Text("Open"), folder(window), JOBS_AND_SHEETS):
        open_path(window, path)


def open_path(window: "Window", path: Path) -> None:
    if may_drop(window):
        with ask.reporting(window, Text("Cannot open “{name}”", name=path.name)):
            window.controller.open(read_document(path))
            window.remember(path)
            if window.document.path is None:
                window.say(
                    Text(
                        "Opened the job inside “{name}”. Saving gives it its own file.",
                        name=path.name,
                    )
                )


def open_example(window: "Window", path: Path) -> None:
    if may_drop(window):
        window.controller.open(Document(files.open_project(path)))


def save(window: "Window") -> bool:
    path = window.document.path
    return writable(window, _UNSAVED) and _write(window, path) if path else save_as(window)


def save_as(window: "Window") -> bool:
    if not writable(window, _UNSAVED):
        return False
    kinds = [(Text("CBeam job"), f"*{files.SUFFIX}")]
    path = ask.file_to_write(window, Text("Save as"), suggested(window, files.SUFFIX), kinds)
    return path is not None and _write(window, path)


def writable(window: "Window", headline: Text) -> bool:
    """A file holds numbers, even wrong ones, but not text in their place or a waiting name."""
    if unfinished := window.document.first_unfinished():
        window.refuse(headline, *unfinished)
    return unfinished is None


def _write(window: "Window", path: Path, *, overwrite: str | None = None) -> bool:
    """``overwrite`` is the stamp of another's version that the user has agreed to replace."""
    document, headline = window.document, Text("The job was not saved")
    own_file = document.path is not None and files.same_file(path, document.path)
    expected = overwrite or (document.stamp if own_file else None)
    try:
        stamp = files.save_project(document.project, path, draft=True, expected=expected)
    except files.ChangedOnDisk as error:
        kept = Text(
            "If you overwrite it, that version is kept as “{name}”.",
            name=files.backup_path(path).name,
        )
        answer = ask.confirm(
            window, headline, [error.message, kept], Text("Save as…"), Text("Overwrite")
        )
        if answer == 1:
            return _write(window, path, overwrite=error.stamp)
        return answer == 0 and save_as(window)
    except files.FileError as error:
        answer = ask.confirm(window, headline, [error.message], Text("Save as…"))
        return answer == 0 and save_as(window)
    except InputError as error:
        ask.tell(window, headline, [problem.message for problem in error.problems])
        return False
    window.controller.mark_saved(path, stamp)
    window.remember(path)
    if document.invalid():
        window.say(Text("Saved “{name}”, with inputs still to be mended.", name=path.name))
    else:
        window.say(Text("Saved “{name}”.", name=path.name))
    return True


def offer_recovery(window: "Window") -> None:
    """Offer what a crash left, newest first, until one is taken; the rest wait for another run."""
    taken = False
    for left in recovery.abandoned():
        if taken:
            left.recovery.release()
        else:
            taken = _offer(window, left)


def _offer(window: "Window", left: recovery.Abandoned) -> bool:
    details = Text(
        "CBeam stopped with unsaved changes to “{name}”. A copy was kept at {time}.",
        name=left.origin.name if left.origin else Text("Untitled"),
        time=f"{left.kept_at:%Y-%m-%d %H:%M}",
    )
    answers = (Text("Recover"), Text("Discard"))
    headline = Text("Recover your work?")
    answer = ask.choose(window, headline, [details], *answers, way_out=Text("Ask next time"))
    if answer == 1:
        left.recovery.discard()
    elif answer == 0:
        with ask.reporting(window, Text("The copy cannot be read")):
            document = Document(left.recovery.draft(), left.origin, left.recovery.stamp())
            document.saved = None
            window.controller.open(document)
            window.autosave.adopt(left.recovery)
            return True
    left.recovery.release()
    return False
