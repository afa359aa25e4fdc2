"""The parts of an XLSX file, read only as far as they are needed.

openpyxl takes ten times as long over a large worksheet, and its streaming mode does not tell of
merged or hidden cells.
"""

import posixpath
import re
from collections.abc import Iterator
from functools import cache
from typing import NamedTuple
from xml.etree.ElementTree import Element, TreeBuilder, XMLParser, fromstring
from zipfile import ZipFile

from ...engine.inputs.problems import refusal
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from ...project.reader import MOST_BYTES
from .grid import (
    LAST_ROW,
    MOST_COLUMNS,
    MOST_ROWS,
    Cell,
    CellGrid,
    FormattedNumber,
    MergedCells,
    too_many_rows,
    unread_columns,
)
from .number_formats import BUILT_IN, DATE, NumberFormat, number_format

_CHUNK = 16_384
_MOST_MERGED = 200_000
_GLANCED_AT = 2000
"""How far down a header is looked for, where the rows above it are only formatted."""
_ON = ("1", "true")
_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NO_RESULT = Text("its formula has no stored result; open the workbook and save it again")


class WorksheetPart(NamedTuple):
    """A worksheet, and where it is in the archive."""

    title: str
    path: str
    hidden: bool
    showing: bool


class XlsxParts:
    """An open workbook. Damage raises errors of many kinds."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self._paths = {name.lower(): name for name in archive.namelist()}
        main = next(path for kind, path in self._links("").values() if kind == "officeDocument")
        book, links = self._whole(main), self._links(main)
        view = book.find("{*}bookViews/{*}workbookView")
        active = 0 if view is None else int(view.get("activeTab", 0))
        self.sheets = []
        for n, sheet in enumerate(book.findall("{*}sheets/{*}sheet")):
            kind, path = links[next(v for k, v in sheet.attrib.items() if k.endswith("}id"))]
            if kind == "worksheet":
                hidden = sheet.get("state", "visible") != "visible"
                self.sheets.append(WorksheetPart(sheet.attrib["name"], path, hidden, n == active))
        parts = dict(links.values())
        self._formats: dict[str | None, NumberFormat] = {}
        self._struck: set[str | None] = set()
        if "styles" in parts:
            self._read_styles(self._whole(parts["styles"]))
        self._too_wide = False
        self._strings: list[str | None] = []
        self._unread = self._items(parts.get("sharedStrings", ""), "sst", [], no_progress)

    def _whole(self, path: str) -> Element:
        if self._archive.getinfo(self._paths[path.lower()]).file_size > MOST_BYTES:
            raise refusal(_too_large())
        return fromstring(self._archive.read(self._paths[path.lower()]))

    def _links(self, path: str) -> dict[str, tuple[str, str]]:
        """The kind and the path of each part that this one refers to."""
        folder, name = posixpath.split(path)
        return {
            link.attrib["Id"]: (
                link.attrib["Type"].rpartition("/")[2],
                posixpath.normpath(posixpath.join("/", folder, link.attrib["Target"])).lstrip("/"),
            )
            for link in self._whole(posixpath.join(folder, "_rels", name + ".rels"))
        }

    def _read_styles(self, styles: Element) -> None:
        codes = BUILT_IN | {
            int(each.attrib["numFmtId"]): each.get("formatCode", "")
            for each in styles.findall("{*}numFmts/{*}numFmt")
        }
        formats = {number: number_format(code) for number, code in codes.items()}
        struck = {n for n, font in enumerate(styles.findall("{*}fonts/{*}font")) if _strikes(font)}
        for n, style in enumerate(styles.findall("{*}cellXfs/{*}xf")):
            if found := formats.get(int(style.get("numFmtId", 0))):
                self._formats[str(n)] = found
            if int(style.get("fontId", 0)) in struck:
                self._struck.add(str(n))
        if "0" in self._formats:
            self._formats[None] = self._formats["0"]

    def _items(
        self, path: str, holder: str, root: list[Element], progress: Progress
    ) -> Iterator[Element]:
        """The children of one element, each forgotten once it is read. ``root`` gets the rest."""
        builder = TreeBuilder()
        top, parser = builder.start("top", {}), XMLParser(target=builder)
        info = self._archive.getinfo(self._paths[path.lower()])
        parent, done = None, 0
        with self._archive.open(info) as file:
            while chunk := file.read(_CHUNK):
                progress(done, info.file_size)
                if (done := done + len(chunk)) > MOST_BYTES:
                    raise refusal(_too_large())
                parser.feed(chunk)
                if parent is None:
                    parent = top.find(".//{*}" + holder)
                if parent is not None:
                    whole = parent[:-1]
                    del parent[:-1]
                    yield from whole
        parser.close()
        root.append(top[0])
        yield from () if parent is None else parent

    def _string(self, index: int) -> str | None:
        if index < 0:
            raise IndexError(index)
        while index >= len(self._strings):
            if (item := next(self._unread, None)) is None:
                raise IndexError(index)
            self._strings.append(_rich_text(item))
        return self._strings[index]

    def grid(
        self, sheet: WorksheetPart, first: int | None = None, progress: Progress = no_progress
    ) -> CellGrid:
        """A worksheet's cells, or those of its ``first`` rows that hold anything."""
        rows: dict[int, list[Cell]] = {}
        hidden: set[int] = set()
        struck: set[tuple[int, int]] = set()
        root: list[Element] = []
        number, self._too_wide = 0, False
        for row in self._items(sheet.path, "sheetData", root, progress):
            number = int(float(row.get("r", number + 1)))
            if first and number > _GLANCED_AT:
                return CellGrid(rows)
            if cells := self._cells(row, number, struck):
                if number in rows or not 0 < number <= LAST_ROW:
                    raise ValueError(number)
                rows[number] = cells
                if row.get("hidden") in _ON:
                    hidden.add(number)
                if len(rows) == first:
                    return CellGrid(rows)
                if len(rows) > MOST_ROWS:
                    raise refusal(too_many_rows())
        merged = _merge(rows, root[0])
        width = max(map(len, rows.values()), default=0)
        for cells in rows.values():
            cells += [None] * (width - len(cells))
        hidden_places = frozenset(
            place
            for each in root[0].findall("{*}cols/{*}col")
            if each.get("hidden") in _ON
            for place in range(width)[max(int(each.attrib["min"]) - 1, 0) : int(each.attrib["max"])]
        )
        return CellGrid(
            dict(sorted(rows.items())),
            warnings=(unread_columns(),) if self._too_wide else (),
            sheet=sheet.title,
            merged=merged,
            hidden_rows=frozenset(hidden),
            hidden_places=hidden_places,
            struck=frozenset(struck),
        )

    def _cells(self, row: Element, number: int, struck: set[tuple[int, int]]) -> list[Cell]:
        space = row.tag.removesuffix("row")
        stored, formats = space + "v", self._formats
        cells: list[Cell] = []
        place = -1
        for element in row:
            get = element.get
            address = get("r")
            place = _place(address.rstrip("0123456789")) if address else place + 1
            if not len(element):
                continue
            kind, text = get("t", "n"), element.findtext(stored)
            cell: Cell
            if kind == "n" and text:
                if (style := formats.get(get("s"))) is None:
                    cell = float(text)
                elif style.fault:
                    cell = style.fault
                else:
                    cell = FormattedNumber(text)
                    cell.format = style
            elif kind == "s" and text:
                cell = self._string(int(text))
            else:
                cell = _other_cell(element, space, kind, text)
            if cell is None:
                continue
            if place >= MOST_COLUMNS:
                self._too_wide = True
                continue
            if place == len(cells):
                cells.append(cell)
            else:
                cells += [None] * (place + 1 - len(cells))
                if cells[place] is not None:
                    raise ValueError(address)
                cells[place] = cell
            if self._struck and get("s") in self._struck:
                struck.add((number, place))
        return cells


