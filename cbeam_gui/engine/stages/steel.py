"""The partial factors, and the design properties of the steel section."""

from bisect import bisect_left
from dataclasses import dataclass
from typing import NamedTuple

from ..annexes.table import ANNEXES, Annex
from ..geometry.layout import Layout
from ..inputs import Beam
from ..mechanics.plastic import steel_force
from ..mechanics.steel import E_A, ISection
from ..standards import en1990_2002 as en1990
from ..standards import en1992_1_1_2004 as en1992
from ..standards import en1993_1_1_2005 as en1993
from ..standards import en1993_1_5_2006 as en1993_1_5
from ..standards.en1994_1_1_2004.connection import GAMMA_V
from ..working.text import Notation, Text
from ..working.units import CM2, CM3, CM4, MM, MPA, ONE
from ..working.work import OutsideScope, Work


class PartialFactors(NamedTuple):
    """Named as the user's overrides are."""

    gamma_G: float
    gamma_Q: float
    xi: float
    psi_0: float
    gamma_M0: float
    gamma_M1: float
    gamma_C: float
    gamma_S: float
    gamma_V: float


class EffectiveSteel(NamedTuple):
    """The steel without the part of a Class 4 web that buckles; ``z_a`` is from its top."""

    z_a: float
    I_y: float
    W: float


@dataclass(frozen=True, slots=True)
class ClassifiedBeam:
    """``V_Rd`` is the lesser of the plastic and the buckling resistance to shear.

    ``effective`` has the section in sagging and in hogging, where the web is Class 4.
    """

    beam: Beam
    layout: Layout
    steel: ISection
    national: Annex
    factors: PartialFactors
    f_y: float
    f_yd: float
    epsilon: float
    N_a: float
    M_pl_a: float
    V_pl: float
    V_Rd: float
    effective: tuple[EffectiveSteel | None, EffectiveSteel | None] = (None, None)

    def stressed(self, hogging: bool) -> ISection | EffectiveSteel:
        """The section that gives the stresses in the bare steel."""
        return self.effective[hogging] or self.steel

    @property
    def high_grade(self) -> bool:
        return self.beam.section.grade in ("S420", "S460")

    @property
    def spacings(self) -> list[float]:
        """To the next beam, on each side that has one."""
        sides = (self.beam.left, self.beam.right)
        return [1e3 * side.distance_m for side in sides if side.to == "beam"]

    @property
    def at_edge(self) -> bool:
        return "edge" in (self.beam.left.to, self.beam.right.to)

    @property
    def transverse_deck(self) -> bool:
        deck = self.beam.slab.deck
        return deck is not None and deck.ribs == "transverse"


_FACTOR_HEADINGS = tuple(
    Notation(symbol) for symbol in "γ_G γ_Q ξ ψ_0 γ_M0 γ_M1 γ_C γ_S γ_V".split()
)


def code_factors(beam: Beam) -> PartialFactors:
    """The factors before any override."""
    national = ANNEXES[beam.code]
    return PartialFactors(
        en1990.GAMMA_G,
        en1990.GAMMA_Q,
        national.xi,
        en1990.PSI_0[beam.options.imposed_category],
        national.gamma_M,
        national.gamma_M,
        en1992.GAMMA_C,
        en1992.GAMMA_S,
        GAMMA_V,
    )


def steel_properties(w: Work, beam: Beam, layout: Layout) -> ClassifiedBeam:
    national, s, grade = ANNEXES[beam.code], layout.steel, beam.section.grade
    overrides = (getattr(beam.options.factors, name) for name in PartialFactors._fields)
    factors = PartialFactors(
        *[a if b is None else b for a, b in zip(code_factors(beam), overrides, strict=True)]
    )
    w.part(Text("Partial and combination factors"))
    w.table(_FACTOR_HEADINGS, [factors])

    w.part(Text("Steel section"))
    thickest = max(s.t_t, s.t_b, s.t_w)
    band = bisect_left(national.thicknesses, thickest)
    if band == len(national.thicknesses):
        raise OutsideScope(
            Text(
                "No yield strength is given for plates thicker than {most} mm, and this section "
                "has one of {t} mm. Use thinner plates.",
                most=national.thicknesses[-1],
                t=thickest,
            )
        )
    title = Text("Yield strength of {grade}, {t} mm thick", grade=grade, t=thickest)
    f_y = w.given("f_y", float(national.yields[grade][band]), MPA, title, national.yield_clause)
    w.given("E_a", E_A, MPA, Text("Modulus of the steel"), "EN 1993-1-1 3.2.6")
    w.given("A_a", s.A, CM2, Text("Area, with any root fillets"))
    w.given("I_a", s.I_y, CM4, Text("Second moment of area"))
    w.given("W_pl", s.W_pl, CM3, Text("Plastic modulus"))
    w.given("z_a", s.z_a, MM, Text("Centroid, from the top of the steel"))
    w.given("h_w", s.h_w, MM, Text("Depth between the flanges"))
    f_yd = w(en1993.design_strength, f_y, factors.gamma_M0)
    epsilon = w(en1993.epsilon, f_y)
    N_a = w(steel_force, s.A, f_yd)
    M_pl_a = w(en1993.plastic_resistance, s.W_pl, f_yd)

    w.part(Text("Shear resistance"))
    if s.rolled:
        A_v = w(en1993.rolled_shear_area, s.A, s.b_t, s.t_t, s.t_w, s.r, s.h_w)
    else:
        A_v = w(en1993.welded_shear_area, s.h_w, s.t_w)
    V_Rd = V_pl = w(en1993.shear_resistance, A_v, f_yd)
    w.given("η_w", national.eta, ONE, Text("National factor for the web"), "EN 1993-1-5 5.1")
    if s.h_w > w(en1993.stocky_web_depth, epsilon, s.t_w, national.eta):
        slenderness = w(en1993_1_5.shear_slenderness, s.h_w, s.t_w, epsilon)
        web = (national.eta, slenderness, f_y, s.h_w, s.t_w, factors.gamma_M1)
        V_Rd = min(V_pl, w(en1993_1_5.shear_buckling_resistance, *web))
        w.assume(Text("The web can buckle in shear: it has a stiffener at every support."))
    return ClassifiedBeam(
        beam, layout, s, national, factors, f_y, f_yd, epsilon, N_a, M_pl_a, V_pl, V_Rd
    )
