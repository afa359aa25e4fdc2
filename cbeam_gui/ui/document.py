"""The open job: its project, the results that belong to it, and its history. No Qt."""

from collections import Counter, deque
from collections.abc import Callable, Hashable, Iterable
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from ..engine.inputs import Beam, Project
from ..engine.inputs.problems import InputError, Problem
from ..engine.job import Checker, Outcome
from ..engine.text import Text
from ..project.edits import name_problem
from ..project.log import log_error
from . import naming

MOST_UNDO_STEPS = 500

Change = Callable[[Project], Project]


class Step(NamedTuple):
    """What Undo or Redo goes back to, and the beam that was in view."""

    label: Text
    project: Project
    current: int
    waiting: naming.Waiting


class Earlier(NamedTuple):
    """A revision to compare with, and the name of its file."""

    name: str
    project: Project


def _taken(name: str) -> InputError:
    return InputError(
        [Problem(("name",), Text("another beam is already called “{name}”", name=name))]
    )


class Document:
    """``outcomes`` always belongs to ``project``: one for each beam.

    ``saved`` is the project as its file holds it, and None when there is nothing to go back to.
    ``stamp`` marks the file's content as it was opened or saved. ``waiting`` has the typed names
    that cannot be used yet; their beams have no result.
    """

    def __init__(self, project: Project, path: Path | None = None, stamp: str | None = None):
        self.path, self.stamp = path, stamp
        self.saved: Project | None = project
        self.earlier: Earlier | None = None
        self.done: deque[Step] = deque(maxlen=MOST_UNDO_STEPS)
        self.undone: list[Step] = []
        self._checker = Checker()
        self._run: Hashable | None = None
        self._take(project, 0, {})

    @property
    def beam(self) -> Beam:
        return self.project.beams[self.current]

    @property
    def beam_as_typed(self) -> Beam:
        """The beam in view, with the name that it is waiting for."""
        name = self.waiting.get(self.beam.name)
        return self.beam if name is None else replace(self.beam, name=name)

    @property
    def outcome(self) -> Outcome:
        return self.outcomes[self.current]

    @property
    def problems(self) -> tuple[Problem, ...]:
        """Those of the beam in view."""
        return self.outcome.problems if isinstance(self.outcome, InputError) else ()

    @property
    def modified(self) -> bool:
        return self.project != self.saved or bool(self.waiting)

    def invalid(self, rows: Iterable[int] | None = None) -> list[tuple[int, InputError]]:
        """The beams, of these or of all, that cannot be calculated."""
        outcomes = ((row, self.outcomes[row]) for row in rows or range(len(self.outcomes)))
        return [(row, each) for row, each in outcomes if isinstance(each, InputError)]

    def apply(
        self,
        label: Text,
        change: Change,
        current: int | None = None,
        run: Hashable | None = None,
        *,
        name: str | None = None,
    ) -> None:
        """Make one undo step, and bring the beam ``current`` into view.

        Changes with the same ``run``, such as the keystrokes in one field, share a step. Each
        starts again from the project before the first, so a half-typed value leaves no trace.
        ``name`` was typed for the beam in view.
        """
        merging = run is not None and run == self._run
        before = self.done[-1] if merging else Step(label, self.project, self.current, self.waiting)
        project = change(before.project)
        names = naming.follow(before.waiting, before.project, project)
        if name is not None:
            names[self.current] = name
        project, waiting = naming.settle(project, names)
        if merging:
            self.done.pop()
        if (project, waiting) == (before.project, before.waiting):
            self._run = None
        else:
            self._run = run
            self.done.append(before)
            self.undone.clear()
        self._take(project, self.current if current is None else current, waiting)

    def end_run(self) -> None:
        self._run = None

    def select(self, index: int) -> None:
        self.current = index
        self.end_run()

    def undo(self) -> None:
        self._travel(self.done, self.undone)

    def redo(self) -> None:
        self._travel(self.undone, self.done)

    def mark_saved(self, path: Path, stamp: str) -> None:
        self.path, self.stamp, self.saved = path, stamp, self.project
        self.end_run()

    def _travel(self, source: deque[Step] | list[Step], to: deque[Step] | list[Step]) -> None:
        if source:
            step = source.pop()
            same_beams = len(step.project.beams) == len(self.project.beams)
            current = step.current if same_beams else self.current
            to.append(Step(step.label, self.project, current, self.waiting))
            self.end_run()
            self._take(step.project, step.current, step.waiting)

    def _check(self, beams: tuple[Beam, ...]) -> list[Outcome]:
        """While a name is shared, none of its beams has a result, and no link can lead to one."""
        if len({beam.name for beam in beams}) == len(beams):
            return self._checker.check_all(beams)
        counts = Counter(beam.name for beam in beams)
        unique = iter(self._checker.check_all([beam for beam in beams if counts[beam.name] == 1]))
        return [next(unique) if counts[beam.name] == 1 else _taken(beam.name) for beam in beams]

    def _with_waiting_names(self, outcomes: list[Outcome]) -> list[Outcome]:
        """A name that cannot be used is the first of its beam's problems."""
        if not self.waiting:
            return outcomes
        outcomes = list(outcomes)
        for row, name in naming.follow(self.waiting, self.project, self.project).items():
            if cause := name_problem(self.project, row, name):
                found = outcomes[row]
                problems = found.problems if isinstance(found, InputError) else ()
                others = (each for each in problems if each.path != ("name",))
                outcomes[row] = InputError([Problem(("name",), cause), *others])
        return outcomes

    def _take(self, project: Project, current: int, waiting: naming.Waiting) -> None:
        self.project, self.waiting = project, waiting
        self.current = min(current, len(project.beams) - 1)
        try:
            self.outcomes: list[Outcome] = self._with_waiting_names(self._check(project.beams))
        except Exception as error:  # a fault of ours must cost neither the edit nor the job
            log_error(error)
            cause = Text(
                "The calculation met an unexpected error ({error}). Undo the last change; the "
                "details are in the log.",
                error=repr(error)[:200],
            )
            self._checker = Checker()
            self.outcomes = [InputError([Problem((), cause)])] * len(project.beams)
