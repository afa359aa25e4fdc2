"""What a sheet or a schedule is to hold: single beams, floors, and members of floors."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...engine.inputs import Project
from .document import Document


class FloorPart(NamedTuple):
    """A floor, or one of its members, by their indices."""

    floor: int
    member: int | None = None


Scope = tuple[int | FloorPart, ...]
"""A single beam goes by its row."""


def whole_job(project: Project) -> Scope:
    """Every single beam and every floor."""
    return (*range(len(project.beams)), *map(FloorPart, range(len(project.floors))))


def selection(document: Document, rows: Iterable[int]) -> Scope:
    """The picked members of the floor in view, or else that floor, or else these rows."""
    if (floor := document.floor_index) is None:
        return tuple(rows)
    return tuple(FloorPart(floor, n) for n in document.picked_members) or (FloorPart(floor),)


def single_rows(scope: Iterable[int | FloorPart]) -> list[int]:
    """The rows of its single beams."""
    return [each for each in scope if isinstance(each, int)]


def floor_parts(scope: Sequence[int | FloorPart]) -> list[FloorPart]:
    """Its floors and members."""
    return [each for each in scope if isinstance(each, FloorPart)]


def name_of(project: Project, item: int | FloorPart) -> str:
    """The name of a beam, a floor or a member."""
    if isinstance(item, int):
        return project.beams[item].name
    floor = project.floors[item.floor]
    return floor.name if item.member is None else floor.members[item.member].name
