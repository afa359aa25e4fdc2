"""Studs, the minimum degree of connection, and the shear that they put into the slab."""

from math import pi
from typing import Annotated

from ...working.expression import greatest, least, sqrt, total
from ...working.formula import formula
from ...working.text import Text
from ...working.units import (
    Force,
    Inertia,
    Length,
    LineLoad,
    Metres,
    Modulus,
    Ratio,
    RatioList,
    Stress,
    Unit,
)

STUD = "EN 1994-1-1 6.6.3.1"
TRANSVERSE = "EN 1994-1-1 6.6.4.2"
MINIMUM = "EN 1994-1-1 6.6.1.2"
FLOW = "EN 1994-1-1 6.6.2.1"
SLAB = "EN 1994-1-1 6.6.6"

_GREATEST_K_T = {
    ("through", False): (0.85, 0.70),
    ("through", True): (1.00, 0.80),
    ("holes", False): (0.75, 0.60),
    ("holes", True): (0.75, 0.60),
}

DIAMETERS = (16, 25)
THICKEST_WELDED_THROUGH, DIAMETERS_IN_HOLES = 20, (19, 22)
STRONGEST, STRONGEST_IN_RIBS = 500.0, 450.0
"""The f_u that counts."""
DUCTILE_HEIGHT = 4
"""In diameters."""
DUCTILE_SLIP = 6.0
HIGHEST_TRANSVERSE_DECK = 85
HEIGHT_THAT_COUNTS = 75
"""Above the deck's shoulder, in mm."""
GREATEST_FLANGE_RATIO = 3
RELAXED_DIAMETER, RELAXED_HEIGHT, RELAXED_DECK, RELAXED_RIB_SHAPE = 19, 76, 60, 2
"""The stud, the highest deck and the least b_0/h_p of 6.6.1.2(3)."""

LEAST_SPACING, ABOVE_DECK, TO_SLAB_EDGE = 5, 2, 6
LEAST_GAUGE = {True: 4, False: 2.5}
"""By whether the slab is on deck. These four are in diameters."""
GREATEST_SPACING, GREATEST_SPACING_IN_DEPTHS = 800, 6
THICKEST_OFF_WEB = 2.5
"""A stud's diameter over the flange's thickness."""
LEAST_COVER, U_BARS_WITHIN = 20, 300
U_BAR_SIZE = 0.5
"""In stud diameters."""
HOLDING_SPACING, HOLDING_EDGE = {True: 15, False: 22}, 9
"""In t_f ε, where studs make a flange Class 1; the first by whether the deck is transverse."""


def greatest_k_t(welding: str, thickness: float, per_row: int) -> float:
    """Table 6.2."""
    return _GREATEST_K_T[welding, thickness > 1.0][per_row - 1]


HEAD_ABOVE_BARS = 30.0
"""From the bottom bars of a solid slab to the underside of a stud's head, 6.6.5.1."""
FLANGE_EDGE = 20.0
"""From a stud's shank to the edge of the flange, 6.6.5.6."""
SHEET_END = 1.65
"""From a stud's centre to the end of the sheet that it anchors, in diameters, 9.7.4."""


def head_thickness(d: float) -> float:
    """The thickness of the head of a stud with this shank."""
    return 8.0 if d <= 16 else 10.0 if d <= 22 else 12.0


@formula("α", Text("Factor for the stud's height"), STUD, confirmed=True)
def height_factor(h_sc: Length, d: Length) -> Ratio:
    return least(1, 0.2 * (h_sc / d + 1))


@formula("P_Rd,s", Text("Resistance of the shank"), STUD, confirmed=True)
def shank_resistance(f_u: Stress, d: Length, gamma_V: Ratio) -> Force:
    return 0.8 * f_u * pi * d**2 / (4 * gamma_V)


@formula("P_Rd,c", Text("Resistance of the concrete round it"), STUD, confirmed=True)
def concrete_resistance(
    alpha: Ratio, d: Length, f_ck: Stress, E_cm: Stress, gamma_V: Ratio
) -> Force:
    return 0.29 * alpha * d**2 * sqrt(f_ck * E_cm) / gamma_V


@formula("b_0", Text("Mean width of the rib"), "EN 1994-1-1 6.6.4.1", confirmed=True)
def rib_width(b_top: Length, b_bot: Length) -> Length:
    return (b_top + b_bot) / 2


@formula("k_l", Text("Reduction for parallel ribs"), "EN 1994-1-1 6.6.4.1", confirmed=True)
def parallel_factor(b_0: Length, h_p: Length, h_sc: Length) -> Ratio:
    return least(1, 0.6 * b_0 / h_p * (h_sc / h_p - 1))


@formula("k_t", Text("Reduction for transverse ribs"), TRANSVERSE, confirmed=True)
def transverse_factor(k_t_max: Ratio, n_r: Ratio, b_0: Length, h_p: Length, h_sc: Length) -> Ratio:
    return least(k_t_max, 0.7 / sqrt(n_r) * (b_0 / h_p) * (h_sc / h_p - 1))


@formula(
    "k", Text("With the factor for pairs in trapezoidal deck"), "SCI P405 2.2.2", confirmed=True
)
def pair_factor(k_mod: Ratio, k_t: Ratio) -> Ratio:
    return k_mod * k_t


