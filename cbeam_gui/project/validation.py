"""Whether a whole project can be calculated, in messages that name the beam."""

from collections.abc import Iterator, Sequence
from itertools import islice

import msgspec

from ..engine.floor.links import link_problems
from ..engine.geometry.validation import beam_problems
from ..engine.inputs import Project
from ..engine.inputs.problems import InputError, Problem, field_problems
from ..engine.working.text import Text

MOST_PROBLEMS = 20
"""Reading stops after this many."""


def validate(project: Project) -> None:
    """Raise InputError, with paths from the project, unless every beam can be calculated."""
    if problems := list(islice(_problems(project), MOST_PROBLEMS)):
        raise with_beam_names(InputError(problems), [beam.name for beam in project.beams])


def _problems(project: Project) -> Iterator[Problem]:
    yield from field_problems(msgspec.structs.replace(project, beams=()))
    if not project.beams:
        yield Problem(("beams",), Text("needs at least one beam"))
    for index, beam in enumerate(project.beams):
        yield from (problem.under("beams", index) for problem in beam_problems(beam))
    yield from link_problems(project.beams)


def with_beam_names(error: InputError, names: Sequence[object]) -> InputError:
    """The error with the beam's name in each cause, since a path gives only its index."""
    return InputError(_named(problem, names) for problem in error.problems)


def _named(problem: Problem, names: Sequence[object]) -> Problem:
    match problem.path:
        case ("beams", int(index), *_) if isinstance(name := names[index], str) and name.strip():
            cause = Text("{cause} (beam “{name}”)", cause=problem.cause, name=name[:60])
            return Problem(problem.path, cause)
    return problem
