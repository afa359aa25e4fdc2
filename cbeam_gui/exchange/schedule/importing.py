"""Beams from a schedule file or from pasted rows, in one step or by way of a preview."""

from typing import NamedTuple

from ...engine.inputs import Beam, Project
from ...engine.inputs.problems import InputError, Problem
from ...engine.working.text import ENGLISH, Language, Text
from ...project.files import PathLike
from .reading import read_schedule
from .records import ColumnChoices, ScheduleReading
from .sources import open_schedule, pasted_grid

__all__ = [
    "ImportedSchedule",
    "import_schedule",
    "open_schedule",
    "paste_schedule",
    "pasted_grid",
    "read_schedule",
]


class ImportedSchedule(NamedTuple):
    """What a schedule gave: a beam for each row, and what the user must be told."""

    beams: tuple[Beam, ...]
    warnings: tuple[Text, ...]


def import_schedule(
    path: PathLike, template: Project, choices: ColumnChoices | None = None, *, update: bool = False
) -> ImportedSchedule:
    """Read a CSV or XLSX file as ``read_schedule`` does; ``edits.merge`` puts the beams into a job.

    Raises FileError, or InputError with messages that name the row and the column.
    """
    return _accepted(read_schedule(open_schedule(path), template, choices, update=update))


def paste_schedule(text: str, project: Project, language: Language = ENGLISH) -> ImportedSchedule:
    """Read rows copied with their header from a spreadsheet, as an update of the project."""
    return _accepted(read_schedule(pasted_grid(text, language), project, update=True))


def _accepted(reading: ScheduleReading) -> ImportedSchedule:
    if reading.refusals:
        raise InputError(Problem((), each.message) for each in reading.refusals)
    return ImportedSchedule(reading.beams, reading.warnings)
