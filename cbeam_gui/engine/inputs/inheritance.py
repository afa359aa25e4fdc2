"""How a member takes its inputs from its floor and its group, and who may give which."""

from collections.abc import Iterator
from enum import StrEnum
from functools import cache, lru_cache
from typing import Any

from msgspec import NODEFAULT

from ..working.text import Text
from .beam import Beam, Side
from .floor import Floor, Group, Member
from .section import Section
from .shared import NO_INPUTS, PRESENT, BeamInputs, Key
from .spec import Field, Input, Path, field_at, fields, put, stand_in


class Level(StrEnum):
    """Where an input is given. The later wins."""

    FLOOR = "floor"
    GROUP = "group"
    MEMBER = "member"


PROTECTION: Key = ("fire", "protection")
DECK: Key = ("slab", "deck")
RIBS: Key = (*DECK, "ribs")
BAYS: tuple[Key, ...] = tuple(
    ("vibration", name) for name in ("bays_along", "bays_across", "bay_width_m")
)
"""The plan gives these unless the user does."""

_FROM_PLAN = (
    "spans_m",
    "cantilever_left_m",
    "cantilever_right_m",
    "left",
    "right",
    "load_width_m",
)
_OWN_FIELDS = ("name", "code", "loads")
_BARS = (
    "transverse_bars_mm2_per_m",
    "bottom_bars_mm2_per_m",
    "bottom_bars_level_mm",
    "support_bars",
    "compression_bars",
    "mesh",
)
_STAND_INS: dict[Key, Any] = {
    ("name",): "",
    ("spans_m",): (6.0,),
    ("left",): Side(to="beam", distance_m=3.0),
    ("right",): Side(to="beam", distance_m=3.0),
    ("section",): Section(grade="S355"),
    RIBS: "transverse",
}


def held_whole(field: Field) -> bool:
    """Whether an input is one value of BeamInputs, and not a group that is inherited key by key."""
    return field.group is None or field.many or field.group is Section


def key_of(path: Path) -> Key:
    """The key under which BeamInputs hold the input at a path of a beam."""
    key: Key = ()
    for name in path:
        key += (str(name),)
        if held_whole(field_at(Beam, key)):
            break
    return key


def from_plan(key: Key) -> bool:
    """Whether the plan derives an input, so that nobody may give it."""
    return key[0] in _FROM_PLAN or key == RIBS


def inheritable(key: Key) -> bool:
    """Whether BeamInputs may hold a key at all."""
    return not from_plan(key) and key[0] not in _OWN_FIELDS


def floors_alone(key: Key) -> bool:
    """Whether an input is the same all over a floor."""
    if key[0] == "slab":
        return len(key) > 1 and key[1] not in _BARS and key != (*DECK, "reinforces")
    return key[0] in ("code", "loads") or key == ("options", "auto_self_weight")


def groups_alone(key: Key) -> bool:
    """Whether an input is the same for all the members of a group."""
    return key[0] in ("section", "studs", "may_be_propped") or key == ("construction", "camber_mm")


def misplaced(key: Key, holder: Floor | Group | Member) -> Text | None:
    """Why a floor, a group or a member may not give an input; None if it may."""
    if from_plan(key):
        return Text("comes from the plan, and cannot be given")
    if floors_alone(key) and not (isinstance(holder, Floor) and inheritable(key)):
        return Text("is the same all over a floor; give it there")
    if isinstance(holder, Member) and holder.group is not None and groups_alone(key):
        return Text("is the same for all of group “{name}”; give it there", name=holder.group)
    return None


def flattened(key: Key, value: Any) -> BeamInputs:
    """One input of a beam, or a whole group of them, as BeamInputs hold it."""
    return BeamInputs(_entries(key, value))


def inputs_of(beam: Beam) -> BeamInputs:
    """All of a beam's inputs that a floor can share. What is absent stays out."""
    return flattened((), beam)


