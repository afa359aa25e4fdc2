"""A plan's place on a page, at a round scale, and the parts of one that is too large for it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ...engine.working.text import Text
from ..labels import Rect
from ..legend import REMARK, Entry
from ..primitives import Drawing, Font, Frame, shifted
from .extent import Extent, Projection
from .grid import MARGIN
from .key import key_drawing
from .layers import PlanMarks
from .picture import PlanPicture
from .wording import member_wordings

POINTS_PER_M = 72 / 0.0254

_SCALES = (*(n / 4 for n in range(4, 12)), *(n / 2 for n in range(6, 21)), 1.1, 1.2, 1.4, 1.6)
"""The round numbers from 1 to 10."""

_KEY_ROOM = 6.0
"""What the parts leave for the key, in font sizes."""

_EDGE = 2.0
_LAP_M = 0.5
_MOST_MEASURED = 600
_MOST_PARTS = 24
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
    picture: PlanPicture,
    frame: Frame,
    part: Extent | None,
    key: Sequence[Entry],
    most: float = math.inf,
) -> Projection:
    """Where a plan goes, with room for its key below, at no more than ``most`` points a metre."""
    em, extent = frame.font_size, part or picture.extent
    key_height = _key(key, 10_000, frame, frame.height / 3).height
    before, after = (MARGIN if picture.floor.grid else _EDGE) * em, _EDGE * em
    room = Rect(before, before, frame.width - after, frame.height - key_height - after - 0.6 * em)
    scale = _round_scale(min(most, Projection.fitting(extent, room, room).scale))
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


def legible_scale(picture: PlanPicture, frame: Frame) -> float:
    """The round scale at which most labels fit in full, between those of the members' carriers."""
    em, members, lines = frame.font_size, picture.members, picture.member_lines
    font, needs = Font(em), [0.0]
    for n in range(0, len(members), len(members) // _MOST_MEASURED + 1):
        wordings = member_wordings(members[n], "", frame.language)[:3]
        width = min((max(frame.measure(e, font) for e in each) for each in wordings), default=0.0)
        needs.append((width + 3.8 * em) / max(math.dist(lines[n, :2], lines[n, 2:]), 0.5))
    return _round_scale(max(float(np.nanpercentile(needs, 80)), 1.3 * em), larger=True)


def parts_of(picture: PlanPicture, frame: Frame) -> list[Extent]:
    """Parts that each fit the frame at the legible scale, row by row from the top."""
    em, whole = frame.font_size, picture.extent
    if not picture.floor.members:
        return [whole]
    scale = legible_scale(picture, frame)
    across = (frame.width - (MARGIN + _EDGE) * em) / scale
    down = (frame.height - (MARGIN + _EDGE + _KEY_ROOM) * em) / scale
    xs, ys = ({each.at_m[axis] for each in picture.floor.columns} for axis in (0, 1))
    columns = _split(whole.left, whole.right, across, xs)
    rows = _split(whole.bottom, whole.top, down, ys)
    return [Extent(x0, y0, x1, y1) for y0, y1 in reversed(rows) for x0, x1 in columns]


def _split(low: float, high: float, most: float, stops: set[float]) -> list[tuple[float, float]]:
    """Overlapping stretches. They meet at lines of columns if they can, where no member is cut."""
    low, high, room = low + _LAP_M, high - _LAP_M, max(most - 2 * _LAP_M, 1.0)
    fewest = min(max(math.ceil((high - low) / room), 1), _MOST_PARTS)
    ends = np.linspace(low, high, fewest + 1).tolist()
    for count in (fewest, fewest + 1) if stops and fewest > 1 else ():
        even = np.linspace(low, high, count + 1).tolist()[1:-1]
        tried = [low, *(min(stops, key=lambda stop: abs(stop - at)) for at in even), high]
        if all(0 < b - a <= room for a, b in pairwise(tried)):
            ends = tried
            break
    return [(a - _LAP_M, b + _LAP_M) for a, b in pairwise(ends)]
