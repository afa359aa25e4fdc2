"""A beam with no studs, whose steel carries every load alone."""

from ..working.work import Work
from .classification import ClassifiedBeam
from .redistribution import DesignEffects
from .steel_resistance import SteelAlone, steel_bending


class BareSteelStage(SteelAlone, frozen=True):
    """A beam with no studs, at the ultimate limit state."""


def bare_steel_stage(w: Work, beam: ClassifiedBeam, design: DesignEffects) -> BareSteelStage:
    """The sections that govern a beam with no studs."""
    return BareSteelStage(design.effects, *steel_bending(beam, design.effects))
