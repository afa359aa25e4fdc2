"""Whether a whole project is fit for a finished file, in messages that name the item."""

from collections.abc import Callable, Iterator
from itertools import islice

import msgspec

from ..engine.floor.links import link_problems
from ..engine.geometry.validation import beam_problems
from ..engine.inputs import Floor, Job, Project
from ..engine.inputs.floor_validation import stored_problems, too_many_members
from ..engine.inputs.problems import InputError, Problem, field_problems
from ..engine.inputs.revisions import MOST_REVISIONS, history_problems
from ..engine.inputs.spec import Path, get
from ..engine.working.text import Text

MOST_PROBLEMS = 20
"""Reading stops after this many."""
_NAMED = ("members", "groups", "columns", "walls", "voids")


def validate(project: Project) -> None:
    """Raise InputError, with paths from the project, unless every single beam can be calculated.

    A floor needs only allowed values: its plan may be unfinished, or impossible.
    """
    if problems := list(islice(_problems(project), MOST_PROBLEMS)):
        raise with_item_names(InputError(problems), project)


def _problems(project: Project) -> Iterator[Problem]:
    yield from field_problems(msgspec.structs.replace(project, beams=(), floors=()))
    if isinstance(project.job, Job) and isinstance(history := project.job.revisions, tuple):
        found = history_problems(history[:MOST_REVISIONS])
        yield from (problem.under("job", "revisions") for problem in found)
    if not project.beams and not project.floors:
        yield Problem(("beams",), Text("needs at least one beam"))
    for index, beam in enumerate(project.beams):
        yield from (problem.under("beams", index) for problem in beam_problems(beam))
        if beam.plan:
            cause = Text("is a member of a floor, and cannot be saved without its plan")
            yield Problem(("beams", index), cause)
    yield from link_problems(project.beams)
    if not all(isinstance(floor, Floor) for floor in project.floors):
        yield Problem(("floors",), Text("must be a group of values"))
    elif problem := too_many_members(sum(len(floor.members) for floor in project.floors)):
        yield problem
    else:
        for index, floor in enumerate(project.floors):
            yield from (problem.under("floors", index) for problem in stored_problems(floor))


def with_item_names(error: InputError, project: Project) -> InputError:
    """The error with the name of the beam or item in each cause, since a path has only indices."""
    return with_names(error, lambda path: getattr(get(project, path), "name", None))


def with_names(error: InputError, name_at: Callable[[Path], object]) -> InputError:
    """As ``with_item_names``, given a way to the name of the item at a path."""
    return InputError(_named(problem, name_at) for problem in error.problems)


def _named(problem: Problem, name_at: Callable[[Path], object]) -> Problem:
    def name(depth: int) -> str:
        found = name_at(problem.path[:depth])
        return found[:60] if isinstance(found, str) and found.strip() else ""

    cause = problem.cause
    match problem.path:
        case ("beams", int(), *_) if beam := name(2):
            cause = Text("{cause} (beam “{name}”)", cause=cause, name=beam)
        case ("floors", int(), key, int(), _, *_) if key in _NAMED and (item := name(4)):
            cause = Text(
                "{cause} (“{name}” of floor “{floor}”)", cause=cause, name=item, floor=name(2)
            )
        case ("floors", int(), *_) if floor := name(2):
            cause = Text("{cause} (floor “{name}”)", cause=cause, name=floor)
    return Problem(problem.path, cause)
