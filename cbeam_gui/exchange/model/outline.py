"""Step 8: the slab's outline and voids, and the way that its ribs run."""

from collections.abc import Sequence
from typing import NamedTuple

import shapely

from ...engine.inputs.plan import FARTHEST_M, MOST_CORNERS
from ...engine.inputs.spec import Point
from ...engine.plan.lines import REACH_M, Shape
from ...engine.working.text import Text
from .frame import BEARING_M, CUT_BACK_M, FoundBeam, FoundColumn
from .nearby import heading_deg
from .queries import Doubt, QueryKind
from .records import ModelSlab

_ABOVE_M = 0.3
"""How far above the beams a slab's underside may be: the depth of a deck that is not drawn."""
_SMALLEST_VOID_M2 = 0.01
_SLIVER_M = 0.004
_COLUMN_HOLE_M = 1.0
_STRIP_M = 0.3
_WIDEST_WALL_M = 0.6
_ONE_WAY_DEG = 2
Corners = tuple[Point, ...]


class FoundSlab(NamedTuple):
    """The slab of a level. With no ``slabs`` of the model's, it is the beams' convex hull."""

    outline: Corners
    voids: tuple[Corners, ...]
    slabs: tuple[ModelSlab, ...]
    doubts: tuple[Doubt, ...]
    column_holes: int = 0
    """How many holes only let a column through, and are no voids."""


def level_slab(
    slabs: Sequence[ModelSlab],
    beams: Sequence[FoundBeam],
    columns: Sequence[FoundColumn],
    height: float,
) -> FoundSlab:
    """The model's slabs over the beams, as one. A beam that lies outside it is queried."""
    lines = shapely.linestrings([(beam.line.start, beam.line.end) for beam in beams])
    hull = shapely.multilinestrings(lines).convex_hull
    near = [s for s in slabs if s.top >= height - BEARING_M and s.bottom <= height + _ABOVE_M]
    shapes = [(slab, slab_shape(slab)) for slab in near]
    around = hull.buffer(CUT_BACK_M)
    over = [(slab, shape) for slab, shape in shapes if shape.intersects(around)]
    parts = [part for part in _merged([shape for _, shape in over]) if part.intersects(hull)]
    if not parts:
        return _hull_slab(hull)
    slab, doubts = _as_one(parts, hull)
    whole = shapely.Polygon(slab.exterior)
    covered = shapely.length(shapely.intersection(lines, whole.buffer(2 * CUT_BACK_M)))
    text = Text("Most of it lies outside the model's slab, and takes no load there.")
    for beam, length in zip(beams, covered.tolist(), strict=True):
        if length < beam.line.length / 2:
            beam.doubts.append(Doubt(QueryKind.OUTLINE, text, beam.middle))
    holes = sorted(map(shapely.Polygon, slab.interiors), key=lambda hole: -hole.area)
    centres = shapely.multipoints([each.at for each in columns]) if columns else shapely.Point()
    real = [hole for hole in holes if not (_fits_a_column(hole) and hole.intersects(centres))]
    voids = [corners_of(hole) for hole in real[:MOST_CORNERS] if hole.area >= _SMALLEST_VOID_M2]
    taken = tuple(each for each, shape in over if shape.intersects(slab))
    return FoundSlab(corners_of(whole), tuple(sorted(voids)), taken, doubts, len(holes) - len(real))


def rib_angle_deg(beams: Sequence[FoundBeam]) -> float:
    """Square to the direction in which most of the beams' length runs."""
    lengths = [0.0] * 180
    for beam in beams:
        lengths[round(heading_deg(beam.line)) % 180] += beam.line.length
    window = range(-_ONE_WAY_DEG, _ONE_WAY_DEG + 1)
    most = max(range(180), key=lambda n: round(sum(lengths[(n + k) % 180] for k in window), 3))
    turns = sorted(((heading_deg(b.line) - most + 90) % 180 - 90, b.line.length) for b in beams)
    turns = [each for each in turns if abs(each[0]) <= _ONE_WAY_DEG + 0.5]
    left = sum(length for _, length in turns) / 2
    median = next(turn for turn, length in turns if (left := left - length) <= 0)
    return round((most + median + 90) % 180, 2) % 180


