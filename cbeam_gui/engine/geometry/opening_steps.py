"""The round steps on which openings are placed, and their stiffeners are cut."""

from math import ceil

from ..inputs import Opening


def place_step(length: float) -> float:
    """The step between the places of an opening along a beam of this length, in millimetres."""
    return 50.0 if length <= 12_000 else 100.0


def least_anchorage(opening: Opening, width_mm: float) -> float:
    """The shortest anchorage that any flat of this width may have, on a round step."""
    return rounded_anchorage(max(0.25 * (opening.length_mm or 0.0), 2 * width_mm, 150.0))


def rounded_anchorage(length_mm: float) -> float:
    """An anchorage, rounded up to 10 mm."""
    return 10.0 * ceil(length_mm / 10 - 1e-9)
