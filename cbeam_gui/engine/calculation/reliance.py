"""Which lines marked † each check rests on, found by following its operands back."""

import re
from collections.abc import Iterator
from math import isclose
from typing import NamedTuple

from ..stages.chapters import ANALYSIS, COMPOSITE_SECTION, LOADS, MATERIALS, SERVICE, VIBRATION
from ..standards.en1994_1_1_2004.hogging import NO_CALCULATION
from ..standards.unconfirmed import Unconfirmed
from ..working.lines import (
    Calculation,
    CheckResult,
    Given,
    Line,
    MarkedClause,
    Part,
    Table,
    is_marked,
)
from ..working.text import Text
from ..working.zero_terms import operands
from .result import Result

_HEADING_SYMBOL = re.compile(r"(\S+)(?: \(.+\))?$")

_Marks = frozenset[int]
_NONE: _Marks = frozenset()


class _Stated(NamedTuple):
    """A value that a line states, or None for a table's, and the marked lines behind it."""

    value: float | None
    marks: _Marks


def unconfirmed_grounds(result: Result) -> list[tuple[Text, ...]]:
    """For each of the result's checks, the names of the marked rules that it rests on.

    Where the working does not show what a value came from, it is taken to rest on all that its
    part has shown so far. A marked line that no formula uses counts for its whole chapter.
    """
    trace = _Trace(result)
    return [
        tuple(dict.fromkeys(trace.names[n] for n in sorted(trace.behind(check), reverse=True)))
        for check in result.checks
    ]


class _Trace:
    """One reading of the working from the top. A marked line is known by its index in ``names``."""

    def __init__(self, result: Result) -> None:
        self.names: list[Text] = []
        self._parts = result.parts
        # These reach later checks through the numerical analysis, which shows no operands.
        self._analysed = {LOADS.title, ANALYSIS.title}
        if not result.layout.simple:
            self._analysed.add(COMPOSITE_SECTION.title)
        self._stated: dict[str, list[_Stated]] = {}
        self._places: list[tuple[Text, int]] = []
        self._used: set[int] = set()
        self._ultimate: set[int] = set()
        self._checks: dict[tuple[int, Text], _Marks] = {}
        for n, part in enumerate(result.parts):
            self._read(n, part)

    def behind(self, check: CheckResult) -> _Marks:
        marks = self._checks.get((check.part, check.title), _NONE)
        if check.rule:
            return marks
        own = self._parts[check.part].chapter
        marks |= {
            n
            for n, (chapter, part) in enumerate(self._places)
            if (chapter in self._analysed and part < check.part)
            or (chapter == own and n not in self._used)
        }
        return marks - self._ultimate if own in (SERVICE.title, VIBRATION.title) else marks

    def _read(self, index: int, part: Part) -> None:
        so_far = _NONE
        for line in part.lines:
            marks = self._sources(line, so_far)
            if is_marked(line):
                marks |= {len(self.names)}
                if _only_ultimate(line):
                    self._ultimate.add(len(self.names))
                self.names.append(_name(line, part))
                self._places.append((part.chapter, index))
            if isinstance(line, CheckResult):
                key = index, line.title
                self._checks[key] = self._checks.get(key, _NONE) | marks
            for symbol, value in _statements(line):
                self._stated.setdefault(symbol, []).append(_Stated(value, marks))
            if part.chapter != MATERIALS.title:  # whose given values are all looked up
                so_far |= marks

    def _sources(self, line: Line, so_far: _Marks) -> _Marks:
        if isinstance(line, Calculation):
            shown = operands(line.formula.tree(line.arguments))
            marks = _NONE.union(*(self._of(each.symbol, each.value) for each in shown))
        elif isinstance(line, CheckResult):
            marks = _NONE.union(*map(self._of, line.symbols, (line.demand, line.capacity)))
        elif isinstance(line, Given):
            return self._repeated(line.value) or (_NONE if line.clause else so_far)
        else:
            return so_far
        self._used |= marks
        return marks | so_far if isinstance(line, CheckResult) else marks

    def _of(self, symbol: str, value: float) -> _Marks:
        """From the last line that gave the symbol this value, or else from any that may have."""
        stated = self._stated.get(symbol) or self._stated.get(re.sub(r"\d+$", "i", symbol), [])
        listed = None  # a table may only repeat what a line above it worked
        for each in reversed(stated):
            if each.value is None:
                listed = each.marks if listed is None else listed
            elif isclose(each.value, value, rel_tol=1e-9):
                return each.marks | (listed or _NONE)
        if listed is not None:
            return listed
        return self._repeated(value).union(*(each.marks for each in stated))

    def _repeated(self, value: float) -> _Marks:
        """From the lines that gave this value under another symbol, unless it is a round one."""
        if value == round(value, 3):
            return _NONE
        return _NONE.union(
            *(each.marks for row in self._stated.values() for each in row if each.value == value)
        )


def _statements(line: Line) -> Iterator[tuple[str, float | None]]:
    if isinstance(line, Calculation | Given):
        yield line.symbol, line.value
    elif isinstance(line, Table):
        for heading in (*line.headings, *(row[0] for row in line.rows)):
            if found := _HEADING_SYMBOL.search(str(heading).replace("\u00a0", " ")):
                yield found[1], None


def _only_ultimate(line: Line) -> bool:
    """Whether a line is on buckling in hogging, or on redistribution: service knows neither."""
    rule = line.clause.rule if isinstance(line.clause, MarkedClause) else None
    return line.clause.startswith(NO_CALCULATION) or rule == Unconfirmed.REDISTRIBUTION.short_name


def _name(line: Line, part: Part) -> Text:
    if isinstance(line.clause, MarkedClause):
        return line.clause.rule
    return line.title if isinstance(line, Calculation) else part.title
