"""What sizing says of fire protection whose thickness is left open."""

from collections.abc import Iterable

from ..inputs import Beam, Sizing
from ..working.text import Text


def open_thickness(beams: Iterable[Beam], sizing: Sizing) -> Text | None:
    """That steel alone had to meet a target below 1, since the protection only just serves."""
    if sizing.target_utilisation >= 1 or not any(map(_left_open, beams)):
        return None
    return Text(
        "The fire protection is only as thick as is needed, so the steel may be much heavier "
        "just to meet the target in fire. Give a thickness, and size again."
    )


def _left_open(beam: Beam) -> bool:
    protection = beam.fire.protection if beam.fire else None
    return bool(protection and protection.calculated and protection.thickness_mm is None)
