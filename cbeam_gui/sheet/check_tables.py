"""A beam's checks as a table: in full, or in brief where page one is crowded."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ..drawings.primitives import Font, Frame, Ink
from ..drawings.typeset.margin import clause_font
from ..drawings.typeset.prose import line
from ..drawings.typeset.strips import Strip
from ..drawings.typeset.tables import Entry, table
from ..drawings.typeset.working import compared, distinct_titles, status
from ..engine.calculation.result import Result
from ..engine.working.lines import CheckResult
from ..engine.working.text import Notation, Text, reference
from .bands import PageBand, half_width, joined
from .blocks import utilisation_bar

_LONGEST_CLAUSE = 110.0
_FEWEST = 4


class CheckRow(NamedTuple):
    """A check as it is listed. It is ``marked`` if it rests on a † rule."""

    check: CheckResult
    title: Text
    marked: bool
    governs: bool

    @property
    def name(self) -> Text:
        return Notation("{check}\u00a0†", check=self.title) if self.marked else self.title


def check_rows(result: Result, grounds: Sequence[Sequence[Text]]) -> list[CheckRow]:
    """A row for each check, given the marked lines that each rests on."""
    listed = zip(result.checks, distinct_titles(result.checks), grounds, strict=True)
    return [
        CheckRow(check, title, bool(marks), check is result.governing)
        for check, title, marks in listed
    ]


def full_table(rows: Sequence[CheckRow], frame: Frame, parts: Sequence[str]) -> list[Strip]:
    """Each check with its clause, demand and capacity, and its part if ``parts`` numbers them."""
    cells: list[list[Entry]] = []
    for row in rows:
        check = row.check
        cited = reference(check.clause).render(frame.language)
        clause = line(cited, frame, clause_font(frame), Ink.MUTED)
        bar = utilisation_bar(check.utilisation, frame, row.governs)
        cells.append([row.name, cited if clause.width > _LONGEST_CLAUSE else clause])
        cells[-1] += [None, None, ""] if check.rule else [*compared(check, frame), bar]
        cells[-1].append(status(check, frame))
        if parts:
            cells[-1].append(line(parts[check.part], frame, Font(7.5))._replace(reading=""))
    headings = [Text("Check"), Text("Clause"), Text("Demand"), Text("Capacity")]
    headings += [Text("Utilisation"), Notation(""), *[Text("See")] * bool(parts)]
    return table(headings, cells, frame, stretch=True, right=(2, 3, 6)) if rows else []


def brief_table(rows: Sequence[CheckRow], frame: Frame) -> list[Strip]:
    """The titles and ratios alone, in two columns."""
    half = half_width(frame)
    headings = (Text("Check"), Text("Utilisation"))
    cells: list[list[Entry]] = [
        [
            row.name,
            status(row.check, half)
            if row.check.rule
            else utilisation_bar(row.check.utilisation, half, row.governs),
        ]
        for row in rows
    ]
    cut = (len(cells) + 1) // 2
    columns = (
        table(headings, each, half, stretch=True, right=(1,))
        for each in (cells[:cut], cells[cut:])
        if each
    )
    return joined([PageBand(*columns)], frame) if rows else []


def selections(rows: list[CheckRow]) -> Iterator[list[CheckRow]]:
    """Ever fewer rows: all; one for the passing checks of each kind; then only the worst."""
    yield rows
    passing = sorted((row for row in rows if row.check.passed), key=_gravity)
    counts = Counter(row.check.id for row in passing)
    worst = {row.check.id: row for row in passing}
    marked = {row.check.id for row in passing if row.marked}
    shared = [
        _standing_for(row, counts[row.check.id], row.check.id in marked)
        if row.check.passed
        else row
        for row in rows
        if not row.check.passed or worst[row.check.id] is row
    ]
    yield shared
    gravest = sorted(shared, key=_gravity, reverse=True)
    for count in range(len(shared) - 2, _FEWEST - 1, -2):
        yield gravest[:count]


def _gravity(row: CheckRow) -> tuple[bool, float]:
    return row.governs, row.check.utilisation


def _standing_for(row: CheckRow, count: int, marked: bool) -> CheckRow:
    if count == 1:
        return row
    return row._replace(
        title=Text("{check} (worst of {n})", check=row.title, n=count), marked=marked
    )
