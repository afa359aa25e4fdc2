"""The panels that span, cut into bands of ribs that run between the same two bearers."""

from math import cos, radians, sin
from typing import NamedTuple

import numpy as np
import shapely

from ..inputs.floor import Floor
from ..inputs.spec import Point
from ..working.text import Text
from .bays import BayEdge, EnclosedBays
from .faults import fault, spot
from .lines import REACH_M, STEEP_DEG, PlanOrigin, Shape, Straights, tidy
from .polygons import Corners, SliceEnd, common, joined, less, region_of, slices, solid_parts
from .records import Fault, Panel
from .slab import drawn_polygon

COVERS = 0.95
"""A deck area that covers more of a panel than this sets its direction."""

MISSES = 0.05
_NARROWEST_BAND_M = 0.002
"""Narrower bands come of rounded coordinates, and hold no rib to measure."""


class RibEnds(NamedTuple):
    """Where a band's first and last rib end: along the ribs, and along their bearer."""

    bearer: int
    u0: float
    u1: float
    s0: float
    s1: float


class RibBand(NamedTuple):
    """Ribs between two bearers. They run along u, in the direction ux, uy; v is to their left."""

    panel: int
    ux: float
    uy: float
    v0: float
    v1: float
    near: RibEnds
    far: RibEnds

    def point(self, u: float, v: float) -> Point:
        return u * self.ux - v * self.uy, u * self.uy + v * self.ux

    def corners(self) -> Corners:
        near, far, v0, v1 = self.near, self.far, self.v0, self.v1
        places = ((near.u0, v0), (far.u0, v0), (far.u1, v1), (near.u1, v1))
        return [self.point(u, v) for u, v in places]

    def lands(self, u: float, v: float) -> tuple[float, float, float]:
        """Where the rib through a point meets its near and far bearer, and the far one's part."""
        near, far = self.near, self.far
        t = min(max((v - self.v0) / (self.v1 - self.v0), 0.0), 1.0)
        start, stop = near.u0 + t * (near.u1 - near.u0), far.u0 + t * (far.u1 - far.u0)
        part = min(max((u - start) / (stop - start), 0.0), 1.0) if stop - start > 1e-12 else 0.5
        return near.s0 + t * (near.s1 - near.s0), far.s0 + t * (far.s1 - far.s0), part


class Beside(NamedTuple):
    """A panel along part of a bearer, on its left (+1) or right (−1), with its ribs' angle."""

    start: float
    stop: float
    side: int
    panel: int
    angle_deg: float


class Backspan(NamedTuple):
    """The ribs that end on part of a bearer, with their length at each end of that part."""

    start: float
    stop: float
    first: float
    last: float

    def at(self, along: float) -> float:
        t = min(max((along - self.start) / (self.stop - self.start), 0.0), 1.0)
        return max(self.first + t * (self.last - self.first), REACH_M)


class SpanningPanels:
    """The slab cut by its bearers.

    ``short`` has the slab of each panel that stops just short of a bearer. ``overhang`` is all the
    slab that does not span.
    """

    def __init__(
        self,
        floor: Floor,
        origin: PlanOrigin,
        bays: EnclosedBays,
        slab: Shape,
        decks: list[Shape],
        faults: list[Fault],
    ) -> None:
        self.bearers, self.origin = bays.bearers, origin
        spanning, short = _spanning(bays, slab)
        self.shapes = shapes = bays.shapes[spanning]
        self.short = {n: short[bay] for n, bay in enumerate(spanning) if bay in short}
        self.overhang = solid_parts(less(slab, _merged(shapes)))
        self.beside: list[list[Beside]] = [[] for _ in self.bearers.lines]
        self.bands: list[RibBand] = []
        self._landing: list[list[RibBand]] = [[] for _ in self.bearers.lines]
        regions = [region_of(bays.rings[bay], origin) for bay in spanning]
        angles = [floor.deck_angle_deg] * len(spanning)
        for area, panel, part in _covered(decks, shapes):
            if part > COVERS:
                angles[panel] = floor.deck_areas[area].deck_angle_deg
            elif part >= MISSES:
                at = origin.on_plan(shapes[panel].point_on_surface().coords[0])
                cause = Text(
                    "covers {part:.0f} % of the panel at {at}, which can have only one direction; "
                    "take the area's edges to the beams",
                    part=100 * part,
                    at=spot(at),
                )
                faults.append(fault(("deck_areas", area), cause, at, region=regions[panel]))
        outlines = bays.outlines()
        self.panels = [
            Panel(regions[n], angles[n], *self._cut(n, outlines[bay], angles[n]))
            for n, bay in enumerate(spanning)
        ]

    def _cut(
        self, panel: int, outline: list[BayEdge], angle: float
    ) -> tuple[float, tuple[Point, Point]]:
        """Add a panel's bands. Gives its longest rib."""
        ux, uy = cos(radians(angle)), sin(radians(angle))
        edges = []
        for (ax, ay), (bx, by), stretch in outline:
            bearer, start, stop = stretch
            edges.append(
                (
                    ax * ux + ay * uy,
                    ay * ux - ax * uy,
                    bx * ux + by * uy,
                    by * ux - bx * uy,
                    stretch,
                )
            )
            if start != stop:
                theta = self.bearers.lines[bearer].angle_to(ux, uy)
                self.beside[bearer].append(
                    Beside(start, stop, 1, panel, theta)
                    if start < stop
                    else Beside(stop, start, -1, panel, theta)
                )
        bands = [
            RibBand(panel, ux, uy, v0, v1, _ends(near, v0, v1), _ends(far, v0, v1))
            for v0, v1, near, far in slices(edges)
        ]
        self.bands += bands
        for band in bands:
            self._landing[band.near.bearer].append(band)
            self._landing[band.far.bearer].append(band)
        wide = [band for band in bands if band.v1 - band.v0 > _NARROWEST_BAND_M] or bands
        length, _, band, t = max(map(_longest, wide))
        near, far, v = band.near, band.far, band.v0 + t * (band.v1 - band.v0)
        start, stop = near.u0 + t * (near.u1 - near.u0), far.u0 + t * (far.u1 - far.u0)
        on_plan = self.origin.on_plan
        return length, (on_plan(band.point(start, v)), on_plan(band.point(stop, v)))

    def backspans(self, bearer: int, side: int) -> list[Backspan]:
        """The ribs that end on one side of a bearer, at 45° or more."""
        found = set()
        for band in self._landing[bearer]:
            if self.bearers.lines[bearer].angle_to(band.ux, band.uy) < STEEP_DEG:
                continue
            first, last = band.far.u0 - band.near.u0, band.far.u1 - band.near.u1
            for (on, _, _, s0, s1), turn in ((band.near, -side), (band.far, side)):
                if on == bearer and (s1 - s0) * turn > 0:
                    found.add(
                        Backspan(s0, s1, first, last) if s0 < s1 else Backspan(s1, s0, last, first)
                    )
        return sorted(found)


