"""What lands on a bearer, added up into a few linear pieces."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from ..inputs.in_plan import Share, Trapezoid
from .lines import millionths, tidy

Piece = tuple[float, float, float, float]
"""A start, an end, and the load at each."""

_GAUSS = 0.5 / 3**0.5
_STEPS = 24
"""A curved load is first followed in this many steps, and then in as few as will do."""

_MOMENT_ERROR = 5e-4
_MOST_EXACT_PIECES = 12
_SAME_KNOT = 3
"""In millionths of a metre."""

_DENSE = 8.0
"""A heavier piece is scaled to keep its total when its ends are rounded."""

_JUMP = 0.05
"""A step of this part of a load's peak is a place where it starts or stops."""


class ShareTally:
    """The pieces and points that one load puts on one item, in any order."""

    __slots__ = ("curved", "excess", "levered", "pieces", "points")

    def __init__(self) -> None:
        self.pieces: list[Piece] = []
        self.levered: list[Piece] = []
        self.points: list[tuple[float, float]] = []
        self.excess = 0.0
        self.curved = False

    def add(self, start: float, stop: float, first: float, last: float) -> None:
        """Spread a load that would total ``first`` or ``last`` if it were all as at that end."""
        if start > stop:
            start, stop, first, last = stop, start, last, first
        length = stop - start
        if length > 1e-5:
            self.pieces.append((start, stop, first / length, last / length))
        else:
            self.points.append((start, (first + last) / 2))

    def follow(
        self, start: float, stop: float, load: Callable[[float], float], *, excess: bool = False
    ) -> None:
        """Spread a load that is given for each fraction of the way, in the sense of ``add``."""
        a, b, c, d = load(0.125), load(0.375), load(0.625), load(0.875)
        straight = abs(a - 2 * b + c) + abs(b - 2 * c + d) <= 1e-8 * (a + d)
        steps = 1 if straight or abs(stop - start) < 1e-3 else _STEPS
        self.curved |= steps > 1
        before = len(self.pieces)
        for n in range(steps):
            low, high = load((n + 0.5 - _GAUSS) / steps), load((n + 0.5 + _GAUSS) / steps)
            mean, rise = (low + high) / (2 * steps), (high - low) / (4 * _GAUSS * steps)
            step = (stop - start) / steps
            self.add(start + n * step, start + (n + 1) * step, mean - rise, mean + rise)
            self.excess += mean if excess else 0.0
        if excess:
            self.levered += self.pieces[before:]
            del self.pieces[before:]

    def share(self, length: float, supports: Sequence[float] = (), typed: bool = False) -> Share:
        """The sum. Only a ``typed`` load, one with a place of its own, has breaks."""
        exact = _summed(self.pieces + self.levered, length)
        pieces = exact if self.curved else _merged(exact)
        plain = _summed(self.pieces, length) if typed and self.levered else exact
        breaks = _breaks(plain, length) if typed else []
        if self.curved or len(pieces) > _MOST_EXACT_PIECES:
            shortest = min((b - a for a, b in pairwise(supports)), default=length)
            runs = _runs(exact if self.curved else pieces, breaks)
            pieces = [fit for run in runs for fit in _merged(_fitted_run(run, shortest))]
        rounded = [Trapezoid(a, b, tidy(max(p, 0)), tidy(max(q, 0))) for a, b, p, q in pieces]
        return Share(
            tuple([piece for piece in rounded if piece.first or piece.last]),
            _gathered(self.points) if self.points else (),
            tuple(breaks),
            tidy(self.excess),
        )


def _gathered(points: list[tuple[float, float]]) -> tuple[tuple[float, float], ...]:
    sums: dict[int, float] = {}
    last = -_SAME_KNOT - 1
    for at, load in sorted(points):
        if millionths(at) - last > _SAME_KNOT:
            last = millionths(at)
        sums[last] = sums.get(last, 0.0) + load
    return tuple((at / 1e6, tidy(load)) for at, load in sums.items() if tidy(load) > 0)


def _summed(pieces: list[Piece], length: float) -> list[Piece]:
    """Pieces in order that do not overlap, with rounded ends."""
    knots: list[int] = []
    index = {}
    end = millionths(length)
    for at in sorted({piece[0] for piece in pieces} | {piece[1] for piece in pieces}):
        knot = millionths(at)
        knot = 0 if knot <= _SAME_KNOT else end if knot >= end - _SAME_KNOT else knot
        if not knots or knot - knots[-1] > _SAME_KNOT:
            knots.append(knot)
        index[at] = len(knots) - 1
    places = [knot / 1e6 for knot in knots]
    firsts, lasts = [0.0] * len(knots), [0.0] * len(knots)
    for start, stop, first, last in pieces:
        low, high = index[start], index[stop]
        if low == high:
            continue
        if first + last > 2 * _DENSE:
            scale = (stop - start) / (places[high] - places[low])
            start, stop, first, last = places[low], places[high], first * scale, last * scale
        slope = (last - first) / (stop - start)
        first += slope * (places[low] - start)
        for n in range(low, high):
            firsts[n] += first
            first += slope * (places[n + 1] - places[n])
            lasts[n] += first
    return [
        (places[n], places[n + 1], firsts[n], lasts[n])
        for n in range(len(knots) - 1)
        if firsts[n] + lasts[n] > 1e-7
    ]


