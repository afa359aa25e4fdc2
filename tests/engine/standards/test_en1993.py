"""EN 1993-1-1 and EN 1993-1-5."""

from worked import each_of, worked

from cbeam_gui.engine.standards import en1993_1_1_2005 as en1993
from cbeam_gui.engine.standards import en1993_1_5_2006 as en1993_1_5

TABLE = [
    worked(en1993.design_strength, 338.10, f_y=355, gamma_M0=1.05),
    worked(en1993.epsilon, 0.81362, f_y=355).but(1, f_y=235),
    # An IPE 400.
    worked(en1993.flange_slenderness, 4.7926, b=180, t_w=8.6, r=21, t_f=13.5),
    worked(en1993.clear_depth, 365, h=400, t_t=15, t_b=20),
    worked(en1993.bending_limit, 57.6, k=72, epsilon=0.8),
    worked(en1993.web_depth, 331, h_w=373, r=21),
    worked(en1993.web_slenderness, 38.488, c_w=331, t_w=8.6),
    worked(en1993.compressed_share, 0.5, x_w=200, t_f=13.5, r=21, c_w=331).but(1, x_w=380),
    worked(en1993.rolled_shear_area, 4269.1, A_a=8446, b=180, t_f=13.5, t_w=8.6, r=21, h_w=373).but(
        3207.8, A_a=7000
    ),
    # Table 5.2 itself gives 33 ε and 42 ε in compression, and 72 ε and 124 ε in bending.
    worked(en1993.mostly_compressed_limit, 26.4, k=396, epsilon=0.8, alpha=1).but(
        39.6, alpha=9 / 13
    ),
    worked(en1993.mostly_tensioned_limit, 57.6, k=36, epsilon=0.8, alpha=0.5),
    worked(en1993.elastic_limit, 33.6, epsilon=0.8, psi=1).but(66.535, psi=-0.5),
    worked(en1993.elastic_tensioned_limit, 99.2, epsilon=0.8, psi=-1).but(496, psi=-4),
    worked(en1993.plastic_resistance, 426e6, W_pl=1.2e6, f_yd=355),
    worked(en1993.welded_shear_area, 8000, h_w=1000, t_w=8),
    worked(en1993.shear_resistance, 819837, A_v=4000, f_yd=355),
    worked(en1993.stocky_web_depth, 480, epsilon=0.8, t_w=10, eta_w=1.2),
    worked(en1993_1_5.shear_slenderness, 1.5625, h_w=864, t_w=8, epsilon=0.8),
    # χ_w is 0.5, and then η.
    worked(
        en1993_1_5.shear_buckling_resistance,
        780798,
        eta_w=1.2,
        lambda_w=1.66,
        f_y=355,
        h_w=1000,
        t_w=8,
        gamma_M1=1.05,
    ).but(1873914, lambda_w=0.6),
    worked(en1993.shear_reduction, 0.36, V_Ed=400e3, V_Rd=500e3)
    .but(0, V_Ed=250e3)
    .but(1, V_Ed=510e3),
    worked(en1993.reduced_elastic_resistance, 360e6, M_el_Rd=400e6, M_pl_V_Rd=450e6, M_pl_Rd=500e6),
    # Euler's load on plan is 575.73 kN, and its lever 332.18 mm.
    worked(
        en1993.reference_moment, 191.25e6, E_a=210e3, I_z=1e7, L=6000, I_w=4e11, G_a=81e3, I_t=5e5
    ),
    worked(en1993.critical_moment, 226e6, C=1.13, M_cr_0=200e6),
    worked(en1993.characteristic_resistance, 426e6, W_y=1.2e6, f_y=355),
    worked(en1993.slenderness, 1.2, M_Rk=432e6, M_cr=300e6),
    # Curve b of 6.3.2.3, with its plateau and its limit of 1/λ².
    worked(
        en1993.rolled_parameter, 1.176, alpha_LT=0.34, lambda_LT=1.2, lambda_LT_0=0.4, beta=0.75
    ).but(1.39, lambda_LT_0=0.2, beta=1),
    worked(en1993.rolled_reduction, 0.57923, Phi_LT=1.176, lambda_LT=1.2, beta=0.75)
    .but(0.43377, Phi_LT=1.465, beta=1)
    .but(1, Phi_LT=0.51675, lambda_LT=0.3)
    .but(0.11111, Phi_LT=4.317, lambda_LT=3),
    # Curve c of 6.3.2.2.
    worked(en1993.general_parameter, 1.465, alpha_LT=0.49, lambda_LT=1.2).but(0.967, lambda_LT=0.8),
    worked(en1993.general_reduction, 0.43377, Phi_LT=1.465, lambda_LT=1.2).but(
        1, Phi_LT=0.4805, lambda_LT=0.1
    ),
    worked(en1993.buckling_resistance, 240e6, chi_LT=0.6, M_Rk=420e6, gamma_M1=1.05),
    worked(en1993.diagram_correction, 0.8, C_1=1.5625).but(1, C_1=0.9).but(0.6, C_1=3),
    worked(en1993.diagram_factor, 0.932, k_c=0.8, lambda_LT=1.2)
    .but(0.9, lambda_LT=0.8)
    .but(1, lambda_LT=1.6),
    worked(en1993.modified_reduction, 0.6, chi_LT=0.54, f=0.9, lambda_LT=1.2)
    .but(0.69444, chi_LT=0.66)
    .but(1, chi_LT=0.95, lambda_LT=0.5),
    worked(en1993_1_5.flange_induced_depth, 3840, t_w=8, E_a=210e3, f_y=350, h_w=1000, A_fc=2000),
    worked(en1993_1_5.mostly_compressed_factor, 13.4, psi=-0.5).but(7.81, psi=0),
    worked(en1993_1_5.mostly_tensioned_factor, 23.92, psi=-1).but(53.82, psi=-2),
    worked(en1993_1_5.plate_slenderness, 1.25, c_w=1136, t_w=8, epsilon=0.8, k_sigma=25),
    worked(en1993_1_5.plate_reduction, 0.7296, lambda_p=1.25, psi=-1).but(1, lambda_p=0.85),
    worked(en1993_1_5.compressed_depth, 400, c_w=1000, psi=-1.5),
    # Of 300 mm that count, 120 lie beside the flange.
    worked(en1993_1_5.lost_web, 100, rho_p=0.75, b_c=400),
    worked(en1993_1_5.lost_web_centre, 200, t_f=20, r=10, rho_p=0.75, b_c=400, h_0=100),
    # A plate 1000 × 10, of which the pieces from 0 to 200 and from 400 to 1000 are left.
    worked(en1993_1_5.effective_centroid, 550, A_a=10e3, z_g=500, t_w=10, h_0=200, z_0=300),
    worked(
        en1993_1_5.effective_inertia,
        7.2667e8,
        I_a=8.3333e8,
        A_a=10e3,
        z_eff=550,
        z_g=500,
        t_w=10,
        h_0=200,
        z_0=300,
    ),
    worked(en1993_1_5.effective_modulus, 1.4e6, I_eff=7.7e8, z_eff=550, h=1000).but(
        1.1e6, z_eff=300
    ),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_the_limits_of_table_5_2_for_an_outstand():
    assert en1993.FLANGE_LIMITS == (9, 10, 14)


def test_the_elastic_limits_for_a_web_are_those_of_class_3():
    titles = {str(en1993.elastic_limit.title), str(en1993.elastic_tensioned_limit.title)}
    assert titles == {"Class 3 limit for the web"}


def test_the_imperfections_of_table_6_3():
    assert en1993.IMPERFECTION == {"b": 0.34, "c": 0.49, "d": 0.76}
