"""EN 1992-1-1."""

from worked import each_of, worked

from cbeam_gui.engine.standards import en1992_1_1_2004 as en1992

TABLE = [
    worked(en1992.design_strength, 20, f_ck=30, gamma_C=1.5),
    worked(en1992.modulus, 33346, f_ck=32),
    # 1760 kg/m³ is 0.8 of 2200.
    worked(en1992.lightweight_modulus, 21120, E_cm_0=33000, rho_c=1760),
    worked(en1992.lightweight_factor, 0.88, rho_c=1760),
    worked(en1992.lightweight_creep, 1.6, phi_0=2.5, rho_c=1760),
    worked(en1992.tensile_strength, 2.8965, eta_1=1, f_ck=30).but(2.376, eta_1=0.88, f_ck=27),
    worked(en1992.high_tensile_strength, 3.696, eta_1=0.88, f_ctm_0=4.2),
    worked(en1992.notional_size, 240, h_m=120, n_f=1).but(120, n_f=2),
    worked(en1992.strength_ratio, 1, f_ck=25).but(0.92105, f_ck=30),
    # (B.3a), then (B.3b) with α_1 = 0.77906 and α_2 = 0.93115.
    worked(en1992.humidity_factor, 1.8333, RH=50, h_0=216, alpha_m=1).but(1.5357, alpha_m=0.7),
    # β(f_cm) = 2.8 and β(t_0) = 1/2.1.
    worked(en1992.creep_coefficient, 2.4, phi_RH=1.8, f_ck=28, t_0=32),
    worked(en1992.strut_factor, 0.528, f_ck=30),
    worked(en1992.lightweight_strut_factor, 0.3872, eta_1=0.88, f_ck=30),
    worked(en1992.bars_alone, 0.25, v_Ed=2, h_f=100, cot=2, f_sd=400),
    worked(en1992.whole_plane_stress, 2, v_L=500, h_f=250),
    worked(en1992.plane_stress, 3.75, k_side=0.6, v_L=500, h_f=80),
    worked(en1992.crushing_limit, 5.28, nu=0.528, f_cd=20),
    # With ν f_cd = 13, a strut at cot θ = 1.5 has sin θ cos θ = 6/13 and so bears 6.
    worked(en1992.flattest_strut, 1.5, cot_max=2, v_Rd_max=6.5, v_Ed=6)
    .but(1, v_Ed=6.5)
    .but(2, v_Ed=5)
    .but(1.25, cot_max=1.25),
    worked(en1992.tie_area, 0.25, v_Ed=3, h_f=80, cot=2, v_pd=20, f_sd=400).but(0, v_pd=130),
    worked(en1992.least_ties, 0.064, f_ck=25, f_sk=500, h_f=80),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_table_3_1():
    in_gpa = {f_ck: E_cm / 1000 for f_ck, E_cm in en1992.E_CM.items()}
    assert in_gpa == {20: 30, 25: 31, 30: 33, 35: 34, 40: 35, 45: 36, 50: 37, 55: 38, 60: 39}
    assert en1992.HIGH_TENSILE_STRENGTH == {55: 4.2, 60: 4.4}
