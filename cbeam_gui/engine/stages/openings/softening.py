"""What openings take from a beam's stiffness."""

from typing import NamedTuple

from ...analysis.effects import ON_FINISHED, ON_STEEL, VARIABLE
from ...analysis.opening_flexibility import added_share
from ...mechanics import elastic
from ...working.text import Text
from ...working.units import ONE
from ...working.work import Work
from ..classification import ClassifiedBeam
from ..composite_section import CompositeSections
from ..global_analysis import GlobalAnalysis


class Softening(NamedTuple):
    """The share that openings add to deflections of the bare steel, and of the finished beam."""

    steel: float
    finished: float


def softening(
    w: Work, beam: ClassifiedBeam, analysis: GlobalAnalysis, sections: CompositeSections | None
) -> Softening:
    """What the openings add to deflections.

    Each share is the greatest for the moment diagrams that it is used with.
    """
    layout = beam.layout
    if not layout.openings:
        return Softening(0.0, 0.0)
    mesh, moment = analysis.effects.mesh, analysis.effects.cases.moment
    stiffest = sections.slabs[0].dynamic if sections else elastic.bare(layout.steel, layout.h_slab)
    own = None if layout.propped else moment[ON_STEEL]
    first = added_share(layout, mesh, elastic.bare(layout.steel, layout.h_slab), own)
    later = max(
        added_share(layout, mesh, stiffest, M)
        for M in (None, moment[ON_FINISHED] + moment[VARIABLE], moment[VARIABLE])
    )
    w.part(Text("Deflection from the openings"))
    w.remark(
        Text(
            "By virtual work: the lost second moment, and the tees and posts in shear and bending."
        )
    )
    w.given("k_o,a", first, ONE, Text("Share added to the deflection of the bare steel"))
    w.given("k_o", later, ONE, Text("Share added to the deflection of the finished beam"))
    return Softening(first, later)
