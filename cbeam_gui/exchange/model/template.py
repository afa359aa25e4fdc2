"""What a template gives an imported floor: all but the plan, the sections and the camber."""

import math
from collections import Counter

from msgspec.structs import replace

from ...engine.inputs import Beam, Floor, FloorLoad, Project
from ...engine.inputs.inheritance import groups_by_name, inherited
from ...engine.inputs.problems import refusal
from ...engine.inputs.shared import NO_INPUTS, BeamInputs
from ...engine.inputs.spec import fields
from ...engine.working.text import Language, Notation, Text
from ...project.plan_edits.likeness import ZONES, for_any_span
from ...project.regular_floor import RegularLayout, area_loads, empty_floor

Template = Project | Floor | Beam
"""Of a project, its first floor serves, or else its first beam."""

_PITCH = ("slab", "deck", "pitch_mm")


def template_floor(template: Template, language: Language) -> Floor:
    """A floor with no plan, and with the template's code, shared inputs and whole-slab loads.

    Each other load becomes a query. Raises InputError for a project with nothing in it.
    """
    if isinstance(template, Project):
        if not (template.floors or template.beams):
            raise refusal(Text("the template has no floor and no beam"))
        template = template.floors[0] if template.floors else template.beams[0]
    if isinstance(template, Beam):
        floor = _of_beam(template, language)
    else:
        floor = _of_floor(template, language)
    queries = floor.queries
    if not any(load.action == "imposed" for load in floor.loads):
        text = Text("The template has no imposed load on the whole slab. Add the floor's loads.")
        queries += (text.render(language),)
    inputs = floor.inputs.without(("section",)).without(("construction", "camber_mm"))
    return replace(floor, inputs=inputs | studs_within(inputs, math.inf), queries=queries)


def studs_within(inputs: BeamInputs, length_m: float) -> BeamInputs:
    """Other studs, if these are not in whole ribs, or leave no row on a member at any skew."""
    if not (zones := inputs.get(ZONES)):
        return NO_INPUTS
    spacing = min(zones[0].spacing_mm, length_m * 1000 / math.sqrt(2))
    if pitch := inputs.get(_PITCH):
        spacing = pitch * max(1, math.floor(spacing / pitch + 1e-9))
    if math.isclose(spacing, zones[0].spacing_mm):
        return NO_INPUTS
    return BeamInputs([(ZONES, (replace(zones[0], spacing_mm=spacing),))])


def _of_beam(beam: Beam, language: Language) -> Floor:
    """The usual loads of a new floor are not taken: every load is the template's."""
    floor = empty_floor(RegularLayout(bays_x_m=(), bays_y_m=(), spacing_m=1.0), beam, language)
    return replace(floor, loads=tuple(area_loads(beam)))


def _of_floor(floor: Floor, language: Language) -> Floor:
    others = [(n, load) for n, load in enumerate(floor.loads, 1) if not load.whole_slab]
    return Floor(
        name=floor.name,
        code=floor.code,
        deck_span_limit_m=floor.deck_span_limit_m,
        members_restrain=floor.members_restrain,
        reduce_imposed=floor.reduce_imposed,
        inputs=for_any_span(floor.inputs | _commonest_studs(floor)),
        loads=tuple(load for load in floor.loads if load.whole_slab),
        queries=tuple(_not_copied(floor, n, load).render(language) for n, load in others),
    )


def _commonest_studs(floor: Floor) -> BeamInputs:
    """Where only its groups or members give studs, those that most members have."""
    if ZONES in floor.inputs or not floor.members:
        return NO_INPUTS
    groups = {name: group.inputs for name, group in groups_by_name(floor).items()}
    given = Counter(
        inherited(floor.inputs, groups.get(each.group, NO_INPUTS), each.inputs)
        for each in floor.members
    )
    studs: Counter[BeamInputs] = Counter()
    for inputs, count in given.items():
        studs[BeamInputs(each for each in inputs.items() if each[0][0] == "studs")] += count
    return studs.most_common(1)[0][0]


def load_text(load: FloorLoad) -> Text:
    """A load's size and its label."""
    key = "kn_m2" if load.kn_m2 is not None else "kn_m" if load.kn_m is not None else "kn"
    unit = fields(FloorLoad)[key].spec.unit
    size = Notation("{size} {unit}", size=getattr(load, key) or 0, unit=unit)
    return Notation("{what}, {label}", what=size, label=load.label) if load.label else size


def _not_copied(floor: Floor, n: int, load: FloorLoad) -> Text:
    return Text(
        "Load {n} of {beam} ({what}) was not copied, since it is not on the whole area. Draw it "
        "on the plan if the floor has it.",
        n=n,
        beam=floor.name,
        what=load_text(load),
    )
