"""The rows of a SAF worksheet, and what their cells mean."""

import re
import unicodedata
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import TypeVar

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.text import Text
from ..schedule.grid import LONGEST_NUMBER, Cell, cell_text

T = TypeVar("T")

_HEADER_WITHIN = 50
_LARGEST = 1e9
_LONGEST_IDENTIFIER = 1000
_METRES = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
_SPELLINGS = {
    **dict.fromkeys(("m", "metre", "metres", "meter", "meters"), "m"),
    **dict.fromkeys(("mm", "millimetre", "millimetres", "millimeter", "millimeters"), "mm"),
    **dict.fromkeys(("ft", "foot", "feet"), "ft"),
    **dict.fromkeys(("in", "inch", "inches"), "in"),
    **dict.fromkeys(("deg", "degree", "degrees"), "deg"),
    "cm": "cm",
    "rad": "rad",
}
_UNIT = re.compile(rf"[\[(]([^\[\]()]*)[\])]\W*$|[\s_,/]({'|'.join(_SPELLINGS)})\W*$", re.I)
_NUMBER = re.compile(r"[+-]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}(?:([ '’])[0-9]{3}|([.,])[0-9]{3}(?!\2)(?=[.,]))\b")
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
"""Reads as a fraction or as thousands, depending on the writer's country."""


@lru_cache(maxsize=1024)
def key(words: str) -> str:
    """Words without case, spaces or punctuation, and in British spelling."""
    plain = re.sub(r"[\W_]", "", unicodedata.normalize("NFKC", words).casefold())
    return plain.replace("behavior", "behaviour").replace("center", "centre")


def _heading(text: str) -> tuple[str, str]:
    """A heading's key, and the unit that it states."""
    text = unicodedata.normalize("NFKC", text[:200])
    found = _UNIT.search(text)
    if not found:
        return key(text), ""
    unit = key(found[1] or found[2] or "")
    return key(text[: found.start()]), _SPELLINGS.get(unit, unit)


def sheet_refusal(title: str, number: int, cause: Text) -> InputError:
    """The error for one row of a worksheet."""
    return refusal(
        Text("worksheet “{sheet}”, row {row}: {cause}", sheet=title, row=str(number), cause=cause)
    )


class SafSheet:
    """One worksheet: a row for each object, under a row of headings.

    ``imperial`` is the model's system of units, or None if it states none.
    """

    def __init__(self, title: str, cells: Mapping[int, list[Cell]], imperial: bool | None) -> None:
        self.title, self.imperial = title, imperial
        self.columns: dict[str, list[tuple[int, str]]] = {}
        self.header = self._header(cells)
        for index, cell in enumerate(cells.get(self.header, ())):
            if isinstance(cell, str):
                name, unit = _heading(cell)
                self.columns.setdefault(name, []).append((index, unit))
        self.rows = [SafRow(self, n, row) for n, row in cells.items() if n > self.header]

    def _header(self, cells: Mapping[int, list[Cell]]) -> int:
        for number in list(cells)[:_HEADER_WITHIN]:
            if any(isinstance(cell, str) and key(cell) == "name" for cell in cells[number]):
                return number
        if cells:
            raise sheet_refusal(self.title, min(cells), _no_column("Name"))
        return 0

    def column(self, heading: str) -> tuple[int, str] | None:
        """The index of a heading's column, and the unit that it states."""
        found = self.columns.get(key(heading), ())
        if len(found) > 1:
            cause = Text("more than one column is headed “{heading}”", heading=heading)
            raise sheet_refusal(self.title, self.header, cause)
        return found[0] if found else None

    def unit(self, heading: str) -> str:
        """The unit that a heading states, if any."""
        return (self.column(heading) or (0, ""))[1]

    def metres(self, heading: str, *, small: bool = False) -> float:
        """The metres in a column's unit. ``small`` lengths are usually millimetres or inches."""
        usual = ("in" if small else "ft") if self.imperial else ("mm" if small else "m")
        unit = self.unit(heading) or usual
        if unit not in _METRES:
            cause = Text(
                "“{heading}” is in “{unit}”, which is not one of {allowed}",
                heading=heading,
                unit=unit,
                allowed=", ".join(_METRES),
            )
        elif self.imperial is not None and self.imperial != (unit in ("ft", "in")):
            cause = Text(
                "“{heading}” is in {unit}, which contradicts the model's “System of units”; "
                "correct the one that is wrong",
                heading=heading,
                unit=unit,
            )
        else:
            return _METRES[unit]
        raise sheet_refusal(self.title, self.header, cause)

    @cached_property
    def named(self) -> dict[str, "SafRow"]:
        """The rows by their names, which must differ."""
        found: dict[str, SafRow] = {}
        for row in self.rows:
            first = found.setdefault(row.name, row)
            if first is not row:
                cause = Text(
                    "“{name}” is also the name in row {row}", name=row.name, row=str(first.number)
                )
                raise row.refusal("Name", cause)
        return found

    @cached_property
    def marks(self) -> set[str]:
        """The decimal marks of those numbers, stored as text, that can be read only one way."""
        return {
            mark
            for row in self.rows
            for cell in row.cells
            if isinstance(cell, str) and len(cell) <= LONGEST_NUMBER
            if _NUMBER.fullmatch(cell) and not _THOUSANDS.fullmatch(cell)
            for mark in ".,"
            if mark in cell
        }


