"""Small building models, made directly. Beams' tops are at 4 m unless a test says otherwise."""

import itertools
import math

from cbeam_gui.engine.inputs.inheritance import member_inputs
from cbeam_gui.exchange.model.importing import import_floor
from cbeam_gui.exchange.model.levels import chosen_level, levels
from cbeam_gui.exchange.model.records import BuildingModel, ModelBar, ModelSlab, ModelWall
from cbeam_gui.project.examples import new_beam

TOP = 4.0
TEMPLATE = new_beam("T", "EN")
_IDS = itertools.count(1)


def bar(start, end, name="", section="IPE 300", **given):
    """A bar of an analysis model, unless it is given heights."""
    usual = {"section_names": (section,), "steel": True, "material": "S355"}
    return ModelBar(f"id{next(_IDS)}", name, start, end, **usual | given)


def solid(start, end, name="", section="IPE 300", top=TOP, depth=0.3, **given):
    z = top - depth / 2
    return bar((*start, z), (*end, z), name, section, top=top, underside=top - depth, **given)


def line(start, end, name="", section="IPE 300", **given):
    return bar((*start, TOP), (*end, TOP), name, section, **given)


def post(at, name="", bottom=0.0, top=TOP):
    return bar((*at, bottom), (*at, top), name, "HEB 200")


def wall(start, end, name="", bottom=0.0, top=TOP, bearing=True):
    return ModelWall(f"id{next(_IDS)}", name, start, end, bottom, top, 0.2, bearing)


def box(left, low, right, high):
    return ((left, low), (right, low), (right, high), (left, high))


def slab(outline, voids=(), bottom=TOP):
    return ModelSlab(f"id{next(_IDS)}", "Slab", outline, voids, bottom, bottom + 0.13)


def building(*items, analysis=False, **given):
    kinds = {"bars": ModelBar, "walls": ModelWall, "slabs": ModelSlab}
    held = {key: tuple(i for i in items if isinstance(i, kind)) for key, kind in kinds.items()}
    return BuildingModel(analysis, **held, **given)


def imported(*items, template=TEMPLATE, taken=(), **given):
    model = building(*items, **given)
    return import_floor(model, chosen_level(levels(model), str(TOP)), template, taken)


def span(**given):
    """A 6 m beam, B, on two columns."""
    return solid((0, 0), (6, 0), "B", **given), post((0, 0)), post((6, 0))


def member(found, name="B"):
    return next(each for each in found.floor.members if each.name == name)


def section_of(floor, name="B"):
    named = next(each for each in floor.members if each.name == name)
    return member_inputs(floor, named).get(("section",))


def kinds(found, name="B"):
    return [query.kind.value for query in found.queries if query.member == name]


def report(found):
    return {str(each.title): [str(text) for text in each.lines] for each in found.report}


def bays(across, up, turn_deg=0.0, origin=(0.0, 0.0)):
    """Bays of 6 by 7.5 m with secondaries at 3 m, all cut back, under a slab."""
    cos, sin = math.cos(math.radians(turn_deg)), math.sin(math.radians(turn_deg))

    def at(x, y):
        return origin[0] + x * cos - y * sin, origin[1] + x * sin + y * cos

    xs, ys = [6.0 * n for n in range(across + 1)], [7.5 * n for n in range(up + 1)]
    items = [post(at(x, y)) for x in xs for y in ys]
    for y, x in itertools.product(ys, xs[:-1]):
        items.append(solid(at(x + 0.16, y), at(x + 5.84, y), section="IPE 450", depth=0.45))
    for y, n in itertools.product(ys[:-1], range(2 * across + 1)):
        items.append(solid(at(3 * n, y + 0.11), at(3 * n, y + 7.39)))
    corners = box(-0.3, -0.3, xs[-1] + 0.3, ys[-1] + 0.3)
    return [*items, slab(tuple(at(*corner) for corner in corners))]
