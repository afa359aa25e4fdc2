"""SIA 264 and SIA 262."""

from worked import each_of, worked

from cbeam_gui.engine.standards import sia_262, sia_264

TABLE = [
    worked(sia_262.modulus, 33620, k_E=10000, f_ck=30).but(24000, k_E=8000, f_ck=19),
    # 338.1 N/mm² in the steel over 17 N/mm² in the concrete.
    worked(sia_264.plastic_equivalence, 19.888, f_y=355, gamma_C=1.5, f_ck=30, gamma_a=1.05),
    worked(sia_264.creep_ratio, 18.75, n_0=6.25),
    worked(sia_264.shrinkage_ratio, 12.5, n_0=6.25),
    worked(sia_262.span_length, 6800, L_e=6800),
    worked(sia_262.support_length, 3000, L_1=8000, L_2=12000),
    worked(sia_262.cantilever_length, 3200, L_2=8000, L_3=2000),
    worked(sia_262.side_width, 1200, b_i=1500, l_0=9000).but(1800, b_i=6000).but(500, b_i=500),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()
