"""EN 1993-1-5:2006, 6 and 7.2: a web under a transverse force, and CBeam's rules for placing it."""

from ..working.expression import greatest, least, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Distance, Force, Length, Moment, Ratio, Stress
from .en1990_2002 import design_shear

RESISTANCE = "EN 1993-1-5 6.2"
FACTOR = "EN 1993-1-5 6.1"
INTERACTION = "EN 1993-1-5 7.2"
_SLENDERNESS = "EN 1993-1-5 6.4"
_LOADED = "EN 1993-1-5 6.5"

INNER_FACTOR = 6.0
"""k_F of a force on one flange, away from the ends."""
OPPOSED_WITHIN = 0.5
"""Times h_w. A load as near as this to a bearing support passes straight through the web."""
STOCKY = 0.5
"""The slenderness up to which m_2 is 0."""


@formula("s_s", Text("Stiff length that counts"), "EN 1993-1-5 6.3", confirmed=True)
def stiff_length(s: Length, h_w: Length) -> Length:
    return least(s, h_w)


@formula("s", Text("Stiff length of the loads together"), confirmed=False)
def run_length(x_first: Distance, x_last: Distance, s_min: Length) -> Length:
    return greatest(x_last - x_first, s_min)


@formula("c", Text("From the nearer end to the bearing"), FACTOR, confirmed=True)
def end_distance(x_end: Length, s_s: Length) -> Length:
    return greatest(0, x_end - s_s / 2)


@formula("k_F", Text("Buckling factor near an end"), FACTOR, confirmed=False)
def end_factor(s_s: Length, c: Length, h_w: Length) -> Ratio:
    return least(INNER_FACTOR, 2 + 6 * (s_s + c) / h_w)


@formula("k_F", Text("Limited, with a force on each flange"), FACTOR, confirmed=False)
def opposed_factor(k_F: Ratio) -> Ratio:
    return least(k_F, 3.5)


@formula("F_cr", Text("Critical force of the web"), _SLENDERNESS, confirmed=True)
def critical_force(k_F: Ratio, E_a: Stress, t_w: Length, h_w: Length) -> Force:
    return 0.9 * k_F * E_a * t_w**3 / h_w


@formula("m_1", Text("Parameter of the flange"), _LOADED, confirmed=True)
def flange_parameter(b_f: Length, t_w: Length) -> Ratio:
    return b_f / t_w


@formula("m_2", Text("Parameter of the web"), _LOADED, confirmed=True)
def web_parameter(h_w: Length, t_f: Length) -> Ratio:
    return 0.02 * (h_w / t_f) ** 2


@formula("l_e", Text("Effective length at an end"), _LOADED, confirmed=True)
def end_length(
    s_s: Length, c: Length, k_F: Ratio, E_a: Stress, t_w: Length, f_y: Stress, h_w: Length
) -> Length:
    return least(s_s + c, k_F * E_a * t_w**2 / (2 * f_y * h_w))


@formula("l_y", Text("Loaded length"), _LOADED, confirmed=True)
def loaded_length(s_s: Length, t_f: Length, m_1: Ratio, m_2: Ratio) -> Length:
    return s_s + 2 * t_f * (1 + sqrt(m_1 + m_2))


@formula("l_y", Text("Loaded length near an end"), _LOADED, confirmed=False)
def loaded_end_length(l_y_0: Length, l_e: Length, t_f: Length, m_1: Ratio, m_2: Ratio) -> Length:
    return least(
        l_y_0, l_e + t_f * sqrt(m_1 / 2 + (l_e / t_f) ** 2 + m_2), l_e + t_f * sqrt(m_1 + m_2)
    )


@formula("λ_F", Text("Slenderness of the web"), _SLENDERNESS, confirmed=True)
def slenderness(l_y: Length, t_w: Length, f_y: Stress, F_cr: Force) -> Ratio:
    return sqrt(l_y * t_w * f_y / F_cr)


@formula("F_Rd", Text("Resistance of the web to the force"), RESISTANCE, confirmed=True)
def resistance(lambda_F: Ratio, l_y: Length, t_w: Length, f_y: Stress, gamma_M1: Ratio) -> Force:
    return least(1, 0.5 / lambda_F) * l_y * t_w * f_y / gamma_M1


@formula("η_FM", Text("The force with the moment"), INTERACTION, confirmed=False)
def interaction(F_Ed: Force, F_Rd: Force, M_Ed: Moment, M_Rd: Moment) -> Ratio:
    return F_Ed / F_Rd + 0.8 * M_Ed / M_Rd


GREATEST_INTERACTION = 1.4

design_force = design_shear.named("F_Ed", Text("Design force"), V_G="F_G", V_Q="F_Q")
