"""From the texts in the dialog's fields to a regular layout."""

import re
from collections.abc import Mapping
from typing import Any

from ....engine.inputs.problems import InputError, Problem, refusal
from ....engine.inputs.spec import Field, Form, fields
from ....engine.working.text import Text
from ....project.regular_floor import RegularLayout, layout_problems, repeats
from ...model import arithmetic, field_text, words

_TIMES = re.compile(r" ?([x×*]) ?", re.IGNORECASE)
_BRACKETED = re.compile(r"\(.*\)")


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
    return tuple(bay for count, size in _runs(field, typed) for bay in [size] * count)


def worked_bays(field: Field, typed: str) -> str:
    """The text with each sum's value in its place, if it can be read."""
    try:
        runs = _runs(field, typed)
    except InputError:
        return typed
    if not any(arithmetic.is_sum(repeats(item)[1]) for item in _items(typed)):
        return typed
    return "; ".join(f"{count}×" * (count > 1) + field_text.spell(size) for count, size in runs)


def _items(typed: str) -> list[str]:
    commas_part = words.language().decimal == "." and ";" not in typed
    between = r"[\s,]+" if commas_part else r",?\s+|;"
    text = _TIMES.sub(r"\1", arithmetic.closed_up(typed))
    return [item for item in re.split(between, text) if item]


def _runs(field: Field, typed: str) -> list[tuple[int, float]]:
    """Outside brackets × only counts bays, so that ``7.5×3`` is never one bay of 22.5."""
    runs = []
    for item in _items(typed):
        count, size = repeats(item)
        value = _value(field, size)
        bare = _BRACKETED.sub("", arithmetic.plain_signs(size))
        if "*" in bare or (size != item and re.search(r"[-+]", bare)):
            raise refusal(Text("Type the number of bays first, and a sum in brackets: 3×(6+1)."))
        runs.append((count, value))
    return runs


def _value(field: Field, typed: str) -> Any:
    value = field_text.parse(field, typed)
    if isinstance(value, str) and field.form is not Form.TEXT:
        raise refusal(field_text.why_unreadable(field, value))
    return value
