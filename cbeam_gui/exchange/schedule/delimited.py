"""CSV files and the clipboard's tab-separated text."""

import csv
import io
import re
from collections.abc import Iterable, Sequence

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from .grid import MOST_COLUMNS, MOST_ROWS, Cell, CellGrid, too_many_rows, unread_columns

_FORMULA = re.compile(r"'*[=+\-@\t\r]")
"""What a spreadsheet would run, and so gets an apostrophe; the apostrophe itself too."""

_SEPARATOR = re.compile(r'"?sep=([\t,;|])"?[\t,;| ]*(?=[\r\n])', re.IGNORECASE)
_SAMPLE = 20_000


def read_delimited(text: str, decimal: str = ".", progress: Progress = no_progress) -> CellGrid:
    """Split text at whichever of tab, comma, semicolon and bar reveals the fullest header.

    A first line such as ``sep=;`` settles it.
    """
    if stated := _SEPARATOR.match(text):
        delimiter, text = stated[1], text[stated.end() :]
    else:
        delimiter = max("\t,;|", key=lambda each: _fit(text[:_SAMPLE], each))
    try:
        grid = _split(text, delimiter, progress, strict=True)
    except InputError:  # spaces after a closing quotation mark are harmless
        text = re.sub(rf'" +(?=[{delimiter}\r\n]|$)', '"', text)
        grid = _split(text, delimiter, progress, strict=True)
    grid = grid._replace(decimal={";": ",", ",": "."}.get(delimiter, decimal)).upright()
    if any(any(row[MOST_COLUMNS:]) for row in grid.rows.values()):
        return grid._replace(warnings=(unread_columns(),))
    return grid


def _fit(sample: str, delimiter: str) -> tuple[int, int]:
    grid = _split(sample, delimiter, no_progress, strict=False).upright()
    known, number = grid.header() or (0, grid.likeliest_header() or 0)
    return known, len(grid.rows.get(number, ()))


def _split(text: str, delimiter: str, progress: Progress, *, strict: bool) -> CellGrid:
    lines = io.StringIO(text, newline="")
    rows: dict[int, list[Cell]] = {}
    number = 0
    try:
        for row in csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=strict):
            if number % 1000 == 0:
                progress(lines.tell(), len(text))
            number += 1
            if "".join(row).strip():
                rows[number] = [_unguarded(cell.strip()) or None for cell in row]
            if len(rows) > MOST_ROWS:
                raise refusal(too_many_rows())
    except csv.Error as error:
        if "field limit" in str(error) and '"' not in text:
            cause = Text("is longer than {n} characters", n=csv.field_size_limit())
            raise refusal(CellGrid(rows).about([number + 1], cause)) from None
        cause = Text(
            "row {row}: a quotation mark is misplaced or never closed, or the file is cut off",
            row=number + 1,
        )
        raise refusal(cause) from None
    return CellGrid(rows)


def _unguarded(cell: str) -> str:
    if cell.startswith('="') and cell.endswith('"') and cell.count('"') == 2:
        return cell[2:-1]  # how programs keep a spreadsheet from dropping zeros
    return cell[1:] if cell.startswith("'") and _FORMULA.match(cell) else cell


def delimited_text(
    rows: Iterable[Sequence[str | float | None]], delimiter: str, decimal: str = "."
) -> str:
    """Rows as text in which no cell can run as a formula."""
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(
        [_written(cell, decimal) for cell in row] for row in rows
    )
    return text.getvalue()


def _written(cell: str | float | None, decimal: str) -> str:
    if cell is None:
        return ""
    if isinstance(cell, str):
        return "'" + cell if _FORMULA.match(cell) else cell
    return repr(cell).removesuffix(".0").replace(".", decimal)
