"""Each section's utilisation for the beam in view, found between events as it is asked for."""

import math
from collections.abc import Callable, Sequence
from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal

from ....engine.calculation.check import check
from ....engine.calculation.input_records import Surroundings
from ....engine.edits import Halves, with_parent
from ....engine.floor.results import Outcome
from ....engine.inputs import Beam, Dimensions, Parent, Section
from ....engine.inputs.problems import InputError
from ....engine.inputs.spec import put
from ....engine.sizing.setting import BeamInJob
from ...model.document import Document
from ...model.floor_pick import FloorPick
from ...widgets.tables import Gauge, gauge_of

_BATCH = 8
"""Sections between repaints."""
_GRAVITY = ("pass", "warning", "fail", "stale")

Trial = tuple[Beam, Callable[[Beam], Outcome]]
"""A beam without its section, and what checks it with one."""


def _bare(beam: Beam) -> Beam:
    """A cellular beam stays whole, since a parent is tried with its depth and its other half."""
    if beam.section.cellular:
        return beam
    return replace(beam, section=Section(grade=beam.section.grade))


def _in_floor(surroundings: Surroundings, beam: Beam) -> Outcome:
    try:
        return check(beam, surroundings)
    except InputError as error:
        return error.with_traceback(None)


class SectionGauges(QObject):
    """The utilisation of the beam in view with each section, found as it is asked for.

    In a floor it is the worst of all the members that would take the section.
    ``changed`` fires when ``gauge`` has something new to give.
    """

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._basis: object = None
        self._halves: Halves = "both"
        self._pick: FloorPick | None = None
        self._trials: Sequence[Trial] = ()
        self._found: dict[Dimensions, list[Gauge]] = {}
        self._wanted: list[Dimensions] = []
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._find)

    def follow(self, document: Document, halves: Halves = "both") -> None:
        """Forget what no longer holds. A change of rolled section alone leaves it all true.

        In a cellular beam, each section is tried as the parent of these ``halves``.
        """
        if halves != self._halves:
            self._halves, self._basis, self._pick = halves, None, None
        if document.pick:
            self._follow_floor(document.pick)
            return
        beam, self._pick = _bare(document.beam), None
        others = [each for each in document.project.beams if each.name != beam.name]
        setting = BeamInJob([*others, beam], beam.name)
        self._use(setting.beams, [(beam, setting.outcome)])

    def _follow_floor(self, pick: FloorPick) -> None:
        if pick is self._pick:
            return
        self._pick, result, basis = pick, pick.sound, []
        if result and result.totals:
            members = pick.distinct(pick.followers(("section",)))
            basis = [(_bare(result.beams[n]), result.surroundings(n)) for n in members]
        self._use(basis, [(beam, partial(_in_floor, around)) for beam, around in basis])

    def _use(self, basis: object, trials: Sequence[Trial]) -> None:
        if basis != self._basis:
            self._basis, self._trials, self._found, self._wanted = basis, trials, {}, []
            self.changed.emit()

    def gauge(self, dimensions: Dimensions) -> Gauge | None:
        """The utilisation with a section; None until it has been found."""
        if len(found := self._found.get(dimensions, ())) == len(self._trials):
            return max(found, key=lambda g: (_GRAVITY.index(g.tone), g.ratio or 0), default=None)
        if dimensions not in self._wanted:
            self._wanted.append(dimensions)
            self._timer.start()
        return None

    def rank(self, dimensions: Dimensions) -> float:
        """For sorting, which cannot wait: the ratio of the beam in view, or else infinity."""
        if self._trials and dimensions not in self._found:
            self._try_next(dimensions)
        return (self._found[dimensions][0].ratio if self._trials else None) or math.inf

    def _try_next(self, dimensions: Dimensions) -> bool:
        """Check one more beam with a section, and say whether none is left."""
        found = self._found.setdefault(dimensions, [])
        for beam, outcome in self._trials[len(found) :][:1]:
            if beam.section.cellular:
                tried = with_parent(beam, self._halves, Parent(dimensions=dimensions))
            else:
                tried = put(beam, ("section", "dimensions"), dimensions)
            found.append(gauge_of(outcome(tried)))
        return len(found) == len(self._trials)

    def _find(self) -> None:
        """The latest first, since the others may have been scrolled past."""
        if self._wanted:
            self._timer.start()
            if self._try_next(self._wanted[-1]):
                self._wanted.pop()
                if len(self._wanted) * len(self._trials) % _BATCH < len(self._trials):
                    self.changed.emit()
