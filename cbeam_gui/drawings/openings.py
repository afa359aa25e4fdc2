"""The web's openings: all of them, where one could go, and that one to scale."""

from collections.abc import Iterator
from itertools import pairwise

from ..engine import diagrams
from ..engine.calculation.result import Result
from ..engine.diagrams.openings import OpeningForces, fails_alone, opening_forces, stiffener_words
from ..engine.geometry.openings import PlacedOpening
from ..engine.inputs import Stiffener
from ..engine.working.text import Notation, Text
from .elevation import MARKER, pickable
from .labels import Annotation, LabelPosition, Rect
from .legend import REMARK, Entry, Pen, key_in_rows
from .primitives import Drawing, Frame, Ink
from .sketch import DOTTED, THIN, Scale, Sketch
from .web import (
    draw_web,
    ink_of,
    note_utilisations,
    rated_openings,
    ratio_label,
    size_text,
    steel_extent,
)

_FORCES = {symbol: symbol + " = {size} kN" for symbol in ("N_c", "N_t", "N_b")}
_BAND = Pen(Ink.PASS, fill=Ink.PASS)


def openings(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The figure of the web openings.

    The opening nearest to ``x`` is the one in detail; without a place, the most used.
    """
    sketch, layout = Sketch(frame), result.layout
    em, box = sketch.em, sketch.box
    opening, utilisation = min(
        rated_openings(result),
        key=lambda each: -_gravity(result, *each) if x is None else abs(each[0].x - x),
    )
    bands = diagrams.passing_bands(result, opening)
    along = Scale.between(0, layout.length, box.left + 0.5 * em, box.right - 0.5 * em)
    key = [_key(sketch, result, opening, bool(bands))]
    top = key_in_rows(sketch, key, box._replace(bottom=box.top + 2.6 * em), 0) + 0.2 * em
    top = max(_draw_bands(sketch, bands, along, top), 3 * em)
    depth = max(along.factor * layout.steel.h, box.height / 12)
    beam = Rect(along(0), top, along(layout.length), top + min(depth, box.height / 7))
    draw_web(sketch, result, along, beam, opening)
    sketch.faces[0] = sketch.faces[0]._replace(stale_above=beam.top - 1)
    note_utilisations(sketch, result, along, beam.bottom + 0.25 * em)
    if x is not None:
        sketch.lines([[(along(x), beam.top - 0.7 * em), (along(x), beam.bottom)]], MARKER.ink, 1.5)
    _detail(sketch, result, opening, utilisation, box._replace(top=beam.bottom + 1.7 * em))
    return pickable(sketch, layout, along, x)


def _gravity(result: Result, opening: PlacedOpening, utilisation: float | None) -> float:
    """Outside the scope, an opening that is at fault comes first."""
    return fails_alone(result, opening) if utilisation is None else utilisation


def _key(sketch: Sketch, result: Result, opening: PlacedOpening, passes: bool) -> Entry:
    size = size_text(sketch, opening)
    if diagrams.web_view(result) is None and not passes:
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
    if utilisation == 0:
        title = Text("{opening}: needs no check", opening=title)
    elif utilisation is not None:
        ratio = ratio_label(sketch, utilisation)
        title = Text("{opening}: utilisation {ratio}", opening=title, ratio=ratio)
    spot = LabelPosition(box.left, box.top, 0, 0)
    sketch.label(Annotation([title, size], [spot], ink_of(utilisation), sketch.bold, rank=-1))
    room = Rect(box.left + 0.5 * em, box.top + 1.5 * em, box.right - 0.5 * em, box.bottom - 3 * em)
    forces, flats = opening_forces(result, opening), opening.stiffener
    for wordings in _remarks(sketch, forces, flats):
        if room.height > 6 * em:
            spot = LabelPosition(box.left, room.top - 0.25 * em, 0, 0)
            sketch.label(Annotation(wordings, [spot], font=sketch.small, rank=-1))
            room = room._replace(top=room.top + 1.2 * em)
    if room.height < em:
        return
    shown = max(2 * opening.length, opening.length + 2 * (flats.anchorage_mm if flats else 0))
    scale = min(room.height / (layout.h_slab + steel.h), room.width / (1.1 * shown))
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
    first, last = steel_extent(result)
    web = web._replace(left=max(web.left, x(first)), right=min(web.right, x(last)))
    draw_web(sketch, result, x, web, opening)
    seats = [x(at) for at in layout.supports if start - 1 <= at <= start + reach + 1]
    sketch.symbols("wedge", [(at, web.bottom + 0.3 * em) for at in seats], Ink.TEXT)
    if forces:
        _draw_forces(sketch, result, opening, forces, x, z, web)

    levels = (0.0, opening.centre - opening.depth / 2, opening.centre + opening.depth / 2, steel.h)
    for top, foot in pairwise(levels):
        if (foot - top) * scale > 1.1 * em:
            ends = (x(opening.x), z(top)), (x(opening.x), z(foot))
            sketch.lines([ends], Ink.MUTED)
            spot = LabelPosition(x(opening.x) + 0.35 * em, z((top + foot) / 2), 0)
            sketch.label(Annotation(sketch.figure(foot - top), [spot], font=sketch.small, rank=1))
    _lengths(sketch, result, opening, x, web)


def _remarks(
    sketch: Sketch, forces: OpeningForces | None, flats: Stiffener | None
) -> Iterator[list[Text]]:
    """The lines under the detail's title, each in its wordings."""
    if forces:
        M, V = sketch.number(forces.M_Ed / 1e6, 3), sketch.number(forces.V_Ed / 1e3, 3)
        brief = Notation("M_Ed = {M} kNm; V_Ed = {V} kN", M=M, V=V)
        top, bottom = (sketch.number(each / 1e3, 3) for each in (forces.V_top, forces.V_bottom))
        yield [Text("{forces}; the tees resist {a} + {b} kN", forces=brief, a=top, b=bottom), brief]
    if flats:
        yield [
            stiffener_words(flats),
            Notation("{b:g} × {t:g}", b=flats.width_mm, t=flats.thickness_mm),
        ]


def _draw_forces(
    sketch: Sketch,
    result: Result,
    opening: PlacedOpening,
    forces: OpeningForces,
    x: Scale,
    z: Scale,
    web: Rect,
) -> None:
    """The axial forces on the slab and the tees, as arrows on both sides of the opening."""
    em, layout, steel = sketch.em, result.layout, result.layout.steel
    top, foot = opening.centre - opening.depth / 2, opening.centre + opening.depth / 2
    left, right, reach = x(opening.start), x(opening.end), 1.8 * em
    on_left = left - web.left > web.right - right
    for symbol, push, level, height in (
        ("N_c", forces.N_c, layout.h_c / 2 - layout.h_slab, layout.h_c),
        ("N_t", forces.N_t, (steel.t_t + top) / 2, top - steel.t_t),
        ("N_b", -forces.N_b, (foot + steel.h - steel.t_b) / 2, steel.h - steel.t_b - foot),
    ):
        if abs(push) < 500 or height * z.factor < 0.6 * em:
            continue
        y = z(level)
        pair = [((left - reach, y), (left, y)), ((right + reach, y), (right, y))]
        inside = [ends for ends in pair if web.left < ends[0][0] < web.right]
        sketch.arrows([(a, b) if push > 0 else (b, a) for a, b in inside], Ink.LOAD, 1.2, 0.6 * em)
        size = sketch.number(abs(push) / 1e3, 3)
        wordings = [Notation(_FORCES[symbol], size=size), Notation("{size} kN", size=size)]
        run_on = opening.stiffener.anchorage_mm * x.factor if opening.stiffener else 0.0
        gap = max(reach, run_on) + 0.3 * em
        spot = LabelPosition(left - gap, y, 1) if on_left else LabelPosition(right + gap, y, 0)
        sketch.label(Annotation(wordings, [spot], Ink.LOAD, sketch.small, rank=2))


def _lengths(sketch: Sketch, result: Result, opening: PlacedOpening, x: Scale, web: Rect) -> None:
    """The length of the opening, and the width and utilisation of the post on either side."""
    em, found = sketch.em, diagrams.web_view(result)
    y, back = web.bottom + 0.6 * em, result.layout.setback or 0.0
    first, last = back, result.layout.length - back
    sketch.dimension((x(opening.start), y), (x(opening.end), y), sketch.figure(opening.length), 1)
    middle = web.top + opening.centre * x.factor
    witness = [[(x(at), middle), (x(at), y + 2)] for at in (opening.start, opening.end)]
    sketch.lines(witness, Ink.MUTED, 0.4, DOTTED)
    for start, end, utilisation in found.posts if found else ():
        if opening.start != end and opening.end != start:
            continue
        start, end = max(start, first), min(end, last)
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
        if not utilisation:
            continue
        ratio = ratio_label(sketch, utilisation)
        spots = [
            LabelPosition((left + right) / 2, y + 1.3 * em, across, 0) for across in (0.5, before)
        ]
        wordings = [Text("Post {ratio}", ratio=ratio), ratio]
        sketch.label(Annotation(wordings, spots, ink_of(utilisation), sketch.small, sketch.box))
