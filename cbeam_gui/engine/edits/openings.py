"""Changes to a beam's openings that leave it valid."""

from itertools import pairwise
from math import ceil, sqrt

from msgspec.structs import replace

from ..geometry.layout import Layout, lay_out, steel_of
from ..geometry.opening_steps import least_anchorage, practical_anchorage
from ..geometry.validation import beam_problems
from ..inputs import Beam, Cells, Opening, Stiffener
from ..inputs.spec import put

_LEAST_STEM = 31.0
"""Of a tee beside a cell, in millimetres: just over what SCI P355 asks."""

_HOGGING = 0.3
"""The share of a span that is left solid beside a support over which the beam runs on."""


def _valid(beam: Beam) -> Beam | None:
    return None if beam_problems(beam) else beam


def _gaps(layout: Layout, places: list[float]) -> list[tuple[float, float]]:
    """The lengths of uncut web that hold none of these places, and are likely to sag."""
    taken = [(each.start, each.end) for each in (*layout.openings, *layout.filled_cells)]
    taken += [(0.0, layout.supports[0]), (layout.supports[-1], layout.length)]
    for at in (layout.supports[n] for n in layout.hogging):
        left, right = layout.beside(at)
        taken.append((at - _HOGGING * left.length, at + _HOGGING * right.length))
    taken += [(at, at) for at in (0.0, *places, layout.length)]
    gaps, reached = [], 0.0
    for (_, end), (start, _) in pairwise(sorted(taken)):
        reached = max(reached, end)
        gaps.append((reached, start))
    return gaps


def _widest(gaps: list[tuple[float, float]]) -> tuple[float, float]:
    return max(gaps, key=lambda gap: round(gap[1] - gap[0]))


def with_opening(beam: Beam) -> Beam | None:
    """The beam with one more opening, half its depth and as far as can be from all else.

    None if there is no room, or if an input is wrong.
    """
    if beam_problems(beam):
        return None
    layout = lay_out(beam)
    loads = [1e3 * load.at_m for load in beam.loads if load.at_m is not None]
    start, end = _widest(_gaps(layout, [*layout.supports, *layout.props, *loads]))
    depth = 10.0 * round(layout.steel.h / 20)
    if end - start < 2 * depth:
        return None
    added = Opening(shape="circular", at_m=round((start + end) / 2e3, 2), depth_mm=depth)
    return _valid(replace(beam, openings=(*beam.openings, added)))


def with_cells(beam: Beam) -> Beam | None:
    """The beam with cells in its longest solid length.

    They are large enough for SCI P405's rule if the tees allow. None if there is no room, or if an
    input is wrong.
    """
    if beam_problems(beam):
        return None
    layout = lay_out(beam)
    start, end = _widest(_gaps(layout, []))
    steel = layout.steel
    largest = steel.h - 2 * (max(steel.t_t, steel.t_b) + _LEAST_STEM)
    diameter = max(50.0, 10.0 * min(ceil(0.06 * steel.h_w), largest // 10))
    added = Cells(
        diameter_mm=diameter,
        spacing_mm=max(100.0, 10.0 * ceil(0.16 * diameter)),
        from_m=round(start / 1e3, 2),
        to_m=round(end / 1e3, 2) if end < layout.length else None,
    )
    return _valid(replace(beam, cells=(*beam.cells, added)))


def reshaped(beam: Beam, index: int, shape: str) -> Beam:
    """The beam with one opening in another shape.

    A circle becomes 1.5 times as long as deep, and what becomes a circle loses its stiffener.
    """
    opening = beam.openings[index]
    if shape == opening.shape:
        return beam
    length = opening.length_mm
    if shape == "circular":
        length, opening = None, replace(opening, stiffener=None, stiffened=False)
    elif length is None or (shape == "elongated" and length <= opening.depth_mm):
        length = 1.5 * opening.depth_mm if opening.depth_mm > 0 else None
    return put(beam, ("openings", index), replace(opening, shape=shape, length_mm=length))


def stiffened(beam: Beam, index: int, wanted: bool) -> Beam:
    """The beam with or without a stiffener to one opening.

    It starts as the smallest usual flat on both sides, which counts on any web, and runs on for
    250 mm, or farther if a long opening or a thin web needs that.
    """
    path = ("openings", index)
    bare = replace(beam.openings[index], stiffener=None, stiffened=False)
    beam = put(beam, path, bare)
    if not wanted:
        return beam
    flats = Stiffener(sides=2, width_mm=80.0, thickness_mm=10.0, anchorage_mm=250.0)
    if not beam_problems(beam):
        t_w = steel_of(beam.section).t_w
        in_web = sqrt(3) * flats.width_mm * flats.thickness_mm / t_w
        needed = max(in_web, least_anchorage(bare, flats.width_mm))
        flats = replace(flats, anchorage_mm=max(flats.anchorage_mm, practical_anchorage(needed)))
    return put(beam, (*path, "stiffener"), flats)
