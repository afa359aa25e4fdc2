"""The differences between two revisions of some inputs, or of a result."""

from collections.abc import Iterator
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple

from msgspec.structs import replace

from ..engine.calculation.result import Result, Verdict
from ..engine.floor.results import Outcome
from ..engine.inputs import Parent, Section
from ..engine.inputs.spec import Field, Form, Input, fields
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


def result_differences(before: Outcome, after: Outcome) -> Iterator[Difference]:
    """A changed verdict, and each utilisation that changed in its two decimals."""
    verdicts = [
        each.verdict.label if isinstance(each, Result) else Text("invalid input")
        for each in (before, after)
    ]
    if verdicts[0] != verdicts[1]:
        yield Text("Verdict"), verdicts[0], verdicts[1]
    if isinstance(before, Result) and isinstance(after, Result):
        old, new = _utilisations(before), _utilisations(after)
        partial = Verdict.OUTSIDE_SCOPE in (before.verdict, after.verdict)
        for key, (title, _) in (new | old).items():
            if partial and not (key in old and key in new):
                continue
            ratios = [each[key][1] if key in each else NOTHING for each in (old, new)]
            if ratios[0] != ratios[1]:
                yield Text("Utilisation: {check}", check=title), ratios[0], ratios[1]


def _utilisations(result: Result) -> dict[tuple[str, int], tuple[Text, Text]]:
    """Each check's title and printed ratio, by its title and how often that came before."""
    found: dict[tuple[str, int], tuple[Text, Text]] = {}
    for check in (each for each in result.checks if not each.rule):
        title = str(check.title)
        repeat = next(n for n in range(len(found) + 1) if (title, n) not in found)
        ratio = Notation("{ratio:.2f}", ratio=float(ratio_text(check.utilisation)))
        found[title, repeat] = check.title, ratio
    return found
