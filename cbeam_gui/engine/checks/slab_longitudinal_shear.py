"""The bond between the deck and the concrete."""

from ..stages.slab.composite import CompositeSlab, SlabBending
from ..stages.slab.figures import shows_bond
from ..stages.slab_inputs import SlabInputs
from ..standards.en1994_1_1_2004 import slabs
from ..working.text import Text
from ..working.units import KN_M, KNM_M, MPA, ONE, M
from ..working.work import Work, utilisation

_LEVER = slabs.lever_arm.named("z_x", Text("Lever arm there"), slabs.BOND, N_s_f="N_x")
_RESISTANCE = slabs.resistance.named(
    "m_x,Rd", Text("Resistance there"), slabs.BOND, N_s_f="N_x", z_s="z_x"
)
_STEPS, _PASSES = 40, 3


def slab_longitudinal_shear(w: Work, given: SlabInputs, slab: CompositeSlab) -> None:
    """Check it by the m-k method or by partial connection; with both, by the lower ratio."""
    declared, L = given.declared, given.spanning[1].length
    if not shows_bond(declared):
        return
    title, found = Text("Slab in longitudinal shear"), []
    w.part(title)
    w.remark(Text("Friction, end anchorage and bars are not counted."))
    w.given("γ_VS", slabs.GAMMA_VS, ONE, Text("Partial factor for the bond"), slabs.BOND)
    if declared.m_mpa and declared.k_mpa is not None:
        m = w.given("m", declared.m_mpa, MPA, Text("Slope of the m-k line, as declared"))
        k = w.given("k", declared.k_mpa, MPA, Text("Its intercept, as declared"))
        V_Rd = w(slabs.bond_resistance, slab.d_p, m, slab.A_p, L, k, slabs.GAMMA_VS)
        found.append((("V_s,Ed", "V_l,Rd"), slab.V_Ed, V_Rd, KN_M))
    if declared.tau_u_mpa and (s := slab.bending):
        tau = w.given("τ_u", declared.tau_u_mpa, MPA, Text("Shear strength, as declared"))
        where = Text("From a support to the section with the greatest ratio, by search")
        x = w.given("L_x", _worst_place(s, tau, L), M, where)
        M_Ed = w(slabs.moment_at, slab.load, x, L)
        N = w(slabs.bond_force, s.N_cf, tau, x, slabs.GAMMA_VS)
        M_Rd = w(_RESISTANCE, N, w(_LEVER, s.h, N, s.f_cd, s.e_p, s.e, s.N_p), s.M_s, s.N_p)
        found.append((("m_x,Ed", "m_x,Rd"), M_Ed, M_Rd, KNM_M))
    if len(found) > 1:
        w.remark(Text("Either method proves the bond, so the lower ratio is taken."))
    symbols, demand, capacity, unit = min(found, key=lambda each: utilisation(each[1], each[2]))
    advice = Text("Needs a deeper slab, a deck with more bond, or beams closer together.")
    w.check(title, slabs.BOND, symbols, demand, capacity, unit, advice=advice)


def _worst_place(section: SlabBending, tau: float, L: float) -> float:
    """Each pass searches round the last one's worst place, in finer steps."""

    def ratio(x: float) -> float:
        N = slabs.bond_force.function(section.N_cf, tau, x, slabs.GAMMA_VS)
        return x * (L - x) / section.resistance(N)

    low, high = 0.0, L / 2
    for _ in range(_PASSES):
        step = (high - low) / _STEPS
        worst = max([low + n * step for n in range(_STEPS + 1)], key=ratio)
        low, high = max(0.0, worst - step), min(L / 2, worst + step)
    return worst
