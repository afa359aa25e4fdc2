"""What the preview calls a column's meanings, and how it spells their values."""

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
