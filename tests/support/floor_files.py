"""Floors as the data of their files, for tests that change a few keys."""

import json
from pathlib import Path

from cbeam_gui.api import checked_job
from cbeam_gui.engine.floor.report import job_json
from cbeam_gui.project.reader import read_project

DATA = Path(__file__).parents[1] / "data"


def floor_data(name="one-bay", **changes):
    """The floor of a case. One bay is 9 m by 7.5 m: P1 and P2 along x, and S1 to S4 at 3 m."""
    text = (DATA / "cases" / "floor" / f"{name}.cbeam").read_text(encoding="utf-8")
    return json.loads(text)["floors"][0] | changes


def item(data, name, key="members"):
    return next(each for each in data[key] if each["name"] == name)


def job_of(*floors, **more):
    return read_project(json.dumps({"format": 2, "floors": floors, **more}).encode())


def floor_of(data):
    return job_of(data).floors[0]


def reported(data):
    """The JSON result of a floor, and that of each member by its name."""
    tree = job_json(checked_job(job_of(data)))
    return tree["floors"][0], {beam["name"]: beam for beam in tree["beams"]}
