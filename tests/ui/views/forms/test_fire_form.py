"""The inputs of fire, for a single beam and for a floor."""

import pytest
from floor_jobs import floor_job

from cbeam_gui.ui.model.document import Document

PROTECTION = ("fire", "protection")
SPRAY = {"conductivity_w_mk": "0.12", "density_kg_m3": "350", "specific_heat_j_kgk": "1200"}


@pytest.mark.parametrize("in_floor", [False, True])
def test_a_protection_shows_only_its_kinds_inputs(window, user, in_floor):
    def values():
        assert not window.document.problems
        floor = window.document.floor_result if in_floor else None
        return (floor.results[0] if floor else window.document.outcome).values["fire"]

    def shown():
        return {key for key in ("limit_c", *SPRAY) if window.inputs.reveal((*PROTECTION, key))}

    if in_floor:
        window.controller.open(Document(floor_job()))
    user.tick("fire")
    user.choose("fire", "minutes", 90)
    user.type(*PROTECTION, "limit_c", "500")
    assert shown() == {"limit_c"} and values()["theta_web_c"] == 500
    user.choose(*PROTECTION, "kind", "contour")
    assert shown() == set(SPRAY)
    assert {each.path[-1] for each in window.document.problems} == set(SPRAY)
    for key, text in SPRAY.items():
        user.type(*PROTECTION, key, text)
    assert values()["thickness_mm"] >= values()["thickness_needed_mm"] > 5
    user.choose(*PROTECTION, "kind", "by_others")
    assert shown() == {"limit_c"} and values()["theta_web_c"] == 350
    user.tick(*PROTECTION)
    assert not shown() and values()["theta_web_c"] > 900
