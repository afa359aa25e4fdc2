"""Every check with its utilisation."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QPainter, QPaintEvent, QResizeEvent

from ....drawings.typeset.working import distinct_titles
from ....engine.working.lines import CheckResult
from ....engine.working.numbers import figures
from ....engine.working.text import Notation, Text, reference
from ...model import words
from ...model.advice import if_found
from ...widgets.basic import em
from ...widgets.tables import PAINTED, RIGHT, ROOT, Gauge, Index, TableView

Role = Qt.ItemDataRole
_TITLE, _FIGURES, _GAUGE = range(3)


def _figures(check: CheckResult) -> Text:
    if check.rule:
        return Text("every rule is met")
    demand, capacity = (
        words.language().number(figures(value / check.unit.scale))
        for value in (check.demand, check.capacity)
    )
    return Notation("{a} / {b} {unit}", a=demand, b=capacity, unit=check.unit.label)


def _tooltip(check: CheckResult) -> str:
    lines = [check.title, _figures(check), Text("Clause: {clause}", clause=reference(check.clause))]
    return words.paragraphs(*lines, *filter(None, [if_found(check.advice)]))


class _ChecksModel(QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.checks: Sequence[CheckResult] = ()
        self._titles: list[Text] = []
        self.governing: CheckResult | None = None
        self._bold = QFont()
        self._bold.setBold(True)

    def show(self, checks: Sequence[CheckResult], governing: CheckResult | None) -> None:
        before = self._headings()
        self.governing, self._titles = governing, distinct_titles(checks)
        if checks and len(checks) == len(self.checks):
            self.checks = checks
            first = _FIGURES if self._headings() == before else _TITLE
            self.dataChanged.emit(self.index(0, first), self.index(len(checks) - 1, _GAUGE))
        else:
            self.beginResetModel()
            self.checks = checks
            self.endResetModel()

    def _headings(self) -> tuple[list[Text], list[bool]]:
        """What the first column shows, which most edits leave as it is."""
        return self._titles, [check is self.governing for check in self.checks]

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.checks)

    def columnCount(self, parent: Index = ROOT) -> int:
        return 3

    def data(self, index: Index, role: int = 0) -> Any:
        check, column = self.checks[index.row()], index.column()
        if role == Role.FontRole:
            return self._bold if check is self.governing else None
        if role == Role.ToolTipRole:
            return _tooltip(check)
        if column == _FIGURES:
            if role == Role.TextAlignmentRole:
                return RIGHT
            return words.plain(_figures(check)) if role == Role.DisplayRole else None
        if role not in (PAINTED, Role.AccessibleTextRole):
            return None
        gauge = Gauge(None if check.rule else check.utilisation, "pass" if check.passed else "fail")
        title = self._titles[index.row()]
        if role == PAINTED:
            return gauge if column else title
        return str(gauge) if column else words.plain(title)


class ChecksTable(TableView):
    """The table of every check with its utilisation.

    ``picked`` gives the row of a check that the user chose.
    """

    picked = Signal(int)

    def __init__(self) -> None:
        self._checks = _ChecksModel()
        super().__init__(self._checks, Text("Checks"), (None, 13, 10))
        self._quiet = False
        self.horizontalHeader().hide()
        self.setFrameShape(TableView.Shape.NoFrame)
        self.selectionModel().currentRowChanged.connect(self._moved)
        self.clicked.connect(self._moved)

    def show_checks(
        self, checks: Sequence[CheckResult], governing: CheckResult | None, row: int
    ) -> None:
        """List these checks, with the governing one in bold and one row selected."""
        self._quiet = True
        self._checks.show(checks, governing)
        self.show_row(row)
        self._quiet = False

    def _moved(self, index: QModelIndex) -> None:
        if index.isValid() and not self._quiet and not self.taking_focus:
            self.picked.emit(index.row())

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self._checks.checks:
            with QPainter(self.viewport()) as painter:
                painter.setPen(self.palette().placeholderText().color())
                empty = words.plain(Text("No check was made."))
                painter.drawText(self.viewport().rect(), Qt.AlignmentFlag.AlignCenter, empty)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.setColumnHidden(_FIGURES, self.width() < em(self, 42))
        super().resizeEvent(event)
