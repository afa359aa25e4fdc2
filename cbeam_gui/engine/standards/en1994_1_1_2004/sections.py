"""Effective width, modular ratios and resistance to bending."""

from typing import Annotated

from ...working.expression import greatest, least
from ...working.formula import formula
from ...working.text import Text
from ...working.units import (
    Area,
    Distance,
    Force,
    Inertia,
    Length,
    Modulus,
    Moment,
    Ratio,
    Stress,
    Unit,
)

WIDTH = "EN 1994-1-1 5.4.1.2"
RATIOS = "EN 1994-1-1 5.4.2.2"
PLASTIC = "EN 1994-1-1 6.2.1.2"
PARTIAL = "EN 1994-1-1 6.2.1.3"
NON_LINEAR = "EN 1994-1-1 6.2.1.4"
ELASTIC = "EN 1994-1-1 6.2.1.5"

EFFECTIVE_WEB = "EN 1994-1-1 5.5.2(3)"

SPAN_FACTORS = (1.0, 0.85, 0.70)
"""L_e/L for a span that is continuous at none, one or both of its ends."""

CANTILEVER_FACTOR = 2.0
"""L_e over the length of a cantilever."""
BLOCK_STRESS = 0.85
"""The stress in the concrete's block, over f_cd."""
LEAST_F_CK, LEAST_DENSITY = 20, 1750
LEAST_TOPPING = 50
"""Of concrete above a deck's shoulder, in mm, 9.2.1."""
HIGH_GRADES = ("S420", "S460")
DEEPEST_HIGH_GRADE_AXIS = 0.4
"""x_pl/h, beyond which they have no plastic resistance."""
MUCH_STRONGER = 2.5
"""M_pl,Rd/M_pl,a,Rd above which sections between the critical ones are checked too, 6.6.1.3."""
FIRST_DAY = 1.0
"""The age at which shrinkage starts to creep, 5.4.2.2(4)."""


@formula("L_e", Text("Equivalent span"), WIDTH, confirmed=True)
def simple_length(L: Distance) -> Distance:
    return L


@formula("L_e", Text("Equivalent span"), WIDTH, confirmed=True)
def span_length(k: Ratio, L: Distance) -> Distance:
    return k * L


@formula("L_e", Text("Equivalent span"), WIDTH, confirmed=True)
def support_length(L_1: Distance, L_2: Distance) -> Distance:
    return 0.25 * (L_1 + L_2)


@formula("b_ei", Text("Effective width of one side"), WIDTH, confirmed=True)
def side_width(L_e: Distance, b_i: Length) -> Length:
    return least(L_e / 8, b_i)


@formula("b_eff", Text("Effective width"), WIDTH, confirmed=True)
def effective_width(b_0: Length, b_e1: Length, b_e2: Length) -> Length:
    return b_0 + b_e1 + b_e2


@formula("b_eff,0", Text("Effective width at an end support"), WIDTH, confirmed=True)
def end_width(b_0: Length, b_e1: Length, L_e: Distance, b_e2: Length) -> Length:
    return b_0 + least(b_e1, 0.55 * b_e1 + 0.025 * L_e) + least(b_e2, 0.55 * b_e2 + 0.025 * L_e)


@formula("n_0", Text("Short-term modular ratio"), RATIOS, confirmed=True)
def short_ratio(E_a: Stress, E_cm: Stress) -> Ratio:
    return E_a / E_cm


@formula("n", Text("Modular ratio for every load"), "EN 1994-1-1 5.4.2.2(11)", confirmed=True)
def simplified_ratio(n_0: Ratio) -> Ratio:
    return 2 * n_0


@formula("n_L", Text("Modular ratio for long-term load"), RATIOS, confirmed=True)
def creep_ratio(n_0: Ratio, phi: Ratio) -> Ratio:
    return n_0 * (1 + 1.1 * phi)


@formula("n_sh", Text("Modular ratio for shrinkage"), RATIOS, confirmed=True)
def shrinkage_ratio(n_0: Ratio, phi_s: Ratio) -> Ratio:
    return n_0 * (1 + 0.55 * phi_s)


@formula(
    "h_strip",
    Text("Depth that counts at each end of a compressed Class 3 web"),
    EFFECTIVE_WEB,
    confirmed=False,
)
def web_strip(t_w: Length, epsilon: Ratio) -> Length:
    return 20 * t_w * epsilon


