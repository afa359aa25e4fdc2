"""The Import a model dialog: the level, the loads, the plan that was found, and its queries."""

from collections.abc import Collection, Sequence
from concurrent.futures import Future
from functools import partial
from typing import NamedTuple

from msgspec.structs import replace
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFrame, QScrollArea, QTextBrowser, QWidget

from ....engine.floor.checker import FloorChecker
from ....engine.floor.results import FloorResult
from ....engine.inputs import Beam, Deck, Floor
from ....engine.inputs.floor import MOST_MEMBERS
from ....engine.inputs.problems import InputError, refusal
from ....engine.working.progress import Progress
from ....engine.working.text import Notation, Text
from ....exchange.model.importing import ImportedFloor, import_floor
from ....exchange.model.queries import ModelQuery, QueryKind
from ....exchange.model.report import ReportTopic
from ...model import faults, words
from ...model.floor_summary import open_queries
from ...widgets import prompts
from ...widgets.basic import Label, Tabs, column, em, panel, row, splitter
from .form import FloorBasics, FloorBasicsForm
from .level_table import LevelTable
from .plan import QueriedPlan
from .questions import QueryAsker
from .replies import Reply, answered
from .task import BackgroundTask, OpenedModel

_QUERIES = Text("Queries")


class _Found(NamedTuple):
    """A level's floor before any answer, with what it was made from."""

    level: int
    template: Floor
    imported: ImportedFloor


