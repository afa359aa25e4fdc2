"""An input that the tabs hide has no bearing on the result."""

import random
from itertools import product

import pytest
from beams import random_beam
from msgspec.structs import replace
from scrambling import inputs, other_value, scrambled

from cbeam_gui.engine import edits
from cbeam_gui.engine.calculation.check import check
from cbeam_gui.engine.calculation.report import result_json
from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import Beam, Vibration
from cbeam_gui.engine.inputs.spec import field_at, path_text, put
from cbeam_gui.ui.views.forms.pages import PAGES


def shown(beam, path):
    return any(entry.shows(beam, path) for page in PAGES for entry in page.entries)


def hidden(beam):
    """All but the section and the deck as wholes, which their pickers always show."""
    picked = {("section", key) for key in ("designation", "dimensions", "plates")}
    picked.add(("slab", "deck"))
    return [path for path in inputs(beam) if path not in picked and not shown(beam, path)]


def figures(beam):
    (found,) = result_json([check(beam)])["beams"]
    return found


def assert_hidden_inputs_are_idle(beam, pick):
    """A hidden input may do one thing: come into view, with a remark that it is set."""
    expected = figures(beam)
    for path in hidden(beam):
        changed = put(beam, path, other_value(beam, path, pick))
        if beam_problems(changed):  # a wrong input is always shown
            continue
        field, appears = field_at(Beam, path), shown(changed, path)
        if appears and (field.group or field.many):  # it was empty, so nothing of it was in use
            continue
        found = figures(changed)
        if appears:
            found["notes"] = expected["notes"]
        same = found == expected
        assert same, f"{path_text(path)} is hidden, but changes the result"


@pytest.mark.parametrize("seed", range(24))
def test_changing_a_hidden_input_leaves_the_result_as_it_is(seed):
    pick, beam = random.Random(seed), random_beam(seed)
    if seed % 4 == 0:
        beam = put(beam, ("studs", "zones"), ())
    if seed % 3 == 0 and beam.simple:
        beam = replace(edits.with_opening(beam) or beam, vibration=Vibration())
    assert_hidden_inputs_are_idle(scrambled(beam, pick) if seed % 5 else beam, pick)


@pytest.mark.parametrize(
    ("code", "creep", "category"), list(product(("UK", "SIA"), ("simplified", "staged"), "BE"))
)
def test_every_way_to_creep_shows_its_inputs(office, code, creep, category):
    options = replace(office.options, creep=creep, imposed_category=category)
    assert_hidden_inputs_are_idle(replace(office, code=code, options=options), random.Random(0))


def test_storage_shows_the_inputs_of_staged_creep(window, user):
    user.choose("options", "creep", "staged")
    user.type("options", "humidity_percent", "80")
    user.choose("options", "creep", "simplified")
    assert window.inputs.reveal(("options", "loading_age_days")) is None
    assert user.editor("options", "humidity_percent")  # set, so a link to a store would use it
    user.choose("options", "imposed_category", "E")
    assert user.editor("options", "humidity_percent").text() == "80"
    assert user.editor("options", "loading_age_days")