def _fits_a_column(hole: Shape) -> bool:
    return bool(2 * shapely.minimum_bounding_radius(hole) <= _COLUMN_HOLE_M)


def slab_shape(slab: ModelSlab) -> Shape:
    def area(corners: Corners) -> Shape:
        if len(corners) < 3 or not all(abs(x) + abs(y) < FARTHEST_M for x, y in corners):
            return shapely.Polygon()
        return shapely.make_valid(
            shapely.Polygon(corners), method="structure", keep_collapsed=False
        )

    return area(slab.outline).difference(shapely.union_all([area(each) for each in slab.voids]))


def _merged(shapes: list[Shape]) -> list[Shape]:
    """The separate parts of some slabs, with the joints between planks or pours closed."""
    slab = shapely.union_all(shapes)
    slab = _closed(slab, 3 * REACH_M if len(shapes) > 1 else _SLIVER_M)
    return [part for part in shapely.get_parts(slab) if part.area >= _SMALLEST_VOID_M2]


def _closed(shape: Shape, gap: float) -> Shape:
    """A shape without gaps narrower than this, and without slivers, which rounding would cross."""
    return grown(grown(grown(shape, gap / 2), -(gap + _SLIVER_M) / 2), _SLIVER_M / 2)


def grown(shape: Shape, distance: float) -> Shape:
    """A shape with its edges moved out, and its corners kept sharp."""
    return shape.buffer(distance, join_style="mitre")


def _as_one(parts: list[Shape], hull: Shape) -> tuple[Shape, tuple[Doubt, ...]]:
    """Parts that walls divide are joined across them. Of others, the largest is taken."""
    if len(parts) == 1:
        return parts[0], ()
    holes = shapely.union_all([shapely.Polygon(ring) for each in parts for ring in each.interiors])
    joined = _closed(_closed(shapely.union_all(parts), _WIDEST_WALL_M).difference(holes), _SLIVER_M)
    text = Text("The model's slab is in separate parts, which are joined. Check the outline.")
    if len(left := shapely.get_parts(joined)) > 1:
        text = Text(
            "The model's slab is in separate parts, and only the largest is taken. Draw the "
            "outline round all that the beams carry."
        )
    slab = max(left, key=lambda part: (part.intersection(hull).area, part.area))
    return slab, (Doubt(QueryKind.OUTLINE, text),)


def _hull_slab(hull: Shape) -> FoundSlab:
    text = Text(
        "The model has no slab at this level, so the outline is drawn round the beams, with no "
        "overhang and no voids. Check it."
    )
    if hull.area < hull.length * REACH_M:
        hull = hull.buffer(_STRIP_M, cap_style="flat", join_style="mitre").minimum_rotated_rectangle
        text = Text(
            "The model has no slab at this level, and the beams lie in one line, so the outline "
            "is only a strip. Draw the slab that they carry."
        )
    return FoundSlab(corners_of(hull), (), (), (Doubt(QueryKind.NO_SLAB, text),))


def corners_of(polygon: Shape) -> Corners:
    """A polygon's corners, anticlockwise from the leftmost, and no more than a floor holds."""
    tolerance = 5e-4
    while len((simple := polygon.simplify(tolerance)).exterior.coords) > MOST_CORNERS:
        tolerance *= 2
    ring = shapely.orient_polygons(simple).exterior.coords[:-1]
    corners = [plan_point(each) for each in ring]
    first = corners.index(min(corners))
    return (*corners[first:], *corners[:first])


def plan_point(at: Sequence[float]) -> Point:
    """A point as the floor keeps it: in whole millimetres if only noise parts it from them.

    Any other keeps its digits, or a turned plan's 6 m spans would fall short and lose a stud.
    """
    whole = all(abs(each - round(each, 3)) < 1e-5 for each in at[:2])
    return round(at[0], 3 if whole else 7) + 0.0, round(at[1], 3 if whole else 7) + 0.0
