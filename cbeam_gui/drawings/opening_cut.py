"""An opening where the cross-section cuts it."""

import math
from typing import NamedTuple

from ..engine.calculation.result import Result
from ..engine.diagrams.opening_outline import depth_at, flats_of
from ..engine.working.text import Text
from .labels import Annotation, LabelPosition, Rect
from .primitives import Ink
from .sketch import DOTTED, Sketch
from .slab import SectionScale
from .web import ink_of, rated_openings, ratio_label, size_text


class OpeningCut(NamedTuple):
    """The gap that an opening leaves in the web, in depths from the top of the slab.

    ``flats`` are those of its stiffener, measured across from a face of the web.
    """

    top: float
    bottom: float
    ink: Ink
    flats: tuple[Rect, ...]


def note_opening_cut(sketch: Sketch, result: Result, x: float) -> OpeningCut | None:
    """If ``x`` is at an opening, say so in a line that is taken from the foot of the sketch."""
    found = next((each for each in rated_openings(result) if each[0].start < x < each[0].end), None)
    if found is None:
        return None
    opening, utilisation = found
    name = Text("Opening {size}", size=size_text(sketch, opening))
    if utilisation:
        ratio = ratio_label(sketch, utilisation)
        name = Text("{opening}: utilisation {ratio}", opening=name, ratio=ratio)
    caveat = Text("Stresses are those of a solid web.")
    wordings = [Text("{opening}. {caveat}", opening=name, caveat=caveat), caveat]
    box, ink = sketch.box, ink_of(utilisation)
    sketch.label(
        Annotation(
            wordings, [LabelPosition(box.left, box.bottom, 0, 1)], ink, sketch.small, rank=-2
        )
    )
    sketch.box = box._replace(bottom=box.bottom - 1.2 * sketch.em)
    half = depth_at(opening, x) / 2
    centre = result.layout.h_slab + opening.centre
    flat, slab = opening.stiffener, result.layout.h_slab
    widths = (flat.width_mm, -flat.width_mm)[: flat.sides] if flat else ()
    flats = tuple(
        Rect(0, slab + top, width, slab + foot)
        for _, top, _, foot in flats_of(opening)
        for width in widths
    )
    return OpeningCut(centre - half, centre + half, ink, flats)


def draw_cut(sketch: Sketch, cut: OpeningCut, plane: SectionScale, t_w: float) -> None:
    """Draw the gap in the web, with the web beyond the opening dotted."""
    gap = Rect(plane.x(-t_w / 2), plane.z(cut.top), plane.x(t_w / 2), plane.z(cut.bottom))
    sketch.areas([gap.widened(1).corners], Ink.PAPER, None)
    sides = [[(at, gap.top), (at, gap.bottom)] for at in (gap.left, gap.right)]
    sketch.lines(sides, Ink.MUTED, 0.4, DOTTED)
    edges = [[(gap.left - 3, y), (gap.right + 3, y)] for y in (gap.top, gap.bottom)]
    sketch.lines(edges, cut.ink, 1.4)
    for _, top, width, foot in cut.flats:
        face = math.copysign(t_w / 2, width)
        flat = Rect(plane.x(face), plane.z(top), plane.x(face + width), plane.z(foot))
        sketch.areas([flat.corners], Ink.STEEL)
