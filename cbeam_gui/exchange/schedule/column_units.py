"""The unit of a column's numbers, from wherever the schedule states it."""

from collections.abc import Sequence

from ...engine.working.text import Text
from . import units
from .assignment import FileColumn
from .cells import CellReader, written_number
from .columns import COLUMNS
from .findings import ScheduleFindings
from .grid import Cell
from .headings import LOAD_KEYS
from .vocabulary import folded

_SYMBOL = 2
"""The rank of a heading such as ``Gk``."""
_WIDEST_STUDS_M = 0.8


class _Unsettled(Exception):
    """Carries the reason why a column's unit cannot be told."""


def column_unit(
    key: str,
    column: FileColumn,
    cells: Sequence[Cell],
    stated: Sequence[str],
    noted: Sequence[str],
    reader: CellReader,
    findings: ScheduleFindings,
) -> str | None:
    """The unit of the numbers that state none; "" for the column's own, None if it is refused.

    ``stated`` has the units that other rows give this column, and ``noted`` those of the title
    and the notes, which count only where nothing else does.
    """
    try:
        unit = _stated_unit(key, column, cells, stated, findings)
        if unit is None:
            unit = _unstated_unit(key, column, cells, noted, reader, findings)
        _rule_out_studs(key, column, cells, unit, reader)
    except _Unsettled as error:
        findings.ask(column.place, error.args[0])
        return None
    return unit


def _cell_units(cells: Sequence[Cell]) -> list[str]:
    found = (number.unit for cell in cells if (number := written_number(cell)))
    return [unit for unit in dict.fromkeys(found) if unit]


def _stated_unit(
    key: str,
    column: FileColumn,
    cells: Sequence[Cell],
    elsewhere: Sequence[str],
    findings: ScheduleFindings,
) -> str | None:
    heading, choice = column.heading, column.choice
    stated = [*heading.units, *elsewhere]
    if not units.own_unit(key):  # a group's unit is for its other columns
        stated = list(units.without_units(heading.text)[1])
    if key in LOAD_KEYS:
        stated += units.forces_named(heading.whole)
    if heading.meaning and heading.meaning.aside and not choice:
        stated.append(heading.meaning.aside)
    stated = list(dict.fromkeys(stated))
    for unit in stated:
        if cause := units.wrong_unit(key, unit):
            raise _Unsettled(cause)
    if choice and choice.unit:
        if cause := units.wrong_unit(key, choice.unit):
            raise _Unsettled(cause)
        for unit in stated:
            if unit != choice.unit:
                cause = Text(
                    "read in {chosen} as chosen, not in {unit}", chosen=choice.unit, unit=unit
                )
                findings.warn_of_column(column.place, cause)
        stated = [choice.unit]
    if not stated:
        return None
    others = [unit for unit in _cell_units(cells) if unit in units.units_of(key)]
    first, *others = dict.fromkeys([*stated, *others])
    if others:
        raise _Unsettled(Text("the unit is both “{one}” and “{other}”", one=first, other=others[0]))
    return first


def _unstated_unit(
    key: str,
    column: FileColumn,
    cells: Sequence[Cell],
    noted: Sequence[str],
    reader: CellReader,
    findings: ScheduleFindings,
) -> str:
    own = units.own_unit(key)
    numbers = ((cell, written_number(cell)) for cell in dict.fromkeys(cells))
    bare = [cell for cell, n in numbers if cell is not None and n and not n.unit and n.plainly]
    if not own or not bare:
        return ""

    def fits(cell: str | float | Text, unit: str) -> bool:
        return not isinstance(reader.read(COLUMNS[key], cell, "" if unit == own else unit), Text)

    def all_fit(unit: str) -> bool:
        return all(fits(cell, unit) for cell in bare)

    beside = [unit for unit in _cell_units(cells) if unit in units.units_of(key)]
    if set(beside) - {own}:
        fitting = [unit for unit in dict.fromkeys([own, *beside]) if all_fit(unit)]
        if len(fitting) > 1:
            raise _Unsettled(
                Text("some cells are in {unit}, and others state no unit", unit=fitting[1])
            )
        return fitting[0] if fitting else ""
    near = [unit for unit in column.heading.nearby if units.could_measure(key, unit)]
    near = near or [unit for unit in dict.fromkeys(noted) if units.could_measure(key, unit)]
    if near and own not in near and not beside:
        if key in LOAD_KEYS:
            raise _Unsettled(Text("states no unit, and “{unit}” nearby may be meant", unit=near[0]))
        fitting = [unit for unit in near if all_fit(unit)]
        if len(fitting) == 1:
            cause = Text("states no unit, and is read in {unit}", unit=fitting[0])
            findings.warn_of_column(column.place, cause)
            return fitting[0]
    meaning = column.heading.meaning
    symbol = key in LOAD_KEYS and meaning and meaning.rank == _SYMBOL
    if symbol and not (column.choice or near or beside):
        raise _Unsettled(Text("states no unit, so it may be an area, a line or a point load"))
    if key in LOAD_KEYS or any(fits(cell, own) for cell in bare):
        return ""
    fitting = [unit for unit in ("mm", "cm", "m") if unit in units.units_of(key) and all_fit(unit)]
    if fitting == ["mm"]:
        findings.warn_of_column(
            column.place, Text("states no unit, and is read in {unit}", unit="mm")
        )
        return "mm"
    if fitting:
        raise _Unsettled(
            Text(
                "states no unit, and its numbers are out of range in {own}; they may be in {units}",
                own=own,
                units=", ".join(fitting),
            )
        )
    return ""


def _rule_out_studs(
    key: str, column: FileColumn, cells: Sequence[Cell], unit: str, reader: CellReader
) -> None:
    """A bare ``Spacing (mm)`` of 300 is the studs', and would leave the beam almost unloaded."""
    if key != "spacing_m" or column.choice or not {unit, *_cell_units(cells)} - {"", "m"}:
        return
    if any(word in folded(column.heading.whole) for word in ("beam", "trager", "poutre")):
        return
    values = [reader.read(COLUMNS[key], cell, unit) for cell in cells if cell is not None]
    if values and all(isinstance(each, float) and each <= _WIDEST_STUDS_M for each in values):
        raise _Unsettled(Text("is so close that it may be the spacing of the studs, not the beams"))
