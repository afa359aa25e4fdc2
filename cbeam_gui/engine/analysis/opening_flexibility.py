"""What openings add to a beam's deflection, by virtual work."""

from itertools import pairwise
from math import inf, pi

import numpy as np

from ..analysis.mesh import Mesh
from ..geometry.layout import BeamGeometry
from ..geometry.opening_shape import tee_depths, vierendeel_size
from ..mechanics.elastic import ElasticSection
from ..mechanics.frame import Array
from ..mechanics.steel import E_A, G_A
from ..mechanics.tee import tee

# Fitted to plane-stress models of welded beams.
_SHADOW = 0.75
"""The web at each end of an opening that carries little stress, over the opening's depth."""


_CIRCLE_SPAN = 0.8
"""The length over which a circle bends its tees, over its diameter."""


_WAISTED = 0.06
"""The bending of a post between circles, over that of a straight one as narrow."""


def added_share(
    layout: BeamGeometry, mesh: Mesh, section: ElasticSection, moment: Array | None = None
) -> float:
    """What the openings add to the mid-span deflection, as a share of the solid beam's.

    By virtual work: the lost second moment, the tees and posts in shear and bending, and no help
    from the slab with the shear. The roots of a rectangle's tees turn, which lengthens them by
    their mean depth. Without a moment diagram the load is uniform.
    """
    if not layout.openings:
        return 0.0
    s, x, L = layout.steel, mesh.x, layout.length
    moment = x * (L - x) if moment is None else moment
    unit = np.minimum(x, L - x) / 2
    solid = float(np.trapezoid(moment * unit, x)) / (E_A * section.I)
    if solid <= 0:
        return 0.0

    def shear_work(a: float, b: float) -> float:
        """The mean real shear between two places, times the unit load's half."""
        first, last = np.interp((a, b), x, moment).tolist()
        return float(abs(last - first) / (b - a) / 2)

    added, area = 0.0, s.A + section.b * section.x_c / section.n
    gaps = [inf, *[b.start - a.end for a, b in pairwise(layout.openings)], inf]
    for opening, posts in zip(layout.openings, pairwise(gaps), strict=True):
        cut, arm = s.t_w * opening.depth, layout.h_slab + opening.centre - section.z
        I_o = section.I - cut * (opening.depth**2 / 12 + arm**2 * area / (area - cut))
        length = opening.length * (pi / 4 if opening.circular else 1)
        length += sum(min(_SHADOW * opening.depth, post / 2) for post in posts)
        added += (
            float(np.interp(opening.x, x, moment * unit)) * length / E_A * (1 / I_o - 1 / section.I)
        )
        depths = tee_depths(s.h, opening, vierendeel_size(opening)[0])
        tees = tee(s, True, depths[0]).I + tee(s, False, depths[1]).I
        span = (
            _CIRCLE_SPAN * opening.depth if opening.circular else opening.length + sum(depths) / 2
        )
        lost = 1 / sum(depths) - 1 / s.h
        added += shear_work(opening.start, opening.end) * (
            span**3 / (12 * E_A * tees) + length * lost / (G_A * s.t_w)
        )
    for a, b in pairwise(layout.openings):
        depth, width = max(a.depth, b.depth), b.start - a.end
        if width < depth:
            bending = depth**3 / (E_A * s.t_w * width**3)
            if a.circular and b.circular:
                bending *= _WAISTED
            added += (
                shear_work(a.x, b.x)
                * ((b.x - a.x) / s.h_s) ** 2
                * (depth / (G_A * s.t_w * width) + bending)
            )
    return added / solid
