"""The limits on an opening's size and place.

Beyond a real limit the method does not hold. A practical one is only guidance.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ...analysis.effects import NO_MOMENT, VARIABLE
from ...geometry.layout import BeamGeometry
from ...geometry.opening_shape import tee_depths, vierendeel_size
from ...geometry.openings import PlacedOpening
from ...mechanics.tee import root_depth
from ...standards import sci_p355 as p355
from ...working.dimension_limits import DimensionLimit
from ...working.text import Text
from ..classification import ClassifiedBeam
from .situation import OpeningSituation, OpeningSituations

_SMALLER = Text("Use a smaller opening, or a deeper section.")
_LOWER = Text("Use a shallower opening, move it down, or use a deeper section.")
_LOWER_LEVEL = Text("Use a shallower opening, or lower it: it keeps its level in a deeper section.")
_HIGHER = Text("Use a shallower opening, move it up, or use a deeper section.")
_SHORTER = Text("Use a shorter opening.")
_CENTRE = Text("Move the opening towards the middle of the web.")
_APART = Text("Space the openings further apart.")
_INWARD = Text("Move the opening away from the support, or fill the cell.")
_AWAY = Text("Move the opening away from the load, or fill the cell.")
_THICKER = Text("Use a thicker web, or a lower grade.")

_WEB, _DEPTH, _LENGTH = Text("depth of the web"), Text("depth"), Text("length")
_TOP, _BOTTOM = Text("top tee"), Text("bottom tee")
_POST, _END_POST = Text("web post"), Text("end post")
_TO_LOAD = Text("distance to a point load or prop")
_BALANCE = Text("bottom tee, for this top tee")


class WebBeside(NamedTuple):
    """The web round an opening: to the next opening, a support and a load, where it has them."""

    post: float | None
    end_post: float | None
    to_load: float | None


def post_ends(
    layout: BeamGeometry, left: PlacedOpening | None, right: PlacedOpening | None
) -> tuple[float, float, float]:
    """Where a post starts and ends, and what the steel's end takes off its width."""
    if left and right:
        return left.end, right.start, 0.0
    opening = left or right
    assert opening
    span, setback = layout.segment_at(opening.x), layout.setback or 0.0
    if left:
        return left.end, span.end, setback * (span.end == layout.length)
    return span.start, opening.start, setback * (span.start == 0)


def web_beside(
    web: OpeningSituations,
    left: PlacedOpening | None,
    opening: PlacedOpening,
    right: PlacedOpening | None,
) -> WebBeside:
    """``left`` and ``right`` are its neighbours in the same span."""
    layout = web.finished.beam.layout
    posts: list[float] = []
    ends: list[float] = []
    for pair in ((left, opening), (opening, right)):
        start, end, setback = post_ends(layout, *pair)
        (posts if all(pair) else ends).append(end - start - setback)
    loads = [opening.clear_of(*each) for each in web.concentrated]
    return WebBeside(min(posts, default=None), min(ends, default=None), min(loads, default=None))


