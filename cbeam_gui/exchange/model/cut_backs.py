"""Step 5: ends that the model cuts back, or runs on a little, moved onto their supports."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...engine.inputs.spec import Point
from ...engine.plan.lines import NOISE_M, REACH_M, Straight
from .bars import SAME_LINE_M
from .frame import (
    BEARING_M,
    BESIDE_M,
    CUT_BACK_M,
    EndSeat,
    FoundBeam,
    FoundColumn,
    FoundWall,
    WallKind,
)
from .nearby import NearbyLines, meeting, parallel

_AHEAD_M = 0.5 + NOISE_M
_SEARCH_M = 1.0
"""More than an end and its support can both move."""
_MOST_ROUNDS = 6
_SHORTEST_M = 0.1


class _Landing(NamedTuple):
    gap: float
    at: Point
    on: FoundColumn | FoundWall | FoundBeam


def seat_on_columns(
    beams: Sequence[FoundBeam], columns: Sequence[FoundColumn], walls: Sequence[FoundWall]
) -> None:
    """Move to a column's centre each end that has no beam or wall clearly nearer.

    A column that stops under deep beams also carries the shallower ones that frame in there.
    """
    bearers = _Bearers([*beams, *walls])
    nearby = NearbyLines([Straight(each.at, each.at) for each in columns])
    for _ in range(2):
        moves = []
        for beam, end in _loose(beams):
            near = [columns[n] for n in nearby.at(beam.tip(end), _SEARCH_M)]
            if column := _nearest(_on_columns(beam, end, near)):
                other = bearers.landing(beam, end)
                if other is None or column.gap <= other.gap + REACH_M:
                    moves.append((beam, end, column))
        for beam, end, column in moves:
            if _seat(beam, end, column):
                column.on.top = max(column.on.top, beam.top)


def seat_on_bearers(
    beams: Sequence[FoundBeam], kept: Sequence[FoundWall], others: Sequence[FoundWall]
) -> None:
    """Move each other end along its line, to a beam or a kept wall, or else to another wall.

    A carrier's own ends move too, so this goes on until nothing changes.
    """
    tiers = [_Bearers([*beams, *kept])]
    for kind in (WallKind.CONCRETE_BEAM, WallKind.PARTITION):
        tiers.append(_Bearers([wall for wall in others if wall.kind is kind]))
    deepest_first = sorted(beams, key=lambda beam: beam.underside)
    for last in range(1, len(tiers) + 1):
        for _ in range(_MOST_ROUNDS):
            _unseat_stranded(beams)
            if not sum(_land(beam, end, tiers[:last]) for beam, end in _loose(deepest_first)):
                break
    _unseat_stranded(beams)


def _loose(beams: Sequence[FoundBeam]) -> list[tuple[FoundBeam, int]]:
    return [(beam, end) for beam in beams for end in (0, 1) if not beam.seats[end]]


def _land(beam: FoundBeam, end: int, tiers: Sequence["_Bearers"]) -> bool:
    found = next(filter(None, (tier.landing(beam, end) for tier in tiers)), None)
    found = found or tiers[0].end_on(beam, end)
    return found is not None and _seat(beam, end, found)


def _seat(beam: FoundBeam, end: int, landing: _Landing) -> bool:
    if math.dist(beam.tip(1 - end), landing.at) < _SHORTEST_M:
        return False
    beam.seats[end] = EndSeat(landing.on, beam.tip(end))
    beam.move(end, landing.at)
    return True


def _unseat_stranded(beams: Sequence[FoundBeam]) -> None:
    """Put back the ends whose carrier has since been shortened from under them."""
    for beam in beams:
        for end, seat in enumerate(beam.seats):
            if seat and isinstance(seat.on, FoundBeam):
                along, away = seat.on.line.nearest(beam.tip(end))
                if away > REACH_M or not _is_between(seat.on.line, along):
                    beam.move(end, seat.drawn)
                    beam.seats[end] = None


def _is_between(line: Straight, along: float) -> bool:
    return REACH_M + 1e-3 < along < line.length - REACH_M - 1e-3


def _nearest(landings: Iterator[_Landing]) -> _Landing | None:
    return min(landings, key=lambda each: round(each.gap, 6), default=None)


def _ahead(line: Straight, end: int, along: float) -> float:
    """How far a place on a line is beyond one of its ends."""
    return along - line.length if end else -along


def _on_columns(beam: FoundBeam, end: int, columns: list[FoundColumn]) -> Iterator[_Landing]:
    for column in columns:
        along, left = beam.line.place(column.at)
        ahead = _ahead(beam.line, end, along)
        own_half = ahead > -beam.line.length / 2
        within = abs(left) <= BESIDE_M and -CUT_BACK_M <= ahead <= _AHEAD_M
        if within and own_half and beam.reached_by(column):
            yield _Landing(math.hypot(ahead, left), column.at, column)


class _Bearers:
    """Beams and walls on which an end may land."""

    def __init__(self, bearers: Sequence[FoundBeam | FoundWall]) -> None:
        self._bearers = bearers
        self._nearby = NearbyLines([each.line for each in bearers])

    def landing(self, beam: FoundBeam, end: int) -> _Landing | None:
        """The nearest that crosses a beam's line near one end."""
        return _nearest(self._crossing(beam, end))

    def end_on(self, beam: FoundBeam, end: int) -> _Landing | None:
        """The end of a wall that continues a beam's line, as at a lintel."""
        tip, line = beam.tip(end), beam.line
        return _nearest(
            _Landing(math.dist(at, tip), at, wall)
            for wall in self._near(beam, end)
            if isinstance(wall, FoundWall) and parallel(wall.line, line) and beam.reached_by(wall)
            for at in (wall.line.start, wall.line.end)
            if math.dist(at, tip) <= CUT_BACK_M and abs(line.place(at)[1]) <= REACH_M
        )

    def _near(self, beam: FoundBeam, end: int) -> list[FoundBeam | FoundWall]:
        return [self._bearers[n] for n in self._nearby.at(beam.tip(end), _SEARCH_M)]

    def _crossing(self, beam: FoundBeam, end: int) -> Iterator[_Landing]:
        for other in self._near(beam, end):
            if other is beam or (places := meeting(beam.line, other.line)) is None:
                continue
            ahead = _ahead(beam.line, end, places[0])
            if abs(ahead) > CUT_BACK_M or ahead <= -beam.line.length / 2:
                continue
            if _can_carry(other, beam, places[1]):
                yield _Landing(abs(ahead), beam.line.point(places[0]), other)


def _can_carry(other: FoundBeam | FoundWall, beam: FoundBeam, along: float) -> bool:
    """A bearing wall carries up to its corner, a little beyond the end of its centre line."""
    if isinstance(other, FoundWall):
        corner = REACH_M if other.kind is WallKind.PARTITION else BESIDE_M
        return -corner <= along <= other.line.length + corner and beam.reached_by(other)
    on_top = other.underside >= beam.top - REACH_M and other.top > beam.top + SAME_LINE_M
    return _is_between(other.line, along) and other.top >= beam.underside - BEARING_M and not on_top
