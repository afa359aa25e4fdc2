"""EN 1992-1-1:2004: concrete, creep and shear in a flange."""

from ..working.expression import greatest, least, power, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import AreaPerLength, Days, Density, Length, LineLoad, Ratio, Stress

E_CM = {20: 30e3, 25: 31e3, 30: 33e3, 35: 34e3, 40: 35e3, 45: 36e3, 50: 37e3, 55: 38e3, 60: 39e3}
"""Table 3.1, by f_ck."""

_TABLE = "EN 1992-1-1 Table 3.1"
_CREEP = "EN 1992-1-1 B.1"
_FLANGE = "EN 1992-1-1 6.2.4"

ORDINARY_UP_TO = 50
"""The f_ck above which the formula for f_ctm ends."""
DRYING_FACES = {True: 1.0, False: 2.0}
"""By whether the slab is on deck."""


@formula("f_cd", Text("Design strength of the concrete"), "EN 1994-1-1 2.4.1.2", confirmed=True)
def design_strength(f_ck: Stress, gamma_C: Ratio) -> Stress:
    return f_ck / gamma_C


bar_strength = design_strength.named(
    "f_sd", Text("Design strength of the bars"), f_ck="f_sk", gamma_C="γ_S"
)


@formula("E_cm", Text("Secant modulus of the concrete"), _TABLE, confirmed=True)
def modulus(f_ck: Stress) -> Stress:
    return 22000 * power((f_ck + 8) / 10, 0.3)


@formula(
    "E_cm", Text("Secant modulus of lightweight concrete"), "EN 1992-1-1 11.3.2", confirmed=True
)
def lightweight_modulus(E_cm_0: Stress, rho_c: Density) -> Stress:
    return E_cm_0 * (rho_c / 2200) ** 2


@formula("η_1", Text("Factor for lightweight concrete"), "EN 1992-1-1 11.3.1", confirmed=False)
def lightweight_factor(rho_c: Density) -> Ratio:
    return 0.4 + 0.6 * rho_c / 2200


@formula("f_ctm", Text("Mean tensile strength"), _TABLE, confirmed=True)
def tensile_strength(eta_1: Ratio, f_ck: Stress) -> Stress:
    return 0.3 * eta_1 * power(f_ck, 2 / 3)


HIGH_TENSILE_STRENGTH = {55: 4.2, 60: 4.4}
"""Table 3.1 above C50/60, where the formula ends."""


@formula("h_0", Text("Notional size, for a slab with n_f drying faces"), _CREEP, confirmed=True)
def notional_size(h_m: Length, n_f: Ratio) -> Length:
    return 2 * h_m / n_f


@formula("α_m", Text("Factor for the strength"), _CREEP, confirmed=True)
def strength_ratio(f_ck: Stress) -> Ratio:
    return least(1, 35 / (f_ck + 8))


@formula("φ_RH", Text("Factor for the humidity"), _CREEP, confirmed=True)
def humidity_factor(RH: Ratio, h_0: Length, alpha_m: Ratio) -> Ratio:
    return (1 + (1 - RH / 100) / (0.1 * power(h_0, 1 / 3)) * power(alpha_m, 0.7)) * power(
        alpha_m, 0.2
    )


@formula("φ", Text("Final creep coefficient"), _CREEP, confirmed=True)
def creep_coefficient(phi_RH: Ratio, f_ck: Stress, t_0: Days) -> Ratio:
    return phi_RH * 16.8 / (sqrt(f_ck + 8) * (0.1 + power(t_0, 0.2)))


@formula(
    "φ",
    Text("Final creep coefficient of lightweight concrete"),
    "EN 1992-1-1 11.3.3",
    confirmed=False,
)
def lightweight_creep(phi_0: Ratio, rho_c: Density) -> Ratio:
    return phi_0 * (rho_c / 2200) ** 2


@formula("ν", Text("Strength factor for the struts"), "EN 1992-1-1 6.2.2(6)", confirmed=True)
def strut_factor(f_ck: Stress) -> Ratio:
    return 0.6 * (1 - f_ck / 250)


@formula("ν", Text("Strength factor for the struts"), "EN 1992-1-1 11.6.2", confirmed=False)
def lightweight_strut_factor(eta_1: Ratio, f_ck: Stress) -> Ratio:
    return 0.5 * eta_1 * (1 - f_ck / 250)


@formula("v_Ed", Text("Shear stress on the plane"), _FLANGE, confirmed=True)
def plane_stress(k_side: Ratio, v_L: LineLoad, h_f: Length) -> Stress:
    return k_side * v_L / h_f


@formula("v_Ed", plane_stress.title, _FLANGE, confirmed=True)
def whole_plane_stress(v_L: LineLoad, h_f: Length) -> Stress:
    return v_L / h_f


@formula("v_Rd,max", Text("Crushing limit of the struts, at 45°"), _FLANGE, confirmed=True)
def crushing_limit(nu: Ratio, f_cd: Stress) -> Stress:
    return 0.5 * nu * f_cd


@formula("cot θ", Text("The flattest strut that does not crush"), _FLANGE, confirmed=True)
def flattest_strut(cot_max: Ratio, v_Rd_max: Stress, v_Ed: Stress) -> Ratio:
    return least(cot_max, (v_Rd_max + sqrt(v_Rd_max**2 - v_Ed**2)) / v_Ed)


@formula("a_sf,req", Text("Transverse bars needed"), _FLANGE, confirmed=True)
def _tie_area(v_Ed: Stress, h_f: Length, cot: Ratio, v_pd: LineLoad, f_sd: Stress) -> AreaPerLength:
    return greatest(v_Ed * h_f / cot - v_pd, 0) / f_sd


tie_area = _tie_area.named("a_sf,req", cot="cot θ")


@formula("a_sf,req", tie_area.title, _FLANGE, confirmed=True)
def _bars_alone(v_Ed: Stress, h_f: Length, cot: Ratio, f_sd: Stress) -> AreaPerLength:
    return v_Ed * h_f / (cot * f_sd)


bars_alone = _bars_alone.using(cot="cot θ")


@formula("a_sf,min", Text("Least transverse bars"), "EN 1994-1-1 6.6.6.3", confirmed=True)
def least_ties(f_ck: Stress, f_sk: Stress, h_f: Length) -> AreaPerLength:
    return 0.08 * sqrt(f_ck) / f_sk * h_f


@formula("f_ctm", Text("Mean tensile strength"), _TABLE, confirmed=True)
def high_tensile_strength(eta_1: Ratio, f_ctm_0: Stress) -> Stress:
    return eta_1 * f_ctm_0
