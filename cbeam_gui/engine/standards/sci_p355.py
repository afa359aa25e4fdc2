"""SCI P355: beams with large web openings, with AD 418 and AD 419.

It is known from other programs and their manuals.
"""

from math import pi

from ..working.expression import greatest, least, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import (
    Area,
    Distance,
    Force,
    Length,
    Lengths,
    Modulus,
    Moment,
    Ratio,
    Stress,
)
from .en1994_1_1_2004.hogging import FrameStiffness
from .en1994_1_1_2004.sections import BLOCK_STRESS

P355 = "SCI P355"
CIRCLE_DEPTH, CIRCLE_LENGTH, CIRCLE_CLASS_LENGTH = 0.9, 0.45, 0.7
"""The rectangle that a circle acts as, and the length that classifies its tees, by diameter."""
STEM_LIMITS = {2: (32.0, 10.0), 3: (36.0, 14.0)}
"""By class: the opening length below which any stem will do, and the free outstand, over t_w ε."""
ELONGATED_LENGTH, ELONGATED_CLASS_LENGTH = 0.55, 0.3
"""What comes off an elongated opening's length, for its tees' bending and class, over h_o."""
SMALL_SHARE, SMALL_SLENDERNESS, SMALL_CLEARANCE = 1 / 3, 20.0, 2.0
"""A small opening's greatest size over h_w and over t_w, and the web beside it over its size."""

HIGH_SHEAR = 0.5
"""Of the greatest in the finished beam."""
SLENDEREST_WEB = 121.0
DEEPEST_ROUND, DEEPEST_RECTANGLE, RECTANGLE_TEE, ROUND_TO_LOAD = 0.8, 0.7, 0.1, 0.5
"""Over the steel's depth."""
ROUND_STEM = 30
TOP_TEE = 0.1
"""Of an unstiffened opening, over l_e."""
ROUND_TEE_RATIOS, RECTANGLE_TEE_RATIOS = (0.5, 3.0), (1.0, 2.0)
LONGEST, LONGEST_STIFFENED = 2.5, 4.0
LONGEST_IN_HIGH_SHEAR, LONGEST_STIFFENED_IN_HIGH_SHEAR = 1.5, 2.5
CIRCLE_POST, BARE_CIRCLE_POST, CIRCLE_END_POST, ROUND_END_POST = 0.3, 0.1, 0.25, 0.5
NEAREST_LOAD = 0.25
"""All over h_o."""
NARROWEST_POST = 0.5
"""Beside any opening but a circle, over l_o."""
ROUND_POST, RECTANGLE_POST = {True: 0.4, False: 0.3}, {True: 1.0, False: 0.5}
"""Over h_o and over l_o, by whether shear is high."""
LEAST_CONNECTION = 0.4
"""The slab's force at an opening, over the bottom tee's."""
FLEXIBILITY = {False: 25.0, True: 35.0}
"""The l_o/h_t at which local composite action is lost, by whether the opening is stiffened."""

ORDINARY_WEB = 2
"""A post wider than this many times the steel's depth and the opening's length."""
POST_LENGTH = (2.5, 2.1, 1.75)
"""On a close post's length, by the number of round openings beside it."""
LEAST_MEAN_DEPTH = 0.75
STRUT_LENGTH, STOCKY = {True: 2.5, False: 3.5}, {True: 25.0, False: 20.0}
"""Beside an opening, by whether it is round: on the length, and the h_o/t_w that needs no strut."""
STOCKY_UP_TO = 355.0

LONGEST_STEM, WIDEST_GAP, SLENDEREST_ONE_SIDED = 38.0, 10.0, 70.0
"""For a stiffener to count, over ε t_w."""
USUAL_THICKNESS, USUAL_WIDTH = (8, 20), (80, 200)
LEAST_GAP, LEAST_WELD, CLEAR_OF_FLANGE = 8, 5, 50
WELDS = {
    "S235": (360.0, 0.8),
    "S275": (410.0, 0.85),
    "S355": (470.0, 0.9),
    "S420": (520.0, 1.0),
    "S460": (540.0, 1.0),
}
"""f_u and β_w."""
GAMMA_M2 = 1.25


@formula("u_max", Text("Greatest ratio of the solid section at a small opening"), confirmed=False)
def small_reserve(D: Length, h_w: Length) -> Ratio:
    return 1 - D / h_w


@formula("h_o", Text("Depth that a slot is taken to have"), confirmed=False)
def slot_depth(l_o: Length) -> Length:
    return l_o / LONGEST


