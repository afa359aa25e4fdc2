"""Bending, shear and Vierendeel action at one opening."""

from typing import NamedTuple

from ...geometry.opening_shape import tee_depths, vierendeel_size
from ...geometry.openings import PlacedOpening
from ...mechanics.tee import Tee, tee
from ...standards import sci_p355 as p355
from ...working.text import Notation, Text
from ...working.units import KN, KNM, MM
from ...working.work import Work
from ..sagging import ResistanceMethod
from .situation import OpeningLimit, OpeningSituation
from .tees import SIDES, carried_shear

_HEADINGS = (
    Text("Tee"),
    *[Notation(each) for each in ("h_T (mm)", "A_T (mm²)", "z (mm)", "I (cm⁴)")],
)
_SMALLER = Text("Use a smaller opening, or a heavier section.")


class AtOpening(NamedTuple):
    """What the posts beside it need: levers, the slab's unused force, and the tees' shears.

    ``carried`` is what the top tee with the slab, and the bottom tee, can take across.
    """

    opening: PlacedOpening
    h_eff: float
    a_c: float
    z_b: float
    N_room: float
    V_Ed: float
    shears: tuple[float, float]
    carried: tuple[float, float]
    forces: tuple[float, float, float]
    limits: tuple[OpeningLimit, ...]


def at_opening(w: Work, stage: OpeningSituation, opening: PlacedOpening) -> AtOpening:
    """The forces and resistances at one opening."""
    beam, s = stage.beam, stage.beam.steel
    depths = tee_depths(s.h, opening)
    whole = [tee(s, side.top, depth) for side, depth in zip(SIDES, depths, strict=True)]
    w.table(
        _HEADINGS,
        [(side.name, t.depth, t.A, t.z, t.I / 1e4) for side, t in zip(SIDES, whole, strict=True)],
    )
    stems = _stems(w, stage, opening)
    states = [stage.effects.state(opening.x, hogging) for hogging in (False, True)]
    state = max(states, key=lambda each: each.M_Ed)
    M_Ed = w.given("M_Ed", state.M_Ed, KNM, Text("Design moment at its centre, by analysis"))
    V_Ed = stage.shear(w, opening.start, opening.end)
    h_eff = w(p355.lever, s.h, whole[0].z, whole[1].z)
    a_c, N_c_Rd, N_slab = _slab(w, stage, opening, whole[0])
    if stage.span and stage.span.method is ResistanceMethod.ELASTIC and state.M_steel > 0:
        M_a = w.given(
            "M_a,Ed", state.gamma_g * state.M_steel, KNM, Text("Design moment on the bare steel")
        )
        N_c_Rd = w(p355.elastic_slab_resistance, N_c_Rd, M_Ed, M_a, h_eff, a_c)
    V_t, V_b = (
        w(side.rolled, t.A, t.b, t.t_f, s.t_w, s.r, beam.f_yd)
        if s.rolled
        else w(side.welded, t.depth, t.t_f, s.t_w, beam.f_yd)
        for side, t in zip(SIDES, whole, strict=True)
    )
    V_Rd = w(p355.shear_resistance, V_t, V_b, beam.V_Rd, beam.V_pl)
    counted = [
        tee(s, side.top, min(t.depth, t.t_f + s.r + stems[1]))
        for side, t in zip(SIDES, whole, strict=True)
    ]
    if counted != whole:
        w.remark(Text("A Class 4 stem counts only to its Class 3 limit."))
    N_t_Rd, N_b_Rd = (w(side.axial, t.A, beam.f_yd) for side, t in zip(SIDES, counted, strict=True))
    M_Rd = w(p355.bending_resistance, N_b_Rd, N_t_Rd, N_c_Rd, h_eff, a_c)
    N_c = w(p355.slab_force, N_c_Rd, M_Ed, h_eff, a_c) if stage.span else 0.0
    N_b = w(p355.bottom_force, M_Ed, N_c, a_c, h_eff)
    if N_c < N_c_Rd:
        N_t = w.given("N_t", 0.0, KN, Text("Force in the top tee: the slab takes it all"))
    else:
        N_t = w(p355.top_force, N_b, N_c)

    share, l_e = vierendeel_size(opening)
    if opening.circular:
        w.given(
            "l_e",
            l_e,
            MM,
            Text(
                "A circle acts as a rectangle {a} h_o deep and {b} h_o long",
                a=p355.CIRCLE_DEPTH,
                b=p355.CIRCLE_LENGTH,
            ),
            p355.P355,
        )
    M_vc = 0.0
    if stage.span:
        N_room = w.given("N_room", N_slab - N_c, KN, Text("What the concrete can take beyond N_c"))
        increment = w(
            p355.stud_increment,
            *stage.studs_within(opening.x - l_e / 2, opening.x + l_e / 2),
            N_room,
        )
        M_vc = w(p355.composite_moment, increment, a_c, opening.length, depths[0])
    top, bottom = (
        carried_shear(w, stage, side, depth, stems, axial, (N, V, slab), l_e)
        for side, depth, axial, N, V, slab in zip(
            SIDES,
            tee_depths(s.h, opening, share),
            counted,
            (N_t, N_b),
            (V_t, V_b),
            (M_vc, 0.0),
            strict=True,
        )
    )
    demand = w(p355.vierendeel_moment, V_Ed, l_e)
    capacity = w(p355.vierendeel_resistance, top, bottom, l_e)
    limits = (
        OpeningLimit(Text("bending"), ("M_Ed", "M_o,Rd"), M_Ed, M_Rd, KNM, _SMALLER),
        OpeningLimit(
            Text("shear"),
            ("V_Ed", "V_o,Rd"),
            V_Ed,
            V_Rd,
            KN,
            Text("Use a shallower opening, or move it to where shear is less."),
        ),
        OpeningLimit(
            Text("Vierendeel bending"),
            ("M_v,Ed", "M_v,Rd"),
            demand,
            capacity,
            KNM,
            Text("Use a shorter or shallower opening, or move it to where shear is less."),
        ),
    )
    return AtOpening(
        opening,
        h_eff,
        a_c,
        whole[1].z,
        N_slab - N_c,
        V_Ed,
        (V_t, V_b),
        (top, bottom),
        (N_c, N_t, N_b),
        limits,
    )


