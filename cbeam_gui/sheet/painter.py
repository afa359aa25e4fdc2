"""Paints a drawing on a PDF page, as vectors and searchable text."""

import math
from functools import cache, lru_cache

from reportlab.lib.colors import HexColor
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from ..drawings.lettering import BOLD_FILE, ITALIC_FILE, REGULAR_FILE
from ..drawings.primitives import Drawing, Font, Glyphs, Ink, Shape
from .scripts.outlines import paint_shaped
from .scripts.shaping import is_plain, stretches

# Every ink for lines is dark, and the fills differ in grey, so a photocopy loses nothing.
COLOURS = {
    Ink.TEXT: HexColor("#000000"),
    Ink.MUTED: HexColor("#555555"),
    Ink.GRID: HexColor("#d4d4d4"),
    Ink.PAPER: HexColor("#ffffff"),
    Ink.STEEL: HexColor("#66788c"),
    Ink.CONCRETE: HexColor("#e6e4df"),
    Ink.STUD: HexColor("#222222"),
    Ink.PROTECTION: HexColor("#efd98a"),
    Ink.COMPRESSION: HexColor("#a3bfe0"),
    Ink.TENSION: HexColor("#fdebdc"),
    Ink.LOAD: HexColor("#4a3a78"),
    Ink.DEMAND: HexColor("#123f78"),
    Ink.DEMAND_FILL: HexColor("#e2ebf6"),
    Ink.RESISTANCE: HexColor("#1c5a36"),
    Ink.ACCENT: HexColor("#8a3c00"),
    Ink.PASS: HexColor("#1c6b3a"),
    Ink.WARNING: HexColor("#8a5a00"),
    Ink.FAIL: HexColor("#b01818"),
}


@cache
def register_fonts() -> None:
    """Make the embedded fonts known to reportlab."""
    for path in (REGULAR_FILE, BOLD_FILE, ITALIC_FILE):
        pdfmetrics.registerFont(TTFont(path.stem, str(path)))


@lru_cache(maxsize=256)
def font_name(font: Font) -> str:
    """The name under which reportlab knows this font."""
    register_fonts()
    return (BOLD_FILE if font.bold else ITALIC_FILE if font.italic else REGULAR_FILE).stem


@lru_cache(maxsize=8192)
def measure(text: str, font: Font) -> float:
    """The width of a text on paper."""
    if is_plain(text, name := font_name(font)):
        return float(pdfmetrics.stringWidth(text, name, font.size))
    return font.size * sum(each.width for each in stretches(text, name))


def unprintable(glyphs: Glyphs) -> str:
    """The characters that no font has, which are painted as their code points."""
    if is_plain(glyphs.text, name := font_name(glyphs.font)):
        return ""
    return "".join(each.missing for each in stretches(glyphs.text, name))


def paint(canvas: Canvas, drawing: Drawing, left: float, top: float) -> None:
    """Put the drawing's top left corner at (left, top) of the page, whose y runs upward."""
    canvas.saveState()
    canvas.translate(left, top)
    canvas.setLineJoin(1)
    text: list[Glyphs] = []
    for mark in drawing.marks:
        if isinstance(mark, Glyphs) and is_plain(mark.text, font_name(mark.font)):
            text.append(mark)
            continue
        _text(canvas, text)
        text = []
        if isinstance(mark, Glyphs):
            _mixed_text(canvas, mark)
        else:
            _shape(canvas, mark)
    _text(canvas, text)
    canvas.restoreState()


def _shape(canvas: Canvas, shape: Shape) -> None:
    if shape.stroke:
        canvas.setStrokeColor(COLOURS[shape.stroke])
        canvas.setLineWidth(shape.width)
        canvas.setDash(list(shape.dash))
    if shape.fill:
        canvas.setFillColor(COLOURS[shape.fill])
    for points in shape.paths:
        if len(points) < 2:
            continue
        path = canvas.beginPath()
        path.moveTo(points[0][0], -points[0][1])
        for x, y in points[1:]:
            path.lineTo(x, -y)
        if shape.fill:
            path.close()
        canvas.drawPath(path, stroke=int(bool(shape.stroke)), fill=int(bool(shape.fill)))


def _mixed_text(canvas: Canvas, glyphs: Glyphs) -> None:
    canvas.saveState()
    canvas.translate(glyphs.x, -glyphs.y)
    canvas.rotate(glyphs.angle)
    canvas.setFillColor(COLOURS[glyphs.ink])
    x = 0.0
    for each in stretches(glyphs.text, font_name(glyphs.font)):
        if each.stand_in:
            paint_shaped(canvas, each, x, glyphs.font.size)
        else:
            _text(canvas, [Glyphs(x, 0, each.text, glyphs.font, glyphs.ink)])
        x += each.width * glyphs.font.size
    canvas.restoreState()


def _text(canvas: Canvas, marks: list[Glyphs]) -> None:
    """One text object for them all, which is far quicker than one for each."""
    if not marks:
        return
    text, font, ink = canvas.beginText(), None, None
    for glyphs in marks:
        if glyphs.font != font:
            text.setFont(font_name(font := glyphs.font), font.size)
        if glyphs.ink is not ink:
            text.setFillColor(COLOURS[ink := glyphs.ink])
        if glyphs.angle:
            cos, sin = math.cos(math.radians(glyphs.angle)), math.sin(math.radians(glyphs.angle))
            text.setTextTransform(cos, sin, -sin, cos, glyphs.x, -glyphs.y)
        else:
            text.setTextOrigin(glyphs.x, -glyphs.y)
        text.textLine(glyphs.text)
    canvas.drawText(text)
