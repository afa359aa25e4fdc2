"""The results of the beam in view, and which check, part and place the user is looking at."""

from functools import cached_property

from PySide6.QtCore import QEvent, Qt, Signal
from PySide6.QtWidgets import QStackedWidget, QWidget

from ....engine.calculation.describe import section_name
from ....engine.calculation.result import Result
from ....engine.calculation.site import site_needs
from ....engine.diagrams import design_place
from ....engine.inputs.inheritance import Level
from ....engine.stages.chapters import SLAB
from ....engine.working.lines import CheckResult, Part
from ....engine.working.text import Text
from ...model import words
from ...model.check_inputs import inputs_of
from ...model.check_view import check_view, figure_for
from ...model.controller import Controller
from ...model.floor_pick import FloorPick
from ...model.floor_summary import standing
from ...model.live_fixes import FixOffer, LiveFixes
from ...widgets.basic import Tabs, column, panel, splitter
from .banner import VerdictBanner
from .checks import ChecksTable
from .detail_tabs import DetailTabs, TabsWithFixes
from .figures import FiguresPane
from .fix_list import FixList
from .floor_report import FloorReport
from .input_links import InputLinks
from .notes import NotesView, notes_of, warning_count
from .preview_frame import PreviewFrame
from .veil import CHECKING, CHECKING_BEAM, WRONG_INPUT, Veiled
from .working import WorkingPane

_SHARES = ([5200, 4800], [6000, 4000])
"""The drawings' and the checks' shares of the height: for a single beam, and for a floor."""


