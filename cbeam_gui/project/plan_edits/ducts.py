"""A straight, level duct, which puts an opening in each member that it crosses."""

import math
from collections.abc import Iterator
from enum import Enum, auto
from typing import NamedTuple

from msgspec.structs import replace

from ...engine.diagrams.opening_outline import corner_radius
from ...engine.geometry.layout import steel_of
from ...engine.geometry.openings import PlacedOpening, place_opening, place_openings
from ...engine.geometry.validation import opening_problems
from ...engine.inputs import Beam, Floor, Member, Opening
from ...engine.inputs.inheritance import Level
from ...engine.inputs.problems import field_problems, refusal
from ...engine.inputs.spec import Point
from ...engine.inputs.validation import input_problems
from ...engine.mechanics.steel import ISection
from ...engine.plan.records import TOUCH_M
from ...engine.working.text import Notation, Text
from ..member_edits import Changes, Holder, InputHolders

_LEAST_ANGLE = math.radians(15)
"""At less than this, a duct runs along a beam."""

_STEP_MM = 5


class Duct(NamedTuple):
    """A duct, with the size that it needs clear. A round one has no width.

    ``level_mm`` is from the top of the steel down to its centre. Without it, the duct runs through
    the middle of the shallowest beam that it fits.
    """

    start_m: Point
    end_m: Point
    depth_mm: float
    width_mm: float | None = None
    level_mm: float | None = None


class DuctFate(Enum):
    """What a duct does at a member."""

    CUT = auto()
    HELD = auto()
    UNDER = auto()
    ALONG = auto()
    AT_END = auto()
    TOO_DEEP = auto()
    CLASH = auto()
    UNFINISHED = auto()


class DuctRun(NamedTuple):
    """The floor with a duct's openings, and the names of the members that met each fate."""

    floor: Floor
    fates: dict[DuctFate, list[str]]

    @property
    def blocked(self) -> bool:
        """Whether some member is in the way, and got no opening."""
        return not self.fates.keys() <= {DuctFate.CUT, DuctFate.HELD, DuctFate.UNDER}

    @property
    def report(self) -> Text:
        """What became of each member, those in the way first."""
        said = [_words(fate, ", ".join(self.fates[fate])) for fate in _ORDER if fate in self.fates]
        whole = said[0]
        for more in said[1:]:
            whole = Notation("{a} {b}", a=whole, b=more)
        return whole


_ORDER = (*list(DuctFate)[3:], *list(DuctFate)[:3])


def _words(fate: DuctFate, names: str) -> Text:
    return {
        DuctFate.CUT: Text("An opening in {names}.", names=names),
        DuctFate.HELD: Text("It fits an opening in {names}.", names=names),
        DuctFate.UNDER: Text("It passes under {names}.", names=names),
        DuctFate.ALONG: Text("No opening in {names}: the duct runs along it.", names=names),
        DuctFate.AT_END: Text("No opening in {names}: the duct is at its end.", names=names),
        DuctFate.TOO_DEEP: Text("No opening in {names}: it would cut a flange.", names=names),
        DuctFate.CLASH: Text("No opening in {names}: another is in the way.", names=names),
        DuctFate.UNFINISHED: Text(
            "No opening in {names}: first put its inputs right.", names=names
        ),
    }[fate]


class _Crossing(NamedTuple):
    """Where a duct meets a member: metres from the member's start, and the angle between them."""

    at_m: float
    angle: float


def run_duct(floor: Floor, duct: Duct) -> DuctRun:
    """Add an opening to those of each member that the duct crosses, where one can be cut."""
    if math.dist(duct.start_m, duct.end_m) <= TOUCH_M:
        raise refusal(Text("A duct needs two ends."))
    holders = InputHolders(floor)
    met = [
        (holder, crossing, beam, _steel(beam))
        for holder, crossing, beam in _members_met(holders, duct)
    ]
    if not met:
        raise refusal(Text("The duct crosses no beam."))
    level = duct.level_mm
    if level is None:
        crossed = [s for _, at, _, s in met if s and at.angle >= _LEAST_ANGLE]
        fitting = [s.h for s in crossed if _fits(s, s.h / 2, duct.depth_mm)]
        level = min(fitting or [s.h for s in crossed] or [0.0]) / 2
    fates: dict[DuctFate, list[str]] = {}
    edits: list[tuple[Holder, Changes]] = []
    for holder, crossing, beam, steel in met:
        made = _opening(beam, steel, duct, crossing, level) if steel else DuctFate.UNFINISHED
        fates.setdefault(made if isinstance(made, DuctFate) else DuctFate.CUT, []).append(beam.name)
        if isinstance(made, Opening):
            edits.append((holder, {("openings",): (*beam.openings, made)}))
    return DuctRun(holders.changed(edits), fates)


