"""Each notch and bearing in detail, to one scale both ways, with its force and its utilisation."""

from typing import NamedTuple

from ..engine.calculation.result import Result
from ..engine.diagrams.bearings import BearingView, NotchView, bearing_views, notch_views
from ..engine.geometry.layout import Layout
from ..engine.stages.web.notches import notch_name
from ..engine.working.text import Notation, Text
from .bearing_marks import bearing_block, cut_notches, draw_blocks, steel_ends
from .labels import Annotation, LabelPosition, Rect
from .primitives import Drawing, Frame, Ink
from .sketch import CHAIN, DASHED, Scale, Sketch
from .web import ink_of, ratio_label

Detail = BearingView | NotchView

_NARROWEST_PANEL = 11.5
"""In font sizes."""


class _Panel(NamedTuple):
    """One detail's piece of the beam: its scales, and the steel that it shows."""

    x: Scale
    z: Scale
    steel: Rect


def bearing_details(result: Result, frame: Frame, x: float | None = None) -> Drawing:
    """The figure of the notches and bearings.

    Where not all fit, those nearest to ``x`` are shown; without a place, the most utilised.
    """
    sketch, layout = Sketch(frame), result.layout
    em, box = sketch.em, sketch.box
    bearings, notches = bearing_views(result), notch_views(result)
    details: list[Detail] = [*notches, *bearings]
    room = max(1, int(box.width / (_NARROWEST_PANEL * em)))
    details.sort(key=lambda each: -(each.utilisation or 0) if x is None else abs(each.x - x))
    shown = details[:room]
    if len(shown) < len(details):
        words = Text("{n} of {all} shown", n=len(shown), all=len(details))
        spot = LabelPosition(box.right, box.bottom, 1, 1)
        sketch.label(Annotation(words, [spot], Ink.MUTED, sketch.small))
        box = box._replace(bottom=box.bottom - 1.2 * em)
    ends, width = steel_ends(layout, bearings, notches), box.width / len(shown)
    reach = max(_reach(layout, each) for each in shown)
    scale = min(
        (box.height - 9 * em) / (layout.h_slab + layout.steel.h), (width - 4.4 * em) / reach
    )
    for n, detail in enumerate(sorted(shown, key=lambda each: each.x)):
        cell = box._replace(left=box.left + n * width, right=box.left + (n + 1) * width)
        _caption(sketch, detail, cell.widened(-0.3 * em))
        if scale * layout.steel.h < em:
            continue
        panel = _piece(sketch, layout, detail.x, ends, cell, scale, reach)
        if isinstance(detail, NotchView):
            _notch(sketch, panel, detail)
        else:
            _bearing(sketch, panel, detail, layout)
    return sketch.finish()


def _reach(layout: Layout, detail: Detail) -> float:
    """The length of beam that shows a detail."""
    if isinstance(detail, NotchView):
        own = detail.notch.length_mm + detail.notch.gap_mm
    else:
        own = detail.place.length + (detail.place.end or 0.0)
    return max(1.2 * layout.steel.h, own + 0.6 * layout.steel.h)


def _caption(sketch: Sketch, detail: Detail, cell: Rect) -> None:
    em, middle, ink = sketch.em, (cell.left + cell.right) / 2, ink_of(detail.utilisation)
    name = notch_name(detail.notch) if isinstance(detail, NotchView) else detail.place.name
    titles, lines = [name], [Text("Not checked")]
    if detail.forces and detail.utilisation is not None:
        ratio = ratio_label(sketch, detail.utilisation)
        titles = [Notation("{name}: {ratio}", name=name, ratio=ratio), ratio]
        a, b = (sketch.number(each / 1e3, 3) for each in detail.forces)
        lines = [Notation("F_Ed/F_Rd = {a}/{b} kN", a=a, b=b)]
        if isinstance(detail, NotchView) and detail.moments:
            c, d = (sketch.number(each / 1e6, 3) for each in detail.moments)
            lines = [
                Notation("V_Ed/V_Rd = {a}/{b} kN", a=a, b=b),
                Notation("M_Ed/M_Rd = {c}/{d} kNm", c=c, d=d),
            ]
    spot = LabelPosition(middle, cell.top, 0.5, 0)
    sketch.label(Annotation(titles, [spot], ink, sketch.bold, cell, rank=-1))
    for n, line in enumerate(lines):
        spot = LabelPosition(middle, cell.top + (1.35 + 1.15 * n) * em, 0.5, 0)
        sketch.label(Annotation(line, [spot], font=sketch.small, within=cell))


