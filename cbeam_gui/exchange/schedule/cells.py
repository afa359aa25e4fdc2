"""What a cell means, or why that cannot be told."""

import re
import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from ...engine.inputs.problems import value_problem
from ...engine.inputs.spec import Form
from ...engine.working.text import Text
from ...project.spelling import choice
from .columns import ScheduleColumn
from .designations import concrete_class, steel_grade
from .grid import LONGEST_NUMBER, Cell, FormattedNumber, cell_text
from .units import converted, is_unit, spelled, wrong_unit

_NUMBER = re.compile(r"([+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?) *(.*)")
_SPACED = re.compile(r"^([1-9][0-9]{0,2})[ '’]([0-9]{3})(?![0-9])")
_BOTH_MARKS = re.compile(r"^([1-9][0-9]{0,2})([.,])([0-9]{3})(?!\2)(?=[.,][0-9])")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
"""Reads as a fraction or as thousands, depending on the writer's country."""
_FEET = re.compile(
    r"([0-9]{1,3}) ?(?:['’′]|ft)[ -]*([0-9]{1,2}(?:\.[0-9]+)?)(?: ([0-9]+)[/⁄]([1-9][0-9]*))?"
    r" ?(?:[\"”]|′′|''|in)"
)


class WrittenNumber(NamedTuple):
    """A cell's number, still in its digits if it was text, and the unit that the cell states."""

    digits: str | float
    unit: str

    @property
    def plainly(self) -> float:
        """The number, with any mark taken for a decimal one."""
        return float(self.digits.replace(",", ".")) if isinstance(self.digits, str) else self.digits


def written_number(cell: Cell) -> WrittenNumber | None:
    """The number in a cell, if it has one."""
    if isinstance(cell, FormattedNumber):
        before = cell.format.before
        unit = spelled(cell.format.after) or (spelled(before) if is_unit(before) else "")
        return WrittenNumber(float(cell), unit)
    if isinstance(cell, float):
        return WrittenNumber(cell, "")
    return _split(cell) if isinstance(cell, str) and len(cell) <= LONGEST_NUMBER else None


@lru_cache(maxsize=4096)
def _split(text: str) -> WrittenNumber | None:
    text = re.sub(r"(?<=[0-9])(?=[¼-¾⅛-⅞])", " ", text)
    text = unicodedata.normalize("NFKC", text).replace("−", "-").lstrip("'@ ")
    if feet := _FEET.fullmatch(text):
        inches = float(feet[2]) + (int(feet[3]) / int(feet[4]) if feet[3] else 0)
        return WrittenNumber(int(feet[1]) + inches / 12, "ft")
    found = _NUMBER.fullmatch(_BOTH_MARKS.sub(r"\1\3", _SPACED.sub(r"\1\2", text)))
    if not found or (found[2] and not found[2][0].isalpha() and not is_unit(found[2])):
        return None
    return WrittenNumber(found[1], spelled(found[2]))


def is_number(cell: Cell) -> bool:
    """Whether a cell is a number, bare or with a unit."""
    if isinstance(cell, float):
        return True
    found = written_number(cell)
    return found is not None and (not found.unit or is_unit(found.unit))


def is_blank(cell: Cell) -> bool:
    """Whether a cell is empty, or holds a dash alone."""
    if isinstance(cell, str):
        return all(each in "− " or unicodedata.category(each) == "Pd" for each in cell)
    return cell is None


class CellReader:
    """The reader of one schedule's cells, whose plain numbers show its decimal mark."""

    def __init__(self, numbers: Iterable[Cell], usual_mark: str) -> None:
        self.usual_mark = usual_mark
        self.marks = {
            mark
            for cell in numbers
            if isinstance(cell, str) and (found := written_number(cell))
            for mark in ".,"
            if isinstance(found.digits, str)
            and mark in found.digits
            and not _THOUSANDS.fullmatch(found.digits)
        }

    def read(
        self, column: ScheduleColumn, cell: str | float | Text, unit: str = ""
    ) -> str | float | Text:
        """The value for the column, or a Text that says what is wrong.

        ``unit`` is for a number that states none, in place of the column's own.
        """
        field = column.field
        if isinstance(cell, Text):
            return cell
        if field.form in (Form.TEXT, Form.CHOICE):
            text = cell_text(cell)
            if column.key == "section":
                return text
            value = text
            if field.form is Form.CHOICE:
                value = steel_grade(text) if column.key == "grade" else concrete_class(text)
                value = value if value in field.spec.choices else choice(field, text)
            return value_problem(field, value) or value
        number = self._number(column, cell, unit)
        if isinstance(number, Text):
            return number
        if field.form is Form.INTEGER:
            if number not in (0, 1, 2):
                return Text("must be 1 or 2, or 0 for no studs, not {value}", value=number)
            return int(number)
        return value_problem(field, number) or number

    def _number(self, column: ScheduleColumn, cell: str | float, unit: str) -> float | Text:
        found = written_number(cell)
        if found is None:
            return Text("“{text}” is not a number", text=cell_text(cell)[:60])
        unit = found.unit or unit
        if cause := wrong_unit(column.key, unit):
            return cause
        fraction = converted(found.plainly, unit, column.key)
        digits = found.digits
        if not isinstance(digits, str) or not _THOUSANDS.fullmatch(digits):
            return fraction
        mark = digits[-4]
        if not unit and column.field.spec.unit == "m":
            return fraction  # as thousands it could only be millimetres, and so the same
        whole = float(digits.replace(mark, ""))
        thousands = converted(whole, unit, column.key)
        possible = not value_problem(column.field, thousands)
        if possible and mark not in self.marks and value_problem(column.field, fraction):
            return thousands
        if (self.marks or {self.usual_mark}) == {mark}:
            return fraction
        if self.marks and mark not in self.marks and possible:
            return thousands
        return Text(
            "“{text}” could be {fraction} or {thousands}; write it with no thousands separator, "
            "and with one decimal mark throughout",
            text=cell_text(cell)[:60],
            fraction=found.plainly,
            thousands=whole,
        )
