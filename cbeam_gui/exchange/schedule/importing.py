"""Beams from a schedule file or from pasted rows."""

from collections.abc import Iterator, Mapping
from difflib import get_close_matches
from typing import NamedTuple

from ...engine.geometry.validation import beam_problems
from ...engine.inputs import Beam, Dimensions, Project
from ...engine.inputs.problems import InputError, Problem, refusal
from ...engine.inputs.spec import Form, fields
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import ENGLISH, Language, Text
from ...project import catalogue, library
from ...project.files import PathLike, read_bytes
from ...project.spelling import decoded
from ...project.validation import MOST_PROBLEMS
from .cells import CellReader, wrong_unit
from .columns import COLUMNS, NAMES, NOT_CARRIED, RESULTS, ScheduleColumn, heading, is_unit, plain
from .delimited import read_delimited
from .exported_rows import changes_only, floor_refusal
from .grid import Cell, CellGrid, cell_text, letter
from .records import ColumnChoices, ColumnReading, ColumnUse, ScheduleReading, ScheduleRefusal
from .rows import Values, lacks, row_beam

_MOST_BEAMS = fields(Project)["beams"].spec.most
_PASSED_OVER = {plain(key) for key in RESULTS}
_NOT_CARRIED = plain(NOT_CARRIED)
_TOTALS = {"total", "totals", "subtotal", "grand total", "sum", "summe"}


class ImportedSchedule(NamedTuple):
    """What a schedule gave: a beam for each row, and what the user must be told."""

    beams: tuple[Beam, ...]
    warnings: tuple[Text, ...]


def import_schedule(path: PathLike, template: Project, *, update: bool = False) -> ImportedSchedule:
    """Read a CSV or XLSX file; the template's first beam gives what a row leaves out.

    A row that names one of the template's beams starts from that beam instead, if it says that it
    is not the whole beam or with ``update``;
    ``edits.merge`` then puts the beams into the job. Raises FileError, or InputError with
    messages that name the row and the column.
    """
    return _Import(open_schedule(path), template, update).run()


def open_schedule(
    path: PathLike, progress: Progress = no_progress, sheet: str | None = None
) -> CellGrid:
    """The cells of a file, or of its likeliest worksheet. Raises FileError or InputError."""
    data = read_bytes(path)
    if data.startswith(b"\xd0\xcf\x11\xe0"):
        raise refusal(Text("this is an old or locked Excel file; save it as XLSX or CSV"))
    if data.startswith(b"PK\x03\x04"):
        from .workbook import read_workbook

        return read_workbook(data)
    return read_delimited(decoded(data))


def read_schedule(
    grid: CellGrid,
    template: Project,
    choices: ColumnChoices | None = None,
    *,
    update: bool = False,
    progress: Progress = no_progress,
) -> ScheduleReading:
    """What a grid is taken for, with its beams or its refusals. Only ``progress`` may raise."""
    top = (grid.header() or (0, next(iter(grid.rows), None)))[1]
    titles = [cell_text(cell) for cell in grid.rows.get(top or 0, ())]
    columns = []
    for place, title in enumerate(titles):
        label = title or letter(place)
        found = heading(title)
        choice = (choices or {}).get(label)
        key = choice.key if choice else found and found[0].key
        titles[place] = key or (title if plain(title) in _PASSED_OVER else "")
        use = ColumnUse.READ if key else ColumnUse.IGNORED if choice else ColumnUse.UNKNOWN
        unit = COLUMNS[key].field.spec.unit if key else ""
        columns.append(ColumnReading(place, title, label, use, key, unit))
    if top and choices:
        grid = grid._replace(rows=grid.rows | {top: [title or None for title in titles]})
    rows = tuple(number for number in grid.rows if number > (top or 0))
    supplied = tuple(key for key in COLUMNS if key not in titles)
    try:
        beams, warnings = _Import(grid, template, update).run()
    except InputError as error:
        refusals = tuple(ScheduleRefusal(problem.message) for problem in error.problems)
        return ScheduleReading(top, tuple(columns), rows, (), supplied, (), (), refusals)
    return ScheduleReading(top, tuple(columns), rows, (), supplied, beams, warnings, ())


def paste_schedule(text: str, project: Project, language: Language = ENGLISH) -> ImportedSchedule:
    """Read rows copied with their header from a spreadsheet, as an update of the project."""
    return _Import(read_delimited(text, language.decimal), project, update=True).run()


