"""The web between two openings, or between one and a support."""

from collections.abc import Sequence
from typing import NamedTuple

from ...geometry.opening_shape import SLACK
from ...standards import sci_p355 as p355
from ...working.text import Text
from ...working.units import KN, KNM, MM
from ...working.work import DraftWorking, Work
from .criterion import WebCriterion, worst_ratio
from .limits import post_ends
from .opening import AtOpening
from .situation import OpeningSituation
from .slab import studs_in
from .struts import WIDER, close_strut, end_strut, load_on_post, needs_strut, side_strut

_SHEAR, _BENDING = Text("horizontal shear"), Text("bending")
_WIDTH = Text("Width of the post")
_CENTRES = Text("Between the centres of the openings, or to the support")
_HEIGHT = Text("Mean height of the openings' centres above the bottom tees' centroids")
_BALANCED = Text("The tees' shears leave no moment at its middle")
_SETBACK = Text("End setback")
_LESSER = Text("The lesser, of the openings beside it")
_DEEPER = Text("Depth of the deeper opening")
_TEE_FORCES = (Text("Force in the bottom tee, to the left"), Text("The same, to the right"))
_CUT_SHORT = p355.end_post_width.using(s_o="s_o,0")
_BARE_SHEAR, _COMPOSITE_SHEAR = (
    [each.named(symbol, h_eff="h_eff,min", a_c="a_c,min") for symbol in ("V_wp", "V_wp,0")]
    for each in (p355.bare_post_shear, p355.post_shear)
)
"""Where it governs, and where the change in the bottom tee's force does."""
_BALANCING = p355.balancing_post_shear.using(V_wp="V_wp,0")
_INCREMENT = p355.stud_increment.using(N_room="N_room,min")
_BOTTOM_SHEAR = p355.bottom_shear.using(V_top="V_top,min", V_bottom="V_bottom,min")
_END_MOMENT = p355.post_end_moment.using(h_o="h_o,max")


class AtPost(NamedTuple):
    """One post in one situation. What need not be checked in it is None.

    ``width`` is without what the steel's end takes off, and ``strut`` is its worst.
    """

    start: float
    end: float
    width: float
    shear: WebCriterion | None
    bending: WebCriterion | None
    strut: WebCriterion | None
    working: DraftWorking

    @property
    def x(self) -> float:
        return (self.start + self.end) / 2

    @property
    def criteria(self) -> tuple[WebCriterion, ...]:
        return tuple([each for each in (self.shear, self.bending, self.strut) if each])

    @property
    def ratio(self) -> float:
        return worst_ratio(self.criteria)


def at_post(stage: OpeningSituation, left: AtOpening | None, right: AtOpening | None) -> AtPost:
    """What must be checked in one post. With an opening on one side only it is an end post."""
    w, beam, beside = Work(), stage.beam, [each for each in (left, right) if each]
    openings = [at.opening for at in beside]
    start, end, setback = post_ends(
        beam.layout, left.opening if left else None, right.opening if right else None
    )
    s_o = w.given("s_o,0" if setback else "s_o", end - start, MM, _WIDTH)
    if setback:
        s_o = w(_CUT_SHORT, s_o, w.given("e_end", setback, MM, _SETBACK))
    inner = len(beside) == 2
    close = inner and s_o <= max(max(at.opening.depth, at.tees.l_e) for at in beside) + SLACK
    shear = bending = strut = None
    if s_o <= p355.ORDINARY_WEB * max(beam.steel.h, *[each.length for each in openings]) + SLACK:
        centres = (left.x if left else start, right.x if right else end)
        s = w.given("s", centres[1] - centres[0], MM, _CENTRES)
        V_Ed = stage.shear(w, start, end)
        V_wp = _horizontal_shear(w, stage, (left, right), V_Ed, centres)
        V_Rd = w(p355.post_shear_resistance, s_o, beam.steel.t_w, beam.f_yd)
        shear = WebCriterion(_SHEAR, ("V_wp", "V_wp,Rd"), V_wp, V_Rd, KN, WIDER)
        straight, M_wp = not all(each.round for each in openings), 0.0
        if close or straight:
            M_Ed = M_wp = _middle_moment(w, beside, V_Ed, V_wp, s) if inner else 0.0
            if straight:
                h_o = w.given("h_o,max", max(each.depth for each in openings), MM, _DEEPER)
                M_Ed = w(_END_MOMENT, M_wp, V_wp, h_o)
            M_Rd = w(p355.post_bending_resistance, s_o, beam.steel.t_w, beam.f_yd)
            symbols = ("M_wp,Ed" if straight else "M_wp", "M_wp,Rd")
            bending = WebCriterion(_BENDING, symbols, M_Ed, M_Rd, KNM, WIDER)
        if close:
            F_Ed = load_on_post(stage, start, end, beside)
            strut = close_strut(w, stage, beside, s_o, (V_wp, M_wp, F_Ed))
    if not close:
        strut = _worst_strut(w, stage, beside, (start, end), s_o)
    return AtPost(start, end, s_o, shear, bending, strut, w.draft())


