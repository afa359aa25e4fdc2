"""The engineer's answers to an import's queries. Each gives the floor with them removed."""

import math
from collections.abc import Callable, Sequence

import shapely
from msgspec.structs import replace

from ...engine.inputs import Column, Floor, Member, Section
from ...engine.inputs.inheritance import groups_by_name
from ...engine.inputs.section import GRADES
from ...engine.inputs.shared import NO_INPUTS
from ...engine.plan.records import TOUCH_M
from ...project import catalogue
from ...project.plan_edits.names import FreeNames, names_in_use
from .members import SECTION
from .outline import corners_of, grown
from .queries import ModelQuery
from .stubs import with_stubs_joined


def accepted(floor: Floor, queries: Sequence[ModelQuery]) -> Floor:
    """The floor as it was imported: what the queries say was taken is right."""
    settled = {(query.member, query.text) for query in queries}

    def left(name: str | None, texts: tuple[str, ...]) -> tuple[str, ...]:
        return tuple(text for text in texts if (name, text) not in settled)

    members = (
        replace(each, queries=left(each.name, each.queries)) if each.queries else each
        for each in floor.members
    )
    return replace(floor, queries=left(None, floor.queries), members=tuple(members))


def as_cantilevers(floor: Floor, queries: Sequence[ModelQuery]) -> Floor:
    """Ends that bear on nothing are free. A stub becomes part of the span that it continues."""
    ends = {(query.member, query.end) for query in queries}

    def freed(member: Member) -> Member:
        start, end = (
            (member.name, each) in ends or member.cantilever in (each, "both")
            for each in ("start", "end")
        )
        free = "both" if start and end else "start" if start else "end" if end else None
        return replace(member, cantilever=free)

    floor = accepted(replace(floor, members=tuple(map(freed, floor.members))), queries)
    return with_stubs_joined(floor, {query.member for query in queries})


def running_over(floor: Floor, queries: Sequence[ModelQuery]) -> Floor:
    """Members are continuous over those that they cross."""
    names, crossed = {each.name for each in floor.members}, dict[str | None, list[str]]()
    for query in queries:
        if query.other and query.other in names:
            crossed.setdefault(query.member, []).append(query.other)
    members = (
        replace(each, over=tuple(dict.fromkeys((*each.over, *crossed.get(each.name, ())))))
        for each in floor.members
    )
    return accepted(replace(floor, members=tuple(members)), queries)


def with_overhang(floor: Floor, queries: Sequence[ModelQuery], overhang_m: float) -> Floor:
    """The slab's edge lies this far outside the outline that was drawn round the beams."""
    outline = corners_of(grown(shapely.Polygon(floor.outline_m), overhang_m))
    return accepted(replace(floor, outline_m=outline), queries)


def on_new_columns(floor: Floor, queries: Sequence[ModelQuery]) -> Floor:
    """Ends that bear on nothing rest on supports that the model lacks. Each gets a column."""
    names, columns = FreeNames(names_in_use(floor, "columns")), list(floor.columns)
    for at in (query.at for query in queries if query.end and query.at):
        if all(math.dist(at, column.at_m) > TOUCH_M for column in columns):
            columns.append(Column(name=names.like("C1"), at_m=at))
    return accepted(replace(floor, columns=tuple(columns)), queries)


def with_grade(floor: Floor, queries: Sequence[ModelQuery], grade: str) -> Floor:
    """The members are of this grade. One with no section cannot hold it, and keeps its query."""
    changed = _with_sections(floor, queries, lambda _, old: old and replace(old, grade=grade))
    bare = {each.name for each in changed.members if not each.group and SECTION not in each.inputs}
    return accepted(changed, [query for query in queries if query.member not in bare])


def with_section(floor: Floor, queries: Sequence[ModelQuery], designation: str) -> Floor:
    """The members are of this catalogue section. Raises InputError for an unknown name."""

    def section(query: ModelQuery, old: Section | None) -> Section:
        return catalogue.rolled(designation, old.grade if old else query.grade or GRADES[0])

    return accepted(_with_sections(floor, queries, section), queries)


def _with_sections(
    floor: Floor,
    queries: Sequence[ModelQuery],
    change: Callable[[ModelQuery, Section | None], Section | None],
) -> Floor:
    """A whole group changes together. Part of one leaves it."""
    asked, groups = {query.member: query for query in queries}, groups_by_name(floor)
    partly = {each.group for each in floor.members if each.name not in asked}
    members = []
    for member in floor.members:
        group = groups.get(member.group)
        inputs = (group.inputs if group else NO_INPUTS) | member.inputs
        query = asked.get(member.name)
        if not query or (section := change(query, inputs.get(SECTION))) is None:
            members.append(member)
        elif group and group.name not in partly:
            groups[group.name] = replace(group, inputs=group.inputs | {SECTION: section})
            members.append(member)
        else:
            members.append(replace(member, group=None, inputs=inputs | {SECTION: section}))
    return replace(
        floor, groups=tuple(groups[each.name] for each in floor.groups), members=tuple(members)
    )
