"""The degree of shear connection at each span's design section."""

from functools import partial

from ..geometry.titles import titled
from ..stages.minimum_degree import MinimumDegrees
from ..stages.spans import SpanResistances, more_studs
from ..working.text import Text
from ..working.units import ONE
from ..working.work import Work


def degree_of_connection(w: Work, spans: SpanResistances, minima: MinimumDegrees) -> None:
    """Check each span that has a minimum degree."""
    title = Text("Degree of connection")
    for result in spans.in_turn(w):
        span, x = result.span, result.design.state.x
        if degree := minima.by_span.get(span.segment):
            w.part(title)
            w.adopt(degree.working)
            symbol = "η" if result.worst is result.design else "η_d"
            if symbol != "η":
                w.given(symbol, result.design.eta, ONE, Text("η at the design section"))
            w.check(
                titled(title, span.beam.layout, span.segment),
                degree.clause,
                ("η_min", symbol),
                degree.eta_min,
                result.design.eta,
                ONE,
                advice=partial(more_studs, span, x, degree.eta_min * span.N_cf),
                at=x,
            )