@formula("N_cf", Text("Slab force at full connection"), PLASTIC, confirmed=True)
def full_slab_force(N_pl_a: Force, f_cd: Stress, b_eff: Length, h_c: Length) -> Force:
    return least(N_pl_a, BLOCK_STRESS * f_cd * b_eff * h_c)


@formula("N_c,V", Text("Slab force that the weakened steel can balance"), PLASTIC, confirmed=True)
def balanced_slab_force(N_c: Force, A_a: Area, rho: Ratio, A_w: Area, f_yd: Stress) -> Force:
    return least(N_c, (A_a - rho * A_w) * f_yd)


@formula("x_c", Text("Depth of the concrete block"), PLASTIC, confirmed=True)
def block_depth(N_c: Force, f_cd: Stress, b_eff: Length) -> Length:
    return N_c / (BLOCK_STRESS * f_cd * b_eff)


@formula("e", Text("Height of the slab force above the steel"), PLASTIC, confirmed=True)
def block_height(h_slab: Length, x_c: Length) -> Length:
    return h_slab - x_c / 2


@formula("N_c", Text("Slab force that the studs on each side can deliver"), PARTIAL, confirmed=True)
def slab_force(N_cf: Force, Sigma_P_left: Force, Sigma_P_right: Force) -> Force:
    return least(N_cf, Sigma_P_left, Sigma_P_right)


@formula("N_c", slab_force.title, PARTIAL, confirmed=True)
def even_slab_force(N_cf: Force, Sigma_P_side: Force) -> Force:
    return least(N_cf, Sigma_P_side)


@formula("N_c", Text("Slab force, after the studs have anchored the bars"), PARTIAL, confirmed=True)
def continuous_slab_force(
    N_cf: Force, Sigma_P_left: Force, N_s_left: Force, Sigma_P_right: Force, N_s_right: Force
) -> Force:
    return greatest(0, least(N_cf, Sigma_P_left - N_s_left, Sigma_P_right - N_s_right))


@formula("η", Text("Degree of shear connection"), PARTIAL, confirmed=True)
def degree(N_c: Force, N_cf: Force) -> Ratio:
    return N_c / N_cf


@formula(
    "M_Rd", Text("Resistance by linear interpolation"), "EN 1994-1-1 6.2.1.3(5)", confirmed=True
)
def linear_resistance(M_pl_a_Rd: Moment, eta: Ratio, M_pl_Rd: Moment) -> Moment:
    return M_pl_a_Rd + eta * (M_pl_Rd - M_pl_a_Rd)


@formula(
    "n_req",
    Text("Studs on each side for bending alone, by the straight line"),
    "EN 1994-1-1 6.2.1.3(5)",
    confirmed=True,
)
def studs_needed(
    M_Ed: Moment, M_pl_a_Rd: Moment, M_pl_Rd: Moment, N_cf: Force, P_Rd: Force
) -> Ratio:
    return (M_Ed - M_pl_a_Rd) / (M_pl_Rd - M_pl_a_Rd) * N_cf / P_Rd


@formula("M_Rd", Text("Resistance of the section"), confirmed=True)
def same_resistance(M: Moment) -> Moment:
    return M


@formula("β", Text("Reduction for S420 and S460"), "EN 1994-1-1 6.2.1.2(2)", confirmed=True)
def high_grade_factor(x_pl: Length, h_slab: Length, h: Length) -> Ratio:
    return least(1, 1 - 0.6 * (x_pl / (h_slab + h) - 0.15))


@formula(
    "M_β,Rd",
    Text("Resistance at full connection, with β"),
    "EN 1994-1-1 6.2.1.2(2)",
    confirmed=True,
)
def high_grade_resistance(beta: Ratio, M_pl_Rd: Moment) -> Moment:
    return beta * M_pl_Rd


@formula(
    "M_Rd", Text("Resistance, no more than that with β"), "EN 1994-1-1 6.2.1.2(2)", confirmed=False
)
def capped_resistance(M_Rd: Moment, M_pl_Rd: Moment) -> Moment:
    return least(M_Rd, M_pl_Rd)


@formula("σ", Text("Stress"), ELASTIC, confirmed=True)
def steel_stage_stress(M_a: Moment, y: Length, z_a: Length, I_a: Inertia) -> Stress:
    """``y`` is the depth below the top of the steel."""
    return M_a * (y - z_a) / I_a


