"""What a composite span resists whatever the number of its studs."""

from typing import NamedTuple

from ..geometry.layout import Segment
from ..mechanics.plastic import PlasticSection
from ..standards.en1994_1_1_2004 import sections
from ..working.record import Record
from ..working.text import Text
from ..working.units import KN, MM
from ..working.work import Work
from . import chapters
from .classification import ClassifiedBeam
from .composite_section import CompositeSections, EffectiveSlab
from .sagging import full_connection
from .stresses import StagedSections, sagging_sections

_BAR_FORCES = (
    ("N_s,left", Text("N_s of the support on the left")),
    ("N_s,right", Text("N_s of the support on the right")),
)


class SpanSection(NamedTuple):
    """One span at full connection, with its sections for stresses.

    ``N_s`` is the bars' force at each end. ``beta`` is None where the grade must stay elastic.
    """

    segment: Segment
    flange: EffectiveSlab
    sections: StagedSections
    N_s: tuple[float, float]
    N_cf: float
    full: PlasticSection
    beta: float | None


class SpanSections(Record, frozen=True):
    """Every span of a composite beam at full connection, from the left."""

    spans: tuple[SpanSection, ...]


def restate_slab(w: Work, flange: EffectiveSlab, N_s: tuple[float, float]) -> None:
    """This span's width and the bars' force at each end, among those of all the spans."""
    w.given("b_eff", flange.width.total, MM, Text("Effective width here, from above"))
    for force, (symbol, title) in zip(N_s, _BAR_FORCES, strict=True):
        if force:
            w.given(symbol, force, KN, title)


def span_sections(w: Work, beam: ClassifiedBeam, slabs: CompositeSections) -> SpanSections:
    """The plastic resistance at full connection, and the sections for elastic stresses."""
    bars, found = {each.x: each.N_s for each in slabs.supports}, []
    for segment, flange in zip(beam.layout.segments, slabs.slabs, strict=True):
        if segment.cantilever:
            continue
        w.chapter(chapters.of_span(beam.layout, segment))
        w.part(Text("Resistance at full connection"))
        N_s = (bars.get(segment.start, 0.0), bars.get(segment.end, 0.0))
        if not beam.layout.simple or beam.options.effective_width == "SIA262":
            restate_slab(w, flange, N_s)
        N_cf, full, beta = full_connection(w, beam, slabs.concrete, flange.width.total)
        if beam.options.resistance == "elastic":
            w.remark(Text("The resistance is elastic, as requested."), sections.ELASTIC)
        elif beta is None:
            k = sections.DEEPEST_HIGH_GRADE_AXIS
            text = Text(
                "x_pl exceeds {k} (h_slab + h), so this grade's resistance is elastic.", k=k
            )
            w.remark(text, sections.PLASTIC)
        on = sagging_sections(w, beam, flange)
        found.append(SpanSection(segment, flange, on, N_s, N_cf, full, beta))
    return SpanSections(tuple(found))
