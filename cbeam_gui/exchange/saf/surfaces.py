"""The surface members of a model, as walls and slabs."""

import math
from collections.abc import Iterator
from itertools import pairwise

import shapely

from ..model.records import ModelSlab, ModelWall, Place, PlanPoint
from .book import OPENINGS, SURFACES, SafBook
from .rows import SafRow
from .space import TOUCHING, UP, Curve, ModelSpace, blend, cross, direction, dot, minus

_LEVEL = math.cos(math.radians(2))
_PLUMB = math.sin(math.radians(5))
_FLAT = 0.05
_SHARE_BELOW = {"Bottom": 0.0, "Centre": 0.5, "Top": 1.0}


def read_surfaces(
    book: SafBook, space: ModelSpace
) -> tuple[list[ModelWall], list[ModelSlab], list[str]]:
    """The walls, the slabs, and the names of the surfaces that are neither."""
    openings: dict[SafRow, list[Curve]] = {}
    for row in book[OPENINGS].rows:
        openings.setdefault(row.find("2D Member", book[SURFACES]), []).append(_ring(space, row))
    walls, slabs, others = list[ModelWall](), list[ModelSlab](), list[str]()
    for row in book[SURFACES].named.values():
        ring, holes = _ring(space, row), openings.get(row, [])
        identity, thickness, normal = row.text("Id") or row.name, _thickness(row), _normal(ring)
        if normal and abs(normal[2]) >= _LEVEL:
            height = (min(point[2] for point in ring) + max(point[2] for point in ring)) / 2
            bottom = height - thickness * row.choice("System plane at", _SHARE_BELOW, 0.5)
            outline, *voids = (tuple(point[:2] for point in each) for each in (ring, *holes))
            slabs.append(
                ModelSlab(identity, row.name, outline, tuple(voids), bottom, bottom + thickness)
            )
            continue
        lengths = list(_flat_wall(ring, holes, normal) if normal else _curved_wall(ring))
        walls += [ModelWall(identity, row.name, *each, thickness, True) for each in lengths]
        if not lengths:
            others.append(row.name)
    return walls, slabs, others


def _ring(space: ModelSpace, row: SafRow) -> Curve:
    return [point for edge in space.outline(row) for point in edge[:-1]]


def _thickness(row: SafRow) -> float:
    """The least, where it varies, as in ``N1:200; N2:250``."""
    sizes = [row.parsed("Thickness", each.rpartition(":")[2]) for each in row.items("Thickness")]
    return min(sizes) * row.sheet.metres("Thickness", small=True) if sizes else 0.0


def _normal(ring: Curve) -> Place | None:
    """The direction square to a surface, if it is flat."""
    spokes = [minus(point, ring[0]) for point in ring]
    normal = direction(blend(*((1, cross(a, b)) for a, b in pairwise(spokes))))
    return normal if normal and all(abs(dot(each, normal)) <= _FLAT for each in spokes) else None


_Length = tuple[PlanPoint, PlanPoint, float, float]
"""Of a wall: its start, its end, its bottom and its top."""


def _flat_wall(ring: Curve, holes: list[Curve], normal: Place) -> Iterator[_Length]:
    """A length for each height of its top, so that a low part carries nothing above it."""
    along = direction(cross(UP, normal))
    if along is None or abs(normal[2]) > _PLUMB or len(ring) < 3:
        return
    origin = max(ring, key=lambda point: point[2])
    face, *cuts = (
        shapely.Polygon([(dot(minus(p, origin), along), p[2]) for p in each]).buffer(0)
        for each in (ring, *holes)
        if len(each) > 2
    )
    face = face.difference(shapely.union_all(cuts).buffer(TOUCHING / 10, join_style="mitre"))
    if face.is_empty:
        return
    _, lowest, _, highest = face.bounds
    lengths: list[list[float]] = []
    for first, last in pairwise(sorted(set(shapely.get_coordinates(face)[:, 0].tolist()))):
        if last - first < 2 * TOUCHING:
            continue
        sides = [
            face.intersection(shapely.LineString([(at, lowest - 1), (at, highest + 1)]))
            for at in (first + 1e-6, last - 1e-6)
        ]
        if any(side.is_empty for side in sides):
            continue
        bottom, top = min(s.bounds[1] for s in sides), min(s.bounds[3] for s in sides)
        if lengths and first - lengths[-1][1] < _FLAT and abs(top - lengths[-1][3]) < TOUCHING:
            lengths[-1][1:3] = last, min(bottom, lengths[-1][2])
        else:
            lengths.append([first, last, bottom, top])
    for first, last, bottom, top in lengths:
        if top - bottom > _FLAT:
            start, end = (blend((1, origin), (at, along))[:2] for at in (first, last))
            yield start, end, bottom, top


def _curved_wall(ring: Curve) -> Iterator[_Length]:
    """The chords of a shell whose level top stands over its bottom."""
    bottom, top = min(point[2] for point in ring), max(point[2] for point in ring)
    upper = [point[:2] for point in ring if point[2] > top - _FLAT]
    lower = [point[:2] for point in ring if point[2] < bottom + _FLAT]
    if len(upper) + len(lower) != len(ring) or min(len(upper), len(lower)) < 2:
        return
    if shapely.MultiPoint(upper).hausdorff_distance(shapely.MultiPoint(lower)) > _FLAT:
        return
    for a, b in pairwise([*ring, ring[0]]):
        if min(a[2], b[2]) > top - _FLAT and math.dist(a, b) > TOUCHING:
            yield a[:2], b[:2], bottom, top
