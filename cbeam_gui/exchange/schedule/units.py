"""The units that a schedule may state, and their sizes."""

import re
import unicodedata
from functools import cache, lru_cache

from ...engine.working.text import Text
from .columns import COLUMNS

_GRAVITY = 9.80665
_LENGTHS = {"m": 1.0, "cm": 0.01, "mm": 0.001, "ft": 0.3048, "in": 0.0254}
_AREA_LOADS = {
    "kN/m²": 1.0,
    "N/m²": 0.001,
    "daN/m²": 0.01,
    "kg/m²": _GRAVITY / 1000,
    "t/m²": _GRAVITY,
    "psf": 0.04788026,
}
_KINDS = (_LENGTHS, _AREA_LOADS, {"kg/m³": 1.0})
COUNT = "no."
"""The unit of what has none."""

_SPELLINGS = {
    "m": "m metre metres meter meters lm ml lfm",
    "cm": "cm centimetre centimetres centimeter centimeters zentimeter",
    "mm": "mm millimetre millimetres millimeter millimeters",
    "ft": "ft feet foot ' ′ ’ ftin fuss pieds",
    "in": 'in inch inches " ′′ ” zoll pouces',
    "kN/m²": "kn/m2 knm2 kpa kn/sqm knsqm kn/qm kn/m/m",
    "N/m²": "n/m2 nm2 pa",
    "daN/m²": "dan/m2 danm2",
    "kg/m²": "kg/m2 kgm2 kgf/m2 kp/m2 kg/qm",
    "t/m²": "t/m2 tm2 tf/m2 to/m2",
    "psf": "psf lb/ft2 lbs/ft2 lbf/ft2 lb/sqft",
    "kg/m³": "kg/m3 kgm3",
    COUNT: "no nr nos pcs stk st stuck u",
}
_UNITS = {key: unit for unit, keys in _SPELLINGS.items() for key in keys.split()}
_PER = r"(?:/?(?:[cm]?m|ml|lm|lfm|ft|in|sqm|qm)[23]?)?"
_FORCE = re.compile(
    rf"(?:kn|mn|dan|kp|mp|kgf|tf|kips?|lbf){_PER}|n(?:/c?m2?|/mm)?|[kp][ls]f|k?pa|(?:t|kg)/c?m2"
    r"|kilonewtons?|k/ft2?"
)
_MASS = re.compile(rf"(?:kg|t|to|tonnes?|tons?|lbs?){_PER}")
_OTHER = re.compile(r"dm|km|yd|yards?|mpa|[kp]si|pcf|n/?mm2|[cm]?m[234]|%|[a-z]{1,3}/[cm]?m[23]?")
_CENTRES = re.compile(r"\b(?:c/c|ctrs|crs|centres|o\.?c)[.)\] ]*$", re.IGNORECASE)
_TWO_WORDS = re.compile(
    r"\w\s*[(\[{]\w|(?<![a-z])(?!(?:k|kn|n|dan|kg|t|lbs?|ft|sq)[\s_,:])[a-z]+[\s_,:]+[a-z]"
)
_BRACKETS = re.compile(r"[(\[{]([^()\[\]{}]*)[)\]}]")
_AFTER_WORD = re.compile(
    r"(?:\b(?:in|en|are|units?|einheit|unités?)\b:?|[:,=])\s+(?=([^\s,;)]+))", re.I
)


@lru_cache(maxsize=1024)
def _key(text: str) -> str:
    text = unicodedata.normalize("NFKD", _CENTRES.sub("", text[:60])).casefold()
    text = re.sub(r"[\s_](?:per|pro|par)[\s_]", "/", text).replace("−", "-")
    text = re.sub(r"[ .·*]?m\^?-([123])", r"/m\1", text).replace("/m1", "/m")
    if _TWO_WORDS.search(text):  # “L (m)” is not “lm”
        return text
    return re.sub(r"[\s_^.,:·*()\[\]{}\u0300-\u036f–—-]", "", text)


@lru_cache(maxsize=256)
def spelled(text: str) -> str:
    """Our spelling of a unit (``kN/m²`` for ``kPa``); otherwise the text, or "" if it is blank."""
    key = _key(text)
    return _UNITS.get(key, text.strip(" ()[]")[:60]) if key else ""


def is_unit(text: str) -> bool:
    """Whether a text is a unit, be it one that no column takes."""
    key = _key(text)
    return key in _UNITS or any(each.fullmatch(key) for each in (_FORCE, _MASS, _OTHER))


def is_force(unit: str) -> bool:
    """Whether this is the unit of a force or a load."""
    return spelled(unit) in _AREA_LOADS or bool(_FORCE.fullmatch(_key(unit)))


