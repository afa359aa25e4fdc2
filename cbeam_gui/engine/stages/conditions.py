"""The conditions under which stages and checks apply to a beam."""

from ..inputs import Beam


def always(beam: Beam) -> bool:
    """Every beam."""
    return True


def composite(beam: Beam) -> bool:
    """A beam with studs."""
    return bool(beam.studs.zones)


def bare(beam: Beam) -> bool:
    """A beam with no studs."""
    return not beam.studs.zones


def composite_in_hogging(beam: Beam) -> bool:
    """A beam with studs that runs on over a support."""
    return bool(beam.studs.zones) and not beam.simple


def carries_wet_concrete(beam: Beam) -> bool:
    """A beam that is not propped throughout."""
    return beam.construction.props != "full"


def has_openings(beam: Beam) -> bool:
    """A beam with openings or cells in its web."""
    return bool(beam.openings or beam.cells)


def has_bearings(beam: Beam) -> bool:
    """A beam with a support or a load that bears on a flange."""
    return bool(beam.bearings) or any(load.bearing_mm is not None for load in beam.loads)


def enters_web(beam: Beam) -> bool:
    """A beam with a support or a point load that does not bear on a flange."""
    return (
        len(beam.bearings) <= len(beam.spans_m)
        or any(load.at_m is not None and load.bearing_mm is None for load in beam.loads)
        or bool(beam.plan and any(load.kind == "kn" for load in beam.plan.loads))
    )


def has_notches(beam: Beam) -> bool:
    """A beam with a notched end."""
    return bool(beam.notches)


def has_queries(beam: Beam) -> bool:
    """A floor's member about which, or about whose load, something is not settled."""
    return bool(beam.plan and (beam.plan.queries or beam.plan.carries_queried))


def in_fire(beam: Beam) -> bool:
    """A beam with a period of fire resistance."""
    return beam.fire is not None


def has_floor(beam: Beam) -> bool:
    """A beam on which the floor round it is entered, for vibration."""
    return beam.vibration is not None
