import json
import random
import re
from pathlib import Path

import msgspec
import pytest
from jobs import holds
from msgspec.structs import replace

from cbeam_gui.engine.inputs import Beam, Floor, Project
from cbeam_gui.engine.inputs.inheritance import DECK, inputs_of, misplaced
from cbeam_gui.engine.inputs.shared import PRESENT, BeamInputs
from cbeam_gui.engine.inputs.spec import Form, fields, put
from cbeam_gui.project import catalogue
from cbeam_gui.project.reader import read_project
from cbeam_gui.project.writer import fingerprint, project_bytes

LETTERS = 'aZ 09"\\/\n\t=<&ŁéΩ梁😀\u2028'


def random_group(group, chance):
    """Every declared field, now and in future, is drawn from its own declaration."""
    values = {}
    for name, field in fields(group).items():
        if field.default is not msgspec.NODEFAULT and name != "beams" and chance.random() < 0.3:
            continue
        if field.form is Form.BEAM_INPUTS:
            values[name] = random_inputs(group, values, chance)
        elif field.many:
            count = chance.randint(name == "beams", min(3, field.spec.most))
            values[name] = tuple(random_item(field, chance) for _ in range(count))
        else:
            values[name] = random_item(field, chance)
    return group(**values)


def random_inputs(group, values, chance):
    """Some of a random beam's inputs, of those that a floor, a group or a member may give."""
    holder, given = group(**values), inputs_of(random_group(Beam, chance))
    allowed = {key: value for key, value in given.items() if not misplaced(key, holder)}
    if group is not Floor:
        allowed.pop(DECK, None)
    return BeamInputs(
        (key, value) for key, value in allowed.items() if value == PRESENT or chance.random() < 0.5
    )


def random_item(field, chance):
    spec = field.spec
    match field.form:
        case Form.GROUP:
            return random_group(field.group, chance)
        case Form.CHOICE:
            return chance.choice(list(spec.choices))
        case Form.FLAG:
            return chance.random() < 0.5
        case Form.TEXT:
            return "".join(chance.choices(LETTERS, k=chance.randint(0, 12)))
        case Form.POINT:
            return (chance.uniform(spec.low, spec.high), chance.uniform(-9, 9))
        case Form.INTEGER:
            return chance.randint(spec.low, spec.high)
    return chance.choice([spec.low, spec.high, chance.uniform(spec.low, spec.high)])


def test_save_then_open_changes_nothing():
    for seed in range(100):
        project = random_group(Project, random.Random(seed))
        data = project_bytes(project)
        opened = read_project(data, draft=True)
        assert opened == project, seed
        assert project_bytes(opened) == data, seed


def test_a_file_saved_in_format_1_opens_whole():
    """Never regenerate this file: every later release must open it."""
    data = (Path(__file__).parent / "format-1.cbeam").read_bytes()
    opened = msgspec.json.decode(msgspec.json.encode(read_project(data)))
    assert holds(opened, json.loads(data))


def test_defaults_are_stored(project):
    stored = json.loads(project_bytes(project))["beams"][0]
    assert stored["studs"]["fu_mpa"] == 450
    assert stored["options"]["combination"] == "6.10"


def test_a_section_given_by_name_is_stored_with_its_dimensions(project):
    bare = put(project, ("beams", 0, "section", "dimensions"), None)
    assert project_bytes(bare) == project_bytes(project)


def test_one_edit_changes_one_line(project):
    before = project_bytes(project).splitlines()
    after = project_bytes(put(project, ("beams", 0, "loads", 1, "kn_m2"), 5.0)).splitlines()
    changed = [new for old, new in zip(before, after, strict=True) if old != new]
    assert len(changed) == 1 and b'"action": "imposed"' in changed[0]


@pytest.mark.parametrize(
    ("path", "value", "changes"),
    [
        (("beams", 2, "section"), catalogue.rolled("IPE 600", "S355"), True),
        (("beams", 0, "loads", 0, "kn_m2"), 1.001, True),
        (("beams", 1, "spans_m"), (6.0,), False),
        (("beams", 2, "spans_m"), (9,), False),
        (("beams", 2, "locked"), True, False),
        (("job", "revision"), "B", False),
    ],
)
def test_a_fingerprint_covers_the_beam_and_its_sources(floor, path, value, changes):
    other = put(floor, path, value)
    before = fingerprint(floor.beams[2], floor)
    assert re.fullmatch("[0-9a-f]{8}", before)
    assert (fingerprint(other.beams[2], other) != before) == changes


def test_a_fingerprint_ignores_the_order_of_beams_and_survives_a_loop(floor):
    looped = put(floor, ("beams", 0, "loads"), (replace(floor.beams[2].loads[0], from_beam="P1"),))
    backward = replace(looped, beams=looped.beams[::-1])
    assert fingerprint(looped.beams[2], looped) == fingerprint(looped.beams[2], backward)
