"""Whether a column that is not read may be left out."""

import re

from ...engine.working.text import Text
from . import units, vocabulary
from .assignment import ColumnAssignment, FileColumn, holds, holds_numbers
from .cells import is_number, written_number
from .columns import COLUMNS
from .designations import looks_like_concrete, looks_like_grade, looks_like_section
from .findings import ScheduleFindings
from .grid import Cell, FormattedNumber, cell_text
from .header import ColumnHeading
from .headings import LOAD_KEYS, is_result, nearest_key
from .records import ColumnReading, ColumnUse
from .vocabulary import folded, joined

_ESSENTIAL = ("span_m", "spacing_m", *LOAD_KEYS)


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
    if is_result(heading.text) and not holds(cells, looks_like_section):
        return reading(ColumnUse.NOT_NEEDED)
    key = found.spare.get(column)
    if key == "":
        return reading(ColumnUse.UNKNOWN)
    if stated := units_beside(column, cells):
        owners = [key for key, each in found.read.items() if each.place == column.place - 1]
        if owners and all(units.could_measure(owners[0], unit) for unit in stated):
            return reading(ColumnUse.NOT_NEEDED)
        findings.ask(column.place, Text("holds units, but follows no column that takes them"))
        return reading(ColumnUse.UNKNOWN)
    needless = _gave_way(key, heading, cells) if key else _not_needed(column, cells, found)
    if danger := _danger(heading, cells, found, needless) or _remark(heading, cells, needless):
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


def units_beside(column: FileColumn, cells: list[Cell]) -> list[str]:
    """The units in a column of units, which are those of the column before it."""
    if column.choice or joined(column.heading.text) not in (*vocabulary.UNIT_ROW, ""):
        return []
    found = (
        units.spelled(text) for text in dict.fromkeys(map(cell_text, cells)) if units.is_unit(text)
    )
    return [unit for unit in found if unit != units.COUNT and not units.is_mass(unit)]


def _gave_way(key: str, heading: ColumnHeading, cells: list[Cell]) -> bool:
    """Whether a second column surely holds the same kind of thing: ``L`` may be a live load."""
    if key == "name":
        figures = (written_number(cell) for cell in cells if is_number(cell))
        return len(joined(heading.text)) > 3 or all(n.plainly.is_integer() for n in figures if n)
    return len(joined(heading.text)) > 1


def _hinted(cause: Text, heading: str) -> Text:
    key = nearest_key(heading) if len(heading) > 3 else None
    words = folded(heading)
    misleads = vocabulary.STUD_COUNT.fullmatch(words) or (
        vocabulary.LOADS.search(words) and key not in LOAD_KEYS
    )
    if key and not misleads:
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
    numeric = holds_numbers(cells)
    stated = [
        *heading.units,
        *units.forces_named(heading.whole),
        *(heading.nearby if numeric and not needless and not heading.units else ()),
        *sorted({unit for text in texts for unit in units.forces_in(text)}),
        *sorted({each.unit.split()[0] for each in numbers if each.unit}),
    ]
    something = any((each := written_number(cell)) is None or each.plainly for cell in cells)
    for unit in stated if something else ():
        if units.is_force(unit) or (units.is_mass(unit) and not needless):
            return Text("unknown column in {unit}: a load would be left out", unit=unit)
    strengths = numeric and all(
        f"S{cell_text(c)}" in COLUMNS["grade"].field.spec.choices for c in cells
    )
    for key, held, cause in (
        ("section", holds(cells, looks_like_section), Text("unknown column of sections")),
        ("grade", holds(cells, looks_like_grade), Text("unknown column of grades")),
        ("grade", strengths and not needless, Text("unknown column of grades")),
        ("concrete", holds(cells, looks_like_concrete), Text("unknown column of grades")),
    ):
        if held and key not in found.read:
            return Text(
                "{what}, and the template would stand in for “{keys}”", what=cause, keys=key
            )
    if not needless and vocabulary.STUD_COUNT.fullmatch(folded(heading.text)):
        what = Text("unknown column of studs")
        keys = "studs_per_row, stud_spacing_mm"
        return Text("{what}, and the template would stand in for “{keys}”", what=what, keys=keys)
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


def _remark(heading: ColumnHeading, cells: list[Cell], needless: bool) -> Text | None:
    """A cell whose words tell of a load or a kind of beam that no row can give."""
    asks_composite = joined(heading.text) in vocabulary.COMPOSITE
    for text in () if needless else dict.fromkeys(map(cell_text, cells)):
        words = folded(text)
        figures = re.findall(r"[0-9] ?(kN(?:/m)?)(?![\w/^])", text[:200], re.IGNORECASE)
        if (
            (figures and not vocabulary.REACTIONS.search(f"{folded(heading.whole)} {words}"))
            or vocabulary.OTHER_BEAMS.search(words)
            or (asks_composite and words in vocabulary.NO)
        ):
            return Text(
                "unknown column, which says “{text}”: the beam would be checked without that",
                text=text[:80],
            )
    return None
