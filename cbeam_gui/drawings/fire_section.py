"""The cross-section in fire: its protection, its temperatures and its stress block."""

import math
from collections.abc import Iterator

from ..engine.calculation.result import Result
from ..engine.diagrams.fire import FireSectionView, fire_section_at
from ..engine.mechanics.steel import ISection
from ..engine.stages.fire.design import FireDesign
from ..engine.working.text import Notation, Text
from .labels import Annotation, LabelPosition, Rect
from .lettering import letter
from .outlines import steel_outline
from .primitives import Drawing, Frame, Ink, Point
from .section import draw_dimensions, draw_heading, place_section
from .sketch import DASHED, Sketch, circle
from .slab import SectionScale, draw_slab
from .staged_stresses import draw_stages
from .stress_block import draw_block

_COATING = 0.25
"""A coating by others has no known thickness, and is outlined this many font sizes off."""

Note = tuple[list[Text], Point]


def fire_section(result: Result, frame: Frame, x: float) -> Drawing:
    """The section at ``x``, at the end of its period, of a beam that was checked in fire."""
    sketch, found, design = Sketch(frame), fire_section_at(result, x), result.stages[FireDesign]
    view, layout, fire = found.view, result.layout, design.heated.exposure.fire
    panel = sketch.box._replace(right=sketch.box.left + 0.5 * sketch.box.width)
    cover = design.thickness or 0.0
    plane, sides = place_section(sketch, result, view, panel, cover)
    place = Text("At {x:.2f} m", x=view.x / 1e3)
    title = Text("At {x:.2f} m, after {n} min of fire", x=view.x / 1e3, n=fire.minutes)
    short = Notation("{place}: R{n}", place=place, n=fire.minutes)
    heading_end = draw_heading(sketch, [title, short, place], panel)

    filled = fire.voids == "filled" and result.beam.slab.deck is not None
    if fire.protection:
        _protection(sketch, fire.protection.kind, cover, layout.steel, layout.h_slab, plane)
    if filled:
        _filling(sketch, result, plane, behind=True)
    draw_slab(sketch, result, view, plane, sides)
    if filled:
        _filling(sketch, result, plane, behind=False)
    sketch.areas([plane(steel_outline(layout.steel, layout.h_slab))], Ink.STEEL)
    draw_dimensions(sketch, result, view, plane, sides, cover)
    stresses = sketch.box._replace(left=panel.right + 0.5 * sketch.em)
    if view.block:
        draw_block(sketch, view, view.block, layout, stresses, plane, heading_end)
    else:
        draw_stages(sketch, view, layout, stresses, plane.z, math.inf)
    _steel_temperatures(sketch, result, found, plane, panel.right)
    _slab_temperatures(sketch, result, found, plane, sides[0].reach)
    _name_protection(sketch, result, plane, filled)
    return sketch.finish()


def _protection(
    sketch: Sketch, kind: str, d: float, s: ISection, top: float, plane: SectionScale
) -> None:
    """Drawn before the steel, which covers its middle."""
    d = d or _COATING * sketch.em / plane.x.factor
    wide, foot = max(s.b_t, s.b_b) / 2, top + s.h
    upper, lower = top + s.t_t + d, foot - s.t_b - d
    if kind == "box":
        half = [(0.0, foot), (wide, foot), (wide, top), (wide + d, top), (wide + d, foot + d)]
    elif upper < lower:
        web = s.t_w / 2 + d
        half = [(s.b_t / 2 + d, top), (s.b_t / 2 + d, upper), (web, upper), (web, lower)]
        half += [(s.b_b / 2 + d, lower), (s.b_b / 2 + d, foot + d)]
    else:
        half = [(wide + d, top), (wide + d, foot + d)]
    outline = plane([*half, *((-x, z) for x, z in reversed(half))])
    if kind == "by_others":
        sketch.areas([outline], Ink.PROTECTION, None)
        sketch.lines([outline], dash=DASHED)
    else:
        sketch.areas([outline], Ink.PROTECTION)


def _filling(sketch: Sketch, result: Result, plane: SectionScale, *, behind: bool) -> None:
    """Beside a rib that runs along the beam it is cut, and between ribs that cross it is hidden."""
    deck, layout = result.beam.slab.deck, result.layout
    assert deck
    half = layout.steel.b_t / 2
    top, bottom = plane.z(layout.h_slab - deck.height_mm), plane.z(layout.h_slab)
    box = Rect(plane.x(-half), top, plane.x(half), bottom)
    if behind:
        sketch.areas([box.corners], Ink.PROTECTION)
    elif deck.ribs != "parallel":
        sketch.lines([[*box.corners[1:], *box.corners[:2]]], dash=(2.0, 1.5))
        sketch.lines(list(_hatching(box, 0.4 * sketch.em)), Ink.ACCENT, 0.5)


def _hatching(box: Rect, gap: float) -> Iterator[list[Point]]:
    for n in range(1, int((box.width + box.height) / gap) + 1):
        across, down = min(n * gap, box.width), min(n * gap, box.height)
        yield [
            (box.left + across, box.top + n * gap - across),
            (box.left + n * gap - down, box.top + down),
        ]


