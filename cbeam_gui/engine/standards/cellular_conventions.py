"""The solid section of a cellular beam, and what cutting its parents can give."""

from ..working.expression import sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Area, Length


@formula(
    "A_v", Text("Shear area, as that of two rolled tees"), "EN 1993-1-1 6.2.6", confirmed=False
)
def shear_area(
    A_a: Area,
    b_t: Length,
    t_t: Length,
    t_w_t: Length,
    r_t: Length,
    b_b: Length,
    t_b: Length,
    t_w_b: Length,
    r_b: Length,
) -> Area:
    return A_a - (b_t - t_w_t / 2 - r_t) * t_t - (b_b - t_w_b / 2 - r_b) * t_b


@formula("c_w", Text("Depth of the web between the fillets"), confirmed=True)
def web_depth(h_w: Length, r_t: Length, r_b: Length) -> Length:
    return h_w - r_t - r_b


@formula("h_max", Text("Greatest depth that cutting gives"), confirmed=True)
def greatest_depth(h_1: Length, h_2: Length, h_o: Length, s_o: Length) -> Length:
    return (h_1 + h_2) / 2 + sqrt(h_o**2 - s_o**2) / 2


@formula("e_o", Text("Height of the cells above mid-depth, at that depth"), confirmed=True)
def cut_offset(h_2: Length, h_1: Length) -> Length:
    return (h_2 - h_1) / 4
