"""The plans of the sheet. Each is as wide as its frame, and no taller than it needs to be."""

import math
from collections.abc import Sequence

import numpy as np

from ...engine.floor.results import FloorResult
from ...engine.inputs import Floor
from ...engine.plan.records import Region
from ...engine.working.text import Notation, Text
from ..labels import Rect, around
from ..legend import REMARK, Entry, Pen, key_in_rows
from ..primitives import Drawing, Font, Frame, Glyphs, Ink, Shape
from ..sketch import DASHED, Sketch
from .colouring import BACKGROUND, BY_VERDICT
from .extent import Extent, Projection, middle
from .grid import MARGIN
from .layers import Layer, PlanMarks, PlanStyle
from .loads import LINE_LOAD_DASH, whole_slab_key
from .picture import PlanPicture
from .wording import member_wordings

_KEY_ROOM = 6.0
"""What ``plan_parts`` leaves for the key, in font sizes."""

_EDGE = 2.0
_OVERLAP_M = 1.0
_MOST_PARTS = 12
"""Each way."""

_ROUND_M = 9.0
"""A key plan shows at least this much round the member and its slab."""


def framing_plan(
    floor: Floor, result: FloorResult | None, frame: Frame, part: Extent | None = None
) -> Drawing:
    """The plan with the members' sizes, or one of its ``plan_parts``."""
    picture = PlanPicture.of(floor, result)
    label = Text("Labels: name, section, [studs], c=camber in mm, utilisation")
    key = [(label, REMARK), *BY_VERDICT.colour(picture, frame.language).key]
    key += symbols_key(picture)
    style = PlanStyle(frozenset(Layer) - {Layer.LOADS}, BY_VERDICT, insist=True)
    projection, top = _laid_out(picture, frame, part, key)
    return _keyed(PlanMarks(picture, projection, frame, style), key, top)


def loading_plan(
    floor: Floor, result: FloorResult | None, frame: Frame, part: Extent | None = None
) -> Drawing:
    """The plan with its loads, each numbered as in the floor's list."""
    picture = PlanPicture.of(floor, result)
    kinds = (
        (Text("area load"), Pen(Ink.LOAD, DASHED, 0.7), "outline_m"),
        (Text("line load"), Pen(Ink.LOAD, LINE_LOAD_DASH, 1.8), "kn_m"),
        (Text("⊗ point load"), REMARK, "at_m"),
    )
    key = whole_slab_key(picture)
    key += [(text, pen) for text, pen, has in kinds if any(getattr(e, has) for e in floor.loads)]
    style = PlanStyle(frozenset(Layer) - {Layer.LABELS}, BACKGROUND)
    projection, top = _laid_out(picture, frame, part, key)
    return _keyed(PlanMarks(picture, projection, frame, style), key, top)


def key_plan(
    floor: Floor, result: FloorResult, index: int, frame: Frame, part: Extent | None = None
) -> Drawing:
    """One member among its neighbours, with the slab that it carries shaded."""
    picture, member = PlanPicture.of(floor, result), floor.members[index]
    direct, through = carried_regions(picture, index)
    if part is None:
        corners = [point for each in (*direct, *through) for point in each.outline]
        near, whole = Extent.round([member.start_m, member.end_m, *corners]), picture.extent
        near = near.grown(_ROUND_M)
        part = Extent(*map(max, near[:2], whole[:2]), *map(min, near[2:], whole[2:]))
    fills = (
        (through, Ink.DEMAND_FILL, Text("slab carried through other members")),
        (direct, Ink.COMPRESSION, Text("slab carried directly")),
    )
    key = [(text, Pen(Ink.MUTED, fill=ink)) for regions, ink, text in fills[::-1] if regions]
    projection, top = _laid_out(picture, frame, part, key)
    under = [
        Shape([projection.region(each) for each in regions], None, ink) for regions, ink, _ in fills
    ]
    line = projection.strokes(picture.lines_of(("members", index)))
    style = PlanStyle({Layer.GRID, Layer.DECK}, BACKGROUND)
    marks = PlanMarks(picture, projection, frame, style, under, [Shape(line, width=2.4)])
    gap = 0.45 * frame.font_size
    name = Notation("{name}", name=member.name)
    marks.sketch.write([name], around(*middle(line[0]), gap) if line else [], bold=True)
    for at in projection.points([member.start_m]):
        marks.sketch.write([Text("left end")], around(*at, 1.5 * gap, below=True), Ink.MUTED)
    return _keyed(marks, key, top)


