"""Hogging regions: bars, redistribution and buckling."""

from math import pi
from typing import Annotated

from ...working.expression import least, power, sqrt
from ...working.formula import formula
from ...working.text import Text
from ...working.units import (
    Area,
    AreaPerLength,
    Distance,
    Force,
    Inertia,
    Length,
    Moment,
    Ratio,
    Stress,
    Unit,
)

BUCKLING = "EN 1994-1-1 6.4.2"
NO_CALCULATION = "EN 1994-1-1 6.4.3"

_REDISTRIBUTION = {"uncracked": (40, 30, 20, 10), "cracked": (25, 15, 10, 0)}
_HIGH_GRADE_REDISTRIBUTION = {"uncracked": (30, 30, 0, 0), "cracked": (15, 15, 0, 0)}

DEEPEST_WITHOUT_CALCULATION = {
    "IPE": {"S235": 600, "S275": 550, "S355": 400, "S420": 270, "S460": 270},
    "HE": {"S235": 800, "S275": 700, "S355": 650, "S420": 500, "S460": 500},
}
"""Table 6.1, in mm."""
GREATEST_SECTION_PARAMETER = {"S235": 15.1, "S275": 13.9, "S355": 12.3, "S420": 10.8, "S460": 10.8}
"""The UK annex's limits on F, which to their one decimal every section of Table 6.1 meets too."""

FrameStiffness = Annotated[float, Unit("kNm/m", 1e3)]
SlabStiffness = Annotated[float, Unit("kNm²/m", 1e6)]

CRACKED_SHARE, ALIKE_SPANS = 0.15, 0.6
"""The share of each span that cracks beside a support, and the least ratio of spans for that."""
CRACKING_STRESS = 2
"""Otherwise the slab cracks where the tension exceeds this many f_ctm."""
BARS_AT_HINGE = 1.1
"""δ of 5.5.1(5)."""
FRAME_ALPHA_EDGE, FRAME_ALPHA_INNER, FRAME_ALPHA_MANY = 2.0, 3.0, 4.0
GREATEST_SPAN_RATIO, LONGEST_CANTILEVER, LEAST_PERMANENT_SHARE = 1.2, 0.15, 0.4
"""The conditions of 6.4.3."""


def greatest_redistribution(analysis: str, section_class: int, high_grade: bool) -> float:
    """Table 5.1, in per cent."""
    table = _HIGH_GRADE_REDISTRIBUTION if high_grade else _REDISTRIBUTION
    return table[analysis][section_class - 1]


@formula("A_s", Text("Bars within the effective width"), confirmed=True)
def bar_area(a_s: AreaPerLength, b_eff: Length) -> Area:
    return a_s * b_eff


@formula("N_s", Text("Force in the bars"), "EN 1994-1-1 6.2.1.2", confirmed=True)
def bar_force(A_s: Area, f_sd: Stress, N_pl_a: Force) -> Force:
    return least(A_s * f_sd, N_pl_a)


@formula("e", Text("Height of the bars above the steel"), confirmed=True)
def bar_height(h_slab: Length, d_s: Length) -> Length:
    return h_slab - d_s


@formula(
    "A_s,pl", Text("Least bars for a plastic resistance"), "EN 1994-1-1 5.5.1(5)", confirmed=True
)
def ductile_bars(
    f_y: Stress, f_ctm: Stress, f_sk: Stress, k_c: Ratio, b_eff: Length, h_c: Length
) -> Area:
    return f_y / 235 * (f_ctm / f_sk) * sqrt(k_c) * b_eff * h_c


@formula(
    "M_Ed,sh",
    Text("With the secondary moment of shrinkage"),
    "EN 1994-1-1 5.4.2.2(7)",
    confirmed=True,
)
def with_shrinkage(M_Ed: Moment, M_sh: Moment) -> Moment:
    return M_Ed + M_sh


