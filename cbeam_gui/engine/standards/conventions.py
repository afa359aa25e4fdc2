"""Rules that no standard gives: CBeam's own conventions and limits."""

from ..working.expression import greatest, least
from ..working.formula import formula
from ..working.text import Text
from ..working.units import (
    Distance,
    Length,
    Ratio,
)

MEAN_SAG = 0.7
"""The mean depth of the concrete that fills a sag, over the greatest."""


@formula("t_pond", Text("Extra depth of concrete, with the sag that it causes itself"))
def ponding_depth(s_sup: Length, delta_wet: Length, delta_camber: Length, k_pond: Ratio) -> Length:
    return greatest(0, (s_sup + MEAN_SAG * (delta_wet - delta_camber)) / (1 - MEAN_SAG * k_pond))


@formula("r_thin", Text("Depth lost over the beam, where camber is left"))
def lost_depth(delta_camber: Length, delta_wet: Length, s_sup: Length, k_pond: Ratio) -> Length:
    return greatest(0, (delta_camber - delta_wet - least(s_sup, 0)) / (1 - MEAN_SAG * k_pond))


@formula("h_slab", Text("Depth of the slab over the beam"))
def thinned_depth(h_nom: Length, r_thin: Length) -> Length:
    return h_nom - r_thin


@formula("L_max", Text("Longest overhang that the bare steel may carry"))
def longest_bare_overhang(L: Distance) -> Distance:
    return greatest(1000, 0.15 * L)
