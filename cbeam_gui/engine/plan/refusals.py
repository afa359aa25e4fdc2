"""The framing that cannot stand, or that no beam can model."""

from collections.abc import Iterator, Sequence
from itertools import islice, pairwise
from math import dist
from typing import NamedTuple

import numpy as np

from ..inputs.beam import Beam
from ..inputs.spec import Point, fields
from ..inputs.validation import SHORTEST_CANTILEVER_M
from ..working.text import Text
from .faults import MOST_FAULTS, fault, spot
from .lines import REACH_M, STEEP_DEG, Numbers, tidy
from .records import Fault
from .supports import PlanFraming, Seat, carriers_first

_ENDS = ("start_m", "end_m")
_OVERSHOOT_M = 0.5
"""A crossing this near an end that bears on nothing is the same mistake."""


class Seating(NamedTuple):
    """Each member's supports, and the members with each after all that it carries."""

    seats: list[list[Seat]]
    order: list[int]


def seated(framing: PlanFraming, faults: list[Fault]) -> Seating | None:
    """Put a framing's members on their supports; or None, with faults."""
    if found := list(islice(_misdrawn(framing), MOST_FAULTS)):
        faults += found
        return None
    framing.seat_ends()
    pairs = framing.bearers.pairs()
    found = list(islice(_overlaps(framing, pairs), MOST_FAULTS))
    spoilt = {path for each in found for path in (each.problem.path, *each.also)}
    seats = framing.seats(pairs.T.tolist())
    order, loops = carriers_first([{n for _, n in on if n < framing.members} for on in seats])
    others = [*_free_ends(framing), *_crossings(framing, pairs)]
    blamed = {each.problem.path[:2] for each in others}
    for n, on in enumerate(seats):
        others += [*_loose(framing, n)] or (
            [] if ("members", n) in blamed else _spans(framing, n, on)
        )
    others += [_loop(framing, loop, seats) for loop in loops]
    found += [each for each in others if spoilt.isdisjoint((each.problem.path[:2], *each.also))]
    faults += found
    return None if found else Seating(seats, order[::-1])


def _misdrawn(framing: PlanFraming) -> Iterator[Fault]:
    """Bearers with no length, and items that are drawn twice."""
    names, on_plan = framing.names, framing.origin.on_plan
    for n in framing.too_short():
        cause = Text("“{name}” has no length: its two ends are at one point", name=names[n])
        yield fault(framing.path(n), cause, on_plan(framing.lines[n].start))
    seen: dict[frozenset[Point], int] = {}
    for n, line in enumerate(framing.lines):
        first = seen.setdefault(frozenset((line.start, line.end)), n)
        if first != n and line.length > REACH_M:
            yield _overlap(framing, first, n, line.point(line.length / 2))
    columns = framing.columns
    places = {line.start: n for n, line in reversed(list(enumerate(columns.lines)))}
    twins = [(places[line.start], n) for n, line in enumerate(columns.lines)]
    twins = [(first, n) for first, n in twins if first != n] or columns.pairs().T.tolist()
    for first, n in twins:
        shift = framing.first_column
        yield _overlap(framing, shift + first, shift + n, columns.lines[n].start)


def _overlap(framing: PlanFraming, first: int, second: int, point: Point) -> Fault:
    at = framing.origin.on_plan(point)
    cause = Text(
        "“{first}” and “{second}” overlap at {at}",
        first=framing.names[first],
        second=framing.names[second],
        at=spot(at),
    )
    return fault(framing.path(second), cause, at, (framing.path(first),))


def _overlaps(framing: PlanFraming, pairs: Numbers) -> Iterator[Fault]:
    """Bearers that touch along a length."""
    bearers, (first, second) = framing.bearers, pairs
    places = []
    for tips in (bearers.starts, bearers.ends):
        along, away = bearers.nearest(first, tips[second])
        places.append(np.where(away <= REACH_M, along, np.nan))
        along = bearers.places(first, tips[first])[0]
        places.append(np.where(bearers.nearest(second, tips[first])[1] <= REACH_M, along, np.nan))
    low, high = np.fmin.reduce(places), np.fmax.reduce(places)
    for n in np.flatnonzero(high - low > REACH_M).tolist():
        one, other = framing.lines[first[n]], framing.lines[second[n]]
        if one.angle_to(other.ux, other.uy) < STEEP_DEG:
            middle = one.point(float(low[n] + high[n]) / 2)
            yield _overlap(framing, int(first[n]), int(second[n]), middle)


def _loose_tips(framing: PlanFraming, member: int) -> list[tuple[str, Point]]:
    line = framing.lines[member]
    ends = zip(
        _ENDS, (line.start, line.end), framing.ends[member], framing.free[member], strict=True
    )
    return [(key, tip) for key, tip, support, free in ends if support is None and not free]


