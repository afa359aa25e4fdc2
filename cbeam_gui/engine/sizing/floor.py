"""Sizing a floor: one design for each group, proved by checking the whole floor."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace

from ..calculation.result import Result, Verdict
from ..calculation.slip import with_slip
from ..floor.checker import FloorChecker
from ..floor.job import as_primary
from ..floor.placement import Placement
from ..floor.project import floor_problems
from ..floor.results import FloorResult, Outcome
from ..geometry.validation import beam_problems
from ..inputs import Beam, Floor, Sizing, Zone
from ..inputs.problems import InputError
from ..stages.pour import SupportSag, feels_support_sag
from ..working.progress import Progress, no_progress, stage
from ..working.text import Text
from .blame import blamed
from .choices import Catalogue, Design
from .explainer import Explainer
from .figures import Figures, figures_of, summed_figures
from .fire import open_thickness
from .groups import MadeAlike, made_alike, with_designs
from .nearest import failure
from .search import DesignKind, Search
from .setting import meets
from .sized import SizedFloor, SizedGroup, floor_obstacles
from .slab import beam_alone
from .sweep import Below, NoDesign, Sweeper, designs_among

_MOST_ROUNDS = 7
_EXACT_ROUNDS = 2
"""After these, the sag that is taken for a support only widens."""
_IN_THE_WEB = ("openings", "cells")
"""The inputs whose problems another section may end."""


class _Round(NamedTuple):
    """One sweep, checked. ``unsettled`` counts the groups that fail, but for want of a design."""

    answers: Mapping[MadeAlike, Design | NoDesign]
    result: FloorResult
    unsettled: int
    merit: tuple[float, ...]


class FloorSizer:
    """A floor that is ready to be sized: all its groups, or those of some ``members``.

    ``taken`` are the names of the job's other beams. Queries are set aside until the last check.
    Raises InputError, with paths from the floor.
    """

    def __init__(
        self,
        floor: Floor,
        catalogue: Catalogue,
        sizing: Sizing,
        members: Collection[int] | None = None,
        taken: Collection[str] = (),
        progress: Progress = no_progress,
    ) -> None:
        self._given, self._sizing, self._taken = floor, sizing, taken
        self._floor = floor = _without_queries(floor)
        placement = Placement()
        take_down = placement.take_down(floor, taken, progress)
        if take_down.faults:
            raise InputError(fault.problem for fault in take_down.faults)
        self._members = placed = placement.members(floor, take_down)
        self._was = [each.beam for each in placed]
        self.groups = made_alike(floor)
        asked = set(range(len(placed)) if members is None else members)
        self._free = {
            group
            for group in self.groups
            if asked.intersection(group.members) and not self._locked(group)
        }
        self._refuse_unusable(progress)
        bare = {
            group: Design.of(beam)._replace(zones=(Zone(spacing_mm=300.0),))
            for group in self._free
            if not (beam := placed[group.members[0]].beam).studs.zones
        }
        composite = placement.members(with_designs(floor, bare), take_down) if bare else placed
        carried = [each for each in composite if each.joints.carriers]
        self._vibrates = any(each.beam.vibration for each in carried)
        self._pours = any(feels_support_sag(each.beam) for each in carried)
        self.sweeper = Sweeper(
            placed, composite, take_down, self.groups, self._free, catalogue, sizing
        )
        self.explainer = Explainer(self.sweeper, placed, catalogue, sizing)
        self._checker = FloorChecker(with_slip)

    def _locked(self, group: MadeAlike) -> bool:
        return any(self._members[n].beam.locked for n in group.members)

    def _refuse_unusable(self, progress: Progress) -> None:
        """Input that no design would put right."""
        free = {n for group in self._free for n in group.members}
        for likeness, sized in {(m.likeness, n in free) for n, m in enumerate(self._members)}:
            paths = [each.path for each in beam_problems(likeness.beam)]
            if sized:
                paths = [p for p in paths if p[0] not in _IN_THE_WEB and "zones" not in p]
            if likeness.missing or paths:
                found = FloorChecker().check(self._floor, progress, self._taken)
                raise InputError(floor_problems(found))

    def search(self, group: MadeAlike, progress: Progress) -> tuple[Search, DesignKind] | NoDesign:
        """The search for one group, in the floor as it stands."""
        below = Below({}, {}, True)
        if self._vibrates or self._pours:
            below = _below(self._checker.check(self._floor, progress, self._taken))
        return self.sweeper.search_for(group, below, progress)

    def sized(
        self, progress: Progress = no_progress, *, remarks: bool = True, reasons: bool = False
    ) -> SizedFloor:
        """The best of the rounds, checked from cold. Raises InputError if that gives no verdict."""
        rounds = list(self._rounds(progress))
        rounds += self._without_props(min(rounds, key=lambda each: each.merit), progress)
        best = min(rounds, key=lambda each: each.merit)
        result = best.result
        floor = with_designs(self._given, designs_among(best.answers))
        if result is not rounds[0].result or floor != result.floor:
            result = FloorChecker(with_slip).check(
                floor, partial(stage, progress, 9, 10), self._taken
            )
        if result.verdict is None:
            raise InputError(floor_problems(result))
        settled = result if self._given == self._floor else best.result
        groups = [self._group(each, best.answers.get(each), settled) for each in self.groups]
        told = partial(stage, progress, 9, 10)
        for n, each in enumerate(groups if remarks else ()):
            answer = best.answers.get(each.group)
            if isinstance(answer, NoDesign) and each.obstacle:
                groups[n] = each._replace(obstacle=self.blamed(each.group, each.obstacle, told))
            elif isinstance(answer, Design) and not each.obstacle:
                beams = [settled.beams[member] for member in each.group.members]
                remark = open_thickness(beams, self._sizing) or self.explainer.remark(
                    each.group, answer, settled.outcomes, told
                )
                won = settled.outcomes[each.member]
                why = self.explainer.reason(each.group, answer, won, told) if reasons else None
                groups[n] = each._replace(remark=remark, reason=why)
        return SizedFloor(result, tuple(groups), tuple(floor_obstacles(result)))

    def blamed(self, group: MadeAlike, why: Text, progress: Progress) -> Text:
        """Why a group was found no design, and then the limits that rule one out."""
        enquiry = self.explainer.enquiry(group, None)
        return blamed(why, enquiry, progress) if enquiry else why

    def _rounds(self, progress: Progress) -> Iterator[_Round]:
        """Vibration and a pour to a level tie a member to the primaries that are sized after it.

        The first round takes them as rigid, and sizes them for themselves. Each of the next takes
        them as the last left them. If the first failed in vibration, the other way out is tried
        too: the lightest secondaries, on primaries that are stiff enough for them.
        """
        looks_down = self._vibrates or self._pours
        told = [partial(stage, progress, n, 3 if looks_down else 1) for n in range(3)]
        yield (first := self._round(Below({}, {}, False), told[0]))
        if not looks_down:
            return
        yield from self._settling(first, told[1])
        if self._vibrates and first.merit[1]:
            kept = {n for group in set(self.groups) - self._free for n in group.members}
            below = _below(first.result)
            dynamic = {n: each for n, each in below.dynamic.items() if n in kept}
            yield (
                stiff := self._round(
                    below._replace(dynamic=dynamic), partial(stage, told[2], 0, 2), first
                )
            )
            yield from self._settling(stiff, partial(stage, told[2], 1, 2))

    def _without_props(self, best: _Round, progress: Progress) -> list[_Round]:
        """Props change what a primary carries, and may lose there what they gain above."""
        designs = designs_among(best.answers).items()
        if not any(design.props and self.sweeper.carried(group) for group, design in designs):
            return []
        self.sweeper.props_on_beams = False
        try:
            return list(self._rounds(progress))
        finally:
            self.sweeper.props_on_beams = True

    def _settling(self, last: _Round, progress: Progress) -> Iterator[_Round]:
        seen, sags = [last], dict[int, SupportSag]()
        for n in range(_MOST_ROUNDS):
            below = _below(last.result)
            if n >= _EXACT_ROUNDS:
                below = below._replace(sags=_widened(sags, below.sags, 2.0 * (n - _EXACT_ROUNDS)))
            sags = dict(below.sags)
            yield (last := self._round(below, partial(stage, progress, n, n + 2), *seen))
            repeated = any(last.result is each.result for each in seen)
            gained = last.merit < min(each.merit for each in seen)
            seen.append(last)
            if not self._pours:
                done = repeated
            else:
                settled = not all(each.unsettled for each in seen)
                done = settled and (not gained or n >= _EXACT_ROUNDS)
            if done:
                return

    def _round(self, below: Below, progress: Progress, *earlier: _Round) -> _Round:
        answers = self.sweeper.sweep(below, lambda done, total: progress(4 * done, 5 * total))
        designs = designs_among(answers)
        result = next(
            (each.result for each in earlier if designs_among(each.answers) == designs), None
        )
        if result is None:
            floor = with_designs(self._floor, designs)
            result = self._checker.check(floor, partial(stage, progress, 4, 5), self._taken)
        amiss = [group for group in self.groups if not self._passes(group, result)]
        figures = ((self._figures(each, result.beams), len(each.members)) for each in self.groups)
        total = summed_figures(each._replace(depth=each.depth * n) for each, n in figures)
        merit = total.rank(self._sizing.objective)
        unsettled = sum(not isinstance(answers.get(each), NoDesign) for each in amiss)
        left = (group for group, each in answers.items() if isinstance(each, NoDesign))
        return _Round(answers, result, unsettled, (len(amiss), len({*amiss, *left}), *merit))

    def _passes(self, group: MadeAlike, result: FloorResult) -> bool:
        target = self._sizing.target_utilisation if group in self._free else 1.0
        return all(meets(result.outcomes[n], target) for n in group.members)

    def _figures(self, group: MadeAlike, beams: Sequence[Beam]) -> Figures:
        """The sums over a group, but for the depth."""
        kinds = {n: (self._members[n].likeness, beams[n].openings) for n in group.members}
        examples = {kind: n for n, kind in kinds.items()}
        alike = {kind: figures_of(beams[n], self._sizing.rates) for kind, n in examples.items()}
        each = [alike[kind] for kind in kinds.values()]
        return summed_figures(each)._replace(depth=each[0].depth)

    def _group(
        self, group: MadeAlike, answer: Design | NoDesign | None, result: FloorResult
    ) -> SizedGroup:
        member = max(group.members, key=lambda n: _gravity(result.outcomes[n]))
        obstacle = None
        if isinstance(answer, NoDesign):
            member = answer.member
            obstacle = Text(
                "Left as it was, because of {name}. {why}",
                name=result.beams[member].name,
                why=answer.why,
            )
        elif not self._passes(group, result):
            why = failure(result.outcomes[member], result.beams[member].name)
            if answer:
                obstacle = Text("No design settles with the beams that carry it. {why}", why=why)
            elif self._locked(group):
                obstacle = Text("It is locked, and does not pass. {why}", why=why)
            else:
                obstacle = Text("It was not sized, and does not pass. {why}", why=why)
        was = self._was
        before, after = (self._figures(group, beams) for beams in (was, result.beams))
        kept = group not in self._free
        return SizedGroup(group, member, kept, was[member], before, after, obstacle)


def _without_queries(floor: Floor) -> Floor:
    members = tuple(replace(each, queries=()) if each.queries else each for each in floor.members)
    return replace(floor, queries=(), members=members)


def _gravity(outcome: Outcome) -> tuple[int, float]:
    if not isinstance(outcome := beam_alone(outcome), Result):
        return 2, 0.0
    return int(outcome.verdict is Verdict.OUTSIDE_SCOPE), round(outcome.utilisation, 6)


def _below(result: FloorResult) -> Below:
    """The primaries and the sags of a checked floor."""
    dynamic, sags = {}, {}
    for n, (beam, outcome) in enumerate(zip(result.beams, result.outcomes, strict=True)):
        if deflections := as_primary(beam, outcome).deflections:
            dynamic[n] = deflections
        if feels_support_sag(beam) and (sag := result.surroundings(n).sag):
            sags[n] = SupportSag(sag.greatest, sag.least)
    return Below(dynamic, sags, True)


def _widened(
    old: Mapping[int, SupportSag], new: Mapping[int, SupportSag], margin: float
) -> dict[int, SupportSag]:
    """Sags that cover those taken so far, and those of the floor as it was last sized."""
    return {
        n: SupportSag(
            max(old.get(n, sag).greatest, sag.greatest + margin),
            min(old.get(n, sag).least, sag.least - margin),
        )
        for n, sag in new.items()
    }
