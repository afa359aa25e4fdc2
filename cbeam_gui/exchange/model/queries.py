"""The doubts that an import leaves for the engineer to settle."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Literal, NamedTuple

from ...engine.inputs.spec import Point
from ...engine.working.text import Text

EndName = Literal["start", "end"]


class QueryKind(StrEnum):
    """What a query is about, which says how it may be answered. Any may be ``accepted``."""

    SECTION = "section"
    NO_SECTION = "no_section"
    GRADE = "grade"
    LOOSE_END = "loose_end"
    DOUBTFUL_WALL = "doubtful_wall"
    PASSES_OVER = "passes_over"
    ALONG_WALL = "along_wall"
    CROSSING = "crossing"
    TIE = "tie"
    OFF_LEVEL = "off_level"
    ODDITY = "oddity"
    LOADED = "loaded"
    NO_SLAB = "no_slab"
    OUTLINE = "outline"
    UNREAD = "unread"
    TEMPLATE = "template"


class Doubt(NamedTuple):
    """A query before it is worded. ``question`` is for all like ones, where ``text`` is not."""

    kind: QueryKind
    text: Text
    at: Point | None = None
    question: Text | None = None
    end: EndName | None = None
    other: str | None = None


class ModelQuery(NamedTuple):
    """One query, whose ``text`` is among the queries of the named ``member``, or of the floor.

    Like ones share their ``question``. ``at`` is its place on the plan, ``end`` the end that it
    concerns, ``other`` the member that it crosses, and ``grade`` the one that was read or assumed.
    """

    kind: QueryKind
    question: Text
    text: str
    member: str | None = None
    at: Point | None = None
    end: EndName | None = None
    other: str | None = None
    grade: str | None = None


def like_ones(queries: Iterable[ModelQuery]) -> list[tuple[ModelQuery, ...]]:
    """The queries that can be asked together, in the order of their kinds."""
    found: dict[tuple[QueryKind, str], list[ModelQuery]] = {}
    for query in sorted(queries, key=lambda each: list(QueryKind).index(each.kind)):
        found.setdefault((query.kind, str(query.question)), []).append(query)
    return [tuple(each) for each in found.values()]
