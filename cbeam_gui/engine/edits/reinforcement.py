"""The bars that a beam starts with."""

from ..inputs import Bars, Beam
from .sizes import concrete_flange


def usual_bars(beam: Beam) -> Bars:
    """12 mm bars at 100 mm, inside the concrete flange."""
    depth = min(35.0, max(10.0, (concrete_flange(beam) or 70.0) / 2))
    return Bars(mm2_per_m=1131.0, bar_mm=12.0, depth_mm=depth)
