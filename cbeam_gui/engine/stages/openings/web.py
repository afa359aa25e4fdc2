"""All the openings and posts of a beam, at each stage."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...analysis.actions import AppliedLoad
from ...geometry.openings import PlacedOpening
from ...standards import sci_p355 as p355
from ...working.dimension_limits import DimensionLimit, check_limits
from ...working.lines import Cell, NoteKind
from ...working.text import Notation, Text
from ...working.work import OutsideScope, Work
from ..steel import ClassifiedBeam
from . import limits
from .opening import at_opening
from .post import at_post, post_extent
from .situation import OpeningLimit, OpeningSituation


class WebResults(NamedTuple):
    """The greatest utilisation of each opening, and of each post with its two ends."""

    stages: tuple[OpeningSituation, ...]
    openings: tuple[float, ...]
    posts: tuple[tuple[float, float, float], ...]


class WebPlace(NamedTuple):
    x: float
    draft: Work
    limits: tuple[OpeningLimit, ...]

    @property
    def ratio(self) -> float:
        return max((limit.ratio for limit in self.limits), default=0.0)


def refuse_uncovered(w: Work, basis: ClassifiedBeam) -> None:
    beam = basis.beam
    if not basis.layout.simple:
        raise OutsideScope(
            Text("Openings are covered only in a simple span. Remove them, or split the beam.")
        )
    if any(each.stiffened for each in beam.openings):
        raise OutsideScope(
            Text("A stiffened opening is not covered. Try it unstiffened, or check it separately.")
        )
    w.warn(Text("The method for web openings is unverified against a published example."))
    w.assume(
        Text(
            "At openings the slab takes no vertical shear, and both tees are classified as if "
            "compressed."
        )
    )
    w.note(NoteKind.NOT_CHECKED, Text("Local yield in service, and the cut corners of openings"))


def check_web(
    w: Work, stages: Sequence[OpeningSituation], loads: Sequence[AppliedLoad]
) -> WebResults:
    """``stages`` ends with the finished beam."""
    basis, holes, span = stages[-1].basis, stages[-1].basis.layout.holes, stages[-1].span
    if span and not span.studs.ductile:
        raise OutsideScope(Text("The method for openings needs ductile studs. Use taller ones."))
    bearings = limits.concentrated(basis, loads)
    rules = [hole_rules(stages[-1], hole, holes, bearings) for hole in holes]
    tightest: dict[Text, tuple[DimensionLimit, float]] = {}
    for hole, found in zip(holes, rules, strict=True):
        for rule in found:
            if rule.title not in tightest or rule.ratio > tightest[rule.title][0].ratio:
                tightest[rule.title] = (rule, hole.x)
    worst, places = zip(*tightest.values(), strict=True)
    check_limits(w, "opening", Text("Size and place of the openings"), p355.P355, worst, places)

    openings = [[_broken(found)] for found in rules]
    posts: dict[tuple[float, float], float] = {}
    for stage in stages:
        at_holes, at_posts, extents = _places(stage, holes)
        for ratios, place in zip(openings, at_holes, strict=True):
            ratios.append(place.ratio)
        for extent, place in zip(extents, at_posts, strict=True):
            posts[extent] = max(posts.get(extent, 0.0), place.ratio)
        _record(
            w, "opening", Text("Opening at casting") if stage.casting else Text("Opening"), at_holes
        )
        _record(
            w,
            "web_post",
            Text("Web post at casting") if stage.casting else Text("Web post"),
            at_posts,
        )
    return WebResults(
        tuple(stages),
        tuple(map(max, openings)),
        tuple((*ends, ratio) for ends, ratio in posts.items()),
    )


def hole_rules(
    stage: OpeningSituation,
    hole: PlacedOpening,
    holes: Sequence[PlacedOpening],
    bearings: Sequence[tuple[float, float]],
) -> list[DimensionLimit]:
    others = [other for other in holes if other is not hole]
    return list(limits.limits(stage.basis, stage.effects, hole, others, bearings))


def trial(
    stages: Sequence[OpeningSituation],
    holes: Sequence[PlacedOpening],
    hole: PlacedOpening,
    bearings: Sequence[tuple[float, float]],
) -> float:
    """The utilisation that one more opening would have, with the posts beside it.

    Of its neighbours' limits, only the width of the post that they share with it counts.
    """
    before = [other for other in holes if other.x <= hole.x][-1:]
    after = [other for other in holes if other.x > hole.x][:1]
    near = [*before, hole, *after]
    rules = hole_rules(stages[-1], hole, near, bearings)
    for other in before + after:
        high = limits.high_shear(stages[-1].effects, other)
        rules.append(limits.post_rule(other, [hole], high))
    if broken := _broken(rules):
        return broken
    n, found = len(before), []
    for stage in stages:
        at_holes, at_posts, _ = _places(stage, near)
        found += [at_holes[n].ratio, at_posts[n].ratio, at_posts[n + 1].ratio]
    return max(found)


def _broken(rules: Sequence[DimensionLimit]) -> float:
    """The worst ratio among the rules that are not met, or 0."""
    return max([rule.ratio for rule in rules if rule.ratio > 1], default=0.0)


def _places(
    stage: OpeningSituation, holes: Sequence[PlacedOpening]
) -> tuple[list[WebPlace], list[WebPlace], list[tuple[float, float]]]:
    drafts = [Work() for _ in holes]
    found = [at_opening(draft, stage, hole) for draft, hole in zip(drafts, holes, strict=True)]
    posts, extents = [], []
    for left, right in pairwise([None, *found, None]):
        draft, extent = Work(), post_extent(stage, left, right)
        posts.append(WebPlace(sum(extent) / 2, draft, at_post(draft, stage, left, right)))
        extents.append(extent)
    return (
        [WebPlace(at.hole.x, draft, at.limits) for at, draft in zip(found, drafts, strict=True)],
        posts,
        extents,
    )


def _record(w: Work, id: str, title: Text, places: Sequence[WebPlace]) -> None:
    """Work in full each place that is the worst for something, and list them all."""
    worst: dict[Text, tuple[WebPlace, OpeningLimit]] = {}
    for place in places:
        for limit in place.limits:
            if limit.title not in worst or limit.ratio > worst[limit.title][1].ratio + 1e-9:
                worst[limit.title] = (place, limit)
    for place in places:
        if mine := [limit for at, limit in worst.values() if at is place]:
            w.part(Text("{title}, at {x:.2f} m", title=title, x=place.x / 1e3))
            w.adopt(place.draft)
        for name, symbols, demand, capacity, unit, advice in mine:
            label = Text("{title}: {rule}", title=title, rule=name)
            w.check(
                id, label, p355.P355, symbols, demand, capacity, unit, advice=advice, at=place.x
            )
    if worst and (len(places) > 2 or (len(places) == 2 and id == "opening")):
        rows: list[tuple[Cell, ...]] = [
            (
                place.x / 1e3,
                *[
                    next((each.ratio for each in place.limits if each.title == name), None)
                    for name in worst
                ],
            )
            for place in places
        ]
        w.part(Text("{title}: every utilisation", title=title))
        w.table((Notation("x (m)"), *worst), rows)
