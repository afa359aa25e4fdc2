"""The cross-section to scale, with its stresses beside it on the same vertical scale."""

import math

from ..engine import diagrams
from ..engine.calculation.describe import section_name
from ..engine.calculation.result import Result
from ..engine.diagrams.shapes import SectionView
from ..engine.working.text import Notation, Text
from .labels import Annotation, LabelPosition, Rect
from .lettering import letter
from .opening_cut import draw_cut, note_opening_cut
from .outlines import steel_outline
from .primitives import Drawing, Frame, Ink, Point
from .sketch import Scale, Sketch, circle
from .slab import (
    SectionScale,
    SlabSide,
    bar_spacing,
    draw_deck_detail,
    draw_slab,
    longitudinal_bars,
    slab_side,
    transverse_depth,
)
from .staged_stresses import draw_stages
from .stress_block import draw_block


def cross_section(result: Result, frame: Frame, x: float, elastic: bool = False) -> Drawing:
    """The section at ``x``, with the elastic stresses if asked for or if there is no block."""
    return drawn_section(result, diagrams.section_at(result, x), frame, elastic)


def drawn_section(
    result: Result, view: SectionView, frame: Frame, elastic: bool = False
) -> Drawing:
    """A section in any stage but fire."""
    sketch = Sketch(frame)
    cut = note_opening_cut(sketch, result, view.x)
    em, box, layout = sketch.em, sketch.box, result.layout
    staged = bool(view.stages) and (elastic or view.block is None)
    share = 0.65 if not (staged or view.block) else 0.42 if staged and len(view.stages) > 2 else 0.5
    panel = box._replace(right=box.left + share * box.width)
    plane, sides = place_section(sketch, result, view, panel)
    heading_end = draw_heading(sketch, _where(result, view), panel)
    draw_slab(sketch, result, view, plane, sides)
    sketch.areas([plane(steel_outline(layout.steel, layout.h_slab))], Ink.STEEL)
    if cut:
        draw_cut(sketch, cut, plane, layout.steel.t_w)
    draw_dimensions(sketch, result, view, plane, sides)
    stresses = box._replace(left=panel.right + 0.5 * em)
    if staged:
        draw_stages(
            sketch, view, layout, stresses, plane.z, result.values.get("fy_mpa") or math.inf
        )
    elif view.block:
        draw_block(sketch, view, view.block, layout, stresses, plane, heading_end)
    else:
        middle = LabelPosition((stresses.left + stresses.right) / 2, (box.top + box.bottom) / 2)
        reason = Text("No stresses: outside the scope")
        sketch.label(Annotation(reason, [middle], Ink.MUTED, width=stresses.width - em))
    _notes(sketch, result, view, plane, sides, panel.right)
    deck = result.beam.slab.deck
    if deck and deck.ribs == "transverse":
        depth, flange = layout.h_slab + layout.steel.h, max(layout.steel.b_t, layout.steel.b_b)
        top, bottom = plane.z(layout.h_slab + layout.steel.t_t), plane.z(depth - layout.steel.t_b)
        right = plane.x(-layout.steel.t_w / 2) - 1.2 * em
        start = plane.x(-max(sides[0].reach, flange / 2))
        draw_deck_detail(
            sketch, result, deck, Rect(start, top + 2, right, bottom - 2), view.x, plane.x.factor
        )
    return sketch.finish()


def place_section(
    sketch: Sketch, result: Result, view: SectionView, panel: Rect, cover: float = 0.0
) -> tuple[SectionScale, tuple[SlabSide, SlabSide]]:
    """The scale and the slab's sides that fit a panel, with ``cover`` mm round the steel."""
    em, layout = sketch.em, result.layout
    room = Rect(
        panel.left + 3.2 * em, panel.top + 3.1 * em, panel.right - 0.5 * em, panel.bottom - 1.9 * em
    )
    room = room._replace(
        right=max(room.right, room.left + em), bottom=max(room.bottom, room.top + em)
    )
    depth = layout.h_slab + layout.steel.h + cover
    flange = max(layout.steel.b_t, layout.steel.b_b) + 2 * cover
    scale = min(room.height / depth, 0.55 * room.width / flange)

    # An edge beam gives the room that its short side does not need to the other.
    width = room.width / scale
    needs = [max(flange / 2, b) for b in (layout.b_left, layout.b_right)]
    left = min(max(0.45 * width, width - needs[1]), max(needs[0], 0.3 * width), 0.55 * width)
    sides = (
        slab_side(result.beam.left, view.b_left, left),
        slab_side(result.beam.right, view.b_right, width - left),
    )
    return SectionScale(Scale(room.left + left * scale, scale), Scale(room.top, scale)), sides


