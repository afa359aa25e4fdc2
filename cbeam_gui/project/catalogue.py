"""The rolled sections and the deck presets that come with the program."""

import csv
import difflib
import re
import unicodedata
from functools import cache
from string import digits

import msgspec
from msgspec.structs import replace

from ..engine.edits.products import Products
from ..engine.inputs import Cellular, Deck, Dimensions, Parent, Section
from ..engine.inputs.problems import InputError, Problem
from ..engine.working.text import Text
from ..folders import RESOURCES

_SIZE = re.compile(r"\d+(?:X\d+)*")
_OTHER_NAMES = {"UKB": "UB", "UKC": "UC"}


def _rows(name: str) -> list[dict[str, str]]:
    with (RESOURCES / "catalogues" / name).open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))


@cache
def sections() -> dict[str, Dimensions]:
    """Every catalogue section by designation, family by family."""
    return {
        row.pop("designation"): msgspec.convert(row, Dimensions, strict=False)
        for row in _rows("sections.csv")
    }


@cache
def deck_presets() -> tuple[Deck, ...]:
    """One deck for each product and sheet thickness; the name is the product's alone."""
    return tuple(
        msgspec.convert({**row, "ribs": "transverse"}, Deck, strict=False)
        for row in _rows("decks.csv")
    )


def products() -> Products:
    """Both catalogues, for the edits that need them."""
    return Products(sections(), deck_presets())


def family(designation: str) -> str:
    """UB, UC, IPE (with its variants), HEA, HEB or HEM."""
    return designation.partition(" ")[0]


def _key(typed: str) -> str:
    """The letters and then the size, so that ``HE 300 A`` and ``hea300`` are the same."""
    text = unicodedata.normalize("NFKC", typed).upper()
    text = re.sub(r"(?<=\d)\s*[X×*/]\s*(?=\d)", "X", text)
    letters = re.sub(r"[\s_-]", "", _SIZE.sub("", text))
    return " ".join([_OTHER_NAMES.get(letters, letters), *_SIZE.findall(text)])


@cache
def _by_key() -> dict[str, str]:
    return {_key(designation): designation for designation in sections()}


def find_section(typed: str) -> str | None:
    """The catalogue's designation for a name as people write it."""
    return typed if typed in sections() else _by_key().get(_key(typed))


def _nearest(key: str) -> list[str]:
    """The keys of the same series that are closest in their last number, or else in spelling."""
    series = key.rstrip(digits)
    peers = [other for other in _by_key() if other.rstrip(digits) == series]
    if not peers or series == key:
        return difflib.get_close_matches(key, _by_key(), cutoff=0.7)
    size = int(key.removeprefix(series))
    return sorted(peers, key=lambda other: abs(int(other.removeprefix(series)) - size))[:3]


def unknown_section(typed: str) -> Text:
    """Why a name cannot be used, with the catalogue's nearest names."""
    typed = typed[:60]
    near = _nearest(_key(typed))
    if not near:
        return Text("“{name}” is not in the section catalogue", name=typed)
    return Text(
        "“{name}” is not in the section catalogue; the nearest are {nearest}",
        name=typed,
        nearest=", ".join(_by_key()[key] for key in near),
    )


def rolled(designation: str, grade: str) -> Section:
    """A catalogue section with its dimensions. Raises InputError for an unknown name."""
    found = find_section(designation)
    if found is None:
        raise InputError([Problem(("section", "designation"), unknown_section(designation))])
    return Section(grade=grade, designation=found, dimensions=sections()[found])


def completed(section: Section) -> Section:
    """The section with the catalogue's dimensions, unless it has dimensions or plates already.

    A cellular beam's parents are completed likewise. Raises InputError for an unknown name.
    """
    if isinstance(cut := section.cellular, Cellular):
        top, bottom = _completed_parent(cut.top, "top"), _completed_parent(cut.bottom, "bottom")
        return replace(section, cellular=replace(cut, top=top, bottom=bottom))
    if section.dimensions or section.plates or not isinstance(section.designation, str):
        return section
    return rolled(section.designation, section.grade)


def _completed_parent(parent: Parent | None, key: str) -> Parent | None:
    if not isinstance(parent, Parent) or parent.dimensions:
        return parent
    if not isinstance(name := parent.designation, str):
        return parent
    if (found := find_section(name)) is None:
        path = ("section", "cellular", key, "designation")
        raise InputError([Problem(path, unknown_section(name))])
    return Parent(designation=found, dimensions=sections()[found])


def departure(section: Section) -> Text | None:
    """A warning when a catalogue name carries other dimensions, as after editing a file by hand."""
    named = section.cellular.parents if section.cellular else (section,)
    return next(filter(None, map(_departure, named)), None)


def _departure(section: Section | Parent) -> Text | None:
    found = find_section(section.designation or "")
    if found is None or section.dimensions in (None, sections()[found]):
        return None
    return Text(
        "The dimensions stored for {name} differ from the catalogue's, and they are the ones "
        "used. For the catalogue's, choose the section again or delete “dimensions” in the file.",
        name=found,
    )
