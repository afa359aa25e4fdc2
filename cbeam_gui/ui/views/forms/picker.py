"""A searchable table of rolled sections."""

import math
import re
from collections.abc import Mapping
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, QTimer, Signal
from PySide6.QtGui import QGuiApplication, QHideEvent, QKeyEvent, QShowEvent
from PySide6.QtWidgets import QWidget

from ....engine.geometry.layout import steel_of
from ....engine.inputs import Dimensions, Section, Sizing
from ....engine.sizing.buildable import ruled_out
from ....engine.working.text import Notation, Text
from ....project import catalogue
from ...model import words
from ...widgets import theme
from ...widgets.basic import LineEdit, column, em, hint
from ...widgets.tables import PAINTED, RIGHT, ROOT, Index, TableView
from .section_gauges import SectionGauges

_HEADINGS = (Text("Section"), Notation("kg/m"), Notation("h (mm)"), Text("Ratio"))
_RATIO = 3
_RELEASE_MS = 200
_STEPS = {Qt.Key.Key_Down: 1, Qt.Key.Key_Up: -1, Qt.Key.Key_PageDown: 10, Qt.Key.Key_PageUp: -10}


def matching(names: list[str], typed: str) -> list[str]:
    """The names that hold every word and number typed, in whatever order and spelling."""
    exact = catalogue.find_section(typed)
    wanted = re.findall(r"[^\W\dx×]+|\d+", typed.lower().replace("ukb", "ub").replace("ukc", "uc"))
    found = [name for name in names if all(word in name.lower() for word in wanted)]
    return sorted(found, key=lambda name: name != exact) if exact in found or not exact else [exact]


