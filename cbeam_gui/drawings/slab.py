"""The slab of a cross-section: its deck, bars, connectors, cracks and breaks."""

import math
from typing import NamedTuple

from ..engine.calculation.result import Result
from ..engine.diagrams.shapes import SectionView
from ..engine.geometry.ribs import rib_layout
from ..engine.inputs import Bars, Beam, Deck, Side
from ..engine.working.text import Text
from .labels import Annotation, LabelPosition, Rect
from .outlines import connector_outline, deck_line
from .primitives import Ink, Point
from .sketch import DASHED, Scale, Sketch, circle


class SectionScale(NamedTuple):
    """The map from millimetres, from the web and below the top of the slab, to points."""

    x: Scale
    z: Scale

    def __call__(self, outline: list[Point]) -> list[Point]:
        (left, across), (top, down) = self
        return [(left + across * x, top + down * z) for x, z in outline]


class SlabSide(NamedTuple):
    """The slab on one side of the web.

    It is drawn as far as ``reach``, and its width is dimensioned as far as ``measured``. A
    ``broken`` wing is drawn shorter than it is; ``edge`` says that it ends at the slab's edge.
    """

    reach: float
    measured: float
    broken: bool
    edge: bool


def slab_side(side: Side, effective: float, room: float) -> SlabSide:
    """The part of the slab that is drawn on one side of the web."""
    share = 1e3 * side.share_m
    width = effective or share
    if width > room:
        return SlabSide(room, room, True, side.to == "edge" and width >= share - 0.5)
    return SlabSide(min(share, room), width, False, side.to == "edge" and share <= room)


def longitudinal_bars(beam: Beam, view: SectionView) -> Bars | None:
    """The bars along the beam that count at this section, if any."""
    return beam.slab.support_bars if view.hogging else beam.slab.compression_bars


def transverse_depth(result: Result) -> float:
    """Where the transverse bars are drawn: the input gives only their side of the stud heads."""
    beam, layout = result.beam, result.layout
    heads = max(0.0, layout.h_slab - beam.studs.height_mm)
    if beam.slab.mesh == "below_heads":
        return min(heads + 25, (heads + layout.h_slab) / 2)
    return min(max(0.6 * heads, 8.0), 35.0, 0.6 * layout.h_c)


def draw_slab(
    sketch: Sketch,
    result: Result,
    view: SectionView,
    plane: SectionScale,
    sides: tuple[SlabSide, SlabSide],
) -> None:
    """Draw the slab with its deck, bars and connectors."""
    beam, depth = result.beam, result.layout.h_slab
    deck, left, right = beam.slab.deck, -sides[0].reach, sides[1].reach
    soffit = [(left, depth), (right, depth)]
    if deck and deck.ribs == "parallel":
        soffit = deck_line(deck, left, right, depth)
    sketch.areas([plane([(right, 0), (left, 0), *soffit])], Ink.CONCRETE, None)
    sketch.lines([plane([(left, 0), (right, 0)])], width=0.8)
    sketch.lines([plane(soffit)], width=1.3 if deck else 0.8)
    if deck and deck.ribs == "transverse":
        hidden = sorted({depth - deck.height_mm, result.layout.h_c})
        sketch.lines([plane([(left, z), (right, z)]) for z in hidden], Ink.MUTED, dash=DASHED)
    for each, (x, z) in zip(sides, (soffit[0], soffit[-1]), strict=True):
        ink, width, dash = (Ink.TEXT, 1.3, ()) if each.edge else (Ink.MUTED, 0.5, (2.0, 2.0))
        sketch.lines([plane([(x, 0), (x, z)])], ink, width, dash)
    if view.hogging and not view.in_construction:
        _cracks(sketch, plane, left, right, result.layout.h_c)
    _bars(sketch, result, view, plane, left, right)
    gauge = beam.studs.gauge
    centres = [(n - (view.per_row - 1) / 2) * gauge for n in range(view.per_row)]
    outlines = [connector_outline(beam.studs, at, depth) for at in centres if left < at < right]
    sketch.areas([plane(outline) for outline in outlines], Ink.STUD, Ink.STUD)
    for each, end in zip(sides, (left, right), strict=True):
        if each.broken:
            _break(sketch, plane.x(0.82 * end), plane.z(0), plane.z(depth))


def _cracks(sketch: Sketch, plane: SectionScale, left: float, right: float, depth: float) -> None:
    start, end, top, bottom = plane.x(left), plane.x(right), plane.z(0), plane.z(depth)
    count, kink = int((end - start) / (2.6 * sketch.em)), min(2.0, (bottom - top) / 8)
    cracks = [
        [
            (
                start + (end - start) * (n + 0.5) / count + kink * bend,
                top + (bottom - top) * k / 4.5,
            )
            for k, bend in enumerate((0, 1, -0.6, 0.8, -0.2))
        ]
        for n in range(count)
    ]
    sketch.lines(cracks, Ink.MUTED, 0.5)


