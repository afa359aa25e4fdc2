"""The manual, offline: its contents, a search, and the page."""

import re
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence, QShortcut, QTextCursor, QTextDocument
from PySide6.QtWidgets import QDialog, QLineEdit, QListWidget, QWidget

from ...engine.working.text import Text
from ...folders import DOCS
from ..model import words
from ..widgets import prompts
from ..widgets.basic import button, column, em, hint, row
from ..widgets.markdown import MarkdownView

_INDEX = "README.md"


class ManualPage(NamedTuple):
    """One page of the manual, with its text in lower case for searching."""

    path: Path
    title: str
    text: str


def pages(folder: Path) -> list[ManualPage]:
    """The index, the pages in the order that it links to them, and then any others."""
    linked = re.findall(r"\]\(([\w-]+\.md)", (folder / _INDEX).read_text("utf-8"))
    present = sorted(path.name for path in folder.glob("*.md"))
    names = dict.fromkeys(name for name in (_INDEX, *linked, *present) if name in present)
    return [_page(folder / name) for name in names]


def _page(path: Path) -> ManualPage:
    document = QTextDocument()
    document.setMarkdown(path.read_text("utf-8"))
    return ManualPage(path, document.begin().text(), document.toPlainText().lower())


class ManualDialog(QDialog):
    """The window of the manual.

    A search leaves the pages that have the words in the list, and Enter steps through them.
    """

    def __init__(self, parent: QWidget, folder: Path = DOCS) -> None:
        super().__init__(parent, Qt.WindowType.Window)
        self.setWindowTitle(words.plain(Text("CBeam manual")))
        self.pages = pages(folder)
        self.reader, self.contents = MarkdownView(), QListWidget()
        self.search = QLineEdit(clearButtonEnabled=True)
        self.search.setPlaceholderText(words.plain(Text("Search the manual")))
        self.search.setToolTip(words.plain(Text("Enter goes to the next match.")))
        self.contents.addItems([page.title for page in self.pages])
        self.contents.setWordWrap(True)
        self.contents.setSpacing(2)
        self.contents.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.note = hint(wrap=False)
        self.back = button(Text("Back"), self.reader.backward)
        self.back.setEnabled(False)
        self._lay_out()
        self.reader.backwardAvailable.connect(self.back.setEnabled)
        self.reader.sourceChanged.connect(self._mark_page)
        self.contents.currentRowChanged.connect(self._turn_to)
        self.search.textChanged.connect(self._filter)
        self.search.returnPressed.connect(self._next_match)
        QShortcut(QKeySequence("Ctrl+F"), self, self.search.setFocus)
        QShortcut(QKeySequence("F3"), self, self._next_match)
        self.contents.setCurrentRow(0)
        self._filter()

    def _lay_out(self) -> None:
        for each in (self.search, self.contents):
            each.setFixedWidth(em(self, 18))
        closing = prompts.closing_buttons(self)
        for close in closing.buttons():
            close.setProperty("autoDefault", False)  # Enter belongs to the search
        body = row(column(self.search, self.contents), self.reader)
        self.setLayout(column(body, row(self.back, self.note, closing), margin=8))
        room = self.screen().availableSize()
        self.resize(min(em(self, 84), room.width()), min(em(self, 56), room.height() * 9 // 10))
        self.search.setFocus()

    @property
    def _wanted(self) -> str:
        return self.search.text().strip().lower()

    def _mark_page(self) -> None:
        paths = [page.path for page in self.pages]
        shown = self.reader.path
        self.contents.setCurrentRow(paths.index(shown) if shown in paths else -1)

    def _turn_to(self, index: int) -> None:
        if index >= 0 and self.pages[index].path != self.reader.path:
            self.reader.open(self.pages[index].path)
            self.reader.find(self._wanted)

    def _filter(self) -> None:
        found = [self._wanted in page.text for page in self.pages]
        for index, has in enumerate(found):
            self.contents.setRowHidden(index, not has)
        if not any(found):
            self.note.say(Text("No page has these words."))
        else:
            english = words.language().code == "en"
            self.note.say(None if english else Text("The manual is in English."))
        self.reader.moveCursor(QTextCursor.MoveOperation.Start)
        self._next_match()

    def _next_match(self) -> None:
        if not self._wanted or self.reader.find(self._wanted):
            return
        found = [index for index, page in enumerate(self.pages) if self._wanted in page.text]
        if found:
            later = (index for index in found if index > self.contents.currentRow())
            self.contents.setCurrentRow(next(later, found[0]))
            self.reader.moveCursor(QTextCursor.MoveOperation.Start)
            self.reader.find(self._wanted)
