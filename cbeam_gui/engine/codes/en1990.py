"""EN 1990 and EN 1991: actions and their combination."""

from ..text import Text
from ..working.expression import greatest, least
from ..working.formula import formula
from ..working.units import Area, AreaLoad, Force, Length, LineLoad, Moment, Ratio, UnitWeight

GAMMA_G = 1.35
GAMMA_Q = 1.5
PSI_0 = {"A": 0.7, "B": 0.7, "C": 0.7, "D": 0.7, "E": 1.0}
PSI_2 = {"A": 0.3, "B": 0.3, "C": 0.6, "D": 0.6, "E": 0.8}
CONSTRUCTION_LOAD = 0.75e-3
WORKING_AREA_SIDE = 3000.0
MEAN_SAG = 0.7
"""The mean depth of the concrete that fills a sag, over the greatest."""

_COMBINATION = "EN 1990 6.4.3.2"


@formula("γ_q", Text("Factor on imposed load in 6.10a"), _COMBINATION)
def accompanying_factor(psi_0: Ratio, gamma_Q: Ratio) -> Ratio:
    return psi_0 * gamma_Q


@formula("γ_g", Text("Factor on permanent load in 6.10b"), _COMBINATION)
def reduced_factor(xi: Ratio, gamma_G: Ratio) -> Ratio:
    return xi * gamma_G


@formula("M_Ed", Text("Design moment"), _COMBINATION)
def design_moment(gamma_g: Ratio, M_G: Moment, gamma_q: Ratio, M_Q: Moment) -> Moment:
    return gamma_g * M_G + gamma_q * M_Q


@formula("V_Ed", Text("Design shear"), _COMBINATION)
def design_shear(gamma_g: Ratio, V_G: Force, gamma_q: Ratio, V_Q: Force) -> Force:
    return gamma_g * V_G + gamma_q * V_Q


@formula("h_m", Text("Mean depth of concrete"))
def mean_depth(h_slab: Length, h_p: Length, b_top: Length, b_bot: Length, p: Length) -> Length:
    return h_slab - h_p + h_p * (b_top + b_bot) / (2 * p)


@formula("g_c", Text("Weight of the dry concrete"), "EN 1991-1-1 Table A.1")
def concrete_weight(gamma_dry: UnitWeight, h_m: Length) -> AreaLoad:
    return gamma_dry * h_m


@formula("g_c", Text("Weight of the dry concrete, from the given slab weight"))
def given_concrete_weight(g_slab: AreaLoad, g_deck: AreaLoad) -> AreaLoad:
    return g_slab - g_deck


@formula("g_c", Text("With the allowance for the deck's sag"), "EN 1994-1-1 9.3.2")
def sagged_weight(g_c: AreaLoad, gamma_dry: UnitWeight, t_sag: Length) -> AreaLoad:
    return g_c + gamma_dry * t_sag


@formula("q_wet", Text("Weight of the wet concrete"), "EN 1991-1-1 Table A.1")
def wet_weight(g_c: AreaLoad, gamma_wet: UnitWeight, gamma_dry: UnitWeight) -> AreaLoad:
    return g_c * gamma_wet / gamma_dry


@formula("g_a", Text("Weight of the steel, at 7850 kg/m³"))
def steel_weight(gamma_a: UnitWeight, A_a: Area) -> LineLoad:
    return gamma_a * A_a


@formula("q_ca", Text("Load on the 3 m × 3 m working area"), "EN 1991-1-6 4.11.2")
def working_area_load(q_wet: AreaLoad, q_min: AreaLoad) -> AreaLoad:
    return least(greatest(0.1 * q_wet, q_min), 2 * q_min)


@formula("k_wet", Text("Wet concrete for each unit of a typed slab load"), "EN 1991-1-1 Table A.1")
def wet_share(gamma_wet: UnitWeight, gamma_dry: UnitWeight) -> Ratio:
    return gamma_wet / gamma_dry


@formula("k_ca", Text("Construction load for each unit of it"), "EN 1991-1-6 4.11.2")
def construction_share(q_ca: AreaLoad, g_c: AreaLoad, g_deck: AreaLoad) -> Ratio:
    return q_ca / (g_c + g_deck)


@formula("t_pond", Text("Extra depth of concrete, with the sag that it causes itself"))
def ponding_depth(s_sup: Length, delta_wet: Length, delta_camber: Length, k_pond: Ratio) -> Length:
    return greatest(0, (s_sup + MEAN_SAG * (delta_wet - delta_camber)) / (1 - MEAN_SAG * k_pond))


@formula("r_thin", Text("Depth lost over the beam, where camber is left"))
def lost_depth(delta_camber: Length, delta_wet: Length, s_sup: Length, k_pond: Ratio) -> Length:
    return greatest(0, (delta_camber - delta_wet - least(s_sup, 0)) / (1 - MEAN_SAG * k_pond))


@formula("h_slab", Text("Depth of the slab over the beam"))
def thinned_depth(h_nom: Length, r_thin: Length) -> Length:
    return h_nom - r_thin
