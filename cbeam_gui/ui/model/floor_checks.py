"""Keeps the result of one floor of the job. No Qt."""

from collections.abc import Callable
from functools import partial

from ...engine.calculation.input_records import ALONE
from ...engine.floor.checker import FloorChecker
from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor
from ...engine.inputs.inheritance import unplaced_beam
from ...engine.inputs.problems import Problem, refusal
from ...engine.plan.records import Fault, TakeDown
from ...engine.working.progress import Progress
from ...engine.working.text import Text
from .live_check import LiveCheck, unexpected


def _without_result(floor: Floor, cause: Text) -> FloorResult:
    error, count = refusal(cause), len(floor.members)
    return FloorResult(
        floor=floor,
        take_down=TakeDown(),
        faults=(Fault(Problem((), cause)),),
        beams=(unplaced_beam(floor.inputs, floor.code),) * count,
        outcomes=(error,) * count,
        in_full=lambda _: error,
        surroundings=lambda _: ALONE,
    )


class FloorCheck(LiveCheck[FloorResult]):
    """The checking of one floor through its edits.

    ``placed`` is the last result without faults, which may be an earlier floor's.
    """

    def __init__(self, floor: Floor) -> None:
        super().__init__()
        self.floor = floor
        self.names = frozenset(member.name for member in floor.members)
        self.taken: frozenset[str] = frozenset()
        self.placed: FloorResult | None = None
        self._checker: FloorChecker | None = None

    def follow(self, floor: Floor) -> None:
        """Drop the result, if the floor has changed."""
        if floor != self.floor:
            if floor.members is not self.floor.members:
                self.names = frozenset([member.name for member in floor.members])
            self.floor = floor
            self._outdate()

    def avoid(self, taken: frozenset[str]) -> None:
        """Take note of the members' names that other beams of the job have too."""
        if taken != self.taken:
            self.taken = taken
            self._outdate()

    def _work(self) -> Callable[[Progress], FloorResult]:
        return partial(self._check, self.floor, self.taken)

    def _arrived(self, result: FloorResult) -> None:
        if not result.faults:
            self.placed = result

    def _check(self, floor: Floor, taken: frozenset[str], progress: Progress) -> FloorResult:
        try:
            self._checker = self._checker or FloorChecker()
            return self._checker.check(floor, progress, taken)
        except Exception as error:  # a fault of ours must cost neither the edit nor the job
            self._checker = None
            return _without_result(floor, unexpected(error))
