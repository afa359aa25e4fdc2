"""Structural edits leave a valid beam."""

import pytest
from msgspec.structs import replace

from cbeam_gui.engine import edits
from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.project import catalogue, examples


@pytest.fixture
def office():
    return examples.first_project().beams[0]


def set_input(beam, path, value):
    return edits.set_input(beam, path, value, catalogue.products())


def test_the_uk_code_brings_p405_and_another_takes_it_away(office):
    other = set_input(office, ("code",), "EN")
    assert other.options.min_degree == "EN"
    assert set_input(other, ("code",), "UK").options.min_degree == "P405"


def test_lightweight_concrete_brings_a_density(office):
    light = set_input(office, ("slab", "concrete"), "LC30/33")
    assert light.slab.density_kg_m3 and not beam_problems(light)
    assert set_input(light, ("slab", "concrete"), office.slab.concrete) == office


def test_hogging_brings_support_bars(office):
    for beam in (edits.add_span(office), set_input(office, ("cantilever_left_m",), 2.0)):
        assert beam.slab.support_bars and not beam_problems(beam)
    assert edits.remove_item(edits.add_span(office), ("spans_m",), 1) == office


@pytest.mark.parametrize("deck", [None, *catalogue.deck_presets()[::3]])
def test_any_deck_fits_a_thin_slab(office, deck):
    thin = replace(office, slab=replace(office.slab, deck=None, depth_mm=70.0))
    assert not beam_problems(edits.with_deck(thin, deck))


def test_an_altered_product_loses_its_name(office):
    beam = set_input(office, ("slab", "deck", "shape"), "re-entrant")
    assert beam.slab.deck.name == "" and not beam_problems(beam)
    beam = set_input(office, ("section", "dimensions", "web_mm"), 12.0)
    assert beam.section.designation == office.section.designation + "*"


def test_plates_and_back(office):
    girder = edits.welded(office)
    assert not beam_problems(girder) and edits.rolled(girder, catalogue.sections()) == office


def test_zones_split_and_follow_the_span(office):
    beam = edits.add_zone(edits.add_zone(office))
    span = office.spans_m[0]
    assert [zone.from_m for zone in beam.studs.zones] == [0, span / 2, 0.75 * span]
    beam = set_input(beam, ("studs", "zones", 2, "to_m"), span)
    assert set_input(beam, ("spans_m", 0), span + 1).studs.zones[2].to_m == span + 1
