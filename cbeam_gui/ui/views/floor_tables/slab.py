"""The tables of the slab: corners, voids, the deck and loads; and that of the queries."""

import dataclasses
import re
from collections.abc import Sequence
from functools import partial
from typing import Any

from msgspec.structs import replace

from ....engine.inputs import Floor, FloorLoad
from ....engine.inputs.floor_validation import OUTLINE
from ....engine.inputs.problems import refusal
from ....engine.inputs.spec import Path, fields, get, put
from ....engine.working.text import Notation, Text
from ....project.plan_edits import adding, loads, moving, places, points
from ...model import words
from .cells import Choices, TableColumn, Taken, coordinate, declared, named, one_by_one
from .topic import TableTopic, rows_of

_FLOOR, _LOAD = fields(Floor), fields(FloorLoad)
_FIGURES = re.compile(r"[-−\d]")


def corners_of(item: Path) -> TableTopic:
    """The table of the points of the outline, a void, a deck area or a load."""

    def rows(floor: Floor) -> list[Path]:
        there = item == points.SLAB or (item and int(item[1]) < len(get(floor, item[:1])))
        return [(*item, n) for n in range(len(points.points_at(floor, item)) if there else 0)]

    def add(floor: Floor, paths: Sequence[Path], taken: Taken) -> Floor:
        corners = points.points_at(floor, item)
        if len(corners) < 3 and points.is_polygon(floor, item):
            whole = item == points.SLAB
            shape = places.round_frame(floor) if whole else places.square(floor)
            return points.set_points(floor, item, shape)
        after = int(paths[-1][-1]) if paths else len(corners) - 1
        at = places.next_corner(corners, after, points.is_polygon(floor, item))
        return points.add_corner(floor, item, after + 1, at)

    def delete(floor: Floor, paths: Sequence[Path], taken: Taken) -> Floor:
        if item == points.SLAB and len(paths) == len(floor.outline_m):
            return moving.delete(floor, [item])
        for path in sorted(paths, reverse=True):
            floor = points.remove_corner(floor, item, int(path[-1]))
        return floor

    columns = (
        TableColumn(Text("Corner"), 4, lambda floor, path: int(path[-1]) + 1),
        coordinate(Notation("x"), 0),
        coordinate(Notation("y"), 1),
    )
    title = Text("Outline") if item == points.SLAB else Text("Corners")
    key = "outline_m" if item == points.SLAB else ""
    return TableTopic(key, title, rows, columns, ((Text("Add a corner"), add),), None, delete)


def _corner_count(floor: Floor, path: Path) -> int | None:
    return len(points.points_at(floor, path)) if path else None


def _deck_area(floor: Floor, path: Path) -> Text:
    return Text("Deck area {n}", n=int(path[1]) + 1) if path else Text("The whole floor")


def _size(key: str) -> TableColumn:
    def applies(floor: Floor, path: Path) -> bool:
        load = get(floor, path)
        return getattr(load, key) is not None or loads.unit_key(load) is None

    def write(floor: Floor, path: Path, size: float) -> Floor:
        return loads.set_size(floor, int(path[1]), key, size)

    return declared(_LOAD[key], 5)._replace(write=one_by_one(write), applies=applies, blank=None)


def _place(floor: Floor, path: Path) -> Any:
    load = get(floor, path)
    return loads.OWN_POINTS if points.points_of(load) else load.along


def _places(floor: Floor, path: Path) -> Choices:
    key = loads.unit_key(get(floor, path))
    if key == "kn_m2":
        return {None: Text("The whole slab"), loads.OWN_POINTS: Text("Its own outline")}
    if key == "kn_m":
        voids = {void.name: Text("Round {void}", void=void.name) for void in floor.voids}
        return {OUTLINE: Text("Along the outline"), **voids, loads.OWN_POINTS: Text("Its own path")}
    return {loads.OWN_POINTS: Text("At a point")}


def _set_place(floor: Floor, path: Path, place: Any) -> Floor:
    return loads.set_place(floor, int(path[1]), place) if place in _places(floor, path) else floor


def _set_action(floor: Floor, path: Path, action: Any) -> Floor:
    load = get(floor, path)
    category = load.category if action == "imposed" else None
    return put(floor, path, replace(load, action=action, category=category))


