"""The shear that one tee can carry across an opening, with its axial force."""

from typing import NamedTuple

from ...mechanics.tee import Tee, tee
from ...standards import sci_p355 as p355
from ...working.formula import Formula
from ...working.text import Text
from ...working.units import CM3, ONE
from ...working.work import Work
from .situation import OpeningSituation

_HALVINGS = 14


class TeeFormulas(NamedTuple):
    """The formulas under one tee's symbols."""

    top: bool
    name: Text
    axial: Formula[...]
    sheared: Formula[...]
    rolled: Formula[...]
    welded: Formula[...]
    plastic: Formula[...]
    elastic: Formula[...]
    carried: Formula[...]


def _side(top: bool, t: str, name: Text) -> TeeFormulas:
    return TeeFormulas(
        top,
        name,
        p355.tee_resistance.named(f"N_{t},Rd"),
        p355.sheared_tee_resistance.named("N_Rd"),
        p355.rolled_shear.named(f"V_{t},Rd"),
        p355.welded_shear.named(f"V_{t},Rd"),
        p355.plastic_tee.named(f"M_{t},Rd", N=f"N_{t}"),
        p355.elastic_tee.named(f"M_{t},Rd", N=f"N_{t}"),
        p355.tee_shear.named(f"V_{t},v", M_T_Rd=f"M_{t},Rd", V_T_Rd=f"V_{t},Rd"),
    )


SIDES = (_side(True, "t", Text("Top tee")), _side(False, "b", Text("Bottom tee")))


def carried_shear(
    w: Work,
    stage: OpeningSituation,
    side: TeeFormulas,
    depth: float,
    stems: tuple[float, float],
    axial: Tee,
    forces: tuple[float, float, float],
    l_e: float,
) -> float:
    """The shear that one tee can carry across an opening.

    ``depth`` is that of the tee which bends, and ``axial`` the tee that bears the force.

    ``stems`` are the Class 2 and 3 limits. ``forces`` are the axial force, the tee's shear
    resistance and the slab's M_vc. The stem is weakened by the tee's own shear, since one tee may
    carry nearly all of it.
    """
    s, f_yd, (N, V_Rd, M_vc) = stage.beam.steel, stage.beam.f_yd, forces
    root = axial.t_f + s.r
    if depth - root <= stems[0] and not stage.slender_flange:
        moment, W_0, W_f = side.plastic, tee(s, side.top, depth).W_pl, axial.b * axial.t_f**2 / 4
        title = Text("{tee}, {h:.1f} mm deep: plastic modulus", tee=side.name, h=depth)
    else:
        depth = min(depth, root + stems[1])
        moment, W_0, W_f = side.elastic, tee(s, side.top, depth).W_el, 0.0
        title = Text(
            "{tee}, {h:.1f} mm deep: elastic modulus, as it is beyond Class 2",
            tee=side.name,
            h=depth,
        )

    def bears(share: float) -> bool:
        rho = (2 * share - 1) ** 2
        N_Rd = side.sheared.function(axial.A, rho, axial.b, axial.t_f, f_yd)
        M_Rd = moment.function(p355.sheared_modulus.function(W_0, rho, W_f), f_yd, N, N_Rd)
        return N_Rd >= N and 2 * M_Rd + M_vc >= share * V_Rd * l_e

    low, high = 0.5, 1.0
    if bears(high):
        low = high
    elif bears(low):
        for _ in range(_HALVINGS):
            middle = (low + high) / 2
            low, high = (middle, high) if bears(middle) else (low, middle)
    if rho := (2 * low - 1) ** 2:
        w.given("W_0", W_0, CM3, title)
        if W_f:
            w.given("W_f", W_f, CM3, Text("That of its flange alone"))
        title = Text("Weakening of the stem by the shear that it carries, by iteration")
        w.given("ρ", rho, ONE, title, "EN 1993-1-1 6.2.10")
        W_T = w(p355.sheared_modulus, W_0, rho, W_f)
        N_Rd = w(side.sheared, axial.A, rho, axial.b, axial.t_f, f_yd)
    else:
        W_T, N_Rd = w.given("W_T", W_0, CM3, title), side.axial.function(axial.A, f_yd)
    return w(side.carried, w(moment, W_T, f_yd, N, N_Rd), M_vc, l_e, V_Rd, rho)
