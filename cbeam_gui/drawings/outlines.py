"""Outlines of steel, deck and connectors in millimetres, with depths running downward."""

import math
from collections.abc import Iterable

from ..engine.inputs import Deck, Studs
from ..engine.mechanics.steel import Half, ISection
from .primitives import Point


def _mirrored(right_half: list[Point], centre: float = 0.0) -> list[Point]:
    left_half = [(-x, z) for x, z in reversed(right_half)]
    return [(centre + x, z) for x, z in (*right_half, *left_half)]


def _fillet(half: Half) -> list[Point]:
    r = half.r
    turns = [math.pi / 2 * n / 6 for n in range(7 if r else 1)]
    return [(half.t_w / 2 + r - r * math.sin(t), r - r * math.cos(t)) for t in turns]


def steel_outline(steel: ISection, top: float) -> list[Point]:
    """The outline of the section with its fillets, about the centre of the web."""
    upper, lower = top + steel.t_t, top + steel.h - steel.t_b
    webs = (steel.top.t_w, steel.bottom.t_w)
    step = [(t_w / 2, top + steel.weld) for t_w in webs] if steel.weld else []
    return _mirrored(
        [
            (steel.b_t / 2, top),
            (steel.b_t / 2, upper),
            *((x, upper + z) for x, z in _fillet(steel.top)),
            *step,
            *((x, lower - z) for x, z in reversed(_fillet(steel.bottom))),
            (steel.b_b / 2, lower),
            (steel.b_b / 2, top + steel.h),
        ]
    )


def connector_outline(studs: Studs, centre: float, foot: float) -> list[Point]:
    """A headed stud, or an angle that stands for any other connector."""
    d, top = studs.diameter_mm, foot - studs.height_mm
    if studs.connector:
        leg, t = 0.25 * studs.height_mm, 0.07 * studs.height_mm
        corners = [(-leg, foot), (leg, foot), (leg, top), (0, top), (0, top + t)]
        corners += [(leg - t, top + t), (leg - t, foot - t), (-leg, foot - t)]
        return [(centre + x, z) for x, z in corners]
    neck = top + min(0.5 * d, 0.3 * studs.height_mm)
    return _mirrored([(0.83 * d, top), (0.83 * d, neck), (d / 2, neck), (d / 2, foot)], centre)


def deck_line(deck: Deck, start: float, end: float, soffit: float) -> list[Point]:
    """The sheet from ``start`` to ``end``, with the centre of a rib at 0."""
    pitch, shoulder = deck.pitch_mm, soffit - deck.height_mm
    foot, top = deck.trough_bottom_mm / 2, deck.trough_top_mm / 2
    half = [(foot, soffit), (top, shoulder)]
    if deck.stiffener_mm:
        neck = min(0.5 * deck.stiffener_mm, 0.2 * (pitch / 2 - top))
        crest = shoulder - deck.stiffener_mm
        half += [(pitch / 2 - neck, shoulder), (pitch / 2 - 1.7 * neck, crest)]
    wave = [*half, *((pitch - x, z) for x, z in reversed(half))]
    ribs = range(math.floor(start / pitch) - 1, math.ceil(end / pitch) + 1)
    return _cut(((n * pitch + x, z) for n in ribs for x, z in wave), start, end)


def _cut(line: Iterable[Point], start: float, end: float) -> list[Point]:
    """The part of a line from where it last enters at ``start`` to where it first meets ``end``."""
    kept: list[Point] = []
    points = iter(line)
    x0, z0 = next(points)
    for x1, z1 in points:
        if x0 <= start < x1:
            kept = [(start, z0 + (z1 - z0) * (start - x0) / (x1 - x0))]
        if x1 >= end:
            return [*kept, (end, z0 + (z1 - z0) * (end - x0) / (x1 - x0))]
        kept.append((x1, z1))
        x0, z0 = x1, z1
    return kept