def _has_category(floor: Floor, path: Path) -> bool:
    return get(floor, path).action == "imposed" or get(floor, path).category is not None


def _add_load(floor: Floor, paths: Sequence[Path], taken: Taken, key: str) -> Floor:
    return adding.add_load(floor, loads.starting_load(floor, key))


def _query_rows(floor: Floor) -> list[Path]:
    """Like queries, which differ only in their figures, stand together."""
    rows: list[Path] = [("queries", n) for n in range(len(floor.queries))]
    for index, member in enumerate(floor.members):
        if member.queries:
            rows += [("members", index, "queries", n) for n in range(len(member.queries))]
    alike: dict[object, list[Path]] = {}
    for path in rows:
        alike.setdefault((path[0], _FIGURES.sub("", get(floor, path))), []).append(path)
    return [path for paths in alike.values() for path in paths]


def _asker(floor: Floor, path: Path) -> str | Text:
    return get(floor, path[:2]).name if path[0] == "members" else Text("The whole floor")


def _set_query(floor: Floor, path: Path, text: str) -> Floor:
    if not text:
        raise refusal(Text("needs a value"))
    return put(floor, path, text)


def _add_query(floor: Floor, paths: Sequence[Path], taken: Taken) -> Floor:
    return adding.appended(floor, "queries", [words.plain(Text("To be confirmed"))])


def _settle(floor: Floor, paths: Sequence[Path], taken: Taken) -> Floor:
    for path in sorted(paths, key=lambda each: -int(each[-1])):
        queries, n = get(floor, path[:-1]), int(path[-1])
        floor = put(floor, path[:-1], (*queries[:n], *queries[n + 1 :]))
    return floor


_CORNERS = TableColumn(Text("Corners"), 5, _corner_count)

OUTLINE_CORNERS = corners_of(points.SLAB)

VOIDS = TableTopic(
    "voids",
    Text("Voids"),
    rows_of("voids"),
    (named(10), _CORNERS),
    ((Text("Add a void"), lambda f, paths, taken: adding.add_void(f, places.square(f))),),
    corners=True,
)

DECK = TableTopic(
    "deck_areas",
    Text("Deck"),
    rows_of("deck_areas", [()]),
    (
        TableColumn(Text("Where"), 11, _deck_area),
        declared(_FLOOR["deck_angle_deg"], 6),
        declared(_FLOOR["deck_span_limit_m"], 8)._replace(applies=lambda floor, path: not path),
    ),
    ((Text("Add a deck area"), lambda f, paths, taken: adding.add_deck_area(f, places.square(f))),),
    corners=True,
    hint=_FLOOR["deck_angle_deg"].spec.help,
)

LOADS = TableTopic(
    "loads",
    Text("Loads"),
    rows_of("loads"),
    (
        TableColumn(Text("No."), 3, lambda floor, path: int(path[1]) + 1),
        declared(_LOAD["label"], 12),
        declared(_LOAD["action"], 11)._replace(write=one_by_one(_set_action)),
        _size("kn_m2")._replace(title=Text("Area")),
        _size("kn_m")._replace(title=Text("Line")),
        _size("kn")._replace(title=Text("Point")),
        TableColumn(Text("Where"), 10, _place, one_by_one(_set_place), choices=_places),
        declared(_LOAD["category"], 10)._replace(applies=_has_category),
    ),
    (
        (Text("Add an area load"), partial(_add_load, key="kn_m2")),
        (Text("Add a line load"), partial(_add_load, key="kn_m")),
        (Text("Add a point load"), partial(_add_load, key="kn")),
    ),
    corners=True,
    hint=Text("Loads are characteristic, and add where they overlap."),
)

QUERIES = TableTopic(
    "queries",
    _FLOOR["queries"].spec.label,
    _query_rows,
    (
        TableColumn(Text("About"), 9, _asker),
        TableColumn(
            Text("Query"),
            30,
            get,
            one_by_one(_set_query),
            dataclasses.replace(_FLOOR["queries"], many=False),
            alone=True,
        ),
    ),
    ((Text("Add a query"), _add_query),),
    copy=None,
    delete=_settle,
    hint=Text("Nothing that a query concerns can pass. Deal with its cause, and then settle it."),
    delete_label=Text("Settle"),
)
