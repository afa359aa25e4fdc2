"""The job's beams as rows, shared with one selection by the beam list and the schedule."""

from collections.abc import Container
from functools import lru_cache
from typing import Any

from PySide6.QtCore import (
    QAbstractTableModel,
    QItemSelection,
    QItemSelectionModel,
    QItemSelectionRange,
    Qt,
    Signal,
)

from ...engine.calculation.result import Result, Verdict
from ...engine.floor.job import replaced
from ...engine.floor.results import Outcome
from ...engine.inputs import Beam
from ...engine.working.text import Notation, Text
from ...exchange.schedule.columns import COLUMNS
from ...project.edits import name_order
from ..model import field_text, schedule_cells, words
from ..model.controller import Controller
from ..widgets.tables import PAINTED, RIGHT, ROOT, Index, gauge_of

Role = Qt.ItemDataRole
Flag = QItemSelectionModel.SelectionFlag

_TITLES = {
    "name": schedule_cells.HEADINGS["name"],
    "utilisation": Text("Utilisation"),
    **schedule_cells.HEADINGS,
    "stud_count": Text("Studs"),
    "governing": Text("Governing check"),
}
KEYS = tuple(_TITLES)

_shown = lru_cache(maxsize=128)(schedule_cells.shown)


def summary(outcome: Outcome) -> Text:
    """The governing check of a beam, or why it has none."""
    if not isinstance(outcome, Result):
        return field_text.explain(outcome.problems[0])
    if outcome.verdict is Verdict.OUTSIDE_SCOPE or not outcome.governing:
        return outcome.verdict.label
    return outcome.governing.title


class BeamTableModel(QAbstractTableModel):
    """The job's beams as the rows of a table.

    ``typed`` gives the cells that an edit is for: every selected beam's, unless it is a name.
    """

    typed = Signal(object)

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self._beams: tuple[Beam, ...] = ()
        self._outcomes: list[Outcome] = []
        self._unreadable: Container[int] = ()
        self._following = self._moving = False
        self.selection = QItemSelectionModel(self)
        self.selection.currentRowChanged.connect(self._moved)
        self.selection.selectionChanged.connect(self._picked)
        controller.changed.connect(self.refresh)
        self.refresh()

    def refresh(self) -> None:
        """Follow the document, repainting only the rows that changed."""
        document = self._controller.document
        beams, outcomes = document.project.beams, document.outcomes
        self._unreadable = document.unreadable
        self._following = True
        if len(beams) == len(self._beams):
            changed = sorted(replaced(self._beams, beams) + replaced(self._outcomes, outcomes))
            self._beams, self._outcomes = beams, outcomes
            if changed:
                corner = self.index(changed[-1], len(KEYS) - 1)
                self.dataChanged.emit(self.index(changed[0], 0), corner)
        else:
            self.beginResetModel()
            self._beams, self._outcomes = beams, outcomes
            self.endResetModel()
        self._following = False
        if document.pick:
            self._following = True
            self.selection.clear()
            self._following = False
            return
        moved = self.selection.currentIndex().row() != document.current
        if moved or not (self._controller.selected or self._moving):
            self.select([document.current])

    def _moved(self, index: Index) -> None:
        """Qt may change the selection before or after this, and has the last word on it."""
        if index.isValid() and not self._following:
            self._moving = True
            self._controller.select(index.row())
            self._moving = False
            self._picked()

    def _picked(self) -> None:
        if not self._following:
            self._controller.select_rows(self.chosen())

    def chosen(self) -> list[int]:
        """The selected single beams, or else the one in view; none while a floor is in view."""
        if self._controller.document.pick:
            return []
        spans = self.selection.selection()
        rows = {row for n in range(spans.count()) for row in _rows_of(spans.at(n))}
        return sorted(rows) or [self._controller.document.current]

    def select(self, rows: list[int]) -> None:
        """Select these rows, with the cursor on the beam in view."""
        column = max(0, self.selection.currentIndex().column())
        current = self.index(self._controller.document.current, column)
        self._following = True
        self.selection.setCurrentIndex(current, Flag.NoUpdate)
        self._following = False
        picked = QItemSelection()
        for row in rows:
            picked.select(self.index(row, 0), self.index(row, len(KEYS) - 1))
        self.selection.select(picked, Flag.ClearAndSelect)
        self._picked()

    def sort_key(self, row: int, key: str) -> tuple[bool, Any]:
        """Orders names as people do, and puts what has no value last."""
        value = self._value(row, key)
        if isinstance(value, Text):
            value = words.plain(value)
        if value in (None, "", ()):
            return True, 0
        if isinstance(value, str):
            return False, name_order(value)
        return False, max(value) if isinstance(value, tuple) else value

    def _value(self, row: int, key: str) -> Any:
        beam, outcome = self._beams[row], self._outcomes[row]
        if key == "name":
            return beam.name
        if key in schedule_cells.HEADINGS:
            return None if row in self._unreadable else _shown(beam).get(key)
        if key == "governing":
            return summary(outcome)
        if key == "utilisation":
            return gauge_of(outcome).ratio
        return outcome.layout.stud_count if isinstance(outcome, Result) else None

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self._beams)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(KEYS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        if role != Role.DisplayRole or orientation != Qt.Orientation.Horizontal:
            return None
        key = KEYS[section]
        unit = COLUMNS[key].field.spec.unit if key in COLUMNS else ""
        return words.plain(Notation("{title}\n{unit}", title=_TITLES[key], unit=unit))

    def flags(self, index: Index) -> Qt.ItemFlag:
        flags = super().flags(index)
        return flags | Qt.ItemFlag.ItemIsEditable if KEYS[index.column()] in COLUMNS else flags

    def data(self, index: Index, role: int = 0) -> Any:
        row, key = index.row(), KEYS[index.column()]
        if role in (Role.DisplayRole, Role.EditRole):
            return (
                None
                if key in ("utilisation", "governing")
                else field_text.spell(self._value(row, key))
            )
        if role == Role.TextAlignmentRole:
            return None if key in ("name", "section", "grade", "concrete") else RIGHT
        beam, outcome = self._beams[row], self._outcomes[row]
        if role == Role.ToolTipRole:
            return words.paragraphs(Notation("{name}", name=beam.name), summary(outcome))
        if role in (PAINTED, Role.AccessibleTextRole) and key in ("utilisation", "governing"):
            painted = gauge_of(outcome) if key == "utilisation" else summary(outcome)
            if role == PAINTED:
                return painted
            return words.plain(painted) if isinstance(painted, Text) else str(painted)
        return None

    def setData(self, index: Index, value: Any, role: int = 0) -> bool:
        """An empty text clears the cells."""
        key, rows = KEYS[index.column()], self.chosen()
        if key == "name" or index.row() not in rows:
            rows = [index.row()]
        self.typed.emit([schedule_cells.TypedCell(row, key, value) for row in rows])
        return True


def _rows_of(span: QItemSelectionRange) -> range:
    return range(span.top(), span.bottom() + 1)
