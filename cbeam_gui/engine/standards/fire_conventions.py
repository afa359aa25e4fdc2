"""Rules for fire that no standard gives, or that could not be confirmed."""

from ..working.expression import least, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Force, Ratio, SectionFactor

THICKNESSES = (5, 100)
"""The thinnest and the thickest protection, in mm."""
USUAL_LIMIT = 350.0
"""In °C: steel that others protect is checked at this, unless its limit is given."""
LAYER = 10.0
"""The slab is cut into layers as thick as this, in mm."""
TENTHS = 10
"""Bending is checked at the ends of this many equal lengths."""
LONGEST_WITH_VOIDS = 90
"""In minutes: the longest period for which protection may leave voids open."""


def void_factor(minutes: int) -> float:
    """k_void, on the section factors of a protected beam under open voids, after UK practice."""
    return 1.5 if minutes == LONGEST_WITH_VOIDS else 1.3


def adaptation_factor(*, protected: bool, exposed: bool) -> float:
    """κ_1, for a bare beam whose top flange the slab keeps cooler."""
    return 1.0 if exposed else 0.85 if protected else 0.7


@formula("F_v", Text("Section factor with open voids"), confirmed=False)
def with_voids(k_void: Ratio, F: SectionFactor) -> SectionFactor:
    return k_void * F


@formula("F_Rk", Text("Cold resistance, without its partial factor"), confirmed=True)
def unfactored(gamma_M1: Ratio, F_Rd: Force) -> Force:
    return gamma_M1 * F_Rd


@formula("F_fi,Rd", Text("Resistance of the hot web to the force"), confirmed=False)
def bearing_resistance(k_y_w: Ratio, k_E_w: Ratio, F_Rk: Force) -> Force:
    return least(k_y_w, sqrt(k_y_w * k_E_w)) * F_Rk


@formula("V_N,fi,Rd", Text("Shear resistance at the notch, in fire"), confirmed=False)
def notch_resistance(k_y_w: Ratio, V_N_Rk: Force) -> Force:
    return k_y_w * V_N_Rk
