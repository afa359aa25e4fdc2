"""What each member bears on, and so its spans.

Items go by one number: first the members, then the walls, then the columns.
"""

from collections.abc import Iterable, Sequence
from math import dist

import numpy as np

from ..inputs.floor import Floor
from ..inputs.spec import Path, Point
from .lines import REACH_M, PlanOrigin, Straight, Straights, millionths
from .records import Bearer

Seat = tuple[float, int]
"""How far along a member it is supported, and by which item."""

_FREE = {None: (False, False), "start": (True, False), "end": (False, True), "both": (True, True)}


class PlanFraming:
    """A floor's members, walls and columns, with each end moved onto its support.

    It can be made of any plan. ``ends`` has None for an end that is free or bears on nothing.
    """

    def __init__(self, floor: Floor, origin: PlanOrigin) -> None:
        self.floor, self.origin = floor, origin
        self.members = len(floor.members)
        self.first_column = self.members + len(floor.walls)
        self.names = [m.name for m in floor.members] + [w.name for w in floor.walls]
        self.names += [column.name for column in floor.columns]
        self.free = [_FREE[member.cantilever] for member in floor.members]
        numbers = {member.name: n for n, member in enumerate(floor.members)}
        self.over = [[numbers[k] for k in each.over if k in numbers] for each in floor.members]
        local = origin.local
        self.lines = [Straight(local(m.start_m), local(m.end_m)) for m in floor.members]
        self.lines += [Straight(local(w.start_m), local(w.end_m)) for w in floor.walls]
        self.columns = Straights([Straight(local(c.at_m), local(c.at_m)) for c in floor.columns])
        self.bearers = Straights(self.lines)
        self.ends: list[list[int | None]] = [[None, None] for _ in floor.members]

    def bearer(self, item: int) -> Bearer:
        if item < self.members:
            return Bearer("members", item)
        if item < self.first_column:
            return Bearer("walls", item - self.members)
        return Bearer("columns", item - self.first_column)

    def path(self, item: int) -> Path:
        return tuple(self.bearer(item))

    def line(self, item: int) -> Straight:
        """A bearer's line. A column's has no length."""
        first = self.first_column
        return self.lines[item] if item < first else self.columns.lines[item - first]

    def tips(self) -> list[Point]:
        """The start and the end of each member in turn."""
        return [point for line in self.lines[: self.members] for point in (line.start, line.end)]

    def touched(self, points: Sequence[Point]) -> list[list[int]]:
        """For each point, the columns that it touches; or with none, the bearers."""
        return [
            [self.first_column + n for n in columns] or bearers
            for columns, bearers in zip(
                self.columns.near_points(points), self.bearers.near_points(points), strict=True
            )
        ]

    def passes(self, member: int, point: Point) -> bool:
        """Whether a member that a point touches passes it, or has its free end there."""
        line, (free_start, free_end) = self.lines[member], self.free[member]
        along = line.place(point)[0]
        return (free_start or along > REACH_M) and (free_end or along < line.length - REACH_M)

    def candidates(self, point: Point, touched: Iterable[int], but: int = -1) -> list[int]:
        """Of the items at a point, those of the first kind that an end could bear on."""
        return [n for n in touched if n >= self.members] or [
            n for n in touched if n != but and self.passes(n, point)
        ]

    def chosen(self, point: Point, among: list[int], rests: dict[int, set[int]]) -> int | None:
        """Of several supports, the one that carries the others; then the nearest."""
        if len(among) < 2:
            return among[0] if among else None
        lowest = [n for n in among if n >= self.members or rests[n].isdisjoint(among)] or among
        return min(
            lowest, key=lambda n: (millionths(self.line(n).nearest(point)[1]), self.names[n])
        )

    def support_at(self, point: Point, touched: list[int]) -> tuple[int, float]:
        """What a member's end would bear on at a point, of those touched, and how far along."""
        among = self.candidates(point, touched) or touched
        rests = {n: self.carriers(n) for n in among if n < self.members}
        item = self.chosen(point, among, rests)
        assert item is not None
        return item, self.line(item).nearest(point)[0]

    def carriers(self, member: int) -> set[int]:
        return {n for n in (*self.ends[member], *self.over[member]) if n is not None}

    def seat_ends(self) -> None:
        """Find what each end bears on, and move it there, carriers first."""
        tips = self.tips()
        options = [
            [] if self.free[n // 2][n % 2] else self.candidates(tip, touched, n // 2)
            for n, (tip, touched) in enumerate(zip(tips, self.touched(tips), strict=True))
        ]
        for n, (tip, among) in enumerate(zip(tips, options, strict=True)):
            rests = {}
            if len(among) > 1 and among[0] < self.members:
                rests = {k: {*options[2 * k], *options[2 * k + 1], *self.over[k]} for k in among}
                rests = {k: on - {n // 2} for k, on in rests.items()}
            self.ends[n // 2][n % 2] = self.chosen(tip, among, rests)
        carriers = [{n for n in ends if n is not None and n < self.members} for ends in self.ends]
        for member in carriers_first(carriers)[0]:
            line, (first, last) = self.lines[member], self.ends[member]
            start, end = self._moved(line.start, first), self._moved(line.end, last)
            if (start, end) != (line.start, line.end):
                self.lines[member] = Straight(start, end)
        self.bearers = Straights(self.lines)

    def _moved(self, point: Point, support: int | None) -> Point:
        if support is None:
            return point
        line = self.line(support)
        along, away = line.nearest(point)
        return line.point(along) if away > 1e-12 else point

    def meeting(self, member: int, other: int) -> float | None:
        """How far along a member it meets another bearer; None if it does not."""
        line, second = self.lines[member], self.lines[other]
        for along, tip in ((0.0, line.start), (line.length, line.end)):
            if second.nearest(tip)[1] <= REACH_M:
                return along
        if (crossing := line.crossing(second)) is not None:
            return crossing
        along, away = min(line.nearest(second.start), line.nearest(second.end), key=lambda x: x[1])
        return along if away <= REACH_M else None

    def seats(self, pairs: Iterable[Sequence[int]]) -> list[list[Seat]]:
        """Each member's supports in order, given the pairs of bearers that touch.

        Of those at one place an end's own counts, then a column, then a wall.
        """
        met: list[list[Seat]] = [[] for _ in range(self.members)]
        for column, near in enumerate(self.bearers.near_points(self.columns.starts)):
            item, centre = self.first_column + column, self.columns.lines[column].start
            for n in near:
                if n < self.members and item not in self.ends[n]:
                    met[n].append((self.lines[n].nearest(centre)[0], item))
        walls = [(n, k) for n, k in pairs if n < self.members <= k]
        walls.sort(key=lambda pair: self.names[pair[1]])
        for n, other in (*walls, *((n, k) for n, over in enumerate(self.over) for k in over)):
            if (along := self.meeting(n, other)) is not None:
                met[n].append((along, other))
        found = []
        for line, ends, others in zip(self.lines, self.ends, met, strict=False):
            seats = [(s, n) for s, n in zip((0.0, line.length), ends, strict=True) if n is not None]
            for along, item in others:
                if all(abs(along - taken) > 2 * REACH_M for taken, _ in seats):
                    seats.append((along, item))
            found.append(sorted(seats))
        return found

    def too_short(self) -> list[int]:
        """The bearers whose two ends touch."""
        short: list[int] = np.flatnonzero(self.bearers.lengths <= REACH_M).tolist()
        return short

    def is_at_free_end(self, member: int, point: Point) -> bool:
        line = self.lines[member]
        return any(
            free and dist(tip, point) <= 2 * REACH_M
            for free, tip in zip(self.free[member], (line.start, line.end), strict=True)
        )


def carriers_first(carriers: Sequence[set[int]]) -> tuple[list[int], list[list[int]]]:
    """The members, each after all that carry it; and the loops, whose members are left out."""
    carried: list[list[int]] = [[] for _ in carriers]
    for member, below in enumerate(carriers):
        for carrier in below:
            carried[carrier].append(member)
    waiting = [len(below) for below in carriers]
    ready = [n for n, count in enumerate(waiting) if not count]
    order, loops = list(ready), []

    def release(members: list[int]) -> None:
        for member in members:
            for above in carried[member]:
                waiting[above] -= 1
                if not waiting[above]:
                    members.append(above)
                    order.append(above)

    release(ready)
    for first in range(len(carriers)):
        while waiting[first] > 0:
            trail, member = dict[int, int](), first
            while member not in trail:
                trail[member] = len(trail)
                member = min(n for n in carriers[member] if waiting[n] > 0)
            loops.append(loop := list(trail)[trail[member] :])
            for member in loop:
                waiting[member] = 0
            release(list(loop))
    return order, loops