def _merged(pieces: list[Piece]) -> list[Piece]:
    """The same load, with pieces that lie on one line joined."""
    merged = pieces[:1]
    for piece in pieces[1:]:
        a, b, p, q = merged[-1]
        start, stop, first, last = piece
        on_line = p + (last - p) * (b - a) / (stop - a)
        if b == start and abs(q - on_line) + abs(first - on_line) <= 4e-6 * (p + last):
            merged[-1] = (a, stop, p, last)
        else:
            merged.append(piece)
    return merged


def _breaks(pieces: list[Piece], length: float) -> list[float]:
    """The places between a bearer's ends where a load starts, stops or steps."""
    if not pieces:
        return []
    step = _JUMP * max(max(piece[2:]) for piece in pieces)
    found = {pieces[0][0], pieces[-1][1]}
    for before, after in pairwise(pieces):
        if before[1] != after[0] or abs(before[3] - after[2]) > step:
            found |= {before[1], after[0]}
    return sorted(found - {0.0, tidy(length)})


def _runs(pieces: list[Piece], breaks: list[float]) -> list[list[Piece]]:
    runs: list[list[Piece]] = []
    cuts = set(breaks)
    for piece in pieces:
        if not runs or runs[-1][-1][1] != piece[0] or piece[0] in cuts:
            runs.append([])
        runs[-1].append(piece)
    return runs


def _moments(run: list[Piece]) -> tuple[float, list[tuple[float, float]]]:
    """An unbroken load's total, and places along it with the moment of all that lies before."""
    shear = moment = 0.0
    moments = []
    for a, b, p, q in run:
        for t in (0.25, 0.5, 0.75, 1.0):
            x = t * (b - a)
            reached = moment + shear * x + (3 * p + t * (q - p)) * x * x / 6
            moments.append((a + x - run[0][0], reached))
        shear, moment = shear + (p + q) * (b - a) / 2, reached
    return shear, moments


def _fitted_run(run: list[Piece], span: float) -> list[Piece]:
    """Few pieces for an unbroken load, judged by the least moment that it could give a span."""
    moments = _moments(run)[1]
    length, about_end = moments[-1]
    least = max(about_end * x / length - m for x, m in moments) * min(span / length, 1.0) ** 2
    return _fitted(run, _MOMENT_ERROR * least)


def _fitted(run: list[Piece], allowed: float) -> list[Piece]:
    """Pieces with the same total and centre as those they stand for, and nearly their moments."""
    start, stop = run[0][0], run[-1][1]
    shear, moments = _moments(run)
    length, moment = moments[-1]
    mean = shear / length
    first = min(max(6 * moment / length**2 - 2 * mean, 0.0), 2 * mean)
    last = 2 * mean - first
    error = max(
        abs(m - x * x * (first / 2 + (last - first) * x / (6 * length))) for x, m in moments
    )
    if len(run) == 1 or error <= allowed:
        return [(start, stop, first, last)]
    steps = [abs(before[3] - after[2]) for before, after in pairwise(run)]
    if max(steps) > _JUMP * mean:
        large = [n + 1 for n, step in enumerate(steps) if step > 0.5 * max(steps)]
    else:
        large = list(range(1, len(run)))
    cut = min(large, key=lambda n: millionths(abs(run[n][0] - start - length / 2)))
    return _fitted(run[:cut], allowed) + _fitted(run[cut:], allowed)


def lever_shares(tally: ShareTally, supports: Sequence[float]) -> list[float]:
    """What each support takes, without the excess: by the lever rule, and all of a cantilever."""
    forces = list(tally.points)
    for start, stop, first, last in tally.pieces:
        cuts = [at for at in supports if start + 1e-9 < at < stop - 1e-9]
        slope = (last - first) / (stop - start)
        for a, b in pairwise((start, *cuts, stop)):
            p, q, third = first + slope * (a - start), first + slope * (b - start), (b - a) / 3
            forces += ((a + third, 1.5 * p * third), (b - third, 1.5 * q * third))
    taken = [0.0] * len(supports)
    for at, force in forces:
        n = 0
        while n < len(supports) - 2 and at > supports[n + 1]:
            n += 1
        part = min(max((at - supports[n]) / (supports[n + 1] - supports[n]), 0.0), 1.0)
        taken[n] += force * (1 - part)
        taken[n + 1] += force * part
    return taken
