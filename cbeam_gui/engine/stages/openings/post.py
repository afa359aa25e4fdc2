"""The web between two openings, or beside one."""

from math import hypot

from ...geometry.openings import PlacedOpening
from ...mechanics.steel import E_A
from ...standards import en1993_1_1_2005 as en1993
from ...standards import sci_p355 as p355
from ...working.text import Text
from ...working.units import KN, KNM, MM
from ...working.work import Work
from .opening import AtOpening
from .situation import OpeningLimit, OpeningSituation

_WIDER = Text("Use a wider post, a thicker web, or smaller openings.")
_PARAMETER = en1993.general_parameter.named(
    "Φ", Text("Buckling parameter, on curve c"), "EN 1993-1-1 6.3.1.2", alpha_LT="α", lambda_LT="λ"
)
_REDUCTION = en1993.general_reduction.named(
    "χ", None, "EN 1993-1-1 6.3.1.2", Phi_LT="Φ", lambda_LT="λ"
)


def post_extent(
    stage: OpeningSituation, left: AtOpening | None, right: AtOpening | None
) -> tuple[float, float]:
    """Where a post starts and ends."""
    return (
        left.opening.end if left else 0.0,
        right.opening.start if right else stage.beam.layout.length,
    )


def at_post(
    w: Work, stage: OpeningSituation, left: AtOpening | None, right: AtOpening | None
) -> tuple[OpeningLimit, ...]:
    """What must be checked in one post.

    With an opening on one side only it is an end post.

    One wider than twice the section's depth and the openings' length is ordinary web.
    """
    beam, beside = stage.beam, [each for each in (left, right) if each]
    start, end = post_extent(stage, left, right)
    s_o = w.given("s_o", end - start, MM, Text("Width of the post"))
    size = max(max(each.opening.length, each.opening.depth) for each in beside)
    if s_o > p355.ORDINARY_WEB * max(beam.steel.h, size):
        return _side_struts(w, stage, beside)
    a, b = left.opening.x if left else start, right.opening.x if right else end
    s = w.given("s", b - a, MM, Text("Between the centres of the openings, or to the support"))
    V_Ed = stage.shear(w, start, end)
    h_eff, a_c = min(each.h_eff for each in beside), min(each.a_c for each in beside)
    w.given("h_eff", h_eff, MM, p355.lever.title)
    increment = 0.0
    if stage.span:
        increment = w(
            p355.stud_increment, *stage.studs_within(a, b), min(each.N_room for each in beside)
        )
    V_wp = w(p355.post_shear, V_Ed, s, h_eff, a_c, increment)
    N_1, N_2 = (each.forces[2] if each else 0.0 for each in (left, right))
    if abs(N_2 - N_1) > V_wp + 1:
        V_wp = w(p355.balancing_post_shear, V_wp, N_1, N_2)
    V_Rd = w(p355.post_shear_resistance, s_o, beam.steel.t_w, beam.f_yd)
    shear = OpeningLimit(Text("horizontal shear"), ("V_wp", "V_wp,Rd"), V_wp, V_Rd, KN, _WIDER)
    close, circles = s_o <= size, all(each.opening.circular for each in beside)
    if not (left and right) or (circles and not close):
        return shear, *_side_struts(w, stage, beside)

    h_o = max(left.opening.depth, right.opening.depth)
    y_b = sum(beam.steel.h - each.z_b - each.opening.centre for each in beside) / 2
    w.given("y_b", y_b, MM, Text("From the middle of the post to the bottom tee's centroid"))
    tops, bottoms = zip(left.carried, right.carried, strict=True)
    w.given(
        "V_t,max",
        min(tops),
        KN,
        Text("Shear that the top tee and the slab carry across either opening"),
    )
    w.given(
        "V_b,max", min(bottoms), KN, Text("Shear that the bottom tee carries across either opening")
    )
    V_b = w(p355.bottom_shear, V_wp, y_b, s, V_Ed, min(tops), min(bottoms))
    if abs(V_b * s - V_wp * y_b) < 1:
        M_Ed = M_wp = w.given(
            "M_wp", 0.0, KNM, Text("The tees' shears leave no moment at its middle")
        )
    else:
        M_Ed = M_wp = w(p355.post_moment, V_wp, y_b, V_b, s)
    if not circles:
        M_Ed = w(p355.post_end_moment, M_wp, V_wp, h_o)
    M_Rd = w(p355.post_bending_resistance, s_o, beam.steel.t_w, beam.f_yd)
    bending = OpeningLimit(Text("bending"), ("M_wp,Ed", "M_wp,Rd"), M_Ed, M_Rd, KNM, _WIDER)
    if not close:
        return shear, bending, *_side_struts(w, stage, beside)
    N_Ed = w(p355.strut_force, V_wp, M_wp, min(left.opening.depth, right.opening.depth))
    lambda_1 = w(p355.euler_slenderness, E_A, beam.f_y)
    slenderness = w(
        p355.post_slenderness, p355.POST_LENGTH[circles], s_o, h_o, beam.steel.t_w, lambda_1
    )
    return shear, bending, _strut(w, stage, N_Ed, slenderness, s_o)


def _side_struts(
    w: Work, stage: OpeningSituation, beside: list[AtOpening]
) -> tuple[OpeningLimit, ...]:
    """The worst of the struts beside the large openings, if there is one."""
    large = [each for each in beside if not _small(stage, each.opening)]
    if len(large) > 1:
        large = [max(large, key=lambda each: _side_strut(Work(), stage, each).ratio)]
    return tuple(_side_strut(w, stage, each) for each in large)


def _small(stage: OpeningSituation, opening: PlacedOpening) -> bool:
    """Whether the web beside it is left to the shear check; a strut would vanish with it."""
    s = stage.beam.steel
    size = opening.depth if opening.circular else hypot(opening.depth, opening.length)
    clear = min(opening.centre - s.t_t, s.h - s.t_b - opening.centre) - size / 2
    stocky = p355.SMALL_SLENDERNESS * stage.beam.epsilon * s.t_w
    return size <= min(p355.SMALL_SHARE * s.h_w, clear, stocky)


def _side_strut(w: Work, stage: OpeningSituation, at: AtOpening) -> OpeningLimit:
    """The web beside an opening that has no close neighbour."""
    beam, h_o = stage.beam, at.opening.depth
    if sum(at.carried):
        N_Ed = w(p355.side_strut_force, at.V_Ed, *at.carried, *at.shears)
    else:
        N_Ed = w.given("N_wp", at.V_Ed, KN, Text("Force in the strut: both tees are spent"))
    lambda_1 = w(p355.euler_slenderness, E_A, beam.f_y)
    slenderness = w(
        p355.side_slenderness, p355.STRUT_LENGTH[at.opening.circular], h_o, beam.steel.t_w, lambda_1
    )
    return _strut(
        w,
        stage,
        N_Ed,
        slenderness,
        w.given(
            "b_w",
            p355.STRUT_WIDTH * h_o,
            MM,
            Text("Width of the strut, {k} h_o", k=p355.STRUT_WIDTH),
        ),
    )


def _strut(
    w: Work, stage: OpeningSituation, N_Ed: float, slenderness: float, width: float
) -> OpeningLimit:
    beam = stage.beam
    chi = w(_REDUCTION, w(_PARAMETER, en1993.IMPERFECTION["c"], slenderness), slenderness)
    N_Rd = w(p355.strut_resistance, chi, width, beam.steel.t_w, beam.f_y, beam.factors.gamma_M1)
    return OpeningLimit(Text("buckling"), ("N_wp", "N_wp,Rd"), N_Ed, N_Rd, KN, _WIDER)
