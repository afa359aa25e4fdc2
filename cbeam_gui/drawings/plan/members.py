"""The members of a plan: their lines, their ends, and the labels along them."""

import math
from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ...engine.calculation.result import Verdict
from ..legend import Pen
from ..primitives import Font, Frame, Glyphs, Ink, Point, Shape
from .extent import Lines, Projection
from .picture import DrawnMember, PlanPicture
from .room import LabelRoom, PlacedLabel
from .wording import Wording

_INKS = {Verdict.PASS: Ink.TEXT, Verdict.FAIL: Ink.FAIL}
_SHIFTS = (0.0, -0.5, 0.5, -1.0, 1.0)
"""From the middle of a member, as shares of the room to spare at each end."""


class MemberLines:
    """The members that a drawing shows. Each stops short of what it bears on."""

    def __init__(self, picture: PlanPicture, projection: Projection, em: float) -> None:
        whole = projection.whole(picture.member_lines)
        run = whole[:, 2:] - whole[:, :2]
        length = np.hypot(*run.T)[:, None]
        way = run / np.maximum(length, 1e-9)
        gaps = np.tile(np.minimum(min(0.45 * em, 0.22 * projection.scale), length / 6), 2)
        self.free_ends: list[list[Point]] = []
        for index, member in enumerate(picture.floor.members):
            if member.cantilever:
                dx, dy = (0.4 * em * way[index]).tolist()
                for n, at in enumerate((projection(member.start_m), projection(member.end_m))):
                    if member.cantilever in ("both", ("start", "end")[n]) and projection.shows(at):
                        gaps[index, n] = 0
                        self.free_ends.append([(at[0] - dy, at[1] + dx), (at[0] + dy, at[1] - dx)])
        short = whole + np.hstack([way * gaps[:, :1], -way * gaps[:, 1:]])
        self._lengths: list[float] = (length[:, 0] - gaps[:, 0] - gaps[:, 1]).tolist()
        self.lines: Lines
        self.lines, indices = projection.cut(short)
        self.shown: dict[int, list[Point]] = {
            index: [(x0, y0), (x1, y1)]
            for index, (x0, y0, x1, y1) in zip(indices.tolist(), self.lines.tolist(), strict=True)
        }

    def is_whole(self, index: int) -> bool:
        """Whether the drawing shows all of a member."""
        return math.dist(*self.shown[index]) >= self._lengths[index] - 1e-6

    def shapes(self, pens: Sequence[Pen], weight: float) -> list[Shape]:
        """One shape for each pen, with its width times ``weight``."""
        by_pen = defaultdict(list)
        for index, path in self.shown.items():
            by_pen[pens[index]].append(path)
        return [
            Shape(by_pen[pen], pen.ink, None, pen.width * weight, pen.dash)
            for pen in sorted(by_pen, key=lambda pen: (pen.width, pen.ink.value, pen.dash))
        ]


def label_member(
    member: DrawnMember,
    wordings: Sequence[Wording],
    path: Sequence[Point],
    room: LabelRoom,
    frame: Frame,
    insist: bool = False,
) -> PlacedLabel | None:
    """Place the fullest wording that fits along a member, to be read from below or the right.

    With ``insist``, the shortest may be longer than the member, and cover other lines.
    """
    (x0, y0), (x1, y1) = path
    length = math.hypot(x1 - x0, y1 - y0)
    ux, uy = ((x1 - x0) / length, (y1 - y0) / length) if length > 1e-6 else (1.0, 0.0)
    if ux < -1e-3 or (ux <= 1e-3 and uy > 0):
        ux, uy = -ux, -uy
    ink = _INKS.get(member.standing.verdict, Ink.WARNING) if member.standing else Ink.TEXT  # type: ignore[arg-type]
    em = frame.font_size
    font, offset = Font(em, bold=ink is not Ink.TEXT), 0.5 * em + 1.5 * room.cell + 0.08 * em
    # A label of one line keeps to one side, unless only that side has the slab's edge or a void.
    x, y, dx, dy = (x0 + x1) / 2, (y0 + y1) / 2, uy * offset, -ux * offset
    first = -1 if room.faint_at(x + dx, y + dy) and not room.faint_at(x - dx, y - dy) else 1
    for wording in wordings:
        last = wording is wordings[-1]
        widths = [frame.measure(line, font) for line in wording]
        spare = (length - max(widths) - (0.0 if last else 1.6 * em)) / 2
        if spare < 0 and not (last and insist):
            continue
        for shift in _SHIFTS if spare > em else _SHIFTS[:1]:
            x, y = (x0 + x1) / 2 + ux * shift * spare, (y0 + y1) / 2 + uy * shift * spare
            for sides in ((1, -1),) if len(wording) == 2 else ((first,), (-first,)):
                cells, blanks, starts = [], [], []
                for side, width in zip(sides, widths, strict=True):
                    at = x + uy * side * offset, y - ux * side * offset
                    if (strip := room.strip(at, (ux, uy), width + 0.3 * em, em)) is None:
                        break
                    crossed = room.crossed(strip) if len(strip) == 1 else _SKEW
                    if crossed > max(0.55 * width, 1.3 * em) and not (last and insist):
                        break
                    if crossed or room.faint(strip):
                        blanks.append(_turned_box(at, (ux, uy), width / 2 + 0.1 * em, 0.5 * em))
                    cells += strip
                    down, back = 0.33 * em, width / 2
                    starts.append((at[0] - ux * back - uy * down, at[1] - uy * back + ux * down))
                else:
                    room.take(cells)
                    angle = round(math.degrees(math.atan2(-uy, ux)), 2)
                    glyphs = [
                        Glyphs(*start, line, font, ink, angle)
                        for start, line in zip(starts, wording, strict=True)
                    ]
                    return PlacedLabel(glyphs, cells, blanks)
    return None


_SKEW = 1e-3
"""The cells of a skew label reach its own member, so it is always taken to cross a little line."""


def _turned_box(at: Point, way: Point, along: float, across: float) -> list[Point]:
    (x, y), (ux, uy) = at, way
    return [
        (x + ux * a * along - uy * b * across, y + uy * a * along + ux * b * across)
        for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1))
    ]
