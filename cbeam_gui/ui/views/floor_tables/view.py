"""The view of one table of a floor, with the editors of its cells."""

from collections.abc import Iterable
from itertools import groupby

from PySide6.QtCore import (
    QAbstractItemModel,
    QEvent,
    QItemSelection,
    QItemSelectionModel,
    Qt,
    QTimer,
    Signal,
)
from PySide6.QtGui import QKeyEvent, QKeySequence, QPainter
from PySide6.QtWidgets import QLineEdit, QStyleOptionViewItem, QWidget

from ...widgets.tables import PAINTED, Index, PaintedCellDelegate, TableView
from ..forms.editors import ChoiceEditor
from .model import FloorTableModel

Flag = QItemSelectionModel.SelectionFlag
Trigger = TableView.EditTrigger

KEYS = {"add": "Ins", "copy": "Ctrl+D", "delete": "Ctrl+Del", "clear": "Del"}
"""What the keys of a table ask for."""
_WISHES = {keys: wish for wish, keys in KEYS.items()}
_WISHES |= {"Backspace": "clear", "Ctrl+Backspace": "delete"}  # a Mac may have no Del


class _CellEditors(PaintedCellDelegate):
    """A line of text, or a list that opens at once. One that is left alone changes nothing."""

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        if index.data(PAINTED) and (tint := index.data(Qt.ItemDataRole.BackgroundRole)):
            painter.fillRect(option.rect, tint)
        super().paint(painter, option, index)

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        model = index.model()
        assert isinstance(model, FloorTableModel)
        if (choices := model.choices(index)) is None:
            line = QLineEdit(index.data(Qt.ItemDataRole.EditRole), parent)
            line.setFrame(False)
            return line

        def chosen(_: object) -> None:
            if editor.property("opened"):
                editor.setProperty("chosen", True)
                self.commitData.emit(editor)
                self.closeEditor.emit(editor)

        def open_list() -> None:
            editor.setProperty("opened", True)
            editor.showPopup()

        editor = ChoiceEditor(choices, chosen)
        editor.setParent(parent)
        editor.show_value(index.data(Qt.ItemDataRole.EditRole))
        QTimer.singleShot(0, editor, open_list)
        return editor

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """A result that arrives must not overwrite what is being typed."""

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        if isinstance(editor, ChoiceEditor) and editor.property("chosen"):
            editor.setProperty("chosen", False)
            model.setData(index, editor.values[editor.currentIndex()])
        elif isinstance(editor, QLineEdit) and editor.isModified():
            editor.setModified(False)
            model.setData(index, editor.text())


class FloorTableView(TableView):
    """A table in which several rows can be selected. ``wished`` gives a key of ``KEYS``."""

    wished = Signal(str)

    def __init__(self, model: FloorTableModel) -> None:
        super().__init__(model, model.topic.title, [each.width for each in model.topic.columns])
        self.setItemDelegate(_CellEditors(self))
        self.setShowGrid(True)
        self.setSelectionMode(TableView.SelectionMode.ExtendedSelection)
        self.setEditTriggers(Trigger.DoubleClicked | Trigger.AnyKeyPressed | Trigger.EditKeyPressed)
        self.setHorizontalScrollMode(TableView.ScrollMode.ScrollPerPixel)
        header = self.horizontalHeader()
        header.setSectionsClickable(False)
        # With the table's own, it would ask of every selected cell whether it can be selected.
        header.setSelectionModel(QItemSelectionModel(model, self))
        header.setStretchLastSection(model.topic.key == "queries")
        for n in range(header.count()):
            header.resizeSection(n, max(header.sectionSize(n), header.sectionSizeHint(n) + 6))

    def chosen(self) -> list[int]:
        """The selected rows."""
        spans = self.selectionModel().selection()
        ranges = (spans.at(n) for n in range(spans.count()))
        return sorted({row for span in ranges for row in range(span.top(), span.bottom() + 1)})

    def choose(self, rows: Iterable[int], column: int | None = None) -> None:
        """Select these rows, with the cursor on one of them."""
        model, rows, picked = self.model(), sorted(rows), QItemSelection()
        for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0]):
            span = [row for _, row in run]
            picked.select(model.index(span[0], 0), model.index(span[-1], model.columnCount() - 1))
        now = self.currentIndex()
        if rows and (column is not None or now.row() not in rows):
            current = model.index(rows[0], max(0, now.column()) if column is None else column)
            self.selectionModel().setCurrentIndex(current, Flag.NoUpdate)
        self.selectionModel().select(picked, Flag.ClearAndSelect)

    def selectionCommand(self, index: Index, /, event: QEvent | None = None) -> Flag:
        """Moving along a selected row, or editing in it, keeps the other selected rows."""
        sideways = isinstance(event, QKeyEvent) and event.key() in (
            Qt.Key.Key_Left,
            Qt.Key.Key_Right,
        )
        if sideways and self.selectionModel().isSelected(index):
            return Flag.NoUpdate
        return super().selectionCommand(index, event)

    def event(self, event: QEvent) -> bool:
        """No shortcut of the window may take the table's keys."""
        if event.type() == QEvent.Type.ShortcutOverride and _wish(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        editing = self.state() == TableView.State.EditingState
        if (wish := _wish(event)) and not editing:
            self.wished.emit(wish)
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and not editing:
            self.edit(self.currentIndex(), Trigger.EditKeyPressed, None)  # type: ignore[call-overload]
        else:
            super().keyPressEvent(event)


def _wish(event: QEvent) -> str | None:
    if not isinstance(event, QKeyEvent):
        return None
    return _WISHES.get(QKeySequence(event.keyCombination()).toString().replace("Num+", ""))
