"""The slip analysis of a checked beam. It informs, and never changes the verdict.

It takes far longer than the checks, so it is a separate step that a window can run on a thread.
"""

from dataclasses import replace

from ..analysis.actions import CONSTRUCTION_ONLY, OWN_WEIGHT, Action, AppliedLoad
from ..mechanics import slip
from ..stages.minimum_degree import MinimumDegrees
from ..stages.spans import SpanResistance, SpanResistances
from ..standards import sci_p405 as p405
from ..standards.en1994_1_1_2004 import connection, sections
from ..working.lines import gravest_first
from ..working.text import Text
from ..working.units import KN, KNM, MM, ONE, M, Unit
from ..working.work import Chapter, Work
from .result import Result, Slip, Verdict

_INFORMS = Text("Slip analysis, for information")


def wants_slip(result: Result) -> bool:
    """Whether ``with_slip`` has anything to add."""
    return result.beam.options.slip_analysis and all(
        part.chapter != _INFORMS for part in result.parts
    )


def with_slip(result: Result) -> Result:
    """The result with the slip analysis in its working, values and notes, if the user asked."""
    if not wants_slip(result):
        return result
    w, found = Work(Chapter(0, _INFORMS)), None
    w.part(Text("Slip"))
    spans = result.stages.get(SpanResistances)
    if not (spans and result.layout.simple and result.verdict is not Verdict.OUTSIDE_SCOPE):
        _say(
            w,
            Text(
                "The slip analysis covers a composite simple span within the scope, so none is "
                "made."
            ),
        )
    else:
        try:
            found = _analyse(w, result, spans.governing)
        except slip.NotConvergedError:
            _say(w, Text("The slip analysis did not converge, so it gives no figures."))
    values = result.values | ({"slip": _values(found)} if found else {})
    notes = gravest_first((*result.notes, *w.notes))
    return replace(result, slip=found, values=values, parts=(*result.parts, *w.parts), notes=notes)


def _say(w: Work, text: Text) -> None:
    w.remark(text)
    w.warn(text)


def _analyse(w: Work, result: Result, found: SpanResistance) -> Slip:
    span, layout, studs = found.span, result.layout, result.beam.studs
    rows = tuple(
        slip.StudRow(
            x,
            1e3 * zone.per_row * studs.stiffness_kn_mm,
            zone.per_row * span.studs.P_Rd[zone.per_row],
        )
        for zone in layout.zones
        for x in zone.rows
    )
    beam = slip.SlipBeam(
        layout.length,
        layout.steel,
        span.beam.f_yd,
        span.flange.width.total,
        layout.h_c,
        layout.h_slab,
        span.concrete.E_cm,
        sections.BLOCK_STRESS * span.concrete.f_cd,
        rows,
        layout.props,
    )
    state = found.peak.state
    history = slip.load_to_collapse(beam, _loading(result, state.gamma_g, state.gamma_q))
    service = slip.state_under(beam, _loading(result, 1.0, 1.0))

    degree, deck = result.stages[MinimumDegrees].by_span.get(span.segment), result.beam.slab.deck
    ribbed = span.beam.ribs.transverse and deck is not None and deck.shape == "trapezoidal"
    capacity = (
        (p405.RIBBED_SLIP if degree and degree.p405 and ribbed else connection.DUCTILE_SLIP)
        if span.studs.ductile
        else None
    )
    w.remark(
        Text(
            "Steel, concrete and studs are elastic and then plastic, at their design strengths, "
            "with the short-term modulus and no shrinkage. The figures are a numerical solution."
        )
    )
    if layout.openings:
        _say(w, Text("The slip analysis treats the web as solid."))
    w.given("k_sc", 1e3 * studs.stiffness_kn_mm, Unit("kN/mm", 1e3), Text("Stiffness of one stud"))
    if history.at_load is None:
        _say(w, Text("In the slip analysis the beam collapses below the design load."))
    else:
        greatest = w.given(
            "s_Ed", history.at_load.greatest_slip, MM, Text("Greatest slip at the design load")
        )
        if capacity is None:
            w.remark(Text("The studs are not ductile, so no slip capacity is known."))
        elif greatest > capacity:
            _say(
                w,
                Text(
                    "The slip at the design load, {s:.1f} mm, exceeds the capacity of {most} mm.",
                    s=greatest,
                    most=capacity,
                ),
            )
        else:
            w.remark(Text("That is within the slip capacity of {most} mm.", most=capacity))
    if history.hinge:
        _collapse(w, history.hinge, history.curve[-1], found)
    share = None
    if service:
        w.given(
            "δ_slip",
            service.deflection,
            MM,
            Text("Short-term deflection under the unfactored load"),
        )
        force, row = max(
            zip(map(abs, service.stud_forces), rows, strict=True),
            key=lambda each: each[0] / each[1].resistance,
        )
        w.given("P_k", force, KN, Text("Force on the most used row under that load"))
        share = w.given(
            "P_k/P_Rd", force / row.resistance, ONE, Text("Its share of the row's resistance")
        )
        if share < 1 - 1e-6:
            w.remark(Text("The studs stay elastic in service."))
        else:
            _say(w, Text("In the slip analysis some studs yield in service."))
    return Slip(rows, history, service, capacity, share is not None and share < 1 - 1e-6)


def _collapse(w: Work, hinge: slip.Hinge, last: slip.SlipState, found: SpanResistance) -> None:
    w.given("M_end", last.moment, KNM, Text("Moment at the end of the curve, near collapse"))
    w.given("M_u", hinge.greatest_moment, KNM, Text("Greatest moment at collapse"))
    w.given("x_u", hinge.x, M, Text("Place of the hinge"))
    w.given("M_Rd", found.worst.M_Rd, KNM, Text("The code's resistance, for comparison"))
    if hinge.greatest_moment < 0.999 * found.worst.M_Rd:
        w.remark(
            Text(
                "M_u is below M_Rd because the code checks critical sections only. This analysis "
                "checks every section, and between them fewer studs may act while the moment is "
                "almost as great."
            )
        )


def _loading(result: Result, gamma_g: float, gamma_q: float) -> slip.SlipLoading:
    bare: list[slip.LineLoad | slip.PointLoad] = []
    composite: list[slip.LineLoad | slip.PointLoad] = []
    for load in result.loads:
        if load.action not in CONSTRUCTION_ONLY:
            first = load.action in OWN_WEIGHT and not (load.held or result.layout.fully_propped)
            factor = gamma_q if load.action is Action.IMPOSED else gamma_g
            (bare if first else composite).extend(_loads(load, factor))
    return slip.SlipLoading(tuple(bare), tuple(composite))


def _loads(load: AppliedLoad, factor: float) -> list[slip.LineLoad | slip.PointLoad]:
    if load.point:
        return [slip.PointLoad(load.start, factor * load.value)]
    return [
        slip.LineLoad(start, end, factor * (first + last) / 2, factor * (last - first))
        for start, end, first, last in load.pieces
    ]


def _values(found: Slip) -> dict[str, float | bool | None]:
    design, service = found.history.at_load, found.service
    return {
        "uls_mm": design.greatest_slip if design else None,
        "capacity_mm": found.capacity,
        "deflection_sls_mm": service.deflection if service else None,
        "studs_elastic_in_service": found.elastic,
    }
