"""The beam from the side, alone or over a chart of something along it."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise, product
from typing import NamedTuple

from ..engine.calculation.result import Result
from ..engine.diagrams.bearings import BearingView, bearing_views, notch_views
from ..engine.geometry.layout import Layout, support_name
from ..engine.inputs import Studs
from ..engine.stages.conditions import has_bearings
from ..engine.working.text import Notation, Text
from .bearing_marks import (
    BEARING,
    bearing_block,
    cut_notches,
    draw_blocks,
    notched_outline,
)
from .chart import Axis, Chart, Series, plot_strip
from .labels import Annotation, LabelPosition, Rect
from .legend import Entry, Pen, key_in_rows
from .loading import IN_USE, ActionsShown, draw_loads, loads_height
from .primitives import Drawing, Frame, Ink, Point
from .sketch import CHAIN, DOTTED, Scale, Sketch, circle
from .web import draw_web, note_utilisations, steel_extent

MARKER = Pen(Ink.ACCENT, CHAIN, 1.0)
_PROP = Pen(Ink.MUTED, symbol="wedge")
_RESTRAINT = Pen(Ink.TEXT, symbol="cross")
_BRACE = Pen(Ink.TEXT, symbol="square")
_BLOCK = 0.3
"""The thickness of a stiff bearing, in font sizes."""


class ElevationLevels(NamedTuple):
    """The heights of an elevation in its frame, from the top of the slab downward.

    ``clear`` is the soffit, or the foot of the utilisations that stand under any openings.
    """

    slab: float
    steel: float
    soffit: float
    clear: float
    ground: float
    dimensions: float
    bottom: float


class Elevation(NamedTuple):
    """An elevation that has been drawn. Add to its ``sketch``, then ``finish`` it."""

    sketch: Sketch
    layout: Layout
    x: Scale
    levels: ElevationLevels
    place: float | None

    def finish(self) -> Drawing:
        """The finished drawing."""
        return pickable(self.sketch, self.layout, self.x, self.place)


def pickable(sketch: Sketch, layout: Layout, x: Scale, place: float | None) -> Drawing:
    """The finished drawing, on which a place along the beam can be picked."""
    drawing = sketch.finish()
    centres = [opening.x for opening in layout.openings]
    stops = {s.start + s.length * n / 20 for s in layout.segments for n in range(20)}
    drawing.stops = sorted({*stops, *centres, layout.length})
    drawing.place = place
    landmarks = [*layout.supports, *((s.start + s.end) / 2 for s in layout.segments), *centres]

    def place_at(point: float) -> float:
        nearest = min(landmarks, key=lambda at: abs(x(at) - point))
        if abs(x(nearest) - point) < 0.6 * sketch.em:
            return nearest
        return min(max(round(x.value_at(point), -1), 0.0), layout.length)

    drawing.place_at = place_at
    return drawing


def elevation(
    result: Result,
    frame: Frame,
    place: float | None,
    stage: ActionsShown | None,
    key: Sequence[Entry] = (),
) -> Elevation:
    """The beam alone over a key, with the loads of ``stage`` if one is given."""
    sketch = Sketch(frame)
    em, box = sketch.em, sketch.box
    unit = max(0.7 * em, min(frame.height / 14, 2 * em))
    spare = box.height - _levels(sketch, result, stage, unit, 0).bottom - 2 * em
    levels = _levels(sketch, result, stage, unit, box.top + max(0, spare / 2))
    margin = min(3 * em, frame.width / 4)
    x = Scale.between(0, result.layout.length, margin, frame.width - margin)
    entries = [*key, *_key(result, stage, levels)]
    key_in_rows(sketch, entries, box._replace(left=margin, top=levels.bottom + 0.7 * em), 0)
    return _draw(Elevation(sketch, result.layout, x, levels, place), result, stage)


def loaded_beam(result: Result, frame: Frame) -> Drawing:
    """The elevation with the loads on the finished beam."""
    return elevation(result, frame, None, IN_USE).finish()


def elevation_over(
    result: Result,
    frame: Frame,
    place: float | None,
    stage: ActionsShown | None,
    axis: Axis,
    series: Sequence[Series],
) -> tuple[Elevation, Chart]:
    """The beam over a chart of the series, whose x is in millimetres along it."""
    sketch, layout = Sketch(frame), result.layout
    unit = max(0.7 * sketch.em, min(frame.height / 22, 1.8 * sketch.em))
    levels = _levels(sketch, result, stage, unit, sketch.box.top)
    box = sketch.box._replace(top=levels.bottom + 0.3 * unit)
    along = Axis(Notation("x (m)"), 1e3, high=layout.length)
    chart = plot_strip(sketch, box, along, axis, series, _key(result, stage, levels))
    with sketch.clipped(chart.area._replace(top=0).widened(0.8 * sketch.em)):
        return _draw(Elevation(sketch, layout, chart.x, levels, place), result, stage), chart


def _levels(
    sketch: Sketch, result: Result, stage: ActionsShown | None, unit: float, top: float
) -> ElevationLevels:
    em = sketch.em
    slab = top + (loads_height(result.loads, stage, em, 0.9 * unit) if stage else 0.4 * em)
    steel = slab + 0.6 * unit
    layout, frame = result.layout, sketch.frame
    perforated = bool(layout.openings)
    deepest = max(frame.height / 7, min(frame.height / 4, 3.4 * em))
    in_view = layout.length * (frame.along[1] - frame.along[0])
    to_scale = min(layout.steel.h / in_view * (frame.width - 7 * em), deepest)
    soffit = steel + (
        max(1.4 * unit, to_scale) if perforated or result.beam.notches else 0.9 * unit
    )
    clear = soffit + 1.2 * em * perforated
    ground = clear + (max(unit, 1.2 * em) if stage else (0.3 if perforated else 0.8) * unit)
    return ElevationLevels(slab, steel, soffit, clear, ground, ground + 0.7 * em, ground + 1.4 * em)


def _props(layout: Layout) -> tuple[float, ...]:
    """Full propping is shown by a few props in each span."""
    if not layout.fully_propped:
        return layout.props
    return tuple(
        s.start + s.length * share
        for s in layout.segments
        for share in ((0.12, 0.24, 0.76, 0.88) if s.length > layout.length / 6 else (0.8,))
    )


def _fittings(
    result: Result, stage: ActionsShown | None, levels: ElevationLevels
) -> list[tuple[Text, Pen, list[Point]]]:
    """Props, restraints and braces, each at its place in millimetres and its level."""
    if stage is None:
        return []
    layout, construction = result.layout, result.beam.construction
    middle = (levels.steel + levels.soffit) / 2
    fittings = [
        (
            Text("Fully propped") if layout.fully_propped else Text("Temporary prop"),
            _PROP,
            [(at, levels.soffit) for at in _props(layout)],
        ),
        (Text("Restraint"), _RESTRAINT, [(1e3 * at, middle) for at in construction.restraints_m]),
    ]
    if not stage.construction:
        braces = [(1e3 * at, levels.soffit) for at in construction.braces_m]
        fittings.append((Text("Brace"), _BRACE, braces))
    return [fitting for fitting in fittings if fitting[2]]


def _key(result: Result, stage: ActionsShown | None, levels: ElevationLevels) -> list[Entry]:
    entries: list[Entry] = [(name, pen) for name, pen, _ in _fittings(result, stage, levels)]
    if stage and has_bearings(result.beam):
        entries.append((Text("Stiff bearing"), BEARING))
    return entries


def _draw(view: Elevation, result: Result, stage: ActionsShown | None) -> Elevation:
    sketch, layout, x, levels, place = view
    left, right = x(0), x(layout.length)
    slab = Rect(left, levels.slab, right, levels.steel).corners
    if stage and stage.construction:
        sketch.lines([[*slab, slab[0]]], Ink.MUTED, dash=DOTTED)
    else:
        sketch.areas([slab], Ink.CONCRETE, Ink.MUTED)
    bearings, notches = bearing_views(result), notch_views(result)
    start, end = (x(at) for at in steel_extent(result))
    steel = Rect(
        max(start, min(left, sketch.box.left)),
        levels.steel,
        min(end, max(right, sketch.box.right)),
        levels.soffit,
    )
    cuts = ([each.notch for each in notches], x.factor, steel.height / layout.steel.h)
    if layout.openings or layout.filled_cells:
        draw_web(sketch, result, x, steel)
        cut_notches(sketch, steel, *cuts)
        if not (stage and stage.construction):  # they are the greatest of any stage
            note_utilisations(sketch, result, x, levels.soffit + 0.2 * sketch.em)
    else:
        sketch.areas([notched_outline(steel, *cuts)], Ink.STEEL)
    _studs(view)
    _supports(view, bearings)
    draw_blocks(sketch, [bearing_block(each, x, steel, _BLOCK * sketch.em) for each in bearings])
    for _, pen, points in _fittings(result, stage, levels):
        drop = 0.3 * sketch.em * (pen is _PROP)
        if drop:
            posts = [[(x(at), y), (x(at), levels.ground)] for at, y in points]
            sketch.lines(posts, pen.ink, 1.3)
        sketch.symbols(pen.symbol or "dot", [(x(at), y + drop) for at, y in points], pen.ink)
    if stage:
        draw_loads(sketch, result.loads, stage, x, levels.slab, 1.5 * (levels.steel - levels.slab))
        if not stage.construction:
            _zone_labels(view, result.beam.studs)
    if place is not None:
        at, size = x(place), 0.35 * sketch.em
        sketch.lines([[(at, levels.slab), (at, levels.soffit)]], MARKER.ink, 2.0)
        tip = [
            (at, levels.slab + size),
            (at - size, levels.slab - size),
            (at + size, levels.slab - size),
        ]
        sketch.areas([tip], MARKER.ink, Ink.PAPER)
    return view


def _studs(view: Elevation) -> None:
    """A pair is drawn heavier. Rows too close to tell apart are thinned out."""
    sketch, layout, x, levels, _ = view
    top = levels.slab + 0.28 * (levels.steel - levels.slab)
    for zone in layout.zones:
        apart = zone.spacing * x.factor
        places = [x(at) for at in zone.rows[:: 1 + int(2.5 / apart)]]
        shanks = [[(at, top), (at, levels.steel)] for at in places]
        sketch.lines(shanks, Ink.STUD, 1.8 if zone.per_row > 1 and apart > 5 else 0.9)
        if apart > 6:
            half = 1.2 + 0.6 * zone.per_row
            sketch.lines([[(at - half, top), (at + half, top)] for at in places], Ink.STUD, 1.0)


def _zone_labels(view: Elevation, studs: Studs) -> None:
    """Each zone is counted span by span, and written in its widest gap between props."""
    sketch, layout, x, levels, _ = view
    edges = {edge for zone in layout.zones for edge in (zone.start, zone.end)}
    edges -= {0, layout.length, *layout.supports}
    sketch.lines(
        [[(x(at), levels.soffit), (x(at), levels.ground)] for at in sorted(edges)], Ink.MUTED
    )
    y = (levels.clear + levels.ground) / 2 - 0.1 * sketch.em
    for zone, segment in product(layout.zones, layout.segments):
        n = bisect_left(zone.rows, segment.end) - bisect_left(zone.rows, segment.start)
        if not n:
            continue
        start, end = max(zone.start, segment.start), min(zone.end, segment.end)
        posts = [start, *(at for at in _props(layout) if start < at < end), end]
        start, end = max(pairwise(posts), key=lambda gap: round(gap[1] - gap[0]))
        left, right = x(start), x(end)
        s = sketch.number(zone.spacing)
        if zone.per_row > 1:
            words = Text("{n} pairs at {s} mm", n=n, s=s)
        elif studs.connector:
            words = Text("{n} connectors at {s} mm", n=n, s=s)
        else:
            words = Text("{n} studs at {s} mm", n=n, s=s)
        brief = Notation("{n}×{k}@{s}", n=n, k=zone.per_row, s=s)
        briefest = Notation("{k}@{s}", k=zone.per_row, s=s)
        within = Rect(left, 0, right, sketch.frame.height).widened(-0.45 * sketch.em)
        spot = LabelPosition((left + right) / 2, y)
        wordings = [words, brief, briefest]
        sketch.label(
            Annotation(wordings, [spot], font=sketch.small, within=within, lengthwise=True)
        )


def _supports(view: Elevation, bearings: Sequence[BearingView]) -> None:
    """Each support stands over its letter, and the letters stand on the line of dimensions."""
    sketch, layout, x, levels, _ = view
    em, y = sketch.em, levels.dimensions
    places = [x(at) for at in layout.supports]
    foot = levels.ground - 0.2 * em
    half = 0.55 * (min(foot - levels.soffit, em) if layout.openings else foot - levels.soffit)
    seated = {each.place.support for each in bearings}
    wedges = [
        [(at, levels.soffit + _BLOCK * em * (n in seated)), (at + half, foot), (at - half, foot)]
        for n, at in enumerate(places)
    ]
    sketch.areas(wedges, Ink.PAPER)
    sketch.lines([[(at - 1.5 * half, foot), (at + 1.5 * half, foot)] for at in places], width=1.0)
    ends = [x(0), x(layout.length)]
    line = [
        [(ends[0], y), (ends[1], y)],
        *([(at, y - 0.3 * em), (at, y + 0.3 * em)] for at in ends),
    ]
    sketch.lines(line, Ink.MUTED)
    sketch.areas([circle(at, y, 0.72 * em) for at in places], Ink.PAPER, Ink.MUTED)
    for index, at in enumerate(places):
        name = Notation("{name}", name=support_name(index))
        sketch.label(Annotation(name, [LabelPosition(at, y)], font=sketch.small, rank=-1))
    for segment in layout.segments:
        left, right = x(segment.start), x(segment.end)
        length = sketch.number(segment.length / 1e3, 5)
        wordings = [Notation("{length} m", length=length), Notation("{length}", length=length)]
        within = Rect(left, 0, right, sketch.frame.height)
        spot = LabelPosition((left + right) / 2, y)
        sketch.label(Annotation(wordings, [spot], within=within, lengthwise=True))