def _no_column(heading: str) -> Text:
    return Text("no column is headed “{heading}”", heading=heading)


class SafRow:
    """One object. Each method reads a cell by its heading, or raises InputError with the cause."""

    def __init__(self, sheet: SafSheet, number: int, cells: list[Cell]) -> None:
        self.sheet, self.number, self.cells = sheet, number, cells

    @cached_property
    def name(self) -> str:
        return self.identifier("Name") or self.needed("Name")

    def identifier(self, heading: str) -> str:
        """A name or an Id, which a project must be able to keep."""
        if len(text := self.text(heading)) > _LONGEST_IDENTIFIER:
            cause = Text("is longer than {n} characters", n=_LONGEST_IDENTIFIER)
            raise self.refusal(heading, cause)
        return text

    def refusal(self, heading: str, cause: Text) -> InputError:
        """The error for one of its cells."""
        if self.sheet.column(heading) is None:
            return sheet_refusal(self.sheet.title, self.sheet.header, _no_column(heading))
        cause = Text("{field}: {cause}", field=heading, cause=cause)
        return sheet_refusal(self.sheet.title, self.number, cause)

    def _cell(self, heading: str) -> str | float | None:
        column = self.sheet.column(heading)
        cell = self.cells[column[0]] if column and column[0] < len(self.cells) else None
        if isinstance(cell, Text):
            raise self.refusal(heading, cell)
        return cell

    def text(self, heading: str) -> str:
        return cell_text(self._cell(heading))

    def needed(self, heading: str) -> str:
        """Text that may not be blank."""
        if text := self.text(heading):
            return text
        raise self.refusal(heading, Text("needs a value"))

    def items(self, heading: str) -> list[str]:
        """The entries of a list, which semicolons part."""
        return [each.strip() for each in self.text(heading).split(";") if each.strip()]

    def choice(self, heading: str, choices: Mapping[str, T], blank: T) -> T:
        """The meaning of one of the format's listed values."""
        text = self.text(heading)
        if not key(text):
            return blank
        for words, meaning in choices.items():
            if key(words) == key(text):
                return meaning
        allowed = ", ".join(choices)
        cause = Text("“{value}” is not one of {allowed}", value=text[:60], allowed=allowed)
        raise self.refusal(heading, cause)

    def find(self, heading: str, among: SafSheet, name: str | None = None) -> "SafRow":
        """The row that a cell names, or that one entry of it does."""
        name = name or self.needed(heading)
        if name in among.named:
            return among.named[name]
        cause = Text("“{name}” is not in worksheet “{sheet}”", name=name[:60], sheet=among.title)
        raise self.refusal(heading, cause)

    def value(self, heading: str, blank: float | None = None) -> float:
        """A number. Without ``blank``, the cell may not be empty."""
        cell = self._cell(heading)
        if cell is None and blank is not None:
            return blank
        if isinstance(cell, float) and abs(cell) < _LARGEST:
            return cell
        text = self.needed(heading)
        number = self.parsed(heading, text)
        if _THOUSANDS.fullmatch(text) and text[-4] not in self.sheet.marks:
            thousands = float(text.replace(text[-4], ""))
            if self.sheet.marks or self.sheet.unit(heading) == "mm":
                cause = Text(
                    "“{text}” could be {fraction} or {thousands}; write it with no thousands "
                    "separator, and with one decimal mark throughout",
                    text=text,
                    fraction=number,
                    thousands=thousands,
                )
                raise self.refusal(heading, cause)
        return number

    def parsed(self, heading: str, text: str) -> float:
        """A number that is stored as text, with either decimal mark."""
        plain = unicodedata.normalize("NFKC", text).replace("−", "-").lstrip("' ")
        if grouped := _GROUPED.match(plain):
            plain = plain.replace(grouped[1] or grouped[2], "")
        if len(text) > LONGEST_NUMBER or not _NUMBER.fullmatch(plain):
            raise self.refusal(heading, Text("“{text}” is not a number", text=text[:60]))
        number = float(plain.replace(",", "."))
        if not abs(number) < _LARGEST:
            raise self.refusal(heading, Text("“{text}” is too large", text=text[:60]))
        return number

    def length(self, heading: str, blank: float | None = None, *, small: bool = False) -> float:
        """A length in metres."""
        value = self.value(heading, blank)
        return value and value * self.sheet.metres(heading, small=small)
