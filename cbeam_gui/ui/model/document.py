"""The open job: its project, the results that belong to it, and its history. No Qt."""

from collections import Counter, deque
from collections.abc import Callable, Hashable, Iterable
from pathlib import Path
from typing import Any, NamedTuple

from ...engine.floor.job import JobChecker
from ...engine.floor.results import Outcome
from ...engine.inputs import Beam, Project
from ...engine.inputs.problems import InputError, Problem
from ...engine.inputs.spec import Path as InputPath
from ...engine.inputs.spec import field_at
from ...engine.working.text import Text
from ...project.edits import name_problem
from ...project.log import log_error
from ...project.reader import UnfinishedProject
from . import field_text, pending_names, unreadable, words
from .unreadable import Unreadable

MOST_UNDO_STEPS = 500

Change = Callable[[Project], Project]


class UndoStep(NamedTuple):
    """The state that Undo or Redo goes back to, with the beam that was in view."""

    label: Text
    project: Project
    current: int
    waiting: pending_names.Waiting
    unreadable: Unreadable


class EarlierRevision(NamedTuple):
    """A revision to compare with, and the name of its file."""

    name: str
    project: Project


def _taken(name: str) -> InputError:
    return InputError(
        [Problem(("name",), Text("another beam is already called “{name}”", name=name))]
    )


class Document:
    """The open job, with its results, its file and its undo history.

    ``outcomes`` always belongs to ``project``: one for each beam.

    ``saved`` is the project as its file holds it, and None when there is nothing to go back to.
    ``stamp`` marks the file's content as it was opened or saved. ``waiting`` has the typed names
    that cannot be used yet, and ``unreadable`` the text in number fields; such beams have no
    result.
    """

    def __init__(
        self, work: Project | UnfinishedProject, path: Path | None = None, stamp: str | None = None
    ):
        project, texts = work if isinstance(work, UnfinishedProject) else (work, {})
        self._saved_unreadable = unreadable.of_beams(texts)
        self.path, self.stamp = path, stamp
        self.saved: Project | None = project
        self.earlier: EarlierRevision | None = None
        self.done: deque[UndoStep] = deque(maxlen=MOST_UNDO_STEPS)
        self.undone: list[UndoStep] = []
        self._checker = JobChecker()
        self._run: Hashable | None = None
        self._take(project, 0, {}, self._saved_unreadable)

    @property
    def beam(self) -> Beam:
        """The beam in view."""
        return self.project.beams[self.current]

    def as_typed(self, path: InputPath) -> Any:
        """An input of the beam in view, or what was typed for it and cannot be used yet."""
        if path == ("name",):
            return self.waiting.get(self.beam.name, self.beam.name)
        return unreadable.as_typed(self.beam, self.unreadable.get(self.current, {}), path)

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
            return self.path.stem
        return self.project.job.title.strip() or words.plain(Text("Untitled"))

    @property
    def rows(self) -> range:
        """The indices of all the beams."""
        return range(len(self.project.beams))

    @property
    def outcome(self) -> Outcome:
        """The result of the beam in view, or the error that stops it."""
        return self.outcomes[self.current]

    @property
    def problems(self) -> tuple[Problem, ...]:
        """The wrong inputs of the beam in view."""
        return self.outcome.problems if isinstance(self.outcome, InputError) else ()

    @property
    def modified(self) -> bool:
        """Whether there is anything that has not been saved."""
        retyped = self.unreadable != self._saved_unreadable
        return self.project != self.saved or bool(self.waiting) or retyped

    def invalid(self, rows: Iterable[int] | None = None) -> list[tuple[int, InputError]]:
        """The beams, of these or of all, that cannot be calculated."""
        outcomes = ((row, self.outcomes[row]) for row in rows or self.rows)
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
        before = self.done[-1] if merging else self._step(label, self.current)
        project, texts = unreadable.apply(change, before.project, before.unreadable)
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
        self._take(project, self.current if current is None else current, waiting, texts)

    def end_run(self) -> None:
        """Make the next change an undo step of its own."""
        self._run = None

    def select(self, index: int) -> None:
        """Bring a beam into view."""
        self.current = index
        self.end_run()

    def undo(self) -> None:
        """Take back the last step."""
        self._travel(self.done, self.undone)

    def redo(self) -> None:
        """Take the last undone step again."""
        self._travel(self.undone, self.done)

    def mark_saved(self, path: Path, stamp: str) -> None:
        """Record that the job is now as this file holds it."""
        self.path, self.stamp, self.saved = path, stamp, self.project
        self._saved_unreadable = self.unreadable
        self.end_run()

    def _step(self, label: Text, current: int) -> UndoStep:
        return UndoStep(label, self.project, current, self.waiting, self.unreadable)

    def _travel(
        self, source: deque[UndoStep] | list[UndoStep], to: deque[UndoStep] | list[UndoStep]
    ) -> None:
        if source:
            step = source.pop()
            same_beams = len(step.project.beams) == len(self.project.beams)
            current = step.current if same_beams else self.current
            to.append(self._step(step.label, current))
            self.end_run()
            self._take(step.project, step.current, step.waiting, step.unreadable)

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
        for row, name in pending_names.follow(self.waiting, self.project, self.project).items():
            if cause := name_problem(self.project, row, name):
                found = outcomes[row]
                problems = found.problems if isinstance(found, InputError) else ()
                others = (each for each in problems if each.path != ("name",))
                outcomes[row] = InputError([Problem(("name",), cause), *others])
        return outcomes

    def _with_unreadable(self, outcomes: list[Outcome]) -> list[Outcome]:
        """A problem speaks of the text that was typed, and not of the number that stands in."""
        outcomes = list(outcomes)
        for row, texts in self.unreadable.items():
            found = outcomes[row]
            causes = dict(found.problems) if isinstance(found, InputError) else {}
            causes |= {at: field_text.why_unreadable(field_at(Beam, at), texts[at]) for at in texts}
            outcomes[row] = InputError(Problem(*each) for each in causes.items())
        return outcomes

    def _take(
        self, project: Project, current: int, waiting: pending_names.Waiting, texts: Unreadable
    ) -> None:
        self.project, self.waiting, self.unreadable = project, waiting, texts
        self.current = min(current, len(project.beams) - 1)
        try:
            outcomes = self._check(project.beams)
        except Exception as error:  # a fault of ours must cost neither the edit nor the job
            log_error(error)
            cause = Text(
                "The calculation met an unexpected error ({error}). Undo the last change; the "
                "details are in the log.",
                error=repr(error)[:200],
            )
            self._checker = JobChecker()
            outcomes = [InputError([Problem((), cause)])] * len(project.beams)
        self.outcomes: list[Outcome] = self._with_waiting_names(self._with_unreadable(outcomes))
