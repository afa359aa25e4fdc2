"""What the checks of openings and posts share."""

import math
from typing import NamedTuple

from ...analysis.effects import VARIABLE, Effects
from ...working.text import Text
from ...working.units import KN, Unit
from ...working.work import Work, utilisation
from ..classification import ClassifiedBeam
from ..sagging import CompositeSpan

_INSIDE = 0.02
"""In mm: a point load on the very end of a length acts outside it."""


class OpeningSituation(NamedTuple):
    """The beam in one design situation, for its openings.

    ``span`` is None where the steel acts alone; ``slender_flange`` is one in Class 3.
    """

    beam: ClassifiedBeam
    effects: Effects
    span: CompositeSpan | None
    slender_flange: bool
    in_construction: bool

    def shear(self, w: Work, start: float, end: float) -> float:
        """The greatest in a length, which is at one of its ends unless a prop stands in it."""
        if self.in_construction and self.beam.layout.props:
            places = (start, (start + end) / 2, end)
            V_Ed = max(self.effects.state(x).V_Ed for x in places)
            return w.given("V_Ed", V_Ed, KN, Text("Greatest design shear across it, by analysis"))
        V_Ed = max(self._free_shear(start + _INSIDE), self._free_shear(end - _INSIDE))
        title = Text("Greatest design shear across it, with variable load on either side alone")
        return w.given("V_Ed", V_Ed, KN, title)

    def _free_shear(self, x: float) -> float:
        """On a simple span, whose one variable load may be absent from one side of x."""
        effects, L = self.effects, self.beam.layout.length
        moments, shears = (each.tolist() for each in effects.inside(x))
        from_the_right = (moments[VARIABLE] + shears[VARIABLE] * (L - x)) / L
        return max(
            effects.combine(
                [sense * V for V in (*shears[:VARIABLE], variable, *shears[VARIABLE + 1 :])]
            )[-1]
            for sense in (1, -1)
            for variable in (from_the_right, shears[VARIABLE] - from_the_right, shears[VARIABLE])
        )

    def studs_within(self, start: float, end: float) -> tuple[float, float]:
        """The studs sure to be in a length, wherever the rows fall, and the least resistance."""
        assert self.span
        studs = self.span.studs
        count, P_Rd = 0, max(studs.P_Rd.values())
        for zone in studs.zones:
            inside = min(end, zone.end) - max(start, zone.start)
            if (rows := math.floor(inside / zone.spacing + 1e-9)) > 0:
                count, P_Rd = count + zone.per_row * rows, min(P_Rd, studs.P_Rd[zone.per_row])
        return count, P_Rd


class OpeningLimit(NamedTuple):
    """A demand and its capacity, to become a check if this place is the worst."""

    title: Text
    symbols: tuple[str, str]
    demand: float
    capacity: float
    unit: Unit
    advice: Text

    @property
    def ratio(self) -> float:
        return utilisation(self.demand, self.capacity)
