"""What the numbers do not say: scope, warnings, the site's part, assumptions and omissions."""

from collections.abc import Collection, Sequence

from PySide6.QtCore import QEvent
from PySide6.QtWidgets import QFrame, QTextBrowser

from ....engine.calculation.result import Result
from ....engine.calculation.site import SITE_HEADING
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
    None: (SITE_HEADING, "text"),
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

    named = (Note(note.kind, _with_members(note.text, found, who)) for note, who in alike.values())
    return [*own, *named]


def floor_site_needs(found: FloorResult) -> list[Text]:
    """What the site must provide for a floor, with the members that need each thing."""
    from ....sheet.floor.site import site_needs

    needs = site_needs(found) if found.verdict else {}
    return [_with_members(text, found, members) for text, members in needs.items()]


def _with_members(text: Text, found: FloorResult, members: Collection[int]) -> Text:
    if len(members) == len(found.results):
        return text
    names = listed_names([found.beams[n].name for n in sorted(members)])
    return Notation("{text} ({names})", text=text, names=names)


def warning_count(result: Result) -> int:
    """How many notes a reader must not miss."""
    return sum(note.kind in (NoteKind.OUTSIDE_SCOPE, NoteKind.WARNING) for note in notes_of(result))


class NotesView(QTextBrowser):
    """The notes of a result, under a heading for each kind."""

    def __init__(self) -> None:
        self._notes: Sequence[Note] = ()
        self._site: Sequence[Text] = ()
        super().__init__()
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setTabChangesFocus(True)
        self.setAccessibleName(words.plain(Text("Notes")))
        self.document().setIndentWidth(14)

    def show_notes(self, notes: Sequence[Note], site: Sequence[Text] = ()) -> None:
        """Show these notes, and what the site must provide."""
        if (notes, site) != (self._notes, self._site):
            self._notes, self._site = notes, site
            self._write()

    def _write(self) -> None:
        html = ""
        for kind, (heading, tone) in _HEADINGS.items():
            if items := [words.rich(text) for text in self._texts(kind)]:
                html += f'<b style="color:{theme.colour(tone).name()}">{words.rich(heading)}</b>'
                html += f'<ul style="margin-top:2px"><li>{"</li><li>".join(items)}</li></ul>'
        place = self.verticalScrollBar().value()
        self.setHtml(html)
        self.verticalScrollBar().setValue(place)

    def _texts(self, kind: NoteKind | None) -> Sequence[Text]:
        """A warning is counted in the tab's title, so it stays although the site's list has it."""
        if kind is None:
            return self._site
        notes = (note for note in self._notes if note.kind is kind)
        return [note.text for note in notes if kind is NoteKind.WARNING or not note.for_site]

    def changeEvent(self, event: QEvent) -> None:
        super().changeEvent(event)
        if event.type() == QEvent.Type.PaletteChange and self._notes:
            self._write()
