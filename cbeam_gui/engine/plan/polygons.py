"""Polygons: their rings, convex ones cut by straight lines, and any one cut into slices."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np
import shapely

from ..inputs.spec import Point
from .lines import PlanOrigin, Shape
from .records import Region, Ring

Corners = list[Point]
HalfPlane = tuple[float, float, float]
"""The points where a x + b y + c is not negative."""

Boundary = tuple[float, float, float, float, Any]
"""An edge from u, v to u, v with the inside on its left, and what it belongs to."""

SliceEnd = tuple[float, float, Boundary]
"""Where an edge meets a slice's lower and upper line."""

LEVEL_M = 2e-6
_NO_AREA_M2 = 1e-10
_POLYGON, _MULTIPOLYGON = shapely.GeometryType.POLYGON, shapely.GeometryType.MULTIPOLYGON
_EMPTY = shapely.Polygon()


def rings_of(shapes: Shape) -> list[list[Corners]]:
    """The closed rings of each of an array of shapes, with the inside on their left."""
    found: list[list[Corners]] = [[] for _ in shapes]
    parts, owners = shapely.get_parts(shapes, return_index=True)
    rings, polygons = shapely.get_rings(shapely.orient_polygons(parts), return_index=True)
    x, y = shapely.get_coordinates(rings).T.tolist()
    points = list(zip(x, y, strict=True))
    stops = np.cumsum(shapely.get_num_coordinates(rings)).tolist()
    for owner, (start, stop) in zip(owners[polygons].tolist(), pairwise([0, *stops]), strict=True):
        found[owner].append(points[start:stop])
    return found


def solid_parts(shape: Shape) -> Shape:
    """The polygons of a shape, without the hairlines that arithmetic leaves."""
    parts = shapely.get_parts(shape)
    return parts[shapely.area(parts) > 1e-7 * shapely.length(parts)]


def region_of(rings: Sequence[Corners], origin: PlanOrigin) -> Region:
    """A polygon's closed rings as they lie on the plan, with only their true corners."""
    outline, *holes = [_corners(ring, origin) for ring in rings]
    return Region(outline, tuple(holes))


def regions_of(shape: Shape, origin: PlanOrigin) -> tuple[Region, ...]:
    return tuple(region_of(rings, origin) for rings in rings_of(solid_parts(shape)))


def _corners(ring: Corners, origin: PlanOrigin) -> Ring:
    return tuple(map(origin.on_plan, (straightened(ring) or ring)[:-1]))


def straightened(ring: Corners) -> Corners:
    """A closed ring without the points at which it runs straight on; empty if it has no area."""
    kept: Corners = []
    for point in ring[:-1]:
        while len(kept) > 1 and _in_line(kept[-2], kept[-1], point):
            kept.pop()
        kept.append(point)
    while len(kept) > 2:
        if _in_line(kept[-2], kept[-1], kept[0]):
            kept.pop()
        elif _in_line(kept[-1], kept[0], kept[1]):
            del kept[0]
        else:
            return [*kept, kept[0]]
    return []


def _in_line(a: Point, b: Point, c: Point) -> bool:
    ux, uy, vx, vy = b[0] - a[0], b[1] - a[1], c[0] - b[0], c[1] - b[1]
    return abs(ux * vy - uy * vx) <= 2e-8 * (abs(ux) + abs(uy) + abs(vx) + abs(vy))


def shapes_of(polygons: Sequence[Corners]) -> Shape:
    """Convex polygons, as an array of shapes."""
    if not polygons:
        return np.empty(0, dtype=object)
    owners = np.repeat(np.arange(len(polygons)), [len(each) for each in polygons])
    points = [point for each in polygons for point in each]
    return shapely.convex_hull(shapely.linestrings(points, indices=owners))


def common(first: Shape, second: Shape) -> Shape:
    """The intersection of polygons."""
    return _polygonal(shapely.intersection(first, second, grid_size=_grid(first, second)))


def less(first: Shape, second: Shape) -> Shape:
    """The difference of polygons."""
    return _polygonal(shapely.difference(first, second, grid_size=_grid(first, second)))


