"""Clauses 9.3, 9.5 and 9.6: the deck as formwork, for each unit of its width."""

from typing import NamedTuple

from ...working.expression import greatest, least
from ...working.formula import formula
from ...working.text import Text
from ...working.units import (
    AreaLoad,
    Distance,
    InertiaPerWidth,
    Length,
    LineLoad,
    MomentPerWidth,
    Ratio,
    Stress,
    UnitWeight,
)

LOADS, RESISTANCE, DEFLECTION = "EN 1994-1-1 9.3.2", "EN 1994-1-1 9.5", "EN 1994-1-1 9.6"
PONDS_FROM = 0.1
"""The deflection, over the slab's depth, from which ponding counts."""
PONDING = 0.7
"""The depth of concrete that is then added, over the deflection."""


class SpanCoefficients(NamedTuple):
    """Elastic moments over w L², forces over w L, and the divisor of g L⁴/(E I)."""

    sagging: float
    hogging: float
    shear: float
    end: float
    inner: float
    stiffness: float


ONE_SPAN = SpanCoefficients(0.125, 0.0, 0.5, 0.5, 0.0, 384 / 5)
TWO_EQUAL_SPANS = SpanCoefficients(0.096, 0.125, 0.625, 0.438, 1.25, 185)
OTHER_SPANS = SpanCoefficients(0.101, 0.125, 0.625, 0.45, 1.25, 137)


@formula("L_d", Text("Span of the deck, between beams or props"), confirmed=True)
def deck_span(L_s: Distance, n_props: Ratio) -> Distance:
    return L_s / (n_props + 1)


@formula("g_d", Text("Load that sags the deck"), DEFLECTION, confirmed=True)
def sagging_load(g_deck: AreaLoad, q_wet_s: AreaLoad, g_sw: AreaLoad) -> AreaLoad:
    return g_deck + q_wet_s + g_sw


@formula("δ_d", Text("Deflection of the deck"), DEFLECTION, confirmed=True)
def deflection(
    g_d: AreaLoad, L_d: Distance, n_delta: Ratio, E_a: Stress, I_p: InertiaPerWidth
) -> Length:
    return g_d * L_d**4 / (n_delta * E_a * I_p)


@formula("a_sag", Text("Allowance for the deck's sag, with ponding"), LOADS, confirmed=True)
def ponding_allowance(t_sag: Length, delta_0: Length) -> Length:
    return greatest(t_sag, PONDING * delta_0)


@formula("q_wet,s", Text("Wet concrete, with its extra depth"), LOADS, confirmed=True)
def deepened_weight(
    q_wet_0: AreaLoad, gamma_wet: UnitWeight, a_sag: Length, t_level: Length
) -> AreaLoad:
    return q_wet_0 + gamma_wet * (a_sag + t_level)


@formula("w_Ed", Text("Design load on the deck"), LOADS, confirmed=True)
def casting_load(
    gamma_G: Ratio,
    g_deck: AreaLoad,
    g_sw: AreaLoad,
    gamma_w: Ratio,
    q_wet_s: AreaLoad,
    gamma_Q: Ratio,
    q_ca_s: AreaLoad,
    q_add: AreaLoad,
    q_con: AreaLoad,
) -> AreaLoad:
    return gamma_G * (g_deck + g_sw) + gamma_w * q_wet_s + gamma_Q * (q_ca_s + q_add + q_con)


@formula("M_s,Ed", Text("Sagging moment in the deck"), RESISTANCE, confirmed=True)
def moment(k_s: Ratio, w_Ed: AreaLoad, L_d: Distance) -> MomentPerWidth:
    return k_s * w_Ed * L_d**2


@formula("V_w,Ed", Text("Shear in the deck"), RESISTANCE, confirmed=True)
def force(k_V: Ratio, w_Ed: AreaLoad, L_d: Distance) -> LineLoad:
    return k_V * w_Ed * L_d


@formula("δ_d,max", Text("Limit on the deck's deflection"), DEFLECTION, confirmed=True)
def deflection_limit(L_d: Distance) -> Length:
    return L_d / 180


@formula("δ_d,max", Text("Limit on the deck's deflection"), "SCI P300", confirmed=True)
def capped_deflection_limit(L_d: Distance) -> Length:
    return least(L_d / 180, 20)


@formula("δ_d,max", Text("Limit on the deflection, with ponding"), "SCI P300", confirmed=True)
def ponded_deflection_limit(L_d: Distance) -> Length:
    return least(L_d / 130, 30)
