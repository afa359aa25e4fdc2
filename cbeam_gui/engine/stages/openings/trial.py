"""How an opening would fare in a beam that has been calculated, without calculating it again."""

from collections.abc import Sequence

from ...geometry.opening_room import within_room
from ...geometry.opening_shape import may_be_small
from ...geometry.openings import PlacedOpening, within_web
from ...working.work import NO_CAPACITY, Work
from ..acting_openings import acting_opening
from .limits import WebBeside, misplaced, real_limits, web_beside
from .situation import OpeningSituations
from .small import has_reserve
from .web import in_situations


def trial(web: OpeningSituations, others: Sequence[PlacedOpening], opening: PlacedOpening) -> float:
    """The utilisation that one more opening would have, with the posts beside it.

    All are as they are cut, and ``others`` are in order. It is 0 if the opening needs no check,
    and above 1 outside the scope. Of its neighbours' limits, only the width of the post that they
    share with it counts. A stiffener's anchorage is not checked.
    """
    beam = web.finished.beam
    layout, steel = beam.layout, beam.steel
    if any(opening.clear_of(each.start, each.end) < 1 for each in others):
        return NO_CAPACITY
    setback, everything = layout.setback or 0.0, [*others, opening]
    held = [x + setback * ((x == 0) - (x == layout.length)) for x in layout.supports]

    def small(each: PlacedOpening) -> bool:
        return may_be_small(steel, each, everything, held) and has_reserve(Work(), web, each)

    def acting(each: PlacedOpening) -> PlacedOpening:
        return acting_opening(steel, beam.epsilon, within_room(layout, each, everything))

    if small(opening):
        return 0.0
    span, acts = layout.segment_at(opening.x), acting(opening)
    if misplaced(web.finished, acts) or not all(each.studs.ductile for each in web.finished.spans):
        return NO_CAPACITY
    left, right = (
        next((acting(each) for each in side if not small(each)), None)
        for side in (
            [each for each in reversed(others) if span.start < each.x < opening.x],
            [each for each in others if opening.x < each.x < span.end],
        )
    )
    limits = list(real_limits(beam, acts, web_beside(web, left, acts, right)))
    for other in filter(None, (left, right)):
        shared = WebBeside(acts.clear_of(other.start, other.end), None, None)
        limits.append(list(real_limits(beam, other, shared))[-1])
    if (broken := max(each.ratio for each in limits)) > 1:
        return broken
    near, found = [within_web(steel, each) for each in (left, acts, right) if each], [0.0]
    for stage in web.stages:
        for _, _, openings, posts in in_situations(stage, [near]):
            found += [at.ratio for at in openings if at.x == acts.x]
            found += [at.ratio for at in posts if at.end == acts.start or at.start == acts.end]
    return max(found)
