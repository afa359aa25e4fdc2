"""What the numbers do not say: scope, warnings, overrides, assumptions and omissions."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QFrame, QTextBrowser

from ....engine.calculation.result import Result
from ....engine.floor.results import FloorResult
from ....engine.floor.verdict import listed_names
from ....engine.working.lines import Note, NoteKind
from ....engine.working.text import Notation, Text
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


def floor_notes(found: FloorResult, kinds: Collection[NoteKind]) -> list[Note]:
    """A floor's own notes of some kinds, then each of its members' once, with who has it."""
    own = [note for note in found.notes if note.kind in kinds]
    if found.verdict is None:
        return own
    results, holders = found.results, dict[Note, list[int]]()
    for n, result in enumerate(results):
        for note in notes_of(result):
            if note.kind in kinds:
                holders.setdefault(note, []).append(n)
    alike: dict[str, tuple[Note, set[int]]] = {}
    for note, members in holders.items():
        if note not in own:
            alike.setdefault(str(note.text), (note, set()))[1].update(members)

    def named(note: Note, members: set[int]) -> Note:
        if len(members) == len(results):
            return note
        names = listed_names([found.beams[n].name for n in sorted(members)])
        return Note(note.kind, Notation("{text} ({names})", text=note.text, names=names))

    return [*own, *(named(*each) for each in alike.values())]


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
