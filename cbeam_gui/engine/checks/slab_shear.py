"""The composite slab in vertical shear."""

from ..stages.connection import rib_width
from ..stages.slab.composite import CompositeSlab
from ..stages.slab.figures import shows_bond
from ..stages.slab_inputs import SlabInputs
from ..standards import en1992_1_1_2004 as en1992
from ..standards.en1994_1_1_2004 import slabs
from ..working.text import Text
from ..working.units import KN_M, ONE, Unit
from ..working.work import Work

_DENSITY = Unit("kg/m³")
_LIGHTWEIGHT = en1992.lightweight_factor.using(rho="ρ_c")


def slab_shear(w: Work, given: SlabInputs, slab: CompositeSlab) -> None:
    """Check the concrete ribs at a support."""
    title, (deck, _) = Text("Slab in vertical shear"), given.spanning
    w.part(title)
    kappa = w(slabs.size_factor, slab.d_p)
    if shows_bond(deck.declared):
        rho = w(slabs.sheet_ratio, slab.A_p, slab.d_p)
        advice = Text("Needs a deeper slab, stronger concrete, or beams closer together.")
    else:
        why = Text("The sheet does not count as reinforcement, since its bond is not checked")
        rho = w.given("ρ_p", 0.0, ONE, why)
        advice = Text("Enter the deck's bond, so that the sheet counts; or use a deeper slab.")
    concrete = (kappa, rho, slab.f_ck, slab.gamma_C)
    if density := given.slab.density_kg_m3:
        w.given("ρ_c", density, _DENSITY, Text("Oven-dry density"))
        v = w(slabs.lightweight_shear_strength, w(_LIGHTWEIGHT, density), *concrete)
    else:
        v = w(slabs.shear_strength, *concrete)
    V_Rd = w(slabs.shear_resistance, v, slab.d_p, rib_width(w, deck), deck.pitch_mm)
    w.check(title, slabs.SHEAR, ("V_s,Ed", "V_v,Rd"), slab.V_Ed, V_Rd, KN_M, advice=advice)
