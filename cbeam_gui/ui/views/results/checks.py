"""Every check with its utilisation."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt, Signal
from PySide6.QtGui import QFont, QFontMetrics, QPainter, QPaintEvent, QResizeEvent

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
_FIGURES_EM, _GAUGE_EM, _LEAST_GAUGE_EM = 13, 10, 8
_PADDING = 10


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
        self.titles: list[Text] = []
        self.wrapped: set[int] = set()
        self.governing: CheckResult | None = None
        self._bold = QFont()
        self._bold.setBold(True)

    def show(self, checks: Sequence[CheckResult], governing: CheckResult | None) -> None:
        before = self.headings()
        self.governing, self.titles = governing, distinct_titles(checks)
        if checks and len(checks) == len(self.checks):
            self.checks = checks
            first = _FIGURES if self.headings() == before else _TITLE
            self.dataChanged.emit(self.index(0, first), self.index(len(checks) - 1, _GAUGE))
        else:
            self.beginResetModel()
            self.checks = checks
            self.endResetModel()

    def headings(self) -> tuple[list[Text], list[bool]]:
        """What the first column shows, which most edits leave as it is."""
        return self.titles, [check is self.governing for check in self.checks]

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
        if column == _TITLE and index.row() in self.wrapped and role in (PAINTED, Role.DisplayRole):
            return None if role == PAINTED else words.plain(self.titles[index.row()])
        if role not in (PAINTED, Role.AccessibleTextRole):
            return None
        gauge = Gauge(None if check.rule else check.utilisation, "pass" if check.passed else "fail")
        title = self.titles[index.row()]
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
        super().__init__(self._checks, Text("Checks"), (None, _FIGURES_EM, _GAUGE_EM))
        self._quiet = False
        self._fitted: object = None
        self.setWordWrap(True)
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
        self._fit_titles()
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
        self._fit_titles()
        super().resizeEvent(event)

    def _fit_titles(self) -> None:
        """To show every title whole, the figures go, then the bars shrink, and then rows wrap."""
        model = self._checks
        room = self.width() - self.verticalScrollBar().sizeHint().width() - _PADDING
        if self._fitted == (now := (room, model.headings())):
            return
        self._fitted, bold = now, QFont(self.font())
        bold.setBold(True)
        metrics = self.fontMetrics(), QFontMetrics(bold)
        titles = [
            (words.plain(title), metrics[governs]) for title, governs in zip(*now[1], strict=True)
        ]
        widths = [font.horizontalAdvance(title) for title, font in titles]
        spare = room - max([em(self, 12), *widths])
        gauge = min(max(spare, em(self, _LEAST_GAUGE_EM)), em(self, _GAUGE_EM))
        self.setColumnHidden(_FIGURES, spare < em(self, _FIGURES_EM + _GAUGE_EM))
        self.setColumnWidth(_GAUGE, gauge)
        room = max(room - gauge, em(self, 6))
        model.wrapped = {row for row, width in enumerate(widths) if width > room}
        usual = self.verticalHeader().defaultSectionSize()
        for row, (title, font) in enumerate(titles):
            height = usual
            if row in model.wrapped:
                height = (
                    font.boundingRect(0, 0, room, 0, Qt.TextFlag.TextWordWrap, title).height() + 5
                )
            self.setRowHeight(row, height)
