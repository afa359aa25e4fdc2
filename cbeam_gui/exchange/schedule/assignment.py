"""Which column gives which input, and whether the others may be left out."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...engine.working.text import Text
from . import units, vocabulary
from .cells import is_blank, is_number, written_number
from .columns import COLUMNS
from .designations import in_catalogue, looks_like_concrete, looks_like_grade, looks_like_section
from .findings import ScheduleFindings
from .grid import Cell, CellGrid, FormattedNumber, cell_text, letter
from .header import ColumnHeading, ScheduleHeader
from .headings import LOAD_KEYS, is_result, nearest_key
from .records import ColumnChoice, ColumnChoices, ColumnReading, ColumnUse
from .vocabulary import folded, joined

_ESSENTIAL = ("span_m", "spacing_m", *LOAD_KEYS)
_CHOSEN = -1
"""The rank of a column that the user has explained."""


class FileColumn(NamedTuple):
    """A column of the file, with the user's choice for it and the label that this came under."""

    place: int
    heading: ColumnHeading
    label: str
    choice: ColumnChoice | None
    chosen_as: str | None


class ColumnAssignment(NamedTuple):
    """The column that is read for each key, and its ``twins``, which must say the same.

    ``spare`` columns gave way to a surer heading. ``kinds`` may say what kind of member a row is.
    """

    columns: tuple[FileColumn, ...]
    read: dict[str, FileColumn]
    twins: dict[FileColumn, str]
    spare: dict[FileColumn, str]
    kinds: tuple[FileColumn, ...]


def filled(grid: CellGrid, rows: Sequence[int], place: int) -> list[Cell]:
    """A column's cells in these rows, without the blank ones."""
    cells = (row[place] for n in rows if place < len(row := grid.rows[n]))
    return [cell for cell in cells if isinstance(cell, float) or not is_blank(cell)]


def _holds(cells: list[Cell], like: Callable[[str], bool]) -> bool:
    """Whether a good part of the cells are of a kind."""
    texts = Counter(cell for cell in cells[:500] if isinstance(cell, str))
    return 0 < 3 * sum(n for text, n in texts.items() if like(text)) >= len(cells[:500])


def _holds_numbers(cells: list[Cell]) -> bool:
    return 0 < 3 * sum(map(is_number, cells[:500])) >= len(cells[:500])


def _found(grid: CellGrid, header: ScheduleHeader, choices: ColumnChoices) -> list[FileColumn]:
    body = [number for number in grid.rows if number > header.rows[-1]]
    counts = Counter(folded(heading.text) for heading in header.headings)
    wholes = {folded(units.without_units(each.text)[0]) for each in header.headings} | set(counts)
    letters = {
        each for each in map(letter, range(len(header.headings))) if folded(each) not in wholes
    }
    by_heading = {folded(label): label for label in choices if label not in letters}
    found = []
    for place, heading in enumerate(header.headings):
        if not heading.text and not filled(grid, body, place):
            continue
        name = folded(heading.text)
        label = heading.text if name and counts[name] == 1 else letter(place)
        names = (name, folded(units.without_units(heading.text)[0]), folded(heading.whole))
        chosen = next((by_heading[each] for each in names if each and each in by_heading), None)
        if chosen and counts[folded(chosen)] and folded(chosen) != name:
            chosen = None  # it is another column's whole heading
        if letter(place) in choices and letter(place) in (label, *letters):
            chosen = letter(place)
        found.append(FileColumn(place, heading, label, choices.get(chosen or ""), chosen))
    return found


def _claim(column: FileColumn, cells: list[Cell]) -> tuple[str, int] | None:
    """The key that a column may give, and its rank, judged by its heading and its cells."""
    if column.choice:
        return (column.choice.key, _CHOSEN) if column.choice.key else None
    if column.heading.meaning is None:
        return None
    key, rank, _ = column.heading.meaning
    if key == "section" and _holds(cells, looks_like_section):
        return key, 0
    if key == "section":
        if joined(column.heading.text) == "bezeichnung":
            return "name", 1
        return (key, 1) if rank == 0 else None
    if key == "grade":
        if _holds(cells, looks_like_grade):
            return key, 0
        numbered = any(re.search("[0-9]", cell_text(cell)) for cell in cells[:500])
        weighed = any(map(units.is_mass, column.heading.units))
        return (key, 1) if rank == 0 or (numbered and not weighed) else None
    if key in ("name", "concrete") and {*units.without_units(column.heading.text)[1]} - {
        units.COUNT
    }:
        return None
    if key == "slab_depth_mm" and rank and not _holds_numbers(cells):
        return None
    if key != "name" and not cells:
        return key, rank + 10
    return key, rank


