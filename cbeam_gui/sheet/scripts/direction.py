"""The order of mixed left-to-right and right-to-left text, by Unicode's annex 9.

The codes that embed, override or isolate a direction are ignored.
"""

import re
from collections.abc import Sequence
from typing import TypeVar
from unicodedata import bidirectional

_T = TypeVar("_T")
_LETTERS = {"L": "L", "R": "R", "AL": "A", "EN": "1", "AN": "2", "ES": "+", "ET": "%", "CS": ","}
_LETTERS |= {"NSM": "m", "BN": "m", "": "L"}
_OPENING = {")": "(", "]": "[", "}": "{", "）": "（", "」": "「"}


def levels(line: str) -> list[int]:
    """A level for each character, odd where it runs right to left.

    The sheet's own words run left to right, and a name among them must not turn them round, nor
    part a number from its unit. So only a line that is mostly right to left, with no unit in it,
    runs that way as a whole; in any other, a number after such a name belongs to the sentence.
    """
    kinds = "".join(_LETTERS.get(bidirectional(each), " ") for each in line)
    backwards = kinds.count("R") + kinds.count("A") > kinds.count("L")
    base = "R" if backwards and not re.search("1 +L", kinds) else "L"
    if base == "L":
        kinds = re.sub(" [^LRA]*(?=L|$)", lambda found: found[0].replace("1", "L"), kinds)
    kinds = _with_brackets(line, _with_numbers(base + kinds)[1:], base)
    sides = re.sub("[12]", "R", base + kinds + base)
    sides = re.sub(r"(?<=(.)) +(?=\1)", lambda found: found[1] * len(found[0]), sides)
    sides = sides.replace(" ", base)[1:-1]
    return [
        2 if kind in "12" else 1 if side == "R" else 2 * (base == "R")
        for kind, side in zip(kinds, sides, strict=True)
    ]


def left_to_right(runs: Sequence[tuple[int, _T]]) -> list[tuple[int, _T]]:
    """Runs with their levels, from the order of reading to the order on the page."""
    placed = list(runs)
    for level in (2, 1):
        start = 0
        for end in range(len(placed) + 1):
            if end == len(placed) or placed[end][0] < level:
                placed[start:end] = placed[start:end][::-1]
                start = end + 1
    return placed


def _with_numbers(kinds: str) -> str:
    """Rules W1 to W7: marks follow their letter, and numbers take in their signs."""
    kinds = re.sub("([^m])m+", lambda found: found[1] * len(found[0]), kinds)
    kinds = re.sub("A[^LR]*", lambda found: found[0].replace("1", "2"), kinds).replace("A", "R")
    kinds = re.sub("(?<=2),(?=2)", "2", re.sub("(?<=1)[+,](?=1)", "1", kinds))
    kinds = re.sub("[%1]+", lambda found: ("1" if "1" in found[0] else " ") * len(found[0]), kinds)
    return re.sub("L[^R]*", lambda found: found[0].replace("1", "L"), re.sub("[+,]", " ", kinds))


def _with_brackets(line: str, kinds: str, base: str) -> str:
    """Rule N0: both brackets of a pair run the same way."""
    opened: list[int] = []
    pairs = []
    for index, each in enumerate(line):
        if each in _OPENING.values():
            opened.append(index)
        elif partners := [n for n in opened if line[n] == _OPENING.get(each)]:
            pairs.append((partners[-1], index))
            del opened[opened.index(partners[-1]) :]
    for start, end in sorted(pairs):
        sides = re.sub("[12]", "R", kinds)
        if inside := sides[start:end].strip():
            side = base if base in inside else (base + sides[:start]).rstrip()[-1]
            kinds = kinds[:start] + side + kinds[start + 1 : end] + side + kinds[end + 1 :]
    return kinds
