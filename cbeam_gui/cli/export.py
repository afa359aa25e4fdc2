"""``cbeam export``: the schedule of a job, or one floor as IFC, DXF or a copy of its SAF model."""

from argparse import Namespace
from collections.abc import Callable, Iterable, Sequence
from itertools import islice
from pathlib import Path

from ..api import checked_job
from ..engine.calculation.slip import with_slip
from ..engine.floor.checker import FloorChecker
from ..engine.floor.project import MOST_PROBLEMS, floor_problems, other_names
from ..engine.floor.results import FloorResult
from ..engine.inputs import Project
from ..engine.inputs.problems import InputError, Problem, refusal
from ..engine.working.text import Notation, Text
from ..exchange import floor_files
from ..exchange.model.outgoing import unwritable
from ..project.files import FileError, write_atomically
from ..project.issuing import as_printed
from ..project.validation import with_item_names
from .problems import about


def export(arguments: Namespace, project: Project) -> Sequence[Text]:
    """Write the file that the arguments ask for, and give its warnings."""
    path: Path = arguments.output
    ending = path.suffix.lower()
    if arguments.saf:
        floor_files.refuse_path(path, ".xlsx", arguments.saf)
    elif ending in (".csv", ".xlsx"):
        return _schedule(arguments, project)
    elif ending not in (".ifc", ".dxf"):
        raise FileError(Text("“{path}” must end in .csv, .xlsx, .ifc or .dxf.", path=str(path)))
    with about(arguments.file):
        found = _checked_floor(project, arguments.floor, unwritable)
    if arguments.saf:
        with about(arguments.saf):
            made = floor_files.saf_file(found, arguments.saf)
    else:
        with about(path):
            write = floor_files.ifc_file if ending == ".ifc" else floor_files.dxf_file
            made = write(found, as_printed(project))
    write_atomically(path, made.data)
    return made.warnings


def _schedule(arguments: Namespace, project: Project) -> Sequence[Text]:
    from ..exchange.schedule.exporting import schedule

    with about(arguments.file):
        if arguments.floor is None:
            found = checked_job(project)
            made = schedule(project.beams, found.beams, floors=found.floors)
        else:
            made = schedule(
                (), (), floors=[_checked_floor(project, arguments.floor, floor_problems)]
            )
    made.write(arguments.output)
    return made.warnings


def _checked_floor(
    project: Project, name: str | None, obstacles: Callable[[FloorResult], Iterable[Problem]]
) -> FloorResult:
    """The named floor, or the only one. The job's other floors may be unfinished."""
    n = _floor_index(project, name)
    found = FloorChecker(with_slip).check(project.floors[n], taken=other_names(project, n))
    if problems := list(islice(obstacles(found), MOST_PROBLEMS)):
        raise with_item_names(InputError(each.under("floors", n) for each in problems), project)
    return found


def _floor_index(project: Project, name: str | None) -> int:
    if not project.floors:
        raise refusal(Text("the job has no floor; single beams export as .csv or .xlsx"))
    named = [n for n, floor in enumerate(project.floors) if name in (None, floor.name)]
    if len(named) == 1:
        return named[0]
    names = tuple(Notation("“{name}”", name=floor.name) for floor in project.floors)
    if name is None:
        raise refusal(Text("choose a floor with --floor: {names}", names=names))
    if named:
        raise refusal(Text("several floors are named “{name}”; rename one", name=name))
    raise refusal(Text("there is no floor “{name}”; the job has {names}", name=name, names=names))
