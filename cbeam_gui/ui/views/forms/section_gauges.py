"""Each section's utilisation for the beam in view, found between events as it is asked for."""

import math

from msgspec.structs import replace
from PySide6.QtCore import QObject, QTimer, Signal

from ....engine.inputs import Dimensions, Section
from ....engine.inputs.spec import put
from ....engine.sizing.setting import BeamInJob
from ...model.document import Document
from ...widgets.tables import Gauge, gauge_of

_BATCH = 8
"""Sections between repaints."""


class SectionGauges(QObject):
    """The utilisation of the beam in view with each section, found as it is asked for.

    ``changed`` fires when ``gauge`` has something new to give.
    """

    changed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self._setting: BeamInJob | None = None
        self._known: dict[Dimensions, Gauge] = {}
        self._wanted: list[Dimensions] = []
        self._timer = QTimer(self, singleShot=True, interval=0)
        self._timer.timeout.connect(self._find)

    def follow(self, document: Document) -> None:
        """Forget what no longer holds. A change of section alone leaves it all true."""
        if document.pick:
            self._setting, self._known, self._wanted = None, {}, []
            return
        beam = replace(document.beam, section=Section(grade=document.beam.section.grade))
        others = [each for each in document.project.beams if each.name != beam.name]
        setting = BeamInJob([*others, beam], beam.name)
        if not self._setting or setting.beams != self._setting.beams:
            self._setting, self._known, self._wanted = setting, {}, []
            self.changed.emit()

    def gauge(self, dimensions: Dimensions) -> Gauge | None:
        """The utilisation with a section; None until it has been found."""
        if self._setting and dimensions not in self._known and dimensions not in self._wanted:
            self._wanted.append(dimensions)
            self._timer.start()
        return self._known.get(dimensions)

    def rank(self, dimensions: Dimensions) -> float:
        """For sorting, which cannot wait: the ratio, or infinity where there is none."""
        return self._checked(dimensions).ratio or math.inf

    def _checked(self, dimensions: Dimensions) -> Gauge:
        assert self._setting
        if dimensions not in self._known:
            beam = put(self._setting.beam, ("section", "dimensions"), dimensions)
            self._known[dimensions] = gauge_of(self._setting.outcome(beam))
        return self._known[dimensions]

    def _find(self) -> None:
        """The latest first, since the others may have been scrolled past."""
        if self._wanted:
            self._checked(self._wanted.pop())
            self._timer.start()
            if len(self._wanted) % _BATCH == 0:
                self.changed.emit()
