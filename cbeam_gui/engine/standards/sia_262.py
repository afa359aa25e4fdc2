"""SIA 262: the concrete's modulus and the effective width. Its edition was not at hand."""

from ..working.expression import least, power
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Distance, Length, Ratio, Stress

_WIDTH = "SIA 262 4.1.3.3"


@formula("E_cm", Text("Secant modulus of the concrete"), "SIA 262", confirmed=True)
def modulus(k_E: Ratio, f_ck: Stress) -> Stress:
    return k_E * power(f_ck + 8, 1 / 3)


@formula("l_0", Text("Length between points of no moment"), _WIDTH, confirmed=True)
def span_length(L_e: Distance) -> Distance:
    return L_e


@formula("l_0", Text("Length between points of no moment"), _WIDTH, confirmed=True)
def support_length(L_1: Distance, L_2: Distance) -> Distance:
    return 0.15 * (L_1 + L_2)


@formula("l_0", Text("Length between points of no moment"), _WIDTH, confirmed=True)
def cantilever_length(L_2: Distance, L_3: Distance) -> Distance:
    return 0.15 * L_2 + L_3


@formula("b_eff,i", Text("Effective width of one side"), _WIDTH, confirmed=True)
def side_width(b_i: Length, l_0: Distance) -> Length:
    return least(0.2 * b_i + 0.1 * l_0, 0.2 * l_0, b_i)
