"""EN 1993-1-2:2005: steel in fire, with the standard fire of EN 1991-1-2.

The formulas of heating take metres, seconds, watts and joules.
"""

from math import log10, pi
from typing import Annotated

from ..mechanics.interpolation import interpolated
from ..working.expression import exp, greatest, least, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import (
    Area,
    Density,
    Force,
    Length,
    Metres,
    Modulus,
    Moment,
    Ratio,
    SectionFactor,
    Stress,
    Temperature,
    Unit,
)

MATERIAL = "EN 1993-1-2 Table 3.1"
UNPROTECTED, PROTECTED = "EN 1993-1-2 4.2.5.1", "EN 1993-1-2 4.2.5.2"
BEAMS = "EN 1993-1-2 4.2.3.3"
_FACTORS = "EN 1993-1-2 4.2.5"

AMBIENT, MELTED = 20.0, 1200.0
DENSITY = 7850.0
CONVECTION, RADIATION, KELVIN = 25.0, 0.7 * 5.67e-8, 273.0
UNPROTECTED_STEP, PROTECTED_STEP = 5, 30
"""In seconds."""

TEMPERATURES = tuple(range(100, 1300, 100))
_K_Y = (1, 1, 1, 1, 0.78, 0.47, 0.23, 0.11, 0.06, 0.04, 0.02, 0)
_K_E = (1, 0.9, 0.8, 0.7, 0.6, 0.31, 0.13, 0.09, 0.0675, 0.045, 0.0225, 0)

CONDUCTIVITY, SPECIFIC_HEAT = Unit("W/mK"), Unit("J/kgK")
Conductivity = Annotated[float, CONDUCTIVITY]
SpecificHeat = Annotated[float, SPECIFIC_HEAT]
PerMetre = Annotated[float, Unit("m⁻¹")]
Seconds = Annotated[float, Unit("s")]
HeatFlux = Annotated[float, Unit("W/m²")]


def k_y(theta: float) -> float:
    """The share of the yield strength that is left."""
    return interpolated(theta, TEMPERATURES, _K_Y)


def k_E(theta: float) -> float:
    """The share of the modulus that is left."""
    return interpolated(theta, TEMPERATURES, _K_E)


def specific_heat(theta: float) -> float:
    """c_a, 3.4.1.2."""
    if theta < 600:
        return 425 + theta * (0.773 + theta * (2.22e-6 * theta - 1.69e-3))
    if theta < 735:
        return 666 + 13002 / (738 - theta)
    return 545 + 17820 / (theta - 731) if theta < 900 else 650.0


def gas_temperature(minutes: float) -> float:
    """The standard fire, EN 1991-1-2 3.2.1."""
    return AMBIENT + 345 * log10(8 * minutes + 1)


@formula("ε_fi", Text("Factor for the grade, in fire"), "EN 1993-1-2 4.2.2", confirmed=True)
def epsilon_in_fire(epsilon: Ratio) -> Ratio:
    return 0.85 * epsilon


@formula("F_p", Text("Section factor of the profile, on three sides"), _FACTORS, confirmed=True)
def profile_factor(
    h: Length, b_1: Length, b_2: Length, t_w: Length, r: Length, A_a: Area
) -> SectionFactor:
    return (2 * h + 2 * b_1 + b_2 - 2 * t_w - 8 * r + 2 * r * pi) / A_a


@formula("F_b", Text("Section factor of the box, on three sides"), _FACTORS, confirmed=True)
def box_factor(h: Length, b_1: Length, b_2: Length, A_a: Area) -> SectionFactor:
    return (2 * h + greatest(b_1, b_2)) / A_a


@formula("F", Text("With the exposed top"), _FACTORS, confirmed=True)
def four_sided_factor(F: SectionFactor, b_2: Length, A_a: Area) -> SectionFactor:
    return F + b_2 / A_a


