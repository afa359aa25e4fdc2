"""How a schedule was read, for a preview to show, and what the user may choose instead."""

from collections.abc import Mapping
from enum import Enum, auto
from typing import NamedTuple

from ...engine.inputs import Beam
from ...engine.working.text import Text


class ColumnChoice(NamedTuple):
    """What the user says of a column: a key of ``COLUMNS``, or None to pass it over.

    ``unit`` is one of ``units.units_of(key)``, and stands in for one that a heading states. With
    None, the file says.
    """

    key: str | None
    unit: str | None = None


ColumnChoices = Mapping[str, ColumnChoice]
"""By ``ColumnReading.label``. A heading's case and accents do not matter, and a letter will do."""


class ColumnUse(Enum):
    """What became of a column."""

    READ = auto()
    IGNORED = auto()
    """The user said so."""
    NOT_NEEDED = auto()
    """A quantity, a mass, a level, a result or the like."""
    UNKNOWN = auto()


class ColumnReading(NamedTuple):
    """One column that has a heading or holds anything.

    ``place`` counts from 0. ``label`` is the heading, or the letter where that is missing or
    repeated. ``key`` and ``unit`` say what a column that is read is taken for.
    """

    place: int
    heading: str
    label: str
    use: ColumnUse
    key: str | None = None
    unit: str = ""


class PassedRow(NamedTuple):
    """A row under the header that is no beam, by its number in the file."""

    number: int
    why: Text


class ScheduleRefusal(NamedTuple):
    """Why a schedule cannot be imported, in words that suit a dialog as well as a console.

    ``row`` and ``place`` are the cell, as far as there is one. ``choosable`` says that a
    ``ColumnChoice`` for that column is the way on.
    """

    message: Text
    row: int | None = None
    place: int | None = None
    choosable: bool = False


class ScheduleReading(NamedTuple):
    """A grid as it was understood. While there are ``refusals``, there are no ``beams``.

    ``header_row`` is the row of headings, or the likeliest one; None in an empty grid. ``rows``
    numbers the rows taken for beams. ``supplied`` has the keys that no column gives, and that so
    come from the template or from the beam of the same name. ``unused_choices`` are the labels
    of the choices that fit no column.
    """

    header_row: int | None
    columns: tuple[ColumnReading, ...]
    rows: tuple[int, ...]
    passed_over: tuple[PassedRow, ...]
    supplied: tuple[str, ...]
    beams: tuple[Beam, ...]
    warnings: tuple[Text, ...]
    refusals: tuple[ScheduleRefusal, ...]
    unused_choices: tuple[str, ...] = ()
