"""The slip analysis informs, and never changes the verdict."""

import pytest
from beams import BARS, TRAPEZOIDAL, checked, notes, rows, steps
from perforated import circle

from cbeam_gui.engine.calculation.slip import wants_slip, with_slip
from cbeam_gui.engine.diagrams import section_at
from cbeam_gui.engine.mechanics.slip import solver
from cbeam_gui.engine.stages.spans import SpanResistances


def analysed(options=None, **changes):
    before = checked(options={"slip_analysis": True, **(options or {})}, **changes)
    after = with_slip(before)
    assert (after.verdict, after.checks) == (before.verdict, before.checks)
    assert after.parts[: len(before.parts)] == before.parts
    assert with_slip(after) is after
    return after


def imposed(kn_m2):
    return [{"action": "imposed", "kn_m2": kn_m2}]


def test_it_is_made_only_on_request():
    result = checked()
    assert not wants_slip(result)
    assert with_slip(result) is result


@pytest.mark.parametrize(
    ("changes", "capacity"),
    [
        ({"openings": [circle(3, 200)]}, 6),
        (
            {
                "code": "UK",
                "slab__deck": TRAPEZOIDAL,
                "studs__zones": rows(300),
                "options": {"min_degree": "P405"},
            },
            10,
        ),
    ],
)
def test_an_ordinary_beam_stays_within_its_slip_capacity(changes, capacity):
    result = analysed(**changes)
    found = result.values["slip"]
    assert 0 < found["uls_mm"] < found["capacity_mm"] == capacity
    assert found["studs_elastic_in_service"]
    assert ("treats the web as solid" in notes(result)) == ("openings" in changes)


def test_too_much_slip_and_yield_in_service_are_warnings():
    result = analysed(
        spans_m=[15], studs__zones=rows(750), construction__props="full", loads=imposed(1.6)
    )
    assert "exceeds the capacity of 6" in notes(result)
    assert "studs yield in service" in notes(result)


def test_collapse_below_the_design_load_is_a_message_and_no_slip():
    result = analysed(loads=imposed(20))
    assert "collapses below the design load" in notes(result)
    assert result.values["slip"]["uls_mm"] is None
    assert not steps(result, "s_Ed")


def test_a_failure_to_converge_is_a_message_and_no_number(monkeypatch):
    monkeypatch.setattr(solver, "_ITERATIONS", 1)
    result = analysed()
    assert result.verdict == "pass"
    assert "did not converge" in notes(result)
    assert (result.slip, result.values.get("slip"), steps(result, "k_sc")) == (None, None, [])


@pytest.mark.parametrize(
    "changes", [{"studs__zones": []}, {"spans_m": [9, 9], "slab__support_bars": BARS}]
)
def test_a_beam_that_it_does_not_cover_says_so(changes):
    result = analysed(**changes)
    assert result.slip is None
    assert "none is made" in notes(result)


def test_collapse_below_the_codes_resistance_is_placed_and_explained():
    """By statics: the section beside a row, with the studs beyond it, under a parabola."""
    result = analysed(studs__zones=rows(600))
    hinge, span = result.slip.history.hinge, result.stages[SpanResistances].governing
    assert 0 < abs(hinge.x - 4500) < 1500
    assert steps(result, "M_end")[0] < steps(result, "M_u")[0] < steps(result, "M_Rd")[-1]
    resistance = section_at(result, hinge.x).M_Rd
    assert resistance < span.worst.M_Rd
    assert hinge.greatest_moment * (1 - (hinge.x / 4500 - 1) ** 2) == pytest.approx(
        resistance, 3e-3
    )
    assert "critical sections only" in str(result.parts[-1].lines)
