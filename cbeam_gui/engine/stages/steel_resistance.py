"""The resistance of the steel section alone to bending, with shear."""

from typing import NamedTuple

from ..analysis.effects import NO_MOMENT, DesignForces, Effects
from ..mechanics import plastic
from ..standards import en1993_1_1_2005 as en1993
from ..standards import en1993_1_5_2006 as en1993_1_5
from ..standards.en1994_1_1_2004 import sections
from ..working.record import Record
from ..working.text import Text
from ..working.units import CM3, KN
from ..working.work import DraftWorking, Work, utilisation
from .classification import ClassifiedBeam

SHEARED = plastic.symbols(
    "N", "M_pl,V,Rd", Text("Plastic resistance of the steel, with shear"), "EN 1993-1-1 6.2.8"
)
_SHEAR_REDUCTION = [
    en1993.shear_reduction.using(V_Ed="V_x,Ed", V_Rd=each) for each in ("V_pl,Rd", "V_b,Rd")
]
_EFFECTIVE = [en1993_1_5.effective_resistance.using(W_pl=each) for each in ("W_eff", "W_eff,hog")]
_SHEARED_ELASTIC = en1993.reduced_elastic_resistance.using(M_el_Rd="M_el,a,Rd", M_pl_Rd="M_pl,a,Rd")


def as_resistance(w: Work, symbol: str, value: float, name: str = "M_Rd") -> float:
    """Say that the section's resistance is a moment that was found above."""
    return w(sections.same_resistance.named(name, M=symbol), value)


def shear_reduction(w: Work, beam: ClassifiedBeam, V_Ed: float) -> float:
    """The share ρ of the web's strength that this shear takes."""
    if V_Ed <= en1993.HIGH_SHEAR * beam.V_Rd:
        return 0.0
    w.given("V_x,Ed", V_Ed, KN, Text("Greatest shear at this section, by analysis"))
    return w(_SHEAR_REDUCTION[beam.V_Rd < beam.V_pl], V_Ed, beam.V_Rd)


def steel_resistance(w: Work, beam: ClassifiedBeam, V_Ed: float, hogging: bool = False) -> float:
    """M_Rd of the steel section, with this shear."""
    M_Rd, section_class = beam.M_pl_a, beam.classes[hogging]
    if effective := beam.effective[hogging]:
        M_Rd = w(_EFFECTIVE[hogging], effective.W, beam.f_yd)
    elif section_class == 3:
        w.given("W_el", beam.steel.W_el, CM3, Text("The lesser elastic modulus"))
        M_Rd = w(en1993.elastic_resistance, beam.steel.W_el, beam.f_yd)
    if not (rho := shear_reduction(w, beam, V_Ed)):
        return M_Rd
    reduced = plastic.plastic(w, SHEARED, beam.steel, beam.f_yd, 0.0, 0.0, rho).moment
    if section_class >= 3:
        return w(_SHEARED_ELASTIC, M_Rd, reduced, beam.M_pl_a)
    return reduced


def resistance_symbol(beam: ClassifiedBeam, V_Ed: float, hogging: bool = False) -> str:
    """That of the line which gives ``steel_resistance``."""
    elastic = beam.classes[hogging] >= 3
    if V_Ed > en1993.HIGH_SHEAR * beam.V_Rd:
        return _SHEARED_ELASTIC.symbol if elastic else SHEARED.moment
    return (en1993.elastic_resistance if elastic else en1993.plastic_resistance).symbol


class SteelBending(NamedTuple):
    """The most utilised section of the steel alone in one sense, and the greatest moment."""

    state: DesignForces
    M_Rd: float
    greatest: float
    working: DraftWorking
    symbol: str


class SteelAlone(Record, frozen=True):
    """The design effects on the steel alone. ``hogging`` is None if it does not hog."""

    effects: Effects
    sagging: SteelBending
    hogging: SteelBending | None


def steel_bending(
    beam: ClassifiedBeam, effects: Effects
) -> tuple[SteelBending, SteelBending | None]:
    """The most utilised sections in sagging and in hogging."""
    peaks = [effects.peak(segment) for segment in beam.layout.segments if segment.number]
    sagging = _most_utilised(beam, effects, peaks, False)
    i = int(effects.low.argmin())
    if effects.low[i] >= -NO_MOMENT:
        return sagging, None
    return sagging, _most_utilised(beam, effects, [effects.mesh.places[i]], True)


def _most_utilised(
    beam: ClassifiedBeam, effects: Effects, places: list[float], hogging: bool
) -> SteelBending:
    sheared = effects.shear_above(en1993.HIGH_SHEAR * beam.V_Rd, 0, len(effects.mesh.h))
    states = [effects.state(x, hogging) for x in places + sheared]
    drafts = [Work() for _ in states]
    tried = [
        (state, steel_resistance(draft, beam, state.V_Ed, hogging), draft)
        for state, draft in zip(states, drafts, strict=True)
    ]
    state, M_Rd, draft = max(tried, key=lambda each: utilisation(each[0].M_Ed, each[1]))
    greatest = max(0.0, *[each.M_Ed for each in states])
    symbol = resistance_symbol(beam, state.V_Ed, hogging)
    return SteelBending(state, M_Rd, greatest, draft.draft(), symbol)
