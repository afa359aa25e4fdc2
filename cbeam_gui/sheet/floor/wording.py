"""A floor's members, points and loads in a few words."""

import re
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from typing import TypeVar

from ...engine.inputs import Floor
from ...engine.inputs.floor_validation import OUTLINE
from ...engine.inputs.plan import FloorLoad
from ...engine.inputs.spec import Path, Point, fields
from ...engine.working.text import Notation, Text
from ..input_text import point_text, value_text

_NUMBERED = re.compile(r"(.*?)([1-9]\d{0,8})")
_LEAST_RUN = 3

KeyT = TypeVar("KeyT", bound=Hashable)


def gathered(pairs: Iterable[tuple[KeyT, int]]) -> dict[KeyT, list[int]]:
    """The indices that share each key, in the order in which the keys first come."""
    found: dict[KeyT, dict[int, None]] = {}
    for key, index in pairs:
        found.setdefault(key, {})[index] = None
    return {key: list(indices) for key, indices in found.items()}


def names_text(names: Iterable[str]) -> Text:
    """Names in order, with each run such as S1, S2, S3 shortened to “S1 to S3”."""
    runs: list[list[str]] = []
    following = None
    for name in sorted(names, key=_stem_and_number):
        if name == following:
            runs[-1].append(name)
        else:
            runs.append([name])
        found = _NUMBERED.fullmatch(name)
        following = found and f"{found[1]}{int(found[2]) + 1}"
    items: list[Text | str] = []
    for run in runs:
        long = len(run) >= _LEAST_RUN
        items += [Text("{first} to {last}", first=run[0], last=run[-1])] if long else run
    return Notation("{items}", items=tuple(items))


def _stem_and_number(name: str) -> tuple[str, int]:
    found = _NUMBERED.fullmatch(name)
    return (found[1], int(found[2])) if found else (name, 0)


class MemberNames:
    """Names any set of a floor's members in full, by their groups where that is shorter."""

    def __init__(self, floor: Floor) -> None:
        self._members = floor.members
        self._sizes = Counter(member.group for member in floor.members)

    def __call__(self, indices: Sequence[int]) -> Text:
        if len(indices) == len(self._members) > 1:
            return Text("All members")
        members = [self._members[n] for n in sorted(indices)]
        counts = Counter(member.group for member in members)
        whole = [
            name
            for name, count in counts.items()
            if name is not None and count == self._sizes[name] >= _LEAST_RUN
        ]
        items = [Text("group “{name}”", name=name) for name in whole]
        if rest := [member.name for member in members if member.group not in whole]:
            items.append(names_text(rest))
        grouped = Notation("{items}", items=tuple(items))
        return min(grouped, names_text(each.name for each in members), key=lambda t: len(str(t)))


def item_text(floor: Floor, path: Path) -> Text:
    """The member, column, wall, void or outline at a path of the floor."""
    match path:
        case ("members", int(n), *_):
            return Text("member {name}", name=floor.members[n].name)
        case ("columns", int(n), *_):
            return Text("column {name}", name=floor.columns[n].name)
        case ("walls", int(n), *_):
            return Text("wall {name}", name=floor.walls[n].name)
        case ("voids", int(n), *_):
            return Text("the edge of void {name}", name=floor.voids[n].name)
    return Text("the slab's outline")


def points_text(points: Iterable[Point]) -> Text:
    """Points of the plan, in metres."""
    return Notation("{items}", items=tuple(map(point_text, points)))


def action_text(load: FloorLoad) -> Text:
    """A load's action, with its category if it has one."""
    action = value_text(fields(FloorLoad)["action"], load.action)
    if load.category is None:
        return action
    return Text("{action}, category {use}", action=action, use=load.category)


def size_text(load: FloorLoad) -> Text:
    """A load's size, with its unit."""
    key = next(key for key in ("kn_m2", "kn_m", "kn") if getattr(load, key) is not None)
    return value_text(fields(FloorLoad)[key], getattr(load, key))


def place_text(load: FloorLoad) -> Text:
    """Where a load lies."""
    if load.whole_slab:
        return Text("The whole slab")
    if load.along == OUTLINE:
        return Text("Along the slab's outline")
    if load.along is not None:
        return Text("Along the edge of void {name}", name=load.along)
    return points_text([load.at_m] if load.at_m else load.outline_m or load.path_m)
