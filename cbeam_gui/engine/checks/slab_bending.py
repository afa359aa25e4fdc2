"""The composite slab in sagging."""

from ..stages.slab.composite import CompositeSlab
from ..stages.slab_inputs import SlabInputs
from ..standards.en1994_1_1_2004 import slabs
from ..working.text import Text
from ..working.units import KNM_M
from ..working.work import Work


def slab_bending(w: Work, given: SlabInputs, slab: CompositeSlab) -> None:
    """Check mid-span, at full connection."""
    if not (s := slab.bending):
        return
    title = Text("Slab in bending")
    w.part(title)
    M_Ed = w(slabs.design_moment, slab.load, given.spanning[1].length)
    z = w(slabs.lever_arm, s.h, s.N_cf, s.f_cd, s.e_p, s.e, s.N_p)
    M_Rd = w(slabs.resistance, s.N_cf, z, s.M_s, s.N_p)
    advice = Text("Needs a deeper slab, a thicker sheet, or beams closer together.")
    w.check(title, slabs.BENDING, ("m_Ed", "m_Rd"), M_Ed, M_Rd, KNM_M, advice=advice)
