"""The members of a floor that share a design, and the order in which they are sized."""

from collections.abc import Mapping, Sequence
from heapq import heappop, heappush
from typing import NamedTuple

from msgspec.structs import replace

from ..inputs import Floor, Group, Member, Opening
from ..inputs.inheritance import member_inputs
from ..inputs.shared import BeamInputs, Key
from ..plan.records import TakeDown
from .choices import Design

_OPENINGS: Key = ("openings",)
_PROPS: Key = ("construction", "props")


class MadeAlike(NamedTuple):
    """A group with the indices of its members, or one member that is in no group."""

    name: str
    grouped: bool
    members: tuple[int, ...]


def made_alike(floor: Floor) -> list[MadeAlike]:
    """The groups that have members, in their order, and then the other members."""
    groups: dict[str, list[int]] = {group.name: [] for group in floor.groups}
    alone = []
    for n, member in enumerate(floor.members):
        if member.group in groups:
            groups[member.group].append(n)
        else:
            alone.append(MadeAlike(member.name, False, (n,)))
    return [MadeAlike(name, True, tuple(each)) for name, each in groups.items() if each] + alone


def sizing_order(groups: Sequence[MadeAlike], take_down: TakeDown) -> list[int]:
    """Each group after those that it carries. A ring is entered at its topmost member."""
    owner = {n: index for index, group in enumerate(groups) for n in group.members}
    carries: list[set[int]] = [set() for _ in groups]
    carriers: list[set[int]] = [set() for _ in groups]
    for n, member in enumerate(take_down.members):
        for above in {owner[each.member] for each in member.carries} - {owner[n]}:
            carries[owner[n]].add(above)
            carriers[above].add(owner[n])
    order: dict[int, None] = {}
    ready = [index for index, above in enumerate(carries) if not above]
    topmost = (owner[n] for n in take_down.order)
    while len(order) < len(groups):
        index = heappop(ready) if ready else next(each for each in topmost if each not in order)
        order[index] = None
        for below in carriers[index]:
            carries[below].discard(index)
            if not carries[below] and below not in order:
                heappush(ready, below)
    return list(order)


def with_designs(floor: Floor, designs: Mapping[MadeAlike, Design]) -> Floor:
    """The floor with each design in the inputs of its group, or of its one member."""
    for group, design in designs.items():
        floor = _with_openings(floor, group, dict(design.openings)) if design.openings else floor
    given = {(each.grouped, each.name): _inputs(design) for each, design in designs.items()}

    def designed(holder: Group | Member) -> BeamInputs:
        return holder.inputs | given.get((isinstance(holder, Group), holder.name), {})

    propping = {
        each.name for each, design in designs.items() if each.grouped and design.props is not None
    }

    def member(each: Member) -> Member:
        if (False, each.name) in given:
            return replace(each, inputs=designed(each))
        return replace(each, inputs=each.inputs.without(_PROPS)) if each.group in propping else each

    return replace(
        floor,
        groups=tuple(replace(each, inputs=designed(each)) for each in floor.groups),
        members=tuple(map(member, floor.members)),
    )


def _with_openings(
    floor: Floor, group: MadeAlike, chosen: Mapping[int, tuple[Opening, ...]]
) -> Floor:
    """Openings that all of a group inherit, and that end up alike, are given to the group."""
    members = list(floor.members)
    new = {
        n: own for n, own in chosen.items() if own != member_inputs(floor, members[n])[_OPENINGS]
    }
    shared = {chosen.get(n) for n in group.members}
    inherited = not any(_OPENINGS in members[n].inputs for n in group.members)
    if new and group.grouped and inherited and len(shared) == 1:
        given = {_OPENINGS: shared.pop()}
        groups = (
            replace(each, inputs=each.inputs | given) if each.name == group.name else each
            for each in floor.groups
        )
        return replace(floor, groups=tuple(groups))
    for n, own in new.items():
        members[n] = replace(members[n], inputs=members[n].inputs | {_OPENINGS: own})
    return replace(floor, members=tuple(members))


def _inputs(design: Design) -> BeamInputs:
    return BeamInputs(
        {
            ("section",): design.section,
            ("studs", "zones"): design.zones,
            ("construction", "camber_mm"): design.camber,
        }
        | ({} if design.props is None else {_PROPS: design.props})
    )
