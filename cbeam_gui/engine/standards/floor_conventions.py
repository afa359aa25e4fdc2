"""CBeam's own limits on a floor as a whole."""

from ..working.formula import formula
from ..working.text import Text
from ..working.units import Distance, Length

OUT_OF_BALANCE = 1e-4
"""The most that an action's reactions may differ from its load, as a share of that."""


@formula("L_deck,max", Text("Longest span that the slab is trusted with"), confirmed=False)
def longest_deck_span(h_slab: Length) -> Distance:
    return 35 * h_slab


@formula("L_deck,max", Text("Longest span of a composite slab that is checked"), confirmed=False)
def longest_checked_span(h_slab: Length) -> Distance:
    return 50 * h_slab
