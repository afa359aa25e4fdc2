"""The beam list at the window's side, and the schedule that fills it."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QWidget

from ...engine.working.text import Text
from ..widgets.basic import em
from ..widgets.tables import Index, TableView
from .beam_model import KEYS, BeamTableModel, Flag

Trigger = TableView.EditTrigger


class _BeamTable(TableView):
    def __init__(self, beams: BeamTableModel, name: Text, widths: Sequence[float | None]) -> None:
        super().__init__(beams, name, widths)
        self.setSelectionModel(beams.selection)
        self.setSelectionMode(TableView.SelectionMode.ExtendedSelection)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)

    def commitData(self, editor: QWidget) -> None:
        """A cell that was opened and left alone must not be copied to the selected beams."""
        if editor.property("modified"):
            super().commitData(editor)

    def selectionCommand(self, index: Index, /, event: QEvent | None = None) -> Flag:
        """Moving to another column keeps the selected beams."""
        if isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Left, Qt.Key.Key_Right):
            return Flag.NoUpdate
        return super().selectionCommand(index, event)


class BeamList(_BeamTable):
    """The list of beams and their utilisations, at the window's side."""

    def __init__(self, beams: BeamTableModel) -> None:
        super().__init__(beams, Text("Beams"), (None,))
        self.horizontalHeader().hide()
        self.setColumnWidth(1, em(self, 4.6))
        self.setFrameShape(TableView.Shape.NoFrame)
        self.setEditTriggers(Trigger.DoubleClicked)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setMinimumWidth(em(self, 8))
        beams.modelReset.connect(self._hide_columns)
        self._hide_columns()

    def _hide_columns(self) -> None:
        for column in range(2, len(KEYS)):
            self.hideColumn(column)


class ScheduleView(_BeamTable):
    """The job as a table that can be edited.

    Typing in a cell changes every selected beam. A click on a heading sorts the job.

    Del and Backspace clear a cell; ``refused`` gives a Text when the cell is a result.
    """

    refused = Signal(object)

    def __init__(self, beams: BeamTableModel) -> None:
        widths = {"name": 7, "utilisation": 10, "section": 10.5, "span_m": 5, "grade": 4.5}
        super().__init__(beams, Text("Schedule"), ())
        self.setShowGrid(True)
        self.setEditTriggers(Trigger.DoubleClicked | Trigger.AnyKeyPressed | Trigger.EditKeyPressed)
        header = self.horizontalHeader()
        header.setStretchLastSection(True)
        for column, key in enumerate(KEYS):
            header.resizeSection(
                column, max(em(self, widths.get(key, 4)), header.sectionSizeHint(column))
            )
        for signal in (header.sectionPressed, header.sectionEntered):
            signal.disconnect()  # or a click would select every beam

    def event(self, event: QEvent) -> bool:
        """No shortcut may take these keys, not even through a menu bar of the system's."""
        if event.type() == QEvent.Type.ShortcutOverride and _erases(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        index = self.currentIndex()
        if not _erases(event):
            super().keyPressEvent(event)
        elif not index.flags() & Qt.ItemFlag.ItemIsEditable:
            self.refused.emit(Text("This cell is a result, and cannot be cleared."))
        elif self.state() != TableView.State.EditingState:
            self.model().setData(index, "")


def _erases(event: QEvent) -> bool:
    return isinstance(event, QKeyEvent) and event.key() in (Qt.Key.Key_Delete, Qt.Key.Key_Backspace)
