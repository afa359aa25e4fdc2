"""An input that the tabs hide has no bearing on the result."""

import random
from itertools import product

import pytest
from beams import random_beam
from msgspec.structs import replace

from cbeam_gui.engine.check import check
from cbeam_gui.engine.inputs import Beam, Connector, Vibration
from cbeam_gui.engine.inputs.spec import Form, field_at, fields, get, path_text, put
from cbeam_gui.engine.inputs.validation import beam_problems
from cbeam_gui.engine.report import result_json
from cbeam_gui.ui import edits, holes
from cbeam_gui.ui.forms.pages import PAGES


def inputs(holder, path=()):
    """The paths of a beam's inputs and optional groups. A list of groups is one input."""
    for name, field in fields(type(holder)).items():
        if field.optional or field.many or not field.group:
            yield (*path, name)
        if field.group and not field.many and (group := getattr(holder, name)):
            yield from inputs(group, (*path, name))


def shown(beam, path):
    return any(entry.shows(beam, path) for page in PAGES for entry in page.entries)


def hidden(beam):
    """All but the section and the deck as wholes, which their pickers always show."""
    picked = {("section", key) for key in ("designation", "dimensions", "plates")}
    picked.add(("slab", "deck"))
    return [path for path in inputs(beam) if path not in picked and not shown(beam, path)]


def other_value(beam, path, pick):
    field, value = field_at(Beam, path), get(beam, path)
    spec = field.spec
    if field.group and value:
        return () if field.many else None
    if field.group:
        simple = replace(beam, spans_m=(9.0,), cantilever_left_m=0.0, cantilever_right_m=0.0)
        usual = {
            "support_bars": lambda: edits.usual_bars(beam),
            "compression_bars": lambda: edits.usual_bars(beam),
            "connector": lambda: Connector(resistance_kn=30.0),
            "vibration": Vibration,
            "openings": lambda: (holes.with_opening(simple) or beam).openings,
            "cells": lambda: (holes.with_cells(simple) or beam).cells,
        }
        return usual[path[-1]]()
    if field.many:
        return (*value, round(pick.uniform(0.1, 0.9) * beam.length_m, 2))
    if field.form is Form.FLAG:
        return not value
    if field.form is Form.CHOICE:
        return pick.choice([each for each in spec.choices if each != value])
    if field.form is Form.TEXT:
        return "Another"
    if field.form is Form.INTEGER:
        return pick.randint(int(spec.low), int(spec.high))
    return round(spec.low + pick.random() ** 3 * (spec.high - spec.low), 3)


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


def scrambled(beam, pick):
    """The beam with values left in some of its options and hidden inputs."""
    unseen = hidden(beam)
    for path in inputs(beam):
        field = field_at(Beam, path)
        switch = path[0] == "options" and len(path) == 2
        if not field.group and (switch or path in unseen) and pick.random() < 0.25:
            changed = put(beam, path, other_value(beam, path, pick))
            beam = beam if beam_problems(changed) else changed
    return beam


@pytest.mark.parametrize("seed", range(24))
def test_changing_a_hidden_input_leaves_the_result_as_it_is(seed):
    pick, beam = random.Random(seed), random_beam(seed)
    if seed % 4 == 0:
        beam = put(beam, ("studs", "zones"), ())
    if seed % 3 == 0 and beam.simple:
        beam = replace(holes.with_opening(beam) or beam, vibration=Vibration())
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
    assert window.inputs.reveal(("options", "humidity_percent")) is None
    user.choose("options", "imposed_category", "E")
    assert user.editor("options", "humidity_percent").text() == "80"
    assert user.editor("options", "loading_age_days")
