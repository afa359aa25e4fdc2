"""The resistance of the cracked section over a support."""

from typing import NamedTuple

from ..analysis.effects import NO_MOMENT, DesignForces
from ..analysis.load_cases import LoadCase
from ..geometry.titles import support_title
from ..mechanics import plastic
from ..mechanics.plastic import PlasticSection
from ..standards import conventions
from ..standards import en1993_1_1_2005 as en1993
from ..standards.en1994_1_1_2004 import cracking, hogging, sections
from ..working.numbers import ROUND_UP
from ..working.text import Text
from ..working.units import CM4, KN, KNM, MM, MM2
from ..working.work import Work
from .classification import (
    ClassifiedBeam,
    elastic_web_class,
    flange_class,
    plastic_web_class,
    refuse_class_4,
)
from .composite_section import SupportSlab
from .concrete import Concrete
from .global_analysis import GlobalAnalysis
from .steel_resistance import as_resistance, shear_reduction
from .stresses import StagedMoments, StagedSections, YieldSymbols, design_stages, first_yield

_WHOLE = plastic.symbols("N_s", "M_pl,Rd", Text("Plastic resistance in hogging"), sections.PLASTIC)
_REDUCED = plastic.symbols(
    "N_s", "M_pl,red", Text("Plastic resistance, after class and shear"), sections.PLASTIC
)
_CHARACTERISTIC = plastic.symbols(
    "N_s,k", "M_Rk", Text("Characteristic resistance"), hogging.BUCKLING, "f_y", "N_pl,a,k"
)
_LONG_TERM = hogging.with_shrinkage.named("M_L,sh", M_Ed="M_L")
_ELASTIC = YieldSymbols(_LONG_TERM.symbol)
_ELASTIC_K = YieldSymbols(_LONG_TERM.symbol, "M_Rk", Text("Characteristic resistance"))
_BAR_FORCE = hogging.bar_force.named("N_s,k", f_sd="f_sk", N_pl_a="N_pl,a,k")
_STEEL_FORCE = plastic.steel_force.named("N_pl,a,k", f_yd="f_y")
_SHEARED_ELASTIC = en1993.reduced_elastic_resistance.using(M_pl_V_Rd="M_pl,red")
_STRESS_SHAPE = cracking.stress_shape.using(z_el="z_el,0")

CASES = {
    "slab": Text("The bars match the whole steel section"),
    "flange": Text("Case 4: hogging, neutral axis in the steel flange"),
    "web": Text("Case 5: hogging, neutral axis in the web"),
}


class HoggingSection(NamedTuple):
    """The section over a support, with its design moment and its resistance.

    ``block`` is None where the resistance is elastic. ``M_Ed`` includes shrinkage if it counts.
    ``strip`` is the depth of each half of an effective web.
    """

    flange: SupportSlab
    state: DesignForces
    stages: StagedMoments
    M_sh: float
    M_Ed: float
    section_class: int
    strip: float | None
    M_pl: float
    M_Rd: float
    block: PlasticSection | None

    @property
    def symbol(self) -> str:
        """That of the line which gives ``M_Ed``."""
        return "M_Ed" if self.M_Ed == self.state.M_Ed else hogging.with_shrinkage.symbol

    @property
    def name(self) -> Text:
        return support_title(self.flange.support)


def restate_section(w: Work, flange: SupportSlab) -> None:
    """The figures of this support's section, among those of all the spans and supports."""
    w.given("b_eff", flange.width.total, MM, Text("Effective width here, from above"))
    w.given("A_s", flange.cracked.A_s, MM2, hogging.bar_area.title)
    w.given("N_s", flange.N_s, KN, hogging.bar_force.title)
    w.given("z_2", flange.cracked.z, MM, Text("Neutral axis of the cracked section"))
    w.given("I_2", flange.cracked.I, CM4, Text("Second moment of steel and bars"))
    w.given("z_el,0", flange.uncracked.z, MM, Text("Neutral axis before cracking"))


