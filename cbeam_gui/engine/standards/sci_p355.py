"""SCI P355: beams with large web openings. Known from other programs and their manuals."""

from math import pi

from ..working.expression import greatest, least, sqrt
from ..working.formula import formula
from ..working.text import Text
from ..working.units import Area, Distance, Force, Length, Modulus, Moment, Ratio, Stress
from .en1994_1_1_2004.sections import BLOCK_STRESS

P355 = "SCI P355"
CIRCLE_DEPTH, CIRCLE_LENGTH, CIRCLE_CLASS_LENGTH = 0.9, 0.45, 0.7
"""The rectangle that a circle acts as, and the length that classifies its tees, by diameter."""
STEM_LIMITS = {2: (32.0, 10.0), 3: (36.0, 14.0)}
"""By class: the opening length below which any stem will do, and the free outstand, over t_w ε."""
SMALL_SHARE, SMALL_SLENDERNESS = 1 / 3, 25.0
"""A small opening's greatest size: as a share of the web's depth, and over t_w ε."""

HIGH_SHEAR = 0.5
"""Of the greatest in the beam."""
CIRCLE_POST, RECTANGLE_POST = {True: 0.4, False: 0.3}, {True: 1.0, False: 0.5}
LONGEST_RECTANGLE = {True: 1.5, False: 2.5}
"""Over the opening's size; these three are by whether shear is high."""
DEEPEST_CIRCLE, DEEPEST_RECTANGLE, RECTANGLE_TEE, CIRCLE_TO_LOAD = 0.8, 0.7, 0.1, 0.5
"""Over the steel's depth."""
CIRCLE_STEM = 30
CIRCLE_END_POST = 0.5
CIRCLE_TEE_RATIOS, RECTANGLE_TEE_RATIOS = (0.5, 3.0), (1.0, 2.0)
ORDINARY_WEB = 2
"""A post wider than this many times the steel's depth and the opening's size."""
POST_LENGTH, STRUT_LENGTH = {True: 1.75, False: 2.5}, {True: 2.5, False: 3.5}
"""On a strut's length, in a close post and beside an opening, by whether it is round."""
STRUT_WIDTH = 0.5


@formula("h_w,lim", Text("Deepest stem in this class"), P355, confirmed=True)
def stem_limit(k_h: Ratio, epsilon: Ratio, t_w: Length, k_l: Ratio, l_eff: Length) -> Length:
    return k_h * epsilon * t_w / sqrt(1 - (k_l * epsilon * t_w / l_eff) ** 2)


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
def width(b_eff: Length, b_1: Length, L: Distance, x: Distance, b_2: Length) -> Length:
    return least(b_eff, least(b_1, 3 * L / 32 + x / 8) + least(b_2, 3 * L / 32 + x / 8))


@formula(
    "N_c,Rd",
    Text("Slab force that the concrete and the studs up to here allow"),
    P355,
    confirmed=True,
)
def slab_resistance(f_cd: Stress, b_eff_o: Length, h_c: Length, Sigma_P: Force) -> Force:
    return least(BLOCK_STRESS * f_cd * b_eff_o * h_c, Sigma_P)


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
def sheared_tee_resistance(A_T: Area, rho: Ratio, b: Length, t_f: Length, f_yd: Stress) -> Force:
    return (A_T - rho * (A_T - b * t_f)) * f_yd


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
    "M_T,Rd", Text("Elastic resistance of the tee, with its axial force"), P355, confirmed=True
)
def elastic_tee(W_T: Modulus, f_yd: Stress, N: Force, N_Rd: Force) -> Moment:
    return W_T * f_yd * greatest(0, 1 - N / N_Rd)


@formula("W_T", Text("Modulus of the tee, with its stem weakened by shear"), P355, confirmed=True)
def sheared_modulus(W_0: Modulus, rho: Ratio, W_f: Modulus) -> Modulus:
    return W_0 - rho * (W_0 - W_f)


@formula(
    "V_T,v",
    Text("Shear that the tee carries across the opening, with any M_vc"),
    P355,
    confirmed=True,
)
def tee_shear(M_T_Rd: Moment, M_vc: Moment, l_e: Length, V_T_Rd: Force, rho: Ratio) -> Force:
    return least((2 * M_T_Rd + M_vc) / l_e, V_T_Rd * (1 + sqrt(rho)) / 2)


