"""Checking, sizing and printing from Python, where a rolled section needs only its name."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Literal

from msgspec.structs import replace

from .engine.calculation.check import check as check_complete
from .engine.calculation.result import Result
from .engine.calculation.slip import with_slip
from .engine.floor.project import check_job
from .engine.floor.results import FloorResult, JobResult
from .engine.inputs import Beam, Project
from .engine.inputs.problems import InputError
from .engine.sizing.job import size_job
from .engine.sizing.sized import SizedJob
from .engine.working.text import Text
from .project import catalogue, languages
from .project.files import PathLike, write_atomically
from .project.validation import with_item_names


def check(beam: Beam) -> Result:
    """Check one beam that carries no other's reaction. Raises InputError."""
    return with_slip(check_complete(replace(beam, section=catalogue.completed(beam.section))))


def check_project(project: Project) -> list[Result]:
    """Check every single beam, and then the members of each floor. Raises InputError.

    A floor has checks of its own too: ``check_floors`` gives its verdict.
    """
    return checked_job(project).results


def check_floors(project: Project) -> list[FloorResult]:
    """Check each floor as a whole. Raises InputError."""
    return checked_job(project).floors


def checked_job(project: Project) -> JobResult:
    """The results of a job's single beams and of its floors."""
    try:
        with _no_collections():
            return check_job(_completed(project))
    except InputError as error:
        raise with_item_names(error, project) from None


def design(project: Project, *, reasons: bool = False) -> SizedJob:
    """Size each unlocked beam and group, as ``project.sizing`` asks. Raises InputError.

    With ``reasons``, it also finds why each design won.
    """
    try:
        return size_job(_completed(project), catalogue.sections(), reasons=reasons)
    except InputError as error:
        raise with_item_names(error, project) from None


def write_sheet(
    project: Project,
    path: PathLike,
    *,
    beams: Sequence[str] | None = None,
    detail: Literal["summary", "full"] = "full",
    since: Project | None = None,
    language: str = "en",
    all_members: bool = False,
) -> list[Text]:
    """Write the calculation sheets of the named beams, floors and members, or of all, as a PDF.

    A floor brings the sheet of each group's governing member, or of ``all_members``.
    ``since`` is an earlier revision, against which changes are marked, and ``language`` is
    ``en``, ``de`` or ``fr``. Returns the warnings, such as of text that no font can print.
    Raises InputError or FileError.
    """
    from .sheet.document import sheet_bytes

    earlier = _completed(since) if since else None
    warnings: list[Text] = []
    data = sheet_bytes(
        _completed(project),
        beams=beams,
        all_members=all_members,
        detail=detail,
        since=earlier,
        language=languages.language(language),
        warn=warnings.append,
    )
    write_atomically(path, data)
    return warnings


@contextmanager
def _no_collections() -> Iterator[None]:
    """A job's results all stay, so walking them as they grow only doubles the time."""
    collecting = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if collecting:
            gc.enable()


def _completed(project: Project) -> Project:
    beams = []
    for index, beam in enumerate(project.beams):
        try:
            beams.append(replace(beam, section=catalogue.completed(beam.section)))
        except InputError as error:
            raise InputError(each.under("beams", index) for each in error.problems) from None
    return replace(project, beams=tuple(beams))
