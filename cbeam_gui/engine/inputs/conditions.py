"""The conditions that several declarations share. Each is given the beam and the input's group."""

from typing import Any

from ..annexes.table import annex_of
from ..standards.en1990_2002 import STORAGE
from .spec import Condition, Input, fields


def is_set(*names: str) -> Condition:
    """The condition that one of these inputs of the group differs from its default."""

    def holds(beam: object, group: Input) -> bool:
        declared = fields(type(group))
        return any(getattr(group, name) != declared[name].default for name in names)

    return Condition("when it is set", holds)


def _staged(beam: Any, group: object) -> bool:
    """Simplified creep does not cover storage, so category E is staged whatever is chosen."""
    staged = beam.options.creep == "staged" or beam.options.imposed_category == STORAGE
    return staged and not annex_of(beam).own_modular_ratios


ALWAYS = Condition("always", lambda beam, _: True)
NEVER = Condition("never", lambda beam, _: False)
COMPOSITE = Condition("with studs", lambda beam, _: beam.studs.zones)
HEADED_STUDS = Condition(
    "with headed studs", lambda beam, _: beam.studs.zones and not beam.studs.connector
)
STUD_PAIRS = Condition(
    "with studs in pairs", lambda beam, _: any(zone.per_row > 1 for zone in beam.studs.zones)
)
SIMPLE_SPAN = Condition("in a simple span", lambda beam, _: beam.simple)
HOGGING = Condition("with several spans or a cantilever", lambda beam, _: not beam.simple)
SOLID_SLAB = Condition("in a solid slab", lambda beam, _: not beam.slab.deck)
CREEP_BY_EUROCODE = Condition(
    "unless the code has its own modular ratios",
    lambda beam, _: not annex_of(beam).own_modular_ratios,
)
STAGED_CREEP = COMPOSITE & Condition("under staged creep", _staged)
