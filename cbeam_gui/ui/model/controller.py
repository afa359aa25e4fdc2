"""The gateway of every edit. Views call it, and redraw when it says that something changed."""

import pathlib
from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import Any

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal

from ...engine import edits
from ...engine.calculation.result import Result
from ...engine.inputs import Beam, Floor, Project
from ...engine.inputs.applicability import in_form
from ...engine.inputs.spec import Path, field_at, get, put
from ...engine.working.text import Text
from ...project import catalogue
from ...project.library import Library
from ...project.plan_edits.support_bars import with_support_bars
from . import multi_edit, unreadable
from .advice import AdviceFinder
from .document import Change, Document, EarlierRevision
from .floor_pick import Edit, FloorPick
from .live_check import BEING_CHECKED
from .slip import SlipRunner
from .view import View

_POLL_MS = 15


class Controller(QObject):
    """The gateway of every edit to the open job, which tells the views of each change.

    ``shown`` is the result to draw: the beam's own or, while ``stale``, the last one it had.

    It gains its slip analysis and any tried advice later, each with one more ``changed``.

    ``selected`` are the rows picked in the beam list, and ``left_out`` those of them to which the
    last edit did not apply. While a floor is in view no row is selected, and ``left_out`` are
    members.

    ``changed`` fires after every edit, every change of what is in view or picked in a floor, and
    every result that arrives late; a view of a floor needs no other signal. ``selection_changed``
    follows it when the pick has changed, and ``floor_checked`` when a late result has arrived.
    ``fault_shown`` gives a Fault of the floor in view that the user wants to see on the plan, and
    ``table_wanted`` the path of something in that floor that the user wants to edit in its table.
    """

    changed = Signal()
    selection_changed = Signal()
    floor_checked = Signal()
    fault_shown = Signal(object)
    table_wanted = Signal(object)

    def __init__(self, document: Document) -> None:
        super().__init__()
        self.shown: Result | None = None
        self.library = Library()
        self.selected: tuple[int, ...] = ()
        self.left_out: tuple[int, ...] = ()
        self.slip = SlipRunner(self)
        self.slip.finished.connect(self._show_more)
        self._advice = AdviceFinder(self)
        self._advice.finished.connect(self._show_more)
        self._poll = QTimer(self, interval=_POLL_MS)
        self._poll.timeout.connect(self._collect)
        self._view = View()
        self._compared: object = None
        self._differing: dict[str, list[Beam]] = {}
        self.document = document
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
        """Whether the beam in view has no result: an input is wrong, or it is being checked."""
        return not isinstance(self.document.outcome, Result)

    @property
    def awaited(self) -> bool:
        """Whether the beam in view is stale only because it is being checked."""
        return self.document.outcome is BEING_CHECKED

    @property
    def editing(self) -> tuple[int, ...]:
        """The rows that the tabs edit: the selected ones, if the beam in view is among them."""
        if self.document.pick:
            return ()
        current = self.document.current
        return self.selected if current in self.selected else (current,)

    def open(self, document: Document) -> None:
        """Work on another job."""
        if document is not self.document:
            self.stop()
        self.document, self.selected = document, ()
        document.checked = self._show_late_result
        self._announce(same_beam=False)

    def stop(self) -> None:
        """End all work in the background, as the job is closed."""
        self._poll.stop()
        self.slip.cancel()
        self._advice.follow(None)
        self.document.checks.stop()

    def use_library(self, library: Library) -> None:
        """Offer the user's own sections and decks in the forms."""
        self.library = library
        self._announce(same_beam=True)

    def mark_saved(self, written: Project, path: pathlib.Path, stamp: str) -> None:
        """Record what the job's file now holds."""
        self.document.mark_saved(written, path, stamp)
        self._announce(same_beam=True)

    def compare_with(self, earlier: EarlierRevision | None) -> None:
        """Compare the job with an earlier revision, or with None stop comparing."""
        self.document.earlier = earlier
        self._announce(same_beam=True)

    def select(self, index: int) -> None:
        """Bring a single beam into view."""
        if 0 <= index < len(self.project.beams):
            self.show(View(index))

    def show(self, view: View) -> None:
        """Bring anything into view."""
        if view.within(self.project) != self.document.view:
            self.document.show(view)
            self.selected = ()
            self._announce(same_beam=False)

    def show_floor(self, index: int) -> None:
        """Bring a floor into view, with nothing picked in it."""
        self.show(View(self.document.current, index))

    def pick_members(self, indices: Iterable[int], in_view: int | None = None) -> None:
        """Pick members of the floor in view; with none, the floor itself.

        The tabs edit them all, and show the one ``in_view``, or else the one that they showed.
        """
        self.show(self.document.view.picking(indices, in_view))

    def pick_group(self, index: int) -> None:
        """Pick a group of the floor in view."""
        self.show(View(self.document.current, self.document.floor_index, index))

    def change_floor(
        self,
        label: Text,
        change: Callable[[Floor], Floor],
        run: Hashable | None = None,
        pick: Iterable[int] | None = None,
    ) -> None:
        """Change the floor in view, in one undo step. If ``change`` raises, nothing has happened.

        Changes with the same ``run``, such as the moves of one drag, share a step, and each is
        given the floor as it was before the first; ``document.end_run()`` ends that. ``pick`` are
        members of the changed floor. Without it, the picked members stay so wherever they move.
        """
        view = self.document.view
        assert view.floor is not None, "no floor is in view"
        place = ("floors", view.floor)
        picked = None if pick is None else view.picking(pick)

        def changed(job: Project) -> Project:
            floor = get(job, place)
            return put(job, place, with_support_bars(floor, change(floor)))

        self.document.apply(label, changed, picked, run)
        self._announce(same_beam=self.document.view == view)

    def select_rows(self, rows: Iterable[int]) -> None:
        """Take note of the selection in the beam list."""
        before, self.selected = self.selected, () if self.document.pick else tuple(rows)
        if self.selected != before:
            self.left_out = ()
            self.selection_changed.emit()

    def set(self, path: Path, value: Any, *, typing: bool = False) -> None:
        """Change one input of the beams being edited. ``typing`` in one field is one undo step."""
        field = field_at(Beam, path)
        label, run = field.spec.label, (self.editing, self._view, path) if typing else None
        if path == ("name",):
            self.document.apply(label, lambda project: project, run=run, name=value)
            self._announce(same_beam=True, left_out=self._others())
        else:
            new, products = unreadable.tagged(field, value), catalogue.products()
            self.edit(label, path, lambda beam, at: edits.set_input(beam, at, new, products), run)

    def edit(self, label: Text, path: Path, change: Edit, run: Hashable | None = None) -> None:
        """Change, in one undo step, each beam being edited that has the input at ``path``."""
        if self.document.pick:
            self._edit_floor(label, path, change, run)
            return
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

    def _edit_floor(
        self, label: Text, path: Path, change: Edit, run: Hashable | None, alone: bool = False
    ) -> None:
        pick, left_out = self.document.pick, list[int]()
        assert pick and pick.view.floor is not None
        place = ("floors", pick.view.floor)

        def change_picked(project: Project) -> Project:
            before = FloorPick(get(project, place), pick.view, None, pick.placed)
            floor, left_out[:] = before.edited(path, change, alone=alone)
            return put(project, place, floor)

        self.document.apply(label, change_picked, run=run)
        self._announce(same_beam=True, left_out=left_out)

    def change_beams(
        self, label: Text, change: Callable[[Beam], Beam | None], path: Path = ()
    ) -> None:
        """As ``edit``, for a change that is not to an item of a list."""
        self.edit(label, path, lambda beam, _: change(beam))

    def varies(self, path: Path, aspect: Callable[[Any], object] = lambda value: value) -> bool:
        """Whether the beams being edited differ in an input, or in one aspect of it."""
        pick = self.document.pick
        own = aspect(get(self.beam, path))
        return any(
            (at := multi_edit.counterpart(self.beam, path, other)) is not None
            and aspect(get(other, at)) != own
            and in_form(other, at)
            for other in (pick.others if pick else self._unlike(str(path[0])))
        )

    def _unlike(self, key: str) -> list[Beam]:
        """The other beams being edited that differ under a key. Every field of a form asks."""
        beams = self.project.beams
        if (basis := (beams, self.selected, self.document.current)) != self._compared:
            self._compared, self._differing = basis, {}
        if key not in self._differing:
            own, others = getattr(self.beam, key), (beams[row] for row in self._others())
            self._differing[key] = [each for each in others if getattr(each, key) != own]
        return self._differing[key]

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
        if self.document.pick:
            self._edit_floor(label, (), lambda beam, _: change(beam), None, alone=True)
            return
        place = ("beams", self.document.current)
        self.document.apply(label, lambda job: put(job, place, change(get(job, place))))
        self._announce(same_beam=True, left_out=self._others())

    def change_project(
        self,
        label: Text,
        change: Change,
        current: int | None = None,
        run: Hashable | None = None,
        *,
        floor: int | None = None,
        view: View | None = None,
    ) -> None:
        """Change the job in one undo step.

        Then show the single beam ``current``, a ``floor`` or any ``view``; or else the same things.
        """
        view = view if current is None else View(current)
        view = view if floor is None else View(self.document.current, floor)
        self._rearrange(lambda: self.document.apply(label, change, view, run))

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
            return len(beams), self.document.view, names

        before = picked()
        step()
        if picked() != before:
            self.selected = ()
        self._announce(same_beam=False)

    def _show_more(self) -> None:
        self._announce(same_beam=True, left_out=self.left_out)

    def _collect(self) -> None:
        self.document.wait(0)

    def _show_late_result(self) -> None:
        self._announce(same_beam=True, left_out=self.left_out)
        self.floor_checked.emit()

    def _announce(self, *, same_beam: bool, left_out: Iterable[int] = ()) -> None:
        self.left_out = tuple(left_out)
        outcome = self.document.outcome
        if isinstance(outcome, Result):
            self.shown = self.slip.complete(outcome)
        else:
            self.slip.cancel()
            self.shown = self.shown if same_beam else None
        self._advice.follow(outcome if isinstance(outcome, Result) else None)
        if self.document.checking:
            self._poll.start()
        else:
            self._poll.stop()
        before, self._view = self._view, self.document.view
        self.changed.emit()
        if before[1:] != self._view[1:]:
            self.selection_changed.emit()
