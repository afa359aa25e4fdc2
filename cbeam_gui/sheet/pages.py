"""Breaking a column of strips into pages."""

from collections.abc import Iterator, Sequence

from ..drawings.typeset.strips import Strip, height

_MOST_TITLES = 6
"""A figure that fills a page keeps fewer strips than this above it."""


def paginate(strips: Sequence[Strip], room: float) -> list[list[Strip]]:
    """Fill pages in turn. Strips that are kept together move as one, if a page can hold them."""
    pages: list[list[Strip]] = [[]]
    used = 0.0
    for run in _runs(strips, room):
        if pages[-1] and used + height(run) > room:
            if not any(strip.boxes for strip in run):
                continue
            pages.append([run[0].header] if run[0].header else [])
            used = height(pages[-1])
        pages[-1] += run
        used += height(run)
    return pages


def _runs(strips: Sequence[Strip], room: float) -> Iterator[list[Strip]]:
    run: list[Strip] = []
    used = 0.0
    for strip in strips:
        titled_figure = len(run) < _MOST_TITLES and used + strip.height <= room
        if run and used + strip.height > 0.9 * room and not titled_figure:
            yield run
            run, used = [], 0.0
        run.append(strip)
        used += strip.height
        if not strip.keep:
            yield run
            run, used = [], 0.0
    if run:
        yield run
