"""Slip between the steel and the slab of a simple span, from first load to collapse."""

from .analysis import Hinge, History, SlipState, load_to_collapse, state_under
from .inputs import LineLoad, PointLoad, SlipBeam, SlipLoading, StudRow
from .solver import NotConvergedError

__all__ = [
    "Hinge",
    "History",
    "LineLoad",
    "NotConvergedError",
    "PointLoad",
    "SlipBeam",
    "SlipLoading",
    "SlipState",
    "StudRow",
    "load_to_collapse",
    "state_under",
]
