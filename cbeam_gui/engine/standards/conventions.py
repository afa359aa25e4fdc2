"""Rules that no standard gives: CBeam's own conventions and limits."""

from ..working.expression import greatest, least
from ..working.formula import formula
from ..working.text import Text
from ..working.units import (
    Distance,
    Force,
    Length,
    Ratio,
)

MEAN_SAG = 0.7
"""The mean depth of the concrete that fills a sag, over the greatest."""

SHORTEST_SPAN = 2
"""Times the steel's depth. Plane sections do not stay plane in a deeper beam."""
NARROWEST_FLANGE, THICKEST_WEB, GREATEST_ROOT = 2, 1.5, 3
"""Times the flange's thickness. Far beyond these, the fit for the junctions' torsion is wild."""
SPAN_OVER_CAMBER = 50
LIGHT_SLAB, LIGHTEST_SLAB = 0.85, 0.5
"""A given slab weight over the computed one: it warns below one, and stops below the other."""
SECOND_SLAB = 0.5
"""The share of the slab's weight at which entered self-weight looks like the slab itself."""
LEAST_LINKED_FLOOR = 0.7
"""Of the floor that a primary's sides imply. Links that bring less draw a warning."""
EDGE_BEAM_WITHIN = 1.0
"""In m. A floor's member is an edge beam if the slab ends as near to it as this."""
HARMLESS_UPLIFT = 0.25
"""Of the bare steel's elastic and critical moments: hogging that cannot govern a simple span."""
LEAST_UPLIFT = 50.0
"""In N. Less is not reported."""
CONCENTRATED = 1 / 8
"""Each end of a load no longer than this share of the span counts as a point load."""
MAJOR_LOAD = 1 / 5
"""A point load is major when it alone would cause this share of the greatest moment."""
NEAR_GREATEST = 0.95
"""The share of the greatest moment at which a major point load may be the design section."""
AT_THE_SECTION = 0.5
"""A row as near as this to a section, in mm, counts on neither side of it."""
OVERHANG_LENGTH_FACTOR = 2.5
"""The tabulated effective length of an overhang with a free tip, loaded on its top flange."""
CAMBER_STEP = 5


@formula(
    "t_pond", Text("Extra depth of concrete, with the sag that it causes itself"), confirmed=False
)
def ponding_depth(s_sup: Length, delta_wet: Length, delta_camber: Length, k_pond: Ratio) -> Length:
    return greatest(0, (s_sup + MEAN_SAG * (delta_wet - delta_camber)) / (1 - MEAN_SAG * k_pond))


@formula("r_thin", Text("Depth lost over the beam, where camber is left"), confirmed=False)
def lost_depth(delta_camber: Length, delta_wet: Length, s_sup: Length, k_pond: Ratio) -> Length:
    return greatest(0, (delta_camber - delta_wet - least(s_sup, 0)) / (1 - MEAN_SAG * k_pond))


@formula("h_slab", Text("Depth of the slab over the beam"), confirmed=False)
def thinned_depth(h_nom: Length, r_thin: Length) -> Length:
    return h_nom - r_thin


@formula("L_max", Text("Longest overhang that the bare steel may carry"), confirmed=False)
def longest_bare_overhang(L: Distance) -> Distance:
    return greatest(1000, 0.15 * L)


@formula("P_Rd", Text("Resistance of a stud in skew ribs"), confirmed=False)
def skew_stud_resistance(P_Rd_t: Force, P_Rd_l: Force) -> Force:
    return least(P_Rd_t, P_Rd_l)
