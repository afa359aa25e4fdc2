"""Text as measured glyphs, with its subscripts."""

import math
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

from ..engine.working.numbers import figures
from ..engine.working.text import Run, Text
from ..folders import RESOURCES
from .primitives import Font, Frame, Glyphs, Ink

REGULAR_FILE = RESOURCES / "fonts" / "DejaVuSansCondensed.ttf"
BOLD_FILE = RESOURCES / "fonts" / "DejaVuSansCondensed-Bold.ttf"
ITALIC_FILE = RESOURCES / "fonts" / "DejaVuSansCondensed-Oblique.ttf"

ASCENT = 0.77
DESCENT = 0.35
"""The reach of the ink above and below the baseline, subscripts included, in font sizes."""

REMEMBERED = 1024
"""How many texts each step of setting keeps: most are the same after an edit as before it."""

_SUBSCRIPT_SIZE = 0.76
_SUBSCRIPT_DROP = 0.18
_BEFORE_WORD = re.compile(r"(?<= )(?=[^ ])")
_UNIT = re.compile(r"(mm|m|kN|kNm|N|Hz|%)(?![\w'’-])")
_CONTROL = re.compile(r"[\t\n\v\f\r\x85\u2028\u2029]")


class Lettering(NamedTuple):
    """One line of text, set with its baseline starting at the origin."""

    pieces: tuple[Glyphs, ...]
    width: float
    size: float

    @property
    def height(self) -> float:
        """The height of the line."""
        return (ASCENT + DESCENT) * self.size

    def at(self, x: float, y: float, ink: Ink = Ink.TEXT, angle: float = 0.0) -> list[Glyphs]:
        """The glyphs, starting at x on the baseline y."""
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
        return [
            Glyphs(x + dx * cos + dy * sin, y - dx * sin + dy * cos, text, font, ink, angle)
            for dx, dy, text, font, _, _ in self.pieces
        ]


def number(value: float, frame: Frame, digits: int = 4) -> str:
    """Significant figures, with the language's decimal mark and a true minus."""
    return frame.language.number(figures(value, digits)).replace("-", "−")


def amount(value: float, frame: Frame, digits: int = 4) -> str:
    """A number for an effect that dwindles to nothing, with two decimals at the most."""
    return number(value if abs(value) >= 10 ** (digits - 3) else round(value, 2), frame, digits)


def runs_of(text: Text | str, frame: Frame) -> tuple[Run, ...]:
    """A text in the frame's language, or a string exactly as it is, with no line breaks."""
    return _unbroken((Run(text),) if isinstance(text, str) else tuple(text.runs(frame.language)))


@lru_cache(maxsize=REMEMBERED)
def _unbroken(runs: tuple[Run, ...]) -> tuple[Run, ...]:
    return tuple(Run(_CONTROL.sub(" ", words), low) for words, low in runs if words)


def letter(text: Text, frame: Frame, font: Font | None = None) -> Lettering:
    """Set a text in the frame's language, by default at the frame's font size."""
    return letter_runs(text.runs(frame.language), frame, font or Font(frame.font_size))


def wrap(text: Text, frame: Frame, width: float, font: Font | None = None) -> list[Lettering]:
    """Set a label in lines no wider than ``width``, unless a single word is."""
    font = font or Font(frame.font_size)
    whole = letter(text, frame, font)
    if whole.width <= width:
        return [whole]
    lines = break_lines(words_of(runs_of(text, frame)), frame, font, width)
    return [letter_runs(line, frame, font) for line in lines] or [whole]


def words_of(runs: Iterable[Run]) -> list[list[Run]]:
    """Each word with its subscripts and the spaces that follow it. A unit joins its number."""
    words: list[list[Run]] = []
    for run in runs:
        for piece in _BEFORE_WORD.split(run.text):
            if not words or (words[-1][-1].text.endswith(" ") and not _UNIT.match(piece)):
                words.append([])
            words[-1].append(Run(piece, run.subscript))
    return words


def word_width(word: list[Run], frame: Frame, font: Font) -> float:
    """The width of a word with its subscripts."""
    if len(word) == 1 and not word[0].subscript:
        return frame.measure(word[0].text, font)
    return letter_runs(word, frame, font).width


def overflows(word: list[Run], size: float, space: float, width: float) -> bool:
    """Whether a word that ends at ``size`` is past the width; its last ``space`` may hang over."""
    return size - space * word[-1].text.endswith(" ") > width + 1e-6


def break_lines(
    words: Iterable[list[Run]], frame: Frame, font: Font, width: float
) -> list[list[Run]]:
    """Break words into lines, with as many on each as fit, and at least one."""
    space = frame.measure(" ", font)
    lines: list[list[Run]] = []
    used = 0.0
    for word in words:
        size = word_width(word, frame, font)
        if not lines or overflows(word, used + size, space, width):
            lines.append([])
            used = 0.0
        lines[-1] += word
        used += size
    return [[*each[:-1], each[-1]._replace(text=each[-1].text.rstrip(" "))] for each in lines]


def letter_runs(runs: Iterable[Run], frame: Frame, font: Font) -> Lettering:
    """Set runs of text, already in their language, on one line."""
    return _lettered(tuple(runs), frame.measure, font)


@lru_cache(maxsize=REMEMBERED)
def _lettered(
    runs: tuple[Run, ...], measure: Callable[[str, Font], float], font: Font
) -> Lettering:
    small = Font(font.size * _SUBSCRIPT_SIZE, font.bold, font.italic)
    pieces, x = [], 0.0
    for subscript, group in groupby((run for run in runs if run.text), lambda run: run.subscript):
        words = "".join([run.text for run in group])
        used = small if subscript else font
        pieces.append(Glyphs(x, _SUBSCRIPT_DROP * font.size * subscript, words, used))
        x += measure(words, used)
    return Lettering(tuple(pieces), x, font.size)