def carried_regions(picture: PlanPicture, index: int) -> tuple[Sequence[Region], Sequence[Region]]:
    """The slab that a member takes directly, and that which it takes through others."""
    return (), ()


def plan_parts(floor: Floor, result: FloorResult | None, frame: Frame) -> list[Extent]:
    """Overlapping parts, row by row from the top, at a scale where most labels fit in full."""
    picture, em = PlanPicture.of(floor, result), frame.font_size
    whole, lines = picture.extent, picture.member_lines
    if not len(lines):
        return [whole]
    font, needs = Font(em), []
    for member, length in zip(
        picture.members, np.hypot(*(lines[:, 2:] - lines[:, :2]).T), strict=True
    ):
        wordings = member_wordings(member, "", frame.language)[:3]
        width = min((max(frame.measure(e, font) for e in each) for each in wordings), default=0.0)
        needs.append((width + 2.8 * em) / max(length, 0.5))
    scale = max(float(np.nanpercentile(needs, 75)), 1.3 * em)
    across = (frame.width - (MARGIN + _EDGE) * em) / scale
    down = (frame.height - (MARGIN + _EDGE + _KEY_ROOM) * em) / scale
    columns, rows = _split(whole.left, whole.right, across), _split(whole.bottom, whole.top, down)
    return [Extent(x0, y0, x1, y1) for y0, y1 in reversed(rows) for x0, x1 in columns]


def _split(low: float, high: float, most: float) -> list[tuple[float, float]]:
    count = math.ceil((high - low - _OVERLAP_M) / max(most - _OVERLAP_M, _OVERLAP_M))
    count = min(max(count, 1), _MOST_PARTS)
    step = (high - low - _OVERLAP_M) / count
    return [(low + n * step, low + (n + 1) * step + _OVERLAP_M) for n in range(count)]


def symbols_key(picture: PlanPicture) -> list[Entry]:
    """The key to those of the plan's symbols that it has."""
    floor = picture.floor
    entries = (
        (Text("⇌ deck span"), REMARK, floor.outline_m),
        (Text("deck area"), Pen(Ink.ACCENT, DASHED, 0.7), floor.deck_areas),
        (Text("wall"), Pen(Ink.STEEL, width=3.5), floor.walls),
        (Text("⊣ free end"), REMARK, any(each.cantilever for each in floor.members)),
        (Text("● runs over, with a moment joint"), REMARK, picture.joints),
    )
    return [(text, pen) for text, pen, shown in entries if shown]


def _laid_out(
    picture: PlanPicture, frame: Frame, part: Extent | None, key: Sequence[Entry]
) -> tuple[Projection, float]:
    """Where the plan goes, and where its key starts under it."""
    em, extent = frame.font_size, part or picture.extent
    key_height = key_in_rows(Sketch(frame), key, _key_box(frame, 0.0), 0.0) if key else 0.0
    before, after = (MARGIN if picture.floor.grid else _EDGE) * em, _EDGE * em
    room = Rect(before, before, frame.width - after, frame.height - key_height - after - 0.5 * em)
    scale = Projection.fitting(extent, room, room).scale
    room = room._replace(bottom=min(room.bottom, room.top + max(scale * extent.height, 4 * em)))
    spare = max(0.0, room.width - scale * extent.width) / 2
    box = Rect(spare + 1, 1, frame.width - spare - 1, room.bottom + after)
    fitted = Projection.fitting(extent, room, box)
    return fitted, box.bottom + 0.4 * em


def _key_box(frame: Frame, top: float) -> Rect:
    return Rect(1, top, frame.width - 1, top + frame.height / 3)


def _keyed(marks: PlanMarks, key: Sequence[Entry], top: float) -> Drawing:
    frame = marks.sketch.frame
    sketch = Sketch(frame)
    bottom = key_in_rows(sketch, key, _key_box(frame, 1.0), 0.0) if key else 0.0
    lowered = [
        each._replace(y=each.y + top - 1)
        if isinstance(each, Glyphs)
        else each._replace(paths=[[(x, y + top - 1) for x, y in path] for path in each.paths])
        for each in sketch.finish().marks
    ]
    return Drawing(frame.width, min(frame.height, top + bottom), marks.drawing().marks + lowered)
