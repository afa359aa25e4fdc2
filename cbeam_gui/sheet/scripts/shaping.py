"""A line as stretches from left to right, each in the sheet's font or shaped by HarfBuzz."""

import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from importlib.util import find_spec
from itertools import chain, groupby
from pathlib import Path
from typing import Any, NamedTuple

from reportlab.pdfbase import pdfmetrics

from ...drawings.lettering import REGULAR_FILE
from .direction import left_to_right, levels
from .system_fonts import fonts_in, installed_fonts

_JOINER = "\u200d"
_SKIN_TONES = range(0x1F3FB, 0x1F400)
_OTHER_SCRIPTS = range(0x590, 0x10A0)
"""From Hebrew to Myanmar: even the letters that the sheet's font has need shaping."""


class PlacedGlyph(NamedTuple):
    """A glyph of a HarfBuzz font, at a place in that font's units."""

    number: int
    x: int
    y: int


class TextStretch(NamedTuple):
    """A part of a line, whose ``width`` is in font sizes.

    Without a ``stand_in`` its text is set in the sheet's font; that text then spells the code
    points of what is ``missing``.
    """

    text: str
    width: float
    stand_in: Any = None
    glyphs: tuple[PlacedGlyph, ...] = ()
    backwards: bool = False
    missing: str = ""


@lru_cache(maxsize=8192)
def is_plain(text: str, font: str) -> bool:
    """Whether a registered font sets the text as it stands, letter after letter."""
    known = pdfmetrics.getFont(font).face.charToGlyph
    return unicodedata.is_normalized("NFC", text) and all(
        # reportlab cannot map a character beyond 16 bits back to text.
        ord(each) in known
        and ord(each) < 0xFFFF
        and ord(each) not in _OTHER_SCRIPTS
        and unicodedata.bidirectional(each) not in ("R", "AL")
        for each in text
    )


@lru_cache(maxsize=2048)
def stretches(text: str, font: str) -> tuple[TextStretch, ...]:
    """The line in a registered font, with others standing in where they must."""
    text = unicodedata.normalize("NFC", text)
    level_at = levels(text)

    def kind(cluster: tuple[int, str]) -> tuple[int, str]:
        start, letters = cluster
        return level_at[start], "" if is_plain(letters, font) else _script(letters[0])

    found: list[tuple[int, TextStretch]] = []
    for (level, script), run in groupby(_clusters(text), kind):
        clusters, backwards = [letters for _, letters in run], bool(level % 2)
        whole = "".join(clusters)
        if (script or backwards) and (shaped := _shaped(whole, font, backwards)):
            found.append((level, shaped))
        elif not script:
            found.append((level, TextStretch(whole, pdfmetrics.stringWidth(whole, font, 1))))
        else:
            parts = (_shaped(each, font, backwards) or _spelt(each, font) for each in clusters)
            found += [(level, each) for each in parts]
    return tuple(each for _, each in left_to_right(found))


def _clusters(text: str) -> Iterator[tuple[int, str]]:
    """Each letter with its marks, and each emoji with its parts, after its index."""
    start = 0
    for index, each in enumerate(text):
        follows = unicodedata.category(each) in ("Mn", "Mc", "Me", "Cf") or ord(each) in _SKIN_TONES
        if index and not follows and text[index - 1] != _JOINER:
            yield start, text[start:index]
            start = index
    if text:
        yield start, text[start:]


def _script(letter: str) -> str:
    """A name that the letters of one script share."""
    if unicodedata.category(letter) in ("So", "Cn"):
        return "symbol"
    if unicodedata.east_asian_width(letter) in ("W", "F", "H"):
        return "CJK"
    return unicodedata.name(letter, "unnamed").split()[0]


def _spelt(letters: str, font: str) -> TextStretch:
    """What no font has is spelt as its code point, so that it cannot vanish."""
    missing = [each for each in letters if not is_plain(each, font)]
    text = "".join(f"‹U+{ord(each):04X}›" if each in missing else each for each in letters)
    return TextStretch(text, pdfmetrics.stringWidth(text, font, 1), missing="".join(missing))


@lru_cache(maxsize=2048)
def _shaped(text: str, font: str, backwards: bool) -> TextStretch | None:
    """The text in the first font that can draw all of it."""
    if not find_spec("uharfbuzz"):
        return None
    import uharfbuzz

    own = Path(pdfmetrics.getFont(font).face.filename)
    letters = [ord(each) for each in text if unicodedata.category(each)[0] in "LNPS"]
    for each in chain(fonts_in(own), fonts_in(REGULAR_FILE), installed_fonts()):
        if not all(_draws(each, each.get_nominal_glyph(letter)) for letter in letters):
            continue
        buffer = uharfbuzz.Buffer()
        buffer.add_codepoints(list(map(ord, text)))
        buffer.direction = "rtl" if backwards else "ltr"
        buffer.guess_segment_properties()
        uharfbuzz.shape(each, buffer)
        glyphs, x = [], 0
        for glyph, place in zip(buffer.glyph_infos, buffer.glyph_positions or (), strict=True):
            glyphs.append(PlacedGlyph(glyph.codepoint, x + place.x_offset, place.y_offset))
            x += place.x_advance
        if all(glyph.number for glyph in glyphs):
            return TextStretch(text, x / each.face.upem, each, tuple(glyphs), backwards)
    return None


def _draws(font: Any, number: int | None) -> bool:
    """Some fonts list a glyph that only their own system can draw."""
    return bool(number and (outline(font, number) or picture(font, number)))


def picture(font: Any, number: int) -> bytes:
    """A glyph's PNG, in the fonts that hold their emoji so."""
    return font.get_glyph_color_png(number).data if font.face.has_color_png else b""


@lru_cache(maxsize=4096)
def outline(font: Any, number: int) -> str:
    """A glyph's path as PDF operators, in the font's units."""
    import uharfbuzz

    steps: list[str] = []
    last = [0.0, 0.0]

    def add(operator: str, *points: float) -> None:
        steps.append(" ".join([*(f"{round(each, 1):g}" for each in points), operator]))
        last[:] = points[-2:]

    def quadratic(u: float, v: float, x: float, y: float, _: None) -> None:
        add("c", *((a + 2 * b) / 3 for a, b in zip((*last, x, y), (u, v, u, v), strict=True)), x, y)

    pen = uharfbuzz.DrawFuncs()
    pen.set_move_to_func(lambda x, y, _: add("m", x, y))
    pen.set_line_to_func(lambda x, y, _: add("l", x, y))
    pen.set_quadratic_to_func(quadratic)
    pen.set_cubic_to_func(lambda *points: add("c", *points[:6]))
    pen.set_close_path_func(lambda _: steps.append("h"))
    font.draw_glyph(number, pen, None)
    return " ".join(steps)
