"""A copy of a workbook, without its results, in which cells can be set and rows added."""

import io
import re
import zipfile
from collections.abc import Mapping
from typing import Any

import openpyxl
from openpyxl.worksheet.cell_range import CellRange

from ...engine.inputs.problems import refusal
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from ..schedule.grid import storable
from .book import SafBook, merged_cells, undamaged
from .rows import SafRow, SafSheet

_EMPTY_SHEET = b'<worksheet xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"/>'
_MOST_MERGED = 200_000
_LINKED = re.compile(rb"""hyperlink\s[^<>]*?\bref=["']([$\w:]+)""")
_EXTRAS = re.compile(r"xl/(?:drawings/drawing|vbaProject|embeddings/)")


class _WatchedFile(io.BytesIO):
    """Bytes that tell of being read, since openpyxl tells of nothing while it loads."""

    def __init__(self, data: bytes, progress: Progress) -> None:
        super().__init__(data)
        self._progress, self._size, self._done = progress, len(data), 0
        self.stopped: BaseException | None = None

    def read(self, size: int | None = -1, /) -> bytes:
        data = super().read(size)
        self._done = min(self._done + len(data), self._size)
        try:
            self._progress(self._done, self._size)
        except BaseException as error:
            self.stopped = error
            raise
        return data


class BookCopy:
    """The copy. ``warnings`` say how it differs from the model before any cell is set."""

    def __init__(self, book: SafBook, progress: Progress) -> None:
        self.warnings: list[Text] = []
        with undamaged():
            data = _without_results(book)
        self._copy = _loaded(data, progress, data_only=False)
        self._drop(book.results)
        if any(book.has_formulas(title) for title in book.parts if title not in book.results):
            self._settle(_loaded(data, progress, data_only=True))
            self.warnings.append(Text("The model's formulas are copied as their values."))
        if any(map(_EXTRAS.match, book.archive.namelist())):
            self.warnings.append(Text("The workbook's drawings and macros may not be copied."))
        self._added: dict[tuple[str, str], int] = {}
        self._last: dict[str, int] = {}

    def _drop(self, titles: list[str]) -> None:
        """A name or a view that refers to a missing worksheet makes Excel repair the file."""
        if not titles:
            return
        copy, showing = self._copy, self._copy.active
        for title in titles:
            del copy[title]
            for name, defined in list(copy.defined_names.items()):
                if re.search(rf"{re.escape(title)}'?!", defined.attr_text or ""):
                    del copy.defined_names[name]
        visible = [sheet for sheet in copy.worksheets if sheet.sheet_state == "visible"]
        showing = showing if showing in visible else (visible or copy.worksheets)[0]
        showing.sheet_state = "visible"
        copy.active = showing
        for view in copy.views:
            view.firstSheet = 0

    def _settle(self, values: Any) -> None:
        """openpyxl drops a formula's stored result, and that is all that other programs read."""
        for sheet in self._copy.worksheets:
            stored = values[sheet.title]
            for place, cell in sheet._cells.items():
                if cell.data_type == "f":
                    result = stored.cell(*place)
                    if result.value is not None or result.data_type == "str":
                        _put(cell, result.value)

    def set(self, row: SafRow, heading: str, value: str) -> None:
        """Change one cell of an object."""
        _put(self._copy[row.sheet.title].cell(row.number, self._column(row.sheet, heading)), value)

    def add(self, sheet: SafSheet, cells: Mapping[str, str | float]) -> None:
        """Add an object under the others, with any column or worksheet that it needs."""
        if sheet.title not in self._copy:
            self._copy.create_sheet(sheet.title)
        target = self._copy[sheet.title]
        last = sheet.rows[-1].number if sheet.rows else sheet.header or 1
        number = self._last[sheet.title] = self._last.get(sheet.title, last) + 1
        for heading, value in cells.items():
            _put(_unmerged(target, number, self._column(sheet, heading)), value)
        tables = list(target.tables.values())
        for area in (target.auto_filter, *tables, *(table.autoFilter for table in tables)):
            if (
                area is not None
                and area.ref
                and (span := CellRange(area.ref)).max_row == number - 1
            ):
                span.expand(down=1)
                area.ref = span.coord

    def _column(self, sheet: SafSheet, heading: str) -> int:
        """The number of a heading's column. The heading may end in a unit, for a new column."""
        if found := sheet.column(heading.partition("[")[0]):
            return found[0] + 1
        if (sheet.title, heading) not in self._added:
            target = self._copy[sheet.title]
            used = (column for (_, column), cell in target._cells.items() if cell.value is not None)
            number = self._added[sheet.title, heading] = max(used, default=0) + 1
            _put(_unmerged(target, sheet.header or 1, number), heading)
        return self._added[sheet.title, heading]

    def saved(self) -> bytes:
        for sheet in self._copy.worksheets:
            for cell in sheet._cells.values():
                if type(cell.value) is float:  # openpyxl would write only 16 of its 17 figures
                    cell._value = repr(cell.value)
        data = io.BytesIO()
        with undamaged():
            self._copy.save(data)
        return data.getvalue()


def _unmerged(sheet: Any, row: int, column: int) -> Any:
    """A cell that can take a value."""
    for merged in list(sheet.merged_cells.ranges):
        if merged.min_row <= row <= merged.max_row and merged.min_col <= column <= merged.max_col:
            sheet.unmerge_cells(merged.coord)
    return sheet.cell(row, column)


def _put(cell: Any, value: Any) -> None:
    """Text is always text, and never a formula."""
    cell.value = storable(value) if isinstance(value, str) else value
    if isinstance(value, str):
        cell.data_type = "s"


def _without_results(book: SafBook) -> bytes:
    """The file with its results emptied, since they are most of the time that loading takes."""
    emptied, data = {book.parts[title] for title in book.results}, io.BytesIO()
    merged = linked = 0
    with zipfile.ZipFile(data, "w") as archive:
        for name in dict.fromkeys(book.archive.namelist()):
            part = _EMPTY_SHEET if name in emptied else book.archive.read(name)
            archive.writestr(name, part)
            merged += sum(map(_area, merged_cells(part)))
            linked += sum(_area(CellRange(each.decode())) for each in _LINKED.findall(part))
    if merged > _MOST_MERGED:  # openpyxl makes an object of each
        raise refusal(Text("the workbook has more than {most} merged cells", most=_MOST_MERGED))
    if linked > _MOST_MERGED:
        raise refusal(Text("the workbook has links in more than {most} cells", most=_MOST_MERGED))
    return data.getvalue()


def _area(cells: Any) -> int:
    return int(cells.size["rows"] * cells.size["columns"])


def _loaded(data: bytes, progress: Progress, *, data_only: bool) -> Any:
    file = _WatchedFile(data, progress)
    try:
        with undamaged():
            return openpyxl.load_workbook(file, data_only=data_only)
    finally:
        if file.stopped:
            raise file.stopped from None
