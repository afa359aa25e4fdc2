"""The loads and the faults of a plan, each where it is."""

import math
from collections import defaultdict
from itertools import islice

import numpy as np

from ...engine.working.text import Notation, Text
from ..labels import LabelPosition, around
from ..legend import REMARK, Entry
from ..primitives import Ink, Point, Shape
from ..sketch import DASHED, circle
from .extent import Extent, between, chords, edges, inside, middle, paths_of, segments
from .picture import PlanPicture
from .sketch import PlanSketch
from .wording import action_words, fault_words, load_wordings

LINE_LOAD_DASH = (1.2, 2.2)
FAULT_RING = 0.8
"""The radius of the ring round a fault, in font sizes."""

_MOST_CAUSES = 3
_MOST_FAULTS = 300


def whole_slab_key(picture: PlanPicture) -> list[Entry]:
    """The loads that lie on the whole slab, and so have no place of their own."""
    return [
        (Text("Whole slab: {load}", load=load_wordings(load, index)[0]), REMARK)
        for index, load in enumerate(picture.floor.loads)
        if load.whole_slab
    ]


def whole_slab_sums(picture: PlanPicture) -> list[Entry]:
    """The same loads in one entry, summed by action, for a key that has little room."""
    sums: dict[str, float] = defaultdict(float)
    for load in picture.floor.loads:
        if load.whole_slab:
            sums[load.action] += load.kn_m2 or 0.0
    sizes = tuple(
        Notation("{size} kN/m² {action}", size=size, action=action_words(action))
        for action, size in sums.items()
    )
    return [(Text("Whole slab: {load}", load=sizes), REMARK)] if sizes else []


def draw_loads(sketch: PlanSketch) -> None:
    """Add hatched area loads, dotted line loads and ringed point loads."""
    loads, projection = sketch.floor.loads, sketch.projection
    rings = [each.outline_m for each in loads if each.outline_m]
    hatching = []
    for n, ring in enumerate(rings):
        if len(shown := projection.area(ring)) > 2:
            ux, uy = math.sqrt(0.5), math.sqrt(0.5) * (-1) ** n
            sides, step = edges([shown]), 1.1 * sketch.em
            offsets = [y * ux - x * uy for x, y in shown]
            for offset in np.arange(min(offsets) + step / 2, max(offsets), step).tolist():
                hatching += chords(sides, (ux, uy), offset)
    sketch.add(Shape(hatching, Ink.LOAD, None, 0.35 * sketch.thin))
    sketch.lines(edges(rings), Ink.LOAD, dash=DASHED, avoided=False)
    paths = segments(sketch.picture.load_path(each) for each in loads)
    sketch.lines(paths, Ink.LOAD, 6.0, LINE_LOAD_DASH, avoided=False)


def draw_point_loads(sketch: PlanSketch) -> None:
    """Add the point loads, over the members."""
    points = sketch.projection.points(each.at_m for each in sketch.floor.loads if each.at_m)
    r = 0.42 * sketch.em
    sketch.add(Shape([circle(*at, r) for at in points], Ink.LOAD, Ink.PAPER, 1.2 * sketch.thin))
    d = 0.7 * r
    strokes = [[(x - d, y - e), (x + d, y + e)] for x, y in points for e in (d, -d)]
    sketch.add(Shape(strokes, Ink.LOAD, None, 1.2 * sketch.thin))
    sketch.room.keep_clear(points, r)


def label_loads(sketch: PlanSketch, full: bool) -> None:
    """Give each load its size, and if ``full`` its action and label too."""
    projection, em = sketch.projection, sketch.em
    for index, load in enumerate(sketch.floor.loads):
        spots: list[LabelPosition] = []
        if load.at_m:
            spots = [s for at in projection.points([load.at_m]) for s in around(*at, 0.75 * em)[:8]]
        elif load.outline_m:
            if len(shown := projection.area(load.outline_m)) > 2:
                x, y = inside(shown)
                box = Extent.round(shown)
                spots = [
                    LabelPosition(x + dx * box.width, y + dy * box.height)
                    for dy in (0, -0.25, 0.25, -0.4, 0.4)
                    for dx in (0, -0.2, 0.2)
                ]
        else:
            paths = projection.strokes(segments([sketch.picture.load_path(load)]))
            for path in sorted(paths, key=lambda path: -math.dist(*path))[:4]:
                spots += around(*middle(path), 0.45 * em)[:8]
        if spots:
            wordings = load_wordings(load, index)[0 if full else -2 :]
            placed = sketch.write(wordings, spots, Ink.LOAD, width=16 * em)
            if placed and load.outline_m:
                sketch.labels[-1] = placed._replace(blanks=[sketch.room.outline(placed.cells[0])])


def draw_faults(sketch: PlanSketch) -> list[tuple[Point, Text]]:
    """Ring each fault, and trace what it concerns. Gives the causes, with their places."""
    picture, projection, em = sketch.picture, sketch.projection, sketch.em
    faults = picture.faults[:_MOST_FAULTS]
    regions = [each.region for each in faults if each.region]
    items = {path[:2] for each in faults for path in (each.problem.path, *each.also)}
    traced = [picture.lines_of(item) for item in items if len(item) > 1 and picture.points_of(item)]
    traced.append(edges(ring for each in regions for ring in (each.outline, *each.holes)))
    shown = projection.cut(projection.whole(np.vstack(traced)))[0]
    sketch.add(Shape(sorted(paths_of(shown)), Ink.FAIL, None, 2 * sketch.thin, DASHED))
    places = ((projection(at), fault_words(fault)) for fault, at in picture.fault_places())
    causes = list(islice((each for each in places if projection.shows(each[0])), _MOST_FAULTS))
    points, r = [at for at, _ in causes], FAULT_RING * em
    sketch.add(Shape([circle(*at, r) for at in points], Ink.FAIL, Ink.PAPER, 1.8 * sketch.thin))
    bars = [
        [(x, y + a * r), (x, y + b * r)] for x, y in points for a, b in ((-0.6, 0.2), (0.4, 0.65))
    ]
    sketch.add(Shape(bars, Ink.FAIL, None, 2 * sketch.thin))
    sketch.room.keep_clear(points, r)
    return causes


def shade_faults(sketch: PlanSketch) -> None:
    """Shade the slab that a fault is about."""
    regions = [each.region for each in sketch.picture.faults[:_MOST_FAULTS] if each.region]
    sketch.add(Shape([sketch.projection.region(each) for each in regions], None, Ink.TENSION))


def label_faults(sketch: PlanSketch, causes: list[tuple[Point, Text]]) -> None:
    """Write the first few causes beside their rings."""
    em = sketch.em
    for at, cause in causes[: _MOST_CAUSES if sketch.frame.width > 55 * em else 1]:
        spots = [each for gap in (0.8, 2.5) for each in around(*at, (FAULT_RING + gap) * em)[:8]]
        for width in (22 * em, 13 * em):
            if placed := sketch.write([cause], spots, Ink.FAIL, width=width):
                box = Extent.round(sketch.room.outline(placed.cells[0])).grown(0.2 * em)
                nearest = min(max(at[0], box.left), box.right), min(max(at[1], box.bottom), box.top)
                rim = between(at, nearest, FAULT_RING * em / math.dist(at, nearest))
                sketch.add(Shape([[rim, nearest]], Ink.FAIL, None, sketch.thin))
                sketch.add(Shape([box.corners], Ink.FAIL, Ink.PAPER, sketch.thin))
                sketch.labels[-1] = placed._replace(blanks=())
                break