def real_limits(
    beam: ClassifiedBeam, opening: PlacedOpening, beside: WebBeside
) -> Iterator[DimensionLimit]:
    """The limits within which the method holds."""
    s, h_o, l_o = beam.steel, opening.depth, opening.length
    h_t, h_b = tee_depths(s.h, opening)
    yield DimensionLimit(_WEB, s.h_w, False, p355.SLENDEREST_WEB * beam.epsilon * s.t_w, _THICKER)
    if opening.round:
        deepest, top, bottom = p355.DEEPEST_ROUND, s.t_t + p355.ROUND_STEM, s.t_b + p355.ROUND_STEM
    else:
        deepest, top = p355.DEEPEST_RECTANGLE, p355.RECTANGLE_TEE * s.h
        bottom = top
    if opening.stiffener:
        yield DimensionLimit(_LENGTH, l_o, False, p355.LONGEST_STIFFENED * h_o, _SHORTER)
    else:
        top = max(top, p355.TOP_TEE * vierendeel_size(opening)[1])
    yield DimensionLimit(_DEPTH, h_o, False, deepest * s.h, _SMALLER)
    lower = _LOWER_LEVEL if opening.levelled else _LOWER
    # A slot is taken as deeper than it is cut, and may then reach the fillets.
    yield DimensionLimit(_TOP, h_t, True, max(top, root_depth(s, True)), lower)
    yield DimensionLimit(_BOTTOM, h_b, True, max(bottom, root_depth(s, False)), _HIGHER)
    post = end_post = p355.NARROWEST_POST * l_o
    if opening.circular:
        post = h_o * (p355.CIRCLE_POST if beam.layout.composite else p355.BARE_CIRCLE_POST)
        end_post = p355.CIRCLE_END_POST * h_o
    yield from _clearances(beside, post, end_post, p355.NEAREST_LOAD * h_o)


def practical_limits(
    beam: ClassifiedBeam, opening: PlacedOpening, beside: WebBeside, high: bool
) -> Iterator[DimensionLimit]:
    """The guidance on an opening, which depends on whether shear is ``high``."""
    h, h_o, l_o = beam.steel.h, opening.depth, opening.length
    h_t, h_b = tee_depths(h, opening)
    least, most = p355.ROUND_TEE_RATIOS if opening.round else p355.RECTANGLE_TEE_RATIOS
    yield DimensionLimit(_BALANCE, h_b, True, least * h_t, _CENTRE)
    yield DimensionLimit(_BALANCE, h_b, False, most * h_t, _CENTRE)
    if high:  # in low shear it is the real limit
        stiffened = opening.stiffener
        longest = p355.LONGEST_STIFFENED_IN_HIGH_SHEAR if stiffened else p355.LONGEST_IN_HIGH_SHEAR
        yield DimensionLimit(_LENGTH, l_o, False, longest * h_o, _SHORTER)
    if opening.round:
        post, end_post = p355.ROUND_POST[high] * h_o, p355.ROUND_END_POST * h_o
    else:
        post, end_post = p355.RECTANGLE_POST[high] * l_o, max(l_o, h)
    yield from _clearances(beside, post, end_post, clear_of_loads(h, opening))


def clear_of_loads(h: float, opening: PlacedOpening) -> float:
    """How far from an opening a load must be to leave the strut beside it alone."""
    return p355.ROUND_TO_LOAD * h if opening.round else h


def _clearances(beside: WebBeside, *least: float) -> Iterator[DimensionLimit]:
    kinds = ((_POST, _APART), (_END_POST, _INWARD), (_TO_LOAD, _AWAY))
    for (title, advice), provided, limit in zip(kinds, beside, least, strict=True):
        if provided is not None:
            yield DimensionLimit(title, provided, True, limit, advice)


def misplaced(stage: OpeningSituation, opening: PlacedOpening) -> Text | None:
    """Why an opening in a beam that hogs is outside the scope, if it is."""
    layout = stage.beam.layout
    if layout.simple:
        return None
    span, x = layout.segment_at(opening.x), opening.x / 1e3
    if span.cantilever:
        return Text(
            "The opening at {x:.2f} m is in a cantilever, which is not covered. Move it to where "
            "a span sags.",
            x=x,
        )
    inside = span.start < opening.start and opening.end < span.end
    if inside and _sags(stage, (opening.start, opening.end)):
        return None
    return Text(
        "The opening at {x:.2f} m is not wholly where the beam sags under the full load, which "
        "the method needs. Move it towards the middle of the span.",
        x=x,
    )


def _sags(stage: OpeningSituation, places: Sequence[float]) -> bool:
    return all(
        g * M[:VARIABLE].sum() + q * M[VARIABLE:].sum() > -NO_MOMENT
        for effects in stage.effects
        for M in map(effects.moments, places)
        for _, g, q in effects.combinations
    )
