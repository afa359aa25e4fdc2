"""One table of a floor, as Qt's model."""

from collections.abc import Callable, Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, Qt, Signal
from PySide6.QtGui import QBrush, QColor, QGuiApplication

from ....engine.floor.results import FloorResult
from ....engine.inputs import Floor
from ....engine.inputs.problems import InputError
from ....engine.inputs.spec import Path, get
from ....engine.working.text import Notation, Text
from ...model import field_text, words
from ...widgets import theme
from ...widgets.tables import PAINTED, RIGHT, ROOT, Gauge, Index, gauge_of
from .cells import Choices, TableColumn
from .frame import UTILISATION
from .topic import TableTopic

Role = Qt.ItemDataRole
Faults = Mapping[Path, Text]
"""The first cause of a fault in each item, and in each list or field of the floor as a whole."""

_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_NO_FLOOR = Floor(name="", code="")


def faults_of(result: FloorResult | None) -> Faults:
    """A floor's faults by the paths of the items that they concern."""
    causes: dict[Path, Text] = {}
    for fault in result.faults if result else ():
        for path in (fault.problem.path, *fault.also):
            if path:
                causes.setdefault(path[:2], fault.problem.cause)
    return causes


class FloorTableModel(QAbstractTableModel):
    """The rows of one topic. It changes nothing itself: ``typed`` gives a cell's new content."""

    typed = Signal(int, int, object)

    def __init__(self, topic: TableTopic) -> None:
        super().__init__()
        self.topic, self.floor = topic, _NO_FLOOR
        self.rows: list[Path] = []
        self._result: FloorResult | None = None
        self._faults: Faults = {}
        self._answers: dict[int, Callable[[int, TableColumn], Any]] = {
            Role.DisplayRole: self._shown,
            Role.EditRole: self._edited,
            Role.AccessibleTextRole: self._spoken,
            Role.ToolTipRole: self._tip,
            Role.ForegroundRole: self._ink,
            Role.BackgroundRole: self._tint,
            Role.TextAlignmentRole: lambda row, column: RIGHT if column.unit else None,
            PAINTED: self._gauge,
        }

    def show(self, floor: Floor | None, result: FloorResult | None, faults: Faults) -> bool:
        """Follow the floor, and say whether the table has other rows than before."""
        rows = self.topic.rows(floor) if floor else []
        if reset := rows != self.rows:
            self.beginResetModel()
        self.floor, self.rows, self._result, self._faults = floor or _NO_FLOOR, rows, result, faults
        if reset:
            self.endResetModel()
        elif rows:
            corner = self.index(len(rows) - 1, self.columnCount() - 1)
            self.dataChanged.emit(self.index(0, 0), corner)
        return reset

    def column(self, index: Index) -> TableColumn:
        """The declaration of a cell's column."""
        return self.topic.columns[index.column()]

    def choices(self, index: Index) -> Choices | None:
        """What a cell may be set to, if it is picked from a list."""
        offer = self.column(index).choices
        return offer(self.floor, self.rows[index.row()]) if offer else None

    def name(self, row: int) -> Text:
        """What a message calls a row."""
        path = self.rows[row]
        if name := getattr(get(self.floor, path), "name", "") if len(path) < 3 else "":
            return Notation("{name}", name=name)
        return Text("Row {n}", n=row + 1)

    def fault(self, row: int) -> Text | None:
        """What is wrong with a row, as far as is known."""
        path = self.rows[row]
        if cause := self._faults.get(path):
            return cause
        if self._result and not self._result.faults and self.topic.key == "members":
            outcome = self._result.outcomes[row]
            if isinstance(outcome, InputError):
                return field_text.explain(outcome.problems[0])
        return None

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(self.topic.columns)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if orientation == Qt.Orientation.Horizontal:
            column = self.topic.columns[section]
            if role == Role.DisplayRole:
                return words.plain(column.heading)
            if role == Role.ToolTipRole and column.field and column.field.name != "at_m":
                return words.paragraphs(column.field.spec.help)
            if role == Role.TextAlignmentRole:
                return RIGHT if column.unit else _LEFT
        return None

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        if index.isValid():
            column = self.column(index)
            if column.write and column.applies(self.floor, self.rows[index.row()]):
                flags |= Qt.ItemFlag.ItemIsEditable
        return flags

    def data(self, index: Index, role: int = 0) -> Any:
        answer = self._answers.get(role)
        return answer(index.row(), self.column(index)) if answer else None

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        self.typed.emit(index.row(), index.column(), value)
        return True

    def _value(self, row: int, column: TableColumn) -> Any:
        there = column.alone or column.applies(self.floor, self.rows[row])
        return column.read(self.floor, self.rows[row]) if there else None

    def _edited(self, row: int, column: TableColumn) -> Any:
        value = self._value(row, column)
        return value if column.choices else field_text.spell(value)

    def _shown(self, row: int, column: TableColumn) -> str:
        value, path = self._value(row, column), self.rows[row]
        if column.applies(self.floor, path):
            if column.choices:
                value = column.choices(self.floor, path).get(value, value)
            elif value is None:
                value = column.blank
        shown = words.plain(value) if isinstance(value, Text) else field_text.spell(value)
        marked = column is self.topic.columns[0] and self.fault(row)
        return f"{theme.MARKS['fail']} {shown}" if marked else shown

    def _gauge(self, row: int, column: TableColumn) -> Gauge | None:
        if column is not UTILISATION:
            return None
        return gauge_of(self._result.outcomes[row]) if self._result else Gauge(None, "stale")

    def _spoken(self, row: int, column: TableColumn) -> str:
        return str(self._gauge(row, column) or self._shown(row, column))

    def _ink(self, row: int, column: TableColumn) -> QBrush | None:
        """Grey for what follows from other cells, and for what stands in place of nothing."""
        grey = not column.write or self._value(row, column) is None
        return QGuiApplication.palette().placeholderText() if grey else None

    def _tint(self, row: int, column: TableColumn) -> QColor | None:
        return theme.colour("fail", 40) if self.fault(row) else None

    def _tip(self, row: int, column: TableColumn) -> str | None:
        if cause := self.fault(row):
            return words.paragraphs(cause)
        shown = self._shown(row, column)
        return words.paragraphs(Notation("{text}", text=shown)) if len(shown) > 12 else None
