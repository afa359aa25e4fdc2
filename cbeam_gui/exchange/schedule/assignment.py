"""Which column gives which input."""

import re
from collections import Counter
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...engine.working.text import Text
from . import units, vocabulary
from .cells import is_blank, is_number
from .designations import in_catalogue, looks_like_grade, looks_like_section
from .findings import ScheduleFindings
from .grid import Cell, CellGrid, cell_text, letter
from .header import ColumnHeading, ScheduleHeader
from .headings import LOAD_KEYS
from .records import ColumnChoice, ColumnChoices
from .vocabulary import folded, joined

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


def holds(cells: list[Cell], like: Callable[[str], bool]) -> bool:
    """Whether a good part of the cells are of a kind."""
    texts = Counter(cell for cell in cells[:500] if isinstance(cell, str))
    return 0 < 3 * sum(n for text, n in texts.items() if like(text)) >= len(cells[:500])


def holds_numbers(cells: list[Cell]) -> bool:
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
    if key == "section" and holds(cells, looks_like_section):
        return key, 0
    if key == "section":
        if joined(column.heading.text) == "bezeichnung":
            return "name", 1
        return (key, 1) if rank == 0 else None
    if key == "grade":
        if holds(cells, looks_like_grade):
            return key, 0
        numbered = any(re.search("[0-9]", cell_text(cell)) for cell in cells[:500])
        weighed = any(map(units.is_mass, column.heading.units))
        return (key, 1) if rank == 0 or (numbered and not weighed) else None
    if key in ("name", "concrete") and {*units.without_units(column.heading.text)[1]} - {
        units.COUNT
    }:
        return None
    if key == "name" and holds(cells, lambda text: joined(text) in vocabulary.EITHER):
        return key, max(rank, 2)  # Tekla's Name is BEAM in every row
    if key == "slab_depth_mm" and rank and not holds_numbers(cells):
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
        if rank == _CHOSEN or not holds(filled(grid, body, column.place), in_catalogue):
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