def draw_heading(sketch: Sketch, wordings: list[Text], panel: Rect) -> float:
    """Write the first wording that fits over a panel, and return where the fullest would end."""
    spot = LabelPosition(panel.left, panel.top, 0, 0)
    sketch.label(Annotation(wordings, [spot], font=sketch.bold, within=panel, rank=-1))
    return min(panel.right, panel.left + letter(wordings[0], sketch.frame, sketch.bold).width)


def _where(result: Result, view: SectionView) -> list[Text]:
    x = view.x / 1e3
    place = Text("At {x:.2f} m", x=x)
    if view.in_service:
        title = Text("At {x:.2f} m: in service", x=x)
    elif view.in_construction:
        title = Text("At {x:.2f} m: under wet concrete", x=x)
    elif view.M_Ed is None:
        title = place
    elif not result.layout.composite:
        title = Text("At {x:.2f} m: bare steel", x=x)
    elif view.hogging:
        title = Text("At {x:.2f} m: hogging, slab cracked", x=x)
    else:
        title = Text("At {x:.2f} m: sagging", x=x)
    return [title, place]


def draw_dimensions(
    sketch: Sketch,
    result: Result,
    view: SectionView,
    plane: SectionScale,
    sides: tuple[SlabSide, SlabSide],
    cover: float = 0.0,
) -> None:
    """Dimension the section, clear of ``cover`` mm round the steel."""
    em, layout, steel, deck = sketch.em, result.layout, result.layout.steel, result.beam.slab.deck
    top, joint, foot = plane.z(0), plane.z(layout.h_slab), plane.z(layout.h_slab + steel.h)
    edge = plane.x(-max(sides[0].reach, steel.b_t / 2 + cover, steel.b_b / 2 + cover))
    inner = edge - 0.5 * em
    outer = inner - 1.4 * em * bool(deck)
    sketch.dimension((outer, top), (outer, joint), sketch.figure(layout.h_slab))
    sketch.dimension((outer, joint), (outer, foot), sketch.figure(steel.h))
    witness = [[(outer - 2, y), (edge - 2, y)] for y in (top, joint)]
    witness.append([(outer - 2, foot), (plane.x(-steel.b_b / 2) - 2, foot)])
    if deck and deck.height_mm * plane.z.factor > 0.9 * em:
        shoulder = plane.z(layout.h_slab - deck.height_mm)
        sketch.dimension((inner, shoulder), (inner, joint), sketch.figure(deck.height_mm), rank=1)

    foot += cover * plane.z.factor
    y, ends = foot + 0.6 * em, (plane.x(-steel.b_b / 2), plane.x(steel.b_b / 2))
    sketch.dimension((ends[0], y), (ends[1], y), sketch.figure(steel.b_b), 1)
    witness += [[(at, foot + 2), (at, y + 2)] for at in ends]
    if b_eff := view.b_left + view.b_right:
        y, ends = top - 0.6 * em, (plane.x(-sides[0].measured), plane.x(sides[1].measured))
        left, right, both = (f"{b:.0f}" for b in (view.b_left, view.b_right, b_eff))
        wordings = [Notation("b_eff = {b} mm", b=both)]
        if left != right:
            wordings.insert(0, Notation("b_eff = {l} + {r} = {b} mm", l=left, r=right, b=both))
        sketch.dimension((ends[0], y), (ends[1], y), wordings)
        witness += [[(at, y - 2), (at, top - 2)] for at in ends]
    sketch.lines(witness, Ink.MUTED, 0.4)
    for each, sign in zip(sides, (-1, 1), strict=True):
        if each.edge:
            at = plane.x(sign * each.reach)
            spots = [LabelPosition(at, joint + n * 0.3 * em, (1 + sign) / 2, 0) for n in (1, 2, 3)]
            if sign > 0 and joint - top > 2.4 * em:
                beside = LabelPosition(at + 2, (top + joint) / 2, 0)
                sketch.label(
                    Annotation(
                        Text("Edge"), [beside], Ink.MUTED, sketch.small, upright=True, rank=2
                    )
                )
            else:
                sketch.label(Annotation(Text("Edge"), spots, Ink.MUTED, sketch.small, rank=2))