@formula("h_t", Text("Depth of the top tee"), confirmed=True)
def top_depth(z_o: Length, h_o: Length) -> Length:
    return z_o - h_o / 2


@formula("h_b", Text("Depth of the bottom tee"), confirmed=True)
def bottom_depth(h: Length, z_o: Length, h_o: Length) -> Length:
    return h - z_o - h_o / 2


@formula("l_e", Text("Vierendeel length"), P355, confirmed=True)
def circle_length(k: Ratio, h_o: Length) -> Length:
    return k * h_o


@formula("l_e", circle_length.title, P355, confirmed=True)
def straight_length(l_o: Length, k: Ratio, h_o: Length) -> Length:
    return l_o - k * h_o


@formula("h_T,3", Text("Depth of the tee that is Class 3"), P355, confirmed=True)
def counted_depth(t_f: Length, r: Length, h_w_3: Length) -> Length:
    return t_f + r + h_w_3


@formula("A_T", Text("Area of the tee"), confirmed=True)
def tee_area(b: Length, t_f: Length, h_T: Length, t_w: Length, r: Length) -> Area:
    return b * t_f + (h_T - t_f) * t_w + 2 * r**2 - pi * r**2 / 2


@formula("A_T,r", Text("Area of the tee, with its stiffener"), confirmed=True)
def stiffened_area(A_T: Area, A_r: Area) -> Area:
    return A_T + A_r


@formula("A_f", Text("Area without the stem"), confirmed=True)
def stemless_area(b: Length, t_f: Length, A_r: Area) -> Area:
    return b * t_f + A_r


@formula("h_w,lim", Text("Deepest stem in this class"), P355, confirmed=True)
def stem_limit(k_h: Ratio, epsilon: Ratio, t_w: Length, k_l: Ratio, l_c: Length) -> Length:
    return k_h * epsilon * t_w / sqrt(1 - (k_l * epsilon * t_w / l_c) ** 2)


@formula("h_eff", Text("Distance between the centroids of the tees"), P355, confirmed=True)
def lever(h: Length, z_t: Length, z_b: Length) -> Length:
    return h - z_t - z_b


@formula(
    "a_c",
    Text("From the top tee's centroid to the middle of the concrete flange"),
    P355,
    confirmed=True,
)
def slab_lever(h_slab: Length, z_t: Length, h_c: Length) -> Length:
    return h_slab + z_t - 0.5 * h_c


@formula("b_eff,o", Text("Effective width at the opening"), P355, confirmed=True)
def width(b_eff: Length, b_1: Length, L_e: Distance, x: Distance, b_2: Length) -> Length:
    return least(b_eff, least(b_1, 3 * L_e / 32 + x / 8) + least(b_2, 3 * L_e / 32 + x / 8))


@formula(
    "N_c,Rd",
    Text("Slab force that the concrete and the studs up to here allow"),
    P355,
    confirmed=True,
)
def slab_resistance(N_c_max: Force, Sigma_P: Force) -> Force:
    return least(N_c_max, Sigma_P)


@formula("N_c,max", Text("Force that crushes the concrete flange here"), P355, confirmed=True)
def concrete_resistance(f_cd: Stress, b_eff_o: Length, h_c: Length) -> Force:
    return BLOCK_STRESS * f_cd * b_eff_o * h_c


@formula("ΣP_net", Text("Studs that the bars over the support leave"), confirmed=False)
def studs_left(Sigma_P: Force, N_s: Force) -> Force:
    return greatest(0, Sigma_P - N_s)


@formula("N_room", Text("What the concrete can take beyond N_c"), P355, confirmed=True)
def slab_room(N_c_max: Force, N_c: Force) -> Force:
    return N_c_max - N_c


@formula("V_Ed", Text("At least an eighth of the span's design variable load"), confirmed=False)
def least_shear(V_max: Force, Q_d: Force) -> Force:
    return greatest(V_max, Q_d / 8)


@formula(
    "N_c,Rd",
    Text("In elastic design the slab takes none of the moment on the bare steel"),
    confirmed=True,
)
def elastic_slab_resistance(
    N_c_Rd: Force, M_Ed: Moment, M_a_Ed: Moment, h_eff: Length, a_c: Length
) -> Force:
    return least(N_c_Rd, greatest(0, M_Ed - M_a_Ed) / (h_eff + a_c))


@formula("N_T,Rd", Text("Axial resistance of the tee"), P355, confirmed=True)
def tee_resistance(A_T: Area, f_yd: Stress) -> Force:
    return A_T * f_yd


