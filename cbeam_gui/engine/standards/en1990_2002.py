"""EN 1990:2002: the combination of actions."""

from ..working.formula import formula
from ..working.text import Text
from ..working.units import Force, Moment, Ratio

_COMBINATION = "EN 1990 6.4.3.2"


@formula("γ_q", Text("Factor on imposed load in 6.10a"), _COMBINATION, confirmed=True)
def accompanying_factor(psi_0: Ratio, gamma_Q: Ratio) -> Ratio:
    return psi_0 * gamma_Q


@formula("γ_g", Text("Factor on permanent load in 6.10b"), _COMBINATION, confirmed=True)
def reduced_factor(xi: Ratio, gamma_G: Ratio) -> Ratio:
    return xi * gamma_G


@formula("M_Ed", Text("Design moment"), _COMBINATION, confirmed=True)
def design_moment(gamma_g: Ratio, M_G: Moment, gamma_q: Ratio, M_Q: Moment) -> Moment:
    return gamma_g * M_G + gamma_q * M_Q


@formula("V_Ed", Text("Design shear"), _COMBINATION, confirmed=True)
def design_shear(gamma_g: Ratio, V_G: Force, gamma_q: Ratio, V_Q: Force) -> Force:
    return gamma_g * V_G + gamma_q * V_Q


@formula("R_Ed", Text("Design reaction"), _COMBINATION, confirmed=True)
def design_reaction(gamma_g: Ratio, R_G: Force, gamma_q: Ratio, R_Q: Force) -> Force:
    return gamma_g * R_G + gamma_q * R_Q


STORAGE = "E"
"""The category of use for storage, Table A1.1."""