def _notes(
    sketch: Sketch,
    result: Result,
    view: SectionView,
    plane: SectionScale,
    sides: tuple[SlabSide, SlabSide],
    right: float,
) -> None:
    """The parts, named in a column beside the web from the slab downward."""
    em, layout, steel = sketch.em, result.layout, result.layout.steel
    left = plane.x(steel.t_w / 2 + steel.r / 2) + 0.9 * em
    top = plane.z(layout.h_slab + steel.t_t) + 0.5 * em
    bottom = plane.z(layout.h_slab + steel.h - steel.t_b) - 0.2 * em
    if bottom - top < 3.5 * em:
        left, top = plane.x(max(steel.b_t, steel.b_b) / 2) + em, plane.z(layout.h_slab) + 0.4 * em
        bottom = sketch.box.bottom
    within = Rect(left, top, right, bottom)
    step = min(1.45 * em, max(1.05 * em, within.height / 6))
    slab = _slab_notes(sketch, result, view, plane, sides[1])
    name = _steel_notes(sketch, result)
    rows = int((within.height - em) / step) + 1
    slab = slab[max(0, len(slab) - max(rows - len(name), min(1, rows - 1))) :]
    for row, (wordings, point) in enumerate(slab):
        # Each note starts further left than the last, so that no leader need cross a note.
        x = left if point is None else point[0] - 0.3 * em
        spots = [LabelPosition(x, top + n * step, 0, 0) for n in range(row + 1)]
        sketch.label(Annotation(wordings, spots, font=sketch.small, within=within, leader=point))
        if point:
            sketch.areas([circle(*point, 1.0)], Ink.MUTED, None)
    name = name[: max(1, rows - len(slab))]
    first = max(top + len(slab) * step, (top + bottom - len(name) * step) / 2)
    first = max(first, min(first + 0.5 * em, bottom - len(name) * step))
    for row, wordings in enumerate(name):
        font = sketch.small._replace(bold=not row)
        spot = LabelPosition(left, first + row * step + em, 0, 1)
        width = math.inf if row else within.width  # a long name breaks upward
        sketch.label(
            Annotation(wordings, [spot], font=font, within=within, width=width, rank=-(not row))
        )


def _slab_notes(
    sketch: Sketch, result: Result, view: SectionView, plane: SectionScale, side: SlabSide
) -> list[tuple[list[Text], Point | None]]:
    """Wordings and the points that they name, the least needed first."""
    beam, depth = result.beam, result.layout.h_slab
    notes: list[tuple[list[Text], Point | None]] = []
    concrete = Notation("{name}", name=beam.slab.concrete)
    notes.append(([concrete], (plane.x(0.93 * side.reach), plane.z(0.75 * result.layout.h_c))))
    if area := beam.slab.transverse_bars_mm2_per_m:
        amount = Notation("{A} mm²/m", A=sketch.number(area))
        point = (plane.x(0.68 * side.reach), plane.z(transverse_depth(result)))
        notes.append(([Text("{amount} across", amount=amount), amount], point))
    if bars := longitudinal_bars(beam, view):
        spacing = bar_spacing(bars)
        at = (int(0.3 * side.reach / spacing) + 0.5) * spacing
        words = Text("Bars Ø{d:g} at {s:.0f}", d=bars.bar_mm, s=spacing)
        notes.append(([words], (plane.x(at), plane.z(bars.depth_mm)) if at < side.reach else None))
    if view.per_row:
        studs = beam.studs
        if studs.connector:
            size = Notation("h = {h:g}", h=studs.height_mm)
            words = Text("Connector, {size}", size=size)
        else:
            size = Notation("Ø{d:g} × {h:g}", d=studs.diameter_mm, h=studs.height_mm)
            words = (
                Text("Pairs {size}", size=size)
                if view.per_row > 1
                else Text("Studs {size}", size=size)
            )
        at = (view.per_row - 1) * studs.gauge / 2 + studs.diameter_mm / 2
        notes.append(([words, size], (plane.x(at), plane.z(depth - 0.3 * studs.height_mm))))
    return notes


def _steel_notes(sketch: Sketch, result: Result) -> list[list[Text]]:
    section, steel, number = result.beam.section, result.layout.steel, sketch.number
    grade = Notation("{grade}", grade=section.grade)
    if steel.rolled:
        name = section_name(section)
        sizes = Notation("t_f {f}; t_w {w}", f=number(steel.t_t), w=number(steel.t_w))
        return [[name], [Notation("{grade}; {sizes}", grade=grade, sizes=sizes), grade]]
    if cut := section.cellular:
        upper, lower = (
            Notation("{name}", name=each.designation or Text("own dimensions"))
            for each in cut.parents
        )
        kind = [Text("Cellular, {grade}", grade=grade), grade]
        if cut.parents[0] == cut.parents[1]:
            return [kind, [Text("Cut from {name}", name=upper), upper]]
        return [kind, [upper], [Text("on {name}", name=lower), lower]]
    top, web, bottom = (
        Notation("{b} × {t}", b=number(b), t=number(t))
        for b, t in ((steel.b_t, steel.t_t), (steel.h_w, steel.t_w), (steel.b_b, steel.t_b))
    )
    return [
        [Text("Welded, {grade}", grade=grade), grade],
        [Text("Top {size}", size=top), top],
        [Text("Web {size}", size=web), web],
        [Text("Bottom {size}", size=bottom), bottom],
    ]
