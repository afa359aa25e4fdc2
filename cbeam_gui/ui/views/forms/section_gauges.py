"""Each section's utilisation for the beam in view, found off the interface thread."""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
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
from ....engine.working.progress import Progress, checkpoint
from ....project.log import log_error
from ...model import background
from ...model.document import Document
from ...model.floor_pick import FloorPick
from ...widgets.tables import Gauge, gauge_of

_POLL_MS = 60
_WORKER = background.Worker()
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


class _Survey:
    """The trials of one beam with section after section, which the two threads share."""

    def __init__(self, trials: Sequence[Trial], halves: Halves) -> None:
        self.trials, self._halves = trials, halves
        self.found: dict[Dimensions, Gauge] = {}
        self.wanted: deque[Dimensions] = deque()

    def work(self, progress: Progress) -> None:
        """The latest first, since the others may have been scrolled past."""
        while self.wanted:
            checkpoint()
            if (dimensions := self.wanted.pop()) not in self.found:
                gauges = (self._tried(trial, dimensions) for trial in self.trials)
                self.found[dimensions] = max(gauges, key=_gravity)

    def _tried(self, trial: Trial, dimensions: Dimensions) -> Gauge:
        beam, outcome = trial
        try:
            if beam.section.cellular:
                tried = with_parent(beam, self._halves, Parent(dimensions=dimensions))
            else:
                tried = put(beam, ("section", "dimensions"), dimensions)
            return gauge_of(outcome(tried))
        except Exception as error:  # a fault of ours must cost only this section's ratio
            log_error(error)
            return Gauge(None, "stale")


def _gravity(gauge: Gauge) -> tuple[int, float]:
    return _GRAVITY.index(gauge.tone), gauge.ratio or 0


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
        self._survey = _Survey((), "both")
        self._errand: background.Errand[None] | None = None
        self._asked: set[Dimensions] = set()
        self._queued: set[Dimensions] = set()
        self._told = 0
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._advance)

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
            self.stop()
            self._basis, self._survey, self._told = basis, _Survey(trials, self._halves), 0
            self.changed.emit()

    def gauge(self, dimensions: Dimensions) -> Gauge | None:
        """The utilisation with a section; None until it has been found, which is done next."""
        found = self._survey.found.get(dimensions)
        if found is None and self._survey.trials and dimensions not in self._asked:
            self._asked.add(dimensions)
            self._survey.wanted.append(dimensions)
            self._start()
        return found

    def ratios(self, sections: Iterable[Dimensions]) -> list[float | None]:
        """Those that are known by now. The rest are found after any that ``gauge`` asks for."""
        survey, ratios = self._survey, list[float | None]()
        for dimensions in sections:
            found = survey.found.get(dimensions)
            ratios.append(found.ratio if found else None)
            if found is None and survey.trials and dimensions not in self._queued:
                self._queued.add(dimensions)
                survey.wanted.appendleft(dimensions)
                self._start()
        return ratios

    @property
    def working(self) -> bool:
        """Whether any ratio that was asked for has yet to be announced."""
        return self._timer.isActive()

    def stop(self) -> None:
        """Forget what was asked for, and keep what was found."""
        self._timer.stop()
        if self._errand:
            self._errand.cancel()
        survey, self._survey = self._survey, _Survey(self._survey.trials, self._halves)
        self._survey.found = survey.found
        self._errand, self._asked, self._queued = None, set(), set()

    def _start(self) -> None:
        if not self._timer.isActive():
            self._timer.start(0)

    def _advance(self) -> None:
        survey = self._survey
        if self._errand is None or self._errand.future.done():
            self._errand = background.Errand(_WORKER, survey.work) if survey.wanted else None
        background.tidy_up()
        if self._errand:
            self._timer.start(_POLL_MS)
        if (count := len(survey.found)) != self._told:
            self._told = count
            self.changed.emit()
