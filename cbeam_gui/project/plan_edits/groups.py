"""Making, joining and dissolving groups. ``altered`` says beforehand whom that would change."""

from collections.abc import Collection, Sequence

from msgspec.structs import replace

from ...engine.inputs import Beam, Floor, Group, Member
from ...engine.inputs.inheritance import (
    groups_alone,
    groups_by_name,
    inherited,
    latest,
    unplaced_beam,
)
from ...engine.inputs.shared import BeamInputs
from ...engine.working.text import Text
from .adding import appended
from .names import FreeNames, names_in_use, valid_name
from .points import refuse

_NO_GROUP = Group(name="")


def free_group_name(floor: Floor) -> str:
    """A name for a new group."""
    return FreeNames(names_in_use(floor, "groups")).like("G1")


def make_group(floor: Floor, indices: Sequence[int], name: str | None = None) -> Floor:
    """Put members into a new group, which has the section, studs and camber of the first.

    Each keeps its other inputs, those that it had from an earlier group too.
    """
    name = free_group_name(floor) if name is None else name
    name = valid_name(("groups", len(floor.groups)), name, names_in_use(floor, "groups"))
    floor = assign(floor, indices, None)
    first = floor.members[indices[0]].inputs.items() if indices else ()
    inputs = BeamInputs((key, value) for key, value in first if groups_alone(key))
    return assign(appended(floor, "groups", [Group(name=name, inputs=inputs)]), indices, name)


def assign(floor: Floor, indices: Collection[int], name: str | None) -> Floor:
    """Put members into a group, whose inputs they then take; or, with None, into none.

    A member that leaves for no group keeps all that its group gave it.
    """
    groups = groups_by_name(floor)
    if name is not None and name not in groups:
        raise refuse(("groups",), Text("there is no group called “{name}”", name=name))
    members = list(floor.members)
    for index in indices:
        member = members[index]
        if name is None:
            members[index] = _alone(member, groups.get(member.group, _NO_GROUP))
        else:
            own = BeamInputs(each for each in member.inputs.items() if not groups_alone(each[0]))
            members[index] = replace(member, group=name, inputs=own)
    return replace(floor, members=tuple(members))


def dissolve(floor: Floor, indices: Collection[int]) -> Floor:
    """Remove groups. Their members keep all that they had from them."""
    if not (chosen := set(indices)):
        return floor
    groups = groups_by_name(floor)
    names = {
        floor.groups[n].name for n in chosen if groups[floor.groups[n].name] is floor.groups[n]
    }
    floor = assign(floor, [n for n, each in enumerate(floor.members) if each.group in names], None)
    return replace(floor, groups=tuple(g for n, g in enumerate(floor.groups) if n not in chosen))


def without_emptied(before: Floor, after: Floor) -> Floor:
    """A changed floor, less the groups whose last member the change took away."""
    emptied = {each.group for each in before.members} - {each.group for each in after.members}
    return replace(after, groups=tuple(g for g in after.groups if g.name not in emptied))


def altered(before: Floor, after: Floor) -> list[str]:
    """The names of the members whose section or other inputs a change of groups alters."""
    pairs = zip(before.members, _as_built(before), _as_built(after), strict=True)
    return [member.name for member, old, new in pairs if old != new]


def alteration(names: Sequence[str]) -> Text:
    """Tells of the members that ``altered`` gives."""
    return Text(
        "The group changes the section, studs or other inputs of {names}. Undo takes that back.",
        names=", ".join([*names[:8], "…"] if len(names) > 8 else names),
    )


def _as_built(floor: Floor) -> list[tuple[Beam, bool, bool]]:
    groups, built = groups_by_name(floor), []
    for member in floor.members:
        levels = (floor, groups.get(member.group, _NO_GROUP), member)
        beam = unplaced_beam(inherited(*(each.inputs for each in levels)), floor.code)
        restrain = latest(True, *(each.members_restrain for each in levels))
        built.append((beam, restrain, latest(False, *(each.reduce_imposed for each in levels))))
    return built


def _alone(member: Member, group: Group) -> Member:
    flags = {
        key: getattr(group, key)
        for key in ("members_restrain", "reduce_imposed")
        if getattr(member, key) is None
    }
    return replace(member, group=None, inputs=group.inputs | member.inputs, **flags)
