"""Seeded beams with inputs from the whole of their declared ranges, and what must hold for them."""

import json
import math
import random
from itertools import accumulate

from beams import random_beam
from msgspec import NODEFAULT

from cbeam_gui.engine.calculation.report import result_json
from cbeam_gui.engine.geometry.validation import beam_problems
from cbeam_gui.engine.inputs import Load, Protection, Section
from cbeam_gui.engine.inputs.spec import Form, fields, get, put

_PLACES = ("at_m", "from_m", "to_m", "restraints_m", "braces_m")
_NAMES = {"sqrt": math.sqrt, "min": min, "max": max, "abs": abs, "exp": math.exp, "pi": math.pi}


def extreme_beam(seed):
    """A valid beam: a realistic one with a few inputs drawn afresh, or most of them."""
    pick, beam = random.Random(seed), random_beam(seed)
    for _ in range(pick.choice([2, 5, 12, 60])):
        slots = list(_slots(beam))
        whole = [slot for slot in slots if len(slot[0]) == 1 or slot[1].many]
        path, field = pick.choice(pick.choice([slots, whole]))
        for _ in range(8):
            changed = put(beam, path, _value(pick, field, beam, get(beam, path)))
            if not beam_problems(changed):
                beam = changed
                break
    return beam


def _slots(group, path=()):
    for name, field in fields(type(group)).items():
        yield (*path, name), field
        held = getattr(group, name)
        if field.group and field.many:
            for index, each in enumerate(held):
                yield from _slots(each, (*path, name, index))
        elif field.group and held:
            yield from _slots(held, (*path, name))


def _value(pick, field, beam, old=None):
    if field.optional and pick.random() < 0.3:
        return None
    if not field.many:
        return _item(pick, field, beam)
    kept = pick.choice([(), old or ()])
    return (*kept, *(_item(pick, field, beam) for _ in range(pick.choice([0, 1, 1, 2, 5]))))


def _item(pick, field, beam):
    low, high = field.spec.low, field.spec.high
    if field.name in _PLACES:
        return _place(pick, beam)
    match field.form:
        case Form.NUMBER:
            start = low if low > 0 else high / 1e5
            between = start * (high / start) ** pick.random()
            return float(pick.choice([low, high, pick.uniform(low, high), between, between]))
        case Form.INTEGER:
            return pick.randint(int(low), int(high))
        case Form.FLAG:
            return pick.random() < 0.5
        case Form.TEXT:
            return pick.choice(["W" * field.spec.most, "Łódź <b>{R&D}</b> x_1^2 梁"])
        case Form.CHOICE:
            return pick.choice(list(field.spec.choices))
    return _group(pick, field.group, beam)


def _group(pick, group, beam):
    declared = fields(group)
    if group is Load:
        point = ("kn", "at_m")
        names = (
            "action",
            *pick.choice([point, (*point, "bearing_mm"), ("kn_m2",), ("kn_m", "from_m", "to_m")]),
        )
    elif group is Protection:
        return group(**{name: _item(pick, declared[name], beam) for name in declared}).of_its_kind()
    elif group is Section:
        names = ("grade", pick.choice(["plates", "dimensions"]))
    else:
        always = [name for name, field in declared.items() if field.default is NODEFAULT]
        names = [name for name in declared if name in always or pick.random() < 0.3]
        return group(**{name: _value(pick, declared[name], beam) for name in names})
    return group(**{name: _item(pick, declared[name], beam) for name in names})


def _place(pick, beam):
    """Often on a support, a tip, the middle or another load, or a hair from one."""
    length = beam.length_m
    marks = [0, length / 2, length, *accumulate(beam.spans_m, initial=beam.cantilever_left_m)]
    marks += [load.at_m for load in beam.loads if load.at_m is not None]
    hair = pick.choice([0, 0, 0, 1e-12, 1e-7, 4e-4, 1e-3, 0.2]) * pick.choice([-1, 1])
    place = pick.choice([pick.choice(marks) + hair] * 2 + [pick.uniform(0, length)])
    return float(min(length, max(0, place)))


def false_lines(result):
    """The lines whose arithmetic misses their result. Raises ValueError for NaN or infinity."""
    data = json.loads(json.dumps(result_json([result]), allow_nan=False))
    return [
        step
        for step in data["beams"][0]["steps"]
        if step["arithmetic"]
        and not math.isclose(
            eval(step["arithmetic"], {"__builtins__": {}}, _NAMES),
            step["value"],
            rel_tol=0.005,
            abs_tol=1e-9,
        )
    ]
