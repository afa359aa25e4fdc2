"""What openings add to a span's deflection, by virtual work."""

from collections.abc import Sequence
from itertools import pairwise
from math import inf
from typing import NamedTuple

import numpy as np

from ..analysis.mesh import Mesh
from ..geometry.layout import BeamGeometry, Segment
from ..geometry.opening_shape import mean_length, vierendeel_size, whole_tees
from ..geometry.openings import PlacedOpening
from ..mechanics.elastic import ElasticSection
from ..mechanics.frame import Array
from ..mechanics.steel import E_A, G_A, ISection
from ..standards import sci_p355 as p355

# Fitted to plane-stress models of welded beams.
_SHADOW = 0.75
"""The web at each end of an opening that carries little stress, over the opening's depth."""
_ROUND_ENDS = 0.2
"""What comes off the length over which a round opening bends its tees, over its depth."""
_WAISTED = 0.06
"""The bending of a post between round openings, over that of a straight one as narrow."""

_STILL, _FIXED_ENDS = 0.02, 0.2
"""Over a span's deflection as a simple one: that of a span which its neighbours hold still, and
that with fixed ends, which then stands in."""


class AddedDeflection(NamedTuple):
    """At mid-span: what bending adds, the solid section's, what shear adds, the bare steel's."""

    delta_M: float = 0.0
    delta: float = 1.0
    delta_V: float = 0.0
    delta_a: float = 1.0

    @property
    def k_o(self) -> float:
        return p355.opening_share(*self)


def back_span(layout: BeamGeometry, segment: Segment) -> Segment:
    """A span itself, or the span that holds a cantilever."""
    return segment if segment.number else layout.segments[-2 if segment.start else 1]


def added_share(
    layout: BeamGeometry,
    span: Segment,
    mesh: Mesh,
    section: ElasticSection,
    moments: Sequence[Array] = (),
) -> AddedDeflection:
    """What the openings add, under the worst of these moment diagrams and 1 kN/m on a simple span.

    It counts the lost second moment, and the tees and posts in shear and bending, with no help
    from the slab with the shear.
    """
    openings = [each for each in layout.large_openings if span.start < each.x < span.end]
    if not openings:
        return AddedDeflection()
    first, last = mesh.ends(span)
    x = mesh.x[first : last + 1]
    along, L = x - span.start, span.length
    unit = np.minimum(along, L - along) / 2
    centres, bending, ends, shear = _flexibilities(layout, section, openings)
    bending *= np.minimum(centres - span.start, span.end - centres) / 2
    shear /= 2 * (ends[1] - ends[0])
    found = AddedDeflection()
    for M in (along * (L - along) / 2, *[each[first : last + 1] for each in moments]):
        work = float(np.trapezoid(M * unit, x)) / E_A
        free = work - float(M[0] + M[-1]) * L**2 / (16 * E_A)
        if work <= _STILL * free:
            work = _FIXED_ENDS * free
        if work > 0:
            before, after = np.interp(ends, x, M)
            added = AddedDeflection(
                float(np.interp(centres, x, M) @ bending),
                work / section.I,
                float(abs(after - before) @ shear),
                work / layout.steel.I_y,
            )
            found = added if added.k_o > found.k_o else found
    return found


def _flexibilities(
    layout: BeamGeometry, section: ElasticSection, openings: Sequence[PlacedOpening]
) -> tuple[Array, Array, Array, Array]:
    """Each centre with its turn under a unit moment, and each length with its slip in shear."""
    s, turns, slips = layout.steel, [], []
    gaps = [inf, *[b.start - a.end for a, b in pairwise(openings)], inf]
    for opening, posts in zip(openings, pairwise(gaps), strict=True):
        l_b = mean_length(opening) + sum(min(_SHADOW * opening.depth, each / 2) for each in posts)
        turns.append(l_b * max(0.0, 1 / _inertia(layout, section, opening) - 1 / section.I) / E_A)
        top, bottom = whole_tees(s, opening, vierendeel_size(opening)[0])
        depths = top.depth + bottom.depth
        # The roots of a rectangle's tees turn, which lengthens them by their mean depth.
        l_v = opening.length + (-_ROUND_ENDS * opening.depth if opening.round else depths / 2)
        slip = l_v**3 / (12 * E_A * (top.I + bottom.I)) + l_b * (1 / depths - 1 / s.h) / (
            G_A * s.t_w
        )
        slips.append((opening.start, opening.end, slip))
    slips += [
        (a.x, b.x, _post_slip(s, a, b))
        for a, b in pairwise(openings)
        if b.start - a.end < max(a.depth, b.depth)
    ]
    table = np.array(slips).T
    return np.array([each.x for each in openings]), np.array(turns), table[:2], table[2]


def _inertia(layout: BeamGeometry, section: ElasticSection, opening: PlacedOpening) -> float:
    """The section's second moment without the opening, and with any stiffeners."""
    s, centre = layout.steel, opening.centre
    top, foot = centre - opening.depth / 2, centre + opening.depth / 2
    step = centre if s.weld is None else min(max(s.weld, top), foot)
    pieces = [  # area, depth of its middle, thickness
        (-half.t_w * (b - a), (a + b) / 2, b - a)
        for half, a, b in ((s.top, top, step), (s.bottom, step, foot))
    ]
    if flat := opening.stiffener:
        lever = flat.gap_mm + flat.thickness_mm / 2
        pieces += [(opening.A_r, z, flat.thickness_mm) for z in (top - lever, foot + lever)]
    area, moment, I = s.A + section.b * section.x_c / section.n, 0.0, section.I
    for A, z, t in pieces:
        arm = layout.h_slab + z - section.z
        area, moment, I = area + A, moment + A * arm, I + A * (arm**2 + t**2 / 12)
    return I - moment**2 / area


def _post_slip(s: ISection, a: PlacedOpening, b: PlacedOpening) -> float:
    h_o, s_o = max(a.depth, b.depth), b.start - a.end
    bending = h_o**3 / (E_A * s.t_w * s_o**3) * (_WAISTED if a.round and b.round else 1)
    return ((b.x - a.x) / s.h_s) ** 2 * (h_o / (G_A * s.t_w * s_o) + bending)
