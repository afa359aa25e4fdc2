"""Starts the window."""

import signal
import sys
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import QEvent, QTimer, Signal
from PySide6.QtGui import QFileOpenEvent, QIcon
from PySide6.QtWidgets import QApplication

from .. import __version__
from ..engine.inputs.problems import InputError
from ..folders import RESOURCES
from ..project.examples import first_project
from ..project.files import FileError
from ..project.starting import started
from .commands import file_commands
from .commands.open_requests import OpenRequests
from .dialogs.unexpected_errors import ErrorReporter
from .model import background, languages
from .model.document import Document
from .model.pacing import Pacer
from .model.settings import Settings, load_settings
from .widgets import theme
from .window import Window


class Application(QApplication):
    """The application. macOS names a file in an event, and not on the command line."""

    file_requested = Signal(str)

    def event(self, event: QEvent) -> bool:
        if isinstance(event, QFileOpenEvent):
            self.file_requested.emit(event.file())
            return True
        return super().event(event)


def run(path: Path | None) -> int:
    """Open a job, or else the last one, or the first time the office example."""
    app = Application(sys.argv[:1])
    app.setApplicationName("CBeam")
    app.setApplicationVersion(__version__)
    app.setDesktopFileName("cbeam")
    app.setStyle("Fusion")
    app.setWindowIcon(QIcon(str(RESOURCES / "icons" / "cbeam.svg")))
    window = start(path)
    sys.excepthook = ErrorReporter(window, window.controller, window.autosave).hook
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    view = window.commands.view
    app.styleHints().colorSchemeChanged.connect(lambda _: view.use_theme(window.settings.theme))
    requests = OpenRequests(window.commands.files, window.workspace.close_cell)
    app.file_requested.connect(requests.add)
    Pacer(app)
    return app.exec()


def start(path: Path | None) -> Window:
    """Show the window. Whatever needs a dialog follows once it has been drawn."""
    settings = load_settings()
    theme.apply(settings.theme)
    languages.apply(settings.language)
    document = _first_document(path, settings)
    window = Window(document or Document(started(first_project())), settings)
    window.document.wait(background.PATIENCE_S)  # the first check also loads its modules
    window.show()
    window.inputs.tabBar().setFocus()

    def go_on() -> None:
        if path and document:
            settings.remember(path)
        elif path:
            window.commands.files.open_path(path)  # fails again, and now can say why
        window.commands.library.load()
        window.commands.files.offer_recovery()

    QTimer.singleShot(0, window, go_on)
    return window


def _first_document(path: Path | None, settings: Settings) -> Document | None:
    if path or settings.last_open:
        with suppress(FileError, InputError):
            return file_commands.read_document(path or Path(settings.last_open))
    return None
