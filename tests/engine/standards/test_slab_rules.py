"""The formulas of the deck and the composite slab, for each millimetre of width."""

from worked import each_of, worked

from cbeam_gui.engine.standards import en1993_1_3_2006 as en1993_1_3
from cbeam_gui.engine.standards import floor_conventions, slab_conventions
from cbeam_gui.engine.standards.en1994_1_1_2004 import sheeting, slabs

CONCRETE = {"kappa": 2, "rho_p": 0.009, "f_ck": 30, "gamma_C": 1.5}
TABLE = (
    worked(en1993_1_3.bending_with_shear, 0.85, M_h_Ed=3, M_h_Rd=5, V_w_Ed=30, V_w_Rd=40),
    worked(en1993_1_3.bending_with_reaction, 1.08, M_h_Ed=3, M_h_Rd=5, R_i_Ed=30, R_i_Rd=40),
    worked(floor_conventions.longest_checked_span, 7000, h_slab=140),
    worked(slab_conventions.typical_deck_span, 3300, h_p=60, t=0.9, h_slab=150),
    worked(slab_conventions.longest_unpropped_span, 6000, h_p=64),
    worked(slab_conventions.typical_slab_span, 4900, n_typ=35, h_slab=140),
    worked(slab_conventions.longest_slab_span, 7000, h_slab=140),
    worked(slab_conventions.widest_overhang, 2100, h_slab=140),
    worked(slab_conventions.weight_beyond_slab, 2, g_entered=6, g_c_0=3, g_deck=1).but(
        0, g_entered=3
    ),
    worked(slab_conventions.greatest_extra_depth, 20, t_pond=14),
    worked(sheeting.deck_span, 2000, L_s=6000, n_props=2),
    worked(sheeting.sagging_load, 7, g_deck=1, q_wet_s=4, g_sw=2),
    worked(sheeting.deflection, 7.8185, g_d=3e-3, L_d=3000, n_delta=185, E_a=21e4, I_p=800),
    worked(sheeting.ponding_allowance, 14, t_sag=5, delta_0=20).but(15, t_sag=15),
    worked(sheeting.deepened_weight, 3.39e-3, q_wet_0=3e-3, gamma_wet=26e-6, a_sag=10, t_level=5),
    worked(
        sheeting.casting_load,
        1.35 * 0.6 + 1.4 * 3 + 1.5 * 2.55,
        gamma_G=1.35,
        g_deck=0.1,
        g_sw=0.5,
        gamma_w=1.4,
        q_wet_s=3,
        gamma_Q=1.5,
        q_ca_s=0.8,
        q_add=0.75,
        q_con=1,
    ),
    worked(sheeting.moment, 6750, k_s=0.125, w_Ed=6e-3, L_d=3000),
    worked(sheeting.force, 22.5, k_V=1.25, w_Ed=6e-3, L_d=3000),
    worked(sheeting.deflection_limit, 25, L_d=4500),
    worked(sheeting.capped_deflection_limit, 15, L_d=2700).but(20, L_d=4500),
    worked(sheeting.ponded_deflection_limit, 20, L_d=2600).but(30, L_d=4500),
    worked(
        slabs.design_load,
        12.21,
        gamma_g=1.35,
        g_c_s=3,
        g_deck=0.1,
        g_sw=0.5,
        g_sup=1,
        gamma_q=1.5,
        q_imp=4,
    ),
    worked(slabs.design_moment, 20000, p_Ed=0.01, L_s=4000),
    worked(slabs.moment_at, 15000, p_Ed=0.01, L_x=1000, L_s=4000),
    worked(slabs.design_shear, 20, p_Ed=0.01, L_s=4000),
    worked(slabs.effective_depth, 110, h_s=140, e=30),
    worked(slabs.sheet_force, 400, A_p=1.2, f_yp=350, gamma_M0=1.05),
    worked(slabs.full_force, 400, N_p=400, f_cd=20, h_c_s=50).but(340, h_c_s=20),
    worked(slabs.lever_arm, 95.5, h_s=140, N_s_f=340, f_cd=20, e_p=60, e=30, N_p=400),
    worked(slabs.resistance, 35500, N_s_f=340, z_s=100, M_s_Rd=8000, N_p=400).but(12000, N_s_f=40),
    worked(slabs.bond_force, 200, N_s_f=400, tau_u=0.25, L_x=1000, gamma_VS=1.25).but(
        400, L_x=2500
    ),
    worked(slabs.bond_resistance, 20, d_p=100, m=125, A_p=1.2, L_s=3000, k=0.05, gamma_VS=1.25)
    .but(12, k=-0.05)
    .but(0, k=-0.5),
    worked(slabs.size_factor, 2, d_p=100).but(1.8, d_p=312.5),
    worked(slabs.sheet_ratio, 0.012, A_p=1.2, d_p=100).but(0.02, A_p=2.5),
    worked(slabs.shear_strength, 0.72, **CONCRETE).but(0.54222, rho_p=0),
    worked(slabs.lightweight_shear_strength, 0.54, eta_1=0.9, **CONCRETE).but(0.39040, rho_p=0),
    worked(slabs.shear_resistance, 35, v_Rd_c=0.7, d_p=100, b_0=150, p=300),
)


@each_of(TABLE)
def test_a_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()
