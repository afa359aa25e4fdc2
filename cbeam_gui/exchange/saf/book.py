"""A SAF workbook, whose worksheets are read when they are first needed."""

import io
import re
import unicodedata
import warnings
import zipfile
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import islice, repeat
from typing import Any

import openpyxl
from openpyxl.worksheet._reader import WorkSheetParser
from openpyxl.worksheet.cell_range import CellRange

from ...engine.inputs.problems import InputError, refusal
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from ...project.reader import MOST_BYTES
from ..schedule.grid import LAST_ROW, MOST_COLUMNS, MOST_ROWS, Cell, cell_text
from .rows import SafSheet, key, sheet_refusal

MEMBERS = "StructuralCurveMember"
RIBS = "StructuralCurveMemberRib"
NODES = "StructuralPointConnection"
SECTIONS = "StructuralCrossSection"
MATERIALS = "StructuralMaterial"
SURFACES = "StructuralSurfaceMember"
OPENINGS = "StructuralSurfaceMemberOpening"

_ROWS_AT_ONCE = 500
_MERGED = re.compile(rb"""mergeCell\s+ref=["']([$\w:]+)""")
_FORMULA = re.compile(rb"<(?:\w+:)?f[\s/>]")


@contextmanager
def undamaged(title: str = "") -> Iterator[None]:
    """Turn openpyxl's errors, which are of many kinds, into a refusal."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    except InputError:
        raise
    except Exception:
        raise _damaged(title) from None


def _damaged(title: str) -> InputError:
    if title:
        return refusal(Text("worksheet “{sheet}” is damaged; export the model again", sheet=title))
    return refusal(Text("the workbook is damaged, or is not XLSX; export the model again"))


class SafBook:
    """The worksheets of one file. ``progress`` is told the bytes of them that have been read."""

    def __init__(self, data: bytes, progress: Progress = no_progress) -> None:
        self.data, self._progress = data, progress
        self._sheets: dict[str, SafSheet] = {}
        self._done = 0
        with undamaged():
            self.archive = zipfile.ZipFile(io.BytesIO(data))
            if sum(part.file_size for part in self.archive.infolist()) > MOST_BYTES:
                raise refusal(
                    Text(
                        "the workbook unpacks to more than {most} MB; export the model without "
                        "its results",
                        most=MOST_BYTES / 1e6,
                    )
                )
            self._values = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
            self.parts: dict[str, str] = {
                sheet.title: sheet._worksheet_path for sheet in self._values.worksheets
            }
            lost = {each.name for each in _listed(data)} - set(self._values.sheetnames)
        if lost:
            raise _damaged(min(lost))
        self.results = [title for title in self.parts if key(title).startswith("result")]
        self._total = sum(self._size(title) for title in self.parts if title not in self.results)

    @cached_property
    def _strings(self) -> dict[int, str]:
        """The shared strings. In a list, a negative index would find another cell's text."""
        return dict(enumerate(self._values.worksheets[0]._shared_strings))

    def _rows(self, title: str, *, data_only: bool = True) -> Iterator[tuple[int, list[Any]]]:
        """Each stored row's number and cells.

        openpyxl's ``iter_rows`` fills every gap, and drops what is repeated or out of order.
        """
        with self.archive.open(self.parts[title]) as source:
            dates = self._values._date_formats
            yield from WorkSheetParser(source, self._strings, data_only, date_formats=dates).parse()

    def _size(self, title: str) -> int:
        return self.archive.getinfo(self.parts[title]).file_size

    def title(self, name: str) -> str | None:
        """The worksheet for a kind of object, however its title is spelt."""
        found = [title for title in self.parts if key(title) == key(name)]
        if len(found) > 1:
            raise refusal(Text("more than one worksheet is named “{sheet}”", sheet=name))
        return found[0] if found else None

    def has_formulas(self, title: str) -> bool:
        with undamaged(title):
            return bool(_FORMULA.search(self.archive.read(self.parts[title])))

    def has_objects(self, title: str) -> bool:
        """Whether a worksheet holds more than its headings."""
        with undamaged(title):
            filled = (row for _, row in self._rows(title) if any(c["value"] for c in row))
            return len(list(islice(filled, 2))) == 2

    def __getitem__(self, name: str) -> SafSheet:
        """The objects of one kind; there are none if the worksheet is missing."""
        if name not in self._sheets:
            title = self.title(name)
            cells = self._cells(title) if title else {}
            self._sheets[name] = SafSheet(title or name, cells, self.imperial)
        return self._sheets[name]

    @cached_property
    def _settings(self) -> dict[int, list[Cell]]:
        title = self.title("Model")
        return self._cells(title) if title else {}

    def setting(self, name: str) -> tuple[str, int]:
        """A value of the worksheet ``Model``, which has one in each row, and that row's number."""
        found = ("", 0)
        for number, row in self._settings.items():
            label, value, *_ = *(cell for cell in row if cell is not None), None
            if key(cell_text(value)) == key(name):
                label, value = value, label
            if key(cell_text(label)) == key(name):
                if isinstance(value, Text):
                    raise sheet_refusal("Model", number, value)
                if found[0] and key(found[0]) != key(cell_text(value)):
                    cause = Text("“{name}” is given twice", name=name)
                    raise sheet_refusal("Model", number, cause)
                found = cell_text(value), number
        return found

    def unknown_setting(self, name: str, allowed: str) -> InputError:
        """The error for a value that the format does not list."""
        value, number = self.setting(name)
        cause = Text("“{value}” is not one of {allowed}", value=value[:60], allowed=allowed)
        return sheet_refusal("Model", number, Text("{field}: {cause}", field=name, cause=cause))

    @cached_property
    def imperial(self) -> bool | None:
        """Whether lengths are in feet and inches; None if the model does not say."""
        words = key(self.setting("System of units")[0])
        if not words:
            return None
        if re.match(r"metri|si(units?)?$", words):
            return False
        if re.match(r"imperial|us(customary)?(units?)?$", words):
            return True
        raise self.unknown_setting("System of units", "Metric, Imperial")

    def _cells(self, title: str) -> dict[int, list[Cell]]:
        """The rows that hold anything, by their number."""
        found: dict[int, list[Cell]] = {}
        formulas = self._rows(title, data_only=False) if self.has_formulas(title) else None
        rows = zip(self._rows(title), formulas or repeat((0, [])), strict=False)
        while True:
            self._progress(self._done, self._total)
            with undamaged(title):
                some = list(islice(rows, _ROWS_AT_ONCE))
                for (number, stored), (_, typed) in some:
                    if row := _row(number, stored, typed):
                        if number in found:
                            raise _damaged(title)
                        found[number] = row
            if len(found) > MOST_ROWS:
                raise refusal(
                    Text(
                        "worksheet “{sheet}” has more than {most} rows", sheet=title, most=MOST_ROWS
                    )
                )
            if len(some) < _ROWS_AT_ONCE:
                self._done += self._size(title)
                self._refuse_merged(title, sorted(found))
                return dict(sorted(found.items()))

    def _refuse_merged(self, title: str, filled: list[int]) -> None:
        """A cell merged over several objects shows a value that only the first of them has."""
        with undamaged(title):
            for each in merged_cells(self.archive.read(self.parts[title])):
                if bisect_right(filled, each.max_row) - bisect_left(filled, each.min_row) > 1:
                    cause = Text(
                        "the cells {cells} are merged; give each row its own value",
                        cells=each.coord,
                    )
                    raise sheet_refusal(title, each.min_row, cause)


