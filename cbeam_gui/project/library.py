"""The user's own decks, sections and default beam, kept between jobs.

A project holds the full figures of whatever it uses, so it opens without this library. Each change
reads the file afresh, so two windows do not undo each other's. A damaged file raises FileError and
is never overwritten.
"""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Annotated

from msgspec.structs import replace

from ..engine.edits.products import with_deck, with_fitting_table
from ..engine.geometry.validation import beam_problems
from ..engine.inputs import Beam, Deck, Dimensions, Section, Slab
from ..engine.inputs.problems import InputError, Problem, field_problems
from ..engine.inputs.spec import Input, Spec, put
from ..engine.inputs.validation import deck_problems
from ..engine.working.text import Text
from . import catalogue, examples
from .files import FileError, read_bytes, write_atomically
from .reader import parse_json, read_group
from .user_folders import USER, ensure_folder
from .writer import group_bytes


class Library(Input, frozen=True, kw_only=True):
    """The sections, decks and default beam that the user has kept."""

    decks: Annotated[
        tuple[Deck, ...], Spec(Text("Your decks"), Text("Offered with the presets."), most=1000)
    ] = ()
    sections: Annotated[
        tuple[Section, ...],
        Spec(Text("Your sections"), Text("Offered with the catalogue."), most=1000),
    ] = ()
    beam: Annotated[
        Beam | None, Spec(Text("Default beam"), Text("What a new beam starts from."))
    ] = None
    slabs: Annotated[
        tuple[Slab, ...],
        Spec(Text("Slabs"), Text("Those that the decks' tabulated spans are for."), most=1000),
    ] = ()

    def with_deck(self, old: Beam, deck: Deck | None) -> Beam:
        """The beam with another deck, less a tabulated span that was kept for another slab."""
        beam = with_deck(old, deck)
        slab = next((each for each in self.slabs if each.deck == deck), None)
        return with_fitting_table(replace(beam, slab=slab), beam) if slab else beam

    def untabulated_decks(self) -> tuple[Deck, ...]:
        """The decks without their tabulated spans, for a slab that is not yet known."""
        return tuple(put(each, ("declared", "table_span_m"), None) for each in self.decks)


def library_path() -> Path:
    """The file of the library, in the user's data folder."""
    return USER.user_data_path / "library.json"


def load_library() -> Library:
    """The stored library, which is empty at first. Raises FileError."""
    path = library_path()
    if not os.path.lexists(path):
        return Library()
    try:
        return read_group(Library, parse_json(read_bytes(path)))
    except InputError as error:
        raise FileError(
            Text(
                "Your own decks, sections and defaults in “{path}” cannot be read; fix or "
                "delete that file. {cause}",
                path=str(path),
                cause=error.problems[0].message,
            )
        ) from None


def user_sections() -> dict[str, Dimensions]:
    """The user's rolled sections by name."""
    return {
        section.designation: section.dimensions
        for section in load_library().sections
        if section.designation and section.dimensions
    }


def default_beam(name: str) -> Beam:
    """A new beam: the user's default, or else the program's."""
    return replace(load_library().beam or examples.new_beam(name), name=name)


def keep_deck(deck: Deck, slab: Slab | None = None) -> None:
    """Add a deck, in place of any with the same name and thickness. Raises InputError.

    ``slab`` is the one that its tabulated span is for.
    """
    _refuse(field_problems(deck))
    _refuse(deck_problems(deck))
    if not deck.name.strip():
        _refuse([Problem(("name",), Text("needs a value"))])
    library = _without_deck(load_library(), deck)
    if slab and deck.declared.table_span_m:
        _refuse(field_problems(slab))
        library = replace(library, slabs=(*library.slabs, replace(slab, deck=deck)))
    _store(replace(library, decks=(*library.decks, deck)))


def forget_deck(deck: Deck) -> None:
    """Remove a deck from the library."""
    _store(_without_deck(load_library(), deck))


def keep_section(section: Section) -> None:
    """Add a rolled section, in place of any with the same name. Raises InputError."""
    name = section.designation or ""
    if not name.strip():
        _refuse([Problem(("designation",), Text("needs a value"))])
    if found := catalogue.find_section(name):
        cause = Text("the catalogue already has {name}; choose another name", name=found)
        _refuse([Problem(("designation",), cause)])
    _refuse(beam_problems(replace(examples.new_beam(name), section=section)))
    library = load_library()
    _store(replace(library, sections=(*_other_sections(library, name), section)))


def forget_section(designation: str) -> None:
    """Remove a section from the library."""
    library = load_library()
    _store(replace(library, sections=_other_sections(library, designation)))


def keep_default_beam(beam: Beam | None) -> None:
    """Start new beams from this one, less its links and lock; None restores the program's."""
    if beam:
        loads = tuple(load for load in beam.loads if load.from_beam is None)
        beam = replace(beam, loads=loads, locked=False)
        _refuse(beam_problems(beam))
    _store(replace(load_library(), beam=beam))


def _without_deck(library: Library, deck: Deck) -> Library:
    decks = tuple(
        each
        for each in library.decks
        if (each.name, each.thickness_mm) != (deck.name, deck.thickness_mm)
    )
    return replace(library, decks=decks, slabs=tuple(e for e in library.slabs if e.deck in decks))


def _other_sections(library: Library, designation: str) -> tuple[Section, ...]:
    return tuple(each for each in library.sections if each.designation != designation)


def _refuse(problems: Iterable[Problem]) -> None:
    if found := tuple(problems):
        raise InputError(found)


def _store(library: Library) -> None:
    _refuse(field_problems(library))
    ensure_folder(library_path().parent)
    write_atomically(library_path(), group_bytes(library))
