from beams import beam, random_beam
from pytest import approx

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.engine.sizing.buildable import most_camber
from cbeam_gui.engine.sizing.stiffness import stiffness_need
from cbeam_gui.project import catalogue


def total(result):
    return max((e.utilisation for e in result.checks if e.id == "deflection_total"), default=None)


def test_the_need_is_that_of_the_closed_form():
    result = check(
        beam(loads=[{"action": "imposed", "kn_m": 10}], options__limits={"total_ratio": 500})
    )
    L = result.layout.length
    assert approx(5 * 10 * L**4 / (384 * 210e3 * L / 500), rel=1e-3) == stiffness_need(result).I


def test_no_section_with_all_its_camber_sags_less_than_the_bound():
    tried = 0
    for seed in range(20):
        given = random_beam(seed, continuous=False)
        given = put(given, ("construction", "pour"), "constant_thickness")
        given = put(given, ("construction", "camber_mm"), 0.0)
        if not (need := stiffness_need(check(given))):
            continue
        for name in ("IPE 300", "HEB 400", "UB 914x305x224"):
            straight = check(put(given, ("section",), catalogue.rolled(name, "S355")))
            if total(straight):
                camber = min(most_camber(straight, None), 100.0)
                cambered = check(put(straight.beam, ("construction", "camber_mm"), camber))
                assert need.least_ratio(straight.layout.steel) <= (
                    total(cambered) or total(straight)
                )
                tried += 1
    assert tried > 20
