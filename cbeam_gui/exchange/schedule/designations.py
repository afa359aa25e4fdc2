"""Sections and grades as schedules spell them."""

import re
import unicodedata
from functools import cache, lru_cache

from ...engine.working.text import Text
from ...project import catalogue
from .vocabulary import OTHER_MEMBERS, PLAIN_FAMILY, folded, phrases

_SIZE = re.compile(r"[0-9]+(?:\s*[x×*/]\s*[0-9]+)*", re.IGNORECASE)
_FAMILY = re.compile(r"\b(?:uk?[bc]|ipe(?: ?(?:aa|a|o|v))?|he ?[abm])\b")
_SECTION_LIKE = re.compile(
    r"(?<![a-z])(?:uk?[bc]|i\.?p\.?[en]|h\.?e(?:[ .-]?[abm])?|h[dlp]|up[ne]|pfc|[rsc]hs)[\s_.:-]*"
    r"(?:[abmov]{1,2} ?)?[0-9]{2}"
    r"|[0-9]{3} ?[x×*] ?[0-9]{2}|\bw ?[0-9]+ ?[x×] ?[0-9]|[0-9]{3} ?(?:uk?[bc]|ipe|he[abm])\b"
    r"|\b(?:ipe|he[abm])\b.*: ?[0-9]{2}"
)
_CANTILEVER = re.compile(r"cantilever(?:ed)?(?: beam)?|krag(?:arm|trager)|console|porte a faux")
_STANDARD = re.compile(
    r"(?:\b(?:to|nach|selon) )?(?:\b(?:bs|din|nf|sn) )?\ben ?1[0-9]{3,4}(?:-[0-9])*(?::[0-9]{4})?"
    r"|\b1\.[0-9]{4}\b"
)
_STEEL = re.compile(
    r"(.*?)(?:s[ -]?|\b(?:43-(?=275)|50-(?=355))|^|(?<=grade ))([0-9]{3})(?![0-9])(.*)"
)
_STEEL_WORDS = phrases("steel, structural, metal, grade, Stahl, Baustahl, Metall, acier")
_CONCRETE = re.compile(
    r"(?:concrete|b[eé]ton)?\W*(l?c)? ?([0-9]{2}) ?[/_-] ?([0-9]{2,3})(?:\W+x[cdsfa0][0-9]?)*\W*"
)


def _lower(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:200]).casefold().split())


@lru_cache(maxsize=1024)
def looks_like_section(text: str) -> bool:
    """Whether a text names a steel section, be it one that the catalogue lacks."""
    return bool(_SECTION_LIKE.search(_lower(text)))


def looks_like_grade(text: str) -> bool:
    """Whether a text names a grade of steel."""
    return bool(re.search(r"(?<![a-z])(?:s ?[2-6][0-9][05]|st ?(?:37|52))(?![0-9])", _lower(text)))


def looks_like_concrete(text: str) -> bool:
    """Whether a text names a class of concrete."""
    return bool(re.search(r"(?<![a-z])l?c ?[0-9]{2} ?/ ?[0-9]{2}", _lower(text)))


def other_member(text: str) -> Text | None:
    """The refusal of what names a cellular beam, a tee or the like."""
    if OTHER_MEMBERS.search(folded(text)):
        return Text("“{name}” is not a plain rolled I section", name=text[:100])
    return None


def other_kind(text: str) -> Text | None:
    """The refusal of a type that is another member, or a cantilever."""
    if _CANTILEVER.fullmatch(folded(text)):
        return Text("“{name}” is not a simple span; enter this beam by hand", name=text[:100])
    return other_member(text)


@cache
def _by_size() -> dict[tuple[str, ...], list[str]]:
    found: dict[tuple[str, ...], list[str]] = {}
    for name in catalogue.sections():
        size = tuple(re.findall("[0-9]+", name))
        for start in {size, size[:2]}:
            found.setdefault(start, []).append(name)
    return found


@lru_cache(maxsize=1024)
def section_name(typed: str) -> str | Text:
    """The catalogue's name for a section, or why there is none."""
    if found := catalogue.find_section(typed):
        return found
    if cause := other_member(typed):
        return cause
    family, _, size = typed[:200].replace(".", " ").rpartition(":")
    stated = {
        name.replace("k", "").replace(" ", "")
        for name in _FAMILY.findall(_lower(family).replace("he-", "he"))
    }
    if found := catalogue.find_section(size):
        fitting = [found]
    elif _SIZE.fullmatch(size.strip()) and (stated or {*folded(family).split()} <= PLAIN_FAMILY):
        fitting = _by_size().get(tuple(re.findall("[0-9]+", size)), [])
    else:
        fitting = []
    if stated:
        exact = [name for name in fitting if re.sub("[ 0-9x]", "", name).lower() in stated]
        fitting = exact or [name for name in fitting if catalogue.family(name).lower() in stated]
    if looks_like_section(family):
        fitting = [name for name in fitting if name == catalogue.find_section(family)]
    if len(fitting) > 1:
        listed = ", ".join(fitting)
        return Text("“{name}” fits several sections: {names}", name=typed[:60], names=listed)
    whole = fitting and re.findall("[0-9]+", fitting[0]) == re.findall("[0-9]+", size)
    return fitting[0] if whole else catalogue.unknown_section(typed)


def in_catalogue(text: str) -> bool:
    """Whether a text plainly names a section of the catalogue, and is no mere number."""
    return looks_like_section(text) and isinstance(section_name(text), str)


@lru_cache(maxsize=64)
def steel_grade(typed: str) -> str:
    """``S355`` for ``Steel S355J2+N``; what was typed unless it has just one strength."""
    found = _STEEL.fullmatch(_STANDARD.sub(" ", _lower(typed)).strip())
    if not found or not set(folded(found[1]).split()) <= _STEEL_WORDS:
        return typed
    if re.search(r"[0-9]{3}|^[.,][0-9]|\b(?:or|oder|ou|st)\b|\?|/ ?[0-9]", found[3]):
        return typed
    return f"S{found[2]}"


def concrete_class(typed: str) -> str:
    """``C30/37`` for ``Beton C 30/37 XC1``; otherwise what was typed."""
    found = _CONCRETE.fullmatch(_lower(typed))
    return f"{(found[1] or 'c').upper()}{found[2]}/{found[3]}" if found else typed
