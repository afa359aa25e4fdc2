"""What a floor has of its own: faults, or else totals, checks, reactions, notes and fixes."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QStackedWidget

from ....engine.floor.results import FloorResult
from ....engine.inputs import Rates
from ....engine.plan.records import Fault
from ....engine.working.lines import NoteKind
from ....engine.working.text import Text
from ...model import words
from ...widgets.basic import Tabs, splitter
from . import floor_figures
from .checks import ChecksTable
from .detail_tabs import TabsWithFixes
from .fault_list import FaultList
from .fix_list import FixList
from .floor_figures import FiguresTable
from .notes import NotesView, floor_notes, floor_site_needs
from .working import WorkingPane


class FloorReport(QStackedWidget):
    """The lower part of the results, for a floor or a group. Only the tab in view is filled."""

    def __init__(self, fixes: FixList) -> None:
        super().__init__()
        self._result: FloorResult | None = None
        self._rates = Rates()
        self._filled: set[int] = set()
        self._part: int | None = None
        self.totals = FiguresTable(
            Text("Totals"),
            floor_figures.QUANTITY_HEADINGS,
            Text("Carbon is that of the steel and the studs, at the rates of the Design dialog."),
        )
        self.reactions = FiguresTable(
            Text("Reactions"),
            floor_figures.REACTION_HEADINGS,
            Text("What each column and wall takes. Each action is characteristic."),
        )
        self.checks, self.working, self.notes = ChecksTable(), WorkingPane(), NotesView()
        shares = ((self.checks, 30), (self.working, 70))
        self.own_checks = splitter("floor_checks", Qt.Orientation.Horizontal, *shares)
        self.tabs, self.faults, self._fault_tab = TabsWithFixes(patient=True), FaultList(), Tabs()
        self.tabs.addTab(self.totals, words.caption(Text("Totals")))
        self.tabs.addTab(self.own_checks, "")
        self.tabs.addTab(self.reactions, words.caption(Text("Reactions")))
        self.tabs.addTab(self.notes, "")
        self.fixes = fixes
        self.tabs.add_fixes(fixes)
        self._fault_tab.addTab(self.faults, "")
        self.addWidget(self.tabs)
        self.addWidget(self._fault_tab)
        self.tabs.currentChanged.connect(self._fill)
        self.checks.picked.connect(self._pick_check)
        self.working.browsed.connect(self._show_part)

    def show_result(self, result: FloorResult, faults: list[Fault], rates: Rates) -> None:
        """Show a floor's result, or the faults that it has in place of one."""
        if result is self._result and rates == self._rates:
            return
        self._result, self._rates, self._filled = result, rates, set()
        self.faults.show_faults(result, faults)
        self._fault_tab.setTabText(0, words.caption(Text("Faults (✘ {n})", n=len(faults))))
        self.setCurrentWidget(self._fault_tab if faults else self.tabs)
        failed = sum(not check.passed for check in result.checks)
        grave = (NoteKind.OUTSIDE_SCOPE, NoteKind.WARNING)
        warned = len(floor_notes(result, grave))
        titles = {
            1: Text("Checks (✘ {n})", n=failed) if failed else Text("Checks"),
            3: Text("Notes (⚠ {n})", n=warned) if warned else Text("Notes"),
        }
        for index, title in titles.items():
            if (caption := words.caption(title)) != self.tabs.tabText(index):
                self.tabs.setTabText(index, caption)
        self._fill()

    def _fill(self) -> None:
        result, page = self._result, self.tabs.currentWidget()
        if result is None or self.tabs.currentIndex() in self._filled:
            return
        self._filled.add(self.tabs.currentIndex())
        if page is self.totals:
            self.totals.figures.show(floor_figures.quantity_rows(result, self._rates))
        elif page is self.reactions:
            self.reactions.figures.show(floor_figures.reaction_rows(result))
        elif page is self.notes:
            notes = floor_notes(result, set(NoteKind) - {NoteKind.ASSUMPTION})
            self.notes.show_notes(notes, floor_site_needs(result))
        elif page is self.own_checks:
            self._show_part(self._part)

    def _pick_check(self, row: int) -> None:
        if self._result:
            self._show_part(self._result.checks[row].part)

    def _show_part(self, index: int | None) -> None:
        """Until the user picks one, it is that of a check that fails, or else the first."""
        assert self._result
        checks, parts, self._part = self._result.checks, self._result.parts, index
        failed = next((each for each in checks if not each.passed), None)
        if index is None or index >= len(parts):
            index = failed.part if failed else 0
        row = next((n for n, each in enumerate(checks) if each.part == index), -1)
        self.checks.show_checks(checks, failed, row)
        self.working.show_parts(parts, index, None)
