"""The beam that is to be fixed, in its job or its floor: where alterations are tried and proved."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from ..calculation.result import Result, Verdict
from ..checks.table import FOR_VERDICT
from ..floor.checker import FloorChecker
from ..floor.job import JobChecker, outcome_in
from ..floor.links import sources
from ..floor.project import other_names
from ..floor.results import FloorResult, Outcome
from ..inputs import Beam, Project
from ..inputs.inheritance import Level, member_inputs
from ..inputs.shared import BeamInputs, Key
from ..inputs.spec import put
from ..sizing.buildable import most_camber
from ..sizing.setting import BeamInJob
from ..working.progress import Progress
from .faults import ratios_of
from .fix import edited, edited_floor, level_for

CAMBER: Key = ("construction", "camber_mm")
RESTRAINTS: Key = ("construction", "restraints_m")


class Proof(NamedTuple):
    """An altered beam's result in its whole job, and each beam that changes, before and after.

    ``before`` is its own outcome as it was.
    """

    result: Result
    changed: Sequence[tuple[Beam, Beam]]
    before: Outcome
    floor: FloorResult | None = None


class FixSubject(Protocol):
    """A failing beam in its place. ``given`` has its inputs, less any that a plan adds to them."""

    given: Beam

    def tried(self, edits: BeamInputs) -> list[Outcome]:
        """The outcomes of the beams that are likeliest to fail with some edits."""

    def proved(self, edits: BeamInputs) -> Proof | None:
        """The whole check, if the beam then passes and nothing else is spoilt."""


def passes(outcome: Outcome) -> bool:
    """Whether an outcome is a pass."""
    return isinstance(outcome, Result) and outcome.verdict is Verdict.PASS


def _spoilt(before: Iterable[Outcome], after: Iterable[Outcome]) -> bool:
    return any(
        (passes(old) and not passes(new)) or (isinstance(old, Result) > isinstance(new, Result))
        for old, new in zip(before, after, strict=True)
    )


def _linked(beams: Sequence[Beam], name: str) -> list[Beam]:
    """The named beam, and all that links join to it, however far."""
    joined: dict[str, set[str]] = {}
    for beam in beams:
        for other in sources(beam):
            joined.setdefault(beam.name, set()).add(other)
            joined.setdefault(other, set()).add(beam.name)
    queue, reached = [name], {name}
    for each in queue:
        queue += (fresh := joined.get(each, set()) - reached)
        reached |= fresh
    return [beam for beam in beams if beam.name in reached]


class SingleSubject:
    """A single beam of a job, with those that are linked to it."""

    def __init__(self, project: Project, index: int) -> None:
        self.given = project.beams[index]
        self._beams = _linked(project.beams, self.given.name)
        self._index = self._beams.index(self.given)
        self._setting, self._checker = BeamInJob(self._beams, self.given.name), JobChecker()
        self._before: list[Outcome] = []

    def tried(self, edits: BeamInputs) -> list[Outcome]:
        return [self._setting.outcome(edited(self.given, edits))]

    def proved(self, edits: BeamInputs) -> Proof | None:
        beams = self._beams.copy()
        if not self._before:
            self._before = self._checker.check_all(beams)
        beams[self._index] = beam = edited(self.given, edits)
        after = self._checker.check_all(beams)
        if not passes(own := after[self._index]) or _spoilt(self._before, after):
            return None
        assert isinstance(own, Result)
        return Proof(own, [(self.given, beam)], self._before[self._index])


class MemberSubject:
    """A member of a floor, with its group.

    Alterations are tried on the ``leaders``, under the loads that they have now: the member, and
    the worst of its group in each check. Any other that a proof finds failing joins them.
    """

    def __init__(
        self, project: Project, index: int, n: int, checked: FloorResult, progress: Progress
    ) -> None:
        self._checked, self._floor, self._n = checked, project.floors[index], n
        self._taken, self._progress = other_names(project, index), progress
        self._member = member = self._floor.members[n]
        own = member_inputs(self._floor, member).get(RESTRAINTS, ())
        self.given = put(checked.beams[n], RESTRAINTS, own)
        named = (k for k, each in enumerate(self._floor.members) if each.group == member.group)
        self._group = [n] if member.group is None else list(named)
        self.leaders = list(dict.fromkeys([n, *self._worst_of_group()]))
        self._checker = FloorChecker()
        self._last: dict[int, Outcome] = {}
        self._proofs: dict[BeamInputs, FloorResult] = {}

    def _worst_of_group(self) -> Iterable[int]:
        worst: dict[str, tuple[float, int]] = {}
        twins, outcomes = self._checked.twins, self._checked.outcomes
        for k in {twins[k]: k for k in [*self._group, self._n]}.values():
            if isinstance(outcome := outcomes[k], Result):
                for name, ratio in ratios_of([outcome]).items():
                    if ratio > 1:
                        worst[name] = max(worst.get(name, (0.0, k)), (ratio, k))
        return (k for _, k in worst.values())

    def levels(self, edits: BeamInputs) -> dict[Key, Level]:
        """Who takes each edit."""
        return {key: level_for(self._floor, self._member, key) for key in edits}

    def _bound(self, edits: BeamInputs) -> list[int]:
        """The members that must pass with some edits."""
        alone = edits and Level.GROUP not in self.levels(edits).values()
        return [self._n] if alone else self._group

    def tried(self, edits: BeamInputs) -> list[Outcome]:
        bound = set(self._bound(edits))
        return [self._outcome(k, edits) for k in self.leaders if k in bound]

    def _outcome(self, k: int, edits: BeamInputs) -> Outcome:
        member, beam, taken = self._floor.members[k], self._checked.beams[k], {}
        for key, level in self.levels(edits).items():
            own = Level.MEMBER in (level, level_for(self._floor, member, key))
            if k == self._n or not own:
                taken[key] = edits[key]
        if RESTRAINTS in taken:
            taken[RESTRAINTS] = tuple(sorted({*taken[RESTRAINTS], *beam.construction.restraints_m}))
        surroundings = self._checked.surroundings(k)
        self._last[k] = outcome_in(
            edited(beam, taken), surroundings, self._last.get(k), FOR_VERDICT
        )
        return self._last[k]

    def proved(self, edits: BeamInputs) -> Proof | None:
        before, bound = self._checked, self._bound(edits)
        if (after := self._proofs.get(edits)) is None:
            floor = edited_floor(self._floor, self._n, edits)
            after = self._checker.check(floor, lambda *_: self._progress(0, 1), self._taken)
            self._proofs[edits] = after
        if unfit := [k for k in bound if not _fit(after.outcomes[k], CAMBER in edits)]:
            self.leaders += [k for k in unfit[:1] if k not in self.leaders]
            return None
        if any(before.beams[k].vibration and not after.beams[k].vibration for k in bound):
            return None
        failed = {each.id for each in before.checks if not each.passed}
        if _spoilt(before.outcomes, after.outcomes) or any(
            not each.passed and each.id not in failed for each in after.checks
        ):
            return None
        own = after.in_full(self._n)
        assert isinstance(own, Result)
        changed = [(before.beams[k], after.beams[k]) for k in bound]
        return Proof(own, changed, before.outcomes[self._n], after)


def _fit(outcome: Outcome, cambered: bool) -> bool:
    if not (isinstance(outcome, Result) and passes(outcome)):
        return False
    return not cambered or outcome.beam.construction.camber_mm <= most_camber(outcome, None)
