"""Small things that every kind of page is built from."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace

from ..drawings.primitives import Drawing, Font, Frame, Ink, Shape
from ..drawings.typeset.boxes import Box, beside, plain, rectangle, rule
from ..drawings.typeset.prose import line, paragraph
from ..drawings.typeset.strips import PlacedBox, Strip, TextColumn, keep_together, side_by_side
from ..drawings.typeset.working import utilisation_text
from ..engine.calculation.result import Verdict
from ..engine.working.text import Text

VERDICT_INKS = {Verdict.PASS: Ink.PASS, Verdict.FAIL: Ink.FAIL, Verdict.OUTSIDE_SCOPE: Ink.WARNING}

FIGURE_FONT_SIZE = 7.0

_INSET = 5.0
_BAR_WIDTH = 44.0
_BAR_END = 1.25


def prose(text: Text, frame: Frame, font: Font | None = None, ink: Ink = Ink.TEXT) -> list[Strip]:
    """A paragraph across the frame."""
    return side_by_side([TextColumn(0.0, paragraph(text, frame, frame.width, font, ink))], 1.6)


def bullets(texts: Iterable[Text], frame: Frame, ink: Ink = Ink.TEXT) -> list[Strip]:
    """A bulleted list."""
    dot = TextColumn(2.0, [plain("•", frame, Font(frame.font_size), ink)])
    return [
        strip
        for text in texts
        for strip in side_by_side(
            [dot, TextColumn(11.0, paragraph(text, frame, frame.width - 11))], 1.1
        )
    ]


def close_bullets(texts: Sequence[Text], frame: Frame) -> list[Strip]:
    """A bulleted list in no order: the long items, and then the short ones in two columns."""
    half = frame.width / 2
    short = [text for text in texts if line(text, frame).width <= half - 14]
    strips = bullets([text for text in texts if text not in short], frame)
    cut = (len(short) + 1) // 2
    left = bullets(short[:cut], frame)
    for strip, right in zip(left, bullets(short[cut:], frame), strict=False):
        strip.boxes += [each._replace(x=each.x + half) for each in right.boxes]
    strips += left
    return strips


def boxed_list(title: Text, texts: Sequence[Text], frame: Frame) -> list[Strip]:
    """A bulleted list in a frame, under its title; nothing if it is empty."""
    if not texts:
        return []
    within = replace(frame, width=frame.width - 2 * _INSET)
    head = keep_together(prose(title, within, Font(frame.font_size, bold=True)))
    for strip in head:
        strip.ground.append(rectangle(0, 0, frame.width, strip.height, Ink.DEMAND_FILL))
    strips = [*head, Strip(1.5, keep=True), *close_bullets(texts, within)]
    strips[-1].height += 2.0
    for strip in strips:
        strip.boxes = [each._replace(x=each.x + _INSET) for each in strip.boxes]
        sides = [[(x, 0.0), (x, strip.height)] for x in (0.0, frame.width)]
        strip.ground.append(Shape(sides, Ink.TEXT, width=0.7))
    strips[0].ground.append(rule(0, 0, frame.width, Ink.TEXT, 0.7))
    strips[-1].ground.append(rule(0, strips[-1].height, frame.width, Ink.TEXT, 0.7))
    return [Strip(6.0, keep=True), *strips]


def explained(strips: list[Strip], remark: Text, frame: Frame) -> list[Strip]:
    """A table with a remark under it, which stays with its last row."""
    keep_together(strips[-1:])
    return strips + prose(remark, frame)


def label(title: Text, frame: Frame, ink: Ink = Ink.TEXT) -> list[Strip]:
    """A small title that is no bookmark."""
    return keep_together([Strip(3.0), *prose(title, frame, Font(frame.font_size, bold=True), ink)])


def figure(
    title: Text | None, draw: Callable[[Frame], Drawing], frame: Frame, height: float
) -> list[Strip]:
    """A drawing of a given height, under its title."""
    drawing = draw(replace(frame, height=height, font_size=FIGURE_FONT_SIZE))
    strip = Strip(drawing.height, [PlacedBox(0.0, 0.0, Box(drawing.width, marks=drawing.marks))])
    return [*(label(title, frame) if title else ()), strip]


def verdict_banner(
    verdict: Verdict, reason: Text, frame: Frame, remark: Text | None = None
) -> list[Strip]:
    """The verdict in a frame across the page, with its reason and a remark in smaller type."""
    ink = VERDICT_INKS[verdict]
    word = line(verdict.label, frame, Font(13.0, bold=True), ink)
    start = word.width + 24
    lines = paragraph(reason, frame, frame.width - start - 6, Font(9.0))
    if remark:
        lines += paragraph(remark, frame, frame.width - start - 6, Font(0.94 * frame.font_size))
    strip = Strip(9.0 + max(word.height, sum(each.height + 1 for each in lines) - 1))
    strip.boxes.append(PlacedBox(11.0, (strip.height - word.height) / 2 + word.ascent, word))
    y = (strip.height - sum(each.height + 1 for each in lines) + 1) / 2
    for each in lines:
        strip.boxes.append(PlacedBox(start, y + each.ascent, each))
        y += each.height + 1
    strip.ground.append(rectangle(0, 0, frame.width, strip.height, None, ink)._replace(width=1.2))
    strip.ground.append(rectangle(0, 0, 4, strip.height, ink))
    return [strip]


def verdict_word(verdict: Verdict, frame: Frame) -> Box:
    """The verdict, for a cell of a table."""
    return line(verdict.label, frame, Font(7.0, bold=True), VERDICT_INKS[verdict])


def utilisation_bar(utilisation: float, frame: Frame, bold: bool = False) -> Box:
    """The ratio and its bar. A failing bar runs past the mark at 1, so colour is not needed."""
    size = 0.94 * frame.font_size
    ink = Ink.PASS if utilisation <= 1 else Ink.FAIL
    number = plain(utilisation_text(utilisation, frame), frame, Font(size, bold or utilisation > 1))
    top, depth, unit = -0.7 * size, 0.7 * size, _BAR_WIDTH / _BAR_END
    marks = [
        rectangle(0, top, unit, depth, Ink.CONCRETE),
        rectangle(0, top, unit * min(utilisation, _BAR_END), depth, ink),
        Shape([[(unit, top - 1), (unit, 1)]], width=0.6),
    ]
    return beside([Box(3 * size - number.width), number, Box(4.0), Box(_BAR_WIDTH, marks=marks)])
