"""A whole floor: taken down, and checked from the carried to the carriers."""

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import lru_cache, partial
from typing import NamedTuple

from ..calculation.input_records import ALONE, Surroundings
from ..calculation.result import Result
from ..inputs import Floor
from ..inputs.inheritance import groups_by_name
from ..inputs.problems import InputError, Problem
from ..plan.records import TakeDown
from ..stages.pour import SupportSag, feels_support_sag
from ..working.progress import Progress, no_progress, stage
from ..working.text import Text
from .aliases import SharedOutcome, alias
from .job import as_primary, outcome_in
from .links import poured_together
from .members import NO_GROUP, unplaced_member
from .placement import Likeness, Placed, Placement
from .results import FloorResult, Outcome
from .support_sag import SupportSags
from .verdict import judged

Finish = Callable[[Result], Result]


class _Situation(NamedTuple):
    """All that a member's outcome comes from, under aliases.

    ``above`` and ``below`` are the outcomes of what it carries and, for vibration, of its carriers.
    """

    likeness: Likeness
    above: tuple[SharedOutcome, ...]
    sag: SupportSag | None
    below: tuple[tuple[Likeness, SharedOutcome], ...] = ()

    def surroundings(self, names: Sequence[str]) -> Surroundings:
        """With these names for the member and its neighbours."""
        real = {alias(n): name for n, name in enumerate(names)}
        reactions = {
            name: each.outcome.reactions
            for name, each in zip(names[1:], self.above, strict=False)
            if isinstance(each.outcome, Result)
        }
        primaries = tuple(
            as_primary(likeness.beam, each.outcome)._replace(name=name)
            for name, (likeness, each) in zip(
                names[1 + len(self.above) :], self.below, strict=False
            )
        )
        return Surroundings(reactions, primaries, _with_carriers(self.sag, real))


class _Named(NamedTuple):
    """A member's own outcome, with what it was made from."""

    placed: Placed
    shared: SharedOutcome
    outcome: Outcome


class FloorChecker:
    """Checks one floor again and again, working only what changed or stands under a change.

    ``finish`` is given each distinct result, and may add to it.
    """

    def __init__(self, finish: Finish = lambda result: result) -> None:
        self._finish = finish
        self._placement = Placement()
        self._pours = SupportSags()
        self._shared: dict[_Situation, SharedOutcome] = {}
        self._named: dict[str, _Named] = {}

    def check(
        self, floor: Floor, progress: Progress = no_progress, taken: Collection[str] = ()
    ) -> FloorResult:
        """The floor's result, or its faults. ``taken`` are the names of the job's other beams."""
        take_down = self._placement.take_down(floor, taken, partial(stage, progress, 0, 2))
        if take_down.faults:
            return _refused(floor, take_down)
        members = self._placement.members(floor, take_down)
        situations = self._situations(members, take_down.order, partial(stage, progress, 1, 2))
        named = [
            self._name(placed, self._shared[each])
            for placed, each in zip(members, situations, strict=True)
        ]
        self._named = {each.placed.beam.name: each for each in named}
        first: dict[SharedOutcome, int] = {}

        def surroundings(n: int) -> Surroundings:
            return situations[n].surroundings(members[n].names)

        found = FloorResult(
            floor=floor,
            take_down=take_down,
            faults=(),
            beams=tuple([placed.beam for placed in members]),
            outcomes=tuple([each.outcome for each in named]),
            in_full=lru_cache(16)(partial(_in_full, named, surroundings, self._finish)),
            surroundings=surroundings,
            twins=tuple([first.setdefault(each.shared, n) for n, each in enumerate(named)]),
        )
        return judged(found)

    def _situations(
        self, members: Sequence[Placed], order: Sequence[int], progress: Progress
    ) -> list[_Situation]:
        """Each member's situation, with its outcome worked.

        Floor vibration looks down the load path, so those members are checked a second time.
        """
        sags, found = self._sags(members, order), dict[int, _Situation]()
        alone: dict[int, SharedOutcome] = {}
        floors = [n for n in order if members[n].beam.vibration and members[n].joints.carriers]
        steps = len(order) + len(floors)
        for done, n in enumerate(order):
            progress(done, steps)
            placed = members[n]
            above = tuple([alone[each.member] for each in placed.joints.carried])
            found[n] = _Situation(placed.likeness, above, _aliased(sags, placed))
            alone[n] = self._worked(found[n], placed, self._named.get(placed.beam.name))
        used = set(found.values())
        for done, n in enumerate(floors, len(order)):
            progress(done, steps)
            placed = members[n]
            below = tuple((members[each].likeness, alone[each]) for each in placed.joints.carriers)
            found[n] = found[n]._replace(below=below)
            self._worked(found[n], placed, _Named(placed, alone[n], alone[n].outcome))
            used.add(found[n])
        self._shared = {each: self._shared[each] for each in used}
        return [found[n] for n in range(len(members))]

    def _sags(self, members: Sequence[Placed], order: Sequence[int]) -> dict[str, SupportSag]:
        if not any(feels_support_sag(each.beam) for each in {m.likeness for m in members}):
            return {}
        beams = [members[n].beam for n in order]
        groups = [[beams[n] for n in sorted(group)] for group in poured_together(beams)]
        return self._pours.find(groups, {each.beam.name: each.likeness.beam for each in members})

    def _worked(self, situation: _Situation, placed: Placed, like: _Named | None) -> SharedOutcome:
        if (shared := self._shared.get(situation)) is None:
            names = [alias(n) for n in range(len(placed.names))]
            likeness, earlier = situation.likeness, like.shared.outcome if like else None
            outcome = InputError(likeness.missing) if likeness.missing else None
            shared = self._shared[situation] = SharedOutcome(
                outcome
                or outcome_in(
                    likeness.beam, situation.surroundings(names), earlier, finish=self._finish
                )
            )
        return shared

    def _name(self, placed: Placed, shared: SharedOutcome) -> _Named:
        known = self._named.get(placed.beam.name)
        if known and known.placed is placed and known.shared is shared:
            return known
        return _Named(placed, shared, shared.named(placed.beam, placed.names))


def _in_full(
    members: Sequence[_Named], surroundings: Callable[[int], Surroundings], finish: Finish, n: int
) -> Outcome:
    placed, shared, outcome = members[n]
    if isinstance(outcome, InputError):
        return outcome
    return outcome_in(placed.beam, surroundings(n), shared.outcome, finish=finish)


def _aliased(sags: Mapping[str, SupportSag], placed: Placed) -> SupportSag | None:
    if (sag := sags.get(placed.beam.name)) is None:
        return None
    return _with_carriers(sag, {name: alias(n) for n, name in enumerate(placed.names)})


def _with_carriers(sag: SupportSag | None, names: Mapping[str, str]) -> SupportSag | None:
    """The sag, with other names for the beams that have it."""
    if sag is None:
        return None
    return sag._replace(carriers=tuple((n, names[name], each) for n, name, each in sag.carriers))


def _refused(floor: Floor, take_down: TakeDown) -> FloorResult:
    groups = groups_by_name(floor)
    error = InputError([Problem((), Text("The floor's plan has faults, so it gives no result."))])
    return FloorResult(
        floor=floor,
        take_down=take_down,
        faults=take_down.faults,
        beams=tuple(
            unplaced_member(floor, groups.get(each.group, NO_GROUP), each) for each in floor.members
        ),
        outcomes=(error,) * len(floor.members),
        in_full=lambda _: error,
        surroundings=lambda _: ALONE,
    )
