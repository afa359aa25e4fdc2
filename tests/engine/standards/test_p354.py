"""SCI P354, in metres, kilograms and seconds once the deflections are known."""

from worked import each_of, worked

from cbeam_gui.engine.standards import sci_p354 as p354

TABLE = [
    worked(p354.floor_load, 4e-3, w_f=12, b_load=3000),
    worked(p354.slab_deflection, 0.22204, q_f=4e-3, b=3000, E_c_dyn=38000, I_s=1e5),
    worked(p354.secondary_mode, 6, delta_s=1, delta_f=8),
    worked(p354.lower_mode, 4.5, f_A=6, f_B=4.5).but(6, f_B=7),
    worked(p354.only_mode, 6, f_A=6),
    worked(p354.primary_mode, 4.5, delta_s=1, k_end=0.2, delta_f=10, delta_p=13),
    # The fourth root is 6 m here, and 4 m in the width.
    worked(p354.effective_length, 7.9134, n_y=3, L_y=9, EI_b=8.2944e7, m=400, b=2.5, f_0=8)
    .but(6.54, n_y=1)
    .but(6, n_y=2, L_y=3),
    worked(p354.effective_width, 3.7559, n_x=3, L_x=6, eta_f=0.71, EI_s=6.5536e6, m=400, f_0=8)
    .but(2.84, n_x=1)
    .but(3, n_x=2, L_x=1.5),
    worked(p354.width_factor, 0.5, f_0=4.9)
    .but(0.521, f_0=5.1)
    .but(0.689, f_0=5.9)
    .but(0.71, f_0=6.1),
    worked(p354.modal_mass, 12000, m=400, L_eff=7.5, S=4),
    worked(p354.weighting, 0.6, f_0=3)
    .but(0.98, f_0=4.9)
    .but(1, f_0=5.1)
    .but(1, f_0=15.9)
    .but(0.8, f_0=20),
    worked(p354.walking_speed, 1.52, f_p=2).but(1.2168, f_p=1.8),
    worked(p354.build_up, 0.97577, zeta=0.03, L_p=15, f_p=2, v=1.52).but(0.52482, L_p=3),
    worked(p354.resonant, 0.063300, Q=746, W=0.8, rho=0.9, M=10000, zeta=0.03),
    worked(p354.transient, 0.14264, M=2000, f_0=20, Q=746, W=0.8),
    worked(p354.response_factor, 8, a_rms=0.04),
    worked(p354.greater_response, 7, R_all=7, R_floor=5).but(9, R_floor=9),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_the_walker_and_the_limits():
    assert (p354.WALKER, p354.LEAST_FREQUENCY, p354.RESONANT_UP_TO) == (746, 3, 10)
    assert p354.RESPONSE_LIMITS == {"office": 8, "shop": 4, "home": 2}


def test_a_slab_stiffness_prints_in_cm4_for_each_metre_and_a_floor_load_in_kn_m2():
    inertia, load = p354.SlabInertia.__metadata__[0], p354.FloorLoad.__metadata__[0]
    assert (inertia.scale, load.scale) == (10**4 / 1000, 1000 / 1000**2)
