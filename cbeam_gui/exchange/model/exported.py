"""The plan that an exported IFC file carries, and whether the file's geometry still agrees with it.

Geometry cannot tell a cantilever from a missing wall, or a welded section from a rolled one. So a
model that nobody has changed imports as the plan that it was written from.
"""

import json
import math
from collections.abc import Sequence
from typing import Final

import shapely
from msgspec.structs import replace

from ...engine.floor.results import FloorResult
from ...engine.geometry.layout import steel_of
from ...engine.inputs import Floor, Group, Member, Project, Section
from ...engine.inputs.floor import Origin
from ...engine.inputs.problems import InputError
from ...engine.inputs.shared import NO_INPUTS, BeamInputs
from ...engine.inputs.spec import Point
from ...engine.working.text import Text
from ...project.floor_pattern import not_copied
from ...project.reader import read_project
from ...project.writer import project_bytes
from .bars import top_of
from .grades import read_grade
from .members import SECTION
from .outgoing import outgoing_members
from .records import BuildingModel, ModelBar

PLAN_SET: Final = "CBeam_Plan"
"""The storey's property set. Its one property is the plan, as a project file in one line."""

PLACEHOLDER_HEIGHT_M: Final = 3.0
"""Of the columns and walls, which rise to the top of the steel."""

_SAME_M, _SAME_MM = 0.002, 0.06
_NOTCHED = Text("It was notched when it was exported. Enter its notches again.")


def plan_text(found: FloorResult, ids: Sequence[str]) -> str:
    """The plan with its sections and queries, and none of what a template gives."""
    floor, groups, members = found.floor, dict[str, Group](), []
    outgoing = zip(floor.members, found.beams, outgoing_members(found), ids, strict=True)
    for member, beam, out, identity in outgoing:
        notched = [str(_NOTCHED)] if beam.notches else []
        section = BeamInputs({SECTION: out.section}) if out.section else NO_INPUTS
        named = member.origin.section if member.origin and not out.section else ""
        if member.group is not None:
            groups.setdefault(member.group, Group(name=member.group, inputs=section))
        members.append(
            Member(
                name=member.name,
                start_m=_seated(member.start_m, out.start),
                end_m=_seated(member.end_m, out.end),
                group=member.group,
                cantilever=member.cantilever,
                over=member.over,
                queries=tuple(dict.fromkeys((*out.queries, *notched))),
                origin=Origin(ids=(identity,), section=named),
                inputs=section if member.group is None else NO_INPUTS,
            )
        )
    plan = with_plan(Floor(name=floor.name, code=floor.code), floor)
    queries = tuple(dict.fromkeys((*floor.queries, *map(str, not_copied(floor)))))
    plan = replace(plan, queries=queries, groups=(*groups.values(),), members=(*members,))
    return json.dumps(json.loads(project_bytes(Project(floors=(plan,)))), separators=(",", ":"))


def _seated(typed: Point, moved: Point) -> Point:
    return typed if math.dist(typed, moved) < _SAME_M / 4 else moved


def with_plan(floor: Floor, plan: Floor) -> Floor:
    """A floor with the level, slab, deck directions, grid and supports of another."""
    keys = "level_m deck_angle_deg deck_areas grid outline_m voids columns walls".split()
    return replace(floor, **{key: getattr(plan, key) for key in keys})


def carried_plan(model: BuildingModel) -> Floor | None:
    """The plan in a model, if it is whole, and each member has one identifier."""
    if not model.exported_plan:
        return None
    try:
        floors = read_project(model.exported_plan.encode(errors="replace")).floors
    except InputError:
        return None
    if len(floors) != 1 or 0 < len(floors[0].outline_m) < 3:
        return None
    ids = {each.origin.ids for each in floors[0].members if each.origin}
    whole = len(ids) == len(floors[0].members) and all(len(each) == 1 for each in ids)
    return floors[0] if whole else None


