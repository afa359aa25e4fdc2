"""Limits on dimensions, which are either met or not."""

from collections.abc import Sequence

from msgspec import Struct

from .lines import Cell
from .text import Notation, Text
from .units import MM
from .work import Work, utilisation

_HEADINGS = (Text("Rule"), Text("Provided (mm)"), Notation(""), Text("Limit (mm)"), Text("Met"))
_YES, _NO = Text("yes"), Text("NO")


class DimensionLimit(Struct, frozen=True):
    """A dimension that must be at least, or at most, its limit."""

    title: Text
    provided: float
    at_least: bool
    limit: float
    advice: Text

    @property
    def sides(self) -> tuple[float, float]:
        """As a demand and a capacity."""
        return (self.limit, self.provided) if self.at_least else (self.provided, self.limit)

    @property
    def ratio(self) -> float:
        return utilisation(*self.sides)


def check_limits(
    w: Work,
    title: Text,
    clause: str,
    rules: Sequence[DimensionLimit],
    places: Sequence[float | None] | None = None,
    cited: str = "",
) -> None:
    """List the rules, with a failed check for each that is broken, or else one that passes.

    ``cited`` is the clause beside the list, where that differs.
    """
    w.part(title)
    met = [rule.ratio <= 1 for rule in rules]
    rows: list[tuple[Cell, ...]] = [
        (
            rule.title,
            rule.provided,
            "≥" if rule.at_least else "≤",
            rule.limit,
            _YES if good else _NO,
        )
        for rule, good in zip(rules, met, strict=True)
    ]
    w.table(_HEADINGS, rows, cited or clause)
    if all(met):
        w.rules_met(title, clause)
        return
    for rule, good, at in zip(rules, met, places or [None] * len(rules), strict=True):
        if not good:
            symbols = ("a_min", "a") if rule.at_least else ("a", "a_max")
            name = Text("{title}: {rule}", title=title, rule=rule.title)
            advice = Text(
                "{advice} The limit is {limit:.4g} mm.", advice=rule.advice, limit=rule.limit
            )
            w.check(name, clause, symbols, *rule.sides, MM, advice=advice, at=at)