@formula("P_Rd", Text("Resistance of one stud"), STUD, confirmed=True)
def stud_resistance(k: Ratio, P_Rd_s: Force, P_Rd_c: Force) -> Force:
    return k * least(P_Rd_s, P_Rd_c)


@formula("P_Rd", Text("Resistance of one stud"), STUD, confirmed=True)
def solid_stud_resistance(P_Rd_s: Force, P_Rd_c: Force) -> Force:
    return least(P_Rd_s, P_Rd_c)


Resistances = Annotated[tuple[float, ...], Unit("kN", 1e3)]


@formula("ΣP", Text("Studs in the length"), "EN 1994-1-1 6.6.1.3", confirmed=True)
def stud_total(n: RatioList, P_Rd: Resistances) -> Force:
    return total(count * each for count, each in zip(n, P_Rd, strict=True))


@formula("ΣP", Text("Studs in the length"), "EN 1994-1-1 6.6.1.3", confirmed=True)
def like_stud_total(n: Ratio, P_Rd: Force) -> Force:
    return n * P_Rd


@formula("η_min", Text("Minimum degree, equal flanges"), MINIMUM, confirmed=True)
def equal_minimum(f_y: Stress, L_e: Metres) -> Ratio:
    return least(1, greatest(0.4, 1 - 355 / f_y * (0.75 - 0.03 * L_e)))


@formula("η_min,3", Text("Minimum degree, flanges 1:3"), MINIMUM, confirmed=True)
def unequal_minimum(f_y: Stress, L_e: Metres) -> Ratio:
    return least(1, greatest(0.4, 1 - 355 / f_y * (0.30 - 0.015 * L_e)))


@formula(
    "η_min",
    Text("Minimum degree, one stud per rib with the linear method"),
    "EN 1994-1-1 6.6.1.2(3)",
    confirmed=True,
)
def relaxed_minimum(f_y: Stress, L_e: Metres) -> Ratio:
    return least(1, greatest(0.4, 1 - 355 / f_y * (1.0 - 0.04 * L_e)))


@formula(
    "η_min", Text("Minimum degree, interpolated on the flange ratio r_f"), MINIMUM, confirmed=True
)
def interpolated_minimum(eta_min_1: Ratio, r_f: Ratio, eta_min_3: Ratio) -> Ratio:
    return eta_min_1 + (r_f - 1) / 2 * (eta_min_3 - eta_min_1)


@formula("P_Ed", Text("Elastic force on the row"), FLOW, confirmed=True)
def row_force(V_c_Ed: Force, S: Modulus, s: Length, I_c: Inertia) -> Force:
    return V_c_Ed * S * s / I_c


@formula(
    "v_L",
    Text("Shear that the studs put into the slab"),
    SLAB,
    confirmed=True,
)
def stud_flow(n_r: Ratio, P_Rd: Force, s: Length, N_max: Force, Sigma_P: Force) -> LineLoad:
    return n_r * P_Rd / s * least(1, N_max / Sigma_P)


@formula("v_L", Text("Shear that the studs put into the slab"), SLAB, confirmed=True)
def whole_stud_flow(n_r: Ratio, P_Rd: Force, s: Length) -> LineLoad:
    return n_r * P_Rd / s


@formula("k_side", Text("Share of the wider side"), SLAB, confirmed=True)
def side_share(b_side: Length, b_eff: Length) -> Ratio:
    return b_side / b_eff


@formula(
    "h_f", Text("Length of the plane round the studs"), "EN 1994-1-1 6.6.6.1(3)", confirmed=True
)
def plane_round_studs(h_sc: Length, s_t: Length, d: Length) -> Length:
    return 2 * h_sc + s_t + 1.5 * d


@formula(
    "v_pd",
    Text("Tension that continuous sheeting can take"),
    "EN 1994-1-1 6.6.6.4(4)",
    confirmed=False,
)
def sheeting_tension(t: Length, f_yp: Stress, gamma_M0: Ratio) -> LineLoad:
    return t * f_yp / gamma_M0


@formula(
    "a", Text("From a stud to the sheet's end, where two sheets meet over the web"), confirmed=True
)
def butt_end_distance(a_given: Length, b: Length, d: Length) -> Length:
    return least(a_given, b / 2 - d / 2 - FLANGE_EDGE)


@formula("a", Text("The same, with a stud of each pair in each sheet"), confirmed=True)
def pair_end_distance(a_1: Length, s_t: Length) -> Length:
    return least(a_1, s_t / 2)


@formula("P_pb,Rd", Text("Bearing of the sheet on a stud"), "EN 1994-1-1 9.7.4", confirmed=True)
def sheet_bearing(a: Length, d: Length, t: Length, f_yp: Stress, gamma_M0: Ratio) -> Force:
    return least(6, 1 + a / (1.1 * d)) * 1.1 * d * t * f_yp / gamma_M0


@formula(
    "v_pd",
    Text("Tension that the studs anchor in one sheet"),
    "EN 1994-1-1 6.6.6.4(5)",
    confirmed=True,
)
def anchored_tension(P_pb_Rd: Force, s: Length, v_pd: LineLoad) -> LineLoad:
    return least(P_pb_Rd / s, v_pd)
