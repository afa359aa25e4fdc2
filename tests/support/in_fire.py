"""Beams and a floor in fire, for the tests of what shows it."""

from functools import cache
from pathlib import Path

from msgspec.structs import replace

import cbeam_gui as cb
from cbeam_gui.engine.inputs.shared import PRESENT
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project.catalogue import rolled
from tests.support.one_bay import given, one_bay

_CASES = Path(__file__).parents[1] / "data" / "cases" / "fire"
BOARDS = {"conductivity_w_mk": 0.2, "density_kg_m3": 800.0, "specific_heat_j_kgk": 1700.0}


@cache
def case(name, index=0):
    """A beam of the cases, whose figures were calculated separately."""
    return cb.open_project(_CASES / f"{name}.cbeam").beams[index]


def boarded_bay():
    """One bay, boarded for R60 as thickly as each member needs."""
    floor = one_bay()
    fire = {("fire",): PRESENT, ("fire", "minutes"): 60, ("fire", "protection"): PRESENT}
    fire |= {("fire", "protection", key): v for key, v in {"kind": "box", **BOARDS}.items()}
    return replace(floor, inputs=floor.inputs | fire)


def mixed_bay():
    """P1 has no fire period, P2 fails, S1 has R90, and S4's studs are too short for fire."""
    floor = given(given(boarded_bay(), 0, fire=None), 2, fire__minutes=90)
    floor = given(floor, 1, fire__minutes=180, fire__protection__thickness_mm=5.0)
    floor = put(floor, ("members", 5, "group"), None)
    return given(floor, 5, section=rolled("IPE 330", "S355"), studs__height_mm=70.0)
