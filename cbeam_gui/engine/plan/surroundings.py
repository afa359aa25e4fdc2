"""A member's ribs and restraints, and the extent of the floor that vibrates with it."""

from collections.abc import Sequence

import numpy as np
import shapely

from ..inputs.in_plan import Ribs
from .lines import NOISE_M, REACH_M, STEEP_DEG, Numbers, Shape, Straights, tidy
from .panels import Beside
from .records import Carried
from .sides import edges_of
from .supports import PlanFraming

TRANSVERSE_DEG = 80.0
PARALLEL_DEG = 10.0
LONGEST_GAP_M = 1.0


def panels_along(beside: Sequence[Beside]) -> list[Beside]:
    """The stretches of those panels that lie along a member for more than a touch."""
    lengths: dict[int, float] = {}
    for each in beside:
        lengths[each.panel] = lengths.get(each.panel, 0.0) + each.stop - each.start
    return [each for each in beside if lengths[each.panel] > REACH_M]


def ribs_at(angles: Sequence[float]) -> tuple[Ribs, float | None]:
    """How ribs at these angles count, and the least angle at which studs stand in troughs."""
    troughs = min([angle for angle in angles if angle >= STEEP_DEG], default=None)
    if min(angles) >= TRANSVERSE_DEG:
        return "transverse", troughs
    return "parallel" if max(angles) <= PARALLEL_DEG else "skew", troughs


def deck_restrains(beside: Sequence[Beside], length: float) -> bool:
    """Whether ribs at 45° or more lie along a member, with no long gap."""
    reached = 0.0
    for each in sorted(beside):
        if each.angle_deg >= STEEP_DEG:
            if each.start - reached > LONGEST_GAP_M + NOISE_M:
                return False
            reached = max(reached, each.stop)
    return reached > 0 and length - reached <= LONGEST_GAP_M + NOISE_M


def spanned_at_middle(beside: Sequence[Beside], length: float) -> bool:
    """Whether ribs at 45° or more end on both sides of a member's middle."""
    middle = length / 2
    sides = {
        each.side
        for each in beside
        if each.angle_deg >= STEEP_DEG and each.start - NOISE_M <= middle <= each.stop + NOISE_M
    }
    return len(sides) == 2


def restraints(
    framing: PlanFraming, member: int, carries: Sequence[Carried], supports: Sequence[float]
) -> tuple[float, ...]:
    """Where members bear on this one at 45° or more, between its outer supports."""
    line, found = framing.lines[member], [supports[0]]
    for each in carries:
        other = framing.lines[each.member]
        between = found[-1] + REACH_M < each.at_m < supports[-1] - REACH_M
        if between and line.angle_to(other.ux, other.uy) >= STEEP_DEG:
            found.append(each.at_m)
    return tuple(found[1:])


def end_spans(
    framing: PlanFraming, members: Sequence[int], spans: Sequence[Sequence[float]]
) -> list[float | None]:
    """For each member, the shortest span of the members that touch its ends at 45° or more."""
    lines = framing.lines
    near = framing.bearers.near_points([p for n in members for p in (lines[n].start, lines[n].end)])
    return [
        min(
            [
                min(spans[k])
                for k in near[2 * place] + near[2 * place + 1]
                if k != n
                and k < framing.members
                and lines[n].angle_to(lines[k].ux, lines[k].uy) >= STEEP_DEG
            ],
            default=None,
        )
        for place, n in enumerate(members)
    ]


class SlabGauge:
    """Measures the slab between edges or walls, through the middles of members."""

    def __init__(self, framing: PlanFraming, slab: Shape) -> None:
        self.bearers = framing.bearers
        self.walls = framing.first_column - framing.members
        self.stops = Straights([*framing.lines[framing.members :], *edges_of(slab)])
        self.size = float(np.hypot(*np.ptp(self.stops.starts, axis=0))) + 1

    def extents(self, members: Sequence[int]) -> list[tuple[float, float]]:
        """The slab along each member, and across it."""
        numbers = np.array(members, dtype=int)
        middles = self.bearers.points(numbers, self.bearers.lengths[numbers] / 2, 0.0)
        along = self.bearers.directions[numbers]
        across = along[:, ::-1] * (-1, 1)
        ways = [self._reach(middles, way) + self._reach(middles, -way) for way in (along, across)]
        return [(tidy(a), tidy(b)) for a, b in np.transpose(ways).tolist()]

    def _reach(self, origins: Numbers, ways: Numbers) -> Numbers:
        """How far each ray runs. It stops at a wall that it touches, but may graze an edge."""
        far = origins + self.size * ways
        low, high = np.minimum(origins, far) - REACH_M, np.maximum(origins, far) + REACH_M
        ray, stop = self.stops.tree.query(shapely.box(*low.T, *high.T))
        ux, uy = ways[ray].T
        (x0, y0), (x1, y1) = (
            (tips[stop] - origins[ray]).T for tips in (self.stops.starts, self.stops.ends)
        )
        s0, c0, s1, c1 = x0 * ux + y0 * uy, y0 * ux - x0 * uy, x1 * ux + y1 * uy, y1 * ux - x1 * uy
        wall = stop < self.walls
        slope = (s1 - s0) / np.where(c0 == c1, 1.0, c1 - c0)

        def first(hit: Numbers, at: Numbers) -> Numbers:
            found = np.full(len(origins), self.size)
            hit = hit & (at > 0)
            np.minimum.at(found, ray[hit], at[hit])
            return found

        crossing = s0 - slope * c0
        leaves = [
            first(~wall & (c0 < off) & (c1 >= off), np.clip(crossing, *np.sort([s0, s1], axis=0)))
            for off in (-REACH_M, REACH_M)
        ]
        through = wall & (c0 * c1 < 0) & (np.abs(c1 - c0) > 2 * REACH_M)
        ends = [first(wall & ~through & (np.abs(c) <= REACH_M), s) for s, c in ((s0, c0), (s1, c1))]
        reach: Numbers = np.min([np.maximum(*leaves), first(through, crossing), *ends], axis=0)
        return reach