def _tell_names_from_sections(
    claims: dict[str, list[tuple[int, FileColumn]]],
    grid: CellGrid,
    body: list[int],
    findings: ScheduleFindings,
) -> None:
    """``Beam`` may stand over sections, and ``Designation`` over names."""
    names, sections = claims.setdefault("name", []), claims.setdefault("section", [])
    for rank, column in list(sections):
        if rank == 1 and not names and joined(column.heading.text) in vocabulary.EITHER:
            sections.remove((rank, column))
            names.append((rank, column))
    for rank, column in list(names):
        if rank == _CHOSEN or not _holds(filled(grid, body, column.place), in_catalogue):
            continue
        if len(names) > 1:
            names.remove((rank, column))
            sections.append((0, column))
        elif not sections:
            findings.ask(column.place, Text("is taken for the names, but holds sections"))


def assign(
    grid: CellGrid, header: ScheduleHeader, choices: ColumnChoices, findings: ScheduleFindings
) -> ColumnAssignment:
    """Give each key the column with the surest heading."""
    body = [number for number in grid.rows if number > header.rows[-1]]
    columns = _found(grid, header, choices)
    claims: dict[str, list[tuple[int, FileColumn]]] = {}
    for column in columns:
        cells = filled(grid, body, column.place) if column.heading.meaning else []
        if claim := _claim(column, cells):
            claims.setdefault(claim[0], []).append((claim[1], column))
    _tell_names_from_sections(claims, grid, body, findings)

    def repeats(column: FileColumn) -> int:
        cells = filled(grid, body, column.place)
        return len(body) - len(set(cells))

    read, twins, spare = {}, {}, {}
    for key, rivals in claims.items():
        rivals.sort(key=lambda each: (each[0], repeats(each[1]) if key == "name" else 0))
        if not rivals:
            continue
        (best, first), *others = rivals
        read[key] = first
        for rank, column in others:
            same = folded(column.heading.text) == folded(first.heading.text)
            if rank >= 10:
                spare[column] = key
            elif key in LOAD_KEYS or (key == "name" and rank == best and (same or rank < 0)):
                findings.ask(column.place, repeated(first))
                spare[column] = ""
            elif key != "name" and (rank == best or (key == "spacing_m" and best != _CHOSEN)):
                twins[column] = key
            else:
                spare[column] = key
    kinds = tuple(
        column
        for column in columns
        if column is not read.get("section")
        and not column.choice
        and (
            joined(column.heading.text) in vocabulary.FAMILY
            or (column.heading.meaning and column.heading.meaning.key == "section")
        )
        and column is not read.get("name")
    )
    return ColumnAssignment(tuple(columns), read, twins, spare, kinds)


def repeated(first: FileColumn) -> Text:
    """Why a second column for one thing is refused."""
    other = f"{letter(first.place)} ({first.heading.text[:60]})".removesuffix(" ()")
    return Text("repeats column {other}; only one of them can be read", other=other)


def judged(
    column: FileColumn, cells: list[Cell], found: ColumnAssignment, findings: ScheduleFindings
) -> ColumnReading:
    """What becomes of a column that is not read, given its cells in the rows of beams."""
    heading = column.heading

    def reading(use: ColumnUse) -> ColumnReading:
        return ColumnReading(column.place, heading.text, column.label, use)

    if column.choice and not column.choice.key:
        return reading(ColumnUse.IGNORED)
    if (is_result(heading.text) and "section" in found.read) or column in found.twins:
        return reading(ColumnUse.NOT_NEEDED)
    if is_result(heading.text) and not _holds(cells, looks_like_section):
        return reading(ColumnUse.NOT_NEEDED)
    key = found.spare.get(column)
    if key == "":
        return reading(ColumnUse.UNKNOWN)
    needless = _gave_way(key, heading, cells) if key else _not_needed(column, cells, found)
    if danger := _danger(heading, cells, found, needless):
        findings.ask(column.place, _hinted(danger, heading.text))
        return reading(ColumnUse.UNKNOWN)
    if key and key != "name" and cells:
        other = found.read[key].label
        findings.warn_of_column(column.place, Text("not read, since “{other}” is", other=other))
    if needless or (not cells and not heading.text):
        return reading(ColumnUse.NOT_NEEDED)
    cause = Text("unknown column, not read") if heading.text else Text("has no heading; not read")
    findings.warn_of_column(column.place, _hinted(cause, heading.text))
    return reading(ColumnUse.UNKNOWN)


