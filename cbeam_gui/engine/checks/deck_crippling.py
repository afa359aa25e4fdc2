"""The deck's webs over its supports, under the wet concrete."""

from ..stages.slab.casting import DeckCasting, stronger_deck
from ..stages.slab_inputs import SlabInputs
from ..standards import en1993_1_3_2006 as en1993_1_3
from ..working.text import Text
from ..working.units import KN_M, ONE
from ..working.work import Work


def deck_crippling(w: Work, given: SlabInputs, casting: DeckCasting) -> None:
    """Check each reaction, and the inner one with the hogging moment."""
    if not (forces := casting.forces):
        return
    declared, advice = given.declared, stronger_deck(given)
    R_e, R_i = declared.crippling_end_kn_per_m, declared.crippling_inner_kn_per_m
    for title, symbols, R_Ed, R_Rd in (
        (Text("Deck crippling, end support"), ("R_e,Ed", "R_e,Rd"), forces.end, R_e),
        (Text("Deck crippling, inner support"), ("R_i,Ed", "R_i,Rd"), forces.inner, R_i),
    ):
        if R_Ed and R_Rd:
            w.part(title)
            w.given(symbols[1], R_Rd, KN_M, Text("Resistance, as declared"))
            w.check(title, "EN 1993-1-3 6.1.7", symbols, R_Ed, R_Rd, KN_M, advice=advice)
    if forces.inner and R_i and (M_Rd := declared.hogging_knm_per_m):
        rule, title = en1993_1_3.bending_with_reaction, Text("Deck in bending and crippling")
        w.part(title)
        ratio = w(rule, forces.hogging, 1e3 * M_Rd, forces.inner, R_i)
        w.check(title, rule.clause, (rule.symbol, "u_max"), ratio, 1.0, ONE, advice=advice)
