"""SCI P405."""

from worked import each_of, worked

from cbeam_gui.engine.standards import sci_p405 as p405

S275 = {"f_y": 275, "u": 0.9, "c_eta": 0.4, "eta_0": 0.28}

TABLE = [
    worked(p405.part_utilisation, 0.8, M_Ed=400e6, M_Rd=500e6).but(1, M_Ed=510e6),
    # At 15 m the line gives 0.61273, and at 6 m it is under both floors.
    worked(p405.minimum_degree, 0.49631, a_eta=0.75, b_eta=0.03, L=15, k_eta=0.81, **S275)
    .but(0.36764, k_eta=0.6)
    .but(0.36, L=6)
    .but(0.28, L=6, u=0.5)
    .but(1, a_eta=0.855, b_eta=0.048, L=18, k_eta=1)
    # The line reaches 1 at 17.81 m, and is capped before k_η multiplies it.
    .but(0.79432, a_eta=0.855, b_eta=0.048, L=17.5)
    .but(0.81, a_eta=0.855, b_eta=0.048, L=18)
    .but(0.54431, a_eta=1.433, b_eta=0.054, L=20, k_eta=1),
    worked(p405.factored_later_moment, 152.4e6, gamma_g=1.35, w_G_s=3, gamma_q=1.5, w_Q=10, L=8000),
    worked(p405.later_moment, 104e6, w_G_s=3, w_Q=10, L=8000),
    worked(p405.equivalent_even_load, 5e-3, M=120e6, b_l=3000, L=8000),
    # 4 kNm from the loaded width, and 15 kNm from the rest through a beam at the quarter point.
    worked(p405.unit_line_moment, 6e6, x=2000, L=8000),
    worked(p405.unit_moment, 19e6, q_1=1e-3, b_l=500, L=8000, b_r=2500, m=6e6),
    worked(p405.equivalent_load, 7e-3, q_1=1e-3, M=133e6, M_1=19e6),
    worked(p405.heavy_minimum, 0.82573, f_y=275, L_e=15).but(1, L_e=18),
    worked(p405.unequal_heavy_minimum, 0.85, eta_min_h1=0.8, r_f=1.5).but(1, r_f=3),
    worked(p405.minimum_outside_scope, 0.8, eta_min_EN=0.7, eta_min_h=0.8).but(0.7, eta_min_h=0.6),
]


@each_of(TABLE)
def test_the_formula_gives_the_worked_values(entry):
    assert entry.found() == entry.expected()


def test_the_factor_on_the_line_goes_by_the_slip_unless_there_are_cells():
    at_6_mm, at_10_mm, _, _, unequal = p405.RULES[:5]
    assert [p405.line_factor(rule, 0.5, False) for rule in (at_6_mm, at_10_mm)] == [0.25, 1]
    assert [p405.line_factor(rule, 0.5, True) for rule in (at_10_mm, unequal)] == [0.6, 0.9]


def test_the_twelve_rules_of_section_5():
    found = {
        str(rule.name): (rule.a, rule.b, rule.working_floor, rule.floor, rule.longest)
        for rule in p405.RULES
    }
    assert len(p405.RULES) == 12
    assert found == {
        "Any propping, equal flanges, normal load, 6 mm slip": (0.75, 0.03, 0.40, 0.28, 22),
        "Any propping, equal flanges, normal load, 10 mm slip": (1.433, 0.054, 0.40, 0.28, 22),
        "Any propping, equal flanges, heavy load, 6 mm slip": (0.855, 0.048, 0.40, 0.28, 18),
        "Any propping, equal flanges, heavy load, 10 mm slip": (1.577, 0.072, 0.40, 0.28, 18),
        "Any propping, flanges 1:3, normal load, 6 mm slip": (0.30, 0.015, 0.55, 0.39, 20),
        "Any propping, flanges 1:3, normal load, 10 mm slip": (0.435, 0.021, 0.55, 0.39, 22),
        "Unpropped, equal flanges, normal load, 6 mm slip": (0.802, 0.029, 0.30, 0.25, 22),
        "Unpropped, equal flanges, normal load, 10 mm slip": (2.019, 0.070, 0.30, 0.25, 22),
        "Unpropped, equal flanges, heavy load, 6 mm slip": (0.833, 0.034, 0.30, 0.25, 22),
        "Unpropped, equal flanges, heavy load, 10 mm slip": (2.048, 0.081, 0.30, 0.25, 22),
        "Unpropped, flanges 1:3, normal load, 6 mm slip": (0.322, 0.014, 0.42, 0.30, 20),
        "Unpropped, flanges 1:3, normal load, 10 mm slip": (0.434, 0.011, 0.42, 0.30, 22),
    }


def test_the_load_levels_and_the_longest_span():
    assert (p405.NORMAL_LOAD, p405.HEAVY_LOAD) == ((9e-3, 6e-3), (12e-3, 8e-3))
    assert (p405.UNIT_LOAD, p405.LONGEST) == (1e-3, 22)


def test_the_factors_for_cells_and_for_mesh_above_the_heads():
    assert p405.CELL_FACTORS == {False: 0.6, True: 0.9}
    assert p405.K_MOD_ABOVE_HEADS == 0.7
