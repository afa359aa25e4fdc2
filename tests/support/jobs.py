"""Fixtures of small jobs, for the tests of files and schedules."""

import pytest
from msgspec.structs import replace

from cbeam_gui.engine.inputs import Load, Project
from cbeam_gui.project import examples


@pytest.fixture
def project():
    return examples.first_project()


@pytest.fixture
def beam(project):
    return project.beams[0]


@pytest.fixture
def floor(beam):
    """B1 bears on P1; B2 bears on nothing."""
    primary = replace(beam, name="P1", load_width_m=0.0, loads=(Load(from_beam="B1", at_m=3.0),))
    return Project(beams=(beam, replace(beam, name="B2"), primary))


def holds(whole, part):
    """Whether a JSON tree has every key and value of another."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == part
