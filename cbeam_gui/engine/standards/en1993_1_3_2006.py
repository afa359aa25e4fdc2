"""EN 1993-1-3:2006: cold-formed sheeting under combined actions."""

from ..working.formula import formula
from ..working.text import Text
from ..working.units import LineLoad, MomentPerWidth, Ratio

HIGH_SHEAR = 0.5
"""The share of the resistance to shear above which it interacts with bending."""
BENDING_AND_REACTION = 1.25


@formula("u_MV", Text("Bending with shear"), "EN 1993-1-3 6.1.10", confirmed=True)
def bending_with_shear(
    M_h_Ed: MomentPerWidth, M_h_Rd: MomentPerWidth, V_w_Ed: LineLoad, V_w_Rd: LineLoad
) -> Ratio:
    return M_h_Ed / M_h_Rd + (2 * V_w_Ed / V_w_Rd - 1) ** 2


@formula("u_MR", Text("Bending with the reaction"), "EN 1993-1-3 6.1.11", confirmed=True)
def bending_with_reaction(
    M_h_Ed: MomentPerWidth, M_h_Rd: MomentPerWidth, R_i_Ed: LineLoad, R_i_Rd: LineLoad
) -> Ratio:
    return (M_h_Ed / M_h_Rd + R_i_Ed / R_i_Rd) / BENDING_AND_REACTION
