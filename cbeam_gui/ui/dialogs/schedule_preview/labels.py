"""What the preview calls a column's meanings, and how it spells their values."""

import re

from ....engine.working.text import Notation, Text
from ....exchange.schedule.columns import COLUMNS
from ....exchange.schedule.grid import CellGrid, letter
from ...model import field_text
from ...model.schedule_cells import HEADINGS

_FULLER = {
    "name": Text("Beam's name"),
    "slab_depth_mm": Text("Slab depth"),
    "grade": Text("Steel grade"),
    "superimposed_kn_m2": Text("Superimposed load"),
    "imposed_kn_m2": Text("Imposed load"),
}
MEANINGS = {
    key: _FULLER.get(key) or HEADINGS.get(key) or column.field.spec.label
    for key, column in COLUMNS.items()
}
_PATHS = {
    "spans_m": "span_m",
    "slab.depth_mm": "slab_depth_mm",
    "slab.concrete": "concrete",
    "slab.density_kg_m3": "density_kg_m3",
    "studs.zones.spacing_mm": "stud_spacing_mm",
    "studs.zones.per_row": "studs_per_row",
    "construction.camber_mm": "camber_mm",
}


def relabelled(text: Text) -> Text:
    """A message of the reader, with the window's labels in place of its keys and paths."""
    values = dict(text.values)
    if values.keys() == {"field", "cause"}:
        path = re.sub(r"\[\d+\]", "", str(values["field"]))
        values["field"] = MEANINGS.get(_PATHS.get(path, path), values["field"])
    for name, value in values.items():
        if isinstance(value, Text):
            values[name] = relabelled(value) if value.values else value
        elif name in ("key", "keys"):
            values[name] = tuple(MEANINGS.get(key, key) for key in str(value).split(", "))
    return text if values == text.values else type(text)(text.template, **values)


def with_unit(key: str, value: object) -> Text:
    """A column's meaning and a value of it: ``Spacing 3 m``."""
    figure = f"{field_text.spell(value)}\u00a0{COLUMNS[key].field.spec.unit}".rstrip()
    return Notation("{what} {figure}", what=MEANINGS[key], figure=figure)


def column_name(grid: CellGrid, place: int) -> str:
    """A column's letter; in a grid that was turned, the number of the file's row."""
    return str(place + 1) if grid.turned else letter(place)


def row_name(grid: CellGrid, number: int) -> str:
    """A row's number; in a grid that was turned, the letter of the file's column."""
    return letter(number - 1) if grid.turned else str(number)
