"""Sagging of each composite span."""

import math

from ..geometry.titles import titled
from ..stages.sagging import CompositeSpan, ResistanceMethod, SaggingSection
from ..standards.en1994_1_1_2004 import sections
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


def _check(w: Work, span: CompositeSpan, section: SaggingSection) -> None:
    basis, M_Ed = span.basis, max(0.0, section.state.M_Ed)
    P_Rd = span.studs.P_Rd[span.studs.zone_at(section.state.x).per_row]
    needed = None
    if span.ductile and basis.M_pl_a < M_Ed <= span.M_pl:
        needed = w(sections.studs_needed, M_Ed, basis.M_pl_a, span.M_pl, span.N_cf, P_Rd)

    def advice() -> Text:
        if needed and needed * P_Rd > section.N_c:
            return more_studs(span, section.state.x, needed * P_Rd)
        if span.method is ResistanceMethod.ELASTIC and not basis.layout.propped:
            return Text("Needs a heavier section, or props to relieve the bare steel.")
        return Text("Needs a heavier or deeper section, or a higher grade.")

    title = titled(Text("Bending"), basis, span.segment)
    clause = sections.PLASTIC if section.block and section.eta >= 1 else _CLAUSES[span.method]
    w.check(
        "bending",
        title,
        clause,
        ("M_Ed", "M_Rd"),
        M_Ed,
        section.M_Rd,
        KNM,
        advice=advice,
        at=section.state.x,
    )


def more_studs(span: CompositeSpan, x: float, N_c: float) -> Text:
    """How many studs would give this slab force, on the side that has too few."""
    (start, end, _), studs, deck = span.segment, span.studs, span.basis.beam.slab.deck
    sides = zip(((start, x), (x, end)), span.N_s, strict=True)
    (a, b), N_s = min(sides, key=lambda side: studs.total(Work(), *side[0]) - side[1])
    per_row = studs.zone_at((a + b) / 2).per_row
    needed, have = (
        math.ceil((N_c + N_s) / studs.P_Rd[per_row] - 1e-9),
        int(sum(studs.counts(a, b).values())),
    )
    text = Text(
        "Needs {n} studs from {a:.2f} to {b:.2f} m, and has {have}.",
        n=needed,
        a=a / 1e3,
        b=b / 1e3,
        have=have,
    )
    if (
        deck
        and deck.ribs == "transverse"
        and needed > (fit := max(int((b - a) / deck.pitch_mm + 1e-9), have // per_row)) * per_row
    ):
        if per_row == 1:
            return Text("{text} Only {fit} fit at one per rib.", text=text, fit=fit)
        return Text("{text} Only {fit} fit at two per rib.", text=text, fit=2 * fit)
    return text
