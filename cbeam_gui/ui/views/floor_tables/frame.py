"""The tables of the frame: members, groups, columns, walls and the grid."""

import math
from collections.abc import Sequence
from functools import partial

from ....engine.calculation.describe import section_name
from ....engine.inputs import Floor, GridLine, Member
from ....engine.inputs.inheritance import holders
from ....engine.inputs.problems import refusal
from ....engine.inputs.spec import Path, fields, get, put
from ....engine.working.text import Notation, Text
from ....project.plan_edits import adding, grid, groups, places
from .cells import Choices, TableColumn, Taken, coordinate, declared, ends, named, one_by_one
from .topic import TableTopic, rows_of

_MEMBER = fields(Member)

UTILISATION = TableColumn(Text("Utilisation"), 7, lambda floor, path: None)
"""The table fills this column from the floor's result."""


def _indices(paths: Sequence[Path]) -> list[int]:
    return [int(path[1]) for path in paths]


def _length(floor: Floor, path: Path) -> float:
    item = get(floor, path)
    return round(math.dist(item.start_m, item.end_m), 3)


def _section(floor: Floor, path: Path) -> str | Text | None:
    item = get(floor, path)
    givers = holders(floor, item).values() if isinstance(item, Member) else (floor, item)
    for giver in reversed(list(givers)):
        if section := giver.inputs.get(("section",)):
            if section.cellular:
                return section_name(section)
            return section.designation or Text("own dimensions")
    return None


def _groups(floor: Floor, path: Path) -> Choices:
    listed = {group.name: Notation("{name}", name=group.name) for group in floor.groups}
    return {None: Text("none"), **listed}


def _assign(floor: Floor, paths: Sequence[Path], name: str | None, taken: Taken) -> Floor:
    return groups.assign(floor, _indices(paths), name)


def _run_over(floor: Floor, path: Path, names: tuple[str, ...]) -> Floor:
    others = {member.name for member in floor.members} - {get(floor, path).name}
    for name in names:
        if name not in others:
            raise refusal(Text("the floor has no other member called “{name}”", name=name))
    return put(floor, (*path, "over"), tuple(dict.fromkeys(names)))


def _add_member(floor: Floor, paths: Sequence[Path], taken: Taken) -> Floor:
    like = _indices(paths)[0] if paths else None
    return adding.add_member(floor, *places.free_line(floor), taken(), like)


def _size_of_group(floor: Floor, path: Path) -> int:
    name = get(floor, path).name
    return sum(member.group == name for member in floor.members) if path else len(floor.members)


def _group_name(floor: Floor, path: Path) -> str | Text:
    return get(floor, path).name if path else Text("The whole floor")


def _flag(key: str, usual: Text) -> TableColumn:
    """The column of a yes or no that is inherited, and has a usual answer for the floor."""

    def choices(floor: Floor, path: Path) -> Choices:
        return {None: Text("inherited") if path else usual, True: Text("Yes"), False: Text("No")}

    return declared(_MEMBER[key], 10)._replace(choices=choices)


def _grid_place(key: str) -> TableColumn:
    def applies(floor: Floor, path: Path) -> bool:
        line = get(floor, path)
        return getattr(line, key) is not None or (line.x_m, line.y_m) == (None, None)

    def write(floor: Floor, path: Path, to_m: float) -> Floor:
        floor = put(floor, (*path, "y_m" if key == "x_m" else "x_m"), None)
        if get(floor, (*path, key)) is None:
            return put(floor, (*path, key), to_m)
        return grid.move_grid_line(floor, int(path[1]), to_m)

    column = declared(fields(GridLine)[key], 7)
    return column._replace(write=one_by_one(write), applies=applies, alone=True)


def _add_grid_line(floor: Floor, paths: Sequence[Path], taken: Taken, axis: int) -> Floor:
    place = {("x_m", "y_m")[axis]: places.next_grid_place(floor, axis)}
    return adding.add_grid_line(floor, **place)


_FLAGS = (_flag("members_restrain", Text("yes")), _flag("reduce_imposed", Text("no")))
_SECTION = TableColumn(Text("Section"), 9, _section)
_LENGTH = TableColumn(Text("Length"), 5.5, _length, unit="m")

MEMBERS = TableTopic(
    "members",
    Text("Members"),
    rows_of("members"),
    (
        named(5.5),
        UTILISATION,
        declared(_MEMBER["group"], 12)._replace(choices=_groups, write=_assign),
        _SECTION,
        *ends(),
        _LENGTH,
        declared(_MEMBER["cantilever"], 5),
        declared(_MEMBER["over"], 6)._replace(write=one_by_one(_run_over)),
        *_FLAGS,
    ),
    ((Text("Add a member"), _add_member),),
    hint=Text("Type in a cell to change every selected row. A semicolon parts names."),
)

GROUPS = TableTopic(
    "groups",
    Text("Groups"),
    rows_of("groups", [()]),
    (
        named(14)._replace(read=_group_name),
        TableColumn(Text("Members"), 5, _size_of_group),
        _SECTION,
        *_FLAGS,
    ),
    ((Text("Add a group"), lambda floor, paths, taken: groups.make_group(floor, ())),),
    hint=Text("The members of a deleted group keep its section, studs and other inputs."),
)

COLUMNS = TableTopic(
    "columns",
    Text("Columns"),
    rows_of("columns"),
    (named(7), coordinate(Notation("x"), 0, 0), coordinate(Notation("y"), 1, 0)),
    ((Text("Add a column"), lambda f, paths, taken: adding.add_column(f, places.free_line(f)[0])),),
)

WALLS = TableTopic(
    "walls",
    Text("Walls"),
    rows_of("walls"),
    (named(7), *ends(), _LENGTH),
    ((Text("Add a wall"), lambda f, paths, taken: adding.add_wall(f, *places.free_line(f))),),
)

GRID = TableTopic(
    "grid",
    Text("Grid"),
    rows_of("grid"),
    (named(7), _grid_place("x_m"), _grid_place("y_m")),
    (
        (Text("Add a line at x"), partial(_add_grid_line, axis=0)),
        (Text("Add a line at y"), partial(_add_grid_line, axis=1)),
    ),
    copy=None,
    hint=Text("Moving a grid line takes along what stands on it."),
)
