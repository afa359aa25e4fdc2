"""The partial factors, and the design properties of the steel section."""

from bisect import bisect_left
from typing import NamedTuple

from ..annexes.annex import Annex
from ..inputs import Options
from ..mechanics.plastic import steel_force
from ..mechanics.steel import E_A, ISection
from ..standards import cellular_conventions as cellular
from ..standards import en1993_1_1_2005 as en1993
from ..standards import en1993_1_5_2006 as en1993_1_5
from ..standards.unconfirmed import Unconfirmed
from ..working.record import extended
from ..working.text import Notation, Text
from ..working.units import CM2, CM3, CM4, MM, MPA, ONE
from ..working.work import OutsideScope, Work
from . import site_needs
from .acting_openings import with_acting_openings
from .cellular import state_the_cutting
from .description import BeamDescription
from .proportions import refuse_misshapen


class PartialFactors(NamedTuple):
    """The partial and combination factors, named as the user's overrides are."""

    gamma_G: float
    gamma_Q: float
    xi: float
    psi_0: float
    gamma_M0: float
    gamma_M1: float
    gamma_C: float
    gamma_S: float
    gamma_V: float


class SteelBeam(BeamDescription, frozen=True, eq=False):
    """A beam's description, with the partial factors and the design properties of its steel.

    ``V_Rd`` is the lesser of the plastic and the buckling resistance to shear.
    """

    factors: PartialFactors
    f_y: float
    f_yd: float
    epsilon: float
    N_a: float
    M_pl_a: float
    V_pl: float
    V_Rd: float


_FACTOR_HEADINGS = tuple(
    Notation(symbol) for symbol in "γ_G γ_Q ξ ψ_0 γ_M0 γ_M1 γ_C γ_S γ_V".split()
)
_DIMENSIONS = tuple(Notation(f"{each} (mm)") for each in "h b_t t_t b_b t_b t_w r".split())
_OF_HALVES = tuple(Notation(f"{each} (mm)") for each in "t_w,t r_t t_w,b r_b".split())


def code_factors(annex: Annex, category: str) -> PartialFactors:
    """The factors before any override."""
    return PartialFactors(
        annex.gamma_G,
        annex.gamma_Q,
        annex.xi,
        annex.psi_0[category],
        annex.gamma_M0,
        annex.gamma_M1,
        annex.gamma_C,
        annex.gamma_S,
        annex.gamma_V,
    )


def partial_factors(annex: Annex, options: Options) -> PartialFactors:
    """The factors with the user's overrides."""
    overrides = (getattr(options.factors, name) for name in PartialFactors._fields)
    usual = code_factors(annex, options.imposed_category)
    return PartialFactors(*[a if b is None else b for a, b in zip(usual, overrides, strict=True)])


def _state_dimensions(w: Work, s: ISection) -> None:
    row = (s.h, s.b_t, s.t_t, s.b_b, s.t_b, s.t_w, s.r)
    if s.weld is None:
        w.table(_DIMENSIONS, [row])
    else:
        w.table(_DIMENSIONS + _OF_HALVES, [(*row, *s.top[2:], *s.bottom[2:])])
        w.remark(Text("t_w and r are the lesser of those of the top and the bottom half."))


def steel_properties(w: Work, beam: BeamDescription) -> SteelBeam:
    """The factors and the steel section's strength, if its proportions are within the scope."""
    annex, s, grade = beam.annex, beam.steel, beam.section.grade
    factors = partial_factors(annex, beam.options)
    w.part(Text("Partial and combination factors"))
    w.table(
        _FACTOR_HEADINGS,
        [factors],
        Unconfirmed.NATIONAL_FACTORS.cite("", not annex.factors_confirmed),
    )

    w.part(Text("Steel section"))
    thickest = max(s.t_t, s.t_b, s.top.t_w, s.bottom.t_w)
    band = bisect_left(annex.thicknesses, thickest)
    if band == len(annex.thicknesses):
        raise OutsideScope(
            Text(
                "No yield strength is given for plates thicker than {most} mm, and this section "
                "has one of {t} mm. Use thinner plates.",
                most=annex.thicknesses[-1],
                t=thickest,
            )
        )
    _state_dimensions(w, s)
    title = Text("Yield strength of {grade}, {t} mm thick", grade=grade, t=thickest)
    clause = Unconfirmed.YIELD_STRENGTH.cite(
        annex.yield_clause, thickest > annex.yields_confirmed_to
    )
    f_y = w.given("f_y", float(annex.yields[grade][band]), MPA, title, clause)
    w.given("E_a", E_A, MPA, Text("Modulus of the steel"), "EN 1993-1-1 3.2.6")
    w.given("A_a", s.A, CM2, Text("Area, with any root fillets"))
    w.given("I_a", s.I_y, CM4, Text("Second moment of area"))
    w.given("W_pl", s.W_pl, CM3, Text("Plastic modulus"))
    w.given("z_a", s.z_a, MM, Text("Centroid, from the top of the steel"))
    w.given("η_w", annex.eta, ONE, Text("National factor for the web"), "EN 1993-1-5 5.1")
    w(en1993.clear_depth, s.h, s.t_t, s.t_b)
    f_yd = w(en1993.design_strength, f_y, factors.gamma_M0)
    epsilon = w(en1993.epsilon, f_y)
    N_a = w(steel_force, s.A, f_yd)
    M_pl_a = w(en1993.plastic_resistance, s.W_pl, f_yd)

    if beam.section.cellular:
        state_the_cutting(w, beam)

    w.part(Text("Shear resistance"))
    if s.rolled:
        A_v = w(en1993.rolled_shear_area, s.A, s.b_t, s.t_t, s.t_w, s.r, s.h_w)
    elif s.weld is not None:
        A_v = w(cellular.shear_area, s.A, *s.top, *s.bottom)
    else:
        A_v = w(en1993.welded_shear_area, s.h_w, s.t_w)
    V_Rd = V_pl = w(en1993.shear_resistance, A_v, f_yd)
    if s.h_w > w(en1993.stocky_web_depth, epsilon, s.t_w, annex.eta):
        slenderness = w(en1993_1_5.shear_slenderness, s.h_w, s.t_w, epsilon)
        web = (annex.eta, slenderness, f_y, s.h_w, s.t_w, factors.gamma_M1)
        V_Rd = min(V_pl, w(en1993_1_5.shear_buckling_resistance, *web))
        w.assume(
            Text("The web can buckle in shear: it has a stiffener at every support."),
            site_needs.SUPPORT_STIFFENERS,
        )
    refuse_misshapen(beam)
    if beam.openings or beam.cells:
        beam = with_acting_openings(w, beam, epsilon)
    return extended(beam, SteelBeam, factors, f_y, f_yd, epsilon, N_a, M_pl_a, V_pl, V_Rd)
