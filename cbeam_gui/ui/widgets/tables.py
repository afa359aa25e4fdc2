"""The table that all lists share, and the cells that Qt's own cannot paint."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QPersistentModelIndex, QRect, Qt
from PySide6.QtGui import QFocusEvent, QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import (
    QHeaderView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTableView,
)

from ...engine.calculation.result import Result
from ...engine.floor.results import Outcome
from ...engine.working.numbers import ratio_text
from ...engine.working.text import Text
from ..model import words
from ..model.live_check import BEING_CHECKED
from . import theme
from .basic import em, paint_text

Index = QModelIndex | QPersistentModelIndex
ROOT = QModelIndex()
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter

_DISPLAY = Qt.ItemDataRole.DisplayRole

PAINTED = Qt.ItemDataRole.UserRole
"""The role under which a model gives a Text with subscripts, or a Gauge."""


class Gauge(NamedTuple):
    """A utilisation as a bar, a number and a mark."""

    ratio: float | None
    tone: str

    def __str__(self) -> str:
        figure = "" if self.ratio is None else words.language().number(ratio_text(self.ratio))
        return f"{figure} {theme.MARKS[self.tone]}".strip()


def gauge_of(outcome: Outcome) -> Gauge:
    """A beam's verdict. Outside the scope there is no figure, since checks are missing."""
    if not isinstance(outcome, Result):
        return Gauge(None, "busy" if outcome is BEING_CHECKED else "stale")
    tone = theme.VERDICT_TONES[outcome.verdict]
    return Gauge(None if tone == "warning" else outcome.utilisation, tone)


class PaintedCellDelegate(QStyledItemDelegate):
    """The painter of cells that hold a Gauge, or a Text with subscripts."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        painter.save()
        if (shown := index.data(PAINTED)) is None:
            super().paint(painter, option, index)
        else:
            if option.state & QStyle.StateFlag.State_Selected:
                painter.fillRect(option.rect, option.palette.highlight())
            painter.setPen(option.palette.text().color())
            painter.setFont(index.data(Qt.ItemDataRole.FontRole) or option.font)
            room = option.rect.adjusted(4, 0, -4, 0)
            if isinstance(shown, Text):
                paint_text(painter, room, shown)
            else:
                _paint_gauge(painter, room, shown)
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.setPen(option.palette.accent().color())
            painter.drawRect(option.rect.adjusted(0, 0, -1, -1))
        painter.restore()


@lru_cache(maxsize=8)
def _figure_width(font: QFont) -> int:
    bold = QFont(font)  # so that the governing check's bar is as long as the others
    bold.setBold(True)
    return QFontMetrics(bold).horizontalAdvance(" 00.00 ✔")


def _paint_gauge(painter: QPainter, room: QRect, gauge: Gauge) -> None:
    figure = _figure_width(QFont(painter.font()))
    bar = QRect(room.left(), room.center().y() - 3, room.width() - figure, 8)
    if gauge.ratio is not None and bar.width() > 20:
        painter.fillRect(bar, theme.colour("stale", 45))
        bar.setWidth(round(bar.width() * min(1.0, gauge.ratio)))
        painter.fillRect(bar, theme.colour(gauge.tone, 220))
    painter.setPen(theme.colour(gauge.tone))
    painter.drawText(room, RIGHT, str(gauge))


class TableView(QTableView):
    """A table of compact rows. ``widths`` are in ems, and None takes the room that is left.

    A column grows to hold its heading, which may be longer in another language.
    """

    def __init__(self, model: QAbstractItemModel, name: Text, widths: Sequence[float | None]):
        super().__init__()
        self.taking_focus = False
        self.setModel(model)
        self.setAccessibleName(words.plain(name))
        self.setItemDelegate(PaintedCellDelegate(self))
        self.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QTableView.SelectionMode.SingleSelection)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        rows, header = self.verticalHeader(), self.horizontalHeader()
        rows.hide()
        rows.setMinimumSectionSize(0)
        rows.setDefaultSectionSize(self.fontMetrics().height() + 5)
        header.setHighlightSections(False)
        for index, width in enumerate(widths):
            if width is None:
                header.setSectionResizeMode(index, QHeaderView.ResizeMode.Stretch)
            else:
                title = str(model.headerData(index, Qt.Orientation.Horizontal, _DISPLAY) or "")
                needed = header.fontMetrics().size(0, title).width() + 8
                header.resizeSection(index, max(em(self, width), needed))

    def show_row(self, row: int) -> None:
        """Select one row, or with -1 none."""
        if row < 0:
            self.selectionModel().clear()
        elif row != self.currentIndex().row() or not self.selectionModel().hasSelection():
            self.setCurrentIndex(self.model().index(row, max(0, self.currentIndex().column())))

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt moves to the first row when there is none; that is not the user's choice."""
        self.taking_focus = True
        super().focusInEvent(event)
        self.taking_focus = False
