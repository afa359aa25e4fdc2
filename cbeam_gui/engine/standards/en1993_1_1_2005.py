"""EN 1993-1-1:2005: the steel section alone."""

from math import pi

from ..working.expression import greatest, least, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import (
    Area,
    Distance,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    Ratio,
    Stress,
    Warping,
)

CLASSES = "EN 1993-1-1 Table 5.2"
FLANGE_LIMITS = (9.0, 10.0, 14.0)
"""Of c/t for Classes 1 to 3, in multiples of ε."""
IMPERFECTION = {"b": 0.34, "c": 0.49, "d": 0.76}

_SHEAR = "EN 1993-1-1 6.2.6"
_LTB = "EN 1993-1-1 6.3.2.2"

MOSTLY_COMPRESSED_WEB, MOSTLY_TENSIONED_WEB = (396.0, 456.0), (36.0, 41.5)
"""The constants of a web's limits for Classes 1 and 2, above and up to ``HALF`` in compression."""
BENT_WEB = (72.0, 83.0)
"""The same for a web that is half in compression."""
HALF = 0.5
HIGH_SHEAR = 0.5
"""The share of the shear resistance above which the web is weaker in bending."""
STOCKY_SHAPE = 2
"""The h/b up to which a section buckles on the better of its two curves."""


@formula("f_yd", Text("Design strength of the steel"), "EN 1993-1-1 6.1", confirmed=True)
def design_strength(f_y: Stress, gamma_M0: Ratio) -> Stress:
    return f_y / gamma_M0


@formula("ε", Text("Factor for the grade"), CLASSES, confirmed=True)
def epsilon(f_y: Stress) -> Ratio:
    return sqrt(235 / f_y)


@formula("h_w", Text("Depth between the flanges"), confirmed=True)
def clear_depth(h: Length, t_t: Length, t_b: Length) -> Length:
    return h - t_t - t_b


@formula("c/t_f", Text("Slenderness of the compression flange"), CLASSES, confirmed=True)
def flange_slenderness(b: Length, t_w: Length, r: Length, t_f: Length) -> Ratio:
    return (b - t_w - 2 * r) / (2 * t_f)


@formula("c_w", Text("Depth of the web between the fillets"), CLASSES, confirmed=True)
def web_depth(h_w: Length, r: Length) -> Length:
    return h_w - 2 * r


@formula("c/t_w", Text("Slenderness of the web"), CLASSES, confirmed=True)
def web_slenderness(c_w: Length, t_w: Length) -> Ratio:
    return c_w / t_w


@formula("α", Text("Share of the web in compression, to the depth x_w"), CLASSES, confirmed=True)
def compressed_share(x_w: Length, t_f: Length, r: Length, c_w: Length) -> Ratio:
    return least(1, (x_w - t_f - r) / c_w)


@formula("c/t_lim", Text("Limit for the web"), CLASSES, confirmed=True)
def bending_limit(k: Ratio, epsilon: Ratio) -> Ratio:
    return k * epsilon


@formula("c/t_lim", Text("Limit for the web"), CLASSES, confirmed=True)
def mostly_compressed_limit(k: Ratio, epsilon: Ratio, alpha: Ratio) -> Ratio:
    return k * epsilon / (13 * alpha - 1)


@formula("c/t_lim", Text("Limit for the web"), CLASSES, confirmed=True)
def mostly_tensioned_limit(k: Ratio, epsilon: Ratio, alpha: Ratio) -> Ratio:
    return k * epsilon / alpha


@formula("c/t_lim,3", Text("Class {n} limit for the web", n=3), CLASSES, confirmed=True)
def elastic_limit(epsilon: Ratio, psi: Ratio) -> Ratio:
    return 42 * epsilon / (0.67 + 0.33 * psi)


@formula("c/t_lim,3", Text("Class {n} limit for the web", n=3), CLASSES, confirmed=True)
def elastic_tensioned_limit(epsilon: Ratio, psi: Ratio) -> Ratio:
    return 62 * epsilon * (1 - psi) * sqrt(-psi)


@formula(
    "M_pl,a,Rd", Text("Plastic resistance of the steel alone"), "EN 1993-1-1 6.2.5", confirmed=True
)
def plastic_resistance(W_pl: Modulus, f_yd: Stress) -> Moment:
    return W_pl * f_yd


elastic_resistance = plastic_resistance.named(
    "M_el,a,Rd", Text("Elastic resistance of the steel alone"), W_pl="W_el"
)


@formula("A_v", Text("Shear area"), _SHEAR, confirmed=False)
def rolled_shear_area(
    A_a: Area, b: Length, t_f: Length, t_w: Length, r: Length, h_w: Length
) -> Area:
    return greatest(A_a - 2 * b * t_f + (t_w + 2 * r) * t_f, h_w * t_w)


@formula("A_v", Text("Shear area"), _SHEAR, confirmed=False)
def welded_shear_area(h_w: Length, t_w: Length) -> Area:
    return h_w * t_w


