"""What each member sees when it looks square to itself: another bearer, or the slab's edge."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import radians, sin
from typing import NamedTuple

import numpy as np
import shapely

from ..inputs import Side
from ..inputs.spec import Path, Point
from .lines import NOISE_M, REACH_M, STEEP_DEG, Numbers, Shape, Straight, Straights, grouped, tidy
from .polygons import rings_of, straightened
from .records import TOUCH_M, Look
from .slab import PlanSlab
from .supports import PlanFraming

END_ZONE = 0.15
FARTHEST_M = 30.0

_SHALLOW = sin(radians(STEEP_DEG - 0.05)) - 1e-9
_FIRST_DEPTH_M = 4.5
_JUST_OFF_M = 1e-5
_BEARER, _EDGE, _STEEP_EDGE, _WAY_IN = range(4)

_Target = tuple[float, float, float, float, float, float]
"""A line in view: from and to where along the member, its distance at 0 and its slope, its kind,
and its number."""


class _Sight(NamedTuple):
    """A stretch of a member and what it sees; None where it has no slab."""

    start: float
    stop: float
    target: _Target | None


def edges_of(slab: Shape) -> list[Straight]:
    """A slab's edges, with the slab on their left."""
    (rings,) = rings_of(np.array([slab]))
    return [Straight(a, b) for ring in rings for a, b in pairwise(straightened(ring))]


