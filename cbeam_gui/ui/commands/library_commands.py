"""Commands on the user's own sections, decks and default beam."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from msgspec.structs import replace
from PySide6.QtWidgets import QWidget

from ...engine import edits
from ...engine.inputs import Beam, Deck
from ...engine.inputs.spec import Path, field_at, put
from ...engine.working.text import Text
from ...project import library
from ..model.controller import Controller
from ..widgets import prompts


@dataclass(eq=False)
class LibraryCommands:
    """The commands that keep and forget the user's sections, decks and default beam."""

    parent: QWidget
    controller: Controller
    say: Callable[[Text], None]

    def load(self) -> None:
        """Read the library, and offer it in the forms."""
        with prompts.reporting(self.parent, Text("Your library is not available")):
            self.controller.use_library(library.load_library())

    def _store(self, change: Callable[[], None], done: Text) -> bool:
        with prompts.reporting(self.parent, Text("Your library was not changed")):
            change()
            self.load()
            self.say(done)
            return True
        return False

    def _set_in_view(self, path: Path, value: object) -> None:
        """Only the beam in view takes the name, whatever is selected."""
        label = field_at(Beam, path).spec.label
        self.controller.change_beam(label, lambda beam: put(beam, path, value))

    def keep_section(self) -> None:
        """Keep the section of the beam in view, under a name."""
        section = self.controller.beam.section
        if name := prompts.name(
            self.parent, Text("Keep this section"), Text("Name"), section.designation or ""
        ):
            named = replace(section, designation=name)
            if self._store(lambda: library.keep_section(named), Text("Kept “{name}”.", name=name)):
                self._set_in_view(("section",), named)

    def has_section(self) -> bool:
        """Whether the library has the section of the beam in view."""
        name = self.controller.beam.section.designation
        return any(each.designation == name for each in self.controller.library.sections)

    def forget_section(self) -> None:
        """Remove the section of the beam in view from the library."""
        name = self.controller.beam.section.designation or ""
        self._store(lambda: library.forget_section(name), Text("Forgot “{name}”.", name=name))

    def keep_deck(self) -> None:
        """Keep the deck of the beam in view, under a name."""
        deck = self.controller.beam.slab.deck
        if deck and (
            name := prompts.name(self.parent, Text("Keep this deck"), Text("Name"), deck.name)
        ):
            keep = partial(library.keep_deck, replace(deck, name=name), self.controller.beam.slab)
            if self._store(keep, Text("Kept “{name}”.", name=name)):
                self._set_in_view(("slab", "deck", "name"), name)

    def kept_deck(self) -> Deck | None:
        """The library's deck that the beam in view uses."""
        deck, kept = self.controller.beam.slab.deck, self.controller.library.decks
        return deck and next((each for each in kept if edits.same_product(each, deck)), None)

    def forget_deck(self) -> None:
        """Remove the deck of the beam in view from the library."""
        if deck := self.kept_deck():
            self._store(lambda: library.forget_deck(deck), Text("Forgot “{name}”.", name=deck.name))

    def keep_default(self) -> None:
        """Start new beams from the beam in view."""
        if self.controller.document.pick:
            why = Text(
                "A floor's member has its spans and loads from the plan. Add a single beam, which "
                "takes this slab and these studs, and start new beams from that."
            )
            prompts.tell(self.parent, Text("Your library was not changed"), [why])
            return
        done = Text("New beams now start from this one.")
        self._store(lambda: library.keep_default_beam(self.controller.beam), done)

    def forget_default(self) -> None:
        """Start new beams from the office example again."""
        done = Text("New beams now start from the office example.")
        self._store(lambda: library.keep_default_beam(None), done)
