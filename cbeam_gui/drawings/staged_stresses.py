"""The elastic stresses through the depth, stage by stage, and their sum."""

import math
from collections.abc import Sequence
from itertools import pairwise

from ..engine.diagrams.shapes import SectionView, StressStage
from ..engine.geometry.layout import Layout
from ..engine.working.text import Notation, Text
from .chart import round_step
from .labels import Annotation, LabelPosition, Rect
from .legend import REMARK, key_in_rows
from .lettering import amount
from .primitives import Ink
from .sketch import Scale, Sketch
from .stress_block import SENSES, draw_levels, stress_fill

Corners = Sequence[tuple[float, float]]


def draw_stages(
    sketch: Sketch, view: SectionView, layout: Layout, box: Rect, z: Scale, f_y: float
) -> None:
    """Draw the elastic stresses of each stage, and their sum.

    All stages share one scale. Where there is no room for them, only their sum is drawn.
    """
    em, stages = sketch.em, view.stages
    if box.width < 4.6 * em * len(stages):
        stages = stages[-1:]
    width = box.width / len(stages)
    steel = max([1e-6, *(abs(s) for stage in stages for _, s in (*stage.steel, *stage.bars))])
    concrete = max([0.0, *(abs(s) for stage in stages for _, s in stage.concrete)])
    gain = min(10.0, round_step(max(1.0, 0.35 * steel / concrete))) if concrete > 1e-6 else 1.0
    factor = min(0.4 * width, 8 * em) / max(steel, gain * concrete)
    draw_levels(sketch, layout, box, z)
    foot = z(layout.h_slab + layout.steel.h)
    for index, stage in enumerate(stages):
        column = box._replace(left=box.left + index * width, right=box.left + (index + 1) * width)
        x = Scale((column.left + column.right) / 2, factor)
        _titles(sketch, stage, column, z(0))
        _profile(sketch, stage.concrete, x._replace(factor=gain * factor), z, column)
        _profile(sketch, stage.steel, x, z, column, f_y)
        for depth, stress in stage.bars:
            bar = Rect(x(0), z(depth) - 1.2, x(stress), z(depth) + 1.2)
            sketch.areas([bar.corners], stress_fill(stress))
            _value(sketch, stress, x, z(depth), 0.5, column)
        sketch.lines([[(x(0), z(0)), (x(0), foot)]], width=0.9)
        if index:
            sign = Notation("=") if index == len(stages) - 1 else Notation("+")
            spot = LabelPosition(column.left, (z(layout.h_slab) + foot) / 2)
            sketch.label(Annotation(sign, [spot], Ink.MUTED, sketch.bold, rank=1))
    key = [(Notation("N/mm²"), REMARK), *SENSES]
    if gain > 1:
        key.insert(1, (Text("Concrete drawn × {gain:g}", gain=gain), REMARK))
    if view.in_fire and view.M_Ed is not None:
        key.insert(0, (Notation("M_fi,Ed = {M} kNm", M=sketch.number(view.M_Ed / 1e6)), REMARK))
    elif view.block is None and view.M_Rd is not None:
        key.insert(0, (Notation("M_Rd = {M} kNm", M=sketch.number(view.M_Rd / 1e6)), REMARK))
    key_in_rows(sketch, key, box._replace(top=box.bottom - 1.1 * em), 0)


def _titles(sketch: Sketch, stage: StressStage, column: Rect, bottom: float) -> None:
    moment = Notation("{M}\u00a0kNm", M=amount(stage.moment / 1e6, sketch.frame))
    both = Notation("{title}: {moment}", title=stage.title, moment=moment)
    within = Rect(column.left + 1.6, 0, column.right - 1.6, bottom - 1)
    spot = LabelPosition((column.left + column.right) / 2, column.top, 0.5, 0)
    wordings = [both, stage.title, moment]
    sketch.label(
        Annotation(wordings, [spot], Ink.TEXT, sketch.small, within, within.width, rank=-1)
    )


def _profile(
    sketch: Sketch, corners: Corners, x: Scale, z: Scale, column: Rect, f_y: float = math.inf
) -> None:
    """Straight between the corners, and filled by sign on either side of a neutral axis."""
    for (z0, s0), (z1, s1) in pairwise(corners):
        pieces = [(z0, s0, z1, s1)]
        if s0 * s1 < 0:
            axis = z0 + (z1 - z0) * s0 / (s0 - s1)
            pieces = [(z0, s0, axis, 0.0), (axis, 0.0, z1, s1)]
        for top, upper, bottom, lower in pieces:
            if upper or lower:
                outline = [(x(0), z(top)), (x(upper), z(top)), (x(lower), z(bottom))]
                sketch.areas([[*outline, (x(0), z(bottom))]], stress_fill(upper + lower))
    if corners:
        _value(sketch, corners[-1][1], x, z(corners[-1][0]), 1, column, f_y)
        _value(sketch, corners[0][1], x, z(corners[0][0]), 0, column, f_y)


def _value(
    sketch: Sketch,
    stress: float,
    x: Scale,
    y: float,
    down: float,
    column: Rect,
    f_y: float = math.inf,
) -> None:
    """Write a stress across the zero line from its diagram, where there is always room."""
    if abs(stress) < 0.05:
        return
    text = sketch.figure(abs(stress), 3 if abs(stress) >= 10 else 2)
    way, gap = (1 if stress > 0 else -1), 0.3 * sketch.em
    spots = [
        LabelPosition(at, y + (1 - 2 * level) * 1.0, across, level)
        for level in (down, 1 - down)
        for at, across in (
            (x(0) - way * gap, (1 + way) / 2),
            (x(stress) + way * gap, (1 - way) / 2),
        )
    ]
    wordings = [Notation("{value} > f_y", value=text), text] if abs(stress) > f_y else [text]
    sketch.label(Annotation(wordings, spots, font=sketch.small, within=column))
