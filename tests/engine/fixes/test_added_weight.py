"""A heavier section on a beam whose own weight is entered as a load."""

import pytest
from beams import beam

from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.fixes.faults import Attempt
from cbeam_gui.engine.fixes.weight import bears_its_weight, weight_to_enter
from cbeam_gui.engine.inputs.spec import put


def entered(name, more=0.0, auto=False):
    loads = [{"action": "self_weight", "kn_m": 10.0 + more}, {"action": "imposed", "kn_m2": 3}]
    section = {"designation": name, "grade": "S355"}
    return beam(section=section, loads=loads, options={"auto_self_weight": auto})


LIGHT, HEAVY = entered("IPE 300"), entered("IPE 400")
ADDED = 0.24
"""66.3 less 42.2 kg/m, in kN/m and rounded up."""


def test_the_weight_to_enter_is_that_of_the_added_steel():
    assert f"Add {ADDED} kN/m" in str(weight_to_enter(LIGHT, HEAVY))
    assert weight_to_enter(HEAVY, LIGHT) is None
    assert weight_to_enter(LIGHT, entered("IPE 400", auto=True)) is None


@pytest.mark.parametrize(("room", "borne"), [(ADDED + 0.005, True), (ADDED - 0.005, False)])
def test_the_section_must_pass_with_that_weight(room, borne):
    checks = check(entered("IPE 400", room)).checks
    sag = next(each.demand for each in checks if each.id == "deflection_total")
    result = check(put(HEAVY, ("options", "limits", "total_ratio"), 9000 / sag))
    assert result.verdict == "pass"
    attempt = Attempt((), [result], frozenset(), frozenset())
    assert bears_its_weight(attempt, LIGHT) is borne
    assert bears_its_weight(attempt, HEAVY)
