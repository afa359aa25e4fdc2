"""EN 1994-1-2:2005: composite beams in fire. Suffix 1 is the bottom flange, and 2 the top one."""

from ..mechanics.interpolation import interpolated
from ..working.expression import least, sqrt, total
from ..working.formula import formula
from ..working.text import Text
from ..working.units import (
    Area,
    Force,
    Forces,
    Length,
    Lengths,
    Moment,
    Ratio,
    SectionFactor,
    Stress,
    Temperature,
)
from .en1993_1_2_2005 import TEMPERATURES, k_y

HEATING = "EN 1994-1-2 4.3.4.2.2"
STUDS = "EN 1994-1-2 4.3.4.2.5"
SAGGING, SHEAR = "EN 1994-1-2 E.1", "EN 1994-1-2 E.4"
SLAB = "EN 1994-1-2 Table D.5"
_COMBINATION = "EN 1991-1-2 4.3.1"

LEAST_CONTACT = 0.85
"""The share of the top flange that the slab must touch to shield it."""
STUD_HEAT, CONCRETE_HEAT = 0.8, 0.4
"""The temperatures of a stud and of the concrete round it, over the top flange's."""

_K_C = {
    False: (1, 0.95, 0.85, 0.75, 0.6, 0.45, 0.3, 0.15, 0.08, 0.04, 0.01, 0),
    True: (1, 1, 1, 0.88, 0.76, 0.64, 0.52, 0.4, 0.28, 0.16, 0.04, 0),
}
_HEIGHTS = (10, 20, 30, 40, 50, 60, 80, 100)
SLAB_TEMPERATURES = {
    30: (470, 350, 250, 180, 140, 110, 80, 60),
    60: (642, 525, 421, 327, 250, 175, 140, 100),
    90: (738, 627, 519, 428, 345, 271, 220, 160),
    120: (697, 591, 493, 415, 342, 270, 210),
    180: (689, 590, 508, 430, 330, 260),
    240: (740, 670, 550, 495, 395, 305),
}
"""By the minutes, at the last so many of the heights over the heated face."""


def k_c(theta: float, lightweight: bool) -> float:
    """The share of the concrete's strength that is left, Table 3.3."""
    return interpolated(theta, TEMPERATURES, _K_C[lightweight])


def k_u(theta: float) -> float:
    """A stud's strength, with strain hardening, over its cold one, Table 3.2."""
    return interpolated(theta, (300, 400), (1.25, 1)) * k_y(theta)


def slab_row(minutes: float) -> int:
    """The first row of Table D.5 at or after a time."""
    return next(row for row in SLAB_TEMPERATURES if minutes <= row)


def slab_temperature(row: int, x: float) -> float | None:
    """At a height over the heated face; None below the table, where concrete has no strength."""
    temperatures = SLAB_TEMPERATURES[row]
    heights = _HEIGHTS[-len(temperatures) :]
    return interpolated(x, heights, temperatures) if x >= heights[0] - 1e-9 else None


@formula("M_fi,Ed", Text("Design moment in fire"), _COMBINATION, confirmed=True)
def design_moment(M_G: Moment, psi_fi: Ratio, M_Q: Moment) -> Moment:
    return M_G + psi_fi * M_Q


@formula("V_fi,Ed", Text("Design shear in fire"), _COMBINATION, confirmed=True)
def design_shear(V_G: Force, psi_fi: Ratio, V_Q: Force) -> Force:
    return V_G + psi_fi * V_Q


@formula("c_top", Text("Share of the top flange that the deck touches"), HEATING, confirmed=True)
def contact(b_bot: Length, p: Length) -> Ratio:
    return b_bot / p


@formula("F", Text("Section factor of a flange, on four sides"), HEATING, confirmed=True)
def flange_factor(b: Length, t: Length) -> SectionFactor:
    return 2 * (b + t) / (b * t)