def _horizontal_shear(
    w: Work,
    stage: OpeningSituation,
    sides: tuple[AtOpening | None, AtOpening | None],
    V_Ed: float,
    centres: tuple[float, float],
) -> float:
    beside = [each for each in sides if each]
    h_eff, a_c = min(at.tees.h_eff for at in beside), min(at.a_c for at in beside)
    w.given("h_eff,min", h_eff, MM, _LESSER)
    operands, (alone, first) = [V_Ed, centres[1] - centres[0], h_eff], _BARE_SHEAR
    if a_c and (span := stage.span_at(beside[0].x)):
        w.given("a_c,min", a_c, MM, _LESSER)
        room = w.given("N_room,min", min(at.N_room for at in beside), KN, _LESSER)
        operands += [a_c, w(_INCREMENT, studs_in(w, span, *centres), room)]
        alone, first = _COMPOSITE_SHEAR
    N_1, N_2 = (at.forces[2] if at else 0.0 for at in sides)
    if abs(N_2 - N_1) <= alone.function(*operands) + 1:
        return w(alone, *operands)
    V_wp = w(first, *operands)
    w.given("N_b,1", N_1, KN, _TEE_FORCES[0])
    w.given("N_b,2", N_2, KN, _TEE_FORCES[1])
    return w(_BALANCING, V_wp, N_1, N_2)


def _middle_moment(
    w: Work, beside: Sequence[AtOpening], V_Ed: float, V_wp: float, s: float
) -> float:
    y_b = sum(at.tees.bottom.depth + at.opening.depth / 2 - at.tees.bottom.z for at in beside) / 2
    w.given("y_b", y_b, MM, _HEIGHT)
    V_top, V_bottom = map(min, zip(*[at.carried for at in beside], strict=True))
    w.given("V_top,min", V_top, KN, _LESSER)
    w.given("V_bottom,min", V_bottom, KN, _LESSER)
    V_b = w(_BOTTOM_SHEAR, V_wp, y_b, s, V_Ed, V_top, V_bottom)
    if abs(V_b * s - V_wp * y_b) < 1:
        return w.given("M_wp", 0.0, KNM, _BALANCED)
    return w(p355.post_moment, V_wp, y_b, V_b, s)


def _worst_strut(
    w: Work,
    stage: OpeningSituation,
    beside: Sequence[AtOpening],
    ends: tuple[float, float],
    s_o: float,
) -> WebCriterion | None:
    """Of those beside each opening, and that of a narrow end post."""
    found = []
    for at in beside:
        F_Ed = load_on_post(stage, *ends, [at])
        if F_Ed is not None or needs_strut(stage, at):
            found.append((side_strut(draft := Work(), stage, at, F_Ed), draft))
        if len(beside) == 1 and s_o + SLACK < at.opening.depth:
            found.append((end_strut(draft := Work(), stage, at, F_Ed, s_o), draft))
    if not found:
        return None
    strut, draft = max(found, key=lambda each: each[0].ratio)
    w.adopt(draft.draft())
    return strut
