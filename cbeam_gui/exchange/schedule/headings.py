"""What a heading names."""

import re
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple

from .columns import RESULTS
from .units import own_unit, without_units
from .vocabulary import FILLERS, HEADINGS, LOAD_FILLERS, SYMBOLS, folded, joined, phrases

LOAD_KEYS = ("superimposed_kn_m2", "imposed_kn_m2")
_KNOWN = {
    phrase: (key, rank)
    for key, ranks in HEADINGS.items()
    for rank, listed in enumerate(ranks)
    for phrase in phrases(listed)
}
_LONGEST = 6


class HeadingMeaning(NamedTuple):
    """The column that a heading names. A lower ``rank`` is surer.

    ``aside`` is what else stands in its brackets, and may be a unit that we do not know.
    """

    key: str
    rank: int
    aside: str = ""


@lru_cache(maxsize=4096)
def meaning(heading: str) -> HeadingMeaning | None:
    """The column that a heading names, whatever its unit."""
    words, _ = without_units(heading)
    if found := _named(words) or _named(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", words)):
        return found
    counted = _named(re.sub(r"(?i)[\s_](no|nr)\W*$", "", words))
    if counted and counted.key == "studs_per_row":
        return counted
    aside = re.fullmatch(r"([^(\[]+)[(\[](.+)[)\]]\s*", words)
    if aside and (found := _named(aside[1])):
        if own_unit(found.key):
            return found._replace(aside=aside[2])
        return found._replace(rank=max(found.rank, 1))
    return None


def _named(heading: str) -> HeadingMeaning | None:
    """The column, if every word names that one or adds nothing: ``Imposed load Qk``."""
    words = folded(heading).split()
    if whole := _KNOWN.get(joined(heading)):
        return HeadingMeaning(*whole)
    if len(words) > 2 * _LONGEST or is_result(heading):
        return None
    kept = [word for word in words if word not in FILLERS]
    for tried in (words, kept, [word for word in kept if word not in LOAD_FILLERS]):
        found, rest = _phrases_in(tried)
        if len({key for key, _ in found}) != 1:
            continue
        key, rank = min(found, key=lambda each: each[1])
        allowed = FILLERS | (LOAD_FILLERS if key in LOAD_KEYS else frozenset())
        rest += [word for word in kept if word not in tried]
        if all(word in allowed or (word in SYMBOLS and own_unit(key)) for word in rest):
            return HeadingMeaning(key, rank)
    return None


def _phrases_in(words: list[str]) -> tuple[list[tuple[str, int]], list[str]]:
    """The keys and ranks of the known phrases, longest first, and the words left over."""
    found, rest, at = [], [], 0
    while at < len(words):
        for end in range(min(len(words), at + _LONGEST), at, -1):
            if known := _KNOWN.get(joined("".join(words[at:end]))):
                found.append(known)
                at = end
                break
        else:
            rest.append(words[at])
            at += 1
    return found, rest


def is_result(heading: str) -> bool:
    """Whether export adds this column."""
    return joined(heading) in _RESULTS


_RESULTS = {joined(key) for key in RESULTS}


def nearest_key(heading: str) -> str | None:
    """The column whose heading this one may be a slip for."""
    near = get_close_matches(joined(without_units(heading)[0]), _KNOWN, 1, cutoff=0.8)
    return _KNOWN[near[0]][0] if near else None
