"""Where each of a floor's loads lies, and whether that is on the slab."""

from collections.abc import Sequence
from itertools import pairwise
from math import dist
from typing import NamedTuple

import numpy as np
import shapely

from ..inputs.floor import Floor
from ..inputs.floor_validation import OUTLINE
from ..inputs.spec import Point
from ..working.text import Text
from .faults import fault, load_name, spot
from .lines import NOISE_M, REACH_M, PlanOrigin, Shape, Straight, Straights
from .polygons import common, solid_parts
from .records import Fault, Region
from .slab import NO_AREA_M2, PlanSlab, drawn_polygon


class PlacedLoad(NamedTuple):
    """A load's area on the slab, its length, or 1; and its polygons, lines or point.

    A load on the whole slab has none of the three.
    """

    extent: float
    polygons: Shape | None = None
    lines: Sequence[Straight] = ()
    point: Point | None = None


def placed_loads(
    floor: Floor, origin: PlanOrigin, slab: PlanSlab, bearers: Straights, faults: list[Fault]
) -> list[PlacedLoad]:
    """Each of a floor's loads. One that cannot be placed adds a fault."""
    edges = {OUTLINE: floor.outline_m} | {void.name: void.outline_m for void in floor.voids}
    whole = PlacedLoad(slab.loaded.area)
    reach = None
    found = []
    for n, load in enumerate(floor.loads):
        if load.whole_slab:
            found.append(whole)
            continue
        if load.outline_m:
            found.append(_patch(floor, n, origin, slab, faults))
            continue
        if load.at_m is not None:
            key, points = "at_m", [origin.local(load.at_m)]
            found.append(PlacedLoad(1.0, point=points[0]))
            shape = shapely.points(points[0])
        else:
            key = "path_m" if load.along is None else "along"
            path = load.path_m if load.along is None else (*edges[load.along], edges[load.along][0])
            points = [origin.local(point) for point in path]
            lines = [Straight(a, b) for a, b in pairwise(points) if dist(a, b) > NOISE_M]
            found.append(PlacedLoad(sum(line.length for line in lines), lines=lines))
            if not lines:
                cause = Text("{item} has no length", item=load_name(floor, n))
                faults.append(fault(("loads", n, key), cause, path[0]))
                continue
            shape = shapely.linestrings(points)
        if slab.loaded.covers(shape):
            continue
        if reach is None:
            reach = slab.loaded.buffer(REACH_M)
            shapely.prepare(reach)
        if (off := _off_the_slab(shape, reach, slab, bearers)) is not None:
            at = origin.on_plan(off)
            cause = Text("{item} is off the slab at {at}", item=load_name(floor, n), at=spot(at))
            faults.append(fault(("loads", n, key), cause, at))
    return found


def _patch(
    floor: Floor, n: int, origin: PlanOrigin, slab: PlanSlab, faults: list[Fault]
) -> PlacedLoad:
    corners, path, name = floor.loads[n].outline_m, ("loads", n, "outline_m"), load_name(floor, n)
    polygon = drawn_polygon(corners, path, name, origin, faults)
    if polygon is None:
        return PlacedLoad(0.0)
    parts = solid_parts(common(polygon, slab.loaded))
    area = float(shapely.area(parts).sum())
    if area < NO_AREA_M2:
        cause = Text("{item} is off the slab", item=name)
        faults.append(fault(path, cause, corners[0], region=Region(corners)))
    return PlacedLoad(area, parts)


def _off_the_slab(shape: Shape, reach: Shape, slab: PlanSlab, bearers: Straights) -> Point | None:
    """A place where a line or point load leaves the slab. Across a void, a bearer may carry it."""
    if reach.covers(shape):
        return None
    off = shape.difference(reach)
    near = bearers.shapes[bearers.near(np.array([off]))[1]]
    if len(near):
        held = shapely.union_all(shapely.buffer(near, REACH_M))
        off = off.difference(held.intersection(slab.outline.buffer(REACH_M)))
    if off.is_empty:
        return None
    longest = max(shapely.get_parts(off), key=lambda part: part.length)
    x, y = (longest.interpolate(0.5, normalized=True) if longest.length else longest).coords[0]
    return x, y
