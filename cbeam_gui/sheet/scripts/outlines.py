"""Paints shaped text as outlines, over unseen text that can be searched for and copied."""

import io
from functools import cache

from reportlab.lib.utils import ImageReader
from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont
from reportlab.pdfgen.canvas import Canvas

from ...drawings.lettering import REGULAR_FILE
from .shaping import TextStretch, outline, picture

_UNSEEN_MODE = 3


def paint_shaped(canvas: Canvas, stretch: TextStretch, x: float, size: float) -> None:
    """Paint a stretch that has a stand-in, from x on the baseline, in the fill colour."""
    stand_in = stretch.stand_in
    scale = size / stand_in.face.upem
    for number, dx, dy in stretch.glyphs:
        canvas.saveState()
        canvas.translate(x + dx * scale, dy * scale)
        canvas.scale(scale, scale)
        if png := picture(stand_in, number):
            left, top, width, down = stand_in.get_glyph_extents(number)
            image = ImageReader(io.BytesIO(png))
            canvas.drawImage(image, left, top + down, width, -down, mask="auto")
        elif path := outline(stand_in, number):
            canvas.addLiteral(f"{path} f")
        canvas.restoreState()
    _unseen_text(canvas, stretch, x, size)


def _unseen_text(canvas: Canvas, stretch: TextStretch, x: float, size: float) -> None:
    """Readers expect it in the order of the page."""
    words = "".join(each if _is_mapped(ord(each)) else "\ufffd" for each in stretch.text)
    name = _unseen_font()
    canvas.saveState()
    text = canvas.beginText(x, 0)
    text.setFont(name, size)
    text.setTextRenderMode(_UNSEEN_MODE)
    text.setHorizScale(max(1, 100 * stretch.width / pdfmetrics.stringWidth(words, name, 1)))
    text.textOut(words[::-1] if stretch.backwards else words)
    canvas.drawText(text)
    canvas.restoreState()


def _is_mapped(code: int) -> bool:
    return 0x20 <= code < 0xD800 or 0xE000 <= code < 0xFFFE


@cache
def _unseen_font() -> str:
    """A font with a blank for every character."""
    font = TTFont("Unseen", str(REGULAR_FILE))
    face, codes = font.face, list(filter(_is_mapped, range(0x10000)))
    face.name = b"Unseen"  # reportlab takes two faces of one name for the same
    face.charToGlyph = dict.fromkeys(codes, face.charToGlyph[0x20])
    face.charWidths = dict.fromkeys([0, *codes], face.charWidths[0x20])
    pdfmetrics.registerFont(font)
    return "Unseen"