def _gave_way(key: str, heading: ColumnHeading, cells: list[Cell]) -> bool:
    """Whether a second column surely holds the same kind of thing: ``L`` may be a live load."""
    if key == "name":
        figures = (written_number(cell) for cell in cells if is_number(cell))
        return len(joined(heading.text)) > 3 or all(n.plainly.is_integer() for n in figures if n)
    return len(joined(heading.text)) > 1


def _hinted(cause: Text, heading: str) -> Text:
    if len(heading) > 3 and (key := nearest_key(heading)):
        return Text("{cause}; the nearest known one is “{key}”", cause=cause, key=key)
    return cause


def _not_needed(column: FileColumn, cells: list[Cell], found: ColumnAssignment) -> bool:
    heading = column.heading
    words = folded(units.without_units(heading.text)[0])
    if vocabulary.STUD_COUNT.fullmatch(words):
        return "studs_per_row" in found.read or "stud_spacing_mm" in found.read
    if any(map(units.is_mass, heading.units)) and words in ("", "total", "stel", "stahl", "acier"):
        return True
    if not heading.text and column.place < found.read.get("name", column).place:
        counted = [cell_text(cell) for cell in cells]
        return any(counted == [str(n + start) for n in range(len(cells))] for start in (0, 1))
    if vocabulary.LOADS.search(words) or vocabulary.NEEDED.search(words):
        return False
    if vocabulary.GRIDS.search(words):  # with a length, it may be the spacing
        return not heading.units
    return bool(vocabulary.NOT_NEEDED.search(words))


def _danger(
    heading: ColumnHeading, cells: list[Cell], found: ColumnAssignment, needless: bool
) -> Text | None:
    """Why leaving a column out could give a wrong beam."""
    if not cells:
        return None
    texts = {cell for cell in cells if isinstance(cell, str)}
    numbers = list(filter(None, map(written_number, texts)))
    formats = {cell.format.after: cell for cell in cells if isinstance(cell, FormattedNumber)}
    numbers += filter(None, map(written_number, formats.values()))
    numeric = _holds_numbers(cells)
    stated = [
        *heading.units,
        *units.forces_named(heading.whole),
        *(heading.nearby if numeric and not needless and not heading.units else ()),
        *sorted({each.unit.split()[0] for each in numbers if each.unit}),
    ]
    something = any((each := written_number(cell)) is None or each.plainly for cell in cells)
    for unit in stated if something else ():
        if units.is_force(unit) or (units.is_mass(unit) and not needless):
            return Text("unknown column in {unit}: a load would be left out", unit=unit)
    strengths = numeric and all(
        f"S{cell_text(c)}" in COLUMNS["grade"].field.spec.choices for c in cells
    )
    for key, holds, cause in (
        ("section", _holds(cells, looks_like_section), Text("unknown column of sections")),
        ("grade", _holds(cells, looks_like_grade), Text("unknown column of grades")),
        ("grade", strengths and not needless, Text("unknown column of grades")),
        ("concrete", _holds(cells, looks_like_concrete), Text("unknown column of grades")),
    ):
        if holds and key not in found.read:
            return Text(
                "{what}, and the template would stand in for “{keys}”", what=cause, keys=key
            )
    if needless or not numeric:
        return None
    if missing := [key for key in _ESSENTIAL if key not in found.read]:
        what = Text("unknown column of numbers")
        keys = ", ".join(missing)
        return Text("{what}, and the template would stand in for “{keys}”", what=what, keys=keys)
    words = folded(heading.whole)
    loads = vocabulary.LOADS.search(words) and not vocabulary.NO_LOAD.search(words)
    if something and (loads or vocabulary.GEOMETRY.search(words)):
        return Text("unknown column, which seems to hold a load or a part of the beam")
    return None
