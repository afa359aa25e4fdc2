"""The characteristic loads on the elevation, summed as permanent and variable."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ..engine.analysis.actions import Action, AppliedLoad
from ..engine.inputs import Options
from ..engine.working.text import Notation, Text
from .labels import Annotation, LabelPosition, Rect
from .primitives import Ink, Point
from .sketch import THIN, Scale, Sketch


class ActionsShown(NamedTuple):
    """The actions that an elevation shows as permanent and as variable, in one stage."""

    permanent: tuple[Action, ...]
    variable: tuple[Action, ...]
    construction: bool = False


IN_USE = ActionsShown((Action.SELF_WEIGHT, Action.DRY_SLAB, Action.SUPERIMPOSED), (Action.IMPOSED,))


def construction_stage_actions(options: Options) -> ActionsShown:
    """The actions on the bare steel in the construction stage."""
    if options.wet_concrete == "permanent":
        return ActionsShown((Action.SELF_WEIGHT, Action.WET_CONCRETE), (Action.CONSTRUCTION,), True)
    return ActionsShown((Action.SELF_WEIGHT,), (Action.WET_CONCRETE, Action.CONSTRUCTION), True)


class LoadTotal(NamedTuple):
    """The sum of the loads on one stretch, or at one point."""

    start: float
    end: float
    permanent: float
    variable: float

    @property
    def value(self) -> float:
        """The permanent and the variable load together."""
        return self.permanent + self.variable


def totals(
    loads: Sequence[AppliedLoad], stage: ActionsShown
) -> tuple[list[LoadTotal], list[LoadTotal]]:
    """The stretches of constant line load, and the point loads, in order along the beam."""
    steps: dict[float, list[float]] = {}
    points: dict[float, list[float]] = {}
    for load in loads:
        variable = load.action in stage.variable
        if not load.value or not (variable or load.action in stage.permanent):
            continue
        if load.point:
            points.setdefault(load.start, [0.0, 0.0])[variable] += load.value
        else:
            steps.setdefault(load.start, [0.0, 0.0])[variable] += load.value
            steps.setdefault(load.end, [0.0, 0.0])[variable] -= load.value
    stretches: list[LoadTotal] = []
    g = q = 0.0
    for start, end in pairwise(sorted(steps)):
        g, q = round(g + steps[start][0], 9), round(q + steps[start][1], 9)
        if stretches and stretches[-1][1:] == (start, g, q):
            stretches[-1] = stretches[-1]._replace(end=end)
        elif g + q > 1e-6:
            stretches.append(LoadTotal(start, end, g, q))
    return stretches, [LoadTotal(at, at, *points[at]) for at in sorted(points)]


def loads_height(
    loads: Sequence[AppliedLoad], stage: ActionsShown, em: float, unit: float
) -> float:
    """The room that ``draw_loads`` needs."""
    return unit + 1.2 * em * (2 if totals(loads, stage)[1] else 1)


def draw_loads(
    sketch: Sketch,
    loads: Sequence[AppliedLoad],
    stage: ActionsShown,
    x: Scale,
    base: float,
    unit: float,
) -> None:
    """Line loads as one stepped block ``unit`` high on the level ``base``; point loads above it."""
    em = sketch.em
    stretches, points = totals(loads, stage)
    greatest = max((each.value for each in stretches), default=0.0)
    outlines: list[list[Point]] = []
    arrows: list[tuple[Point, Point]] = []
    for each in stretches:
        left, right = x(each.start), x(each.end)
        top = base - unit * (0.45 + 0.55 * each.value / greatest)
        outlines.append([(left, top), (right, top)])
        if count := round((right - left) / (1.7 * em)):
            places = [left + (right - left) * n / count for n in range(count + 1)]
            arrows += [((at, top), (at, base)) for at in places]
        spots = [
            LabelPosition(left + (right - left) * n / 8, top - 0.15 * em, 0.5, 1)
            for n in (4, 2, 6, 1, 7)
        ]
        within = Rect(left, 0, right, base)
        sketch.label(Annotation(_line_load(sketch, each), spots, Ink.LOAD, sketch.small, within))
    sketch.lines(outlines, Ink.LOAD, 0.9)
    sketch.arrows(arrows, Ink.LOAD, THIN, 0.4 * em)

    top = base - unit - 1.1 * em
    width = 1.5 if len(points) < 20 else THIN
    sketch.arrows(
        [((x(p.start), top), (x(p.start), base)) for p in points], Ink.LOAD, width, 0.7 * em
    )
    places = [x(each.start) for each in points]
    closest = min((b - a for a, b in pairwise(places)), default=sketch.frame.width)
    for each in sorted(points, key=lambda each: -each.value):
        wordings = _point_load(sketch, each)[closest < 11 * em :]
        spot = LabelPosition(x(each.start), top - 0.15 * em, 0.5, 1)
        sketch.label(Annotation(wordings, [spot], Ink.LOAD, sketch.small))


def _line_load(sketch: Sketch, total: LoadTotal) -> list[Text]:
    g, q = sketch.number(total.permanent, 3), sketch.number(total.variable, 3)
    if total.variable < 1e-6:
        return [Notation("g_k = {g} kN/m", g=g), Notation("{g}", g=g)]
    return [
        Notation("g_k + q_k = {g} + {q} kN/m", g=g, q=q),
        Notation("{g} + {q} kN/m", g=g, q=q),
        Notation("{g} + {q}", g=g, q=q),
    ]


def _point_load(sketch: Sketch, total: LoadTotal) -> list[Text]:
    g, q = sketch.number(total.permanent / 1e3, 3), sketch.number(total.variable / 1e3, 3)
    if not total.variable:
        return [Notation("G_k = {g} kN", g=g), Notation("G_k {g} kN", g=g)]
    if not total.permanent:
        return [Notation("Q_k = {q} kN", q=q), Notation("Q_k {q} kN", q=q)]
    return [Notation("G_k + Q_k = {g} + {q} kN", g=g, q=q), Notation("{g} + {q} kN", g=g, q=q)]