@formula(
    "(EI)_2",
    Text("Cracked stiffness of the slab, with the transverse bars over the ribs"),
    BUCKLING,
    confirmed=True,
)
def ribbed_stiffness(
    E_a: Stress, a_s: AreaPerLength, a_e: AreaPerLength, z: Length, h_p: Length
) -> SlabStiffness:
    return E_a * (a_s * a_e * z**2 / (a_s + a_e) + a_e * h_p**2 / 12)


@formula("a_e", Text("The ribs, in steel units"), BUCKLING, confirmed=True)
def rib_area(b_0: Length, h_p: Length, n: Ratio, p: Length) -> AreaPerLength:
    return b_0 * h_p / (n * p)


@formula("x_s", Text("Depth in compression of the cracked slab"), BUCKLING, confirmed=True)
def slab_axis(n: Ratio, a_s: AreaPerLength, d_s: Length) -> Length:
    return sqrt((n * a_s) ** 2 + 2 * n * a_s * d_s) - n * a_s


@formula("(EI)_2", Text("Cracked stiffness of the slab"), BUCKLING, confirmed=True)
def plain_stiffness(E_a: Stress, a_s: AreaPerLength, d_s: Length, x_s: Length) -> SlabStiffness:
    return E_a * a_s * (d_s - x_s) * (d_s - x_s / 3)


@formula("k_1", Text("Stiffness of the slab in the U-frame"), BUCKLING, confirmed=True)
def _slab_spring(alpha: Ratio, EI_2: SlabStiffness, a: Distance) -> FrameStiffness:
    return alpha * EI_2 / a


slab_spring = _slab_spring.named("k_1", EI_2="(EI)_2")


@formula("k_2", Text("Stiffness of the web in the U-frame"), BUCKLING, confirmed=True)
def web_spring(E_a: Stress, t_w: Length, nu_a: Ratio, h_s: Length) -> FrameStiffness:
    return E_a * t_w**3 / (4 * (1 - nu_a**2) * h_s)


@formula("k_s", Text("Stiffness of the U-frame"), BUCKLING, confirmed=True)
def frame_spring(k_1: FrameStiffness, k_2: FrameStiffness) -> FrameStiffness:
    return k_1 * k_2 / (k_1 + k_2)


@formula("I_afz", Text("Second moment of the bottom flange on plan"), BUCKLING, confirmed=True)
def flange_inertia(t_f: Length, b: Length) -> Inertia:
    return t_f * b**3 / 12


@formula("e_U", Text("Length in the section factor"), BUCKLING, confirmed=True)
def frame_length(A_a: Area, A_s: Area, I_a: Inertia, z_c: Length) -> Length:
    return (A_a + A_s) * I_a / (A_a * z_c * A_s)


@formula("k_U", Text("Section factor of the U-frame"), BUCKLING, confirmed=True)
def frame_factor(
    h_s: Length, I_2: Inertia, I_a: Inertia, I_z: Inertia, A_a: Area, e_U: Length
) -> Ratio:
    return h_s * I_2 / I_a / ((h_s**2 / 4 + (I_a + I_z) / A_a) / e_U + h_s)


@formula("M_cr", Text("Elastic critical moment"), BUCKLING, confirmed=True)
def critical_moment(
    k_U: Ratio,
    C_4: Ratio,
    L: Distance,
    G_a: Stress,
    I_t: Inertia,
    k_s: FrameStiffness,
    E_a: Stress,
    I_afz: Inertia,
) -> Moment:
    return k_U * C_4 / L * sqrt((G_a * I_t + k_s * L**2 / pi**2) * E_a * I_afz)


@formula("M_b,Rd", Text("Buckling resistance"), BUCKLING, confirmed=True)
def buckling_resistance(chi_LT: Ratio, M_Rd: Moment, gamma_M0: Ratio, gamma_M1: Ratio) -> Moment:
    return chi_LT * M_Rd * least(1, gamma_M0 / gamma_M1)


@formula("F", Text("Section parameter"), NO_CALCULATION, confirmed=False)
def section_parameter(t_w: Length, h_s: Length, b: Length, t_f: Length) -> Ratio:
    return (1 + t_w * h_s / (4 * b * t_f)) * power(h_s / t_w, 0.75) * power(t_f / b, 0.25)
