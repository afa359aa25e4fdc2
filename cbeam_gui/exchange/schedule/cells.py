"""What a cell means, or why that cannot be told."""

import re
import unicodedata
from collections.abc import Iterable

from ...engine.inputs.problems import value_problem
from ...engine.inputs.spec import Form
from ...engine.working.text import Text
from ...project.spelling import choice
from .columns import ScheduleColumn, unit_key
from .grid import Cell

_NUMBER = re.compile(r"([+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?) *(.*)")
_SPACED = re.compile(r"^([1-9][0-9]{0,2})[ '’]([0-9]{3})(?![0-9])")
_BOTH_MARKS = re.compile(r"^([1-9][0-9]{0,2})([.,])([0-9]{3})(?!\2)(?=[.,][0-9])")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
"""Reads as a fraction or as thousands, depending on the writer's country."""


def _split(text: str) -> tuple[str, str] | None:
    """The number, and what follows it."""
    text = unicodedata.normalize("NFKC", text[:100]).replace("−", "-").lstrip("'")
    found = _NUMBER.fullmatch(_BOTH_MARKS.sub(r"\1\3", _SPACED.sub(r"\1\2", text)))
    return (found[1], found[2]) if found else None


def wrong_unit(column: ScheduleColumn, unit: str) -> Text | None:
    """Why a stated unit will not do. Units are never converted."""
    needed = column.field.spec.unit
    if unit_key(unit) in ("", unit_key(needed)):
        return None
    if not needed:
        return Text("the unit is “{unit}”, but this column takes none", unit=unit)
    return Text("the unit is “{unit}”, but this column is in {needed}", unit=unit, needed=needed)


class CellReader:
    """The reader of one schedule's cells, whose plain numbers show its decimal mark."""

    def __init__(self, numbers: Iterable[Cell], usual_mark: str) -> None:
        self.usual_mark = usual_mark
        self.marks = {
            mark
            for cell in numbers
            if isinstance(cell, str) and (found := _split(cell))
            for mark in ".,"
            if mark in found[0] and not _THOUSANDS.fullmatch(found[0])
        }

    def read(self, column: ScheduleColumn, cell: str | float | Text) -> str | float | Text:
        """The value for the column, or a Text that says what is wrong."""
        field = column.field
        if isinstance(cell, Text):
            return cell
        if field.form in (Form.TEXT, Form.CHOICE):
            text = cell if isinstance(cell, str) else f"{cell:.15g}"
            value = choice(field, text) if field.form is Form.CHOICE else text
            return value_problem(field, value) or value
        number = self._number(column, cell) if isinstance(cell, str) else cell
        if isinstance(number, Text):
            return number
        if field.form is Form.INTEGER:
            if number not in (0, 1, 2):
                return Text("must be 1 or 2, or 0 for no studs, not {value}", value=number)
            return int(number)
        return value_problem(field, number) or number

    def _number(self, column: ScheduleColumn, text: str) -> float | Text:
        digits, unit = _split(text) or ("", "")
        if not digits or (unit and not unit[0].isalpha()):
            return Text("“{text}” is not a number", text=text[:60])
        if cause := wrong_unit(column, unit):
            return cause
        fraction = float(digits.replace(",", "."))
        if not _THOUSANDS.fullmatch(digits):
            return fraction
        mark = digits[-4]
        thousands = float(digits.replace(mark, ""))
        if (self.marks or {self.usual_mark}) == {mark}:
            return fraction
        if self.marks and mark not in self.marks and not value_problem(column.field, thousands):
            return thousands
        return Text(
            "“{text}” could be {fraction} or {thousands}; write it with no thousands separator, "
            "and with one decimal mark throughout",
            text=text[:60],
            fraction=fraction,
            thousands=thousands,
        )
