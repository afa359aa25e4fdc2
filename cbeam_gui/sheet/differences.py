"""The differences between two revisions of some inputs, or of a result."""

from collections import Counter
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple

from msgspec.structs import replace

from ..engine.calculation.result import Result, Verdict
from ..engine.floor.results import Outcome
from ..engine.inputs import Parent, Section
from ..engine.inputs.spec import Field, Form, Input, fields
from ..engine.working.lines import CheckResult
from ..engine.working.numbers import ratio_text
from ..engine.working.text import Notation, Text
from .input_text import NOTHING, value_text


class Change(NamedTuple):
    """One difference between two revisions of a job.

    ``beam`` is the name of the beam or the floor, or empty for the job's own details.
    """

    beam: str
    subject: Text
    before: Text
    after: Text


Difference = tuple[Text, Text, Text]
"""What changed, how it was, and how it is now."""


def input_differences(old: Input, new: Input, within: Text | None) -> Iterator[Difference]:
    """Each input of a group that differs, at any depth."""
    named = (Section, Parent)
    if isinstance(old, named) and isinstance(new, named) and old.designation != new.designation:
        old = replace(old, dimensions=new.dimensions)
    for name, field in fields(type(new)).items():
        before, after = getattr(old, name), getattr(new, name)
        if before == after or field.form is Form.BEAM_INPUTS:
            continue
        label = field.spec.label
        if within:
            label = Text("{group}: {field}", group=within, field=label)
        if field.group and field.many:
            yield from item_differences(field, before, after, label)
        else:
            yield from value_differences(field, before, after, label)


def value_differences(field: Field, before: Any, after: Any, label: Text) -> Iterator[Difference]:
    """The differences between two values of one input."""
    if isinstance(before, Input) and isinstance(after, Input):
        yield from input_differences(before, after, label)
    else:
        yield label, value_text(field, before), value_text(field, after)


def item_differences(
    field: Field, old: tuple[Input, ...], new: tuple[Input, ...], label: Text
) -> Iterator[Difference]:
    """Items are aligned first, so that removing one load does not change all that follow."""
    for tag, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for n, (before, after) in enumerate(zip_longest(old[a:b], new[c:d])):
            if tag != "equal":
                number = n + 1 + (a if after is None else c)
                item = Text("{list}, no. {n}", list=label, n=number)
                yield from value_differences(field, before, after, item)


def standing(outcome: Outcome) -> Text:
    """A beam's verdict, with its governing ratio if every check was made."""
    if not isinstance(outcome, Result):
        return Text("invalid input")
    if outcome.verdict is Verdict.OUTSIDE_SCOPE or outcome.governing is None:
        return outcome.verdict.label
    return _rated(outcome.verdict, outcome.utilisation)


def _rated(verdict: Verdict, utilisation: float) -> Text:
    ratio = Notation("{ratio:.2f}", ratio=float(ratio_text(utilisation)))
    return Notation("{verdict} {ratio}", verdict=verdict.label, ratio=ratio)


def turned_checks(before: Outcome, after: Outcome) -> Iterator[Difference]:
    """Each check that starts or stops failing.

    Outside the scope some checks are not made, and one that is missing has not stopped failing.
    """
    if not (isinstance(before, Result) and isinstance(after, Result)):
        return
    partial = after.verdict is Verdict.OUTSIDE_SCOPE
    yield from turned(before.checks, after.checks, partial=partial)


def turned(
    before: Sequence[CheckResult], after: Sequence[CheckResult], *, partial: bool = False
) -> Iterator[Difference]:
    """Those of two lists of checks that fail in only one. ``partial`` says that ``after`` is."""
    if all(check.passed for check in (*before, *after)):
        return
    old, new = _by_title(before), _by_title(after)
    for key, check in (old | new).items():
        was, now = old.get(key), new.get(key)
        failed, fails = (each is not None and not each.passed for each in (was, now))
        if failed != fails and not (partial and now is None):
            wording = (
                Text("Starts to fail: {check}", check=check.title)
                if fails
                else Text("No longer fails: {check}", check=check.title)
            )
            yield wording, _outcome(was), _outcome(now)


def _outcome(check: CheckResult | None) -> Text:
    if check is None:
        return NOTHING
    verdict = Verdict.PASS if check.passed else Verdict.FAIL
    return verdict.label if check.rule else _rated(verdict, check.utilisation)


def _by_title(checks: Sequence[CheckResult]) -> dict[tuple[str, int], CheckResult]:
    """Each check by its title, and by how often that came before."""
    seen: Counter[str] = Counter()
    found = {}
    for check in checks:
        title = str(check.title)
        found[title, seen[title]] = check
        seen[title] += 1
    return found
