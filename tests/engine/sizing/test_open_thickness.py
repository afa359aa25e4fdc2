"""Sizing for a target below 1, with the thickness of the fire protection left open."""

import pytest
from beams import SPRAY, beam

from cbeam_gui import Project, Sizing
from cbeam_gui.engine.sizing.job import size_job
from cbeam_gui.project import catalogue
from tests.support.in_fire import boarded_bay

SECTIONS = {"IPE 600": catalogue.sections()["IPE 600"]}


def sized(target, **items):
    sizing = Sizing(target_utilisation=target, greatest_camber_mm=0)
    return size_job(Project(sizing=sizing, **items), SECTIONS)


@pytest.mark.parametrize(
    ("target", "protection", "locked", "said"),
    [
        (0.9, SPRAY, False, True),
        (1.0, SPRAY, False, False),
        (0.9, SPRAY, True, False),
        (0.9, SPRAY | {"thickness_mm": 20}, False, False),
        (0.9, {"kind": "by_others"}, False, False),
    ],
)
def test_it_asks_for_a_thickness_only_where_that_would_help(target, protection, locked, said):
    job = sized(
        target, beams=(beam(fire={"minutes": 30, "protection": protection}, locked=locked),)
    )
    assert job.passes
    assert ("Give a thickness" in str(job.obstacles.get("B1"))) is said


@pytest.mark.parametrize("target", [0.9, 1.0])
def test_each_group_of_a_floor_is_told(target):
    (floor,) = sized(target, floors=(boarded_bay(),)).floors
    assert {"Give a thickness" in str(each.remark) for each in floor.groups} == {target < 1}
