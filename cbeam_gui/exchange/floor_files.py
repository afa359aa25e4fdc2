"""Writing one floor to a file. Each format's library is imported on first use."""

import importlib.util
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..engine.calculation.result import Verdict
from ..engine.floor.project import MOST_PROBLEMS, floor_problems
from ..engine.floor.results import FloorResult
from ..engine.floor.verdict import listed_names, summing_up
from ..engine.inputs import Job
from ..engine.inputs.problems import InputError, refusal
from ..engine.working.progress import Progress, no_progress
from ..engine.working.text import ENGLISH, Language, Text
from ..project.files import FileError, same_file
from .ifc.reading import library_missing
from .model.outgoing import outgoing_members, unwritable

_MOST_CAUSES = 3


class FloorFile(NamedTuple):
    """The content of an exported file, and what the user should know of it."""

    data: bytes
    warnings: tuple[Text, ...]


def ifc_file(found: FloorResult, job: Job, progress: Progress = no_progress) -> FloorFile:
    """The floor as an IFC4 model. Raises InputError."""
    refuse_unwritable(found)
    if not importlib.util.find_spec("ifcopenshell"):
        raise refusal(library_missing())
    try:
        from .ifc.writing.document import ifc_bytes
    except ImportError as error:
        cause = Text("the library ifcopenshell cannot be loaded: {error}", error=str(error))
        raise refusal(cause) from None
    return FloorFile(ifc_bytes(found, job, progress), tuple(_shortfalls(found)))


def dxf_file(
    found: FloorResult, job: Job, language: Language = ENGLISH, progress: Progress = no_progress
) -> FloorFile:
    """The floor's framing plan. Raises InputError."""
    from .dxf.plan import dxf_bytes

    refuse_unwritable(found)
    return FloorFile(dxf_bytes(found, job, language, progress), tuple(_shortfalls(found)))


def saf_file(found: FloorResult, model: Path, progress: Progress = no_progress) -> FloorFile:
    """A copy of a SAF model with the floor's sections. Raises InputError or FileError."""
    from .saf.writing import saf_copy

    refuse_unwritable(found)
    return FloorFile(*saf_copy(model, found, progress))


def refuse_path(path: Path, ending: str, *inputs: Path | None) -> None:
    """Raise FileError for a name with another ending, or one that leads to an input."""
    if any(each and same_file(each, path) for each in inputs):
        raise FileError(Text("“{path}” is also an input; choose another name.", path=str(path)))
    if path.suffix.lower() != ending:
        raise FileError(Text("“{path}” must end in {ending}.", path=str(path), ending=ending))


def refuse_unwritable(found: FloorResult) -> None:
    """Raise InputError, with paths from the floor, for what no file can hold."""
    if problems := list(islice(unwritable(found), MOST_PROBLEMS)):
        raise InputError(problems)


def _shortfalls(found: FloorResult) -> Iterator[Text]:
    if names := [beam.name for beam in found.beams if beam.notches]:
        yield Text("The notches of these are not drawn: {names}.", names=listed_names(names))
    if found.verdict is None:
        yield Text(
            "Floor “{name}” gives no result, so its members are written as they stand, and marked "
            "“not checked”.",
            name=found.name,
        )
        yield from (each.message for each in floor_problems(found)[:_MOST_CAUSES])
        members = zip(found.beams, outgoing_members(found), strict=True)
        if names := [beam.name for beam, each in members if each.section is None]:
            yield Text(
                "These have no section, and are only lines: {names}.", names=listed_names(names)
            )
        if names := [beam.name for beam in found.beams if beam.openings or beam.cells]:
            yield Text(
                "The web openings of these are not written: {names}.", names=listed_names(names)
            )
    elif found.verdict is not Verdict.PASS:
        yield Text("Floor “{name}” does not pass, and the file says so.", name=found.name)
        yield from (each.advice or each.title for each in found.checks if not each.passed)
        yield from (each.text for each in summing_up(found))
