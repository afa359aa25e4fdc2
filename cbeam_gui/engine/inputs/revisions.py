"""The revisions of a job that were issued."""

import re
from collections.abc import Iterator, Sequence
from datetime import date
from typing import Annotated

from ..working.text import Text
from .problems import Problem, field_problems
from .spec import Input, Spec

LONGEST_MARK = 20
MOST_REVISIONS = 100


class Revision(Input, frozen=True, kw_only=True):
    """One issue of a job's sheets."""

    mark: Annotated[
        str,
        Spec(
            Text("Mark"),
            Text("The revision's letter or number, unique in the job."),
            most=LONGEST_MARK,
            since=2,
        ),
    ]
    date: Annotated[
        str, Spec(Text("Date"), Text("The day of issue, as YYYY-MM-DD."), most=40, since=2)
    ]
    description: Annotated[
        str, Spec(Text("Description"), Text("What changed, or what the issue is for."), since=2)
    ] = ""
    fingerprint: Annotated[
        str,
        Spec(
            Text("Fingerprint"),
            Text("Of the whole job as it was issued. Without it, a later change goes unnoticed."),
            most=16,
            since=2,
        ),
    ] = ""


def same_mark(first: str, second: str) -> bool:
    """Whether a reader would take two marks for one."""
    return first.strip().casefold() == second.strip().casefold()


def history_problems(revisions: Sequence[Revision]) -> Iterator[Problem]:
    """Marks that are missing or repeated, and dates that are no dates or are out of order."""
    before: list[Revision] = []
    latest: Revision | None = None
    for n, each in enumerate(revisions):
        if not isinstance(each, Revision) or any(field_problems(each)):
            continue
        if not each.mark.strip():
            yield Problem((n, "mark"), Text("needs a value"))
        elif any(same_mark(each.mark, other.mark) for other in before):
            yield Problem((n, "mark"), Text("“{mark}” has already been issued", mark=each.mark))
        before.append(each)
        if not _is_date(each.date):
            cause = Text("“{value}” is not a date, written as YYYY-MM-DD", value=each.date)
            yield Problem((n, "date"), cause)
        elif latest and each.date < latest.date:
            cause = Text(
                "is before {date}, when “{mark}” was issued", date=latest.date, mark=latest.mark
            )
            yield Problem((n, "date"), cause)
        else:
            latest = each


def _is_date(text: str) -> bool:
    try:
        return bool(re.fullmatch(r"\d{4}-\d\d-\d\d", text) and date.fromisoformat(text))
    except ValueError:
        return False
