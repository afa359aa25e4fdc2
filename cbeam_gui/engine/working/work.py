"""The recorder that every check writes its working to."""

from collections.abc import Callable
from typing import ParamSpec

from .formula import Formula
from .lines import Calculation, Cell, CheckResult, Given, Line, Note, NoteKind, Part, Remark, Table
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


class Work:
    """Evaluates formulas and keeps the lines, the checks and the notes."""

    def __init__(self) -> None:
        self.parts: list[Part] = []
        self.checks: list[CheckResult] = []
        self.notes: list[Note] = []
        self._chapter = Text("Working")
        self._lines: list[Line] = []

    def chapter(self, title: Text) -> None:
        self._chapter = title

    def part(self, title: Text) -> None:
        self._lines = []
        self.parts.append(Part(self._chapter, title, self._lines))

    def __call__(self, formula: Formula[P], /, *args: P.args, **kwargs: P.kwargs) -> float:
        """Evaluate a formula on positional arguments, and record the line."""
        value = formula.function(*args, **kwargs)
        self._lines.append(_new(Calculation, (formula, args, value)))
        return value

    def given(self, symbol: str, value: float, unit: Unit, title: Text, clause: str = "") -> float:
        self._lines.append(_new(Given, (symbol, value, unit, title, clause)))
        return value

    def remark(self, text: Text, clause: str = "") -> None:
        self._lines.append(Remark(text, clause))

    def table(
        self, headings: tuple[Text, ...], rows: list[tuple[Cell, ...]], clause: str = ""
    ) -> None:
        self._lines.append(Table(headings, tuple(rows), clause))

    def adopt(self, draft: "Work") -> None:
        """Take over the lines of a draft that was kept outside any part."""
        self._lines += draft._lines

    def check(
        self,
        id: str,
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
        mend = None if ratio <= 1 else advice if isinstance(advice, Text) else advice()
        part = len(self.parts) - 1
        found = CheckResult(
            id, title, clause, ratio, demand, capacity, unit, symbols, at, mend, part, False
        )
        self.checks.append(found)
        self._lines.append(found)
        return found

    def advise(self, check: CheckResult, advice: Text) -> None:
        """Give a recorded check other advice."""
        for held in (self.checks, self.parts[check.part].lines):
            held[held.index(check)] = check._replace(advice=advice)

    def rules_met(self, id: str, title: Text, clause: str) -> None:
        """Record that every one of some yes-or-no rules holds."""
        part = len(self.parts) - 1
        found = CheckResult(id, title, clause, 0.0, 0.0, 0.0, ONE, ("", ""), None, None, part, True)
        self.checks.append(found)
        self._lines.append(found)

    def note(self, kind: NoteKind, text: Text) -> None:
        self.notes.append(Note(kind, text))

    def warn(self, text: Text) -> None:
        self.note(NoteKind.WARNING, text)

    def assume(self, text: Text) -> None:
        self.note(NoteKind.ASSUMPTION, text)


def utilisation(demand: float, capacity: float) -> float:
    """A finite ratio. Limits are inclusive, and a NaN fails."""
    if demand <= 0 <= capacity:
        return 0.0
    if not demand < NO_CAPACITY * capacity or capacity <= 0:
        return NO_CAPACITY
    ratio = float(demand / capacity)
    return 1.0 if 1 < ratio <= 1 + _ROUNDING else ratio
