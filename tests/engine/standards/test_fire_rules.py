"""EN 1993-1-2, EN 1994-1-2 and our own conventions for fire."""

import pytest
from worked import each_of, worked

from cbeam_gui.engine.standards import en1993_1_2_2005 as steel
from cbeam_gui.engine.standards import en1994_1_2_2005 as composite
from cbeam_gui.engine.standards import fire_conventions as conventions

HEAT = {"F": 200, "c_a": 600, "rho_a": 7850}
TABLE = [
    worked(steel.epsilon_in_fire, 0.68, epsilon=0.8),
    worked(steel.profile_factor, 0.208566, h=300, b_1=160, b_2=150, t_w=5, r=10, A_a=5000),
    worked(steel.box_factor, 0.152, h=300, b_1=160, b_2=150, A_a=5000).but(0.16, b_2=200),
    worked(steel.four_sided_factor, 0.23, F=0.2, b_2=150, A_a=5000),
    worked(steel.bare_shadow_factor, 0.675, F_b=0.15, F_p=0.2),
    # 1000 K and 500 K: 12 500 by convection, and 0.03969e-6 × 9.375e11 by radiation.
    worked(steel.heat_flux, 49709.4, theta_g=727, theta_a=227),
    worked(steel.unprotected_rise, 7, k_sh=0.7, h_net=47100, Delta_t=5, **HEAT),
    worked(steel.stored_heat, 0.8, c_p=1200, rho_p=785, d_p=0.02, **HEAT),
    worked(
        steel.protected_rise,
        2.5 - 2 * 0.0618365,
        lambda_p=0.1,
        theta_g=771,
        theta_a=300,
        Delta_t=30,
        d_p=0.02,
        phi_p=0.6,
        Delta_theta_g=2,
        **HEAT,
    ).but(0, Delta_theta_g=41),
    worked(steel.shear_resistance, 173205, k_y_w=0.5, A_v=2000, f_y=300),
    worked(steel.shear_slenderness, 2, k_y_w=0.64, k_E_w=0.25, h_w=432, t_w=5, epsilon_fi=0.8),
    worked(
        steel.shear_buckling_resistance,
        86602.5,
        eta_w=1.2,
        lambda_w_fi=1.66,
        k_y_w=0.5,
        h_w=400,
        t_w=5,
        f_y=300,
    ).but(207846, lambda_w_fi=0.6),
    worked(steel.bending_resistance, 75e6, k_y=0.35, kappa_1=0.7, W_fi=5e5, f_y=300).but(
        150e6, k_y=0.8
    ),
    worked(steel.sheared_modulus, 400, W=500, W_pl_V=480, W_pl=600),
    worked(composite.design_moment, 115, M_G=100, psi_fi=0.3, M_Q=50),
    worked(composite.design_shear, 50, V_G=40, psi_fi=0.5, V_Q=20),
    worked(composite.contact, 0.4, b_bot=120, p=300),
    worked(composite.flange_factor, 0.11, b=200, t=20),
    worked(composite.shielded_flange_factor, 0.06, b_2=200, t_2=20),
    worked(composite.web_factor, 0.25, t_w=8),
    # The slant is 130 mm, from 120 and 50.
    worked(
        composite.shadow_factor, 0.5175, t_1=25, t_2=15, b_1=350, h_w=120, b_2=250, h=160, t_w=35
    ),
    worked(composite.effective_depth, 99, h_1=70, h_p=60, b_top=170, b_bot=120, p=300).but(
        51.75, h_1=30
    ),
    worked(composite.stud_resistance, 34, k=0.85, k_u=0.5, P_1=100, k_c=0.9, P_2=80).but(
        61.2, k_u=1.25
    ),
    worked(composite.flange_force, 3e5, k_y=0.5, f_y=300, b=200, t=10),
    worked(composite.web_force, 225e3, rho=0.25, k_y_w=0.5, f_y=300, A_w=2000),
    worked(composite.steel_force, 7, N_f1=1, N_w=2, N_f2=4),
    worked(composite.slab_force, 5, N_a_fi=5, N_cf_fi=6, Sigma_P_left=7, Sigma_P_right=8)
    .but(4, N_cf_fi=4)
    .but(3, Sigma_P_left=3)
    .but(2, Sigma_P_right=2),
    worked(composite.axis_in_flange, 4, t_2=12, N_a_fi=900, N_c_fi=700, N_f2=300),
    worked(composite.plastic_moment, 1750, N=(-2, 4, 3), z=(100, 200, 400), N_c_fi=5, z_c=10),
    worked(composite.depth_over_deck, 70, h_slab=130, h_p=60),
    worked(composite.stud_temperature, 400, theta_2=500),
    worked(composite.concrete_temperature, 200, theta_2=500),
    worked(composite.web_area, 1500, A_a=6000, b_b=200, t_b=15, b_t=150, t_t=10),
    worked(conventions.unfactored, 110, gamma_M1=1.1, F_Rd=100),
    worked(steel.hot_strength, 150, k_y_w=0.5, f_y=300),
    worked(conventions.bearing_resistance, 40, k_y_w=0.64, k_E_w=0.25, F_Rk=100).but(64, k_E_w=0.7),
    worked(conventions.notch_resistance, 40, k_y_w=0.4, V_N_Rk=100),
    worked(conventions.with_voids, 0.26, k_void=1.3, F=0.2),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def numbers(text):
    return [float(each) for each in text.split()]


@pytest.mark.parametrize(
    ("factor", "row"),
    [
        (steel.k_y, "1 1 1 1 .78 .47 .23 .11 .06 .04 .02 0"),
        (steel.k_E, "1 .9 .8 .7 .6 .31 .13 .09 .0675 .045 .0225 0"),
        (lambda theta: composite.k_c(theta, False), "1 .95 .85 .75 .6 .45 .3 .15 .08 .04 .01 0"),
        (lambda theta: composite.k_c(theta, True), "1 1 1 .88 .76 .64 .52 .4 .28 .16 .04 0"),
        (composite.k_u, "1.25 1.25 1.25 1 .78 .47 .23 .11 .06 .04 .02 0"),
    ],
)
def test_a_table_of_strengths_is_read_linearly(factor, row):
    row = numbers(row)
    assert [factor(theta) for theta in range(100, 1300, 100)] == pytest.approx(row)
    assert (factor(20), factor(1300)) == (row[0], 0)
    assert factor(325) == pytest.approx(0.75 * row[2] + 0.25 * row[3])


@pytest.mark.parametrize(
    ("theta", "c_a"),
    [
        (20, 439.80),
        (599, 758.78),
        (601, 760.91),
        (734, 3916.5),
        (736, 4109),
        (899, 651.07),
        (901, 650),
    ],
)
def test_the_specific_heat_of_steel(theta, c_a):
    assert steel.specific_heat(theta) == pytest.approx(c_a, rel=2e-5)


def test_the_standard_fire_has_its_tabulated_temperatures():
    assert [round(steel.gas_temperature(t)) for t in (0, 30, 60, 120)] == [20, 842, 945, 1049]


@pytest.mark.parametrize(
    ("row", "temperatures"),
    [
        (30, "470 350 250 180 140 110 80 60"),
        (60, "642 525 421 327 250 175 140 100"),
        (90, "738 627 519 428 345 271 220 160"),
        (120, "0 697 591 493 415 342 270 210"),
        (180, "0 0 689 590 508 430 330 260"),
        (240, "0 0 740 670 550 495 395 305"),
    ],
)
def test_the_slabs_temperatures(row, temperatures):
    wanted = [each or None for each in numbers(temperatures)]
    found = [
        composite.slab_temperature(row, x) for x in (9.9, 10, 20, 30, 40, 50, 60, 80, 100, 300)
    ]
    assert found == [None, *wanted, wanted[-1]]
    assert composite.slab_temperature(row, 90) == (wanted[-2] + wanted[-1]) / 2


def test_the_slab_takes_the_first_row_at_or_after_the_time():
    assert [composite.slab_row(t) for t in (0, 15, 30, 30.1, 121, 240)] == [
        30,
        30,
        30,
        60,
        180,
        240,
    ]
