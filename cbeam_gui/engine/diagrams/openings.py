"""The forces at an opening, and where another of the same size could go."""

from functools import lru_cache
from typing import NamedTuple

from ..calculation.result import Result
from ..geometry.opening_room import within_room
from ..geometry.openings import Placed, PlacedOpening
from ..inputs import Stiffener
from ..stages.acting_openings import acting_opening
from ..stages.openings.anchorage import anchorage_needed
from ..stages.openings.situation import OpeningSituations
from ..stages.openings.trial import trial
from ..stages.openings.web import WebResults
from ..working.text import Text
from ..working.work import Work

_TRIALS = 60


class OpeningForces(NamedTuple):
    """The actions at an opening, the shear that each tee resists, and the axial forces.

    ``N_c`` and ``N_t`` are compressions in the slab and the top tee; ``N_b`` is a tension.
    """

    M_Ed: float
    V_Ed: float
    V_top: float
    V_bottom: float
    N_c: float
    N_t: float
    N_b: float


def opening_forces(result: Result, opening: PlacedOpening) -> OpeningForces | None:
    """Those of the finished beam, if the opening was checked."""
    web = result.stages.get(WebResults)
    at = (
        next((each for each in web.finished.openings if each.x == opening.x), None) if web else None
    )
    return OpeningForces(at.M_Ed, at.V_Ed, *at.carried, *at.forces) if at else None


def stiffener_words(flats: Stiffener) -> Text:
    """A stiffener in a line."""
    return Text(
        "{b:g} × {t:g} flats {sides}, {l:g} mm past each end",
        b=flats.width_mm,
        t=flats.thickness_mm,
        sides=Text("on one side") if flats.sides == 1 else Text("on both sides"),
        l=flats.anchorage_mm,
    )


def _anchored(web: OpeningSituations, others: Placed, opening: PlacedOpening) -> bool:
    """Whether any stiffener that counts is long enough, and has room to be."""
    beam = web.finished.beam
    acts = acting_opening(beam.steel, beam.epsilon, within_room(beam.layout, opening, others))
    if not acts.stiffener:
        return True
    return anchorage_needed(Work(), beam, acts) <= acts.anchorage


def fails_alone(result: Result, opening: PlacedOpening) -> bool:
    """Whether it would fail where it is, or be outside the scope, even with no other opening."""
    web = result.stages.get(OpeningSituations)
    return web is not None and trial(web, (), opening) > 1


@lru_cache(maxsize=4)
def passing_bands(result: Result, opening: PlacedOpening) -> tuple[tuple[float, float], ...]:
    """The ranges of its centre over which one of the beam's openings would pass if it were moved.

    The other single openings stay where they are; a cell is tried without the rest of its run.
    Deflection is not counted. Outside the scope, there are none while another opening is at fault.
    """
    web, length = result.stages.get(OpeningSituations), result.layout.length
    if not web:
        return ()
    others = tuple(each for each in result.layout.openings if each.path != opening.path)
    if not result.stages.get(WebResults) and any(fails_alone(result, each) for each in others):
        return ()
    places = sorted({opening.x, *[length * n / _TRIALS for n in range(1, _TRIALS)]})
    bands: list[tuple[float, float]] = []
    running = False
    for x in places:
        moved = opening._replace(x=x)
        passes = moved.start > 0 and moved.end < length and trial(web, others, moved) <= 1
        passes = passes and _anchored(web, others, moved)
        if passes:
            bands.append((bands.pop()[0] if running else x, x))
        running = passes
    return tuple(bands)
