"""How hard the openings work, and where another of the same size could go."""

from functools import lru_cache
from typing import NamedTuple

from ..calculation.result import Result
from ..geometry.openings import PlacedOpening
from ..stages.openings.situation import OpeningSituations
from ..stages.openings.trial import trial
from ..stages.openings.web import WebResults

_TRIALS = 60


class WebView(NamedTuple):
    """A utilisation for each opening, and (start, end, utilisation) for each post."""

    openings: tuple[float, ...]
    posts: tuple[tuple[float, float, float], ...]


def web_view(result: Result) -> WebView | None:
    """The utilisation of each opening and post, if they were checked."""
    web = result.stages.get(WebResults)
    return WebView(web.utilisations, web.post_utilisations) if web else None


@lru_cache(maxsize=4)
def passing_bands(result: Result, opening: PlacedOpening) -> tuple[tuple[float, float], ...]:
    """The ranges of its centre over which one of the beam's openings would pass if it were moved.

    The other single openings stay where they are; a cell is tried without the rest of its run.
    Deflection is not counted.
    """
    web, length = result.stages.get(OpeningSituations), result.layout.length
    if not web:
        return ()
    others = [each for each in result.layout.openings if each.path != opening.path]
    places = sorted({opening.x, *[length * n / _TRIALS for n in range(1, _TRIALS)]})
    bands: list[tuple[float, float]] = []
    running = False
    for x in places:
        moved = opening._replace(x=x)
        passes = moved.start > 0 and moved.end < length and trial(web, others, moved) <= 1
        if passes:
            bands.append((bands.pop()[0] if running else x, x))
        running = passes
    return tuple(bands)
