"""What keeps a beam from passing, under the names that the remedies know."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ..calculation.result import Result
from ..inputs.shared import BeamInputs
from ..working.lines import CheckResult, NoteKind
from .fix import Alteration, FixKind

SCOPE = "scope"
"""Stands for any refusal."""
CRUSHING, TIES = "crushing", "ties"
"""The two halves of longitudinal shear."""
OVERCAMBER = "overcamber"
"""A camber that the altered beam may not be given."""

_LIGHT = {TIES, OVERCAMBER, "deflection_total", "construction_buckling", "hogging_buckling"}
"""Faults that one alteration often brings, and another easily ends."""
_HEAVY = 3


def fault_of(check: CheckResult) -> str:
    """The name of a check's failure: as a rule, its id."""
    if check.id == "longitudinal_shear":
        return CRUSHING if check.symbols[0] == "v_Ed" else TIES
    return check.id


def ratios_of(results: Iterable[Result]) -> dict[str, float]:
    """The greatest ratio under each name."""
    found: dict[str, float] = {}
    for result in results:
        for check in result.checks:
            name = fault_of(check)
            found[name] = max(found.get(name, 0.0), check.utilisation)
    return found


def refusals_of(results: Iterable[Result]) -> frozenset[str]:
    """Why some beams are outside the scope, whatever the figures."""
    notes = (note for result in results for note in result.notes)
    return frozenset(note.text.template for note in notes if note.kind is NoteKind.OUTSIDE_SCOPE)


def edits_of(alterations: Iterable[Alteration]) -> BeamInputs:
    """The edits of some alterations, of which the later win."""
    return BeamInputs(edit for each in alterations for edit in each.edits.items())


class Attempt(NamedTuple):
    """Some alterations, with the results of the beams that must pass with them, the worst first."""

    alterations: tuple[Alteration, ...]
    results: Sequence[Result]
    faults: frozenset[str]
    refusals: frozenset[str]

    @property
    def result(self) -> Result:
        return self.results[0]

    @property
    def passes(self) -> bool:
        return not self.faults

    @property
    def kinds(self) -> frozenset[FixKind]:
        return frozenset(each.kind for each in self.alterations)

    @property
    def gravity(self) -> tuple[int, int, int]:
        """How far it is from passing. A calculation that stops the sooner is the further."""
        stopped = [len(each.stages.worked) for each in self.results if each.stages.stopped]
        weight = sum(1 if each in _LIGHT else _HEAVY for each in self.faults)
        return -min(stopped, default=10**6), len(self.refusals), weight

    def eases(self, other: "Attempt", faults: Iterable[str]) -> bool:
        """Whether it lowers the other's ratio in one of some faults, and brings no new refusal."""
        now, before = ratios_of(self.results), ratios_of(other.results)
        lower = any(now.get(each, 0.0) < before.get(each, 0.0) for each in faults)
        return lower and self.refusals <= other.refusals

    def gains_on(self, other: "Attempt") -> bool:
        """Whether it ends a fault of the other, and is no further outside the scope."""
        ended = other.faults - self.faults or other.refusals - self.refusals
        return bool(ended) and self.gravity[:2] <= other.gravity[:2]
