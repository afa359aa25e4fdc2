"""Places each member's label along it, or on a leader where it has no room."""

import math
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

import shapely

from ...engine.inputs.spec import Point
from .lettering import Caption, text_width, turned
from .room import DrawingRoom

_SMALLER = 0.72
"""Lettering of 1.8 mm in place of 2.5."""

_ROWS = ((1.0, -0.95), (1.0, 2.55), (-2.5, -0.95))
"""Of the design and the mark, in text heights from the member: astride it, above it, below it."""


class MemberLabel(NamedTuple):
    """A member's line, with its design and its mark in words."""

    start: Point
    end: Point
    design: str
    mark: str
    alert: bool

    @property
    def angle(self) -> float:
        """The way that it reads: from below, or from the right."""
        angle = math.degrees(math.atan2(self.end[1] - self.start[1], self.end[0] - self.start[0]))
        return round((angle + 89.5) % 180 - 89.5, 6)

    def point(self, share: float = 0.5) -> Point:
        (x0, y0), (x1, y1) = self.start, self.end
        return x0 + share * (x1 - x0), y0 + share * (y1 - y0)


def beside(label: MemberLabel, height: float, room: DrawingRoom) -> list[Caption] | None:
    """Write a label along its member, as near to the middle as there is room."""
    best = None
    for captions in _places_beside(label, height):
        boxes = _boxes(captions)
        firm, faint = room.crossed(boxes)
        if not firm and (best is None or faint < best[0]):
            best = faint, captions, boxes
            if not faint:
                break
    if best is None:
        return None
    room.take(best[2])
    # Another member's label close by could be read as a part of this one.
    room.take(best[2].convex_hull.buffer(0.7 * height, join_style="mitre"), firm=False)
    return best[1]


def _places_beside(label: MemberLabel, full: float) -> Iterator[list[Caption]]:
    length, angle = math.dist(label.start, label.end), label.angle
    for height in (full, _SMALLER * full):
        spare = (length - height * max(text_width(label.design), text_width(label.mark))) / 2
        steps = min(int(spare / height), 12)
        for step in sorted(range(-steps, steps + 1), key=abs) if spare >= 0 else ():
            centre = label.point(0.5 + step / max(steps, 1) * spare / length)
            for rows in _ROWS:
                places = turned(tuple((0.0, each * height) for each in rows), centre, angle)
                yield _captions(label, places, height, angle)


def on_leader(
    label: MemberLabel, full: float, room: DrawingRoom
) -> tuple[list[Caption], list[Point]]:
    """Write a label at the nearest clear place, and give the line from its member to there."""
    height = _SMALLER * full
    half = height * (max(text_width(label.design), text_width(label.mark)) / 2 + 0.3)
    tips = [label.point(share) for share in (0.5, 0.4, 0.6, 0.3, 0.7)]
    tip = min(tips, key=lambda each: room.crossed(shapely.Point(each).buffer(height))[0])
    for ring in count(1):
        reach, found = height * (3 + ring**1.5), []
        for way in (label.angle + each for each in (60, 120, 240, 300, 30, 150, 210, 330)):
            ((x, y),) = turned(((reach, 0.0),), tip, way)
            for angle in dict.fromkeys((0.0, label.angle, 90.0)):
                side = math.copysign(half, math.cos(math.radians(way - angle)))
                places = turned(((side, 0.75 * height), (side, -0.75 * height)), (x, y), angle)
                captions = _captions(label, places, height, angle)
                firm, faint = room.crossed(boxes := _boxes(captions))
                if not firm:
                    leader = [tip, (x, y)]
                    crossings = room.crossed(shapely.LineString(leader))[0]
                    found.append(((crossings, faint), captions, boxes, leader))
        if found:
            _, captions, boxes, leader = min(found, key=lambda each: each[0])
            room.take(boxes)
            room.take_lines([leader])
            return captions, leader
    raise AssertionError


def near(
    words: str, spots: Sequence[Point], height: float, room: DrawingRoom, angle: float = 0.0
) -> list[Caption]:
    """Write a name at the clearest of some spots, or nowhere if it would cover something."""
    captions = [Caption(words, at, height, angle) for at in spots]
    crossed = [room.crossed(_boxes([each])) for each in captions]
    if not words or not crossed or min(crossed)[0]:
        return []
    best = captions[crossed.index(min(crossed))]
    room.take(_boxes([best]))
    return [best]


def _captions(
    label: MemberLabel, places: Sequence[Point], height: float, angle: float
) -> list[Caption]:
    lines = zip((label.design, label.mark), places, strict=True)
    return [Caption(words, at, height, angle, label.alert) for words, at in lines]


def _boxes(captions: Sequence[Caption]) -> shapely.Geometry:
    return shapely.multipolygons(shapely.polygons([each.corners for each in captions]))
