"""The slab that does not span, cut into convex cells by the nearest point of a bearer."""

from collections.abc import Iterator
from itertools import pairwise
from math import atan2, pi, sqrt
from typing import NamedTuple

import numpy as np
import shapely

from ..inputs.spec import Path, Point
from ..working.text import Text
from .bays import EnclosedBays
from .faults import MOST_FAULTS, fault, spot
from .lines import NOISE_M, REACH_M, Shape, Straight, Straights, grouped
from .panels import Backspan, SpanningPanels
from .polygons import (
    Corners,
    HalfPlane,
    clipped,
    common,
    joined,
    less,
    regions_of,
    shapes_of,
    solid_parts,
    without,
)
from .records import Fault
from .slab import PlanSlab
from .supports import PlanFraming

WIDEST_M = 1.0
"""No overhang may be farther than this from every bearer."""

LEVER_FROM_M = 0.5
"""A load farther out than this levers on the ribs behind."""

_DEPTH_M = 1.05
_CHORDS = 24
"""To each arm of the parabola that lies between a bearer's end and another bearer."""


class OverhangCell(NamedTuple):
    """Places whose nearest point is on one side of a bearer, or with side 0 at the end ``tip``.

    It has a ``backspan`` if its loads lever on the ribs behind.
    """

    corners: Corners
    bearer: int
    side: int
    tip: Point | None = None
    backspan: Backspan | None = None


class _Tip(NamedTuple):
    """An end or outer corner of the framing, with the wedge of places that could be nearest it."""

    point: Point
    bearers: list[int]
    wedge: list[HalfPlane]


class OverhangCells:
    """The cells that reach the overhang, and the slab in each."""

    def __init__(self, bays: EnclosedBays, panels: SpanningPanels) -> None:
        self._bays = bays.shapes
        self.slab = joined(panels.overhang)
        shapely.prepare(self.slab)
        cells = [] if self.slab.is_empty else list(_cells(bays, panels, self.slab))
        shapes = shapes_of([cell.corners for cell in cells])
        met = np.flatnonzero(shapely.intersects(self.slab, shapes))
        self.cells = [cells[n] for n in met.tolist()]
        self.shapes = shapes[met]
        self.parts = cut_to(self.shapes, panels.overhang)

    def unsupported(self, framing: PlanFraming, slab: PlanSlab) -> list[Fault]:
        """A fault for each piece of overhang that is too far from every bearer."""
        bearers = framing.bearers
        corners, owners = shapely.get_coordinates(self.parts, return_index=True)
        own = np.array([cell.bearer for cell in self.cells], dtype=int)[owners]
        left_over = self.slab.area - shapely.area(self.parts).sum()
        if left_over < 1e-5 and (bearers.nearest(own, corners)[1] <= WIDEST_M + NOISE_M).all():
            return []
        near = bearers.shapes[shapely.dwithin(self.slab, bearers.shapes, WIDEST_M)]
        held = shapely.union_all(shapely.buffer(near, WIDEST_M + NOISE_M, quad_segs=32))
        pieces = shapely.get_parts(less(self.slab, held))
        found = []
        for piece in pieces[shapely.area(pieces) > 0]:
            inside = shapely.get_coordinates(piece.point_on_surface())
            points = shapely.points(np.vstack([inside, shapely.get_coordinates(piece)]))
            away = bearers.tree.query_nearest(points, return_distance=True, all_matches=False)[1]
            if len(away) and away.max() <= WIDEST_M + NOISE_M:
                continue
            found.append(self._fault(piece, framing, slab))
            if len(found) == MOST_FAULTS:
                break
        return found

    def _fault(self, piece: Shape, framing: PlanFraming, slab: PlanSlab) -> Fault:
        """The fault of a piece of slab, with what keeps its panel from spanning."""
        inside = piece.point_on_surface()
        at = framing.origin.on_plan(inside.coords[0])
        path: Path = ("outline_m",)
        why = Text("No beams enclose it, so it needs an edge beam.")
        for bay in self._bays[shapely.intersects(inside, self._bays)]:
            met = np.flatnonzero(shapely.intersects(bay, slab.voids)).tolist()
            cuts = [n for n in met if common(slab.voids[n], less(bay, slab.loaded)).area > 0]
            if cuts and slab.outline.buffer(REACH_M).covers(bay):
                void = min(cuts, key=lambda n: slab.voids[n].distance(inside))
                path, name = ("voids", void), framing.floor.voids[void].name
                why = Text("The void “{name}” cuts its ribs, and needs trimmers.", name=name)
            else:
                why = Text("The slab's edge cuts its ribs: take it to the beams, or add one there.")
        cause = Text(
            "the slab at {at} is unsupported, more than {most} m from any beam or wall. {why}",
            at=spot(at),
            most=WIDEST_M,
            why=why,
        )
        return fault(path, cause, at, region=next(iter(regions_of(piece, framing.origin)), None))


