from collections import Counter

import pytest
from msgspec.structs import replace

from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import Dimensions
from cbeam_gui.engine.inputs.problems import InputError, field_problems
from cbeam_gui.engine.inputs.validation import deck_problems
from cbeam_gui.project import catalogue


def test_families():
    counted = Counter(map(catalogue.family, catalogue.sections()))
    assert counted == {"UB": 107, "UC": 46, "IPE": 68, "HEA": 24, "HEB": 24, "HEM": 24}


def test_ipe_300_has_its_standard_dimensions():
    assert catalogue.rolled("IPE 300", "S355").dimensions == Dimensions(
        depth_mm=300, width_mm=150, web_mm=7.1, flange_mm=10.7, root_mm=15
    )


def test_every_section_is_valid_and_found_without_its_spaces(beam):
    for name in catalogue.sections():
        section = catalogue.rolled(name.lower().replace(" ", ""), "S355")
        assert section.designation == name
        assert not beam_problems(replace(beam, section=section))


@pytest.mark.parametrize(
    ("typed", "name"),
    [
        ("ipe300", "IPE 300"),
        ("IPE-300", "IPE 300"),
        ("IPE\xa0300", "IPE 300"),
        ("IPE 300 A", "IPE A 300"),
        ("HE 300 A", "HEA 300"),
        ("he300b", "HEB 300"),
        ("457×191×67 UKB", "UB 457x191x67"),
        ("406 x 178 x 54 UB", "UB 406x178x54"),
        ("UKC 203*203*46", "UC 203x203x46"),
        ("IPE 3 00", None),
        ("IPE 300.5", None),
        ("HE 300", None),
        ("HE 300 AA", None),
        ("457x191x67", None),
        ("2 IPE 300", None),
        ("", None),
    ],
)
def test_spellings(typed, name):
    assert catalogue.find_section(typed) == name


def test_an_unknown_section_names_the_nearest():
    with pytest.raises(InputError, match=r"UB 457x191x68.*nearest.*UB 457x191x67"):
        catalogue.rolled("UB 457x191x68", "S355")


def test_a_catalogue_name_with_other_dimensions_draws_a_warning():
    section = catalogue.rolled("IPE 400", "S355")
    assert catalogue.departure(section) is None
    assert catalogue.departure(replace(section, designation="Mine")) is None
    assert "IPE 300 differ" in str(catalogue.departure(replace(section, designation="IPE 300")))


def test_every_deck_preset_is_valid():
    decks = catalogue.deck_presets()
    assert len({deck.name for deck in decks}) == 12
    for deck in decks:
        assert not [*field_problems(deck), *deck_problems(deck)]