class _Import:
    """One reading of a grid, which gathers problems and warnings as it goes."""

    def __init__(self, grid: CellGrid, template: Project, update: bool) -> None:
        header = grid.header()
        if header is None:
            raise refusal(Text("there is no header row with a column called “{key}”", key="name"))
        self.grid, self.template, self.top = grid, template, header[1]
        self.headings = grid.rows[self.top]
        self.named = {beam.name: beam for beam in template.beams}
        self.members = {
            each.name: floor.name for floor in template.floors for each in floor.members
        }
        self.existing = self.named if update else {}
        self.columns: dict[ScheduleColumn, int] = {}
        self.problems: list[Problem] = []
        self.warnings = list(grid.warnings)
        self.row_warnings: dict[Text, list[int]] = {}

    def run(self) -> ImportedSchedule:
        if floor := floor_refusal(self.grid, self.top):
            raise refusal(floor.message)
        self.read_header()
        rows = dict(self.body())
        self.stop_at_problems()
        if not rows:
            raise refusal(Text("there is no beam under the header in row {row}", row=self.top))
        if len(rows) > _MOST_BEAMS:
            raise refusal(Text("the schedule has more than {most} beams", most=_MOST_BEAMS))
        numeric = [n for column, n in self.columns.items() if column.field.form is Form.NUMBER]
        reader = CellReader((row[n] for row in rows.values() for n in numeric), self.grid.decimal)
        values = {number: self.values(number, row, reader) for number, row in rows.items()}
        self.refuse_repeats(values)
        custom = self.custom_sections(values)
        beams = tuple(
            beam
            for number in rows
            if (row := values[number]) and (beam := self.beam(number, rows[number], row, custom))
        )
        self.stop_at_problems()
        for cause, numbers in self.row_warnings.items():
            listed = ", ".join(map(str, numbers))
            self.warnings.append(
                Text("rows {rows}: {cause}", rows=listed, cause=cause)
                if len(numbers) > 1
                else Text("row {row}: {cause}", row=listed, cause=cause)
            )
        return ImportedSchedule(beams, tuple(self.warnings))

    def place(self, number: int, index: int, cause: Text) -> Text:
        title = self.headings[index] if index < len(self.headings) else None
        name = f"{letter(index)} ({title[:60]})" if isinstance(title, str) else letter(index)
        return Text("row {row}, column {column}: {cause}", row=number, column=name, cause=cause)

    def refuse(self, number: int, index: int | None, cause: Text) -> None:
        if index is None:
            message = Text("row {row}: {cause}", row=number, cause=cause)
        else:
            message = self.place(number, index, cause)
        self.problems.append(Problem((), message))
        if len(self.problems) >= MOST_PROBLEMS:
            self.stop_at_problems()

    def stop_at_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems)

    def warn(self, number: int, cause: Text) -> None:
        self.row_warnings.setdefault(cause, []).append(number)

    def read_header(self) -> None:
        for index, title in enumerate(self.headings):
            found = heading(title) if isinstance(title, str) else None
            if found is None:
                self.pass_over(index, title)
            elif found[0] in self.columns:
                cause = Text("repeats column {other}", other=letter(self.columns[found[0]]))
                self.refuse(self.top, index, cause)
            else:
                self.columns[found[0]] = index
                if wrong := wrong_unit(*found):
                    self.refuse(self.top, index, wrong)

    def pass_over(self, index: int, title: Cell) -> None:
        if isinstance(title, str):
            if plain(title) not in _PASSED_OVER:
                cause = Text("unknown column, not read")
                if near := get_close_matches(plain(title), NAMES, 1, cutoff=0.75):
                    key = NAMES[near[0]].key
                    cause = Text(
                        "unknown column, not read; the nearest known one is “{key}”", key=key
                    )
                self.warnings.append(self.place(self.top, index, cause))
        elif any(
            number > self.top and len(row) > index and row[index] is not None
            for number, row in self.grid.rows.items()
        ):
            self.warnings.append(self.place(self.top, index, Text("has no heading; not read")))

    def body(self) -> Iterator[tuple[int, list[Cell]]]:
        """The rows of beams, each as long as the header."""
        width = len(self.headings)
        rows = {
            n: row for n, row in self.grid.rows.items() if n > self.top and row != self.headings
        }
        some_fit = any(len(row) == width for row in rows.values())
        for number, row in rows.items():
            if len(row) > width and (some_fit or any(row[width:])):
                cause = Text(
                    "has more cells than the header; a decimal comma in a comma-separated file "
                    "needs quotation marks"
                )
                self.refuse(number, len(row) - 1, cause)
            cells = [*row, *[None] * (width - len(row))]
            if number == self.top + 1 and self.read_units(number, cells):
                continue
            name = str(cells[self.columns[COLUMNS["name"]]])
            if plain(name) in _TOTALS and name not in self.existing:
                self.warn(number, Text("is taken for a total, and not read"))
                continue
            if len(row) <= max(self.columns.values()):
                self.warn(number, Text("ends before the last column; the template gives the rest"))
            yield number, cells

    def read_units(self, number: int, row: list[Cell]) -> bool:
        """Check a row of units under the header; False if it is no such row."""
        if row[self.columns[COLUMNS["name"]]] not in (None, "-", "[-]"):
            return False
        units = {column: row[n] or "" for column, n in self.columns.items()}
        if not all(isinstance(unit, str) and is_unit(unit) for unit in units.values()):
            return False
        for column, unit in units.items():
            if cause := wrong_unit(column, str(unit)):
                self.refuse(number, self.columns[column], cause)
        return True

    def values(self, number: int, row: list[Cell], reader: CellReader) -> Values | None:
        """The row's values; None if any cannot be used."""
        values: Values = {}
        before = len(self.problems)
        for column, index in self.columns.items():
            cell = row[index]
            if cell is None and column.key == "name":
                cell = Text("needs a value")
            if cell is not None:
                values[column.key] = value = reader.read(column, cell)
                if isinstance(value, Text):
                    self.refuse(number, index, value)
        if len(self.problems) > before:
            return None
        if values["name"] not in self.existing and len(values) == 1 < len(self.columns):
            self.warn(number, Text("holds only a name, so it is a copy of the template"))
        return values

    def refuse_repeats(self, rows: Mapping[int, Values | None]) -> None:
        first: dict[str, int] = {}
        for number, values in rows.items():
            if values and (earlier := first.setdefault(values["name"], number)) != number:
                cause = Text("“{name}” is in row {row} too", name=values["name"], row=earlier)
                self.refuse(number, self.columns[COLUMNS["name"]], cause)

    def custom_sections(self, rows: Mapping[int, Values | None]) -> dict[str, Dimensions]:
        """The template's sections, and the user's own if a row needs more."""
        sections = (beam.section for beam in self.template.beams)
        custom = {s.designation: s.dimensions for s in sections if s.designation and s.dimensions}
        typed = {values["section"] for values in rows.values() if values and "section" in values}
        if all(name in custom or catalogue.find_section(name) for name in typed):
            return custom
        return library.user_sections() | custom

    def base(self, number: int, row: list[Cell], name: str) -> Beam | None:
        """The beam that gives what a row leaves out.

        A row that holds only part of an exported beam needs the rest of that beam: on any other
        it could pass without its loads.
        """
        if name in self.members:
            cause = Text(
                "“{name}” is a member of floor “{floor}”, and can be changed only there",
                name=name,
                floor=self.members[name],
            )
            self.refuse(number, self.columns[COLUMNS["name"]], cause)
            return None
        titles = [plain(title) if isinstance(title, str) else None for title in self.headings]
        index = titles.index(_NOT_CARRIED) if _NOT_CARRIED in titles else None
        if index is None or row[index] is None:
            if not self.template.beams:
                raise refusal(Text("the job has no single beam to give what a row leaves out"))
            return self.existing.get(name, self.template.beams[0])
        listed = str(row[index])[:1000].split("; ")
        whole = self.named.get(name)
        lost = tuple(lacks(whole, listed) if whole else listed)
        if not lost:
            return whole
        cause = Text(
            "“{name}” would be checked without what its row cannot hold: {what}. Import it into "
            "the job that it came from, or empty this cell and enter those by hand",
            name=name,
            what=tuple(dict.fromkeys(lost)),
        )
        self.refuse(number, index, cause)
        return None

    def beam(
        self, number: int, row: list[Cell], values: Values, custom: Mapping[str, Dimensions]
    ) -> Beam | None:
        if (base := self.base(number, row, values["name"])) is None:
            return None
        titles = map(plain, map(cell_text, self.headings))
        lost = dict(zip(titles, row, strict=False)).get(_NOT_CARRIED)
        try:
            beam, warnings = row_beam(changes_only(values, base, lost), base, custom)
        except InputError as error:
            problem = error.problems[0]
            index = self.columns.get(COLUMNS[str(problem.path[0])])
            self.refuse(number, index, problem.message if index is None else problem.cause)
            return None
        for warning in warnings:
            self.warn(number, warning)
        for problem in beam_problems(beam):
            self.refuse(number, self.blame(problem, values), problem.message)
        return beam

    def blame(self, problem: Problem, values: Values) -> int | None:
        """The column that most likely made a beam invalid."""
        path = problem.path
        suspects = {
            "density_kg_m3": ("density_kg_m3", "concrete"),
            "kn_m2": ("imposed_kn_m2", "superimposed_kn_m2"),
            "spacing_mm": ("stud_spacing_mm", "span_m"),
        }.get(str(path[-1]), ("slab_depth_mm",) if path[0] == "slab" else ("span_m",))
        return next((self.columns[COLUMNS[key]] for key in suspects if values.get(key)), None)
