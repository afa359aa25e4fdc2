"""The buckling of the web beside an opening, taken as a strut."""

from collections.abc import Sequence
from math import sqrt

from ...geometry.opening_shape import SLACK
from ...mechanics.steel import E_A
from ...standards import en1993_1_1_2005 as en1993
from ...standards import sci_p355 as p355
from ...working.text import Text
from ...working.units import KN
from ...working.work import Work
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
        alpha_LT="α",
        lambda_LT="λ",
    )
    for curve in "bc"
}
_REDUCTION = en1993.general_reduction.named("χ", None, _COLUMNS, Phi_LT="Φ", lambda_LT="λ")
_SIDE_SLENDERNESS = p355.side_slenderness.named("λ", h_o="h_st")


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
    N_Ed = _loaded(w, w(p355.strut_force, V_wp, M_wp, min(a.depth, b.depth)), F_Ed)
    h_m = w(p355.mean_depth, a.depth, b.depth, abs(a.centre - b.centre))
    k, lambda_1 = p355.POST_LENGTH[a.round + b.round], w(p355.euler_slenderness, E_A, beam.f_y)
    slenderness = w(p355.post_slenderness, k, s_o, h_m, beam.steel.t_w, lambda_1)
    return _strut(w, stage, N_Ed, slenderness, s_o, WIDER)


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
    h_st = w(p355.strut_depth, at.opening.depth, beam.steel.t_w, lambda_1, k)
    slenderness = w(_SIDE_SLENDERNESS, k, h_st, beam.steel.t_w, lambda_1)
    return _strut(w, stage, N_Ed, slenderness, w(p355.strut_width, h_st), _THICKER)


def end_strut(
    w: Work, stage: OpeningSituation, at: AtOpening, F_Ed: float | None, s_o: float
) -> WebCriterion:
    """An end post that is narrower than its opening is deep."""
    beam, k = stage.beam, p355.STRUT_LENGTH[at.opening.round]
    w.remark(Text("The end post is narrower than the opening is deep, and governs as a strut."))
    N_Ed, lambda_1 = _share(w, at, F_Ed), w(p355.euler_slenderness, E_A, beam.f_y)
    slenderness = w(p355.side_slenderness, k, at.opening.depth, beam.steel.t_w, lambda_1)
    return _strut(w, stage, N_Ed, slenderness, w(p355.end_strut_width, s_o), WIDER)


def _share(w: Work, at: AtOpening, F_Ed: float | None) -> float:
    if sum(at.carried):
        shears = (at.tees.top.V_Rd, at.tees.bottom.V_Rd)
        return _loaded(w, w(p355.side_strut_force, at.V_Ed, *at.carried, *shears), F_Ed)
    title = Text("Force in the strut: both tees are spent")
    return _loaded(w, w.given("N_wp", at.V_Ed, KN, title), F_Ed)


def _loaded(w: Work, N_wp: float, F_Ed: float | None) -> float:
    if not F_Ed:
        return N_wp
    w.given("F_Ed", F_Ed, KN, Text("Design value of the point loads and props near the opening"))
    return w(p355.loaded_strut_force, N_wp, F_Ed)


def _strut(
    w: Work, stage: OpeningSituation, N_Ed: float, slenderness: float, b_w: float, advice: Text
) -> WebCriterion:
    beam = stage.beam
    curve = "c" if beam.steel.welded else "b"
    chi = w(_REDUCTION, w(_PARAMETERS[curve], en1993.IMPERFECTION[curve], slenderness), slenderness)
    N_Rd = w(p355.strut_resistance, chi, b_w, beam.steel.t_w, beam.f_y, beam.factors.gamma_M1)
    return WebCriterion(_BUCKLING, ("N_wp", "N_wp,Rd"), N_Ed, N_Rd, KN, advice)
