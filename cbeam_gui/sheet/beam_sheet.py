"""The sheet of one beam: the summary, inputs, basis, figures and working."""

from collections.abc import Iterator
from functools import partial
from itertools import groupby
from math import inf
from typing import NamedTuple

from ..drawings.elevation import loaded_beam
from ..drawings.fire_section import fire_section
from ..drawings.gallery import FIGURES, Figure
from ..drawings.primitives import Frame
from ..drawings.section import cross_section
from ..drawings.typeset.strips import Strip, height, keep_together
from ..drawings.typeset.working import heading, part_strips
from ..engine.calculation.describe import documents
from ..engine.calculation.result import Result
from ..engine.calculation.site import other_notes
from ..engine.diagrams.fire import checked_in_fire, fire_place
from ..engine.geometry.layout import support_name
from ..engine.working.lines import NoteKind
from ..engine.working.text import Text
from .bands import PageBand, half_width, in_reading_order
from .blocks import bullets, close_bullets, figure, label, prose
from .fire_specification import specification_strips
from .inputs import Origins, input_bands
from .pages import paginate
from .summary_page import NOTE_TITLES, SpareRoom, summary_page

_ALONG_THE_BEAM = {"moment": 185.0, "shear": 110.0, "deflection": 110.0, "casting": 115.0}
_WIDE = _ALONG_THE_BEAM | {"openings": 175.0, "web": 175.0, "vibration": 150.0, "slip": 165.0}
_WIDE |= {"heating": 165.0, "fire": 165.0}
"""The heights of the figures that take the page's width. The others stand in pairs."""
_PAIRED_IF_SIMPLE = ("shear", "deflection")
"""A simple span with a whole web has these side by side."""
_WINDOW_ONLY = ("load",)
"""No check reads these."""
_LEAST_MOMENT = 155.0
_FOR_OPENINGS = 20.0
"""What an elevation needs more for a deeper web and its utilisations."""
_LEAST_ELEVATION, _MOST_ELEVATION = 80.0, 120.0
"""The heights of an elevation without its diagram."""


class BeamSheet(NamedTuple):
    """The sheet of one beam: its first page, and all that follows it."""

    first_page: list[Strip]
    body: list[PageBand]

    @property
    def strips(self) -> list[Strip]:
        """The whole sheet in reading order."""
        return self.first_page + in_reading_order(self.body)


class MemberPages(NamedTuple):
    """What a floor adds to a member's sheet: a line on page one, a first chapter, and origins."""

    standing: Text
    chapter: list[Strip]
    origins: Origins


def beam_sheet(
    result: Result, frame: Frame, room: float, full: bool, member: MemberPages | None = None
) -> BeamSheet:
    """The sheet of one beam, in full or as a summary.

    A summary has only the elevation over the moment diagram, and no working.

    That figure is on page one if it fits. If not, the elevation is there alone, if that fits.
    """
    first, *others = FIGURES
    n = 2 if member else 1
    body = [
        PageBand(heading(Text("Inputs"), frame, 1, str(n))),
        *input_bands(result.beam, frame, member.origins if member else None),
        PageBand(list(_basis(result, frame, n + 1))),
    ]
    lead: list[Strip] = []
    if member:
        lead = prose(member.standing, frame)
        legend = Text(
            "Each input says whether the floor, the group, the member or the plan gives it. The "
            "others are defaults."
        )
        body[:1] = [
            PageBand(member.chapter),
            body[0],
            PageBand(keep_together(prose(legend, frame))),
        ]
    if specification := specification_strips(result, frame):
        n += 1
        title = heading(Text("Specification for fire protection"), frame, 1, str(n + 1))
        body.append(PageBand(title + specification))
    numbers: list[str] = []
    figures_at = 0
    if full:
        shown = [each for each in others if each.key not in _WINDOW_ONLY and each.applies(result)]
        figures = list(_figures(shown, result, frame))
        if figures:
            figures_at = len(body) + 1
            body += [PageBand(heading(Text("Figures"), frame, 1, str(n + 2))), *figures]
        working, numbers = _working(result, frame, n + (3 if figures else 2))
        body.append(PageBand(working))
    caption = height(label(first.title, frame))
    with_moment = caption + _LEAST_MOMENT + _for_openings(result)
    spare = SpareRoom(with_moment + 1, _LEAST_ELEVATION + 1 if result.layout.openings else 0.0)
    page, overleaf = summary_page(result, frame, room - height(lead), numbers, spare)
    page, elevation = lead + page, _figure(first, result, frame)
    left = room - height(page) - 0.01
    if height(page) > room:  # the rest follows on, so that no page is left nearly empty
        page, *rest = paginate(page, room)
        overleaf = [strip for each in rest for strip in each] + overleaf
    elif left >= with_moment:
        elevation = _figure(first, result, frame, left - caption)
        return BeamSheet(page + elevation, [PageBand(overleaf), *body])
    elif left >= _LEAST_ELEVATION:
        page += figure(None, partial(loaded_beam, result), frame, min(left, _MOST_ELEVATION))
    body.insert(figures_at, PageBand(elevation))
    return BeamSheet(page, [PageBand(overleaf), *body])


