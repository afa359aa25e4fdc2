"""Step 3: the columns and walls that could carry a level's beams."""

import math
from collections.abc import Iterator, Sequence
from typing import Final, NamedTuple

from ...engine.inputs.plan import FARTHEST_M
from ...engine.plan.lines import NOISE_M, REACH_M, Straight
from .bars import LEVEL_DEG, SAME_LINE_M, BarRole, plan_line, slope_deg, top_of
from .frame import BEARING_M, BESIDE_M, CUT_BACK_M, FoundBeam, FoundColumn, FoundWall, WallKind
from .levels import STEP_M
from .nearby import NearbyLines, meeting
from .records import BuildingModel, ModelBar, ModelWall

RISE_M: Final = 1.5 + NOISE_M
"""A support starts more than this below the level."""
_CONCRETE_DEPTH_M = 0.3
"""How far a concrete beam is taken to reach each way from its line in an analysis model."""


class LevelSupports(NamedTuple):
    """What rises to a level from below; and the ``posts`` and ``walls_above``, which do not."""

    columns: list[FoundColumn]
    walls: list[FoundWall]
    posts: list[FoundColumn]
    walls_above: list[FoundWall]


def level_supports(
    model: BuildingModel, roles: Sequence[BarRole], height: float, beams: Sequence[FoundBeam]
) -> LevelSupports:
    """All that is near a level in height. Whether it reaches a beam is judged beam by beam."""
    lowest = min(beam.underside for beam in beams) - BEARING_M
    highest = max(beam.top for beam in beams) + STEP_M
    bars = list(zip(model.bars, roles, strict=True))
    stacks = _stacked([bar for bar, role in bars if role is BarRole.COLUMN], height)
    stacks = [each for each in stacks if each.top >= lowest and each.bottom <= highest]
    columns = [each for each in stacks if each.bottom < height - RISE_M]
    columns += [
        FoundColumn(name, (x, y), -math.inf, z)
        for name, (x, y, z) in model.point_supports
        if lowest <= z <= highest - STEP_M + BEARING_M and max(abs(x), abs(y)) < FARTHEST_M
    ]
    walls = [each for each in _walls(model) if each.top >= lowest and each.bottom <= highest]
    rising = [each for each in walls if each.bottom < height - RISE_M]
    rising += [
        wall
        for bar, role in bars
        if role is BarRole.NOT_STEEL and (wall := _concrete_beam(bar))
        if wall.top >= lowest and wall.bottom <= highest
    ]
    return LevelSupports(
        _distinct(columns),
        rising,
        [each for each in stacks if each.bottom >= height - RISE_M],
        [
            each
            for each in walls
            if each.bottom >= height - RISE_M and each.kind is WallKind.BEARING
        ],
    )


def bearing_walls(walls: Sequence[FoundWall], beams: Sequence[FoundBeam]) -> list[FoundWall]:
    """The load-bearing walls that reach a beam that they meet, or else the shallowest beam."""
    nearby = NearbyLines([beam.line for beam in beams])
    shallowest = max(beams, key=lambda beam: beam.underside)

    def reaches(wall: FoundWall) -> bool:
        near = (beams[n] for n in nearby.along(wall.line, CUT_BACK_M))
        met = [beam for beam in near if _meet(beam.line, wall.line)] or [shallowest]
        return any(beam.reached_by(wall) for beam in met)

    return [wall for wall in walls if wall.kind is WallKind.BEARING and reaches(wall)]


def kept_columns(columns: Sequence[FoundColumn], beams: Sequence[FoundBeam]) -> list[FoundColumn]:
    """The columns under the beams. One that a beam only passes over is put on that beam's line."""
    seated = {seat.on for beam in beams for seat in beam.seats if seat}
    nearby, kept = NearbyLines([beam.line for beam in beams]), []
    for column in columns:
        near = [beams[n] for n in nearby.at(column.at, BESIDE_M) if beams[n].reached_by(column)]
        line = min((b.line for b in near), key=lambda x: x.nearest(column.at)[1], default=None)
        if column in seated:
            kept.append(column)
        elif line and (found := line.nearest(column.at))[1] <= BESIDE_M:
            if BESIDE_M < found[0] < line.length - BESIDE_M:
                column.at = line.point(found[0])
            kept.append(column)
    return kept


