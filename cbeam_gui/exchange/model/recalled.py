"""Importing a model that CBeam exported: as its own plan, or with what still holds of that."""

import math
from collections.abc import Collection, Sequence

from msgspec.structs import replace

from ...engine.calculation.describe import section_name
from ...engine.inputs import Floor, Member
from ...engine.inputs.floor import Origin
from ...engine.inputs.shared import NO_INPUTS
from ...engine.working.text import Language, Notation, Text
from ...project.plan_edits.names import FreeNames
from .exported import has_section, identity, plan_sections, with_plan
from .frame import FoundBeam
from .levels import ModelLevel
from .names import kept_marks
from .queries import Doubt, ModelQuery, QueryKind
from .records import BuildingModel
from .template import studs_within


def as_exported(
    floor: Floor,
    plan: Floor,
    model: BuildingModel,
    level: ModelLevel,
    taken: Collection[str],
    language: Language,
) -> tuple[Floor, tuple[ModelQuery, ...]]:
    """A template's floor with the plan of an unchanged model, and its queries.

    Those that were open stay so. Web openings are not imported, and so are queried.
    """
    names = kept_marks([each.name for each in plan.members], FreeNames(taken))
    oddities = {bar.id: bar.oddities for bar in model.bars}
    shortest: dict[str | None, float] = {}
    members = []
    for member, section in zip(plan.members, plan_sections(plan), strict=True):
        assert member.origin
        named = str(section_name(section)) if section else member.origin.section
        length = math.dist(member.start_m, member.end_m)
        shortest[member.group] = min(length, shortest.get(member.group, length))
        odd = (each.render(language) for each in oddities.get(identity(member), ()) if section)
        studs = studs_within(floor.inputs, length) if member.group is None else NO_INPUTS
        members.append(
            replace(
                member,
                name=names[member.name],
                over=tuple(names.get(each, each) for each in member.over),
                queries=tuple(dict.fromkeys((*member.queries, *odd))),
                origin=Origin(ids=(identity(member),), section=named),
                inputs=member.inputs | studs,
            )
        )
    groups = (
        replace(e, inputs=e.inputs | studs_within(floor.inputs, shortest.get(e.name, math.inf)))
        for e in plan.groups
    )
    floor = replace(
        with_plan(floor, plan),
        name=level.name,
        level_m=level.height,
        queries=tuple(dict.fromkeys((*plan.queries, *floor.queries))),
        groups=tuple(groups),
        members=tuple(members),
    )
    own = (
        _query(QueryKind.ODDITY if e in plan.queries else QueryKind.TEMPLATE, e)
        for e in floor.queries
    )
    asked = (_query(QueryKind.ODDITY, text, each) for each in members for text in each.queries)
    return floor, (*own, *asked)


def _query(kind: QueryKind, text: str, member: Member | None = None) -> ModelQuery:
    query = ModelQuery(kind, Notation("{text}", text=text), text)
    if member is None:
        return query
    (x0, y0), (x1, y1) = member.start_m, member.end_m
    return query._replace(member=member.name, at=((x0 + x1) / 2, (y0 + y1) / 2))


def recall(plan: Floor, beams: Sequence[FoundBeam]) -> list[Doubt]:
    """Give the beams of a changed model their open queries, and each section that still holds.

    Returns the floor's own open queries.
    """
    stated = dict(zip(map(identity, plan.members), plan.members, strict=True))
    sections = dict(zip(stated, plan_sections(plan), strict=True))
    for beam in beams:
        for piece in (each for each in beam.pieces if each.id in stated):
            beam.doubts += [
                _doubt(each)._replace(at=beam.middle) for each in stated[piece.id].queries
            ]
            if all(has_section(each, sections[piece.id]) for each in beam.pieces):
                how = Text("as CBeam exported it")
                beam.match = beam.match._replace(section=sections[piece.id], how=how)
    return [_doubt(each) for each in plan.queries]


def _doubt(text: str) -> Doubt:
    return Doubt(QueryKind.ODDITY, Notation("{text}", text=text))
