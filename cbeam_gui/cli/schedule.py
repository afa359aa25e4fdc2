"""``cbeam import SCHEDULE``: its choices of column, and how its refusals say to use them."""

from argparse import Namespace
from collections.abc import Iterator

from ..engine.inputs import Project
from ..engine.inputs.problems import InputError, Problem, refusal
from ..engine.working.text import Text
from ..exchange.schedule import units
from ..exchange.schedule.columns import COLUMNS
from ..exchange.schedule.headings import meaning
from ..exchange.schedule.importing import ImportedSchedule, open_schedule, read_schedule
from ..exchange.schedule.records import ColumnChoice, ScheduleReading


def scheduled_beams(arguments: Namespace, template: Project) -> ImportedSchedule:
    """The beams of the schedule that the arguments name. Raises FileError or InputError."""
    choices: dict[str, ColumnChoice] = {}
    ignored = ((heading, ColumnChoice(None)) for heading in arguments.ignore or ())
    for heading, choice in (*map(_choice, arguments.column or ()), *ignored):
        if choices.setdefault(heading.strip(), choice) != choice:
            raise refusal(Text("“{heading}” is given two meanings", heading=heading))
    grid = open_schedule(arguments.file, sheet=arguments.worksheet)
    reading = read_schedule(grid, template, choices)
    if messages := list(_refusals(reading)):
        raise InputError(Problem((), message) for message in messages)
    return ImportedSchedule(reading.beams, reading.warnings)


def _choice(typed: str) -> tuple[str, ColumnChoice]:
    """``DimA=span_m`` leaves the unit to the file, and ``DimA=span:mm`` states it."""
    heading, _, column = typed.rpartition("=")
    column = column.strip()
    named = meaning(column)
    if not heading.strip() or named is None or named.aside:
        cause = Text(
            "--column “{typed}” must be HEADING=COLUMN, where COLUMN is one of {keys}",
            typed=typed,
            keys=", ".join(COLUMNS),
        )
        raise refusal(cause)
    stated = () if column in COLUMNS else units.without_units(column)[1]
    if stated and (wrong := units.wrong_unit(named.key, stated[0])):
        raise refusal(Text("--column “{typed}”: {cause}", typed=typed, cause=wrong))
    return heading, ColumnChoice(named.key, stated[0] if stated else None)


def _refusals(reading: ScheduleReading) -> Iterator[Text]:
    for heading in reading.unused_choices:
        yield Text(
            "no column is headed “{heading}”; the headings are: {headings}",
            heading=heading,
            headings=tuple(column.label for column in reading.columns),
        )
    yield from (each.message for each in reading.refusals)
    if any(each.choosable for each in reading.refusals):
        yield Text(
            "to go on, say what a column holds with --column HEADING=COLUMN, or pass it over with "
            "--ignore HEADING. A column's letter will do for HEADING. COLUMN is one of {keys}, and "
            "may state a unit, as in span:cm",
            keys=", ".join(COLUMNS),
        )