@formula(
    "N_T,Rd",
    Text("Axial resistance of the tee, with its stem weakened by shear"),
    P355,
    confirmed=True,
)
def sheared_tee_resistance(A_T: Area, rho: Ratio, A_f: Area, f_yd: Stress) -> Force:
    return (A_T - rho * (A_T - A_f)) * f_yd


@formula("M_o,Rd", Text("Bending resistance at the opening"), P355, confirmed=True)
def bending_resistance(
    N_b_Rd: Force, N_t_Rd: Force, N_c_Rd: Force, h_eff: Length, a_c: Length
) -> Moment:
    return least(N_b_Rd, N_t_Rd + N_c_Rd) * h_eff + least(N_c_Rd, N_b_Rd) * a_c


@formula("N_c", Text("Force in the slab"), P355, confirmed=True)
def slab_force(N_c_Rd: Force, M_Ed: Moment, h_eff: Length, a_c: Length) -> Force:
    return least(N_c_Rd, M_Ed / (h_eff + a_c))


@formula("N_b", Text("Force in the bottom tee"), P355, confirmed=True)
def bottom_force(M_Ed: Moment, N_c: Force, a_c: Length, h_eff: Length) -> Force:
    return (M_Ed - N_c * a_c) / h_eff


@formula("N_t", Text("Force in the top tee"), P355, confirmed=True)
def top_force(N_b: Force, N_c: Force) -> Force:
    return greatest(0, N_b - N_c)


@formula("V_T,Rd", Text("Shear resistance of the tee"), P355, confirmed=True)
def rolled_shear(A_T: Area, b: Length, t_f: Length, t_w: Length, r: Length, f_yd: Stress) -> Force:
    return (A_T - b * t_f + (t_w + 2 * r) * t_f / 2) * f_yd / sqrt(3)


@formula("V_T,Rd", Text("Shear resistance of the tee"), P355, confirmed=True)
def welded_shear(h_T: Length, t_f: Length, t_w: Length, f_yd: Stress) -> Force:
    return (h_T - t_f) * t_w * f_yd / sqrt(3)


@formula("V_o,Rd", Text("Shear resistance at the opening"), P355, confirmed=True)
def stocky_shear_resistance(V_t_Rd: Force, V_b_Rd: Force, V_pl_Rd: Force) -> Force:
    return least(V_t_Rd + V_b_Rd, V_pl_Rd)


@formula(
    "V_o,Rd",
    Text("Shear resistance at the opening, less any loss to buckling"),
    P355,
    confirmed=True,
)
def shear_resistance(V_t_Rd: Force, V_b_Rd: Force, V_Rd: Force, V_pl_Rd: Force) -> Force:
    return least(V_t_Rd + V_b_Rd, V_pl_Rd) * V_Rd / V_pl_Rd


@formula(
    "M_T,Rd", Text("Plastic resistance of the tee, with its axial force"), P355, confirmed=True
)
def plastic_tee(W_T: Modulus, f_yd: Stress, N: Force, N_Rd: Force) -> Moment:
    return W_T * f_yd * greatest(0, 1 - (N / N_Rd) ** 2)


@formula(
    "M_T,Rd",
    Text("Resistance of the tee, falling in line with its axial force"),
    P355,
    confirmed=True,
)
def linear_tee(W_T: Modulus, f_yd: Stress, N: Force, N_Rd: Force) -> Moment:
    return W_T * f_yd * greatest(0, 1 - N / N_Rd)


@formula("W_T", Text("Modulus of the tee, with its stem weakened by shear"), P355, confirmed=True)
def sheared_modulus(W_0: Modulus, rho: Ratio, W_f: Modulus) -> Modulus:
    return W_0 - rho * (W_0 - W_f)


@formula(
    "V_T,v",
    Text("Shear that the tee carries across the opening"),
    P355,
    confirmed=True,
)
def tee_shear(M_T_Rd: Moment, M_vc: Moment, l_e: Length, V_T_Rd: Force, rho: Ratio) -> Force:
    return least((2 * M_T_Rd + M_vc) / l_e, V_T_Rd * (1 + sqrt(rho)) / 2)


@formula(
    "ΔN_c",
    Text("Force from those studs, while the slab has room"),
    P355,
    confirmed=False,
)
def stud_increment(Sigma_P_o: Force, N_room: Force) -> Force:
    return least(Sigma_P_o, N_room)


