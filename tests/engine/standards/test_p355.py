"""SCI P355."""

from worked import each_of, worked

from cbeam_gui.engine.standards import sci_p355 as p355

LEVERS = {"h_eff": 400, "a_c": 100}

TABLE = [
    # 32 ε t_w is 0.8 of the length, so the free outstand of 80 mm is divided by 0.6.
    worked(p355.stem_limit, 133.33, k_h=10, epsilon=0.8, t_w=10, k_l=32, l_c=320),
    worked(p355.top_depth, 90, z_o=240, h_o=300),
    worked(p355.bottom_depth, 110, h=500, z_o=240, h_o=300),
    worked(p355.circle_length, 135, k=0.45, h_o=300),
    worked(p355.straight_length, 435, l_o=600, k=0.55, h_o=300),
    worked(p355.counted_depth, 130, t_f=15, r=10, h_w_3=105),
    # Each fillet is a square of 10 mm less a quarter circle: 21.46 mm².
    worked(p355.tee_area, 3892.92, b=200, t_f=15, h_T=100, t_w=10, r=10).but(3850, r=0),
    worked(p355.stiffened_area, 5600, A_T=4000, A_r=1600),
    worked(p355.stemless_area, 4600, b=200, t_f=15, A_r=1600),
    worked(p355.stocky_shear_resistance, 500e3, V_t_Rd=200e3, V_b_Rd=300e3, V_pl_Rd=900e3).but(
        450e3, V_pl_Rd=450e3
    ),
    worked(p355.bare_post_shear, 150e3, V_Ed=100e3, s=600, h_eff=400),
    worked(p355.lever, 445, h=500, z_t=25, z_b=30),
    worked(p355.slab_lever, 115, h_slab=130, z_t=25, h_c=80),
    # Each side may have 750 + 125 mm.
    worked(p355.width, 1750, b_eff=2000, b_1=1500, L_e=8000, x=1000, b_2=1500)
    .but(1175, b_1=300)
    .but(1275, b_2=400)
    .but(1700, b_eff=1700),
    worked(p355.concrete_resistance, 2720e3, f_cd=20, b_eff_o=2000, h_c=80),
    worked(p355.slab_resistance, 2720e3, N_c_max=2720e3, Sigma_P=3e6).but(900e3, Sigma_P=900e3),
    worked(p355.studs_left, 500e3, Sigma_P=900e3, N_s=400e3).but(0, N_s=1e6),
    worked(p355.slab_room, 500e3, N_c_max=900e3, N_c=400e3),
    worked(p355.least_shear, 30e3, V_max=30e3, Q_d=200e3).but(25e3, V_max=10e3),
    worked(p355.small_reserve, 0.75, D=100, h_w=400),
    worked(p355.slot_depth, 200, l_o=500),
    worked(p355.end_post_width, 140, s_o=200, e_end=60),
    worked(p355.loaded_strut_force, 130e3, N_wp=100e3, F_Ed=30e3),
    worked(p355.mean_depth, 260, h_1=200, h_2=300, Delta_e=10).but(235, h_1=100),
    worked(p355.strut_depth, 300, h_o=300, t_w=8, lambda_1=87.5, k=3.5).but(200, h_o=150),
    worked(p355.strut_width, 150, h_st=300),
    worked(p355.end_strut_width, 70, s_o=140),
    worked(p355.one_sided_thickness, 9, t_r=12, t_w=9, l_v=300, b_r=100)
    .but(8, t_r=8)
    .but(6.48, l_v=150),
    worked(p355.stiffener_area, 1400, n=2, t_r_1=10, b_r=70, epsilon=0.8, t_r=10, h_o=400, t_w=9)
    .but(1600, b_r=100)
    .but(1350, h_o=300),
    worked(p355.stiffener_force, 355e3, A_r=1000, f_yd=355),
    worked(p355.weld_strength, 241.20, f_u=470, beta_w=0.9, gamma_M2=1.25),
    worked(p355.weld_anchorage, 100, F_r=480e3, n=2, a=5, f_vw_d=240),
    worked(p355.flat_anchorage, 86.603, F_r=355e3, n=2, t_r=10, f_yd=355),
    worked(p355.web_anchorage, 108.25, F_r=355e3, t_w=8, f_yd=355),
    worked(p355.anchorage, 150, l_v=(100, 90, 110), l_o=500, b_r=70)
    .but(170, l_v=(100, 170, 110))
    .but(200, l_o=800)
    .but(180, b_r=90),
    worked(p355.perforated_spring, 60, r_solid=0.6, k_2=100),
    worked(p355.opening_share, 0.15, delta_M=1, delta=10, delta_V=1.5, delta_a=30),
    worked(p355.elastic_slab_resistance, 600e3, N_c_Rd=900e3, M_Ed=400e6, M_a_Ed=100e6, **LEVERS)
    .but(500e3, N_c_Rd=500e3)
    .but(0, M_a_Ed=410e6),
    worked(p355.tee_resistance, 1420e3, A_T=4000, f_yd=355),
    worked(p355.sheared_tee_resistance, 1331.25e3, A_T=4000, rho=0.25, A_f=3000, f_yd=355),
    # The bottom tee governs; then the slab takes all its force; then the top tee governs.
    worked(p355.bending_resistance, 650e6, N_b_Rd=1400e3, N_t_Rd=1000e3, N_c_Rd=900e3, **LEVERS)
    .but(700e6, N_c_Rd=2000e3)
    .but(500e6, N_c_Rd=200e3),
    worked(p355.slab_force, 800e3, N_c_Rd=900e3, M_Ed=400e6, **LEVERS).but(900e3, M_Ed=500e6),
    worked(p355.bottom_force, 1025e3, M_Ed=500e6, N_c=900e3, **LEVERS),
    worked(p355.top_force, 125e3, N_b=1025e3, N_c=900e3).but(0, N_c=1100e3),
    # Shear areas of 1375 and 1000 mm².
    worked(p355.rolled_shear, 281819, A_T=4000, b=200, t_f=15, t_w=10, r=20, f_yd=355),
    worked(p355.welded_shear, 204959, h_T=115, t_f=15, t_w=10, f_yd=355),
    worked(p355.shear_resistance, 400e3, V_t_Rd=200e3, V_b_Rd=300e3, V_Rd=640e3, V_pl_Rd=800e3).but(
        640e3, V_b_Rd=700e3
    ),
    worked(p355.plastic_tee, 11.36e6, W_T=50e3, f_yd=355, N=600e3, N_Rd=1000e3).but(0, N=1010e3),
    worked(p355.linear_tee, 7.1e6, W_T=50e3, f_yd=355, N=600e3, N_Rd=1000e3).but(0, N=1010e3),
    worked(p355.sheared_modulus, 40e3, W_0=50e3, rho=0.25, W_f=10e3),
    # ρ = 0.25 goes with three quarters of the shear resistance.
    worked(p355.tee_shear, 90e3, M_T_Rd=12e6, M_vc=21e6, l_e=500, V_T_Rd=200e3, rho=0.25)
    .but(150e3, l_e=200)
    .but(100e3, l_e=200, rho=0),
    worked(p355.stud_increment, 180e3, Sigma_P_o=180e3, N_room=500e3).but(100e3, N_room=100e3),
    worked(p355.composite_moment, 14.4e6, Delta_N_c=180e3, a_c=100, l_o=500, k=25, h_t=100).but(
        0, l_o=2600
    ),
    worked(p355.vierendeel_resistance, 140e3, V_top=90e3, V_bottom=50e3),
    worked(p355.post_shear, 240e3, V_Ed=200e3, s=600, Delta_N_c=300e3, **LEVERS).but(
        270e3, Delta_N_c=120e3
    ),
    worked(p355.balancing_post_shear, 240e3, V_wp=240e3, N_b_1=500e3, N_b_2=700e3)
    .but(300e3, N_b_2=800e3)
    .but(400e3, N_b_2=100e3),
    worked(p355.post_shear_resistance, 409919, s_o=200, t_w=10, f_yd=355),
    worked(
        p355.bottom_shear,
        80e3,
        V_wp=240e3,
        y_b=200,
        s=600,
        V_Ed=200e3,
        V_top=150e3,
        V_bottom=100e3,
    )
    .but(90e3, V_top=110e3)
    .but(70e3, V_bottom=70e3),
    worked(p355.post_moment, 6e6, V_wp=240e3, y_b=200, V_b=70e3, s=600).but(12e6, V_b=100e3),
    worked(p355.post_end_moment, 42e6, M_wp=6e6, V_wp=240e3, h_o=300),
    worked(p355.post_bending_resistance, 53.25e6, s_o=300, t_w=10, f_yd=355),
    worked(p355.strut_force, 280e3, V_wp=240e3, M_wp=6e6, h_o=300),
    # 93.9 ε, in EN 1993-1-1 6.3.1.3.
    worked(p355.euler_slenderness, 93.913, E_a=210e3, f_y=235),
    worked(p355.post_slenderness, 1.25, k=1.75, s_o=300, h_m=400, t_w=8, lambda_1=87.5).but(
        1.4142, s_o=500
    ),
    worked(p355.side_slenderness, 1.5, k=3.5, h_o=300, t_w=8, lambda_1=87.5),
    worked(p355.strut_resistance, 284e3, chi=0.42, b_w=200, t_w=10, f_y=355, gamma_M1=1.05),
    worked(p355.with_openings, 22, k_o=0.1, delta=20),
    # 20 mm on the bare steel become 21, and the other 30 become 33.
    worked(p355.total_with_openings, 54, delta_tot=50, k_o_a=0.05, delta_sw=20, k_o=0.1),
    # The top tee's share of what they carry; either tee's of their strength; what the top leaves.
    worked(
        p355.side_strut_force,
        75e3,
        V_Ed=100e3,
        V_top=60e3,
        V_bottom=20e3,
        V_t_Rd=200e3,
        V_b_Rd=300e3,
    )
    .but(60e3, V_bottom=60e3)
    .but(80e3, V_bottom=60e3, V_b_Rd=50e3)
    .but(85e3, V_top=15e3),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_the_rectangle_that_a_circle_acts_as():
    assert (p355.CIRCLE_DEPTH, p355.CIRCLE_LENGTH, p355.CIRCLE_CLASS_LENGTH) == (0.9, 0.45, 0.7)


def test_the_class_limits_for_a_stem():
    assert p355.STEM_LIMITS == {2: (32, 10), 3: (36, 14)}


def test_the_greatest_size_of_a_small_opening():
    assert (p355.SMALL_SHARE, p355.SMALL_SLENDERNESS) == (1 / 3, 20)
