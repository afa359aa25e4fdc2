"""EN 1993-1-5:2006: slender webs."""

from ..working.expression import greatest, least, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Area, Force, Inertia, Length, Modulus, Ratio, Stress
from .en1993_1_1_2005 import (
    elastic_resistance,
    plastic_resistance,
)

_WEB = "EN 1993-1-5 5.3"
EFFECTIVE = "EN 1993-1-5 4.4"


@formula("λ_w", Text("Slenderness of the web in shear"), _WEB, confirmed=False)
def shear_slenderness(h_w: Length, t_w: Length, epsilon: Ratio) -> Ratio:
    return h_w / (86.4 * t_w * epsilon)


@formula(
    "V_b,Rd", Text("Shear buckling resistance, with a non-rigid end post"), _WEB, confirmed=False
)
def shear_buckling_resistance(
    eta_w: Ratio, lambda_w: Ratio, f_y: Stress, h_w: Length, t_w: Length, gamma_M1: Ratio
) -> Force:
    return least(eta_w, 0.83 / lambda_w) * f_y * h_w * t_w / (sqrt(3) * gamma_M1)


@formula(
    "h_w,lim",
    Text("Deepest web that holds the compression flange"),
    "EN 1993-1-5 8",
    confirmed=False,
)
def flange_induced_depth(t_w: Length, E_a: Stress, f_y: Stress, h_w: Length, A_fc: Area) -> Length:
    return 0.4 * t_w * (E_a / f_y) * sqrt(h_w * t_w / A_fc)


@formula("k_σ", Text("Buckling factor of the web"), EFFECTIVE, confirmed=True)
def mostly_compressed_factor(psi: Ratio) -> Ratio:
    return 7.81 - 6.29 * psi + 9.78 * psi**2


@formula("k_σ", Text("Buckling factor of the web"), EFFECTIVE, confirmed=True)
def mostly_tensioned_factor(psi: Ratio) -> Ratio:
    return 5.98 * (1 - psi) ** 2


@formula("λ_p", Text("Slenderness of the web as a plate"), EFFECTIVE, confirmed=True)
def plate_slenderness(c_w: Length, t_w: Length, epsilon: Ratio, k_sigma: Ratio) -> Ratio:
    return c_w / t_w / (28.4 * epsilon * sqrt(k_sigma))


@formula("ρ_p", Text("Share of the compressed web that counts"), EFFECTIVE, confirmed=True)
def plate_reduction(lambda_p: Ratio, psi: Ratio) -> Ratio:
    return least(1, (lambda_p - 0.055 * (3 + psi)) / lambda_p**2)


@formula("b_c", Text("Compressed depth of the web"), EFFECTIVE, confirmed=True)
def compressed_depth(c_w: Length, psi: Ratio) -> Length:
    return c_w / (1 - psi)


@formula("h_0", Text("Depth of web that does not count"), EFFECTIVE, confirmed=True)
def lost_web(rho_p: Ratio, b_c: Length) -> Length:
    return (1 - rho_p) * b_c


@formula("z_0", Text("Its centre, from the compressed face"), EFFECTIVE, confirmed=True)
def lost_web_centre(t_f: Length, r: Length, rho_p: Ratio, b_c: Length, h_0: Length) -> Length:
    return t_f + r + 0.4 * rho_p * b_c + h_0 / 2


@formula(
    "z_eff", Text("Centroid of the effective section, from that face"), EFFECTIVE, confirmed=True
)
def effective_centroid(A_a: Area, z_g: Length, t_w: Length, h_0: Length, z_0: Length) -> Length:
    return (A_a * z_g - t_w * h_0 * z_0) / (A_a - t_w * h_0)


@formula("I_eff", Text("Its second moment"), EFFECTIVE, confirmed=True)
def effective_inertia(
    I_a: Inertia, A_a: Area, z_eff: Length, z_g: Length, t_w: Length, h_0: Length, z_0: Length
) -> Inertia:
    return I_a + A_a * (z_eff - z_g) ** 2 - t_w * h_0 * (h_0**2 / 12 + (z_eff - z_0) ** 2)


@formula("W_eff", Text("Its lesser modulus"), EFFECTIVE, confirmed=True)
def effective_modulus(I_eff: Inertia, z_eff: Length, h: Length) -> Modulus:
    return I_eff / greatest(z_eff, h - z_eff)


effective_resistance = plastic_resistance.named(
    elastic_resistance.symbol, elastic_resistance.title, W_pl="W_eff"
)