def _stems(w: Work, stage: OpeningSituation, opening: PlacedOpening) -> tuple[float, float]:
    """The deepest stem, beyond its fillets, that is Class 2, and that which is Class 3."""
    beam, found = stage.beam, []
    length = p355.CIRCLE_CLASS_LENGTH * opening.depth if opening.circular else opening.length
    for section_class, (k_l, k_h) in p355.STEM_LIMITS.items():
        if length <= k_l * beam.epsilon * beam.steel.t_w * (1 + 1e-6):
            found.append(beam.steel.h)
        else:
            limit = p355.stem_limit.named(
                "h_w,lim", Text("Deepest Class {n} stem, below the fillets", n=section_class)
            )
            found.append(w(limit, k_h, beam.epsilon, beam.steel.t_w, k_l, length))
    return found[0], found[1]


def _slab(
    w: Work, stage: OpeningSituation, opening: PlacedOpening, top: Tee
) -> tuple[float, float, float]:
    """The slab's lever, the force that it can be given here, and that which it could bear."""
    if not (span := stage.span):
        return 0.0, 0.0, 0.0
    layout = stage.beam.layout
    x = min(opening.x, layout.length - opening.x)
    b_eff = w(p355.width, span.flange.width.total, layout.b_left, layout.length, x, layout.b_right)
    side = min(
        ((0.0, opening.x), (opening.x, layout.length)),
        key=lambda each: span.studs.total(Work(), *each),
    )
    concrete = (span.concrete.f_cd, b_eff, layout.h_c)
    N_c_Rd = w(p355.slab_resistance, *concrete, span.studs.total(w, *side))
    return (
        w(p355.slab_lever, layout.h_slab, top.z, layout.h_c),
        N_c_Rd,
        p355.slab_resistance.function(*concrete, float("inf")),
    )
