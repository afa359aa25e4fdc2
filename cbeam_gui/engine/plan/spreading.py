"""Each load's way to the bearers: along the ribs, or from an overhang to the nearest point."""

from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from math import dist

import numpy as np
import shapely

from ..inputs.spec import Point
from .landing import (
    LoadLanding,
    add_lever,
    area_lever,
    area_on_ribs,
    landed,
    line_on_ribs,
    slices_along,
    whole_band,
)
from .lines import NOISE_M, REACH_M, STEEP_DEG, Shape, Straight, grouped
from .overhang import LEVER_FROM_M, OverhangCell, OverhangCells, cut_to
from .panels import Backspan, SpanningPanels
from .placed_loads import PlacedLoad
from .polygons import (
    LEVEL_M,
    Corners,
    common,
    ring_area,
    rings_of,
    shapes_of,
)
from .slab import NO_AREA_M2
from .supports import PlanFraming

_DRIFT_DEG = 1.0
"""A line load at this angle to a bearer still runs along it, for as long as it touches."""

_SHARED_M = 2 * LEVEL_M


class LoadSpreader:
    """Takes loads of size 1 from a plan to its members, walls and columns."""

    def __init__(self, framing: PlanFraming, panels: SpanningPanels, rim: OverhangCells) -> None:
        self.framing, self.panels, self.rim = framing, panels, rim
        self.lines = framing.lines
        self._supports: dict[Point, tuple[int, float]] = {}

    @cached_property
    def _band_shapes(self) -> Shape:
        return shapes_of([band.corners() for band in self.panels.bands])

    @cached_property
    def _band_tree(self) -> Shape:
        return shapely.STRtree(self._band_shapes)

    @cached_property
    def _cell_tree(self) -> Shape:
        return shapely.STRtree(self.rim.shapes)

    def slab(self) -> LoadLanding:
        """A load on the whole slab."""
        landing, short = LoadLanding(), self.panels.short
        for band in self.panels.bands:
            if band.panel in short:
                part = common(shapes_of([band.corners()]), short[band.panel])
                area_on_ribs(landing, band, rings_of(part)[0])
            else:
                whole_band(landing, band)
        self._area_on_cells(landing, self.rim.cells, self.rim.parts)
        return landing

    def placed(self, load: PlacedLoad) -> LoadLanding:
        """A load with a place of its own."""
        landing = LoadLanding()
        if load.polygons is not None:
            self._patch(landing, load.polygons)
        elif load.point is not None:
            (touched,) = self.framing.touched([load.point])
            if touched:
                item, along = self.framing.support_at(load.point, touched)
                landing.on[item].points.append((along, 1.0))
            else:
                self._spread(landing, [(load.point, load.point, 1.0)])
        else:
            self._path(landing, load.lines)
        return landing

    def _patch(self, landing: LoadLanding, polygons: Shape) -> None:
        met = np.unique(self._band_tree.query(polygons, "intersects")[1])
        parts = cut_to(self._band_shapes[met], polygons)
        for n, rings in zip(met.tolist(), rings_of(parts), strict=True):
            area_on_ribs(landing, self.panels.bands[n], rings)
        met = np.unique(self._cell_tree.query(polygons, "intersects")[1])
        pieces, owners = shapely.get_parts(self.rim.parts[met], return_index=True)
        solid = shapely.area(pieces) > 0
        cells = [self.rim.cells[n] for n in met[owners[solid]].tolist()]
        self._area_on_cells(landing, cells, cut_to(pieces[solid], polygons))

    def _area_on_cells(self, landing: LoadLanding, cells: list[OverhangCell], parts: Shape) -> None:
        for cell, rings in zip(cells, rings_of(parts), strict=True):
            if cell.tip is not None:
                item, along = self._support_at(cell.tip)
                landing.on[item].points.append((along, sum(map(ring_area, rings))))
                continue
            line = self.lines[cell.bearer]
            # With u to the bearer's right, v runs along it.
            u, v = line.x * line.uy - line.y * line.ux, line.x * line.ux + line.y * line.uy
            for v0, v1, (a0, a1, _), (b0, b1, _) in slices_along(rings, line.uy, -line.ux):
                tally, width = landing.on[cell.bearer], v1 - v0
                tally.add(v0 - v, v1 - v, (b0 - a0) * width, (b1 - a1) * width)
                if cell.backspan:
                    edges = (a0 - u, a1 - u, b0 - u, b1 - u)
                    area_lever(tally, cell.backspan, v0 - v, v1 - v, edges)

    def overhangs(self) -> dict[int, float]:
        """For each item that takes some overhang, the greatest distance of it."""
        cells, found = self.rim.cells, dict[int, float]()
        pieces, owners = shapely.get_parts(self.rim.parts, return_index=True)
        solid = shapely.area(pieces) > NO_AREA_M2
        corners, piece = shapely.get_coordinates(pieces[solid], return_index=True)
        owners = owners[solid][piece]
        bearers = np.array([cell.bearer for cell in cells], dtype=int)[owners]
        reach = np.zeros(len(cells))
        np.maximum.at(reach, owners, self.framing.bearers.nearest(bearers, corners)[1])
        for cell, distance in zip(cells, reach.tolist(), strict=True):
            item = cell.bearer if cell.tip is None else self._support_at(cell.tip)[0]
            found[item] = max(found.get(item, 0.0), round(distance, 4))
        return found

    def _support_at(self, tip: Point) -> tuple[int, float]:
        if tip not in self._supports:
            self._supports[tip] = self.framing.support_at(tip, self.framing.touched([tip])[0])
        return self._supports[tip]

    def _path(self, landing: LoadLanding, path: Sequence[Straight]) -> None:
        """Cut a line load wherever its way down changes."""
        shapes = shapely.linestrings([(line.start, line.end) for line in path])
        bearers = grouped(len(path), *self.framing.bearers.near(shapes))
        bands = grouped(len(path), *self._band_tree.query(shapes, "dwithin", _SHARED_M))
        cells = grouped(len(path), *self._cell_tree.query(shapes, "dwithin", _SHARED_M))
        loose = []
        for line, near, on_bands, on_cells in zip(path, bearers, bands, cells, strict=True):
            runs = [(*run, n) for n in near if (run := _run_along(line, self.lines[n]))]
            zones = [self.panels.bands[n].corners() for n in on_bands]
            zones += [self.rim.cells[n].corners for n in on_cells]
            cuts = [0.0]
            for at in sorted([*(at for run in runs for at in run[:2]), *_crossings(line, zones)]):
                if cuts[-1] + _SHARED_M < at < line.length - _SHARED_M:
                    cuts.append(at)
            for start, stop in pairwise([*cuts, line.length]):
                a, b, middle = line.point(start), line.point(stop), (start + stop) / 2
                under = [n for low, high, n in runs if low <= middle <= high]
                if not under:
                    loose.append((a, b, stop - start))
                for n in (under := self._nearest(line.point(middle), under)):
                    load, bearer = (stop - start) / len(under), self.lines[n]
                    landing.on[n].add(bearer.nearest(a)[0], bearer.nearest(b)[0], load, load)
        if loose:
            self._spread(landing, loose)

    def _nearest(self, point: Point, bearers: list[int]) -> list[int]:
        away = [self.lines[n].nearest(point)[1] for n in bearers]
        return [n for n, each in zip(bearers, away, strict=True) if each <= min(away) + 1e-7]

    def _spread(self, landing: LoadLanding, loads: list[tuple[Point, Point, float]]) -> None:
        """Spread loads that each lie evenly between two points. A tie is shared equally."""
        middles = [((a[0] + b[0]) / 2, (a[1] + b[1]) / 2) for a, b, _ in loads]
        spots = shapely.points(middles)
        bands = grouped(len(loads), *self._band_tree.query(spots, "dwithin", _SHARED_M))
        near = grouped(len(loads), *self.framing.bearers.near(spots, 1.1))
        for (a, b, load), middle, within, bearers in zip(loads, middles, bands, near, strict=True):
            for n in within:
                line_on_ribs(landing, self.panels.bands[n], a, b, load / len(within))
                landing.in_panels[self.panels.bands[n].panel] += load / len(within)
            if not within:
                self._line_on_overhang(landing, self._nearest(middle, bearers), a, b, load)

    def _line_on_overhang(
        self, landing: LoadLanding, bearers: list[int], a: Point, b: Point, load: float
    ) -> None:
        middle = ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
        feet: list[tuple[Point, list[int]]] = []
        for n in bearers:
            foot = self.lines[n].point(self.lines[n].nearest(middle)[0])
            same = [each for point, each in feet if dist(point, foot) < 1e-3]
            if same:
                same[0].append(n)
            else:
                feet.append((foot, [n]))
        for foot, there in feet:
            inner = [n for n in there if _is_square_to(self.lines[n], middle, NOISE_M)]
            for n in inner:
                self._line_beside(landing, n, a, b, load / len(feet) / len(inner))
            if inner:
                continue
            item, along = self._support_at(foot)
            square = [n for n in there if _is_square_to(self.lines[n], middle, -NOISE_M)]
            levers = [self._lever(n, middle) for n in square]
            excess = max(levers, default=0.0) * load / len(feet)
            landing.on[item].points.append((along, load / len(feet) + excess))
            landing.on[item].excess += excess
            for line in (self.lines[n] for n in there):
                for s, c in (line.place(a), line.place(b)):
                    landing.note_reach(item, max(abs(c), -s, s - line.length))

    def _backspan(self, bearer: int, point: Point) -> Backspan | None:
        """The ribs that a load at a point levers on: the shorter, where two panels meet."""
        along, left = self.lines[bearer].place(point)
        if abs(left) <= LEVER_FROM_M + NOISE_M:
            return None
        behind = self.panels.backspans(bearer, -1 if left > 0 else 1)
        there = [each for each in behind if each.start - NOISE_M <= along <= each.stop + NOISE_M]
        return min(there, key=lambda each: each.at(along), default=None)

    def _lever(self, bearer: int, point: Point) -> float:
        along, left = self.lines[bearer].place(point)
        backspan = self._backspan(bearer, point)
        return abs(left) / backspan.at(along) if backspan else 0.0

    def _line_beside(self, landing: LoadLanding, n: int, a: Point, b: Point, load: float) -> None:
        line, tally = self.lines[n], landing.on[n]
        (s0, c0), (s1, c1) = line.nearest(a), line.nearest(b)
        landing.note_reach(n, max(c0, c1))
        start, stop = landed(s0, s1, dist(a, b))
        tally.add(start, stop, load, load)
        if backspan := self._backspan(n, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)):
            add_lever(tally, backspan, start, stop, lambda t: load * (c0 + t * (c1 - c0)))