class ModelImportDialog(QDialog):
    """The dialog that makes a floor from a level of a model. Once accepted, that is ``floor``.

    ``source`` gives the slab, studs and loads. ``taken`` are the names of the job's beams, and
    ``room`` is how many more members it can have.
    """

    def __init__(
        self,
        parent: QWidget,
        opened: OpenedModel,
        source: Floor | Beam,
        *,
        decks: Sequence[Deck] = (),
        taken: Collection[str] = (),
        room: int = MOST_MEMBERS,
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(words.plain(Text("Import “{name}”", name=opened.name)))
        self.floor: Floor | None = None
        self._opened, self._taken, self._room = opened, taken, room
        self._found: _Found | None = None
        self._replies: list[dict[tuple[str | None, str], Reply]] = [{} for _ in opened.levels]
        self._reported: _Found | None = None
        self._shown_level, self._accepting = -1, False
        self.task = BackgroundTask(self)
        self.levels, self.form = LevelTable(opened.levels), FloorBasicsForm(source, decks)
        self.plan, self.asker, self.report = QueriedPlan(), QueryAsker(), QTextBrowser()
        self.summary, self.state = Label(wrap=True), Label(wrap=True)
        self.tabs = Tabs()
        self.buttons = prompts.closing_buttons(self, Text("Import"))
        self.accept_button = self.buttons.buttons()[0]
        self._lay_out()
        self.levels.selectionModel().currentRowChanged.connect(self._follow)
        self.form.edited.connect(self._follow)
        self.asker.replied.connect(self._follow)
        self.asker.picked.connect(self._point_at)
        self.tabs.currentChanged.connect(self._show_report)
        self.finished.connect(self.task.cancel)
        self.levels.setFocus()
        self._follow()

    def _lay_out(self) -> None:
        self.report.setTabChangesFocus(True)
        self.report.setAccessibleName(words.plain(Text("Report")))
        self.report.document().setIndentWidth(14)
        self.tabs.addTab(self.asker, words.caption(_QUERIES))
        self.tabs.addTab(self.report, words.caption(Text("Report")))
        self.tabs.setMinimumWidth(em(self, 22))
        self.plan.setMinimumSize(em(self, 24), em(self, 20))
        inputs = panel(column(self.levels, self.form, None, spacing=2))
        inputs.layout().setContentsMargins(0, 0, 4, 0)  # type: ignore[union-attr]
        side = QScrollArea(widgetResizable=True)
        side.setFrameShape(QFrame.Shape.NoFrame)
        side.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        side.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        side.setWidget(inputs)
        side.setFixedWidth(max(em(self, 26), inputs.minimumSizeHint().width() + em(self, 1.5)))
        plan = column(self.plan, self.summary)
        plan.setStretch(0, 1)
        plan.setContentsMargins(0, 0, 4, 0)
        shares = ((panel(plan), 62), (self.tabs, 38))
        body = splitter("", Qt.Orientation.Horizontal, *shares)
        body.setChildrenCollapsible(False)
        self.state.setMinimumHeight(2 * self.fontMetrics().height())
        foot = row(self.state, self.buttons, spacing=14)
        foot.setStretch(0, 1)
        whole = column(row(side, body, spacing=8), foot, margin=12, spacing=8)
        whole.setStretch(0, 1)
        self.setLayout(whole)
        room = self.screen().availableSize()
        width, height = room.width() - em(self, 2), room.height() - em(self, 4)
        self.resize(min(em(self, 108), width), min(em(self, 58), height))

    def accept(self) -> None:
        """Take the floor, as soon as it is made."""
        if self.floor:
            super().accept()
        elif self.task.working:
            self._accepting = True

    def _follow(self) -> None:
        """Make the floor for the level, the fields and the answers as they now are."""
        self.task.cancel()
        self.floor, self._accepting = None, False
        level, basics = self.levels.currentIndex().row(), self.form.read()
        if level != self._shown_level:
            self._shown_level, self._found = level, None
            self.plan.show_floor(None)
            self.asker.ask(None, {})
            self.summary.say(None)
            self._count(0)
            self._show_report()
        wrong = basics if isinstance(basics, list) else []
        template = self.form.starting_template if isinstance(basics, list) else basics.template
        found = self._found
        if found and (wrong or found.template == template):
            self._answer(found, basics)
            return
        self._say(wrong or [Text("Finding the plan…")], "fail" if wrong else "stale")
        work = partial(_imported, self._opened, level, template, self._taken)
        self.task.start(work, partial(self._take, basics))

    def _take(self, basics: FloorBasics | list[Text], outcome: Future[_Found]) -> None:
        try:
            self._found = found = outcome.result()
        except InputError as error:
            self._say([problem.message for problem in error.problems], "fail")
            return
        self.form.show_found_angle(found.imported.floor.deck_angle_deg)
        if not self.plan.picture:
            self.plan.show_floor(found.imported.floor)
        self._count(len(found.imported.queries))
        self.asker.ask(found.imported.queries, self._replies[found.level])
        self._show_report()
        self._answer(found, basics)

    def _answer(self, found: _Found, basics: FloorBasics | list[Text]) -> None:
        if isinstance(basics, list):
            self._say(basics, "fail")
            return
        floor, _, queries = found.imported
        try:
            _within(len(floor.members), self._room)
            floor = answered(floor, queries, self._replies[found.level])
        except InputError as error:
            self._say([problem.message for problem in error.problems], "fail")
            return
        if basics.deck_angle_deg is not None:
            floor = replace(floor, deck_angle_deg=basics.deck_angle_deg)
        self.floor = floor
        if self._accepting:
            self.accept()
            return
        self.plan.show_floor(floor)
        self.summary.say(_contents(floor))
        self._count(open_queries(floor))
        self._say([Text("Checking the floor…")], "stale")
        self.task.start(partial(_checked, floor, self._taken), self._show_result)

    def _show_result(self, outcome: Future[FloorResult]) -> None:
        result = outcome.result()
        self.plan.show_floor(result.floor, result)
        if amiss := _amiss(result):
            self._say(amiss, "warning")
        else:
            self._say([Text("The plan has no fault, and no query is open.")], "pass")

    def _count(self, still_open: int) -> None:
        title = Text("Queries (⚠ {n})", n=still_open) if still_open else _QUERIES
        self.tabs.setTabText(0, words.caption(title))

    def _say(self, lines: Sequence[Text], tone: str) -> None:
        mark = {"fail": "✘ ", "warning": "⚠ ", "pass": "✔ "}.get(tone, "")
        first, *rest = (Notation("{mark}{text}", mark=mark, text=each) for each in lines)
        self.state.say(Notation("{a}\n{b}", a=first, b=rest[0]) if rest else first, tone)
        self.accept_button.setEnabled(tone != "fail")

    def _point_at(self, queries: Sequence[ModelQuery]) -> None:
        self.plan.point_at(self._found.imported.floor if self._found else None, queries)

    def _show_report(self) -> None:
        found = self._found
        if self.tabs.currentWidget() is self.report and found is not self._reported:
            self._reported, place = found, self.report.verticalScrollBar().value()
            self.report.setHtml(_report_html(found.imported.report if found else ()))
            self.report.verticalScrollBar().setValue(place)


def _imported(
    opened: OpenedModel, level: int, template: Floor, taken: Collection[str], progress: Progress
) -> _Found:
    """The import makes its own queries of a template's loads, so the form's are added after it."""
    floor, report, queries = import_floor(
        opened.model, opened.levels[level], template, taken, words.language(), progress
    )
    texts = tuple(dict.fromkeys(template.queries))
    more = (ModelQuery(QueryKind.TEMPLATE, Notation("{text}", text=text), text) for text in texts)
    floor = replace(floor, queries=floor.queries + texts)
    return _Found(level, template, ImportedFloor(floor, report, (*queries, *more)))


def _checked(floor: Floor, taken: Collection[str], progress: Progress) -> FloorResult:
    return FloorChecker().check(floor, progress, taken)


def _within(members: int, room: int) -> None:
    if members > room:
        cause = Text(
            "This level has {n} members; the job has room for {room} more.", n=members, room=room
        )
        raise refusal(cause)


def _contents(floor: Floor) -> Text:
    return Text(
        "Members: {members}. Columns: {columns}. Walls: {walls}. Voids: {voids}.",
        members=len(floor.members),
        columns=len(floor.columns),
        walls=len(floor.walls),
        voids=len(floor.voids),
    )


def _amiss(result: FloorResult) -> list[Text]:
    """What will be left to do after the import."""
    lines = []
    if count := open_queries(result.floor):
        lines.append(Text("Open queries: {n}. They can also be settled after the import.", n=count))
    if found := faults.listed_faults(result):
        first = faults.explain(result.floor, found[0].problem)
        lines.append(
            Text("Faults to fix on the plan: {n}. The first: {cause}", n=len(found), cause=first)
        )
    failed = (check for check in result.checks if not check.passed)
    lines += [
        Text("{field}: {cause}", field=c.title, cause=c.advice or Text("fails")) for c in failed
    ]
    return lines


def _report_html(report: Sequence[ReportTopic]) -> str:
    """The queries have their own tab."""
    before = Text("This is what was found, before any answer or change of the deck's direction.")
    return words.paragraphs(before) + "".join(
        f'<b>{words.rich(topic.title)}</b><ul style="margin-top:2px">'
        + "".join(f"<li>{words.rich(line)}</li>" for line in topic.lines)
        + "</ul>"
        for topic in report
        if topic.title != _QUERIES
    )
