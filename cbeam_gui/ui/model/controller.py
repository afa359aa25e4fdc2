"""The gateway of every edit. Views call it, and redraw when it says that something changed."""

import pathlib
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import QObject, Signal

from ...engine import edits
from ...engine.calculation.result import Result
from ...engine.inputs import Beam, Project
from ...engine.inputs.applicability import in_form
from ...engine.inputs.spec import Path, field_at, get, put
from ...engine.working.text import Text
from ...project import catalogue
from ...project.library import Library
from . import multi_edit, unreadable
from .document import Change, Document, EarlierRevision
from .slip import SlipRunner

Edit = Callable[[Beam, Path], Beam | None]
"""Changes a beam, given where that beam has the input. None where the edit does not apply."""


class Controller(QObject):
    """The gateway of every edit to the open job, which tells the views of each change.

    ``shown`` is the result to draw: the beam's own or, while ``stale``, the last one it had.

    It gains its slip analysis later, with one more ``changed``.

    ``selected`` are the rows picked in the beam list, and ``left_out`` those of them to which the
    last edit did not apply.
    """

    changed = Signal()
    selection_changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.shown: Result | None = None
        self.library = Library()
        self.selected: tuple[int, ...] = ()
        self.left_out: tuple[int, ...] = ()
        self.slip = SlipRunner(self)
        self.slip.finished.connect(self._show_slip)
        self.open(document)

    @property
    def project(self) -> Project:
        """The open job."""
        return self.document.project

    @property
    def beam(self) -> Beam:
        """The beam in view."""
        return self.document.beam

    @property
    def stale(self) -> bool:
        """Whether the beam in view has a wrong input, and so no result of its own."""
        return bool(self.document.problems)

    @property
    def editing(self) -> tuple[int, ...]:
        """The rows that the tabs edit: the selected ones, if the beam in view is among them."""
        current = self.document.current
        return self.selected if current in self.selected else (current,)

    def open(self, document: Document) -> None:
        """Work on another job."""
        self.document, self.selected = document, ()
        self._announce(same_beam=False)

    def use_library(self, library: Library) -> None:
        """Offer the user's own sections and decks in the forms."""
        self.library = library
        self._announce(same_beam=True)

    def mark_saved(self, path: pathlib.Path, stamp: str) -> None:
        """Record that the job is now as this file holds it."""
        self.document.mark_saved(path, stamp)
        self._announce(same_beam=True)

    def compare_with(self, earlier: EarlierRevision | None) -> None:
        """Compare the job with an earlier revision, or with None stop comparing."""
        self.document.earlier = earlier
        self._announce(same_beam=True)

    def select(self, index: int) -> None:
        """Bring a beam into view."""
        if index != self.document.current and 0 <= index < len(self.project.beams):
            self.document.select(index)
            self.selected = ()
            self._announce(same_beam=False)

    def select_rows(self, rows: Iterable[int]) -> None:
        """Take note of the selection in the beam list."""
        before, self.selected = self.selected, tuple(rows)
        if self.selected != before:
            self.left_out = ()
            self.selection_changed.emit()

    def set(self, path: Path, value: Any, *, typing: bool = False) -> None:
        """Change one input of the beams being edited. ``typing`` in one field is one undo step."""
        field = field_at(Beam, path)
        label, run = field.spec.label, (self.editing, path) if typing else None
        if path == ("name",):
            self.document.apply(label, lambda project: project, run=run, name=value)
            self._announce(same_beam=True, left_out=self._others())
        else:
            new, products = unreadable.tagged(field, value), catalogue.products()
            self.edit(label, path, lambda beam, at: edits.set_input(beam, at, new, products), run)

    def edit(self, label: Text, path: Path, change: Edit, run: Hashable | None = None) -> None:
        """Change, in one undo step, each beam being edited that has the input at ``path``."""
        current, rows = self.document.current, self.editing
        left_out: list[int] = []

        def change_all(project: Project) -> Project:
            beams = list(project.beams)
            for row in rows:
                at = path if row == current else self._counterpart(project, path, row)
                if at is not None and (changed := change(beams[row], at)):
                    beams[row] = changed
                else:
                    left_out.append(row)
            return replace(project, beams=tuple(beams))

        self.document.apply(label, change_all, run=run)
        self._announce(same_beam=True, left_out=left_out)

    def change_beams(
        self, label: Text, change: Callable[[Beam], Beam | None], path: Path = ()
    ) -> None:
        """As ``edit``, for a change that is not to an item of a list."""
        self.edit(label, path, lambda beam, _: change(beam))

    def varies(self, path: Path, aspect: Callable[[Any], object] = lambda value: value) -> bool:
        """Whether the beams being edited differ in an input, or in one aspect of it."""
        beams, own = self.project.beams, aspect(get(self.beam, path))
        return any(
            (at := multi_edit.counterpart(self.beam, path, beams[row])) is not None
            and aspect(get(beams[row], at)) != own
            and in_form(beams[row], at)
            for row in self._others()
        )

    def _others(self) -> Iterator[int]:
        return (row for row in self.editing if row != self.document.current)

    def _counterpart(self, project: Project, path: Path, row: int) -> Path | None:
        other = project.beams[row]
        at = multi_edit.counterpart(project.beams[self.document.current], path, other)
        return at if at is not None and in_form(other, at) else None

    def finish_typing(self, path: Path) -> None:
        """End the undo step, unless the field is left wrong and so is still being typed."""
        if all(problem.path != path for problem in self.document.problems):
            self.document.end_run()

    def change_beam(self, label: Text, change: Callable[[Beam], Beam]) -> None:
        """Change only the beam in view."""
        place = ("beams", self.document.current)
        self.document.apply(label, lambda job: put(job, place, change(get(job, place))))
        self._announce(same_beam=True, left_out=self._others())

    def change_project(
        self, label: Text, change: Change, current: int | None = None, run: Hashable | None = None
    ) -> None:
        """Change the job in one undo step, and bring the beam ``current`` into view."""
        self._rearrange(lambda: self.document.apply(label, change, current, run))

    def undo(self) -> None:
        """Take back the last step."""
        self._rearrange(self.document.undo)

    def redo(self) -> None:
        """Take the last undone step again."""
        self._rearrange(self.document.redo)

    def _rearrange(self, step: Callable[[], None]) -> None:
        """Take a step that may move beams. The selection stays only if it holds the same ones."""

        def picked() -> object:
            beams = self.project.beams
            names = [beams[row].name for row in self.selected if row < len(beams)]
            return len(beams), self.document.current, names

        before = picked()
        step()
        if picked() != before:
            self.selected = ()
        self._announce(same_beam=False)

    def _show_slip(self) -> None:
        self._announce(same_beam=True, left_out=self.left_out)

    def _announce(self, *, same_beam: bool, left_out: Iterable[int] = ()) -> None:
        self.left_out = tuple(left_out)
        outcome = self.document.outcome
        if isinstance(outcome, Result):
            self.shown = self.slip.complete(outcome)
        else:
            self.slip.cancel()
            self.shown = self.shown if same_beam else None
        self.changed.emit()
