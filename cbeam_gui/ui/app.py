"""Starts the window."""

import gc
import signal
import sys
from contextlib import suppress
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QApplication

from .. import __version__
from ..engine.inputs.problems import InputError
from ..folders import RESOURCES
from ..project.examples import first_project
from ..project.files import FileError
from ..project.starting import started
from .commands import file_commands
from .dialogs.unexpected_errors import ErrorReporter
from .model import background, languages
from .model.document import Document
from .model.settings import Settings, load_settings
from .widgets import theme
from .window import Window

_SWITCH_S = 0.0002
"""The window's thread waits this long for the interpreter, each time that Qt calls Python."""
_TIDY_MS = 200


def run(path: Path | None) -> int:
    """Open a job, or else the last one, or the first time the office example."""
    app = QApplication(sys.argv[:1])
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
    _share_the_interpreter(app)
    return app.exec()


def _share_the_interpreter(app: QApplication) -> None:
    """Keep other threads and the garbage collector from holding up the window."""
    sys.setswitchinterval(_SWITCH_S)
    gc.freeze()  # the modules and the window stay, so no collection need walk them
    gc.set_threshold(*background.COLLECTION_THRESHOLDS)
    tidying = QTimer(app, interval=_TIDY_MS)
    tidying.timeout.connect(background.tidy_up)
    tidying.start()
    app.applicationStateChanged.connect(_collect_unseen)


def _collect_unseen(state: Qt.ApplicationState) -> None:
    """A full collection can be felt, so it is made when the user turns to another program."""
    if state != Qt.ApplicationState.ApplicationActive:
        gc.collect()


def start(path: Path | None) -> Window:
    """Show the window. Whatever needs a dialog follows once it has been drawn."""
    settings = load_settings()
    theme.apply(settings.theme)
    languages.apply(settings.language)
    document = _first_document(path, settings)
    window = Window(document or Document(started(first_project())), settings)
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
