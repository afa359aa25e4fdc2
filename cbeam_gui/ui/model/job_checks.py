"""Keeps the results of the whole job, checking off the interface thread. No Qt."""

from collections.abc import Iterable, Sequence
from typing import Any

from ...engine.inputs import Floor, Project
from . import background
from .beam_checks import BeamsCheck
from .floor_checks import FloorCheck
from .live_check import LiveCheck
from .view import View

_WORKER = background.Worker()


class JobChecks:
    """The checks of a job: one of all its single ``beams``, and one of each of its ``floors``."""

    def __init__(self) -> None:
        self.beams = BeamsCheck()
        self.floors: list[FloorCheck] = []

    @property
    def running(self) -> list[LiveCheck[Any]]:
        """Those that have no result yet."""
        return [check for check in self._all if check.task]

    @property
    def _all(self) -> list[LiveCheck[Any]]:
        return [self.beams, *self.floors]

    def follow(self, project: Project, view: View) -> None:
        """Check what changed, starting with what is in view.

        It waits briefly, but not for what is shown as being checked already.
        """
        late = self.running
        self.beams.follow(project.beams)
        self._follow_floors(project)
        urgent = self.beams if view.floor is None else self.floors[view.floor]
        if urgent.result is None and urgent.task is None:
            self.collect()
            _cancel(self.running)
            urgent.start(_WORKER)
        for check in self._all:
            check.start(_WORKER)
        tasks = (check.task for check in self._all if check not in late)
        background.wait_briefly([task.future for task in tasks if task])
        self.collect()

    def _follow_floors(self, project: Project) -> None:
        self._match(project.floors)
        singles = frozenset([beam.name for beam in project.beams] if self.floors else ())
        for check in self.floors:
            others = (other.names for other in self.floors if other is not check)
            check.avoid((check.names & singles).union(*(check.names & each for each in others)))

    def _match(self, floors: Sequence[Floor]) -> None:
        """A floor keeps its checker when it is moved, edited or renamed."""
        spare = list(self.floors)
        named = []
        for floor in floors:
            named.append(next((each for each in spare if each.floor.name == floor.name), None))
            if named[-1]:
                spare.remove(named[-1])
        self.floors = [
            check or (spare.pop(0) if spare else FloorCheck(floor))
            for check, floor in zip(named, floors, strict=True)
        ]
        _cancel(spare)
        for check, floor in zip(self.floors, floors, strict=True):
            check.follow(floor)

    def collect(self) -> bool:
        """Take in the results that are ready, and say whether there were any."""
        arrived = [check.collect() for check in self._all]
        background.tidy_up()
        return any(arrived)

    def wait(self, seconds: float | None = None) -> None:
        """Return when every check has ended, or after this long."""
        background.wait([check.task.future for check in self._all if check.task], seconds)

    def stop(self) -> None:
        """Cancel every check, and return once the worker has let go."""
        if running := self.running:
            _cancel(running)
            _WORKER.finish()


def _cancel(checks: Iterable[LiveCheck[Any]]) -> None:
    for check in checks:
        check.cancel()
