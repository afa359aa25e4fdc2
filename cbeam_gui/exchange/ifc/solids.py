"""A solid as triangles, and its cuts and shadows."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import shapely
from numpy.typing import NDArray

Numbers = NDArray[np.float64]
GRID = 1e-6
"""Points closer than this, in metres, are one."""


class Solid(NamedTuple):
    """Triangles by corner and coordinate, in metres, and the closed part that each belongs to.

    It is not ``sound`` if the library failed at a part of it.
    """

    triangles: Numbers
    parts: NDArray[np.int64]
    sound: bool = True

    @property
    def points(self) -> Numbers:
        return self.triangles.reshape(-1, 3)

    def moved(self, turn: Numbers, shift: Numbers) -> "Solid":
        """Turned by a matrix, and then shifted."""
        return self._replace(triangles=(self.points @ turn.T + shift).reshape(-1, 3, 3))

    def facing(self) -> tuple[Numbers, Numbers]:
        """Each triangle's unit normal, and its area."""
        first, second, third = self.triangles.transpose(1, 0, 2)
        normals = np.cross(second - first, third - first)
        doubled = np.linalg.norm(normals, axis=1)
        return normals / np.maximum(doubled, 1e-30)[:, None], doubled / 2

    def crossings(self, axis: int, at: float) -> tuple[Numbers, NDArray[np.int64]]:
        """The lines in which a plane meets the surface, in its other two axes, and their parts."""
        beyond = self.triangles[:, :, axis] > at
        crossed = beyond != beyond[:, [1, 2, 0]]
        one, other = self.triangles[crossed], self.triangles[:, [1, 2, 0]][crossed]
        near = np.where(beyond[crossed][:, None], other, one)
        far = np.where(beyond[crossed][:, None], one, other)
        share = (at - near[:, axis]) / (far[:, axis] - near[:, axis])
        points = np.delete(near + share[:, None] * (far - near), axis, axis=1)
        return points.reshape(-1, 2, 2), self.parts[crossed.any(axis=1)]

    def cut(self, x: float) -> Any:
        """The area, in y and z, that a plane across x passes through."""
        lines, parts = self.crossings(0, x)
        areas = [area for part in set(parts.tolist()) for area in _enclosed(lines[parts == part])]
        areas = areas or _enclosed(lines)  # a surface model may have a part for each face
        return areas[0] if len(areas) == 1 else closed(shapely.union_all(areas), 2e-4)

    def shadow(self, axis: int) -> Any:
        """The area that the solid covers, seen along an axis."""
        faces = shapely.polygons(np.delete(self.triangles, axis, axis=2))
        return shapely.union_all(faces[shapely.area(faces) > 1e-10], grid_size=GRID)


def joined(solids: Sequence[Solid]) -> Solid:
    """Several solids as one, whose parts stay apart."""
    parts = [solid.parts * len(solids) + n for n, solid in enumerate(solids)]
    triangles = np.concatenate([solid.triangles for solid in solids])
    return Solid(triangles, np.concatenate(parts), all(solid.sound for solid in solids))


def closed(area: Any, gap: float) -> Any:
    """An area without its cracks of up to twice this width."""
    return area.buffer(gap, join_style="mitre").buffer(-gap, join_style="mitre")


def pieces(area: Any) -> list[Any]:
    """The separate polygons of an area."""
    return [each for each in shapely.get_parts(area) if each.geom_type == "Polygon" and each.area]


def _enclosed(lines: Numbers) -> list[Any]:
    """What lies within an odd number of outlines. The faces of a model may point either way."""
    lines = np.round(lines / GRID) * GRID
    lines = lines[(lines[:, 0] != lines[:, 1]).any(axis=1)]
    if len(lines) < 3:
        return []
    faces, *loose = shapely.polygonize_full(shapely.linestrings(lines))
    if not all(each.is_empty for each in loose) or faces.is_empty:
        noded = shapely.union_all(shapely.linestrings(lines), grid_size=20 * GRID)
        faces = shapely.polygonize(shapely.get_parts(noded))
    found = pieces(faces)
    return found if len(found) < 2 else [face for face in found if _inside(face, lines)]


def _inside(face: Any, lines: Numbers) -> bool:
    point = face.representative_point()
    (y1, z1), (y2, z2) = lines[(lines[:, 0, 1] > point.y) != (lines[:, 1, 1] > point.y)].transpose(
        1, 2, 0
    )
    return bool(np.count_nonzero(y1 + (point.y - z1) * (y2 - y1) / (z2 - z1) > point.x) % 2)
