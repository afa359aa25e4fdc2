"""The tee that an opening leaves of one flange and part of the web."""

from functools import lru_cache
from typing import NamedTuple

from .steel import ISection, fillet_pair

_HALVINGS = 30


class Tee(NamedTuple):
    """The properties of one tee, with its own flange, web and fillets.

    ``z`` is the centroid from the flange's outer face; ``W_el`` is at the tip of the stem.
    """

    depth: float
    b: float
    t_f: float
    t_w: float
    r: float
    A: float
    z: float
    I: float
    W_el: float
    W_pl: float


class TeeFlat(NamedTuple):
    """A stiffener's area, spread over its thickness ``t``, at ``z`` from the flange's face."""

    A: float
    t: float
    z: float

    def above(self, z: float) -> tuple[float, float]:
        """Its area above a depth, and the first moment of that about the flange's face."""
        top = self.z - self.t / 2
        part = min(max(z - top, 0.0), self.t)
        area = self.A * part / self.t
        return area, area * (top + part / 2)


def root_depth(steel: ISection, top: bool) -> float:
    """From the outer face of a flange to the end of its fillets."""
    half = steel.top if top else steel.bottom
    return half.t_f + half.r


def stem_thickness(steel: ISection, top: bool) -> float:
    """The thickness of the web in the top or bottom tee."""
    return (steel.top if top else steel.bottom).t_w


@lru_cache(maxsize=256)
def tee(steel: ISection, top: bool, depth: float) -> Tee:
    """The top or bottom tee, which must be at least as deep as its flange and fillets."""
    s = steel.flange_up(top)
    A, moment = s.above(depth)
    z, (fillets, offset, own) = moment / A, fillet_pair(s.r)
    about_face = (
        (s.b_t * s.t_t**3 + s.t_w * (depth**3 - s.t_t**3)) / 3
        + own
        + fillets * (s.t_t + offset) ** 2
    )
    I = about_face - A * z * z
    W_pl = moment - 2 * s.above(s.depth_of(A / 2))[1]
    return Tee(depth, s.b_t, s.t_t, s.t_w, s.r, A, z, I, I / max(z, depth - z), W_pl)


@lru_cache(maxsize=256)
def stiffened_tee(steel: ISection, top: bool, depth: float, flat: TeeFlat) -> Tee:
    """The whole tee with a stiffener on its stem."""
    s, plain = steel.flange_up(top), tee(steel, top, depth)
    A, moment = plain.A + flat.A, plain.A * plain.z + flat.A * flat.z
    z = moment / A
    I = plain.I + plain.A * (plain.z - z) ** 2 + flat.A * (flat.t**2 / 12 + (flat.z - z) ** 2)
    low, high = 0.0, depth
    for _ in range(_HALVINGS):
        axis = (low + high) / 2
        low, high = (axis, high) if s.above(axis)[0] + flat.above(axis)[0] < A / 2 else (low, axis)
    W_pl = moment - 2 * (s.above(low)[1] + flat.above(low)[1])
    return plain._replace(A=A, z=z, I=I, W_el=I / max(z, depth - z), W_pl=W_pl)


def stemless_modulus(b: float, t_f: float, flat: TeeFlat) -> float:
    """The plastic modulus of a flange and a stiffener together, without the stem between them."""
    flange = b * t_f
    half = (flange + flat.A) / 2
    if half <= flange:
        above = half**2 / (2 * b)
    else:
        rest = half - flange
        above = flange * t_f / 2 + rest * (flat.z - flat.t / 2 + rest / flat.A * flat.t / 2)
    return flange * t_f / 2 + flat.A * flat.z - 2 * above
