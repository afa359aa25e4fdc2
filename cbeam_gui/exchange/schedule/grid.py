"""Rows of cells, whatever file they came from, and where their header is."""

import re
from collections.abc import Collection, Sequence
from itertools import islice, pairwise
from typing import NamedTuple

from ...engine.inputs.problems import refusal
from ...engine.working.text import Text
from .headings import meaning
from .number_formats import NumberFormat
from .vocabulary import folded

MOST_ROWS = 50_000
LAST_ROW = 1_048_576
"""The highest number that a workbook's row can have."""
MOST_COLUMNS = 256
HEADER_WITHIN = 50
LONGEST_NUMBER = 100
"""In characters. A longer text is no number, whatever it starts with."""
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

Cell = str | float | Text | None
"""A Text stands for a cell that cannot be used, and says why."""


class FormattedNumber(float):
    """A workbook's number that has a number format."""

    __slots__ = ("format",)
    format: NumberFormat


class MergedCells(NamedTuple):
    """Cells merged across: the numbers of their rows and the places of their columns."""

    rows: range
    places: range


class CellGrid(NamedTuple):
    """The rows of a file that hold anything, by their number in it.

    ``decimal`` is the mark that this kind of file usually has. ``sheet`` is the worksheet that was
    read, and ``sheets`` are all that the workbook has. ``struck`` has the row and place of each
    cell that is struck through. ``guessed`` says that the code page was a guess, and ``turned``
    that the file has a column for each beam, which is a row here.
    """

    rows: dict[int, list[Cell]]
    decimal: str = "."
    warnings: tuple[Text, ...] = ()
    sheet: str = ""
    sheets: tuple[str, ...] = ()
    merged: tuple[MergedCells, ...] = ()
    hidden_rows: frozenset[int] = frozenset()
    hidden_places: frozenset[int] = frozenset()
    struck: frozenset[tuple[int, int]] = frozenset()
    guessed: bool = False
    turned: bool = False

    def cell(self, number: int, place: int) -> Cell:
        """One cell; None beyond the end of its row."""
        row = self.rows.get(number, ())
        return row[place] if place < len(row) else None

    def header(self, chosen: Collection[str] = ()) -> tuple[int, int] | None:
        """How many headings are known, and the number of the row that has most.

        One heading is enough only if it is the names'. ``chosen`` are folded headings that the
        user has explained.
        """
        found = []
        for number, row in islice(self.rows.items(), HEADER_WITHIN):
            keys = _keys(row, chosen)
            if "name" in keys or len(keys) > 1 or keys & set(chosen):
                found.append((len(keys), _wordiness(row), -number))
        known, _, number = max(found, default=(0, 0, 0))
        return (known, -number) if known else None

    def likeliest_header(self) -> int | None:
        """The first of the rows with most words, for when no heading is known."""
        first = islice(self.rows, HEADER_WITHIN)
        return max(first, key=lambda number: _wordiness(self.rows[number]), default=None)

    def earlier_header(self, top: int) -> int | None:
        """The header of another table above this row."""
        above = [number for number in self.rows if number < top]
        for number, following in pairwise(above):
            keys, row = _plain_keys(self.rows[number]), self.rows[following]
            if (
                "name" in keys
                and len(keys) > 1
                and _wordiness(row) < sum(c is not None for c in row)
            ):
                return number
        return None

    def upright(self) -> "CellGrid":
        """The grid with a row for each beam, if its headings run down a column."""
        if not self.rows or max(self.rows) > MOST_COLUMNS:
            return self
        if any(len(_plain_keys(row)) > 1 for row in self.rows.values()):
            return self
        numbers = range(1, max(self.rows) + 1)

        def column(place: int) -> list[Cell]:
            return [self.cell(number, place) for number in numbers]

        down = max((_plain_keys(column(place)) for place in range(4)), key=len)
        if "name" not in down or len(down) < 2:
            return self
        filled = {n for row in self.rows.values() for n, c in enumerate(row) if c is not None}
        if len(filled) > MOST_ROWS:
            raise refusal(too_many_rows())
        rows = {place + 1: column(place) for place in sorted(filled)}
        for each in self.merged:  # one value for several beams
            for place in each.places[1:]:
                shared = self.cell(each.rows[0], each.places[0])
                if place + 1 in rows and each.rows[0] in numbers and each.places[0]:
                    rows[place + 1][each.rows[0] - 1] = shared
        return self._replace(
            rows=rows,
            merged=(),
            hidden_rows=frozenset(place + 1 for place in self.hidden_places),
            hidden_places=frozenset(number - 1 for number in self.hidden_rows),
            struck=frozenset((place + 1, number - 1) for number, place in self.struck),
            turned=True,
        )

    def about(self, numbers: Sequence[int], cause: Text) -> Text:
        """A message about whole rows, in the file's own terms."""
        listed = ", ".join(letter(n - 1) if self.turned else str(n) for n in numbers[:30])
        listed += ", …" * (len(numbers) > 30)
        if self.turned:
            return Text("column {column}: {cause}", column=listed, cause=cause)
        if len(numbers) > 1:
            return Text("rows {rows}: {cause}", rows=listed, cause=cause)
        return Text("row {row}: {cause}", row=listed, cause=cause)

    def at(self, number: int, place: int, heading: str, cause: Text) -> Text:
        """A message about one cell, in the file's own terms."""
        named = f" ({heading[:60]})" if heading else ""
        row, column = str(number), letter(place) + named
        if self.turned:
            row, column = f"{place + 1}{named}", letter(number - 1)
        return Text("row {row}, column {column}: {cause}", row=row, column=column, cause=cause)


def _keys(row: list[Cell], chosen: Collection[str] = ()) -> set[str]:
    texts = [cell for cell in row[:MOST_COLUMNS] if isinstance(cell, str) and not cell[0].isdigit()]
    known = {found.key for text in texts if (found := meaning(text))}
    return known | {folded(text) for text in texts if folded(text) in chosen and not meaning(text)}


def _plain_keys(cells: list[Cell]) -> set[str]:
    """The keys of the headings that could not be a beam's mark, as ``G2`` could."""
    return _keys([cell for cell in cells if isinstance(cell, str) and len(cell) > 2])


def _wordiness(row: list[Cell]) -> int:
    """The cells of words, less those of numbers."""
    return sum(1 if isinstance(c, str) and not c[0].isdigit() else -1 for c in row if c is not None)


def cell_text(cell: Cell) -> str:
    """A cell as the spreadsheet shows it; empty if it cannot be used."""
    if isinstance(cell, FormattedNumber) and (shown := cell.format.shown(cell)):
        return shown
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell if isinstance(cell, str) else ""


def storable(text: str) -> str:
    """A text with a space for each character that no workbook can hold."""
    return _NOT_XML.sub(" ", text)


def unread_columns() -> Text:
    """The warning for a schedule that is too wide."""
    return Text("the columns after {last} are not read", last=letter(MOST_COLUMNS - 1))


def too_many_rows() -> Text:
    """The refusal of a schedule that is too long."""
    return Text("the schedule has more than {most} rows", most=MOST_ROWS)


def letter(index: int) -> str:
    """A spreadsheet's name for a column: A for 0, AA for 26."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
