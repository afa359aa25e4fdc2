"""The key of a chart: a sample of each pen beside its name."""

from collections.abc import Sequence
from typing import NamedTuple

from ..engine.working.text import Text
from .labels import LEADING, Annotation, LabelPosition, Rect
from .lettering import letter, wrap
from .primitives import Ink
from .sketch import Sketch, Symbol

_SAMPLE = 2.3
"""The room for a sample and the gap after it, in font sizes."""


class Pen(NamedTuple):
    """The style of a series: a line, an area with a ``fill``, or points with a ``symbol``."""

    ink: Ink
    dash: tuple[float, ...] = ()
    width: float = 1.3
    fill: Ink | None = None
    symbol: Symbol | None = None


Entry = tuple[Text, Pen]
REMARK = Pen(Ink.TEXT, width=0)
"""For words in the key that have no sample."""


def key_in_rows(sketch: Sketch, entries: Sequence[Entry], box: Rect, indent: float) -> float:
    """Flow the key from ``indent`` along the top of the box, and return where it ends below."""
    em = sketch.em
    x, y, end = box.left + indent, box.top, box.top + 1.25 * em
    for text, pen in entries:
        sample = _SAMPLE * em * bool(pen.width)
        lines = wrap(text, sketch.frame, box.width - sample, sketch.small)
        width = sample + max(line.width for line in lines)
        if x + width > box.right or len(lines) > 1:
            height = 1.25 * em + (len(lines) - 1) * LEADING * sketch.small.size
            if end + height > box.bottom:
                continue
            x, y, end = box.left, end, end + height
        _entry(sketch, text, pen, Rect(x, y, box.right, end))
        x += width + 1.1 * em
    return end


def key_width(sketch: Sketch, entries: Sequence[Entry]) -> float:
    """The width of a column in which no name has to break."""
    widths = [letter(text, sketch.frame, sketch.small).width for text, _ in entries]
    return _SAMPLE * sketch.em + max(widths, default=0.0) + 1


def key_in_column(sketch: Sketch, entries: Sequence[Entry], box: Rect) -> None:
    """Draw the key as a column in the box."""
    room = box.width - _SAMPLE * sketch.em
    heights = [
        len(wrap(text, sketch.frame, room, sketch.small)) * LEADING * sketch.small.size
        for text, _ in entries
    ]
    gap = max(0.0, min(0.45 * sketch.em, (box.height - sum(heights)) / max(1, len(entries))))
    y = box.top
    for (text, pen), height in zip(entries, heights, strict=True):
        if y + height <= box.bottom + 0.01:
            _entry(sketch, text, pen, box._replace(top=y))
            y += height + gap


def _entry(sketch: Sketch, text: Text, pen: Pen, box: Rect) -> None:
    em = sketch.em
    left, right, y = box.left, box.left + (_SAMPLE - 0.4) * em, box.top + 0.55 * em
    if pen.symbol:
        sketch.symbols(pen.symbol, [((left + right) / 2, y)], pen.ink)
    elif pen.fill:
        sketch.areas([Rect(left, y - 0.3 * em, right, y + 0.3 * em).corners], pen.fill, pen.ink)
    elif pen.width:
        sketch.lines([[(left, y), (right, y)]], pen.ink, pen.width, pen.dash)
    start = left + _SAMPLE * em * bool(pen.width)
    spot = LabelPosition(start, box.top + 0.08 * em, 0, 0)
    sketch.label(
        Annotation(text, [spot], font=sketch.small, width=box.right - start + 0.01, rank=-1)
    )