def plan_sections(plan: Floor) -> list[Section | None]:
    """The section of each member."""
    groups = {each.name: each.inputs for each in plan.groups}
    return [groups.get(each.group or "", each.inputs).get(SECTION) for each in plan.members]


def identity(member: Member) -> str:
    """The identifier of a carried plan's member."""
    assert member.origin
    return member.origin.ids[0]


def has_section(bar: ModelBar, section: Section | None) -> bool:
    """Whether a bar measures as a section does, and is of its grade."""
    if not (section and bar.measured) or read_grade(bar.material) != (section.grade, True):
        return False
    s = steel_of(section)
    sizes = zip(bar.measured[:6], (s.h, s.b_t, s.b_b, s.t_t, s.t_b, s.t_w), strict=True)
    return all(abs(measured - stated) <= _SAME_MM for measured, stated in sizes)


def is_unchanged(model: BuildingModel, plan: Floor) -> bool:
    """Whether a model has all that the plan has, each in its place, and nothing else."""
    bars, level = {bar.id: bar for bar in model.bars}, plan.level_m or 0.0
    for member, section in zip(plan.members, plan_sections(plan), strict=True):
        bar = bars.pop(identity(member), None)
        if not (bar and _is_member(bar, member, level)):
            return False
        if not (has_section(bar, section) if section else _is_bare_line(bar)):
            return False
    foot = level - PLACEHOLDER_HEIGHT_M
    columns = [((*each.at_m, foot), (*each.at_m, level)) for each in plan.columns]
    walls = [((*each.start_m, foot, level), (*each.end_m, foot, level)) for each in plan.walls]
    read_walls = [((*w.start, w.bottom, w.top), (*w.end, w.bottom, w.top)) for w in model.walls]
    return (
        not (model.analysis or model.queries)
        and _same_lines([(bar.start, bar.end) for bar in bars.values()], columns)
        and _same_lines(read_walls, walls)
        and all(wall.load_bearing for wall in model.walls)
        and _same_slab(model, plan, level)
    )


def _is_bare_line(bar: ModelBar) -> bool:
    return bar.top is None and set(bar.section_names) <= {bar.name}


def _is_member(bar: ModelBar, member: Member, level: float) -> bool:
    heights = top_of(bar) - level, bar.start[2] - bar.end[2]
    return (
        bar.name.split() == member.name.split()
        and bar.straight
        and bar.upright
        and max(map(abs, heights)) <= _SAME_M
        and _same_line((bar.start[:2], bar.end[:2]), (member.start_m, member.end_m))
    )


_Line = tuple[tuple[float, ...], tuple[float, ...]]


def _same_line(one: _Line, other: _Line) -> bool:
    return any(max(map(math.dist, one, ends)) <= _SAME_M for ends in (other, other[::-1]))


def _same_lines(read: Sequence[_Line], stated: Sequence[_Line]) -> bool:
    """The stated lines are all different, so it is enough that each is there."""
    if len(read) != len(stated) or not read:
        return len(read) == len(stated)
    tree = shapely.STRtree(shapely.points([each[0][:2] for each in read]))
    return all(
        any(
            _same_line(read[n], line)
            for end in line
            for n in tree.query(shapely.Point(end[:2]), "dwithin", _SAME_M)
        )
        for line in stated
    )


def _same_slab(model: BuildingModel, plan: Floor, level: float) -> bool:
    def area(outline: Sequence[Point], voids: Sequence[Sequence[Point]]) -> shapely.Geometry:
        rings = (each for each in (outline, *voids) if len(each) > 2)
        whole, *holes = (shapely.make_valid(shapely.Polygon(each)) for each in rings)
        return whole.difference(shapely.union_all(holes))

    if not plan.outline_m:
        return not model.slabs
    read = shapely.union_all([area(each.outline, each.voids) for each in model.slabs])
    stated = area(plan.outline_m, [each.outline_m for each in plan.voids])
    on_steel = all(abs(each.bottom - level) <= _SAME_M for each in model.slabs)
    return on_steel and bool(read.symmetric_difference(stated).buffer(-_SAME_M).is_empty)