class SideFinder:
    """Looks left and right from members, on one shape of the slab."""

    def __init__(self, framing: PlanFraming, slab: PlanSlab, shape: Shape) -> None:
        self.framing, self.shape = framing, shape
        self.bearers = len(framing.lines)
        self.targets = Straights([*framing.lines, *edges_of(shape)])
        self._rims = shapely.STRtree(shapely.boundary([*slab.voids, slab.outline]))
        self._voids = len(slab.voids)
        self._owners: dict[int, Path] = {}
        self._farthest = float(np.hypot(*np.ptp(self.targets.starts, axis=0))) + 1

    def looks(self, members: Sequence[int], zones: Sequence[Point], side: int) -> list[Look]:
        """Each member's look to the left (+1) or right (−1), given its counted stretch."""
        found: dict[int, Look] = {}
        numbers = np.array(members, dtype=int)
        bearers = self.framing.bearers
        middles = bearers.points(numbers, bearers.lengths[numbers] / 2, side * REACH_M)
        on_slab = shapely.contains_xy(self.shape, *middles.T).tolist()
        waiting, depth = list(range(len(members))), _FIRST_DEPTH_M
        while waiting:
            last = depth > self._farthest
            for n, targets in zip(
                waiting, self._in_view(numbers[waiting], side, depth), strict=True
            ):
                if targets or last or not on_slab[n]:
                    sights = self._sights(members[n], side, targets, on_slab[n], depth, last)
                    if sights is not None:
                        found[n] = self._least(members[n], zones[n], sights)
            waiting, depth = [n for n in waiting if n not in found], depth * 2.5
        return [found[n] for n in range(len(members))]

    def _in_view(self, members: Numbers, side: int, depth: float) -> list[list[_Target]]:
        """For each member, the lines that could end a look within a depth."""
        own, targets = self.framing.bearers, self.targets
        ends = (TOUCH_M, own.lengths[members] - TOUCH_M)
        box = np.array([own.points(members, s, side * c) for s in ends for c in (-TOUCH_M, depth)])
        which, target = targets.tree.query(shapely.box(*box.min(axis=0).T, *box.max(axis=0).T))
        member = members[which]
        s0, c0 = own.places(member, targets.starts[target])
        s1, c1 = own.places(member, targets.ends[target])
        c0, c1 = side * c0, side * c1
        shallow = np.abs(c1 - c0) < _SHALLOW * targets.lengths[target]
        leaving = np.where(shallow, _EDGE, _STEEP_EDGE)
        kind = np.where(side * (s1 - s0) < -1e-9, leaving, _WAY_IN)
        kind[target < self.bearers] = _BEARER
        start = np.maximum(np.minimum(s0, s1), TOUCH_M)
        stop = np.minimum(np.maximum(s0, s1), own.lengths[member] - TOUCH_M)
        keep = np.where(kind == _BEARER, shallow & (stop > start + NOISE_M), stop >= start - 1e-9)
        keep &= (target != member) & (np.maximum(c0, c1) > 0) & (np.minimum(c0, c1) < depth)
        square = np.abs(s1 - s0) <= 1e-9
        keep &= ~square | (np.minimum(c0, c1) <= REACH_M)
        slope = np.where(square, 0.0, c1 - c0) / np.where(square, 1.0, s1 - s0)
        level = np.where(square, 0.0, c0 - slope * s0)
        rows = np.stack([start, stop, level, slope, kind, target], axis=1)
        return grouped(len(members), which[keep], rows[keep])

    def _sights(
        self,
        member: int,
        side: int,
        targets: list[_Target],
        on_slab: bool,
        depth: float,
        last: bool,
    ) -> list[_Sight] | None:
        """What each stretch of a member sees; None if some of it must look deeper."""
        line = self.framing.lines[member]
        knots = {TOUCH_M, line.length - TOUCH_M}
        grazed = False
        for start, stop, level, slope, kind, _ in targets:
            knots.add(start)
            knots.add(stop)
            if min(level + slope * start, level + slope * stop) <= REACH_M:
                grazed |= kind != _BEARER
                crossings = ((c - level) / slope for c in (0.0, REACH_M)) if slope else ()
                knots.update(at for at in crossings if start < at < stop)
        coming = sorted([each for each in targets if each[4] != _WAY_IN], reverse=True)
        active: list[_Target] = []
        sights = []
        for start, stop in pairwise(sorted(knots)):
            if stop - start < _JUST_OFF_M:
                continue
            middle = (start + stop) / 2
            if not (self._has_slab(line, middle, side) if grazed else on_slab):
                sights.append(_Sight(start, stop, None))
                continue
            while coming and coming[-1][0] < middle:
                active.append(coming.pop())
            active = [each for each in active if each[1] > middle]
            ahead = [each for each in active if each[2] + each[3] * middle > NOISE_M]
            if not ahead and not last:
                return None
            for sight in _nearest(start, stop, ahead) if ahead else [_Sight(start, stop, None)]:
                seen = sight.target
                if seen and not last and max(_rank(seen, sight[0]), _rank(seen, sight[1])) > depth:
                    return None
                sights.append(sight)
        return sights

    def _has_slab(self, line: Straight, along: float, side: int) -> bool:
        return any(
            shapely.contains_xy(self.shape, *line.point(along, side * off))
            for off in (REACH_M, _JUST_OFF_M)
        )

    def _least(self, member: int, zone: Point, sights: list[_Sight]) -> Look:
        """The counted look with the least share. Of equals, an edge, and then the most central."""
        line = self.framing.lines[member]
        middle, spacing = line.length / 2, 0.0
        looks = []
        for start, stop, target in sights:
            _, _, level, slope, kind, number = target or (0, 0, 0.0, 0.0, _EDGE, -1)
            if kind != _EDGE:
                start, stop = max(start, zone[0]), min(stop, zone[1])
                if stop - start < _JUST_OFF_M:
                    continue
            first, last = level + slope * start, level + slope * stop
            at = start if first < last else stop
            if abs(first - last) < NOISE_M:
                at = min(max(middle, start), stop)
                at = at if at == middle else (start + stop) / 2
            distance, beam = min(first, last), kind == _BEARER
            spacing = max(spacing, first, last) if beam else spacing
            share = tidy(distance / 2 if beam else distance)
            looks.append((share, beam, tidy(abs(at - middle)), at, distance, int(number)))
        _, beam, _, at, distance, number = min(looks)
        met = self.framing.path(number) if beam else self._edge_owner(number, line.point(at))
        side = Side(to="beam" if beam else "edge", distance_m=_kept(distance))
        edge = min((_kept(each[4]) for each in looks if not each[1]), default=None)
        return Look(side, tidy(at), met, _kept(spacing) if spacing else None, edge)

    def _edge_owner(self, number: int, point: Point) -> Path:
        """The void or outline that an edge belongs to; with no edge, the nearest to a point."""
        if number in self._owners:
            return self._owners[number]
        if number >= 0:
            edge = self.targets.lines[number]
            point = edge.point(edge.length / 2)
        rim = int(self._rims.query_nearest(shapely.points(point)).min())
        path: Path = ("voids", rim) if rim < self._voids else ("outline_m",)
        if number >= 0:
            self._owners[number] = path
        return path


def _kept(distance: float) -> float:
    return tidy(min(max(distance, TOUCH_M), FARTHEST_M))


def _rank(target: _Target, along: float) -> float:
    """A target's distance, with an edge set back so that a bearer wins where they touch."""
    return target[2] + target[3] * along + (REACH_M if target[4] else 0.0)


def _nearest(start: float, stop: float, targets: list[_Target]) -> Iterator[_Sight]:
    """The nearest of some targets that all lie across a stretch, for each part of it."""
    first = last = targets[0]
    if len(targets) > 1:
        first = min(targets, key=lambda each: _rank(each, start + NOISE_M))
        last = min(targets, key=lambda each: _rank(each, stop - NOISE_M))
    if first is not last and abs(first[3] - last[3]) > 1e-12:
        at = (_rank(last, 0.0) - _rank(first, 0.0)) / (first[3] - last[3])
        if start + _JUST_OFF_M < at < stop - _JUST_OFF_M:
            yield from _nearest(start, at, targets)
            yield from _nearest(at, stop, targets)
            return
        first = min(first, last, key=lambda each: _rank(each, (start + stop) / 2))
    yield _Sight(start, stop, first)
