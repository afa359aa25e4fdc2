"""Bending, shear and Vierendeel action at one opening."""

from typing import NamedTuple

from ...geometry.openings import PlacedOpening
from ...standards import sci_p355 as p355
from ...standards.unconfirmed import Unconfirmed
from ...working.formula import NUMBER
from ...working.text import Text
from ...working.units import KN, KNM
from ...working.work import DraftWorking, Work
from .criterion import WebCriterion, worst_ratio
from .situation import OpeningSituation
from .slab import slab_over, studs_in
from .tees import OpeningTees, opening_tees
from .vierendeel import carried_shear

_BENDING, _SHEAR, _VIERENDEEL = Text("bending"), Text("shear"), Text("Vierendeel bending")
_SMALLER = Text("Use a smaller opening, or a heavier section.")
_SHALLOWER = Text("Use a shallower opening, or move it to where shear is less.")
_SHORTER = Text(
    "Use a shorter or shallower opening, stiffen it, or move it to where shear is less."
)
_MOMENTS = (
    Text("Design moment at its centre, by analysis"),
    Text("Greatest hogging moment at its centre, which the steel alone resists"),
)
_ALL_IN_SLAB = Text("Force in the top tee: the slab takes it all")
_SOLID_SHEAR = Text("Shear buckling resistance of the solid web")
_BUCKLED_SHEAR = p355.shear_resistance.using(V_Rd="V_w,Rd")
_BARE_BOTTOM = p355.bottom_force.using(N_c=NUMBER, a_c=NUMBER)
_BARE_TOP = p355.top_force.using(N_c=NUMBER)
_COMPOSITE_MOMENT = p355.composite_moment.using(k=NUMBER)


class AtOpening(NamedTuple):
    """One opening in one situation: its forces, its resistances and their working.

    ``forces`` are N_c, N_t and N_b. ``carried`` is the shear that the top tee with the slab, and
    the bottom tee, can take across. ``N_room`` is what the concrete could take beyond N_c.
    """

    opening: PlacedOpening
    tees: OpeningTees
    a_c: float
    N_c_Rd: float
    N_room: float
    M_Ed: float
    V_Ed: float
    M_Rd: float
    V_Rd: float
    forces: tuple[float, float, float]
    carried: tuple[float, float]
    criteria: tuple[WebCriterion, ...]
    working: DraftWorking

    @property
    def x(self) -> float:
        return self.opening.x

    @property
    def ratio(self) -> float:
        return worst_ratio(self.criteria)


def at_opening(stage: OpeningSituation, opening: PlacedOpening, hogging: bool = False) -> AtOpening:
    """The forces and resistances at one opening. In hogging the steel acts alone."""
    w, beam, x = Work(), stage.beam, opening.x
    span = None if hogging else stage.span_at(x)
    top, bottom, h_eff, l_e, working = tees = opening_tees(stage, opening, hogging)
    state = stage.moment(x, hogging)
    clause = Unconfirmed.OPENINGS_IN_HOGGING.cite("", hogging or not stage.beam.layout.simple)
    M_Ed = w.given("M_Ed", max(0.0, state.M_Ed), KNM, _MOMENTS[hogging], clause)
    V_Ed = stage.shear(w, opening.start, opening.end)
    w.adopt(working)
    if beam.V_Rd < beam.V_pl:
        w.given("V_w,Rd", beam.V_Rd, KN, _SOLID_SHEAR)
        V_Rd = w(_BUCKLED_SHEAR, top.V_Rd, bottom.V_Rd, beam.V_Rd, beam.V_pl)
    else:
        V_Rd = w(p355.stocky_shear_resistance, top.V_Rd, bottom.V_Rd, beam.V_pl)
    a_c, N_c_Rd, N_c_max = slab_over(w, span, state, tees) if span else (0.0, 0.0, 0.0)
    M_Rd = w(p355.bending_resistance, bottom.N_Rd, top.N_Rd, N_c_Rd, h_eff, a_c)
    N_c = w(p355.slab_force, N_c_Rd, M_Ed, h_eff, a_c) if span else 0.0
    N_b = w(p355.bottom_force if span else _BARE_BOTTOM, M_Ed, N_c, a_c, h_eff)
    if N_c < N_c_Rd:
        N_t = w.given("N_t", 0.0, KN, _ALL_IN_SLAB)
    else:
        N_t = w(p355.top_force if span else _BARE_TOP, N_b, N_c)
    M_vc = N_room = 0.0
    if span:
        N_room = w(p355.slab_room, N_c_max, N_c)
        increment = w(p355.stud_increment, studs_in(w, span, x - l_e / 2, x + l_e / 2), N_room)
        k = p355.FLEXIBILITY[bool(opening.stiffener)]
        M_vc = w(_COMPOSITE_MOMENT, increment, a_c, opening.length, k, top.depth)
    carried = (
        carried_shear(w, top, beam.f_yd, N_t, M_vc, l_e),
        carried_shear(w, bottom, beam.f_yd, N_b, 0.0, l_e),
    )
    V_v_Rd = w(p355.vierendeel_resistance, *carried)
    criteria = (
        WebCriterion(_BENDING, ("M_Ed", "M_o,Rd"), M_Ed, M_Rd, KNM, _SMALLER),
        WebCriterion(_SHEAR, ("V_Ed", "V_o,Rd"), V_Ed, V_Rd, KN, _SHALLOWER),
        WebCriterion(_VIERENDEEL, ("V_Ed", "V_v,Rd"), V_Ed, V_v_Rd, KN, _SHORTER),
    )
    slab, actions = (a_c, N_c_Rd, N_room), (M_Ed, V_Ed, M_Rd, V_Rd)
    return AtOpening(opening, tees, *slab, *actions, (N_c, N_t, N_b), carried, criteria, w.draft())