def _basis(result: Result, frame: Frame, number: int) -> Iterator[Strip]:
    yield from heading(Text("Basis of design"), frame, 1, str(number))
    yield from label(Text("Codes and editions"), frame)
    yield from bullets(documents(result.beam), frame)
    for kind in (NoteKind.ASSUMPTION, NoteKind.OVERRIDE, NoteKind.NOT_CHECKED):
        if texts := other_notes(result, kind):
            yield from label(NOTE_TITLES[kind], frame)
            yield from close_bullets(texts, frame)


def _for_openings(result: Result) -> float:
    return _FOR_OPENINGS if result.layout.openings or result.beam.notches else 0.0


def _figure(each: Figure, result: Result, frame: Frame, most: float = inf) -> list[Strip]:
    draw = partial(each.draw, result)
    if each.key in _WIDE:
        more = _for_openings(result) if each.key in _ALONG_THE_BEAM else 0.0
        return figure(each.title, draw, frame, min(most, _WIDE[each.key] + more))
    return figure(each.title, draw, half_width(frame), 135.0)


def _figures(shown: list[Figure], result: Result, frame: Frame) -> Iterator[PageBand]:
    wide = [each for each in shown if each.key in _WIDE]
    pair = [each for each in wide if each.key in _PAIRED_IF_SIMPLE]
    if len(pair) == 2 and result.layout.simple and not _for_openings(result):
        yield PageBand(*(_figure(each, result, half_width(frame)) for each in pair))
        wide = [each for each in wide if each not in pair]
    yield from (PageBand(_figure(each, result, frame)) for each in wide)
    small = [_figure(each, result, frame) for each in shown if each.key not in _WIDE]
    for n in range(0, len(small), 2):
        yield PageBand(*small[n : n + 2])
    if checked_in_fire(result):
        draw = partial(fire_section, result, x=fire_place(result))
        yield PageBand(figure(Text("Cross-section in fire"), draw, frame, 205.0))
    for index in result.layout.hogging:
        title = Text("Cross-section at support {name}", name=support_name(index))
        draw = partial(cross_section, result, x=result.layout.supports[index])
        yield PageBand(figure(title, draw, frame, 190.0))


def _working(result: Result, frame: Frame, first: int) -> tuple[list[Strip], list[str]]:
    """The strips, and the number of each part. Chapters count from ``first``."""
    strips: list[Strip] = []
    numbers: list[str] = []
    chapters = groupby(result.parts, key=lambda part: part.chapter)
    for chapter, (title, parts) in enumerate(chapters, first):
        strips += heading(title, frame, 1, str(chapter))
        for n, part in enumerate(parts, 1):
            numbers.append(f"{chapter}.{n}")
            strips += part_strips(part, frame, numbers[-1])
    return strips, numbers
