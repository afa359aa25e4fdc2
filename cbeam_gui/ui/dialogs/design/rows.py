"""A table of finished cells, which the pages of the Design dialog share."""

from collections.abc import Collection, Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt
from PySide6.QtGui import QFont

from ....engine.working.text import Text
from ...model import words
from ...widgets.tables import PAINTED, RIGHT, ROOT, Gauge, Index

Cell = Text | Gauge | float
"""A number is shown whole."""


class RowsModel(QAbstractTableModel):
    """A table model of cells that do not change once they are shown."""

    def __init__(self, headings: Sequence[Text]) -> None:
        super().__init__()
        self._headings = headings
        self.rows: Sequence[Sequence[Cell]] = []
        self._bold: Collection[int] = ()

    def show(self, rows: Sequence[Sequence[Cell]], bold: Collection[int] = ()) -> None:
        """Replace all the rows. Some may be ``bold``."""
        self.beginResetModel()
        self.rows, self._bold = rows, bold
        self.endResetModel()

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self._headings)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        shown = role == Qt.ItemDataRole.DisplayRole and orientation == Qt.Orientation.Horizontal
        return words.plain(self._headings[section]) if shown else None

    def data(self, index: Index, role: int = 0) -> Any:
        cell = self.rows[index.row()][index.column()]
        if role == Qt.ItemDataRole.DisplayRole:
            if isinstance(cell, Text):
                return words.plain(cell)
            return str(cell) if isinstance(cell, Gauge) else words.number(cell, ".0f")
        if role == Qt.ItemDataRole.FontRole and index.row() in self._bold:
            font = QFont()
            font.setBold(True)
            return font
        if isinstance(cell, Text):
            return words.paragraphs(cell) if role == Qt.ItemDataRole.ToolTipRole else None
        if isinstance(cell, Gauge):
            return cell if role == PAINTED else None
        return RIGHT if role == Qt.ItemDataRole.TextAlignmentRole else None
