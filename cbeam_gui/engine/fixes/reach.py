"""The faults of a simple span that only other steel can end."""

from ..sizing.bounds import ponds
from ..stages.spans import SpanResistances
from .faults import Attempt, ratios_of
from .fix import FixKind
from .slab import DEEPER_BY

_OF_THE_BARE_STEEL = ("bending", "shear", "deflection_imposed", "frequency")


def beyond_reach(attempt: Attempt) -> dict[str, float]:
    """Those that no studs, props or slab would end, each with the least ratio that they leave.

    A deeper slab is taken to lengthen the lever arm of all the steel, and to weigh nothing.
    """
    result, least = attempt.result, dict[str, float]()
    if not result.layout.simple or result.layout.openings or ponds(result.beam):
        return least
    ratios = ratios_of([result])
    if FixKind.NO_STUDS in attempt.kinds:
        least = {fault: ratios.get(fault, 0.0) for fault in _OF_THE_BARE_STEEL}
    elif spans := result.stages.get(SpanResistances):
        span, M_Ed = spans.governing.span, spans.governing.peak.state.M_Ed
        most = span.full.moment + DEEPER_BY[-1] * span.beam.N_a
        least = {"bending": M_Ed / most, "shear": ratios.get("shear", 0.0)}
    return {fault: ratio for fault, ratio in least.items() if ratio > 1}
