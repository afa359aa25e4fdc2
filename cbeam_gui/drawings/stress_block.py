"""The plastic stress block, with its neutral axes, forces and lever arms."""

from collections.abc import Iterator

from ..engine.diagrams.shapes import SectionView, StressBand, StressBlock
from ..engine.geometry.layout import Layout
from ..engine.working.text import Notation, Text
from .labels import Annotation, LabelPosition, Rect
from .legend import REMARK, Pen, key_in_rows
from .lettering import amount, letter
from .primitives import Ink
from .sketch import CHAIN, Scale, Sketch
from .slab import SectionScale

_ARROW = 2.0
_LEVER = 1.45
"""The length of a force's arrow, and the width of a lever arm's dimension, in font sizes."""

_CONCRETE_WIDTH = 0.7
"""Beside the steel's stress the concrete's would be a hairline, so it has a width of its own."""


SENSES = (
    (Text("Compression"), Pen(Ink.TEXT, fill=Ink.COMPRESSION)),
    (Text("Tension"), Pen(Ink.TEXT, fill=Ink.TENSION)),
)


def stress_fill(stress: float) -> Ink:
    """The ink that fills a stress of this sign."""
    return Ink.COMPRESSION if stress > 0 else Ink.TENSION


def draw_levels(sketch: Sketch, layout: Layout, box: Rect, z: Scale) -> None:
    """Faint lines that carry the top of the slab and both faces of the steel across."""
    depths = (0.0, layout.h_slab, layout.h_slab + layout.steel.h)
    sketch.lines([[(box.left, z(depth)), (box.right, z(depth))] for depth in depths], Ink.GRID)


def draw_block(
    sketch: Sketch,
    view: SectionView,
    block: StressBlock,
    layout: Layout,
    box: Rect,
    plane: SectionScale,
    heading_end: float,
) -> None:
    """Draw the plastic stress block.

    Compression stands to the right of the zero line, and tension to the left.

    The name of the case may reach left of the box, as far as ``heading_end``.
    """
    em, z = sketch.em, plane.z
    names: list[Text] = [
        Notation("{symbol} = {N} kN", symbol=Notation(symbol), N=sketch.number(abs(force) / 1e3))
        for symbol, force, _ in block.resultants
    ]
    widest = max((letter(name, sketch.frame, sketch.small).width for name in names), default=0.0)
    room = box.width - widest - (_ARROW + 1.2 + _LEVER * (len(names) - 1)) * em
    half = max(0.5 * em, min(room / 2, 9 * em))
    zero = box.left + max(0.0, room / 2 - half) + half
    draw_levels(sketch, layout, box._replace(right=zero + half), z)
    _case(sketch, view, block, box, heading_end)
    _summary(sketch, view, box)
    _forces(sketch, block, names, zero + half + 0.6 * em, z)
    _bands(sketch, block, zero, half, z, view.in_fire)
    sketch.lines([[(zero, z(0)), (zero, z(layout.h_slab + layout.steel.h))]], width=0.9)
    for depth, name in _axes(sketch, block, 0.0 if layout.composite else layout.h_slab):
        y = z(depth)
        web, end = plane.x(0), (zero + half + 0.3 * em, y)
        paths = [[(web - 1.5 * em, y), end]]
        clear = z(layout.h_slab + layout.steel.t_t) + 0.4 * em
        if clear < y < z(layout.h_slab + layout.steel.h - layout.steel.t_b):
            # The notes stand beside the web, so the line skips them.
            paths = [[(web - 1.1 * em, y), (web + 0.8 * em, y)], [(box.left, y), end]]
        sketch.lines(paths, dash=CHAIN)
        _name_axis(sketch, block, name, depth, box, zero, z)


def _name_axis(
    sketch: Sketch,
    block: StressBlock,
    name: list[Text],
    depth: float,
    box: Rect,
    zero: float,
    z: Scale,
) -> None:
    """Across the zero line from the stresses, where nothing is drawn."""
    em, y = sketch.em, z(depth)
    if depth == block.slab_axis:
        x = zero - 0.3 * em
        spots = [LabelPosition(x, y - 1.5, 1, 1), LabelPosition(x, y + 1.5, 1, 0)]
        within = Rect(box.left - 0.6 * em, z(0) - 0.3 * em, x, box.bottom)
    else:
        # The right-hand side is empty wherever the steel is in tension.
        lowest = max(block.bands, key=lambda band: band.bottom)
        way, x = (1 if lowest.stress < 0 else -1), zero + 0.4 * em
        spots = [
            LabelPosition(x, y + way * gap, 0, (1 - way) / 2) for gap in (2, 0.7 * em, 1.3 * em)
        ]
        within = Rect(x, 0, box.right - 2 * _LEVER * em, box.bottom)
    sketch.label(Annotation(name, spots, font=sketch.small, within=within, width=within.width))


