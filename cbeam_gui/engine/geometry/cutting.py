"""What cutting two rolled sections for a run of cells can give."""

import math
from typing import NamedTuple

from ..inputs import Cells, Dimensions


class Cutting(NamedTuple):
    """The greatest finished depth, and the cells' height above mid-depth there."""

    depth: float
    offset: float


def cutting(top: Dimensions, bottom: Dimensions, run: Cells) -> Cutting:
    """The cut that wastes least. Posts as wide as the cells gain no depth."""
    post = min(abs(run.spacing_mm - run.diameter_mm), run.diameter_mm)
    gain = math.sqrt(run.diameter_mm**2 - post**2) / 2
    return Cutting(
        (top.depth_mm + bottom.depth_mm) / 2 + gain, (bottom.depth_mm - top.depth_mm) / 4
    )


def depth_at_offset(top: Dimensions, bottom: Dimensions, run: Cells) -> float:
    """The greatest depth with the cells where they are: off the best cut, one half is trimmed."""
    best = cutting(top, bottom, run)
    return best.depth - 2 * abs(run.offset_mm - best.offset)