def hogging_resistance(
    w: Work,
    beam: ClassifiedBeam,
    concrete: Concrete,
    flange: SupportSlab,
    state: DesignForces,
    M_sh: float,
) -> HoggingSection:
    """The class and the resistance of the section over a support."""
    s, e = beam.steel, w(hogging.bar_height, beam.layout.h_slab, flange.cracked.z_s)
    whole = plastic.plastic(w, _WHOLE, s, beam.f_yd, flange.N_s, e)
    w.remark(CASES[whole.place])
    flanges, web = flange_class(w, beam, True), plastic_web_class(w, beam, whole.axis, True)
    M_a, M_L, M_S = stages = design_stages(Work(), state)
    shrunk = (M_a, M_L + M_sh, M_S)
    if web == 3:
        web = elastic_web_class(w, beam, _stress_ratio(beam, flange, shrunk))
    refuse_class_4(flanges, web)
    section_class = max(flanges, web)
    elastic = not _may_be_plastic(w, beam, flange, flanges, web)
    strip = w(sections.web_strip, s.t_w, beam.epsilon) if web == 3 and not elastic else None
    M_Ed = state.M_Ed
    if elastic or section_class == 3:
        w.given("M_sh", M_sh, KNM, Text("Secondary moment of shrinkage, by analysis"))
        M_Ed, stages = w(hogging.with_shrinkage, M_Ed, M_sh), shrunk
    rho = shear_reduction(w, beam, state.V_Ed)
    block: PlasticSection | None = whole
    if elastic:
        w(_LONG_TERM, design_stages(w, state)[1], M_sh)
        on, strengths = (
            StagedSections(flange.cracked, flange.cracked),
            (beam.f_yd, 0.0, concrete.f_sd),
        )
        block, M_Rd = (
            None,
            first_yield(w, beam, on, stages, strengths, None, _ELASTIC).moment,
        )
        if rho:
            sheared = plastic.plastic(w, _REDUCED, s, beam.f_yd, flange.N_s, e, rho)
            M_Rd = w(_SHEARED_ELASTIC, M_Rd, sheared.moment, whole.moment)
        else:
            as_resistance(w, "M_el,Rd", M_Rd)
    elif rho or strip:
        block = plastic.plastic(w, _REDUCED, s, beam.f_yd, flange.N_s, e, rho, strip)
        M_Rd = as_resistance(w, _REDUCED.moment, block.moment)
    else:
        M_Rd = as_resistance(w, _WHOLE.moment, whole.moment)
    return HoggingSection(
        flange, state, stages, M_sh, M_Ed, section_class, strip, whole.moment, M_Rd, block
    )


def characteristic_resistance(w: Work, beam: ClassifiedBeam, at: HoggingSection) -> float:
    """M_Rk: the same section at characteristic strengths, without shear."""
    cracked, f_sk = at.flange.cracked, beam.annex.f_sk
    if at.block is None:
        return first_yield(
            w,
            beam,
            StagedSections(cracked, cracked),
            at.stages,
            (beam.f_y, 0.0, f_sk),
            None,
            _ELASTIC_K,
        ).moment
    N_s = w(_BAR_FORCE, cracked.A_s, f_sk, w(_STEEL_FORCE, beam.steel.A, beam.f_y))
    e = beam.layout.h_slab - cracked.z_s
    return plastic.plastic(w, _CHARACTERISTIC, beam.steel, beam.f_y, N_s, e, 0.0, at.strip).moment


def stress_shape(w: Work, beam: ClassifiedBeam, flange: SupportSlab) -> float:
    """k_c, from the slab's stresses just before it cracks."""
    return w(_STRESS_SHAPE, beam.layout.h_c, flange.uncracked.z)


def least_bars(w: Work, beam: ClassifiedBeam, flange: SupportSlab) -> float:
    """The least area of bars for a plastic resistance."""
    h_c, b_eff = beam.layout.h_c, flange.width.total
    k_c = stress_shape(w, beam, flange)
    return w(hogging.ductile_bars, beam.f_y, flange.f_ctm, beam.annex.f_sk, k_c, b_eff, h_c)


def bare_overhang(beam: ClassifiedBeam, flange: SupportSlab) -> bool:
    """Whether this support has no bars, and holds an overhang short enough to need none."""
    overhang, span = sorted(beam.layout.beside(flange.x), key=lambda each: each.number)
    longest = conventions.longest_bare_overhang.function(span.length)
    return not flange.cracked.A_s and overhang.cantilever and overhang.length <= longest + 1e-6


def _may_be_plastic(
    w: Work, beam: ClassifiedBeam, flange: SupportSlab, flange_class: int, web_class: int
) -> bool:
    if beam.options.resistance == "elastic":
        w.remark(Text("The resistance is elastic, as requested."), sections.ELASTIC)
        return False
    if flange_class == 3:
        w.remark(Text("The flange is Class 3, so the resistance is elastic."), sections.ELASTIC)
        return False
    if bare_overhang(beam, flange):
        return web_class < 3
    least = least_bars(w, beam, flange)
    if least <= flange.cracked.A_s:
        return True
    text = Text(
        "{support} has under {area:.0f} mm²/m of bars, too few for a plastic resistance, so it is "
        "elastic.",
        support=support_title(flange.support),
        area=1e3 * least / flange.width.total + ROUND_UP,
    )
    w.remark(text, hogging.ductile_bars.clause)
    w.warn(text)
    return False


def _stress_ratio(beam: ClassifiedBeam, flange: SupportSlab, stages: StagedMoments) -> float:
    """ψ of the web from the sum of the stages, or on the cracked section if nothing hogs."""
    s, cracked, h_slab = beam.steel, flange.cracked, beam.layout.h_slab
    ends = s.web_ends
    composite = [(h_slab + z - cracked.z) / cracked.I for z in ends]
    M_a, M_L, M_S = stages
    top, foot = (
        M_a * (z - s.z_a) / s.I_y + (M_L + M_S) * unit
        for z, unit in zip(ends, composite, strict=True)
    )
    return min(1.0, top / foot if foot > 1e-9 else composite[0] / composite[1])


def shrinkage_moment(structure: GlobalAnalysis, x: float) -> float:
    """The secondary hogging moment; one that would help is left out."""
    moment = structure.strength.moment(LoadCase.SHRINKAGE)[structure.effects.mesh.index(x)]
    return float(-moment) if -moment > NO_MOMENT else 0.0
