"""The beams that an import would give."""

from functools import lru_cache
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QFont

from ....engine.inputs import Beam
from ....engine.working.text import Notation, Text
from ....exchange.schedule.columns import COLUMNS
from ....exchange.schedule.grid import cell_text
from ....exchange.schedule.rows import Values
from ...model import field_text, schedule_cells, words
from ...widgets import theme
from ...widgets.tables import ROOT, Index, TableView
from .reader import PreviewedSchedule

Role = Qt.ItemDataRole
_KEYS = tuple(schedule_cells.HEADINGS)
_WIDTHS = {"name": 9, "section": 12.5, "concrete": 6.5}
"""In ems, where the usual one is too little."""
_CENTRED = Qt.AlignmentFlag.AlignCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_DASH_IS_A_VALUE = ("camber_mm", "studs_per_row")


class ImportedBeamsModel(QAbstractTableModel):
    """A row for each beam, in the program's units. What its row leaves out is in grey italics."""

    def __init__(self) -> None:
        super().__init__()
        self._shown: PreviewedSchedule | None = None
        self._beams: tuple[Beam, ...] = ()
        self._places: dict[str | None, int] = {}
        self._values = lru_cache(maxsize=128)(self._row_values)

    def show_schedule(self, shown: PreviewedSchedule) -> None:
        """Show the beams of a reading."""
        self.beginResetModel()
        self._shown, self._beams = shown, shown.reading.beams
        self._places = {each.key: each.place for each in shown.reading.columns}
        self._values.cache_clear()
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(self._beams)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 0 if parent.isValid() else len(_KEYS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation != Qt.Orientation.Horizontal:
            return None
        key = _KEYS[section]
        title, unit = schedule_cells.HEADINGS[key], COLUMNS[key].field.spec.unit
        if role == Role.TextAlignmentRole:
            return _LEFT if key == "name" else _CENTRED
        if role == Role.DisplayRole:
            return words.plain(Notation("{title}\n{unit}", title=title, unit=unit))
        return None

    def data(self, index: Index, role: int = 0) -> Any:
        row, key = index.row(), _KEYS[index.column()]
        if role == Role.DisplayRole:
            value = self._values(row).get(key)
            return field_text.spell(round(value, 4) if isinstance(value, float) else value)
        if role == Role.TextAlignmentRole:
            return _LEFT if key == "name" else _CENTRED
        if role == Role.ForegroundRole and self.supplied(row, key):
            return theme.colour("stale")
        if role == Role.FontRole and self.supplied(row, key):
            font = QFont()
            font.setItalic(True)
            return font
        if role == Role.ToolTipRole and self.supplied(row, key):
            return words.paragraphs(Text("The schedule does not give this."))
        return None

    def supplied(self, row: int, key: str) -> bool:
        """Whether a beam's row leaves this out."""
        assert self._shown
        cells = self._shown.grid.rows[self._shown.reading.rows[row]]
        if (place := self._places.get(key)) is None:
            return key in self._shown.reading.supplied
        text = cell_text(cells[place]) if place < len(cells) else ""
        if key in _DASH_IS_A_VALUE or key == "name":
            return not text
        return not any(map(str.isalnum, text))

    def _row_values(self, row: int) -> Values:
        return schedule_cells.shown(self._beams[row])


def beams_table(model: ImportedBeamsModel) -> TableView:
    """The table of the beams."""
    widths = [_WIDTHS.get(key, 5.5) for key in _KEYS]
    table = TableView(model, Text("The beams that result"), widths)
    table.horizontalHeader().setStretchLastSection(True)
    return table
