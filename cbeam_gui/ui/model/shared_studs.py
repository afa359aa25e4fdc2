"""Where a layout of studs is tried for all the members that would take it. No Qt."""

from collections.abc import Sequence

from ...engine.floor.results import Outcome
from ...engine.inputs import Beam
from ...engine.inputs.spec import put
from ...engine.sizing.setting import BeamInJob, meets


class SharedStuds(BeamInJob):
    """The first of some members of a floor. A candidate passes if its zones suit them all."""

    def __init__(self, beams: Sequence[Beam], members: Sequence[int]) -> None:
        super().__init__(beams, beams[members[0]].name)
        self._others = [BeamInJob(beams, beams[n].name) for n in members[1:]]

    def judge(self, candidate: Beam, target: float) -> Outcome:
        outcome = super().judge(candidate, target)
        for other in self._others:
            if meets(outcome, target):
                studded = put(other.beam, ("studs", "zones"), candidate.studs.zones)
                outcome = other.judge(studded, target)
        return outcome
