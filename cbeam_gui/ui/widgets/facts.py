"""Values beside their labels."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QGridLayout, QWidget

from ...engine.working.text import Text
from .basic import Label, em

Fact = tuple[Text, Text]


class FactGrid(QWidget):
    """Values that can be selected and copied, beside labels that are ``label_ems`` wide."""

    def __init__(self, label_ems: float, *, bold: bool = False) -> None:
        super().__init__()
        self._label_ems, self._bold = label_ems, bold
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self._grid.setColumnStretch(1, 1)
        self._cells: list[tuple[Label, Label]] = []

    @property
    def facts(self) -> dict[str, str]:
        """What is shown, as plain text."""
        return {name.said(): value.said() for name, value in self._cells if not name.isHidden()}

    def show_facts(self, facts: Sequence[Fact]) -> None:
        """Show these in place of the last."""
        while len(self._cells) < len(facts):
            name, value = Label(wrap=True), Label(wrap=True, bold=self._bold)
            name.setFixedWidth(em(self, self._label_ems))
            value.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            for n, cell in enumerate((name, value)):
                cell.setAlignment(Qt.AlignmentFlag.AlignTop)
                self._grid.addWidget(cell, len(self._cells), n)
            self._cells.append((name, value))
        for line, cells in enumerate(self._cells):
            for n, cell in enumerate(cells):
                cell.setVisible(line < len(facts))
                cell.say(facts[line][n] if line < len(facts) else None)
