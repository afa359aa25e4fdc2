"""A whole job: its single beams, and its floors."""

from collections import Counter
from collections.abc import Iterator
from functools import partial
from itertools import islice

from ..calculation.slip import with_slip
from ..inputs import Floor, Project
from ..inputs.inheritance import (
    PROTECTION,
    Level,
    floors_alone,
    from_plan,
    groups_alone,
    key_of,
    source,
)
from ..inputs.problems import InputError, Problem
from ..inputs.spec import Path, path_text
from ..working.progress import Progress, no_progress, stage
from ..working.text import Notation, Text
from .checker import FloorChecker
from .job import check_project
from .results import FloorResult, JobResult

MOST_PROBLEMS = 20


def check_job(project: Project, progress: Progress = no_progress) -> JobResult:
    """Every beam and floor. Raises InputError, with paths from the project, if any has none."""
    beams, floors, problems = check_project(project), [], list(repeated_floor_names(project))
    for n, floor in enumerate(project.floors):
        told = partial(stage, progress, n, len(project.floors))
        floors.append(FloorChecker(with_slip).check(floor, told, other_names(project, n)))
        problems += [each.under("floors", n) for each in floor_problems(floors[-1])]
    if problems:
        raise InputError(problems[:MOST_PROBLEMS])
    return JobResult(beams, floors)


def other_names(project: Project, floor: int) -> set[str]:
    """The names of a job's beams, but for the members of one floor."""
    others = (each for n, each in enumerate(project.floors) if n != floor)
    members = (member for each in others for member in each.members)
    return {beam.name for beam in project.beams} | {member.name for member in members}


def repeated_floor_names(project: Project) -> Iterator[Problem]:
    """The problem of each floor whose name another has."""
    counts = Counter(floor.name for floor in project.floors)
    for n, floor in enumerate(project.floors):
        if counts[floor.name] > 1:
            cause = Text("the name “{name}” is already in use", name=floor.name)
            yield Problem(("floors", n, "name"), cause)


def floor_problems(found: FloorResult) -> list[Problem]:
    """Why a floor has no verdict. Each path leads from the floor to the input at fault."""
    if found.faults:
        return [fault.problem for fault in found.faults]
    first: dict[Path, Problem] = {}
    for problem in islice(_members_problems(found), 100 * MOST_PROBLEMS):
        first.setdefault(problem.path, problem)
    return list(first.values())


def _members_problems(found: FloorResult) -> Iterator[Problem]:
    for n, outcome in enumerate(found.outcomes):
        for problem in outcome.problems if isinstance(outcome, InputError) else ():
            if problem.path[-1:] != ("from_beam",):
                yield _where_given(found.floor, n, problem)


def _where_given(floor: Floor, n: int, problem: Problem) -> Problem:
    """A problem of a member's beam, at the floor, the group or the member that gives the input."""
    member, path = floor.members[n], problem.path
    if not path or path[0] == "loads" or from_plan(key := key_of(path)):
        cause = Notation("{key}: {cause}", key=path_text(path), cause=problem.cause)
        return Problem(("members", n), cause if path else problem.cause)
    level = source(floor, member, path)
    if level is None and key[:-1] == PROTECTION:  # whoever picks the kind owes its properties
        level = source(floor, member, (*PROTECTION, "kind"))
    if level is None and floors_alone(key):
        return problem
    if level is None and member.group is not None and groups_alone(key):
        level = Level.GROUP
    if level in (None, Level.MEMBER):
        return problem.under("members", n)
    problem = Problem(path, Text("{cause}, for {name}", cause=problem.cause, name=member.name))
    if level is Level.FLOOR:
        return problem
    return problem.under("groups", [each.name for each in floor.groups].index(member.group or ""))
