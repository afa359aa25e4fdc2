"""What changed since an earlier revision of a job, for the sheet and the window."""

from collections.abc import Iterator, Sequence
from functools import partial

from msgspec.structs import replace

from ..engine.analysis.actions import Action
from ..engine.calculation.result import Result, Verdict
from ..engine.floor.results import Outcome
from ..engine.geometry.layout import support_name
from ..engine.inputs import Beam, Project
from ..engine.inputs.spec import fields
from ..engine.working.numbers import figures
from ..engine.working.progress import Progress, no_progress, stage
from ..engine.working.text import Notation, Text
from ..project.writer import fingerprint
from .differences import Change, Difference, input_differences, standing, turned_checks
from .floor.changes import FloorComparison
from .input_text import NOTHING
from .outcomes import checked_floor, outcomes


def changes(earlier: Project, project: Project, progress: Progress = no_progress) -> list[Change]:
    """Every change: the job's details, then the inputs and results of each beam and floor."""
    comparison = RevisionComparison(earlier, project, [beam.name for beam in project.beams])
    edited = (change for beam in project.beams for change in comparison.of_beam(beam))
    found = [*comparison.of_details(), *edited, *comparison.removed()]
    floors, steps = FloorComparison(earlier, project), 2 * len(project.floors)
    for n in range(len(project.floors)):
        now = checked_floor(project, n, partial(stage, progress, 2 * n, steps))
        found += floors.of_floor(floors.earlier(n, partial(stage, progress, 2 * n + 1, steps)), now)
    return found + floors.removed()


class RevisionComparison:
    """Two revisions of a job, checked as far as the named beams need.

    Beams are matched by name; one that differs only in its name was renamed.
    """

    def __init__(self, earlier: Project, project: Project, names: Sequence[str]) -> None:
        self._earlier, self._project, self._listed = earlier, project, set(names)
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
        """The changes to the job's details. Of its history, only corrections are listed."""
        old, new = self._earlier.job, self._project.job
        new = replace(new, revisions=new.revisions[: len(old.revisions)])
        found = list(input_differences(replace(old, logo=""), replace(new, logo=""), None))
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
        """A beam's changed inputs, its verdict and ratio, and the checks that turned."""
        old = self._former.get(beam.name)
        if old is None:
            return [Change(beam.name, Text("Beam"), NOTHING, Text("added"))]
        old = replace(old, locked=beam.locked, may_be_propped=beam.may_be_propped)
        before, after = self._before[old.name], self.outcomes[beam.name]
        found = [*input_differences(old, beam, None), *self._carried(beam)]
        was, now, turned = _governed(before), _governed(after), list(turned_checks(before, after))
        if turned or str(was) != str(now) or self._reloaded(old, beam):
            found += [(Text("Verdict and utilisation"), was, now), *turned]
        return [Change(beam.name, *each) for each in found]

    def _reloaded(self, old: Beam, beam: Beam) -> bool:
        """Whether more than the name changed in a beam, or anything in one that bears on it."""
        carried = {load.from_beam for load in beam.loads} & self._former.keys()
        return replace(old, name=beam.name) != beam or any(
            self.fingerprints(self._beams[name]) for name in carried if name
        )

    def _carried(self, beam: Beam) -> Iterator[Difference]:
        """Changes that arrive from beams that bear on this one, and are not listed themselves."""
        links = {(load.from_beam, load.support) for load in beam.loads if load.from_beam}
        for name in sorted(({name for name, _ in links} & self._former.keys()) - self._listed):
            old = self._former[name]
            if not (marks := self.fingerprints(self._beams[name])):
                continue
            subject = Text("Fingerprint of {name}, which bears on this beam", name=name)
            yield subject, marks[0].before, marks[0].after
            before, after = self._before.get(old.name), self.outcomes[name]
            if isinstance(before, Result) and isinstance(after, Result):
                for support in sorted(support for source, support in links if source == name):
                    yield from _reactions(before, after, support)


def _governed(outcome: Outcome) -> Text:
    """The verdict and the ratio, with the check that gives it."""
    whole = isinstance(outcome, Result) and outcome.verdict is not Verdict.OUTSIDE_SCOPE
    if isinstance(outcome, Result) and whole and (check := outcome.governing):
        return Notation("{standing} ({check})", standing=standing(outcome), check=check.title)
    return standing(outcome)


def _reactions(before: Result, after: Result, support: int) -> Iterator[Difference]:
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
