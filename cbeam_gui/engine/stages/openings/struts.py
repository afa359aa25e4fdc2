"""The buckling of the web beside an opening, taken as a strut."""

from collections.abc import Sequence
from math import sqrt

from ...geometry.opening_shape import SLACK
from ...mechanics.steel import E_A
from ...standards import en1993_1_1_2005 as en1993
from ...standards import sci_p355 as p355
from ...working.formula import NUMBER, Formula
from ...working.text import Text
from ...working.units import KN, MM
from ...working.work import Work
from ..opening_size import DEPTH
from .criterion import WebCriterion
from .limits import clear_of_loads
from .opening import AtOpening
from .situation import OpeningSituation

WIDER = Text("Use a wider post, a thicker web, or smaller openings.")
_THICKER = Text("Use a thicker web or a smaller opening, or move it to where shear is less.")
_BUCKLING = Text("buckling")
_COLUMNS = "EN 1993-1-1 6.3.1.2"
_PARAMETERS = {
    curve: en1993.general_parameter.named(
        "Φ",
        Text("Buckling parameter, on curve {curve}", curve=curve),
        _COLUMNS,
        alpha_LT=NUMBER,
        lambda_LT="λ",
    )
    for curve in "bc"
}
_REDUCTION = en1993.general_reduction.named("χ", None, _COLUMNS, Phi_LT="Φ", lambda_LT="λ")
_POST_SLENDERNESS = p355.post_slenderness.using(k=NUMBER)
_END_SLENDERNESS = p355.side_slenderness.using(k=NUMBER)
_SIDE_SLENDERNESS = _END_SLENDERNESS.using(h_o="h_st")
_STRUT_DEPTH = p355.strut_depth.using(k=NUMBER)
_WHOLE_POST = p355.strut_resistance.using(b_w="s_o")
_IN_POST, _BESIDE = (
    (force, force.named("N_wp,0"))
    for force in (p355.strut_force.using(h_o="h_o,min"), p355.side_strut_force.using(V_Ed="V_o,Ed"))
)
"""The strut's force, without a load on the post and before one."""
_LOADED = p355.loaded_strut_force.using(N_wp="N_wp,0")
_LEFT, _RIGHT = Text("Depth of the opening to the left"), Text("The same, to the right")
_SHALLOWER, _STEP = Text("The lesser depth"), Text("Step between their centres")
_AT_OPENING = Text("Design shear at that opening")


def load_on_post(
    stage: OpeningSituation, start: float, end: float, beside: Sequence[AtOpening]
) -> float | None:
    """The design value of the loads and props on a post that are near these openings, if any."""
    h = stage.beam.steel.h
    near = [
        load.forces
        for load in stage.loads
        if load.end >= start
        and load.start <= end
        and any(
            at.opening.clear_of(load.start, load.end) + SLACK < clear_of_loads(h, at.opening)
            for at in beside
        )
    ]
    return max(0.0, *map(sum, zip(*near, strict=True))) if near else None


def close_strut(
    w: Work,
    stage: OpeningSituation,
    beside: Sequence[AtOpening],
    s_o: float,
    forces: tuple[float, float, float | None],
) -> WebCriterion:
    """A close post. ``forces`` are V_wp, M_wp and any load on it."""
    (a, b), (V_wp, M_wp, F_Ed), beam = [at.opening for at in beside], forces, stage.beam
    w.given("h_1", a.depth, MM, _LEFT)
    w.given("h_2", b.depth, MM, _RIGHT)
    h_o = w.given("h_o,min", min(a.depth, b.depth), MM, _SHALLOWER)
    if step := abs(a.centre - b.centre):
        w.given("Δe", step, MM, _STEP)
    N_Ed = _loaded(w, w(_IN_POST[bool(F_Ed)], V_wp, M_wp, h_o), F_Ed)
    h_m = w(p355.mean_depth, a.depth, b.depth, step)
    k, lambda_1 = p355.POST_LENGTH[a.round + b.round], w(p355.euler_slenderness, E_A, beam.f_y)
    slenderness = w(_POST_SLENDERNESS, k, s_o, h_m, beam.steel.t_w, lambda_1)
    return _strut(w, stage, N_Ed, slenderness, s_o, WIDER, _WHOLE_POST)


