"""The tees that an opening leaves, the rectangle that it acts as, and whether it is small."""

from collections.abc import Sequence
from math import hypot, pi

from ..mechanics.steel import ISection
from ..mechanics.tee import Tee, TeeFlat, root_depth, stiffened_tee, tee
from ..standards import sci_p355 as p355
from .openings import Placed, PlacedOpening

SLACK = 1e-6
"""In mm: a dimension that equals its limit but for rounding meets it."""


def tee_depths(h: float, opening: PlacedOpening, share: float = 1.0) -> tuple[float, float]:
    """The depths of the top and bottom tees, with this share of the opening's depth cut out."""
    return (
        opening.centre - share * opening.depth / 2,
        h - opening.centre - share * opening.depth / 2,
    )


def vierendeel_size(opening: PlacedOpening) -> tuple[float, float]:
    """The share of the depth, and the length l_e, of the rectangle that it acts as."""
    if opening.circular:
        return p355.CIRCLE_DEPTH, p355.CIRCLE_LENGTH * opening.depth
    return 1.0, opening.length - opening.round * p355.ELONGATED_LENGTH * opening.depth


def class_length(opening: PlacedOpening) -> float:
    """The length l_c over which its stems are classified."""
    if opening.circular:
        return p355.CIRCLE_CLASS_LENGTH * opening.depth
    return opening.length - opening.round * p355.ELONGATED_CLASS_LENGTH * opening.depth


def mean_length(opening: PlacedOpening) -> float:
    """Its area over its depth."""
    return opening.length - opening.round * (1 - pi / 4) * opening.depth


def deepened(opening: PlacedOpening) -> PlacedOpening:
    """An unstiffened slot as the opening that contains it; any other as it is."""
    if opening.stiffener or opening.length <= p355.LONGEST * opening.depth + SLACK:
        return opening
    return opening._replace(depth=p355.slot_depth.function(opening.length))


def stiffener_terms(
    steel: ISection, opening: PlacedOpening, epsilon: float
) -> tuple[float, float, float, float, float, float, float]:
    """The operands of its stiffener's area."""
    flat = opening.stiffener
    assert flat
    t_r = counted = flat.thickness_mm
    if flat.sides == 1:
        counted = p355.one_sided_thickness(t_r, steel.t_w, opening.anchorage, flat.width_mm)
    return flat.sides, counted, flat.width_mm, epsilon, t_r, opening.depth, steel.t_w


def tee_flat(opening: PlacedOpening, depth: float) -> TeeFlat:
    """The stiffener on a tee of this depth."""
    flat = opening.stiffener
    assert flat
    return TeeFlat(opening.A_r, flat.thickness_mm, depth - flat.gap_mm - flat.thickness_mm / 2)


def whole_tees(steel: ISection, opening: PlacedOpening, share: float = 1.0) -> tuple[Tee, Tee]:
    """The top and bottom tees with any stiffener, and no shallower than their fillets."""
    top, bottom = (
        stiffened_tee(steel, side, depth, tee_flat(opening, depth))
        if opening.A_r
        else tee(steel, side, max(depth, root_depth(steel, side)))
        for side, depth in zip((True, False), tee_depths(steel.h, opening, share), strict=True)
    )
    return top, bottom


def least_circle(opening: PlacedOpening) -> float:
    """The diameter D of the least circle round it."""
    return opening.length if opening.round else hypot(opening.length, opening.depth)


def may_be_small(
    steel: ISection, opening: PlacedOpening, others: Sequence[PlacedOpening], held: Sequence[float]
) -> bool:
    """Whether its size and place are a small opening's. ``held`` are the supports and props."""
    D = least_circle(opening)
    to_flange = min(opening.centre - steel.t_t, steel.h - steel.t_b - opening.centre) - D / 2
    if min(p355.SMALL_SHARE * steel.h_w, to_flange, p355.SMALL_SLENDERNESS * steel.t_w) + SLACK < D:
        return False
    clear = p355.SMALL_CLEARANCE * D
    return all(opening.clear_of(x, x) + SLACK >= clear for x in held) and all(
        opening.clear_of(other.start, other.end) + SLACK >= max(clear, deepened(other).depth)
        for other in others
        if other is not opening
    )


def not_small(steel: ISection, openings: Placed, held: Sequence[float]) -> Placed:
    """The openings whose size or place alone means that they must be checked."""
    return tuple([each for each in openings if not may_be_small(steel, each, openings, held)])
