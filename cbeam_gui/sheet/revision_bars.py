"""Revision bars: beside each line that the earlier sheet did not print."""

from collections import Counter
from collections.abc import Hashable
from difflib import SequenceMatcher

from ..drawings.primitives import Ink, Shape
from ..drawings.typeset.strips import Strip

OFFSET = -6.0
WEIGHT = 2.0


def mark_changes(strips: list[Strip], earlier: list[Strip]) -> None:
    """Put a revision bar beside each line that the earlier sheet did not print.

    Compare heading by heading, so that a like line elsewhere cannot hide a change.
    """
    old, new = _sections(earlier), _sections(strips)
    before, after = ([section[0].reading for section in each] for each in (old, new))
    for _, a, b, c, d in SequenceMatcher(None, before, after, autojunk=False).get_opcodes():
        for n, section in enumerate(new[c:d]):
            printed = Counter(map(_content, old[a + n] if a + n < b else []))
            for strip in section:
                content = _content(strip)
                printed[content] -= 1
                if content and printed[content] < 0:
                    bar = [(OFFSET, 0.0), (OFFSET, strip.height)]
                    strip.ground.append(Shape([bar], Ink.TEXT, width=WEIGHT))


def _sections(strips: list[Strip]) -> list[list[Strip]]:
    sections: list[list[Strip]] = []
    for strip in strips:
        if strip.level or not sections:
            sections.append([])
        sections[-1].append(strip)
    return sections


def _content(strip: Strip) -> Hashable:
    """What a strip says, however it is broken into lines; or what a figure shows."""
    if words := strip.reading:
        return "".join(words.split())
    return tuple(repr(placed.box.marks) for placed in strip.boxes)