@formula("k_sh", Text("Shadow factor, without protection"), UNPROTECTED, confirmed=True)
def bare_shadow_factor(F_b: SectionFactor, F_p: SectionFactor) -> Ratio:
    return 0.9 * F_b / F_p


@formula("h_net", Text("Heat flux, by convection and radiation"), "EN 1991-1-2 3.1", confirmed=True)
def heat_flux(theta_g: Temperature, theta_a: Temperature) -> HeatFlux:
    return (
        CONVECTION * (theta_g - theta_a)
        + ((theta_g + KELVIN) ** 4 - (theta_a + KELVIN) ** 4) * 0.7 * 5.67 / 1e8
    )


@formula("Δθ_a", Text("Rise in one step"), UNPROTECTED, confirmed=True)
def unprotected_rise(
    k_sh: Ratio, F: PerMetre, h_net: HeatFlux, Delta_t: Seconds, c_a: SpecificHeat, rho_a: Density
) -> Temperature:
    return k_sh * F * h_net * Delta_t / (c_a * rho_a)


@formula("φ_p", Text("Heat held by the protection, over the steel's"), PROTECTED, confirmed=True)
def stored_heat(
    c_p: SpecificHeat, rho_p: Density, d_p: Metres, F: PerMetre, c_a: SpecificHeat, rho_a: Density
) -> Ratio:
    return c_p * rho_p * d_p * F / (c_a * rho_a)


@formula("Δθ_a", Text("Rise in one step"), PROTECTED, confirmed=True)
def protected_rise(
    lambda_p: Conductivity,
    F: PerMetre,
    theta_g: Temperature,
    theta_a: Temperature,
    Delta_t: Seconds,
    d_p: Metres,
    c_a: SpecificHeat,
    rho_a: Density,
    phi_p: Ratio,
    Delta_theta_g: Temperature,
) -> Temperature:
    gained = lambda_p * F * (theta_g - theta_a) * Delta_t / (d_p * c_a * rho_a * (1 + phi_p / 3))
    return greatest(0, gained - (exp(phi_p / 10) - 1) * Delta_theta_g)


@formula("f_y,θ", Text("Yield strength of the hot web"), MATERIAL, confirmed=True)
def hot_strength(k_y_w: Ratio, f_y: Stress) -> Stress:
    return k_y_w * f_y


@formula("V_pl,fi,Rd", Text("Plastic shear resistance in fire"), BEAMS, confirmed=True)
def shear_resistance(k_y_w: Ratio, A_v: Area, f_y: Stress) -> Force:
    return k_y_w * A_v * f_y / sqrt(3)


@formula("λ_w,fi", Text("Slenderness of the hot web in shear"), "EN 1993-1-5 5.3", confirmed=True)
def shear_slenderness(
    k_y_w: Ratio, k_E_w: Ratio, h_w: Length, t_w: Length, epsilon_fi: Ratio
) -> Ratio:
    return sqrt(k_y_w / k_E_w) * h_w / (86.4 * t_w * epsilon_fi)


@formula("V_b,fi,Rd", Text("Shear buckling resistance in fire"), "EN 1993-1-5 5.3", confirmed=True)
def shear_buckling_resistance(
    eta_w: Ratio, lambda_w_fi: Ratio, k_y_w: Ratio, h_w: Length, t_w: Length, f_y: Stress
) -> Force:
    return least(eta_w, 0.83 / lambda_w_fi) * k_y_w * h_w * t_w * f_y / sqrt(3)


@formula("M_fi,Rd", Text("Bending resistance in fire"), BEAMS, confirmed=False)
def bending_resistance(k_y: Ratio, kappa_1: Ratio, W_fi: Modulus, f_y: Stress) -> Moment:
    return least(1, k_y / kappa_1) * W_fi * f_y


@formula("W_fi", Text("Modulus, reduced for shear as the plastic one is"), BEAMS, confirmed=False)
def sheared_modulus(W: Modulus, W_pl_V: Modulus, W_pl: Modulus) -> Modulus:
    return W * W_pl_V / W_pl
