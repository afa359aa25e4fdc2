"""The deflection after the concrete has hardened, which cladding and partitions feel."""

from ..inputs import Beam
from ..stages.deflection_terms import STIFFER, DeflectionTerms, deepest_station, total_station
from ..stages.deflections import Camber, Deflections
from ..standards import sci_p355 as p355
from ..standards.en1994_1_1_2004 import service
from ..working.text import Text
from ..working.units import MM
from ..working.work import Work

_WITH_OPENINGS = p355.with_openings.named("δ_h,o", delta="δ_h")


def limited_after_hardening(beam: Beam) -> bool:
    """A beam that has a limit on this deflection."""
    limits = beam.options.limits
    return bool(limits.after_hardening_ratio or limits.after_hardening_mm)


def deflection_after_hardening(w: Work, deflections: Deflections, camber: Camber) -> None:
    """Work it for each span and cantilever, and check it if it has a limit."""
    curves, limits = deflections.curves, deflections.beam.options.limits
    for bay in deflections.bays:
        i = deepest_station(deflections, bay, curves.after_hardening)
        terms = DeflectionTerms(w, deflections, bay, Text("Deflection after hardening"), i)
        steel = float(curves.steel[i]) / (1 + bay.softer.steel)
        total = steel + float(curves.total[0][i] - curves.steel[i]) / (1 + bay.softer.finished)
        if i != total_station(deflections, bay, camber.height):  # otherwise both stand just above
            w.given("δ_tot", total, MM, Text("Total deflection here, by analysis"))
            (steel,) = terms.work(terms.self_weight(), add_up=False)
        (struck,) = terms.work(terms.struck())
        value, symbol = w(service.deflection_after_hardening, total, steel, struck), "δ_h"
        if bay.softer.finished:
            value, symbol = w(_WITH_OPENINGS, bay.softer.finished, value), "δ_h,o"
        if limits.after_hardening_ratio or limits.after_hardening_mm:
            limit = terms.limit(limits.after_hardening_ratio, limits.after_hardening_mm)
            terms.compare(symbol, value, limit, STIFFER)
