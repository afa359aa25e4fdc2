"""The weight of the slab, dry and wet."""

from typing import NamedTuple

from ..inputs import Slab
from ..standards import conventions
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..working.formula import Formula
from ..working.text import Text
from ..working.units import KN_M3
from ..working.work import OutsideScope, Work

_DRY = Text("Unit weight of the dry concrete")
_SOLID = en1991_1_1.concrete_weight.using(h_m="h_slab")
_SAGGED = en1991_1_1.sagged_weight.using(g_c="g_c,0")


class SlabWeights(NamedTuple):
    """Unit weights, and the area loads of the dry concrete, the deck and the wet concrete."""

    dry: float
    wet: float
    g_c: float
    g_deck: float
    q_wet: float


def slab_weights(w: Work, slab: Slab) -> SlabWeights:
    """The weights of a slab, from its size and class or as given."""
    dry = 1e-6 * slab.dry_kn_m3 if slab.dry_kn_m3 else _usual_weight(slab)
    w.given("γ_dry", dry, KN_M3, _DRY, "" if slab.dry_kn_m3 else en1991_1_1.wet_weight.clause)
    wet = w(en1991_1_1.wet_unit_weight, dry, 1e-6 * slab.wet_extra_kn_m3)
    g_c, g_deck = _concrete_weight(w, slab, dry), 1e-3 * slab.deck.weight_kn_m2 if slab.deck else 0
    return SlabWeights(dry, wet, g_c, g_deck, w(en1991_1_1.wet_weight, g_c, wet, dry))


def _usual_weight(slab: Slab) -> float:
    return en1991_1_1.dry_unit_weight(slab.density_kg_m3 or en1991_1_1.NORMAL_DENSITY)


def mean_depth(w: Work, slab: Slab) -> float:
    """The mean depth of the slab's concrete, with the ribs."""
    if not (deck := slab.deck):
        return slab.depth_mm
    ribs = (deck.height_mm, deck.trough_top_mm, deck.trough_bottom_mm, deck.pitch_mm)
    return w(en1991_1_1.mean_depth, slab.depth_mm, *ribs)


def _concrete_weight(w: Work, slab: Slab, dry: float) -> float:
    if slab.weight_kn_m2 is None:
        line: Formula[[float, float]] = en1991_1_1.concrete_weight if slab.deck else _SOLID
        a, b = dry, mean_depth(w, slab)
    else:
        deck = slab.deck.weight_kn_m2 if slab.deck else 0.0
        line, a, b = en1991_1_1.given_concrete_weight, 1e-3 * slab.weight_kn_m2, 1e-3 * deck
    if not slab.deck_sag_mm:
        return w(line, a, b)
    return w(_SAGGED, w(line.named("g_c,0"), a, b), dry, slab.deck_sag_mm)


def limit_light_slab(w: Work, slab: Slab, g_c: float) -> None:
    """Warn of, or refuse, a given weight of concrete that is far below the computed one."""
    share = g_c / (_usual_weight(slab) * mean_depth(Work(), slab))
    text = Text(
        "The concrete is given only {percent:.0f} % of the weight that its size and class imply. "
        "Check that weight, or let it be computed.",
        percent=100 * share,
    )
    if share < conventions.LIGHTEST_SLAB:
        raise OutsideScope(text)
    if share < conventions.LIGHT_SLAB:
        w.warn(text)
