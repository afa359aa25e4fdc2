"""Deflection, shrinkage and natural frequency."""

from typing import Annotated

from ...working.expression import least, sqrt
from ...working.formula import formula
from ...working.text import Text
from ...working.units import Area, Distance, Frequency, Inertia, Length, Ratio, Stress, Unit

DEFLECTION = "EN 1994-1-1 7.3.1"
FREQUENCY = "EN 1994-1-1 7.3.2"
YIELD = "EN 1994-1-1 7.3.1(7)"
YIELD_FACTOR, EARLY_YIELD_FACTOR = 0.7, 0.5
"""f_2, where the steel over a support yields after the concrete has hardened, or before."""


VIBRATING_SHARE = 0.1
"""Of the imposed load, which moves with the floor."""
SHRINKAGE = {False: 325e-6, True: 500e-6}
DYNAMIC_MODULUS = {False: 38e3, True: 22e3}
"""Each by whether the concrete is lightweight."""

PER_MILLE, PER_KM = Unit("‰", 1e-3), Unit("/km", 1e-6)
Strain = Annotated[float, PER_MILLE]
Curvature = Annotated[float, PER_KM]

SLIP_FACTOR = {True: 0.5, False: 0.3}
"""By whether the beam is propped."""
SLIP_BELOW_DEGREE, SLIP_ABOVE_RIBS = 0.5, 80
"""Slip counts below this degree of connection, and with transverse ribs higher than this."""
SHRINKAGE_ABOVE = 20
"""Span over depth."""
CANTILEVER_AS_SPAN = 2


@formula("κ_sh", Text("Curvature from shrinkage"), "EN 1994-1-1 7.3.1(8)", confirmed=True)
def shrinkage_curvature(
    epsilon_cs: Strain,
    A_a: Area,
    d_a: Length,
    h_c: Length,
    n_sh: Ratio,
    b_eff: Length,
    I_c: Inertia,
) -> Curvature:
    return epsilon_cs * A_a * (d_a - h_c / 2) / ((1 + n_sh * A_a / (b_eff * h_c)) * I_c)


@formula("δ_sh", Text("Shrinkage"), "EN 1994-1-1 7.3.1(8)", confirmed=True)
def shrinkage_deflection(kappa_sh: Curvature, x: Distance, L: Distance) -> Length:
    return kappa_sh * x * (L - x) / 2


@formula("σ_sh", Text("Stress from shrinkage"), "EN 1994-1-1 6.2.1.5(5)", confirmed=True)
def shrinkage_stress(
    E_a: Stress, kappa_sh: Curvature, d: Length, z_el: Length, I_c: Inertia, A_c: Area, h_c: Length
) -> Stress:
    return E_a * kappa_sh * (d - z_el - I_c / (A_c * (z_el - h_c / 2)))


@formula(
    "k_slip",
    Text("Share of the bare steel's extra deflection that slip adds"),
    "SCI P405 6",
    confirmed=True,
)
def slip_share(c: Ratio, eta: Ratio) -> Ratio:
    return c * (1 - eta)


@formula("δ", Text("With slip"), "SCI P405 6", confirmed=True)
def with_slip(delta_c: Length, k_slip: Ratio, delta_a: Length) -> Length:
    return delta_c + k_slip * (delta_a - delta_c)


@formula(
    "δ_cr", Text("Creep under the long-term share of the imposed load"), DEFLECTION, confirmed=False
)
def creep_deflection(psi: Ratio, delta_Q_L: Length, delta_Q: Length) -> Length:
    return psi * (delta_Q_L - delta_Q)


@formula("δ_tot", Text("Total deflection"), DEFLECTION, confirmed=True)
def total_deflection(
    delta_sw: Length, delta_G: Length, delta_Q: Length, delta_cr: Length, delta_sh: Length
) -> Length:
    return delta_sw + delta_G + delta_Q + delta_cr + delta_sh


@formula(
    "δ_h",
    Text("Deflection after hardening, which camber does not offset"),
    DEFLECTION,
    confirmed=True,
)
def deflection_after_hardening(delta_tot: Length, delta_sw: Length, delta_0: Length) -> Length:
    return delta_tot - delta_sw - delta_0


@formula("δ_up", Text("Camber here, on a parabola"), confirmed=True)
def camber_at(delta_camber: Length, x_L: Ratio) -> Length:
    return 4 * delta_camber * x_L * (1 - x_L)


@formula("δ_net", Text("Less the camber"), DEFLECTION, confirmed=True)
def net_deflection(delta_tot: Length, delta_camber: Length) -> Length:
    return delta_tot - delta_camber


@formula("δ_lim", Text("Limit"), "EN 1990 A1.4", confirmed=True)
def deflection_limit(L: Distance, r: Ratio) -> Length:
    return L / r


@formula("δ_lim", Text("The lesser limit"), "EN 1990 A1.4", confirmed=True)
def lesser_limit(L: Distance, r: Ratio, delta_max: Length) -> Length:
    return least(L / r, delta_max)


@formula("f", Text("Natural frequency"), FREQUENCY, confirmed=True)
def frequency(delta_f: Length) -> Frequency:
    return 18 / sqrt(delta_f)


@formula("σ", Text("Greatest stress in the steel"), "EN 1994-1-1 7.2.2", confirmed=True)
def total_stress(sigma_a: Stress, sigma_c: Stress) -> Stress:
    return abs(sigma_a + sigma_c)
