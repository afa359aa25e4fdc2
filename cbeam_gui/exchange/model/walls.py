"""Kept walls, fitted to one another and to the beams, so that they enclose the slab's panels."""

from collections.abc import Sequence
from dataclasses import replace

from ...engine.plan.lines import REACH_M, Straight
from ...engine.working.text import Text
from .bars import SAME_LINE_M
from .frame import CUT_BACK_M, FoundBeam, FoundWall
from .nearby import NearbyLines, meeting, parallel
from .queries import Doubt, QueryKind

_BEARING_LENGTH_M = 0.5
"""A beam that lies along no more of a wall than this only bears on it."""
_Stretch = tuple[float, float]


def clear_of_beams(walls: Sequence[FoundWall], beams: Sequence[FoundBeam]) -> list[FoundWall]:
    """The walls without the stretches that a beam lies along. Such a beam is queried."""
    nearby, kept = NearbyLines([beam.line for beam in beams]), []
    for wall in walls:
        reach, cuts = max(wall.thickness / 2, SAME_LINE_M), []
        for beam in (beams[n] for n in nearby.along(wall.line, reach)):
            if (cut := _shared(wall.line, beam.line, reach)) and cut[1] - cut[
                0
            ] > _BEARING_LENGTH_M:
                text = Text(
                    "It lies along a load-bearing wall. The wall is left out there, so that the "
                    "beam spans."
                )
                beam.doubts.append(Doubt(QueryKind.ALONG_WALL, text, wall.line.point(sum(cut) / 2)))
                cuts.append(cut)
        kept += _less(wall, cuts, _BEARING_LENGTH_M)
    return kept


def fitted(walls: Sequence[FoundWall], beams: Sequence[FoundBeam]) -> list[FoundWall]:
    """The walls, run on to the ends that they carry and to what they nearly meet."""
    for beam in beams:
        for end, seat in enumerate(beam.seats):
            if seat and isinstance(wall := seat.on, FoundWall):
                _run_to(wall, wall.line.place(beam.tip(end))[0])
    lines = [beam.line for beam in beams] + [wall.line for wall in walls]
    nearby = NearbyLines(lines)
    for wall in walls:
        line = wall.line
        for tip, outward in ((line.start, -1), (line.end, 1)):
            near = [lines[n] for n in nearby.at(tip, 2 * CUT_BACK_M) if lines[n] is not line]
            here = line.place(tip)[0]
            gaps = [(along - here) * outward for each in near for along in _junctions(line, each)]
            if gaps := [gap for gap in gaps if abs(gap) <= CUT_BACK_M]:
                _run_to(wall, wall.line.place(tip)[0] + max(min(gaps, key=abs), 0) * outward)
    return _without_overlaps(walls, beams)


def _junctions(line: Straight, other: Straight) -> list[float]:
    """Where along a line another crosses it, or starts to continue it."""
    if places := meeting(line, other):
        return [places[0]] if -CUT_BACK_M <= places[1] <= other.length + CUT_BACK_M else []
    ends = map(line.place, (other.start, other.end))
    return [along for along, left in ends if abs(left) <= REACH_M]


def _run_to(wall: FoundWall, along: float) -> None:
    line = wall.line
    if not 0 <= along <= line.length:
        wall.line = Straight(line.point(min(along, 0)), line.point(max(along, line.length)))


def _without_overlaps(walls: Sequence[FoundWall], beams: Sequence[FoundBeam]) -> list[FoundWall]:
    """Each wall less what a beam or a longer wall already covers."""
    longest_first = sorted(walls, key=lambda wall: -wall.line.length)
    lines = [beam.line for beam in beams] + [wall.line for wall in longest_first]
    nearby, parts = NearbyLines(lines), {}
    for n, wall in enumerate(longest_first, len(beams)):
        earlier = (lines[k] for k in nearby.along(wall.line, REACH_M) if k < n)
        cuts = [cut for each in earlier if (cut := _shared(wall.line, each, REACH_M))]
        parts[wall] = _less(wall, cuts, 2 * REACH_M)
        if len(parts[wall]) == 1:
            wall.line, parts[wall] = parts[wall][0].line, [wall]
    return [part for wall in walls for part in parts[wall]]


def _shared(line: Straight, other: Straight, reach: float) -> _Stretch | None:
    """The stretch of a line that another lies along."""
    if not parallel(line, other):
        return None
    first, last = sorted(line.place(tip)[0] for tip in (other.start, other.end))
    first, last = max(first, 0.0), min(last, line.length)
    beside = all(abs(other.place(line.point(along))[1]) <= reach for along in (first, last))
    return (first, last) if beside and last - first > 1e-3 else None


def _less(wall: FoundWall, cuts: list[_Stretch], shortest: float) -> list[FoundWall]:
    if not cuts:
        return [wall]
    line, reached, parts = wall.line, 0.0, []
    for first, last in (*sorted(cuts), (line.length, line.length)):
        if first - reached > shortest:
            parts.append(replace(wall, line=Straight(line.point(reached), line.point(first))))
        reached = max(reached, last)
    return parts
