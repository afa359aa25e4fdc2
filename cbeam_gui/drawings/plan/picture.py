"""What a plan shows, in metres. It is made from any floor, however unfinished."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ...engine.calculation.result import Result, Verdict
from ...engine.diagrams.fire_schedule import schedule_entry
from ...engine.floor.deck_panels import checked_panels, panels_short_of_props
from ...engine.floor.results import FloorResult, Outcome
from ...engine.inputs import Floor, Section
from ...engine.inputs.plan import FloorLoad
from ...engine.inputs.spec import Path, Point
from ...engine.plan.records import Fault, Panel
from ...engine.working.text import Text
from .extent import Extent, Lines, between, crossing, middle, segments

_SECTION, _CAMBER = ("section",), ("construction", "camber_mm")
_OPENINGS = ("openings",)
_DECK_PROPS = ("slab", "deck", "props")


class Standing(NamedTuple):
    """What a member's result adds to its label. Outside the scope there is no ratio.

    ``limit_c`` is the limiting temperature, and ``fire`` the verdict in fire if that is asked for.
    """

    verdict: Verdict | None
    ratio: float | None = None
    governing: Text | None = None
    studs: int = 0
    limit_c: int | None = None
    fire: Verdict | None = None


REFUSED = Standing(None)
"""Of a member that cannot be calculated, in a plan that has no fault."""

_STANDINGS: WeakKeyDictionary[Result, Standing] = WeakKeyDictionary()


class DrawnMember(NamedTuple):
    """All that a member's label and pen follow from. ``standing`` is None without a result."""

    name: str
    group: str | None
    section: Section | None
    camber_mm: float
    standing: Standing | None


