"""Which rows under the header are beams, and which are totals, notes or headings."""

import math
import re
from collections.abc import Container, Mapping
from functools import cached_property
from typing import NamedTuple

from ...engine.inputs import Project
from ...engine.inputs.spec import fields
from ...engine.working.text import Text
from . import units, vocabulary
from .cells import is_blank, is_number, written_number
from .designations import looks_like_section
from .findings import ScheduleFindings
from .grid import Cell, CellGrid, cell_text
from .header import ScheduleHeader
from .records import PassedRow
from .vocabulary import folded, joined

MOST_BEAMS = fields(Project)["beams"].spec.most
_TOTAL = Text("is taken for a total, and not read")
_ROUNDING = 0.001
_LABEL = re.compile(r"[^0-9]+:|# .*")
_COUNT = re.compile(r"[0-9]{1,2}|[0-9]+ [^\W\d]{3,}\.?")


class ScheduleBody(NamedTuple):
    """The numbers of the rows of beams, the other rows, and those of them that hold words."""

    beams: tuple[int, ...]
    passed_over: tuple[PassedRow, ...]
    notes: tuple[int, ...]


def sort_rows(
    grid: CellGrid,
    header: ScheduleHeader,
    places: Mapping[str, int],
    existing: Container[str],
    findings: ScheduleFindings,
) -> ScheduleBody:
    """Sort the rows. ``places`` has the column of each key, and ``existing`` the job's names."""
    return _RowSorter(grid, header, places, existing, findings).run()


def _shape(name: str) -> str:
    """What the names of one series have in common: ``B#`` for ``B12a``."""
    return re.sub(r"[0-9]+[a-z]?|\b[A-Z]\b", "#", name)


class _RowSorter:
    def __init__(
        self,
        grid: CellGrid,
        header: ScheduleHeader,
        places: Mapping[str, int],
        existing: Container[str],
        findings: ScheduleFindings,
    ) -> None:
        self.grid, self.header, self.places = grid, header, places
        self.existing, self.findings = existing, findings
        self.numbers = [number for number in grid.rows if number > header.rows[-1]]
        self.beams: list[int] = []

    @cached_property
    def shapes(self) -> set[str]:
        return {_shape(self.text(n, "name")) for n in self.numbers if self.has_values(n)}

    def run(self) -> ScheduleBody:
        passed, notes = [], []
        headings = [_trimmed(self.grid.rows[number]) for number in self.header.rows]
        for number in self.numbers:
            if _trimmed(self.grid.rows[number]) in headings:
                passed.append(PassedRow(number, Text("repeats the header")))
            elif len(self.beams) > MOST_BEAMS:
                break
            elif why := self.no_beam(number):
                passed.append(PassedRow(number, why))
                self.findings.warn_of_row(number, why)
                notes += [number] * (why is not _TOTAL)
            else:
                self.beams.append(number)
        return ScheduleBody(tuple(self.beams), tuple(passed), tuple(notes))

    def cell(self, number: int, key: str) -> Cell:
        cell = self.grid.cell(number, self.places[key]) if key in self.places else None
        return None if is_blank(cell) else cell

    def text(self, number: int, key: str) -> str:
        return cell_text(self.cell(number, key))

    def has_values(self, number: int) -> bool:
        return any(self.cell(number, key) is not None for key in self.places if key != "name")

    def has_section(self, number: int) -> bool:
        cell = self.cell(number, "section")
        if isinstance(cell, str) and not looks_like_section(cell):
            return not (_COUNT.fullmatch(cell) or vocabulary.TOTALS.match(folded(cell)))
        return cell is not None and not _COUNT.fullmatch(cell_text(cell))

    def no_beam(self, number: int) -> Text | None:
        """Why a row is passed over. A row that is neither that nor a beam is refused here."""
        name, named = self.text(number, "name"), self.cell(number, "name") is not None
        if (number, self.places["name"]) in self.grid.struck:
            return Text("is struck through, and not read")
        if name in self.existing:
            return None
        if vocabulary.NOTES.match(folded(name)) or _LABEL.fullmatch(name):
            cells = [self.cell(number, key) for key in self.places if key != "name"]
            figures = any(is_number(c) or looks_like_section(cell_text(c)) for c in cells)
            if not figures and not self.is_total(number) and not re.fullmatch(r"\w+ ?[0-9]+", name):
                return _words(name)
        if self.has_section(number):
            return None
        if self.is_total(number):
            return _TOTAL
        span = self.cell(number, "span_m")
        if not named:
            if span is None or (isinstance(span, str) and units.is_unit(span)):
                return Text("has no name, span or section, and is not read")
            return _TOTAL if self.summed(span) else None
        summed = self.summed(span) or self.outweighed(name, span)
        footer = summed and name.endswith(f": {len(summed)}")
        if footer or (len(summed) > 1 and all(map(self.has_section, summed))):
            cause = Text(
                "“{name}” has no section, and its span is the sum of those above it. Give it a "
                "section if it is a beam, and delete the row if it is a total",
                name=name,
            )
            self.findings.refuse(number, None, cause)
        elif self.beams and vocabulary.TOTALS.fullmatch(folded(name).rpartition(" ")[2]):
            return _TOTAL
        elif name and not self.has_values(number) and self.shapes:
            return None if _shape(name) in self.shapes else _words(name)
        return None

    def is_total(self, number: int) -> bool:
        name = self.text(number, "name")
        if joined(name) in vocabulary.STATISTICS or vocabulary.TOTALS.match(folded(name)):
            return True
        span = self.cell(number, "span_m")
        for cell in self.grid.rows[number]:
            if isinstance(cell, str) and vocabulary.TOTALS.match(words := folded(cell)):
                remark = name and span is not None and words.count(" ") > 1
                if not remark or self.summed(span):
                    return True
        return False

    def outweighed(self, name: str, span: Cell) -> list[int]:
        """All the rows above, if a word stands before more than their sum, as quantities give."""
        wanted = written_number(span)
        if wanted is None or re.search("[0-9]", name) or "section" not in self.places:
            return []
        total = 0.0
        for number in self.beams:
            found = written_number(self.cell(number, "span_m"))
            if found is None or (total := total + found.plainly) > wanted.plainly:
                return []
        return self.beams if wanted.plainly >= 1.5 * total else []

    def summed(self, span: Cell) -> list[int]:
        """The rows just above whose spans add up to this one."""
        if (wanted := written_number(span)) is None:
            return []
        rows, total = [], 0.0
        for number in reversed(self.beams):
            found = written_number(self.cell(number, "span_m"))
            if found is None or total > wanted.plainly or found.plainly <= 0:
                break
            rows.append(number)
            total += found.plainly
            if math.isclose(total, wanted.plainly, rel_tol=_ROUNDING):
                return rows
        return []


