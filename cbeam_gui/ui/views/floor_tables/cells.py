"""The columns of the floor's tables: what a cell shows, and the edit that typing in it makes."""

from collections.abc import Callable, Collection, Mapping, Sequence
from typing import Any, NamedTuple

from ....engine.inputs import Column, Floor
from ....engine.inputs.problems import held_problems, refusal
from ....engine.inputs.spec import Field, Form, Path, fields, get, put
from ....engine.working.text import Notation, Text
from ....project.plan_edits import names, points
from ...model import field_text

Taken = Callable[[], Collection[str]]
"""Gives the names of the job's other beams."""
Write = Callable[[Floor, Sequence[Path], Any, Taken], Floor]
"""Gives the items at these paths a value. Raises InputError."""
Choices = Mapping[Any, Text]

COORDINATE = fields(Column)["at_m"]


class TableColumn(NamedTuple):
    """A column of a table whose rows are paths from the floor. ``width`` is in ems.

    With ``choices`` a cell is picked from a list, and otherwise typed as its ``field`` says. Only
    rows to which it ``applies`` have the cell. ``alone`` is for a value that no two rows can share.
    """

    title: Text
    width: float
    read: Callable[[Floor, Path], Any]
    write: Write | None = None
    field: Field | None = None
    choices: Callable[[Floor, Path], Choices] | None = None
    applies: Callable[[Floor, Path], object] = lambda floor, path: True
    unit: str = ""
    blank: Text | None = None
    alone: bool = False

    @property
    def heading(self) -> Text:
        """The title, with the unit."""
        if not self.unit:
            return self.title
        return Notation("{label} ({unit})", label=self.title, unit=self.unit)

    def value(self, typed: str) -> Any:
        """What a typed text stands for. Raises InputError with the cause."""
        field = self.field
        assert field
        if field.many and field.form is Form.TEXT:
            value: Any = tuple(name.strip() for name in typed.split(";") if name.strip())
        elif field.form is Form.TEXT:
            value = typed.strip()
        elif not typed.strip() and self.blank:
            return None
        elif isinstance(value := field_text.parse(field, typed), str):
            raise refusal(field_text.why_unreadable(field, value))
        if field.form is not Form.POINT and (problems := held_problems(field, value)):
            raise refusal(problems[0].cause)
        return value


def one_by_one(write: Callable[[Floor, Path, Any], Floor]) -> Write:
    """An edit of several rows, from that of one."""

    def write_all(floor: Floor, paths: Sequence[Path], value: Any, taken: Taken) -> Floor:
        for path in paths:
            floor = write(floor, path, value)
        return floor

    return write_all


def declared(field: Field, width: float) -> TableColumn:
    """The column of an input that needs only its declaration."""
    spec = field.spec
    offered = dict(spec.choices)
    if offered and field.optional:
        offered = {None: spec.blank or Text("none"), **offered}
    return TableColumn(
        spec.label,
        width,
        lambda floor, path: get(floor, (*path, field.name)),
        one_by_one(lambda floor, path, value: put(floor, (*path, field.name), value)),
        field,
        (lambda floor, path: offered) if offered else None,
        unit=spec.unit,
        blank=spec.blank,
    )


def named(width: float) -> TableColumn:
    """The column of the items' names. What refers to an item follows its name."""

    def write(floor: Floor, paths: Sequence[Path], name: str, taken: Taken) -> Floor:
        return names.rename(floor, paths[0], name, taken())

    column = declared(fields(Column)["name"], width)
    return column._replace(write=write, alone=True, applies=lambda floor, path: path)


def coordinate(title: Text, axis: int, corner: int | None = None) -> TableColumn:
    """The column of the x (0) or y (1) of one of an item's points.

    With no ``corner``, the last key of a row's path is the point's index.
    """

    def place(path: Path) -> tuple[Path, int]:
        return (path[:-1], int(path[-1])) if corner is None else (path, corner)

    def read(floor: Floor, path: Path) -> float:
        item, index = place(path)
        return points.points_at(floor, item)[index][axis]

    def write(floor: Floor, path: Path, value: float) -> Floor:
        item, index = place(path)
        x, y = points.points_at(floor, item)[index]
        return points.move_corner(floor, item, index, (x, value) if axis else (value, y))

    return TableColumn(title, 5.5, read, one_by_one(write), COORDINATE, unit="m")


def ends() -> tuple[TableColumn, ...]:
    """The columns of the two ends of a member or a wall."""
    return (
        coordinate(Text("Start x"), 0, 0),
        coordinate(Text("Start y"), 1, 0),
        coordinate(Text("End x"), 0, 1),
        coordinate(Text("End y"), 1, 1),
    )
