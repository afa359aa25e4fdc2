"""The slab over an opening: its width, its force, and the studs in a length."""

from ...analysis.effects import DesignForces
from ...standards import sci_p355 as p355
from ...standards.en1994_1_1_2004 import sections
from ...working.text import Text
from ...working.units import KN, KNM, MM, M
from ...working.work import Work
from ..connection import stud_sum
from ..sagging import CompositeSpan, ResistanceMethod
from .tees import OpeningTees

_ON_STEEL = Text("Design moment on the bare steel")
_OF_SPAN, _LENGTH = Text("Effective width of the span"), Text("Its equivalent length")
_ALONG = Text("From the nearer end of L_e to the opening")
_LEFT, _RIGHT = Text("Slab to the left of the web"), Text("The same, to the right")
_BARS = Text("Force in the bars over the support")
_WIDTH = p355.width.using(x="x_e", b_1="b_left", b_2="b_right")
_TO_SUPPORT = stud_sum("s", Text("Studs between the opening and a support, on the weaker side"))
_PRO_RATA = stud_sum("o", Text("Studs in this length, pro rata"))
_NET = p355.studs_left.using(Sigma_P="ΣP_s")
_RESISTANCES = {
    (elastic, bars): p355.slab_resistance.named(
        "N_c,0" if elastic else "N_c,Rd", Sigma_P="ΣP_net" if bars else "ΣP_s"
    )
    for elastic in (False, True)
    for bars in (False, True)
}
_ELASTIC = p355.elastic_slab_resistance.using(N_c_Rd="N_c,0")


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
    b_eff = span.flange.width.total
    if not layout.simple:
        w.given("b_eff", b_eff, MM, _OF_SPAN)
        w.given("L_e", L_e, M, _LENGTH)
    w.given("b_left", layout.b_left, MM, _LEFT)
    w.given("b_right", layout.b_right, MM, _RIGHT)
    w.given("x_e", along, M, _ALONG)
    b_eff = w(_WIDTH, b_eff, layout.b_left, L_e, along, layout.b_right)
    N_c_max = w(p355.concrete_resistance, span.concrete.f_cd, b_eff, layout.h_c)
    side, N_s = min(
        zip(((start, x), (x, end)), span.N_s, strict=True),
        key=lambda each: studs.force(*each[0]) - each[1],
    )
    Sigma_P, elastic = studs.total(w, *side, _TO_SUPPORT), span.method is ResistanceMethod.ELASTIC
    if N_s:
        Sigma_P = w(_NET, Sigma_P, w.given("N_s", N_s, KN, _BARS))
    N_c_Rd = w(_RESISTANCES[elastic, bool(N_s)], N_c_max, Sigma_P)
    a_c = w(p355.slab_lever, layout.h_slab, tees.top.z, layout.h_c)
    if elastic:
        M_a = w.given("M_a,Ed", state.gamma_g * state.M_steel, KNM, _ON_STEEL)
        N_c_Rd = w(_ELASTIC, N_c_Rd, state.M_Ed, M_a, tees.h_eff, a_c)
    return a_c, N_c_Rd, N_c_max


def studs_in(w: Work, span: CompositeSpan, start: float, end: float) -> float:
    """What the studs in a length resist, by their spacing."""
    studs = span.studs
    counts = dict.fromkeys(studs.P_Rd, 0.0)
    for zone in studs.zones:
        inside = max(0.0, min(end, zone.end) - max(start, zone.start))
        counts[zone.per_row] += zone.per_row * inside / zone.spacing
    return studs.added_up(w, counts, _PRO_RATA)
