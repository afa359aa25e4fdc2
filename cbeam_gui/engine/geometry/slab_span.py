"""How far the slab beside a beam spans and overhangs, and which of that is beyond the scope."""

from typing import NamedTuple

from ..inputs import Beam
from ..standards import slab_conventions as conventions
from ..standards.en1994_1_1_2004 import sheeting
from .ribs import rib_layout

_SLACK = 1e-6


class SlabSpan(NamedTuple):
    """The slab between beams, on a deck that spans ``deck`` between beams or props.

    One sheet runs over ``spans`` of those. The deck ``may_be_propped`` where the beam is, and its
    own props are left out.
    """

    length: float
    deck: float
    spans: int
    coefficients: sheeting.SpanCoefficients
    may_be_propped: bool


class BeyondScope(NamedTuple):
    """Which of the guards' limits of the scope are exceeded."""

    deck: bool
    slab: bool
    overhang: bool


def exceeds(length: float, limit: float) -> bool:
    """Whether a length is above an inclusive limit."""
    return length > limit + _SLACK


def slab_span(beam: Beam) -> SlabSpan | None:
    """None unless a deck's ribs span from this beam to another."""
    if not (deck := beam.slab.deck):
        return None
    bays = [side.distance_m for side in (beam.left, beam.right) if side.to == "beam"]
    if beam.plan:
        length = 1e3 * beam.plan.panels.longest_rib_m
    else:
        length = 1e3 * max(bays, default=0.0) if deck.ribs == "transverse" else 0.0
    if not length:
        return None
    props = deck.props or 0
    spans = deck.sheet_spans * (props + 1)
    unequal = deck.sheet_spans == 2 and len(bays) == 2 and abs(bays[0] - bays[1]) > _SLACK
    if spans == 1:
        coefficients = sheeting.ONE_SPAN
    else:
        coefficients = sheeting.OTHER_SPANS if spans > 2 or unequal else sheeting.TWO_EQUAL_SPANS
    may_be_propped = deck.props is None and bool(beam.construction.props)
    return SlabSpan(length, sheeting.deck_span(length, props), spans, coefficients, may_be_propped)


def overhang(beam: Beam) -> float:
    """The widest slab that the beam holds with no other beam beyond it."""
    if beam.plan:
        return 1e3 * beam.plan.overhang_m
    edges = [side.distance_m for side in (beam.left, beam.right) if side.to == "edge"]
    return 1e3 * max(edges, default=0.0)


def beyond_scope(beam: Beam, span: SlabSpan | None) -> BeyondScope:
    """What the guards refuse of a beam's slab, which has this span."""
    deck, depth = beam.slab.deck, beam.slab.depth_mm
    too_wide = exceeds(overhang(beam), conventions.widest_overhang(depth))
    too_wide = too_wide and "transverse" in rib_layout(beam).ways
    if not (deck and span):
        return BeyondScope(False, False, too_wide)
    too_long = exceeds(span.deck, conventions.longest_unpropped_span(deck.height_mm))
    return BeyondScope(
        too_long and not span.may_be_propped,
        exceeds(span.length, conventions.longest_slab_span(depth)),
        too_wide,
    )