def _other_cell(element: Element, space: str, kind: str, text: str | None) -> Cell:
    if (inline := element.find(space + "is")) is not None:
        return _rich_text(inline)
    if not text:
        return _NO_RESULT if kind != "str" and element.find(space + "f") is not None else None
    if kind == "e":
        return Text("its formula gives the error {error}", error=text[:60])
    if kind == "b":
        return str(text in _ON)
    return DATE if kind == "d" else text.strip() or None


def _rich_text(item: Element) -> str | None:
    """A string without its phonetic hints, and without runs struck out in favour of others."""
    if len(item) == 1 and not len(item[0]):
        text = item[0].text or ""
    else:
        runs = item.findall("{*}r")
        kept = [run for run in runs if not any(map(_strikes, run.findall("{*}rPr")))] or runs
        text = "".join(each.findtext("{*}t", "") for each in (item, *kept))
    if "_x" in text:
        text = _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text)
        text = text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")
    return text.strip() or None


def _strikes(font: Element) -> bool:
    return any(each.get("val", "1") in _ON for each in font.findall("{*}strike"))


@cache
def _place(letters: str) -> int:
    if not re.fullmatch("[A-Za-z]{1,3}", letters):
        raise ValueError(letters)
    return sum((ord(each) - 64) * 26**n for n, each in enumerate(letters.upper()[::-1])) - 1


def _merge(rows: dict[int, list[Cell]], sheet: Element) -> tuple[MergedCells, ...]:
    """Repeat each merged cell down the rows that it covers, and give those merged across."""
    across, count = [], 0
    for each in sheet.findall("{*}mergeCells/{*}mergeCell"):
        corners = re.findall(r"([A-Za-z]+)\$?([0-9]+)", each.attrib["ref"])
        (left, top), (right, bottom) = corners[0], corners[-1]
        numbers, places = range(int(top), int(bottom) + 1), range(_place(left), _place(right) + 1)
        if (count := count + len(numbers) * len(places)) > _MOST_MERGED:
            cause = Text("the workbook has more than {most} merged cells", most=_MOST_MERGED)
            raise refusal(cause)
        first = rows.get(numbers[0], [])
        if places[0] >= len(first) or (cell := first[places[0]]) is None:
            continue
        for number in numbers:
            if (row := rows.get(number)) is not None:
                row += [None] * (min(places.stop, MOST_COLUMNS) - len(row))
                row[places[0] : places.stop] = [
                    cell,
                    *[None] * len(row[places[0] + 1 : places.stop]),
                ]
        if len(places) > 1:
            across.append(MergedCells(numbers, places))
    return tuple(across)


def _too_large() -> Text:
    return Text("the workbook unpacks to more than {most} MB", most=MOST_BYTES / 1e6)
