"""A web under a transverse force, and a notched end."""

from worked import each_of, worked

from cbeam_gui.engine.standards import sci_p358 as p358
from cbeam_gui.engine.standards import web_bearing as web

TEE = {"b_f": 110, "t_f": 20, "t_w": 10, "d_rem": 200}
"""An outstand of 2000 mm² about 10 mm, and a stem of 2000 mm² about 100 mm."""

TABLE = [
    worked(web.stiff_length, 100, s=100, h_w=400).but(400, s=500),
    worked(web.run_length, 300, x_first=1000, x_last=1300, s_min=100).but(350, s_min=350),
    worked(web.end_distance, 250, x_end=300, s_s=100).but(0, x_end=40),
    worked(web.end_factor, 4.25, s_s=100, c=50, h_w=400).but(6, c=300),
    worked(web.opposed_factor, 3.5, k_F=6).but(3, k_F=3),
    worked(web.critical_force, 2835e3, k_F=6, E_a=210e3, t_w=10, h_w=400),
    worked(web.flange_parameter, 20, b_f=200, t_w=10),
    worked(web.web_parameter, 8, h_w=400, t_f=20),
    worked(web.end_length, 150, s_s=100, c=50, k_F=4, E_a=210e3, t_w=10, f_y=350, h_w=400).but(
        300, c=250
    ),
    worked(web.loaded_length, 340, s_s=100, t_f=20, m_1=18, m_2=7),
    # The roots are 5 and 5; then 4 and 5; then 116 ** 0.5 and 5.
    worked(web.loaded_end_length, 160, l_y_0=340, l_e=60, t_f=20, m_1=18, m_2=7)
    .but(80, l_e=0)
    .but(122.462, l_e=40, m_2=4)
    .but(300, l_e=200)
    .but(150, l_y_0=150),
    worked(web.slenderness, 0.5, l_y=200, t_w=10, f_y=350, F_cr=2800e3),
    worked(web.resistance, 400e3, lambda_F=0.8, l_y=200, t_w=10, f_y=336, gamma_M1=1.05).but(
        640e3, lambda_F=0.4
    ),
    worked(web.interaction, 0.9, F_Ed=200e3, F_Rd=400e3, M_Ed=300e6, M_Rd=600e6),
    worked(p358.counted_cut, 50, d_cut=50, t_f=16, r=10).but(26, d_cut=20),
    worked(p358.longest_notch, 352, h=400, K=110e3, t_w=8).but(400, t_w=10),
    worked(p358.remaining_depth, 310, h=400, d_nt=50, d_nb=40),
    worked(p358.tee_shear_area, 2200, d_rem=200, t_f=20, t_w=10, r=15),
    worked(p358.tee_centroid, 55, **TEE),
    worked(p358.tee_inertia, 100 * 20**3 / 12 + 10 * 200**3 / 12 + 4000 * 45**2, z_N=55, **TEE),
    worked(p358.tee_modulus, 100e3, I_N=14.5e6, d_rem=200, z_N=55),
    worked(p358.web_shear_area, 2700, d_rem=300, t_w=10),
    worked(p358.web_modulus, 150e3, t_w=10, d_rem=300),
    worked(p358.shear_resistance, 409919, A_v_N=2000, f_yd=355),
    worked(p358.notch_moment, 24e6, V_Ed=200e3, g_h=10, l_n=110),
    worked(p358.bending_resistance, 35.5e6, W_N=100e3, f_yd=355),
    worked(p358.sheared_resistance, 26.625e6, W_N=100e3, f_yd=355, V_Ed=300e3, V_N_Rd=400e3).but(
        0, V_Ed=450e3
    ),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_only_the_constant_of_s235_is_not_confirmed():
    assert [grade for grade, rule in p358.LONGEST_NOTCH.items() if not rule.confirmed] == ["S235"]