def _degrees(name: Text, theta: float) -> list[Text]:
    figure = Notation("{theta:.0f} °C", theta=theta)
    return [Notation("{name} {figure}", name=name, figure=figure), figure]


def _steel_notes(result: Result, found: FireSectionView, plane: SectionScale) -> list[Note]:
    s, top, theta = result.layout.steel, result.layout.h_slab, found.theta
    web = (plane.x(0), plane.z(top + s.h / 2))
    if theta.top == theta.web == theta.bottom:
        return [(_degrees(Text("All the steel"), theta.web), web)]
    upper = (plane.x(0.35 * s.b_t), plane.z(top + s.t_t / 2))
    lower = (plane.x(0.35 * s.b_b), plane.z(top + s.h - s.t_b / 2))
    return [
        (_degrees(Text("Top flange"), theta.top), upper),
        (_degrees(Text("Web"), theta.web), web),
        (_degrees(Text("Bottom flange"), theta.bottom), lower),
    ]


def _slab_temperatures(
    sketch: Sketch, result: Result, found: FireSectionView, plane: SectionScale, reach: float
) -> None:
    """Under the slab's left side: from its top layer to the lowest that has any strength."""
    known = [round(each.theta) for each in found.layers if each.theta is not None]
    if not known:
        return
    figure = Notation("{top}–{bottom}\u00a0°C", top=known[0], bottom=known[-1])
    if known[0] == known[-1]:
        figure = Notation("{theta}\u00a0°C", theta=known[0])
    layout, cover = result.layout, result.stages[FireDesign].thickness or 0.0
    top, edge = plane.z(layout.h_slab) + 0.4 * sketch.em, plane.x(-layout.steel.b_t / 2 - cover) - 4
    within = Rect(sketch.box.left + 1.9 * sketch.em, top, edge, sketch.box.bottom)
    middle = plane.z(found.layers[-1].block.end / 2)
    if letter(figure, sketch.frame, sketch.small).width > within.width:
        sketch.label(
            Annotation(figure, [LabelPosition(plane.x(-reach) + 2, middle, 0)], font=sketch.small)
        )
        return
    point = (min(plane.x(-0.65 * reach), edge), middle)
    wordings = [Text("Slab {figure}", figure=figure), figure]
    spot = LabelPosition(edge, top, 1, 0)
    sketch.label(
        Annotation(wordings, [spot], Ink.TEXT, sketch.small, within, within.width, leader=point)
    )
    sketch.areas([circle(*point, 1.1)], Ink.TEXT, None)


def _steel_temperatures(
    sketch: Sketch, result: Result, found: FireSectionView, plane: SectionScale, right: float
) -> None:
    """A column to the right of the steel and its protection, with a leader to each part."""
    em, layout, s = sketch.em, result.layout, result.layout.steel
    cover = result.stages[FireDesign].thickness or 0.0
    left = plane.x(max(s.b_t, s.b_b) / 2 + cover) + 0.7 * em
    top = plane.z(layout.h_slab) + 0.5 * em
    within = Rect(left, top, max(right + 0.4 * em, left + 3.8 * em), sketch.box.bottom)
    for wordings, point in _steel_notes(result, found, plane):
        y = min(max(point[1], top + 0.55 * em), within.bottom - 1.1 * em)
        top = y + 0.55 * em
        spot = LabelPosition(left, y, 0)
        sketch.label(
            Annotation(wordings, [spot], font=sketch.small, within=within, leader=point, rank=-1)
        )
        sketch.areas([circle(*point, 1.1)], Ink.TEXT, None)


def _name_protection(sketch: Sketch, result: Result, plane: SectionScale, filled: bool) -> None:
    """To the left of the steel, under the slab."""
    design, layout, s, em = result.stages[FireDesign], result.layout, result.layout.steel, sketch.em
    protection, d = design.heated.exposure.fire.protection, design.thickness or 0.0
    if protection is None:
        words = Text("Unprotected")
    elif protection.kind == "box":
        words = Text("Boards {d}\u00a0mm", d=d)
    elif protection.kind == "contour":
        words = Text("Spray {d}\u00a0mm", d=d)
    else:
        words = Text("Protected by others")
    wordings = [words, *[Notation("{d}\u00a0mm", d=d)] * bool(d)]
    if filled:
        wordings.insert(0, Text("{words}, voids filled", words=words))
    top, foot = plane.z(layout.h_slab), plane.z(layout.h_slab + s.h)
    boxed = protection and protection.kind == "box"
    beside_web = not boxed and (s.h_w - 2 * d) * plane.z.factor > 5 * em
    edge = plane.x(-(s.t_w if beside_web else max(s.b_t, s.b_b)) / 2 - d)
    within = Rect(sketch.box.left + 1.9 * em, top + 2, edge - 0.5 * em, sketch.box.bottom)
    spots = [LabelPosition(within.right, (top + foot) / 2 + n * em, 1) for n in range(4)]
    sketch.label(Annotation(wordings, spots, font=sketch.small, within=within, width=within.width))
