"""Cantilevers that a model draws apart from the span behind them."""

import math
from collections.abc import Collection

from msgspec.structs import replace

from ...engine.inputs import Floor, Member
from ...engine.inputs.floor import Origin
from ...engine.inputs.inheritance import member_inputs
from ...engine.inputs.spec import Point
from ...engine.plan.lines import REACH_M, Straight
from ...project.plan_edits.names import relinked
from .members import SECTION
from .nearby import meeting, parallel


def with_stubs_joined(floor: Floor, names: Collection[str | None]) -> Floor:
    """The floor with each named member that has only its root for support joined to its backspan.

    That is a member of the same section, in line with it. A stub with none stays as it is.
    """
    members, renamed = {member.name: member for member in floor.members}, dict[str, str]()
    for name in [name for name in members if name in names]:
        stub = members[name]
        if stub.cantilever not in ("start", "end") or stub.over or _is_propped(floor, stub):
            continue
        root, tip = (stub.start_m, stub.end_m)[:: 1 if stub.cantilever == "end" else -1]
        near = [each for each in members.values() if _line(each).nearest(root)[1] <= REACH_M]
        section = member_inputs(floor, stub).get(SECTION)
        for span in near:
            if _continues(span, root, tip) and member_inputs(floor, span).get(SECTION) == section:
                carriers = () if _is_supported(floor, root) else _passing(near, root)
                members[span.name] = _joined(span, stub, root, tip, carriers[:1])
                del members[name]
                renamed[name] = span.name
                break
    used = {member.group for member in members.values()}
    groups = tuple(group for group in floor.groups if group.name in used)
    kept = tuple(relinked(member, renamed) for member in members.values())
    return replace(floor, members=kept, groups=groups)


def _line(member: Member) -> Straight:
    return Straight(member.start_m, member.end_m)


def _is_between(line: Straight, at: Point) -> bool:
    along, away = line.nearest(at)
    return away <= REACH_M and 2 * REACH_M < along < line.length - 2 * REACH_M


def _is_supported(floor: Floor, at: Point) -> bool:
    walls = (Straight(wall.start_m, wall.end_m).nearest(at)[1] for wall in floor.walls)
    columns = (math.dist(column.at_m, at) for column in floor.columns)
    return min((*columns, *walls), default=math.inf) <= REACH_M


def _is_propped(floor: Floor, member: Member) -> bool:
    """Whether a member passes over a column or a wall."""
    line, places = _line(member), [column.at_m for column in floor.columns]
    for wall in (Straight(each.start_m, each.end_m) for each in floor.walls):
        if (met := meeting(line, wall)) and -REACH_M <= met[1] <= wall.length + REACH_M:
            places.append(wall.point(met[1]))
    return any(_is_between(line, at) for at in places)


def _passing(members: list[Member], at: Point) -> tuple[str, ...]:
    return tuple(member.name for member in members if _is_between(_line(member), at))


def _continues(span: Member, root: Point, tip: Point) -> bool:
    line = _line(span)
    near, far = sorted((line.start, line.end), key=lambda end: math.dist(end, root))
    in_line = parallel(line, Straight(root, tip)) and _is_between(Straight(far, tip), root)
    return in_line and math.dist(near, root) <= REACH_M


def _joined(span: Member, stub: Member, root: Point, tip: Point, over: tuple[str, ...]) -> Member:
    at_end = math.dist(span.end_m, root) <= REACH_M
    ids = [(each.origin or Origin()).ids for each in ((span, stub) if at_end else (stub, span))]
    return replace(
        span,
        start_m=span.start_m if at_end else tip,
        end_m=tip if at_end else span.end_m,
        cantilever="both" if span.cantilever else "end" if at_end else "start",
        over=(*span.over, *over),
        queries=tuple(dict.fromkeys((*span.queries, *stub.queries))),
        origin=replace(span.origin or Origin(), ids=(*ids[0], *ids[1])),
    )