@formula("M_vc", Text("Local composite action"), P355, confirmed=True)
def composite_moment(Delta_N_c: Force, a_c: Length, l_o: Length, k: Ratio, h_t: Length) -> Moment:
    return Delta_N_c * a_c * greatest(0, 1 - l_o / (k * h_t))


@formula("V_v,Rd", Text("Vierendeel resistance of the tees and the slab"), P355, confirmed=True)
def vierendeel_resistance(V_top: Force, V_bottom: Force) -> Force:
    return V_top + V_bottom


@formula("s_o", Text("Width of the end post, up to the end of the steel"), confirmed=True)
def end_post_width(s_o: Length, e_end: Length) -> Length:
    return s_o - e_end


@formula("V_wp", Text("Horizontal shear in the post"), P355, confirmed=True)
def post_shear(V_Ed: Force, s: Length, h_eff: Length, a_c: Length, Delta_N_c: Force) -> Force:
    return greatest(V_Ed * s / (h_eff + a_c), (V_Ed * s - Delta_N_c * a_c) / h_eff)


@formula("V_wp", post_shear.title, P355, confirmed=True)
def bare_post_shear(V_Ed: Force, s: Length, h_eff: Length) -> Force:
    return V_Ed * s / h_eff


@formula(
    "V_wp",
    Text("No less than the change in the bottom tee's force across the post"),
    confirmed=True,
)
def balancing_post_shear(V_wp: Force, N_b_1: Force, N_b_2: Force) -> Force:
    return greatest(V_wp, abs(N_b_2 - N_b_1))


@formula("V_wp,Rd", Text("Its resistance"), P355, confirmed=True)
def post_shear_resistance(s_o: Length, t_w: Length, f_yd: Stress) -> Force:
    return s_o * t_w * f_yd / sqrt(3)


@formula(
    "V_b",
    Text("Shear in the bottom tee: what bends the post least, as far as the tees allow"),
    P355,
    confirmed=True,
)
def bottom_shear(
    V_wp: Force, y_b: Length, s: Length, V_Ed: Force, V_top: Force, V_bottom: Force
) -> Force:
    return least(greatest(V_wp * y_b / s, V_Ed - V_top), V_bottom)


@formula("M_wp", Text("Moment at the middle of the post"), P355, confirmed=True)
def post_moment(V_wp: Force, y_b: Length, V_b: Force, s: Length) -> Moment:
    return abs(V_wp * y_b - V_b * s)


@formula("M_wp,Ed", Text("Moment at the end of a post beside a rectangle"), P355, confirmed=True)
def post_end_moment(M_wp: Moment, V_wp: Force, h_o: Length) -> Moment:
    return M_wp + V_wp * h_o / 2


@formula("M_wp,Rd", Text("Elastic resistance of the post"), P355, confirmed=True)
def post_bending_resistance(s_o: Length, t_w: Length, f_yd: Stress) -> Moment:
    return s_o**2 * t_w * f_yd / 6


@formula("N_wp", Text("Force in the strut"), P355, confirmed=True)
def strut_force(V_wp: Force, M_wp: Moment, h_o: Length) -> Force:
    return V_wp + 2 * M_wp / h_o


@formula(
    "N_wp", Text("Force in the strut: the greater tee's share of the shear"), P355, confirmed=False
)
def side_strut_force(
    V_Ed: Force, V_top: Force, V_bottom: Force, V_t_Rd: Force, V_b_Rd: Force
) -> Force:
    return greatest(
        V_Ed * V_top / (V_top + V_bottom),
        V_Ed * greatest(V_t_Rd, V_b_Rd) / (V_t_Rd + V_b_Rd),
        V_Ed - V_top,
    )


@formula(
    "λ_1",
    Text("Slenderness at which the Euler stress is f_y"),
    "EN 1993-1-1 6.3.1.3",
    confirmed=True,
)
def euler_slenderness(E_a: Stress, f_y: Stress) -> Ratio:
    return pi * sqrt(E_a / f_y)


@formula("N_wp", Text("With the point load or prop on the post"), confirmed=False)
def loaded_strut_force(N_wp: Force, F_Ed: Force) -> Force:
    return N_wp + F_Ed


@formula("h_m", Text("Mean depth of the openings, and the step between them"), P355, confirmed=True)
def mean_depth(h_1: Length, h_2: Length, Delta_e: Length) -> Length:
    return greatest((h_1 + h_2) / 2, LEAST_MEAN_DEPTH * greatest(h_1, h_2)) + Delta_e


