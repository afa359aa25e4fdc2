"""The ways to answer each kind of query, and the floor with the answers given. No Qt."""

from collections.abc import Mapping, Sequence
from enum import IntEnum, auto
from typing import Any, NamedTuple

from ....engine.inputs import Floor
from ....engine.inputs.problems import refusal, value_problem
from ....engine.inputs.section import GRADES
from ....engine.inputs.spec import fields
from ....engine.working.text import Notation, Text
from ....exchange.model import answers
from ....exchange.model.queries import ModelQuery, QueryKind
from ....project import catalogue
from ....project.regular_floor import RegularLayout
from ...model import field_text

_OVERHANG = fields(RegularLayout)["overhang_m"]


class ReplyKind(IntEnum):
    """What an answer does. They are carried out in this order, since the last may join members."""

    OPEN = auto()
    CHECKED = auto()
    SECTION = auto()
    GRADE = auto()
    OVERHANG = auto()
    OVER = auto()
    COLUMN = auto()
    CANTILEVER = auto()


class Reply(NamedTuple):
    """An answer, with its grade or with what was typed for it."""

    kind: ReplyKind
    value: str = ""


LEFT_OPEN = Reply(ReplyKind.OPEN)
TYPED = {
    ReplyKind.SECTION: (Text("Section"), ""),
    ReplyKind.OVERHANG: (_OVERHANG.spec.label, _OVERHANG.spec.unit),
}
"""The answers that need a value, with its label and unit."""

Replies = Mapping[tuple[str | None, str], Reply]
"""By the member and the text of each query."""

_LABELS = {
    ReplyKind.OPEN: Text("Leave open"),
    ReplyKind.CHECKED: Text("Checked: remove the query"),
    ReplyKind.SECTION: Text("Use this section…"),
    ReplyKind.OVERHANG: Text("The slab overhangs by…"),
    ReplyKind.OVER: Text("It runs over the other beam"),
    ReplyKind.COLUMN: Text("Add a column under the end"),
    ReplyKind.CANTILEVER: Text("It is a cantilever"),
}
_CHECKED = Reply(ReplyKind.CHECKED)
_OFFERED = {
    QueryKind.SECTION: (_CHECKED, Reply(ReplyKind.SECTION)),
    QueryKind.NO_SECTION: (Reply(ReplyKind.SECTION),),
    QueryKind.GRADE: tuple(Reply(ReplyKind.GRADE, grade) for grade in GRADES),
    QueryKind.LOOSE_END: (Reply(ReplyKind.CANTILEVER), Reply(ReplyKind.COLUMN)),
    QueryKind.CROSSING: (Reply(ReplyKind.OVER),),
    QueryKind.NO_SLAB: (_CHECKED, Reply(ReplyKind.OVERHANG)),
}


def key_of(query: ModelQuery) -> tuple[str | None, str]:
    """What a query's answer is kept under."""
    return query.member, query.text


def offered(kind: QueryKind) -> dict[Reply, Text]:
    """The answers to a kind of query. The first leaves it open."""
    replies = (LEFT_OPEN, *_OFFERED.get(kind, (_CHECKED,)))
    return {each: _LABELS.get(each.kind) or reply_text(each) for each in replies}


def reply_text(reply: Reply) -> Text:
    """An answer in words, with its value."""
    if reply.kind is ReplyKind.GRADE:
        return Text("The grade is {grade}", grade=reply.value)
    if reply.kind in TYPED:
        label, unit = TYPED[reply.kind]
        value = catalogue.find_section(reply.value) or reply.value
        return Text("{field}: {cause}", field=label, cause=Notation("{a} {b}", a=value, b=unit))
    return _LABELS[reply.kind]


def objection(reply: Reply) -> Text | None:
    """Why what was typed for an answer cannot be used."""
    if reply.kind not in TYPED:
        return None
    cause: Text | None = None
    if not reply.value:
        cause = Text("needs a value")
    elif reply.kind is ReplyKind.SECTION:
        known = catalogue.find_section(reply.value)
        cause = None if known else catalogue.unknown_section(reply.value)
    elif isinstance(size := field_text.parse(_OVERHANG, reply.value), str):
        cause = field_text.why_unreadable(_OVERHANG, size)
    else:
        cause = value_problem(_OVERHANG, size)
    return cause and Text("{field}: {cause}", field=TYPED[reply.kind][0], cause=cause)


def answered(floor: Floor, queries: Sequence[ModelQuery], replies: Replies) -> Floor:
    """The floor with the answers carried out. Raises InputError for one that cannot be used."""
    given: dict[Reply, list[ModelQuery]] = {}
    for query in queries:
        given.setdefault(replies.get(key_of(query), LEFT_OPEN), []).append(query)
    for reply in sorted(given):
        if cause := objection(reply):
            raise refusal(cause)
        floor = _carried_out(floor, given[reply], reply)
    return floor


def _carried_out(floor: Floor, queries: Sequence[ModelQuery], reply: Reply) -> Floor:
    match reply.kind:
        case ReplyKind.OPEN:
            return floor
        case ReplyKind.CHECKED:
            return answers.accepted(floor, queries)
        case ReplyKind.SECTION:
            return answers.with_section(floor, queries, reply.value)
        case ReplyKind.GRADE:
            return answers.with_grade(floor, queries, reply.value)
        case ReplyKind.OVERHANG:
            size: Any = field_text.parse(_OVERHANG, reply.value)
            return answers.with_overhang(floor, queries, size)
        case ReplyKind.OVER:
            return answers.running_over(floor, queries)
        case ReplyKind.COLUMN:
            return answers.on_new_columns(floor, queries)
        case ReplyKind.CANTILEVER:
            return answers.as_cantilevers(floor, queries)