def _axes(sketch: Sketch, block: StressBlock, top: float) -> Iterator[tuple[float, list[Text]]]:
    """Each neutral axis: its depth, and wordings that measure it from the section's ``top``."""
    both = block.slab_axis is not None and block.steel_axis is not None
    for in_slab, depth in ((True, block.slab_axis), (False, block.steel_axis)):
        if depth is not None:
            z = Notation("{z}\u00a0mm", z=sketch.number(depth - top, 3))
            if not both:
                name = Text("Neutral axis {z}", z=z)
            elif in_slab:
                name = Text("Slab axis {z}", z=z)
            else:
                name = Text("Steel axis {z}", z=z)
            yield depth, [name, Text("Axis {z}", z=z), z]


def _case(sketch: Sketch, view: SectionView, block: StressBlock, box: Rect, start: float) -> None:
    """The case over the key. The block's own moment is given where the resistance is less."""
    font = None if letter(block.case, sketch.frame).width <= box.width else sketch.small
    room = box._replace(left=start + sketch.em)
    one_line = letter(block.case, sketch.frame, font).width <= room.width
    spot, width = LabelPosition(box.left, box.top, 0, 0), (room if one_line else box).width
    sketch.label(Annotation(block.case, [spot], font=font, within=room, width=width, rank=-1))
    key = [*SENSES, (Notation("N/mm²"), REMARK)]
    if view.M_Rd is None or abs(block.moment - view.M_Rd) > 1e-3 * block.moment:
        words = Text("These forces give {M} kNm", M=sketch.number(block.moment / 1e6))
        key.insert(0, (words, REMARK))
    if one_line:
        top = box.top + 1.25 * sketch.em
        key_in_rows(sketch, key, box._replace(top=top, bottom=top), 0)


def _summary(sketch: Sketch, view: SectionView, box: Rect) -> None:
    parts: list[Text] = []
    M_Ed, M_Rd = map(Notation, ("M_fi,Ed", "M_fi,Rd") if view.in_fire else ("M_Ed", "M_Rd"))
    if view.M_Ed is not None:
        parts.append(Notation("{s} = {M} kNm", s=M_Ed, M=amount(view.M_Ed / 1e6, sketch.frame)))
    if view.M_Rd is not None:
        parts.append(Notation("{s} = {M} kNm", s=M_Rd, M=sketch.number(view.M_Rd / 1e6)))
    if view.eta is not None:
        parts.append(Notation("η = {eta:.2f}", eta=view.eta))
    wordings = [Notation("{parts}", parts=tuple(parts[:n])) for n in range(len(parts), 0, -1)]
    spot = LabelPosition((box.left + box.right) / 2, box.bottom, 0.5, 1)
    sketch.label(
        Annotation(wordings, [spot], within=box._replace(left=box.left - 4 * sketch.em), rank=-1)
    )


