"""The open job: its project, the results that belong to it, and its history. No Qt."""

from collections import deque
from collections.abc import Callable, Hashable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from ...engine.floor.results import FloorResult, Outcome
from ...engine.inputs import Beam, Floor, Project
from ...engine.inputs.problems import InputError, Problem
from ...engine.inputs.spec import Path as InputPath
from ...engine.inputs.spec import field_at
from ...engine.working.text import Text
from ...project.edits import name_problem
from ...project.files import job_name
from ...project.reader import UnfinishedProject
from ...project.starting import following_code
from . import field_text, pending_names, unreadable, words
from .floor_pick import FloorPick
from .job_checks import JobChecks
from .live_check import BEING_CHECKED
from .unreadable import Unreadable
from .view import View

MOST_UNDO_STEPS = 500

Change = Callable[[Project], Project]


class UndoStep(NamedTuple):
    """The state that Undo or Redo goes back to, with what was in view."""

    label: Text
    project: Project
    view: View
    waiting: pending_names.Waiting
    unreadable: Unreadable


class EarlierRevision(NamedTuple):
    """A revision to compare with, and the name of its file."""

    name: str
    project: Project


def _problems(outcome: Outcome) -> tuple[Problem, ...]:
    if isinstance(outcome, InputError) and outcome is not BEING_CHECKED:
        return outcome.problems
    return ()


def _counts(project: Project) -> tuple[int, list[tuple[int, int]]]:
    return len(project.beams), [(len(each.groups), len(each.members)) for each in project.floors]


