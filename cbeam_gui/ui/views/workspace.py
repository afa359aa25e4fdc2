"""The middle of the window: the list, inputs and results side by side; a schedule; or the plan."""

from collections.abc import Callable
from functools import cached_property
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QApplication, QStackedWidget, QWidget

from ...engine.inputs.spec import Path
from ...engine.plan.records import Fault
from ...engine.working.text import Text
from ..model import faults
from ..model.controller import Controller
from ..widgets.basic import column, em, panel, splitter
from ..widgets.tables import Index, TableView
from .beam_model import BeamTableModel
from .beam_tables import BeamList, ScheduleView
from .forms.selection import SelectionNotice
from .forms.tabs import InputTabs
from .job_model import JobTableModel
from .job_tables import JobList, MemberSchedule
from .results.pane import ResultsPane

if TYPE_CHECKING:
    from .plan.pane import PlanPane
    from .plan_page import PlanPage


class Workspace(QStackedWidget):
    """The pages that the views are laid out on, and the ways from one view to another.

    The schedules, and all that only a floor needs, are made when they are first shown.
    ``turned`` gives the new page's hint, or None. ``table_made`` gives a new table of floors.
    """

    turned = Signal(object)
    table_made = Signal(object)

    def __init__(
        self,
        controller: Controller,
        beams: BeamTableModel,
        beam_list: BeamList,
        notice: SelectionNotice,
        inputs: InputTabs,
        results: ResultsPane,
        make_schedule: Callable[[], ScheduleView],
    ) -> None:
        super().__init__()
        self._controller, self._beams, self._make_schedule = controller, beams, make_schedule
        self.beam_list, self.inputs, self.results = beam_list, inputs, results
        self._lists = column(beam_list)
        self.side, self._floors = panel(self._lists), False
        shares = ((self.side, 1), (panel(column(notice, inputs, spacing=0)), 1), (results, 1))
        self.panes = splitter("design", Qt.Orientation.Horizontal, *shares)
        for index in range(3):
            self.panes.setStretchFactor(index, index // 2)
        self.panes.setSizes([em(self, 9), em(self, 28), em(self, 60)])
        self.panes.setChildrenCollapsible(False)
        self.addWidget(self.panes)
        self._plan_page: PlanPage | None = None
        results.problem_wanted.connect(self.go_to_problem)
        results.input_wanted.connect(self.show_input)
        results.banner.queries_wanted.connect(self.show_queries)
        results.fault_wanted.connect(self.show_fault)
        results.fault_opened.connect(self.open_fault)
        controller.table_wanted.connect(self.show_table)
        controller.changed.connect(self.refresh)

    @cached_property
    def schedule(self) -> ScheduleView:
        """The single beams as a table."""
        made = self._make_schedule()
        made.doubleClicked.connect(self._open_row)
        self.addWidget(made)
        return made

    @cached_property
    def job(self) -> JobTableModel:
        """The rows of a job with floors."""
        return JobTableModel(self._controller, self._beams)

    @cached_property
    def job_list(self) -> JobList:
        """The list that takes the beam list's place while the job has floors."""
        made = JobList(self.job)
        self._lists.addWidget(made)
        self.table_made.emit(made)
        return made

    @cached_property
    def member_schedule(self) -> MemberSchedule:
        """The floors' members as a table."""
        made = MemberSchedule(self.job)
        made.doubleClicked.connect(self._open_row)
        self.addWidget(made)
        self.table_made.emit(made)
        return made

    @cached_property
    def plan(self) -> "PlanPane":
        """The plan of the floor in view: beside the cross-section, or on its own page."""
        from .plan.pane import PlanPane

        made = PlanPane(self._controller)
        self.results.plan_slot.addWidget(made)
        return made

    @property
    def plan_page(self) -> "PlanPage":
        """The page on which the plan has the whole window."""
        if self._plan_page is None:
            from .plan.beside_tables import keep_in_step
            from .plan_page import PlanPage

            made = self._plan_page = PlanPage(self._controller)
            made.left.connect(lambda: self.show_plan(False))
            made.tables_toggled.connect(lambda: self.turned.emit(None))
            made.banner.followed.connect(self._follow_plan_banner)
            made.banner.queries_wanted.connect(self.show_queries)
            made.faults.wanted.connect(self.show_fault)
            made.faults.opened.connect(self.open_fault)
            keep_in_step(self.plan, made.tables)
            self.addWidget(made)
        return self._plan_page

    @property
    def list(self) -> TableView:
        """The list at the window's side."""
        return self.job_list if self._floors else self.beam_list

    @property
    def showing_plan(self) -> bool:
        """Whether the plan has the whole window."""
        return self.currentWidget() is self._plan_page

    @property
    def showing_tables(self) -> bool:
        """Whether the plan's tables are in view."""
        return self.showing_plan and self.plan_page.showing_tables

    @property
    def showing_schedule(self) -> bool:
        """Whether a schedule is the page in view."""
        return isinstance(self.currentWidget(), TableView)

    def refresh(self) -> None:
        """Show the list, the plan and the page that suit what is in view."""
        document, page = self._controller.document, self.currentWidget()
        if bool(document.project.floors) != self._floors:
            focused, self._floors = self.list.hasFocus(), not self._floors
            self.job_list.setVisible(self._floors)
            self.beam_list.setVisible(not self._floors)
            if focused:
                self.list.setFocus()
        if document.pick:
            self.plan.show()
        if self.showing_plan:
            self.plan_page.refresh()
            self.show_plan(document.pick is not None)
        elif isinstance(page, ScheduleView) and document.pick:
            self._turn(self.member_schedule)
        elif isinstance(page, MemberSchedule) and not self._floors:
            self._turn(self.schedule)

    def _turn(self, page: QWidget, hint: Text | None = None) -> None:
        if page is self.currentWidget():
            return
        if self.showing_plan:
            self.results.plan_slot.addWidget(self.plan)
        self.setCurrentWidget(page)
        if self.showing_plan:
            self.plan_page.slot.addWidget(self.plan)
            self.plan_page.refresh()
        (self.list if page is self.panes else self.plan if self.showing_plan else page).setFocus()
        self.turned.emit(hint)

    def show_schedule(self, shown: bool) -> None:
        """Turn to the schedule of what is in view, or back to the inputs from any page."""
        if not shown:
            self._turn(self.panes)
        elif self._controller.document.pick:
            self._turn(self.member_schedule, Text("Double-click a member to edit it."))
        else:
            hint = Text("Type in a cell to change every selected beam. A heading sorts.")
            self._turn(self.schedule, hint)

    def show_plan(self, whole: bool) -> None:
        """Let the plan of the floor in view take the whole window, or go back to the inputs."""
        if whole != self.showing_plan:
            self._turn(self.plan_page if whole else self.panes)

    def show_table(self, path: Path = ()) -> None:
        """Show the plan's tables, with the keyboard at a path of the floor."""
        self.show_plan(True)
        self.plan_page.show_tables(True)
        self.plan_page.tables.setFocus()
        self.plan_page.tables.reveal(path)

    def show_queries(self) -> None:
        """List the open queries of the floor in view, under its plan."""
        self.show_table(("queries",))

    def show_input(self, path: Path) -> None:
        """Bring an input into view, and give it the keyboard."""
        self.show_schedule(False)
        self.inputs.reveal(path)

    def show_fault(self, fault: Fault) -> None:
        """Pick what a fault of the floor in view is about, and bring its place into view."""
        self._controller.show(faults.view_of(fault, self._controller.document.view))
        self._controller.fault_shown.emit(fault)

    def open_fault(self, fault: Fault) -> None:
        """Show a fault, and put the keyboard where it is fixed: in the tabs or in a table."""
        self.show_fault(fault)
        if path := faults.input_of(fault):
            self.show_input(path)
        elif fault.problem.path or fault.at:
            self.show_table(fault.problem.path)

    def go_to_problem(self) -> None:
        """Go to the first wrong input of the beam in view, or else to its floor's first fault."""
        document = self._controller.document
        pick, marked = document.pick, [each for each in document.problems if each.path]
        if (marked and marked[0].path[-1] != "from_beam") or not (pick and pick.faults):
            for problem in marked[:1]:
                self.show_input(problem.path)
        else:
            self.open_fault(pick.faults[0])

    def go_to_page(self, index: int) -> None:
        """Show an input tab, with the keyboard in its first field."""
        self.show_schedule(False)
        self.inputs.go_to_page(index)

    def go_to_checks(self) -> None:
        """Show the table of checks, and give it the keyboard."""
        self.show_schedule(False)
        self.results.go_to_checks()

    def go_to_fixes(self) -> None:
        """Show the fixes of the beam in view, and give them the keyboard."""
        self.show_schedule(False)
        self.results.go_to_fixes()

    def close_cell(self) -> None:
        """Take in what is being typed in a cell or a name, before a command works on the job."""
        page = self.currentWidget()
        table = page if isinstance(page, TableView) else self.beam_list
        if self.showing_plan:
            self.plan_page.tables.close_cell()
            QApplication.sendPostedEvents()
        elif table.state() == TableView.State.EditingState:
            table.setFocus()
            QApplication.sendPostedEvents()
        self.inputs.close_name()

    def _follow_plan_banner(self) -> None:
        if not self._controller.stale:
            self.show_plan(False)
        self.results.follow_banner()

    def _open_row(self, index: Index) -> None:
        if not index.flags() & Qt.ItemFlag.ItemIsEditable:
            self.show_schedule(False)
