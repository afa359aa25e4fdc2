"""What a row of cross-sections says of a member's shape and material."""

import re
from typing import NamedTuple

from ...engine.working.text import Text
from ...project.catalogue import sections
from ..model.records import MeasuredI
from ..model.section_names import catalogue_name, name_parts
from .book import MATERIALS, SafBook
from .rows import SafRow, key

_TYPES = {each: each for each in ("Manufactured", "Parametric", "Compound", "General", "Numerical")}
_I_FORM_CODES = ("1", "14", "15")
_OTHER_MATERIALS = ("concrete", "aluminium", "aluminum", "timber", "wood", "masonry")
I_PARAMETERS = {
    "irolled": (5, (0, 1, 1, 2, 2, 3, 4)),
    "isection": (6, (0, 1, 2, 4, 3, 5)),
    "irolledasymmetric": (7, (0, 2, 3, 4, 5, 1, 6)),
}
"""How many parameters a shape has, and which of them is each dimension of a MeasuredI."""


class SafSection(NamedTuple):
    """A cross-section with its material. The fields are those of a ModelBar."""

    names: tuple[str, ...]
    is_i: bool | None = None
    measured: MeasuredI | None = None
    width: float = 0.0
    steel: bool | None = None
    concrete: bool = False
    material: str = ""
    oddities: tuple[Text, ...] = ()

    @property
    def designation(self) -> str | None:
        """The catalogue's name for a manufactured section."""
        found = map(catalogue_name, name_parts(self.names))
        return None if self.measured else next(filter(None, found), None)

    @property
    def depth(self) -> float:
        """In metres; nothing if it is not known."""
        if self.measured:
            return self.measured.depth / 1e3
        return sections()[name].depth_mm / 1e3 if (name := self.designation) else 0.0


def read_section(book: SafBook, row: SafRow) -> SafSection:
    """The section of one row. Raises InputError."""
    section = _shape(row)
    materials = [row.find("Material", book[MATERIALS], name) for name in row.items("Material")]
    if not materials:
        return section
    material = next((each for each in materials if _kind(each) == "steel"), materials[0])
    kind, oddities = _kind(material), section.oddities
    if len(set(materials)) > 1:
        oddities += (Text("Its section “{name}” is of several materials.", name=row.name),)
    return section._replace(
        steel=True if kind == "steel" else False if kind in _OTHER_MATERIALS else None,
        concrete=kind == "concrete",
        material=f"{material.text('Type')} {material.text('Quality') or material.name}".strip(),
        oddities=oddities,
    )


def _kind(material: SafRow) -> str:
    return key(material.text("Type"))


def _shape(row: SafRow) -> SafSection:
    """A row's own name is only a label: it may outlive the profile that it was named for."""
    usual = "Parametric" if row.text("Shape") and not row.text("Profile") else "Manufactured"
    kind = row.choice("Cross-section type", _TYPES, usual)
    if kind == "Manufactured":
        code = re.match("0*([1-9][0-9]*)", row.text("Form code"))
        return SafSection((row.needed("Profile"),), code[1] in _I_FORM_CODES if code else None)
    if kind == "Parametric":
        return _parametric(row)
    if kind == "Compound":
        return SafSection(
            (f"{row.text('Shape')} {row.text('Profile')}".strip() or row.name,), False
        )
    doubt = Text("Its section “{name}” has a general shape, which is not read.", name=row.name)
    return SafSection((row.text("Profile") or row.name,), oddities=(doubt,))


def _parametric(row: SafRow) -> SafSection:
    shape = key(row.needed("Shape"))
    if shape not in I_PARAMETERS and shape != "rectangle":
        return SafSection((row.name,), shape.startswith("isection"))
    scale = 1e3 * row.sheet.metres("Parameters", small=True)
    sizes = [round(scale * row.parsed("Parameters", each), 3) for each in row.items("Parameters")]
    if shape == "rectangle":
        return SafSection((row.name,), False, width=sizes[1] / 1e3 if len(sizes) > 1 else 0.0)
    count, order = I_PARAMETERS[shape]
    if len(sizes) < count or (len(sizes) > count and shape == "isection"):
        cause = Text(
            "“{shape}” needs {n} numbers, with semicolons between them",
            shape=row.text("Shape"),
            n=count,
        )
        raise row.refusal("Parameters", cause)
    found = MeasuredI(*(sizes[n] for n in order))
    if (
        min(found[:6]) <= 0
        or (found.root or 0) < 0
        or found.top_thickness + found.bottom_thickness >= found.depth
        or found.web > min(found.top_width, found.bottom_width)
    ):
        cause = Text("“{text}” do not make an I section", text=row.text("Parameters")[:60])
        raise row.refusal("Parameters", cause)
    return SafSection((row.name,), True, found, max(found.top_width, found.bottom_width) / 1e3)


def upside_down(section: MeasuredI) -> MeasuredI:
    """The section with its flanges exchanged."""
    return section._replace(
        top_width=section.bottom_width,
        bottom_width=section.top_width,
        top_thickness=section.bottom_thickness,
        bottom_thickness=section.top_thickness,
    )
