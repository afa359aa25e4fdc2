import pytest
from msgspec.structs import replace

from cbeam_gui.engine.inputs.problems import InputError
from cbeam_gui.engine.inputs.spec import put
from cbeam_gui.project import examples, library
from cbeam_gui.project.files import FileError
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import project_bytes


def test_decks(beam):
    deck = replace(beam.slab.deck, name="Ours")
    library.keep_deck(replace(deck, pitch_mm=333.0))
    library.keep_deck(deck)
    assert library.load_library().decks == (deck,)
    with pytest.raises(InputError, match="pitch"):
        library.keep_deck(replace(deck, pitch_mm=100.0))
    library.forget_deck(deck)
    assert library.load_library().decks == ()


def test_a_job_with_an_own_section_opens_without_the_library(project, beam):
    section = replace(beam.section, designation="W16x36")
    library.keep_section(section)
    assert library.user_sections() == {"W16x36": section.dimensions}
    job = put(project, ("beams", 0, "section"), section)
    library.forget_section("W16x36")
    assert library.user_sections() == {}
    assert read_project(project_bytes(job)) == job


def test_an_own_section_cannot_pass_for_a_catalogue_one(beam):
    with pytest.raises(InputError, match="already has IPE 300"):
        library.keep_section(replace(beam.section, designation="ipe300"))


def test_the_default_beam_drops_its_links(floor):
    library.keep_default_beam(floor.beams[2])
    assert library.default_beam("X") == replace(floor.beams[2], name="X", loads=())
    library.keep_default_beam(None)
    assert library.default_beam("X") == examples.new_beam("X")


def test_a_damaged_library_is_named_and_left_alone(beam):
    library.keep_deck(beam.slab.deck)
    damaged = library.library_path().read_bytes()[:-20]
    library.library_path().write_bytes(damaged)
    with pytest.raises(FileError, match=r"library\.json.*cut off"):
        library.keep_default_beam(beam)
    assert library.library_path().read_bytes() == damaged
