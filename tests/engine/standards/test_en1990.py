"""EN 1990 and EN 1991."""

from worked import each_of, worked

from cbeam_gui.engine.standards import conventions, floor_conventions
from cbeam_gui.engine.standards import en1990_2002 as en1990
from cbeam_gui.engine.standards import en1991_1_1_2002 as en1991_1_1
from cbeam_gui.engine.standards import en1991_1_6_2005 as en1991_1_6

TABLE = [
    worked(en1990.accompanying_factor, 1.05, psi_0=0.7, gamma_Q=1.5),
    worked(en1990.reduced_factor, 1.1475, xi=0.85, gamma_G=1.35),
    worked(en1990.design_moment, 420e6, gamma_g=1.35, M_G=200e6, gamma_q=1.5, M_Q=100e6),
    worked(en1990.design_shear, 198e3, gamma_g=1.35, V_G=80e3, gamma_q=1.5, V_Q=60e3),
    worked(en1990.design_reaction, 127.5e3, gamma_g=1.35, R_G=50e3, gamma_q=1.5, R_Q=40e3),
    # 70 mm over the deck, and ribs of 8700 mm² at 300 mm.
    worked(en1991_1_1.mean_depth, 99, h_slab=130, h_p=60, b_top=170, b_bot=120, p=300),
    worked(en1991_1_1.concrete_weight, 2.5e-3, gamma_dry=25e-6, h_m=100),
    worked(en1991_1_1.given_concrete_weight, 2.9e-3, g_slab=3e-3, g_deck=0.1e-3),
    worked(en1991_1_1.sagged_weight, 2.75e-3, g_c=2.5e-3, gamma_dry=25e-6, t_sag=10),
    worked(en1991_1_1.wet_unit_weight, 26e-6, gamma_dry=25e-6, Delta_gamma=1e-6),
    worked(en1991_1_1.wet_weight, 2.6e-3, g_c=2.5e-3, gamma_wet=26e-6, gamma_dry=25e-6),
    worked(floor_conventions.longest_deck_span, 4900, h_slab=140),
    worked(en1991_1_1.steel_weight, 0.616, gamma_a=77e-6, A_a=8000),
    worked(en1991_1_1.area_reduction, 0.75, psi_0=0.7, A=40, alpha_min=0)
    .but(1.0, A=19)
    .but(0.97619, A=21)
    .but(0.55, A=200)
    .but(0.6, A=200, alpha_min=0.6),
    worked(en1991_1_1.linear_area_reduction, 0.96, A=40).but(0.751, A=249).but(0.75, A=251),
    worked(en1991_1_6.working_area_load, 0.75e-3, q_wet=7.4e-3, q_min=0.75e-3)
    .but(0.76e-3, q_wet=7.6e-3)
    .but(1.49e-3, q_wet=14.9e-3)
    .but(1.5e-3, q_wet=15.1e-3),
    worked(en1991_1_1.wet_share, 1.04, gamma_wet=26e-6, gamma_dry=25e-6),
    worked(en1991_1_6.construction_share, 0.25, q_ca=0.75e-3, g_c=2.9e-3, g_deck=0.1e-3),
    # 19 mm to fill, of which each millimetre brings 0.14 more.
    worked(
        conventions.ponding_depth, 22.093, s_sup=5, delta_wet=30, delta_camber=10, k_pond=0.2
    ).but(0, delta_camber=40),
    worked(conventions.lost_depth, 11.628, delta_camber=40, delta_wet=30, s_sup=5, k_pond=0.2)
    .but(17.442, s_sup=-5)
    .but(0, delta_camber=29),
    worked(conventions.thinned_depth, 118, h_nom=130, r_thin=12),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_the_side_of_the_working_area():
    assert en1991_1_6.WORKING_AREA_SIDE == 3000
