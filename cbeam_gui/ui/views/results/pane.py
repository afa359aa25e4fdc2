"""The results of the beam in view, and which check, part and place the user is looking at."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QStackedLayout, QWidget

from ....engine.calculation.result import Result
from ....engine.diagrams import design_place
from ....engine.working.lines import CheckResult, Part
from ....engine.working.text import Text
from ...model import words
from ...model.controller import Controller
from ...widgets import theme
from ...widgets.basic import Tabs, column, splitter
from .banner import VerdictBanner
from .checks import ChecksTable
from .figures import FiguresPane
from .notes import NotesView, notes_of, warning_count
from .working import WorkingPane


class _Veil(QWidget):
    """Covers results that no longer belong to the inputs."""

    def paintEvent(self, event: QPaintEvent) -> None:
        text = words.plain(Text("Out of date: fix the marked input"))
        mist = self.palette().window().color()
        with QPainter(self) as painter:
            mist.setAlpha(205)
            painter.fillRect(self.rect(), mist)
            font = painter.font()
            font.setBold(True)
            painter.setFont(font)
            plate = painter.boundingRect(self.rect(), Qt.AlignmentFlag.AlignCenter, text)
            painter.setPen(theme.colour("stale"))
            painter.setBrush(self.palette().base())
            painter.drawRect(plate.adjusted(-18, -10, 18, 10))
            painter.drawText(self.rect(), Qt.AlignmentFlag.AlignCenter, text)


class ResultsPane(QWidget):
    """The results of the beam in view: verdict, figures, checks, notes and working.

    Until the user picks something, it shows the design section and the governing check.
    """

    problem_wanted = Signal()

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self._result: Result | None = None
        self._beam: tuple[int, int] | None = None
        self._check: CheckResult | None = None
        self._part: Part | None = None
        self._place: float | None = None
        self.place = 0.0
        self.banner, self.figures = VerdictBanner(), FiguresPane()
        self.checks, self.notes, self.working = ChecksTable(), NotesView(), WorkingPane()
        self.lists = Tabs()
        self.lists.addTab(self.checks, words.caption(Text("Checks")))
        self.lists.addTab(self.notes, words.caption(Text("Notes")))
        self._lay_out()
        self.banner.followed.connect(self._follow_banner)
        self.banner.clicked.connect(self._show_governing)
        self.checks.picked.connect(self.pick_check)
        self.working.browsed.connect(self.pick_part)
        self.figures.figure.picked.connect(self.pick_place)
        self.figures.home.clicked.connect(self._go_home)
        self.lists.currentChanged.connect(self._show_notes)
        controller.changed.connect(self.refresh)
        self.refresh()

    def _lay_out(self) -> None:
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        checks = splitter("checks", across, (self.lists, 43), (self.working, 57))
        self._body = splitter("results", down, (self.figures, 52), (checks, 48))
        self.veil = _Veil()
        layers = QStackedLayout()
        self.setLayout(column(self.banner, layers, spacing=2))
        layers.setStackingMode(QStackedLayout.StackingMode.StackAll)
        layers.addWidget(self.veil)
        layers.addWidget(self._body)

    def refresh(self) -> None:
        """Follow the controller, keeping what the user has picked in this beam."""
        controller = self._controller
        self.banner.refresh(controller)
        self.veil.setVisible(controller.stale)
        self._body.setEnabled(not controller.stale)
        beam = (id(controller.document), controller.document.current)
        if beam != self._beam:
            self._beam, self._check, self._part, self._place = beam, None, None, None
        elif controller.shown is self._result:
            return
        self._result = controller.shown
        self._show_place()
        self._show_working()
        self._show_notes()

    def pick_check(self, row: int) -> None:
        """Show a check's working, and move the cross-section to its place."""
        if self._result:
            self._check, self._part, self._place = self._result.checks[row], None, None
            self._show_place()
            self.working.typeset.scrolled = False
            self._show_working()

    def pick_part(self, index: int) -> None:
        """Show one part of the working."""
        if self._result:
            self._part = self._result.parts[index]
            self._show_working()
            self.working.typeset.verticalScrollBar().setValue(0)

    def pick_place(self, x: float) -> None:
        """Move the cross-section to a position along the beam."""
        self._place = x
        self._show_place()

    def _go_home(self) -> None:
        self._check = self._place = None
        self._show_place()
        self._show_working()

    def _picked_check(self, result: Result) -> CheckResult | None:
        """The check in this result that stands for the one that was picked in an earlier one."""
        if (picked := self._check) is None:
            return None

        def unlike(check: CheckResult) -> tuple[bool, bool, float]:
            distance = abs((check.at or 0) - (picked.at or 0))
            return check is not picked, check.title != picked.title, distance

        return min((c for c in result.checks if c.id == picked.id), key=unlike, default=None)

    def _show_place(self) -> None:
        result, home, x = self._result, 0.0, self._place
        if result:
            home = design_place(result)
            if x is None and (check := self._picked_check(result)):
                x = check.at
            x = None if x is None else min(max(x, 0.0), result.layout.length)
        self.place = home if x is None else x
        self.figures.show_result(result, self.place, moved=abs(self.place - home) > 1)

    def _show_working(self) -> None:
        result = self._result
        failed = sum(not check.passed for check in result.checks) if result else 0
        self._name_list(0, Text("Checks (✘ {n})", n=failed) if failed else Text("Checks"))
        if result is None:
            self.checks.show_checks((), None, -1)
            self.working.show_parts((), -1, None)
            return
        check = self._picked_check(result) or result.governing
        index = check.part if check else len(result.parts) - 1  # where the working stopped
        if self._part:
            wanted = (self._part.chapter, self._part.title)
            alike = [n for n, p in enumerate(result.parts) if (p.chapter, p.title) == wanted]
            index = min(alike, key=lambda n: result.parts[n] is not self._part, default=index)
        if check and check.part != index:
            check = next((each for each in result.checks if each.part == index), None)
        row = next((n for n, each in enumerate(result.checks) if each is check), -1)
        self.checks.show_checks(result.checks, result.governing, row)
        ends = result.parts[index].lines[-1:] if result.parts else ()
        line = None if self._part else check or next(iter(ends), None)
        self.working.show_parts(result.parts, index, line)

    def _show_notes(self) -> None:
        count = warning_count(self._result) if self._result else 0
        self._name_list(1, Text("Notes (⚠ {n})", n=count) if count else Text("Notes"))
        if self.lists.currentWidget() is self.notes:
            self.notes.show_notes(notes_of(self._result) if self._result else ())

    def _name_list(self, index: int, title: Text) -> None:
        if (caption := words.caption(title)) != self.lists.tabText(index):
            self.lists.setTabText(index, caption)

    def _show_governing(self) -> None:
        """Go back to what the banner speaks of."""
        if self._controller.stale or not (self._result and self._result.governing):
            self._follow_banner()
        else:
            self._part, self.working.typeset.scrolled = None, False
            self.lists.setCurrentWidget(self.checks)
            self._go_home()

    def _follow_banner(self) -> None:
        if self._controller.stale:
            self.problem_wanted.emit()
        else:
            self.lists.setCurrentWidget(self.notes)
