"""The slab on a plan: its outline less its voids, and the polygons that are drawn on it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely

from ..inputs.floor import Floor
from ..inputs.spec import Path, Point
from ..working.text import Text
from .faults import fault, spot
from .lines import NOISE_M, REACH_M, PlanOrigin, Shape
from .polygons import common, joined, less, solid_parts
from .records import Fault, Region

SMALL_VOID_M = 1.0
NO_AREA_M2 = 1e-6


class PlanSlab(NamedTuple):
    """The slab as it is ``loaded``, with its small voids filled, and as it is ``cast``."""

    outline: Shape
    voids: list[Shape]
    loaded: Shape
    cast: Shape
    warnings: tuple[Text, ...]


def origin_of(floor: Floor) -> PlanOrigin:
    x, y = next(iter(floor.outline_m or [each.start_m for each in floor.members]), (0, 0))
    return PlanOrigin(round(x, -2), round(y, -2))


def drawn_polygon(
    corners: Sequence[Point], path: Path, name: Text, origin: PlanOrigin, faults: list[Fault]
) -> Shape | None:
    """A polygon of the plan; or None, with a fault, if it has no area or crosses itself."""
    if len(set(corners)) < 3:
        cause = Text("{item} needs at least three corners", item=name)
        faults.append(fault(path, cause, next(iter(corners), None)))
        return None
    polygon = shapely.polygons(np.array(corners, dtype=float) - origin)
    if polygon.convex_hull.area < NO_AREA_M2:
        faults.append(fault(path, Text("{item} has no area", item=name), corners[0]))
        return None
    if polygon.is_valid:
        return polygon
    found = re.search(r"\[(\S+) (\S+)\]", shapely.is_valid_reason(polygon))
    at = origin.on_plan((float(found[1]), float(found[2]))) if found else corners[0]
    faults.append(fault(path, Text("{item} crosses itself at {at}", item=name, at=spot(at)), at))
    return None


def slab_of(floor: Floor, origin: PlanOrigin, faults: list[Fault]) -> PlanSlab | None:
    """A floor's slab; or None, with faults."""
    before = len(faults)
    outline = drawn_polygon(
        floor.outline_m, ("outline_m",), Text("the slab's outline"), origin, faults
    )
    shapely.prepare(outline)
    voids = []
    for n, void in enumerate(floor.voids):
        path, name = ("voids", n, "outline_m"), Text("the void “{name}”", name=void.name)
        voids.append(hole := drawn_polygon(void.outline_m, path, name, origin, faults))
        if outline is None or hole is None or outline.contains(hole):
            continue
        if common(outline, hole).area < NO_AREA_M2:
            cause = Text("{item} is off the slab", item=name)
            faults.append(fault(path, cause, void.outline_m[0], region=Region(void.outline_m)))
    if len(faults) > before:
        return None
    small = [_is_small(hole) for hole in voids]
    loaded = _less(outline, [hole for hole, filled in zip(voids, small, strict=True) if not filled])
    cast = _less(outline, voids) if any(small) else loaded
    if cast.area < NO_AREA_M2:
        faults.append(fault(("voids",), Text("leave no slab"), floor.outline_m[0]))
        return None
    shapely.prepare([loaded, cast])
    warnings = tuple(
        Text("The void “{name}” is small, and is loaded as slab. Trim it with bars.", name=v.name)
        for v, filled in zip(floor.voids, small, strict=True)
        if filled
    )
    return PlanSlab(outline, voids, loaded, cast, warnings)


def _is_small(void: Shape) -> bool:
    corners = shapely.get_coordinates(void.convex_hull)
    return all(np.hypot(*(corners - each).T).max() <= SMALL_VOID_M + NOISE_M for each in corners)


def _less(outline: Shape, voids: list[Shape]) -> Shape:
    """An outline less voids. Where their edges touch, no strip of slab is left between them."""
    if not voids:
        return outline
    slab = joined(solid_parts(less(outline, shapely.union_all(voids))))
    if shapely.minimum_clearance(slab) > REACH_M:
        return slab
    mitred = {"join_style": "mitre", "mitre_limit": 1000}
    opened = slab.buffer(-REACH_M / 2, **mitred).buffer(REACH_M / 2, **mitred)
    return opened if slab.length - opened.length > REACH_M else slab
