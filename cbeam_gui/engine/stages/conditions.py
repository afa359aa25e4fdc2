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


def has_queries(beam: Beam) -> bool:
    """A floor's member about which, or about whose load, something is not settled."""
    return bool(beam.plan and (beam.plan.queries or beam.plan.carries_queried))


def has_floor(beam: Beam) -> bool:
    """A beam on which the floor round it is entered, for vibration."""
    return beam.vibration is not None
