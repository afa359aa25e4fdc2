"""The middle of the window: the beam list, inputs and results side by side, or the schedule."""

from collections.abc import Callable
from functools import cached_property

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QStackedWidget

from ...engine.inputs.spec import Path
from ...engine.working.text import Text
from ..widgets.basic import column, em, panel, splitter
from ..widgets.tables import Index, TableView
from .beam_tables import BeamList, ScheduleView
from .forms.selection import SelectionNotice
from .forms.tabs import InputTabs
from .results.pane import ResultsPane


class Workspace(QStackedWidget):
    """The pages that the views are laid out on, and the ways from one view to another.

    The schedule is made when it is first shown. ``turned`` gives the new page's hint, or None.
    """

    turned = Signal(object)

    def __init__(
        self,
        beam_list: BeamList,
        notice: SelectionNotice,
        inputs: InputTabs,
        results: ResultsPane,
        make_schedule: Callable[[], ScheduleView],
    ) -> None:
        super().__init__()
        self.beam_list, self.inputs, self.results = beam_list, inputs, results
        self._make_schedule = make_schedule
        shares = ((beam_list, 1), (panel(column(notice, inputs, spacing=0)), 1), (results, 1))
        self.panes = splitter("design", Qt.Orientation.Horizontal, *shares)
        for index in range(3):
            self.panes.setStretchFactor(index, index // 2)
        self.panes.setSizes([em(self, 9), em(self, 28), em(self, 60)])
        self.panes.setChildrenCollapsible(False)
        self.addWidget(self.panes)

    @cached_property
    def schedule(self) -> ScheduleView:
        """The job as a table."""
        made = self._make_schedule()
        made.doubleClicked.connect(self._open_row)
        self.addWidget(made)
        return made

    @property
    def showing_schedule(self) -> bool:
        """Whether the schedule is the page in view."""
        return self.currentWidget() is not self.panes

    def show_schedule(self, shown: bool) -> None:
        """Turn to the schedule, or back from it."""
        if shown != self.showing_schedule:
            self.setCurrentWidget(self.schedule if shown else self.panes)
            (self.schedule if shown else self.beam_list).setFocus()
            hint = Text("Type in a cell to change every selected beam. A heading sorts.")
            self.turned.emit(hint if shown else None)

    def show_input(self, path: Path) -> None:
        """Bring an input into view, and give it the keyboard."""
        self.show_schedule(False)
        self.inputs.reveal(path)

    def go_to_page(self, index: int) -> None:
        """Show an input tab, with the keyboard in its first field."""
        self.show_schedule(False)
        self.inputs.go_to_page(index)

    def go_to_checks(self) -> None:
        """Show the table of checks, and give it the keyboard."""
        self.show_schedule(False)
        self.results.lists.setCurrentWidget(self.results.checks)
        self.results.checks.setFocus()

    def close_cell(self) -> None:
        """Take in what is being typed in a cell, before a command works on the job."""
        table = self.schedule if self.showing_schedule else self.beam_list
        if table.state() == TableView.State.EditingState:
            table.setFocus()
            QApplication.sendPostedEvents()

    def _open_row(self, index: Index) -> None:
        if not index.flags() & Qt.ItemFlag.ItemIsEditable:
            self.show_schedule(False)
