"""Shows a Markdown file, with its links and pictures working."""

import re
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QUrl
from PySide6.QtGui import (
    QDesktopServices,
    QImageReader,
    QResizeEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextFormat,
    QTextFrameFormat,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from .basic import em

_GAP = 8


class MarkdownView(QTextBrowser):
    """A view of a Markdown file.

    Markdown pages open here; a PDF or a web address opens in the system's own program.
    """

    def __init__(self) -> None:
        super().__init__()
        self.path = Path()  # source() still gives the page before while sourceChanged is sent
        self.setOpenLinks(False)
        self.anchorClicked.connect(self.follow)
        self.document().setDocumentMargin(em(self, 1.2))
        self.sourceChanged.connect(self._dress)

    def open(self, path: Path) -> None:
        """Show a file."""
        self.setSource(QUrl.fromLocalFile(path))

    def follow(self, link: QUrl) -> None:
        """Go where a link leads."""
        target = self.source().resolved(link)
        if target.isLocalFile() and target.path().endswith(".md"):
            self.setSource(target)
        else:
            QDesktopServices.openUrl(target)

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._fit_pictures()

    def _blocks(self) -> Iterator[QTextBlock]:
        block = self.document().begin()
        while block.isValid():
            yield block
            block = block.next()

    def _dress(self, source: QUrl) -> None:
        """Qt's Markdown has no anchors at headings, and sets everything tightly."""
        self.path = Path(source.toLocalFile())
        whole = QTextCursor(self.document())
        whole.beginEditBlock()
        for block in self._blocks():
            cursor, shape = QTextCursor(block), block.blockFormat()
            if shape.headingLevel():
                shape.setTopMargin(2 * _GAP)
                shape.setBottomMargin(_GAP)
                anchor = QTextCharFormat()
                anchor.setAnchor(True)
                anchor.setAnchorNames([slug(block.text())])
                cursor.movePosition(cursor.MoveOperation.EndOfBlock, cursor.MoveMode.KeepAnchor)
                cursor.mergeCharFormat(anchor)
            elif shape.hasProperty(QTextFormat.Property.BlockCodeLanguage):
                shape.setBackground(self.palette().window())
                shape.setNonBreakableLines(False)
            cursor.setBlockFormat(shape)
        for table in self.document().rootFrame().childFrames():
            if isinstance(table, QTextTable):
                self._rule(table)
        whole.endEditBlock()
        self._fit_pictures()
        if source.hasFragment():
            self.scrollToAnchor(source.fragment())

    def _rule(self, table: QTextTable) -> None:
        rules = table.format()
        rules.setBorderCollapse(True)
        rules.setBorder(1)
        rules.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
        rules.setBorderBrush(self.palette().mid())
        rules.setCellPadding(_GAP / 2)
        rules.setTopMargin(_GAP)
        rules.setBottomMargin(_GAP)
        table.setFormat(rules)

    def _fit_pictures(self) -> None:
        room = self.viewport().width() - 2 * self.document().documentMargin() - _GAP
        found = self.document().find("\ufffc")
        while not found.isNull():
            picture = found.charFormat().toImageFormat()
            if picture.isValid():
                file = str(self.path.parent / picture.name())
                picture.setWidth(min(room, QImageReader(file).size().width()))
                found.setCharFormat(picture)
            found = self.document().find("\ufffc", found)


def slug(heading: str) -> str:
    """The anchor that links use for a heading."""
    return re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