def _loose(framing: PlanFraming, member: int) -> Iterator[Fault]:
    """A member's ends that bear on nothing, and the members that it should run over and misses."""
    name = framing.names[member]
    for key, tip in _loose_tips(framing, member) if None in framing.ends[member] else ():
        at = framing.origin.on_plan(tip)
        cause = Text(
            "“{name}” bears on nothing at {at}; move that end to a column, a wall or a member, "
            "or make it a free end",
            name=name,
            at=spot(at),
        )
        yield fault(("members", member, key), cause, at)
    for place, other in enumerate(framing.over[member]):
        if framing.meeting(member, other) is None:
            cause = Text(
                "“{name}” is to run over “{other}”, but does not meet it",
                name=name,
                other=framing.names[other],
            )
            path = ("members", member, "over", place)
            yield fault(path, cause, _middle(framing, member), (framing.path(other),))


def _middle(framing: PlanFraming, member: int) -> Point:
    line = framing.lines[member]
    return framing.origin.on_plan(line.point(line.length / 2))


def _free_ends(framing: PlanFraming) -> Iterator[Fault]:
    """Free ends on a support. One may carry a member, or meet another free end."""
    free = [(n // 2, tip) for n, tip in enumerate(framing.tips()) if framing.free[n // 2][n % 2]]
    for (member, tip), touched in zip(free, framing.touched([tip for _, tip in free]), strict=True):
        for other in framing.candidates(tip, touched, member):
            if (
                other < framing.members
                and other not in framing.over[member]
                and (member in framing.carriers(other) or framing.is_at_free_end(other, tip))
            ):
                continue
            at = framing.origin.on_plan(tip)
            cause = Text(
                "the free end of “{name}” is on a support, “{other}”, at {at}",
                name=framing.names[member],
                other=framing.names[other],
                at=spot(at),
            )
            yield fault(("members", member, "cantilever"), cause, at, (framing.path(other),))
            break


def _crossings(framing: PlanFraming, pairs: Numbers) -> Iterator[Fault]:
    pairs = pairs[:, pairs[1] < framing.members]
    crossed, along = framing.bearers.crossings(pairs[0], pairs[1], REACH_M)
    found = [
        (one, other, framing.lines[one].point(s))
        for (one, other), s in zip(pairs[:, crossed].T.tolist(), along.tolist(), strict=True)
        if other not in framing.over[one] and one not in framing.over[other]
    ]
    points = [point for _, _, point in found]
    for (one, other, point), touched in zip(found, framing.touched(points), strict=True):
        loose = [tip for n in (one, other) for _, tip in _loose_tips(framing, n)]
        if max(touched) >= framing.members or any(dist(point, p) < _OVERSHOOT_M for p in loose):
            continue
        at = framing.origin.on_plan(point)
        cause = Text(
            "“{first}” and “{second}” cross at {at}; split one of them there, or let it run over "
            "the other",
            first=framing.names[one],
            second=framing.names[other],
            at=spot(at),
        )
        yield fault(framing.path(other), cause, at, (framing.path(one),))


def _loop(framing: PlanFraming, loop: list[int], seats: list[list[Seat]]) -> Fault:
    first, *others = loop
    along = next(s for s, on in seats[first] if on in loop)
    cause = Text(
        "these members carry one another in a loop: {names}",
        names=", ".join(framing.names[n] for n in loop),
    )
    at = framing.origin.on_plan(framing.lines[first].point(along))
    return fault(framing.path(first), cause, at, tuple(map(framing.path, others)))


def spans_of(length: float, seats: Sequence[Seat]) -> tuple[float, tuple[float, ...], float]:
    """A member's left cantilever, spans and right cantilever."""
    places = [tidy(along) for along, _ in seats]
    spans = tuple([tidy(right - left) for left, right in pairwise(places)])
    return places[0], spans, tidy(tidy(length) - places[-1])


def _spans(framing: PlanFraming, member: int, seats: list[Seat]) -> list[Fault]:
    cause = _span_cause(framing.names[member], framing.lines[member].length, seats)
    return [fault(("members", member), cause, _middle(framing, member))] if cause else []


def _span_cause(name: str, length: float, seats: list[Seat]) -> Text | None:
    if len(seats) < 2:
        return Text("“{name}” has fewer than two supports", name=name)
    left, spans, right = spans_of(length, seats)
    span, cantilever = fields(Beam)["spans_m"].spec, fields(Beam)["cantilever_left_m"].spec
    if len(spans) > span.most:
        return Text(
            "“{name}” has {n} spans; the most is {most}, so split it at a support",
            name=name,
            n=len(spans),
            most=span.most,
        )
    assert span.low and span.high and cantilever.high
    for each in spans:
        if not span.low <= each <= span.high:
            return Text(
                "“{name}” has a span of {length} m; spans run from {low} to {high} m",
                name=name,
                length=each,
                low=span.low,
                high=span.high,
            )
    for each in (left, right):
        if each and not SHORTEST_CANTILEVER_M <= each <= cantilever.high:
            return Text(
                "“{name}” has a cantilever of {length} m; cantilevers run from {low} to {high} m",
                name=name,
                length=each,
                low=SHORTEST_CANTILEVER_M,
                high=cantilever.high,
            )
    return None