@dataclass(frozen=True, eq=False)
class PlanPicture:
    """A floor, with its result if that is of this very floor."""

    floor: Floor
    result: FloorResult | None

    @classmethod
    def of(cls, floor: Floor, result: FloorResult | None = None) -> "PlanPicture":
        """The picture of a floor. The result of any other floor is left out."""
        present = result is not None and (result.floor is floor or result.floor == floor)
        return cls(floor, result if present else None)

    @property
    def is_empty(self) -> bool:
        """Whether nothing has been drawn."""
        floor = self.floor
        lists = (
            floor.members,
            floor.columns,
            floor.walls,
            floor.grid,
            floor.voids,
            floor.deck_areas,
        )
        placed = (each.at_m or each.path_m or each.outline_m for each in floor.loads)
        return not (any(lists) or floor.outline_m or any(placed))

    @property
    def faults(self) -> tuple[Fault, ...]:
        return self.result.faults if self.result else ()

    @property
    def panels(self) -> tuple[Panel, ...]:
        return self.result.take_down.panels if self.result and not self.faults else ()

    @cached_property
    def exceeded_span_m(self) -> float | None:
        """The longest span allowed to the deck, if some panel exceeds it."""
        checks = self.result.checks if self.result else ()
        return next(
            (e.capacity / 1e3 for e in checks if e.id == "deck_span" and not e.passed), None
        )

    @property
    def long_panels(self) -> list[Panel]:
        """Those in which the deck spans too far."""
        if not (self.result and (limit := self.exceeded_span_m)):
            return []
        checked = () if self.floor.deck_span_limit_m else checked_panels(self.result)
        long = (n for n, each in enumerate(self.panels) if each.deck_span_m > limit)
        return [self.panels[n] for n in long if n not in checked]

    @property
    def deck_props(self) -> int:
        """The rows of props under the deck, in each panel."""
        return self.floor.inputs.get(_DECK_PROPS) or 0

    @cached_property
    def short_of_props(self) -> frozenset[int]:
        """The panels whose deck needs props, or more of them."""
        known = self.result and self.result.totals
        return panels_short_of_props(self.result) if self.result and known else frozenset()

    @cached_property
    def panel_boxes(self) -> Lines:
        boxes = [Extent.round(each.region.outline) for each in self.panels]
        return np.array(boxes, dtype=float).reshape(-1, 4)

    @cached_property
    def members(self) -> list[DrawnMember]:
        floor = self.floor
        shared = (floor.inputs.get(_SECTION), floor.inputs.get(_CAMBER))
        of_group = {
            group.name: (
                group.inputs.get(_SECTION, shared[0]),
                group.inputs.get(_CAMBER, shared[1]),
            )
            for group in floor.groups
        }
        standings: Sequence[Standing | None] = [None] * len(floor.members)
        if self.result and not self.faults:
            distinct = {each: _standing(each) for each in set(self.result.outcomes)}
            standings = [distinct[each] for each in self.result.outcomes]
        drawn = []
        for member, standing in zip(floor.members, standings, strict=True):
            section, camber = of_group.get(member.group or "", shared)
            if own := member.inputs:
                section, camber = own.get(_SECTION, section), own.get(_CAMBER, camber)
            drawn.append(
                DrawnMember(member.name, member.group, section, max(camber or 0.0, 0.0), standing)
            )
        return drawn

    @cached_property
    def member_lines(self) -> Lines:
        ends = [each.start_m + each.end_m for each in self.floor.members]
        return np.array(ends, dtype=float).reshape(-1, 4)

    @cached_property
    def openings(self) -> list[tuple[Point, Point]]:
        """The two ends of each single web opening, along its member."""
        floor, found = self.floor, []
        shared = floor.inputs.get(_OPENINGS, ())
        of_group = {each.name: each.inputs.get(_OPENINGS, shared) for each in floor.groups}
        for member in floor.members:
            openings = member.inputs.get(_OPENINGS, of_group.get(member.group or "", shared))
            ends = member.start_m, member.end_m
            for each in openings or ():
                length, half = math.dist(*ends), (each.length_mm or each.depth_mm) / 2e3
                if 0 < half < each.at_m < length - half:
                    near, far = (between(*ends, (each.at_m + d) / length) for d in (-half, half))
                    found.append((near, far))
        return found

    @cached_property
    def wall_lines(self) -> Lines:
        return segments([(each.start_m, each.end_m) for each in self.floor.walls])

    @cached_property
    def joints(self) -> list[Point]:
        """Where a member runs over another."""
        members = self.floor.members
        running = [each for each in members if each.over]
        named = {each.name: (each.start_m, each.end_m) for each in members} if running else {}
        found = (
            crossing((each.start_m, each.end_m), named[name])
            for each in running
            for name in each.over
            if name in named
        )
        return [point for point in found if point]

    @cached_property
    def extent(self) -> Extent:
        """The box round everything, or round one bay of an empty floor."""
        floor = self.floor
        others = [each.at_m for each in floor.columns] + list(floor.outline_m)
        for key in ("voids", "deck_areas", "walls", "loads"):
            for index in range(len(getattr(floor, key))):
                others += self.points_of((key, index))
        points = np.vstack([self.member_lines.reshape(-1, 2), np.reshape(others, (-1, 2))])
        points = points[np.isfinite(points).all(axis=1)]
        xs = [each.x_m for each in floor.grid if each.x_m is not None]
        ys = [each.y_m for each in floor.grid if each.y_m is not None]
        if len(points):
            xs += [float(points[:, 0].min()), float(points[:, 0].max())]
            ys += [float(points[:, 1].min()), float(points[:, 1].max())]
        xs, ys = xs or [0.0, 18.0], ys or [0.0, 12.0]
        return Extent(min(xs), min(ys), max(xs), max(ys))

    def load_path(self, load: FloorLoad) -> tuple[Point, ...]:
        """The points that a line load runs through."""
        if load.along is None:
            return load.path_m
        voids = (each.outline_m for each in self.floor.voids if each.name == load.along)
        ring = self.floor.outline_m if load.along == "outline" else next(voids, ())
        return ring + ring[:1]

    def points_of(self, item: Path) -> tuple[Point, ...]:
        """The corners, ends or place of the item that a path leads to or into."""
        if item[:1] == ("outline_m",):
            return self.floor.outline_m
        if len(item) < 2 or not isinstance(item[1], int):
            return ()
        key, index = item[0], item[1]
        listed = getattr(self.floor, str(key), ())
        if not isinstance(listed, tuple) or index >= len(listed):
            return ()
        found = listed[index]
        if key in ("members", "walls"):
            return found.start_m, found.end_m
        if key in ("voids", "deck_areas"):
            return tuple(found.outline_m)
        if key == "loads" and found.at_m is None:
            return tuple(found.outline_m or self.load_path(found))
        return (found.at_m,) if key in ("columns", "loads") else ()

    def lines_of(self, item: Path) -> Lines:
        """The edges of an item. A point is a line of no length."""
        if item[0] == "grid" and isinstance(item[1], int):
            line, box = self.floor.grid[item[1]], self.extent
            if line.x_m is not None:
                return segments([[(line.x_m, box.bottom), (line.x_m, box.top)]])
            along_x = [] if line.y_m is None else [(box.left, line.y_m), (box.right, line.y_m)]
            return segments([along_x])
        points = self.points_of(item)
        return segments([points + points[:1] if self.is_area(item) or len(points) == 1 else points])

    def is_area(self, item: Path) -> bool:
        """Whether an item is a polygon."""
        if item[0] == "loads" and len(item) > 1 and isinstance(item[1], int):
            return any(each.outline_m for each in self.floor.loads[item[1] : item[1] + 1])
        return item[0] in ("outline_m", "voids", "deck_areas")

    def fault_places(self) -> Iterator[tuple[Fault, Point]]:
        """Each fault that has a place on the plan, with that place."""
        for fault in self.faults:
            points = fault.region.outline if fault.region else self.points_of(fault.problem.path)
            if at := fault.at or (middle(points) if points else None):
                yield fault, at


def _standing(outcome: Outcome) -> Standing:
    if not isinstance(outcome, Result):
        return REFUSED
    if (found := _STANDINGS.get(outcome)) is None:
        check = None if outcome.verdict is Verdict.OUTSIDE_SCOPE else outcome.governing
        ratio, title = (check.utilisation, check.title) if check else (None, None)
        found = Standing(outcome.verdict, ratio, title, outcome.layout.stud_count)
        if entry := schedule_entry(outcome):
            fire = Verdict.PASS if entry.passes else Verdict.FAIL
            found = found._replace(limit_c=entry.limit_c, fire=fire)
        elif outcome.beam.fire:
            found = found._replace(fire=Verdict.OUTSIDE_SCOPE)
        _STANDINGS[outcome] = found
    return found
