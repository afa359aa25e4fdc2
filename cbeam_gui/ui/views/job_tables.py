"""The list and the schedule of a job that has floors."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from PySide6.QtCore import QEvent, QRect, Qt
from PySide6.QtGui import QKeyEvent, QMouseEvent, QPainter
from PySide6.QtWidgets import QStyle, QStyleOptionViewItem

from ...engine.working.text import Text
from ..model.job_rows import JobRow, RowKind
from ..widgets.basic import em
from ..widgets.tables import Index, PaintedCellDelegate, TableView
from .job_model import JobTableModel

Event = TypeVar("Event", bound=QEvent)

_ARROW = 0.9
"""In ems: the room of the arrow that folds a row. Each level is set in by half of it."""
_FOLDS = (RowKind.FLOOR, RowKind.GROUP)
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


class _NameDelegate(PaintedCellDelegate):
    """Paints a name set in by its level, after the arrow of a floor or a group."""

    def __init__(self, table: "_JobTable") -> None:
        super().__init__(table)
        self._job, self._step = table.job, em(table, _ARROW)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        model, room = self._job, QRect(option.rect)
        row, palette = model.rows[index.row()], option.palette
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(room, palette.highlight())
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(palette.accent().color())
            painter.drawRect(room.adjusted(0, 0, -1, -1))
        room.setLeft(room.left() + 2 + self._step * model.job.depth(row) // 2)
        if row.kind in _FOLDS:
            painter.setPen(palette.placeholderText().color())
            painter.drawText(room, _LEFT, "▾" if model.job.is_open(row) else "▸")
        room.setLeft(room.left() + self._step)
        painter.setPen(palette.text().color())
        painter.setFont(model.data(index, Qt.ItemDataRole.FontRole) or option.font)
        elide = Qt.TextElideMode.ElideMiddle
        name = painter.fontMetrics().elidedText(model.name(row), elide, room.width())
        painter.drawText(room, _LEFT, name)
        painter.restore()


class _JobTable(TableView):
    """A click on its arrow, or Left and Right, fold a floor or a group."""

    def __init__(self, job: JobTableModel, name: Text, widths: Sequence[float | None]) -> None:
        super().__init__(job, name, widths)
        self.job = job
        self.setSelectionModel(job.selection)
        self.setSelectionMode(TableView.SelectionMode.ExtendedSelection)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        self.setItemDelegateForColumn(0, _NameDelegate(self))
        self._scrolled = 0
        job.modelAboutToBeReset.connect(self._note_place)
        job.modelReset.connect(self._keep_place)

    def _note_place(self) -> None:
        self._scrolled = self.verticalScrollBar().value()

    def _keep_place(self) -> None:
        self.updateGeometries()
        self.verticalScrollBar().setValue(self._scrolled)

    def _row(self, index: Index) -> JobRow | None:
        return self.job.rows[index.row()] if index.isValid() else None

    def _selecting(self, handle: Callable[[Event], None], event: Event) -> None:
        """Qt moves the cursor and the selection one after the other; only the outcome counts."""
        selection = self.job.selection
        before = (selection.currentIndex().row(), selection.selection())
        self.job.held = True
        try:
            handle(event)
        finally:
            self.job.held = False
        if (selection.currentIndex().row(), selection.selection()) != before:
            self.job.take_selection()

    def _on_arrow(self, event: QMouseEvent) -> JobRow | None:
        row = self._row(self.indexAt(event.position().toPoint()))
        if row and row.kind in _FOLDS and event.button() == Qt.MouseButton.LeftButton:
            end = em(self, _ARROW) * (self.job.job.depth(row) / 2 + 1) + 3
            return row if event.position().x() < end else None
        return None

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if row := self._on_arrow(event):
            self.job.set_open(row, not self.job.job.is_open(row))
        else:
            self._selecting(super().mousePressEvent, event)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        row = self._row(self.indexAt(event.position().toPoint()))
        if row and row.kind in _FOLDS:
            self.job.set_open(row, not self.job.job.is_open(row))
        else:
            super().mouseDoubleClickEvent(event)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._selecting(super().mouseMoveEvent, event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        row = self._row(self.currentIndex())
        if event.key() not in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            self._selecting(super().keyPressEvent, event)
        elif row:
            self.job.set_open(row, event.key() == Qt.Key.Key_Right)


class JobList(_JobTable):
    """The floors with their groups and members, then the single beams, at the window's side."""

    def __init__(self, job: JobTableModel) -> None:
        super().__init__(job, Text("Floors and beams"), (None,))
        self.horizontalHeader().hide()
        self.setColumnWidth(1, em(self, 5))
        self.setFrameShape(TableView.Shape.NoFrame)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(em(self, 18))
        job.modelReset.connect(self._hide_columns)
        self._hide_columns()

    def _hide_columns(self) -> None:
        for column in range(2, self.job.columnCount()):
            self.hideColumn(column)


class MemberSchedule(_JobTable):
    """Every member with its design and its governing check. It is edited in the tabs."""

    def __init__(self, job: JobTableModel) -> None:
        super().__init__(job, Text("Schedule"), (18, 10, 7, 14, 5, 20, 7, 6, None))
        self.setShowGrid(True)
        header = self.horizontalHeader()
        header.setSectionsClickable(False)
