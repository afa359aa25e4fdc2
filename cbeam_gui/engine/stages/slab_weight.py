"""The weight of the slab, dry and wet."""

from typing import NamedTuple

from ..inputs import Slab
from ..standards import conventions
from ..standards import en1991_1_1_2002 as en1991_1_1
from ..working.text import Text
from ..working.work import OutsideScope, Work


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
    wet = dry + 1e-6 * slab.wet_extra_kn_m3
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
        g_c = w(en1991_1_1.concrete_weight, dry, mean_depth(w, slab))
    else:
        deck = slab.deck.weight_kn_m2 if slab.deck else 0.0
        g_c = w(en1991_1_1.given_concrete_weight, 1e-3 * slab.weight_kn_m2, 1e-3 * deck)
    return w(en1991_1_1.sagged_weight, g_c, dry, slab.deck_sag_mm) if slab.deck_sag_mm else g_c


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