@formula(
    "ΔN_c",
    Text("Force from the whole rows of studs in this length, while the slab has room"),
    P355,
    confirmed=False,
)
def stud_increment(n: Ratio, P_Rd: Force, N_room: Force) -> Force:
    return least(n * P_Rd, N_room)


@formula("M_vc", Text("Local composite action"), P355, confirmed=True)
def composite_moment(Delta_N_c: Force, a_c: Length, l_o: Length, h_t: Length) -> Moment:
    return Delta_N_c * a_c * greatest(0, 1 - l_o / (25 * h_t))


@formula("M_v,Ed", Text("Vierendeel moment"), P355, confirmed=True)
def vierendeel_moment(V_Ed: Force, l_e: Length) -> Moment:
    return V_Ed * l_e


@formula("M_v,Rd", Text("Vierendeel resistance of the tees and the slab"), P355, confirmed=True)
def vierendeel_resistance(V_t_v: Force, V_b_v: Force, l_e: Length) -> Moment:
    return (V_t_v + V_b_v) * l_e


@formula("V_wp", Text("Horizontal shear in the post"), P355, confirmed=True)
def post_shear(V_Ed: Force, s: Length, h_eff: Length, a_c: Length, Delta_N_c: Force) -> Force:
    return greatest(V_Ed * s / (h_eff + a_c), (V_Ed * s - Delta_N_c * a_c) / h_eff)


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
    V_wp: Force, y_b: Length, s: Length, V_Ed: Force, V_t_max: Force, V_b_max: Force
) -> Force:
    return least(greatest(V_wp * y_b / s, V_Ed - V_t_max), V_b_max)


@formula("M_wp", Text("Moment at the middle of the post"), P355, confirmed=True)
def post_moment(V_wp: Force, y_b: Length, V_b: Force, s: Length) -> Moment:
    return abs(V_wp * y_b - V_b * s)


@formula("M_wp,Ed", Text("Moment at the end of a post between rectangles"), P355, confirmed=True)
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
    V_Ed: Force, V_t_v: Force, V_b_v: Force, V_t_Rd: Force, V_b_Rd: Force
) -> Force:
    return greatest(
        V_Ed * V_t_v / (V_t_v + V_b_v),
        V_Ed * greatest(V_t_Rd, V_b_Rd) / (V_t_Rd + V_b_Rd),
        V_Ed - V_t_v,
    )


@formula(
    "λ_1",
    Text("Slenderness at which the Euler stress is f_y"),
    "EN 1993-1-1 6.3.1.3",
    confirmed=True,
)
def euler_slenderness(E_a: Stress, f_y: Stress) -> Ratio:
    return pi * sqrt(E_a / f_y)


@formula("λ", Text("Slenderness of the strut"), P355, confirmed=True)
def post_slenderness(k: Ratio, s_o: Length, h_o: Length, t_w: Length, lambda_1: Ratio) -> Ratio:
    return k * sqrt(s_o**2 + h_o**2) / (t_w * lambda_1)


@formula("λ", Text("Slenderness of the strut"), P355, confirmed=False)
def side_slenderness(k: Ratio, h_o: Length, t_w: Length, lambda_1: Ratio) -> Ratio:
    return k * h_o / (t_w * lambda_1)


@formula("N_wp,Rd", Text("Buckling resistance of the strut"), P355, confirmed=True)
def strut_resistance(chi: Ratio, b_w: Length, t_w: Length, f_y: Stress, gamma_M1: Ratio) -> Force:
    return chi * b_w * t_w * f_y / gamma_M1


@formula("δ_o", Text("With the openings"), P355, confirmed=False)
def with_openings(k_o: Ratio, delta: Length) -> Length:
    return (1 + k_o) * delta


@formula("δ_tot,o", Text("With the openings"), P355, confirmed=False)
def total_with_openings(delta_tot: Length, k_o_a: Ratio, delta_sw: Length, k_o: Ratio) -> Length:
    return (1 + k_o_a) * delta_sw + (1 + k_o) * (delta_tot - delta_sw)
