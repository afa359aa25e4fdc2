"""Input that cannot be used: the error, and the limits of single fields."""

from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ..working.text import Text
from .shared import BeamInputs
from .spec import Field, Form, Input, Path, fields, path_text

_TINIEST = 1e-50
"""Far below any rounding error. Dividing by less can overflow."""


class Problem(NamedTuple):
    """What is wrong with the input at a path."""

    path: Path
    cause: Text

    @property
    def message(self) -> Text:
        """The field's path and the cause, in one line."""
        if not self.path:
            return self.cause
        return Text("{field}: {cause}", field=path_text(self.path), cause=self.cause)

    def under(self, *keys: str | int) -> "Problem":
        """The same problem, with its path starting further out."""
        return Problem((*keys, *self.path), self.cause)


class InputError(ValueError):
    """The input cannot be used. Each of ``problems`` names a field and the cause."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(problems)
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(str(problem.message) for problem in self.problems)


def refusal(cause: Text) -> InputError:
    """The error for a file or a job as a whole, where no one field is at fault."""
    return InputError([Problem((), cause)])


def field_problems(group: Input) -> Iterator[Problem]:
    """Every value in a group, at any depth, that its declaration does not allow."""
    for name, field in fields(type(group)).items():
        value = getattr(group, name)
        if value is not field.default:
            for problem in held_problems(field, value):
                yield problem.under(name)


def held_problems(field: Field, value: Any) -> tuple[Problem, ...]:
    """What is wrong with the whole value of one field; paths start inside it."""
    if not field.many:
        return _item_problems(field, value)
    if not isinstance(value, tuple):
        return (Problem((), Text("must be a list (in Python, a tuple)")),)
    if len(value) > field.spec.most:
        return (Problem((), too_long(field, len(value))),)
    return tuple(
        [
            problem.under(index)
            for index, item in enumerate(value)
            for problem in _item_problems(field, item)
        ]
    )


def too_long(field: Field, n: int) -> Text:
    """Why a list of this many items is refused."""
    if field.form is Form.POINT:
        return Text("has {n} corners; the most is {most}", n=n, most=field.spec.most)
    return Text("has {n} entries; the most is {most}", n=n, most=field.spec.most)


@lru_cache(maxsize=256)
def _group_problems(group: Input) -> tuple[Problem, ...]:
    return tuple(field_problems(group))


def _item_problems(field: Field, value: Any) -> tuple[Problem, ...]:
    if field.group and isinstance(value, field.group):
        try:
            return _group_problems(value)
        except TypeError:  # it holds a list, and so has no hash
            return tuple(field_problems(value))
    cause = value_problem(field, value)
    return (Problem((), cause),) if cause else ()


def value_problem(field: Field, value: Any) -> Text | None:
    """Why one value, or one item of a list, is not allowed; None if it is."""
    spec = field.spec
    if value is None:
        return None if field.optional else Text("needs a value")
    if field.form is Form.CHOICE:
        if type(value) in (str, int, float) and value in spec.choices:
            return None
        allowed = ", ".join(map(str, spec.choices))
        return Text("“{value}” is not one of {allowed}", value=str(value)[:60], allowed=allowed)
    if field.form is Form.TEXT:
        if not isinstance(value, str):
            return Text("must be text")
        if len(value) > spec.most:
            return Text("has {n} characters; the most is {most}", n=len(value), most=spec.most)
        return None
    if field.form is Form.FLAG:
        return None if isinstance(value, bool) else Text("must be true or false")
    if field.form is Form.POINT:
        if not isinstance(value, tuple) or len(value) != 2:
            return Text("must be a point: [x, y], in metres")
        return _number_problem(field, value[0]) or _number_problem(field, value[1])
    if field.form is Form.BEAM_INPUTS and isinstance(value, BeamInputs):
        return None
    if field.form in (Form.GROUP, Form.BEAM_INPUTS):
        return Text("must be a group of values")
    return _number_problem(field, value)


def _number_problem(field: Field, value: Any) -> Text | None:
    spec = field.spec
    if isinstance(value, bool) or not isinstance(value, int | float) or not abs(value) < 1e300:
        return Text("must be a finite number")
    if field.form is Form.INTEGER and not isinstance(value, int):
        return Text("must be a whole number")
    if spec.low is None or spec.high is None or spec.low <= value <= spec.high:
        if value and abs(value) < _TINIEST:
            return Text("is too close to zero to calculate with; enter 0, or a real size")
        return None
    unit = f" {spec.unit}".rstrip()
    cause = Text(
        "{value} is outside the range {low} to {high}{unit}",
        value=value,
        low=spec.low,
        high=spec.high,
        unit=unit,
    )
    if spec.unit == "m" and value >= 100 and spec.low <= value / 1000 <= spec.high:
        return Text("{cause}; it looks like millimetres, but metres are needed", cause=cause)
    if spec.unit == "mm" and spec.low <= value * 1000 <= spec.high:
        return Text("{cause}; it looks like metres, but millimetres are needed", cause=cause)
    return cause
