"""The tried fixes of the beam in view. The engine's search is imported on first use."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import TYPE_CHECKING, NamedTuple

from PySide6.QtCore import QObject

from ...engine.calculation.result import Result
from ...engine.edits import by_name
from ...engine.floor.results import FloorResult
from ...engine.inputs import Project
from ...engine.inputs.inheritance import Level
from ...engine.inputs.shared import BeamInputs
from ...engine.working.progress import checkpoint
from ...engine.working.text import Notation, Text
from ...project import catalogue
from ...project.library import Library
from .controller import Controller
from .document import Change
from .trials import FailureSearch, Search
from .view import View

if TYPE_CHECKING:
    from ...engine.fixes import Fix


class FixOffer(NamedTuple):
    """A fix in words, with the beam's result after it and the change that makes it."""

    text: Text
    adds: Text
    reach: Text | None
    site: Text | None
    result: Result
    change: Change


def _additions(fix: "Fix") -> Text:
    steel, cost = round(fix.steel_kg), round(fix.cost)
    added = Text(
        "Steel {steel} kg · studs {studs} · cost {cost}",
        steel=_signed(steel),
        studs=_signed(fix.studs),
        cost=_signed(cost),
    )
    return Text("{figures}, and unpriced work", figures=added) if fix.unpriced else added


def _signed(n: int) -> Text:
    return Notation("{sign}{n}", sign="+" if n > 0 else "−" if n else "±", n=str(abs(n)))


def _offers(
    project: Project, view: View, floor: FloorResult | None, library: Library, _: Callable[[], bool]
) -> Iterator[list[FixOffer] | None]:
    """All the offers each time that there are more, and then None. An offer keeps its identity."""
    from ...engine.fixes import beam_fixes_so_far, member_fixes_so_far

    def progress(done: int, total: int) -> None:
        checkpoint()

    sections = by_name(library.sections) | catalogue.sections()
    if view.floor is None or view.member is None:
        findings = beam_fixes_so_far(project, view.current, sections, progress)
    else:
        findings = member_fixes_so_far(project, view.floor, view.member, sections, progress, floor)
    made: dict[BeamInputs, FixOffer] = {}
    for fixes in findings:
        for fix in fixes:
            offer = FixOffer(
                fix.text, _additions(fix), fix.reach, fix.site, fix.result, fix.applied
            )
            made.setdefault(fix.edits, offer)
        yield [made[fix.edits] for fix in fixes]
    yield None


class LiveFixes(FailureSearch):
    """The fixes of the beam in view, or of the member that governs the picked floor or group.

    They are sought only while they can be seen.
    """

    def __init__(self, parent: QObject, controller: Controller) -> None:
        self._watched = self._begun = False
        super().__init__(parent, controller)

    @property
    def needed(self) -> bool:
        """No change to a member answers its open queries, or those of its floor."""
        pick = self.controller.document.pick
        member = pick.floor.members[pick.member] if pick and pick.member is not None else None
        queried = pick and member and (member.queries or pick.floor.queries)
        return super().needed and not queried

    @property
    def of_floor(self) -> bool:
        """Whether a floor or a group is picked, and not a member or a single beam."""
        pick = self.controller.document.pick
        return pick is not None and pick.level is not Level.MEMBER

    @property
    def offers(self) -> list[FixOffer]:
        """The fixes so far, the least disruptive first."""
        return next((each for each in self.found[::-1] if each is not None), [])

    @property
    def searching(self) -> bool:
        """Whether more fixes may come."""
        return self.working or not self._begun

    @property
    def paused(self) -> bool:
        """Whether the fixes are still to come, but not sought until they can be seen."""
        return self.searching and not self._watched

    @property
    def broken(self) -> bool:
        """Whether the search ended in an error."""
        return not (self.searching or None in self.found)

    def watch(self, watched: bool) -> None:
        """Say whether the fixes can be seen."""
        self._watched = watched
        if watched and not self._begun:
            self.begin()
        elif not watched and self.searching:
            self.cancel()
        self.advanced.emit()

    def begin(self) -> None:
        if self._watched and self.needed:
            super().begin()
            self._begun = True

    def cancel(self) -> None:
        self._begun = False
        super().cancel()

    def subject(self) -> Result | None:
        outcome, pick = self.controller.document.outcome, self.controller.document.pick
        faulty = self.of_floor and pick and pick.faults
        return outcome if isinstance(outcome, Result) and not faulty else None

    def search(self, result: Result) -> Search:
        document, library = self.controller.document, self.controller.library
        view = document.view._replace(member=document.pick.member if document.pick else None)
        return partial(_offers, document.project, view, document.floor_result, library)

    def apply(self, offer: FixOffer) -> None:
        """Make a fix as one undo step, unless the job has changed since it was found."""
        self.follow()
        if any(each is offer for each in self.offers):
            self.controller.change_project(Text("Apply a fix"), offer.change)
