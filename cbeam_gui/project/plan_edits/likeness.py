"""The member that a new one takes after, so that it starts with a section and studs."""

import math
from collections import Counter
from typing import Final

from msgspec.structs import replace

from ...engine.inputs import Floor, Member, Zone
from ...engine.inputs.inheritance import BAYS
from ...engine.inputs.shared import BeamInputs, Key
from ...engine.inputs.spec import Point

ZONES: Final = ("studs", "zones")
_OF_ONE_BEAM: Final[tuple[Key, ...]] = (
    ("construction", "restraints_m"),
    ("construction", "braces_m"),
    ("construction", "support_sag_mm"),
    ("openings",),
    ("cells",),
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


def made_like(like: Member | None, name: str, start: Point, end: Point) -> Member:
    """A new member in the group of another, or else with its inputs."""
    member = Member(name=name, start_m=start, end_m=end)
    if like is None:
        return member
    if like.group is not None:
        return replace(member, group=like.group)
    return replace(member, inputs=for_any_span(like.inputs))


def _heading(start: Point, end: Point) -> float:
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))