def is_mass(unit: str) -> bool:
    """Whether this is the unit of a mass, which may also be meant as a load."""
    return bool(_MASS.fullmatch(_key(unit)))


def own_unit(key: str) -> str:
    """The unit in which a column is stored."""
    return COLUMNS[key].field.spec.unit


@cache
def units_of(key: str) -> tuple[str, ...]:
    """The units that the user may choose for a column, its own first; none for words."""
    own = own_unit(key)
    return next(((own, *(u for u in kind if u != own)) for kind in _KINDS if own in kind), ())


def could_measure(key: str, unit: str) -> bool:
    """Whether a unit that is stated for several columns may be meant for this one."""
    if own_unit(key) in _AREA_LOADS:
        return is_force(unit)
    return unit in units_of(key) or (own_unit(key) in _LENGTHS and unit in ("dm", "yd"))


def converted(number: float, unit: str, key: str) -> float:
    """A number in one of ``units_of(key)``, in the column's own unit."""
    own = own_unit(key)
    if unit in ("", COUNT, own):
        return number
    sizes = next(kind for kind in _KINDS if own in kind)
    return float(f"{number * sizes[unit] / sizes[own]:.12g}")


def wrong_unit(key: str, unit: str) -> Text | None:
    """Why a stated unit will not do."""
    needed = own_unit(key)
    if not unit or unit in (units_of(key) or (COUNT,)):
        return None
    if not needed:
        return Text("the unit is “{unit}”, but this column takes none", unit=unit)
    if needed in _AREA_LOADS and is_force(unit) and not _key(unit).endswith("2"):
        return Text(
            "the unit is “{unit}”, but this column is in {needed}; divide a line load by the "
            "loaded width, or enter the load on the beam afterwards",
            unit=unit,
            needed=needed,
        )
    return Text("the unit is “{unit}”, but this column is in {needed}", unit=unit, needed=needed)


@lru_cache(maxsize=1024)
def without_units(heading: str) -> tuple[str, tuple[str, ...]]:
    """A heading's words, and the units that it states in brackets or at its end."""
    units = []

    def taken(found: re.Match[str]) -> str:
        inside = re.sub(r"^(?:in|en) +(?=\S)", "", found[1].strip())
        if re.fullmatch(r"(?i)unfactored|char\w*\.?|[ck]at\w*\.? ?[a-e][0-9]?", inside):
            return " "
        if is_unit(inside) or not _key(inside):
            units.append(spelled(inside))
            return " "
        return found[0]

    words = _BRACKETS.sub(taken, heading[:200]).strip()
    for gap in re.finditer(r"[\s_,/:-]+|(?<=[a-z])(?=['\"]$)", words):
        tail = words[gap.end() :]
        if is_unit(tail) and spelled(tail) != COUNT and tail not in ("t", "T", "n", "to"):
            if is_unit(words):
                break
            units.append(spelled(re.sub(r"(?i)^kn_m$", "kN/m", tail)))
            words = re.sub(r"(?i)[\s_](?:in|en)$", "", words[: gap.start()])
            break
    if len(words) > 1 and is_unit(words) and spelled(words) != COUNT:
        return "", (spelled(words),)
    return words, tuple(unit for unit in units if unit)


@lru_cache(maxsize=256)
def mentioned(text: str) -> tuple[str, ...]:
    """The units that a title or a note states: ``All loads in kN/m``, but not ``Slab 140 mm``."""
    text = text[:500]
    found = [*_BRACKETS.findall(text), *_AFTER_WORD.findall(text)]
    if last := re.search(r"[^\W\d] +(\S{2,})$", text):
        found.append(last[1])
    found = [
        each for each in found if not (each.isupper() and each.rstrip(".").isalpha())
    ]  # initials
    found += re.findall(r"\b(?:IN|EN|in|en) ([A-Z]+)\b(?!/)", text)
    found += re.findall(r"[(\[](MM|CM|M|KN|KPA|PSF)[)\]]", text)
    units = (spelled(each) for each in found if is_unit(each) and each != "in")
    return tuple(dict.fromkeys(unit for unit in units if unit != COUNT))


def forces_in(cell: str) -> tuple[str, ...]:
    """The units of force in a cell of figures, such as ``2 x 50 kN``, but not in a sentence."""
    if len(re.findall(r"[^\W\d_]{4,}", cell)) > 1:
        return ()
    return tuple(
        unit for after in re.findall(r"[0-9] ?(\D+)", cell[:200]) for unit in forces_named(after)
    )


def forces_named(text: str) -> tuple[str, ...]:
    """The units of force that stand anywhere in a heading."""
    words = re.findall(r"[^\W\d_][^\s_()\[\],;@]+", text[:200])
    return tuple(spelled(word) for word in words if is_force(word) and word.lower()[0] != "m")
