"""The beam at the end of its period of fire, with the protection that is checked."""

import math

from msgspec.structs import replace

from ...mechanics.hot_section import ByPlate
from ...standards import en1993_1_2_2005 as en1993_1_2
from ...standards.fire_conventions import THICKNESSES, USUAL_LIMIT
from ...standards.unconfirmed import Unconfirmed
from ...working.record import Record
from ...working.text import Text
from ...working.units import CELSIUS, MM, ONE
from ...working.work import Work
from ..classification import ClassifiedBeam
from ..composite_section import CompositeSections
from ..connection import Connection
from .concrete import record_studs, slab_in_fire
from .exposure import FireExposure
from .heating_working import record_protected, record_unprotected
from .load import FireLoad
from .model import FirePlace, HeatedBeam, HotState, fire_places
from .search import furthest_passing
from .web import FireWeb

_STRENGTHS = {
    "k_y,1": Text("Strength of the bottom flange, over its cold one"),
    "k_y,w": Text("Strength of the web"),
    "k_y,2": Text("Strength of the top flange"),
}


class FireDesign(Record, frozen=True):
    """The ``heated`` beam in its ``state`` at the end of the period.

    ``thickness`` is that of the boards or spray that are checked, and otherwise None.
    """

    heated: HeatedBeam
    thickness: float | None
    state: HotState

    def whole_thickness(self) -> int | None:
        """The fewest whole millimetres of its boards or spray behind which the beam passes."""
        protection = self.heated.exposure.fire.protection
        assert protection and self.thickness
        if protection.thickness_mm is not None:
            return _whole_thickness(self.heated)
        return round(self.thickness) if self.state.utilisation <= 1 else None

    def least_utilisation(self) -> float:
        """That with unlimited studs, and the thickest protection if its thickness is left open.

        No layout with the same effective width does better. A zone's ends are left out.
        """
        heated, fire = self.heated, self.heated.exposure.fire
        plenty = (math.inf,) * len(self.state.P_Rd)
        places = [FirePlace(x, *forces, plenty, plenty) for x, forces in heated.load.forces.items()]
        best = replace(heated, places=tuple(places))
        if self.thickness and fire.protection and fire.protection.thickness_mm is None:
            return best.behind(THICKNESSES[1]).utilisation
        protected = fire.protection is not None
        return best.state(self.state.theta, fire.minutes, protected=protected).utilisation


def fire_design(
    w: Work,
    beam: ClassifiedBeam,
    exposure: FireExposure,
    load: FireLoad,
    web: FireWeb,
    sections: CompositeSections | None,
    studs: Connection | None,
) -> FireDesign:
    """Heat the beam for its period, and find what it then resists."""
    minutes, protection = exposure.fire.minutes, exposure.fire.protection
    slab = slab_in_fire(w, beam, sections, minutes) if sections else None
    heated = HeatedBeam(beam, exposure, load, web, slab, studs, fire_places(load, studs))
    thickness = None
    w.part(Text("Heating of the steel"))
    if not protection:
        theta = record_unprotected(w, heated)
    elif protection.calculated:
        thickness = _thickness(w, heated, protection.thickness_mm)
        theta = record_protected(w, heated, thickness)
    else:
        limit = protection.limit_c or USUAL_LIMIT
        title = Text("Temperature of all the steel, which others protect")
        w.given(
            "θ_s",
            limit,
            CELSIUS,
            title,
            Unconfirmed.DEFAULT_TEMPERATURE.cite("", not protection.limit_c),
        )
        theta = ByPlate(limit, limit, limit)
    state = heated.state(theta, minutes, protected=protection is not None)
    if studs:
        for (symbol, title), k_y in zip(_STRENGTHS.items(), state.k_y, strict=True):
            w.given(symbol, k_y, ONE, title, en1993_1_2.MATERIAL)
        by_plate = not protection or protection.kind == "contour"
        record_studs(w, studs, theta.top, beam.slab.lightweight, "θ_2" if by_plate else "θ_s")
    else:
        title = Text("Strength of the steel, over its cold one")
        w.given("k_y", state.k_y.web, ONE, title, en1993_1_2.MATERIAL)
        w.given("k_y,w", state.k_y.web, ONE, _STRENGTHS["k_y,w"], en1993_1_2.MATERIAL)
    return FireDesign(heated, thickness, state)


def _whole_thickness(heated: HeatedBeam) -> int | None:
    thinnest, thickest = THICKNESSES
    guess = 5 + heated.exposure.fire.minutes // 10
    return furthest_passing(
        lambda d: heated.behind(d).utilisation, thickest, thinnest, guess, guess / 3
    )


def _thickness(w: Work, heated: HeatedBeam, given: float | None) -> float:
    if given is not None:
        return w.given("d_p", given, MM, Text("Thickness of the protection"))
    if (needed := _whole_thickness(heated)) is None:
        return w.given("d_p", float(THICKNESSES[1]), MM, Text("No thickness serves: the greatest"))
    return w.given("d_p", float(needed), MM, Text("Thickness needed, rounded up"))
