"""SCI P358: the notched end of a beam. Known from worked examples and from other guides."""

from ..working.expression import greatest, least, sqrt
from ..working.formula import Formula, formula
from ..working.text import Text
from ..working.units import Area, Force, Inertia, Length, Modulus, Moment, Ratio, Stress

RESISTANCE = "SCI P358 check 5"
STABILITY = "SCI P358 check 6"

DEEPEST_CUT = {1: 2, 2: 5}
"""By the number of flanges that are cut: the depth of the steel over that of the deepest cut."""
STABILITY_CONSTANT = {"S235": 160_000.0, "S275": 160_000.0, "S355": 110_000.0}
"""K, for the grades that have one."""


@formula("d_n", Text("Depth of the cut that counts"), confirmed=False)
def counted_cut(d_cut: Length, t_f: Length, r: Length) -> Length:
    return greatest(d_cut, t_f + r)


@formula("l_n,max", Text("Longest notch that stays stable"), STABILITY, confirmed=True)
def longest_notch(h: Length, K: Ratio, t_w: Length) -> Length:
    return h * least(1, K / (h / t_w) ** 3)


LONGEST_NOTCH = dict.fromkeys(STABILITY_CONSTANT, longest_notch) | {
    "S235": Formula(longest_notch.function, "l_n,max", longest_notch.title, STABILITY, False)
}
"""The guide has no constant for S235, which takes that of S275."""


@formula("d_rem", Text("Depth that remains"), RESISTANCE, confirmed=True)
def remaining_depth(h: Length, d_nt: Length, d_nb: Length) -> Length:
    return h - d_nt - d_nb


@formula("A_v,N", Text("Shear area of the tee"), RESISTANCE, confirmed=True)
def tee_shear_area(d_rem: Length, t_f: Length, t_w: Length, r: Length) -> Area:
    return (d_rem - t_f) * t_w + (t_w + 2 * r) * t_f / 2


@formula("z_N", Text("Centroid of the tee, from its flange's outer face"), confirmed=True)
def tee_centroid(b_f: Length, t_f: Length, t_w: Length, d_rem: Length) -> Length:
    return ((b_f - t_w) * t_f**2 + t_w * d_rem**2) / (2 * ((b_f - t_w) * t_f + t_w * d_rem))


@formula("I_N", Text("Second moment of the tee, without fillets"), confirmed=True)
def tee_inertia(b_f: Length, t_f: Length, t_w: Length, d_rem: Length, z_N: Length) -> Inertia:
    return ((b_f - t_w) * t_f**3 + t_w * d_rem**3) / 3 - ((b_f - t_w) * t_f + t_w * d_rem) * z_N**2


@formula("W_N", Text("Elastic modulus of the tee, at the cut"), RESISTANCE, confirmed=True)
def tee_modulus(I_N: Inertia, d_rem: Length, z_N: Length) -> Modulus:
    return I_N / (d_rem - z_N)


@formula("A_v,N", Text("Shear area of the web that remains"), RESISTANCE, confirmed=True)
def web_shear_area(d_rem: Length, t_w: Length) -> Area:
    return 0.9 * d_rem * t_w


@formula("W_N", Text("Elastic modulus of the web that remains"), RESISTANCE, confirmed=True)
def web_modulus(t_w: Length, d_rem: Length) -> Modulus:
    return t_w * d_rem**2 / 6


@formula("V_N,Rd", Text("Shear resistance at the notch"), RESISTANCE, confirmed=True)
def shear_resistance(A_v_N: Area, f_yd: Stress) -> Force:
    return A_v_N * f_yd / sqrt(3)


@formula("M_Ed", Text("Moment at the root of the notch"), RESISTANCE, confirmed=True)
def notch_moment(V_Ed: Force, g_h: Length, l_n: Length) -> Moment:
    return V_Ed * (g_h + l_n)


@formula("M_N,Rd", Text("Bending resistance at the notch"), RESISTANCE, confirmed=True)
def bending_resistance(W_N: Modulus, f_yd: Stress) -> Moment:
    return W_N * f_yd


@formula("M_N,Rd", Text("Bending resistance at the notch, with shear"), RESISTANCE, confirmed=True)
def sheared_resistance(W_N: Modulus, f_yd: Stress, V_Ed: Force, V_N_Rd: Force) -> Moment:
    return W_N * f_yd * greatest(0, 1 - (2 * V_Ed / V_N_Rd - 1) ** 2)
