"""Between what is typed into a field and the value that it stands for.

Text that is not a value is passed on as it was typed, and the document keeps it beside the beam.
"""

import re
from contextlib import suppress
from fractions import Fraction
from typing import Any

from ...engine.inputs import Beam
from ...engine.inputs.problems import Problem
from ...engine.inputs.spec import Field, Form, Input, Path, fields
from ...engine.working.text import Notation, Text, reference
from . import arithmetic, words

_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")
_BETWEEN_ITEMS = re.compile(r",?\s+|;")


def parse(field: Field, typed: str) -> Any:
    """The value of one field or one item of a list; the text itself if it is no number."""
    if field.form is Form.TEXT:
        return typed
    text = typed.strip()
    if not text:
        return None if field.optional and field.spec.blank else ""
    try:
        value = number(field, text)
    except arithmetic.SumError:
        return text
    return int(value) if field.form is Form.INTEGER and value.is_integer() else value


def parse_list(field: Field, typed: str) -> tuple[Any, ...]:
    """The values of a list that is typed into one field."""
    items = _BETWEEN_ITEMS.split(arithmetic.closed_up(typed))
    return tuple(parse(field, item) for item in items if item)


def number(field: Field, text: str) -> float:
    """The value of a number or a sum. Raises SumError.

    A number that reads as 1.2 and as 1200 is refused if the field would take the larger, or
    would take the sum with the larger in it.
    """
    value, high = arithmetic.evaluate(text), field.spec.high or 0
    for digits in _doubtful(text):
        if _as_thousands(digits) <= high or _fits_as_thousands(text, high):
            cause = Text(
                "“{typed}” could be {small} or {large}: type one of these",
                typed=digits,
                small=re.sub("[.,]", words.language().decimal, digits),
                large=re.sub("[.,]", "", digits),
            )
            raise arithmetic.SumError(cause)
    return value


def _doubtful(text: str) -> list[str]:
    """The numbers in a text whose mark may part thousands."""
    mark = words.language().decimal
    found = arithmetic.NUMBER.findall(text)
    return [digits for digits in found if mark not in digits and _THOUSANDS.fullmatch(digits)]


def _as_thousands(digits: str) -> Fraction:
    return arithmetic.decimal(digits) * (1000 if _doubtful(digits) else 1)


def _fits_as_thousands(text: str, high: float) -> bool:
    with suppress(arithmetic.SumError):
        return abs(arithmetic.evaluate(text, _as_thousands)) <= high
    return False


def worked_out(typed: str) -> str:
    """What a field that keeps its text shows once it is left: a sum's value, or else the text."""
    if arithmetic.is_sum(typed) and not _doubtful(typed):
        with suppress(arithmetic.SumError):
            return spell(arithmetic.evaluate(typed))
    return typed


def spell(value: Any) -> str:
    """What a field shows for a value."""
    if isinstance(value, tuple):
        return "; ".join(map(spell, value))
    if value is None or isinstance(value, str):
        return value or ""
    return words.number(value)


def why_unreadable(field: Field, typed: str) -> Text:
    """Why the text in a number field is not a number."""
    if not typed:
        return Text("needs a value")
    try:
        number(field, typed)
    except arithmetic.SumError as error:
        return error.cause
    return Text("“{typed}” is not a number", typed=typed[:30])


def declared(group: type[Input], path: Path) -> Field:
    """The declaration at a path of a beam or a floor. A floor's may go on into a beam's inputs."""
    first, *rest = (key for key in path if isinstance(key, str))
    found = fields(group).get(first) or fields(Beam)[first]
    return declared(found.group, tuple(rest)) if rest and found.group else found


def field_name(path: Path, group: type[Input] = Beam) -> Text:
    """An input's label after those of its groups: ``Loads, no. 2 › Area load``."""
    name = declared(group, path[:1]).spec.label
    for depth, key in enumerate(path[1:], 2):
        if isinstance(key, int):
            name = Text("{list}, no. {n}", list=name, n=key + 1)
        else:
            label = declared(group, path[:depth]).spec.label
            name = Notation("{group} › {label}", group=name, label=label)
    return name


def explain(problem: Problem) -> Text:
    """The field and the cause, in the window's own labels."""
    if not problem.path:
        return problem.cause
    return Text("{field}: {cause}", field=field_name(problem.path), cause=problem.cause)


def tooltip(field: Field) -> str:
    """An input's meaning, range and clause."""
    spec = field.spec
    lines = [spec.help]
    if spec.low is not None and spec.high is not None:
        unit = f" {spec.unit}".rstrip()
        lines.append(Text("Range: {low} to {high}{unit}", low=spec.low, high=spec.high, unit=unit))
    if field.many and field.form is Form.NUMBER and field.default == ():
        lines.append(Text("Separate the positions with semicolons."))
    if spec.blank:
        lines.append(Text("When empty: {meaning}", meaning=spec.blank))
    if spec.clause:
        lines.append(Text("Clause: {clause}", clause=reference(spec.clause)))
    return f"<b>{words.rich(spec.label)}</b>{words.paragraphs(*lines)}"
