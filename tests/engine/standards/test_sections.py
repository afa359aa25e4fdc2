"""EN 1994-1-1 5.4 and 6.2.1."""

from worked import each_of, worked

from cbeam_gui.engine.standards.en1994_1_1_2004 import sections

LASTING, SHORT = {"M_L": 100e6, "I_L": 5e8}, {"M_S": 240e6, "I_S": 8e8}

TABLE = [
    worked(sections.simple_length, 9000, L=9000),
    worked(sections.span_length, 8500, k=0.85, L=10000),
    worked(sections.support_length, 5000, L_1=8000, L_2=12000),
    worked(sections.side_width, 1125, L_e=9000, b_i=1500).but(1100, b_i=1100),
    worked(sections.effective_width, 1505, b_0=80, b_e1=1125, b_e2=300),
    # β is 0.75 on the side of 1000 mm, and 1 on that of 300 mm.
    worked(sections.end_width, 1130, b_0=80, b_e1=1000, L_e=8000, b_e2=300).but(
        1130, b_e1=300, b_e2=1000
    ),
    worked(sections.short_ratio, 6, E_a=210e3, E_cm=35e3),
    worked(sections.simplified_ratio, 12, n_0=6),
    worked(sections.creep_ratio, 22.5, n_0=6, phi=2.5),
    worked(sections.shrinkage_ratio, 19.2, n_0=6, phi_s=4),
    worked(sections.full_slab_force, 2720e3, N_pl_a=3000e3, f_cd=20, b_eff=2000, h_c=80).but(
        3000e3, h_c=90
    ),
    worked(sections.block_depth, 50, N_c=1700e3, f_cd=20, b_eff=2000),
    worked(sections.block_height, 105, h_slab=130, x_c=50),
    worked(sections.even_slab_force, 2e6, N_cf=2e6, Sigma_P_side=2.2e6).but(1e6, Sigma_P_side=1e6),
    worked(sections.slab_force, 2e6, N_cf=2e6, Sigma_P_left=2.2e6, Sigma_P_right=2.4e6)
    .but(1.5e6, Sigma_P_left=1.5e6)
    .but(1.2e6, Sigma_P_right=1.2e6),
    worked(
        sections.continuous_slab_force,
        2e6,
        N_cf=2e6,
        Sigma_P_left=3e6,
        N_s_left=0.8e6,
        Sigma_P_right=3e6,
        N_s_right=0.6e6,
    )
    .but(1.7e6, Sigma_P_left=2.5e6)
    .but(1.9e6, Sigma_P_right=2.5e6)
    .but(0, Sigma_P_right=0.5e6),
    worked(sections.degree, 0.6, N_c=1.2e6, N_cf=2e6),
    worked(sections.linear_resistance, 640e6, M_pl_a_Rd=400e6, eta=0.6, M_pl_Rd=800e6),
    worked(
        sections.studs_needed, 20, M_Ed=640e6, M_pl_a_Rd=400e6, M_pl_Rd=800e6, N_cf=2e6, P_Rd=60e3
    ),
    # Figure 6.3: 1 up to x_pl/h = 0.15, and 0.85 at 0.4.
    worked(sections.high_grade_factor, 0.85, x_pl=200, h_slab=100, h=400)
    .but(0.994, x_pl=80)
    .but(1, x_pl=70),
    worked(sections.high_grade_resistance, 720e6, beta=0.9, M_pl_Rd=800e6),
    worked(sections.same_resistance, 700e6, M=700e6),
    worked(
        sections.balanced_slab_force, 2.1e6, N_c=2.4e6, A_a=8000, rho=0.25, A_w=4000, f_yd=300
    ).but(2e6, N_c=2e6),
    worked(sections.capped_resistance, 700e6, M_Rd=700e6, M_pl_Rd=720e6).but(720e6, M_Rd=750e6),
    worked(sections.steel_stage_stress, 80, M_a=100e6, y=410, z_a=210, I_a=2.5e8),
    worked(
        sections.composite_stress, 120, M_L=40e6, M_S=200e6, h_slab=130, y=400, z_S=130, I_S=8e8
    ).but(-27, h_slab=0, y=40),
    # 70 N/mm² lasting and 120 short-term; in the concrete, 2 and 6.5.
    worked(sections.staged_stress, 190, h_slab=130, y=400, z_L=180, z_S=130, **LASTING, **SHORT),
    worked(sections.concrete_stress, -8.5, z_L=180, n_L=18, z_S=130, n_S=6, **LASTING, **SHORT),
    worked(sections.single_concrete_stress, -6.5, M_L=40e6, M_S=200e6, z_S=130, n_S=6, I_S=8e8),
    worked(sections.yield_factor, 1.5, f_d=(355, 20), sigma_a=(70, 0), sigma_c=(190, 8)).but(
        1.25, sigma_c=(190, 16)
    ),
    worked(sections.elastic_resistance, 610e6, M_a=100e6, k=1.5, M_L=100e6, M_S=240e6),
    # 240 kN lasting and 480 kN short-term.
    worked(sections.elastic_slab_force, 1080e3, k=1.5, S_L=1.2e6, S_S=1.6e6, **LASTING, **SHORT),
    worked(
        sections.below_first_yield, 475e6, M_a_Ed=100e6, M_el_Rd=600e6, N_c=900e3, N_c_el=1200e3
    ),
    worked(
        sections.beyond_first_yield,
        650e6,
        M_el_Rd=600e6,
        M_pl_Rd=800e6,
        N_c=1400e3,
        N_c_el=1200e3,
        N_cf=2000e3,
    ),
    worked(sections.yielded_resistance, 355e6, M_a_Ed=400e6, f_yd=355, sigma_a=400),
    worked(sections.steel_stage, 108e6, gamma_g=1.35, M_G_a=80e6),
    worked(sections.long_term_stage, 162e6, gamma_g=1.35, M_G=200e6, M_G_a=80e6),
    worked(sections.short_stage, 150e6, gamma_q=1.5, M_Q=100e6),
    worked(sections.web_strip, 160, t_w=10, epsilon=0.8),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_the_equivalent_spans_of_figure_5_1():
    assert sections.SPAN_FACTORS == (1, 0.85, 0.7)
