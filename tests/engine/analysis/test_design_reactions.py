"""Design reactions, against statics."""

import pytest
from beams import checked

from cbeam_gui.engine.calculation.report import result_json

BARE = {
    "studs__zones": [],
    "construction__props": "full",
    "options__auto_self_weight": False,
}


def design_kn(g=15.0, q=10.0, more=(), **changes):
    loads = [{"action": "superimposed", "kn_m": g}, {"action": "imposed", "kn_m": q}, *more]
    (found,) = result_json([checked(**BARE | changes, loads=loads)])["beams"]
    return [each["design_kn"] for each in found["reactions"]]


def test_a_simple_span_shares_its_load():
    assert design_kn() == pytest.approx([(1.35 * 15 + 1.5 * 10) * 4.5] * 2)


def test_a_load_over_a_support_is_in_its_reaction():
    half = (1.35 * 15 + 1.5 * 10) * 4.5
    column = {"action": "imposed", "kn": 500, "at_m": 0}
    assert design_kn(more=[column]) == pytest.approx([half + 750, half])


def test_each_support_takes_its_own_worst_pattern():
    g, q, L = 1.35 * 15, 1.5 * 10, 6
    end, inner = 3 / 8 * g * L + 7 / 16 * q * L, 5 / 4 * (g + q) * L
    assert design_kn(spans_m=[L, L]) == pytest.approx([end, inner, end], rel=1e-3)


@pytest.mark.parametrize(
    ("g", "q", "w"), [(30, 2, 1.35 * 30 + 1.5 * 0.7 * 2), (15, 10, 0.85 * 1.35 * 15 + 1.5 * 10)]
)
def test_the_greater_of_expressions_a_and_b_governs(g, q, w):
    assert design_kn(g, q, options__combination="6.10ab") == pytest.approx([4.5 * w] * 2)


def test_the_construction_stage_can_govern():
    plant = {"action": "construction", "kn": 400, "at_m": 3}
    light = design_kn(0.1, 0.1, [plant], construction__props=0)
    assert light[0] - light[1] == pytest.approx(1.5 * 400 / 3)
