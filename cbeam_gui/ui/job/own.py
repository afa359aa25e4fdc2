"""Commands on the user's own sections, decks and default beam."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from msgspec.structs import replace

from ...engine import edits
from ...engine.inputs import Beam, Deck
from ...engine.inputs.spec import Path, field_at, put
from ...engine.text import Text
from ...project import library
from .. import ask

if TYPE_CHECKING:
    from ..window import Window


def load(window: "Window") -> None:
    with ask.reporting(window, Text("Your library is not available")):
        window.controller.use_library(library.load_library())


def _store(window: "Window", change: Callable[[], None], done: Text) -> bool:
    with ask.reporting(window, Text("Your library was not changed")):
        change()
        load(window)
        window.say(done)
        return True
    return False


def _set_own(window: "Window", path: Path, value: object) -> None:
    """Only the beam in view takes the name, whatever is selected."""
    label = field_at(Beam, path).spec.label
    window.controller.change_beam(label, lambda beam: put(beam, path, value))


def keep_section(window: "Window") -> None:
    section = window.document.beam.section
    if name := ask.name(window, Text("Keep this section"), Text("Name"), section.designation or ""):
        named = replace(section, designation=name)
        if _store(window, lambda: library.keep_section(named), Text("Kept “{name}”.", name=name)):
            _set_own(window, ("section",), named)


def has_section(window: "Window") -> bool:
    name = window.document.beam.section.designation
    return any(each.designation == name for each in window.controller.library.sections)


def forget_section(window: "Window") -> None:
    name = window.document.beam.section.designation or ""
    _store(window, lambda: library.forget_section(name), Text("Forgot “{name}”.", name=name))


def keep_deck(window: "Window") -> None:
    deck = window.document.beam.slab.deck
    if deck and (name := ask.name(window, Text("Keep this deck"), Text("Name"), deck.name)):
        named = replace(deck, name=name)
        if _store(window, lambda: library.keep_deck(named), Text("Kept “{name}”.", name=name)):
            _set_own(window, ("slab", "deck", "name"), name)


def kept_deck(window: "Window") -> Deck | None:
    """The library's deck that the beam in view uses."""
    deck, kept = window.document.beam.slab.deck, window.controller.library.decks
    return deck and next((each for each in kept if edits.same_product(each, deck)), None)


def forget_deck(window: "Window") -> None:
    if deck := kept_deck(window):
        _store(window, lambda: library.forget_deck(deck), Text("Forgot “{name}”.", name=deck.name))


def keep_default(window: "Window") -> None:
    done = Text("New beams now start from this one.")
    _store(window, lambda: library.keep_default_beam(window.document.beam), done)


def forget_default(window: "Window") -> None:
    done = Text("New beams now start from the office example.")
    _store(window, lambda: library.keep_default_beam(None), done)
