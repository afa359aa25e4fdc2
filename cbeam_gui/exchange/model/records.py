"""What a building model says, whatever its format. Lengths are in metres, with z up.

A reader only reports: what is a beam, a column or a support is judged from the geometry later.
"""

from typing import NamedTuple

from ...engine.working.text import Text

Place = tuple[float, float, float]
PlanPoint = tuple[float, float]


class MeasuredI(NamedTuple):
    """The dimensions of an I section in millimetres. ``root`` is None where it is not known."""

    depth: float
    top_width: float
    bottom_width: float
    top_thickness: float
    bottom_thickness: float
    web: float
    root: float | None = None


class ModelBar(NamedTuple):
    """A beam, a column or any other linear member, as it was drawn.

    In a physical model ``start`` and ``end`` are on the body's centre line, and ``top`` and
    ``underside`` are the body's heights. In an analysis model they are its line, with no heights.

    ``section_names`` are in order of trust. ``is_i`` is None where only names tell the shape.
    ``steel`` is None for an unknown material, and ``material`` is all its words, with any grade.
    ``releases`` say, for each end, whether it is pinned. ``oddities`` are such things as a web
    opening or a haunch, each worded as a query. ``concrete`` beams may serve as walls.
    """

    id: str
    name: str
    start: Place
    end: Place
    top: float | None = None
    underside: float | None = None
    width: float = 0.0
    section_names: tuple[str, ...] = ()
    is_i: bool | None = None
    measured: MeasuredI | None = None
    straight: bool = True
    upright: bool = True
    axial_only: bool = False
    steel: bool | None = None
    concrete: bool = False
    material: str = ""
    releases: tuple[bool, bool] = (False, False)
    oddities: tuple[Text, ...] = ()


class ModelWall(NamedTuple):
    """One straight length of a wall, on its centre line."""

    id: str
    name: str
    start: PlanPoint
    end: PlanPoint
    bottom: float
    top: float
    thickness: float
    load_bearing: bool


class ModelSlab(NamedTuple):
    """A level slab in plan, with its openings."""

    id: str
    name: str
    outline: tuple[PlanPoint, ...]
    voids: tuple[tuple[PlanPoint, ...], ...]
    bottom: float
    top: float


class Storey(NamedTuple):
    """A named height, in the model's own coordinates."""

    name: str
    height: float


class BuildingModel(NamedTuple):
    """All that was read from one file.

    ``point_supports`` stand for columns. ``not_read`` says what the file holds and no floor takes,
    such as loads, and what could not be measured. ``queries`` belong to every floor that is made
    of the model: they tell of steel that may be missing from it. ``exported_plan`` is what
    CBeam wrote into a file of its own.
    """

    analysis: bool
    bars: tuple[ModelBar, ...]
    walls: tuple[ModelWall, ...] = ()
    slabs: tuple[ModelSlab, ...] = ()
    storeys: tuple[Storey, ...] = ()
    point_supports: tuple[tuple[str, Place], ...] = ()
    not_read: tuple[Text, ...] = ()
    queries: tuple[Text, ...] = ()
    exported_plan: str = ""
