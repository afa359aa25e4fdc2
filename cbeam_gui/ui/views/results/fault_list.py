"""The faults of the floor in view, each with its cause."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem

from ....engine.floor.results import FloorResult
from ....engine.plan.records import Fault
from ....engine.working.text import Notation, Text
from ...model import faults, words


class FaultList(QListWidget):
    """The list of what stops a floor from giving a result.

    ``wanted`` gives a Fault that the user clicked. ``opened`` gives one that was
    double-clicked, or chosen with Enter.
    """

    wanted = Signal(object)
    opened = Signal(object)

    def __init__(self) -> None:
        super().__init__()
        self.faults: list[Fault] = []
        self._lines: list[str] = []
        self.setAccessibleName(words.plain(Text("Faults")))
        self.setFrameShape(QListWidget.Shape.NoFrame)
        self.setWordWrap(True)
        self.setSpacing(2)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setToolTip(words.paragraphs(Text("Click to see the place; double-click to edit it.")))
        self.itemClicked.connect(lambda item: self.wanted.emit(self._fault(item)))
        self.itemActivated.connect(lambda item: self.opened.emit(self._fault(item)))

    def _fault(self, item: QListWidgetItem) -> Fault:
        return self.faults[self.row(item)]

    def show_faults(self, result: FloorResult | None, found: list[Fault]) -> None:
        """List these faults of a result."""
        causes = [faults.explain(result.floor, each.problem) for each in found] if result else []
        lines = [words.plain(Notation("✘ {causes}", causes=each)) for each in causes]
        self.faults = found
        if lines != self._lines:
            self._lines = lines
            self.clear()
            self.addItems(lines)