@formula("V_pl,Rd", Text("Plastic shear resistance"), _SHEAR, confirmed=False)
def shear_resistance(A_v: Area, f_yd: Stress) -> Force:
    return A_v * f_yd / sqrt(3)


@formula("h_w,lim", Text("Deepest web that does not buckle in shear"), _SHEAR, confirmed=False)
def stocky_web_depth(epsilon: Ratio, t_w: Length, eta_w: Ratio) -> Length:
    return 72 * epsilon * t_w / eta_w


@formula(
    "ρ", Text("Share of the web's strength taken by shear"), "EN 1994-1-1 6.2.2.4", confirmed=False
)
def shear_reduction(V_Ed: Force, V_Rd: Force) -> Ratio:
    return least(1, (2 * V_Ed / V_Rd - 1) ** 2)


@formula(
    "M_Rd",
    Text("Elastic resistance, reduced for shear as the plastic one is"),
    "EN 1994-1-1 6.2.2.4",
    confirmed=False,
)
def reduced_elastic_resistance(M_el_Rd: Moment, M_pl_V_Rd: Moment, M_pl_Rd: Moment) -> Moment:
    return M_el_Rd * M_pl_V_Rd / M_pl_Rd


@formula(
    "M_cr,0", Text("Critical moment of a free length under uniform moment"), _LTB, confirmed=True
)
def reference_moment(
    E_a: Stress, I_z: Inertia, L: Distance, I_w: Warping, G_a: Stress, I_t: Inertia
) -> Moment:
    return pi**2 * E_a * I_z / L**2 * sqrt(I_w / I_z + L**2 * G_a * I_t / (pi**2 * E_a * I_z))


@formula("M_cr", Text("Elastic critical moment"), _LTB, confirmed=True)
def critical_moment(C: Ratio, M_cr_0: Moment) -> Moment:
    return C * M_cr_0


@formula("M_Rk", Text("Characteristic resistance"), _LTB, confirmed=True)
def characteristic_resistance(W_y: Modulus, f_y: Stress) -> Moment:
    return W_y * f_y


@formula("λ_LT", Text("Slenderness"), _LTB, confirmed=True)
def slenderness(M_Rk: Moment, M_cr: Moment) -> Ratio:
    return sqrt(M_Rk / M_cr)


@formula("Φ_LT", Text("Buckling parameter"), "EN 1993-1-1 6.3.2.3", confirmed=True)
def rolled_parameter(alpha_LT: Ratio, lambda_LT: Ratio, lambda_LT_0: Ratio, beta: Ratio) -> Ratio:
    return 0.5 * (1 + alpha_LT * (lambda_LT - lambda_LT_0) + beta * lambda_LT**2)


@formula("χ_LT", Text("Reduction for buckling"), "EN 1993-1-1 6.3.2.3", confirmed=True)
def rolled_reduction(Phi_LT: Ratio, lambda_LT: Ratio, beta: Ratio) -> Ratio:
    return least(1, 1 / lambda_LT**2, 1 / (Phi_LT + sqrt(Phi_LT**2 - beta * lambda_LT**2)))


@formula("k_c", Text("Correction for the moment diagram"), "EN 1993-1-1 6.3.2.3", confirmed=False)
def diagram_correction(C_1: Ratio) -> Ratio:
    return least(1, greatest(0.6, 1 / sqrt(C_1)))


@formula("f", Text("Factor for the moment diagram"), "EN 1993-1-1 6.3.2.3", confirmed=True)
def diagram_factor(k_c: Ratio, lambda_LT: Ratio) -> Ratio:
    return least(1, 1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_LT - 0.8) ** 2))


@formula("χ_LT,mod", Text("Modified reduction for buckling"), "EN 1993-1-1 6.3.2.3", confirmed=True)
def modified_reduction(chi_LT: Ratio, f: Ratio, lambda_LT: Ratio) -> Ratio:
    return least(1, 1 / lambda_LT**2, chi_LT / f)


@formula("Φ_LT", Text("Buckling parameter"), _LTB, confirmed=True)
def general_parameter(alpha_LT: Ratio, lambda_LT: Ratio) -> Ratio:
    return 0.5 * (1 + alpha_LT * (lambda_LT - 0.2) + lambda_LT**2)


@formula("χ_LT", Text("Reduction for buckling"), _LTB, confirmed=True)
def general_reduction(Phi_LT: Ratio, lambda_LT: Ratio) -> Ratio:
    return least(1, 1 / (Phi_LT + sqrt(Phi_LT**2 - lambda_LT**2)))


@formula("M_b,Rd", Text("Buckling resistance"), "EN 1993-1-1 6.3.2.1", confirmed=True)
def buckling_resistance(chi_LT: Ratio, M_Rk: Moment, gamma_M1: Ratio) -> Moment:
    return chi_LT * M_Rk / gamma_M1
