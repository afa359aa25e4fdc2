"""The search for one beam: the best design, and the trade-off."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from ..calculation.result import Result, Verdict
from ..checks.table import CHECKS
from ..floor.results import Outcome
from ..inputs import Beam, Section, Sizing
from ..inputs.sizing import Objective
from ..inputs.spec import put
from ..stages.deflections import Camber
from ..stages.table import inputs_of
from ..working.progress import Progress, no_progress
from ..working.text import Text
from .bounds import Bounds, ponds
from .choices import (
    StudChoice,
    built,
    cambers,
    choice_line,
    degree_provided,
    permanent_deflection,
    stud_choices,
    zones_pay,
)
from .figures import Figures, Tariff
from .setting import BeamInJob, FailsFloorVibration, meets

_FIXED_BY_CAMBER = {row.id for row in CHECKS if Camber in inputs_of(row)}


class Proposal(NamedTuple):
    """A design that has passed the ordinary check."""

    result: Result
    figures: Figures

    @property
    def beam(self) -> Beam:
        return self.result.beam


class DesignKind(NamedTuple):
    """A kind of design. ``least_eta`` and ``partial`` concern the span with the lowest η."""

    bare: bool = True
    composite: bool = True
    least_eta: float = 0.0
    partial: bool = False

    def admits(self, result: Result) -> bool:
        eta = degree_provided(result.stages)
        return eta >= self.least_eta and not (self.partial and eta >= 1)


ANY = DesignKind()


class Search:
    """Tries ``sections`` on a valid beam. Each question profits from the checks of the last."""

    def __init__(self, setting: BeamInJob, sections: Sequence[Section], sizing: Sizing) -> None:
        self._setting = setting
        self._beam = beam = setting.beam
        self._target, self._cambers = sizing.target_utilisation, cambers(beam, sizing)
        self._tariff = Tariff(beam, sizing.rates)
        self._sections = {section: self._tariff.of_steel(section) for section in sections}
        self._stud_choices = stud_choices(beam, zoned=zones_pay(beam))
        self._bounds = Bounds(beam, self._target, setting.coupled)
        self._tried: dict[tuple[Section, int], Result | None] = {}
        self._nearest: Outcome | None = None

    def best(
        self, objective: Objective, progress: Progress = no_progress, wanted: DesignKind = ANY
    ) -> Proposal | None:
        best: Proposal | None = None

        def beaten(figures: Figures) -> bool:
            return best is not None and best.figures.rank(objective) <= figures.rank(objective)

        for best in self._improvements(objective, beaten, progress, wanted):  # noqa: B007
            pass
        return best

    def front(self, progress: Progress = no_progress) -> list[Proposal]:
        """Every design that no other equals or betters in all five figures, the lightest first."""
        found: list[Proposal] = []

        def beaten(figures: Figures) -> bool:
            return any(each.figures.as_good_as(figures) for each in found)

        for new in self._improvements("mass", beaten, progress, ANY):
            found[:] = [each for each in found if not new.figures.as_good_as(each.figures)]
            found.append(new)
        return sorted(found, key=lambda each: each.figures.rank("mass"))

    def obstacle(self) -> Text:
        """What stops the nearest candidate, once a search has found nothing."""
        if not self._sections:
            return Text("No section is within the families and the depth that are allowed.")
        section = max(self._sections, key=lambda each: _sturdiness(self._sections[each]))
        # Bounds may have spared the sturdiest section, so it is checked with every layout.
        for studs in self._stud_choices:
            self._camber_fully(self._check(self._beam, section, studs, 0))
        assert self._nearest
        self._camber_fully(self._nearest)
        return shortfall(self._nearest, self._target)

    def _camber_fully(self, outcome: Outcome) -> None:
        """So that a deflection which camber would fix is not named as the obstacle."""
        if isinstance(outcome, Result):
            camber = max(each for each in self._cambers if each <= permanent_deflection(outcome))
            cambered = put(outcome.beam, ("construction", "camber_mm"), float(camber))
            self._keep_nearest(self._setting.judge(cambered, self._target))

    def _keep_nearest(self, outcome: Outcome) -> None:
        if not meets(outcome, self._target):
            self._nearest = min(self._nearest or outcome, outcome, key=_distance)

    def _improvements(
        self,
        objective: Objective,
        beaten: Callable[[Figures], bool],
        progress: Progress,
        wanted: DesignKind,
    ) -> Iterator[Proposal]:
        """Passing designs that are not beaten. Studs and camber never lower any figure."""
        order = sorted(self._sections.items(), key=lambda each: each[1].rank(objective))
        for done, (section, steel) in enumerate(order):
            for index, studs in enumerate(self._stud_choices):
                if beaten(self._tariff.finished(steel, studs.studs, 0)):
                    break
                progress(done, len(order))
                if self._bounds.section_fails(section):
                    break
                if not (wanted.composite if studs.zones else wanted.bare):
                    continue
                if self._bounds.needs_camber(section, studs) and beaten(
                    self._tariff.finished(steel, studs.studs, camber=1)
                ):
                    continue
                result = self._passing(section, index, wanted.least_eta)
                if result and wanted.admits(result):
                    camber = result.beam.construction.camber_mm
                    figures = self._tariff.finished(steel, studs.studs, camber)
                    if not beaten(figures):
                        yield Proposal(result, figures)

    def _passing(self, section: Section, index: int, least_eta: float) -> Result | None:
        """The design with the least camber that passes."""
        if (section, index) in self._tried:
            return self._tried[section, index]
        studs, bounds, beam = self._stud_choices[index], self._bounds, self._beam
        if bounds.layout_fails(section, studs):
            return None
        coupled = self._setting.coupled
        if ponds(beam) and beam.simple and not coupled:
            level = put(beam, ("construction", "pour"), "constant_thickness")
            self._check(level, section, studs, 0)
            if bounds.section_fails(section) or bounds.layout_fails(section, studs):
                return None
        if ponds(beam) or coupled:
            found = self._with_ponding(section, studs)
        elif bounds.candidate_fails(section, studs, 0, least_eta):
            return None
        else:
            found = self._with_camber(section, studs)
        self._tried[section, index] = found
        return found

    def _with_camber(self, section: Section, studs: StudChoice) -> Result | None:
        """Camber changes the deflections alone, and takes no more than itself off a deflection."""
        straight = self._check(self._beam, section, studs, 0)
        if not isinstance(straight, Result) or straight.verdict is Verdict.OUTSIDE_SCOPE:
            return None
        over = [each for each in straight.checks if each.utilisation > self._target]
        if not over:
            return straight
        if any(each.id not in _FIXED_BY_CAMBER for each in over):
            return None
        least = max(each.demand - self._target * each.capacity for each in over)
        most = permanent_deflection(straight)
        for camber in self._cambers:
            if least - 1e-6 <= camber <= most:
                outcome = self._check(self._beam, section, studs, camber)
                if not isinstance(outcome, Result):
                    return None
                if meets(outcome, self._target):
                    return outcome
        return None

    def _with_ponding(self, section: Section, studs: StudChoice) -> Result | None:
        """Camber saves concrete, and so bears on every check. More of it never adds to the sag."""
        for camber in self._cambers:
            if self._bounds.candidate_fails(section, studs, camber, 0.0):
                continue
            outcome = self._check(self._beam, section, studs, camber)
            if not isinstance(outcome, Result) or camber > permanent_deflection(outcome):
                return None
            if meets(outcome, self._target):
                return outcome
        return None

    def _check(self, beam: Beam, section: Section, studs: StudChoice, camber: int) -> Outcome:
        outcome = self._setting.judge(built(beam, section, studs, camber), self._target)
        if isinstance(outcome, Result):
            self._bounds.learn(outcome, studs, camber)
        if beam is self._beam:
            self._keep_nearest(outcome)
        return outcome


def fewest_studs(
    setting: BeamInJob, target: float, progress: Progress = no_progress
) -> Beam | Text:
    """The beam with its own section and camber, or what stops the nearest layout."""
    outcomes, layouts = [], stud_choices(setting.beam, zoned=True)
    for done, studs in enumerate(layouts):
        progress(done, len(layouts))
        candidate = put(setting.beam, ("studs", "zones"), studs.zones)
        outcomes.append(setting.judge(candidate, target))
        if meets(outcomes[-1], target):
            return candidate
    return shortfall(min(outcomes, key=_distance), target)


def _distance(outcome: Outcome) -> tuple[int, list[float]]:
    """How far from passing: by the worst ratio, and then by the next."""
    if not isinstance(outcome, Result):
        return -1 if isinstance(outcome, FailsFloorVibration) else 2, []
    ratios = sorted((round(each.utilisation, 6) for each in outcome.checks), reverse=True)
    return int(outcome.verdict is Verdict.OUTSIDE_SCOPE), ratios


def _sturdiness(steel: Figures) -> float:
    return steel.mass * steel.depth


def shortfall(outcome: Outcome, target: float) -> Text:
    """Why the nearest candidate is no proposal."""
    if isinstance(outcome, FailsFloorVibration):
        return outcome.problems[0].cause
    if not isinstance(outcome, Result):
        return Text("No design can be checked: {cause}", cause=outcome.problems[0].message)
    if outcome.verdict is Verdict.OUTSIDE_SCOPE or not (worst := outcome.governing):
        return Text("No design is within the scope. {cause}", cause=outcome.notes[0].text)
    return Text(
        "No design passes. The nearest is {design}, stopped by “{check}” at {ratio:.3f}. {advice}",
        design=choice_line(outcome.beam),
        check=worst.title,
        ratio=math.ceil(1e3 * worst.utilisation) / 1e3,
        advice=worst.advice or Text("The target is {target}.", target=target),
    )
