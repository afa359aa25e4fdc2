"""The slab over an opening: its width, its force, and the studs in a length."""

from ...analysis.effects import DesignForces
from ...standards import sci_p355 as p355
from ...standards.en1994_1_1_2004 import sections
from ...working.text import Text
from ...working.units import KNM
from ...working.work import Work
from ..sagging import CompositeSpan, ResistanceMethod
from .tees import OpeningTees

_ON_STEEL = Text("Design moment on the bare steel")


def slab_over(
    w: Work, span: CompositeSpan, state: DesignForces, tees: OpeningTees
) -> tuple[float, float, float]:
    """The slab's lever, the force that it can be given here, and that which would crush it."""
    layout, (start, end, _), studs, x = span.beam.layout, span.segment, span.studs, state.x
    left, right = start > 0, end < layout.length
    L_e = sections.SPAN_FACTORS[left + right] * (end - start)
    # L_e starts at an end support, or is centred in an inner span.
    first = start + (end - start - L_e) * left / (1 + right)
    along = max(0.0, min(x - first, first + L_e - x))
    b_eff = w(p355.width, span.flange.width.total, layout.b_left, L_e, along, layout.b_right)
    N_c_max = w(p355.concrete_resistance, span.concrete.f_cd, b_eff, layout.h_c)
    scratch = Work()
    side, N_s = min(
        zip(((start, x), (x, end)), span.N_s, strict=True),
        key=lambda each: studs.total(scratch, *each[0]) - each[1],
    )
    Sigma_P = studs.total(w, *side)
    N_c_Rd = w(p355.slab_resistance, N_c_max, w(p355.studs_left, Sigma_P, N_s) if N_s else Sigma_P)
    a_c = w(p355.slab_lever, layout.h_slab, tees.top.z, layout.h_c)
    if span.method is ResistanceMethod.ELASTIC:
        M_a = w.given("M_a,Ed", state.gamma_g * state.M_steel, KNM, _ON_STEEL)
        N_c_Rd = w(p355.elastic_slab_resistance, N_c_Rd, state.M_Ed, M_a, tees.h_eff, a_c)
    return a_c, N_c_Rd, N_c_max


def stud_increment(w: Work, span: CompositeSpan, start: float, end: float, room: float) -> float:
    """What the studs in a length add to the slab's force, by their spacing."""
    studs = span.studs
    counts = dict.fromkeys(studs.P_Rd, 0.0)
    for zone in studs.zones:
        inside = max(0.0, min(end, zone.end) - max(start, zone.start))
        counts[zone.per_row] += zone.per_row * inside / zone.spacing
    return w(p355.stud_increment, tuple(counts.values()), tuple(studs.P_Rd.values()), room)
