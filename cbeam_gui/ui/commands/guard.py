"""Stops a command that a wrong input is in the way of."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from PySide6.QtWidgets import QWidget

from ...engine.inputs.problems import Problem
from ...engine.inputs.spec import Path
from ...engine.working.text import Text
from ..model import field_text
from ..model.controller import Controller
from ..widgets import prompts


@dataclass(eq=False)
class InputGuard:
    """The tests that commands make first. One that fails takes the user to the cause."""

    parent: QWidget
    controller: Controller
    show_input: Callable[[Path], object]

    def all_valid(self, rows: Iterable[int] | None = None) -> bool:
        """Whether these beams, or all, have results."""
        for row, error in self.controller.document.invalid(rows):
            self._refuse(Text("Fix this input first"), row, error.problems[0])
            return False
        return True

    def all_storable(self, headline: Text) -> bool:
        """Whether a file can hold the job: wrong numbers will do, but not text or a taken name."""
        if unfinished := self.controller.document.first_unfinished():
            self._refuse(headline, *unfinished)
        return unfinished is None

    def _refuse(self, headline: Text, row: int, problem: Problem) -> None:
        self.controller.select(row)
        self.show_input(problem.path)
        name, cause = self.controller.beam.name, field_text.explain(problem)
        prompts.tell(self.parent, headline, [Text("{name}: {cause}", name=name, cause=cause)])