@formula("F_2", Text("Section factor of the top flange, on three sides"), HEATING, confirmed=True)
def shielded_flange_factor(b_2: Length, t_2: Length) -> SectionFactor:
    return (b_2 + 2 * t_2) / (b_2 * t_2)


@formula("F_w", Text("Section factor of the web"), HEATING, confirmed=True)
def web_factor(t_w: Length) -> SectionFactor:
    return 2 / t_w


@formula("k_sh", Text("Shadow factor, without protection"), HEATING, confirmed=True)
def shadow_factor(
    t_1: Length, t_2: Length, b_1: Length, h_w: Length, b_2: Length, h: Length, t_w: Length
) -> Ratio:
    seen = t_1 + t_2 + b_1 / 2 + sqrt(h_w**2 + (b_1 - b_2) ** 2 / 4)
    return 0.9 * seen / (h + b_1 + b_2 / 2 - t_w)


@formula("h_1", Text("Depth of the slab over the deck's shoulder"), confirmed=True)
def depth_over_deck(h_slab: Length, h_p: Length) -> Length:
    return h_slab - h_p


@formula("h_eff", Text("Effective depth of the slab"), "EN 1994-1-2 D.4", confirmed=True)
def effective_depth(h_1: Length, h_p: Length, b_top: Length, b_bot: Length, p: Length) -> Length:
    return h_1 + least(h_p, 1.5 * h_1) * (b_top + b_bot) / (2 * p)


@formula("θ_v", Text("Temperature of a stud"), STUDS, confirmed=True)
def stud_temperature(theta_2: Temperature) -> Temperature:
    return STUD_HEAT * theta_2


@formula("θ_c,v", Text("Temperature of the concrete round it"), STUDS, confirmed=True)
def concrete_temperature(theta_2: Temperature) -> Temperature:
    return CONCRETE_HEAT * theta_2


@formula("P_fi,Rd", Text("Resistance of one stud in fire"), STUDS, confirmed=True)
def stud_resistance(k: Ratio, k_u: Ratio, P_1: Force, k_c: Ratio, P_2: Force) -> Force:
    return k * least(0.8 * k_u * P_1, k_c * P_2)


@formula("N", Text("Plastic force of a flange"), SAGGING, confirmed=True)
def flange_force(k_y: Ratio, f_y: Stress, b: Length, t: Length) -> Force:
    return k_y * f_y * b * t


@formula("A_w", Text("Area between the flanges, with any fillets"), confirmed=True)
def web_area(A_a: Area, b_b: Length, t_b: Length, b_t: Length, t_t: Length) -> Area:
    return A_a - b_b * t_b - b_t * t_t


@formula("N_w", Text("Plastic force of the web and fillets"), SAGGING, confirmed=True)
def web_force(rho: Ratio, k_y_w: Ratio, f_y: Stress, A_w: Area) -> Force:
    return (1 - rho) * k_y_w * f_y * A_w


@formula("N_a,fi", Text("Plastic force of all the steel"), SAGGING, confirmed=True)
def steel_force(N_f1: Force, N_w: Force, N_f2: Force) -> Force:
    return N_f1 + N_w + N_f2


@formula("N_c,fi", Text("Force in the slab"), SAGGING, confirmed=True)
def slab_force(N_a_fi: Force, N_cf_fi: Force, Sigma_P_left: Force, Sigma_P_right: Force) -> Force:
    return least(N_a_fi, N_cf_fi, Sigma_P_left, Sigma_P_right)


@formula("x_a", Text("Neutral axis, from the top of the steel"), SAGGING, confirmed=True)
def axis_in_flange(t_2: Length, N_a_fi: Force, N_c_fi: Force, N_f2: Force) -> Length:
    return t_2 * (N_a_fi - N_c_fi) / (2 * N_f2)


@formula("M_fi,Rd", Text("Each force times its depth"), SAGGING, confirmed=True)
def plastic_moment(N: Forces, z: Lengths, N_c_fi: Force, z_c: Length) -> Moment:
    return total(force * depth for force, depth in zip(N, z, strict=True)) - N_c_fi * z_c
