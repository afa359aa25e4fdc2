"""The round steps on which openings are placed, and their stiffeners are cut."""

from math import ceil, floor, inf

from ..inputs import Opening, Stiffener
from ..inputs.spec import fields

_USUAL_RATIO, _STEP, _FINE_STEP = 0.8, 50.0, 10.0
_LONGEST = fields(Stiffener)["anchorage_mm"].spec.high or inf


def place_step(length: float) -> float:
    """The step between the places of an opening along a beam of this length, in millimetres."""
    return 50.0 if length <= 12_000 else 100.0


def least_anchorage(opening: Opening, width_mm: float) -> float:
    """The shortest anchorage that any flat of this width may have."""
    return max(0.25 * (opening.length_mm or 0.0), 2 * width_mm, 150.0)


def practical_anchorage(needed: float, room: float = inf, target: float = 1.0) -> float:
    """A round length with some to spare, or else as much as there is room for."""
    wanted = _STEP * ceil(needed / min(target, _USUAL_RATIO) / _STEP - 1e-9)
    return min(wanted, _FINE_STEP * floor(max(0.0, min(room, _LONGEST)) / _FINE_STEP + 1e-9))
