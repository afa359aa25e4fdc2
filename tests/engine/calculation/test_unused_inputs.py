"""Inputs that do not apply are reset and noted, by the use that the links give a beam."""

import pytest
from beams import beam, checked
from msgspec.structs import replace

from cbeam_gui import Load, Project, check_project


def warnings(result):
    return [str(note.text) for note in result.notes if note.kind == "warning"]


@pytest.mark.parametrize(
    "creep",
    [
        {"creep_coefficient": 6},
        {"long_term_share": 1},
        {"humidity_percent": 40},
        {"loading_age_days": 3},
    ],
)
def test_a_primary_under_a_store_keeps_its_inputs_for_creep(creep):
    store = beam(name="S", options__imposed_category="E")

    def sag(**options):
        primary = replace(beam(options=options), loads=(Load(from_beam="S", at_m=3.0),))
        result = check_project(Project(beams=(store, primary)))[1]
        assert not any("not used" in each for each in warnings(result))
        return result.values["deflection_total_mm"]

    assert sag(**creep) == sag(**creep, imposed_category="E") > sag(imposed_category="E")


@pytest.mark.parametrize(
    "change", [{"options__long_term_share": 1}, {"construction__braces_m": [3]}]
)
def test_an_input_that_is_set_but_does_not_apply_draws_a_warning(change):
    added = set(warnings(checked(**change))) - set(warnings(checked()))
    assert ["is not used" in each for each in added] == [True]