def _merged(bays: Shape) -> Shape:
    """Bays as one shape, without a corner at every joint along its edge."""
    whole = shapely.coverage_union_all(bays) if len(bays) else joined(bays)
    plain = whole.simplify(1e-8)
    return plain if plain.is_valid else whole


def _longest(band: RibBand) -> tuple[float, float, RibBand, float]:
    first, last = tidy(band.far.u0 - band.near.u0), tidy(band.far.u1 - band.near.u1)
    return max(first, last), band.v1 - band.v0, band, 0.5 if first == last else float(last > first)


def _ends(end: SliceEnd, v0: float, v1: float) -> RibEnds:
    u0, u1, (_, start, _, stop, (bearer, first, last)) = end
    rate = (last - first) / (stop - start)
    low, high = (first, last) if first < last else (last, first)
    s0, s1 = first + rate * (v0 - start), first + rate * (v1 - start)
    return RibEnds(bearer, u0, u1, min(max(s0, low), high), min(max(s1, low), high))


def _spanning(bays: EnclosedBays, slab: Shape) -> tuple[list[int], dict[int, Shape]]:
    """The bays in which every slab edge runs along a bearer, and the slab of those not full."""
    shapes = bays.shapes
    wide = shapely.area(shapes) > shapely.length(shapes) * REACH_M / 2
    full = shapely.covers(slab, shapes)
    cut = np.flatnonzero(wide & ~full & shapely.intersects(slab, shapes))
    short = {}
    for bay, inside in zip(cut.tolist(), common(shapes[cut], slab), strict=True):
        shape = shapes[bay]
        missing = shape.area - inside.area
        if missing < 1e-7 * shape.length:
            full[bay] = True
        elif missing < inside.area and _hugs(less(shape, inside), shape, bays.bearers):
            full[bay], short[bay] = True, inside
    return np.flatnonzero(wide & full).tolist(), short


def _hugs(gap: Shape, bay: Shape, bearers: Straights) -> bool:
    """Whether all of a gap in a bay's slab touches the bearers."""
    near = bearers.shapes[bearers.tree.query(bay)]
    if gap.area > 2 * REACH_M * shapely.length(near).sum():
        return False
    margins = shapely.union_all(shapely.buffer(near, REACH_M, cap_style="square"))
    return bool(less(gap, margins).area < 1e-8)


def deck_shapes(floor: Floor, origin: PlanOrigin, faults: list[Fault]) -> list[Shape]:
    """The polygon of each deck area; None, with a fault, for one that is no polygon."""
    return [
        drawn_polygon(
            area.outline_m,
            ("deck_areas", n, "outline_m"),
            Text("deck area {n}", n=n + 1),
            origin,
            faults,
        )
        for n, area in enumerate(floor.deck_areas)
    ]


def _covered(decks: list[Shape], panels: Shape) -> list[tuple[int, int, float]]:
    """Each deck area in turn, with the panels that it meets and how much of each it covers."""
    if not decks:
        return []
    areas = np.array(decks, dtype=object)
    shapely.prepare(areas)
    area, panel = shapely.STRtree(panels).query(areas, "intersects")
    parts = np.ones(len(area))
    cut = ~shapely.covers(areas[area], panels[panel])
    shared = common(areas[area[cut]], panels[panel[cut]])
    parts[cut] = shapely.area(shared) / shapely.area(panels[panel[cut]])
    return list(zip(area.tolist(), panel.tolist(), parts.round(7).tolist(), strict=True))
