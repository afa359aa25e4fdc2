"""XLSX files, through openpyxl."""

import io
import re
import warnings
import zipfile
from collections.abc import Sequence
from typing import Any

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.worksheet.cell_range import CellRange

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.text import Text
from ...project.reader import MOST_BYTES
from .grid import MOST_COLUMNS, MOST_ROWS, Cell, CellGrid, letter, too_many_rows

_MOST_MERGED = 200_000
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([$\w:]+)""")


def read_workbook(data: bytes) -> CellGrid:
    """The worksheet with the fullest header; among equals, the one that was showing."""
    try:
        grids = _grids(data)
    except InputError:
        raise
    except Exception:  # openpyxl raises errors of many kinds on a damaged file
        cause = Text("the workbook is damaged, or is not XLSX; save it again as XLSX or CSV")
        raise refusal(cause) from None
    known = {title: header[0] for title, grid in grids.items() if (header := grid.header())}
    if not known:
        return CellGrid({})
    used = max(known, key=known.__getitem__)
    skipped = (
        Text("worksheet “{other}” is not read; only “{used}” is", other=title, used=used)
        for title in known
        if title != used
    )
    return grids[used]._replace(warnings=tuple(skipped))


def _grids(data: bytes) -> dict[str, CellGrid]:
    """The worksheets by title, the one that was showing first."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MOST_BYTES:
            raise refusal(
                Text("the workbook unpacks to more than {most} MB", most=MOST_BYTES / 1e6)
            )
        if sum(_merged_cells(archive.read(part)) for part in archive.infolist()) > _MOST_MERGED:
            cause = Text("the workbook has more than {most} merged cells", most=_MOST_MERGED)
            raise refusal(cause)
    with warnings.catch_warnings(action="ignore"):
        values = openpyxl.load_workbook(io.BytesIO(data), data_only=True)
        formulas = openpyxl.load_workbook(io.BytesIO(data))
    sheets = sorted(values.worksheets, key=lambda sheet: sheet is not values.active)
    return {sheet.title: _grid(sheet, formulas[sheet.title]) for sheet in sheets}


def _merged_cells(xml: bytes) -> int:
    """Counted before loading, since openpyxl makes an object of each."""
    ranges = (CellRange(found.decode()).size for found in _MERGED.findall(xml))
    return sum(size["rows"] * size["columns"] for size in ranges)


def _grid(sheet: Any, formulas: Any) -> CellGrid:
    # iter_rows would create every cell up to the farthest formatted one, which may be billions.
    cells = {
        place: cell
        for place, stored in sheet._cells.items()
        if (cell := _cell(stored, formulas.cell(*place))) is not None
    }
    for merged in sheet.merged_cells.ranges:
        if (top := cells.get((merged.min_row, merged.min_col))) is not None:
            for number in range(merged.min_row, merged.max_row + 1):
                cells[number, merged.min_col] = top
    rows: dict[int, list[Cell]] = {}
    for (number, column), cell in sorted(cells.items()):
        if column <= MOST_COLUMNS:
            row = rows.setdefault(number, [])
            row += [*[None] * (column - 1 - len(row)), cell]
    if len(rows) > MOST_ROWS:
        raise refusal(too_many_rows())
    width = max(map(len, rows.values()), default=0)
    return CellGrid({number: [*row, *[None] * (width - len(row))] for number, row in rows.items()})


def _cell(cell: Any, formula: Any) -> Cell:
    value = cell.value
    if value is None:
        if formula.data_type == "f" and cell.data_type != "str":
            return Text("its formula has no stored result; open the workbook and save it again")
        return None
    if cell.data_type == "e":
        return Text("its formula gives the error {error}", error=str(value))
    if cell.data_type == "d":
        return Text("the spreadsheet has turned it into a date; format the cell and type it again")
    if isinstance(value, str | bool):
        return str(value).strip() or None
    if "%" in cell.number_format:
        return Text("it is formatted as a percentage")
    return float(str(value))


def workbook_bytes(rows: Sequence[Sequence[str | float | None]], title: str) -> bytes:
    """One worksheet under a frozen header, in which text is always text and never a formula."""
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = title
    for number, row in enumerate(rows, 1):
        for column, value in enumerate(row, 1):
            if isinstance(value, str):
                cell = sheet.cell(number, column, ILLEGAL_CHARACTERS_RE.sub(" ", value))
                cell.data_type = "s"
                cell.number_format = "@"
            elif value is not None:
                sheet.cell(number, column, value)
    for index, cells in enumerate(zip(*rows, strict=True)):
        sheet.cell(1, index + 1).font = Font(bold=True)
        widest = max(len(str(cell or "")) for cell in cells)
        sheet.column_dimensions[letter(index)].width = min(widest + 4, 60)
    sheet.freeze_panes = "B2"
    sheet.auto_filter.ref = sheet.dimensions
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
