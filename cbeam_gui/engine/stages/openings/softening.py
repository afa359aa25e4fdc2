"""What openings take from a beam's stiffness."""

from typing import NamedTuple

from ...analysis.effects import ON_FINISHED, ON_STEEL, VARIABLE
from ...analysis.opening_flexibility import added_share, back_span
from ...geometry.titles import titled
from ...mechanics import elastic
from ...standards import sci_p355 as p355
from ...working.text import Notation, Text
from ...working.work import Work
from ..classification import ClassifiedBeam
from ..composite_section import CompositeSections
from ..global_analysis import GlobalAnalysis

STEEL_SHARE = p355.opening_share.named("k_o,a", Text("Share added to the bare steel's deflection"))
FINISHED_SHARE = p355.opening_share.named(
    "k_o", Text("Share added to the finished beam's deflection")
)
_HEADINGS = (Text("Stage"), *(Notation(f"{each} (mm)") for each in ("δ_M", "δ", "δ_V", "δ_a")))
_STAGES = (Text("Bare steel"), Text("Finished beam"))


class OpeningShares(NamedTuple):
    """The share that openings add to deflections of the bare steel, and of the finished beam."""

    steel: float = 0.0
    finished: float = 0.0


class Softening(NamedTuple):
    """The shares of each span and cantilever. A cantilever follows its back span."""

    shares: tuple[OpeningShares, ...]

    @property
    def greatest(self) -> float:
        """Of the finished beam."""
        return max(each.finished for each in self.shares)


def softening(
    w: Work, beam: ClassifiedBeam, analysis: GlobalAnalysis, sections: CompositeSections | None
) -> Softening:
    """What the openings add to deflections.

    Each share is the greatest for the moment diagrams that it is used with.
    """
    layout = beam.layout
    if not layout.large_openings:
        return Softening((OpeningShares(),) * len(layout.segments))
    mesh, moment = analysis.effects.mesh, analysis.effects.cases.moment
    steel, imposed = elastic.bare(layout.steel, layout.h_slab), moment[VARIABLE:].sum(axis=0)
    early = () if layout.propped else (moment[ON_STEEL],)
    later = (moment[ON_FINISHED] + imposed, imposed)
    found = dict.fromkeys(layout.segments, OpeningShares())
    for n, span in enumerate(layout.segments):
        if any(span.start < each.x < span.end for each in layout.large_openings):
            w.part(titled(Text("Deflection from the openings"), layout, span))
            w.remark(
                Text(
                    "By virtual work at mid-span, under the worst of the stage's loads and 1 kN/m. "
                    "δ_M is from the lost second moment, and δ_V from the tees and posts in shear "
                    "and bending. δ is of the solid section, and δ_a of the solid bare steel."
                )
            )
            section = sections.slabs[n].short if sections else steel
            terms = [
                added_share(layout, span, mesh, *each)
                for each in ((steel, early), (section, later))
            ]
            w.table(_HEADINGS, [(_STAGES[0], *terms[0]), (_STAGES[1], *terms[1])])
            found[span] = OpeningShares(w(STEEL_SHARE, *terms[0]), w(FINISHED_SHARE, *terms[1]))
    return Softening(tuple([found[back_span(layout, each)] for each in layout.segments]))
