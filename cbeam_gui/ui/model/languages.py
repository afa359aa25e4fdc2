"""Choosing the window's language and the sheets'."""

from dataclasses import replace

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QTranslator

from ...engine.working.text import ENGLISH, Language
from ...project.languages import LANGUAGES, language
from . import words
from .settings import Settings


def window_language(choice: str, system: QLocale) -> Language:
    """The chosen language, or else the system's, always with the system's decimal mark."""
    wanted = [choice, *(name.partition("-")[0] for name in system.uiLanguages())]
    code = next((each for each in wanted if each in LANGUAGES), ENGLISH.code)
    return replace(language(code), decimal="," if system.decimalPoint() == "," else ".")


def sheet_language(settings: Settings) -> Language:
    """The language of the sheets: the chosen one, or else the window's."""
    chosen = settings.sheet_language
    return language(chosen if chosen in LANGUAGES else words.language().code)


def apply(choice: str) -> None:
    """Set the language of every window that is built from now on, and of Qt's own dialogs."""
    chosen = window_language(choice, QLocale.system())
    words.set_language(chosen)
    if chosen.code != ENGLISH.code:
        translator = QTranslator(QCoreApplication.instance())
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if translator.load(f"qtbase_{chosen.code}", folder):
            QCoreApplication.installTranslator(translator)
