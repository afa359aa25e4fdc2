"""The simple span's closed forms, on 8 m."""

from worked import each_of, worked

from cbeam_gui.engine.analysis import statics

SPAN = {"L": 8000, "E_a": 200e3, "I": 2e8}

LOADS = {"L": 8000, "W": (40e3, 80e3), "a": (2000, 5000)}

TABLE = [
    worked(statics._sum, 13.5, w=(0.5, 9, 3), k=0.1, q=(4, 6)),
    worked(statics._middle_moment, 80e6, w=10, L=8000),
    worked(statics._uniform_moment, 80e6, w=10, x=4000, L=8000).but(60e6, x=2000),
    worked(statics._left_reaction, 60e3, w=0, **LOADS).but(100e3, w=10),
    worked(statics._right_reaction, 60e3, w=0, **LOADS).but(85e3, w=10, a=(2000, 3500)),
    # From the right: 60 kN × 2 m; then 100 kN × 2 m, less 20 kN × 1 m.
    worked(statics._moment, 120e6, R_A=60e3, x=6000, w=0, W=(40e3, 80e3), a=(2000, 5000)).but(
        180e6, R_A=100e3, w=10
    ),
    worked(statics._middle_deflection, 13.333, w=10, **SPAN),
    # At the quarter point 19 L⁴/2048; L³/48 under a central load, and 11 L³/768 at the quarter.
    worked(statics._uniform_influence, 19 * 8000**4 / 2048, x=2000, L=8000),
    worked(statics._point_influence, 8000**3 / 48, a_1=4000, u_1=4000, L=8000).but(
        11 * 8000**3 / 768, u_1=2000
    ),
    worked(statics._bent, 82e13, w=10, y_w=38e12, W=(20e3, 30e3), y=(7e9, 10e9)),
    worked(statics._deflection, 20.5, Y=82e13, E_a=200e3, I=2e8),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()
