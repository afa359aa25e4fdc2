"""Factors, materials and the steel section: what every check starts from."""

from bisect import bisect_left
from dataclasses import dataclass
from typing import NamedTuple

from ..codes import en1990, en1992, en1993, sia
from ..codes.en1994.connection import GAMMA_V
from ..codes.national import NATIONAL, National
from ..inputs import Beam
from ..layout import Layout
from ..mechanics.plastic import steel_force
from ..mechanics.steel import E_A, ISection
from ..text import Notation, Text
from ..working.units import CM2, CM3, CM4, MM, MPA, ONE
from ..working.work import OutsideScope, Work

_LIGHTEST_CONCRETE = 1750


class Partials(NamedTuple):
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


class Concrete(NamedTuple):
    f_ck: float
    f_cd: float
    E_cm: float
    eta_1: float
    f_sd: float


class EffectiveSteel(NamedTuple):
    """The steel without the part of a Class 4 web that buckles; ``z_a`` is from its top."""

    z_a: float
    I_y: float
    W: float


@dataclass(frozen=True, slots=True)
class Basis:
    """``V_Rd`` is the lesser of the plastic and the buckling resistance to shear.

    ``effective`` has the section in sagging and in hogging, where the web is Class 4.
    """

    beam: Beam
    layout: Layout
    steel: ISection
    national: National
    factors: Partials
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


def code_factors(beam: Beam) -> Partials:
    """The factors before any override."""
    national = NATIONAL[beam.code]
    return Partials(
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


def establish(w: Work, beam: Beam, layout: Layout) -> Basis:
    national, s, grade = NATIONAL[beam.code], layout.steel, beam.section.grade
    overrides = (getattr(beam.options.factors, name) for name in Partials._fields)
    factors = Partials(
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
        slenderness = w(en1993.shear_slenderness, s.h_w, s.t_w, epsilon)
        web = (national.eta, slenderness, f_y, s.h_w, s.t_w, factors.gamma_M1)
        V_Rd = min(V_pl, w(en1993.shear_buckling_resistance, *web))
        w.assume(Text("The web can buckle in shear: it has a stiffener at every support."))
    return Basis(beam, layout, s, national, factors, f_y, f_yd, epsilon, N_a, M_pl_a, V_pl, V_Rd)


def concrete_of(w: Work, basis: Basis) -> Concrete:
    beam, factors = basis.beam, basis.factors
    name, density = beam.slab.concrete, beam.slab.density_kg_m3
    f_ck = float(name.lstrip("LC").partition("/")[0])
    if not 20 <= f_ck <= basis.national.greatest_f_ck:
        raise OutsideScope(
            Text(
                "The rules cover concrete with f_ck from 20 to {most} N/mm², and {name} is outside "
                "that. Choose a class within it.",
                most=basis.national.greatest_f_ck,
                name=name,
            )
        )
    if density is not None and density < _LIGHTEST_CONCRETE:
        raise OutsideScope(
            Text(
                "The stud rules need a density of at least {least} kg/m³. Use denser concrete.",
                least=_LIGHTEST_CONCRETE,
            )
        )
    w.part(Text("Concrete and bars"))
    w.given("f_ck", f_ck, MPA, Text("Cylinder strength of {name}", name=name))
    f_cd = w(en1992.design_strength, f_ck, factors.gamma_C)
    if beam.code == "SIA":
        w(sia.plastic_equivalence, basis.f_y, factors.gamma_C, f_ck, factors.gamma_M0)
        E_cm = w(sia.modulus, beam.options.k_E, f_ck)
    elif int(f_ck) in en1992.E_CM:
        E_cm = w.given(
            "E_cm", en1992.E_CM[int(f_ck)], MPA, en1992.modulus.title, en1992.modulus.clause
        )
    else:
        E_cm = w(en1992.modulus, f_ck)
    eta_1 = 1.0
    if density is not None:
        E_cm = w(en1992.lightweight_modulus, E_cm, density)
        eta_1 = w(en1992.lightweight_factor, density)
    return Concrete(f_ck, f_cd, E_cm, eta_1, w(en1992.bar_strength, en1992.F_SK, factors.gamma_S))
