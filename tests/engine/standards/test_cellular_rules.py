"""The solid section of a cellular beam, and its cutting."""

from worked import each_of, worked

from cbeam_gui.engine.standards import cellular_conventions as cellular

TOP = {"b_t": 200, "t_t": 10, "t_w_t": 8, "r_t": 12}
BOTTOM = {"b_b": 300, "t_b": 20, "t_w_b": 12, "r_b": 24}
TABLE = [
    # 14 000 − 2000 − 6000 + 32 × 5 + 60 × 10
    worked(cellular.shear_area, 6760, A_a=14000, **TOP, **BOTTOM),
    worked(cellular.web_depth, 464, h_w=500, r_t=12, r_b=24),
    worked(cellular.greatest_depth, 650, h_1=400, h_2=500, h_o=500, s_o=300),
    worked(cellular.cut_offset, 25, h_1=400, h_2=500),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()
