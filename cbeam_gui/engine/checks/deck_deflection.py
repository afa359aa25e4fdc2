"""The deck's deflection under the wet concrete."""

from ..mechanics.steel import E_A
from ..stages.deck_sag import DeckSag
from ..stages.slab.casting import DeckCasting
from ..stages.slab_inputs import SlabInputs
from ..standards.en1994_1_1_2004 import sheeting
from ..working.text import Text
from ..working.units import CM4_M, MM
from ..working.work import Work


def deck_deflection(w: Work, given: SlabInputs, sag: DeckSag, casting: DeckCasting) -> None:
    """Check it with the allowance for sag, and without the construction load."""
    deck, span = given.spanning
    assert deck.declared.inertia_cm4_per_m and sag.delta_0 is not None
    title, I_p = Text("Deck deflection"), CM4_M.scale * deck.declared.inertia_cm4_per_m
    w.part(title)
    g = w(sheeting.sagging_load, sag.weights.g_deck, casting.q_wet, sag.g_sw)
    delta = w(sheeting.deflection, g, span.deck, span.coefficients.stiffness, E_A, I_p)
    if not given.annex.deck_deflection_caps:
        rule = sheeting.deflection_limit
    elif sag.allowance >= sheeting.PONDING * sag.delta_0 * (1 - 1e-9):
        rule = sheeting.ponded_deflection_limit
    else:
        rule = sheeting.capped_deflection_limit
    advice = Text("Needs props under the deck, or a stiffer deck.")
    if span.spans == 1:
        advice = Text("Needs sheets over two bays or more, props under them, or a stiffer deck.")
    limit = w(rule, span.deck)
    w.check(title, sheeting.DEFLECTION, ("δ_d", "δ_d,max"), delta, limit, MM, advice=advice)
