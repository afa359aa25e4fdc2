"""One reading of a grid: its header, its columns, its rows and then its beams."""

import math

from ...engine.inputs import Beam, Project
from ...engine.inputs.spec import Form
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import Text
from . import units, vocabulary
from .assignment import FileColumn, assign, filled, repeated
from .beams import BeamMaker
from .body import MOST_BEAMS, ScheduleBody, check_layout, sort_rows
from .cells import CellReader, is_blank, is_number, written_number
from .column_units import column_unit
from .columns import COLUMNS, NOT_CARRIED
from .designations import other_kind
from .exported_rows import floor_refusal
from .findings import ScheduleFindings
from .grid import CellGrid, FormattedNumber, cell_text
from .header import ScheduleHeader, find_header
from .other_columns import judged, units_beside
from .records import ColumnChoices, ColumnReading, ColumnUse, ScheduleReading, ScheduleRefusal
from .rows import Values
from .title_block import check_statements, noted_units
from .vocabulary import folded, joined

_NONE_BY_DASH = ("camber_mm", "studs_per_row")
"""Where the template's value would flatter a beam that has none."""
_SAME_WITHIN = 0.001


def read_schedule(
    grid: CellGrid,
    template: Project,
    choices: ColumnChoices | None = None,
    *,
    update: bool = False,
    progress: Progress = no_progress,
) -> ScheduleReading:
    """What a grid is taken for, with its beams or its refusals. Only ``progress`` may raise.

    The template's first beam gives what a row leaves out. A row that names one of the template's
    beams starts from that beam instead, with ``update`` or if it says that it is not the whole
    beam. A choice for a heading that the grid lacks has no effect.
    """
    choices = choices or {}
    header = find_header(grid, {folded(label) for label, each in choices.items() if each.key})
    if header is None:
        empty = ScheduleRefusal(Text("there is no header row; the schedule is empty"))
        return ScheduleReading(None, (), (), (), tuple(COLUMNS), (), grid.warnings, (empty,))
    return _GridReader(grid, header, template, choices, update).run(progress)


