"""The words that faults and warnings share."""

from ..inputs.floor import Floor
from ..inputs.problems import Problem
from ..inputs.spec import Path, Point
from ..working.text import Notation, Text
from .records import Fault, Region

MOST_FAULTS = 100


def fault(
    path: Path,
    cause: Text,
    at: Point | None = None,
    also: tuple[Path, ...] = (),
    region: Region | None = None,
) -> Fault:
    return Fault(Problem(path, cause), at, also, region)


def spot(point: Point) -> Text:
    """A point of the plan, as a message gives it."""
    x, y = (round(each, 3) + 0.0 for each in point)
    return Notation("x = {x:.11g} m, y = {y:.11g} m", x=x, y=y)


def load_name(floor: Floor, number: int) -> Text:
    """A load by its label, or else by its place in the list."""
    if label := floor.loads[number].label.strip():
        return Text("the load “{label}”", label=label)
    return Text("load {n}", n=number + 1)