class _SectionsModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.gauges = SectionGauges(self)
        self.known: Mapping[str, Dimensions] = {}
        self.names: list[str] = []
        self.limits: Sizing | None = None

    def show(self, names: list[str]) -> None:
        self.beginResetModel()
        self.names = names
        self.endResetModel()

    def reorder(self, names: list[str]) -> None:
        """The same sections in another order. The table stays scrolled as it is."""
        self.names = names
        self.dataChanged.emit(self.index(0, 0), self.index(len(names) - 1, _RATIO))

    def figures(self, name: str) -> tuple[float, float]:
        steel = steel_of(Section(grade="S355", dimensions=self.known[name]))
        return steel.kg_per_m, steel.h

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.names)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(_HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        return words.plain(_HEADINGS[section]) if role == Qt.ItemDataRole.DisplayRole else None

    def data(self, index: Index, role: int = 0) -> Any:
        name, column = self.names[index.row()], index.column()
        if column == _RATIO:
            if role not in (PAINTED, Qt.ItemDataRole.DisplayRole):
                return None
            gauge = self.gauges.gauge(self.known[name])
            return gauge if role == PAINTED else gauge and str(gauge)
        if role in (Qt.ItemDataRole.ForegroundRole, Qt.ItemDataRole.ToolTipRole):
            section = Section(grade="S355", dimensions=self.known[name])
            if not (self.limits and (why := ruled_out(section, self.limits))):
                return None
            tip = role == Qt.ItemDataRole.ToolTipRole
            return words.paragraphs(why) if tip else theme.colour("stale")
        if role == Qt.ItemDataRole.DisplayRole:
            spec = ".1f" if column == 1 else ".0f"
            return words.number(self.figures(name)[column - 1], spec) if column else name
        return RIGHT if column and role == Qt.ItemDataRole.TextAlignmentRole else None


class SectionPicker(QWidget):
    """A searchable table of rolled sections.

    ``chosen`` fires on a click, an arrow key, or Enter in the search field.
    """

    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self._model = _SectionsModel()
        self._current: str | None = None
        self._quiet = False
        self.search = LineEdit()
        self.search.setClearButtonEnabled(True)
        self.search.setPlaceholderText(words.plain(Text("Search: 457 191, ipe400, HEB")))
        self.search.setToolTip(words.plain(Text("Type any part of a section's name.")))
        self.search.setAccessibleName(words.plain(Text("Search the sections")))
        self.search.textChanged.connect(self._list)
        self.search.returnPressed.connect(lambda: self._step(0))
        self.table = TableView(self._model, Text("Rolled sections"), (None, 4.2, 5, 5))
        self.gauges = self._model.gauges
        self.gauges.changed.connect(self._show_ratios)
        self.table.setFixedHeight(em(self, 32))
        self.table.selectionModel().currentRowChanged.connect(self._moved)
        self.table.clicked.connect(self._moved)
        header = self.table.horizontalHeader()
        header.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        header.setSortIndicatorShown(True)
        header.setSortIndicatorClearable(True)
        header.sortIndicatorChanged.connect(self._list)
        self._later = QTimer(self, singleShot=True, interval=_RELEASE_MS)
        self._later.timeout.connect(self._show_ratios)
        self._none = hint(Text("No section matches."))
        self.setLayout(column(self.search, self.table, self._none))

    @property
    def names(self) -> list[str]:
        """The designations that the table lists, in its order."""
        return self._model.names

    @property
    def known(self) -> Mapping[str, Dimensions]:
        """Every section on offer, by designation."""
        return self._model.known

    def show_sections(self, known: Mapping[str, Dimensions], current: str | None) -> None:
        """Offer these sections, and mark the current one."""
        moved, self._current = current != self._current, current
        if known != self._model.known:
            self._model.known = known
            self._list()
        elif moved:
            self._mark()

    def show_limits(self, limits: Sizing | None) -> None:
        """Dim the sections that sizing would not offer. They can still be chosen."""
        self._model.limits = limits
        self.table.viewport().update()

    def _list(self) -> None:
        names = matching(list(self._model.known), self.search.text())
        self.gauges.stop()
        if (by := self.table.horizontalHeader().sortIndicatorSection()) == _RATIO:
            names = self._by_ratio(names)
        elif by >= 0:
            if by:
                names.sort(key=lambda name: self._model.figures(name)[by - 1])
            if self._descending:
                names.reverse()
        self._model.show(names)
        self._none.setVisible(not names)
        self._mark()

    @property
    def _descending(self) -> bool:
        return self.table.horizontalHeader().sortIndicatorOrder() == Qt.SortOrder.DescendingOrder

    def _by_ratio(self, names: list[str]) -> list[str]:
        """Those that have no ratio, or none yet, come last and keep their order."""
        ratios = self.gauges.ratios(self.known[name] for name in names)
        sign = -1 if self._descending else 1
        keys = (math.inf if ratio is None else sign * ratio for ratio in ratios)
        return sorted(names, key=dict(zip(names, keys, strict=True)).__getitem__)

    def _show_ratios(self) -> None:
        """Sort the rows as their ratios arrive, but never under a pressed button."""
        table = self.table
        table.viewport().update()
        if table.horizontalHeader().sortIndicatorSection() != _RATIO or not self.isVisible():
            return
        if QGuiApplication.mouseButtons():
            self._later.start()
        elif (names := self._by_ratio(self.names)) != self.names:
            in_sight = table.visualRect(table.currentIndex()).intersects(table.viewport().rect())
            place = table.verticalScrollBar().value()
            self._model.reorder(names)
            self._mark()
            if not in_sight:
                table.verticalScrollBar().setValue(place)

    def _mark(self) -> None:
        self._quiet = True
        self.table.show_row(self.names.index(self._current) if self._current in self.names else -1)
        self._quiet = False

    def _moved(self, index: QModelIndex) -> None:
        if index.isValid() and not self._quiet and not self.table.taking_focus:
            self.chosen.emit(self.names[index.row()])

    def _step(self, rows: int) -> None:
        if self.names:
            here = self._current in self.names and (rows or not self.search.text())
            row = self.names.index(self._current or "") + rows if here else 0
            self.chosen.emit(self.names[max(0, min(row, len(self.names) - 1))])

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self.search.hasFocus() and (rows := _STEPS.get(Qt.Key(event.key()))):
            self._step(rows)
        else:
            super().keyPressEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        self.table.scrollTo(self.table.currentIndex(), TableView.ScrollHint.PositionAtCenter)
        self._show_ratios()

    def hideEvent(self, event: QHideEvent) -> None:
        self.gauges.stop()
