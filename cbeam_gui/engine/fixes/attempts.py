"""Trying alterations on one subject: the least of a kind that helps, and what finishes it."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence

from ..calculation.result import Result, Verdict
from ..inputs import Sizing
from ..inputs.shared import BeamInputs, Key
from ..sizing.buildable import most_camber
from ..working.progress import Progress
from .faults import OVERCAMBER, SCOPE, Attempt, edits_of, ratios_of, refusals_of
from .fix import Alteration, FixKind, edited
from .ladders import Ladder, Predicament
from .reach import beyond_reach
from .subjects import CAMBER, FixSubject
from .table import Remedy

_SAG_LESS = {("section",), ("construction", "props"), CAMBER}
"""After an edit of these, the camber must be one that can be built."""
_AT_A_STROKE = {FixKind.MIN_DEGREE, FixKind.ELASTIC, FixKind.STUD_SIZE}
"""Remedies that do much the same, whatever else is altered."""
_TOP_RUNGS = 2
_IN_VAIN = 2
_STEPS = 400
"""About as many checks as a long search makes, for its progress."""


class Attempts:
    """The checks made for one subject. ``allowance`` is how many more a search may start.

    A remedy that has done nothing for a refusal is not tried on it again, nor one that has twice
    brought the same faults no nearer to passing.
    """

    def __init__(self, subject: FixSubject, sizing: Sizing, progress: Progress) -> None:
        self.subject, self.sizing, self._progress = subject, sizing, progress
        self.allowance, self.made = 0, list[Attempt]()
        self._spent = 0
        self._idle: set[tuple[FixKind, frozenset[str]]] = set()
        self._in_vain = Counter[tuple[object, ...]]()
        self._rungs: dict[FixKind, Mapping[Key, object]] = {}
        self._known: dict[BeamInputs, Sequence[Result] | None] = {}

    def spend(self) -> bool:
        """Count a check, and tell whether the allowance is used up."""
        self._progress(min(self._spent, _STEPS - 1), _STEPS)
        self._spent += 1
        self.allowance -= 1
        return self.allowance < 0

    def of(self, alterations: Iterable[Alteration]) -> Attempt | None:
        """Some alterations, checked; None if they are not valid. Of each kind the last counts."""
        chosen = tuple({each.kind: each for each in alterations}.values())
        if (edits := edits_of(chosen)) not in self._known:
            self.spend()
            outcomes = self.subject.tried(edits)
            valid = [each for each in outcomes if isinstance(each, Result)]
            valid.sort(
                key=lambda each: (each.verdict is not Verdict.OUTSIDE_SCOPE, -each.utilisation)
            )
            self._known[edits] = valid if len(valid) == len(outcomes) else None
        if not (results := self._known[edits]):
            return None
        faults = {name for name, ratio in ratios_of(results).items() if ratio > 1}
        if results[0].verdict is Verdict.OUTSIDE_SCOPE:
            faults.add(SCOPE)
        elif _SAG_LESS.intersection(edits):
            share = self.sizing.camber_share if CAMBER in edits else None
            if any(r.beam.construction.camber_mm > most_camber(r, share) for r in results):
                faults.add(OVERCAMBER)
        self.made.append(Attempt(chosen, results, frozenset(faults), refusals_of(results)))
        return self.made[-1]

    def remedied(self, base: Attempt, remedy: Remedy) -> Attempt | None:
        """With the least of a remedy that does all that it can; None if it ends no fault."""
        if not remedy.mends & base.faults or (remedy.kind, base.refusals) in self._idle:
            return None
        aims = frozenset(remedy.mends & base.faults)
        case = remedy.kind, aims, base.refusals, FixKind.STUDS in base.kinds
        if self._in_vain[case] >= _IN_VAIN:
            return None
        beam, found = edited(self.subject.given, edits_of(base.alterations)), list[Attempt]()
        start = len(self.made)
        for ladder in remedy.ladders(Predicament(beam, base, self.sizing, self.spend)):
            if (least := self._least(base, ladder, remedy)) and least.gains_on(base):
                if least.passes:
                    return least
                found.append(least)
        if not found and aims == {SCOPE}:
            self._idle.add((remedy.kind, base.refusals))
        if not found and remedy.kind in _AT_A_STROKE and (tried := self.made[start:]):
            self._in_vain[case] += not any(each.eases(base, aims) for each in tried)
        return min(found, key=lambda each: each.gravity, default=None)

    def _least(self, base: Attempt, ladder: Ladder, remedy: Remedy) -> Attempt | None:
        """The lowest rung that leaves no more for the remedy to help than the highest does.

        The rung that served last time is tried first, and then the one below it.
        """

        def at(n: int) -> Attempt | None:
            return self.of((*base.alterations, ladder[n]))

        def left(attempt: Attempt) -> frozenset[str]:
            return attempt.faults & remedy.helps | attempt.refusals

        for high in range(len(ladder))[::-1][:_TOP_RUNGS]:
            if (best := at(high)) and best.gravity[:2] <= base.gravity[:2]:
                break
        else:
            return None
        if not best.gains_on(base) and (base.refusals or not base.faults & remedy.also):
            return None
        low, most = 0, left(best)
        last = self._rungs.get(remedy.kind)
        likely = [k for n, each in enumerate(ladder) if each.edits == last for k in (n, n - 1)]
        while low < high:
            middle = next((n for n in likely if low <= n < high), (low + high) // 2)
            if (tried := at(middle)) and left(tried) <= most:
                high, best = middle, tried
            else:
                low = middle + 1
        if len(ladder) > 1:
            self._rungs[remedy.kind] = ladder[high].edits
        return best

    def finished(self, attempt: Attempt, remedies: Sequence[Remedy], most: int) -> Attempt:
        """As near to passing as some remedies bring it, with at most so many alterations."""
        useless: set[FixKind] = set()
        for _ in range(2 * most):
            if self.too_weak(attempt, remedies):
                break
            used = attempt.kinds | ({FixKind.STUDS} if FixKind.NO_STUDS in attempt.kinds else set())
            full = len(attempt.alterations) >= most
            left = [
                each
                for each in remedies
                if each.kind not in useless and (each.repeats if each.kind in used else not full)
            ]
            better = None
            while not better and self.allowance > 0 and _hopeful(attempt, left):
                remedy = left.pop(0)
                better = self.remedied(attempt, remedy)
                if not better or better.gravity > attempt.gravity:
                    better = None
                    if remedy.mends & attempt.faults - {SCOPE} and not remedy.repeats:
                        useless.add(remedy.kind)
            if not better:
                break
            useless = set() if attempt.refusals else useless
            attempt = better
        return attempt

    def too_weak(self, attempt: Attempt, remedies: Sequence[Remedy]) -> bool:
        """Whether it needs other steel, which none of some remedies gives."""
        regraded = self.sizing.vary_grade and any(each.kind is FixKind.GRADE for each in remedies)
        return not regraded and bool(beyond_reach(attempt))

    def pared(self, attempt: Attempt) -> Attempt:
        """A passing attempt, without the alterations that it does not need."""
        for each in sorted(attempt.alterations, key=lambda each: -each.kind):
            kept = [other for other in attempt.alterations if other is not each]
            if kept and (fewer := self.of(kept)) and fewer.passes:
                attempt = fewer
        return attempt


def _hopeful(attempt: Attempt, remedies: Sequence[Remedy]) -> bool:
    """Whether it has faults, and there is a remedy for each."""
    if attempt.refusals:
        return any(SCOPE in each.mends for each in remedies)
    return bool(attempt.faults) and attempt.faults <= {f for each in remedies for f in each.mends}
