"""The characteristic loads on the elevation, summed as permanent and variable."""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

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


class Ordinate(NamedTuple):
    """The sum of the line loads at one place."""

    x: float
    permanent: float
    variable: float


def totals(
    loads: Sequence[AppliedLoad], stage: ActionsShown
) -> tuple[list[LoadTotal], list[LoadTotal]]:
    """The stretches of line load, each at its greatest, and the point loads, along the beam."""
    points: dict[float, list[float]] = {}
    for load in _shown(loads, stage):
        if load.point:
            points.setdefault(load.start, [0.0, 0.0])[load.action in stage.variable] += load.value
    stretches = [_greatest(each) for each in profiles(loads, stage)]
    return stretches, [LoadTotal(at, at, *points[at]) for at in sorted(points)]


def profiles(loads: Sequence[AppliedLoad], stage: ActionsShown) -> list[list[Ordinate]]:
    """The sum of the line loads, on each stretch between places where one starts or stops."""
    lines = [load for load in _shown(loads, stage) if not load.point]
    found: list[list[Ordinate]] = []
    for start, end in pairwise(sorted({x for load in lines for x in (load.start, load.end)})):
        pieces = [
            (piece.between(start, end), load.action in stage.variable)
            for load in lines
            for piece in load.pieces
            if piece.start < end and piece.end > start
        ]
        corners = sorted({start, end, *[x for piece, _ in pieces for x in piece[:2]]})
        sums = [[0.0, 0.0] for _ in range(2 * len(corners) - 2)]
        places = [x for pair in pairwise(corners) for x in pair]
        for piece, variable in pieces:
            for n in range(*[2 * bisect_left(corners, x) for x in piece[:2]]):
                sums[n][variable] += piece.at(places[n])
        profile = [
            Ordinate(x, round(g, 9), round(q, 9)) for x, (g, q) in zip(places, sums, strict=True)
        ]
        if found and found[-1][-1].x == start and _even([*found[-1], *profile]):
            found[-1][-1] = profile[-1]
        elif _greatest(profile).value > 1e-6:
            found.append(profile)
    return found


def _shown(loads: Sequence[AppliedLoad], stage: ActionsShown) -> list[AppliedLoad]:
    actions = (*stage.permanent, *stage.variable)
    return [load for load in loads if load.value and load.action in actions]


def _even(profile: Sequence[Ordinate]) -> bool:
    _, g, q = profile[0]
    return all(abs(each.permanent - g) + abs(each.variable - q) < 1e-4 for each in profile)


def _greatest(profile: Sequence[Ordinate]) -> LoadTotal:
    peak = max(profile, key=lambda each: each.permanent + each.variable)
    return LoadTotal(profile[0].x, profile[-1].x, peak.permanent, peak.variable)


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
    """Line loads as one block ``unit`` high on the level ``base``; point loads above it."""
    em = sketch.em
    stretches, points = totals(loads, stage)
    greatest = max((each.value for each in stretches), default=0.0)
    least = 0.3 if any(load.variation for load in loads) else 0.45
    outlines: list[list[Point]] = []
    arrows: list[tuple[Point, Point]] = []
    for each, profile in zip(stretches, profiles(loads, stage), strict=True):
        left, right = x(each.start), x(each.end)
        outline = [
            (x(at), base - unit * (least + (1 - least) * (g + q) / greatest))
            for at, g, q in profile
        ]
        outlines.append(outline)
        top = min(y for _, y in outline)
        if count := round((right - left) / (1.7 * em)):
            places = [left + (right - left) * n / count for n in range(count + 1)]
            places = [at for at in places if -em < at < sketch.frame.width + em]
            tails = np.interp(places, [at for at, _ in outline], [y for _, y in outline]).tolist()
            arrows += [((at, y), (at, base)) for at, y in zip(places, tails, strict=True)]
        spots = [
            LabelPosition(left + (right - left) * n / 8, top - 0.15 * em, 0.5, 1)
            for n in (4, 2, 6, 1, 7)
        ]
        wordings = _line_load(sketch, each)
        if not _even(profile):
            wordings = [Text("{load} at most", load=text) for text in wordings[:2]] + [
                Notation("≤ {load}", load=wordings[-1])
            ]
        within = Rect(left, 0, right, base)
        sketch.label(Annotation(wordings, spots, Ink.LOAD, sketch.small, within, lengthwise=True))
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
