"""The schedule's columns, and the headings that people give them."""

import re
import unicodedata
from dataclasses import dataclass

from ...engine.inputs import Beam
from ...engine.inputs.spec import Field, Path, field_at
from .export_columns import FOR_FABRICATOR, FOR_FLOOR


@dataclass(frozen=True, eq=False)
class ScheduleColumn:
    """One column of a schedule that sets an input.

    ``path`` leads to the input that lends its type, unit and range; ``names`` are headings.
    """

    key: str
    path: Path
    names: str

    @property
    def field(self) -> Field:
        """The declaration of that input."""
        return field_at(Beam, self.path)


COLUMNS = {
    column.key: column
    for column in (
        ScheduleColumn("name", ("name",), "name, beam, mark, beam name, beam mark, beam ref"),
        ScheduleColumn("span_m", ("spans_m",), "span, beam span"),
        ScheduleColumn(
            "spacing_m", ("left", "distance_m"), "spacing, beam spacing, centres, beam centres"
        ),
        ScheduleColumn(
            "section", ("section", "designation"), "section, steel section, designation"
        ),
        ScheduleColumn("grade", ("section", "grade"), "grade, steel grade"),
        ScheduleColumn("slab_depth_mm", ("slab", "depth_mm"), "slab depth, slab thickness"),
        ScheduleColumn(
            "concrete", ("slab", "concrete"), "concrete, concrete class, concrete grade"
        ),
        ScheduleColumn("studs_per_row", ("studs", "zones", "per_row"), "studs per row, studs/row"),
        ScheduleColumn(
            "stud_spacing_mm", ("studs", "zones", "spacing_mm"), "stud spacing, stud centres"
        ),
        ScheduleColumn(
            "superimposed_kn_m2",
            ("loads", "kn_m2"),
            "superimposed, superimposed load, superimposed dead, superimposed dead load, sdl",
        ),
        ScheduleColumn(
            "imposed_kn_m2", ("loads", "kn_m2"), "imposed, imposed load, live, live load"
        ),
        ScheduleColumn("camber_mm", ("construction", "camber_mm"), "camber, precamber, pre camber"),
        ScheduleColumn("density_kg_m3", ("slab", "density_kg_m3"), "density, oven dry density"),
    )
}

FIGURES = ("stud_count", "steel_kg", "eta", "M_Ed_knm", "M_Rd_knm", "deflection_total_mm")
NOT_CARRIED = "not_carried"
RESULTS = (
    *("verdict", "utilisation", "governing", *FIGURES, "design", NOT_CARRIED),
    *FOR_FABRICATOR,
    *FOR_FLOOR,
)
"""What export adds, and import passes over."""

_SAME_UNITS = {
    "kpa": "knm2",
    "knsqm": "knm2",
    "metres": "m",
    "meters": "m",
    "millimetres": "mm",
    "millimeters": "mm",
    "no": "",
    "nr": "",
}
_UNITS = {
    *_SAME_UNITS,
    *"m mm cm ft feet in inch inches kn knm knm2 knm3 nm2 nmm2 pa mpa psf ksf kgm2 kgm3".split(),
}
NAMES = {name: column for column in COLUMNS.values() for name in column.names.split(", ")}


def plain(text: str) -> str:
    """Lower case, with single spaces in place of underscores, dashes and brackets."""
    text = unicodedata.normalize("NFKC", text[:200]).casefold()
    return " ".join(re.sub(r"[_()\[\],:.*\u200b\ufeff-]", " ", text).split())


def unit_key(unit: str) -> str:
    """One spelling of a unit: ``kN/m²``, ``kn_m2`` and ``kPa`` give the same."""
    key = re.sub(r"[ /^]", "", plain(unit))
    return _SAME_UNITS.get(key, key)


def is_unit(text: str) -> bool:
    """Whether a text is empty, or a unit that a heading might state."""
    return unit_key(text) in _UNITS or not unit_key(text)


def heading(text: str) -> tuple[ScheduleColumn, str] | None:
    """The column that a heading names, and the unit that it states, if any."""
    words = plain(text).split()
    for count in range(min(len(words), 3), 0, -1):
        if column := NAMES.get(" ".join(words[:count])):
            rest = words[count:]
            if len(rest) > 1 and rest[0] in ("in", "/"):
                rest = rest[1:]
            unit = " ".join(rest)
            bracketed = re.search(r"[(\[](.*)[)\]]", text[:200])
            if bracketed and column.field.spec.unit and plain(bracketed[1]) == unit:
                return column, bracketed[1]
            if is_unit(unit):
                return column, unit
    return None
