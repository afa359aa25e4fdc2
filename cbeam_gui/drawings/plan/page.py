"""A plan's place on a page, at a round scale, and the parts of one that is too large for it."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...engine.working.text import Text
from ..labels import Rect
from ..legend import REMARK, Entry
from ..primitives import Drawing, Font, Frame
from .extent import Extent, Projection
from .grid import MARGIN
from .key import key_drawing
from .layers import PlanMarks
from .picture import PlanPicture
from .room import shifted
from .wording import member_wordings

POINTS_PER_M = 72 / 0.0254

_SCALES = (*(n / 4 for n in range(4, 12)), *(n / 2 for n in range(6, 21)), 1.1, 1.2, 1.4, 1.6)
"""The round numbers from 1 to 10."""

_KEY_ROOM = 6.0
"""What the parts leave for the key, in font sizes."""

_EDGE = 2.0
_OVERLAP_M = 1.0
_MOST_PARTS = 12
"""Each way."""


def _round_scale(scale: float, larger: bool = False) -> float:
    """The next scale of 1 in a round number, in points a metre."""
    ratio = POINTS_PER_M / scale
    decade = 10.0 ** math.floor(math.log10(ratio))
    ratios = [each * decade for each in _SCALES]
    if larger:
        return POINTS_PER_M / max(each for each in ratios if each <= ratio * (1 + 1e-9))
    return POINTS_PER_M / min(each for each in ratios if each >= ratio * (1 - 1e-9))


def _key(entries: Sequence[Entry], ratio: float, frame: Frame, height: float) -> Drawing:
    scale = Text("Scale 1:{n:.10g}", n=round(ratio, 2))
    return key_drawing([(scale, REMARK), *entries], replace(frame, height=height))


def laid_out(
    picture: PlanPicture, frame: Frame, part: Extent | None, key: Sequence[Entry]
) -> Projection:
    """Where a plan goes, with room for its key below."""
    em, extent = frame.font_size, part or picture.extent
    key_height = _key(key, 10_000, frame, frame.height / 3).height
    before, after = (MARGIN if picture.floor.grid else _EDGE) * em, _EDGE * em
    room = Rect(before, before, frame.width - after, frame.height - key_height - after - 0.6 * em)
    scale = _round_scale(Projection.fitting(extent, room, room).scale)
    room = room._replace(bottom=min(room.bottom, room.top + max(scale * extent.height, 4 * em)))
    spare = max(0.0, room.width - scale * extent.width) / 2
    box = Rect(spare + 1, 1, frame.width - spare - 1, room.bottom + after)
    return Projection.centred(extent, scale, room, box)


def keyed(marks: PlanMarks, entries: Sequence[Entry]) -> Drawing:
    """A plan with its scale and its key."""
    frame, projection = marks.sketch.frame, marks.sketch.projection
    top = projection.box.bottom + 0.2 * frame.font_size
    key = _key(entries, POINTS_PER_M / projection.scale, frame, frame.height - top)
    return Drawing(
        frame.width, top + key.height, marks.drawing().marks + shifted(key.marks, 0, top)
    )


def parts_of(picture: PlanPicture, frame: Frame) -> list[Extent]:
    """Equal parts, row by row from the top, that each fill the frame with legible labels."""
    em, whole, lines = frame.font_size, picture.extent, picture.member_lines
    if not len(lines):
        return [whole]
    font, needs = Font(em), []
    lengths = np.hypot(*(lines[:, 2:] - lines[:, :2]).T)
    for member, length in zip(picture.members, lengths, strict=True):
        wordings = member_wordings(member, "", frame.language)[:3]
        width = min((max(frame.measure(e, font) for e in each) for each in wordings), default=0.0)
        needs.append((width + 2.8 * em) / max(length, 0.5))
    scale = _round_scale(max(float(np.nanpercentile(needs, 75)), 1.3 * em), larger=True)
    across = (frame.width - (MARGIN + _EDGE) * em) / scale
    down = (frame.height - (MARGIN + _EDGE + _KEY_ROOM) * em) / scale
    columns, rows = _split(whole.left, whole.right, across), _split(whole.bottom, whole.top, down)
    return [Extent(x0, y0, x1, y1) for y0, y1 in reversed(rows) for x0, x1 in columns]


def _split(low: float, high: float, most: float) -> list[tuple[float, float]]:
    count = math.ceil((high - low - _OVERLAP_M) / max(most - _OVERLAP_M, _OVERLAP_M))
    count = min(max(count, 1), _MOST_PARTS)
    step = (high - low - _OVERLAP_M) / count
    return [(low + n * step, low + (n + 1) * step + _OVERLAP_M) for n in range(count)]
