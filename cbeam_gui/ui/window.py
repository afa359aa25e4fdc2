"""The main window: it makes the model, the views and the commands, and joins them."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QCloseEvent
from PySide6.QtWidgets import QMainWindow, QSplitter

from .commands.groups import Commands
from .commands.menus import Menus
from .model.autosave import Autosave
from .model.controller import Controller
from .model.document import Document
from .model.schedule_cells import TypedCell
from .model.settings import Settings
from .views.beam_model import KEYS, BeamTableModel
from .views.beam_tables import BeamList, ScheduleView
from .views.forms.selection import SelectionNotice
from .views.forms.tabs import InputTabs
from .views.results.pane import ResultsPane
from .views.status_bar import StatusBar
from .views.workspace import Workspace
from .widgets.basic import em


class Window(QMainWindow):
    """The main window. It holds the parts together, and no part knows of it."""

    def __init__(self, document: Document, settings: Settings) -> None:
        super().__init__()
        self.settings = settings
        self.controller = controller = Controller(document)
        self.autosave = Autosave(controller)

        self.beams = BeamTableModel(controller)
        self.beam_list = BeamList(self.beams)
        self.inputs = InputTabs(controller)
        self.notice = SelectionNotice(controller)
        self.results = ResultsPane(controller)
        self.workspace = Workspace(
            controller,
            self.beams,
            self.beam_list,
            self.notice,
            self.inputs,
            self.results,
            self._make_schedule,
        )
        self.status = StatusBar(controller)
        self.setCentralWidget(self.workspace)
        self.setStatusBar(self.status)

        self.commands = Commands(
            controller,
            settings,
            self.autosave,
            self.beams,
            self.workspace,
            say=self.status.say,
            theme_changed=lambda: self.menus.paint_icons(),
        )
        self.menus: Menus = Menus(self, self.commands, before=self.workspace.close_cell)
        self.menus.give_beam_menu(self.beam_list)
        self._connect()
        self.workspace.refresh()
        self._restore()
        self._refresh()

    @property
    def document(self) -> Document:
        """The open job."""
        return self.controller.document

    def _connect(self) -> None:
        # Queued, since a refusal opens a dialog, which must wait for the cell's editor to close.
        self.beams.typed.connect(self._type_cells, Qt.ConnectionType.QueuedConnection)
        self.workspace.table_made.connect(self.menus.give_beam_menu)
        self.workspace.turned.connect(self.status.say)
        self.workspace.turned.connect(self._refresh)
        self.autosave.failed.connect(self.status.say)
        self.controller.changed.connect(self._refresh)

    def _make_schedule(self) -> ScheduleView:
        made = ScheduleView(self.beams)
        self.menus.give_beam_menu(made, keyless="delete")
        made.refused.connect(self.status.say)
        made.horizontalHeader().sectionClicked.connect(lambda n: self.commands.beams.sort(KEYS[n]))
        return made

    def _type_cells(self, typed: list[TypedCell]) -> None:
        self.commands.beams.type_cells(typed)

    def _refresh(self) -> None:
        name = self.document.name.replace("[*]", "[*][*]")
        self.setWindowTitle(f"{name}[*] – CBeam")
        if (modified := self.document.modified) != self.isWindowModified():
            self.setWindowModified(modified)
        self.menus.refresh()

    def _restore(self) -> None:
        settings = self.settings
        self.commands.view.use_theme(settings.theme)
        self.commands.view.show_beam_list(settings.beam_list)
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
        self.workspace.close_cell()
        if not self.commands.files.may_drop():
            event.ignore()
            return
        self.controller.stop()
        self.autosave.discard()
        self.autosave.wait()
        settings, path = self.settings, self.document.path
        settings.last_open = str(path.absolute()) if path else ""
        settings.tab, settings.figure = self.inputs.currentIndex(), self.results.figures.wanted
        states = {each.objectName(): each.saveState() for each in self.findChildren(QSplitter)}
        states["window"] = self.saveGeometry()
        settings.layout |= {name: bytes(state.data()) for name, state in states.items()}
        settings.store()
