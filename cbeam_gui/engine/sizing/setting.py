"""A beam's place in its job, where each candidate is checked."""

from collections.abc import Mapping, Sequence
from typing import Protocol

from ..calculation.check import check
from ..calculation.input_records import Surroundings
from ..calculation.result import Result, Verdict
from ..checks.table import FOR_VERDICT
from ..floor.job import JobChecker
from ..floor.links import needed, sources
from ..floor.results import Outcome
from ..inputs import Beam
from ..inputs.problems import InputError, Problem
from ..stages.floor_response import PrimaryBeam
from ..stages.pour import SupportSag, feels_support_sag
from ..working.text import Text
from .slab import beam_alone


class FailsFloorVibration(InputError):
    """The candidate passes, but is too flexible for the floor that it carries."""


def meets(outcome: Outcome, target: float) -> bool:
    """Whether an outcome is a pass within the target utilisation, the slab aside."""
    outcome = beam_alone(outcome)
    return (
        isinstance(outcome, Result)
        and outcome.verdict is Verdict.PASS
        and outcome.utilisation <= target
    )


class Setting(Protocol):
    """Where a beam's candidates are checked. It is ``coupled`` if they change its loads by sag."""

    beam: Beam
    coupled: bool

    def judge(self, candidate: Beam, target: float) -> Outcome:
        """The outcome of a candidate in the beam's place."""


class BeamInJob:
    """A beam in its job, where its candidates are checked.

    ``beams`` are those that the named one depends on, and itself.

    ``primaries`` stand in for beams that carry it and are yet to be sized, and ``sags`` for the
    sag of every beam's supports. With ``check_carried_floors`` a candidate answers for the
    floor vibration of the beams that it carries.
    It is ``coupled`` if its own sag changes their concrete.
    """

    def __init__(
        self,
        beams: Sequence[Beam],
        name: str,
        primaries: Sequence[PrimaryBeam] = (),
        *,
        check_carried_floors: bool = True,
        sags: Mapping[str, SupportSag] | None = None,
    ) -> None:
        self.beams = needed(beams, [name], pours=sags is None)
        self.index = [beam.name for beam in self.beams].index(name)
        self.beam = self.beams[self.index]
        self._primaries, self._checker = primaries, JobChecker(sags, FOR_VERDICT)
        above = needed(beams, [name], pours=False)
        self.coupled = sags is None and any(feels_support_sag(b) for b in above if b.name != name)
        self.floors = [
            n
            for n, beam in enumerate(self.beams)
            if check_carried_floors and beam.vibration and beam.name in sources(self.beam)
        ]

    def outcome(self, candidate: Beam) -> Outcome:
        """As the job would give it, with the candidate in the beam's place."""
        outcomes = self._outcomes(candidate)
        if not self._primaries or isinstance(outcomes[self.index], InputError):
            return outcomes[self.index]
        reactions = {r.beam.name: r.reactions for r in outcomes if isinstance(r, Result)}
        sag = self._checker.sags.get(candidate.name)
        return check(
            candidate, Surroundings(reactions, tuple(self._primaries), sag), rows=FOR_VERDICT
        )

    def judge(self, candidate: Beam, target: float) -> Outcome:
        """Its outcome with the slab set aside, or ``FailsFloorVibration``."""
        own = beam_alone(self.outcome(candidate))
        if self.floors and meets(own, target):
            outcomes = self._outcomes(candidate)
            for floor in (outcomes[n] for n in self.floors):
                if isinstance(floor, Result) and any(
                    each.id == "vibration" and each.utilisation > target for each in floor.checks
                ):
                    cause = Text(
                        "Every design that passes fails the floor vibration of {name}.",
                        name=floor.beam.name,
                    )
                    return FailsFloorVibration([Problem((), cause)])
        return own

    def _outcomes(self, candidate: Beam) -> list[Outcome]:
        beams = self.beams.copy()
        beams[self.index] = candidate
        return self._checker.check_all(beams)
