"""The version, the licence and the notices."""

import platform

from PySide6.QtCore import qVersion
from PySide6.QtWidgets import QDialog, QTabWidget, QWidget

from ... import __version__
from ...engine.working.text import Notation, Text
from ...folders import DOCS
from ..model import words
from ..widgets import prompts
from ..widgets.basic import Label, column, em, hint
from ..widgets.markdown import MarkdownView


class AboutDialog(QDialog):
    """The dialog with the version, the licence and the notices."""

    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(words.plain(Text("About CBeam")))
        name = Label(Notation("CBeam {version}", version=__version__), bold=True)
        purpose = Label(Text("Design of steel-concrete composite beams to Eurocode 4 and SIA 264"))
        built = Notation("Python {a}, Qt {b}", a=platform.python_version(), b=qVersion())
        origin = hint(Text("The translations are model-translated; English is the reference."))
        self.notices, self.licence = MarkdownView(), MarkdownView()
        self.notices.open(DOCS.parent / "NOTICES.md")
        self.licence.setPlainText((DOCS.parent / "LICENSE").read_text("utf-8"))
        tabs = QTabWidget()
        tabs.addTab(self.notices, words.caption(Text("Notices")))
        tabs.addTab(self.licence, words.caption(Text("Licence")))
        closing = prompts.closing_buttons(self)
        self.setLayout(column(name, purpose, hint(built), origin, tabs, closing, margin=10))
        self.resize(em(self, 56), em(self, 42))
