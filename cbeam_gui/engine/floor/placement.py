"""A floor's members, placed as beams again and again, with only what changed worked anew."""

from collections.abc import Collection, Iterator
from itertools import islice
from typing import NamedTuple

from msgspec.structs import replace

from ..inputs import Beam, Floor, Group, Member
from ..inputs.floor_validation import relation_problems, stored_problems, too_many_members
from ..inputs.inheritance import groups_by_name
from ..inputs.problems import Problem
from ..inputs.spec import fields
from ..plan.key import plan_key
from ..plan.records import Fault, FramedMember, TakeDown
from ..working.progress import Progress
from .aliases import named_beam
from .members import NO_GROUP, Joints, MemberBeam, joints_of, member_beam

_MOST_FAULTS = 100
_LISTS = tuple(name for name, field in fields(Floor).items() if field.many and field.group)


class Likeness:
    """The beam that some members share. It equals only itself, so it is quick to look up."""

    def __init__(self, found: MemberBeam) -> None:
        self.beam, self.missing = found


class Placed(NamedTuple):
    """One member, with its beam and all that this came from. ``names`` go with its aliases."""

    member: Member
    group: Group
    framed: FramedMember
    joints: Joints
    names: tuple[str, ...]
    likeness: Likeness
    beam: Beam


class Placement:
    """Remembers the last sound floor, its take-down and its members."""

    def __init__(self) -> None:
        self._valid: Floor | None = None
        self._plan: tuple[object, TakeDown] | None = None
        self._joints: tuple[object, list[Joints]] = (None, [])
        self._shared: object = None
        self._placed: dict[str, Placed] = {}
        self._likenesses: dict[MemberBeam, Likeness] = {}

    def take_down(self, floor: Floor, taken: Collection[str], progress: Progress) -> TakeDown:
        """The take-down, or the faults of the floor's inputs. ``taken`` are other beams' names."""
        if problems := list(islice(self._problems(floor, taken), _MOST_FAULTS)):
            return TakeDown(faults=tuple(map(Fault, problems)))
        key = plan_key(floor)
        if self._plan is None or self._plan[0] != key:
            from ..plan.take_down import take_down  # shapely is loaded only for a floor

            self._plan = key, take_down(floor, progress)
        return self._plan[1]

    def _problems(self, floor: Floor, taken: Collection[str]) -> Iterator[Problem]:
        if next(stored_problems(_new_items(floor, self._valid)), None):
            yield from stored_problems(floor)
        elif problem := too_many_members(len(floor.members)):
            yield Problem(("members",), problem.cause)
        else:
            self._valid = floor
            yield from relation_problems(floor, taken)

    def members(self, floor: Floor, take_down: TakeDown) -> list[Placed]:
        """Each member of a floor that has no faults."""
        queried = [(n, each.name) for n, each in enumerate(floor.members) if each.queries]
        if self._joints[0] != (source := (take_down, floor.loads, queried)):
            self._joints = source, joints_of(floor, take_down)
        shared = (floor.code, floor.inputs, floor.loads, floor.queries)
        shared_too = (shared, floor.members_restrain, floor.reduce_imposed)
        known = self._placed if shared_too == self._shared else {}
        groups, names, found = groups_by_name(floor), [each.name for each in floor.members], []
        for member, framed, joints in zip(
            floor.members, take_down.members, self._joints[1], strict=True
        ):
            group = groups.get(member.group, NO_GROUP)
            near = (member.name, *[names[n] for n in joints.neighbours])
            placed = known.get(member.name)
            if placed is None or placed[:5] != (member, group, framed, joints, near):
                made = member_beam(floor, group, member, framed, joints)
                likeness = self._likenesses.setdefault(made, Likeness(made))
                beam = named_beam(likeness.beam, near)
                placed = Placed(member, group, framed, joints, near, likeness, beam)
            found.append(placed)
        self._shared, self._placed = shared_too, dict(zip(names, found, strict=True))
        if len(self._likenesses) > 2 * len(found):
            used = {each.likeness for each in found}
            self._likenesses = {k: each for k, each in self._likenesses.items() if each in used}
        return found


def _new_items(floor: Floor, valid: Floor | None) -> Floor:
    """The floor without those items of its lists that were found valid before."""
    if valid is None:
        return floor
    fewer: dict[str, tuple[object, ...]] = {}
    for name in _LISTS:
        items, before = getattr(floor, name), getattr(valid, name)
        if items is before:
            fewer[name] = ()
        elif isinstance(items, tuple) and len(items) <= fields(Floor)[name].spec.most:
            seen = set(map(id, before))
            fewer[name] = tuple(each for each in items if id(each) not in seen)
    return replace(floor, **fewer)
