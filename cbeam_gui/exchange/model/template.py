"""What a template gives an imported floor: all but the plan, the sections and the camber."""

import math

from msgspec.structs import replace

from ...engine.inputs import Beam, Floor, Project
from ...engine.inputs.problems import refusal
from ...engine.inputs.shared import BeamInputs
from ...engine.working.text import Language, Text
from ...project.floor_pattern import floor_like, studs_to_fit

Template = Project | Floor | Beam
"""Of a project, its first floor serves, or else its first beam."""


def template_floor(template: Template, language: Language) -> Floor:
    """A floor with no plan, and with the template's code, shared inputs and whole-slab loads.

    Each other load becomes a query. Raises InputError for a project with nothing in it.
    """
    if isinstance(template, Project):
        if not (template.floors or template.beams):
            raise refusal(Text("the template has no floor and no beam"))
        template = template.floors[0] if template.floors else template.beams[0]
    floor = floor_like(template, language)
    if isinstance(template, Beam):
        floor = replace(floor, name="Level 1")
    queries = floor.queries
    if not any(load.action == "imposed" for load in floor.loads):
        text = Text("The template has no imposed load on the whole slab. Add the floor's loads.")
        queries += (text.render(language),)
    inputs = floor.inputs.without(("section",)).without(("construction", "camber_mm"))
    return replace(floor, inputs=inputs | studs_within(inputs, math.inf), queries=queries)


def studs_within(inputs: BeamInputs, length_m: float) -> BeamInputs:
    """Other studs, if these are not in whole ribs, or leave no row on a member at any skew."""
    return studs_to_fit(inputs, length_m / math.sqrt(2))
