"""Stops a command that a wrong input is in the way of."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from ...engine.floor.results import FloorResult
from ...engine.inputs.problems import Problem
from ...engine.inputs.spec import Path
from ...engine.plan.records import Fault
from ...engine.working.text import Text
from ..model import background, faults, field_text
from ..model.controller import Controller
from ..model.scope import FloorPart, floor_parts, single_rows
from ..widgets import long_work, prompts


@dataclass(eq=False)
class InputGuard:
    """The tests that commands make first. One that fails takes the user to the cause."""

    parent: QWidget
    controller: Controller
    show_input: Callable[[Path], object]
    open_fault: Callable[[Fault], object]

    def floors_valid(
        self,
        indices: Iterable[int] | None = None,
        obstacles: Callable[[FloorResult], list[Fault]] = faults.listed_faults,
    ) -> bool:
        """Whether these floors, or all, have no faults. It waits for any that is being checked."""
        document = self.controller.document
        indices = list(range(len(document.project.floors)) if indices is None else indices)
        if any(document.floor_results[index] is None for index in indices):
            self._wait(Text("Checking the floor…"))
        results = document.floor_results
        for index in indices:
            if (result := results[index]) is None:
                return False
            if found := obstacles(result):
                self._refuse_floor(Text("Fix floor “{name}” first", name=result.name), index, found)
                return False
        return True

    def has_results(self, scope: Sequence[int | FloorPart]) -> bool:
        """Whether these single beams, floors and members have results."""
        floors = dict.fromkeys(each.floor for each in floor_parts(scope))
        return self.all_valid(single_rows(scope)) and self.floors_valid(floors)

    def all_valid(self, rows: Iterable[int] | None = None) -> bool:
        """Whether these single beams, or all, have results. It waits for their check."""
        if rows != [] and not self.beams_checked():
            return False
        for row, error in self.controller.document.invalid(rows):
            self._refuse(Text("Fix this input first"), row, error.problems[0])
            return False
        return True

    def beams_checked(self) -> bool:
        """Wait for the check of the single beams, if one is running. False if the user cancels."""
        return not self.controller.document.checks.beams.task or self._wait(Text("Checking…"))

    def all_storable(self, headline: Text) -> bool:
        """Whether a file can hold the job: wrong numbers will do, but not text or a taken name."""
        if unfinished := self.controller.document.first_unfinished():
            self._refuse(headline, *unfinished)
        elif unfinished := self.controller.document.first_unfinished_in_floors():
            self._refuse_floor(headline, unfinished[0], [Fault(unfinished[1])])
        return unfinished is None

    def _wait(self, label: Text) -> bool:
        document = self.controller.document

        def share() -> float | None:
            document.wait(0)
            tasks = (each.task for each in document.checks.running)
            return max((task.share for task in tasks if task), default=None)

        document.wait(background.PATIENCE_S)
        return not document.checking or long_work.wait_for(self.parent, label, share)

    def _refuse_floor(self, headline: Text, index: int, found: Sequence[Fault]) -> None:
        floor = self.controller.project.floors[index]
        self.controller.show_floor(index)
        self.open_fault(found[0])
        prompts.tell(self.parent, headline, [faults.explain(floor, each.problem) for each in found])

    def _refuse(self, headline: Text, row: int, problem: Problem) -> None:
        self.controller.select(row)
        self.show_input(problem.path)
        name, cause = self.controller.beam.name, field_text.explain(problem)
        prompts.tell(self.parent, headline, [Text("{name}: {cause}", name=name, cause=cause)])