class _GridReader:
    def __init__(
        self,
        grid: CellGrid,
        header: ScheduleHeader,
        template: Project,
        choices: ColumnChoices,
        update: bool,
    ) -> None:
        self.grid, self.header = grid, header
        self.findings = findings = ScheduleFindings(grid, header)
        self.found = found = assign(grid, header, choices, findings)
        self.unused = tuple(
            each for each in choices if all(c.chosen_as != each for c in found.columns)
        )
        self.places = {key: column.place for key, column in found.read.items()}
        self.keys = {column: key for key, column in found.read.items()} | found.twins
        lost = (c.place for c in found.columns if joined(c.heading.text) == joined(NOT_CARRIED))
        self.maker = BeamMaker(template, update, self.places, next(lost, None), findings)
        if "name" in self.places:
            self.body = sort_rows(grid, header, self.places, self.maker.existing, findings)
        else:
            self.body = ScheduleBody(tuple(n for n in grid.rows if n > header.rows[-1]), (), ())
        self.cells = {c.place: filled(grid, self.body.beams, c.place) for c in found.columns}
        numeric = [c for c, key in self.keys.items() if COLUMNS[key].field.form is Form.NUMBER]
        self.reader = CellReader(
            {each for c in numeric for each in self.cells[c.place]}, grid.decimal
        )
        self.units: dict[int, str | None] = {}

    def run(self, progress: Progress) -> ScheduleReading:
        grid, findings, rows = self.grid, self.findings, self.body.beams
        self.check_size()
        lines = [
            *(number for number in grid.rows if number < self.header.rows[0]),
            *self.body.notes,
        ]
        noted = noted_units(grid, lines)
        columns = []
        for column in self.found.columns:
            progress(0, 1)
            columns.append(self.column(column, noted))
        if "name" in self.places:
            explained = {column.place for column in self.found.columns if column.choice}
            check_layout(grid, self.header, rows, self.places, explained, findings)
        if floor := floor_refusal(grid, self.header.top):
            findings.refusals = [floor]
        beams = () if findings.refusals else self.beams(progress)
        check_statements(grid, lines, self.places, beams, self.reader, findings)
        return ScheduleReading(
            self.header.top,
            tuple(columns),
            rows,
            self.body.passed_over,
            tuple(key for key in COLUMNS if key not in self.places),
            () if findings.refusals else beams,
            findings.warnings(),
            tuple(findings.refusals),
            self.unused,
        )

    def check_size(self) -> None:
        """Refuse a schedule with no names, no beams or too many."""
        top, rows = self.header.top, self.body.beams
        if "name" not in self.places:
            cause = Text(
                "there is no header row with a column for the beams' names, such as “name” or "
                "“Mark”; the likeliest is row {row}: {cells}",
                row=top,
                cells=tuple(c.heading.text[:60] for c in self.found.columns if c.heading.text),
            )
        elif not rows:
            cause = Text("there is no beam under the header in row {row}", row=top)
        elif len(rows) > MOST_BEAMS:
            cause = Text("the schedule has more than {most} beams", most=MOST_BEAMS)
        else:
            return
        self.findings.refusals.insert(
            0, ScheduleRefusal(cause, top, None, "name" not in self.places)
        )

    def column(self, column: FileColumn, noted: dict[str, list[str]]) -> ColumnReading:
        """Settle a column's unit if it is read, and otherwise whether it may be left out."""
        place, cells, key = column.place, self.cells[column.place], self.keys.get(column)
        if key and COLUMNS[key].field.form in (Form.NUMBER, Form.INTEGER):
            others = (cell_text(self.grid.cell(number, place)) for number in self.body.notes)
            stated = [
                unit
                for text in others
                for unit in (
                    (units.spelled(text),) if units.is_unit(text) else units.mentioned(text)
                )
                if units.could_measure(key, unit)
            ]
            for beside in (each for each in self.found.columns if each.place == place + 1):
                found = units_beside(beside, self.cells[beside.place])
                stated += [unit for unit in found if units.could_measure(key, unit)]
            self.units[place] = column_unit(
                key, column, cells, stated, noted[key], self.reader, self.findings
            )
        if not key or column in self.found.twins:
            return judged(column, cells, self.found, self.findings)
        meaning = column.heading.meaning
        if key == "superimposed_kn_m2" and meaning and meaning.rank and not column.choice:
            cause = Text(
                "is taken for the dead load besides the slab and the beam, which are added"
            )
            self.findings.warn_of_column(place, cause)
        first = written_number(cells[0]) if cells and units.own_unit(key) else None
        unit = self.units.get(place) or (first.unit if first else "")
        unit = unit if unit in units.units_of(key) else units.own_unit(key)
        return ColumnReading(place, column.heading.text, column.label, ColumnUse.READ, key, unit)

    def beams(self, progress: Progress) -> tuple[Beam, ...]:
        beams = []
        first: dict[str, int] = {}
        place = self.places["name"]
        for done, number in enumerate(self.body.beams):
            if self.findings.full:
                break
            if done % 50 == 0:
                progress(done, len(self.body.beams))
            name = cell_text(self.grid.cell(number, place))
            if not (values := self.values(number)):
                continue
            if (earlier := first.setdefault(values["name"], number)) != number:
                cause = Text("“{name}” is in row {row} too", name=name, row=earlier)
                self.findings.refuse(number, place, cause)
            elif beam := self.maker.beam(number, values, self.lost(number)):
                beams.append(beam)
        doubtful = next((name for name in first if not name.isascii()), None)
        if self.grid.guessed and doubtful:
            cause = Text(
                "the file is not Unicode, and is read as Windows-1252; if “{name}” is wrong, save "
                "it as UTF-8",
                name=doubtful,
            )
            self.findings.warn_of_row(first[doubtful], cause)
        return tuple(beams)

    def value(self, number: int, column: FileColumn, key: str) -> str | float | Text | None:
        cell = self.grid.cell(number, column.place)
        if cell is None or (is_blank(cell) and key not in _NONE_BY_DASH):
            return Text("needs a value") if key == "name" else None
        if key in _NONE_BY_DASH and isinstance(cell, str) and not is_number(cell):
            cell = 0.0 if is_blank(cell) or joined(cell) in vocabulary.NONE else cell
        if key == "name" and isinstance(cell, FormattedNumber) and not cell.format.shown(cell):
            return Text("its number format cannot be shown as a name; format the cell as text")
        if key == "name" and isinstance(cell, str) and cell not in self.maker.named:
            cell = self.maker.spelt(cell)
        return self.reader.read(COLUMNS[key], cell, self.units.get(column.place) or "")

    def values(self, number: int) -> Values | None:
        """The row's values; None if any cannot be used."""
        findings, read = self.findings, self.found.read
        before = len(findings.refusals)
        values: Values = {key: self.value(number, column, key) for key, column in read.items()}
        if values.get("studs_per_row") == 0 and "stud_spacing_mm" in values:
            spacing = cell_text(self.grid.cell(number, self.places["stud_spacing_mm"]))
            if spacing == "0" or joined(spacing) in vocabulary.NONE:
                del values["stud_spacing_mm"]
        for key, value in values.items():
            if isinstance(value, Text):
                findings.refuse(number, self.places[key], value)
        for column, key in self.found.twins.items():
            other = self.value(number, column, key)
            asked = any(each.place == column.place for each in findings.refusals)
            if other is not None and not self.same(key, other, values.get(key)):
                if not asked:
                    findings.ask(column.place, repeated(read[key]))
                return None
        for column in self.found.kinds:
            if cause := other_kind(cell_text(self.grid.cell(number, column.place))):
                findings.refuse(number, column.place, cause)
        if len(findings.refusals) > before:
            return None
        values = {key: value for key, value in values.items() if value is not None}
        if values["name"] not in self.maker.existing and not self.lost(number):
            self.tell_of_blanks(number, values)
        return values

    def lost(self, number: int) -> str:
        """The row's ``not_carried`` cell."""
        place = self.maker.lost_place
        return "" if place is None else cell_text(self.grid.cell(number, place))

    def tell_of_blanks(self, number: int, values: Values) -> None:
        if len(values) == 1 < len(self.places):
            cause = Text("holds only a name, so it is a copy of the template")
            self.findings.warn_of_row(number, cause)
            return
        for key, column in self.found.read.items():
            unneeded = key == "density_kg_m3" or (
                key == "stud_spacing_mm" and values.get("studs_per_row") == 0
            )
            if key not in values and not unneeded:
                cause = Text("“{heading}” is empty, so the template gives it", heading=column.label)
                self.findings.warn_of_row(number, cause)

    def same(self, key: str, one: object, other: object) -> bool:
        if isinstance(one, float) and isinstance(other, float):
            return math.isclose(one, other, rel_tol=_SAME_WITHIN)
        if key == "section" and isinstance(one, str) and isinstance(other, str):
            return self.maker.section(one) == self.maker.section(other)
        return one == other
