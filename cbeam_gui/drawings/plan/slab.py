"""The slab of a plan with its voids and its deck, and the columns and walls under it."""

import math
from collections.abc import Iterator

from ...engine.working.text import Notation
from ..labels import LabelPosition, around
from ..primitives import Ink, Point, Shape
from ..sketch import DASHED
from .extent import between, chords, edges, encloses, inside, middle, segments
from .sketch import PlanSketch

_ARROWS_APART = 17.0
"""In font sizes."""


def draw_slab(sketch: PlanSketch) -> None:
    """Add the slab's edge, and its voids with a cross in each."""
    floor = sketch.floor
    voids = [each.outline_m for each in floor.voids]
    crosses: list[tuple[Point, Point]] = []
    for ring in voids:
        if len(ring) < 3:
            continue
        xs, ys = zip(*ring, strict=True)
        (x, y), across, up = inside(ring), max(xs) - min(xs), max(ys) - min(ys)
        if size := math.hypot(across, up):
            for ux, uy in ((across / size, up / size), (across / size, -up / size)):
                crosses += chords(edges([ring]), (ux, uy), y * ux - x * uy + 1e-6)
    sketch.lines(segments(crosses), Ink.MUTED, 0.6, avoided=False)
    sketch.lines(edges([floor.outline_m, *voids]), Ink.MUTED, avoided=False)


def shade_long_panels(sketch: PlanSketch) -> None:
    """Shade the panels in which the deck spans too far."""
    regions = [sketch.projection.region(each.region) for each in sketch.picture.long_panels]
    sketch.add(Shape(regions, None, Ink.TENSION))


def draw_deck_areas(sketch: PlanSketch) -> None:
    """Add the edges of the areas whose ribs run another way."""
    rings = [each.outline_m for each in sketch.floor.deck_areas]
    sketch.lines(edges(rings), Ink.ACCENT, dash=DASHED, avoided=False)


def draw_walls(sketch: PlanSketch) -> None:
    """Add the walls."""
    width = min(max(0.2 * sketch.projection.scale, 0.35 * sketch.em), 0.6 * sketch.em)
    sketch.lines(sketch.picture.wall_lines, Ink.STEEL, width / sketch.thin)


def column_reach(sketch: PlanSketch) -> float:
    """Half the side of a column's square."""
    return min(max(0.16 * sketch.projection.scale, 0.12 * sketch.em), 0.36 * sketch.em)


def draw_columns(sketch: PlanSketch) -> None:
    """Add the columns."""
    r = column_reach(sketch)
    points = sketch.projection.points(each.at_m for each in sketch.floor.columns)
    sketch.add(Shape([[(x - r, y), (x + r, y)] for x, y in points], Ink.TEXT, None, 2 * r))
    sketch.room.keep_clear(points, r)


def name_supports(sketch: PlanSketch) -> None:
    """Name the voids, walls and columns, where there is room."""
    floor, projection, em = sketch.floor, sketch.projection, sketch.em
    for void in floor.voids:
        if void.outline_m and projection.shows(at := projection(inside(void.outline_m))):
            spots = [LabelPosition(*at, 0.5, down) for down in (1.6, -0.6, 0.5)]
            sketch.write([Notation("{name}", name=void.name)], spots, Ink.MUTED, over_lines=False)
    lines, indices = projection.cut(projection.whole(sketch.picture.wall_lines))
    for index, (x0, y0, x1, y1) in zip(indices, lines.tolist(), strict=True):
        places = (between((x0, y0), (x1, y1), share) for share in (0.5, 0.4, 0.6))
        spots = [spot for at in places for spot in around(*at, 0.6 * em)[:8]]
        name = Notation("{name}", name=floor.walls[index].name)
        sketch.write([name], spots, Ink.MUTED, over_lines=False)
    if projection.scale < 1.4 * em:
        return
    gap = column_reach(sketch) + 0.3 * em
    for column in floor.columns:
        if projection.shows(at := projection(column.at_m)):
            spots = [
                LabelPosition(at[0] + dx * gap, at[1] + dy * gap, (1 - dx) / 2, (1 - dy) / 2)
                for dx, dy in ((1, 1), (-1, 1), (1, -1), (-1, -1))
            ]
            sketch.write([Notation("{name}", name=column.name)], spots, Ink.MUTED, over_lines=False)


def deck_arrow(at: Point, angle_deg: float, reach: float) -> list[Point]:
    """The sign for a one-way span: a line with half an arrowhead at each end."""
    ux, uy = math.cos(math.radians(angle_deg)), -math.sin(math.radians(angle_deg))
    shape = ((-0.55, 0.28), (-1, 0), (1, 0), (0.55, -0.28))
    return [
        (at[0] + reach * (a * ux - b * uy), at[1] + reach * (a * uy + b * ux)) for a, b in shape
    ]


def draw_deck(sketch: PlanSketch) -> None:
    """Add arrows for the way that the deck spans, some way apart and clear of labels."""
    floor, em, scale, room = sketch.floor, sketch.em, sketch.projection.scale, sketch.room
    apart = _ARROWS_APART * em / scale
    arrows, served, tries = [], set(), dict[tuple[float, float, float], int]()
    crowded: dict[float, list[Point]] = {}
    for place, angle, span in _deck_places(sketch):
        x, y = at = sketch.projection(place)
        square = (place[0] // apart, place[1] // apart, angle)
        if square in served or tries.get(square, 0) > 2 or not sketch.projection.shows(at):
            continue
        tries[square] = tries.get(square, 0) + 1
        reach = min(1.5 * em, max(0.33 * span * scale, 0.6 * em))
        ux, uy = math.cos(math.radians(angle)), -math.sin(math.radians(angle))
        for aside in (0, -1, 1, -2, 2, -3, 3):
            step = aside * min(1.4 * em, 0.3 * span * scale)
            spot = x - uy * step, y + ux * step
            if aside and not encloses(floor.outline_m, sketch.projection.on_plan(*spot)):
                continue
            cells = room.strip(spot, (ux, uy), 2 * reach, 0.6 * reach)
            if cells and not room.crossed(cells) and not room.faint(cells):
                room.take(cells)
                arrows.append(deck_arrow(spot, angle, reach))
                served.add(square)
                break
        else:
            cells = room.strip(at, (ux, uy), 2 * reach, 0.6 * reach)
            if cells and angle not in crowded:
                room.take(cells)
                crowded[angle] = deck_arrow(at, angle, reach)
    shown = {angle for _, _, angle in served}
    arrows += [arrow for angle, arrow in crowded.items() if angle not in shown]
    sketch.add(Shape(arrows, Ink.ACCENT, None, sketch.thin))


def _deck_places(sketch: PlanSketch) -> Iterator[tuple[Point, float, float]]:
    """Places for an arrow, each with the ribs' angle and about the span there."""
    floor = sketch.floor
    for panel in sketch.picture.panels:
        ring = panel.region.outline
        yield (
            middle(ring) if len(ring) < 6 else inside(ring),
            panel.deck_angle_deg,
            panel.deck_span_m,
        )
    if not sketch.picture.panels:
        areas = [(each.outline_m, each.deck_angle_deg) for each in floor.deck_areas]
        for n, (ring, angle) in enumerate([(floor.outline_m, floor.deck_angle_deg), *areas]):
            if len(ring) > 2:
                centre = inside(ring)
                for place in (centre, *(between(centre, corner, 0.55) for corner in ring[:8])):
                    others = [r for r, _ in areas[n:]] + [e.outline_m for e in floor.voids]
                    if encloses(ring, place) and not any(encloses(r, place) for r in others):
                        yield place, angle, 3.0
