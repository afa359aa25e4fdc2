"""What a new floor takes from a beam, or from another floor."""

import math
from collections import Counter
from collections.abc import Iterator

from msgspec.structs import replace

from ..engine.inputs import Beam, Floor, FloorLoad, Load
from ..engine.inputs.inheritance import groups_by_name, inherited, inputs_of
from ..engine.inputs.shared import NO_INPUTS, BeamInputs
from ..engine.inputs.spec import fields
from ..engine.working.text import Language, Notation, Text
from .plan_edits.likeness import ZONES, for_any_span

_PITCH = ("slab", "deck", "pitch_mm")


def floor_like(pattern: Beam | Floor, language: Language) -> Floor:
    """A floor with no plan, and with a pattern's code, shared inputs and whole-slab loads.

    Each other load becomes a query.
    """
    queries = tuple(each.render(language) for each in not_copied(pattern))
    loads = area_loads(pattern)
    if isinstance(pattern, Beam):
        inputs = for_any_span(inputs_of(pattern))
        return Floor(
            name=pattern.name, code=pattern.code, inputs=inputs, loads=loads, queries=queries
        )
    inputs = pattern.inputs
    if ZONES not in inputs:
        inputs |= _commonest(pattern, "studs")
    if ("section",) not in inputs:
        inputs |= _commonest(pattern, "section")
    return Floor(
        name=pattern.name,
        code=pattern.code,
        deck_span_limit_m=pattern.deck_span_limit_m,
        members_restrain=pattern.members_restrain,
        reduce_imposed=pattern.reduce_imposed,
        inputs=for_any_span(inputs),
        loads=loads,
        queries=queries,
    )


def area_loads(pattern: Beam | Floor) -> tuple[FloorLoad, ...]:
    """The loads on the whole area, as those of a floor."""
    if isinstance(pattern, Floor):
        return tuple(load for load in pattern.loads if load.whole_slab)
    return tuple(
        FloorLoad(action=load.action, label=load.label, kn_m2=load.kn_m2)
        for load in pattern.loads
        if load.action and _on_whole_area(load, pattern)
    )


def studs_to_fit(inputs: BeamInputs, length_m: float) -> BeamInputs:
    """Other studs, if these are not in whole ribs, or leave no row in a length."""
    if not (zones := inputs.get(ZONES)):
        return NO_INPUTS
    spacing = min(zones[0].spacing_mm, length_m * 1000)
    if pitch := inputs.get(_PITCH):
        spacing = pitch * max(1, math.floor(spacing / pitch + 1e-9))
    if math.isclose(spacing, zones[0].spacing_mm):
        return NO_INPUTS
    return BeamInputs([(ZONES, (replace(zones[0], spacing_mm=spacing),))])


def load_text(load: Load | FloorLoad) -> Text:
    """A load's size and its label."""
    if isinstance(load, Load) and load.from_beam is not None:
        size = Text("the reaction of {beam}", beam=load.from_beam)
    else:
        key = "kn_m2" if load.kn_m2 is not None else "kn_m" if load.kn_m is not None else "kn"
        unit = fields(FloorLoad)[key].spec.unit
        size = Notation("{size} {unit}", size=getattr(load, key) or 0, unit=unit)
    return Notation("{what}, {label}", what=size, label=load.label) if load.label else size


def _commonest(floor: Floor, part: str) -> BeamInputs:
    """The inputs of one part of a beam that most members have."""
    groups = {name: group.inputs for name, group in groups_by_name(floor).items()}
    given = Counter(
        inherited(floor.inputs, groups.get(each.group, NO_INPUTS), each.inputs)
        for each in floor.members
    )
    parts: Counter[BeamInputs] = Counter()
    for inputs, count in given.items():
        parts[BeamInputs(each for each in inputs.items() if each[0][0] == part)] += count
    return max(parts, key=parts.__getitem__, default=NO_INPUTS)


def _on_whole_area(load: Load, beam: Beam) -> bool:
    to_the_end = load.to_m is None or load.to_m >= beam.length_m - 1e-9
    return load.kn_m2 is not None and not load.from_m and to_the_end


def not_copied(pattern: Beam | Floor) -> Iterator[Text]:
    """A query for each load that is not on the whole area."""
    if isinstance(pattern, Beam):
        copied = [_on_whole_area(load, pattern) for load in pattern.loads]
    else:
        copied = [load.whole_slab for load in pattern.loads]
    for n, whole in enumerate(copied):
        if not whole:
            yield Text(
                "Load {n} of {beam} ({what}) was not copied, since it is not on the whole area. "
                "Draw it on the plan if the floor has it.",
                n=n + 1,
                beam=pattern.name,
                what=load_text(pattern.loads[n]),
            )
