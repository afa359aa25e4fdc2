"""The deflection under imposed load."""

from ..stages.deflection_terms import STIFFER, DeflectionTerms, imposed_station
from ..stages.deflections import Deflections
from ..standards import sci_p355 as p355
from ..working.text import Text
from ..working.work import Work

_WITH_OPENINGS = p355.with_openings.named("δ_Q,o", delta="δ_Q")


def imposed_deflection(w: Work, deflections: Deflections) -> None:
    """Check each span and cantilever under its worst pattern."""
    beam, curves = deflections.beam, deflections.curves
    for bay in deflections.bays:
        i = imposed_station(deflections, bay)
        terms = DeflectionTerms(w, deflections, bay, Text("Imposed deflection"), i)
        terms.slip()
        (value,), symbol = terms.work(terms.imposed(curves.short)), "δ_Q"
        if softer := bay.softer.finished:
            value, symbol = w(_WITH_OPENINGS, softer, value), "δ_Q,o"
        asked = beam.options.limits.imposed_ratio
        limit = terms.limit(asked or beam.annex.imposed_ratio, default=not asked)
        terms.compare(symbol, value, limit, STIFFER)
        terms.rise(curves.imposed[1], limit)
