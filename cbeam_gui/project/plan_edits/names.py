"""Naming and renaming: members' names are unique in the job, and the others' in their floor."""

import re
from collections.abc import Collection, Iterable, Mapping
from string import ascii_uppercase

from msgspec.structs import replace

from ...engine.inputs import Floor, Member, Project
from ...engine.inputs.floor_validation import OUTLINE
from ...engine.inputs.problems import value_problem
from ...engine.inputs.spec import Path, fields, get, put
from ...engine.working.text import Text
from .points import refuse

_LONGEST = fields(Member)["name"].spec.most


class FreeNames:
    """Hands out names that are not taken. It stays quick when thousands are asked for."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)
        self._reached: dict[tuple[str, int], int] = {}

    def __contains__(self, name: str) -> bool:
        """Whether the name is taken."""
        return name in self._taken

    def like(self, name: str) -> str:
        """This name, or else a later one in its series, as S2 is after S1."""
        stem = re.sub(r"[0-9]{1,9}$", "", name)
        digits = name[len(stem) :]
        series = (stem if digits else f"{stem} ", len(digits) if digits.startswith("0") else 1)
        number = max(int(digits or 1), self._reached.get(series, 0))
        while name in self._taken:
            number += 1
            tail = str(number).zfill(series[1])
            name = series[0][: _LONGEST - len(tail)] + tail
            self._reached[series] = number
        self._taken.add(name)
        return name


def letters(index: int) -> str:
    """The name of a grid line along x, counted from 0: A to Z, then AA, AB and so on."""
    before, last = divmod(index, len(ascii_uppercase))
    return (letters(before - 1) if before else "") + ascii_uppercase[last]


def beam_names(project: Project) -> set[str]:
    """The names that a new member cannot have: of beams, of members, and those that links use."""
    names = {beam.name for beam in project.beams}
    names.update(load.from_beam for beam in project.beams for load in beam.loads if load.from_beam)
    return names.union(*map(member_names, project.floors))


def member_names(floor: Floor) -> set[str]:
    """The names of a floor's members, and those that they say they run over."""
    return {name for member in floor.members for name in (member.name, *member.over)}


def names_in_use(floor: Floor, key: str, taken: Iterable[str] = ()) -> set[str]:
    """The names that a new item of a list cannot have, with those that others still refer to."""
    if key == "members":
        return member_names(floor).union(taken)
    keys = ("columns", "walls") if key in ("columns", "walls") else (key,)
    names = {item.name for each in keys for item in getattr(floor, each)}
    if key == "voids":
        names.update((OUTLINE,), (load.along for load in floor.loads if load.along))
    if key == "groups":
        names.update(member.group for member in floor.members if member.group)
    return names


def valid_name(path: Path, name: str, others: Collection[str]) -> str:
    """A typed name, trimmed. Raises InputError if it is empty, too long or one of the others."""
    name = name.strip()
    if cause := value_problem(fields(Member)["name"], name or None):
        raise refuse((*path, "name"), cause)
    if name in others:
        raise refuse((*path, "name"), Text("the name “{name}” is already in use", name=name))
    return name


def rename(floor: Floor, path: Path, name: str, taken: Collection[str] = ()) -> Floor:
    """Rename an item. What refers to it by ``over``, ``along`` or ``group`` follows.

    A draft may repeat a name, and references then stay with the item that keeps it.
    """
    key, old = str(path[0]), get(floor, path).name
    if name.strip() == old:
        return floor
    name = valid_name(path, name, names_in_use(floor, key, taken))
    floor = put(floor, (*path, "name"), name)
    if any(item.name == old for item in getattr(floor, key)):
        return floor
    if key == "members":
        return replace(floor, members=tuple(relinked(each, {old: name}) for each in floor.members))
    if key == "groups":
        members = (replace(m, group=name) if m.group == old else m for m in floor.members)
        return replace(floor, members=tuple(members))
    if key == "voids" and old != OUTLINE:
        loads = (replace(each, along=name) if each.along == old else each for each in floor.loads)
        return replace(floor, loads=tuple(loads))
    return floor


def relinked(member: Member, names: Mapping[str, str]) -> Member:
    """A member with new names for those that it runs over."""
    over = tuple(names.get(name, name) for name in member.over)
    return member if over == member.over else replace(member, over=over)