def _piece(
    sketch: Sketch,
    layout: Layout,
    at: float,
    ends: tuple[float, float],
    cell: Rect,
    scale: float,
    reach: float,
) -> _Panel:
    """Draw the slab and the steel round a place. A dashed edge is where the beam runs on."""
    s, em = layout.steel, sketch.em
    first, last = min(ends[0], 0.0), max(ends[1], layout.length)
    reach = min(reach, last - first)
    start = min(max(at - reach / 2, first), last - reach)
    x = Scale((cell.left + cell.right - reach * scale) / 2 - start * scale, scale)
    spare = cell.height - 9 * em - scale * (layout.h_slab + s.h)
    z = Scale(cell.top + 5.2 * em + spare / 2 + layout.h_slab * scale, scale)
    steel = Rect(x(max(start, ends[0])), z(0), x(min(start + reach, ends[1])), z(s.h))
    slab = Rect(x(start), z(-layout.h_slab), x(start + reach), steel.top)
    sketch.areas([slab.corners], Ink.CONCRETE, None)
    sketch.areas([steel.corners], Ink.GRID, None)
    flanges = [steel._replace(bottom=z(s.t_t)), steel._replace(top=z(s.h - s.t_b))]
    sketch.areas([each.corners for each in flanges], Ink.STEEL)
    for edge, whole in ((steel.left, start <= first + 1), (steel.right, start + reach >= last - 1)):
        line = [(edge, steel.top), (edge, steel.bottom)]
        sketch.lines([line], Ink.TEXT if whole else Ink.MUTED, dash=() if whole else DASHED)
    return _Panel(x, z, steel)


def _notch(sketch: Sketch, panel: _Panel, view: NotchView) -> None:
    (x, z, steel), notch, em = panel, view.notch, sketch.em
    whole = steel.widened(steel.width)  # so that no notch is shortened to fit
    whole = whole._replace(left=steel.left) if view.x == 0 else whole._replace(right=steel.right)
    cut_notches(sketch, whole, [notch], x.factor, z.factor)
    edge, inward = (steel.left, 1) if view.x == 0 else (steel.right, -1)
    root, y = edge + inward * x.factor * notch.length_mm, steel.bottom + 0.7 * em
    sketch.dimension((edge, y), (root, y), sketch.figure(notch.length_mm), 1)
    beside = x(view.x) - inward * 0.6 * em
    for face, cut, down in ((steel.top, notch.top_mm, 1), (steel.bottom, notch.bottom_mm, -1)):
        if cut:
            level = face + down * min(z.factor * cut, steel.height)
            sketch.dimension((beside, face), (beside, level), ())
            spot = LabelPosition(beside - inward * 0.35 * em, (face + level) / 2, inward > 0)
            sketch.label(Annotation(sketch.figure(cut), [spot], font=sketch.small))
    middle = (steel.top + steel.bottom) / 2
    tail, tip = (x(view.x), middle + 0.22 * steel.height), (x(view.x), middle - 0.22 * steel.height)
    sketch.arrows([(tail, tip)], Ink.LOAD, 1.5, 0.7 * em)
    gap = Text("gap {gap}", gap=sketch.number(notch.gap_mm))
    spot = LabelPosition(edge + inward * 0.5 * em, middle, inward < 0)
    sketch.label(Annotation(gap, [spot], font=sketch.small, rank=1))


def _bearing(sketch: Sketch, panel: _Panel, view: BearingView, layout: Layout) -> None:
    (x, z, steel), place, em = panel, view.place, sketch.em
    block = bearing_block(view, x, steel, 0.45 * em)
    if place.support is None:  # a load at the end may overhang it
        left, right = min(steel.left, x(view.x) - em), max(steel.right, x(view.x) + em)
        block = block._replace(left=max(block.left, left), right=min(block.right, right))
    draw_blocks(sketch, [block])
    at = x(view.x)
    sketch.lines([[(at, steel.top), (at, steel.bottom)]], Ink.MUTED, 0.4, CHAIN)
    length = Notation("s = {s}", s=sketch.number(place.length))
    if place.support is None:
        tail = (at, z(-layout.h_slab) - 1.3 * em)
        sketch.arrows([(tail, (at, block.top))], Ink.LOAD, 1.5, 0.7 * em)
        y = z(layout.steel.t_t) + 0.6 * em
        sketch.dimension((block.left, y), (block.right, y), length, 1)
        return
    sketch.arrows(
        [((at, block.bottom + 3 * em), (at, block.bottom + 1.2 * em))], Ink.LOAD, 1.5, 0.7 * em
    )
    y, inward = block.bottom + 0.6 * em, 1 if view.x < layout.length else -1
    sketch.dimension((block.left, y), (block.right, y), ())
    near, far = (block.left, block.right)[::inward]
    spot = LabelPosition(far + inward * 0.5 * em, y, inward < 0)
    sketch.label(Annotation(length, [spot], font=sketch.small))
    if place.end:
        edge = steel.left if inward > 0 else steel.right
        sketch.dimension((edge, y), (near, y), ())
        spot = LabelPosition(edge - inward * 0.4 * em, y, inward > 0)
        sketch.label(Annotation(sketch.figure(place.end), [spot], font=sketch.small))
