"""What changed since an earlier revision of a job, for the sheet and the window."""

from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, NamedTuple

from msgspec.structs import replace

from ..engine.analysis.actions import Action
from ..engine.calculation.result import Result, Verdict
from ..engine.floor.results import Outcome
from ..engine.geometry.layout import support_name
from ..engine.inputs import Beam, Project, Section
from ..engine.inputs.spec import Field, Input, fields
from ..engine.working.numbers import figures, ratio_text
from ..engine.working.text import Notation, Text
from ..project.writer import fingerprint
from .input_text import NOTHING, value_text
from .outcomes import outcomes


class Change(NamedTuple):
    """One difference between two revisions of a job.

    ``beam`` is the beam's name, or empty for the job's own details.
    """

    beam: str
    subject: Text
    before: Text
    after: Text


_Difference = tuple[Text, Text, Text]


def changes(earlier: Project, project: Project) -> list[Change]:
    """Every change: the job's details, each beam's inputs and results, and the beams removed."""
    comparison = RevisionComparison(earlier, project, [beam.name for beam in project.beams])
    edited = (change for beam in project.beams for change in comparison.of_beam(beam))
    return [*comparison.of_details(), *edited, *comparison.removed()]


class RevisionComparison:
    """Two revisions of a job, checked as far as the named beams need.

    Beams are matched by name; one that differs only in its name was renamed.
    """

    def __init__(self, earlier: Project, project: Project, names: Sequence[str]) -> None:
        self._earlier, self._project = earlier, project
        self._beams = {beam.name: beam for beam in project.beams}
        self._former = {beam.name: beam for beam in earlier.beams if beam.name in self._beams}
        gone: dict[Beam, list[Beam]] = {}
        for beam in earlier.beams:
            if beam.name not in self._beams:
                gone.setdefault(replace(beam, name=""), []).append(beam)
        for beam in project.beams:
            if beam.name not in self._former and (twins := gone.get(replace(beam, name=""))):
                self._former[beam.name] = twins.pop(0)
        self.outcomes = outcomes(project, names)
        self._before = outcomes(earlier, (self._former[n].name for n in names if n in self._former))

    def earlier_result(self, name: str) -> Result | None:
        """None for a new beam, and for one that could not be checked then."""
        found = self._before[self._former[name].name] if name in self._former else None
        return found if isinstance(found, Result) else None

    def fingerprints(self, beam: Beam) -> list[Change]:
        """The marks in the two title blocks, by which a checker knows the earlier sheet."""
        if (old := self._former.get(beam.name)) is None:
            return []
        marks = fingerprint(old, self._earlier), fingerprint(beam, self._project)
        before, after = (Notation("{mark}", mark=mark) for mark in marks)
        return [Change(beam.name, Text("Fingerprint"), before, after)] if before != after else []

    def of_details(self) -> list[Change]:
        """The changes to the job's details."""
        old, new = self._earlier.job, self._project.job
        found = list(_differences(replace(old, logo=""), replace(new, logo=""), None))
        if old.logo != new.logo:
            before = Text("an image") if old.logo else NOTHING
            after = Text("a new image") if new.logo else NOTHING
            found.append((fields(type(new))["logo"].spec.label, before, after))
        return [Change("", *each) for each in found]

    def removed(self) -> list[Change]:
        """The beams that the job no longer has."""
        kept = {beam.name for beam in self._former.values()}
        return [
            Change(beam.name, Text("Beam"), Text("in the job"), Text("removed"))
            for beam in self._earlier.beams
            if beam.name not in kept
        ]

    def of_beam(self, beam: Beam) -> list[Change]:
        """The changes to one beam's inputs and results."""
        old = self._former.get(beam.name)
        if old is None:
            return [Change(beam.name, Text("Beam"), NOTHING, Text("added"))]
        found = (
            *_differences(replace(old, locked=beam.locked), beam, None),
            *self._carried(beam),
            *_results(self._before[old.name], self.outcomes[beam.name]),
        )
        return [Change(beam.name, *each) for each in found]

    def _carried(self, beam: Beam) -> Iterator[_Difference]:
        """Changes that arrive from the beams that bear on this one."""
        links = {(load.from_beam, load.support) for load in beam.loads if load.from_beam}
        for name in sorted({name for name, _ in links} & self._former.keys()):
            old = self._former[name]
            if not (marks := self.fingerprints(self._beams[name])):
                continue
            subject = Text("Fingerprint of {name}, which bears on this beam", name=name)
            yield subject, marks[0].before, marks[0].after
            before, after = self._before.get(old.name), self.outcomes[name]
            if isinstance(before, Result) and isinstance(after, Result):
                for support in sorted(support for source, support in links if source == name):
                    yield from _reactions(before, after, support)


def _differences(old: Input, new: Input, within: Text | None) -> Iterator[_Difference]:
    if isinstance(old, Section) and isinstance(new, Section) and old.designation != new.designation:
        old = replace(old, dimensions=new.dimensions)
    for name, field in fields(type(new)).items():
        before, after = getattr(old, name), getattr(new, name)
        if before == after:
            continue
        label = field.spec.label
        if within:
            label = Text("{group}: {field}", group=within, field=label)
        if field.group and field.many:
            yield from _items(field, before, after, label)
        else:
            yield from _values(field, before, after, label)


def _values(field: Field, before: Any, after: Any, label: Text) -> Iterator[_Difference]:
    if isinstance(before, Input) and isinstance(after, Input):
        yield from _differences(before, after, label)
    else:
        yield label, value_text(field, before), value_text(field, after)


def _items(
    field: Field, old: tuple[Input, ...], new: tuple[Input, ...], label: Text
) -> Iterator[_Difference]:
    """Items are aligned first, so that removing one load does not change all that follow."""
    for tag, a, b, c, d in SequenceMatcher(None, old, new, autojunk=False).get_opcodes():
        for n, (before, after) in enumerate(zip_longest(old[a:b], new[c:d])):
            if tag != "equal":
                number = n + 1 + (a if after is None else c)
                item = Text("{list}, no. {n}", list=label, n=number)
                yield from _values(field, before, after, item)


def _reactions(before: Result, after: Result, support: int) -> Iterator[_Difference]:
    if support > min(len(before.reactions), len(after.reactions)):
        return
    for action in Action:
        old, new = (
            Notation(
                "{force:.12g} kN",
                force=float(figures(each.reactions[support - 1].forces.get(action, 0.0) / 1e3)),
            )
            for each in (before, after)
        )
        if old != new:
            subject = Text(
                "Reaction of {name} at support {n}: {action}",
                name=after.beam.name,
                n=support_name(support - 1),
                action=action.label,
            )
            yield subject, old, new


def _results(before: Outcome, after: Outcome) -> Iterator[_Difference]:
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