def _bands(
    sketch: Sketch, block: StressBlock, zero: float, half: float, z: Scale, in_fire: bool
) -> None:
    em = sketch.em
    greatest = max((abs(b.stress) for b in block.bands if b.material != "concrete"), default=1.0)
    strongest = max((b.stress for b in block.bands if b.material == "concrete"), default=0.0)
    written: set[float] = set()
    for band in sorted(block.bands, key=lambda band: band.top - band.bottom):
        if not band.stress:
            continue
        share = band.stress / (
            strongest / _CONCRETE_WIDTH if band.material == "concrete" else greatest
        )
        end, top, bottom = zero + half * share, z(band.top), z(band.bottom)
        if band.material == "bars":
            top, bottom = top - 1.2, bottom + 1.2
        sketch.areas([Rect(zero, top, end, bottom).corners], stress_fill(band.stress))
        twice = band.stress in written and not in_fire
        if twice or (-band.stress in written and bottom - top < 1.2 * em):
            continue
        written.add(band.stress)
        if in_fire:
            if band.material == "steel" or band.stress == strongest:
                _name_hot_band(sketch, band, Rect(zero, top, end, bottom), z(block.slab_axis or 0))
            continue
        x = (zero + end) / 2
        spots = [LabelPosition(x, (top + bottom) / 2)]
        below = [z(other.top) - bottom for other in block.bands if other.top >= band.bottom]
        if band.material == "concrete":
            if min(below, default=0.0) > 2 * em:
                spots.append(LabelPosition(x, bottom + 1.5, 0.5, 0))
            spots.append(LabelPosition(end + 3, bottom - 1.5, 0, 1))
        else:
            spots.append(LabelPosition(x, top - 1.5, 0.5, 1))
        left, right = sorted((zero, zero + half * (1 if share > 0 else -1)))
        within = Rect(left + 2, 0, right + 0.4 * em * (share > 0), sketch.frame.height - 1.5 * em)
        value = sketch.figure(abs(band.stress), 3)
        full = Notation("{value} N/mm²", value=value)
        roomy = letter(full, sketch.frame, sketch.small).width + 0.6 * em < abs(end - zero)
        wordings = [full, value] if roomy else [value]
        sketch.label(Annotation(wordings, spots, font=sketch.small, within=within, rank=1))


def _name_hot_band(sketch: Sketch, band: StressBand, box: Rect, slab_axis: float) -> None:
    """Each plate has its own stress, and most are too thin or too weak to hold its figure."""
    zero, top, end, bottom = box
    value, y = sketch.figure(abs(band.stress), 3), (top + bottom) / 2
    roomy = letter(value, sketch.frame, sketch.small).width + 4 < abs(end - zero)
    spots = [LabelPosition((zero + end) / 2, y)] * (roomy and bottom - top > 1.2 * sketch.em)
    if band.material == "concrete":
        spots += [LabelPosition(zero + 3, slab_axis + gap, 0, 0) for gap in (2, 5)]
    elif band.stress < 0:
        spots += [LabelPosition(zero + 3, y, 0, down) for down in (0.5, 1, 0)]
    else:
        spots += [LabelPosition(zero - 3, y, 1, down) for down in (0.5, 1)]
    sketch.label(Annotation(value, spots, font=sketch.small, rank=1))


def _forces(sketch: Sketch, block: StressBlock, names: list[Text], start: float, z: Scale) -> None:
    """Compression pushes on the section, and tension pulls away from it."""
    em, resultants = sketch.em, block.resultants
    tail = start + _ARROW * em
    widths = [letter(name, sketch.frame, sketch.small).width for name in names]
    end = tail + max(widths, default=0.0) + 0.3 * em
    levels = [z(each.depth) for each in resultants]
    arms = len(resultants) - 1
    written = _spread(levels, 1.1 * em, z(0) + 0.1 * em)
    for index, (_, force, depth) in enumerate(resultants):
        y = levels[index]
        near, far = (start, y), (tail, y)
        sketch.arrows([(far, near) if force > 0 else (near, far)], Ink.TEXT, 1.3, 0.7 * em)
        spot = LabelPosition(tail + 0.45 * em, written[index], 0)
        sketch.label(Annotation(names[index], [spot], font=sketch.small, rank=-2))
        if abs(written[index] - y) > 0.4 * em:
            sketch.lines([[far, (tail + 0.3 * em, written[index])]], Ink.MUTED, 0.5)
        x = end + _LEVER * em * (arms - index if index < arms else arms)
        if arms:
            sketch.lines([[(tail + widths[index] + 0.8 * em, y), (x + 2, y)]], Ink.MUTED, 0.4)
        if (length := abs(levels[-1] - y)) > 1:
            arm = sketch.figure(abs(resultants[-1].depth - depth))
            words = Notation("{arm} mm", arm=arm) if length > 5 * em else arm
            sketch.dimension((x, y), (x, levels[-1]), words)


def _spread(levels: list[float], gap: float, top: float) -> list[float]:
    """The levels, moved down where they must be to stand ``gap`` apart in the same order."""
    spread = list(levels)
    for index in sorted(range(len(levels)), key=levels.__getitem__):
        spread[index] = max(levels[index], top)
        top = spread[index] + gap
    return spread
