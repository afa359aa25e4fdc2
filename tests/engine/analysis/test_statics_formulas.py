"""The simple span's closed forms, on 8 m."""

from worked import each_of, worked

from cbeam_gui.engine.analysis import statics

SPAN = {"L": 8000, "E_a": 200e3, "I": 2e8}

TABLE = [
    worked(statics._sum, 12.5, w=(0.5, 9, 3)),
    worked(statics._uniform_moment, 80e6, w=10, x=4000, L=8000).but(60e6, x=2000),
    worked(statics._uniform_shear, 40e3, w=10, L=8000),
    worked(statics._reaction, 60e3, W=(40e3, 80e3), L=8000, a=(2000, 5000)),
    # From the right: 60 kN × 2 m.
    worked(statics._moment, 120e6, R_A=60e3, x=6000, W=(40e3, 80e3), a=(2000, 5000)),
    worked(statics._middle_deflection, 13.333, w=10, **SPAN),
    # At the quarter point 19 w L⁴/2048 EI; then P L³/48 EI; then 11 P L³/768 EI beside the first.
    worked(statics._deflection, 9.5, w=10, x=2000, P=(), a=(), u=(), **SPAN)
    .but(16, w=0, x=4000, P=(60e3,), a=(4000,), u=(4000,))
    .but(20.5, P=(60e3,), a=(4000,), u=(2000,)),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()
