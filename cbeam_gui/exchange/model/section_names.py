"""The names of sections, as modelling programs write them."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache

from ...project.catalogue import find_section

_LONGEST = 200
_SEPARATORS = re.compile(r"[:|;]")
_DECORATIONS = re.compile(
    r"^(?!IP|HE|U[BC])[A-Z]{0,3} ?\d{1,4} +- +(?=\w)"  # the row's own number: CS1 - IPE240
    r"|(?<=[A-Z]) ?\([A-Z]{2,5}\) ?(?=\d)"  # the library: UB(BS)406/140/46
    r"|[ ,_/-]+\(?S ?[2-4]\d\d(?: ?[JKMN][0-2RL]?)?\)?$"  # the grade
    r"|[ (]+(?:DIN|EN|BS|NEN|EURONORM) ?\d[\d -]*\)?$"
)
_ALTERED = re.compile(
    r"(?<![a-z])(?:cellular|castellat|westok|angelina|fabsec|acb\b|[isu]fb\b|usfb\b|tapered|haunched"
    r"|waben|lochsteg|voute|gevoutet|alv[eé]ol|ajour[eé]|half i\b|kupiert)",
    re.IGNORECASE,
)
_GERMAN = {"IPBL": "HEA", "IPBV": "HEM", "IPB": "HEB"}
_BY = r" ?[X×*/] ?"
_THREE = rf"\d{{3,4}}{_BY}\d{{2,3}}{_BY}\d{{2,4}}(?:\.\d)?"
_WITHIN = re.compile(
    rf"(?<![A-Z0-9])(?:(?:UK?[BC][ -]?)?{_THREE}(?: ?UK?[BC])?"
    r"|HE[ -]?[ABM][ -]?\d{3,4}|HE[ -]?\d{3,4}[ .-]?[ABM]"
    rf"|IPE[ -]?(?:AA|[AOV])?[ -]?\d{{2,3}}(?:{_BY}\d{{3}}| ?(?:AA|[AOV]))?)(?![A-Z0-9])"
)
_I_SHAPE = re.compile(
    rf"(?:W|M|S|HP|HD|HL|H|HN|HW|HM|I|UBP|UK?[BC]P?|RSJ|ASB|WWF) ?\d+(?:\.\d+)?{_BY}\d"
    r"|(?:IP[EN]|INP|HE|HL|IS[MLWHJ]B|HI|WI)[ -]?[A-Z]{0,2}[ -]?\d{2}|\d{3} ?(?:UB|UC|WB|WC) ?\d"
)
_OTHER_SHAPE = re.compile(
    r"(?:2 ?)?(?:(?:CF|HF)?[RSCE]HS|HSS|MSH|[QR]RO?|RO|RD|PD|TUBE?|PIPE|ROHR|BOX|VKR|KKR|KOKER|BUIS"
    r"|U[PN][ENP]|UAP|(?:UK)?PFC|RSC|RSA|UKA|UKT|[EU]A|IPET|HE[ABM]T|[WM]T|MC|PLT?|FLT?|BL|FLAT"
    r"|ROD|RECT(?:ANGLE)?|CIRC(?:LE)?|Ø|1/2 ?[A-Z]+)[ -]?(?:CF)?(?:\([A-Z]+\))? ?\d"
    rf"|2?[CLTUZ] ?\d+(?:\.\d+)?{_BY}\d|[CUZ] ?\d{{3}}$|{_THREE} ?(?:[RS]HS|PFC|[EU]A)"
)


def name_parts(names: tuple[str, ...]) -> Iterator[str]:
    """The parts of some names, in order: the three of ``Family:Type:Id``."""
    for name in names:
        parts = (" ".join(part.split()) for part in _SEPARATORS.split(name[:_LONGEST]))
        yield from filter(None, parts)


def _bare(part: str) -> str:
    return _DECORATIONS.sub("", unicodedata.normalize("NFKC", part).upper().replace("_", " "))


@lru_cache(maxsize=4096)
def catalogue_name(part: str) -> str | None:
    """The catalogue's designation for a name that says nothing else."""
    text = re.sub(r"(?<=\d)\.(?=[A-Z])|(?<=[A-Z])\.", " ", _bare(part))
    text = re.sub(rf"(?<=\d){_BY}(?=\d)", "X", text)
    text = re.sub(r"^IPB[LV]?", lambda found: _GERMAN[found[0]], text)
    text = re.sub(r"(?<=X)\d+\.\d(?!\d)", lambda mass: str(int(float(mass[0]) + 0.5)), text)
    text = re.sub(r"^(\d{3,4}X\d{2,3}) ?(UK?[BC]) ?(\d{2,4})$", r"\2 \1X\3", text)
    if re.fullmatch(_THREE, text):
        return find_section(f"UB {text}") or find_section(f"UC {text}")
    return find_section(text)


def mentioned_name(part: str) -> str | None:
    """A catalogue designation among other words, which may change its meaning: ``2 × IPE 300``."""
    found = (catalogue_name(each[0]) for each in _WITHIN.finditer(_bare(part)))
    return next(filter(None, found), None)


@lru_cache(maxsize=4096)
def names_an_i(part: str) -> bool | None:
    """Whether a name is that of an I section, in the catalogue or not; None if it does not tell."""
    if catalogue_name(part):
        return True
    if _OTHER_SHAPE.match(text := _bare(part)):
        return False
    return True if _I_SHAPE.match(text) else None


def altered_name(names: tuple[str, ...]) -> str | None:
    """The part of some names that tells of a cellular, haunched or otherwise altered beam."""
    return next((part for part in name_parts(names) if _ALTERED.search(part)), None)


def model_name(names: tuple[str, ...]) -> str:
    """What the model calls a section: the first part that is a designation, else the first name."""
    designations = (part for part in name_parts(names) if names_an_i(part) is not None)
    first = next(filter(None, (" ".join(name.split()) for name in names)), "")
    return next(designations, type_name(first[:_LONGEST]))


def type_name(name: str) -> str:
    """A name without the element's number, which Revit puts at its end."""
    return re.sub(r"(?<=.)(?::\d+){1,2}$", "", name)