def _entries(key: Key, value: Any) -> Iterator[tuple[Key, Any]]:
    if key and (value is None or held_whole(field_at(Beam, key))):
        yield key, value
        return
    if key and field_at(Beam, key).optional:
        yield key, PRESENT
    group: type[Input] = type(value)
    for name, field in fields(group).items():
        inner, held = (*key, name), getattr(value, name)
        idle = held in (None, "", ()) or field.spec.since > 1 or inner in BAYS
        if inheritable(inner) and not (idle and held == field.default):
            yield from _entries(inner, held)


def groups_by_name(floor: Floor) -> dict[str | None, Group]:
    """A floor's groups. Of two with one name, the first counts."""
    return {group.name: group for group in reversed(floor.groups)}


def holders(floor: Floor, member: Member) -> dict[Level, Floor | Group | Member]:
    """Those that give a member its inputs, in order."""
    group = next((each for each in floor.groups if each.name == member.group), None)
    middle: dict[Level, Floor | Group | Member] = {Level.GROUP: group} if group else {}
    return {Level.FLOOR: floor, **middle, Level.MEMBER: member}


def source(floor: Floor, member: Member, path: Path) -> Level | None:
    """Who gives the input at a path of a member's beam; None if nobody does."""
    key = key_of(path)
    for level, holder in reversed(holders(floor, member).items()):
        given = holder.inputs
        if key in given or any(given.get(key[:n], PRESENT) is None for n in range(1, len(key))):
            return level
    return None


@lru_cache(maxsize=1024)
def inherited(floor: BeamInputs, group: BeamInputs, member: BeamInputs = NO_INPUTS) -> BeamInputs:
    """The inputs that a member ends up with."""
    return floor | group | member


def member_inputs(floor: Floor, member: Member) -> BeamInputs:
    """The inputs of one member of a floor."""
    group = holders(floor, member).get(Level.GROUP)
    return inherited(floor.inputs, group.inputs if group else NO_INPUTS, member.inputs)


def latest(default: bool, *given: bool | None) -> bool:
    """The last answer that is given, of the floor's, the group's and the member's."""
    return next((each for each in reversed(given) if each is not None), default)


@lru_cache(maxsize=1024)
def unplaced_beam(inputs: BeamInputs, code: str) -> Beam:
    """A beam with these inputs, with no name and no loads, on a stand-in span.

    A required input that is not given has a stand-in too; ``missing_inputs`` lists those.
    """
    beam: Beam = _built(Beam, (), {**_STAND_INS, ("code",): code, **inputs})
    if beam.fire and beam.fire.protection:  # a change of kind leaves the other's values behind
        return put(beam, PROTECTION, beam.fire.protection.of_its_kind())
    return beam


def _built(group: type[Input], at: Key, values: dict[Key, Any]) -> Any:
    given = {}
    for name, field in fields(group).items():
        key = (*at, name)
        if key in values and (held_whole(field) or values[key] != PRESENT):
            given[name] = values[key]
        elif field.group and not held_whole(field) and (key in values or not field.optional):
            given[name] = _built(field.group, key, values)
        elif field.default is NODEFAULT:
            given[name] = stand_in(field)
    return group(**given)


def missing_inputs(inputs: BeamInputs) -> list[Key]:
    """The inputs that a beam needs, and that are not among these."""
    return [
        key
        for key, within in _required(Beam, (), ())
        if key not in inputs and all(inputs.get(group) == PRESENT for group in within)
    ]


@cache
def _required(
    group: type[Input], at: Key, within: tuple[Key, ...]
) -> tuple[tuple[Key, tuple[Key, ...]], ...]:
    """Each input with no default, and the optional groups that it lies in."""
    required: list[tuple[Key, tuple[Key, ...]]] = []
    for name, field in fields(group).items():
        if not inheritable(key := (*at, name)):
            continue
        if field.group and not held_whole(field):
            required += _required(field.group, key, (*within, key) if field.optional else within)
        elif field.default is NODEFAULT:
            required.append((key, within))
    return tuple(required)
