"""The main window: it lays the views out, and gives the commands what they work on."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QApplication, QMainWindow, QSplitter, QStackedWidget

from ..engine.inputs.problems import Problem
from ..engine.text import Text
from . import ask, entry, filing, theme, words
from .actions import BEAM_MENU
from .autosave import Autosave
from .controller import Controller
from .document import Document
from .forms.selection import SelectionNotice
from .forms.tabs import InputTabs
from .job import beams
from .job.cells import Typed
from .job.model import KEYS, Beams
from .job.views import BeamList, Schedule
from .menus import Menus
from .results.pane import ResultsPane
from .settings import Settings, ThemeChoice
from .tables import Index, Table
from .widgets import Label, column, em, panel, splitter

_MESSAGE_MS = 8000


class Window(QMainWindow):
    def __init__(self, document: Document, settings: Settings) -> None:
        super().__init__()
        self.settings: Settings = settings
        self.controller: Controller = Controller(document)
        self.autosave = Autosave(self.controller)
        self.beams: Beams = Beams(self.controller)
        self.beam_list = BeamList(self.beams)
        self.inputs = InputTabs(self.controller)
        self.notice = SelectionNotice(self.controller)
        self.results = ResultsPane(self.controller)
        self._comparing, self.busy = Label(), Label()
        self._lay_out()
        self.menus = Menus(self)
        self._give_beam_menu(self.beam_list)
        # Queued, since a refusal opens a dialog, which must wait for the cell's editor to close.
        self.beams.typed.connect(self._type_cells, Qt.ConnectionType.QueuedConnection)
        self.results.problem_wanted.connect(self.go_to_problem)
        self.autosave.failed.connect(self.say)
        self.controller.changed.connect(self._refresh)
        self._restore()
        self._refresh()

    @property
    def document(self) -> Document:
        return self.controller.document

    def _lay_out(self) -> None:
        inputs = panel(column(self.notice, self.inputs, spacing=0))
        panes = ((self.beam_list, 1), (inputs, 1), (self.results, 1))
        self._design = splitter("design", Qt.Orientation.Horizontal, *panes)
        for index in range(3):
            self._design.setStretchFactor(index, index // 2)
        self._design.setSizes([em(self, 9), em(self, 28), em(self, 60)])
        self._design.setChildrenCollapsible(False)
        self._pages = QStackedWidget()
        self._pages.addWidget(self._design)
        self.setCentralWidget(self._pages)
        self.statusBar().addPermanentWidget(self.busy)
        self.statusBar().addPermanentWidget(self._comparing)

    def _give_beam_menu(self, table: Table, keyless: str = "") -> None:
        for key in BEAM_MENU.split():
            menus = self.menus
            table.addAction(menus.without_keys(key) if key == keyless else menus.actions[key])

    @cached_property
    def schedule(self) -> Schedule:
        made = Schedule(self.beams)
        self._give_beam_menu(made, keyless="delete")
        made.refused.connect(self.say)
        made.horizontalHeader().sectionClicked.connect(lambda n: beams.sort(self, KEYS[n]))
        made.doubleClicked.connect(self._open_row)
        self._pages.addWidget(made)
        return made

    def _type_cells(self, typed: list[Typed]) -> None:
        beams.type_cells(self, typed)

    def close_cell(self) -> None:
        """Take in what is being typed in a cell, before a command works on the job."""
        table = self.schedule if self.showing_schedule else self.beam_list
        if table.state() == Table.State.EditingState:
            table.setFocus()
            QApplication.sendPostedEvents()

    def _open_row(self, index: Index) -> None:
        if not index.flags() & Qt.ItemFlag.ItemIsEditable:
            self.show_schedule(False)

    @property
    def showing_schedule(self) -> bool:
        return self._pages.currentWidget() is not self._design

    def show_schedule(self, shown: bool) -> None:
        if shown != self.showing_schedule:
            self._pages.setCurrentWidget(self.schedule if shown else self._design)
            (self.schedule if shown else self.beam_list).setFocus()
            self.menus.refresh()
            if shown:
                self.say(Text("Type in a cell to change every selected beam. A heading sorts."))
            else:
                self.statusBar().clearMessage()

    def show_beam_list(self, shown: bool) -> None:
        self.settings.beam_list = shown
        self.beam_list.setVisible(shown)

    def use_theme(self, choice: ThemeChoice) -> None:
        self.settings.theme = choice
        theme.apply(choice)
        self.menus.paint_icons()

    def go_to_page(self, index: int) -> None:
        self.show_schedule(False)
        self.inputs.go_to_page(index)

    def go_to_checks(self) -> None:
        self.show_schedule(False)
        self.results.lists.setCurrentWidget(self.results.checks)
        self.results.checks.setFocus()

    def go_to_problem(self) -> None:
        for problem in self.document.problems[:1]:
            self.show_schedule(False)
            self.inputs.reveal(problem.path)

    def say(self, text: Text) -> None:
        """A passing word in the status bar."""
        self.statusBar().showMessage(words.plain(text), _MESSAGE_MS)

    def remember(self, path: Path) -> None:
        self.settings.remember(path)
        self.settings.store()

    def refuse(self, headline: Text, row: int, problem: Problem) -> None:
        """Say which input of which beam is in the way, and go to it."""
        self.controller.select(row)
        self.show_schedule(False)
        self.inputs.reveal(problem.path)
        beam = self.document.beam
        cause = entry.explain(problem)
        ask.tell(self, headline, [Text("{name}: {cause}", name=beam.name, cause=cause)])

    def all_valid(self, rows: Iterable[int]) -> bool:
        """Whether these beams all have results; if not, the user is taken to the first cause."""
        for row, error in self.document.invalid(rows):
            self.refuse(Text("Mend this input first"), row, error.problems[0])
            return False
        return True

    def _refresh(self) -> None:
        name = filing.document_name(self.document).replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – CBeam")
        if (modified := self.document.modified) != self.isWindowModified():
            self.setWindowModified(modified)
        self.busy.say(Text("Analysing slip…") if self.controller.slip.working else None)
        earlier = self.document.earlier
        self._comparing.say(earlier and Text("Compared with “{name}”", name=earlier.name))
        self.menus.refresh()

    def _restore(self) -> None:
        settings = self.settings
        self.use_theme(settings.theme)
        self.show_beam_list(settings.beam_list)
        self.inputs.setCurrentIndex(settings.tab)
        self.results.figures.want(settings.figure)
        if not self.restoreGeometry(settings.layout.get("window", b"")):
            room = self.screen().availableSize()
            self.resize(min(em(self, 124), room.width()), min(em(self, 72), room.height()))
            if self.size() == room:
                self.setWindowState(Qt.WindowState.WindowMaximized)
        for each in self.findChildren(QSplitter):
            each.restoreState(settings.layout.get(each.objectName(), b""))

    def closeEvent(self, event: QCloseEvent) -> None:
        self.close_cell()
        if not filing.may_drop(self):
            event.ignore()
            return
        self.controller.slip.cancel()
        self.autosave.discard()
        self.autosave.wait()
        settings, path = self.settings, self.document.path
        settings.last_open = str(path.absolute()) if path else ""
        settings.tab, settings.figure = self.inputs.currentIndex(), self.results.figures.wanted
        states = {each.objectName(): each.saveState() for each in self.findChildren(QSplitter)}
        states["window"] = self.saveGeometry()
        settings.layout = {name: bytes(state.data()) for name, state in states.items()}
        settings.store()