def _words(text: str) -> Text:
    return Text("“{text}” is taken for a heading or a note, and not read", text=text[:60])


def _trimmed(row: list[Cell]) -> list[Cell]:
    end = len(row)
    while end and row[end - 1] is None:
        end -= 1
    return row[:end]


def check_layout(
    grid: CellGrid,
    header: ScheduleHeader,
    rows: tuple[int, ...],
    places: Mapping[str, int],
    explained: Container[int],
    findings: ScheduleFindings,
) -> None:
    """Refuse rows whose cells may not be under their headings, and warn of hidden ones."""
    if earlier := grid.earlier_header(header.rows[0]):
        cause = Text("starts another table with other headings; import one table at a time")
        findings.refuse(earlier, None, cause)
    width = max(len(grid.rows[number]) for number in header.rows)
    while width in explained:
        width += 1
    some_fit = any(len(grid.rows[number]) == width for number in rows)
    last = max(places.values())
    for number in rows:
        row = grid.rows[number]
        if len(row) > width and (some_fit or any(row[width:])):
            cause = Text(
                "has more cells than the header; a decimal comma in a comma-separated file "
                "needs quotation marks"
            )
            findings.refuse(number, len(row) - 1, cause)
        if len(row) <= last:
            cause = Text("ends before the last column; the template gives the rest")
            findings.warn_of_row(number, cause)
        if number in grid.hidden_rows:
            findings.warn_of_row(number, Text("is hidden, but is read"))
    beams = set(rows)
    for place in places.values():
        if place in grid.hidden_places:
            findings.warn_of_column(place, Text("is hidden, but is read"))
        for merged in grid.merged:
            if place in merged.places[1:]:
                for number in sorted(beams.intersection(merged.rows)):
                    findings.refuse(number, place, Text("is merged with the cell to its left"))
    for number, place in sorted(grid.struck):
        if number in beams and place in places.values():
            findings.refuse(number, place, Text("is struck through; delete it or restore it"))