def _meet(beam: Straight, wall: Straight) -> bool:
    places = meeting(beam, wall)
    return places is not None and all(
        -CUT_BACK_M <= along <= line.length + CUT_BACK_M
        for along, line in zip(places, (beam, wall), strict=True)
    )


def _stacked(bars: list[ModelBar], height: float) -> list[FoundColumn]:
    """Columns whose lengths stand on one another are one, placed where it is at a height."""
    ends = [sorted((bar.start, bar.end), key=lambda place: place[2]) for bar in bars]
    order = sorted(range(len(bars)), key=lambda n: ends[n][0][2])
    heads = NearbyLines([Straight(head[:2], head[:2]) for _, head in ends])
    stacks: dict[int, FoundColumn] = {}
    for n in order:
        foot, head = ends[n]
        if foot[2] > height + 2 * STEP_M:
            break
        part = min(max((height - foot[2]) / (head[2] - foot[2]), 0.0), 1.0)
        at = (foot[0] + part * (head[0] - foot[0]), foot[1] + part * (head[1] - foot[1]))
        below = (
            stacks[k]
            for k in heads.at(foot[:2], SAME_LINE_M)
            if k in stacks and ends[k][1][2] >= foot[2] - BEARING_M
        )
        if (stack := next(below, None)) is None:
            stack = FoundColumn(bars[n].name, at, foot[2], head[2])
        elif foot[2] < height - STEP_M:
            stack.name, stack.at = bars[n].name, at
        stack.top, stack.bars = max(stack.top, head[2]), (*stack.bars, bars[n])
        stacks[n] = stack
    return list(dict.fromkeys(stacks.values()))


def _distinct(columns: list[FoundColumn]) -> list[FoundColumn]:
    """Of columns at one place, the first stands for all."""
    nearby, twins = NearbyLines([Straight(each.at, each.at) for each in columns]), set[int]()
    for n, column in enumerate(columns):
        if n not in twins:
            for other in (k for k in nearby.at(column.at, SAME_LINE_M) if k > n):
                twins.add(other)
                column.top = max(column.top, columns[other].top)
    return [column for n, column in enumerate(columns) if n not in twins]


def _walls(model: BuildingModel) -> Iterator[FoundWall]:
    """The walls. Lifts of one kind that stand on one another are one wall."""
    lifts: dict[object, FoundWall] = {}
    for wall in sorted(filter(_is_placed, model.walls), key=lambda each: each.bottom):
        kind = WallKind.BEARING if wall.load_bearing or model.analysis else WallKind.PARTITION
        key = (kind, frozenset((round(x, 2), round(y, 2)) for x, y in (wall.start, wall.end)))
        if (below := lifts.get(key)) and below.top >= wall.bottom - BEARING_M:
            below.top = max(below.top, wall.top)
            continue
        if below:
            yield below
        line = Straight(wall.start, wall.end)
        lifts[key] = FoundWall(wall.name, line, wall.bottom, wall.top, wall.thickness, kind)
    yield from lifts.values()


def _is_placed(wall: ModelWall) -> bool:
    numbers = (*wall.start, *wall.end, wall.bottom, wall.top, wall.thickness)
    placed = all(abs(each) < FARTHEST_M - 1 for each in numbers)
    return placed and math.dist(wall.start, wall.end) > 2 * REACH_M


def _concrete_beam(bar: ModelBar) -> FoundWall | None:
    if not (bar.concrete and bar.straight and slope_deg(bar) <= LEVEL_DEG):
        return None
    top, bottom = top_of(bar), bar.underside
    if bottom is None:
        top, bottom = top + _CONCRETE_DEPTH_M, top - _CONCRETE_DEPTH_M
    return FoundWall(bar.name, plan_line(bar), bottom, top, bar.width, WallKind.CONCRETE_BEAM, bar)
