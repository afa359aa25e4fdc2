"""The figures other than the cross-section, in the order in which they are shown."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from ..engine import diagrams as figures
from ..engine.calculation.result import Result
from ..engine.diagrams.fire import checked_in_fire
from ..engine.stages.conditions import has_bearings, has_notches
from ..engine.working.text import Text
from . import curves, diagrams, fire_curves, slip
from .bearing_details import bearing_details
from .openings import openings
from .primitives import Drawing, Frame
from .vibration import vibration


class FigureDrawer(Protocol):
    """A function that draws one figure of a result."""

    def __call__(self, result: Result, frame: Frame, x: float | None = None) -> Drawing:
        """Draw the figure; one that runs along the beam marks the place ``x``."""


class Figure(NamedTuple):
    """One figure of a result, with the test of whether the result has it.

    ``draw`` may be called only if ``applies`` is true. ``short`` stands for a long title on a tab.
    """

    key: str
    title: Text
    applies: Callable[[Result], bool]
    draw: FigureDrawer
    short: Text | None = None


def _has(view: Callable[[Result], object]) -> Callable[[Result], bool]:
    return lambda result: view(result) is not None


def _deflects(result: Result) -> bool:
    found = figures.diagrams(result)
    return found is not None and bool(found.deflections)


def _carries_wet_concrete(result: Result) -> bool:
    found = figures.diagrams(result)
    return found is not None and found.construction_moment is not None


def _slips(result: Result) -> bool:
    return result.beam.options.slip_analysis


FIGURES = (
    Figure("moment", Text("Moment"), lambda _: True, diagrams.moment),
    Figure("shear", Text("Shear"), _has(figures.diagrams), diagrams.shear),
    Figure("deflection", Text("Deflection"), _deflects, diagrams.deflection),
    Figure(
        "casting",
        Text("Construction stage"),
        _carries_wet_concrete,
        diagrams.construction_stage,
        Text("Construction"),
    ),
    Figure("openings", Text("Openings"), lambda result: bool(result.layout.openings), openings),
    Figure(
        "web",
        Text("Bearings and notches"),
        lambda result: has_bearings(result.beam) or has_notches(result.beam),
        bearing_details,
        Text("Web"),
    ),
    Figure("vibration", Text("Vibration"), lambda result: bool(result.beam.vibration), vibration),
    Figure(
        "heating", Text("Heating in fire"), checked_in_fire, fire_curves.heating, Text("Heating")
    ),
    Figure(
        "fire", Text("Resistance in fire"), checked_in_fire, fire_curves.resistance, Text("In fire")
    ),
    Figure("slip", Text("Slip"), _slips, slip.along),
    Figure("collapse", Text("Collapse"), _slips, slip.collapse),
    Figure("connection", Text("Connection"), _has(figures.connection_curve), curves.connection),
    Figure(
        "degree",
        Text("Minimum degree of shear connection"),
        _has(figures.degree_curves),
        curves.minimum_degree,
        Text("Min. degree"),
    ),
    Figure("load", Text("Load-deflection"), _has(figures.load_deflection), curves.load_deflection),
)
