"""EN 1994-1-1 6.6."""

import pytest
from worked import each_of, worked

from cbeam_gui.engine.standards.en1994_1_1_2004 import connection

TABLE = [
    worked(connection.height_factor, 0.8, h_sc=60, d=20).but(0.99, h_sc=79).but(1, h_sc=81),
    worked(connection.shank_resistance, 81656, f_u=450, d=19, gamma_V=1.25),
    worked(
        connection.concrete_resistance, 83332, alpha=1, d=19, f_ck=30, E_cm=33000, gamma_V=1.25
    ).but(83520, alpha=0.9, d=20, f_ck=25, E_cm=40000),
    worked(connection.rib_width, 145, b_top=170, b_bot=120),
    worked(connection.parallel_factor, 0.7, b_0=120, h_p=60, h_sc=95).but(1, b_0=180),
    worked(connection.transverse_factor, 0.81667, k_t_max=0.85, n_r=1, b_0=120, h_p=60, h_sc=95)
    .but(0.57747, n_r=2)
    .but(0.85, b_0=130),
    worked(connection.pair_factor, 0.42, k_mod=0.7, k_t=0.6),
    worked(connection.stud_resistance, 56e3, k=0.7, P_Rd_s=80e3, P_Rd_c=90e3).but(
        49e3, P_Rd_c=70e3
    ),
    worked(connection.solid_stud_resistance, 80e3, P_Rd_s=80e3, P_Rd_c=90e3).but(70e3, P_Rd_c=70e3),
    worked(connection.like_stud_total, 600e3, n=10, P_Rd=60e3),
    worked(connection.stud_total, 1000e3, n=(10, 8), P_Rd=(60e3, 50e3)),
    worked(connection.equal_minimum, 0.61273, f_y=275, L_e=15)
    .but(0.52, f_y=355, L_e=9)
    .but(0.4, L_e=9)
    .but(1, L_e=26),
    # No real grade is weak enough to reach this rule's floor.
    worked(connection.unequal_minimum, 0.80636, f_y=275, L_e=10)
    .but(1, L_e=21)
    .but(0.4, f_y=150, L_e=1),
    worked(connection.relaxed_minimum, 0.74182, f_y=275, L_e=20).but(0.4, L_e=13).but(1, L_e=26),
    worked(connection.interpolated_minimum, 0.6, eta_min_1=0.5, r_f=1.5, eta_min_3=0.9)
    .but(0.5, r_f=1)
    .but(0.9, r_f=3),
    worked(connection.row_force, 75e3, V_c_Ed=200e3, S=2e6, s=150, I_c=8e8),
    worked(connection.stud_flow, 300, n_r=2, P_Rd=60e3, s=300, N_max=1.5e6, Sigma_P=2e6).but(
        400, N_max=2.1e6
    ),
    worked(connection.whole_stud_flow, 400, n_r=2, P_Rd=60e3, s=300),
    worked(connection.side_share, 0.75, b_side=1125, b_eff=1500),
    # Up one stud, across the gauge and a head of 30 mm, and down the other.
    worked(connection.plane_round_studs, 310, h_sc=100, s_t=80, d=20),
    worked(connection.sheeting_tension, 300, t=0.9, f_yp=350, gamma_M0=1.05),
    # The weld collar is 22 mm across, so k_φ is 3, and then 7 held to 6.
    worked(connection.sheet_bearing, 19800, a=44, d=20, t=0.9, f_yp=350, gamma_M0=1.05).but(
        39600, a=132
    ),
    worked(connection.anchored_tension, 66, P_pb_Rd=19800, s=300, v_pd=300).but(50, v_pd=50),
    worked(connection.butt_end_distance, 35, a_given=35, b=200, d=19).but(31.5, b=122),
    worked(connection.pair_end_distance, 35, a_1=35, s_t=76).but(38, a_1=50),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


@pytest.mark.parametrize(
    ("welding", "thickness", "single", "pair"),
    [
        ("through", 1.0, 0.85, 0.70),
        ("through", 1.01, 1.00, 0.80),
        ("holes", 1.0, 0.75, 0.60),
        ("holes", 1.01, 0.75, 0.60),
    ],
)
def test_table_6_2(welding, thickness, single, pair):
    assert [connection.greatest_k_t(welding, thickness, n_r) for n_r in (1, 2)] == [single, pair]


def test_resistances_print_in_kilonewtons():
    assert connection.Resistances.__metadata__[0] == ("kN", 1000)


def test_the_clearances_of_a_stud():
    assert (connection.HEAD_ABOVE_BARS, connection.FLANGE_EDGE, connection.SHEET_END) == (
        30,
        20,
        1.65,
    )


def test_the_thickness_of_a_head():
    assert [connection.head_thickness(d) for d in (16, 17, 22, 23, 25)] == [8, 10, 10, 12, 12]
