"""The floors, groups, members and single beams of a job, as the rows of a table."""

from collections.abc import Callable
from itertools import groupby
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QItemSelection, QItemSelectionModel, Qt
from PySide6.QtGui import QFont

from ...engine.calculation.describe import section_name, studs_line
from ...engine.calculation.result import Result
from ...engine.floor.results import FloorResult, Outcome
from ...engine.working.text import Notation, Text
from ..model import field_text, words
from ..model.controller import Controller
from ..model.floor_summary import FloorStanding, standing
from ..model.job_rows import JobRow, JobRows, RowKind
from ..model.live_check import BEING_CHECKED
from ..model.view import View
from ..widgets import theme
from ..widgets.tables import PAINTED, RIGHT, ROOT, Gauge, Index, gauge_of
from .beam_model import BeamTableModel, Flag, Role, summary

_FIGURES: dict[Text, Callable[[Result], Text | str]] = {
    Text("Spans (m)"): lambda r: field_text.spell(tuple(round(s, 3) for s in r.beam.spans_m)),
    Text("Section"): lambda r: section_name(r.beam.section),
    Text("Grade"): lambda r: r.beam.section.grade,
    Text("Studs"): lambda r: studs_line(r.beam),
    Text("Camber (mm)"): lambda r: words.number(r.beam.construction.camber_mm),
    Text("Steel (kg)"): lambda r: words.number(r.layout.steel.kg_per_m * r.beam.length_m, ".0f"),
}
_TITLES = (Text("Beam"), Text("Utilisation"), *_FIGURES, Text("Governing check"))
_NUMBERS = (2, 6, 7)
_FOLDS = (RowKind.FLOOR, RowKind.GROUP)


