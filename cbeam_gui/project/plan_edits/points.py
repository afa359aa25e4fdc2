"""The points of an item of the plan: its place, its ends or its corners."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, TypeVar

from msgspec.structs import replace

from ...engine.inputs import Column, DeckArea, Floor, FloorLoad, Member, Void, Wall
from ...engine.inputs.floor_validation import OUTLINE
from ...engine.inputs.plan import FARTHEST_M, MOST_CORNERS
from ...engine.inputs.problems import InputError, Problem
from ...engine.inputs.spec import Path, Point, get, put
from ...engine.plan.records import TOUCH_M
from ...engine.working.text import Text

SLAB: Path = ("outline_m",)
"""The path of the slab's outline."""

Item = TypeVar("Item")


def refuse(path: Path, cause: Text) -> InputError:
    """The error for an edit that cannot be made."""
    return InputError([Problem(path, cause)])


def tidy(point: Sequence[float]) -> Point:
    """A point without the noise of arithmetic."""
    return round(float(point[0]), 6) + 0.0, round(float(point[1]), 6) + 0.0


def points_at(floor: Floor, path: Path) -> tuple[Point, ...]:
    """The points of the item at a path. A load on the whole slab, or along an edge, has none."""
    return floor.outline_m if path == SLAB else points_of(get(floor, path))


def points_of(item: object) -> tuple[Point, ...]:
    """The points that an item holds itself."""
    match item:
        case Member() | Wall():
            return item.start_m, item.end_m
        case Column():
            return (item.at_m,)
        case Void() | DeckArea():
            return item.outline_m
        case FloorLoad():
            return item.outline_m or item.path_m or ((item.at_m,) if item.at_m else ())
    return ()


def with_points(item: Item, points: Iterable[Point]) -> Item:
    """An item with other points in place of its own. They are not validated."""
    given = tuple(points)
    if given == points_of(item):
        return item
    changes: dict[str, Any]
    match item:
        case Member() | Wall():
            changes = {"start_m": given[0], "end_m": given[1]}
        case Column() | FloorLoad(outline_m=(), path_m=(), at_m=(_, _)):
            changes = {"at_m": given[0]}
        case FloorLoad(outline_m=(), kn_m2=None):
            changes = {"path_m": given, "along": None}
        case _:
            changes = {"outline_m": given}
    changed: Item = replace(item, **changes)  # type: ignore[type-var]
    return changed


def checked(path: Path, points: Iterable[Sequence[float]]) -> tuple[Point, ...]:
    """Tidy points. Raises InputError for too many, or for one that no plan can hold."""
    given = tuple(map(tidy, points))
    if len(given) > MOST_CORNERS:
        cause = Text("has {n} corners; the most is {most}", n=len(given), most=MOST_CORNERS)
        raise refuse(path, cause)
    if not all(abs(each) <= FARTHEST_M for point in given for each in point):
        cause = Text("must lie within {far:.0f} m of the origin", far=FARTHEST_M)
        raise refuse(path, cause)
    return given


def set_points(floor: Floor, path: Path, points: Iterable[Point]) -> Floor:
    """Give an item other points. A polygon may cross itself: the plan then shows the fault."""
    given = checked(path, points)
    item = None if path == SLAB else get(floor, path)
    if is_polygon(floor, path) and len(given) < 3:
        raise refuse(path, Text("needs at least three corners"))
    if isinstance(item, FloorLoad) and item.kn_m is not None and len(given) < 2:
        raise refuse(path, Text("needs at least two points"))
    if isinstance(item, Member | Wall) and math.dist(*given) <= TOUCH_M:
        raise refuse(path, Text("its ends are at the same place"))
    return put(floor, path, given if item is None else with_points(item, given))


def is_polygon(floor: Floor, path: Path) -> bool:
    """Whether the item's points are the corners of a closed shape."""
    if path[0] == "loads":
        return get(floor, path).kn_m2 is not None
    return path[0] in ("outline_m", "voids", "deck_areas")


def edge_of(floor: Floor, along: str | None) -> tuple[Point, ...]:
    """The closed path of the outline or the void that a load's ``along`` names, if any."""
    voids = (void.outline_m for void in floor.voids if void.name == along)
    ring = floor.outline_m if along == OUTLINE else next(voids, ())
    return ring + ring[:1]


def move_corner(floor: Floor, path: Path, corner: int, to: Point) -> Floor:
    """Move one of an item's ``points_at``: a corner, an end (0 or 1) or its only place."""
    points = list(points_at(floor, path))
    closed = not is_polygon(floor, path) and len(points) > 3 and points[0] == points[-1]
    for index in (0, -1) if closed and corner in (0, len(points) - 1) else (corner,):
        points[index] = to
    return set_points(floor, path, points)


def add_corner(floor: Floor, path: Path, before: int, at: Point) -> Floor:
    """Put a corner into a polygon or a load's path, before the one with this index."""
    points = _corners(floor, path)
    return set_points(floor, path, (*points[:before], at, *points[before:]))


def remove_corner(floor: Floor, path: Path, corner: int) -> Floor:
    """Take a corner out of a polygon or a load's path."""
    points = _corners(floor, path)
    return set_points(floor, path, (*points[:corner], *points[corner + 1 :]))


def _corners(floor: Floor, path: Path) -> tuple[Point, ...]:
    points = points_at(floor, path)
    if points and (is_polygon(floor, path) or (path[0] == "loads" and get(floor, path).path_m)):
        return points
    raise refuse(path, Text("has no corners"))
