"""EN 1991-1-1:2002: the weight of the slab and the steel, and the reduction of imposed load."""

from ..working.expression import greatest, least
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Area, AreaLoad, Length, LineLoad, Ratio, SquareMetres, UnitWeight

NORMAL_DENSITY = 2400
"""Of plain concrete, in kg/m³."""
LEAST_AREA_REDUCTION = {"A": 0.0, "B": 0.0, "C": 0.6, "D": 0.6}
"""The least α_A, for each category of use that may be reduced."""


def dry_unit_weight(density: float) -> float:
    """The unit weight of reinforced concrete, in N/mm³, from the concrete's density in kg/m³."""
    return 1e-6 * ((density + 100) / 100)


@formula("h_m", Text("Mean depth of concrete"), confirmed=True)
def mean_depth(h_slab: Length, h_p: Length, b_top: Length, b_bot: Length, p: Length) -> Length:
    return h_slab - h_p + h_p * (b_top + b_bot) / (2 * p)


@formula("γ_wet", Text("Unit weight when wet"), "EN 1991-1-1 Table A.1", confirmed=True)
def wet_unit_weight(gamma_dry: UnitWeight, Delta_gamma: UnitWeight) -> UnitWeight:
    return gamma_dry + Delta_gamma


@formula("g_c", Text("Weight of the dry concrete"), "EN 1991-1-1 Table A.1", confirmed=True)
def concrete_weight(gamma_dry: UnitWeight, h_m: Length) -> AreaLoad:
    return gamma_dry * h_m


@formula("g_c", Text("Weight of the dry concrete, from the given slab weight"), confirmed=True)
def given_concrete_weight(g_slab: AreaLoad, g_deck: AreaLoad) -> AreaLoad:
    return g_slab - g_deck


@formula("g_c", Text("With the allowance for the deck's sag"), "EN 1994-1-1 9.3.2", confirmed=True)
def sagged_weight(g_c: AreaLoad, gamma_dry: UnitWeight, t_sag: Length) -> AreaLoad:
    return g_c + gamma_dry * t_sag


@formula("q_wet", Text("Weight of the wet concrete"), "EN 1991-1-1 Table A.1", confirmed=True)
def wet_weight(g_c: AreaLoad, gamma_wet: UnitWeight, gamma_dry: UnitWeight) -> AreaLoad:
    return g_c * gamma_wet / gamma_dry


@formula("g_a", Text("Weight of the steel"), confirmed=True)
def steel_weight(gamma_a: UnitWeight, A_a: Area) -> LineLoad:
    return gamma_a * A_a


@formula(
    "k_wet",
    Text("Wet concrete for each unit of a typed slab load"),
    "EN 1991-1-1 Table A.1",
    confirmed=True,
)
def wet_share(gamma_wet: UnitWeight, gamma_dry: UnitWeight) -> Ratio:
    return gamma_wet / gamma_dry


@formula("α_A", Text("Reduction for the loaded area"), "EN 1991-1-1 6.3.1.2(10)", confirmed=True)
def area_reduction(psi_0: Ratio, A: SquareMetres, alpha_min: Ratio) -> Ratio:
    return greatest(alpha_min, least(1, 5 * psi_0 / 7 + 10 / A))


@formula("α_A", Text("Reduction for the loaded area"), "EN 1991-1-1 NA.2.5", confirmed=False)
def linear_area_reduction(A: SquareMetres) -> Ratio:
    return greatest(0.75, 1 - A / 1000)
