"""The tabs that hold all the tables of the floor in view."""

from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from ....engine.inputs.spec import Path, get
from ....engine.plan.records import Fault
from ....engine.working.text import Notation, Text
from ...model import words
from ...model.controller import Controller
from ...widgets import theme
from ...widgets.basic import Label, Tabs, column, em, panel, row
from ...widgets.tables import TableView
from . import frame, slab
from .model import Faults, faults_of
from .page import TablePage

TOPICS = (
    frame.MEMBERS,
    frame.GROUPS,
    frame.COLUMNS,
    frame.WALLS,
    frame.GRID,
    slab.OUTLINE_CORNERS,
    slab.VOIDS,
    slab.DECK,
    slab.LOADS,
    slab.QUERIES,
)


class FloorTables(QWidget):
    """Everything on the plan of the floor in view, in tables.

    ``pages`` has each table by the key of its field of the floor. ``corners`` lists the points of
    the current void, deck area or load. Only the table in view follows the floor.
    """

    def __init__(self, controller: Controller) -> None:
        super().__init__()
        self._controller = controller
        self._faults: Faults = {}
        self._said: tuple[Text, str] | None = None
        self._said_about: object = None
        self.pages = {topic.key: TablePage(controller, topic) for topic in TOPICS}
        self.corners = TablePage(controller, slab.corners_of(()))
        self.corners.setFixedWidth(max(em(self, 17), self.corners.minimumSizeHint().width()))
        self.tabs, self.message = Tabs(), Label(wrap=True)
        self.message.setMinimumHeight(self.fontMetrics().height() + 2)
        for page in self.pages.values():
            self.tabs.addTab(panel(row(page)), words.caption(page.model.topic.title))
            page.moved.connect(self._moved)
        for page in (*self.pages.values(), self.corners):
            page.said.connect(self._say)
        self.setLayout(column(self.tabs, self.message, margin=3))
        self.corners.setParent(self)
        self.corners.hide()
        self.setFocusProxy(self.page)
        self.tabs.currentChanged.connect(self._turned)
        controller.changed.connect(self.refresh)
        controller.fault_shown.connect(self._show_fault)

    @property
    def page(self) -> TablePage:
        """The table in view."""
        return self.pages[TOPICS[self.tabs.currentIndex()].key]

    def reveal(self, path: Path) -> None:
        """Show the row of an item, given its path from the floor, and give it the keyboard."""
        key = str(path[0]) if path else ""
        key = "deck_areas" if key.startswith("deck_") else key
        if key in self.pages:
            self.tabs.setCurrentIndex(list(self.pages).index(key))
            self._follow()
            if path[:2] in self.page.model.rows:
                self.page.table.choose([self.page.model.rows.index(path[:2])], 0)
            elif key == "queries":
                self._choose_query()
            self.page.setFocus()

    def _choose_query(self) -> None:
        """The first of the member in view, or else the first of all."""
        rows, own = self.page.model.rows, ("members", self._controller.document.view.member)
        if rows:
            self.page.table.choose([next((n for n, at in enumerate(rows) if at[:2] == own), 0)], 0)

    def close_cell(self) -> None:
        """Take in what is being typed in a cell, before a command works on the job."""
        for page in (self.page, self.corners):
            if page.table.state() == TableView.State.EditingState:
                page.table.setFocus()

    def refresh(self) -> None:
        """Follow the floor in view, its result and its picked members."""
        if self.isVisible():
            self._follow()

    def showEvent(self, event: QShowEvent) -> None:
        self._follow()
        super().showEvent(event)

    def _follow(self) -> None:
        document = self._controller.document
        floor = document.floor
        self._faults = faults_of(document.floor_result)
        self.tabs.setEnabled(floor is not None)
        if floor is not self._said_about:
            self._said = None
        faulty = {path[0] for path in self._faults}
        for index, topic in enumerate(TOPICS):
            mark = theme.MARKS["fail"] if topic.key in faulty else ""
            if floor and topic is slab.QUERIES and topic.rows(floor):
                mark = theme.MARKS["warning"]
            if (title := f"{words.caption(topic.title)} {mark}".strip()) != self.tabs.tabText(
                index
            ):
                self.tabs.setTabText(index, title)
        self.page.refresh(self._faults)
        self._show_row()

    def _show_fault(self, fault: Fault) -> None:
        if self.isVisible():
            self.reveal(fault.problem.path)

    def _turned(self) -> None:
        self._said = None
        if self.page.model.topic.corners and (layout := self.tabs.currentWidget().layout()):
            layout.addWidget(self.corners)
            self.corners.show()
            QWidget.setTabOrder(self.page.deleter, self.corners.table)
        self.setFocusProxy(self.page)
        self._follow()

    def _moved(self) -> None:
        if self.page.table.hasFocus():
            self._said = None
        self._show_row()

    def _say(self, message: Text | None, tone: str) -> None:
        self._said = (message, tone) if message else None
        self._said_about = self._controller.document.floor
        self._show_row()

    def _show_row(self) -> None:
        """List the current row's corners, and say what was refused or else what is wrong."""
        model, line = self.page.model, self.page.table.currentIndex().row()
        if model.topic.corners:
            self.corners.model.topic = slab.corners_of(model.rows[line] if line >= 0 else ())
            self.corners.refresh({})
            self.corners.setEnabled(bool(self.corners.model.rows))
        if self._said:
            self.message.say(*self._said)
        elif fault := self._fault(line):
            self.message.say(fault, "fail")
        elif query := self._query_cut_short(line):
            self.message.say(Notation("⚠ {query}", query=query), "warning")
        else:
            self.message.say(model.topic.hint, "stale")

    def _query_cut_short(self, line: int) -> str:
        """The query of a row, if its cell cannot show it all."""
        model, table = self.page.model, self.page.table
        query: str = (
            get(model.floor, model.rows[line]) if model.topic is slab.QUERIES and line >= 0 else ""
        )
        fits = not query or table.fontMetrics().horizontalAdvance(query) < table.columnWidth(
            1
        ) - em(self, 1)
        return "" if fits else query

    def _fault(self, line: int) -> Text | None:
        """That of the current row, or else the first in the table."""
        model, key = self.page.model, self.page.model.topic.key
        lines = [line] if line >= 0 else []
        if self._faults:
            lines += [n for n, path in enumerate(model.rows) if path in self._faults][:1]
        for n in lines:
            if cause := model.fault(n):
                return Notation("✘ {name}: {cause}", name=model.name(n), cause=cause)
        if cause := self._faults.get((key,)):
            return Notation("✘ {name}: {cause}", name=model.topic.title, cause=cause)
        return None
