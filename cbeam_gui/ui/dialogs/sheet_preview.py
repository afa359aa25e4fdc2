"""The sheets as they will print."""

from collections.abc import Callable, Sequence
from typing import Any, Literal

from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QDialog, QSpinBox, QWidget

from ...engine.working.text import Notation, Text
from ..model import words
from ..model.document import Document
from ..model.pdf_pages import PdfPages
from ..model.scope import FloorPart, Scope, floor_parts, name_of, whole_job
from ..model.settings import Settings
from ..views.forms.editors import ChoiceEditor, Edited
from ..widgets import printing
from ..widgets.basic import Label, button, column, em, hint, row
from ..widgets.page_view import PageView

_ZOOMS = {False: Text("Page width"), True: Text("Whole page")}


class SheetPreviewDialog(QDialog):
    """The dialog that shows the sheets, and prints or exports just what it shows.

    It is shown only once ``remake`` has given it its sheets. ``warnings`` gives those of the
    sheets that were made last.
    """

    pdf: PdfPages

    def __init__(
        self,
        parent: QWidget,
        document: Document,
        settings: Settings,
        rows: Sequence[int | FloorPart],
        make: Callable[[Scope, str], bytes | None],
        export: Callable[[Scope, bytes], None],
        warnings: Callable[[], Sequence[Text]] = tuple,
    ) -> None:
        super().__init__(parent)
        self._document, self._settings, self._make = document, settings, make
        self._rows, self._warnings = tuple(rows), warnings
        self.warning = Label(wrap=True, tone="warning")
        self.data = b""
        self.view = PageView(self)
        self.setWindowTitle(words.plain(Text("Preview and print")))
        self.setWindowFlag(Qt.WindowType.WindowMaximizeButtonHint)
        self.scope = self._choice(Text("Beams"), self._scopes(), self._change_scope)
        details = {"full": Text("Full working"), "summary": Text("Summary")}
        self.detail = self._choice(Text("Detail"), details, self._change_detail)
        members = {False: Text("Governing members"), True: Text("Every member")}
        self.members = self._choice(Text("Members"), members, self._change_members)
        zoom = self._choice(Text("Zoom"), _ZOOMS, self.view.fit)
        self.page, self._pages = QSpinBox(minimum=1), Label()
        self.page.setKeyboardTracking(False)
        self.page.setAccessibleName(words.plain(Text("Page")))
        self.page.valueChanged.connect(self._turn_to)
        self.view.turned.connect(lambda n: self.page.setValue(n + 1))
        top = row(
            self.scope,
            self.members,
            self.detail,
            None,
            Label(Text("Page")),
            self.page,
            self._pages,
            zoom,
        )
        earlier = document.earlier
        note = hint(earlier and Text("Bars mark the changes since “{name}”.", name=earlier.name))
        write = button(Text("Export PDF…"), lambda: export(self._rows, self.data))
        foot = row(
            note, write, button(Text("Print…"), self._print), button(Text("Close"), self.reject)
        )
        foot.setStretch(0, 1)
        self.setLayout(column(top, self.view, self.warning, foot, margin=8, spacing=6))
        self.resize(min(em(self, 70), parent.width()), parent.height() - 30)
        self.members.setVisible(bool(document.project.floors))
        self.setTabOrder(zoom, self.view)
        self.view.setFocus()  # or Page Down would change the beams instead of turning the page

    def _choice(self, name: Text, choices: dict[Any, Text], chosen: Edited) -> ChoiceEditor:
        made = ChoiceEditor(choices, chosen)
        made.setAccessibleName(words.plain(name))
        made.setSizeAdjustPolicy(ChoiceEditor.SizeAdjustPolicy.AdjustToContents)
        return made

    def _scopes(self) -> dict[Scope, Text]:
        document, project = self._document, self._document.project
        scopes = {whole_job(project): Text("The whole job")}
        for n, floor in enumerate(project.floors):
            scopes[FloorPart(n),] = Text("Floor {name}", name=floor.name)
        if len(self._rows) > 1:
            scopes[self._rows] = Text("The {n} selected beams", n=len(self._rows))
        if document.floor_index is None:
            scopes[document.current,] = Text("Beam {name}", name=document.beam.name)
        if self._rows not in scopes:
            scopes[self._rows] = Text("Beam {name}", name=name_of(project, self._rows[0]))
        return scopes

    def _change_members(self, every: bool) -> None:
        settings = self._settings
        before, settings.all_members = settings.all_members, every
        if not self.remake():
            settings.all_members = before
            self.members.show_value(before)

    def _change_scope(self, rows: Scope) -> None:
        before, self._rows = self._rows, rows
        if not self.remake():
            self._rows = before
            self.scope.show_value(before)

    def _change_detail(self, detail: Literal["summary", "full"]) -> None:
        settings = self._settings
        before, settings.detail = settings.detail, detail
        if not self.remake():
            settings.detail = before
            self.detail.show_value(before)

    def remake(self) -> bool:
        """Make the sheets as now chosen. If that fails or is cancelled, the old ones stay."""
        data = self._make(self._rows, self._settings.detail)
        if data is None:
            return False
        self.data, self.pdf = data, PdfPages(data)
        self.view.show_pdf(self.pdf)
        warnings = tuple(self._warnings())
        self.warning.say(Notation("⚠ {warnings}", warnings=warnings) if warnings else None)
        self.warning.setVisible(bool(warnings))
        self.scope.show_value(self._rows)
        self.detail.show_value(self._settings.detail)
        self.members.show_value(self._settings.all_members)
        self.members.setEnabled(any(each.member is None for each in floor_parts(self._rows)))
        self.page.setMaximum(len(self.pdf))
        self._pages.say(Notation("/ {n}", n=len(self.pdf)))
        return True

    def _turn_to(self, page: int) -> None:
        if page - 1 != self.view.page:
            self.view.turn_to(page - 1)

    def _print(self) -> None:
        if printer := printing.chosen_printer(self, self.pdf, self._document.name):
            self.print_on(printer)

    def print_on(self, printer: QPrinter) -> None:
        """Print the pages that the printer's dialog asked for."""
        printing.print_pdf(self, self.pdf, printer)
