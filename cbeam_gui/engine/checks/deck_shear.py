"""The deck in shear, under the wet concrete."""

from ..stages.slab.casting import DeckCasting, stronger_deck
from ..stages.slab_inputs import SlabInputs
from ..standards import en1993_1_3_2006 as en1993_1_3
from ..working.text import Text
from ..working.units import KN_M, ONE
from ..working.work import Work


def deck_shear(w: Work, given: SlabInputs, casting: DeckCasting) -> None:
    """Check the shear, and with the hogging moment where it is high."""
    forces, V_Rd = casting.forces, given.declared.shear_kn_per_m
    if not (forces and V_Rd):
        return
    title, advice = Text("Deck in shear"), stronger_deck(given)
    w.part(title)
    w.given("V_w,Rd", V_Rd, KN_M, Text("Resistance, as declared"))
    symbols = ("V_w,Ed", "V_w,Rd")
    w.check(title, "EN 1993-1-3 6.1.5", symbols, forces.shear, V_Rd, KN_M, advice=advice)
    M_Rd = given.declared.hogging_knm_per_m
    if forces.hogging and M_Rd and forces.shear > en1993_1_3.HIGH_SHEAR * V_Rd:
        rule, title = en1993_1_3.bending_with_shear, Text("Deck in bending and shear")
        w.part(title)
        ratio = w(rule, forces.hogging, 1e3 * M_Rd, forces.shear, V_Rd)
        w.check(title, rule.clause, (rule.symbol, "u_max"), ratio, 1.0, ONE, advice=advice)