def needs_strut(stage: OpeningSituation, at: AtOpening) -> bool:
    """Whether the web beside an opening is slender enough to buckle."""
    beam, opening = stage.beam, at.opening
    stocky = p355.STOCKY[opening.round] * min(1.0, sqrt(p355.STOCKY_UP_TO / beam.f_y))
    return opening.depth > stocky * beam.steel.t_w + SLACK


def side_strut(w: Work, stage: OpeningSituation, at: AtOpening, F_Ed: float | None) -> WebCriterion:
    """The web beside an opening that has no close neighbour."""
    beam, k = stage.beam, p355.STRUT_LENGTH[at.opening.round]
    w.remark(Text("The strut beside the opening at {x:.2f} m governs.", x=at.x / 1e3))
    N_Ed, lambda_1 = _share(w, at, F_Ed), w(p355.euler_slenderness, E_A, beam.f_y)
    h_st = w(_STRUT_DEPTH, at.opening.depth, beam.steel.t_w, lambda_1, k)
    slenderness = w(_SIDE_SLENDERNESS, k, h_st, beam.steel.t_w, lambda_1)
    return _strut(w, stage, N_Ed, slenderness, w(p355.strut_width, h_st), _THICKER)


def end_strut(
    w: Work, stage: OpeningSituation, at: AtOpening, F_Ed: float | None, s_o: float
) -> WebCriterion:
    """An end post that is narrower than its opening is deep."""
    beam, k = stage.beam, p355.STRUT_LENGTH[at.opening.round]
    w.remark(Text("The end post is narrower than the opening is deep, and governs as a strut."))
    N_Ed, lambda_1 = _share(w, at, F_Ed), w(p355.euler_slenderness, E_A, beam.f_y)
    slenderness = w(_END_SLENDERNESS, k, at.opening.depth, beam.steel.t_w, lambda_1)
    return _strut(w, stage, N_Ed, slenderness, w(p355.end_strut_width, s_o), WIDER)


def _share(w: Work, at: AtOpening, F_Ed: float | None) -> float:
    w.given("h_o", at.opening.depth, MM, DEPTH)
    V_Ed = w.given("V_o,Ed", at.V_Ed, KN, _AT_OPENING)
    if not sum(at.carried):
        title = Text("Force in the strut: both tees are spent")
        return _loaded(w, w.given("N_wp,0" if F_Ed else "N_wp", V_Ed, KN, title), F_Ed)
    tees = (at.tees.top, at.tees.bottom)
    for tee, carried in zip(tees, at.carried, strict=True):
        w.given(tee.side.carried.symbol, carried, KN, tee.side.carried.title)
        w.given(tee.side.rolled.symbol, tee.V_Rd, KN, tee.side.rolled.title)
    return _loaded(w, w(_BESIDE[bool(F_Ed)], V_Ed, *at.carried, tees[0].V_Rd, tees[1].V_Rd), F_Ed)


def _loaded(w: Work, N_wp: float, F_Ed: float | None) -> float:
    if not F_Ed:
        return N_wp
    w.given("F_Ed", F_Ed, KN, Text("Design value of the point loads and props near the opening"))
    return w(_LOADED, N_wp, F_Ed)


def _strut(
    w: Work,
    stage: OpeningSituation,
    N_Ed: float,
    slenderness: float,
    b_w: float,
    advice: Text,
    resistance: Formula[...] = p355.strut_resistance,
) -> WebCriterion:
    beam = stage.beam
    curve = "c" if beam.steel.welded else "b"
    chi = w(_REDUCTION, w(_PARAMETERS[curve], en1993.IMPERFECTION[curve], slenderness), slenderness)
    N_Rd = w(resistance, chi, b_w, beam.steel.t_w, beam.f_y, beam.factors.gamma_M1)
    return WebCriterion(_BUCKLING, ("N_wp", "N_wp,Rd"), N_Ed, N_Rd, KN, advice)