class ResultsPane(QWidget):
    """The results of the beam in view: verdict, figures, checks, notes and working.

    Until the user picks something, it shows the design section and the governing check. While a fix
    is previewed it shows that fix's result, which nothing outside this pane ever sees.

    With a floor in view, ``plan_slot`` has room for its plan beside the cross-section, and the
    other figures share the working's place. ``fault_wanted`` gives a Fault to show, and
    ``fault_opened`` one to edit. ``input_wanted`` gives the path of an input to edit.
    """

    problem_wanted = Signal()
    input_wanted = Signal(object)
    fault_wanted = Signal(object)
    fault_opened = Signal(object)

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self._result: Result | None = None
        self._beam: object = None
        self._check: CheckResult | None = None
        self._selected: CheckResult | None = None
        self._part: Part | None = None
        self._place: float | None = None
        self.place = 0.0
        self.banner, self.figures = VerdictBanner(), FiguresPane(controller)
        self.checks, self.notes, self.working = ChecksTable(), NotesView(), WorkingPane()
        self.links, self.lists = InputLinks(), Tabs()
        self.lists.addTab(self.checks, words.caption(Text("Checks")))
        self.lists.addTab(self.notes, words.caption(Text("Notes")))
        self.search = LiveFixes(self, controller)
        self.fixes = FixList(self.search)
        self._lay_out()
        self._fix_lists: list[tuple[FixList, TabsWithFixes]] = [(self.fixes, self.details)]
        self.banner.followed.connect(self.follow_banner)
        self.banner.clicked.connect(self._show_governing)
        self.checks.picked.connect(self.pick_check)
        self.links.wanted.connect(self.input_wanted)
        self.working.browsed.connect(self.pick_part)
        self.figures.figure.picked.connect(self.pick_place)
        self.figures.home.clicked.connect(self._go_home)
        self.lists.currentChanged.connect(self._show_notes)
        self.details.currentChanged.connect(self._show_links)
        self.search.advanced.connect(self._offer_fixes)
        self.fixes.preview_changed.connect(self._show_preview)
        self.fixes.done.connect(self.checks.setFocus)
        controller.changed.connect(self.refresh)
        self.refresh()

    def _lay_out(self) -> None:
        across, down = Qt.Orientation.Horizontal, Qt.Orientation.Vertical
        self.details = DetailTabs(self.working, self.figures.apart, self.fixes)
        corner = Qt.AlignmentFlag.AlignTop | Qt.AlignmentFlag.AlignRight
        self.frames = [PreviewFrame(self.figures, None), PreviewFrame(self.lists, corner)]
        beside = column(self.details, self.links, spacing=0)
        beside.setStretch(0, 1)
        self._checks = splitter("checks", across, (self.lists, 43), (panel(beside), 57))
        self._lower = QStackedWidget()
        self._lower.addWidget(self._checks)
        self.plan_slot = column(spacing=0)
        self._plan_room = panel(self.plan_slot)
        self._plan_room.hide()
        self._other_sizes: list[int] = []
        self._parts = [Veiled(self.figures, opaque=True), Veiled(self._lower, opaque=True)]
        top = splitter("plan", across, (self._plan_room, 58), (self._parts[0], 42))
        top.setChildrenCollapsible(False)
        self._body = splitter("results", down, (top, 52), (self._parts[1], 48))
        self._whole = Veiled(self._body)
        self.veil = self._whole.veil
        box = column(self.banner, self._whole, spacing=2)
        box.setStretch(1, 1)
        self.setLayout(box)

    @cached_property
    def report(self) -> FloorReport:
        """A floor's own results, made when the first floor comes into view."""
        made = FloorReport(FixList(self.search, of_floor=True))
        made.fixes.preview_changed.connect(self._show_preview)
        made.fixes.done.connect(made.tabs.tabBar().setFocus)
        self._fix_lists.append((made.fixes, made.tabs))
        made.faults.wanted.connect(self.fault_wanted)
        made.faults.opened.connect(self.fault_opened)
        self._lower.addWidget(made)
        return made

    def _arrange(self, pick: FloorPick | None) -> None:
        """Show the parts that a single beam, a member or a floor has, and veil what is stale."""
        controller = self._controller
        if self._plan_room.isHidden() == (pick is not None):
            self._plan_room.setVisible(pick is not None)
            self._body.setObjectName("floor_results" if pick else "results")
            sizes, self._other_sizes = self._other_sizes, self._body.sizes()
            self._body.setSizes(sizes if sum(sizes) else _SHARES[pick is not None])
        self.figures.set_apart(pick is not None)
        self.details.offer_diagrams(pick is not None)
        why = CHECKING_BEAM if controller.awaited else WRONG_INPUT
        self._whole.cover(why if controller.stale and not pick else None)
        reason, of_floor = None, False
        if pick and pick.result is None:
            reason, of_floor = CHECKING, pick.level is not Level.MEMBER
        elif pick and pick.result:
            reason = Text("No result") if controller.stale else None
            of_floor = pick.level is not Level.MEMBER or controller.stale
            if of_floor:
                self.report.show_result(pick.result, pick.faults, controller.project.sizing.rates)
        self._lower.setCurrentWidget(self.report if of_floor else self._checks)
        self._parts[0].cover(reason)
        self._parts[1].cover(reason if reason is CHECKING else None)
        if pick and self._wanted and not reason:
            beam = self._wanted.beam
            caption = Text("{name}: {cause}", name=beam.name, cause=section_name(beam.section))
            if pick.level is not Level.MEMBER:
                caption = Text("{member}, which governs", member=caption)
            self.figures.caption.say(caption)

    def go_to_checks(self) -> None:
        """Show the table of checks, and give it the keyboard."""
        if self._lower.currentWidget() is self._checks:
            self.lists.setCurrentWidget(self.checks)
            self.checks.setFocus()
        else:
            self.report.tabs.setCurrentWidget(self.report.own_checks)
            self.report.checks.setFocus()

    def event(self, event: QEvent) -> bool:
        """No fix is sought behind a dialog, whose own search it would slow."""
        kind = event.type()
        if kind in (QEvent.Type.Show, QEvent.Type.WindowUnblocked):
            self.search.watch(self.isVisible())
        elif kind in (QEvent.Type.Hide, QEvent.Type.WindowBlocked):
            self.search.watch(False)
        return super().event(event)

    def go_to_fixes(self) -> None:
        """Show the fixes, and preview the first."""
        fixes, tabs = self._fixes_in_view
        tabs.show_fixes()
        fixes.take_keyboard()

    @property
    def _fixes_in_view(self) -> tuple[FixList, TabsWithFixes]:
        report = self.report if self.search.of_floor else None
        return (report.fixes, report.tabs) if report else (self.fixes, self.details)

    @property
    def _previewed(self) -> FixOffer | None:
        return next((each.previewed for each, _ in self._fix_lists if each.previewed), None)

    @property
    def _wanted(self) -> Result | None:
        """The result to draw."""
        return self._previewed.result if self._previewed else self._controller.shown

    def _offer_fixes(self) -> None:
        """The tab stays while the beam is checked, so that it does not blink with each key."""
        search, pick = self.search, self._controller.document.pick
        if not self._controller.stale:
            self._fixes_in_view[1].offer_fixes(search.needed, len(search.offers))
        elif pick and pick.result:
            self.report.tabs.offer_fixes(False)

    def _show_preview(self) -> None:
        for frame in self.frames:
            frame.mark(self._previewed is not None)
        self.refresh()

    def refresh(self) -> None:
        """Follow the controller, keeping what the user has picked in this beam."""
        controller, pick = self._controller, self._controller.document.pick
        if offer := self._previewed:
            self.banner.show_preview(offer.text, offer.result, named=self.search.of_floor)
        else:
            self.banner.refresh(controller)
        self._arrange(pick)
        self._offer_fixes()
        beam = (id(controller.document), controller.document.view._replace(members=()))
        if beam != self._beam:
            self._beam, self._check, self._part, self._place = beam, None, None, None
            self.figures.leave_check(new_beam=True)
            self.details.show_fixes()
        elif self._wanted is self._result:
            return
        self._result = self._wanted
        self._show_place()
        self._show_working()
        self._show_notes()

    def pick_check(self, row: int) -> None:
        """Show a check's working, its figure, and the cross-section at its place and stage."""
        if self._result:
            self._check, self._part, self._place = self._result.checks[row], None, None
            self.details.show_check(drawn=figure_for(self._check, self._result) is not None)
            self.figures.turn_to(self._check, self._result)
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
        self.figures.leave_check()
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
        result, home, x, check = self._result, 0.0, self._place, None
        if result:
            home = design_place(result)
            if x is None and (check := self._picked_check(result)):
                x = check_view(check, result).x
            x = None if x is None else min(max(x, 0.0), result.layout.length)
        self.place = home if x is None else x
        self.figures.show_result(result, self.place, moved=abs(self.place - home) > 1, check=check)

    def _show_working(self) -> None:
        result = self._result
        failed = sum(not check.passed for check in result.checks) if result else 0
        self._name_list(0, Text("Checks (✘ {n})", n=failed) if failed else Text("Checks"))
        if result is None:
            self.checks.show_checks((), None, -1)
            self.working.show_parts((), -1, None)
            self._selected = None
            self._show_links()
            return
        check = self._picked_check(result) or result.governing
        index = check.part if check else _where_it_stopped(result)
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
        self._selected = check
        self._show_links()

    def _show_links(self) -> None:
        """The fixes take the room of the links."""
        check, result = self._selected, self._result
        if check and result and not self.details.showing_fixes:
            member = self._controller.document.pick is not None
            self.links.show_links(inputs_of(check, result, member=member))
        else:
            self.links.show_links(())

    def _show_notes(self) -> None:
        count = warning_count(self._result) if self._result else 0
        self._name_list(1, Text("Notes (⚠ {n})", n=count) if count else Text("Notes"))
        if self.lists.currentWidget() is self.notes:
            found = self._result
            self.notes.show_notes(*((notes_of(found), site_needs(found)) if found else ((), ())))

    def _name_list(self, index: int, title: Text) -> None:
        if (caption := words.caption(title)) != self.lists.tabText(index):
            self.lists.setTabText(index, caption)

    def _show_governing(self) -> None:
        """Go back to what the banner speaks of."""
        of_floor = self._lower.currentWidget() is not self._checks
        if of_floor or self._controller.stale or not (self._result and self._result.governing):
            self.follow_banner()
        else:
            self._part, self.working.typeset.scrolled = None, False
            self.lists.setCurrentWidget(self.checks)
            self.details.leave_fixes()
            self._go_home()

    def follow_banner(self) -> None:
        """Go where the banner's button says: to the wrong input, the notes or the worst member."""
        pick = self._controller.document.pick
        if self._controller.stale or (pick and pick.faults and pick.level is not Level.MEMBER):
            self.problem_wanted.emit()
        elif not pick or pick.level is Level.MEMBER:
            self.lists.setCurrentWidget(self.notes)
        elif pick.level is Level.FLOOR and standing(pick.result).check:
            self.go_to_checks()
        elif pick.floor.queries:
            self.report.tabs.setCurrentWidget(self.report.notes)
        elif pick.member is not None:
            self._controller.pick_members([pick.member])


def _where_it_stopped(result: Result) -> int:
    """The last part of the beam's own working. The slab's guards follow even when that stops."""
    own = (n for n, part in enumerate(result.parts) if part.chapter != SLAB.title)
    return max(own, default=len(result.parts) - 1)
