"""Lines of text on a drawing: the room that they take, and their spelling in DXF."""

import math
import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from ...engine.inputs.spec import Point

DESCENT = 0.3
"""How far letters reach below the baseline. A text's height is that of its capitals."""

_WIDTHS = (
    (" .,:;'|!ijlI", 0.47),
    ("[]()/\\-frt", 0.57),
    ("MWmw@%", 1.38),
    ("=+×<>#&^~", 1.16),
)
_CONTROLS = re.compile(r"[\s\x00-\x1f\x7f-\x9f]+")
_SURROGATES = re.compile(r"[\ud800-\udfff]")
_CODES = re.compile(r"[\\^{}]|%%")


class Caption(NamedTuple):
    """A line of text round a point, turned anticlockwise. An ``alert`` is drawn in red."""

    words: str
    at: Point
    height: float
    angle: float = 0.0
    alert: bool = False

    @property
    def corners(self) -> list[Point]:
        """Of the box that holds it, with a little to spare."""
        along = (text_width(self.words) / 2 + 0.15) * self.height
        low, high = -(0.5 + DESCENT) * self.height, 0.65 * self.height
        box = ((-along, low), (along, low), (along, high), (-along, high))
        return turned(box, self.at, self.angle)


def turned(points: tuple[Point, ...], origin: Point, angle: float) -> list[Point]:
    """Points that are given from an origin, in axes turned by some degrees."""
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    return [(origin[0] + a * cos - b * sin, origin[1] + a * sin + b * cos) for a, b in points]


def printable_line(words: str) -> str:
    """The words on one line, without the characters that a DXF cannot hold."""
    return _SURROGATES.sub("\ufffd", _CONTROLS.sub(" ", words)).strip()


@lru_cache(maxsize=4096)
def text_width(words: str) -> float:
    """In text heights. It is enough for Arial, and for the wider fonts that stand in for it."""
    return sum(map(_letter_width, words))


def _letter_width(letter: str) -> float:
    if unicodedata.east_asian_width(letter) in "WF":
        return 1.45
    usual = 1.08 if letter.isupper() or not letter.isascii() else 0.88
    return next((width for letters, width in _WIDTHS if letter in letters), usual)


def has_codes(words: str) -> bool:
    """Whether a program could take some of the words for formatting."""
    return bool(_CODES.search(words))


def as_mtext(words: str) -> str:
    """The words as an MTEXT holds them. An empty group parts what would be read as a code."""
    escaped = re.sub(r"[\\{}]", r"\\\g<0>", words).replace("^", "^ ")
    return re.sub(r"%(?=[%<])|\\(?=[UuMm]\+)", r"\g<0>{}", escaped)
