"""The recorder that every check writes its working to."""

import math
from collections.abc import Callable
from typing import TYPE_CHECKING, ParamSpec

from msgspec import Struct

from .formula import Formula
from .lines import Calculation, Cell, CheckResult, Given, Line, Note, NoteKind, Part, Remark, Table
from .site import SiteNeed
from .text import Text
from .units import ONE, Unit

P = ParamSpec("P")

NO_CAPACITY = 99.0
"""The utilisation reported where nothing, or next to nothing, resists the demand."""

_ROUNDING = 1e-9
_new = tuple.__new__  # skips NamedTuple's slower constructor in the hottest call


class OutsideScope(Exception):
    """No rule covers this beam; the text says why, and what would bring it back."""

    def __init__(self, reason: Text) -> None:
        super().__init__(reason)
        self.reason = reason


class Chapter(Struct, frozen=True):
    """A heading of the sheet. Chapters are ordered by ``rank``, and then by ``place``."""

    rank: int
    title: Text
    place: float = math.inf

    def at(self, place: float, title: Text | None = None) -> "Chapter":
        """The part of this chapter that belongs to one place along the beam."""
        return Chapter(self.rank, title or self.title, place)


class DraftWorking(Struct, frozen=True):
    """Lines and notes that were worked in a stage, for a check to print."""

    lines: tuple[Line, ...]
    notes: tuple[Note, ...]


_SCRATCH = Chapter(0, Text("Working"))


class Work:
    """The recorder of one stage or check: it evaluates formulas, and keeps their lines.

    ``check_id`` is the id of every check that it records. One made with no arguments serves for
    trial figures, or for a draft.
    """

    __slots__ = ("_chapter", "_check_id", "_lines", "checks", "notes", "parts")

    def __init__(self, chapter: Chapter = _SCRATCH, check_id: str = "") -> None:
        self.parts: list[Part] = []
        self.checks: list[CheckResult] = []
        self.notes: list[Note] = []
        self._chapter, self._check_id = chapter, check_id
        self._lines: list[Line] = []

    def chapter(self, chapter: Chapter) -> None:
        self._chapter = chapter

    def part(self, title: Text) -> None:
        self._lines = []
        chapter = self._chapter
        self.parts.append(Part(chapter.title, title, self._lines, (chapter.rank, chapter.place)))

    if TYPE_CHECKING:

        def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float: ...

    else:

        def __call__(self, formula, /, *args):
            """Evaluate a formula on positional arguments, and record the line."""
            value = formula.function(*args)
            self._lines.append(Calculation(formula, args, value))
            return value

    def given(self, symbol: str, value: float, unit: Unit, title: Text, clause: str = "") -> float:
        self._lines.append(Given(symbol, value, unit, title, clause))
        return value

    def remark(self, text: Text, clause: str = "") -> None:
        self._lines.append(Remark(text, clause))

    def table(
        self, headings: tuple[Text, ...], rows: list[tuple[Cell, ...]], clause: str = ""
    ) -> None:
        self._lines.append(Table(headings, tuple(rows), clause))

    def draft(self) -> DraftWorking:
        """What has been recorded outside any part."""
        return DraftWorking(tuple(self._lines), tuple(self.notes))

    def adopt(self, draft: DraftWorking) -> None:
        self._lines += draft.lines
        self.notes += draft.notes

    def check(
        self,
        title: Text,
        clause: str,
        symbols: tuple[str, str],
        demand: float,
        capacity: float,
        unit: Unit,
        *,
        advice: Text | Callable[[], Text],
        at: float | None = None,
    ) -> CheckResult:
        """Record demand ≤ capacity. Costly advice may be a function, called only on failure."""
        ratio = utilisation(demand, capacity)
        fix = None if ratio <= 1 else advice if isinstance(advice, Text) else advice()
        part = len(self.parts) - 1
        found = _new(
            CheckResult,
            (
                self._check_id,
                title,
                clause,
                ratio,
                demand,
                capacity,
                unit,
                symbols,
                at,
                fix,
                part,
                False,
            ),
        )
        self.checks.append(found)
        self._lines.append(found)
        return found

    def rules_met(self, title: Text, clause: str) -> None:
        """Record that every one of some yes-or-no rules holds."""
        part = len(self.parts) - 1
        found = CheckResult(
            self._check_id, title, clause, 0.0, 0.0, 0.0, ONE, ("", ""), None, None, part, True
        )
        self.checks.append(found)
        self._lines.append(found)

    def note(self, kind: NoteKind, text: Text) -> None:
        self.notes.append(Note(kind, text))

    def warn(self, text: Text, *needs: SiteNeed, in_part: bool = False) -> None:
        """Note a warning, with its needs as for ``assume``."""
        self.notes.append(Note(NoteKind.WARNING, text, needs, bool(needs) and not in_part))

    def assume(self, text: Text, *needs: SiteNeed, in_part: bool = False) -> None:
        """Note an assumption, and what the site must provide to make it true.

        A sheet prints the needs in its place, unless they say it only ``in_part``.
        """
        self.notes.append(Note(NoteKind.ASSUMPTION, text, needs, bool(needs) and not in_part))


def utilisation(demand: float, capacity: float) -> float:
    """A finite ratio. Limits are inclusive, and a NaN fails."""
    if demand <= 0 <= capacity:
        return 0.0
    if not demand < NO_CAPACITY * capacity or capacity <= 0:
        return NO_CAPACITY
    ratio = float(demand / capacity)
    return 1.0 if 1 < ratio <= 1 + _ROUNDING else ratio