class JobTableModel(QAbstractTableModel):
    """The rows of a job with floors, with one selection that is the controller's pick.

    A cell is worked out only when it is painted, so an edit costs the same however long the list.
    """

    def __init__(self, controller: Controller, beams: BeamTableModel) -> None:
        super().__init__()
        self._controller, self._beams = controller, beams
        self.job = JobRows()
        self.rows: list[JobRow] = []
        self.held = False
        self._following = False
        self._shown: object = None
        self._view: View | None = None
        self._document = controller.document
        self._standings: dict[JobRow, tuple[FloorResult | None, FloorStanding]] = {}
        self._bold = QFont()
        self._bold.setBold(True)
        self.selection = QItemSelectionModel(self)
        self.selection.selectionChanged.connect(self.take_selection)
        controller.changed.connect(self.refresh)
        controller.selection_changed.connect(self._show_pick)
        self.refresh()

    def refresh(self) -> None:
        """Follow the document."""
        document = self._controller.document
        if document is not self._document:
            self._document, self.job, self._view = document, JobRows(), None
        self.job.follow(document.project)
        if document.view != self._view:
            self._view = document.view
            self.job.unfold(document.view)
        self._follow_rows()

    def set_open(self, row: JobRow, opened: bool) -> None:
        """Fold or unfold a floor or a group."""
        if row.kind in _FOLDS:
            self.job.set_open(row, opened)
            self._follow_rows()

    def _follow_rows(self) -> None:
        if self.job.rows is not self.rows:
            self._following = True
            self.beginResetModel()
            self.rows, self._shown, self._standings = self.job.rows, None, {}
            self.endResetModel()
            self._following = False
        elif self.rows:
            self.dataChanged.emit(
                self.index(0, 0), self.index(len(self.rows) - 1, len(_TITLES) - 1)
            )
        self._show_pick()

    def _show_pick(self) -> None:
        view, singles = self._controller.document.view, self._controller.selected
        if self._following or (view, singles) == self._shown:
            return
        self._shown, places, cursor = (view, singles), self.job.places, self.job.row_of(view)
        rows = [cursor._replace(number=n) for n in view.members or singles] or [cursor]
        picked, last = QItemSelection(), len(_TITLES) - 1
        lines = sorted(places[row] for row in rows if row in places)
        for _, run in groupby(enumerate(lines), lambda each: each[1] - each[0]):
            together = [line for _, line in run]
            picked.select(self.index(together[0], 0), self.index(together[-1], last))
        self._following = True
        if cursor in places:
            self.selection.setCurrentIndex(self.index(places[cursor], 0), Flag.NoUpdate)
        self.selection.select(picked, Flag.ClearAndSelect)
        self._following = False

    def take_selection(self) -> None:
        """Pick what the user has selected, unless a view has ``held`` that until its event ends."""
        if self.held or self._following or not self.selection.currentIndex().isValid():
            return
        spans, controller = self.selection.selection(), self._controller
        runs = (spans.at(n) for n in range(spans.count()))
        chosen = [row for run in runs for row in self.rows[run.top() : run.bottom() + 1]]
        cursor = self.rows[self.selection.currentIndex().row()]
        view = self.job.view_of(cursor, chosen, controller.document.view)
        self._following, self._view = True, view
        controller.show(view)
        if view.floor is None:
            self._beams.select([row.number for row in chosen if row.kind is RowKind.BEAM])
        self._following = False
        self._shown = (controller.document.view, controller.selected)
        if not chosen or any(row.floor != cursor.floor for row in chosen):
            self._shown = None
            self._show_pick()

    def name(self, row: JobRow) -> str:
        """What a row is called."""
        project = self._document.project
        if row.kind is RowKind.HEADING:
            return words.plain(Text("Single beams"))
        if row.kind is RowKind.BEAM:
            return project.beams[row.number].name
        floor = project.floors[row.floor]
        if row.kind is RowKind.FLOOR:
            return floor.name
        return (floor.groups if row.kind is RowKind.GROUP else floor.members)[row.number].name

    def _result(self, row: JobRow) -> FloorResult | None:
        return self._document.checks.floors[row.floor].result

    def _standing(self, row: JobRow) -> FloorStanding:
        result, known = self._result(row), self._standings.get(row)
        if known is None or known[0] is not result:
            members = self.job.members(row) if row.kind is RowKind.GROUP else None
            known = self._standings[row] = (result, standing(result, members))
        return known[1]

    def _outcome(self, row: JobRow) -> Outcome | None:
        """That of a beam or a member, or of the member that governs a group or a floor."""
        if row.floor < 0:
            return self._document.outcomes[row.number] if row.kind is RowKind.BEAM else None
        if (result := self._result(row)) is None:
            return BEING_CHECKED
        member = self._standing(row).member if row.kind in _FOLDS else row.number
        return None if member is None else result.outcomes[member]

    def gauge(self, row: JobRow) -> Gauge | None:
        """A row's verdict and utilisation."""
        if (outcome := self._outcome(row)) is BEING_CHECKED:
            return Gauge(None, "busy")
        if row.kind in _FOLDS and (self.job.members(row) or row.kind is RowKind.FLOOR):
            verdict, ratio, *_ = self._standing(row)
            return Gauge(ratio, theme.VERDICT_TONES[verdict] if verdict else "stale")
        return gauge_of(outcome) if outcome else None

    def _governing(self, row: JobRow) -> Text | None:
        if row.kind is RowKind.FLOOR and (check := self._standing(row).check):
            return check.title
        outcome = self._outcome(row)
        if row.kind in _FOLDS and isinstance(outcome, Result):
            return Text("{name}: {cause}", name=outcome.beam.name, cause=summary(outcome))
        return summary(outcome) if outcome else None

    def _cell(self, row: JobRow, column: int) -> Text | Gauge | str | None:
        if column < 2:
            return self.gauge(row) if column else self.name(row)
        if column == len(_TITLES) - 1:
            return self._governing(row)
        outcome = None if row.kind in _FOLDS else self._outcome(row)
        return _FIGURES[_TITLES[column]](outcome) if isinstance(outcome, Result) else None

    def rowCount(self, parent: Index = ROOT) -> int:
        return len(self.rows)

    def columnCount(self, parent: Index = ROOT) -> int:
        return len(_TITLES)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = 0) -> Any:
        shown = role == Role.DisplayRole and orientation == Qt.Orientation.Horizontal
        return words.plain(_TITLES[section]) if shown else None

    def data(self, index: Index, role: int = 0) -> Any:
        row, column = self.rows[index.row()], index.column()
        if role == Role.FontRole:
            return self._bold if row.kind in (RowKind.FLOOR, RowKind.HEADING) else None
        if role == Role.TextAlignmentRole:
            return RIGHT if column in _NUMBERS else None
        if role == Role.ToolTipRole:
            lines = [Notation("{name}", name=self.name(row)), self._governing(row)]
            if row.kind in _FOLDS:
                lines.insert(1, Text("Members: {n}", n=len(self.job.members(row))))
            return words.paragraphs(*filter(None, lines))
        if role not in (PAINTED, Role.DisplayRole) or (cell := self._cell(row, column)) is None:
            return None
        if role == PAINTED:
            return None if isinstance(cell, str) else cell
        return words.plain(cell) if isinstance(cell, Text) else str(cell)
