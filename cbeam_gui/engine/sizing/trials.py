"""The candidates that a search tries on one beam, and what they have proved."""

from collections.abc import Sequence

from ..calculation.result import Result, Verdict
from ..checks.table import CHECKS
from ..floor.results import Outcome
from ..inputs import Beam, Section, Sizing
from ..inputs.spec import put
from ..stages.deflections import Camber
from ..stages.table import inputs_of
from .bounds import Bounds, ponds
from .buildable import most_camber
from .choices import LayoutKind, Props, StudChoice, Zones, built, propped, stud_choice
from .nearest import distance
from .parents import Estimates
from .setting import Setting, meets
from .stiffeners import Stiffening

_FIXED_BY_CAMBER = {row.id for row in CHECKS if Camber in inputs_of(row)}


class Trials:
    """One beam's candidates with the same props, whose layouts go by their index.

    ``nearest`` failed by the least.
    """

    def __init__(
        self,
        setting: Setting,
        props: Props | None,
        layouts: Sequence[Zones],
        cambers: Sequence[int],
        sizing: Sizing,
    ) -> None:
        self._setting, self._beam = setting, propped(setting.beam, props)
        self._layouts, self._cambers, self._share = layouts, cambers, sizing.camber_share
        self._target = target = sizing.target_utilisation
        self._bounds = Bounds(self._beam, target, setting.coupled, isinstance(setting, Stiffening))
        self._placed: dict[int, StudChoice] = {}
        self._tried: dict[tuple[Section, int, int], Result | None] = {}
        self._unponded: set[tuple[Section, LayoutKind]] = set()
        self._estimates = Estimates(self._beam, target, cambers[-1]) if self._beam.cells else None
        self._bare: Estimates | None = None
        self._probed: set[Section] = set()
        self._dense = [n for n, zones in enumerate(layouts) if len(zones) == 1]
        self.nearest: Outcome | None = None

    def unlikely(self, section: Section) -> bool:
        """Whether the estimates so far rule out a cellular beam."""
        return bool(self._estimates and self._estimates.too_weak(section))

    def too_flexible(self, section: Section) -> bool:
        """Whether a section is known to sag too much with any studs and camber."""
        return self._bounds.too_flexible(section)

    def may_stand_bare(self, section: Section) -> bool:
        """Whether the cellular beams that were tried with no studs suggest that this one passes."""
        return bool(self._bare and not self._bare.too_weak(section))

    def section_fails(self, section: Section) -> bool:
        """Whether a section fails with any studs and camber; a cellular one, by an estimate."""
        if not (section.cellular and self._estimates):
            return self._bounds.section_fails(section)
        if self._estimates.too_weak(section) or self._bounds.section_fails(section):
            return True
        if section not in self._probed:
            self._probed.add(section)
            if probe := self._with_most_studs(section):
                self._estimates.learn(probe)
        return self._estimates.too_weak(section)

    def _with_most_studs(self, section: Section) -> Result | None:
        """With the densest even layout that fits, and that the slab has so far taken."""
        for index in self._dense[::-1]:
            if self._bounds.layout_fails(section, studs := self._studs(index)):
                continue
            camber = self._cambers[-1] if ponds(self._beam) else 0
            outcome = self._check(self._beam, section, studs, camber)
            if not isinstance(outcome, Result):
                return None
            split = (each for each in outcome.checks if each.id == "longitudinal_shear")
            if all(each.utilisation <= self._target for each in split) or index == self._dense[0]:
                return outcome
            self._dense.remove(index)
        return None

    def needs_camber(self, section: Section, index: int) -> bool:
        """Whether a layout is known to fail on a section without camber."""
        return self._bounds.needs_camber(section, self._studs(index))

    def passing(self, section: Section, index: int, lowest: int, least_eta: float) -> Result | None:
        """The design that passes with the least camber from ``lowest`` up."""
        if (section, index, lowest) in self._tried:
            return self._tried[section, index, lowest]
        studs, bounds, beam = self._studs(index), self._bounds, self._beam
        if bounds.layout_fails(section, studs):
            return None
        coupled = self._setting.coupled
        if (
            ponds(beam)
            and beam.simple
            and not coupled
            and (section, studs.kind) not in self._unponded
        ):
            self._unponded.add((section, studs.kind))
            level = put(beam, ("construction", "pour"), "constant_thickness")
            self._check(level, section, studs, 0)
            if bounds.section_fails(section) or bounds.layout_fails(section, studs):
                return None
        if ponds(beam) or coupled:
            found = self._with_ponding(section, studs, lowest)
        elif bounds.candidate_fails(section, studs, 0, least_eta):
            return None
        else:
            found = self._with_camber(section, studs, lowest)
        self._tried[section, index, lowest] = found
        return found

    def _studs(self, index: int) -> StudChoice:
        if index not in self._placed:
            self._placed[index] = stud_choice(self._beam, self._layouts[index])
        return self._placed[index]

    def _with_camber(self, section: Section, studs: StudChoice, lowest: int) -> Result | None:
        """Camber changes the deflections alone, and takes no more than itself off a deflection."""
        straight = self._check(self._beam, section, studs, 0)
        if not isinstance(straight, Result) or straight.verdict is Verdict.OUTSIDE_SCOPE:
            return None
        over = [each for each in straight.checks if each.utilisation > self._target]
        if not over and not lowest:
            return straight
        if any(each.id not in _FIXED_BY_CAMBER for each in over):
            return None
        least = max([lowest, *(each.demand - self._target * each.capacity for each in over)])
        most = most_camber(straight, self._share)
        for camber in self._cambers:
            if least - 1e-6 <= camber <= most:
                outcome = self._check(self._beam, section, studs, camber)
                if not isinstance(outcome, Result):
                    return None
                if meets(outcome, self._target):
                    return outcome
        return None

    def _with_ponding(self, section: Section, studs: StudChoice, lowest: int) -> Result | None:
        """Camber saves concrete, and so bears on every check. More of it never adds to the sag."""
        for camber in self._cambers:
            if camber < lowest or self._bounds.candidate_fails(section, studs, camber, 0.0):
                continue
            outcome = self._check(self._beam, section, studs, camber)
            if not isinstance(outcome, Result) or camber > most_camber(outcome, self._share):
                return None
            if meets(outcome, self._target):
                return outcome
        return None

    def _check(self, beam: Beam, section: Section, studs: StudChoice, camber: int) -> Outcome:
        outcome = self._setting.judge(built(beam, section, studs, camber), self._target)
        if isinstance(outcome, Result):
            self._bounds.learn(outcome, studs, camber)
            if self._estimates and section.cellular and not studs.zones:
                self._bare = self._bare or Estimates(
                    self._beam, self._target, self._cambers[-1], bare=True
                )
                self._bare.learn(outcome)
        if beam is self._beam and not meets(outcome, self._target):
            self.nearest = min(self.nearest or outcome, outcome, key=distance)
        return outcome
