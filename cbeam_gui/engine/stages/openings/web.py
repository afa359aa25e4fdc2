"""All the openings and posts of a beam, at each stage."""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

from ...analysis.effects import NO_MOMENT
from ...geometry.layout import BeamGeometry
from ...geometry.openings import PlacedOpening
from ...working.progress import checkpoint
from ...working.record import Record
from ...working.work import Work
from .. import chapters
from .opening import AtOpening, at_opening
from .post import AtPost, at_post
from .situation import OpeningSituation, OpeningSituations
from .small import state_small_openings
from .statements import refuse_beyond_limits, state_method, warn_beyond_guidance


class WebInSituation(NamedTuple):
    """The openings and posts at one stage, from the left: in sagging, or where they hog."""

    stage: OpeningSituation
    hogging: bool
    openings: tuple[AtOpening, ...]
    posts: tuple[AtPost, ...]


class WebResults(Record, frozen=True):
    """Every opening and post that is checked, in each design situation.

    ``finished`` is the finished beam in sagging. ``utilisations`` has the greatest of each opening
    of the layout, and 0 for one that needs no check. ``post_utilisations`` has each post's two
    ends, and its greatest.
    """

    situations: tuple[WebInSituation, ...]
    finished: WebInSituation
    utilisations: tuple[float, ...]
    post_utilisations: tuple[tuple[float, float, float], ...]


def web_results(w: Work, web: OpeningSituations) -> WebResults:
    """The forces and resistances at every opening and post, if all are within the limits."""
    layout = web.finished.beam.layout
    w.chapter(chapters.OPENINGS.at(-1))
    state_small_openings(w, web)
    runs = by_span(layout, layout.large_openings)
    if runs:
        refuse_beyond_limits(w, web, runs)
    situations = [each for stage in web.stages for each in in_situations(stage, runs)]
    finished = next(each for each in situations if each.stage is web.finished)
    if runs:
        warn_beyond_guidance(w, web, runs, finished.openings)
        state_method(w, web, finished.openings, finished.posts)
    openings = dict.fromkeys([each.x for each in layout.openings], 0.0)
    posts: dict[tuple[float, float], float] = {}
    for each in situations:
        for at in each.openings:
            openings[at.x] = max(openings[at.x], at.ratio)
        for post in each.posts:
            posts[post[:2]] = max(posts.get(post[:2], 0.0), post.ratio)
    return WebResults(
        tuple(situations),
        finished,
        tuple(openings.values()),
        tuple([(*ends, ratio) for ends, ratio in posts.items()]),
    )


def by_span(layout: BeamGeometry, openings: Sequence[PlacedOpening]) -> list[list[PlacedOpening]]:
    """The openings of each span or cantilever that has any."""
    return [list(run) for _, run in groupby(openings, lambda each: layout.segment_at(each.x))]


def in_situations(
    stage: OpeningSituation, runs: Sequence[Sequence[PlacedOpening]]
) -> Iterator[WebInSituation]:
    """One stage in sagging, and then in hogging if some pattern hogs an opening."""
    checkpoint()
    sagging = [[at_opening(stage, each) for each in run] for run in runs]
    yield WebInSituation(
        stage,
        False,
        tuple([at for run in sagging for at in run]),
        tuple([at_post(stage, *pair) for run in sagging for pair in _sides(run)]),
    )
    if not stage.patterned:
        return
    hogs = {each.x for run in runs for each in run if stage.moment(each.x, True).M_Ed > NO_MOMENT}
    if not hogs:
        return
    hogging = [[at_opening(stage, each, True) for each in run] for run in runs]
    # Beside a prop the pour may never sag, so its posts are checked in hogging too.
    pairs = [pair for run in hogging for pair in _sides(run)] if stage.in_construction else []
    yield WebInSituation(
        stage,
        True,
        tuple([at for run in hogging for at in run if at.x in hogs]),
        tuple([at_post(stage, *pair) for pair in pairs if any(at and at.x in hogs for at in pair)]),
    )


def _sides(run: Sequence[AtOpening]) -> Iterator[tuple[AtOpening | None, AtOpening | None]]:
    return pairwise([None, *run, None])
