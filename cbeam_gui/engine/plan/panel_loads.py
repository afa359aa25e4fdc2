"""Which of a floor's area loads lie on top of one another in each panel."""

from collections.abc import Sequence

import numpy as np
import shapely

from .lines import REACH_M, Shape
from .placed_loads import PlacedLoad
from .polygons import common, joined


def load_stacks(loads: Sequence[PlacedLoad], panels: Shape) -> list[tuple[tuple[int, ...], ...]]:
    """For each panel, every set of the loads with an outline that share some place in it.

    Loads go by their index in the floor. A strip that is no wider than a touch is no place.
    """
    stacks: list[set[tuple[int, ...]]] = [set() for _ in panels]
    numbers = [n for n, load in enumerate(loads) if load.polygons is not None]
    if numbers and len(panels):
        patches = np.array([joined(loads[n].polygons) for n in numbers], dtype=object)
        edges = shapely.union_all(shapely.boundary(patches))
        faces = shapely.get_parts(shapely.polygonize(shapely.get_parts(edges)))
        over: list[list[int]] = [[] for _ in faces]
        inside = shapely.STRtree(shapely.point_on_surface(faces)).query(patches, "contains")
        for patch, face in inside.T.tolist():
            over[face].append(numbers[patch])
        faces_met, panels_met = shapely.STRtree(panels).query(faces, "intersects")
        shared = common(faces[faces_met], panels[panels_met])
        wide = ~shapely.is_empty(shapely.buffer(shared, -REACH_M / 2, join_style="mitre"))
        for face, panel in zip(faces_met[wide].tolist(), panels_met[wide].tolist(), strict=True):
            if over[face]:
                stacks[panel].add(tuple(sorted(over[face])))
    return [tuple(sorted(each)) for each in stacks]
