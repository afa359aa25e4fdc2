"""The deck in bending, under the wet concrete."""

from ..stages.slab.casting import DeckCasting, stronger_deck
from ..stages.slab_inputs import SlabInputs
from ..standards.en1994_1_1_2004.sheeting import RESISTANCE
from ..working.text import Text
from ..working.units import KNM_M
from ..working.work import Work


def deck_bending(w: Work, given: SlabInputs, casting: DeckCasting) -> None:
    """Check each moment against the resistance that is declared for it."""
    if not (forces := casting.forces):
        return
    declared, advice = given.declared, stronger_deck(given)
    for title, symbols, M_Ed, M_Rd in (
        (Text("Deck in sagging"), ("M_s,Ed", "M_s,Rd"), forces.sagging, declared.sagging_knm_per_m),
        (Text("Deck in hogging"), ("M_h,Ed", "M_h,Rd"), forces.hogging, declared.hogging_knm_per_m),
    ):
        if M_Ed and M_Rd:
            w.part(title)
            M_Rd = w.given(symbols[1], 1e3 * M_Rd, KNM_M, Text("Resistance, as declared"))
            w.check(title, RESISTANCE, symbols, M_Ed, M_Rd, KNM_M, advice=advice)
