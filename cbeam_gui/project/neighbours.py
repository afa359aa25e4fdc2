"""What a hand-linked beam can take from the beams round it."""

from msgspec.structs import replace

from ..engine.inputs import Beam, Zone
from ..engine.inputs.spec import put

_SAME_PLACE_M = 0.001


def started_from(new: Beam, selected: Beam) -> Beam:
    """A new beam with another's slab and studs. The closest studs run all along."""
    slab = replace(selected.slab, support_bars=new.slab.support_bars)
    zones = sorted(selected.studs.zones, key=lambda zone: zone.spacing_mm / zone.per_row)
    whole = tuple(Zone(per_row=zone.per_row, spacing_mm=zone.spacing_mm) for zone in zones[:1])
    return replace(new, slab=slab, studs=replace(selected.studs, zones=whole))


def unrestrained_joints(beam: Beam) -> tuple[float, ...]:
    """Where other beams bear on this one, between its outer supports, with no restraint."""
    first = beam.cantilever_left_m
    held = [first, first + sum(beam.spans_m), *beam.construction.restraints_m]
    places = {load.at_m for load in beam.loads if load.from_beam and load.at_m is not None}
    inside = (at for at in places if held[0] < at < held[1])
    return tuple(sorted(at for at in inside if all(abs(at - x) > _SAME_PLACE_M for x in held)))


def with_joints_restrained(beam: Beam) -> Beam:
    """The beam with a restraint wherever another bears on it."""
    restraints = sorted((*beam.construction.restraints_m, *unrestrained_joints(beam)))
    return put(beam, ("construction", "restraints_m"), tuple(restraints))
