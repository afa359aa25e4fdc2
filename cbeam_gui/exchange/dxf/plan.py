"""The framing plan of one floor, at the model's coordinates."""

import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import pairwise

import shapely

from ...drawings.plan.extent import between, inside
from ...drawings.plan.picture import PlanPicture
from ...engine.calculation.result import Verdict
from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor, Job
from ...engine.inputs.spec import Point
from ...engine.working.progress import Progress, no_progress, stage
from ...engine.working.text import ENGLISH, Language
from . import symbols
from .canvas import DrawingLayer, DxfCanvas
from .grid import draw_grid, grid_lines
from .key import draw_key
from .labels import MemberLabel, beside, near, on_leader
from .lettering import Caption, printable_line, text_width, turned
from .room import DrawingRoom
from .wording import PlanWording

_HEIGHTS = (250.0, 187.5, 125.0, 100.0, 62.5)
"""Lettering of 2.5 mm at 1:100, 1:75, 1:50, 1:40 and 1:25."""

_MOST_CROWDED, _STUB = 0.02, 1500.0
"""Lettering is made smaller once this share of the members, stubs apart, need a leader."""

_ARROWS_APART = 7500.0


def dxf_bytes(
    found: FloorResult, job: Job, language: Language = ENGLISH, progress: Progress = no_progress
) -> bytes:
    """The drawing of a floor. Every member has its whole label."""
    picture, wording = PlanPicture.of(found.floor, found), PlanWording(found, job, language)
    labels = [
        MemberLabel(
            _mm(out.start),
            _mm(out.end),
            wording.design(n),
            wording.mark(n),
            not out.result or out.result.verdict is not Verdict.PASS,
        )
        for n, out in enumerate(wording.members)
    ]
    for n, height in enumerate(_HEIGHTS):
        room, told = _room_in(picture, labels, height), partial(stage, progress, n, len(_HEIGHTS))
        most = len(labels) if height == _HEIGHTS[-1] else _MOST_CROWDED * len(labels)
        if placed := _placed(labels, height, room, most, told):
            break
    assert placed
    canvas, (captions, leaders) = DxfCanvas(height), placed
    draw_grid(canvas, picture, room)
    _draw_slab(canvas, found.floor)
    _draw_frame(canvas, picture, labels)
    canvas.write(captions)
    for leader in leaders:
        canvas.line(DrawingLayer.TEXT, leader)
        canvas.block(DrawingLayer.TEXT, symbols.arrowhead(leader[0], leader[1], height))
    _draw_deck(canvas, picture, room)
    canvas.write(_names(found.floor, 0.72 * height, room))
    draw_key(canvas, picture, wording)
    return canvas.finish()


def _mm(point: Point) -> Point:
    return round(1e3 * point[0], 6), round(1e3 * point[1], 6)


def _ring(points: Sequence[Point]) -> list[Point]:
    return [_mm(each) for each in points]


def _walls(floor: Floor) -> Iterator[list[Point]]:
    for wall in floor.walls:
        (x0, y0), (x1, y1) = start, end = _mm(wall.start_m), _mm(wall.end_m)
        angle = math.degrees(math.atan2(y1 - y0, x1 - x0))
        yield symbols.wall_corners(start, angle, math.dist(start, end))


def _free_ends(floor: Floor, labels: Sequence[MemberLabel], height: float) -> Iterator[list[Point]]:
    for member, label in zip(floor.members, labels, strict=True):
        for end, (x0, y0), (x1, y1) in (
            ("start", label.start, label.end),
            ("end", label.end, label.start),
        ):
            if member.cantilever in (end, "both"):
                yield symbols.free_end((x0, y0), math.degrees(math.atan2(y1 - y0, x1 - x0)), height)


def _room_in(picture: PlanPicture, labels: Sequence[MemberLabel], height: float) -> DrawingRoom:
    floor, room = picture.floor, DrawingRoom()
    room.take_lines([(each.start, each.end) for each in labels])
    room.take_lines(_free_ends(floor, labels, height))
    room.take_lines([*corners, corners[0]] for corners in _walls(floor))
    for column in floor.columns:
        room.take(shapely.Polygon(symbols.column_corners(_mm(column.at_m), height)))
    for joint in picture.joints:
        room.take(shapely.Point(_mm(joint)).buffer(symbols.JOINT_RADIUS * height))
    rings = [floor.outline_m, *(each.outline_m for each in floor.voids)]
    rings += [each.outline_m for each in floor.deck_areas]
    sides = [side for ring in rings for side in pairwise(_ring([*ring, *ring[:1]]))]
    sides += [line for void in floor.voids for line in _cross(_ring(void.outline_m))]
    room.take_lines((each for each in sides if each[0] != each[1]), firm=False)
    room.take_lines(grid_lines(picture, height), firm=False)
    return room


