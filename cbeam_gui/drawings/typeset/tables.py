"""Tables whose columns take the width that they need, and wrap when there is not enough."""

from collections.abc import Collection, Sequence

from ...engine.working.lines import Cell
from ...engine.working.numbers import figures
from ...engine.working.text import Text
from ...engine.working.units import ONE
from ..primitives import Font, Frame, Ink
from .boxes import Box, rectangle, rule
from .maths import quantity
from .prose import line, longest_word, paragraph
from .strips import Strip, TextColumn, keep_together, side_by_side

Entry = Cell | Box
"""A box is placed as it is."""

_Words = Text | str | Box


def table(
    headings: Sequence[Text],
    rows: Sequence[Sequence[Entry]],
    frame: Frame,
    *,
    left: float = 0.0,
    stretch: bool = False,
    right: Collection[int] = (),
) -> list[Strip]:
    """A header and a strip for each row, from ``left`` to no further than the frame's edge.

    Columns of numbers are set to the right, as are those in ``right``. ``stretch`` fills the width.
    """
    numeric = [n in right or _holds_numbers([row[n] for row in rows]) for n in range(len(headings))]
    body = [[_words(cell, frame) for cell in row] for row in rows]
    size = 0.94 * frame.font_size
    room = frame.width - left
    for shrink in (1.0, 0.88, 0.76):
        font, bold = Font(shrink * size), Font(shrink * size, bold=True)
        gap = font.size * shrink
        lined = [[_line(cell, frame, font) for cell in row] for row in body]
        most = [
            max([line(heading, frame, bold).width] + [row[n].width for row in lined]) + gap
            for n, heading in enumerate(headings)
        ]
        least = most
        if sum(most) > room:
            least = [
                max([_least(heading, frame, bold)] + [_least(row[n], frame, font) for row in body])
                + gap
                for n, heading in enumerate(headings)
            ]
        if sum(min(each, room / 4) for each in least) <= room:
            break
    needed = [max((row[n].width for row in lined), default=0.0) + gap for n in range(len(most))]
    widths = _widths(least, needed, most, room, room if stretch else 2 * gap * len(most))

    def row_strips(cells: Sequence[_Words], boxes: Sequence[Box], font: Font) -> list[Strip]:
        columns, x = [], left
        for cell, box, width, to_right in zip(cells, boxes, widths, numeric, strict=True):
            fits = isinstance(cell, Box) or box.width <= width - gap
            lines = [box] if fits else paragraph(cell, frame, width - gap, font)  # type: ignore[arg-type]
            columns.append(
                TextColumn(x + (width - gap / 2 if to_right else gap / 2), lines, to_right)
            )
            x += width
        return side_by_side(columns, 0.18 * size, 0.0)

    strips = keep_together(
        row_strips(headings, [line(each, frame, bold) for each in headings], bold)
    )
    header = strips[0]
    for strip in strips:
        strip.ground.append(rectangle(left, 0.0, sum(widths), strip.height, Ink.DEMAND_FILL))
    for cells, boxes in zip(body, lined, strict=True):
        for strip in row_strips(cells, boxes, font):
            strip.header = header
            strips.append(strip)
        strips[-1].ground.append(rule(left, strips[-1].height, sum(widths)))
    # A short table is never split, and a long one leaves no row alone.
    keep_together(strips[:-1] if len(strips) <= 8 else [strips[1], strips[-2]])
    return strips


def _holds_numbers(cells: list[Entry]) -> bool:
    filled = [cell for cell in cells if cell is not None]
    return 2 * sum(isinstance(cell, int | float) for cell in filled) >= len(filled)


def _words(cell: Entry, frame: Frame) -> _Words:
    if cell is None:
        return "–"
    return quantity(figures(cell), ONE, frame) if isinstance(cell, int | float) else cell


def _line(cell: _Words, frame: Frame, font: Font) -> Box:
    return cell if isinstance(cell, Box) else line(cell, frame, font)


def _least(cell: _Words, frame: Frame, font: Font) -> float:
    return cell.width if isinstance(cell, Box) else longest_word(cell, frame, font)


def _widths(
    least: list[float], needed: list[float], most: list[float], room: float, spread: float
) -> list[float]:
    """Wrap the headings first, then the longest cells, and break words last."""
    if sum(most) <= room:
        return [each + min(spread, room - sum(most)) / len(most) for each in most]
    if sum(least) > room:
        least = [min(each, room / 4) for each in least]
    if sum(least) > room:
        return _levelled([0.0] * len(least), least, room)
    needed = list(map(max, least, needed))
    return _levelled(needed, most, room) if sum(needed) <= room else _levelled(least, needed, room)


def _levelled(low: list[float], high: list[float], room: float) -> list[float]:
    """Widths between these bounds that fill the room, the widest giving way first."""
    short, tall = 0.0, room
    for _ in range(24):
        level = (short + tall) / 2
        if sum(max(a, min(b, level)) for a, b in zip(low, high, strict=True)) > room:
            tall = level
        else:
            short = level
    return [max(a, min(b, short)) for a, b in zip(low, high, strict=True)]
