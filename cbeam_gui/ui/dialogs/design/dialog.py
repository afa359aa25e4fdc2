"""The Design dialog. One search runs at a time, and a change of page or limit cancels it."""

from functools import partial

from msgspec.structs import replace
from PySide6.QtCore import QPoint, QTimer
from PySide6.QtWidgets import QDialog, QProgressBar, QPushButton, QSplitter

from ....engine import edits
from ....engine.calculation.result import Result, Verdict
from ....engine.floor.verdict import listed_names
from ....engine.inputs import Project, Sizing
from ....engine.inputs.inheritance import member_inputs
from ....engine.inputs.problems import InputError
from ....engine.working.text import Text
from ....project import catalogue
from ...model import words
from ...model.controller import Controller
from ...model.live_check import unexpected
from ...model.provisional import ProvisionalEdit
from ...widgets import prompts
from ...widgets.basic import Label, Tabs, button, column, em, row
from .editors import SizingEditors
from .floor_trade_offs import SectionsPage, SpacingPage
from .pages import ComparisonPage, DesignsPage, SearchInputs, SearchPage, one_to_a_line
from .refusals import explained
from .running import RunningSearch
from .sized_pages import FloorPage, WholeJobPage

_TYPING_MS = 300
_ASIDE_MS = 40
_MOST_CAUSES = 4