@formula("λ", Text("Slenderness of the strut"), P355, confirmed=True)
def post_slenderness(k: Ratio, s_o: Length, h_m: Length, t_w: Length, lambda_1: Ratio) -> Ratio:
    return k * sqrt(least(s_o, h_m) ** 2 + h_m**2) / (t_w * lambda_1)


@formula("h_st", Text("Depth for the strut: at least where its resistance peaks"), confirmed=False)
def strut_depth(h_o: Length, t_w: Length, lambda_1: Ratio, k: Ratio) -> Length:
    return greatest(h_o, t_w * lambda_1 / k)


@formula("b_w", Text("Width of the strut"), P355, confirmed=True)
def strut_width(h_st: Length) -> Length:
    return h_st / 2


@formula("b_w", Text("Width of the strut in a narrow end post"), confirmed=False)
def end_strut_width(s_o: Length) -> Length:
    return s_o / 2


@formula("λ", Text("Slenderness of the strut"), P355, confirmed=False)
def side_slenderness(k: Ratio, h_o: Length, t_w: Length, lambda_1: Ratio) -> Ratio:
    return k * h_o / (t_w * lambda_1)


@formula("N_wp,Rd", Text("Buckling resistance of the strut"), P355, confirmed=True)
def strut_resistance(chi: Ratio, b_w: Length, t_w: Length, f_y: Stress, gamma_M1: Ratio) -> Force:
    return chi * b_w * t_w * f_y / gamma_M1


@formula("t_r,1", Text("Thickness that counts on one side of the web"), P355, confirmed=True)
def one_sided_thickness(t_r: Length, t_w: Length, l_v: Length, b_r: Length) -> Length:
    return least(t_r, t_w * least(1, 0.48 * l_v / b_r))


@formula("A_r", Text("Area of the stiffener at one edge"), P355, confirmed=True)
def stiffener_area(
    n: Ratio, t_r_1: Length, b_r: Length, epsilon: Ratio, t_r: Length, h_o: Length, t_w: Length
) -> Area:
    return least(n * t_r_1 * least(b_r, 10 * epsilon * t_r), 0.5 * h_o * t_w)


@formula("F_r", Text("Force in the stiffener"), P355, confirmed=True)
def stiffener_force(A_r: Area, f_yd: Stress) -> Force:
    return A_r * f_yd


@formula("f_vw,d", Text("Shear strength of the weld"), "EN 1993-1-8 4.5.3.3", confirmed=False)
def weld_strength(f_u: Stress, beta_w: Ratio, gamma_M2: Ratio) -> Stress:
    return f_u / (sqrt(3) * beta_w * gamma_M2)


@formula("l_v,1", Text("Anchorage for the welds"), P355, confirmed=True)
def weld_anchorage(F_r: Force, n: Ratio, a: Length, f_vw_d: Stress) -> Length:
    return F_r / (2 * n * a * f_vw_d)


@formula("l_v,2", Text("Anchorage for shear in the flat"), P355, confirmed=True)
def flat_anchorage(F_r: Force, n: Ratio, t_r: Length, f_yd: Stress) -> Length:
    return F_r * sqrt(3) / (n * t_r * f_yd)


@formula("l_v,3", Text("Anchorage for shear in the web, on two planes"), P355, confirmed=True)
def web_anchorage(F_r: Force, t_w: Length, f_yd: Stress) -> Length:
    return F_r * sqrt(3) / (2 * t_w * f_yd)


@formula("l_v,min", Text("Anchorage needed"), P355, confirmed=True)
def anchorage(l_v: Lengths, l_o: Length, b_r: Length) -> Length:
    return greatest(*l_v, 0.25 * l_o, 2 * b_r, 150)


@formula("k_2,o", Text("Stiffness of the web, with its openings"), confirmed=False)
def perforated_spring(r_solid: Ratio, k_2: FrameStiffness) -> FrameStiffness:
    return r_solid * k_2


@formula("k_o", Text("Share that the openings add to a deflection"), confirmed=False)
def opening_share(delta_M: Length, delta: Length, delta_V: Length, delta_a: Length) -> Ratio:
    return delta_M / delta + delta_V / delta_a


@formula("δ_o", Text("Deflection with the openings"), P355, confirmed=False)
def with_openings(k_o: Ratio, delta: Length) -> Length:
    return (1 + k_o) * delta


@formula("δ_tot,o", Text("Deflection with the openings"), P355, confirmed=False)
def total_with_openings(delta_tot: Length, k_o_a: Ratio, delta_sw: Length, k_o: Ratio) -> Length:
    return (1 + k_o_a) * delta_sw + (1 + k_o) * (delta_tot - delta_sw)
