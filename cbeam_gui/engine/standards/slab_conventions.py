"""CBeam's own guards on a slab's span and overhang, and its own rules for the slab's loads."""

from ..working.expression import greatest, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import AreaLoad, Distance, Length, Ratio
from .conventions import MEAN_SAG

TYPICAL_DEPTHS, TYPICAL_LIGHTWEIGHT_DEPTHS = 35, 30
"""The slab's span over its depth, above which it draws a warning."""
TYPICAL_OVERHANG, TYPICAL_PARALLEL_OVERHANG = 600.0, 300.0
"""In mm. A wider overhang draws a warning."""


@formula("L_d,typ", Text("Typical span of such a deck, fitted to makers' tables"), confirmed=True)
def typical_deck_span(h_p: Length, t: Length, h_slab: Length) -> Distance:
    return 5500 * sqrt(h_p * t / h_slab)


@formula("L_d,max", Text("Longest span of the deck within the scope"), confirmed=False)
def longest_unpropped_span(h_p: Length) -> Distance:
    return 750 * sqrt(h_p)


@formula("L_s,typ", Text("Typical limit on the slab's span"), confirmed=True)
def typical_slab_span(n_typ: Ratio, h_slab: Length) -> Distance:
    return n_typ * h_slab


@formula("L_s,max", Text("Longest span of the slab within the scope"), confirmed=False)
def longest_slab_span(h_slab: Length) -> Distance:
    return 50 * h_slab


@formula("c_max", Text("Widest overhang within the scope"), confirmed=False)
def widest_overhang(h_slab: Length) -> Distance:
    return 15 * h_slab


@formula("g_sw", Text("Entered self-weight beyond the slab's own"), confirmed=True)
def weight_beyond_slab(g_entered: AreaLoad, g_c_0: AreaLoad, g_deck: AreaLoad) -> AreaLoad:
    return greatest(0, g_entered - g_c_0 - g_deck)


@formula("t_level", Text("Greatest extra depth from the pour to a level"), confirmed=False)
def greatest_extra_depth(t_pond: Length) -> Length:
    return t_pond / MEAN_SAG