def _bars(
    sketch: Sketch,
    result: Result,
    view: SectionView,
    plane: SectionScale,
    left: float,
    right: float,
) -> None:
    slab = result.beam.slab
    if slab.transverse_bars_mm2_per_m:
        depths = {transverse_depth(result)}
        if slab.bottom_bars_mm2_per_m and not slab.deck:
            depths = {min(25.0, slab.depth_mm / 4), slab.depth_mm - min(25.0, slab.depth_mm / 4)}
        cover = min(15.0, -left / 2, right / 2)
        layers = [plane([(left + cover, z), (right - cover, z)]) for z in sorted(depths)]
        sketch.lines(layers, Ink.ACCENT, 1.0)
    if bars := longitudinal_bars(result.beam, view):
        radius = max(1.1, bars.bar_mm / 2 * plane.x.factor)
        spacing = max(bar_spacing(bars), 2.6 * radius / plane.x.factor)
        places = [
            (n + 0.5) * spacing for n in range(int(left / spacing) - 1, int(right / spacing) + 1)
        ]
        inside = [at for at in places if left + bars.bar_mm < at < right - bars.bar_mm]
        dots = [circle(plane.x(at), plane.z(bars.depth_mm), radius) for at in inside]
        sketch.areas(dots, Ink.ACCENT, None)


def bar_spacing(bars: Bars) -> float:
    """The distance between the bars of a layer, in millimetres."""
    return 1e3 * (math.pi * bars.bar_mm**2 / 4) / bars.mm2_per_m


def _break(sketch: Sketch, x: float, top: float, bottom: float) -> None:
    middle, kink = (top + bottom) / 2, min(0.35 * sketch.em, (bottom - top) / 4)
    line = [(0, top - 3), (0, middle - kink), (-kink, middle - kink / 3), (kink, middle + kink / 3)]
    line += [(0, middle + kink), (0, bottom + 3)]
    near, far = ([(x + dx + gap, y) for dx, y in line] for gap in (-2, 2))
    sketch.areas([near + far[::-1]], Ink.PAPER, None)
    sketch.lines([near, far])


def draw_deck_detail(
    sketch: Sketch, result: Result, deck: Deck, box: Rect, x: float, scale: float
) -> None:
    """Draw a small side view of ribs that cross the beam, which its section cannot show."""
    em, depth, pitch = sketch.em, result.layout.h_slab, deck.pitch_mm
    ribs = rib_layout(result.beam)
    left, right = -0.4 * pitch, 1.4 * pitch
    scale = max(scale, 2.5 * em / depth)
    scale = min(scale, box.width / (right - left), (box.height - 3.2 * em) / depth)
    if scale * depth < em or box.width < 4.5 * em:
        return
    middle = (box.left + box.right) / 2
    top = (box.top + box.bottom - scale * depth) / 2 - 0.2 * em
    plane = SectionScale(Scale(middle - scale * pitch / 2, scale), Scale(top, scale))
    sheet = deck_line(deck, left, right, depth)
    sketch.areas([plane([(right, 0), (left, 0), *sheet])], Ink.CONCRETE, None)
    foot = plane.z(depth)
    sketch.areas([Rect(plane.x(left), foot, plane.x(right), foot + 2).corners], Ink.STEEL, None)
    sketch.lines([plane([(left, 0), (right, 0)])])
    sketch.lines([plane(sheet)], width=1.0)
    if zones := result.layout.zones:
        zone = min(zones, key=lambda zone: max(zone.start - x, x - zone.end))
        places = (0.0, pitch) if zone.spacing < 1.5 * pitch * ribs.stretch else (0.0,)
        outlines = [connector_outline(result.beam.studs, at, depth) for at in places]
        sketch.areas([plane(outline) for outline in outlines], Ink.STUD, None)
    y = foot + 0.6 * em
    sketch.dimension((plane.x(0), y), (plane.x(pitch), y), sketch.figure(pitch), 1, rank=1)
    wordings = [Text("Deck from the side"), Text("Deck")]
    if ribs.skew or ribs.stretch > 1:
        wordings = [Text("Skew deck, square to its ribs"), Text("Skew deck")]
    sketch.label(
        Annotation(
            wordings, [LabelPosition(middle, top - 2, 0.5, 1)], Ink.MUTED, sketch.small, box, rank=1
        )
    )
