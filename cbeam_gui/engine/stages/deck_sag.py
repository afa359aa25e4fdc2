"""The slab's own weight, and the concrete that the deck's sag adds to it."""

from typing import NamedTuple

from msgspec.structs import replace

from ..mechanics.steel import E_A
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..standards import slab_conventions as conventions
from ..standards.en1994_1_1_2004 import sheeting
from ..working.text import Text
from ..working.units import CM4_M, KN_M2, MM, ONE
from ..working.work import Work
from .slab_inputs import SlabInputs
from .slab_weight import SlabWeights, slab_weights

_MEAN_DEPTH = en1991_1_1.mean_depth.using(h_slab="h_nom")
_NO_SAG = Text("Dry concrete, with no allowance for sag")
_DRY = en1991_1_1.concrete_weight.named("g_c,0", _NO_SAG)
_GIVEN_DRY = en1991_1_1.given_concrete_weight.named("g_c,0", _NO_SAG)
_WET = en1991_1_1.wet_weight.named("q_wet,0", Text("The same, wet"), g_c="g_c,0")
_LOAD = sheeting.sagging_load.named(
    "g_0", Text("Load that sags the deck, with no allowance"), q_wet_s="q_wet,0"
)
_DEFLECTION = sheeting.deflection.named("δ_0", Text("Deflection under that load"), g_d="g_0")


class DeckSag(NamedTuple):
    """The ``allowance`` for the deck's sag, and what gives it.

    ``weights`` have no allowance, and ``g_sw`` is the entered self-weight that counts beside them.
    ``delta_0`` is None without the deck's stiffness.
    """

    weights: SlabWeights
    g_sw: float
    delta_0: float | None
    allowance: float


def deck_sag(w: Work, given: SlabInputs) -> DeckSag:
    """The allowance as it is entered, or for ponding if that is more."""
    slab, (deck, span) = given.slab, given.spanning
    w.part(Text("Weight of the slab, and ponding"))
    weights = slab_weights(Work(), replace(slab, deck_sag_mm=0.0))
    if slab.weight_kn_m2 is None:
        ribs = (deck.height_mm, deck.trough_top_mm, deck.trough_bottom_mm, deck.pitch_mm)
        w(_DRY, weights.dry, w(_MEAN_DEPTH, slab.depth_mm, *ribs))
    else:
        w(_GIVEN_DRY, 1e-3 * slab.weight_kn_m2, weights.g_deck)
    w(_WET, weights.g_c, weights.wet, weights.dry)
    if g_sw := given.loads.self_weight:
        title = Text("Greatest sum of the entered self-weight area loads")
        if given.options.auto_self_weight:
            w.given("g_sw", g_sw, KN_M2, title)
        else:
            w.given("g_entered", g_sw, KN_M2, title)
            g_sw = w(conventions.weight_beyond_slab, g_sw, weights.g_c, weights.g_deck)
    delta_0 = None
    if inertia := deck.declared.inertia_cm4_per_m:
        I_p = w.given("I_p", inertia * CM4_M.scale, CM4_M, Text("Second moment, as declared"))
        title = Text("Divisor of the deflection. Spans under one sheet: {n}", n=span.spans)
        divisor = w.given("n_δ", span.coefficients.stiffness, ONE, title)
        g_0 = w(_LOAD, weights.g_deck, weights.q_wet, g_sw)
        delta_0 = w(_DEFLECTION, g_0, span.deck, divisor, E_A, I_p)
        if delta_0 >= sheeting.PONDS_FROM * slab.depth_mm * (1 - 1e-9):
            w.remark(Text("That is a tenth of the slab's depth or more, so ponding counts."))
            allowance = w(sheeting.ponding_allowance, slab.deck_sag_mm, delta_0)
            return DeckSag(weights, g_sw, delta_0, allowance)
        w.remark(Text("That is under a tenth of the slab's depth, so ponding need not count."))
    w.given("a_sag", slab.deck_sag_mm, MM, Text("Allowance for the deck's sag, as entered"))
    return DeckSag(weights, g_sw, delta_0, slab.deck_sag_mm)