def cut_to(shapes: Shape, polygons: Shape) -> Shape:
    """Each of some shapes, cut to an array of polygons that do not overlap."""
    shapely.prepare(polygons)
    polygon, shape = shapely.STRtree(shapes).query(polygons, "intersects")
    found = np.full(len(shapes), shapely.Polygon(), dtype=object)
    parts = common(shapes[shape], polygons[polygon])
    found[shape] = parts
    for n in np.flatnonzero(np.bincount(shape) > 1).tolist():
        found[n] = joined(solid_parts(parts[shape == n]))
    return found


def _cells(bays: EnclosedBays, panels: SpanningPanels, slab: Shape) -> Iterator[OverhangCell]:
    bearers, lines = bays.bearers, bays.bearers.lines
    sides = [
        (n, side)
        for n, beside in enumerate(panels.beside)
        for side in (1, -1)
        if sum([each.stop - each.start for each in beside if each.side == side])
        < lines[n].length - NOISE_M
    ]
    tips = list(_tips(bays))
    spots = Straights([Straight(tip.point, tip.point) for tip in tips])
    strips = [_box(lines[n], 0.0, lines[n].length, side * _DEPTH_M) for n, side in sides]
    wedges = [clipped(_square(tip.point), tip.wedge) for tip in tips]
    domains = strips + wedges
    live = np.array([n for n, corners in enumerate(domains) if corners], dtype=int)
    shapes = shapes_of([domains[n] for n in live.tolist()])
    met = shapely.intersects(slab, shapes)
    live, shapes = live[met], shapes[met]
    rivals = grouped(len(live), *bearers.near(shapes, _DEPTH_M))
    rival_tips = grouped(len(live), *spots.near(shapes, _DEPTH_M))
    for n, others, near in zip(live.tolist(), rivals, rival_tips, strict=True):
        ends = [tips[k] for k in near]
        if n < len(sides):
            bearer, side = sides[n]
            pieces = _beside(strips[n], bearer, side, {k: lines[k] for k in others}, ends)
            yield from _levered(pieces, bearer, side, panels)
        else:
            tip = tips[n - len(sides)]
            across = [lines[k] for k in others if k not in tip.bearers]
            for piece in _round(domains[n], tip, across, ends):
                yield OverhangCell(piece, tip.bearers[0], 0, tip.point)


def _box(line: Straight, start: float, stop: float, depth: float) -> Corners:
    return [line.point(start), line.point(stop), line.point(stop, depth), line.point(start, depth)]


def _square(centre: Point) -> Corners:
    steps = ((-1, -1), (1, -1), (1, 1), (-1, 1))
    return [(centre[0] + a * _DEPTH_M, centre[1] + b * _DEPTH_M) for a, b in steps]


def _tips(bays: EnclosedBays) -> Iterator[_Tip]:
    lines = bays.bearers.lines
    for (x, y), leaving in bays.corners().items():
        if len({bearer for bearer, _ in leaving}) < len(leaving):
            continue
        ways = [(lines[n].ux * sign, lines[n].uy * sign) for n, sign in leaving]
        angles = sorted(atan2(uy, ux) for ux, uy in ways)
        if max(b - a for a, b in pairwise([*angles, angles[0] + 2 * pi])) > pi + 1e-8:
            wedge = [(-ux, -uy, ux * x + uy * y) for ux, uy in ways]
            yield _Tip((x, y), [bearer for bearer, _ in leaving], wedge)


