"""Transformed sections, from first and second moments of their parts."""

from worked import each_of, worked

from cbeam_gui.engine.mechanics import elastic

STEEL = {"A_a": 8000, "d_a": 340}
FLANGE = {"b_eff": 2000, "h_c": 80, "n": 10}
BARS = {"A_s": 2000, "d_s": 40}

TABLE = [
    # The flange is worth twice the steel, so the axis is a third of the 300 mm between them.
    worked(elastic._axis, 140, **STEEL, **FLANGE),
    worked(elastic._inertia, 6.8853e8, I_a=2e8, z_el=140, **STEEL, **FLANGE),
    worked(elastic.flange_depth, 65, h_slab=140, h_p=60, h_ts=15),
    worked(elastic.steel_depth, 340, h_slab=140, z_a=200),
    worked(elastic.first_moment, 1.6e6, z_el=140, **STEEL),
    # First moments balance at 100 mm: 300 × 100 × 50 = 5000 × 300.
    worked(elastic._axis_in_slab, 100, n=10, A_a=5000, b_eff=3000, d_a=400),
    worked(elastic._barred_area, 10000, A_a=8000, A_s=2000),
    worked(elastic._barred_axis, 280, A_2=10000, **STEEL, **BARS),
    worked(elastic._barred_inertia, 3.44e8, I_a=2e8, z_2=280, **STEEL, **BARS),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()
