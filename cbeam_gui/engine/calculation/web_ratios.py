"""How hard each opening and post of a checked beam works."""

from typing import NamedTuple

from ..stages.openings.web import WebResults
from .result import Result


class WebView(NamedTuple):
    """A utilisation for each opening, and (start, end, utilisation) for each post.

    An opening's is 0 if it needs no check, and takes in its stiffener's anchorage if that fails.
    """

    openings: tuple[float, ...]
    posts: tuple[tuple[float, float, float], ...]


def web_view(result: Result) -> WebView | None:
    """The utilisation of each opening and post, if they were checked."""
    web = result.stages.get(WebResults)
    if not web:
        return None
    short = {e.at: e.utilisation for e in result.checks if e.id == "stiffener" and not e.passed}
    rated = zip(result.layout.openings, web.utilisations, strict=True)
    ratios = tuple(max(ratio, short.get(opening.x, 0.0)) for opening, ratio in rated)
    return WebView(ratios, web.post_utilisations)