def merged_cells(xml: bytes) -> Iterator[Any]:
    """The merged ranges of a worksheet, which openpyxl does not give when it only reads."""
    return (CellRange(found.decode()) for found in _MERGED.findall(xml))


def _listed(data: bytes) -> Any:
    """The worksheets that the workbook says it has. openpyxl passes over one that is missing."""
    reader = openpyxl.reader.excel.ExcelReader(io.BytesIO(data), read_only=True, keep_links=False)
    reader.read_manifest()
    reader.read_workbook()
    return reader.parser.sheets


def _row(number: int, stored: list[Any], typed: list[Any]) -> list[Cell]:
    """A row as far as its last value. Raises ValueError for a cell with no place of its own."""
    placed: dict[int, Cell] = {}
    for each, formula in zip(stored, typed or repeat(None), strict=False):
        if each["column"] <= MOST_COLUMNS and (cell := _cell(each, formula)) is not None:
            if each["column"] in placed or each["row"] != number or not 0 < number <= LAST_ROW:
                raise ValueError(number)
            placed[each["column"]] = cell
    return [placed.get(column) for column in range(1, max(placed, default=0) + 1)]


def _cell(cell: Any, typed: Any) -> Cell:
    value, kind = cell["value"], cell["data_type"]
    if value is None:
        if typed is not None and typed["data_type"] == "f" and kind != "str":
            return Text("its formula has no stored result; open the workbook and save it again")
        return None
    if kind == "e":
        return Text("its formula gives the error {error}", error=str(value)[:60])
    if kind == "d":
        return Text("the spreadsheet has turned it into a date; format the cell and type it again")
    if isinstance(value, str | bool):
        text = unicodedata.normalize("NFC", str(value)).replace("_x000D_", " ")
        return text.strip().strip("\u200b\ufeff") or None
    return float(str(value))
