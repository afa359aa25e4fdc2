"""A floor from one level of a building model and a template."""

from collections.abc import Collection, Iterable
from typing import Final, NamedTuple

from msgspec.structs import replace

from ...engine.inputs import Column, Floor, Member, Void, Wall
from ...engine.inputs.problems import refusal
from ...engine.inputs.spec import fields
from ...engine.working.progress import Progress, no_progress
from ...engine.working.text import ENGLISH, Language, Notation, Text
from .doubts import partition_doubts
from .exported import carried_plan, is_unchanged
from .frame import FoundBeam
from .framing import level_framing
from .grades import read_grade
from .levels import ModelLevel
from .members import floor_members
from .names import readable
from .outline import plan_point, rib_angle_deg
from .queries import Doubt, ModelQuery, QueryKind
from .recalled import as_exported, recall
from .records import BuildingModel
from .report import ReportTopic, exported_report, import_report
from .template import Template, template_floor

MOST_BEAMS: Final = 2000
"""In a level."""
_MOST_QUERIES = fields(Member)["queries"].spec.most
"""On one item; and the most characters in each."""


class ImportedFloor(NamedTuple):
    """A floor that can be saved, though its plan may be refused; its report; and its queries."""

    floor: Floor
    report: tuple[ReportTopic, ...]
    queries: tuple[ModelQuery, ...]


def import_floor(
    model: BuildingModel,
    level: ModelLevel,
    template: Template,
    taken: Collection[str] = (),
    language: Language = ENGLISH,
    progress: Progress = no_progress,
    *,
    grouped: bool = True,
) -> ImportedFloor:
    """A floor named for the level. No member has a name that is ``taken``.

    Unless ``grouped``, each member has its own section; but a model that CBeam wrote keeps the
    groups that it had. Groups and queries are in the language. Raises InputError for a level with
    too many beams.
    """
    if len(level.beams) > MOST_BEAMS:
        cause = Text(
            "the level “{name}” has {n} beams; the most is {most}",
            name=level.name,
            n=len(level.beams),
            most=MOST_BEAMS,
        )
        raise refusal(cause)
    floor = template_floor(template, language)
    if (plan := carried_plan(model)) and is_unchanged(model, plan):
        floor, queries = as_exported(floor, plan, model, level, taken, language)
        return ImportedFloor(floor, exported_report(floor, queries), queries)
    framing = level_framing(model, level, taken, progress)
    doubts = [Doubt(QueryKind.TEMPLATE, Notation("{text}", text=each)) for each in floor.queries]
    doubts += [Doubt(QueryKind.UNREAD, each) for each in model.queries]
    doubts += recall(plan, framing.beams) if plan else []
    own = _worded([*framing.slab.doubts, *partition_doubts(framing.walls), *doubts], None, language)
    asked = [_worded(beam.doubts, beam, language) for beam in framing.beams]
    floor = replace(
        floor,
        name=level.name,
        level_m=level.height,
        deck_angle_deg=rib_angle_deg(framing.beams),
        queries=_texts(own),
        outline_m=framing.slab.outline,
        voids=tuple(
            Void(name=f"V{n}", outline_m=each) for n, each in enumerate(framing.slab.voids, 1)
        ),
        columns=tuple(Column(name=each.name, at_m=plan_point(each.at)) for each in framing.columns),
        walls=tuple(
            Wall(name=w.name, start_m=plan_point(w.line.start), end_m=plan_point(w.line.end))
            for w in framing.walls
        ),
    )
    groups, members = floor_members(
        floor, framing.beams, list(map(_texts, asked)), language, grouped
    )
    floor = replace(floor, groups=groups, members=members)
    queries = (*own, *(query for each in asked for query in each))
    return ImportedFloor(floor, import_report(model, level, framing, floor, queries), queries)


def _worded(
    doubts: Iterable[Doubt], beam: FoundBeam | None, language: Language
) -> list[ModelQuery]:
    """The queries of a beam, or of the floor, each once."""
    found: dict[str, ModelQuery] = {}
    for kind, text, at, question, end, other in doubts:
        worded = readable(text.render(language), _MOST_QUERIES)
        query = ModelQuery(kind, question or text, worded, None, at and plan_point(at), end, other)
        if beam:
            grade = read_grade(beam.pieces[0].material).grade
            query = query._replace(member=beam.name, grade=grade)
        found.setdefault(worded, query)
    return list(found.values())[:_MOST_QUERIES]


def _texts(queries: list[ModelQuery]) -> tuple[str, ...]:
    return tuple(query.text for query in queries)
