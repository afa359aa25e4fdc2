"""All the openings and posts of a beam, at each stage."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from ...geometry.openings import PlacedOpening
from ...standards import sci_p355 as p355
from ...working.dimension_limits import DimensionLimit
from ...working.lines import Cell
from ...working.record import Record
from ...working.text import Notation, Text
from ...working.work import OutsideScope, Work
from ..classification import ClassifiedBeam, flange_class
from ..construction import ConstructionStage
from ..loads import Loading
from ..redistribution import DesignEffects
from ..spans import SpanResistances
from . import limits
from .opening import at_opening
from .post import at_post, post_extent
from .situation import OpeningLimit, OpeningSituation


class WebResults(Record, frozen=True):
    """Every opening and post, in each design situation; the finished beam's comes last.

    ``limits`` has the tightest of each limit on size and place, with where it is. ``utilisations``
    has each opening's greatest, and ``posts`` each post's two ends and its own.
    """

    situations: tuple[OpeningSituation, ...]
    limits: tuple[tuple[DimensionLimit, float], ...]
    at_openings: tuple[list["WebPlace"], ...]
    at_posts: tuple[list["WebPlace"], ...]
    utilisations: tuple[float, ...]
    posts: tuple[tuple[float, float, float], ...]


class WebPlace(NamedTuple):
    """One opening or post in one situation, with its working and what must be checked there."""

    x: float
    draft: Work
    limits: tuple[OpeningLimit, ...]

    @property
    def ratio(self) -> float:
        return max((limit.ratio for limit in self.limits), default=0.0)


def web_results(
    w: Work,
    beam: ClassifiedBeam,
    loading: Loading,
    construction: ConstructionStage | None,
    design: DesignEffects,
    spans: SpanResistances | None,
) -> WebResults:
    """The forces and resistances at every opening and post."""
    openings, loads, span = (
        beam.layout.openings,
        loading.loads,
        spans.spans[0].span if spans else None,
    )
    slender = max(flange_class(Work(), beam, side) for side in (False, True)) > 2
    stages = [OpeningSituation(beam, design.effects, span, slender, False)]
    if construction:
        stages.insert(0, OpeningSituation(beam, construction.effects, None, slender, True))
    if span and not span.studs.ductile:
        raise OutsideScope(Text("The method for openings needs ductile studs. Use taller ones."))
    bearings = limits.concentrated(beam, loads)
    rules = [opening_rules(stages[-1], opening, openings, bearings) for opening in openings]
    tightest: dict[Text, tuple[DimensionLimit, float]] = {}
    for opening, found in zip(openings, rules, strict=True):
        for rule in found:
            if rule.title not in tightest or rule.ratio > tightest[rule.title][0].ratio:
                tightest[rule.title] = (rule, opening.x)

    by_opening = [[_broken(found)] for found in rules]
    posts: dict[tuple[float, float], float] = {}
    situations = [_places(stage, openings) for stage in stages]
    for at_openings, at_posts, extents in situations:
        for ratios, place in zip(by_opening, at_openings, strict=True):
            ratios.append(place.ratio)
        for extent, place in zip(extents, at_posts, strict=True):
            posts[extent] = max(posts.get(extent, 0.0), place.ratio)
    return WebResults(
        tuple(stages),
        tuple(tightest.values()),
        tuple(each[0] for each in situations),
        tuple(each[1] for each in situations),
        tuple(map(max, by_opening)),
        tuple((*ends, ratio) for ends, ratio in posts.items()),
    )


def opening_rules(
    stage: OpeningSituation,
    opening: PlacedOpening,
    openings: Sequence[PlacedOpening],
    bearings: Sequence[tuple[float, float]],
) -> list[DimensionLimit]:
    """The limits on one opening among the others."""
    others = [other for other in openings if other is not opening]
    return list(limits.limits(stage.beam, stage.effects, opening, others, bearings))


def trial(
    stages: Sequence[OpeningSituation],
    openings: Sequence[PlacedOpening],
    opening: PlacedOpening,
    bearings: Sequence[tuple[float, float]],
) -> float:
    """The utilisation that one more opening would have, with the posts beside it.

    Of its neighbours' limits, only the width of the post that they share with it counts.
    """
    before = [other for other in openings if other.x <= opening.x][-1:]
    after = [other for other in openings if other.x > opening.x][:1]
    near = [*before, opening, *after]
    rules = opening_rules(stages[-1], opening, near, bearings)
    for other in before + after:
        high = limits.high_shear(stages[-1].effects, other)
        rules.append(limits.post_rule(other, [opening], high))
    if broken := _broken(rules):
        return broken
    n, found = len(before), []
    for stage in stages:
        at_openings, at_posts, _ = _places(stage, near)
        found += [at_openings[n].ratio, at_posts[n].ratio, at_posts[n + 1].ratio]
    return max(found)


def _broken(rules: Sequence[DimensionLimit]) -> float:
    """The worst ratio among the rules that are not met, or 0."""
    return max([rule.ratio for rule in rules if rule.ratio > 1], default=0.0)


def _places(
    stage: OpeningSituation, openings: Sequence[PlacedOpening]
) -> tuple[list[WebPlace], list[WebPlace], list[tuple[float, float]]]:
    drafts = [Work() for _ in openings]
    found = [
        at_opening(draft, stage, opening) for draft, opening in zip(drafts, openings, strict=True)
    ]
    posts, extents = [], []
    for left, right in pairwise([None, *found, None]):
        draft, extent = Work(), post_extent(stage, left, right)
        posts.append(WebPlace(sum(extent) / 2, draft, at_post(draft, stage, left, right)))
        extents.append(extent)
    return (
        [WebPlace(at.opening.x, draft, at.limits) for at, draft in zip(found, drafts, strict=True)],
        posts,
        extents,
    )


def record_places(w: Work, title: Text, places: Sequence[WebPlace], *, listed_from: int) -> None:
    """Work in full each place that is the worst for something, and list them all."""
    worst: dict[Text, tuple[WebPlace, OpeningLimit]] = {}
    for place in places:
        for limit in place.limits:
            if limit.title not in worst or limit.ratio > worst[limit.title][1].ratio + 1e-9:
                worst[limit.title] = (place, limit)
    for place in places:
        if mine := [limit for at, limit in worst.values() if at is place]:
            w.part(Text("{title}, at {x:.2f} m", title=title, x=place.x / 1e3))
            w.adopt(place.draft.draft())
        for name, symbols, demand, capacity, unit, advice in mine:
            label = Text("{title}: {rule}", title=title, rule=name)
            w.check(label, p355.P355, symbols, demand, capacity, unit, advice=advice, at=place.x)
    if worst and len(places) >= listed_from:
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