def _is_square_to(line: Straight, point: Point, margin: float) -> bool:
    return margin < line.place(point)[0] < line.length - margin


def _run_along(line: Straight, bearer: Straight) -> tuple[float, float] | None:
    """The stretch of a line load that runs along a bearer."""
    angle = line.angle_to(bearer.ux, bearer.uy)
    if angle >= STEEP_DEG:
        return None
    (s0, c0), (s1, c1) = bearer.place(line.start), bearer.place(line.end)
    low, high = sorted((-s0 / (s1 - s0), (bearer.length - s0) / (s1 - s0)))
    low, high = max(low, 0.0), min(high, 1.0)
    if max(abs(c0 + t * (c1 - c0)) for t in (low, high)) > REACH_M:
        if angle > _DRIFT_DEG or c0 == c1:
            return None
        enters, leaves = sorted((-(REACH_M + c0) / (c1 - c0), (REACH_M - c0) / (c1 - c0)))
        low, high = max(low, enters), min(high, leaves)
    return (low * line.length, high * line.length) if high > low else None


def _crossings(line: Straight, zones: Iterable[Corners]) -> Iterator[float]:
    """How far along a line it meets the edges of some polygons."""
    for corners in zones:
        places = [line.place(corner) for corner in corners]
        for (s0, c0), (s1, c1) in pairwise([*places, places[0]]):
            if abs(c0) <= _SHARED_M:
                yield s0
            elif c0 * c1 < 0 and abs(c1) > _SHARED_M:
                yield s0 + (s1 - s0) * c0 / (c0 - c1)
