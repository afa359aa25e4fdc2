"""The columns of the working, and the clause that stands in its margin."""

from ...engine.working.text import reference
from ..primitives import Font, Frame, Ink
from .prose import paragraph
from .strips import TextColumn


def margin(frame: Frame) -> float:
    """Where the titles start."""
    return min(10.8 * frame.font_size, 0.18 * frame.width)


def maths_tab(frame: Frame) -> float:
    """Where the mathematics starts, when it stands beside its title."""
    return margin(frame) + 0.32 * (frame.width - margin(frame))


def padding(frame: Frame) -> float:
    """The space above and below a line."""
    return 0.16 * frame.font_size


def clause_font(frame: Frame) -> Font:
    """The small type of a clause."""
    return Font(0.78 * frame.font_size)


def clause_column(clause: str, frame: Frame) -> TextColumn:
    """A clause in the margin. One that is a little too long is set closer, to stay on its line."""
    font, width = clause_font(frame), margin(frame) - 3
    cited = reference(clause).render(frame.language)
    needed = frame.measure(cited, font)
    if width < needed <= 1.12 * width:
        font = Font(0.995 * font.size * width / needed)
    elif "Table " in clause and needed > width:
        cited = "\u00a0".join(cited.rsplit(" ", 1))  # the word stays with its number
    ink = Ink.TEXT if clause == "†" else Ink.MUTED
    return TextColumn(0.0, paragraph(cited, frame, width, font, ink))
