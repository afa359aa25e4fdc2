"""Walls and slabs in plan, from their bodies."""

import math
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np
import shapely
from ifcopenshell.util.element import get_type

from ..model.records import ModelSlab, ModelWall, PlanPoint
from .solids import Numbers, Solid, closed, pieces

LEVEL = math.cos(math.radians(2))
_CRACK = 0.001
_NICHE, _POCKET = 0.5, 1.5
"""An opening no deeper, or no wider, than this may be the seat of a slab or a beam."""


def walls(element: Any, solid: Solid, openings: Iterable[Solid] = ()) -> Iterator[ModelWall]:
    """The straight lengths of a wall, each on the middle of its thickness.

    A load-bearing one carries nothing where a wide opening takes away its top.
    """
    bottom, top = _heights(solid)
    bearing = _load_bearing(element)
    plans = _plans(solid, gap=0.06)  # a cavity is part of its wall
    for opening in openings if bearing else ():
        low, high = _heights(opening)
        if low < top - _NICHE and high >= top - _CRACK:
            for gap in _plans(opening, _CRACK):
                if 2 * shapely.minimum_bounding_radius(gap) > _POCKET:
                    cut = gap.buffer(_CRACK, join_style="mitre")
                    plans = [part for plan in plans for part in pieces(plan.difference(cut))]
    for plan in plans:
        for start, end, thickness in _centre_lines(plan):
            ends = plan_point(start), plan_point(end)
            name = element.Name or ""
            yield ModelWall(
                element.GlobalId, name, *ends, bottom, top, round(thickness, 6), bearing
            )


def slabs(element: Any, solid: Solid) -> Iterator[ModelSlab]:
    """The separate pieces of a slab; none if it slopes."""
    normals, areas = solid.facing()
    plans = _plans(solid, _CRACK)
    if areas[np.abs(normals[:, 2]) > LEVEL].sum() >= 0.9 * sum(plan.area for plan in plans):
        for plan in plans:
            yield slab(element, plan, *_heights(solid))


def slab(element: Any, plan: Any, bottom: float, top: float) -> ModelSlab:
    """The record of a polygon."""
    outline, *voids = (
        tuple(map(plan_point, ring.coords[:-1])) for ring in (plan.exterior, *plan.interiors)
    )
    return ModelSlab(element.GlobalId, element.Name or "", outline, tuple(voids), bottom, top)


def plan_point(point: Any) -> PlanPoint:
    """A point in plan, as the records hold it."""
    return round(float(point[0]), 6) + 0.0, round(float(point[1]), 6) + 0.0


def _heights(solid: Solid) -> tuple[float, float]:
    heights = solid.points[:, 2]
    return round(float(heights.min()), 6), round(float(heights.max()), 6)


def _plans(solid: Solid, gap: float) -> list[Any]:
    """What a solid covers in plan. It is worked near the origin, since a site may be far off."""
    origin = solid.points[0].round()
    plan = closed(solid.moved(np.eye(3), -origin).shadow(2), gap)
    return [
        shapely.transform(part.normalize().simplify(_CRACK), lambda points: points + origin[:2])
        for part in pieces(plan)
    ]


def _load_bearing(element: Any) -> bool:
    """What the wall's own properties say, else its type's. The standard set comes first."""
    own = [
        link.RelatingPropertyDefinition
        for link in element.IsDefinedBy
        if link.is_a("IfcRelDefinesByProperties")
    ]
    for groups in (own, getattr(get_type(element), "HasPropertySets", None) or ()):
        said = [
            (group.Name == "Pset_WallCommon", each.NominalValue.wrappedValue)
            for group in groups
            for each in getattr(group, "HasProperties", None) or ()
            if each.Name == "LoadBearing" and getattr(each, "NominalValue", None) is not None
        ]
        if said:
            return str(max(said, key=lambda each: each[0])[1]).lower() in ("true", "1")
    return False


def _centre_lines(plan: Any) -> Iterator[tuple[Numbers, Numbers, float]]:
    """One line for a straight wall. A bent one has a line inside each of its longer faces."""
    origin = shapely.get_coordinates(plan)[0]
    plan = shapely.orient_polygons(shapely.transform(plan, lambda points: points - origin))
    box = shapely.oriented_envelope(plan)
    a, b, c = shapely.get_coordinates(box)[:3]
    if np.linalg.norm(b - a) < np.linalg.norm(c - b):
        a, c = c, a
    thickness = float(np.linalg.norm(c - b))
    if plan.area >= 0.8 * box.area or thickness <= 0.3:
        yield origin + a + (c - b) / 2, origin + b + (c - b) / 2, thickness
        return
    rings = [np.array(ring.coords) for ring in (plan.exterior, *plan.interiors)]
    faces = [face for ring in rings for face in pairwise(ring)]
    most = 4 * plan.area / plan.length
    taken = shapely.Polygon()
    for start, end in sorted(faces, key=lambda face: -math.dist(*face)):
        inwards = np.array([start[1] - end[1], end[0] - start[0]]) / math.dist(start, end)
        middle = (start + end) / 2
        ray = shapely.LineString([middle + _CRACK * inwards, middle + most * inwards])
        if (far := ray.intersection(plan.boundary)).is_empty:
            continue
        thickness = far.distance(shapely.Point(middle))
        shift = inwards * thickness / 2
        if not taken.intersects(shapely.Point(middle + shift)):
            line = shapely.LineString([start + shift, end + shift])
            taken = taken.union(line.buffer(thickness / 4))
            yield origin + start + shift, origin + end + shift, thickness
