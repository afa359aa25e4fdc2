"""The web's openings: all of them, where one could go, and that one to scale."""

from itertools import pairwise

from ..engine import diagrams
from ..engine.calculation.result import Result
from ..engine.geometry.openings import PlacedOpening
from ..engine.working.text import Notation, Text
from .elevation import MARKER, pickable
from .labels import Annotation, LabelPosition, Rect
from .legend import REMARK, Entry, Pen, key_in_rows
from .primitives import Drawing, Frame, Ink
from .sketch import DOTTED, THIN, Scale, Sketch
from .web import draw_web, ink_of, note_utilisations, rated_openings, ratio_label, size_text

_BAND = Pen(Ink.PASS, fill=Ink.PASS)


def openings(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The figure of the web openings.

    The opening nearest to ``x`` is the one in detail; without a place, the most used.
    """
    sketch, layout = Sketch(frame), result.layout
    em, box = sketch.em, sketch.box
    opening, utilisation = min(
        rated_openings(result),
        key=lambda each: -(each[1] or 0) if x is None else abs(each[0].x - x),
    )
    bands = diagrams.passing_bands(result, opening)
    along = Scale.between(0, layout.length, box.left + 0.5 * em, box.right - 0.5 * em)
    key = [_key(sketch, result, opening, bool(bands))]
    top = key_in_rows(sketch, key, box._replace(bottom=box.top + 2.6 * em), 0) + 0.2 * em
    top = _draw_bands(sketch, bands, along, top)
    depth = max(along.factor * layout.steel.h, box.height / 12)
    beam = Rect(along(0), top, along(layout.length), top + min(depth, box.height / 7))
    draw_web(sketch, result, along, beam, opening)
    note_utilisations(sketch, result, along, beam.bottom + 0.25 * em)
    if x is not None:
        sketch.lines([[(along(x), beam.top - 0.7 * em), (along(x), beam.bottom)]], MARKER.ink, 1.5)
    _detail(sketch, result, opening, utilisation, box._replace(top=beam.bottom + 1.7 * em))
    return pickable(sketch, layout, along, x)


def _key(sketch: Sketch, result: Result, opening: PlacedOpening, passes: bool) -> Entry:
    size = size_text(sketch, opening)
    if diagrams.web_view(result) is None:
        return Text("Not checked: outside the scope"), REMARK
    if not passes:
        return Text("{size} passes nowhere, with all else as it is", size=size), REMARK
    if opening.path[0] == "cells":
        return Text("Where a lone cell of {size} would pass (centre, m)", size=size), _BAND
    return Text("Where this {size} would pass (centre, m)", size=size), _BAND


def _draw_bands(
    sketch: Sketch, bands: tuple[tuple[float, float], ...], along: Scale, top: float
) -> float:
    """Bars under the places of their ends. Returns where the beam may start below."""
    em = sketch.em
    y = top + 1.2 * em
    bars = [Rect(along(start), y, along(end), y + 0.4 * em).widened(0.7) for start, end in bands]
    sketch.areas([bar.corners for bar in bars], Ink.PASS, None)
    for (start, end), bar in zip(bands, bars, strict=True):
        wordings = [Notation("{a:.2f}–{b:.2f}", a=start / 1e3, b=end / 1e3)]
        if end == start:
            wordings = [Notation("{a:.2f}", a=start / 1e3)]
        spot = LabelPosition((bar.left + bar.right) / 2, y - 0.15 * em, 0.5, 1)
        sketch.label(Annotation(wordings, [spot], Ink.PASS, sketch.small))
    return y + 0.75 * em


def _detail(
    sketch: Sketch, result: Result, opening: PlacedOpening, utilisation: float | None, box: Rect
) -> None:
    """As much of the beam round the opening as the box holds at one scale for both ways."""
    em, layout, steel = sketch.em, result.layout, result.layout.steel
    size = size_text(sketch, opening)
    title = Text("{size} at {x:.2f} m", size=size, x=opening.x / 1e3)
    if utilisation is not None:
        ratio = ratio_label(sketch, utilisation)
        title = Text("{opening}: utilisation {ratio}", opening=title, ratio=ratio)
    spot = LabelPosition(box.left, box.top, 0, 0)
    sketch.label(Annotation([title, size], [spot], ink_of(utilisation), sketch.bold, rank=-1))
    room = Rect(box.left + 0.5 * em, box.top + 1.5 * em, box.right - 0.5 * em, box.bottom - 3 * em)
    if room.height < em:
        return
    scale = min(room.height / (layout.h_slab + steel.h), room.width / (2.2 * opening.length))
    reach = min(room.width / scale, layout.length)
    start = min(max(opening.x - reach / 2, 0), layout.length - reach)
    x = Scale((room.left + room.right - reach * scale) / 2 - start * scale, scale)
    z = Scale(room.top + layout.h_slab * scale, scale)
    web = Rect(x(start), z(0), x(start + reach), z(steel.h))
    sketch.areas([web._replace(top=room.top, bottom=web.top).corners], Ink.CONCRETE, Ink.MUTED)
    rows = [x(at) for zone in layout.zones for at in zone.rows if start <= at <= start + reach]
    head = z(-min(result.beam.studs.height_mm, layout.h_slab))
    sketch.lines([[(at, head), (at, web.top)] for at in rows], Ink.STUD, 1.2)
    sketch.lines([[(at - 2, head), (at + 2, head)] for at in rows], Ink.STUD, 1.2)
    draw_web(sketch, result, x, web, opening)

    levels = (0.0, opening.centre - opening.depth / 2, opening.centre + opening.depth / 2, steel.h)
    for top, foot in pairwise(levels):
        if (foot - top) * scale > 1.1 * em:
            ends = (x(opening.x), z(top)), (x(opening.x), z(foot))
            sketch.lines([ends], Ink.MUTED)
            spot = LabelPosition(x(opening.x) + 0.35 * em, z((top + foot) / 2), 0)
            sketch.label(Annotation(sketch.figure(foot - top), [spot], font=sketch.small, rank=1))
    _lengths(sketch, result, opening, x, web)


def _lengths(sketch: Sketch, result: Result, opening: PlacedOpening, x: Scale, web: Rect) -> None:
    """The length of the opening, and the width and utilisation of the post on either side."""
    em, found = sketch.em, diagrams.web_view(result)
    y = web.bottom + 0.6 * em
    sketch.dimension((x(opening.start), y), (x(opening.end), y), sketch.figure(opening.length), 1)
    middle = web.top + opening.centre * x.factor
    witness = [[(x(at), middle), (x(at), y + 2)] for at in (opening.start, opening.end)]
    sketch.lines(witness, Ink.MUTED, 0.4, DOTTED)
    for start, end, utilisation in found.posts if found else ():
        if opening.start != end and opening.end != start:
            continue
        left, right = max(x(start), web.left), min(x(end), web.right)
        width, before = sketch.figure(end - start, 5), end == opening.start
        if right - left > x(end) - x(start) - 0.1:
            sketch.dimension((left, y), (right, y), ())
        else:  # the post runs on beyond the figure
            ends = ((right, y), (left, y)) if before else ((left, y), (right, y))
            sketch.arrows([ends], Ink.MUTED, THIN, 0.6 * em)
        spots = [
            LabelPosition((left + right) / 2, y + 0.2 * em, across, 0) for across in (0.5, before)
        ]
        sketch.label(Annotation(width, spots, font=sketch.small, within=sketch.box, rank=1))
        ratio = ratio_label(sketch, utilisation)
        spots = [
            LabelPosition((left + right) / 2, y + 1.3 * em, across, 0) for across in (0.5, before)
        ]
        wordings = [Text("Post {ratio}", ratio=ratio), ratio]
        sketch.label(Annotation(wordings, spots, ink_of(utilisation), sketch.small, sketch.box))
