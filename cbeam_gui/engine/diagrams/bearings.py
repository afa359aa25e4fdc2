"""The bearings and notches to draw, which a beam has even if it is outside the scope."""

from typing import NamedTuple

from ..calculation.result import Result
from ..inputs import Notch
from ..stages.entered_loads import place_on_beam
from ..stages.web.bearing_forces import BearingForces
from ..stages.web.bearings import BearingPlace
from ..stages.web.notches import NotchShears
from ..working.work import Work, utilisation


class BearingView(NamedTuple):
    """A force on a flange. ``forces`` are F_Ed and F_Rd, and None if it was not checked."""

    place: BearingPlace
    forces: tuple[float, float] | None
    utilisation: float | None

    @property
    def x(self) -> float:
        return self.place.x


class NotchView(NamedTuple):
    """A notched end. ``forces`` are V_Ed and V_Rd, and None if it was not checked."""

    notch: Notch
    x: float
    forces: tuple[float, float] | None
    moments: tuple[float, float] | None
    utilisation: float | None


def bearing_views(result: Result) -> list[BearingView]:
    """Each bearing support and each place where loads bear, with its ratio in bearing."""
    if found := result.stages.get(BearingForces):
        return [
            BearingView(web.place, (max(0.0, each.greatest.R_Ed), web.F_Rd), each.utilisation)
            for each in found.forces
            if not (web := each.web).place.run
        ]
    layout, places = result.layout, []
    for seat in result.beam.bearings:
        x = layout.supports[n := seat.support - 1]
        end = None if n in layout.hogging else seat.end_mm
        places.append(BearingPlace(n, x, x, seat.length_mm, end))
    lengths: dict[float, list[float]] = {}
    for load in result.beam.loads:
        if load.bearing_mm is not None:
            lengths.setdefault(place_on_beam(load.at_m, layout), []).append(load.bearing_mm)
    places += [BearingPlace(None, x, x, min(each)) for x, each in lengths.items()]
    return [BearingView(each, None, None) for each in sorted(places, key=lambda each: each.x)]


def notch_views(result: Result) -> list[NotchView]:
    """Each notched end, with the greater of its two ratios."""
    if not (found := result.stages.get(NotchShears)):
        ends = {"left": 0.0, "right": result.layout.length}
        return [NotchView(each, ends[each.end], None, None, None) for each in result.beam.notches]
    views = []
    for end, V_Ed, _ in found.ends:
        forces, moments = (V_Ed, end.V_Rd), (V_Ed * end.lever, end.bending_resistance(Work(), V_Ed))
        ratio = max(utilisation(*forces), utilisation(*moments))
        views.append(NotchView(end.notch, end.x, forces, moments, ratio))
    return views
