"""What the user says of a schedule's columns, and what is remembered of it. No Qt."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ....engine.working.text import Text
from ....exchange.schedule.columns import COLUMNS
from ....exchange.schedule.records import (
    ColumnChoice,
    ColumnChoices,
    ColumnReading,
    ScheduleReading,
)
from ....exchange.schedule.units import units_of
from ...model.settings import RememberedColumn

_MOST_REMEMBERED = 500

Memory = Mapping[str, RememberedColumn]


class ChosenColumn(NamedTuple):
    """A choice, made now or ``remembered``. Its unit replaced the ``found`` one.

    ``overruled`` is the refusal that a remembered Ignore sets aside.
    """

    choice: ColumnChoice
    found: str = ""
    remembered: bool = False
    overruled: Text | None = None


Chosen = Mapping[str, ChosenColumn]
"""By the column's label."""


def choices_of(chosen: Chosen) -> ColumnChoices:
    """The choices as the reader takes them."""
    return {label: each.choice for label, each in chosen.items()}


def recalled(
    memory: Memory, read: Callable[[ColumnChoices], ScheduleReading]
) -> tuple[Chosen, ScheduleReading]:
    """The remembered choices that suit a grid, and its reading with them.

    A unit is recalled only where the file gives the same unit as the one that it replaced.
    """
    reading = read({})
    stored = {
        column.label: found
        for column in reading.columns
        if (found := memory.get(_topic(column, reading))) and found.key in (None, *COLUMNS)
    }
    asked = {each.place: each.message for each in reading.refusals if each.choosable}
    causes = {column.label: asked.get(column.place) for column in reading.columns}
    chosen = {
        label: ChosenColumn(ColumnChoice(old.key), "", True, None if old.key else causes[label])
        for label, old in stored.items()
    }
    if chosen:
        reading = read(choices_of(chosen))
    units = {
        column.label: ChosenColumn(ColumnChoice(old.key, old.unit), old.found, True)
        for column in reading.columns
        if (old := stored.get(column.label))
        and old.key
        and old.unit in units_of(old.key)
        and old.found == column.unit
    }
    if units:
        chosen |= units
        reading = read(choices_of(chosen))
    return chosen, reading


def remembering(memory: Memory, chosen: Chosen, reading: ScheduleReading) -> Memory:
    """The memory with these choices, and without those that the user took back."""
    kept = dict(memory)
    for column in reading.columns:
        topic = _topic(column, reading)
        kept.pop(topic, None)
        if each := chosen.get(column.label):
            kept[topic] = RememberedColumn(*each.choice, each.found)
    return dict(list(kept.items())[-_MOST_REMEMBERED:])


def _topic(column: ColumnReading, reading: ScheduleReading) -> str:
    """A column without a heading of its own is known only by its place among the same headings."""
    topic = column.heading
    if column.label != column.heading:
        topic = "|".join([*(each.heading for each in reading.columns), column.label])
    return " ".join(topic.casefold().split())
