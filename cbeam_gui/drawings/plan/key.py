"""The key under a plan, and its scale."""

import math
from collections.abc import Sequence

from ...engine.working.text import Notation, Text
from ..labels import Rect
from ..legend import REMARK, Entry, Pen, key_in_rows
from ..lettering import letter
from ..primitives import Drawing, Font, Frame, Glyphs, Ink, Shape
from ..sketch import DASHED, Sketch
from .deck import props_key, spans_key
from .picture import PlanPicture

SCALE_ROOM = 9.0
"""The width that a scale bar needs, in font sizes."""


def key_drawing(entries: Sequence[Entry], frame: Frame) -> Drawing:
    """A key in rows, no taller than it needs to be. What the frame cannot hold is left out."""
    if not entries:
        return Drawing(frame.width, 0.0)
    sketch = Sketch(frame)
    bottom = key_in_rows(sketch, entries, Rect(1, 1, frame.width - 1, frame.height - 1), 0.0)
    return Drawing(frame.width, bottom, sketch.finish().marks)


def long_panels_key(picture: PlanPicture) -> list[Entry]:
    """The key to the panels in which the deck spans too far, and to its props."""
    if (limit := picture.exceeded_span_m) is None:
        return props_key(picture)
    text = Text("✘ the deck spans more than {limit:.3g} m", limit=limit)
    return [(text, Pen(Ink.MUTED, fill=Ink.TENSION)), *props_key(picture)]


def deck_key(picture: PlanPicture) -> list[Entry]:
    """The way that the deck spans and how far, since the panels may have no room to say so."""
    floor = picture.floor
    text = Text("⇌ deck span, at {angle}° to x", angle=floor.deck_angle_deg)
    return [(text, REMARK), *spans_key(picture)] if floor.outline_m else []


def symbols_key(picture: PlanPicture) -> list[Entry]:
    """The key to those of the plan's symbols that it has."""
    floor = picture.floor
    entries = (
        (Text("area with another deck direction"), Pen(Ink.ACCENT, DASHED, 0.7), floor.deck_areas),
        (Text("wall"), Pen(Ink.STEEL, width=3.5), floor.walls),
        (Text("⊣ free end"), REMARK, any(each.cantilever for each in floor.members)),
        (Text("● runs over, with a moment joint"), REMARK, picture.joints),
    )
    return deck_key(picture) + [(text, pen) for text, pen, shown in entries if shown]


def scale_bar(scale: float, right: float, y: float, frame: Frame) -> list[Shape | Glyphs]:
    """A bar of a round length at ``scale`` points a metre, which ends at (right, y)."""
    em = frame.font_size
    most = 0.55 * SCALE_ROOM * em / scale
    decade = 10.0 ** math.floor(math.log10(most))
    metres = max(n * decade for n in (1, 2, 5) if n == 1 or n * decade <= most)
    left, up = right - metres * scale, y - 0.4 * em
    words = letter(Notation("{m} m", m=metres), frame, Font(0.9 * em))
    bar = Shape([[(left, up), (left, y), (right, y), (right, up)]], Ink.MUTED, width=em / 11)
    return [bar, *words.at(left - words.width - 0.4 * em, y, Ink.MUTED)]