def _grid(*shapes: Shape) -> float:
    """The grid for an overlay. In floating point, edges that almost coincide can lose area."""
    size = max(np.nanmax(np.abs(shapely.bounds(each)), initial=1000.0) for each in shapes)
    return float(2.0 ** (np.ceil(np.log2(size)) - 42))


def _polygonal(shapes: Shape) -> Shape:
    """Shapes without the lines and points where their makers only touched."""
    if not isinstance(shapes, np.ndarray):
        return _polygonal(np.array([shapes]))[0]
    kinds = shapely.get_type_id(shapes)
    for n in np.flatnonzero((kinds != _POLYGON) & (kinds != _MULTIPOLYGON)).tolist():
        shapes[n] = joined(solid_parts(shapes[n]))
    return shapes


def joined(polygons: Shape) -> Shape:
    """An array of polygons that do not overlap, as one shape."""
    return shapely.multipolygons(polygons) if len(polygons) else _EMPTY


def ring_area(ring: Corners) -> float:
    """The area inside a ring, negative if it runs clockwise."""
    x, y = ring[0]
    return sum((a - x) * (d - y) - (b - y) * (c - x) for (a, b), (c, d) in pairwise(ring)) / 2


def clipped(polygon: Corners, planes: Iterable[HalfPlane]) -> Corners:
    """The part of a convex polygon in all of some half-planes; empty if it has no area."""
    for a, b, c in planes:
        values = [a * x + b * y + c for x, y in polygon]
        if not values or max(values) <= 0:
            return []
        if min(values) >= 0:
            continue
        kept = []
        (px, py), before = polygon[-1], values[-1]
        for (x, y), value in zip(polygon, values, strict=True):
            if before * value < 0:
                t = before / (before - value)
                kept.append((px + t * (x - px), py + t * (y - py)))
            if value >= 0:
                kept.append((x, y))
            px, py, before = x, y, value
        polygon = kept
    return polygon if polygon and abs(ring_area(polygon)) > _NO_AREA_M2 else []


def without(polygon: Corners, planes: Sequence[HalfPlane]) -> list[Corners]:
    """A convex polygon less its part in all of some half-planes, as convex pieces."""
    if not clipped(polygon, planes):
        return [polygon]
    pieces = []
    for a, b, c in planes:
        if outside := clipped(polygon, [(-a, -b, -c)]):
            pieces.append(outside)
            polygon = clipped(polygon, [(a, b, c)])
    return pieces


def boundaries(rings: Iterable[Corners], ux: float, uy: float) -> list[Boundary]:
    """The edges of closed rings, with u along a direction and v to its left."""
    return [
        (ax * ux + ay * uy, ay * ux - ax * uy, bx * ux + by * uy, by * ux - bx * uy, None)
        for ring in rings
        for (ax, ay), (bx, by) in pairwise(ring)
    ]


def slices(edges: Sequence[Boundary]) -> list[tuple[float, float, SliceEnd, SliceEnd]]:
    """A polygon cut along u at every corner: each trapezium's two v, and its near and far end."""
    levels: list[float] = []
    level_of = {}
    for v in sorted({edge[1] for edge in edges} | {edge[3] for edge in edges}):
        if not levels or v - levels[-1] > LEVEL_M:
            levels.append(v)
        level_of[v] = len(levels) - 1
    near: list[list[SliceEnd]] = [[] for _ in levels]
    far: list[list[SliceEnd]] = [[] for _ in levels]
    for edge in edges:
        u0, u1, low, high, ends = edge[0], edge[2], level_of[edge[1]], level_of[edge[3]], far
        if low == high:
            continue
        if low > high:
            u0, u1, low, high, ends = u1, u0, high, low, near
        slope = (u1 - u0) / (levels[high] - levels[low])
        for n in range(low, high):
            u1 = u0 + slope * (levels[n + 1] - levels[n])
            ends[n].append((u0, u1, edge))
            u0 = u1
    found = []
    for n in range(len(levels) - 1):
        if len(near[n]) > 1:
            near[n].sort(key=_middle)
            far[n].sort(key=_middle)
        for one, other in zip(near[n], far[n], strict=True):
            found.append((levels[n], levels[n + 1], one, other))
    return found


def _middle(end: SliceEnd) -> float:
    return end[0] + end[1]
