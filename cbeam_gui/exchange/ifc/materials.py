"""What an element is made of, and what its section is called."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from ifcopenshell.util.element import get_aggregate, get_type

from .shapes import body, parts

_GRADE = r"(?<![a-z])(s ?[2-6]\d[05](?!\d)|a ?(992|572|36)\b|fe ?(360|430|510))"
_KINDS = (
    ("steel", _GRADE),
    (
        "concrete",
        r"concret|b[eé]t[oó]n|hormig|calcestr|betão|[żz]elbet|бетон|precast|\bl?c ?\d\d/\d\d",
    ),
    ("other", r"alumin"),
    (
        "steel",
        r"steel|stahl|staal|acier|acero|acciaio|\baço|stål|teräs|\bstal|\bocel|\bacél|çelik|сталь|钢",
    ),
    (
        "other",
        r"timber|wood|lumber|glulam|holz|hout|\bbois|madera|madeira|legno|drewno|\b(lim)?tr[äæe]\b|"
        r"\b(lvl|clt|bsh|kvh|gl ?\d\d[ch]?|c(16|18|24))\b|masonry|brick|mauerwerk|metselwerk|"
        r"\bglass?\b|plastic|\bstone\b|gypsum",
    ),
)
_HOLDERS = (
    "ForProfileSet",
    "ForLayerSet",
    "MaterialProfiles",
    "MaterialLayers",
    "MaterialConstituents",
    "Materials",
    "Material",
)


class MadeOf(NamedTuple):
    """A material's words, and its kind: steel, concrete, other, or empty if it is not known."""

    words: str
    kind: str
    profiles: tuple[Any, ...]

    @property
    def steel(self) -> bool | None:
        return self.kind == "steel" if self.kind else None


def made_of(element: Any) -> MadeOf:
    """An element's own material, else that of its type, of its whole or of its parts."""
    materials: list[Any] = []
    profiles: list[Any] = []
    for owners in _owners(element):
        links = (link for owner in owners if owner for link in owner.HasAssociations)
        held = [each for link in links for each in _held(link)]
        materials = materials or [each for each in held if each.is_a("IfcMaterial")]
        profiles = profiles or [each for each in held if not each.is_a("IfcMaterial")]
        if materials and profiles:
            break
    kinds = {_kind(each) for each in materials}
    kind = next((each for each in ("steel", "concrete", "", "other") if each in kinds), "")
    words = (word for each in materials if _kind(each) == kind for word in _words(each))
    return MadeOf(" ".join(dict.fromkeys(words)), kind, tuple(profiles))


@lru_cache(maxsize=1024)
def kind_named(words: str) -> str:
    """The kind of material that some words tell of."""
    plain = words.casefold().replace("_", " ")
    return next((kind for kind, pattern in _KINDS if re.search(pattern, plain)), "")


def section_names(element: Any, profiles: tuple[Any, ...]) -> tuple[str, ...]:
    """All that may name an element's section, in order of trust."""
    names = (
        *(profile.ProfileName for profile in profiles),
        element.ObjectType,
        getattr(get_type(element), "Name", None),
        element.Name,
        element.Description,
    )
    return tuple(dict.fromkeys(name.strip() for name in names if name and name.strip()))


def _owners(element: Any) -> Iterator[list[Any]]:
    yield [element]
    yield [get_type(element)]
    yield [get_aggregate(element)]
    if not body(element):
        yield list(parts(element))


def _held(link: Any) -> Iterator[Any]:
    """The materials and profiles that an association gives."""
    if link.is_a("IfcRelAssociatesMaterial"):
        yield from _within(link.RelatingMaterial)
    elif link.is_a() == "IfcRelAssociatesProfileProperties":
        properties = link.RelatingProfileProperties
        yield from filter(None, (properties, properties.ProfileDefinition))
    elif link.is_a() == "IfcRelAssociatesProfileDef":
        yield link.RelatingProfileDef


def _within(holder: Any) -> Iterator[Any]:
    if isinstance(holder, tuple):
        for each in holder:
            yield from _within(each)
    elif holder is not None and holder.is_a("IfcMaterial"):
        yield holder
    elif holder is not None:
        names = holder.get_attribute_names()
        if "Profile" in names and holder.Profile:
            yield holder.Profile
        for name in (*_HOLDERS, "ForProfileEndSet"):
            if name in names:
                yield from _within(getattr(holder, name))


def _category(material: Any) -> str:
    return (material.Category or "") if len(material) > 2 else ""


def _kind(material: Any) -> str:
    return kind_named(_category(material)) or kind_named(material.Name or "")


def _words(material: Any) -> Iterator[str]:
    name, category = (material.Name or "").strip(), _category(material).strip()
    if name:
        yield name
    if category.casefold() not in name.casefold():
        yield category
    for group in material.HasProperties if len(material) > 2 else ():
        for each in group.Properties:
            if each.Name == "StructuralGrade" and getattr(each, "NominalValue", None):
                yield str(each.NominalValue.wrappedValue)
