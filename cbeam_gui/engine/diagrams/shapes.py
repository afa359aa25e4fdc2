"""The figures behind the drawings. Depths run down from the slab's top; compression is positive."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ..working.text import Text

Array = NDArray[np.float64]
Material = Literal["concrete", "steel", "bars"]


class StressBand(NamedTuple):
    """A depth under one plastic stress. For bars, ``top`` equals ``bottom``."""

    material: Material
    top: float
    bottom: float
    stress: float


class Resultant(NamedTuple):
    """One force of a stress block, at its depth."""

    symbol: str
    force: float
    depth: float


class StressBlock(NamedTuple):
    """Plastic stresses. Lever arms run from each resultant to the last one.

    ``slab_axis`` is the foot of the concrete's block and ``steel_axis`` the steel's own neutral
    axis; either is None where there is none.
    """

    case: Text
    bands: tuple[StressBand, ...]
    resultants: tuple[Resultant, ...]
    slab_axis: float | None
    steel_axis: float | None
    moment: float


class StressStage(NamedTuple):
    """Elastic stresses of one stage, as (depth, stress) corners for each material."""

    title: Text
    moment: float
    steel: tuple[tuple[float, float], ...]
    concrete: tuple[tuple[float, float], ...]
    bars: tuple[tuple[float, float], ...]


class SectionView(NamedTuple):
    """The cross-section at ``x``.

    ``b_left`` and ``b_right`` are the effective widths from the web, 0 where the slab does not
    count. ``per_row`` is the studs in the nearest row. Moments are magnitudes. ``block`` is None
    where the resistance is elastic or unknown. ``stages`` holds the design stresses stage by
    stage, and ends with their sum when there are several.
    """

    x: float
    hogging: bool
    b_left: float
    b_right: float
    per_row: int
    eta: float | None
    M_Ed: float | None
    M_Rd: float | None
    block: StressBlock | None
    stages: tuple[StressStage, ...]
    in_fire: bool = False
    in_construction: bool = False
    in_service: bool = False


class Envelope(NamedTuple):
    """Greatest and least values along the beam. ``x`` repeats at a jump."""

    x: Array
    high: Array
    low: Array


class Diagrams(NamedTuple):
    """Sagging moment and downward deflection are positive.

    ``resistance`` has the sagging resistance as ``high`` and the hogging one, negative, as
    ``low``; NaN marks where one is not drawn. ``deflections`` are named curves, the total last.
    The construction stage's envelopes are None under full propping.
    """

    moment: Envelope
    shear: Envelope
    construction_moment: Envelope | None
    construction_shear: Envelope | None
    resistance: Envelope | None
    V_Rd: float | None
    deflections: tuple[tuple[Text, Envelope], ...]
    construction_resistance: Envelope | None = None


class ConnectionCurve(NamedTuple):
    """M_Rd against η at the design section: named curves, and this design."""

    eta: Array
    curves: tuple[tuple[Text, Array], ...]
    eta_min: float | None
    design_eta: float
    M_Rd: float
    M_Ed: float


class DegreeCurves(NamedTuple):
    """η_min against span for each rule that applies; NaN beyond a rule's range."""

    span: Array
    curves: tuple[tuple[Text, Array], ...]
    design_span: float
    eta: float
    eta_min: float


class LoadPath(NamedTuple):
    """Total uniform load against mid-span deflection, as corners up to first yield."""

    title: Text
    points: tuple[tuple[float, float], ...]
    """(deflection, load); the last is first yield."""
    M_el: float


class LoadDeflection(NamedTuple):
    """The load paths of one span built unpropped and propped, and its plastic load."""

    paths: tuple[LoadPath, ...]
    self_weight: float
    plastic_load: float | None
