"""Sentences broken into lines."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from ...engine.working.text import ENGLISH, Language, Notation, Run, Text
from ..lettering import (
    ASCENT,
    DESCENT,
    REMEMBERED,
    break_lines,
    letter_runs,
    overflows,
    runs_of,
    word_width,
    words_of,
)
from ..primitives import Font, Frame, Ink
from .boxes import Box, plain


class TranslatedRuns(Notation):
    """A stretch of a text that is already in its language."""

    __slots__ = ("_runs",)

    def __init__(self, runs: Iterable[Run]) -> None:
        self._runs = runs

    def runs(self, language: Language = ENGLISH) -> Iterator[Run]:
        return iter(self._runs)


def line(text: Text | str, frame: Frame, font: Font | None = None, ink: Ink = Ink.TEXT) -> Box:
    """A text on one line, however long. A string is shown exactly as it is."""
    return _set(runs_of(text, frame), frame, font or Font(frame.font_size), ink)


def paragraph(
    text: Text | str, frame: Frame, width: float, font: Font | None = None, ink: Ink = Ink.TEXT
) -> list[Box]:
    """Lines no wider than ``width``, broken at spaces, and inside a word that is wider still."""
    runs, font = runs_of(text, frame), font or Font(frame.font_size)
    whole = _set(runs, frame, font, ink)
    if whole.width <= width + 1e-6:
        return [whole]
    return list(_broken(runs, frame, width, font, ink)) or [whole]


def longest_word(text: Text | str, frame: Frame, font: Font) -> float:
    """The least width in which no word is broken."""
    return _longest(runs_of(text, frame), frame, font)


@lru_cache(maxsize=REMEMBERED)
def _longest(runs: tuple[Run, ...], frame: Frame, font: Font) -> float:
    return max((word_width(word, frame, font) for word in words_of(runs)), default=0.0)


@lru_cache(maxsize=REMEMBERED)
def _broken(
    runs: tuple[Run, ...], frame: Frame, width: float, font: Font, ink: Ink
) -> tuple[Box, ...]:
    lines = break_lines(_fitting(words_of(runs), frame, font, width), frame, font, width)
    return tuple(_set(tuple(each), frame, font, ink) for each in lines)


@lru_cache(maxsize=REMEMBERED)
def _set(runs: tuple[Run, ...], frame: Frame, font: Font, ink: Ink) -> Box:
    reading = "".join("_" * low + words for words, low in runs)
    if not any(run.subscript for run in runs):
        return plain(reading, frame, font, ink)
    lettering = letter_runs(runs, frame, font)
    marks = tuple(lettering.at(0.0, 0.0, ink))
    return Box(lettering.width, ASCENT * font.size, DESCENT * font.size, marks, reading)


def _fitting(words: list[list[Run]], frame: Frame, font: Font, width: float) -> Iterator[list[Run]]:
    """The words; one that is too wide comes letter by letter."""
    space = frame.measure(" ", font)
    for word in words:
        if overflows(word, word_width(word, frame, font), space, width):
            yield from ([Run(each, low)] for text, low in word for each in text)
        else:
            yield word
