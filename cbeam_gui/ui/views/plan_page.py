"""The page on which a floor's plan has the whole window, with its tables under it on request."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QPushButton, QWidget

from ...engine.working.text import Text
from ..model import words
from ..model.controller import Controller
from ..widgets.basic import button, column, em, panel, row, splitter
from .floor_tables.pane import FloorTables
from .results.banner import VerdictBanner
from .results.fault_list import FaultList


class PlanPage(QWidget):
    """The page that borrows the plan from the results. ``left`` asks to turn back from it."""

    left = Signal()
    tables_toggled = Signal()

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self.banner, self.faults = VerdictBanner(), FaultList()
        self.tables = FloorTables(controller)
        self.faults.setFixedWidth(em(self, 24))
        self.toggle = QPushButton(words.caption(Text("Tables")))
        self.toggle.setCheckable(True)
        self.toggle.setToolTip(words.paragraphs(Text("Everything on the plan, in tables")))
        self.toggle.toggled.connect(self.show_tables)
        self.back = button(Text("Back to the inputs"), self.left.emit)
        self.slot = column()
        self._below = panel(row(self.tables, self.faults, spacing=2))
        self._below.hide()
        shares = ((panel(self.slot), 60), (self._below, 40))
        body = splitter("plan_page", Qt.Orientation.Vertical, *shares)
        body.setChildrenCollapsible(False)
        top = row(self.banner, self.toggle, self.back)
        top.setStretch(0, 1)
        top.setContentsMargins(0, 0, 6, 0)
        box = column(top, body, spacing=2)
        box.setStretch(1, 1)
        self.setLayout(box)

    @property
    def showing_tables(self) -> bool:
        """Whether the tables are under the plan."""
        return not self._below.isHidden()

    def show_tables(self, shown: bool) -> None:
        """Show or hide the tables, with the faults beside them."""
        self.toggle.setChecked(shown)
        self._below.setVisible(shown)
        self.tables_toggled.emit()

    def refresh(self) -> None:
        """Follow the floor in view."""
        if pick := self._controller.document.pick:
            self.banner.refresh(self._controller)
            self.faults.show_faults(pick.result, pick.faults)
            if pick.result:
                self.faults.setVisible(bool(pick.faults))