class DesignDialog(QDialog):
    """The dialog of automatic sizing.

    Previews each choice in the window behind it. Apply keeps that as one undo step.
    """

    def __init__(
        self,
        controller: Controller,
        panes: QSplitter,
        whole_job: bool = False,
        whole_floor: bool = False,
    ) -> None:
        super().__init__(panes.window())
        self._controller, document = controller, controller.document
        self._panes, self._sizes = panes, panes.sizes()
        sections = edits.by_name(controller.library.sections) | catalogue.sections()
        self._inputs = SearchInputs(
            document.project, document.view, document.picked_members, sections
        )
        self._preview = ProvisionalEdit(controller, Text("Design"))
        self._passed = self._names(Verdict.PASS)
        self._searched: dict[SearchPage, Sizing] = {}
        self._running: RunningSearch | None = None
        self._sought: tuple[SearchPage, Sizing] | None = None
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._search)

        self.limits = SizingEditors(self, document.project.sizing)
        self.designs, self.job = DesignsPage(), WholeJobPage()
        self.comparison = ComparisonPage(self.limits.on_sheet)
        self.floor, self.picked = FloorPage(picked=False), FloorPage(picked=True)
        self.sections, self.spacing = SectionsPage(), SpacingPage()
        self.tabs, pages = Tabs(), self._pages()
        for page, title in pages.items():
            self.tabs.addTab(page, words.caption(title))
            page.changed.connect(self._show)
        self.tabs.addTab(self.limits.rates, words.caption(Text("Rates")))
        first = self.floor if whole_floor else next(iter(pages))
        self._page: SearchPage = self.job if whole_job else first
        self.tabs.setCurrentWidget(self._page)
        self.status, self.bar = Label(wrap=True), QProgressBar(textVisible=False)
        self.stop = button(Text("Stop"), self._stop)
        self.again = button(Text("Search again"), self._restart)
        self.buttons = prompts.closing_buttons(self, Text("Apply"))
        bottom = row(self.bar, self.stop, self.again, None, self.buttons)
        self.setLayout(
            column(self.limits.aims, self.tabs, self.status, bottom, margin=10, spacing=6)
        )
        self.apply = self.buttons.findChildren(QPushButton)[0]
        for page in pages:
            page.applied.connect(self.apply.click)
        self.setWindowTitle(words.plain(Text("Design {name}", name=self._subject())))
        self._stand_aside()
        self.limits.changed.connect(lambda: self._restart(_TYPING_MS))
        self.tabs.currentChanged.connect(lambda: self._restart())
        controller.floor_checked.connect(self._show)
        self._page.table.setFocus()
        self._restart()

    def _pages(self) -> dict[SearchPage, Text]:
        """Those that suit what is in view, from the narrowest to the whole job."""
        groups, pages = self._inputs.groups, dict[SearchPage, Text]()
        if self._inputs.view.floor is None:
            pages = {self.designs: Text("Designs"), self.comparison: Text("Comparison")}
        elif len(groups) == 1:
            grouped = groups[0].grouped
            pages = {self.designs: Text("This group") if grouped else Text("This member")}
        elif groups:
            pages = {self.picked: Text("Picked groups")}
        if self._inputs.view.floor is not None:
            pages[self.floor] = Text("This floor")
            pages |= {self.sections: Text("Fewer sections"), self.spacing: Text("Spacing")}
        return pages | {self.job: Text("Whole job")}

    def _subject(self) -> str:
        document, groups = self._controller.document, self._inputs.groups
        return groups[0].name if len(groups) == 1 else (document.floor or document.beam).name

    def _names(self, *verdicts: Verdict) -> list[str]:
        """The beams with these verdicts, of the floor or the single beams that the window shows."""
        document, floor = self._controller.document, self._inputs.view.floor
        checked = None if floor is None else document.floor_results[floor]
        outcomes = document.outcomes if floor is None else checked.outcomes if checked else ()
        results = (each for each in outcomes if isinstance(each, Result))
        return [each.beam.name for each in results if each.verdict in verdicts]

    def _locked(self) -> bool:
        """Whether the beam or the group whose designs are offered is locked."""
        project, index = self._inputs.project, self._inputs.view.floor
        if index is None:
            return self._inputs.beam.locked
        floor = project.floors[index]
        members = (floor.members[n] for n in self._inputs.groups[0].members)
        return any(member_inputs(floor, each).get(("locked",)) for each in members)

    def _warning(self) -> Text | None:
        """Which other beams the previewed design spoils."""
        amiss = set(self._names(Verdict.FAIL, Verdict.OUTSIDE_SCOPE))
        if not (failing := [name for name in self._passed if name in amiss]):
            return None
        if self._inputs.view.floor is not None:
            return Text(
                "With this design these members no longer pass: {names}. Size them next, or use "
                "This floor.",
                names=listed_names(failing),
            )
        return Text(
            "With this design these beams no longer pass: {names}. Size them next, or use "
            "Whole job.",
            names=tuple(failing),
        )

    def _stand_aside(self) -> None:
        """Cover the inputs, and leave the results in sight."""
        width = em(self, 52)
        self.resize(width, min(self._panes.height() - em(self, 1), em(self, 60)))
        self.move(self._panes.mapToGlobal(QPoint()))
        QTimer.singleShot(_ASIDE_MS, self, partial(self._make_room, width))

    def _make_room(self, width: int) -> None:
        """This redraws every result, so it waits until the dialog itself has been drawn."""
        if not self._preview.over:
            beams = self._sizes[0]
            self._panes.setSizes([beams, width - beams, sum(self._sizes) - width])

    @property
    def _aims(self) -> Sizing:
        """All that a search depends on."""
        return replace(self.limits.sizing, comparison_on_sheet=False)

    def _restart(self, delay_ms: int = 0) -> None:
        if isinstance(page := self.tabs.currentWidget(), SearchPage):
            self._page = page
        if self._running and self._sought == (self._page, self._aims):
            self._show()
            return
        self._interrupt()
        if self._searched.get(self._page) != self._aims:
            self._searched.pop(self._page, None)
            self._page.clear()
            self.bar.reset()
            if not self.limits.complaint:
                self._timer.start(delay_ms)
        self._show()

    def _stop(self) -> None:
        self._interrupt()
        self._show()

    def _interrupt(self) -> None:
        self._timer.stop()
        if self._running:
            self._running.cancel()
            self._running = None

    def _search(self) -> None:
        page, aims = self._sought = self._page, self._aims
        inputs = self._inputs._replace(project=replace(self._inputs.project, sizing=aims))
        self._running = RunningSearch(partial(page.search, inputs))
        self._running.progressed.connect(self._progress)
        self._running.ended.connect(self._end)
        self.destroyed.connect(self._running.cancel)

    def _progress(self, share: float) -> None:
        self.bar.setValue(round(share * self.bar.maximum()))

    def _end(self, error: Exception | None) -> None:
        assert self._sought
        (page, aims), self._running = self._sought, None
        if error is None:
            self._searched[page] = aims
        elif isinstance(error, InputError):
            page.verdict, page.tone = _refusal(error, self._inputs.project), "fail"
        else:
            page.verdict, page.tone = unexpected(error), "fail"
        self._show()

    def _show(self) -> None:
        if self._preview.over:
            return
        page, complaint = self._page, self.limits.complaint
        project = self._inputs.project
        if not complaint:
            project = replace(page.offer or project, sizing=self.limits.sizing)
        self._preview.show(project, page.viewed)
        busy = self._timer.isActive() or self._running is not None
        stopped = not (busy or complaint or page.verdict)
        self.bar.setVisible(busy)
        self.stop.setVisible(busy)
        self.again.setVisible(stopped)
        said = Text("Stopped before the end.") if stopped else page.verdict or Text("Searching…")
        one_design = page in (self.designs, self.comparison) and page.offer is not None
        locked, warning = one_design and self._locked(), self._warning() if one_design else None
        if locked:
            warning = Text("This beam is locked. To apply a design, unlock it in the Design tab.")
        tone = "fail" if complaint else "warning" if warning else page.tone
        self.status.say(complaint or warning or said, tone)
        waiting = busy and page.offer is None
        idle = project == self._inputs.project
        self.apply.setEnabled(not (complaint or locked or waiting or idle or page.barred))
        self.apply.setDefault(True)  # Qt takes this away when the focus passes over the buttons

    def done(self, result: int) -> None:
        self._interrupt()
        if not self._preview.over:
            self._preview.end(keep=result == QDialog.DialogCode.Accepted)
            self._panes.setSizes(self._sizes)
        super().done(result)


def _refusal(error: InputError, project: Project) -> Text:
    causes = explained(error, project)
    if (more := len(causes) - _MOST_CAUSES) > 0:
        causes[_MOST_CAUSES:] = [Text("… and {n} more.", n=more)]
    return one_to_a_line([Text("Nothing can be sized until this is fixed."), *causes])
