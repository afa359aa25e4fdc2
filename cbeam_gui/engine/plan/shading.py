"""Regions to shade on a plan: the slab that a member carries, and a bay."""

from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate, pairwise

import numpy as np
import shapely

from ..inputs.floor import Floor, Member
from ..inputs.plan import Column, Wall
from ..inputs.spec import Point
from .bays import EnclosedBays
from .lines import NOISE_M, REACH_M, PlanOrigin, Shape, Straight, Straights
from .overhang import WIDEST_M, OverhangCells, between, cut_to
from .panels import RibBand, SpanningPanels, deck_shapes
from .polygons import Corners, clipped, region_of, regions_of, shapes_of, solid_parts
from .records import TOUCH_M, Region, TakeDown
from .slab import origin_of, slab_of
from .supports import PlanFraming

_WELD_M = 1e-5
"""Pieces this near are shaded as one."""


def shaded(floor: Floor, take_down: TakeDown, member: int) -> tuple[Region, ...]:
    """The slab that goes mostly to a member. Only the plan round it is cut up again."""
    origin = origin_of(floor)
    slab = slab_of(floor, origin, [])
    if slab is None:
        return ()
    stretches = _stretches(take_down, member)
    ends = [(each.start, each.end) for each in take_down.members]
    ends += [(wall.start_m, wall.end_m) for wall in floor.walls]
    points = [point for n in stretches for point in ends[n]]
    for panel in {panel for n in stretches for panel in take_down.members[n].panels}:
        points += take_down.panels[panel].region.outline
    margin = 2 * WIDEST_M + 0.2
    low, high = np.min(points, axis=0) - margin, np.max(points, axis=0) + margin
    table = np.array(ends)
    within = ((table.max(axis=1) >= low) & (table.min(axis=1) <= high)).all(axis=1)
    near = np.flatnonzero(within).tolist()
    lines = [Straight(*map(origin.local, ends[n])) for n in near]
    bays = EnclosedBays(Straights(lines))
    decks = deck_shapes(floor, origin, [])
    panels = SpanningPanels(floor, origin, bays, slab.loaded, decks, [])
    wanted = {k: stretches[n] for k, n in enumerate(near) if n in stretches}
    halves = [half for band in panels.bands for half in _halves(band, wanted)]
    rim = []
    for cell in OverhangCells(bays, panels).cells:
        line = lines[cell.bearer]
        if cell.tip is None:
            rim += [clipped(cell.corners, between(line, *s)) for s in wanted.get(cell.bearer, ())]
        elif _takes_tip(take_down, stretches, origin.on_plan(cell.tip)):
            rim.append(cell.corners)
    outer = cut_to(shapes_of([each for each in rim if each]), panels.overhang)
    pieces = np.concatenate([shapes_of(halves), solid_parts(outer)])
    grown = shapely.union_all(shapely.buffer(pieces, _WELD_M, join_style="bevel"))
    return regions_of(grown.buffer(-_WELD_M, join_style="bevel").simplify(2 * _WELD_M), origin)


def _stretches(take_down: TakeDown, member: int) -> dict[int, set[Point]]:
    """The stretches of members whose load goes mostly to one."""
    found: dict[int, set[Point]] = {}
    waiting = [(member, (-1.0, 1e3))]
    for n, (start, stop) in waiting:
        if (start, stop) in found.setdefault(n, set()):
            continue
        found[n].add((start, stop))
        for each in take_down.members[n].carries:
            if start - NOISE_M <= each.at_m <= stop + NOISE_M:
                above = take_down.members[each.member]
                supports = accumulate(above.spans_m, initial=above.cantilever_left_m)
                cuts = [-1.0, *((a + b) / 2 for a, b in pairwise(supports)), 1e3]
                waiting.append((each.member, (cuts[each.support], cuts[each.support + 1])))
    return found


def _takes_tip(take_down: TakeDown, stretches: dict[int, set[Point]], tip: Point) -> bool:
    """Whether the overhang round a corner of the framing goes to one of some stretches."""
    for n, wanted in stretches.items():
        member = take_down.members[n]
        along, away = Straight(member.start, member.end).nearest(tip)
        takes = any(abs(at - along) <= TOUCH_M for at, _ in member.taken.slab.points)
        if away <= REACH_M and takes and any(start <= along <= stop for start, stop in wanted):
            return True
    return False


def _halves(band: RibBand, wanted: dict[int, set[Point]]) -> Iterator[Corners]:
    """The halves of a band's ribs that end on the wanted stretches."""
    first, last = (band.near.u0 + band.far.u0) / 2, (band.near.u1 + band.far.u1) / 2
    for bearer, u0, u1, s0, s1 in (band.near, band.far):
        for stretch in wanted.get(bearer, ()) if s0 != s1 else ():
            a, b = (min(max((s - s0) / (s1 - s0), 0.0), 1.0) for s in stretch)
            if abs(b - a) > 1e-9:
                corners = ((a, u0, u1), (a, first, last), (b, first, last), (b, u0, u1))
                yield [
                    band.point(p + t * (q - p), band.v0 + t * (band.v1 - band.v0))
                    for t, p, q in corners
                ]


def bay_round(floor: Floor, point: Point) -> Region | None:
    origin, bays, tree = _bays(floor.members, floor.walls, floor.columns)
    found = tree.query(shapely.points(origin.local(point)), "intersects")
    return region_of(bays.rings[found.min()], origin) if len(found) else None


@lru_cache(maxsize=1)
def _bays(
    members: tuple[Member, ...], walls: tuple[Wall, ...], columns: tuple[Column, ...]
) -> tuple[PlanOrigin, EnclosedBays, Shape]:
    floor = Floor(name="", code="", members=members, walls=walls, columns=columns)
    framing = PlanFraming(floor, origin_of(floor))
    framing.seat_ends()
    bays = EnclosedBays(Straights([line for line in framing.lines if line.length > REACH_M]))
    return framing.origin, bays, shapely.STRtree(bays.shapes)
