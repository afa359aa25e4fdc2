"""The tee that an opening leaves of one flange and part of the web."""

from functools import lru_cache
from typing import NamedTuple

from .steel import ISection, fillet_pair


class Tee(NamedTuple):
    """The properties of one tee.

    ``z`` is the centroid from the flange's outer face; ``W_el`` is at the tip of the stem.
    """

    depth: float
    b: float
    t_f: float
    A: float
    z: float
    I: float
    W_el: float
    W_pl: float


def _flange_up(s: ISection, top: bool) -> ISection:
    return s.flange_up(top)


@lru_cache(maxsize=256)
def tee(steel: ISection, top: bool, depth: float) -> Tee:
    """The top or bottom tee, which must be at least as deep as its flange and fillets."""
    s = _flange_up(steel, top)
    A, moment = s.above(depth)
    z, (fillets, offset, own) = moment / A, fillet_pair(s.r)
    about_face = (
        (s.b_t * s.t_t**3 + s.t_w * (depth**3 - s.t_t**3)) / 3
        + own
        + fillets * (s.t_t + offset) ** 2
    )
    I = about_face - A * z * z
    W_pl = moment - 2 * s.above(s.depth_of(A / 2))[1]
    return Tee(depth, s.b_t, s.t_t, A, z, I, I / max(z, depth - z), W_pl)
