"""The rows of cross-sections and materials that a designed floor adds to its model."""

import re
import uuid
from collections.abc import Collection, Iterator
from itertools import count

from ...engine.inputs import Section
from ...project.catalogue import find_section, sections
from ..model.grades import read_grade
from ..model.records import MeasuredI
from ..model.section_names import catalogue_name, mentioned_name
from .bars import SafMember
from .book import MATERIALS, SECTIONS, SafBook
from .copying import BookCopy
from .rows import SafRow, SafSheet, key
from .sections import I_PARAMETERS, upside_down

_SAME_MM = 0.05
_IDS = uuid.UUID("6f1f6c0e-5d0b-4b57-9a55-3c1de2a4b7c1")
_STEEL = {
    "Unit mass": (7850, 490.06),
    "E modulus": (210_000, 30_457.9),
    "G modulus": (80_769.2, 11_714.6),
    "Poisson coefficient": (0.3, 0.3),
    "Thermal expansion": (1.2e-5, 6.667e-6),
}
"""In SAF's metric units, and in its imperial ones."""

_Cells = dict[str, str | float]


def measured(section: Section) -> MeasuredI | None:
    """A section's dimensions, unless it has none yet. A cellular beam has its thinner web."""
    if cut := section.cellular:
        top, bottom = (each.dimensions for each in cut.parents)
        if not (top and bottom):
            return None
        halves = top.width_mm, bottom.width_mm, top.flange_mm, bottom.flange_mm
        return MeasuredI(cut.depth_mm, *halves, min(top.web_mm, bottom.web_mm))
    if p := section.plates:
        widths = p.top_width_mm, p.bottom_width_mm
        return MeasuredI(p.depth_mm, *widths, p.top_thickness_mm, p.bottom_thickness_mm, p.web_mm)
    if d := section.dimensions:
        flanges = d.width_mm, d.width_mm, d.flange_mm, d.flange_mm
        return MeasuredI(d.depth_mm, *flanges, d.web_mm, d.root_mm)
    return None


def _designation(section: Section) -> str | None:
    """The catalogue's name, if the section has the catalogue's dimensions."""
    name = None if section.plates else find_section(section.designation or "")
    return name if name and sections()[name] == section.dimensions else None


def _of_grade(material: str, grade: str) -> bool:
    return read_grade(material) == (grade, True)


def has_section(piece: SafMember, section: Section, size: MeasuredI) -> bool:
    """Whether the model already gives a piece this section, in this grade."""
    old, was = piece.section, piece.bars[0].measured
    if old.oddities or not old.steel or not _of_grade(old.material, section.grade):
        return False
    if was:
        pairs = zip(was, size, strict=True)  # an import leaves out the root radius
        return all(not new or abs((had or 0) - new) <= _SAME_MM for had, new in pairs)
    return old.designation is not None and old.designation == _designation(section)


class NewRows:
    """Adds each section and material to a copy when it is first needed."""

    def __init__(self, book: SafBook, copy: BookCopy) -> None:
        self._copy, self._imperial = copy, bool(book.imperial)
        self._sections, self._materials = book[SECTIONS], book[MATERIALS]
        self._section_names: dict[tuple[object, ...], str] = {}
        self._material_names: dict[str, str] = {}

    def section(self, piece: SafMember, section: Section, size: MeasuredI) -> str:
        """The name of a row that gives a piece this section."""
        label, cells = self._shape(section, upside_down(size) if piece.inverted else size)
        cells = {"Material": self._material(piece, section.grade), **cells}
        likeness = (label, *cells.values())
        if likeness not in self._section_names:
            taken = [*self._sections.named, *self._section_names.values()]
            name = self._section_names[likeness] = _unused(label, section.grade, taken)
            self._add(self._sections, {"Name": name, **cells})
        return self._section_names[likeness]

    def _shape(self, section: Section, size: MeasuredI) -> tuple[str, _Cells]:
        """A name for the row, and its cells. Only a catalogue's section has a catalogue's name."""
        if name := _designation(section):
            profile = name.replace(" ", "")
            return name, {"Cross-section type": "Manufactured", "Profile": profile, "Form code": 1}
        shape = "I Section" if section.plates or section.cellular else "I rolled"
        number, order = I_PARAMETERS[key(shape)]
        scale = 1e3 * self._sections.metres("Parameters", small=True)
        values = (round((size[order.index(n)] or 0) / scale, 7) for n in range(number))
        label = re.sub("[;,]", " ", "" if section.plates else section.designation or "").strip()
        if not label or catalogue_name(label) or mentioned_name(label):
            label = f"I {size.depth:g}x{size.top_width:g}x{size.web:g}x{size.top_thickness:g}"
        if section.cellular:
            label = f"Cellular {label} without its cells"
        return label, {
            "Cross-section type": "Parametric",
            "Shape": shape,
            f"Parameters [{'in' if self._imperial else 'mm'}]": "; ".join(
                f"{value:.10g}" for value in values
            ),
        }

    def _material(self, piece: SafMember, grade: str) -> str:
        """The piece's own material if it has the grade, else the model's, else a new one."""
        own = piece.row.find("Cross section", self._sections).items("Material")
        if len(own) == 1 and piece.section.steel and _of_grade(piece.section.material, grade):
            return own[0]
        if grade not in self._material_names:
            found = [row.name for row in self._steels() if key(row.text("Quality")) == key(grade)]
            plain = next((name for name in found if key(name) == key(grade)), None)
            self._material_names[grade] = plain or next(iter(found), None) or self._steel(grade)
        return self._material_names[grade]

    def _steels(self) -> Iterator[SafRow]:
        """Not a weightless one, which is for dummy members."""
        for row in self._materials.rows:
            if key(row.text("Type")) == "steel" and row.text("Unit mass") != "0":
                yield row

    def _steel(self, grade: str) -> str:
        spaced = any(row.text("Quality").startswith("S ") for row in self._steels())
        quality = f"S {grade[1:]}" if spaced else grade
        name = _unused(quality, "", self._materials.named)
        cells: _Cells = {"Name": name, "Type": "Steel", "Quality": quality}
        for heading, values in _STEEL.items():
            if self._materials.column(heading):
                cells[heading] = values[self._imperial]
        self._add(self._materials, cells)
        return name

    def _add(self, sheet: SafSheet, cells: _Cells) -> None:
        if sheet.column("Id"):
            cells["Id"] = str(uuid.uuid5(_IDS, repr(cells)))
        self._copy.add(sheet, cells)


def _unused(label: str, grade: str, taken: Collection[str]) -> str:
    """A name that no row has, in any case of letters."""
    used, graded = {name.casefold() for name in taken}, f"{label} {grade}".strip()
    if label.casefold() not in used:
        return label
    names = (graded if n == 1 else f"{graded} ({n})" for n in count(1))
    return next(name for name in names if name.casefold() not in used)
