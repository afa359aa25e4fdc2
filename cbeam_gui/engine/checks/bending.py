"""Sagging of each composite span."""

from ..geometry.titles import titled
from ..stages.design_forces import design_moment, uniform_loads
from ..stages.redistribution import DesignEffects
from ..stages.sagging import CompositeSpan, ResistanceMethod, SaggingSection
from ..stages.spans import SpanResistances, more_studs
from ..standards.en1994_1_1_2004 import sections
from ..standards.unconfirmed import Unconfirmed
from ..working.lines import Cell
from ..working.text import Notation, Text
from ..working.units import KNM
from ..working.work import Work

_HEADINGS = tuple(
    Notation(each) for each in ("x (m)", "M_Ed (kNm)", "N_c (kN)", "η", "M_Rd (kNm)", "M_Ed/M_Rd")
)
_CLAUSES = {
    ResistanceMethod.PLASTIC: sections.PARTIAL,
    ResistanceMethod.LINEAR: "EN 1994-1-1 6.2.1.3(5)",
    ResistanceMethod.NON_LINEAR: sections.NON_LINEAR,
    ResistanceMethod.ELASTIC: sections.ELASTIC,
}


def composite_bending(w: Work, spans: SpanResistances, design: DesignEffects) -> None:
    """Check each span at its design section, and at the most utilised one."""
    for result in spans.in_turn(w):
        w.part(Text("Bending at the design section, {x:.2f} m", x=result.design.state.x / 1e3))
        uniform_loads(w, design.effects)
        design_moment(w, design.effects, result.design.state)
        w.adopt(result.working[0])
        _check(w, result.span, result.design)
        if (worst := result.worst) is not result.design:
            w.part(Text("Bending at the most utilised section, {x:.2f} m", x=worst.state.x / 1e3))
            design_moment(w, design.effects, worst.state)
            w.adopt(result.working[1])
            _check(w, result.span, worst)
        if len(result.critical) > 1:
            w.part(Text("Critical sections"))
            clause = Unconfirmed.MAJOR_LOAD.cite("EN 1994-1-1 6.1.1", bool(result.major))
            w.table(_HEADINGS, [_row(at) for at in result.critical], clause)


def _row(at: SaggingSection) -> tuple[Cell, ...]:
    forces = (at.state.M_Ed / 1e6, at.N_c / 1e3, at.eta, at.M_Rd / 1e6)
    return (at.state.x / 1e3, *forces, at.utilisation)


def _check(w: Work, span: CompositeSpan, section: SaggingSection) -> None:
    beam, M_Ed = span.beam, max(0.0, section.state.M_Ed)
    per_row = span.studs.zone_at(section.state.x).per_row
    P_Rd, needed = span.studs.P_Rd[per_row], None
    if span.ductile and beam.M_pl_a < M_Ed <= span.M_pl:
        line = span.studs.with_stud(sections.studs_needed.using(M_pl_Rd=span.M_pl_symbol), per_row)
        needed = w(line, M_Ed, beam.M_pl_a, span.M_pl, span.N_cf, P_Rd)

    def advice() -> Text:
        if needed and needed * P_Rd > section.N_c:
            return more_studs(span, section.state.x, needed * P_Rd)
        if span.method is ResistanceMethod.ELASTIC and not beam.layout.propped:
            return Text(
                "The elastic resistance is too low; with no props, the pour takes part of it."
            )
        return Text("Needs a heavier or deeper section, or a higher grade.")

    title = titled(Text("Bending"), beam.layout, span.segment)
    clause = sections.PLASTIC if section.block and section.eta >= 1 else _CLAUSES[span.method]
    w.check(
        title,
        clause,
        ("M_Ed", "M_Rd"),
        M_Ed,
        section.M_Rd,
        KNM,
        advice=advice,
        at=section.state.x,
    )