def _placed(
    labels: Sequence[MemberLabel], height: float, room: DrawingRoom, most: float, progress: Progress
) -> tuple[list[Caption], list[list[Point]]] | None:
    """The labels and their leaders, unless over ``most`` need one. Short members choose first."""
    captions, leaders = [], []
    for n, label in enumerate(sorted(labels, key=lambda each: math.dist(each.start, each.end))):
        progress(n, len(labels))
        if not (placed := beside(label, height, room)):
            most -= math.dist(label.start, label.end) > _STUB
            if most < 0:
                return None
            placed, leader = on_leader(label, height, room)
            leaders.append(leader)
        captions += placed
    return captions, leaders


def _cross(ring: Sequence[Point]) -> list[tuple[Point, Point]]:
    """The diagonals that mark a void, cut to it."""
    void = shapely.make_valid(shapely.Polygon(ring))
    if not void.area:
        return []
    x, y = ring[0]  # far from the origin, the box would lose its precision
    box = shapely.MultiPoint([(a - x, b - y) for a, b in ring]).oriented_envelope
    a, b, c, d = (ring if len(ring) == 4 else [(x + p, y + q) for p, q in box.exterior.coords])[:4]
    parts = shapely.get_parts(shapely.intersection(void, shapely.linestrings([(a, c), (b, d)])))
    return [(each.coords[0], each.coords[-1]) for each in parts if each.length]


def _draw_slab(canvas: DxfCanvas, floor: Floor) -> None:
    if floor.outline_m:
        canvas.line(DrawingLayer.SLAB, _ring(floor.outline_m), closed=True)
    for void in floor.voids:
        canvas.line(DrawingLayer.SLAB, _ring(void.outline_m), closed=True)
        for line in _cross(_ring(void.outline_m)):
            canvas.line(DrawingLayer.SLAB, line)
    for area in floor.deck_areas:
        canvas.line(DrawingLayer.DECK, _ring(area.outline_m), closed=True, dashed=True)


def _draw_frame(canvas: DxfCanvas, picture: PlanPicture, labels: Sequence[MemberLabel]) -> None:
    """The layer of beams has one line for each member, and nothing else."""
    for corners in _walls(picture.floor):
        canvas.line(DrawingLayer.WALLS, corners, closed=True)
    for label in labels:
        canvas.line(DrawingLayer.BEAMS, (label.start, label.end), alert=label.alert)
    for column in picture.floor.columns:
        canvas.block(DrawingLayer.COLUMNS, symbols.column_corners(_mm(column.at_m), canvas.height))
    for tick in _free_ends(picture.floor, labels, canvas.height):
        canvas.line(DrawingLayer.TEXT, tick)
    for joint in picture.joints:
        canvas.circle(DrawingLayer.TEXT, _mm(joint), symbols.JOINT_RADIUS * canvas.height)


def _draw_deck(canvas: DxfCanvas, picture: PlanPicture, room: DrawingRoom) -> None:
    """An arrow in about each bay; in every panel, if the deck runs more than one way."""
    served = set()
    for panel in picture.panels:
        centre, angle = _mm(inside(panel.region.outline)), panel.deck_angle_deg
        square = centre[0] // _ARROWS_APART, centre[1] // _ARROWS_APART
        if square in served and not picture.floor.deck_areas:
            continue
        area = shapely.Polygon(_ring(panel.region.outline))
        reach = min(3 * canvas.height, 300 * panel.deck_span_m)
        steps = sorted(range(-16, 17), key=abs)
        for at in turned(tuple((0.0, n * canvas.height) for n in steps), centre, angle):
            arrow = symbols.span_arrow(at, angle, reach)
            box = shapely.MultiPoint(arrow).convex_hull
            if area.contains(box) and not any(room.crossed(box.buffer(0.3 * canvas.height))):
                room.take(box)
                canvas.line(DrawingLayer.DECK, arrow)
                served.add(square)
                break


def _names(floor: Floor, height: float, room: DrawingRoom) -> Iterator[Caption]:
    """Those of the columns, walls and voids for which there is room."""

    def around(name: str, places: Sequence[Point], gap: float) -> list[Caption]:
        words = printable_line(name)
        dx, dy = gap + height * (text_width(words) / 2 + 0.3), gap + height
        corners = ((dx, dy), (-dx, dy), (dx, -dy), (-dx, -dy))
        return near(words, [e for at in places for e in turned(corners, at, 0.0)], height, room)

    for column in floor.columns:
        yield from around(column.name, [_mm(column.at_m)], height)
    for wall in floor.walls:
        places = [_mm(between(wall.start_m, wall.end_m, n)) for n in (0.5, 0.4, 0.6, 0.25, 0.75)]
        yield from around(wall.name, places, symbols.WALL_THICKNESS)
    for void in floor.voids:
        steps = tuple((0.0, n * height) for n in (2, -2, 3, -3, 4, -4, 0))
        spots = turned(steps, _mm(inside(void.outline_m)), 0.0)
        yield from near(printable_line(void.name), spots, height, room)
