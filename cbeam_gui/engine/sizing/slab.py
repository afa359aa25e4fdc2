"""The slab, which no section, stud or camber can mend: sizing sets it aside, and says so."""

from dataclasses import replace
from operator import attrgetter

from ..calculation.result import Result, Verdict
from ..checks.table import CHECKS
from ..floor.results import Outcome
from ..stages.chapters import SLAB
from ..stages.slab.guards import SlabGuards
from ..working.lines import NoteKind
from ..working.text import Text

SLAB_CHECKS = frozenset(row.id for row in CHECKS if row.chapter is SLAB)


def _refusals(result: Result) -> tuple[Text, ...]:
    guards = result.stages.get(SlabGuards)
    return guards.refusals if guards else ()


def beam_alone(outcome: Outcome) -> Outcome:
    """The outcome without the checks of the deck and the slab, or their guards' refusals."""
    if not isinstance(outcome, Result):
        return outcome
    refusals = _refusals(outcome)
    checks = tuple([each for each in outcome.checks if each.id not in SLAB_CHECKS])
    if not refusals and len(checks) == len(outcome.checks):
        return outcome
    notes = tuple([each for each in outcome.notes if each.text not in refusals])
    governing = max(checks, key=attrgetter("utilisation"), default=None)
    if governing is None or any(each.kind is NoteKind.OUTSIDE_SCOPE for each in notes):
        verdict = Verdict.OUTSIDE_SCOPE
    else:
        verdict = Verdict.PASS if governing.passed else Verdict.FAIL
    return replace(outcome, verdict=verdict, governing=governing, checks=checks, notes=notes)


def slab_fault(outcome: Outcome) -> Text | None:
    """What keeps a beam's slab from passing, if anything does."""
    if not isinstance(outcome, Result):
        return None
    if refusals := _refusals(outcome):
        return refusals[0]
    steps = outcome.stages.worked
    checks = [each for step in steps if step.id in SLAB_CHECKS for each in steps[step].work.checks]
    worst = max(checks, key=attrgetter("utilisation"), default=None)
    if worst is None or worst.passed:
        return None
    return Text("“{check}” fails. {advice}", check=worst.title, advice=worst.advice)


def unmended_slab(outcome: Outcome) -> Text | None:
    """That a beam is sized although its slab does not pass."""
    if not (why := slab_fault(outcome)):
        return None
    return Text("Sizing cannot mend the slab, so the beam is sized regardless. {why}", why=why)