def _members_met(holders: InputHolders, duct: Duct) -> Iterator[tuple[Holder, _Crossing, Beam]]:
    """Each beam has its member's inputs, on one span as long as the member."""
    for n, member in enumerate(holders.floor.members):
        if crossing := _crossing(member, duct):
            holder, length = Holder(Level.MEMBER, n), math.dist(member.start_m, member.end_m)
            yield holder, crossing, replace(holders.beam(holder), spans_m=(length,))


def _steel(beam: Beam) -> ISection | None:
    wrong = any(each.path[0] in ("section", "openings", "cells") for each in input_problems(beam))
    return None if wrong else steel_of(beam.section)


def _crossing(member: Member, duct: Duct) -> _Crossing | None:
    """A member is met if any of its centre line lies in the duct's width."""
    length = math.dist(member.start_m, member.end_m)
    reach, half = math.dist(duct.start_m, duct.end_m), (duct.width_mm or duct.depth_mm) / 2e3
    (x, y), (x1, y1) = duct.start_m, duct.end_m
    ux, uy = (x1 - x) / reach, (y1 - y) / reach
    (s0, t0), (s1, t1) = [
        ((px - x) * ux + (py - y) * uy, (py - y) * ux - (px - x) * uy)
        for px, py in (member.start_m, member.end_m)
    ]
    first, last = 0.0, 1.0
    for a, b, low, high in ((s0, s1, -TOUCH_M, reach + TOUCH_M), (t0, t1, -half, half)):
        if abs(b - a) > 1e-9:
            enters, leaves = sorted(((low - a) / (b - a), (high - a) / (b - a)))
            first, last = max(first, enters), min(last, leaves)
        elif not low <= a <= high:
            return None
    if first >= last or length <= TOUCH_M:
        return None
    angle = math.atan2(abs(t1 - t0), abs(s1 - s0))
    if angle < _LEAST_ANGLE:
        return _Crossing(0.0, angle) if (last - first) * length > 2 * TOUCH_M else None
    return _Crossing(length * t0 / (t0 - t1), angle)


def _fits(steel: ISection, level: float, depth: float) -> bool:
    top, foot = steel.web_ends
    return top < level - depth / 2 and level + depth / 2 < foot


def _opening(
    beam: Beam, steel: ISection, duct: Duct, crossing: _Crossing, level: float
) -> Opening | DuctFate:
    """At an angle, the opening takes the duct's slant width and its slant through the web."""
    depth, width, angle = duct.depth_mm, duct.width_mm or duct.depth_mm, crossing.angle
    if level - depth / 2 >= steel.h:
        return DuctFate.UNDER
    if angle < _LEAST_ANGLE:
        return DuctFate.ALONG
    slant = (width + steel.t_w * math.cos(angle)) / math.sin(angle)
    length = width if slant < width + 0.5 else float(_STEP_MM * math.ceil(slant / _STEP_MM))
    x = 1e3 * crossing.at_m
    if x - length / 2 <= 1 or x + length / 2 >= 1e3 * beam.length_m - 1:
        return DuctFate.AT_END
    if not _fits(steel, level, depth):
        return DuctFate.TOO_DEEP
    circle = duct.width_mm is None and length == width
    made = Opening(
        shape="circular" if circle else "elongated" if duct.width_mm is None else "rectangular",
        at_m=round(crossing.at_m, 3),
        depth_mm=depth,
        length_mm=None if circle else length,
        level_mm=round(level, 1),
    )
    wanted = place_opening(made, len(beam.openings), steel)
    if any(_holds(each, wanted) for each in place_openings(beam, steel)):
        return DuctFate.HELD
    cut = replace(beam, openings=(*beam.openings, made))
    if any(each.path[0] == "openings" for each in field_problems(cut)):
        return DuctFate.UNFINISHED
    new = set(opening_problems(cut, steel)) - set(opening_problems(beam, steel))
    return DuctFate.CLASH if new else made


def _holds(outer: PlacedOpening, inner: PlacedOpening) -> bool:
    """Whether one opening lies within another. Each is a rectangle, grown by its corner radius."""
    big, small = corner_radius(outer), corner_radius(inner)
    along = abs(inner.x - outer.x) + inner.length / 2 - small - (outer.length / 2 - big)
    down = abs(inner.centre - outer.centre) + inner.depth / 2 - small - (outer.depth / 2 - big)
    beyond = math.hypot(max(along, 0), max(down, 0)) + min(max(along, down), 0)
    return beyond + small <= big + 0.5
