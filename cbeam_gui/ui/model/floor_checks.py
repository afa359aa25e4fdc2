"""Keeps a result for each floor of the job, checking off the interface thread. No Qt."""

from collections.abc import Sequence
from concurrent import futures
from contextlib import suppress
from threading import Event

from ...engine.calculation.input_records import ALONE
from ...engine.floor.checker import FloorChecker
from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor, Project
from ...engine.inputs.inheritance import unplaced_beam
from ...engine.inputs.problems import Problem, refusal
from ...engine.plan.records import Fault, TakeDown
from ...engine.working.text import Text
from ...project.log import log_error
from . import background

PATIENCE_S = 0.05
"""An edit waits this long for its results, so that a quick check never shows as stale."""

_WORKER = background.Worker()


def unexpected(error: Exception) -> Text:
    """Log a fault of ours, and say what the user can do about it."""
    log_error(error)
    return Text(
        "The calculation met an unexpected error ({error}). Undo the last change; the "
        "details are in the log.",
        error=repr(error)[:200],
    )


class _Superseded(Exception):
    """A newer edit has made a check pointless."""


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


class FloorCheck:
    """The checking of one floor through its edits.

    ``result`` belongs to ``floor``, or is None. ``placed`` is the last result without faults, which
    may be an earlier floor's. ``share`` is how much of the running check is done.
    """

    def __init__(self, floor: Floor) -> None:
        self.floor = floor
        self.names = frozenset(member.name for member in floor.members)
        self.taken: frozenset[str] = frozenset()
        self.result: FloorResult | None = None
        self.placed: FloorResult | None = None
        self.share = 0.0
        self.future: futures.Future[FloorResult | None] | None = None
        self._stop = Event()
        self._checker: FloorChecker | None = None

    def follow(self, floor: Floor) -> None:
        """Drop the result, if the floor has changed."""
        if floor != self.floor:
            if floor.members is not self.floor.members:
                self.names = frozenset([member.name for member in floor.members])
            self.floor = floor
            self.cancel()
            self.result = None

    def avoid(self, taken: frozenset[str]) -> None:
        """Take note of the members' names that other beams of the job have too."""
        if taken != self.taken:
            self.cancel()
            self.taken, self.result = taken, None

    def start(self) -> None:
        """Queue the check, if one is needed."""
        if self.result is None and self.future is None:
            self._stop, self.share = Event(), 0.0
            self.future = _WORKER.submit(self._check, self.floor, self.taken, self._stop)

    def cancel(self) -> None:
        """Stop the check at its next report of progress."""
        self._stop.set()
        self.future = None

    def collect(self) -> bool:
        """Take in the result, and say whether it has just come."""
        if not (self.future and self.future.done()):
            return False
        self.result, self.future = self.future.result(), None
        if self.result and not self.result.faults:
            self.placed = self.result
        return True

    def _check(self, floor: Floor, taken: frozenset[str], stop: Event) -> FloorResult | None:
        def progress(done: int, total: int) -> None:
            if stop.is_set():
                raise _Superseded
            self.share = done / max(total, 1)

        try:
            with suppress(_Superseded):
                progress(0, 1)
                self._checker = self._checker or FloorChecker()
                return self._checker.check(floor, progress, taken)
            return None
        except Exception as error:  # a fault of ours must cost neither the edit nor the job
            self._checker = None
            return _without_result(floor, unexpected(error))


class FloorChecks:
    """The checks of a job's floors: ``each`` has one for every floor, in order."""

    def __init__(self) -> None:
        self.each: list[FloorCheck] = []

    @property
    def running(self) -> list[FloorCheck]:
        """Those that have no result yet."""
        return [check for check in self.each if check.future]

    def follow(self, project: Project, first: int | None) -> None:
        """Check the floors that changed, and before the others the one at ``first``."""
        if not (self.each or project.floors):
            return
        self._match(project.floors)
        singles = frozenset([beam.name for beam in project.beams])
        for check in self.each:
            others = (other.names for other in self.each if other is not check)
            check.avoid((check.names & singles).union(*(check.names & each for each in others)))
        urgent = None if first is None else self.each[first]
        if urgent and urgent.result is None and urgent.future is None:
            self.collect()
            self._cancel(self.running)
            urgent.start()
        else:
            urgent = None
        for check in self.each:
            check.start()
        if urgent and urgent.future:
            futures.wait([urgent.future], PATIENCE_S)
        self.collect()

    def _match(self, floors: Sequence[Floor]) -> None:
        """A floor keeps its checker when it is moved, edited or renamed."""
        spare = list(self.each)
        named = []
        for floor in floors:
            named.append(next((each for each in spare if each.floor.name == floor.name), None))
            if named[-1]:
                spare.remove(named[-1])
        self.each = [
            check or (spare.pop(0) if spare else FloorCheck(floor))
            for check, floor in zip(named, floors, strict=True)
        ]
        self._cancel(spare)
        for check, floor in zip(self.each, floors, strict=True):
            check.follow(floor)

    def collect(self) -> bool:
        """Take in the results that are ready, and say whether there were any."""
        arrived = [check.collect() for check in self.each]
        background.tidy_up()
        return any(arrived)

    def wait(self, seconds: float | None = None) -> None:
        """Return when every check has ended, or after this long."""
        futures.wait([check.future for check in self.each if check.future], seconds)

    def stop(self) -> None:
        """Cancel every check, and return once the worker has let go."""
        if self.each:
            self._cancel(self.running)
            _WORKER.submit(int).result()
            background.tidy_up()

    @staticmethod
    def _cancel(checks: Sequence[FloorCheck]) -> None:
        for check in checks:
            check.cancel()
