"""Step 2: the levels of a model, from the heights of its beams. Containment is not trusted."""

import math
from collections import Counter
from collections.abc import Sequence
from statistics import median_low
from typing import Final, NamedTuple

from ...engine.inputs.problems import refusal
from ...engine.plan.lines import NOISE_M
from ...engine.working.text import Notation, Text
from .bars import BarRole, doubles_among, role_of, top_of
from .names import readable
from .records import BuildingModel, ModelBar, Storey

STEP_M: Final = 0.5 + NOISE_M
_STOREY_WITHIN_M = 1.0 + NOISE_M


class ModelLevel(NamedTuple):
    """The beams at one height. ``doubles`` are left out, each with the beam that it lies along."""

    name: str
    height: float
    beams: tuple[ModelBar, ...]
    doubles: tuple[tuple[ModelBar, ModelBar], ...] = ()


def levels(model: BuildingModel) -> tuple[ModelLevel, ...]:
    """A model's levels, from the lowest. Raises InputError if it has no beam."""
    roles = [role_of(bar) for bar in model.bars]
    beams = [bar for bar, role in zip(model.bars, roles, strict=True) if role is BarRole.BEAM]
    if not beams:
        raise refusal(_no_beam(model, roles))
    runs: list[list[int]] = []
    for n in sorted(range(len(beams)), key=lambda n: top_of(beams[n])):
        if not runs or top_of(beams[n]) - top_of(beams[runs[-1][-1]]) > STEP_M:
            runs.append([])
        runs[-1].append(n)
    found = [_level([beams[n] for n in sorted(run)]) for run in runs]
    return _named(found, model.storeys)


def chosen_level(found: Sequence[ModelLevel], typed: str | None) -> ModelLevel:
    """The level with a name, else at a height. Raises InputError, which lists them all."""
    listed = tuple(map(level_text, found))
    if typed is None:
        if len(found) == 1:
            return found[0]
        cause = Text("the model has several levels; choose one with --storey: {all}", all=listed)
        raise refusal(cause)
    name = readable(typed)
    named = [each for each in found if each.name == name]
    named += [each for each in found if each.name.casefold() == name.casefold()]
    if named:
        return named[0]
    try:
        height = float(name.replace("−", "-").replace(",", ".").removesuffix("m"))
    except ValueError:
        height = math.nan
    nearest = min(found, key=lambda each: abs(each.height - height))
    if abs(nearest.height - height) <= STEP_M:
        return nearest
    raise refusal(Text("no beams are at “{name}”; the levels are: {all}", name=name, all=listed))


def level_text(level: ModelLevel) -> Text:
    """A level's name, its height and how many beams it has."""
    where = Notation("{name} ({height:+.2f} m)", name=level.name, height=level.height)
    if level.name == _height_name(level.height):
        where = Notation("{name}", name=level.name)
    if len(level.beams) == 1:
        return Text("{level}, 1 beam", level=where)
    return Text("{level}, {n} beams", level=where, n=len(level.beams))


def _level(beams: list[ModelBar]) -> ModelLevel:
    doubles = doubles_among(beams)
    kept = tuple(bar for n, bar in enumerate(beams) if n not in doubles)
    tops = [round(top_of(bar), 4) for bar in kept]
    counts = Counter(round(top, 2) for top in tops)
    commonest = max(counts, key=lambda top: (counts[top], top))
    height = median_low(top for top in tops if round(top, 2) == commonest) + 0.0
    pairs = tuple((beams[n], beams[other]) for n, other in sorted(doubles.items()))
    return ModelLevel(_height_name(height), height, kept, pairs)


def _height_name(height: float) -> str:
    return f"{round(height, 2) + 0.0:+.2f}"


def _named(found: list[ModelLevel], storeys: Sequence[Storey]) -> tuple[ModelLevel, ...]:
    """Each level under its nearest storey's name. Of two that claim one, the nearer has it."""
    claims = []
    for n, level in enumerate(found):
        gaps = [(abs(each.height - level.height), readable(each.name)) for each in storeys]
        near = [(gap, name) for gap, name in gaps if name and gap <= _STOREY_WITHIN_M]
        claims += [(*min(near), n)] if near else []
    for _, name, n in sorted(claims):
        if all(level.name != name for level in found):
            found[n] = found[n]._replace(name=name)
    return tuple(found)


def _no_beam(model: BuildingModel, roles: list[BarRole]) -> Text:
    cause = Text("the model has no steel beam: no straight, level and upright I section")
    others = tuple(
        Notation("{what}: {n}", what=Text("Columns") if role is BarRole.COLUMN else role.value, n=n)
        for role, n in Counter(roles).items()
    )
    if held := (*others, *model.not_read):
        return Notation("{cause} ({held})", cause=cause, held=held)
    return cause
