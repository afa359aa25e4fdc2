"""The list of changes since an earlier revision."""

from collections.abc import Sequence
from html import escape

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QTextBrowser, QWidget

from ...engine.working.text import Text
from ...sheet.differences import Change
from ..model import words
from ..model.controller import Controller
from ..model.document import EarlierRevision
from ..widgets.basic import button, column, em, hint, row


class ChangesDialog(QDialog):
    """The dialog that lists the changes since an earlier revision."""

    def __init__(
        self,
        parent: QWidget,
        controller: Controller,
        earlier: EarlierRevision,
        found: Sequence[Change],
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(words.plain(Text("Changes since “{name}”", name=earlier.name)))
        self.list = QTextBrowser()
        self.list.setTabChangesFocus(True)
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.list.setHtml(
            self._table(found, bool(earlier.project.floors or controller.project.floors))
        )
        note = hint(Text("Until you stop comparing, sheets list these and bar each changed line."))
        stop = button(Text("Stop comparing"), lambda: controller.compare_with(None))
        stop.clicked.connect(self.reject)
        foot = row(note, stop, button(Text("Close"), self.reject))
        foot.setStretch(0, 1)
        self.setLayout(column(self.list, foot, margin=8, spacing=6))
        self.resize(em(self, 66), em(self, 38))

    def _table(self, found: Sequence[Change], floors: bool) -> str:
        if not found:
            return words.paragraphs(Text("No input and no utilisation has changed."))
        whose = Text("Item") if floors else Text("Beam")
        headings = (whose, Text("What changed"), Text("Before"), Text("Now"))
        lines = ["<tr>" + "".join(f'<th align="left">{words.rich(each)}' for each in headings)]
        shades = (self.palette().alternateBase().color(), self.palette().base().color())
        for n, (beam, *texts) in enumerate(found):
            cells = (escape(beam) or words.rich(Text("Job")), *map(words.rich, texts))
            lines.append(f'<tr bgcolor="{shades[n % 2].name()}"><td>' + "<td>".join(cells))
        return f'<table width="100%" cellspacing="0" cellpadding="3">{"".join(lines)}</table>'
