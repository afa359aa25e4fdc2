"""Crack control over a support."""

from math import pi

import numpy as np

from ...working.expression import least
from ...working.formula import formula
from ...working.text import Text
from ...working.units import (
    Area,
    AreaPerLength,
    Inertia,
    Length,
    Moment,
    Ratio,
    Stress,
)

CRACKING = "EN 1994-1-1 7.4"
_STRESSES = (160, 200, 240, 280, 320, 360, 400, 450)
_BAR_SIZES = {
    0.4: (40, 32, 20, 16, 12, 10, 8, 6),
    0.3: (32, 25, 16, 12, 10, 8, 6, 5),
    0.2: (25, 16, 12, 8, 6, 5, 4),
}
_BAR_SPACINGS = {
    0.4: (300, 300, 250, 200, 150, 100),
    0.3: (300, 250, 200, 150, 100, 50),
    0.2: (200, 150, 100, 50),
}


def largest_size(width: float) -> float:
    """The largest bar of Table 7.1, for a crack width."""
    return _BAR_SIZES[width][0]


def stress_for_size(width: float, size: float) -> float:
    """Table 7.1: the stress that a bar size allows, or 0 for a bar larger than any there."""
    return _stress(_BAR_SIZES[width], size)


def stress_for_spacing(width: float, spacing: float) -> float:
    """Table 7.2: the stress that a spacing allows, or 0 for one wider than any there."""
    return _stress(_BAR_SPACINGS[width], spacing)


def _stress(row: tuple[int, ...], value: float) -> float:
    stresses = dict(zip(row, _STRESSES, strict=False))  # of equal entries, the higher stress
    keys = sorted(stresses)
    return float(np.interp(value, keys, [stresses[key] for key in keys], right=0))


@formula(
    "k_c", Text("Factor for the stresses before cracking"), "EN 1994-1-1 7.4.2", confirmed=True
)
def stress_shape(h_c: Length, z_el: Length) -> Ratio:
    return least(1, 0.3 + 1 / (1 + h_c / (2 * (z_el - h_c / 2))))


@formula("φ*", Text("Bar size to enter in the table"), "EN 1994-1-1 7.4.2(2)", confirmed=False)
def table_size(phi: Length, f_ctm: Stress) -> Length:
    return phi * 2.9 / f_ctm


@formula("s", Text("Spacing of the bars"), confirmed=True)
def bar_spacing(phi: Length, a_s: AreaPerLength) -> Length:
    return pi * phi**2 / (4 * a_s)


@formula("A_s,min", Text("Least bars to control cracking"), "EN 1994-1-1 7.4.2", confirmed=True)
def crack_bars(k_c: Ratio, f_ctm: Stress, b_eff: Length, h_c: Length, sigma_s_1: Stress) -> Area:
    return 0.9 * k_c * 0.8 * f_ctm * b_eff * h_c / sigma_s_1


@formula(
    "M_qp",
    Text("Quasi-permanent moment on the composite section"),
    "EN 1994-1-1 7.4.3",
    confirmed=True,
)
def long_term_moment(M_G: Moment, M_G_a: Moment, psi_2: Ratio, M_Q: Moment, M_sh: Moment) -> Moment:
    return M_G - M_G_a + psi_2 * M_Q + M_sh


@formula("α_st", Text("Factor for tension stiffening"), "EN 1994-1-1 7.4.3", confirmed=True)
def stiffening_ratio(A_a: Area, A_s: Area, I_2: Inertia, I_a: Inertia) -> Ratio:
    return (A_a + A_s) * I_2 / (A_a * I_a)


@formula(
    "σ_s", Text("Stress in the bars, with tension stiffening"), "EN 1994-1-1 7.4.3", confirmed=True
)
def bar_stress(
    M_qp: Moment,
    z_2: Length,
    d_s: Length,
    I_2: Inertia,
    f_ctm: Stress,
    h_c: Length,
    alpha_st: Ratio,
    a_s: AreaPerLength,
) -> Stress:
    return M_qp * (z_2 - d_s) / I_2 + 0.4 * f_ctm * h_c / (alpha_st * a_s)
