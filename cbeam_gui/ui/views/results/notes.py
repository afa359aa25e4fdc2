"""What the numbers do not say: scope, warnings, overrides, assumptions and omissions."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QFrame, QTextBrowser

from ....engine.calculation.result import Result
from ....engine.working.lines import Note, NoteKind
from ....engine.working.text import Text
from ....project import catalogue
from ...model import words
from ...widgets import theme

_HEADINGS = {
    NoteKind.OUTSIDE_SCOPE: (Text("Outside the scope"), "warning"),
    NoteKind.WARNING: (Text("Warnings"), "warning"),
    NoteKind.OVERRIDE: (Text("Overrides"), "text"),
    NoteKind.ASSUMPTION: (Text("Assumptions"), "text"),
    NoteKind.NOT_CHECKED: (Text("Not checked"), "text"),
}


def notes_of(result: Result) -> tuple[Note, ...]:
    """The result's notes, and the warning that only the catalogue can give."""
    departure = catalogue.departure(result.beam.section)
    return (Note(NoteKind.WARNING, departure), *result.notes) if departure else tuple(result.notes)


def warning_count(result: Result) -> int:
    """How many notes a reader must not miss."""
    return sum(note.kind in (NoteKind.OUTSIDE_SCOPE, NoteKind.WARNING) for note in notes_of(result))


class NotesView(QTextBrowser):
    """The notes of a result, under a heading for each kind."""

    def __init__(self) -> None:
        self._notes: Sequence[Note] = ()
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTabChangesFocus(True)
        self.setAccessibleName(words.plain(Text("Notes")))
        self.document().setIndentWidth(14)

    def show_notes(self, notes: Sequence[Note]) -> None:
        """Show these notes."""
        if notes != self._notes:
            self._notes = notes
            self._write()

    def _write(self) -> None:
        html = ""
        for kind, (heading, tone) in _HEADINGS.items():
            if items := [words.rich(note.text) for note in self._notes if note.kind is kind]:
                html += f'<b style="color:{theme.colour(tone).name()}">{words.rich(heading)}</b>'
                html += f'<ul style="margin-top:2px"><li>{"</li><li>".join(items)}</li></ul>'
        place = self.verticalScrollBar().value()
        self.setHtml(html)
        self.verticalScrollBar().setValue(place)

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._notes:
            self._write()