@formula("σ", Text("Stress"), ELASTIC, confirmed=True)
def composite_stress(
    M_L: Moment, M_S: Moment, h_slab: Length, y: Length, z_S: Length, I_S: Inertia
) -> Stress:
    return (M_L + M_S) * (h_slab + y - z_S) / I_S


@formula("σ", Text("Stress"), ELASTIC, confirmed=True)
def staged_stress(
    M_L: Moment,
    h_slab: Length,
    y: Length,
    z_L: Length,
    I_L: Inertia,
    M_S: Moment,
    z_S: Length,
    I_S: Inertia,
) -> Stress:
    return M_L * (h_slab + y - z_L) / I_L + M_S * (h_slab + y - z_S) / I_S


@formula("σ_slab", Text("Concrete at the top of the slab"), ELASTIC, confirmed=True)
def single_concrete_stress(
    M_L: Moment, M_S: Moment, z_S: Length, n_S: Ratio, I_S: Inertia
) -> Stress:
    return -((M_L + M_S) * z_S / (n_S * I_S))


@formula("σ_slab", Text("Concrete at the top of the slab"), ELASTIC, confirmed=True)
def concrete_stress(
    M_L: Moment,
    z_L: Length,
    n_L: Ratio,
    I_L: Inertia,
    M_S: Moment,
    z_S: Length,
    n_S: Ratio,
    I_S: Inertia,
) -> Stress:
    return -(M_L * z_L / (n_L * I_L) + M_S * z_S / (n_S * I_S))


Stresses = Annotated[tuple[float, ...], Unit("N/mm²")]


@formula(
    "k",
    Text("Factor on the composite stage that first reaches a limit"),
    NON_LINEAR,
    confirmed=True,
)
def yield_factor(f_d: Stresses, sigma_a: Stresses, sigma_c: Stresses) -> Ratio:
    return least(*((f - a) / c for f, a, c in zip(f_d, sigma_a, sigma_c, strict=True)))


@formula("M_el,Rd", Text("Elastic resistance"), NON_LINEAR, confirmed=True)
def elastic_resistance(M_a: Moment, k: Ratio, M_L: Moment, M_S: Moment) -> Moment:
    return M_a + k * (M_L + M_S)


@formula("N_c,el", Text("Slab force at the elastic resistance"), NON_LINEAR, confirmed=True)
def elastic_slab_force(
    k: Ratio, M_L: Moment, S_L: Modulus, I_L: Inertia, M_S: Moment, S_S: Modulus, I_S: Inertia
) -> Force:
    return k * (M_L * S_L / I_L + M_S * S_S / I_S)


@formula("M_Rd", Text("Resistance with studs that are not ductile"), NON_LINEAR, confirmed=True)
def below_first_yield(M_a_Ed: Moment, M_el_Rd: Moment, N_c: Force, N_c_el: Force) -> Moment:
    return M_a_Ed + (M_el_Rd - M_a_Ed) * N_c / N_c_el


@formula("M_Rd", Text("Resistance with studs that are not ductile"), NON_LINEAR, confirmed=True)
def beyond_first_yield(
    M_el_Rd: Moment, M_pl_Rd: Moment, N_c: Force, N_c_el: Force, N_cf: Force
) -> Moment:
    return M_el_Rd + (M_pl_Rd - M_el_Rd) * (N_c - N_c_el) / (N_cf - N_c_el)


@formula("M_el,Rd", Text("Elastic resistance"), ELASTIC, confirmed=False)
def yielded_resistance(M_a_Ed: Moment, f_yd: Stress, sigma_a: Stress) -> Moment:
    return abs(M_a_Ed) * f_yd / sigma_a


@formula("M_a", Text("Part of the moment on the bare steel"), NON_LINEAR, confirmed=True)
def steel_stage(gamma_g: Ratio, M_G_a: Moment) -> Moment:
    return gamma_g * M_G_a


@formula("M_L", Text("Long-term part on the composite section"), NON_LINEAR, confirmed=True)
def long_term_stage(gamma_g: Ratio, M_G: Moment, M_G_a: Moment) -> Moment:
    return gamma_g * (M_G - M_G_a)


@formula("M_S", Text("Short-term part on the composite section"), NON_LINEAR, confirmed=True)
def short_stage(gamma_q: Ratio, M_Q: Moment) -> Moment:
    return gamma_q * M_Q