def _plane(line: Straight, along: float, left: float, constant: float) -> HalfPlane:
    """The places where along·s + left·c + constant is not negative, in a line's own s and c."""
    a, b = along * line.ux - left * line.uy, along * line.uy + left * line.ux
    return a, b, constant - a * line.x - b * line.y


def between(line: Straight, start: float, stop: float) -> list[HalfPlane]:
    """The places that lie square to a stretch of a line."""
    return [_plane(line, 1, 0, -start), _plane(line, -1, 0, stop)]


def _parabola(line: Straight, point: Point) -> list[HalfPlane]:
    """The places that are nearer to a point than to a line, bounded by chords."""
    along, left = line.place(point)
    height, side = abs(left), 1 if left > 0 else -1
    step = sqrt(3 * height) / _CHORDS
    planes = []
    for n in range(-_CHORDS, _CHORDS):
        a, b = n * step, (n + 1) * step
        slope = (a + b) / (2 * height)
        # Lowered by two thirds of its sag, a chord cuts off as much as it adds.
        level = (height**2 - a * b - step**2 / 6) / (2 * height)
        planes.append(_plane(line, -slope, side, slope * along - level))
    return planes


def _beside(
    strip: Corners, bearer: int, side: int, near: dict[int, Straight], tips: list[_Tip]
) -> list[Corners]:
    """The strip beside a bearer, less the places that are nearer to another."""
    line, pieces = near[bearer], [strip]
    a, b, c = _plane(line, 0, side, 0)
    for n, other in near.items():
        first, last = side * line.place(other.start)[1], side * line.place(other.end)[1]
        planes = between(other, 0.0, other.length)
        if max(abs(first), abs(last)) < 1e-7:
            if n >= bearer:
                continue
        elif max(first, last) < 1e-7:
            continue
        else:
            d, e, f = _plane(other, 0, 1, 0)
            planes += [(a - d, b - e, c - f), (a + d, b + e, c + f)]
        pieces = [part for piece in pieces for part in without(piece, planes)]
    for tip in tips:
        if side * line.place(tip.point)[1] > NOISE_M and clipped(strip, tip.wedge):
            planes = tip.wedge + _parabola(line, tip.point)
            pieces = [part for piece in pieces for part in without(piece, planes)]
    return pieces


def _round(wedge: Corners, tip: _Tip, lines: list[Straight], tips: list[_Tip]) -> list[Corners]:
    """The wedge at a tip, less the places that are nearer to another tip or to a bearer."""
    x, y = tip.point
    halves = [
        (x - u, y - v, (u - x) * (u + x) / 2 + (v - y) * (v + y) / 2)
        for u, v in (other.point for other in tips if other is not tip)
    ]
    pieces = [clipped(wedge, halves)]
    for line in lines:
        strip = between(line, 0.0, line.length)
        apart = abs(line.place(tip.point)[1]) > NOISE_M
        kept = []
        for piece in pieces:
            kept += without(piece, strip)
            if apart and (inside := clipped(piece, strip)):
                kept.append(clipped(inside, _parabola(line, tip.point)))
        pieces = kept
    return [piece for piece in pieces if piece]


def _levered(
    pieces: list[Corners], bearer: int, side: int, panels: SpanningPanels
) -> Iterator[OverhangCell]:
    """The cells beside a bearer, cut where the lever starts and where the ribs behind change."""
    line = panels.bearers.lines[bearer]
    for backspan in panels.backspans(bearer, -side):
        planes = [_plane(line, 0, side, -LEVER_FROM_M), *between(line, *backspan[:2])]
        for piece in pieces:
            if part := clipped(piece, planes):
                yield OverhangCell(part, bearer, side, backspan=backspan)
        pieces = [part for piece in pieces for part in without(piece, planes)]
    yield from (OverhangCell(piece, bearer, side) for piece in pieces)
