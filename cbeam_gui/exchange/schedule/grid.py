"""Rows of cells, whatever file they came from, and where their header is."""

from itertools import islice
from typing import NamedTuple

from ...engine.working.text import Text
from .columns import COLUMNS, heading

MOST_ROWS = 50_000
MOST_COLUMNS = 256
_HEADER_WITHIN = 50

Cell = str | float | Text | None
"""A Text stands for a cell that cannot be used, and says why."""


class CellGrid(NamedTuple):
    """The rows of a file that hold anything, by their number in it.

    ``decimal`` is the mark that this kind of file usually has. ``sheet`` is the worksheet that was
    read, and ``sheets`` are all that the workbook has.
    """

    rows: dict[int, list[Cell]]
    decimal: str = "."
    warnings: tuple[Text, ...] = ()
    sheet: str = ""
    sheets: tuple[str, ...] = ()

    def header(self) -> tuple[int, int] | None:
        """How many headings are known, and the number of the row that has most with a name."""
        found = []
        for number, row in islice(self.rows.items(), _HEADER_WITHIN):
            texts = (cell for cell in row[:MOST_COLUMNS] if isinstance(cell, str))
            known = {each[0] for text in texts if (each := heading(text))}
            if COLUMNS["name"] in known:
                found.append((len(known), number))
        return max(found, key=lambda each: each[0], default=None)


def cell_text(cell: Cell) -> str:
    """A cell as the spreadsheet shows it; empty if it cannot be used."""
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell if isinstance(cell, str) else ""


def too_many_rows() -> Text:
    """The refusal of a schedule that is too long."""
    return Text("the schedule has more than {most} rows", most=MOST_ROWS)


def letter(index: int) -> str:
    """A spreadsheet's name for a column: A for 0, AA for 26."""
    return (letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
