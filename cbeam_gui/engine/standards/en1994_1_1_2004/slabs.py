"""Clauses 9.7 and 9.8: the composite slab, for each unit of its width."""

from ...working.expression import greatest, least, power, sqrt
from ...working.formula import formula
from ...working.text import Text
from ...working.units import (
    AreaLoad,
    AreaPerLength,
    Distance,
    Length,
    LineLoad,
    MomentPerWidth,
    Ratio,
    Stress,
)
from .sections import BLOCK_STRESS

BENDING, BOND, SHEAR = "EN 1994-1-1 9.7.2", "EN 1994-1-1 9.7.3", "EN 1994-1-1 9.7.5"
GAMMA_VS = 1.25
LEAST_BARS, LEAST_BARS_PROPPED = 0.002, 0.004
"""Over the beams, as a share of the concrete above the ribs (9.8.1)."""
_CONCRETE_SHEAR = "EN 1992-1-1 6.2.2"


@formula("p_Ed", Text("Design load on the slab"), "EN 1990 6.4.3.2", confirmed=True)
def design_load(
    gamma_g: Ratio,
    g_c_s: AreaLoad,
    g_deck: AreaLoad,
    g_sw: AreaLoad,
    g_sup: AreaLoad,
    gamma_q: Ratio,
    q_imp: AreaLoad,
) -> AreaLoad:
    return gamma_g * (g_c_s + g_deck + g_sw + g_sup) + gamma_q * q_imp


@formula("m_Ed", Text("Design moment in the slab"), confirmed=True)
def design_moment(p_Ed: AreaLoad, L_s: Distance) -> MomentPerWidth:
    return p_Ed * L_s**2 / 8


@formula("m_x,Ed", Text("Design moment there"), confirmed=True)
def moment_at(p_Ed: AreaLoad, L_x: Distance, L_s: Distance) -> MomentPerWidth:
    return p_Ed * L_x * (L_s - L_x) / 2


@formula("V_s,Ed", Text("Design shear in the slab"), confirmed=True)
def design_shear(p_Ed: AreaLoad, L_s: Distance) -> LineLoad:
    return p_Ed * L_s / 2


@formula("d_p", Text("Effective depth of the slab"), BENDING, confirmed=True)
def effective_depth(h_s: Length, e: Length) -> Length:
    return h_s - e


@formula("N_p", Text("Yield force of the sheet"), BENDING, confirmed=True)
def sheet_force(A_p: AreaPerLength, f_yp: Stress, gamma_M0: Ratio) -> LineLoad:
    return A_p * f_yp / gamma_M0


@formula("N_s,f", Text("Force in the concrete at full connection"), BENDING, confirmed=True)
def full_force(N_p: LineLoad, f_cd: Stress, h_c_s: Length) -> LineLoad:
    return least(N_p, BLOCK_STRESS * f_cd * h_c_s)


@formula("z_s", Text("Lever arm"), BENDING, confirmed=True)
def lever_arm(
    h_s: Length, N_s_f: LineLoad, f_cd: Stress, e_p: Length, e: Length, N_p: LineLoad
) -> Length:
    return h_s - 0.5 * N_s_f / (BLOCK_STRESS * f_cd) - e_p + (e_p - e) * N_s_f / N_p


@formula("m_Rd", Text("Resistance of the slab to sagging"), BENDING, confirmed=True)
def resistance(
    N_s_f: LineLoad, z_s: Length, M_s_Rd: MomentPerWidth, N_p: LineLoad
) -> MomentPerWidth:
    return N_s_f * z_s + M_s_Rd * least(1, 1.25 * (1 - N_s_f / N_p))


@formula("N_x", Text("Force that the bond has built up there"), BOND, confirmed=True)
def bond_force(N_s_f: LineLoad, tau_u: Stress, L_x: Distance, gamma_VS: Ratio) -> LineLoad:
    return least(N_s_f, tau_u * L_x / gamma_VS)


@formula("V_l,Rd", Text("Resistance by the m-k method"), BOND, confirmed=True)
def bond_resistance(
    d_p: Length, m: Stress, A_p: AreaPerLength, L_s: Distance, k: Stress, gamma_VS: Ratio
) -> LineLoad:
    return d_p * greatest(0, 4 * m * A_p / L_s + k) / gamma_VS


@formula("κ", Text("Factor for the depth"), _CONCRETE_SHEAR, confirmed=True)
def size_factor(d_p: Length) -> Ratio:
    return least(2, 1 + sqrt(200 / d_p))


@formula("ρ_p", Text("The sheet as reinforcement, anchored by its bond"), SHEAR, confirmed=False)
def sheet_ratio(A_p: AreaPerLength, d_p: Length) -> Ratio:
    return least(0.02, A_p / d_p)


@formula("v_Rd,c", Text("Shear strength of the concrete"), _CONCRETE_SHEAR, confirmed=True)
def shear_strength(kappa: Ratio, rho_p: Ratio, f_ck: Stress, gamma_C: Ratio) -> Stress:
    reinforced = 0.18 * kappa * power(100 * rho_p * f_ck, 1 / 3) / gamma_C
    return greatest(reinforced, 0.035 * sqrt(kappa**3 * f_ck))


@formula(
    "v_Rd,c", Text("Shear strength of lightweight concrete"), "EN 1992-1-1 11.6.1", confirmed=False
)
def lightweight_shear_strength(
    eta_1: Ratio, kappa: Ratio, rho_p: Ratio, f_ck: Stress, gamma_C: Ratio
) -> Stress:
    reinforced = 0.15 * kappa * power(100 * rho_p * f_ck, 1 / 3) / gamma_C
    return eta_1 * greatest(reinforced, 0.028 * sqrt(kappa**3 * f_ck))


@formula("V_v,Rd", Text("Resistance of the ribs to vertical shear"), SHEAR, confirmed=True)
def shear_resistance(v_Rd_c: Stress, d_p: Length, b_0: Length, p: Length) -> LineLoad:
    return v_Rd_c * d_p * b_0 / p
