"""The resistance of the steel section alone to bending, with shear."""

from typing import NamedTuple

from ..analysis.effects import DesignForces
from ..mechanics import plastic
from ..standards import en1993_1_1_2005 as en1993
from ..standards import en1993_1_5_2006 as en1993_1_5
from ..working.text import Text
from ..working.units import CM3, KN
from ..working.work import Work
from .steel import ClassifiedBeam

SHEARED = plastic.symbols(
    "N", "M_pl,V,Rd", Text("Plastic resistance of the steel, with shear"), "EN 1993-1-1 6.2.8"
)


class SteelBending(NamedTuple):
    """The worst section, and the greatest moments anywhere."""

    state: DesignForces
    M_Rd: float
    greatest: float
    greatest_hogging: float = 0.0


def shear_reduction(w: Work, basis: ClassifiedBeam, V_Ed: float) -> float:
    if V_Ed <= basis.V_Rd / 2:
        return 0.0
    w.given("V_Ed", V_Ed, KN, Text("Greatest shear at this section, by analysis"))
    return w(en1993.shear_reduction, V_Ed, basis.V_Rd)


def steel_resistance(
    w: Work, basis: ClassifiedBeam, section_class: int, V_Ed: float, hogging: bool = False
) -> float:
    """M_Rd of the steel section, with this shear."""
    M_Rd = basis.M_pl_a
    if effective := basis.effective[hogging]:
        M_Rd = w(en1993_1_5.effective_resistance, effective.W, basis.f_yd)
    elif section_class == 3:
        w.given("W_el", basis.steel.W_el, CM3, Text("The lesser elastic modulus"))
        M_Rd = w(en1993.elastic_resistance, basis.steel.W_el, basis.f_yd)
    if not (rho := shear_reduction(w, basis, V_Ed)):
        return M_Rd
    reduced = plastic.plastic(w, SHEARED, basis.steel, basis.f_yd, 0.0, 0.0, rho).moment
    if section_class >= 3:
        return w(en1993.reduced_elastic_resistance, M_Rd, reduced, basis.M_pl_a)
    return reduced