class Document:
    """The open job, with its results, its file and its undo history.

    In view is the single beam ``current``, or else ``floor``. All is checked off the interface
    thread, and no result is given that does not belong to ``project``: until it arrives, a
    ``floor_result`` is None, and a single beam has ``BEING_CHECKED`` among the ``outcomes``.
    ``wait`` returns once all have come. ``checked`` is called when one arrives after its edit.

    ``saved`` is the project as its file holds it, and None when there is nothing to go back to.
    ``stamp`` marks the file's content as it was opened or saved. ``waiting`` has the typed names
    that cannot be used yet, and ``unreadable`` the text in number fields; such beams have no
    result.
    """

    def __init__(
        self, work: Project | UnfinishedProject, path: Path | None = None, stamp: str | None = None
    ):
        project, texts = work if isinstance(work, UnfinishedProject) else (work, {})
        project = unreadable.in_floors(project, texts)
        self._saved_unreadable = unreadable.of_beams(texts)
        self.path, self.stamp = path, stamp
        self.saved: Project | None = project
        self.earlier: EarlierRevision | None = None
        self.done: deque[UndoStep] = deque(maxlen=MOST_UNDO_STEPS)
        self.undone: list[UndoStep] = []
        self._run: Hashable | None = None
        self.checks = JobChecks()
        self.checked: Callable[[], None] = lambda: None
        self.pick: FloorPick | None = None
        self._take(project, View(floor=0 if project.floors else None), {}, self._saved_unreadable)

    @property
    def current(self) -> int:
        """The index of the single beam in view. While a floor is in view, it means nothing."""
        return self.view.current

    @property
    def floor_index(self) -> int | None:
        """The index of the floor in view; None while a single beam is."""
        return self.view.floor

    @property
    def floor(self) -> Floor | None:
        """The floor in view."""
        return self.pick.floor if self.pick else None

    @property
    def floor_result(self) -> FloorResult | None:
        """The result of the floor in view; None while it is being checked."""
        return self.pick.result if self.pick else None

    @property
    def floor_results(self) -> list[FloorResult | None]:
        """The result of each floor; None while it is being checked."""
        return [check.result for check in self.checks.floors]

    @property
    def picked_members(self) -> tuple[int, ...]:
        """The indices of the picked members of the floor in view, or of its picked group's."""
        return self.pick.members if self.pick else ()

    @property
    def checking(self) -> bool:
        """Whether any beam or floor is being checked."""
        return bool(self.checks.running)

    def wait(self, seconds: float | None = None) -> None:
        """Return when every beam and floor has its result, or after this long."""
        self.checks.wait(seconds)
        if self.checks.collect():
            self._show_results(self.view)
            self.checked()

    @property
    def beam(self) -> Beam:
        """The beam in view. In a floor, it has the inputs of the picked member, group or floor."""
        return self.pick.beam if self.pick else self.project.beams[self.current]

    def as_typed(self, path: InputPath) -> Any:
        """An input of the beam in view, or what was typed for it and cannot be used yet."""
        if self.pick:
            return None if path in self.pick.missing else unreadable.as_typed(self.beam, {}, path)
        if path == ("name",):
            return self.waiting.get(self.beam.name, self.beam.name)
        return unreadable.as_typed(self.beam, self.unreadable.get(self.current, {}), path)

    def first_unfinished_in_floors(self) -> tuple[int, Problem] | None:
        """The first input of a floor that no file can hold, after the floor's index."""
        floors = enumerate(self.project.floors)
        return next(
            ((n, each) for n, floor in floors for each in unreadable.problems_in(floor)), None
        )

    def first_unfinished(self) -> tuple[int, Problem] | None:
        """The first input that no file can hold, after its beam's index."""
        for row, error in self.invalid():
            waits = self.project.beams[row].name in self.waiting
            for problem in error.problems:
                if waits or problem.path in self.unreadable.get(row, ()):
                    return row, problem
        return None

    @property
    def name(self) -> str:
        """What the job is called in the title bar: its file's name, or else its title."""
        if self.path:
            return job_name(self.path)
        return self.project.job.title.strip() or words.plain(Text("Untitled"))

    @property
    def rows(self) -> range:
        """The indices of all the single beams."""
        return range(len(self.project.beams))

    @property
    def outcome(self) -> Outcome:
        """The result of the beam in view, or the error that stops it."""
        return self.pick.outcome if self.pick else self.outcomes[self.current]

    @property
    def problems(self) -> tuple[Problem, ...]:
        """The wrong inputs of the beam in view."""
        if self.pick:
            return self.pick.problems
        return _problems(self.outcome)

    @property
    def modified(self) -> bool:
        """Whether there is anything that has not been saved."""
        retyped = self.unreadable != self._saved_unreadable
        return self.project != self.saved or bool(self.waiting) or retyped

    def invalid(self, rows: Iterable[int] | None = None) -> list[tuple[int, InputError]]:
        """The beams, of these or of all, that are known not to be calculable."""
        outcomes = ((row, self.outcomes[row]) for row in (self.rows if rows is None else rows))
        errors = ((row, each) for row, each in outcomes if isinstance(each, InputError))
        return [(row, each) for row, each in errors if each is not BEING_CHECKED]

    def apply(
        self,
        label: Text,
        change: Change,
        view: View | None = None,
        run: Hashable | None = None,
        *,
        name: str | None = None,
    ) -> None:
        """Make one undo step, and go to a ``view``, or else stay with what is in view.

        Changes with the same ``run``, such as the keystrokes in one field, share a step. Each
        starts again from the project before the first, so a half-typed value leaves no trace.
        ``name`` was typed for the beam in view.
        """
        merging = run is not None and run == self._run
        before = self.done[-1] if merging else self._step(label, self.view)
        project, texts = unreadable.apply(change, before.project, before.unreadable)
        project = following_code(before.project, project)
        names = pending_names.follow(before.waiting, before.project, project)
        if name is not None:
            names[self.current] = name
        project, waiting = pending_names.settle(project, names)
        if merging:
            self.done.pop()
        if (project, waiting, texts) == (before.project, before.waiting, before.unreadable):
            self._run = None
        else:
            self._run = run
            self.done.append(before)
            self.undone.clear()
        self._take(project, view or self.view.following(self.project, project), waiting, texts)

    @contextmanager
    def within_last_step(self) -> Iterator[None]:
        """Join the changes that are made meanwhile to the last undo step."""
        step = self.done[-1]
        yield
        if any(each is step for each in self.done):
            while self.done[-1] is not step:
                self.done.pop()
        self.end_run()

    def end_run(self) -> None:
        """Make the next change an undo step of its own."""
        self._run = None

    def show(self, view: View) -> None:
        """Bring something else into view."""
        self._look(view.within(self.project))
        self.end_run()

    def undo(self) -> None:
        """Take back the last step."""
        self._travel(self.done, self.undone)

    def redo(self) -> None:
        """Take the last undone step again."""
        self._travel(self.undone, self.done)

    def mark_saved(self, written: Project, path: Path, stamp: str) -> None:
        """Record what the job's file now holds. An edit may have come while it was written."""
        self.path, self.stamp, self.saved = path, stamp, written
        self._saved_unreadable = self.unreadable
        self.end_run()

    def _step(self, label: Text, view: View) -> UndoStep:
        return UndoStep(label, self.project, view, self.waiting, self.unreadable)

    def _travel(
        self, source: deque[UndoStep] | list[UndoStep], to: deque[UndoStep] | list[UndoStep]
    ) -> None:
        if source:
            step = source.pop()
            same_items = _counts(step.project) == _counts(self.project)
            to.append(self._step(step.label, step.view if same_items else self.view))
            self.end_run()
            self._take(step.project, step.view, step.waiting, step.unreadable)

    def _with_waiting_names(self, outcomes: list[Outcome]) -> list[Outcome]:
        """A name that cannot be used is the first of its beam's problems."""
        if not self.waiting:
            return outcomes
        outcomes = list(outcomes)
        for row, name in pending_names.follow(self.waiting, self.project, self.project).items():
            if cause := name_problem(self.project, row, name):
                others = (each for each in _problems(outcomes[row]) if each.path != ("name",))
                outcomes[row] = InputError([Problem(("name",), cause), *others])
        return outcomes

    def _with_unreadable(self, outcomes: list[Outcome]) -> list[Outcome]:
        """A problem speaks of the text that was typed, and not of the number that stands in."""
        outcomes = list(outcomes)
        for row, texts in self.unreadable.items():
            causes = dict(_problems(outcomes[row]))
            causes |= {at: field_text.why_unreadable(field_at(Beam, at), texts[at]) for at in texts}
            outcomes[row] = InputError(Problem(*each) for each in causes.items())
        return outcomes

    def _look(self, view: View) -> None:
        self.view: View = view
        if view.floor is None:
            self.pick = None
            return
        floor, check = self.project.floors[view.floor], self.checks.floors[view.floor]
        old = self.pick
        if not (old and old.floor is floor and old.view == view and old.result is check.result):
            self.pick = FloorPick(floor, view, check.result, check.placed)

    def _take(
        self, project: Project, view: View, waiting: pending_names.Waiting, texts: Unreadable
    ) -> None:
        self.project, self.waiting, self.unreadable = project, waiting, texts
        view = view.within(project)
        self.checks.follow(project, view)
        self._show_results(view)

    def _show_results(self, view: View) -> None:
        self._look(view)
        outcomes = self.checks.beams.outcomes()
        self.outcomes: list[Outcome] = self._with_waiting_names(self._with_unreadable(outcomes))
