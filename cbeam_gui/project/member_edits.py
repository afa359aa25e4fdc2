"""Editing the inputs of a floor, a group or a member as if they were one beam's.

The edit is made to a beam, and each input that it changed goes to whoever may hold it.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from msgspec.structs import replace

from ..engine.inputs import Beam, Floor, Group, Member
from ..engine.inputs.inheritance import (
    BAYS,
    DECK,
    RIBS,
    Level,
    flattened,
    floors_alone,
    groups_alone,
    held_whole,
    inheritable,
    inherited,
    missing_inputs,
    unplaced_beam,
)
from ..engine.inputs.shared import NO_INPUTS, PRESENT, BeamInputs, Key
from ..engine.inputs.spec import Input, field_at, fields, get, put

CODE: Key = ("code",)
SWITCHES: dict[Key, bool] = {("members_restrain",): True, ("reduce_imposed",): False}
"""The inherited inputs that no single beam has, with their defaults."""

Changes = Mapping[Key, Any]


class Holder(NamedTuple):
    """The floor, or one of its groups or members by its index."""

    level: Level
    number: int = 0


THE_FLOOR = Holder(Level.FLOOR)


def changes(before: Beam, after: Beam) -> Changes:
    """The inputs that an edit changed, less those that the plan derives."""
    found = dict(_changes(before, after, ()))
    return found if before.code == after.code else {CODE: after.code, **found}


def _changes(before: Input, after: Input, at: Key) -> Iterator[tuple[Key, Any]]:
    group: type[Input] = type(after)
    for name, field in fields(group).items():
        key, old, new = (*at, name), getattr(before, name), getattr(after, name)
        if old == new or not inheritable(key):
            continue
        if held_whole(field) or old is None or new is None:
            yield from flattened(key, new).items()
        else:
            yield from _changes(old, new, key)


class InputHolders:
    """Who holds which input of one floor, and the floor after a change to them."""

    def __init__(self, floor: Floor) -> None:
        self.floor = floor

    @cached_property
    def _groups(self) -> dict[str | None, Holder]:
        numbered = reversed(list(enumerate(self.floor.groups)))
        return {group.name: Holder(Level.GROUP, n) for n, group in numbered}

    def group(self, name: str | None) -> Holder | None:
        """The group with this name, if there is one."""
        return self._groups.get(name)

    def item(self, holder: Holder) -> Floor | Group | Member:
        """The floor, the group or the member itself."""
        if holder.level is Level.FLOOR:
            return self.floor
        items = self.floor.groups if holder.level is Level.GROUP else self.floor.members
        return items[holder.number]

    def chain(self, holder: Holder) -> list[Holder]:
        """Those whose inputs a holder takes, from the floor to itself."""
        if holder.level is not Level.MEMBER:
            return [THE_FLOOR, holder] if holder.level is Level.GROUP else [THE_FLOOR]
        group = self.group(self.floor.members[holder.number].group)
        return [THE_FLOOR, group, holder] if group else [THE_FLOOR, holder]

    def inputs(self, holder: Holder) -> BeamInputs:
        """The inputs that a holder ends up with."""
        given = [self.item(each).inputs for each in self.chain(holder)]
        return inherited(*given) if len(given) > 1 else given[0]

    def switch(self, holder: Holder, key: Key) -> bool:
        """The value that a holder ends up with for one of the ``SWITCHES``."""
        given = getattr(self.item(self.source(holder, key)), key[0])
        return SWITCHES[key] if given is None else bool(given)

    def beam(self, holder: Holder, place: Beam | None = None) -> Beam:
        """A holder's inputs as a beam: in the ``place`` of a member, or else on a stand-in span."""
        inputs = self.inputs(holder)
        beam = replace(unplaced_beam(inputs, self.floor.code), name=self.item(holder).name)
        if place is None:
            return beam
        derived = {key: getattr(place, key) for key in fields(Beam) if not inheritable((key,))}
        beam = replace(beam, **derived | {"name": beam.name, "code": beam.code}, plan=place.plan)
        for key in (RIBS, *BAYS):
            if key not in inputs and get(beam, key[:-1]) and get(place, key[:-1]):
                beam = put(beam, key, get(place, key))
        return beam

    def gives(self, holder: Holder, key: Key) -> bool:
        """Whether a holder has a value of its own for an input."""
        item = self.item(holder)
        if key in SWITCHES:
            return getattr(item, key[0]) is not None
        return key in item.inputs

    def can_inherit(self, holder: Holder, key: Key) -> bool:
        """Whether a holder would still have a value for an input if it gave none."""
        if key in SWITCHES or holder == THE_FLOOR:
            return holder != THE_FLOOR or key in BAYS
        return key not in missing_inputs(self._above(holder) | self._without(holder, key))

    def source(self, holder: Holder, key: Key) -> Holder:
        """Who gives a holder an input. A default counts as the floor's."""
        return next((h for h in reversed(self.chain(holder)) if self.gives(h, key)), THE_FLOOR)

    def destination(self, holder: Holder, key: Key) -> Holder:
        """Who takes an edit that is made to a holder."""
        if floors_alone(key):
            return THE_FLOOR
        if holder.level is Level.MEMBER and groups_alone(key):
            return self.group(self.floor.members[holder.number].group) or holder
        return holder

    @cached_property
    def _givers(self) -> list[Holder]:
        """The groups and members that hold anything of their own."""
        lists: dict[Level, Sequence[Group | Member]] = {
            Level.GROUP: self.floor.groups,
            Level.MEMBER: self.floor.members,
        }
        return [
            Holder(level, n)
            for level, items in lists.items()
            for n, item in enumerate(items)
            if item.inputs or item.members_restrain is not None or item.reduce_imposed is not None
        ]

    def overriding(self, holder: Holder, key: Key) -> list[Holder]:
        """The groups and members under a holder that do not follow it in an input."""
        if holder.level is Level.MEMBER:
            return []
        given = (each for each in self._givers if self.gives(each, key))
        return [each for each in given if holder in self.chain(each)[:-1]]

    def changed(self, edits: Iterable[tuple[Holder, Changes]]) -> Floor:
        """The floor with each change where it belongs. Of two to one input, the first counts."""
        routed: dict[Holder, dict[Key, Any]] = {}
        for holder, made in edits:
            for key, value in made.items():
                routed.setdefault(self.destination(holder, key), {}).setdefault(key, value)
        items = {holder: self._given(holder, made) for holder, made in routed.items()}
        floor = self._with(items)
        switched_off = any(None in made.values() for made in routed.values())
        return InputHolders(floor)._completed(self) if switched_off else floor

    def reverted(self, holders: Iterable[Holder], key: Key) -> Floor:
        """The floor after these holders give up their own value of an input."""
        items = {}
        for holder in holders:
            item = self.item(holder)
            if key in SWITCHES:
                items[holder] = put(item, key, None)
            else:
                items[holder] = replace(item, inputs=self._without(holder, key))
        return InputHolders(self._with(items))._completed(self)

    def _above(self, holder: Holder) -> BeamInputs:
        chain = self.chain(holder)
        return self.inputs(chain[-2]) if len(chain) > 1 else NO_INPUTS

    def _without(self, holder: Holder, key: Key) -> BeamInputs:
        """An optional group that then only repeats that it is there goes too."""
        kept, above = self.item(holder).inputs.without(key), self._above(holder)
        for group in _optional_groups(key):
            if above.get(group) == PRESENT and len(kept.without(group)) == len(kept) - 1:
                kept = kept.without(group)
        return kept

    def _given(self, holder: Holder, made: Changes) -> Any:
        item: Any = self.item(holder)
        inputs, above = item.inputs, self._above(holder)
        for key, value in made.items():
            if key == CODE or key in SWITCHES:
                item = put(item, key, value)
            elif value is None and above.get(key) is None and field_at(Beam, key).default is None:
                inputs = inputs.without(key)
            else:
                groups = (g for g in _optional_groups(key) if g != DECK or holder == THE_FLOOR)
                inputs |= {**dict.fromkeys(groups, PRESENT), key: value}
        return replace(item, inputs=inputs)

    def _completed(self, before: "InputHolders") -> Floor:
        """Those that keep an optional group, which is now off above them, take over its values."""
        items = {}
        for holder in self._givers:
            own, now = self.item(holder).inputs, self.inputs(holder)
            if PRESENT not in own.values():
                continue
            above, was_above = self._above(holder), before._above(holder)
            orphans = {key for key in own if was_above.get(key) == PRESENT != above.get(key)}
            had = before.inputs(holder).items()
            lost = {k: v for k, v in had if k not in now and k[:-1] in orphans and now.get(k[:-1])}
            if lost:
                items[holder] = replace(self.item(holder), inputs=own | lost)
        return self._with(items)

    def _with(self, items: Mapping[Holder, Any]) -> Floor:
        floor: Floor = items.get(THE_FLOOR, self.floor)
        for level, key in ((Level.GROUP, "groups"), (Level.MEMBER, "members")):
            if new := [(each.number, item) for each, item in items.items() if each.level is level]:
                listed = list(getattr(floor, key))
                for n, item in new:
                    listed[n] = item
                floor = put(floor, (key,), tuple(listed))
        return floor


def _optional_groups(key: Key) -> list[Key]:
    """The optional groups that an input lies in."""
    return [key[:n] for n in range(1, len(key)) if field_at(Beam, key[:n]).optional]
