"""From the texts in the dialog's fields to a regular layout."""

import re
from collections.abc import Mapping
from typing import Any

from ....engine.inputs.problems import InputError, Problem, refusal
from ....engine.inputs.spec import Field, Form, fields
from ....project.regular_floor import RegularLayout, layout_problems, repeats
from ...model import field_text, words

_TIMES = re.compile(r"\s*([x×*])\s*", re.IGNORECASE)


def read_layout(typed: Mapping[str, str]) -> RegularLayout:
    """The layout whose fields have these texts. Raises InputError, with each field's key."""
    values: dict[str, Any] = {}
    problems: list[Problem] = []
    for key, text in typed.items():
        field = fields(RegularLayout)[key]
        try:
            values[key] = read_bays(field, text) if field.many else _value(field, text)
        except InputError as error:
            problems += (problem.under(key) for problem in error.problems)
    if not problems:
        layout = RegularLayout(**values)
        if not (problems := layout_problems(layout)):
            return layout
    raise InputError(problems)


def read_bays(field: Field, typed: str) -> tuple[float, ...]:
    """The bays of a text such as ``3×9; 7.5``.

    A comma parts them too, unless it is the decimal mark or the text has a semicolon.
    """
    commas_part = words.language().decimal == "." and ";" not in typed
    between = r"[\s,]+" if commas_part else r",?\s+|;"
    items = (item for item in re.split(between, _TIMES.sub(r"\1", typed)) if item)
    return tuple(
        bay for count, size in map(repeats, items) for bay in [_value(field, size)] * count
    )


def _value(field: Field, typed: str) -> Any:
    value = field_text.parse(field, typed)
    if isinstance(value, str) and field.form is not Form.TEXT:
        raise refusal(field_text.why_unreadable(field, value))
    return value
