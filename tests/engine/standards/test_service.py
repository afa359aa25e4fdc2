"""EN 1994-1-1 7.2 and 7.3."""

from worked import each_of, worked

from cbeam_gui.engine.standards.en1994_1_1_2004 import service

TABLE = [
    # The centroids are 300 mm apart, and n r = 0.75.
    worked(
        service.shrinkage_curvature,
        6.8571e-7,
        epsilon_cs=325e-6,
        A_a=8000,
        d_a=340,
        h_c=80,
        n_sh=15,
        b_eff=2000,
        I_c=6.5e8,
    ),
    worked(service.shrinkage_deflection, 10, kappa_sh=8e-7, x=5000, L=10000).but(7.5, x=2500),
    # 420 kN, 100 mm above the axis, gives this curvature and a mean stress of −21 N/mm².
    worked(
        service.shrinkage_stress,
        21,
        E_a=210e3,
        kappa_sh=5e-7,
        d=540,
        z_el=140,
        I_c=4e8,
        A_c=20e3,
        h_c=80,
    ).but(-22.05, d=130),
    worked(service.slip_share, 0.18, c=0.3, eta=0.4),
    worked(service.with_slip, 13.6, delta_c=10, k_slip=0.18, delta_a=30),
    worked(service.creep_deflection, 1.2, psi=0.3, delta_Q_L=14, delta_Q=10),
    worked(service.camber_at, 20, delta_camber=20, x_L=0.5).but(15, x_L=0.25),
    worked(service.net_deflection, 25, delta_tot=45, delta_camber=20),
    worked(service.deflection_limit, 25, L=9000, r=360),
    worked(service.frequency, 4.5, delta_f=16),
    worked(service.total_stress, 260, sigma_a=70, sigma_c=190).but(90, sigma_a=-70, sigma_c=-20),
    worked(
        service.total_deflection, 45, delta_sw=20, delta_G=6, delta_Q=12, delta_cr=2, delta_sh=5
    ),
    worked(service.deflection_after_hardening, 21, delta_tot=45, delta_sw=20, delta_0=4),
    worked(service.lesser_limit, 25, L=9000, r=360, delta_max=30).but(20, delta_max=20),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_a_tenth_of_the_imposed_load_vibrates():
    assert service.VIBRATING_SHARE == 0.1


def test_normal_and_lightweight_concrete():
    assert service.SHRINKAGE == {False: 325e-6, True: 500e-6}
    assert service.DYNAMIC_MODULUS == {False: 38000, True: 22000}


def test_strain_prints_in_thousandths_and_curvature_for_each_kilometre():
    assert service.Strain.__metadata__[0] == ("‰", 1e-3)
    assert service.Curvature.__metadata__[0] == ("/km", 1e-6)


def test_the_factors_for_yield_over_a_support():
    assert (service.YIELD_FACTOR, service.EARLY_YIELD_FACTOR) == (0.7, 0.5)
