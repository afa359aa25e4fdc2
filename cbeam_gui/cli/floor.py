"""The command that lays out a regular floor."""

from argparse import Namespace
from typing import Any

from msgspec.structs import replace

from ..engine.inputs import Project
from ..engine.inputs.problems import InputError, Problem, refusal
from ..engine.working.text import Notation, Text
from ..project.examples import new_beam
from ..project.regular_floor import RegularLayout, regular_floor, repeats
from ..project.starting import started
from .arguments import FLOOR_FLAGS


def floor_project(arguments: Namespace, template: Project | None) -> Project:
    """A job of one regular floor, with a template's job details and sizing.

    Raises InputError, naming the flag at fault.
    """
    patterns = (template.beams or template.floors) if template else ()
    pattern = patterns[0] if patterns else new_beam("B1", arguments.code or "EN")
    try:
        floor = regular_floor(_layout(arguments), pattern)
    except InputError as error:
        flags: dict[Text, dict[str, None]] = {}
        for problem in error.problems:
            flags.setdefault(problem.cause, {})[FLOOR_FLAGS[str(problem.path[0])]] = None
        causes = (_about(", ".join(named), cause) for cause, named in flags.items())
        raise InputError(Problem((), cause) for cause in causes) from None
    return started(replace(template or Project(), beams=(), floors=(floor,)))


def _about(flag: str, cause: Text) -> Text:
    return Notation("{flag}: {cause}", flag=flag, cause=cause)


def _layout(arguments: Namespace) -> RegularLayout:
    values: dict[str, Any] = {}
    problems: list[Problem] = []
    for key in FLOOR_FLAGS:
        if (typed := getattr(arguments, key)) is not None:
            try:
                values[key] = _bays(typed) if key.startswith("bays") else _number(typed)
            except InputError as error:
                problems += (problem.under(key) for problem in error.problems)
    if problems:
        raise InputError(problems)
    return RegularLayout(**values)


def _bays(typed: str) -> tuple[float, ...]:
    runs = map(repeats, typed.split(","))
    return tuple(bay for count, size in runs for bay in [_number(size)] * count)


def _number(typed: str) -> float:
    try:
        return float(typed)
    except ValueError:
        raise refusal(Text("“{typed}” is not a number", typed=typed[:30])) from None
