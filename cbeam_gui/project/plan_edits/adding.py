"""Adding items to a plan."""

from collections.abc import Collection, Iterable, Sequence

from msgspec.structs import replace

from ...engine.inputs import Column, DeckArea, Floor, FloorLoad, GridLine, Void, Wall
from ...engine.inputs.floor import MOST_MEMBERS
from ...engine.inputs.problems import InputError, field_problems
from ...engine.inputs.spec import Input, Path, Point, fields
from ...engine.plan.records import TOUCH_M
from ...engine.working.text import Text
from .likeness import made_like, most_like
from .names import FreeNames, letters, names_in_use
from .points import SLAB, checked, points_of, refuse, set_points

LISTS = ("grid", "voids", "deck_areas", "columns", "walls", "groups", "members", "loads")
"""The keys of a floor's lists of items."""


def appended(floor: Floor, key: str, items: Iterable[Input | str]) -> Floor:
    """A floor with more items in a list. Raises InputError if they are too many."""
    longer = (*getattr(floor, key), *items)
    if len(longer) > (most := fields(Floor)[key].spec.most):
        cause = Text("would have {n} entries; the most is {most}", n=len(longer), most=most)
        raise refuse((key,), cause)
    return replace(floor, **{key: longer})


def added(before: Floor, after: Floor) -> list[Path]:
    """The paths of the items that an edit added."""
    return [
        (key, index)
        for key in LISTS
        for index in range(len(getattr(before, key)), len(getattr(after, key)))
    ]


def add_member(
    floor: Floor, start: Point, end: Point, taken: Collection[str] = (), like: int | None = None
) -> Floor:
    """Add a member that takes after the one with an index, or else the one most like it."""
    start, end = checked(("members",), (start, end))
    pattern = most_like(floor, start, end) if like is None else floor.members[like]
    name = FreeNames(names_in_use(floor, "members", taken)).like(pattern.name if pattern else "B1")
    return _with_item(floor, "members", made_like(floor, pattern, name, start, end))


def add_column(floor: Floor, at: Point) -> Floor:
    """Add a column, named for the grid lines that cross there, if any do."""
    name = FreeNames(names_in_use(floor, "columns")).like(column_name(floor, at))
    return _with_item(floor, "columns", Column(name=name, at_m=at))


def column_name(floor: Floor, at: Point) -> str:
    """What a column at a place is called, unless that name is taken."""
    crossing = [
        next((line.name for line in floor.grid if _at(getattr(line, key), place)), "")
        for key, place in zip(("x_m", "y_m"), at, strict=True)
    ]
    name = "".join(crossing)[: fields(Column)["name"].spec.most]
    return name if all(crossing) and name not in names_in_use(floor, "columns") else "Col1"


def _at(line: float | None, place: float) -> bool:
    return line is not None and abs(line - place) <= TOUCH_M


def add_wall(floor: Floor, start: Point, end: Point) -> Floor:
    """Add a wall."""
    name = FreeNames(names_in_use(floor, "walls")).like("W1")
    return _with_item(floor, "walls", Wall(name=name, start_m=start, end_m=end))


def add_void(floor: Floor, corners: Sequence[Point]) -> Floor:
    """Add a void."""
    name = FreeNames(names_in_use(floor, "voids")).like("V1")
    return _with_item(floor, "voids", Void(name=name, outline_m=tuple(corners)))


def add_deck_area(floor: Floor, corners: Sequence[Point], angle_deg: float | None = None) -> Floor:
    """Add a deck area. Unless an angle is given, its ribs run square to the floor's."""
    angle = (floor.deck_angle_deg + 90) % 180 if angle_deg is None else angle_deg
    return _with_item(floor, "deck_areas", DeckArea(outline_m=tuple(corners), deck_angle_deg=angle))


def add_load(floor: Floor, load: FloorLoad) -> Floor:
    """Add a load."""
    return _with_item(floor, "loads", load)


def add_grid_line(floor: Floor, *, x_m: float | None = None, y_m: float | None = None) -> Floor:
    """Add a grid line at an x, with the first free letter, or at a y, with a number."""
    if (x_m is None) == (y_m is None):
        raise refuse(("grid",), Text("needs exactly one of {keys}", keys="x_m, y_m"))
    line = GridLine(name=grid_name(floor, x_m is not None), x_m=x_m, y_m=y_m)
    return _with_item(floor, "grid", line)


def grid_name(floor: Floor, lettered: bool) -> str:
    """The first letter, or the first number, that no grid line has."""
    used = names_in_use(floor, "grid")
    series = (letters(n) if lettered else str(n + 1) for n in range(len(used) + 1))
    return next(name for name in series if name not in used)


def set_outline(floor: Floor, corners: Sequence[Point]) -> Floor:
    """Give the slab a new outline. Loads along the outline follow it."""
    return set_points(floor, SLAB, corners)


def within_job(members: int) -> None:
    """Raise InputError if a job would have too many members."""
    if members > MOST_MEMBERS:
        cause = Text(
            "the job would have {n} members; the most is {most}", n=str(members), most=MOST_MEMBERS
        )
        raise refuse(("members",), cause)


def _with_item(floor: Floor, key: str, item: Input) -> Floor:
    path = (key, len(getattr(floor, key)))
    floor = appended(floor, key, [item])
    if points_of(item) or isinstance(item, Void | DeckArea):
        floor = set_points(floor, path, points_of(item))
    if problems := [each.under(*path) for each in field_problems(getattr(floor, key)[-1])]:
        raise InputError(problems)
    return floor
