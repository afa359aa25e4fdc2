"""The member that a new one takes after, so that it starts with a section and studs."""

import math
from collections import Counter
from typing import Final

from msgspec.structs import replace

from ...engine.inputs import Floor, Member, Zone
from ...engine.inputs.inheritance import BAYS, Level, holders
from ...engine.inputs.shared import BeamInputs, Key
from ...engine.inputs.spec import Point

ZONES: Final = ("studs", "zones")
_CAMBER: Final = ("construction", "camber_mm")
_ALIKE: Final = 0.15
"""The part of its length by which a new member may differ from one whose group it joins."""
_OF_ONE_BEAM: Final[tuple[Key, ...]] = (
    ("construction", "restraints_m"),
    ("construction", "braces_m"),
    ("construction", "support_sag_mm"),
    ("openings",),
    ("cells",),
    ("bearings",),
    ("notches",),
    ("locked",),
    *BAYS,
)


def for_any_span(inputs: BeamInputs) -> BeamInputs:
    """Inputs without those that suit only their own beam. The closest studs run all along."""
    for key in _OF_ONE_BEAM:
        inputs = inputs.without(key)
    if zones := inputs.get(ZONES):
        closest = min(zones, key=lambda zone: zone.spacing_mm / max(zone.per_row, 1))
        inputs |= {ZONES: (Zone(per_row=closest.per_row, spacing_mm=closest.spacing_mm),)}
    return inputs


def most_like(floor: Floor, start: Point, end: Point) -> Member | None:
    """Of the members that run the same way, one of the nearest length, from the largest group."""
    length, heading = math.dist(start, end), _heading(start, end)
    sizes = Counter(member.group for member in floor.members if member.group)

    def difference(member: Member) -> tuple[int, float, int, float]:
        turn = abs((_heading(member.start_m, member.end_m) - heading + 90) % 180 - 90)
        return (
            round(turn / 30),
            round(abs(math.dist(member.start_m, member.end_m) - length), 1),
            -sizes[member.group or ""],
            math.dist(member.start_m, start),
        )

    return min(floor.members, key=difference, default=None)


def made_like(floor: Floor, like: Member | None, name: str, start: Point, end: Point) -> Member:
    """A new member in the group of another that is about as long, or else with its inputs.

    Its camber does not suit another length, and is left out.
    """
    member = Member(name=name, start_m=start, end_m=end)
    if like is None:
        return member
    length = math.dist(like.start_m, like.end_m)
    alike = abs(math.dist(start, end) - length) <= _ALIKE * length
    if like.group is not None and alike:
        return replace(member, group=like.group)
    group = holders(floor, like).get(Level.GROUP)
    inputs = for_any_span(group.inputs | like.inputs if group else like.inputs)
    return replace(member, inputs=inputs if alike else inputs.without(_CAMBER))


def _heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
