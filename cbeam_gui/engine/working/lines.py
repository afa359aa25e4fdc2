"""What a calculation leaves behind: lines of working, checks and notes."""

from collections.abc import Iterable
from enum import StrEnum
from typing import Any, NamedTuple

from msgspec import Struct

from . import numbers
from .expression import Expr, Operand
from .formula import Formula
from .site import SiteNeed
from .text import Text
from .units import Unit
from .zero_terms import without_zeros, zero_operands


def unconfirmed(clause: str = "") -> str:
    """A line's clause, with the mark of a rule that no source confirms."""
    return f"{clause}\u00a0†" if clause else "†"


class MarkedClause(str):
    """A clause with its †, which knows the name of the rule that it is marked for."""

    rule: Text


class Calculation(Struct, frozen=True, gc=False):
    """One use of a formula. Nothing is typeset until somebody asks."""

    formula: Formula[...]
    arguments: tuple[Any, ...]
    value: float

    @property
    def symbol(self) -> str:
        return self.formula.symbol

    @property
    def unit(self) -> Unit:
        return self.formula.unit

    @property
    def title(self) -> Text:
        return self.formula.title

    @property
    def clause(self) -> str:
        return self.formula.clause

    def printed(self) -> tuple[Expr, int]:
        """The tree less its zero terms, and the significant figures for its operands."""
        tree = without_zeros(self.formula.tree(self.arguments))
        return tree, numbers.digits_needed(tree, self.value)

    def zeros(self) -> tuple[Operand, ...]:
        """The operands that are zero. A line with nothing else left names them."""
        return zero_operands(self.formula.tree(self.arguments))

    def arithmetic(self) -> str:
        """The printed numbers as a Python expression that gives the value in its unit."""
        text = numbers.arithmetic(*self.printed())
        return text if self.unit.scale == 1 else f"{text}/{self.unit.scale:g}"


class Given(Struct, frozen=True, gc=False):
    """An input, a table look-up or a numerical solution; the title says which."""

    symbol: str
    value: float
    unit: Unit
    title: Text
    clause: str


class Remark(Struct, frozen=True, gc=False):
    """A sentence in the working."""

    text: Text
    clause: str


Cell = Text | str | float | None
"""A string is shown as it is, a number to four figures, and None as a dash."""


class Table(Struct, frozen=True):
    """A table in the working; its numbers are in the units that the headings name."""

    headings: tuple[Text, ...]
    rows: tuple[tuple[Cell, ...], ...]
    clause: str


class CheckResult(NamedTuple):
    """The outcome of a check: a demand against a capacity, in newtons and millimetres.

    ``symbols`` names the two, ``at`` is the place along the beam, ``advice`` says what would fix
    a failure, and ``part`` is the index of its working in the result. A ``rule`` stands for
    yes-or-no rules that are all met: it has no demand, capacity or ratio to show.
    """

    id: str
    title: Text
    clause: str
    utilisation: float
    demand: float
    capacity: float
    unit: Unit
    symbols: tuple[str, str]
    at: float | None
    advice: Text | None
    part: int
    rule: bool

    def placed(self, part: int, advice: Text | None) -> "CheckResult":
        """The same outcome in another part of the working, with this advice."""
        return tuple.__new__(CheckResult, (*self[:-3], advice, part, self.rule))

    @property
    def passed(self) -> bool:
        return self.utilisation <= 1


Line = Calculation | Given | Remark | Table | CheckResult


def cited(line: Line) -> str:
    """A line's clause as it is printed, with any †."""
    if isinstance(line, Calculation) and not line.formula.confirmed:
        return unconfirmed(line.clause)
    return line.clause


def is_marked(line: Line) -> bool:
    """Whether a line applies a rule that no source confirms."""
    return "†" in cited(line)


class Part(Struct):
    """The lines under one heading. Neighbouring parts may share a chapter.

    Parts are printed by their ``order``, and otherwise as they were worked.
    """

    chapter: Text
    title: Text
    lines: list[Line]
    order: tuple[int, float] = (0, 0.0)


class NoteKind(StrEnum):
    """The kinds of note, the gravest first."""

    OUTSIDE_SCOPE = "outside_scope"
    WARNING = "warning"
    OVERRIDE = "override"
    ASSUMPTION = "assumption"
    NOT_CHECKED = "not_checked"


class Note(Struct, frozen=True, gc=False):
    """A sentence that the result and the sheet carry.

    ``needs`` is what it asks of the site. It is ``for_site`` if they say all that it does.
    """

    kind: NoteKind
    text: Text
    needs: tuple[SiteNeed, ...] = ()
    for_site: bool = False

    @property
    def sentence(self) -> Text:
        """The note as it reads with no heading over it."""
        if self.kind is NoteKind.NOT_CHECKED:
            return Text("Not checked: {what}.", what=self.text)
        return self.text


_GRAVITY = {kind: rank for rank, kind in enumerate(NoteKind)}


def gravest_first(notes: Iterable[Note]) -> tuple[Note, ...]:
    """The notes in the order of their kinds, each once."""
    return tuple(sorted(dict.fromkeys(notes), key=lambda note: _GRAVITY[note.kind]))
