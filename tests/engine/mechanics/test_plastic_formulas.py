"""Stress blocks, from their areas and centroids."""

from worked import each_of, worked

from cbeam_gui.engine.mechanics import plastic

WEAKENED = {"A_a": 8000, "rho": 0.25, "A_w": 3600, "t_w": 10, "h_0": 80}
UPPER = {"b": 200, "t_f": 15, "t_w": 10, "A_r": 200, "f_yd": 300, "N_a1": 1260e3}

TABLE = [
    worked(plastic.steel_force, 2840e3, A_a=8000, f_yd=355),
    # Shear takes 900 mm², and the hole 600 mm² of what is left.
    worked(plastic._effective_area, 6500, **WEAKENED),
    worked(
        plastic._effective_centroid, 191.23, z_a=200, z_w=210, z_0=280, A_a_eff=6500, **WEAKENED
    ),
    worked(plastic._upper_force, 600e3, N_pl_a=2400e3, N=1200e3),
    worked(plastic._axis_in_flange, 10, N_a1=600e3, b=200, f_yd=300),
    worked(plastic._centre_in_flange, 5, x_a=10),
    worked(plastic._fillets, 171.68, r=20),
    # 4200 mm²: the flange's 3000 at 7.5 mm, the fillets' 200 at 19.47, and 1000 of web at 65.
    worked(plastic._axis_in_web, 115, **UPPER),
    worked(plastic._centre_in_web, 21.760, r=20, x_a=115, **UPPER),
    worked(plastic._lower_centre, 265, N_pl_a=2400e3, z_a=200, N_a1=600e3, z_a1=5),
    worked(plastic._two_forces, 720e6, N=2400e3, z_a=200, e=100),
    # About the top of the steel: 1800 kN × 265 − 600 kN × 5 + 1200 kN × 100.
    worked(plastic._three_forces, 594e6, N=1200e3, z_a2=265, e=100, N_a1=600e3, z_a1=5),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()
