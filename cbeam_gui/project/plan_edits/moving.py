"""Moving, copying and deleting items of a plan."""

from collections.abc import Collection, Iterable
from typing import Any

from msgspec.structs import replace

from ...engine.inputs import Column, Floor, FloorLoad, GridLine, Member
from ...engine.inputs.floor_validation import OUTLINE
from ...engine.inputs.spec import Path, Point
from .adding import LISTS, appended, column_name, grid_name
from .groups import dissolve
from .joints import with_columns
from .names import FreeNames, names_in_use, relinked
from .points import SLAB, checked, edge_of, points_of, set_points, with_points


def move(floor: Floor, paths: Collection[Path], offset: Point) -> Floor:
    """Move items. A column takes along the ends of the members that stand on it.

    A load that is moved off the edge that it ran along gets a path of its own.
    """
    if not any(offset):
        return floor
    edges = _edges(floor, paths)
    changes: dict[str, Any] = {}
    for key, indices in _by_list(paths).items():
        items = list(getattr(floor, key))
        for index in indices:
            items[index] = _shifted(floor, (key, index), items[index], offset, edges)
        changes[key] = tuple(items)
    if SLAB in paths:
        changes["outline_m"] = _offset(SLAB, floor.outline_m, offset)
    return _with_ends_on_columns(floor, replace(floor, **changes), _by_list(paths))


def _with_ends_on_columns(old: Floor, new: Floor, chosen: dict[str, list[int]]) -> Floor:
    moved = {old.columns[n].at_m: new.columns[n].at_m for n in chosen.get("columns", ())}
    if not moved:
        return new
    left = sorted(set(range(len(old.members))).difference(chosen.get("members", ())))
    lines = [(old.members[n].start_m, old.members[n].end_m) for n in left]
    ends = with_columns(lines, [each.at_m for each in old.columns], moved)
    for n, was, now in zip(left, lines, ends, strict=True):
        if now != was:
            new = set_points(new, ("members", n), now)
    return new


def copy(
    floor: Floor, paths: Collection[Path], offset: Point, taken: Collection[str] = ()
) -> Floor:
    """Add copies of items at an offset. There is only one outline, so that is left out.

    Among the copies, ``over`` and ``along`` follow the new names.
    """
    edges = _edges(floor, paths) - {OUTLINE}
    renamed: dict[str, dict[str, str]] = {key: {} for key in LISTS}
    for key, indices in _by_list(paths).items():
        items = [_shifted(floor, (key, n), getattr(floor, key)[n], offset, edges) for n in indices]
        if key == "grid":
            for line in items:
                name = grid_name(floor, line.x_m is not None)
                floor = appended(floor, key, [replace(line, name=name)])
            continue
        if key not in ("loads", "deck_areas"):
            names = FreeNames(names_in_use(floor, key, taken))
            for n, item in enumerate(items):
                like = column_name(floor, item.at_m) if isinstance(item, Column) else item.name
                items[n] = replace(item, name=names.like(like))
                renamed[key][item.name] = items[n].name
        floor = appended(floor, key, (_following(item, renamed) for item in items))
    return floor


def delete(floor: Floor, paths: Collection[Path]) -> Floor:
    """Remove items. No load goes with them, and no member's inputs change.

    A load along a removed edge keeps its path, and the members of a removed group keep its inputs.
    No member runs over a removed one any longer.
    """
    chosen = _by_list(paths)
    edges = _edges(floor, paths)
    gone = set(chosen.get("loads", ()))
    loads = (
        _own_path(floor, ("loads", n), load) if load.along in edges and n not in gone else load
        for n, load in enumerate(floor.loads)
    )
    names = {member.name for member in floor.members}
    floor = dissolve(replace(floor, loads=tuple(loads)), chosen.pop("groups", ()))
    for key, indices in chosen.items():
        gone = set(indices)
        kept = tuple(item for n, item in enumerate(getattr(floor, key)) if n not in gone)
        floor = replace(floor, **{key: kept})
    if names := names - {member.name for member in floor.members}:
        floor = replace(floor, members=tuple(_not_over(each, names) for each in floor.members))
    return replace(floor, outline_m=()) if SLAB in paths else floor


def _by_list(paths: Iterable[Path]) -> dict[str, list[int]]:
    """The indices in each list, in the order of ``LISTS``."""
    chosen: dict[str, set[int]] = {key: set() for key in LISTS}
    for path in paths:
        if path != SLAB:
            chosen[str(path[0])].add(int(path[1]))
    return {key: sorted(indices) for key, indices in chosen.items() if indices}


def _edges(floor: Floor, paths: Collection[Path]) -> set[str]:
    """What a load's ``along`` calls the edges among these items."""
    voids = {floor.voids[index].name for index in _by_list(paths).get("voids", ())}
    return voids | {OUTLINE} if SLAB in paths else voids


def _offset(path: Path, points: Iterable[Point], offset: Point) -> tuple[Point, ...]:
    return checked(path, ((x + offset[0], y + offset[1]) for x, y in points))


def _shifted(floor: Floor, path: Path, item: Any, offset: Point, edges: Collection[str]) -> Any:
    if isinstance(item, GridLine):
        ((x, y),) = _offset(path, [(item.x_m or 0.0, item.y_m or 0.0)], offset)
        return replace(
            item, x_m=None if item.x_m is None else x, y_m=None if item.y_m is None else y
        )
    if isinstance(item, FloorLoad) and item.along not in edges and any(offset):
        item = _own_path(floor, path, item)
    return with_points(item, _offset(path, points_of(item), offset))


def _own_path(floor: Floor, path: Path, load: FloorLoad) -> FloorLoad:
    edge = edge_of(floor, load.along)
    return replace(load, along=None, path_m=checked(path, edge)) if edge else load


def _following(item: Any, renamed: dict[str, dict[str, str]]) -> Any:
    if isinstance(item, Member):
        group = renamed["groups"].get(item.group or "", item.group)
        return replace(relinked(item, renamed["members"]), group=group)
    if isinstance(item, FloorLoad) and item.along:
        return replace(item, along=renamed["voids"].get(item.along, item.along))
    return item


def _not_over(member: Member, names: Collection[str]) -> Member:
    over = tuple(name for name in member.over if name not in names)
    return member if over == member.over else replace(member, over=over)
